"""Cuts for layouts whose settled loads break a rule, by virtual work.

In a passing layout each load F lies in a range that its own pad allows, the deflections d lie in a plane, and
the loads balance. So Σ y·d = 0 for any forces y that balance each other, and Σ t·F is known for any plane t.
Their difference, with each term at its least over the pad's range, cannot be above what is known. Taking t as
the machine's motion under a push on one support makes that bound tight for that support's load.

This holds of the machine at nominal figures, and in every scenario of the tolerances.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints, distinct
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.scenarios.tolerances import SHIFT
from selector.search.candidates.load_ranges import LoadRanges
from selector.search.candidates.options import Options, Remembered, least_by
from selector.search.cuts.cuts import Cut, Limit
from selector.search.spatial.planes import Plane, fitted_plane, settled_plane
from selector.search.tuning import TUNING

_ROUNDING = 1e-8


def failures(layout: Assessment) -> Floats:
    """For each of the layout's `rows` and each support: how far it fails there, or 0 if it passes."""
    failing = np.zeros(layout.rows.loads.shape)
    for measure, at in layout.measures:
        if at is not None and not measure.all_passed:
            rows = slice(None) if np.ndim(measure.passed) == 2 else slice(1)
            short = np.where(measure.passed, 0, np.maximum(-measure.margin, _ROUNDING))
            failing[rows, at] = np.maximum(failing[rows, at], short)
    return failing


class Settling:
    """What one search has learnt from layouts that failed when settled."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._ranges = problem, LoadRanges(problem)
        self._typical = Remembered(partial(_VirtualWork, self._ranges))
        self._shared: dict[tuple[object, ...], tuple[LoadRanges, Cut]] = {}  # the latest to fail comes last
        #: Whether a layout has failed from its settled loads at nominal figures.
        self.uneven = self._unbalanced = False
        self._plane_fit = problem.scatter.plane_fit
        # With a `balance` of 100 % a foot may lift off its pad, and then leaves the pad's curve.
        self._applies = problem.limits.balance <= 0.999 and not problem.bumper
        self._applies &= len(problem.planes) > problem.planes.shape[1]

    @property
    def learnt(self) -> bool:
        return self.uneven or bool(self._shared)

    def foreseen(self, options: Options) -> list[Limit]:
        """For every cell: a way in which one layout has failed is one in which others will."""
        if self._plane_fit is None and self.uneven and len(self._problem.feet) <= TUNING.many_supports:
            work, supports = self._typical(options), range(len(self._problem.feet))
            return [each for at in supports for push in (-1, 1) for each in work.limit(at, push)]
        return []

    def shared(self) -> list[Cut]:
        """For every cell too: a cut for each scenario in which a layout has lately failed."""
        return [cut for _, cut in self._latest]

    @property
    def _latest(self) -> list[tuple[LoadRanges, Cut]]:
        return list(self._shared.values())[::-1][: TUNING.shared_cuts]

    def may_rest(self, options: Options, layouts: Ints) -> Bools:
        """Whether each row of options may pass: on its planes, and in the scenarios of the `shared` cuts."""
        fitted = self.plane(options)
        able = settled_plane(self._ranges, options).admits(layouts) & (not fitted or fitted.admits(layouts))
        for ranges, _ in self._latest:
            if able.any():
                able[able] = ranges.hold(options, layouts[able])
        return able

    def plane(self, options: Options) -> Plane | None:
        """For every cell too, where the layout is held to a fitted plane."""
        if self._plane_fit is None or not self.uneven:
            return None
        return fitted_plane(self._ranges, options, self._plane_fit)

    def tightest_plane(self, options: Options) -> Plane:
        """The fitted plane holds each pad a little tighter, but knows nothing of `balance`."""
        if self._plane_fit is None or self._unbalanced:
            return settled_plane(self._ranges, options)
        return fitted_plane(self._ranges, options, self._plane_fit)

    def cuts(self, failed: Assessment) -> Iterator[Cut]:
        """For the layout's own cell, and tight for the layout."""
        if not self._applies:
            return
        failing, off = failures(failed), failed.settled / self._problem.shares - 1
        corners = len(failed.corners.own) if failed.corners else 0
        nominal, as_built = np.split(failing, [len(failing) - corners])
        self._unbalanced |= not failed.passes("balance")
        if nominal.any():
            first, self.uneven = not self.uneven, True
            if first and self._plane_fit is not None:  # the fitted plane comes in now, and says more
                return
            rates = failed.gather([each.tangent_rate for each in failed.at_settled])
            work = Remembered(partial(_VirtualWork, self._ranges, rates=rates))
            for at in _worst(np.abs(off) * nominal.any(axis=0), TUNING.nominal_cuts):
                yield partial(
                    lambda at, push, options: work(options).limit(at, push), at, int(np.sign(off[at]))
                )
            if self._plane_fit is not None:
                return
        for at in _worst(as_built.max(axis=0, initial=0), TUNING.as_built_cuts):
            yield self._in_scenario(failed, int(as_built[:, at].argmax()), at)

    def _in_scenario(self, failed: Assessment, corner: int, support: int) -> Cut:
        assert failed.corners
        row = corner * len(failed.choices) + support
        scenario, loads = failed.corners.scenarios[row : row + 1], failed.corners.loads[row]
        push = int(failed.rows.scenarios.sign(SHIFT)[corner - len(failed.corners.own)])
        ranges = LoadRanges(self._problem, scenario)
        state = [scenario.apply(each, loads[None, each.at]) for each in failed.isolators]
        rates = failed.gather([each.tangent_rate[0] for each in state])

        grades = {each.build.name for each in failed.isolators}

        def cut(rates: Floats | None, options: Options) -> list[Limit]:
            if not grades <= {options.builds[build].name for build in distinct(options.build)}:
                return [Limit(np.zeros(len(options)), 0.0)]  # the scenario says little of other grades
            return _VirtualWork(ranges, options, rates).limit(support, push, closely=True)

        stiffnesses = {e.build.name: scenario.stiffness(e.build.name, e.law)[0] for e in failed.isolators}
        key = (
            support,
            push,
            scenario.heavier[0],
            *sorted(stiffnesses.items()),
        )
        self._shared[key] = self._shared.pop(key, (ranges, partial(cut, None)))
        return partial(cut, rates)


def _worst(scores: Floats, most: int) -> list[int]:
    return [at for at in np.argsort(-scores, kind="stable")[:most].tolist() if scores[at] > 0]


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


class _VirtualWork:
    """Tight for pads with these tangent `rates`: by default, the mean of each support's options.

    A pad *lacks* the force that a spring of that rate would have at its deflection. The plane's depth at each
    support is then a known figure plus a weighted sum of what the pads lack.
    """

    def __init__(self, ranges: LoadRanges, options: Options, rates: Floats | None = None) -> None:
        planes, self._at = ranges.problem.planes, options.support
        if rates is None:
            rates = np.bincount(self._at, options.by_build(partial(_rates, ranges))) / np.bincount(self._at)
        motions = planes @ np.linalg.inv(planes.T * rates @ planes)
        self._weights, self._known = motions @ planes.T, motions @ ranges.scenario.forces[0]
        self._rates, self._curves = rates[self._at, None], _Curves(*ranges.points(options).transpose(1, 0, 2))
        # The rules alone may allow no load at all, which would leave a cut weak. The plane allows less.
        for _ in range(TUNING.narrowings):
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

    def limit(self, support: int, push: int, closely: bool = False) -> list[Limit]:
        """Against too much load on a support (`push` 1), or too little (-1).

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
            for _ in range(2):
                curves = curves.between(
                    self._depths(curves, *pinned) + np.sort(np.outer(near, ratios[self._at]), 0)
                )
        work = (push * weights[self._at, None] * self._lacking(curves)).min(axis=1)
        work[own] -= ends
        sink = np.abs(self._known).mean()
        return [Limit(work / sink, _ROUNDING - push * self._known[support] / sink)]


def _rates(ranges: LoadRanges, options: Options) -> Floats:
    return np.asarray(ranges.scenario.apply(options.isolators(ranges.problem)).tangent_rate[0])
