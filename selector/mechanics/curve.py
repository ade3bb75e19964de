"""Deflection against stress, as straight lines between points."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from selector.mechanics.arrays import Floats, Values

# The last line runs on this far, so that an overloaded pad still has figures.
_REACH = 1e30


def _place(table: Floats, point: Values) -> Values:
    """For `take`. The table's first axis runs over points, and any others broadcast with `point`."""
    if table.ndim == 1:
        return point
    return point * table[0].size + np.arange(table[0].size).reshape(table.shape[1:])


def interpolated(x: Values, xs: Floats, table: Floats) -> Values:
    """As `np.interp`, but the table may have further axes, for pads that each have their own figures.

    >>> interpolated(0.5, np.array([0.0, 1.0]), np.array([[0.0, 10.0], [2.0, 30.0]])).tolist()
    [1.0, 20.0]
    """
    if table.ndim == 1:
        return np.interp(x, xs, table)
    x = np.minimum(np.maximum(x, xs[0]), xs[-1])
    line = xs[1:-1].searchsorted(x, side="right")
    place, start = _place(table, line), xs[line]
    low = table.take(place)
    return low + (table.take(place + table[0].size) - low) * ((x - start) / (xs[line + 1] - start))


class Curve:
    """A rising curve from the origin. Further axes of `deflections` hold it for several thicknesses.

    >>> spring = Curve([100.0], [0.002])
    >>> float(spring.deflection(50)), float(spring.work_from(0)(100)[0])
    (0.001, 0.1)
    """

    def __init__(self, stresses: Sequence[float] | Floats, deflections: Sequence[float] | Floats) -> None:
        given = np.asarray(deflections, dtype=float)
        x, y = np.concatenate([[0.0], stresses]), np.concatenate([0 * given[:1], given])
        slopes = ((y[1:] - y[:-1]).T / (x[1:] - x[:-1])).T
        self.stresses = np.concatenate([x, [_REACH]])
        self.deflections = np.concatenate([y, y[-1:] + slopes[-1:] * (_REACH - x[-1])])
        self._slopes, self._bends = np.concatenate([slopes, slopes[-1:]]), x[1:]
        self.straight = len(slopes) == 1

    def deflection(self, stress: Values) -> Values:
        if self.straight:
            return self._slopes[0] * stress
        return interpolated(stress, self.stresses, self.deflections)

    def stress(self, deflection: Values) -> Values:
        """For one thickness only."""
        if self.straight:
            return np.maximum(deflection, 0) / self._slopes[0]
        return np.interp(deflection, self.deflections, self.stresses)

    def compliance(self, stress: Values) -> Values:
        """Deflection for each further unit of stress. It broadcasts with `stress`."""
        if self.straight:
            return self._slopes[0]
        return self._slopes.take(_place(self._slopes, self.line(stress)))

    def line(self, stress: Values) -> Values:
        """The number of the line that a stress lies on."""
        return self._bends.searchsorted(stress, side="right")

    def work_on_lines(self, stress: Values, own_line: Values) -> Callable[[Values], tuple[Values, Values]]:
        """For a line: a and b, where a + b·rise²/2 is the work per area beyond the stress now there."""

        half_square = stress * stress / 2

        def terms(line: Values) -> tuple[Values, Values]:
            place = _place(self._slopes, line)
            slope, (constant, linear) = self._slopes.take(place), self._work_terms
            return constant.take(place) + stress * linear.take(place) - slope * half_square, slope

        before = terms(own_line)[0]

        def work(line: Values) -> tuple[Values, Values]:
            constant, slope = terms(line)
            return constant - before, slope

        return work

    def work_from(self, stress: Values) -> Callable[[Values], tuple[Values, Values]]:
        """For a rise in stress: that work, and the compliance then."""
        on_line = self.work_on_lines(stress, self.line(stress))

        def work(rise: Values) -> tuple[Values, Values]:
            constant, slope = on_line(self.line(stress + rise))
            return constant + slope * rise**2 / 2, slope

        return work

    @cached_property
    def sharpest_bend(self) -> float:
        """The logarithm of the greatest ratio of two neighbouring slopes. It is 0 for a straight line."""
        return float(np.abs(np.diff(np.log(self._slopes), axis=0)).max())

    def least_exponent(self, up_to: float) -> float:
        """An exponent that deflection, as a power of stress, never falls below. For one thickness only."""
        return float(self._least_exponents[self._bends.searchsorted(up_to)])

    @cached_property
    def _least_exponents(self) -> Floats:
        exponents = self._slopes[1:] * self._bends / self.deflections[1:-1]
        return np.minimum.accumulate(np.append(1.0, exponents))

    @cached_property
    def _work_terms(self) -> tuple[Floats, Floats]:
        """For each line: the parts of its `a` that are constant, and linear in the stress."""
        starts, slopes = self.stresses[:-1], self._slopes.T
        steps = (slopes[..., :-1] * np.diff(starts**2) / 2).T
        stored = np.concatenate([0 * steps[:1], np.cumsum(steps, axis=0)])
        terms = stored - (slopes * starts**2 / 2).T, (slopes * starts).T - self.deflections[:-1]
        return np.ascontiguousarray(terms[0]), np.ascontiguousarray(terms[1])
