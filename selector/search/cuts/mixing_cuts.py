"""Cuts for layouts whose grades come from separate batches, which moves more load than a pad can bear.

Once each grade's batch is given a sign, the load that a support gains is a sum over the supports. So a cut
holds for every layout, whichever grades it has where.
"""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, distinct
from selector.rules.assessment import Assessment
from selector.search.candidates.load_ranges import LoadRanges
from selector.search.candidates.options import Options, least_by
from selector.search.cuts.cuts import Limit


class Shift(NamedTuple):
    """Load moved on to a support (`push` 1) or off it (-1), when the grades that are `apart` have batches of
    one `sign`, and all others of the opposite.
    """

    support: int
    push: int
    apart: frozenset[str]
    sign: int

    def for_each_grade(self, options: Options) -> list["Shift"]:
        """The same with each grade that the support could have set apart, as the next layout would try."""
        builds = distinct(options.build[options.support == self.support])
        return [self._replace(apart=frozenset([options.builds[build].name])) for build in builds]

    def against(self, ranges: LoadRanges, options: Options) -> tuple[Floats, Floats]:
        """What each option adds to the logarithm of the shift; and how much of it, with any that settling
        adds, each of the support's own options has room for.
        """
        problem, cases = ranges.problem, ranges.cases
        signs = np.array([1 if build.name in self.apart else -1 for build in options.builds]) * self.sign
        logs = np.log([problem.scatter.stiffness(build.law(problem.on_wall)) for build in options.builds])
        adds = self.push * problem.scatter.batch_gains[self.support, options.support]
        adds = adds * (signs * logs)[options.build]
        own = options.support == self.support
        felt = (cases.push == self.push) & (cases.batch * signs[options.build[own], None] >= 0)
        with np.errstate(divide="ignore"):
            room = np.where(felt, self.push * np.log(ranges.ends(options)[own]), np.inf).min(axis=1)
        ample = (
            np.abs(np.log(ranges.balanced)).max() - least_by(options.support, -adds, len(problem.feet)).sum()
        )
        return adds, np.minimum(room, ample)


def shift_in(layout: Assessment, support: int, row: int) -> Shift:
    """The one that the layout is judged at, in a row of its cases."""
    push, batch = int(layout.cases.push[row]), int(layout.cases.batch[row])
    names = np.array([choice.build.name for choice in layout.choices])
    gains = layout.problem.scatter.batch_gains[support]
    signs = {name: push if gains[names == name].sum() >= 0 else -push for name in set(names.tolist())}
    own = signs[names[support]] = batch or signs[names[support]]
    return Shift(support, push, frozenset(name for name, sign in signs.items() if sign == own), own)


def mixing_limit(shift: Shift, ranges: LoadRanges, options: Options) -> list[Limit]:
    """From the support's share, its pad must have room for the shift."""
    weights, room = shift.against(ranges, options)
    weights[options.support == shift.support] -= room
    return [Limit(weights, 1e-9)]
