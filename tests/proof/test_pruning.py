"""An answer hangs neither on what the rules declare, nor on how the supports are listed or placed."""

from random import Random

import pytest

from selector import check
from selector.mechanics.measure import Measure
from selector.rules.rule import RULES, Rule
from tests.jobs import failed, feet, job, point
from tests.proof.every_layout import without_remedies

PLACES = {
    3: [(0, 0), (48, 0), (20, 30)],
    4: [(0, 0), (60, 0), (0, 36), (60, 36)],
    5: [(0, 0), (60, 0), (30, 18), (0, 36), (60, 36)],
    6: [(x, y) for x in (0, 30, 60) for y in (0, 36)],
    9: [(x, y) for x in (0, 30, 60) for y in (0, 18, 36)],
}
DUTIES = [
    ("fabcel-100", 900, {"vibration": {"frequency": "1800 rpm", "isolation": "50 %", "force": "900 lb"}}),
    ("neoprene", 400, {"vibration": {"frequency": "2900 rpm", "isolation": "70 %"}}),
    ("fabreeka", 3000, {"shock": {"drop_height": "0.004 in", "max_acceleration": "4 g"}}),
    (
        "sorbothane-70",
        150,
        {"vibration": {"frequency": "60 Hz", "max_floor_force": "30 N", "force": "200 N"}},
    ),
    ("natural-rubber-50", 400, {"limits": {"min_deflection": "1 mm", "max_deflection": "4 mm"}}),
]


def machine(count, duty, move=lambda x, y: (x, y), order=lambda places: places):
    material, pounds, keys = DUTIES[duty]
    places = [move(*place) for place in order(PLACES[count])]
    keys = keys | {"limits": keys.get("limits", {}) | {"max_height": "1.6 in"}}
    search = {"refine": False, "max_pads": 2, "cut_step": "0.25 in"}
    weight, centre = f"{pounds * count} lb", point(*move(26, 14))
    return job(weight, feet(places, 5), centre, materials=material, search=search, **keys)


def answer(given):
    result = without_remedies(given)
    return result.status, result.cost.total


@pytest.fixture
def rules():
    """The list of rules, put back as it was afterwards."""
    before = list(RULES)
    yield RULES
    RULES[:] = before


@pytest.mark.parametrize("duty", range(len(DUTIES)))
@pytest.mark.parametrize("count", [3, 4, 5])
def test_rules_that_declare_nothing_give_the_same_answer(count, duty, rules):
    declared = answer(machine(count, duty))
    rules[:] = [Rule(each.id, each.judge, each.on, each.when, each.rated, each.nominal) for each in rules]
    assert answer(machine(count, duty)) == declared
    assert declared[0] == "optimal"


MOVES = [lambda x, y: (-x, y), lambda x, y: (x + 317, -y - 40), lambda x, y: (y, x)]


@pytest.mark.parametrize(("count", "duty"), [(3, 2), (4, 1), (5, 0), (5, 3), (6, 1), (6, 4), (9, 0), (9, 4)])
def test_reordered_mirrored_or_shifted_supports_give_the_same_answer(count, duty):
    first, random = answer(machine(count, duty)), Random(count)
    assert first[0] == "optimal"
    for move in MOVES:
        assert answer(machine(count, duty, move, lambda places: random.sample(places, count))) == first


def wind(problem, isolators, at):
    """Each support takes an equal part of the wind, whatever its share."""
    shear = 0.3 * problem.weight / len(problem.feet) / isolators.area
    yield Measure("wind.shear", "shear stress in the wind", shear, "max", 0.2e6, "MPa")


@pytest.mark.parametrize("count", [4, 5])
def test_a_new_rule_that_does_not_scale_with_the_share_loses_no_layout(count, rules):
    calm = without_remedies(machine(count, 0))
    rules.append(Rule("wind", wind))
    windy = without_remedies(machine(count, 0))
    assert windy.status == "optimal" and windy.cost.total > calm.cost.total
    assert failed(check(machine(count, 0), calm.layout)) == {"wind"}
    assert answer(machine(count, 0, order=lambda places: places[::-1])) == ("optimal", windy.cost.total)
    rules[:] = [Rule(each.id, each.judge, each.on, each.when, each.rated, each.nominal) for each in rules]
    assert answer(machine(count, 0)) == ("optimal", windy.cost.total)
