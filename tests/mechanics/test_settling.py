"""The loads that the supports really carry once the machine has sunk and tilted."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from selector import check
from tests.jobs import feet, job, layout, one_support, pad, point
from tests.rules.by_hand import RubberPad, settled_on_springs

SIX = [(0, 0), (700, -50), (1500, 0), (0, 800), (600, 900), (1500, 800)]


def test_on_linear_pads_the_loads_are_those_of_the_stiffness_method():
    pads = [RubberPad("neoprene-50", 20, side, 70) for side in (70, 100, 85, 120, 60, 90)]
    machine = job("12 kN", feet(SIX, 150, "mm"), point(600, 450, unit="mm"), basis="nominal")
    result = check(
        machine, layout(*(each.entry(support=name) for each, name in zip(pads, "ABCDEF", strict=True)))
    )
    expected = settled_on_springs(12_000, (600, 450), SIX, [each.rate for each in pads])
    assert [support.load_n for support in result.supports] == approx(expected)


def test_three_supports_carry_their_shares_on_any_pads():
    machine = job("9000 lb", feet([(0, 0), (50, 0), (0, 40)], 10), point(10, 12))
    result = check(machine, layout(pad("fabcel-300", 2, 4), pad("fabcel-200", 2, 10, support="B")))
    assert [each.load_n for each in result.supports] == approx([each.share_n for each in result.supports])


def test_a_pad_cannot_pull_the_machine_down():
    # On springs that could pull, the soft end of this row would be held down.
    places = [(0, 0), (500, 0), (1000, 0)]
    machine = job("1000 N", feet(places, 200, "mm"), point(50, 0, unit="mm"))
    result = check(machine, layout(RubberPad("neoprene-50", 20, 100, 100).entry()))
    assert [support.load_n for support in result.supports] == approx([900, 100, 0], abs=0.01)
    assert result.status == "failed"


BUILDS = [("fabcel-100", 6, 60), ("fabcel-300", 2, 150), ("fabreeka", 1, 500), ("sorbothane-70", 1.5, 20)]


@st.composite
def machines_on_odd_pads(draw):
    grade, build, psi = draw(st.sampled_from(BUILDS))
    cells = draw(st.lists(st.integers(0, 24), min_size=1, max_size=9, unique=True))
    places = np.array([(20 * (cell % 5), 15 * (cell // 5)) for cell in cells])
    parts = np.array([draw(st.integers(1, 5)) for _ in cells])
    entries = [
        pad(grade, build, draw(st.integers(6, 12)) / 2, support=chr(65 + i)) for i in range(len(cells))
    ]
    pounds = psi * 20 * len(cells) * draw(st.sampled_from([0.1, 1, 3]))
    return job(f"{pounds} lb", feet(places), point(*(parts @ places / parts.sum()))), entries


@settings(max_examples=150)
@given(machines_on_odd_pads())
def test_settled_loads_balance_the_weight_and_its_moments(case):
    result = check(case[0], layout(*case[1]))
    whole = result.machine
    loads = np.array([each.load_n for each in result.supports])
    arms = np.array(
        [(1, each.x_mm - whole.centre_x_mm, each.y_mm - whole.centre_y_mm) for each in result.supports]
    )
    assert loads.min() >= 0
    assert loads @ arms / whole.weight_n == approx([1, 0, 0], abs=1e-3)
    assert loads.sum() == approx(whole.weight_n)

    # The machine is rigid, so the pads that it touches end in one plane.
    touching = loads > 1e-6 * whole.weight_n
    sunk = np.array([each.deflection_mm for each in result.supports])
    plane = np.linalg.lstsq(arms[touching], sunk[touching], rcond=None)[0]
    assert arms[touching] @ plane == approx(sunk[touching], abs=1e-5 * sunk.max())


@pytest.mark.parametrize(("grade", "build", "psi"), BUILDS)
def test_each_pad_settles_on_its_own_curve(grade, build, psi):
    sides = dict(zip("ABCDEF", (4, 5, 4.5, 6, 3.5, 5), strict=True))
    machine = job(f"{130 * psi} lb", feet(SIX, 160, "mm"), point(600, 450, unit="mm"))
    result = check(machine, layout(*(pad(grade, build, side, support=name) for name, side in sides.items())))
    for support in result.supports:
        alone = check(one_support(f"{support.load_n} N"), layout(pad(grade, build, sides[support.name])))
        assert support.deflection_mm == approx(alone.supports[0].deflection_mm)
