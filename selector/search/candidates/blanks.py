"""The plan sizes that the search tries, and those of them that fit each foot."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct
from selector.mechanics.measure import all_pass
from selector.problem.pads import Foot
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.book import rules_of
from selector.rules.fit import least_need
from selector.search.candidates.screen import SLACK
from selector.search.tuning import TUNING
from selector.supply.builds import face
from selector.supply.catalog import standard_sizes
from selector.supply.sizes import standard_sides

_MOST_FEET_KEPT = 8


def trim_step_of(problem: Problem) -> float:
    """The finest step that a pad is cut to."""
    return float(problem.job.search.trim_step or getattr(standard_sizes(), problem.units).trim_step)


@dataclass(frozen=True)
class Fitting:
    """Sizes and counts that fit one foot, by rising loaded area. `size` indexes the Blanks.

    `depth` is one pad's area over its free edge.
    """

    size: Ints
    count: Ints
    area: Floats
    depth: Floats

    def __getitem__(self, rows: Ints | slice) -> "Fitting":
        return Fitting(self.size[rows], self.count[rows], self.area[rows], self.depth[rows])

    @staticmethod
    def end_to_end(some: Collection["Fitting"]) -> "Fitting":
        columns = zip(*((each.size, each.count, each.area, each.depth) for each in some), strict=True)
        return next(iter(some)) if len(some) == 1 else Fitting(*map(np.concatenate, columns))


class Blanks:
    """Every pair of sides, as a rectangle or, where the two are equal, as the blank of a disc."""

    def __init__(self, problem: Problem, longest_sheet: float) -> None:
        self._problem = problem
        own = {side for foot in problem.feet for side in (foot.length, foot.width)}
        longest = min(max(max(foot.space) for foot in problem.feet), longest_sheet)
        sides = standard_sides(
            getattr(standard_sizes(), problem.units), problem.job.search.cut_step, own, longest
        )
        self.discs = np.array([foot.round or problem.on_wall for foot in problem.feet])
        widest = max(min(foot.space) for foot in problem.feet) * (1 + 1e-6)
        widths = np.minimum(np.arange(1, len(sides) + 1), sides.searchsorted(widest))  # for each length
        self.complete = bool(self.discs.all() or widths.sum() <= TUNING.most_sizes)
        if not self.complete:
            kept = np.searchsorted(sides, np.geomspace(sides[0], sides[-1], int(TUNING.most_sizes**0.5)))
            sides = distinct(sides[np.minimum(kept, len(sides) - 1)])
        pairs = (
            [slice(None)] * 2
            if self.discs.all()
            else np.tril_indices(len(sides), m=int(sides.searchsorted(widest)))
        )
        self.long, self.short = (sides[index] for index in pairs)
        self._known: dict[Foot, Fitting] = {}

    def fitting(
        self, support: int, height: float, stable_only: bool = True, areas: tuple[float, float] = (0, np.inf)
    ) -> Fitting:
        """Those whose loaded area is within `areas`. With `stable_only`, just those of a passing shape."""
        problem, foot, disc = self._problem, self._problem.feet[support], bool(self.discs[support])
        singles, counts = self._singles(foot, disc), int(pad.most_pads(problem, foot.hole))
        (least, most), found = areas, []
        first, last = singles.area.searchsorted([least / counts / SLACK, most * SLACK])
        singles = singles[first:last]
        if stable_only:
            sides = self.long[singles.size], self.short[singles.size]
            singles = singles[all_pass(rules_of(problem).on_shape(height, support, *sides)).nonzero()[0]]
        for count in range(1, counts + 1):
            whole = singles.area * count
            rows = np.arange(whole.searchsorted(least), whole.searchsorted(most, side="right"))
            if len(rows):
                size = singles.size[rows]
                need = least_need(foot, self.long[size], self.short[size], disc, count, height)
                rows = rows[pad.space(need).passed]
            found.append(
                Fitting(singles.size[rows], np.full(len(rows), count), whole[rows], singles.depth[rows])
            )
        every = Fitting.end_to_end(found)
        return every[np.lexsort((every.size, every.count, every.area))]

    def _singles(self, foot: Foot, disc: bool) -> Fitting:
        """One pad of each size that the foot's space and its hole allow."""
        if foot not in self._known:
            space = foot.space
            able = (self.long <= max(space) * (1 + 1e-6)) & (self.short <= min(space) * (1 + 1e-6))
            if disc:
                able &= self.long == self.short
            if foot.hole:
                able &= pad.bolt_hole(foot.hole, self.short).passed
            size = able.nonzero()[0]
            area, edge = face(self.long[size], self.short[size], disc, foot.hole)
            depth = area / (edge - foot.joints * self.short[size])
            if len(self._known) >= _MOST_FEET_KEPT:
                self._known.clear()
            self._known[foot] = Fitting(size, np.ones_like(size), area, depth)[area.argsort()]
        return self._known[foot]
