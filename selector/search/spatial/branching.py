"""Spatial branch and bound, for a cell whose cheap layouts fail when settled, or under a placed force."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from selector.mechanics.arrays import Floats, Ints, least_by
from selector.search.candidates.options import Options
from selector.search.cuts.cuts import Cut, Limit
from selector.search.cuts.mixing_cuts import Mixing
from selector.search.master.cells import Cell
from selector.search.master.frontier import Frontier
from selector.search.master.ranking import ranks
from selector.search.master.trials import Trials
from selector.search.spatial.boxes import Box, Space
from selector.search.spatial.enumeration import layouts_in
from selector.search.tuning import TUNING


class Branching:
    """Best first through a cell's boxes. A box's cheapest layouts are tested, and the rest of it is split."""

    def __init__(self, trials: Trials, cell: Cell, options: Options, least: Floats) -> None:
        order = np.argsort(options.support, kind="stable")
        options = options[order]
        self._trials, self._best, self._cell = trials, trials.best, cell
        self._space = Space(trials.problem, options, trials.settling.tightest_plane(options))
        self._boxes, self._limits = Frontier[Box](), dict[Cut, list[list[Limit]]]()
        self._add([self._space.whole(cell.low, cell.high, least[order])])
        self._enumerations, self._patience, self.stalled = 0, TUNING.boxes_to_stall, False
        self._last_gain, self._boxes_since = self.bound, 0

    @property
    def bound(self) -> float:
        return self._boxes.bound

    def step(self) -> None:
        """Works on the most promising box."""
        space, best, box = self._space, self._best, self._boxes.first
        box = box.with_least(np.maximum(box.least, self._enumerated(box)), best.cost)
        self._boxes.drop_first()
        self._trials.solves += 1
        self._trials.control.counts.boxes += 1
        self._boxes_since += 1
        if best.may_yield_to(self._bound_of(box)):
            self._add(space.split(box, best.cost))
        self._note_progress()

    def _note_progress(self) -> None:
        """Where the plane hardly binds, splitting gains nothing, and the cell is better left to CP-SAT."""
        gap = min(self._best.cost - self.bound, self.bound / 20)
        if not self._boxes or self.bound - self._last_gain > TUNING.least_gain * gap:
            self._last_gain, self._boxes_since = self.bound, 0
        self.stalled = self._boxes_since > self._patience
        if self.stalled:
            self._patience *= 3

    def _bound_of(self, box: Box) -> float:
        """A layout has an option for every support, and one of each kind that the cell requires."""
        options, least = self._space.options, box.least
        required = replace(self._cell, high=box.high[0]).required(options)
        bounds = [least[mask[box.rows]].min(initial=np.inf) for mask in required]
        return float(max(*bounds, least_by(options.support[box.rows], least, self._trials.supports).max()))

    def _add(self, boxes: Iterable[Box]) -> None:
        for box in boxes:
            if self._best.may_yield_to(bound := self._bound_of(box)):
                self._boxes.add(bound, box)

    def _cuts(self, shared: bool = True) -> Iterator[list[Limit]]:
        """The cell's cuts on the space's options, and then the `shared` ones. Each is made when asked for."""
        settling, options = self._trials.settling, self._space.options
        others: list[Cut] = [*settling.shared(), *settling.mixing.values()] if shared else []
        for cut in self._cell.cuts + others:
            if cut not in self._limits:
                self._trials.control.go_on()
                apart = isinstance(cut, Mixing)
                self._limits[cut] = [[each] for each in cut(options)] if apart else [cut(options)]
            yield from self._limits[cut]

    def _enumerated(self, box: Box) -> float:
        """Tests the box's cheapest layouts. Returns a bound on the others that may win."""
        space, trials = self._space, self._trials
        # The shared cuts are slow to make, and most cells are settled by their first box without them.
        single = [cut[0] for cut in self._cuts(shared=self._enumerations > 0) if len(cut) == 1]
        self._enumerations += 1
        hopeful = self._enumerations % TUNING.hopeful_enumeration == 0 or self._best.cost == np.inf
        layouts, missing = layouts_in(space, box, single, self._best.cost, hopeful)
        for mask in self._cell.required(space.options):
            layouts = layouts[mask[layouts].any(axis=1)]
        if len(layouts := trials.unshaken(space.options, layouts)):
            order = np.lexsort(ranks(space.options, layouts, space.set_up)[::-1])
            if len(untried := self._try_in_turn(layouts[order])):
                return min(missing, float(ranks(space.options, untried[:1], space.set_up)[0, 0]))
        return missing

    def _try_in_turn(self, layouts: Ints) -> Ints:
        """Tests layouts until one passes or is no better than the incumbent. Each failure rules out more.

        With no incumbent it tests only a few, so that other cells get their turn. Returns those still open.
        """
        applied, tests = set[int](), 0
        while len(layouts) and (self._best.layout or tests < TUNING.tests_before_waiting):
            self._trials.control.go_on()
            for cut in (cut for cut in self._cuts() if id(cut) not in applied):
                applied.add(id(cut))
                if not len(layouts := layouts[_keep(layouts, cut)]):
                    return layouts
            known = len(self._cell.cuts)
            if not self._trials.fails(self._cell, self._space.options[layouts[0]]):
                return layouts[:0]
            # A cut is tighter on few options. On all the cell's, it may let the failed layout through.
            used, rows = np.unique(layouts, return_inverse=True)
            own, rows = self._space.options[used], rows.reshape(layouts.shape)[1:]
            for learnt in self._cell.cuts[known:]:
                rows = rows[_keep(rows, learnt(own))]
            layouts, tests = self._trials.unshaken(self._space.options, used[rows]), tests + 1
        return layouts


def _keep(layouts: Ints, cut: list[Limit]) -> Ints:
    """Which rows of options keep at least one of the limits."""
    return np.flatnonzero(sum(each.weights[layouts].sum(axis=1) <= each.most + 1e-9 for each in cut))
