"""A rigid machine sinking and tilting on its pads' own curves until forces and moments balance."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from selector.arrays import Floats, Ints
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
    from scipy.optimize import least_squares, root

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
        motion = root(unbalance, motion, jac=True, tol=1e-13).x
    if np.abs(unbalance(motion)[0]).max() > _BALANCED:
        # Feet that lift off can stall Newton's method. Start again from a machine that presses on all.
        level = np.linalg.lstsq(planes, np.full(len(shares), start.max() / sink), rcond=None)[0]
        close = {"xtol": 1e-15, "ftol": 1e-15, "gtol": 1e-15, "max_nfev": 2000}
        motion = least_squares(lambda m: unbalance(m)[0], level, lambda m: unbalance(m)[1], **close).x
    return _reaction(springs, planes @ motion * sink)[0]
