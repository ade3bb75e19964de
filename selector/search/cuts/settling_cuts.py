"""Cuts for layouts whose settled loads break a rule, at nominal figures or in a scenario."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from selector.mechanics.arrays import Floats
from selector.mechanics.virtual_work import VirtualWork
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.machine import most_tilt, slopes, tilt_of
from selector.scenarios.table import Corner
from selector.scenarios.tolerances import BATCH, CUT, SHIFT, WEIGHT
from selector.search.candidates.load_ranges import LoadRanges
from selector.search.candidates.options import Options, Remembered
from selector.search.cuts.cuts import Cut, Limit
from selector.search.cuts.mixing_cuts import Mixing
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
        self._shared: dict[tuple[object, ...], Cut] = {}  # the latest to fail comes last
        #: Cuts for every cell, by each corner in which grades from unlike batches have failed.
        self.mixing: dict[Corner, Mixing] = {}
        #: Whether a layout has failed from its settled loads at nominal figures.
        self.uneven = self._unbalanced = False
        self._plane_fit = problem.scatter.plane_fit
        # With a `balance` of 100 % a foot may lift off its pad, and then leaves the pad's curve.
        self._stays_down = problem.limits.balance <= 0.999 and not problem.bumper
        self._applies = self._stays_down and len(problem.planes) > problem.planes.shape[1]

    @property
    def learnt(self) -> bool:
        return self.uneven or bool(self._shared)

    def shared(self) -> list[Cut]:
        """For every cell too: a cut for each scenario in which a layout has lately failed."""
        return list(self._shared.values())[::-1][: TUNING.shared_cuts]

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
        most = most_tilt(self._problem)
        if most and self._stays_down and not (failed.levelled or failed.passes("level")):
            yield self._against_tilt(failed, most)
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
            work = Remembered(partial(_work, self._ranges, rates))
            for at in _worst(np.abs(off) * nominal.any(axis=0), TUNING.nominal_cuts):
                yield partial(lambda at, each: [Limit(*work(each).limit(at, int(np.sign(off[at]))))], at)
            if self._plane_fit is not None:
                return
        for at in _worst(as_built.max(axis=0, initial=0), TUNING.as_built_cuts):
            yield self._in_scenario(failed, int(as_built[:, at].argmax()), at)

    def _against_tilt(self, failed: Assessment, most: float) -> Cut:
        """The slope along the way that this layout tilts is no more than the whole tilt."""
        tilt, rates = tilt_of(failed), failed.gather([each.tangent_rate for each in failed.at_settled])
        weights = tilt / max(float(np.linalg.norm(tilt)), 1e-300) @ slopes(self._problem)
        return lambda options: [Limit(*_work(self._ranges, rates, options).at_most(weights, most))]

    def _in_scenario(self, failed: Assessment, corner: int, support: int) -> Cut:
        assert failed.corners
        row = corner * len(failed.choices) + support
        scenario, loads = failed.corners.scenarios[row : row + 1], failed.corners.loads[row]
        push = int(failed.rows.scenarios.sign(SHIFT)[corner - len(failed.corners.own)])
        ranges = LoadRanges(self._problem, scenario)
        state = [scenario.apply(each, loads[None, each.at]) for each in failed.isolators]
        rates = failed.gather([each.tangent_rate[0] for each in state])

        def cut(rates: Floats | None, options: Options) -> list[Limit]:
            return [Limit(*_work(ranges, rates, options).limit(support, push, closely=True))]

        signs = scenario.columns[BATCH]
        if len({int(each[0]) for each in signs.values()}) > 1:
            size = np.sign(scenario.sign(CUT, at=np.array([support])).item())
            batch = signs[failed.choices[support].build.name][0]
            if (sort := Corner(*map(int, (scenario.sign(WEIGHT)[0], push, size, batch)))) not in self.mixing:
                self.mixing[sort] = Mixing(self._problem, sort)
        stiffnesses = {e.build.name: scenario.stiffness(e.build.name, e.law)[0] for e in failed.isolators}
        key = support, push, scenario.heavier[0], *sorted(stiffnesses.items())
        self._shared[key] = self._shared.pop(key, partial(cut, None))
        return partial(cut, rates)


def _worst(scores: Floats, most: int) -> list[int]:
    return [at for at in np.argsort(-scores, kind="stable")[:most].tolist() if scores[at] > 0]


def _work(ranges: LoadRanges, rates: Floats | None, options: Options) -> VirtualWork:
    """Tight for a layout whose supports have these tangent rates, or else for a typical one."""
    each = ranges.rates(options) if rates is None else rates[options.support]
    return VirtualWork(
        ranges.problem.planes, options.support, ranges.points(options), each, ranges.scenario.forces[0]
    )
