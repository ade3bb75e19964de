"""Best first through groups and cells, until no bound is below the best layout that passes."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.search.candidates.groups import Group
from selector.search.candidates.lister import Lister, TooMany
from selector.search.candidates.listings import Listings
from selector.search.control import Control, Stopped
from selector.search.master.cells import Cell
from selector.search.master.choosing import Chooser
from selector.search.master.frontier import Frontier
from selector.search.master.trials import Best, Trials
from selector.search.tuning import TUNING

# `any` stops at the first layout that passes. So does `quick`, which skips heights and so proves nothing.
Goal = Literal["cheapest", "one_part", "any", "quick"]


class Outcome(NamedTuple):
    """`cost` and `bound` are cents. With `proven`, the layout is the cheapest, or there is none."""

    layout: Assessment | None
    cost: int | None
    bound: int | None
    proven: bool
    cut_short: bool


def search(problem: Problem, control: Control, goal: Goal = "cheapest", below: float = np.inf) -> Outcome:
    """Seeks no layout that costs `below` or more."""
    control.counts.searches += 1
    if not problem.stands:
        return Outcome(None, None, None, proven=True, cut_short=False)
    if one_grade_first(problem):
        found = _Tree(problem, control, goal, (below,), mixing=False).run()
        if found.layout or not found.proven:  # a quick search never goes on to mix
            return found
    return _Tree(problem, control, goal, (below,), mixing=True).run()


def one_grade_first(problem: Problem) -> bool:
    """Among many supports, two batches move a quarter or more of some pad's load. Such layouts hardly ever
    pay, and are very slow to rule out, so they are tried only where no one grade serves.
    """
    return problem.as_built and not problem.bumper and len(problem.feet) > TUNING.many_supports


class _Tree:
    """Work leaves its frontier only once it is done, so that the bound holds whenever time runs out."""

    def __init__(
        self, problem: Problem, control: Control, goal: Goal, to_beat: tuple[float, ...], mixing: bool
    ) -> None:
        self.problem, self.control, self.goal, self.mixing = problem, control, goal, mixing
        self.lister, self.best = Lister(problem), Best(rank=to_beat)
        self.stock, self.listings = self.lister.stock, Listings(self.lister, control)
        self.trials = Trials(problem, control, self.best, one_part=goal == "one_part")
        self.chooser = Chooser(self.trials)
        self.groups, self.cells = Frontier[Group](), Frontier[Cell]()
        # Cells that are slow to solve wait until a layout is in hand, or nothing else is left.
        self.waiting = Frontier[Cell]()
        self.hasty = goal in ("any", "quick")
        for group in self.stock.groups(mixing, spaced=goal == "quick"):
            self.groups.add(self.stock.first_bound(group), group)
        # A bound on the layouts that will never be seen: of thinned sizes, or in too long a listing.
        self.unseen = 0.0 if goal == "quick" else np.inf if self.lister.blanks.complete else self.groups.bound
        self.borrowed = False

    def run(self) -> Outcome:
        with suppress(Stopped):
            while self._open():
                self._step()
                if self.control.progress:
                    cost, bound = (each and each / 100 for each in (self._cost(), self._proven_bound()))
                    self.control.tell("search", cost, bound)
        proven = self._proven_bound() == (self.best.cost if self.best.cost < np.inf else None)
        return Outcome(self.best.layout, self._cost(), self._proven_bound(), proven, cut_short=self._open())

    @property
    def _bound(self) -> float:
        """Every layout that has not been ruled out lies in one of the frontiers."""
        return min(self.groups.bound, self.cells.bound, self.waiting.bound)

    def _proven_bound(self) -> int | None:
        """Costs are whole cents, so a bound may be rounded up."""
        bound = min(self._bound, self.unseen, self.best.cost)
        return max(0, math.ceil(bound - 1e-3)) if bound < np.inf else None

    def _cost(self) -> int | None:
        return int(self.best.cost) if self.best.layout else None

    def _open(self) -> bool:
        return self.best.may_yield_to(self._bound) and not (self.hasty and self.best.layout)

    def _step(self) -> None:
        self.control.go_on()
        if self.best.layout or not (self.groups or self.cells):
            self.cells.take_over(self.waiting)
        eager = self.hasty or self.listings.untried > (
            TUNING.listed_between_solves if self.best.cost < np.inf else 0
        )
        if self.best.may_yield_to(self.cells.bound) and (eager or self.cells.bound <= self.groups.bound):
            self._work_on_cell(eager)
        elif self.groups.first.screened:
            self._list_group()
        else:
            self._screen_group()
        self._borrow_a_leveller_layout()

    def _screen_group(self) -> None:
        """The bounds that are too slow to find for every group, found for one that has come to the front."""
        bound, group = self.groups.bound, self.stock.screened(self.groups.first, self.control)
        self.groups.drop_first()
        if group is not None:
            self.groups.add(max(bound, self.stock.bound(group)), group)

    def _list_group(self) -> None:
        """Turns a group into cells. A long listing starts with its cheapest pads, and the rest go back."""
        bound, group = self.groups.bound, self.groups.first
        spare = self.stock.spare(group, self.best.cost)
        part = self.lister.spare_for(group, spare, TUNING.first_listing * 4**group.listings)
        try:
            listing = self.listings.of(replace(group, spare=part), self.best.cost)
        except TooMany:
            listing, part, self.unseen = None, spare, min(self.unseen, bound)
        self.groups.drop_first()
        self.control.counts.groups_listed += 1
        self.control.counts.options_listed += len(listing.options) if listing else 0
        if part < spare:  # each layout that is left has a support that spends more than `part`
            rest = replace(group, listings=group.listings + 1)
            self.groups.add(max(bound, self.stock.bound(group) + part), rest)
        for least, cell in listing.cells(group.set_up, self.stock.sharing(group)) if listing else ():
            if self.best.may_yield_to(least):
                self.cells.add(max(bound, least), cell)

    def _work_on_cell(self, eager: bool) -> None:
        bound, cell = self.cells.bound, self.cells.first
        listing = self.listings.of(cell.group, self.best.cost)
        self.control.counts.cells_bounded += 1
        solves, overruns = self.trials.solves, cell.overruns
        rival = min(self.cells.next_bound, np.inf if eager else self.groups.bound)
        left = self.chooser.work(cell, listing, rival) if listing else []
        self.cells.drop_first()
        for raised, rest in left:
            slow = rest.overruns > overruns and self.best.cost == np.inf
            (self.waiting if slow else self.cells).add(max(bound, raised), rest)
        if self.trials.solves > solves:
            self.listings.untried = 0

    def _borrow_a_leveller_layout(self) -> None:
        """Where layouts keep failing when settled, a short search at half the `level` finds a sound one."""
        limits = self.problem.limits
        if self.borrowed or self.trials.unsettled < TUNING.failures_before_dive or limits.level < 0.01:
            return
        self.borrowed = True
        halved = limits.model_copy(update={"level": min(limits.level / 2, 2 * limits.balance)})
        leveller = self.problem.with_job(self.problem.job.model_copy(update={"limits": halved}))
        tree = _Tree(leveller, self.control, self.goal, self.best.rank, self.mixing)
        try:
            while tree._open() and tree.trials.solves < TUNING.solves_in_dive:
                tree._step()
        finally:
            layout = tree.best.layout and Assessment(self.problem, tree.best.layout.choices)
            if layout and layout.passed:
                self.best.layout, self.best.rank = layout, tree.best.rank
