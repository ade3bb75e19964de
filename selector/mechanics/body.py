"""Rigid bodies, and the one that several make together."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats
from selector.units.constants import GRAVITY


class Body(NamedTuple):
    """`inertia` is the 3 × 3 tensor about `centre`."""

    weight: float
    centre: Floats
    inertia: Floats

    @property
    def mass(self) -> float:
        return self.weight / GRAVITY


def box_inertia(weight: float, length: float, width: float, height: float) -> Floats:
    """Of a solid box with its length along x.

    >>> np.diag(box_inertia(12 * GRAVITY, 3, 2, 1)).round().tolist()
    [5.0, 10.0, 13.0]
    """
    squares = np.array([length, width, height], dtype=float) ** 2
    return np.diag(weight / GRAVITY * (squares.sum() - squares) / 12)


def joined(bodies: Sequence[Body]) -> Body:
    """By the parallel-axis theorem, products of inertia included."""
    weight = sum(body.weight for body in bodies)
    centre = np.sum([body.weight / weight * body.centre for body in bodies], axis=0)
    inertia = np.zeros((3, 3))
    for body in bodies:
        arm = body.centre - centre
        inertia += body.inertia + body.mass * (arm @ arm * np.eye(3) - np.outer(arm, arm))
    return Body(weight, centre, inertia)
