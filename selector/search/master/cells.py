"""Cells: a group's layouts, split by their least deflection. `level` leaves each only a thin slice."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints, Values, least_by
from selector.problem.problem import Problem
from selector.rules.machine import level_band
from selector.search.candidates.groups import Group
from selector.search.candidates.options import NO_PLATE, Options
from selector.search.cuts.cuts import Cut
from selector.search.tuning import TUNING


@dataclass(eq=False)
class Cell:
    """The layouts of a group whose least depth is from `low` to below `high`.

    `overruns` counts the solves of the cell that ran out of deterministic time.
    """

    group: Group
    low: float
    high: float
    cuts: list[Cut] = field(default_factory=list)
    bounded: bool = False
    widenings: int = 0
    overruns: int = 0

    def required(self, options: Options) -> list[Bools]:
        """Masks of options. A layout that lacks one of each is another cell's, or needs a thinner plate."""
        plate = [] if self.group.plate == NO_PLATE else [options.plate == self.group.plate]
        return [options.depth < self.high, *plate]


class Listing:
    """A group's options, by rising depth."""

    def __init__(self, problem: Problem, group: Group, options: Options) -> None:
        self._band = level_band(problem)
        self._one_part = problem.limits.same_pad
        across = min(self._band, TUNING.widest_one_part_band) if self._one_part else self._band
        self._width = max(across / TUNING.cells_in_band * (1 + 1e-9), TUNING.narrowest_cell)
        self._span = int(self._band / self._width) + 2
        self._supports, self.group = len(problem.feet), group
        self.options = options[np.argsort(options.depth, kind="stable")]
        self._tested: dict[Callable[[Options], Bools], Bools] = {}

    def _rows(self, cell: Cell) -> tuple[int, int, int]:
        """Where the cell's options start, where those that may be its least deep end, and where all end."""
        depth = self.options.depth
        first, floors = depth.searchsorted([cell.low, cell.high])
        return first, floors, depth.searchsorted(depth[floors - 1] + self._band, "right") * (floors > first)

    def within(self, cell: Cell) -> Options:
        first, floors, last = self._rows(cell)
        near = self.options[first:last]
        return near[np.isin(near.part, self.options.part[first:floors])] if self._one_part else near

    def all_in(self, cell: Cell, test: Callable[[Options], Bools]) -> bool:
        """Whether the test holds of all the cell's options. It is run once for the whole listing."""
        if test not in self._tested:
            self._tested[test] = test(self.options)
        first, _, last = self._rows(cell)
        return bool(self._tested[test][first:last].all())

    def cells(self, set_up: float, sharing: float) -> Iterator[tuple[float, Cell]]:
        """Each bin of depth that has an option for every support, with a first bound on its cost."""
        options = self.options
        lowest, highest = np.floor(options.depth[[0, -1]] / self._width)
        edges = np.arange(lowest - 1, highest + 3) * self._width
        bins = np.searchsorted(edges, options.depth, side="right") - 1
        single = options.cost - (options.count - 1) * self.group.per_pad
        bounds = np.maximum(
            self._least_sums(bins, options.cost) + set_up, self._least_sums(bins, single) + sharing
        )
        for index in np.flatnonzero(bounds < np.inf).tolist():
            yield float(bounds[index]), Cell(self.group, float(edges[index]), float(edges[index + 1]))

    def _least_sums(self, bins: Ints, costs: Values) -> Floats:
        """For each cell, the cost with every support at its cheapest, and one in the cell's own bin."""
        count, size = int(bins[-1]) + 1, int(bins[-1]) + self._span
        least = least_by(self.options.support * size + bins, costs, self._supports * size).reshape(-1, size)
        near = np.min([least[:, shift : shift + count] for shift in range(self._span)], axis=0)
        return np.asarray(near.sum(axis=0) + (least[:, :count] - np.minimum(near, 1e18)).min(axis=0).clip(0))
