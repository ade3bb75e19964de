"""Deflection against stress, as straight lines between points."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from selector.arrays import Floats, Values

# The last line runs on this far, so that an overloaded pad still has figures.
_REACH = 1e30


class Curve:
    """A rising curve from the origin.

    >>> spring = Curve([100.0], [0.002])
    >>> float(spring.deflection(50)), float(spring.work(0, 100))
    (0.001, 0.1)
    """

    def __init__(self, stresses: Sequence[float] | Floats, deflections: Sequence[float] | Floats) -> None:
        x, y = np.append(0.0, stresses), np.append(0.0, deflections)
        slopes = np.diff(y) / np.diff(x)
        self.stresses = np.append(x, _REACH)
        self.deflections = np.append(y, y[-1] + slopes[-1] * (_REACH - x[-1]))
        self._slopes = np.append(slopes, slopes[-1])

    def deflection(self, stress: Values) -> Values:
        return np.interp(stress, self.stresses, self.deflections)

    def stress(self, deflection: Values) -> Values:
        return np.interp(deflection, self.deflections, self.stresses)

    def compliance(self, stress: Values) -> Values:
        """Deflection for each further unit of stress."""
        return self._slopes[self._line(stress)]

    def work(self, stress: Values, rise: Values) -> Values:
        """The work per area that a rise in stress does beyond the stress already there."""
        peak = stress + rise
        whole = self._energy(peak) - self._energy(stress)
        beyond = whole - stress * (self.deflection(peak) - self.deflection(stress))
        line = self._line(stress)
        # On one line the difference above loses its digits, and is not needed.
        return np.where(line == self._line(peak), self._slopes[line] * rise**2 / 2, beyond)

    def least_exponent(self, up_to: float) -> float:
        """An exponent that deflection, as a power of stress, never falls below."""
        x, y = self.stresses[1:-1], self.deflections[1:-1]
        return float(np.min((self._slopes[1:] * x / y)[x < up_to], initial=1.0))

    def _line(self, stress: Values) -> Values:
        return np.searchsorted(self.stresses[1:-1], stress, side="right")

    @cached_property
    def _energies(self) -> Floats:
        return np.append(0.0, np.cumsum(self._slopes[:-1] * np.diff(self.stresses[:-1] ** 2) / 2))

    def _energy(self, stress: Values) -> Values:
        line = self._line(stress)
        return self._energies[line] + self._slopes[line] * (stress**2 - self.stresses[line] ** 2) / 2
