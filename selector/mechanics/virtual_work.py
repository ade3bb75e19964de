"""Limits on the settled loads, by virtual work.

In a passing layout each load F lies in a range that its own pad allows, the deflections d lie in a plane, and
the loads balance. So Σ y·d = 0 for any forces y that balance each other, and Σ t·F is known for any plane t.
Their difference, with each term at its least over the pad's range, cannot be above what is known. Taking t as
the machine's motion under a push on one support makes that bound tight for that support's load.

This holds of the machine at nominal figures, and in every scenario of the tolerances.
"""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Ints, least_by

_ROUNDING = 1e-8
_NARROWINGS = 2  # a third gains too little


class _Curves(NamedTuple):
    """Points along each option's (row) curve, from one end of its range to the other."""

    loads: Floats
    deflections: Floats

    def between(self, ends: Floats) -> "_Curves":
        """Cut down to two deflections for each option. A range that misses them keeps its nearer end."""
        loads, deflections, ends = *self, ends[..., None]
        parts = ((ends - deflections[:, :-1]) / np.maximum(np.diff(deflections), 1e-300)).clip(0, 1)
        loads = loads.clip(*(loads[:, :1] + (parts * np.diff(loads)).sum(axis=2, keepdims=True)))
        return _Curves(loads, deflections.clip(*ends.clip(deflections[:, :1], deflections[:, -1:])))


class VirtualWork:
    """For options under the supports `at`. It is tight for pads with the mean of each support's `rates`.

    A pad *lacks* the force that a spring of that rate would have at its deflection. The plane's depth at each
    support is then a known figure plus a weighted sum of what the pads lack.
    """

    def __init__(self, planes: Floats, at: Ints, points: Floats, rates: Floats, forces: Floats) -> None:
        rates = np.bincount(at, rates) / np.bincount(at)
        motions = planes @ np.linalg.inv(planes.T * rates @ planes)
        self._at, self._weights, self._known = at, motions @ planes.T, motions @ forces
        self._rates, self._curves = rates[at, None], _Curves(*points.transpose(1, 0, 2))
        # The rules alone may allow no load at all, which would leave a cut weak. The plane allows less.
        for _ in range(_NARROWINGS):
            self._curves = self._curves.between(self._depths(self._curves, self._weights, self._known))

    def _lacking(self, curves: _Curves) -> Floats:
        return self._rates * curves.deflections - curves.loads

    def _depths(self, curves: _Curves, weights: Floats, known: Floats) -> Floats:
        """The least and the most that such a sum can be at each option's support."""
        lacking = self._lacking(curves)
        least, most = (way * least_by(self._at, (way * lacking).min(axis=1), len(known)) for way in (1, -1))
        middle, half = known + weights @ (least + most) / 2, np.abs(weights) @ (most - least) / 2
        half += _ROUNDING * np.abs(self._known).max()
        return np.array([middle - half, middle + half])[:, self._at]

    def at_most(self, weights: Floats, most: float) -> tuple[Floats, float]:
        """As `limit`, but it guards a weighted sum of the supports' depths, such as a slope."""
        work = ((weights @ self._weights)[self._at, None] * self._lacking(self._curves)).min(axis=1)
        return work / most, 1 + 1e-6 - float(weights @ self._known) / most

    def limit(self, support: int, push: int, closely: bool = False) -> tuple[Floats, float]:
        """A weight for each option, and the most that those of a passing layout add up to.

        It guards against too much load on a support (`push` 1), or too little (-1).

        With `closely`, the ranges are first cut down to the planes on which that support is near the end of
        its range. A layout that is further from it has room for all that this can add to the sum.
        """
        own, curves, weights = self._at == support, self._curves, self._weights[support]
        ends = push * curves.deflections[own, -1 if push > 0 else 0]
        if closely:
            doubt = np.abs(weights[self._at]) * np.ptp(self._lacking(curves), axis=1)
            near = push * np.array([ends.min() + least_by(self._at, -doubt, len(weights)).sum(), ends.max()])
            ratios = weights / weights[support]
            pinned = self._weights - np.outer(ratios, weights), self._known - ratios * self._known[support]
            for _ in range(_NARROWINGS):
                curves = curves.between(
                    self._depths(curves, *pinned) + np.sort(np.outer(near, ratios[self._at]), 0)
                )
        work = (push * weights[self._at, None] * self._lacking(curves)).min(axis=1)
        work[own] -= ends
        sink = np.abs(self._known).mean()
        return work / sink, _ROUNDING - push * self._known[support] / sink
