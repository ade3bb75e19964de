"""The six modes of a rigid body on point springs. z lies along the springs' axes."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.body import Body

# A frequency to a row for each support: its stiffness through the pad, and across it.
Stiffness = Callable[[float], Floats]
_STEEPEST = 0.45  # with a lower power than a half, no step of the secant ends further off than it began


class Frame:
    """The machine's geometry and mass. Motions are scaled by mass, so that eigenvalues are ω²."""

    def __init__(self, body: Body, seats: Floats) -> None:
        """`seats` has each spring's x, y and z."""
        x, y, z = (seats - body.centre).T
        one, nil = np.ones_like(x), np.zeros_like(x)
        along = np.array(
            [[one, nil, nil, nil, z, -y], [nil, one, nil, -z, nil, x], [nil, nil, one, y, -x, nil]]
        )
        moments, axes = np.linalg.eigh(body.inertia)
        unit = np.eye(6) / np.sqrt(body.mass)
        unit[3:, 3:] = axes / np.sqrt(moments) @ axes.T
        scaled = along.transpose(2, 0, 1) @ unit
        squares = scaled[..., :, None] * scaled[..., None, :]
        # What a unit of each stiffness at each support adds to the 6 × 6 matrix.
        self.units = np.stack([squares[:, 2], squares[:, 0] + squares[:, 1]], axis=1)

    def matrix(self, stiffness: Floats) -> Floats:
        return (stiffness.ravel() @ self.units.reshape(-1, 36)).reshape(6, 6)

    def frequencies(self, stiffness: Floats) -> Floats:
        """Rising. A motion that no spring resists has zero."""
        return _hertz(np.linalg.eigvalsh(self.matrix(stiffness)))

    def modes(self, stiffness: Stiffness) -> Floats:
        """The six frequencies, each with the stiffness that the pads have at that frequency."""
        first = stiffness(1.0)
        found = self.frequencies(first)
        if np.array_equal(first, stiffness(float(found[-1]) + 1e3)):
            return found
        for mode in np.flatnonzero(found).tolist():
            found[mode] = self._own_frequency(stiffness, mode, float(found[mode]))
        return found

    def _own_frequency(self, stiffness: Stiffness, mode: int, given: float) -> float:
        """`given` is the mode's with the stiffness at 1 Hz.

        Stiffness is nearly a power of frequency, so the secant on logarithms needs few steps.
        """
        tried, trial = 1.0, given
        for _ in range(60):
            before, given = given, float(self.frequencies(stiffness(trial))[mode])
            if not given or abs(given / trial - 1) < 1e-11:
                break
            power = min(max(math.log(given / before) / (math.log(trial / tried) or 1), 0), _STEEPEST)
            tried, trial = trial, trial * (given / trial) ** (1 / (1 - power))
        return given

    def main_motions(self, stiffness: Floats) -> Ints:
        """For each mode, which of x, y, z and the turns about them it mostly is. Each is used once."""
        from scipy.optimize import linear_sum_assignment

        parts = np.round(np.linalg.eigh(self.matrix(stiffness))[1].T ** 2, 9)
        return np.asarray(linear_sum_assignment(parts, maximize=True)[1])


class Envelope(Frame):
    """Several frames of one machine, as one whose every mode is their highest (`side` 1) or lowest (-1)."""

    def __init__(self, frames: Sequence[Frame], side: int) -> None:
        self.frames, self.side = frames, side
        self.units = np.stack([frame.units for frame in frames], axis=2)

    def _each(self, stiffness: Floats) -> Floats:
        matrices = stiffness.ravel() @ self.units.reshape(stiffness.size, -1)
        return _hertz(np.linalg.eigvalsh(matrices.reshape(-1, 6, 6)))

    def frequencies(self, stiffness: Floats) -> Floats:
        return np.asarray(self.side * (self.side * self._each(stiffness)).max(axis=0))

    def setting(self, stiffness: Floats, mode: int) -> Frame:
        """The frame that this mode's figure comes from."""
        return self.frames[int((self.side * self._each(stiffness)[:, mode]).argmax())]


def _hertz(squares: Values) -> Floats:
    return np.sqrt(np.where(squares > 1e-12 * squares[..., -1:], squares, 0)) / (2 * np.pi)
