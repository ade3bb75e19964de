import pytest

from benchmarks import hand, plain, plain_model
from benchmarks.plan import Case
from tests.benchmarks.records import record
from tests.jobs import compressor, corners, feet, job, point
from tests.proof.every_layout import without_remedies

COARSE = {"cut_step": "1 in", "max_pads": 2, "refine": False}
OFF_CENTRE = point(26, 17)
HUM = [{"frequency": "3000 rpm", "isolation": "60 %"}]
FABCEL = ["fabcel-100", "fabcel-200"]
ROOM = {"length": "5 in", "width": "5 in"}


def small(weight, supports, centre=OFF_CENTRE, limits=None, **keys):
    return job(weight, supports, centre, search=COARSE, limits={"level": "25 %"} | (limits or {}), **keys)


JOBS = {
    "mixed grades": small("5000 lb", corners(), vibration=HUM, materials=FABCEL),
    "bolt holes, many machines": small(
        "3000 lb", corners(hole="0.75 in"), vibration=HUM, materials=FABCEL, quantity=12
    ),
    "discs": small("900 lb", corners(size=None, diameter="5 in"), vibration=HUM, materials=["rubber"]),
    "plates": small(
        "4000 lb",
        corners(size=3, room=ROOM),
        limits={"max_height": "1 in"},
        vibration=HUM,
        materials=["fabcel-100"],
    ),
    "shock": small("120 lb", corners(size=4), shock=[{"drop_height": "1 in"}], materials=["sorbothane"]),
    "stock parts": small(
        "30 lb", corners(size=2), point(29, 18), limits={"min_side": "0.5 in"}, materials=["sorbothane-70"]
    ),
    "stacks": small("2400 lb", corners(), point(29, 18), {"min_layers": 2}, materials=["neoprene-40"]),
    "three feet": small("9000 lb", feet([(0, 0), (60, 0), (25, 45)], 3), materials=["fabreeka"]),
    "cuts": small(
        "5000 lb",
        corners(),
        limits={"balance": "0.5 %"},
        vibration=HUM,
        materials=["fabcel-200"],
        basis="nominal",
    ),
    "no pad": small("90000 lb", corners(), materials=FABCEL),
    "never level": small("3000 lb", corners(size=3), limits={"level": "0.1 %"}, materials=["fabcel-200"]),
    "tips": small("3000 lb", corners(), point(70, 17)),
}


@pytest.mark.parametrize("solver", ["CP-SAT", "HiGHS"])
@pytest.mark.parametrize("name", JOBS)
def test_the_plain_models_agree_with_select(name, solver):
    ours, theirs = without_remedies(JOBS[name]), plain_model.solve(JOBS[name], solver, cap=120)
    assert ours.status == ("infeasible" if name in ("no pad", "never level", "tips") else "optimal")
    assert (theirs.outcome, theirs.cost) == (ours.status, ours.cost.before_refinement)
    assert any(support.plate for support in ours.supports) == (name == "plates")
    assert name != "stock parts" or ours.supports[0].pad.part_number
    assert name != "stacks" or ours.supports[0].pad.shims
    assert theirs.cuts > 0 or name != "cuts"


def test_a_plain_run_that_reaches_the_cap_counts_at_the_cap():
    measured = record()
    plain.measure([(Case("compressor", compressor()), measured)], cap=0.01)
    assert {solver: (each.outcome, each.seconds) for solver, each in measured.plain.items()} == {
        "CP-SAT": ("capped", 0.01),
        "HiGHS": ("capped", 0.01),
    }


def test_the_hand_method_makes_the_guides_own_choice():
    """The guide Fabcel Pads puts its compressor on four 6 in pads of Fabcel 100 in three layers."""
    by_hand = hand.solve(Case("compressor", compressor(materials=["fabcel-100"], basis="nominal")))
    assert (by_hand.cost, by_hand.broken_rules) == (202.40, [])


def test_the_hand_method_leaves_an_off_centre_machine_out_of_level():
    by_hand = hand.solve(Case("compressor", compressor(weight="8000 lb", centre=point(24, 16.2))))
    assert "level" in by_hand.broken_rules


def test_the_hand_method_may_find_no_pad():
    assert hand.solve(Case("compressor", compressor(weight="900000 lb"))).cost is None
