"""Forces with a place or a direction, against what can be worked by hand."""

from cmath import rect
from math import hypot, pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector import check
from tests.dynamics.machines import (
    EXACT,
    INERTIA,
    LENGTH,
    MASS,
    PADS,
    SIDEWAYS,
    WIDTH,
    box,
    checked,
    only,
    spring_at,
    textbook,
)
from tests.jobs import G, corners, failed, point, tightest, warned

LOW = 0  # a centre of gravity in the plane of the pads, so that sway and rocking are apart
NO_SCATTER = {
    "tolerances": dict.fromkeys(("stiffness", "centre_of_gravity", "cut", "unevenness"), "0 %"),
    "limits": {"load_margin": 0},
}


def shaken(speed, height=0.4, force=1000, **keys):
    return checked(height, vibration={"frequency": f"{speed} Hz", "force": f"{force} N"} | keys)


def passed(spring, inertia, speed):
    return spring / (spring - inertia * (2 * pi * speed) ** 2)


@pytest.mark.parametrize("speed", [4, 12, 30, 60])
def test_a_vertical_force_through_the_centre_gives_the_figures_of_one_mass(speed):
    plain, placed = shaken(speed), shaken(speed, direction="z").vibration[0]
    assert placed.transmissibility == pytest.approx(textbook(speed, plain.supports[0].natural_frequency_hz))
    for key in ("transmissibility", "floor_force_n", "amplitude_mm", "velocity_mm_s", "acceleration_mm_s2"):
        assert getattr(placed, key) == pytest.approx(getattr(plain.vibration[0], key))
    assert (placed.direction, plain.vibration[0].direction) == ("z", None)


@pytest.mark.parametrize("arm", [0.05, 0.24, 0.6])
def test_a_vertical_force_off_centre_adds_rocking_at_one_end_and_takes_it_from_the_other(arm):
    result = shaken(30, LOW, at=point(LENGTH / 2 + arm, WIDTH / 2, unit="m"))
    spring = spring_at(result, 30)
    bounce = 1000 / 4 * passed(spring, MASS, 30)
    rock = 1000 * arm / (2 * LENGTH) * passed(spring * (LENGTH / 2) ** 2, INERTIA["yy"], 30)
    by_hand = [abs(bounce - rock), abs(bounce + rock)] * 2
    told = result.vibration[0]
    assert told.pad_forces_n == pytest.approx(by_hand)
    assert told.floor_force_n == pytest.approx(sum(by_hand))
    assert told.transmissibility == pytest.approx(sum(by_hand) / 1000)
    assert told.amplitude_mm == pytest.approx(1000 * max(by_hand) / abs(spring / 4))
    assert tightest(result, "fatigue", support="B").value > tightest(result, "fatigue", support="A").value


def test_a_force_across_sways_the_machine_on_the_pads_shear():
    result = shaken(30, LOW, direction="x")
    sway = passed(SIDEWAYS * spring_at(result, 30), MASS, 30)
    assert result.vibration[0].transmissibility == pytest.approx(abs(sway))


def test_a_force_across_and_off_centre_twists_it_too():
    result = shaken(30, LOW, direction="x", at=point(LENGTH / 2, WIDTH / 2 + 0.2, unit="m"))
    across, reach = SIDEWAYS * spring_at(result, 30), hypot(LENGTH, WIDTH) / 2
    sway, twist = passed(across, MASS, 30) / 4, 0.2 * passed(across * reach**2, INERTIA["zz"], 30) / 4
    turns = [rect(1, pi * step / 1800) for step in range(1800)]
    along, side = sway + twist * WIDTH / 2 / reach**2, twist * LENGTH / 2 / reach**2
    peak = max(hypot((along * turn).real, (side * turn).real) for turn in turns)
    assert result.vibration[0].pad_forces_n[2:] == pytest.approx([1000 * peak] * 2, rel=1e-5)


def test_a_rotor_about_the_vertical_pushes_each_pad_round_a_circle():
    straight, turning = (shaken(30, LOW, direction=each).vibration[0] for each in ("y", "rotating about Z"))
    assert turning.direction == "about-z"
    assert turning.pad_forces_n == pytest.approx(straight.pad_forces_n)


@settings(max_examples=12)
@given(
    st.floats(3, 80), st.floats(-1, 1), st.floats(-1, 1), st.sampled_from(["x", "z", "about-x", "about-z"])
)
def test_a_mirrored_force_loads_the_mirrored_pads(speed, x, y, direction):
    one, other = (
        shaken(speed, direction=direction, at=point(f"{0.6 + side * x:.6f}", f"{0.4 + y:.6f}", 0.7, unit="m"))
        for side in (1, -1)
    )
    a, b, c, d = one.vibration[0].pad_forces_n
    assert other.vibration[0].pad_forces_n == pytest.approx([b, a, d, c], rel=1e-3)


def test_the_target_binds_the_sum_of_the_pads_forces():
    target = {"transmissibility": f"{110 * shaken(30).vibration[0].transmissibility} %"}
    assert "transmissibility" not in failed(shaken(30, direction="z", **target))
    assert "transmissibility" in failed(shaken(30, at=point(1.2, 0.4, unit="m"), **target))


def test_the_height_of_a_force_is_from_the_top_of_an_inertia_block():
    block = {"inertia_block": {"length": "1.4 m", "width": "1 m", "height": "0.2 m"}}
    whole = box(**EXACT)
    whole["machine"] |= block
    centre = check(whole, PADS).machine.centre_z_mm
    force = {"frequency": "30 Hz", "force": "1 kN", "direction": "x"}
    through, stated = (
        check(whole | {"vibration": force | at}, PADS).vibration[0].floor_force_n
        for at in ({}, {"at": {"z": f"{centre - 200} mm"}})
    )
    assert stated == pytest.approx(through)


def loose(force, direction, supports=None, **keys):
    duty = {"frequency": "30 Hz", "force": f"{force} N", "direction": direction, "isolation": "none"}
    return check(box(LOW, vibration=duty, **keys) | ({"supports": supports} if supports else {}), PADS)


def test_a_pad_slides_when_its_own_force_across_passes_its_grip():
    result = loose(1000, "x", **NO_SCATTER)
    needed = result.vibration[0].pad_forces_n[0] / 0.5 / (MASS * G / 4)
    assert tightest(result, "sliding").value == pytest.approx(1.02 * needed)
    assert "assumed_friction" in warned(result)
    enough = 1000 / needed
    assert "sliding" in failed(loose(enough, "x", **NO_SCATTER))
    assert "sliding" not in failed(loose(enough, "x", floor={"friction": 0.8}, **NO_SCATTER))
    assert "sliding" not in failed(
        loose(enough, "x", corners(LENGTH, WIDTH, 0.15, "m", hole="9 mm"), **NO_SCATTER)
    )


def test_lift_off_is_judged_on_each_pads_own_force():
    def lifted(force):
        duty = {"frequency": "30 Hz", "force": f"{force} N", "at": point(1.2, 0.4, unit="m")}
        return check(box(LOW, vibration=duty, **NO_SCATTER), PADS)

    gentle = lifted(1000)
    hardest = tightest(gentle, "lift_off")
    assert hardest.value == pytest.approx(1.02 * gentle.vibration[0].pad_forces_n[1] / (MASS * G / 4))
    checks = lifted(1010 / hardest.value).checks
    assert {each.support for each in checks if each.rule == "lift_off" and not each.passed} == {"B", "D"}


def test_as_built_the_worst_build_is_judged_and_named():
    duty = {"frequency": "40 Hz", "isolation": "50 %", "at": point(0.9, 0.4, unit="m")}
    result = check(box(vibration=duty), PADS)
    told, judged = result.vibration[0], only(result, "transmissibility")
    assert told.as_built.transmissibility.low < told.transmissibility < judged.value
    assert judged.value == pytest.approx(told.as_built.transmissibility.high)
    assert judged.case.startswith("stiff batch, light machine")
    assert not any(each.what.startswith("best-case") for each in result.checks)
