"""The search among rated parts agrees with trying every layout through `check`."""

from itertools import product
from random import Random

import pytest

import selector
from tests.jobs import feet, job, layout, point, write_catalog
from tests.proof.every_layout import without_remedies


def small_case(seed):
    draw, count = Random(seed), 3 + (seed % 3 > 0)
    places = [(0, 0), (60, 0), (30, 40)] if count == 3 else [(0, 0), (60, 0), (0, 40), (60, 40)]
    centre = point(draw.uniform(25, 35), draw.uniform(13, 15) + 5 * (count - 3), draw.uniform(8, 30))
    duty = {"rpm": draw.randint(380, 900), "isolation": f"{draw.choice((50, 70, 80))} %"}
    if seed % 4 == 1:
        duty |= {
            "force": "30 lbf",
            "direction": "about-y",
            "at": point(15, 20, 20),
            "rpm": draw.randint(700, 1100),
        }
    keys = {"vibration": duty, "isolator": "spring", "basis": "nominal" if seed % 5 == 0 else "as-built"}
    keys["limits"] = {"level": f"{draw.choice((10, 30))} %", "balance": f"{draw.choice((3, 10))} %"}
    grades = {}
    for name, bolt in (("bolted", f"{draw.choice((0.2, 0.5))} in"), ("plain", None)):
        parts = [
            {
                "number": f"{name}-{index}",
                "rated_load": f"{load} lb",
                "rated_deflection": f"{draw.uniform(0.9, 1.3):.2f} in",
                "height": f"{draw.choice((5, 5.25))} in",
                "price": round(load / 20 * draw.uniform(0.8, 1.2), 2),
            }
            for index, load in enumerate(draw.randint(low, low + 90) for low in (370, 440, 520))
        ]
        grades[name] = {"law": "rated", "kind": "spring", "levelling": bolt, "parts": parts}
    return job(f"{400 * count} lb", feet(places), centre, **keys), grades


def cheapest_by_trying(given, grades, catalog):
    names = [support["name"] for support in given["supports"]]
    layouts = [each for grade in grades.values() for each in product(grade["parts"], repeat=len(names))]
    for parts in sorted(layouts, key=lambda parts: sum(part["price"] for part in parts)):
        entries = ({"support": name, "part": part["number"]} for name, part in zip(names, parts, strict=True))
        if (result := selector.check(given, layout(*entries), catalog=catalog)).status == "passed":
            return result.cost.total
    return None


@pytest.mark.parametrize("seed", range(12))
def test_no_layout_that_passes_is_cheaper(tmp_path, seed):
    given, grades = small_case(seed)
    catalog = selector.load_catalog(write_catalog(tmp_path, grades))
    found, best = (
        without_remedies(given, catalog),
        cheapest_by_trying(given, grades, catalog),
    )
    assert (found.status, found.cost.total) == ("optimal" if best else "infeasible", best)
