"""What an installer must keep to, if the promise is to hold: even feet, and a gap under each nut."""

import math

import numpy as np

from selector.mechanics.arrays import Floats
from selector.rules.assessment import Assessment
from selector.rules.forced import UPRIGHT
from selector.rules.response import peak_of
from selector.rules.steady import shaking
from selector.units.constants import INCH, MM

_LEAST_GAP = 1 * MM


def shimming_tolerance(layout: Assessment) -> float | None:
    """How far a foot may be off the plane of the others, and move no more load than the scenarios allow for.

    However the others lie, its load changes by that distance times the rate at which the machine resists it.
    Each isolator is taken at its stiffest, and under its least load.
    """
    scatter = layout.problem.scatter
    if not scatter.rocks or layout.levelled:
        return None
    rates = layout.gather([each.tangent_rate.max(axis=0) for each in layout.as_built])
    loads = layout.gather([each.load.min(axis=0) for each in layout.as_built])
    planes = scatter.planes
    follows = rates * (planes @ np.linalg.inv(planes.T * rates @ planes) * planes).sum(axis=1)
    return float(scatter.uneven / (rates * (1 - follows) / loads).max())


def nut_gaps(layout: Assessment) -> Floats:
    """For each support, a gap that its bolt's washer never closes. It is nought where there is none to give.

    A foot that stays on its isolator cannot rise by more than that is deflected. One that is lifted or thrown
    off it needs its washer to bear.
    """
    problem = layout.problem
    if not (problem.as_built and problem.job.mounting == "floor" and problem.holes.any()):
        return np.zeros(len(problem.feet))
    lifts = []
    for each in layout.as_built:
        blows = [peak_of(problem, blow, each).added / each.load for blow in problem.blows]
        lifts.append(np.max([shaking(problem, each, known=True) + 0 * each.load, *blows], axis=(0, 1)))
    lift = layout.gather(lifts)
    if problem.placed:
        least = layout.gather([each.load.min(axis=0) for each in layout.as_built])
        lift = lift + layout.forced.own_forces([UPRIGHT], known=True).max(axis=0) / least
    step = INCH / 16 if problem.units == "us" else MM
    deepest = max(_LEAST_GAP, *(each.deflection.max() for each in layout.as_built))
    return np.where((problem.holes > 0) & (lift < 1), math.ceil(deepest / step) * step, 0.0)
