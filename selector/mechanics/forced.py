"""Steady response of a rigid body on damped point springs to one harmonic force, in all six modes.

Amplitudes are complex, and vectors run x, y, z. Leading axes are free, to solve many cases at once.
"""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.mechanics.floor import Slab

_AXES = dict(zip("xyz", np.eye(3), strict=True))


def unit_forces(direction: str) -> Values:
    """A row for each force to try. One that rotates is tried in both senses, about each axis that is named.

    >>> unit_forces("about-z").imag.tolist()
    [[0.0, 1.0, 0.0], [0.0, -1.0, 0.0]]
    """
    if direction in _AXES:
        return _AXES[direction][None] + 0j
    planes = ([unit for axis, unit in _AXES.items() if axis != own] for own in direction.split("-")[1::2])
    return np.array([first + sense * second for first, second in planes for sense in (1j, -1j)])


def peak(vectors: Values, axis: int = -1) -> Floats:
    """The greatest length that a vector reaches in a cycle: the longer half axis of its ellipse.

    >>> peak(np.array([[3, 4, 0], [3, 4j, 0]])).tolist()
    [5.0, 4.0]
    """
    x, y, z = (vectors[(..., each, *[slice(None)] * (-1 - axis))] for each in range(3))
    square = (x * x.conj() + y * y.conj() + z * z.conj()).real
    return np.sqrt((square + abs(x * x + y * y + z * z)) / 2)


def peak_reader(vectors: Values) -> Values:
    """Weights whose product with these vectors has `peak` as its real part, and with any others no more."""
    back = np.exp(-0.5j * np.angle((vectors**2).sum(axis=-1, keepdims=True)))
    longest = (vectors * back).real
    return back * longest / np.maximum(np.linalg.norm(longest, axis=-1, keepdims=True), 1e-300)


def _reach(arms: Floats) -> Floats:
    """For each point, its motion for a unit of each of the body's three shifts and three turns."""
    turning = np.cross(np.eye(3), arms[..., None, :]).swapaxes(-1, -2)
    return np.concatenate([np.broadcast_to(np.eye(3), turning.shape), turning], axis=-1)


class Mounted(NamedTuple):
    """A body on springs. The unknowns are its six motions, and last the floor's if that gives.

    `moves` takes them to the body's motion at each support, and `strains` to each spring's compression.
    """

    masses: Floats
    centre: Floats
    moves: Floats
    strains: Floats
    slab: Slab | None

    @classmethod
    def of(cls, mass: Floats, centre: Floats, inertia: Floats, seats: Floats, slab: Slab | None) -> "Mounted":
        """`mass`, `centre` and `inertia` have the same leading axes. `seats` has each spring's x, y and z."""
        size = 7 if slab else 6
        masses = np.zeros((*np.shape(mass), size, size))
        masses[..., :3, :3], masses[..., 3:6, 3:6] = mass[..., None, None] * np.eye(3), inertia
        moves = np.zeros((*np.shape(mass), len(seats), 3, size))
        moves[..., :6] = _reach(seats - centre[..., None, :])
        strains = moves.copy()
        strains[..., 2, 6:] = -1
        return cls(masses, centre, moves, strains, slab)

    def loads(self, place: Floats, forces: Values) -> Values:
        """What each row of `forces` at this place does to the unknowns, as columns."""
        loads = np.zeros((*self.masses.shape[:-1], len(forces)), dtype=complex)
        loads[..., :6, :] = _reach(place - self.centre).swapaxes(-1, -2) @ forces.T
        return loads

    def matrix(self, rates: Values, frequency: float) -> Values:
        """The dynamic stiffness, for springs with these complex rates along x, y and z."""
        strains = self.strains.reshape(*self.strains.shape[:-3], -1, self.strains.shape[-1])
        springs = (strains.swapaxes(-1, -2) * rates.reshape(*rates.shape[:-2], 1, -1)) @ strains
        matrix = springs - (2 * np.pi * frequency) ** 2 * self.masses
        if self.slab:
            matrix[..., 6, 6] += self.slab.rate(frequency)
        return matrix


def at_supports(reach: Floats, unknowns: Values) -> Values:
    """`moves` or `strains` times columns of unknowns, as (…, column, support, axis)."""
    flat = reach.reshape(*reach.shape[:-3], -1, reach.shape[-1])
    moved = unknowns.swapaxes(-1, -2) @ flat.swapaxes(-1, -2)
    return moved.reshape(*moved.shape[:-1], -1, 3)
