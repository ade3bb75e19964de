"""What holds for any machine."""

from random import Random

import pytest

from selector import check, select
from tests.jobs import corners, feet, job, point

# Rubber's stiffness in motion differs between the bases, so its nominal answer is no bound.
_MATERIALS = ("fabcel", "fabreeka", "sorbothane-70", ["fabcel-100", "fabreeka"])


def drawn(seed):
    draw = Random(seed)
    places = draw.choice([corners(size=6), feet([(0, 0), (60, 0), (30, 40)], 6)])
    centre = point(draw.randint(27, 33), draw.randint(14, 18))
    duty = {"frequency": f"{draw.randint(55, 110)} Hz", "isolation": f"{draw.choice([30, 50, 70])} %"}
    keys = {
        "materials": _MATERIALS[seed % len(_MATERIALS)],
        "search": {"cut_step": "1/2 in", "refine": False},
    }
    keys |= draw.choice([{"vibration": duty}, {"vibration": duty}, {"shock": {"drop_height": "0.02 in"}}])
    return job(f"{draw.randint(900, 2500)} lb", places, centre, **keys)


@pytest.mark.parametrize("seed", range(12))
def test_an_answer_passes_check_and_wider_tolerances_never_cost_less(seed):
    given = drawn(seed)
    result = select(given)
    assert result.status == "optimal"
    verdict = check(given, result.layout)
    assert (verdict.status, verdict.cost.total, verdict.checks) == (
        "passed",
        result.cost.total,
        result.checks,
    )
    for support in result.supports:
        assert support.as_built.load_n.low < support.load_n < support.as_built.load_n.high
    nominal = given | {"basis": "nominal"}
    closer = given | {"tolerances": {"stiffness": "3 %", "centre_of_gravity": "0.5 %", "cut": "0.5 %"}}
    assert check(nominal, result.layout).status == check(closer, result.layout).status == "passed"
    assert select(nominal).cost.total <= select(closer).cost.total <= result.cost.total
