"""Cells: a group's layouts, split by their least deflection, so that `level` leaves each only a thin slice."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from selector.arrays import Floats, Ints, Values
from selector.problem.problem import Problem
from selector.rules.machine import level_band
from selector.search.cuts import Cut
from selector.search.groups import Group
from selector.search.options import Options, least_by

_BINS_IN_BAND = 4
_NARROWEST_BIN = 0.005


@dataclass(eq=False)
class Cell:
    """The layouts of a group whose least deflection lies in one bin, and how far their search has come."""

    group: Group
    bin: int
    cuts: list[Cut] = field(default_factory=list)
    relaxed: bool = False
    widenings: int = 0
    overruns: int = 0


class Listing:
    """A group's options, in bins of rising deflection."""

    def __init__(self, problem: Problem, group: Group, options: Options) -> None:
        band = level_band(problem)
        self._width = max(band / _BINS_IN_BAND * (1 + 1e-9), _NARROWEST_BIN)
        self._span = int(band / self._width) + 2
        self._supports, self.group = len(problem.feet), group
        self.options = options[np.argsort(self.bins(options), kind="stable")]
        self._bins = self.bins(self.options)

    def bins(self, options: Options) -> Ints:
        return np.floor(options.depth / self._width).astype(np.int64)

    def within(self, cell: Cell) -> Options:
        first, last = np.searchsorted(self._bins, [cell.bin, cell.bin + self._span])
        return self.options[first:last]

    def cells(self, set_up: float, sharing: float) -> Iterator[tuple[float, Cell]]:
        """Each cell that has an option for every support, with a first bound on its cost."""
        options = self.options
        single = options.cost - (options.count - 1) * self.group.per_pad
        bounds = np.maximum(self._least_sums(options.cost) + set_up, self._least_sums(single) + sharing)
        for index in np.flatnonzero(bounds < np.inf).tolist():
            yield float(bounds[index]), Cell(self.group, int(self._bins[0]) + index)

    def _least_sums(self, costs: Values) -> Floats:
        """For each cell, every support at its cheapest, but with one of them in the cell's first bin."""
        bins = self._bins - self._bins[0]
        count, size = int(bins[-1]) + 1, int(bins[-1]) + self._span
        least = least_by(self.options.support * size + bins, costs, self._supports * size).reshape(-1, size)
        near = np.min([least[:, shift : shift + count] for shift in range(self._span)], axis=0)
        return np.asarray(near.sum(axis=0) + (least[:, :count] - np.minimum(near, 1e18)).min(axis=0).clip(0))
