"""The screen: drops the builds that fail at every size, all of a grade's heights at once.

It rests on the bounds that the rules and the laws declare, and drops no pad that passes.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.measure import ROUNDING, all_pass
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.book import rules_of
from selector.rules.bounds import Bounds
from selector.search.candidates.ladders import Ladder, ladder_for
from selector.supply.builds import Build

SLACK = 1 + 4 * ROUNDING
SLIVER = 1e-7  # m²


@dataclass(frozen=True)
class Screened:
    """Builds of one grade, with the least loaded area of each (row) under each support. Infinite if none."""

    ladder: Ladder
    area: Floats

    def __getitem__(self, rows: Ints | slice) -> "Screened":
        return Screened(self.ladder[rows], self.area[rows])


class Screen:
    """An area is that of all the pads under a support. Arrays run over builds, and then supports."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.bounds = problem, Bounds(problem)
        spaces = np.array([foot.space for foot in problem.feet]) * SLACK
        self.spaces, self._longest, self._widest = spaces.prod(axis=1), spaces.max(axis=1), spaces.min(axis=1)
        lightest, heaviest = problem.scatter.load_ends
        self.heaviest, self.lightening = problem.shares * heaviest * (not problem.bumper), lightest / heaviest
        self._most_pads, self._every = pad.most_pads(problem, problem.holes), np.arange(len(spaces))
        self.tallest = float(spaces.min() / max(problem.limits.stability_ratio, 1e-9))
        self._isolation_margins: dict[Build, float] = {}

    def screened(self, names: Sequence[str]) -> Iterator[Screened]:
        """Leaves out builds that are sure to fail under every support, or whose height fails under one."""
        book = rules_of(self.problem)
        by_build = any(not rule.by_grade for rule in book.on["build"])
        for ladder in filter(None, (ladder_for(self.problem, name) for name in names)):
            area, law = self.static_area(first := ladder.builds[0]), ladder.law
            if (area > self.spaces).all() or not all_pass(book.on_build(first, by_grade=True)):
                continue
            shape, natural = self._softest(ladder)
            is_stable = (self.bounds.short_side(ladder.height) <= self._widest).all(axis=1, keepdims=True)
            able = (area <= self.spaces) & is_stable & (shape <= law.squattest)
            able &= all_pass(self.bounds.isolation(law, natural, self._every))
            rows = able.any(axis=1).nonzero()[0]
            if len(rows) and by_build:
                rows = rows[[all_pass(book.on_build(ladder.builds[row], by_grade=False)) for row in rows]]
            if len(rows):
                yield Screened(ladder[rows], np.where(able[rows], area, np.inf))

    def promising(self, names: Sequence[str]) -> Iterator[Build]:
        return (build for each in self.screened(names) for build in each.ladder.builds)

    def static_area(self, build: Build) -> Floats:
        """The least loaded area that each support's static load allows."""
        return self.heaviest / self._ceiling(self.problem.law_of(build))

    def _ceiling(self, law: AnyLaw) -> float:
        return min(law.stress_ceiling, self.bounds.stress) * SLACK

    def least_shape(self, ladder: Ladder, area: Values, laxest: bool = False) -> Floats:
        """The least shape factor: that of the most pads, each drawn out as long as it may be.

        It rises with the area. The `laxest` holds under every support, and then `area` may have any columns.
        """
        hole, side, aspect = (
            self.problem.holes,
            self.bounds.short_side(ladder.height),
            self.bounds.aspect(ladder.height),
        )
        pads, longest, plain = self._most_pads, self._longest, hole == 0
        web = self.bounds.web(ladder.height).max(axis=1, keepdims=True) if hole.any() else 0.0
        if laxest:
            side, aspect = side.min(axis=1, keepdims=True), aspect.max(axis=-1, keepdims=True)
            pads, longest, plain, hole = pads.max(), longest.max(), plain.any(), hole.max()
        each = area / pads
        short = np.maximum(np.maximum(each / longest, (each / aspect) ** 0.5), np.maximum(side / SLACK, 1e-9))
        long = np.maximum(each / short, short)
        depth = long * short / (2 * (long + short))  # area over free edge
        if hole.any():  # beside a hole, no pad has less than a ring of its width
            ring = np.maximum(short - hole, 2 * web) / 4
            depth = np.minimum(np.where(plain, depth, np.inf), np.where(hole > 0, ring, np.inf))
        return np.asarray(depth / (ladder.layer * SLACK**2))

    def _softest(self, ladder: Ladder) -> tuple[Values, Floats]:
        """The least shape factor of a pad that bears its load, and so its lowest natural frequency."""
        law, ceiling = ladder.law, self._ceiling(ladder.law)
        shape = self.least_shape(ladder, self.heaviest / ceiling) if law.shaped else 0.0
        return shape, self.lowest_frequency(law, ceiling / law.stiffening(shape), self.lightening)

    def lowest_frequency(self, law: AnyLaw, effective: Values, lightening: Values) -> Floats:
        """One that a pad's stiffest scenario reaches, if its heaviest has at most this effective stress."""
        if not self.bounds.on_isolation:
            return np.zeros(())
        stiffest = self.problem.scatter.stiffest(law)
        return np.asarray(law.lowest_when_stiffer(effective, lightening, stiffest) / SLACK)

    def best_isolation_margin(self, build: Build) -> float:
        """A margin on isolation that no sound pad of the build exceeds under the heaviest support."""
        if build not in self._isolation_margins and (ladder := ladder_for(self.problem, build.name)):
            natural = self._softest(ladder)[1]
            margins = np.full((len(ladder.builds), len(self.spaces)), np.inf)
            for measure in self.bounds.isolation(ladder.law, natural, self._every):
                if measure.rule == "transmissibility":
                    margins = np.minimum(margins, measure.margin)
            hardest = margins[:, self.problem.shares.argmax()].tolist()
            self._isolation_margins.update(zip(ladder.builds, hardest, strict=True))
        return self._isolation_margins[build]
