"""Spatial branch and bound, for a cell whose cheap layouts fail when settled."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct
from selector.search.candidates.options import Options, least_by
from selector.search.cuts.cuts import Cut, Limit
from selector.search.master.cells import Cell
from selector.search.master.frontier import Frontier
from selector.search.master.ranking import ranks, undominated
from selector.search.master.trials import Trials
from selector.search.spatial.boxes import Box, Space, hull
from selector.search.spatial.enumeration import layouts_in
from selector.search.tuning import TUNING


class Branching:
    """A box's cheapest layouts are enumerated, if the supports are few, and the rest of it is split. Boxes
    too small to gain by that go to CP-SAT. Neighbours go together, as it would prove much the same of each.
    """

    def __init__(self, trials: Trials, cell: Cell, options: Options, least: Floats) -> None:
        order = np.argsort(options.support, kind="stable")
        options = options[order]
        self._trials, self._best, self._cell = trials, trials.best, cell
        self._space = Space(trials.problem, options, trials.settling.tightest_plane(options))
        self._large, self._small = Frontier[Box](), list[tuple[float, Box]]()
        self._limits: dict[Cut, list[Limit]] = {}
        self._add_large([self._space.whole(cell.low, cell.high, least[order])])
        self._enumerations = count(1)
        self._widenings, self._patience, self.stalled = 0, max(TUNING.boxes_to_stall, trials.supports), False
        self._last_gain, self._boxes_since, self._narrow = self.bound, 0, 0

    @property
    def bound(self) -> float:
        return min(self._large.bound, self._small_bound)

    @property
    def _small_bound(self) -> float:
        return min((bound for bound, _ in self._small), default=np.inf)

    def step(self) -> None:
        """Small boxes wait until no large one is within their reach, which doubles with each solve."""
        beyond = (TUNING.first_reach * self._space.set_up + 1) * 2**self._widenings
        reach = min(self._small_bound + beyond, self._best.cost)
        if self._large and self._large.bound <= reach:
            self._work_on_large(min(reach, self._large.bound + TUNING.alike_bounds * self._space.set_up))
        else:
            self._solve_small(reach)
        self._note_progress()

    def _note_progress(self) -> None:
        """Where the plane hardly binds, splitting gains nothing, and the cell is better left to CP-SAT."""
        bound = self._large.bound
        gap = min(self._best.cost - bound, bound / 20)
        if not self._large or bound - self._last_gain > TUNING.least_gain * gap:
            self._last_gain, self._boxes_since = bound, 0
        self.stalled = max(self._boxes_since, TUNING.narrow_box_weight * self._narrow) > self._patience
        if self.stalled:
            self._patience *= 3

    def _bound_of(self, box: Box) -> float:
        """A layout has an option for every support, and one of each kind that the cell must have."""
        options, least = self._space.options, box.least
        musts = replace(self._cell, high=box.high[0]).musts(options)
        bounds = [least[mask[box.rows]].min(initial=np.inf) for mask in musts]
        return float(max(*bounds, least_by(options.support[box.rows], least, self._trials.supports).max()))

    def _bounded(self, boxes: Iterable[Box]) -> list[tuple[float, Box]]:
        return [(bound, box) for box in boxes if self._best.may_yield_to(bound := self._bound_of(box))]

    def _add_large(self, boxes: Iterable[Box]) -> None:
        for bound, box in self._bounded(boxes):
            self._large.add(bound, box)

    def _work_on_large(self, reach: float) -> None:
        """Takes several boxes at once, since bounding them together takes little longer than bounding one."""
        space, boxes = self._space, list[Box]()
        while (
            self._large
            and self._large.bound <= min(reach, self._best.cost)
            and len(boxes) < TUNING.boxes_at_once
        ):
            self._trials.control.go_on()
            box = self._large.first
            missing = self._enumerated(box) if self._trials.supports <= TUNING.many_supports else 0
            boxes.append(box.with_least(np.maximum(box.least, missing), self._best.cost))
            self._large.drop_first()
        self._trials.solves += 1
        self._boxes_since += len(boxes)
        self._trials.control.counts.boxes += len(boxes)
        left = [(space.width(box.low, box.high), box) for _, box in self._bounded(boxes)]
        if self._trials.supports <= TUNING.many_supports:
            self._narrow += sum(width < TUNING.narrow_box for width, _ in left)
        self._add_large(
            space.split([box for width, box in left if width > TUNING.small_box], self._best.cost)
        )
        small = [box for width, box in left if width <= TUNING.small_box]
        self._small += self._bounded(space.bounded(small, self._best.cost, TUNING.multiplier_steps * 5 // 2))

    def _cuts(self) -> list[list[Limit]]:
        """What has been learnt, as limits on the space's options."""
        options, known = self._space.options, self._limits
        cuts = [*self._trials.settling.against_mixing(options), *self._cell.cuts]
        for cut in cuts:
            if cut not in known:
                self._trials.control.go_on()
                known[cut] = cut(options)
        return [known[cut] for cut in cuts]

    def _enumerated(self, box: Box) -> float:
        """Tries the box's cheapest layouts. No other that may win costs less than what is returned."""
        space, trials = self._space, self._trials
        sure = [limits[0] for limits in self._cuts() if len(limits) == 1]
        hopeful = next(self._enumerations) % TUNING.hopeful_enumeration == 0 or self._best.cost == np.inf
        layouts, missing = layouts_in(space, box, sure, self._best.cost, hopeful)
        if len(layouts):
            layouts = layouts[trials.settling.may_rest(space.options, layouts)]
            for mask in self._cell.musts(space.options):
                layouts = layouts[mask[layouts].any(axis=1)]
            self._try_in_turn(layouts[np.lexsort(ranks(space.options, layouts, space.set_up)[::-1])])
        return missing

    def _try_in_turn(self, layouts: Ints) -> None:
        """Tests layouts until one passes or is no better than the incumbent. Each failure rules out more."""
        while len(layouts):
            self._trials.control.go_on()
            for limits in self._cuts():
                keeps = [limit.weights[layouts].sum(axis=1) <= limit.most + 1e-9 for limit in limits]
                layouts = layouts[np.any(keeps, axis=0)] if keeps else layouts[:0]
            if not len(layouts) or not self._trials.fails(self._cell, self._space.options[layouts[0]]):
                return

    def _solve_small(self, reach: float) -> None:
        """Tries every layout up to `reach` in the most promising small box and its neighbours."""
        space, near, far = self._space, list[Box](), list[tuple[float, Box]]()
        for bound, box in sorted(self._small, key=lambda each: each[0]):
            if bound <= reach and space.width(*hull([*near, box])) <= TUNING.neighbourhood:
                near.append(box)
            else:
                far.append((bound, box))
        rows = distinct(np.concatenate([box.rows[box.least <= reach] for box in near]))
        rows = rows[undominated(self._trials.problem, space.options[rows])]
        left = self._trials.choose(self._cell, space.options[rows], space.limits(*hull(near), rows), reach)
        self._widenings += left is None
        floor = min(np.floor(reach) + 1, np.inf if left is None else left)
        raised = [box.with_least(np.maximum(box.least, floor), self._best.cost) for box in near]
        self._small = far + self._bounded(raised)
