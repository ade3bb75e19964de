"""Work on one cell: bound it, split it, or put its most promising options to trial."""

import numpy as np

from selector.mechanics.arrays import Floats, distinct
from selector.rules.machine import level_band
from selector.search.candidates.options import Options, least_by
from selector.search.cuts.forced_cuts import ForcedCut, first_cuts, narrowed
from selector.search.cuts.mode_cuts import least_to_clear
from selector.search.master.bounds import exact_costs, least_costs
from selector.search.master.cells import Cell, Listing
from selector.search.master.ranking import undominated
from selector.search.master.trials import Trials
from selector.search.spatial.branching import Branching
from selector.search.tuning import TUNING

_MOST_SPLITS = 4
_FEW_SUPPORTS = 8
_SMALL_TABLE = 30_000  # options times subsets of the supports
_LARGE_MODEL = 1000  # options


class Chooser:
    def __init__(self, trials: Trials) -> None:
        self.trials, self.problem, self.best = trials, trials.problem, trials.best
        self.supports, self.set_up, self.one_part = trials.supports, trials.set_up, trials.one_part
        self._branching: dict[Cell, Branching] = {}
        self._stalls = 0

    def work(self, cell: Cell, listing: Listing, rival: float) -> list[tuple[float, Cell]]:
        """One step. Returns what is left of the cell, with bounds.

        CP-SAT is called only if the cell's bound is no worse than `rival`, the next best.
        """
        branching = self._branching.get(cell)
        if branching is None or self.trials.toil < 1:
            left = self._choose(cell, listing, rival)
        else:
            left = self._branch(cell, branching)
        if not any(rest is cell for _, rest in left):
            self._branching.pop(cell, None)
        return left

    def _choose(self, cell: Cell, listing: Listing, rival: float) -> list[tuple[float, Cell]]:
        options = self._affordable(listing.within(cell))
        if options is not None and self.problem.placed and cell.relaxed:
            options = self._unshaken(cell, options)
        if options is None:
            return []
        options, least = self._bounded(cell, options)
        if not options.covers(self.supports):
            return []
        bound = max(float(least[mask].min(initial=np.inf)) for mask in cell.musts(options))
        if self.trials.rocking:  # on most machines no mode is near a speed, and this bound is dear
            bound = max(bound, least_to_clear(self.problem, options, least))
        first, cell.relaxed = not cell.relaxed, True
        if not self.best.may_yield_to(bound):
            return []
        if first and (bound > rival or self.problem.placed):  # its cuts are dear, so they wait a turn
            return [(bound, cell)]
        if len(options) <= TUNING.most_options_to_branch and self._worth_branching():
            if cell not in self._branching:
                self._branching[cell] = Branching(self.trials, cell, options, np.maximum(least, bound))
            return self._branch(cell, self._branching[cell])
        if halves := self._halves(cell, options.depth):
            return [(bound, half) for half in halves]
        tried = least <= max(bound, self._reach(cell, options, least))
        promising = options[tried]
        left = self.trials.choose(cell, promising[undominated(self.problem, promising)])
        cell.widenings += left is None
        bound = max(bound, least[~tried].min(initial=np.inf if left is None else left))
        return [(float(bound), cell)] if self.best.may_yield_to(bound) else []

    def _unshaken(self, cell: Cell, options: Options) -> Options | None:
        """Less the options that the cuts of a placed force rule out alone."""
        if not cell.cuts:
            cell.cuts += first_cuts(self.problem, options)
        return narrowed(options, [cut for cut in cell.cuts if isinstance(cut, ForcedCut)], self.supports)

    def _bounded(self, cell: Cell, options: Options) -> tuple[Options, Floats]:
        """The options that may be in a winning layout, with the least that one with each costs."""
        sweeps = 8 if self.supports > TUNING.many_supports and cell.relaxed else 2
        exact = self.supports <= _FEW_SUPPORTS and not self.one_part
        if not exact or len(options) << self.supports > _SMALL_TABLE:
            least = least_costs(options, self.problem.shares, self.set_up, self.one_part, sweeps)
            useful = least <= min(self.best.cost, 1e18)
            options, least = options[useful], least[useful]
        if exact and len(options):
            least = exact_costs(options, self.supports, self.set_up)
            useful = least <= min(self.best.cost, 1e18)
            options, least = options[useful], least[useful]
        return options, least

    def _worth_branching(self) -> bool:
        """Once CP-SAT is slow. Boxes know nothing of modes or placed forces, and among many supports they are
        slow to give a first layout.
        """
        trials = self.trials
        if trials.toil < 1 or not trials.settling.uneven:
            return False
        if trials.rocking or self.problem.placed or self.one_part:
            return False
        return self.supports <= TUNING.many_supports or self.best.layout is not None

    def _branch(self, cell: Cell, branching: Branching) -> list[tuple[float, Cell]]:
        if self.best.may_yield_to(branching.bound):
            branching.step()
            if branching.stalled:
                self._stalls += 1
                self.trials.toil = -TUNING.turns_after_stall * self._stalls
        return [(branching.bound, cell)] if self.best.may_yield_to(branching.bound) else []

    def _halves(self, cell: Cell, depths: Floats) -> list[Cell]:
        """A narrower cell has fewer options that `level` sets against each other, and so a truer bound."""
        if cell.splits >= _MOST_SPLITS or self.best.cost == np.inf or len(depths) <= self._wanted(0):
            return []
        # Each half would prove the same things about the cuts again. That pays only on a very large model.
        if self.trials.settling.learnt and len(depths) < _LARGE_MODEL:
            return []
        floors = distinct(depths[depths < cell.high])
        if len(floors) < 2 or depths[-1] - floors[0] <= level_band(self.problem):
            return []
        return cell.split_at(float(floors[len(floors) // 2]))

    def _wanted(self, widenings: int) -> int:
        return int(TUNING.options_a_support * self.supports * 4**widenings)

    def _affordable(self, options: Options) -> Options | None:
        """Less those that cost too much even if every other support has its cheapest."""
        cheapest = least_by(options.support, options.cost, self.supports)
        if cheapest.max() == np.inf:
            return None
        spare = self.best.cost - self.set_up * options.cut.all() - cheapest.sum()
        return options[options.cost <= cheapest[options.support] + spare] if spare >= 0 else None

    def _reach(self, cell: Cell, options: Options, least: Floats) -> float:
        """The cost up to which this step tries every layout. It grows each time that proves too little."""
        wanted = self._wanted(cell.widenings)
        if len(least) <= wanted * (4 if self.best.cost < np.inf else 1):
            return float(least.max())
        covering = least_by(options.support, least, self.supports).max()
        return float(min(max(np.partition(least, wanted)[wanted], covering), least.max()))
