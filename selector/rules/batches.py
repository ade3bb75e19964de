"""A layout's supports, gathered by build so that each rule runs once over all of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints
from selector.problem.cases import Cases
from selector.problem.pads import Choice
from selector.problem.problem import Problem
from selector.supply.builds import Build

_SIZES = ("long", "short", "disc", "count")


@dataclass(frozen=True)
class Batch:
    """The supports `at` that have one build, with their pads' sizes."""

    build: Build
    at: Ints
    long: Floats
    short: Floats
    disc: Bools
    count: Ints

    def under(self, problem: Problem, loads: Floats) -> Loaded:
        """`loads` has a column for each of the machine's supports."""
        return problem.loaded(
            self.build, self.at, self.long, self.short, self.disc, self.count, loads[..., self.at]
        )

    def in_cases(self, problem: Problem, cases: Cases, loads: Floats, exact: Bools | None = None) -> Loaded:
        """As `Problem.in_cases`, with `loads` as for `under`."""
        sizes = self.long, self.short, self.disc, self.count
        return problem.in_cases(self.build, self.at, *sizes, loads[..., self.at], cases, exact)


def batches_of(choices: Sequence[Choice]) -> list[Batch]:
    by_build: dict[Build, list[int]] = {}
    for index, choice in enumerate(choices):
        by_build.setdefault(choice.build, []).append(index)
    return [
        Batch(build, np.array(at), *(np.array([getattr(choices[i], key) for i in at]) for key in _SIZES))
        for build, at in by_build.items()
    ]
