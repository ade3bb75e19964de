"""Best-first branch and bound on one arrangement, through its groups and their cells."""

from collections import Counter
from dataclasses import replace

import numpy as np

from selector.problem.problem import Problem
from selector.search.candidates.groups import Group
from selector.search.candidates.lister import Lister, TooMany
from selector.search.candidates.listings import Listings
from selector.search.control import Control
from selector.search.master.cells import Cell
from selector.search.master.choosing import Chooser
from selector.search.master.frontier import Frontier
from selector.search.master.incumbent import Incumbent
from selector.search.master.trials import Trials
from selector.search.terms import Goal
from selector.search.tuning import TUNING


class Tree:
    """A node leaves its frontier only once its work is done, so the bound holds whenever time runs out."""

    def __init__(
        self, problem: Problem, number: int, control: Control, goal: Goal, best: Incumbent, mixing: bool
    ) -> None:
        self.problem, self.number, self.control, self.goal = problem, number, control, goal
        self.best, self.mixing, self.lister = best, mixing, Lister(problem)
        self.stock, self.listings = self.lister.stock, Listings(self.lister, control)
        self.trials = Trials(problem, number, control, best, goal == "one_part" or problem.limits.same_pad)
        self.chooser = Chooser(self.trials)
        self.groups, self.cells = Frontier[Group](), Frontier[Cell]()
        # Cells that are slow or keep failing wait until there is an incumbent, or nothing else is left.
        self.waiting, self._open_cells = Frontier[Cell](), Counter[Group]()
        for group in self.stock.groups(mixing, spaced=goal == "quick"):
            self.groups.add(self.stock.first_bound(group), group)
        # A bound on the layouts that will never be seen: of thinned sizes, or in too long a listing.
        self.unseen = 0.0 if goal == "quick" else np.inf
        self.sized = False

    @property
    def bound(self) -> float:
        """Every layout that has not been ruled out lies in one of the frontiers. A quick search gives up."""
        if self.goal == "quick" and self.trials.solves >= TUNING.solves_in_quick_search:
            return np.inf
        return min(self.groups.bound, self.cells.bound, self.waiting.bound)

    def priority(self) -> tuple[int, float]:
        """The lowest bound goes first. Until there is an incumbent to prune with, the trees take turns."""
        turns = self.trials.solves // TUNING.solves_a_turn + (not (self.groups or self.cells))
        return (0, self.bound) if self.best.layout else (turns, 0)

    def step(self) -> None:
        self.control.go_on()
        if self.best.layout or not (self.groups or self.cells):
            self.cells.take_over(self.waiting)
        patience = TUNING.listed_between_solves if self.best.cost < np.inf else 0
        eager = self.goal in ("any", "quick") or self.listings.untried > patience
        if self.best.may_yield_to(self.cells.bound) and (eager or self.cells.bound <= self.groups.bound):
            self._work_on_cell(eager)
        elif self.groups.first.screened:
            self._list_group()
        else:
            self._screen_group()

    def _screen_group(self) -> None:
        """Finds the bounds that are too slow to find for every group, for one that has come to the front."""
        bound, group = self.groups.bound, self.stock.screened(self.groups.first, self.control)
        self.groups.drop_first()
        if group is not None:
            self.groups.add(max(bound, self.stock.bound(group)), group)

    def _list_group(self) -> None:
        """Turns a group into cells. A long listing starts with its cheapest pads, and the rest go back."""
        bound, group = self.groups.bound, self.groups.first
        self.sized |= bool(group.cut)
        if group.cut and not self.lister.blanks.complete:
            self.unseen = min(self.unseen, bound)
        leeway = self.stock.leeway(group, self.best.cost)
        part = self.lister.leeway_for(group, leeway, TUNING.first_listing * 4**group.listings)
        try:
            listing = self.listings.of(replace(group, leeway=part), self.best.cost)
        except TooMany:
            listing, part, self.unseen = None, leeway, min(self.unseen, bound)
        self.groups.drop_first()
        self.control.counts.groups_listed += 1
        self.control.counts.options_listed += len(listing.options) if listing else 0
        if part < leeway:  # each layout that is left has a support that spends more than `part`
            rest = replace(group, listings=group.listings + 1)
            self.groups.add(max(bound, self.stock.bound(group) + part), rest)
        for least, cell in listing.cells(group.set_up, self.stock.sharing(group)) if listing else ():
            if self.best.may_yield_to(least):
                self.cells.add(max(bound, least), cell)
                self._open_cells[cell.group] += 1

    def _work_on_cell(self, eager: bool) -> None:
        bound, cell = self.cells.bound, self.cells.first
        listing = self.listings.of(cell.group, self.best.cost)
        self.control.counts.cells_bounded += 1
        solves, overruns = self.trials.solves, cell.overruns
        rival = min(self.cells.next_bound, np.inf if eager else self.groups.bound)
        raised = self.chooser.work(cell, listing, rival) if listing else np.inf
        self.cells.drop_first()
        slow = cell.overruns > overruns or (self.trials.solves > solves and self.trials.is_fruitless)
        if self.best.may_yield_to(raised):
            (self.waiting if slow and self.best.cost == np.inf else self.cells).add(max(bound, raised), cell)
        else:
            self._open_cells[cell.group] -= 1
            if not self._open_cells[cell.group]:
                self.listings.release(cell.group)
        if self.trials.solves > solves:
            self.listings.untried = 0
