"""Boxes: a cell's layouts, split by their least depth and by the motion of their plane.

In a small box the plane is nearly known at each support. So each option suits it or not by itself, and what
is left is close to plain facility location, whose bounds are good.
"""

from dataclasses import dataclass, replace

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints, Values, starts_of
from selector.problem.problem import Problem
from selector.rules.machine import level_band
from selector.search.candidates.options import Options
from selector.search.master.bounds import least_costs
from selector.search.spatial.planes import ROUNDING, Plane
from selector.search.tuning import TUNING

_MOST_EXTRA = 2**16 - 1  # the most cents that a box's `extra` can hold


@dataclass(frozen=True)
class Box:
    """The layouts whose least depth and motion lie between `low` and `high`. The depth comes first.

    They have only the options in `rows`. One with an option costs at least `bound` plus that row's `extra`.
    Both columns are in small types, as a search keeps thousands of boxes.
    """

    low: Floats
    high: Floats
    rows: Values
    bound: float
    extra: Values

    @property
    def least(self) -> Floats:
        return np.asarray(self.bound + self.extra.astype(float))

    def with_least(self, least: Floats, to_beat: float) -> "Box":
        """The box with these bounds on its options, and without the options that cannot win."""
        kept = least <= min(to_beat, 1e18)
        least = np.ceil(least[kept])
        bound = float(least.min(initial=np.inf))
        extra = np.minimum(least - bound, _MOST_EXTRA).astype(np.uint16)
        return replace(self, rows=self.rows[kept].astype(np.int32), bound=bound, extra=extra)


class Space:
    """What the boxes of one cell share. The `options` must be in the order of their supports."""

    def __init__(self, problem: Problem, options: Options, plane: Plane) -> None:
        self.options, self.plane, self.shares = options, plane, problem.shares
        self.band, self.set_up = level_band(problem), problem.book.each("set-up")
        _, first, self.part = np.unique(options.part, return_index=True, return_inverse=True)
        self.set_ups = self.set_up * options.cut[first].astype(float)
        self._arms = np.append(1, np.abs(self.plane.planes).mean(axis=0))

    def whole(self, low: float, high: float, least: Floats) -> Box:
        """The box of all the layouts whose least depth is from `low` to below `high`."""
        options, plane, rows = self.options, self.plane, np.arange(len(least))
        every = np.ones((1, len(rows)), dtype=bool)
        lows, highs = _motions(plane, starts_of(options.support), every, *plane.pulls(-np.inf, np.inf))
        box = Box(np.append(low, lows), np.append(high, highs), rows, 0, rows)
        return box.with_least(least, np.inf)

    def depths(self, low: Floats, high: Floats) -> tuple[Floats, Floats]:
        """The plane's depth at each support in the middle of a box, and how far from that it may be."""
        planes = self.plane.planes.T
        return (low + high)[..., 1:] @ planes / 2, (high - low)[..., 1:] @ np.abs(planes) / 2 + ROUNDING

    def split(self, box: Box, to_beat: float) -> list[Box]:
        """The pieces of a box that may hold a layout at `to_beat` or less, with their own bounds."""
        pieces = self._narrowed(box, *self._halved(box))
        leasts = (least_costs(self.options[each.rows], self.shares, self.set_up) for each in pieces)
        return [
            each.with_least(np.maximum(each.least, least), to_beat)
            for each, least in zip(pieces, leasts, strict=True)
        ]

    def _halved(self, box: Box) -> tuple[Floats, Floats]:
        """The lows and highs of its pieces, once it has been halved along each of its widest figures."""
        low, high, widths = box.low[None], box.high[None], (box.high - box.low) * self._arms
        for _ in range(TUNING.halvings):
            along, middle = np.arange(len(widths)) == widths.argmax(), (low + high) / 2
            low = np.vstack([low, np.where(along, middle, low)])
            high = np.vstack([np.where(along, middle, high), high])
            widths[along] /= 2
        return low, high

    def _narrowed(self, box: Box, low: Floats, high: Floats) -> list[Box]:
        """The pieces of a box that are left, each with the options that suit it.

        An option must be level with the least depth, and pass somewhere in the piece. The motion must be one
        that the options left can give.
        """
        rows = box.rows.astype(np.int64)
        plane, support, depth = self.plane[rows], self.options.support[rows], self.options.depth[rows]
        starts, suits = starts_of(support), depth >= low[:, :1]
        for _ in range(2):
            middle, half = (each.take(support, axis=1) for each in self.depths(low, high))
            shallowest, deepest = middle - half, middle + half
            suits &= (plane.least <= deepest) & (plane.most >= shallowest)
            floor = np.where(suits & (depth < high[:, :1]), depth, -np.inf).max(axis=1)
            suits &= depth <= floor[:, None] + self.band
            lows, highs = _motions(plane, starts, suits, *plane.pulls(shallowest, deepest))
            low[:, 1:], high[:, 1:] = np.maximum(low[:, 1:], lows), np.minimum(high[:, 1:], highs)
            kept = (low <= high).all(axis=1) & np.logical_or.reduceat(suits, starts, axis=1).all(axis=1)
            low, high, suits = low[kept], high[kept], suits[kept]
        return [
            replace(box, low=first, high=last, rows=rows[own], extra=box.extra[own])
            for first, last, own in zip(low, high, suits, strict=True)
        ]


def _motions(plane: Plane, starts: Ints, suits: Bools, pull: Floats, doubt: Floats) -> tuple[Floats, Floats]:
    """The least and the greatest motion that each row's options can give."""
    least = np.minimum.reduceat(np.where(suits, pull - doubt, 1e9), starts, axis=1)
    most = np.maximum.reduceat(np.where(suits, pull + doubt, -1e9), starts, axis=1)
    middle, half = (least + most) @ plane.fit.T / 2, (most - least) @ np.abs(plane.fit).T / 2 + ROUNDING
    return middle - half, middle + half
