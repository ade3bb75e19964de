"""The defaults that make an answer fit to sell, and one part throughout."""

from itertools import product
from random import Random

import pytest
from pytest import approx

from benchmarks.plan import SAMPLES
from selector import InputError, check, select
from selector.study import study
from tests.as_built.builds import BLOCKS, STRAIGHT, four_feet, offered
from tests.jobs import corners, failed, feet, job, layout, pad, point, tightest, warned


def on_floor(velocity):
    bands = [{"frequency": f"{hertz} Hz", "velocity_rms": velocity} for hertz in (31.5, 63)]
    return job("500 kg", corners(900, 700, 120, "mm"), floor={"criterion": "VC-C", "spectrum": bands})


def test_a_floor_that_is_quiet_enough_needs_no_isolation_and_says_so_first():
    assert select(on_floor("10 µm/s")).warnings[0].code == "no_isolation_needed"
    assert "no_isolation_needed" not in warned(select(on_floor("20 µm/s")))


@pytest.mark.parametrize(("limit", "needless"), [("1100 N", True), ("900 N", False)])
def test_a_limit_that_rigid_feet_meet_needs_none_either(limit, needless):
    duty = {"frequency": "50 Hz", "force": "1 kN", "max_floor_force": limit}
    assert ("no_isolation_needed" in warned(check(four_feet(vibration=duty), BLOCKS))) == needless


@pytest.mark.parametrize("block", [{"length": "900 mm"}, {"width": "500 mm"}, {"x": "800 mm", "y": "300 mm"}])
def test_a_block_must_reach_over_its_supports(block):
    whole = {"length": "1000 mm", "width": "600 mm", "weight_ratio": 1}
    assert check(four_feet(machine={"inertia_block": whole}), BLOCKS).supports
    with pytest.raises(InputError, match=r"machine.inertia_block: does not reach over"):
        select(four_feet(machine={"inertia_block": whole | block}))


def test_two_feet_cannot_stand_at_one_place():
    given = job("900 kg", feet([(0, 0), (900, 0), (0, 600), (900, 600), (901, 0)], 150, "mm"))
    with pytest.raises(InputError, match=r"supports\[4\].*same place as B"):
        select(given)
    assert select(given | {"basis": "nominal"}).status == "optimal"


def compressor(**search):
    duty = {"frequency": "1800 rpm", "isolation": "60 %"}
    return job("8000 lb", corners(), point(24, 16), vibration=duty, materials="fabcel", search=search)


def test_odd_sizes_are_kept_only_if_they_save_enough():
    standard, trimmed = select(compressor(refine=False)), select(compressor(min_saving=0))
    saving = 1 - trimmed.cost.total / standard.cost.total
    assert 0 < saving < 0.02
    assert (
        select(compressor()).layout == select(compressor(min_saving=saving * 1.01)).layout == standard.layout
    )
    assert select(compressor(min_saving=saving * 0.99)).layout == trimmed.layout


@pytest.mark.parametrize("name", ["lift-motor", "wall-fan"])
def test_one_compound_goes_under_a_machine(name):
    grades = {each.pad.grade for each in select(SAMPLES / f"{name}.yaml").supports}
    assert len({grade.rstrip("0123456789") for grade in grades}) == 1


def test_check_takes_a_mix_of_compounds():
    mixed = layout(
        pad("natural-rubber-50", 25, 120, unit="mm"), pad("neoprene-50", 25, 120, unit="mm", support="A")
    )
    assert check(four_feet(), mixed).status == "passed"


@pytest.mark.parametrize(
    ("written", "most"), [(None, 0.002), ("1 in 4000", 0.00025), ("0.1 mm/m", 1e-4), ("1 %", 0.01)]
)
def test_with_same_pad_level_gives_way_to_tilt(straight, written, most):
    limits = {"same_pad": True} | ({"max_tilt": written} if written else {})
    assert failed(check(four_feet(centre=(600, 300)), STRAIGHT, catalog=straight)) == {"level"}
    result = check(four_feet(centre=(600, 300), limits=limits), STRAIGHT, catalog=straight)
    # The ends carry 3.2 and 4.8 kN a foot, on 4,000 N/mm, a metre apart.
    tilt = tightest(result, "level")
    assert (tilt.value, tilt.limit) == approx((0.0004, most))
    assert failed(result) == ({"level"} if most < 0.0004 else set())


def test_same_pad_refuses_two_parts_and_keeps_balance():
    two = layout(
        pad("natural-rubber-50", 25, 120, unit="mm"),
        pad("natural-rubber-50", 25, 121, unit="mm", support="A"),
    )
    assert failed(check(four_feet(limits={"same_pad": True}), two)) == {"stock"}
    assert "balance" in failed(check(four_feet(centre=(700, 420), limits={"same_pad": True}), BLOCKS))


@pytest.mark.parametrize("tilt", ["500", 110, "1 in 0", "1 in 2", "steep", "-1 %"])
def test_a_tilt_that_is_no_slope_is_refused(tilt):
    with pytest.raises(InputError, match=r"limits.max_tilt.*1 in 500"):
        select(four_feet(limits={"max_tilt": tilt}))


@pytest.mark.parametrize("seed", range(4))
def test_no_layout_of_one_part_is_cheaper_than_the_one_selected(seed):
    draw = Random(seed)
    places = [(0, 0), (1000, 0), (0, 600), (1000, 600)] if seed == 1 else [(0, 0), (1000, 0), (500, 800)]
    limits = {"same_pad": True, "max_tilt": f"1 in {draw.choice([1000, 2000, 4000])}"}
    limits |= {"min_height": "19.5 mm", "max_height": "20.5 mm"}
    given = job(
        f"{draw.randint(2000, 5000)} N",
        feet(places, (180, 100), "mm"),
        point(draw.randint(540, 660), 290, unit="mm"),
        materials="natural-rubber-40",
        limits=limits,
        search={"cut_step": "20 mm", "refine": False, "max_pads": 2},
    )
    sizes = [(long, short) for long in range(40, 181, 20) for short in (40, 60, 80, 100) if short <= long]
    ways = product(sizes, product((1, 2), repeat=len(places)))
    entries = (
        [
            pad("natural-rubber-40", 20, *size, "mm", support=name, count=n)
            for name, n in zip("ABCD", counts, strict=False)
        ]
        for size, counts in ways
        if max(counts) == 1 or size[0] <= 80 or size[1] == 40 or size == (100, 60) or size == (100, 80)
    )
    verdicts = (check(given, layout(*each)) for each in entries)
    least = min((each.cost.total for each in verdicts if each.status == "passed"), default=None)
    result = select(given)
    assert (result.status, result.cost.total) == ("optimal" if least else "infeasible", least)


def test_one_part_is_offered_with_its_price_and_several_are_a_remedy():
    found = study(compressor(), time_limit=600)
    (one,) = [each for each in found.alternatives if each.kind == "same_pad"]
    same = compressor() | {"limits": {"same_pad": True}}
    assert one.result.cost.total == select(same).cost.total and "tilt of" in one.label
    same["supports"][0]["hole"] = "1/2 in"
    assert select(offered(select(same), "parts that differ").job).status == "optimal"
