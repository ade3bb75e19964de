"""Parts that are bought by their number."""

import itertools
import math
from random import Random

import pytest
from pytest import approx

from selector import InputError, check, load_catalog, select, select_project
from tests import jobs, nominal
from tests.jobs import corners, failed, layout, point, write_catalog

MODULUS = 3 * 0.086 * 1.045**50  # MPa, of rubber 50 before its shape counts


def part(number, shape="disc", price=4, least=100, most=1000, thickness=20, **sizes):
    sizes = {key: f"{size} mm" for key, size in (sizes or {"diameter": 60}).items()}
    loads = {"min_load": f"{least} N", "max_load": f"{most} N"}
    return {"number": number, "shape": shape, "thickness": f"{thickness} mm", "price": price} | loads | sizes


@pytest.fixture
def shop(tmp_path):
    def catalog(*parts, sheets=(), prices=None):
        grade = {"like": "neoprene-50", "family": "shop", "thicknesses": list(sheets), "parts": list(parts)}
        if prices:
            (tmp_path / "prices.csv").write_text(prices)
        path = write_catalog(tmp_path, {"shop": grade | {"max_layers": 1}})
        return load_catalog(path, prices=prices and tmp_path / "prices.csv")

    return catalog


def machine(weight=2400, builders=jobs, size=150, foot=None, **keys):
    supports = corners(1000, 600, size, "mm", **(foot or {}))
    return builders.job(
        f"{weight} N", supports, materials=["shop"], **({"centre": point(500, 300, unit="mm")} | keys)
    )


def test_a_part_costs_its_price_and_nothing_more(shop):
    catalog = shop(part("D-60"), sheets=["20 mm"])
    result = select(machine(quantity=3), catalog=catalog)
    assert (result.status, result.cost.total) == ("optimal", 48)
    assert [(line.kind, line.quantity) for line in result.parts] == [("pad", 12)]
    assert "D-60" in result.parts[0].description
    assert not any("cut" in (each.case or "") for each in result.checks)
    assert {(each.pad.part_number, each.pad.shape) for each in result.supports} == {("D-60", "disc")}
    assert check(machine(quantity=3), result.layout, catalog=catalog).cost.total == 48


def test_cut_pads_win_once_an_order_pays_off_their_set_up(shop):
    catalog = shop(part("D-60", price=9), sheets=["20 mm"])
    numbers = [select(machine(quantity=n), catalog=catalog).supports[0].pad.part_number for n in (1, 50)]
    assert numbers == ["D-60", None]


def test_parts_and_cut_pads_share_a_machine(shop):
    catalog, job = shop(part("D-60", price=1), sheets=["20 mm"]), machine()
    job["supports"][0]["hole"] = "10 mm"
    job["limits"] = {"min_web": "5 mm"}
    result = select(job, catalog=catalog)
    assert [each.pad.part_number for each in result.supports] == [None, "D-60", "D-60", "D-60"]
    assert [line.supports for line in result.parts if line.kind == "set-up"] == [("A",)]
    assert check(job, result.layout, catalog=catalog).cost.total == result.cost.total


@pytest.mark.parametrize(
    ("sizes", "entry", "area", "shape"),
    [
        ({"shape": "disc", "diameter": 60}, {}, math.pi * 900, 0.75),
        ({"shape": "ring", "diameter": 80, "hole": 20}, {}, math.pi * 1500, 0.75),
        ({"shape": "rectangle", "length": 40, "width": 120}, {}, 4800, 0.75),
        ({"shape": "dome", "diameter": 80}, {}, math.pi * 1600, (100 - 20) / 100),
        (
            {"shape": "modules", "length": 450, "width": 450, "module": 50},
            {"length": "100 mm", "width": "50 mm"},
            5000,
            50 / 80,
        ),
    ],
)
def test_each_shape_deflects_by_its_own_shape_factor(shop, sizes, entry, area, shape):
    result = check(machine(builders=nominal), layout({"part": "p"} | entry), catalog=shop(part("P", **sizes)))
    assert not failed(result)
    assert result.supports[0].deflection_mm == approx(600 / area / (MODULUS * (1 + shape + shape**2)) * 20)


@pytest.mark.parametrize(
    ("load", "broken"), [(99, {"data_range"}), (100, set()), (3000, set()), (3001, {"stress"})]
)
def test_the_rating_stands_in_for_the_sheets_limits(shop, load, broken):
    job = machine(4 * load, nominal, limits={"load_margin": 0})
    assert failed(check(job, layout({"part": "P"}), catalog=shop(part("P", most=3000)))) == broken


def test_the_rating_holds_at_every_load_as_built(shop):
    catalog = shop(part("tight", price=1, most=640), part("ample", price=1.5))
    chosen = [select(machine(builders=each), catalog=catalog).supports[0].pad for each in (nominal, jobs)]
    assert [pad.part_number for pad in chosen] == ["tight", "ample"]


def test_a_bolt_needs_a_hole_of_the_parts_own(shop):
    rings = (part(f"R{hole}", "ring", hole, diameter=70, hole=hole) for hole in (10, 14, 40))
    catalog, job = shop(part("D", price=1), *rings), machine(foot={"hole": "12 mm"})
    result = select(job, catalog=catalog)
    pad = result.supports[0].pad
    assert (pad.part_number, pad.hole_mm, pad.bolt_hole_mm) == ("R14", 14, 12)
    assert "12 mm" in next(line.description for line in result.parts if line.kind == "bushing")
    broken = [failed(check(job, layout({"part": number}), catalog=catalog)) for number in ("D", "R10", "R40")]
    assert broken == [{"fit"}, {"fit"}, {"size"}]


def test_modules_are_cut_along_their_grid_and_priced_each(shop):
    catalog = shop(part("W", "modules", 1.25, 10, 200, length=450, width=450, module=50))
    result = select(machine(), catalog=catalog)
    pad = result.supports[0].pad
    assert (pad.length_mm, pad.width_mm, pad.count, result.cost.total) == (100, 100, 1, 20)
    assert check(machine(), result.layout, catalog=catalog).status == "passed"
    off_grid = layout({"part": "W", "length": "110 mm", "width": "100 mm"})
    assert failed(check(machine(), off_grid, catalog=catalog)) == {"stock"}


@pytest.mark.parametrize("seed", range(2))
def test_no_layout_of_parts_is_cheaper_than_the_one_selected(shop, seed):
    draw = Random(seed)
    sizes = [(draw.randint(55, 75), draw.randint(500, 1200), draw.randint(100, 900) / 100) for _ in range(4)]
    catalog = shop(*(part(f"P{n}", price=p, most=m, diameter=d) for n, (d, m, p) in enumerate(sizes)))
    supports = jobs.feet([(0, 0), (1000, 0)], 150, "mm")
    duty = {"vibration": {"frequency": "70 Hz", "isolation": "70 %"}, "limits": {"level": "40 %"}}
    job = jobs.job(
        "1500 N", supports, point(400, 0, unit="mm"), materials=["shop"], search={"max_pads": 2}, **duty
    )
    ways = [{"part": f"P{n}", "count": count} for n in range(4) for count in (1, 2)]
    tried = (
        check(job, layout(a | {"support": "A"}, b | {"support": "B"}), catalog=catalog)
        for a, b in itertools.product(ways, repeat=2)
    )
    least = min(each.cost.total for each in tried if each.status == "passed")
    assert select(job, catalog=catalog).cost.total == least


def test_a_price_list_stocks_and_prices_parts_by_number(shop):
    catalog = shop(part("0012-A", price=1), part("0012-B", price=5), prices="item,price\n0012-b,EUR 2.50\n")
    result = select(machine(), catalog=catalog)
    assert (result.supports[0].pad.part_number, result.cost.total, result.cost.currency) == (
        "0012-B",
        10,
        "EUR",
    )
    unlisted = check(machine(), layout({"part": "0012-A"}), catalog=catalog)
    assert (failed(unlisted), unlisted.cost.total) == ({"stock"}, None)


def test_a_project_gathers_a_part_on_one_line(shop):
    project = select_project([machine(name="A"), machine(2600, name="B")], catalog=shop(part("D-60")))
    assert [(each.kind, each.quantity, each.pad.part_number) for each in project.parts] == [
        ("pad", 8, "D-60")
    ]


def test_the_cause_names_the_nearest_part(shop):
    result = select(machine(40000), catalog=shop(part("small"), part("large", most=2000)))
    assert result.status == "infeasible"
    assert result.causes[0].rule == "stress"
    assert "part large" in result.causes[0].message


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ([part("A"), part("a")], "is a part of shop already"),
        ([part("0531025-70-10")], "is a part of sorbothane-70 already"),
        ([part("cut")], "names a grade or a charge"),
        ([part("=1+1")], "starting with a letter"),
        ([part("A", "ring")], "is missing"),
        ([part("A", "ring", diameter=20, hole=20)], "as wide as the part"),
        ([part("A", least=2000)], "is not above min_load"),
        ([part("A", "dome", diameter=30)], "more than half a sphere"),
    ],
)
def test_a_wrong_part_is_refused(shop, parts, words):
    with pytest.raises(InputError, match=words):
        shop(*parts)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ({"part": "D-6"}, "did you mean 'D-60'"),
        ({"part": "D-60", "diameter": "50 mm"}, "is not cut"),
        ({"part": "D-60", "grade": "fabreeka"}, "which is of shop"),
        ({"part": "D-60", "thickness": "10 mm"}, "disagrees with the part"),
    ],
)
def test_a_layout_must_agree_with_its_part(shop, entry, words):
    with pytest.raises(InputError, match=words):
        check(machine(), layout(entry), catalog=shop(part("D-60")))
