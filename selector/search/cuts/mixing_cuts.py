"""Cuts for layouts that mix grades, where one grade's batch takes load from the others or sheds it on them.

They are the cuts by virtual work, for every support and for each grade in turn set apart from the rest. A
layout that fails so has countless like it in other grades, so these are made without waiting for each.
"""

from functools import partial

import numpy as np

from selector.mechanics.virtual_work import VirtualWork
from selector.problem.problem import Problem
from selector.scenarios.table import Corner
from selector.search.candidates.load_ranges import LoadRanges
from selector.search.candidates.options import Options
from selector.search.cuts.cuts import Limit


class Mixing:
    """The grade that is set apart has the `corner`'s batch, and all others the opposite one."""

    def __init__(self, problem: Problem, corner: Corner) -> None:
        self._problem, self._push, level = problem, corner.shift, corner._replace(shift=0)
        own = problem.scenarios(level)
        others = own.having({each: -own.sign(each) for each in own.columns if each.by_grade})
        self._ranges = [LoadRanges(problem, each) for each in (own, others)]

    def __call__(self, options: Options) -> list[Limit]:
        """A layout that passes keeps every one of these."""
        names = np.array([build.name for build in options.builds])[options.build]
        if len(grades := np.unique(names)) == 1:
            return []
        scatter, found = self._problem.scatter, []
        points, rates = (
            [getattr(each, key)(options) for each in self._ranges] for key in ("points", "rates")
        )
        bends = np.arange(max(each.shape[2] for each in points))
        points = [each.take(bends, axis=2, mode="clip") for each in points]
        centres = self._push * np.sign(scatter.centre_gains.round(9))
        for apart in (names == grade for grade in grades):
            make = partial(
                VirtualWork, scatter.planes, options.support, np.where(apart[:, None, None], *points)
            )
            works: dict[bytes, VirtualWork] = {}
            for at in np.unique(options.support[apart]).tolist():
                if (key := (centres[at] + 0.0).tobytes()) not in works:
                    forces = self._ranges[0].scenario.forces[0]
                    works[key] = make(
                        np.where(apart, *rates), forces + forces[0] * centres[at] @ scatter.moments
                    )
                found.append(Limit(*works[key].limit(at, self._push)))
        return found
