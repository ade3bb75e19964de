"""A rigid machine sinking and tilting on its pads' own curves until forces and moments balance."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.curve import Curve

_BALANCED = 1e-11
# Pads that differ a millionfold in stiffness leave more than that in rounding, and no step gains on it.
_NEARLY_BALANCED = 1e-7
_NEWTON_STEPS = 12


class Springs(NamedTuple):
    """The supports `at`, which follow one curve. Each carries `scale` times the curve's stress."""

    at: Ints
    curve: Curve
    scale: Floats


def _reaction(springs: Sequence[Springs], deflections: Floats) -> tuple[Floats, Floats]:
    """Forces and tangent stiffnesses. A foot that lifts off has neither."""
    forces, rates = np.empty_like(deflections), np.empty_like(deflections)
    for each in springs:
        stress = each.curve.stress(deflections[..., each.at])
        forces[..., each.at] = each.scale * stress
        rates[..., each.at] = each.scale / each.curve.compliance(stress)
    return forces, rates * (deflections > 0)


def settle(planes: Floats, shares: Floats, springs: Sequence[Springs]) -> Floats:
    """The load on each support. The columns of `planes` are the ways that the feet can move together."""
    if len(shares) == planes.shape[1]:
        return shares
    start = np.empty_like(shares)
    for each in springs:
        start[each.at] = each.curve.deflection(shares[each.at] / each.scale)
    sink = start.mean()
    unbalance = partial(_unbalance, planes, shares @ planes, springs, sink)
    motion = _step(-shares @ planes / sink, planes.T * (shares / start) @ planes)  # on the pads' secant rates
    return _reaction(springs, planes @ _balanced(unbalance, motion) * sink)[0]


def _balanced(unbalance: Callable[[Floats], tuple[Floats, Floats]], start: Floats) -> Floats:
    """Newton's method, while it gains."""
    motion, before = start, np.inf
    for _ in range(_NEWTON_STEPS):
        left, rates = unbalance(motion)
        worst = np.abs(left).max()
        if worst <= _BALANCED:
            return motion
        if not worst < before:
            break
        motion, before = motion + _step(left, rates), worst
    return _descend(unbalance, start)


def _step(left: Floats, rates: Floats) -> Values:
    """Feet that have lifted off can leave a motion with no stiffness, so each is given a trace."""
    return -np.linalg.solve(rates + 1e-13 * (rates.trace() or 1) * np.eye(len(left)), left)


def settle_many(planes: Floats, forces: Floats, springs: Sequence[Springs], near: Floats) -> Floats:
    """The loads (columns) of many builds (rows) of one machine, each with its own `forces` and spring scales.

    Newton's method runs on all at once, from the deflections at loads that they are `near`.
    """
    if len(near) == planes.shape[1]:
        return np.asarray(forces @ np.linalg.inv(planes))
    start = np.empty((len(forces), len(near)))
    for each in springs:
        start[:, each.at] = each.curve.deflection(near[each.at] / each.scale)
    weight, width = near.sum(), planes.shape[1]
    squares = (planes[:, :, None] * planes[:, None, :]).reshape(len(near), -1)
    motion = start @ planes @ np.linalg.inv(planes.T @ planes)
    for _ in range(_NEWTON_STEPS):
        loads, rates = _reaction(springs, motion @ planes.T)
        left = loads @ planes - forces
        if np.abs(left).max() <= _BALANCED * weight:
            return loads
        matrices = (rates @ squares).reshape(-1, width, width) + 1e-12 * rates.max() * np.eye(width)
        motion = motion - np.linalg.solve(matrices, left[..., None])[..., 0]
    for row in np.flatnonzero(~(np.abs(left).max(axis=1) <= _NEARLY_BALANCED * weight)):
        own = [Springs(each.at, each.curve, each.scale[row]) for each in springs]
        unbalance = partial(_unbalance, planes, forces[row], own, start[row].mean())
        found = _descend(unbalance, np.eye(width)[0])
        loads[row] = _reaction(own, planes @ found * start[row].mean())[0]
    return loads


def _unbalance(
    planes: Floats, forces: Floats, springs: Sequence[Springs], sink: float, motion: Floats
) -> tuple[Floats, Floats]:
    """What is left of the forces, over the weight, and its slopes. `motion` is in units of `sink`."""
    loads, rates = _reaction(springs, planes @ motion * sink)
    return (loads @ planes - forces) / forces[0], planes.T * rates @ planes * (sink / forces[0])


def _descend(unbalance: Callable[[Floats], tuple[Floats, Floats]], motion: Floats) -> Floats:
    """Feet that lift off can stall Newton's method, but not a search along its steps: energy is convex."""
    from scipy.optimize import brentq

    before = np.inf
    for _ in range(100):
        left, rates = unbalance(motion)
        worst = np.abs(left).max()
        if worst <= _BALANCED or before / 2 < worst <= _NEARLY_BALANCED:
            break
        step, before = _step(left, rates), worst

        def slope(length: float, start: Floats = motion, step: Floats = step) -> float:
            return float(unbalance(start + length * step)[0] @ step)

        far = next((4.0**power for power in range(40) if slope(4.0**power) > 0), None)
        if far is None or slope(0) >= 0:
            break
        motion = motion + step * brentq(slope, 0, far, xtol=1e-300, maxiter=300, disp=False)
    return motion
