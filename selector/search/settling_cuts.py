"""Cuts for layouts whose settled loads break a rule, by virtual work.

In a passing layout each load F lies in a range that its own pad allows, the deflections d lie in a plane, and
the loads balance. So Σ y·d = 0 for any forces y that balance each other, and Σ t·(F − share) = 0 for any
plane t. Their difference, with each term at its least over the pad's range, cannot be above 0. Taking t as
the machine's motion under a push on the failing support makes that bound tight for the layout that failed.
"""

from collections.abc import Iterator

import numpy as np

from selector.arrays import Bools, Floats, Values
from selector.measure import ROUNDING
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.assessment import Assessment
from selector.search.cuts import Cut, Limit
from selector.search.options import Options

_MOST_CUTS = 12
_SAMPLES = 16
_ZOOMS = 3
_LEAST_LOAD = 1e-9


def failing_supports(assessment: Assessment) -> Bools:
    failing = np.zeros(len(assessment.choices), dtype=bool)
    for measure, at in assessment.measures:
        if at is not None and not np.all(measure.passed):
            failing[at] |= ~np.atleast_2d(measure.passed & np.ones(len(at), dtype=bool)).all(axis=0)
    return failing


def _passes(problem: Problem, options: Options, factors: Floats) -> Bools:
    """Resonance and toppling are left out: a load can fail them between two that pass."""
    pads, passed = options.under(problem, factors), np.ones(factors.shape, dtype=bool)
    for rule in pad.LOAD_RULES:
        for measure in rule(problem, pads, options.support):
            if measure.rule not in ("resonance", "stability"):
                passed &= measure.passed
    return passed


def _load_range(problem: Problem, options: Options) -> Floats:
    """For options of one build, factors on the share beyond which a settled load is sure to fail."""
    reach, rows = problem.limits.balance + 2 * ROUNDING, np.arange(len(options))
    ends = []
    for known, end in (
        (problem.load_factors.min(), max(1 - reach, _LEAST_LOAD)),
        (problem.load_factors.max(), 1 + reach),
    ):
        inner, outer = np.full(len(options), known), np.full(len(options), end)
        for _ in range(_ZOOMS if reach > problem.limits.load_margin else 0):
            factors = np.linspace(inner, outer, _SAMPLES + 1)
            passed = _passes(problem, options, factors)
            passed[0] = True
            last = _SAMPLES - np.argmax(passed[::-1], axis=0)
            inner, outer = factors[last, rows], factors[np.minimum(last + 1, _SAMPLES), rows]
        ends.append(outer)
    return np.column_stack(ends)


class _Corners:
    """Each option's load and deflection at the ends of its range and the bends of its curve between them."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._last: tuple[Options, Floats] | None = None

    def __call__(self, options: Options) -> Floats:
        if self._last is None or self._last[0] is not options:
            widest = max(len(build.law(self._problem.on_wall).curve.stresses) for build in options.builds)
            self._last = options, options.by_build(lambda same: self._of_build(same, widest))
        return self._last[1]

    def _of_build(self, options: Options, width: int) -> Values:
        pads, ends = options.under(self._problem), _load_range(self._problem, options)
        curve = pads.law.curve
        bends = (
            np.pad(curve.stresses, (0, width - len(curve.stresses)), mode="edge") / pads.effective[:, None]
        )
        factors = np.clip(bends, ends[:, :1], ends[:, 1:])
        return np.stack(
            [(factors - 1) * pads.load[:, None], curve.deflection(factors * pads.effective[:, None])], 1
        )


def settling_cuts(assessment: Assessment, earlier: list[Cut]) -> Iterator[Cut]:
    problem = assessment.problem
    planes, off = problem.planes, assessment.settled / problem.shares - 1
    failing = np.flatnonzero(failing_supports(assessment))
    # With a `balance` of 100 % a foot may lift off its pad, and then leaves the pad's curve.
    if problem.limits.balance > 0.999 or problem.bumper or len(planes) == planes.shape[1]:
        return
    rates = assessment.gather(
        [p.area * p.stiffening / p.law.curve.compliance(p.effective) for p in assessment.at_settled]
    )
    flexibility = planes @ np.linalg.solve(planes.T * rates @ planes, planes.T)
    corners = next((cut.corners for cut in earlier if isinstance(cut, _VirtualWork)), _Corners(problem))
    scale = assessment.gather([pads.deflection for pads in assessment.at_shares]).mean()
    for support in failing[np.argsort(-np.abs(off[failing]), kind="stable")][:_MOST_CUTS]:
        plane = flexibility[support] * np.sign(off[support]) / scale
        forces = rates * plane
        forces[support] -= np.sign(off[support]) / scale
        yield _VirtualWork(corners, plane, forces)


class _VirtualWork:
    def __init__(self, corners: _Corners, plane: Floats, forces: Floats) -> None:
        self.corners, self._plane, self._forces = corners, plane, forces

    def __call__(self, options: Options) -> list[Limit]:
        extra, deflection = self.corners(options).transpose(1, 0, 2)
        work = self._forces[options.support, None] * deflection - self._plane[options.support, None] * extra
        return [Limit(work.min(axis=1), 1e-8)]
