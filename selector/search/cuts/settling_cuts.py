"""Cuts for layouts whose settled loads break a rule, by virtual work.

In a passing layout each load F lies in a range that its own pad allows, the deflections d lie in a plane, and
the loads balance. So Σ y·d = 0 for any forces y that balance each other, and Σ t·F is known for any plane t.
Their difference, with each term at its least over the pad's range, cannot be above what is known. Taking t as
the machine's motion under a push on one support makes that bound tight for that support's load.

This holds of the machine at nominal figures, and of each build of it inside the tolerances.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.corners import tangent_rates
from selector.search.candidates.load_ranges import Built, BuiltRanges, LoadRanges
from selector.search.candidates.options import Options, Remembered
from selector.search.cuts.cuts import Cut, Limit
from selector.search.cuts.mixing_cuts import Shift, mixing_limit, shift_in
from selector.search.spatial.planes import Plane, fitted_plane, settled_plane

_MOST_CUTS = 12
_MOST_BUILDS = 2
_MOST_SUPPORTS_FORESEEN = 24
_ROUNDING = 1e-8


def failures(assessment: Assessment) -> Bools:
    """For each of the assessment's cases (row), the supports that fail in it."""
    failing = np.zeros((len(assessment.cases), len(assessment.choices)), dtype=bool)
    for measure, at in assessment.measures:
        if at is not None and not np.all(measure.passed):
            rows = slice(None) if np.ndim(measure.passed) == 2 else slice(1)
            failing[rows, at] |= ~np.asarray(measure.passed)
    return failing


class Settling:
    """What one search has learnt from layouts that failed when settled."""

    def __init__(self, problem: Problem) -> None:
        self._problem, self._ranges = problem, LoadRanges(problem)
        self._of_build = cache(partial(BuiltRanges, problem))  # layouts tend to fail in the same builds
        self._typical = Remembered(self._typical_work)
        self._shifts: dict[Shift, Cut] = {}  # those seen, each with its cut by virtual work
        self._mixing: dict[Shift, Cut] = {}
        self.uneven = self._unbalanced = False
        self._plane_fit = problem.scatter.plane_fit if problem.as_built else None
        # With a `balance` of 100 % a foot may lift off its pad, and then leaves the pad's curve.
        self._applies = problem.limits.balance <= 0.999 and not problem.bumper
        self._applies &= len(problem.planes) > problem.planes.shape[1]

    @property
    def learnt(self) -> bool:
        return self.uneven or bool(self._shifts)

    def foreseen(self, options: Options) -> list[Limit]:
        """For every cell: a way in which one layout has failed is one in which others will."""
        if self._plane_fit is None and self.uneven and len(self._problem.feet) <= _MOST_SUPPORTS_FORESEEN:
            return self._typical(options).every_limit(options)
        return []

    def against_mixing(self, options: Options) -> Iterator[Cut]:
        """A shift keeps its cuts, so that a caller can tell those that it has seen."""
        alike = (each for shift in self._shifts for each in shift.for_each_grade(options))
        for shift in dict.fromkeys([*self._shifts, *alike]):
            yield self._mixing.setdefault(shift, partial(mixing_limit, shift, self._ranges))
            if self._applies and shift in self._shifts:
                yield self._shifts[shift]

    def may_rest(self, options: Options, layouts: Ints) -> Bools:
        """Whether each row of options may pass, both on its settled plane and on any fitted one."""
        fitted = self.plane(options)
        return settled_plane(self._ranges, options).admits(layouts) & (not fitted or fitted.admits(layouts))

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
        problem, failing = self._problem, failures(failed)
        off, alone = failed.settled / problem.shares - 1, failing & ~failed.exact[:, None]
        worst = np.argsort(-np.abs(off), kind="stable")
        supports = worst[alone[:, worst].any(axis=0)][:_MOST_CUTS].tolist()
        shifted = np.where(failed.cases.push[:, None] * failed.mixed, alone, False)
        shifts = {
            shift_in(failed, at, int(row)): None for at in supports for row in np.flatnonzero(shifted[:, at])
        }
        for shift in shifts:
            self._shifts.setdefault(shift, partial(self._typical_limit, shift))
        if not self._applies:
            return
        self._unbalanced |= not failed.passes("balance")
        if self._plane_fit is not None and not self.uneven and supports:
            self.uneven = True
            return
        if not supports:
            yield from _as_built_cuts(failed, failing[failed.exact], self._of_build)
            return
        rates = tangent_rates(failed.batches, failed.at_settled, len(off))
        work = _VirtualWork(problem, self._ranges, rates, _sink(failed), problem.shares @ problem.planes)
        yield from (partial(work.limit, shift.support, shift.push, shift) for shift in shifts)
        for support in supports:
            if alone[0, support] or not shifted[:, support].any():
                self.uneven = True
                yield partial(work.limit, support, int(np.sign(off[support])), None)

    def _typical_work(self, options: Options) -> "_VirtualWork":
        """That of a layout in which every pad is as stiff as the mean of its support's options."""
        problem = self._problem

        def figures(same: Options) -> Floats:
            pads = same.under(problem)
            rates = pads.area * pads.stiffening / pads.law.curve.compliance(pads.effective)
            return np.column_stack([rates, pads.deflection])

        rates, sinks = options.by_build(figures).T
        means = np.bincount(options.support, rates) / np.bincount(options.support)
        return _VirtualWork(problem, self._ranges, means, sinks.mean(), problem.shares @ problem.planes)

    def _typical_limit(self, shift: Shift, options: Options) -> list[Limit]:
        return self._typical(options).limit(shift.support, shift.push, shift, options)


def _sink(layout: Assessment) -> float:
    return float(layout.gather([pads.deflection for pads in layout.at_shares]).mean())


def _as_built_cuts(
    failed: Assessment, failing: Bools, of_build: Callable[[Built], BuiltRanges]
) -> Iterator[Cut]:
    problem, corners = failed.problem, failed.corners
    for support in np.flatnonzero(failing.any(axis=0))[:_MOST_BUILDS].tolist():
        assert corners
        row = int(failing[:, support].argmax())
        signs = corners.batches[row, support].tolist()
        batches = {choice.build.name: sign for choice, sign in zip(failed.choices, signs, strict=True)}
        built = Built(
            int(problem.corners.weight[row]),
            tuple(corners.sizes[row, support].tolist()),
            frozenset(batches.items()),
        )
        ranges, loads = of_build(built), corners.loads[row, support]
        state = [
            ranges.pads(b.build, b.at, b.long, b.short, b.disc, b.count, loads[b.at]) for b in failed.batches
        ]
        rates = tangent_rates(failed.batches, state, len(loads))
        work = _VirtualWork(problem, ranges, rates, _sink(failed), corners.forces[row, support])
        yield partial(work.limit, support, int(problem.corners.push[row]), None)


class _VirtualWork:
    """Tight for pads with these tangent `rates` that `sink` so far, under the machine's `forces`."""

    def __init__(
        self, problem: Problem, ranges: LoadRanges | BuiltRanges, rates: Floats, sink: float, forces: Floats
    ) -> None:
        planes = problem.planes
        motions = planes @ np.linalg.inv(planes.T * rates @ planes) / sink
        self._ranges, self._shares = ranges, problem.shares
        # A row for a push on each support.
        self._planes, self._known = motions @ planes.T, motions @ forces
        self._forces = self._planes * rates - np.eye(len(rates)) / sink

    def _work(self, supports: int | slice, options: Options) -> Floats:
        """For a push on each of the supports: that of each option, at each of its points."""
        load, deflection = self._ranges.points(options).transpose(1, 0, 2)
        forces, plane = (each[supports, options.support, None] for each in (self._forces, self._planes))
        return np.asarray(forces * deflection - plane * load)

    def every_limit(self, options: Options) -> list[Limit]:
        """Against too little load, and too much, on each support."""
        work = self._work(slice(None), options)
        return [
            Limit(push * weights, _ROUNDING - push * known)
            for *ends, known in zip(work.max(axis=2), work.min(axis=2), self._known, strict=True)
            for push, weights in zip((-1, 1), ends, strict=True)
        ]

    def limit(self, support: int, push: int, shift: Shift | None, options: Options) -> list[Limit]:
        """Against too much load on a support (`push` 1), or too little (-1)."""
        work, most = push * self._work(support, options), _ROUNDING - push * self._known[support]
        if shift is None or not isinstance(self._ranges, LoadRanges):
            return [Limit(work.min(axis=1), most)]
        # The shift and the settling must share the pad's room. What they leave over is never negative, so
        # it may be taken off the work. The result is kept concave, so its least is at a bend or an end.
        adds, room = shift.against(self._ranges, options)
        own = options.support == support
        factors = self._ranges.points(options)[own, 0] / self._shares[support]
        left = room[:, None] - (np.log(factors) if push > 0 else 1 - factors)
        rises = np.ptp(left, axis=1).sum()
        price = np.ptp(work[own], axis=1).sum() / rises if rises else 1.0
        work[own] -= price * left
        return [Limit(work.min(axis=1) + price * adds, most)]
