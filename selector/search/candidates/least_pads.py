"""Bounds on the shape factor of any pad that could stand under each support."""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.mechanics.measure import ROUNDING
from selector.problem.problem import Problem
from selector.rules import pad
from selector.search.candidates.ladders import Ladder

SLACK = 1 + 4 * ROUNDING
_SHAPES = np.geomspace(0.01, 1, 256)  # of the law's squattest
_SLIVER = 1e-7  # m²


class Plans(NamedTuple):
    """What bounds a pad's plan, with a figure for each support. An `area` is that of all its pads.

    `plain` is whether a pad may have no hole. No pad's area over its free edge is above `compact` times the
    root of its area.
    """

    problem: Problem
    most_pads: Values
    longest: Values
    side: Values
    aspect: Values
    hole: Values
    plain: Values
    compact: Values

    @classmethod
    def under(cls, problem: Problem) -> "Plans":
        side, aspect, holes = problem.installing.side, problem.installing.aspect, problem.holes
        compact = [
            np.inf if foot.joints else (4 * np.pi) ** -0.5 if foot.round or problem.on_wall else 0.25
            for foot in problem.feet
        ]
        return cls(
            problem,
            most_pads=pad.most_pads(problem, holes),
            longest=np.array([max(foot.space) for foot in problem.feet]),
            side=0 * holes if side is None else side,
            aspect=holes + np.inf if aspect is None else aspect,
            hole=holes,
            plain=holes == 0,
            compact=np.array(compact),
        )

    def laxest(self) -> "Plans":
        """With one figure that holds under every support."""
        most = (each.max() for each in (self.aspect, self.hole, self.plain, self.compact))
        return Plans(self.problem, self.most_pads.max(), self.longest.max(), self.side.min(), *most)

    def least_side(self, height: Floats) -> Floats:
        return np.maximum(self.problem.limits.stability_ratio * height, self.side) / SLACK

    def least_area(self, height: Floats) -> Floats:
        """That of the narrowest disc, less its hole."""
        return np.maximum(np.pi / 4 * (self.least_side(height) ** 2 - self.hole**2), _SLIVER)

    def least_shape(self, ladder: Ladder, area: Values) -> Floats:
        """That of the most pads, each drawn out as long as it may be. It rises with the area."""
        each = area / self.most_pads
        short = np.maximum(np.maximum(each / self.longest, (each / self.aspect) ** 0.5), 1e-9)
        short = np.maximum(short, self.least_side(ladder.height))
        long = np.maximum(each / short, short)
        depth = long * short / (2 * (long + short))  # area over edge
        if self.hole.any():  # beside a hole, no pad has less than a ring of its width
            web = self.problem.installing.web(ladder.height)
            ring = np.maximum(short - self.hole, 0 if web is None else 2 * web) / 4
            depth = np.minimum(np.where(self.plain, depth, np.inf), np.where(self.hole > 0, ring, np.inf))
        return np.asarray(depth / (ladder.layer * SLACK**2))

    def greatest_shape(self, ladder: Ladder, area: Values) -> Floats:
        return np.minimum(self.compact * area**0.5 / ladder.layer * SLACK, ladder.law.squattest)

    def area_for(self, ladder: Ladder, scale: Floats) -> Floats:
        """The least area that reaches a `scale`, the area times its `stiffening`: that of one compact pad."""
        law = ladder.law
        shapes = law.squattest * _SHAPES
        reach = np.maximum(scale, _SLIVER) * (self.compact / ladder.layer) ** 2
        # Each reach is given the next shape up, so that the area is never overstated.
        shape = np.interp(reach, (shapes**2 * law.stiffening(shapes))[:-1], shapes[1:])
        return np.asarray(scale / law.stiffening(shape))
