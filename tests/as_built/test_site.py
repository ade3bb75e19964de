"""What the promise meets on site: rubber under load, cold, bolts, uneven feet, rotors and floors."""

import numpy as np
import pytest
from pytest import approx

from benchmarks.as_built.promises import judge
from benchmarks.rubber_law import against_elements
from selector import InputError, check, load_catalog, select
from tests.as_built.builds import BLOCKS, STRAIGHT, ends, four_feet, offered, only, single
from tests.jobs import corners, failed, feet, job, layout, point, warned, write_catalog
from tests.rules.by_hand import BLOCK, RubberPad, hertz


def said(result, code):
    (message,) = [each.message for each in result.warnings if each.code == code]
    return message


@pytest.mark.parametrize("strain", [0.03, 0.07, 0.12, 0.15])
def test_a_slender_pad_follows_the_large_strain_curve_and_rings_on_its_tangent(strain):
    slender, height = RubberPad("natural-rubber-40", 40, 80, 80), 1 - strain
    load = slender.rate * 40 / 3 * (height**-2 - height)
    (built,), (nominal,) = (
        check(single(f"{load} N", basis=basis), layout(slender.entry())).supports
        for basis in ("as-built", "nominal")
    )
    assert built.deflection_mm == approx(40 * strain, rel=0.002)
    assert built.loaded_height_mm == approx(40 - built.deflection_mm)
    tangent = slender.rate * (2 / height**3 + 1) / 3
    assert built.natural_frequency_hz == approx(hertz(1.2 * tangent, load), rel=1e-5)
    assert (nominal.deflection_mm, nominal.natural_frequency_hz) == approx(
        (load / slender.rate, slender.natural(load))
    )


def test_the_law_is_within_a_tenth_of_the_finite_elements_and_on_their_soft_side():
    strains, tangents = zip(*against_elements(), strict=True)
    assert len(strains) == 9 and strains == approx([1] * 9, abs=0.05)
    assert all(0.9 < each < 1 for each in tangents)


def test_a_light_blow_meets_the_tangent_in_motion():
    result = check(single(shock={"energy": "0.001 J"}), BLOCKS)
    rate = 1.4 * 0.1 / (BLOCK.sinks(4000.1) - BLOCK.sinks(4000))
    assert result.shock[0].peak_force_n - 4000 == approx((2 * rate) ** 0.5)


def outdoors(coldest, isolation="60 %", **environment):
    duty = {"frequency": "2900 rpm", "isolation": isolation}
    return job(
        "900 kg",
        corners(1200, 700, 150, "mm"),
        vibration=duty,
        environment={"min_temperature": coldest} | environment,
    )


@pytest.mark.parametrize(("celsius", "factor"), [(15, 1), (10, 1), (-7.5, 1.47), (-25, 1.94)])
def test_natural_rubber_stiffens_along_its_curve(celsius, factor):
    duty = {"frequency": "100 Hz", "isolation": "50 %"}
    result = check(single(vibration=duty, environment={"min_temperature": f"{celsius} °C"}), BLOCKS)
    assert ends(result.supports[0].as_built.natural_frequency_hz) == approx(
        [hertz(1.4 * BLOCK.tangent(4000, each), 4000) for each in (1, factor)]
    )
    assert result.tolerances.grades[0].cold_factor == approx(factor)
    assert result.tolerances.min_temperature_c == approx(min(celsius, 10))
    assert ("stiffening in the cold" in said(result, "estimated_data")) == (factor > 1)


def test_the_limits_hold_down_to_the_lowest_temperature():
    given = outdoors("-20 °C", "80 %")
    warm, cold = select(given | {"environment": {}}), select(given)
    assert (cold.status, failed(check(given, warm.layout))) == ("optimal", {"transmissibility"})
    assert cold.vibration[0].as_built.isolation.low >= 0.8
    assert judge(given, cold, 300).broken == []
    mild = cold.model_copy(update={"supports": check(given | {"environment": {}}, warm.layout).supports})
    assert any(each.startswith("transmissibility") for each in judge(given, mild, 300).broken)


def test_a_grade_with_no_curve_is_offered_only_for_room_temperature():
    given = outdoors("-10 °C") | {"materials": "neoprene"}
    result = select(given)
    assert "no cold_stiffening curve" in result.causes[0].message
    again = select(offered(result, "environment.promise: room-temperature").job)
    assert (again.status, again.warnings[0].code) == ("optimal", "room_temperature")
    assert again.tolerances.min_temperature_c == 10
    assert failed(check(given, again.layout)) == {"environment"}
    assert (
        select(given | {"basis": "nominal"}).status == select(given | {"vibration": []}).status == "optimal"
    )


def test_a_curve_that_stops_short_is_named():
    result = select(outdoors("-30 °C") | {"materials": "natural-rubber"})
    assert "stops at -25 °C, short of -30 °C" in result.causes[0].message


def test_a_grade_of_ones_own_may_have_a_curve(tmp_path):
    curve = [{"temperature": "-40 °F", "factor": 2}, {"temperature": "0 °C", "factor": 1.2}]
    catalog = write_catalog(tmp_path, {"neoprene-40": {"cold_stiffening": curve}})
    result = select(outdoors("-30 °C"), catalog=catalog)
    assert [(each.grade, each.cold_factor) for each in result.tolerances.grades] == [
        ("neoprene-40", approx(1.8))
    ]
    assert "stops at -25 °C" in said(result, "short_cold_curve")


def test_steel_springs_serve_in_the_cold():
    assert select(outdoors("-20 °C") | {"isolator": "spring"}).status == "optimal"


@pytest.mark.parametrize(
    ("points", "words"),
    [
        ([("10 °C", 1), ("-20 °C", 0.8)], r"cold_stiffening\[1\].factor.*soften in the cold"),
        ([("-20 °C", 1.2), ("0 °C", 1.5)], r"cold_stiffening\[0\].factor.*soften in the cold"),
        ([(-20, 1.5)], r"cold_stiffening\[0\].temperature.*°"),
        ([("-20 °C", 1.5), ("-4 °F", 1.5)], "given twice"),
        ([("-20 °C", "stiff")], r"cold_stiffening\[0\].factor"),
    ],
)
def test_a_bad_curve_is_refused(tmp_path, points, words):
    curve = [{"temperature": temperature, "factor": factor} for temperature, factor in points]
    with pytest.raises(InputError, match=words):
        load_catalog(write_catalog(tmp_path, {"neoprene-40": {"cold_stiffening": curve}}))


def test_a_nut_gets_a_gap_unless_the_machine_lifts_off():
    def bolted(force):
        duty = {"frequency": "60 Hz", "force": force, "isolation": "none"}
        return check(single(tolerances={}, support={"hole": "14 mm"}, vibration=duty), BLOCKS)

    gentle, violent = bolted("1 kN"), bolted("100 kN")
    (support,) = gentle.supports
    assert support.nut_gap_mm == np.ceil(support.as_built.deflection_mm.high)
    assert violent.supports[0].nut_gap_mm is None and "washer_bears" in warned(violent) - warned(gentle)
    assert check(single(), BLOCKS).supports[0].nut_gap_mm is None


@pytest.mark.parametrize(("tolerances", "part"), [(only("unevenness"), 0.03), (only(unevenness="10 %"), 0.1)])
def test_a_foot_at_its_shimming_tolerance_moves_the_load_that_is_allowed_for(straight, tolerances, part):
    result = check(four_feet(tolerances), STRAIGHT, catalog=straight)
    assert ends(result.supports[0].as_built.load_n) == approx((4000 * (1 - part), 4000 * (1 + part)))
    # One of four feet on springs of 4,000 N/mm takes up a quarter of what it is off.
    assert result.shimming_tolerance_mm * 4000 / 4 == approx(part * 4000 * (1 - part))


def test_three_feet_need_no_shims():
    result = check(job("12 kN", feet([(0, 0), (900, 0), (450, 700)], 150, "mm")), BLOCKS)
    assert (result.shimming_tolerance_mm, result.tolerances.unevenness) == (None, 0)


def test_feet_beyond_their_tolerance_are_caught_by_the_drawn_builds():
    given = outdoors("15 °C")
    result = select(given)
    assert judge(given, result, 300).broken == []
    careless = result.model_copy(update={"shimming_tolerance_mm": 3 * result.shimming_tolerance_mm})
    assert any("load_n" in each for each in judge(given, careless, 300).broken)


def rotor(basis="as-built", **keys):
    duty = {"frequency": "1450 rpm", "balance_grade": "G6.3", "rotor_mass": "200 kg"}
    duty |= {"at": point(1000, 450, 1100, unit="mm"), "max_floor_force": "100 N"} | keys
    centre = point(800, 450, 600, unit="mm")
    return job("900 kg", corners(1600, 900, 150, "mm"), centre, vibration=duty, basis=basis)


def test_a_rotor_with_no_axis_holds_about_both_level_ones():
    result = select(rotor())
    forces = [
        check(rotor(direction=f"about-{axis}"), result.layout).vibration[0].as_built.floor_force_n.high
        for axis in "xy"
    ]
    assert result.vibration[0].as_built.floor_force_n.high == approx(max(forces)) and max(forces) <= 100
    assert "about x or y" in said(result, "assumed_axis")
    assert judge(rotor(), result, 200).broken == []
    assert check(rotor("nominal"), result.layout).vibration[0].direction == "z"


def test_a_blow_says_that_the_floors_give_is_not_counted():
    floor = {"stiffness": "200 kN/mm", "natural_frequency": "20 Hz"}
    for shock, says in (({}, True), ({"floor_stiffness": "200 kN/mm"}, False)):
        result = check(single(shock={"energy": "2 J"} | shock, floor=floor), BLOCKS)
        assert ("floor_not_counted" in warned(result)) == says
