"""A rigid machine sinking and tilting on its pads' own curves until forces and moments balance."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from selector.arrays import Floats, Ints, Values
from selector.mechanics.curve import Curve

_BALANCED = 1e-11


@dataclass(frozen=True)
class Springs:
    """The supports `at`, which follow one curve. Each carries `scale` times the curve's stress."""

    at: Ints
    curve: Curve
    scale: Floats


def _reaction(springs: Sequence[Springs], deflections: Floats) -> tuple[Floats, Floats]:
    """Forces and tangent stiffnesses. A foot that lifts off has neither."""
    forces, rates = np.empty_like(deflections), np.empty_like(deflections)
    for each in springs:
        stress = each.curve.stress(deflections[each.at])
        forces[each.at] = each.scale * stress
        rates[each.at] = each.scale / each.curve.compliance(stress)
    return forces, rates * (deflections > 0)


def settle(planes: Floats, shares: Floats, springs: Sequence[Springs]) -> Floats:
    """The load on each support. The columns of `planes` are the ways that the feet can move together."""
    if len(shares) == planes.shape[1]:
        return shares
    from scipy.optimize import root

    start = np.empty_like(shares)
    for each in springs:
        start[each.at] = each.curve.deflection(shares[each.at] / each.scale)
    weight, sink = shares.sum(), start.mean()

    def unbalance(motion: Floats) -> tuple[Floats, Floats]:
        forces, rates = _reaction(springs, planes @ motion * sink)
        return (forces - shares) @ planes / weight, planes.T * rates @ planes * (sink / weight)

    grip = np.sqrt(shares / start)
    motion = np.linalg.lstsq(planes * grip[:, None], start / sink * grip, rcond=None)[0]
    if np.abs(unbalance(motion)[0]).max() > _BALANCED:
        found = root(unbalance, motion, jac=True, tol=1e-13)
        motion = found.x if np.abs(found.fun).max() <= _BALANCED else _descend(unbalance, motion)
    return _reaction(springs, planes @ motion * sink)[0]


def _descend(unbalance: Callable[[Floats], tuple[Floats, Floats]], motion: Floats) -> Floats:
    """Feet that lift off can stall Newton's method, but not a search along its steps: energy is convex."""
    from scipy.optimize import brentq

    for _ in range(100):
        left, rates = unbalance(motion)
        if np.abs(left).max() <= _BALANCED:
            break
        step: Values = -np.linalg.solve(rates + 1e-13 * (np.trace(rates) or 1) * np.eye(len(left)), left)

        def slope(length: float, start: Floats = motion, step: Floats = step) -> float:
            return float(unbalance(start + length * step)[0] @ step)

        far = next((4.0**power for power in range(40) if slope(4.0**power) > 0), None)
        if far is None or slope(0) >= 0:
            break
        motion = motion + step * brentq(slope, 0, far, xtol=1e-300, maxiter=300, disp=False)
    return motion
