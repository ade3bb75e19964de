"""The least force that a body can pass to the floor, if each support may have any of several springs.

Give the body a virtual motion, which strains the springs by t. Let the supports bear virtual forces y that
balance the body's inertia in that motion. By reciprocity, the work of the shaking force on the motion is
the sum of (t + y/k)·f over the springs, where k is a spring's rate and f its real force. So the forces add up
to at least that work over the greatest size of t + y/k. This holds at any speed, through resonance too.

Any motion gives a true bound. Lawson's reweighted least squares finds one that gives a good bound.
"""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.forced import Mounted

_ROUNDS = 16
_LEAST_WEIGHT = 1e-7
_HOPELESS = 1.05  # The rounds stop once the mean size is this many times too great.
_ROUNDNESS = 0.05  # Where a support's virtual work lies along one axis, the others still weigh this much.


class Reciprocal(NamedTuple):
    """The virtual `strains` and `forces` at each support, scaled so that the shaking force does unit work."""

    strains: Values
    forces: Values

    def factors(self, support: Ints, rates: Values) -> Values:
        """t + y/k, for springs of these rates under these supports."""
        return self.strains[support] + self.forces[support] / rates

    def sizes(self, support: Ints, rates: Values) -> Floats:
        """For each spring: the greatest real part of its `factors` times a force whose `peak` is 1."""
        each = self.factors(support, rates)
        square, product = (each * each.conj()).real.sum(axis=1), np.abs((each * each).sum(axis=1))
        return np.asarray(np.sqrt(square + np.sqrt(np.maximum(square**2 - product**2, 0))))


def exceeding(
    mounted: Mounted, speed: float, load: Values, support: Ints, rates: Values, most: float
) -> Reciprocal | None:
    """One which shows that every choice of springs passes more than `most`, if such can be found.

    `mounted` has one case. `rates` has a row for each spring, and `support` says where it may stand.
    """
    reach, scale = mounted.strains[0], np.abs(rates).mean()
    inertia, gives = mounted.matrix(0j * reach[None, ..., 0], speed)[0] / scale, scale / rates
    under, weights = np.eye(len(reach))[:, support], 1 / np.bincount(support)[support]
    axes, squares = np.eye(3), _outer(gives)
    for _ in range(_ROUNDS):
        mix = under * weights
        plain, linear = mix.sum(axis=1)[:, None, None], (mix @ gives)[:, None]
        terms = plain * axes, linear * axes, (mix @ squares).reshape(-1, 3, 3) * axes
        if (solved := _least_squares(reach, inertia, load, *terms)) is None:
            break
        found = Reciprocal(solved[0], scale * solved[1])
        size = found.sizes(support, rates)
        if size.max() * most < 1:
            return found
        if np.average(size, weights=weights) * most > _HOPELESS:
            break
        weights = weights * size / size.max() + _LEAST_WEIGHT
        axes = _axis_weights((mix @ _outer(found.factors(support, rates))).real.reshape(-1, 3, 3))
    return None


def _outer(vectors: Values) -> Values:
    return (vectors.conj()[:, :, None] * vectors[:, None]).reshape(-1, 9)


def _axis_weights(squares: Floats) -> Floats:
    """For each support, the weights under which a square is the square of `sizes`, for factors like these."""
    parts, axes = np.linalg.eigh(squares)
    roots = np.sqrt(parts / (parts.sum(axis=1, keepdims=True) + 1e-300) + _ROUNDNESS**2)
    return np.asarray(axes * (roots.sum(axis=1, keepdims=True) / roots)[:, None] @ axes.swapaxes(1, 2))


def _least_squares(
    reach: Floats, inertia: Values, load: Values, a: Values, b: Values, c: Values
) -> tuple[Values, Values] | None:
    """The t and y of unit work with the least t'at + 2 Re t'by + y'cy, unless rounding spoils them."""
    inverse, across = np.linalg.inv(c), reach.swapaxes(1, 2)
    mean = inverse @ b.conj().swapaxes(1, 2)  # the rate that stands for a support's springs
    spread, springs, slack = (across @ np.array([a - b @ mean, mean, inverse]) @ reach).sum(axis=1)
    balance = inertia + springs
    system = np.vstack([np.hstack([spread, balance.conj().T]), np.hstack([balance, -slack])])
    try:
        motion, multipliers = np.linalg.solve(system, np.append(load.conj(), 0 * load)).reshape(2, -1, 1)
    except np.linalg.LinAlgError:
        return None
    strains, needed = reach @ motion, inertia @ motion
    forces, work = inverse @ reach @ multipliers - mean @ strains, load @ motion
    is_balanced = np.abs((across @ forces).sum(axis=0) - needed).max() < 1e-9 * np.abs(needed).max()
    return (strains[..., 0] / work, forces[..., 0] / work) if is_balanced else None
