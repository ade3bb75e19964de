"""Work on one cell: bound it, give CP-SAT its most promising options, and test what CP-SAT picks."""

from dataclasses import dataclass

import numpy as np

from selector.arrays import Bools, Floats
from selector.control import Control
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.machine import level_band
from selector.search.bounds import relax
from selector.search.cells import Cell, Listing
from selector.search.cuts import behaviour, not_again
from selector.search.mode_cuts import mode_cuts, must_resonate
from selector.search.model import Model, oblong
from selector.search.options import NO_PLATE, Options, least_by
from selector.search.settling_cuts import settling_cuts

_OPTIONS_A_SUPPORT = 8
_FIRST_EFFORT = 0.3  # CP-SAT's deterministic seconds
_NOISE = 1e-3  # cents


@dataclass
class Best:
    """The best layout that has passed. `rank` is its cost, parts, pads and oblongness."""

    layout: Assessment | None = None
    rank: tuple[float, ...] = (np.inf,)

    @property
    def cost(self) -> float:
        return self.rank[0]


class Chooser:
    def __init__(self, problem: Problem, control: Control, best: Best, one_part: bool) -> None:
        self.problem, self.control, self.best, self.one_part = problem, control, best, one_part
        self.supports, self.set_up = len(problem.feet), problem.book.each("set-up")
        self.solves = 0

    def work(self, cell: Cell, listing: Listing, rival: float) -> float:
        """One step. Returns a bound on what is left of the cell, which is infinite once it is done.

        CP-SAT is called only if the cell's bound is no worse than `rival`, the next best.
        """
        options = self._affordable(listing.within(cell))
        if options is None or (not cell.relaxed and must_resonate(self.problem, options)):
            return np.inf
        relaxation = relax(options, self.supports, self.set_up, self.one_part)
        # The least that a layout with each option costs.
        least = relaxation.bound + relaxation.excess - _NOISE
        bound = max(least[mask].min(initial=np.inf) for mask in self._musts(cell, listing, options))
        first, cell.relaxed = not cell.relaxed, True
        if bound > self.best.cost or bound == np.inf:
            return np.inf
        if first and bound > rival:
            return float(bound)
        reach = max(bound, self._reach(cell, options, least))
        beyond = least[least > reach].min(initial=np.inf)
        left = self._choose(cell, listing, self._distinct(options[least <= reach]), beyond)
        if left is None:
            cell.widenings += 1
        return float(max(bound, min(beyond, np.inf if left is None else left)))

    def _affordable(self, options: Options) -> Options | None:
        cheapest = least_by(options.support, options.cost, self.supports)
        spare = self.best.cost - self.set_up - cheapest.sum() if cheapest.max() < np.inf else -1
        return options[options.cost <= cheapest[options.support] + spare] if spare >= 0 else None

    @staticmethod
    def _musts(cell: Cell, listing: Listing, options: Options) -> list[Bools]:
        """A layout of this cell has one of each: else it is another cell's, or needs a thinner plate."""
        plate = [] if cell.group.plate == NO_PLATE else [options.plate == cell.group.plate]
        return [listing.bins(options) == cell.bin, *plate]

    def _reach(self, cell: Cell, options: Options, least: Floats) -> float:
        """The cost up to which this step tries every layout. It grows each time that proves too little."""
        wanted = _OPTIONS_A_SUPPORT * self.supports * 4**cell.widenings
        useful = least[least <= min(self.best.cost, 1e18)]
        if len(useful) <= wanted * (4 if self.best.layout else 1):
            return float(useful.max())
        covering = least_by(options.support, least, self.supports).max()
        return float(max(np.partition(useful, wanted)[wanted], covering))

    def _distinct(self, options: Options) -> Options:
        """Of parts that act and cost alike under the same supports, only the squarest."""
        options = options[np.lexsort((options.count, options.support, options.part, oblong(options)))]
        columns = np.column_stack(
            [behaviour(self.problem, options), options.count, options.cost, options.plate]
        )
        starts = np.flatnonzero(np.diff(options.part, prepend=-1)).tolist()
        seen, keep = set[bytes](), np.zeros(len(options), dtype=bool)
        for first, last in zip(starts, [*starts[1:], len(options)], strict=True):
            key = columns[first:last].tobytes()
            keep[first:last] = key not in seen
            seen.add(key)
        return options[keep]

    def _choose(self, cell: Cell, listing: Listing, options: Options, beyond: float) -> float | None:
        """None once no layout of these options can beat the best. Else a bound on those that may."""
        if len(np.unique(options.support)) < self.supports or must_resonate(self.problem, options):
            return None
        model = Model(options, self.supports, self.set_up)
        model.keep_level(level_band(self.problem))
        for mask in self._musts(cell, listing, options):
            model.use_one_of(mask)
        if self.one_part:
            model.use_one_part()
        model.seek_cheapest(at_most=self.best.cost)
        for cut in cell.cuts:
            model.keep_one_of(cut(options))
        verdict = model.solve(_FIRST_EFFORT * 3**cell.overruns, self.control)
        self.solves += 1
        cell.overruns += not verdict.finished
        passed = verdict.rows is None or self._test(cell, options[verdict.rows])
        return None if verdict.finished and passed else verdict.bound

    def _test(self, cell: Cell, chosen: Options) -> bool:
        """Settles the machine on the chosen pads. Keeps them if they pass, and else learns from them."""
        parts = len(np.unique(chosen.part))
        rank = (
            int(chosen.cost.sum()) + parts * self.set_up,
            parts,
            int(chosen.count.sum()),
            int(oblong(chosen).sum()),
        )
        if rank >= self.best.rank:
            return True
        assessment = Assessment(self.problem, chosen.choices())
        if assessment.passed:
            self.best.layout, self.best.rank = assessment, rank
            return True
        learnt = [*settling_cuts(assessment, cell.cuts), *mode_cuts(self.problem, chosen)]
        cell.cuts += [*not_again(self.problem, chosen), *learnt]
        return False
