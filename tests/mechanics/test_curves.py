"""Curves of any form, one at a time and for several thicknesses at once."""

import numpy as np
import pytest
from pytest import approx

from selector.mechanics.curve import Curve
from selector.mechanics.shock import stress_rise


def crooked(draw):
    """Stresses and deflections of a curve that stiffens and softens by turns."""
    return np.cumsum(draw.uniform(0.1, 1, 30)), np.cumsum(10 ** draw.uniform(-2, 1, 30))


@pytest.mark.parametrize("seed", range(20))
def test_a_blows_rise_does_the_work_asked_on_a_curve_that_bends_both_ways(seed):
    draw = np.random.default_rng(seed)
    curve, stress, energy = Curve(*crooked(draw)), draw.uniform(0, 10, 50), 10 ** draw.uniform(-3, 3, 50)
    floor = draw.choice([0, 0.5])
    rise = stress_rise(curve, stress, energy, floor)
    path = np.linspace(stress, stress + rise, 4001)
    work = np.trapezoid(path - stress, curve.deflection(path), axis=0) + floor * rise**2 / 2
    assert work == approx(energy, rel=2e-3)


def test_several_thicknesses_at_once_are_each_as_they_are_alone():
    draw = np.random.default_rng(1)
    (stresses, strains), thickness = crooked(draw), np.array([[0.5], [1.0], [3.0]])
    stress, energy = draw.uniform(0, 25, 40), 10 ** draw.uniform(-3, 3, 40)
    together = Curve(stresses, np.multiply.outer(strains, thickness))
    for row, (own,) in enumerate(thickness):
        alone = Curve(stresses, strains * own)
        assert together.deflection(stress)[row] == approx(alone.deflection(stress))
        assert stress_rise(together, stress, energy)[row] == approx(stress_rise(alone, stress, energy))
