"""Work on one cell: bound it, branch on it, or put its most promising options to CP-SAT."""

import numpy as np

from selector.mechanics.arrays import Floats, least_by
from selector.search.candidates.options import Options
from selector.search.cuts.forced_cuts import ForcedCut, TooLoud, first_cuts
from selector.search.cuts.mode_cuts import least_to_clear
from selector.search.master.bounds import least_costs
from selector.search.master.cells import Cell, Listing
from selector.search.master.trials import Trials
from selector.search.spatial.branching import Branching
from selector.search.tuning import TUNING


class Chooser:
    def __init__(self, trials: Trials) -> None:
        self.trials, self.problem, self.best = trials, trials.problem, trials.best
        self.supports, self.set_up = trials.supports, trials.set_up
        self._branching: dict[Cell, Branching] = {}
        # A cell mostly fails where the one before it did, and for the same reason.
        self._latest: ForcedCut | None = None
        self._too_loud: TooLoud | None = None
        self._stalls = 0

    def work(self, cell: Cell, listing: Listing, rival: float) -> float:
        """Takes one step, and returns the cell's bound. A new cell only gets that, if it is above `rival`."""
        if cell in self._branching and self.trials.effort_left <= 0:
            bound = self._branch(cell)
        else:
            bound = self._choose(cell, listing, rival)
        if not self.best.may_yield_to(bound):
            self._branching.pop(cell, None)
        return bound

    def _choose(self, cell: Cell, listing: Listing, rival: float) -> float:
        if self._too_loud and listing.all_in(cell, self._too_loud):
            return np.inf
        options = listing.within(cell)
        if not options.covers(self.supports):
            return np.inf
        options, least = self._bounded(cell, options)
        if not options.covers(self.supports):
            return np.inf
        bound = max(float(least[mask].min(initial=np.inf)) for mask in cell.required(options))
        first, cell.bounded = not cell.bounded, True
        if not self.best.may_yield_to(bound) or (first and (bound > rival or self.problem.placed)):
            return bound
        if self.trials.has_rocked:  # on most machines no mode is near a speed, and this bound is slow
            bound = max(bound, least_to_clear(self.problem, options, least))
        if not self.best.may_yield_to(bound) or (self.problem.placed and self._is_too_loud(cell, options)):
            return np.inf
        if len(options) <= TUNING.most_options_to_branch and self._worth_branching(options):
            self._branching[cell] = Branching(self.trials, cell, options, np.maximum(least, bound))
            return self._branch(cell)
        tried = least <= max(bound, self._reach(cell, options, least))
        left = self.trials.choose(cell, options[tried])
        cell.widenings += left is None
        return float(max(bound, least[~tried].min(initial=np.inf if left is None else left)))

    def _is_too_loud(self, cell: Cell, options: Options) -> bool:
        """Whether every layout of these options is shown to pass too much of a placed force."""
        if cell.cuts:
            return self._shows([cut for cut in cell.cuts if isinstance(cut, ForcedCut)], options)
        for like in dict.fromkeys([self._latest, None]):
            if cuts := first_cuts(self.problem, options, like):
                cell.cuts, self._latest = cell.cuts + cuts, cuts[0]
                if self._shows(cuts, options):
                    return True
        return False

    def _shows(self, cuts: list[ForcedCut], options: Options) -> bool:
        test = cuts[-1].too_loud(options) if cuts else None
        self._too_loud = test or self._too_loud
        return bool(test)

    def _bounded(self, cell: Cell, options: Options) -> tuple[Options, Floats]:
        """The options that may be in a winning layout, with the least that a layout with each costs."""
        thorough = self.supports > TUNING.many_supports and cell.bounded
        least = least_costs(options, self.problem.shares, self.set_up, self.trials.one_part, thorough)
        useful = least <= min(self.best.cost, 1e18)
        return options[useful], least[useful]

    def _worth_branching(self, options: Options) -> bool:
        """Whether CP-SAT has been slow, on layouts that fail in a way that boxes can sort out."""
        trials = self.trials
        if trials.effort_left > 0 or trials.one_part or self.supports > TUNING.many_supports:
            return False
        if options.are_levelled(self.problem):  # bolts part the isolators from the plane of the feet
            return False
        # With a `balance` of 100 % a foot may lift off, and the pads then lie in no plane.
        on_a_plane = self.problem.limits.balance <= 0.999 and not self.problem.bumper
        return (trials.is_shaken and on_a_plane) or (trials.settling.learnt and not trials.has_rocked)

    def _branch(self, cell: Cell) -> float:
        branching = self._branching[cell]
        if self.best.may_yield_to(branching.bound):
            branching.step()
            if branching.stalled:
                self._stalls += 1
                self.trials.effort_left = TUNING.effort_after_stall * self._stalls
        return branching.bound

    def _reach(self, cell: Cell, options: Options, least: Floats) -> float:
        """The cost up to which this step tries every layout. It grows each time that proves too little."""
        wanted = TUNING.options_a_support * self.supports * 4**cell.widenings
        if len(least) <= wanted * (4 if self.best.cost < np.inf else 1):
            return float(least.max())
        covering = least_by(options.support, least, self.supports).max()
        return float(min(max(np.partition(least, wanted)[wanted], covering), least.max()))
