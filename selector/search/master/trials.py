"""CP-SAT picks a layout, the rules test it, and what a failure teaches becomes cuts."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.machine import level_band
from selector.search.candidates.options import Options
from selector.search.control import Control
from selector.search.cuts.cuts import Cut, Limit, not_again
from selector.search.cuts.forced_cuts import forced_cuts
from selector.search.cuts.mode_cuts import mode_cuts
from selector.search.cuts.settling_cuts import Settling, failures
from selector.search.heuristics.flat_layout import flat_layout
from selector.search.master.cells import Cell
from selector.search.master.incumbent import Incumbent
from selector.search.master.model import Master, Model, Verdict
from selector.search.master.ranking import ranks
from selector.search.tuning import TUNING

_REPAIRS = 3
_PINNING_SPARES = (0.0, 0.002, 0.005)
# As built, a layout may fail when settled however level it is. Only beyond this is unevenness to blame.
_UNEVEN = 0.02


class Trials:
    def __init__(
        self, problem: Problem, number: int, control: Control, best: Incumbent, one_part: bool
    ) -> None:
        self.problem, self.control, self.best, self.one_part = problem, control, best, one_part
        self.supports, self.set_up = len(problem.feet), problem.book.each("set-up")
        self.settling, self._number = Settling(problem), number
        # Solves, and how many of their layouts failed when settled, or rocked.
        self.solves = self.unsettled = self.rocking = 0
        self._barren = 0  # solves that found nothing before their effort ran out, while no layout was in hand
        self.toil = 0.0  # at 1, CP-SAT has shown itself slow on this machine

    def choose(
        self, cell: Cell, options: Options, limits: Sequence[Limit] = (), at_most: float = np.inf
    ) -> float | None:
        """None once no layout of these options can beat the best. Else a bound on those that may.

        Only layouts inside a box's `limits` that cost `at_most` count.
        """
        if not options.covers(self.supports):
            return None
        effort = TUNING.first_effort * 3 ** (cell.overruns + (self.best.layout is not None))
        verdict = self._solve(cell, options, cell.cuts, effort, limits, at_most)
        cell.overruns += not verdict.finished
        self.toil += self._toil_of(verdict)
        if verdict.rows is None and not verdict.finished and self.best.layout is None:
            self._lie_flat(replace(cell, high=np.inf), options)
        rocked = self.rocking
        if verdict.rows is None or not self.fails(cell, chosen := options[verdict.rows]):
            return None if verdict.finished else verdict.bound
        if verdict.bound < 0.99 * self.best.cost:
            if self.rocking > rocked and self.rocking.bit_count() == 1:
                self._repair(replace(cell, high=np.inf), options, chosen)
            if self.supports > TUNING.many_supports:
                self._pin_the_plane(replace(cell, high=np.inf), options, chosen)
        return verdict.bound

    def _toil_of(self, verdict: Verdict) -> float:
        """Boxes soon pay on few supports. On many, they pay only where CP-SAT gets nowhere."""
        if not self.settling.uneven:  # too large a model, even without the plane
            return float(not verdict.finished)
        if self.supports <= TUNING.many_supports:
            return (verdict.effort + TUNING.model_effort) / TUNING.effort_before_branching
        return (
            verdict.effort / TUNING.lost_effort_before_branching
            if verdict.rows is None and not verdict.finished
            else 0.0
        )

    def fails(self, cell: Cell, chosen: Options) -> bool:
        """Tests a layout that could be the best. If it fails, the cell gets the cuts that this teaches."""
        if (failed := self._test(chosen)) is None:
            return False
        rocks = list(mode_cuts(self.problem, chosen))
        shakes = forced_cuts(failed.forced) if self.problem.placed else []
        cuts = [not_again(self.problem, chosen), *(shakes or self.settling.cuts(failed)), *rocks]
        cell.cuts += cuts
        self.control.counts.cuts += len(cuts)
        uneven = np.abs(failed.settled / self.problem.shares - 1).max() > _UNEVEN * self.problem.as_built
        self.unsettled += bool(uneven and not shakes and failures(failed).any())
        self.rocking += bool(rocks)
        return True

    def _solve(
        self,
        cell: Cell,
        options: Options,
        cuts: Sequence[Cut],
        effort: float,
        limits: Sequence[Limit] = (),
        at_most: float = np.inf,
        on_plane: bool = True,
    ) -> Verdict:
        learnt = [cut(options) for cut in (*cuts, *self.settling.against_mixing(options))]
        master = Master(
            options,
            self.supports,
            self.set_up,
            band=level_band(self.problem),
            most=min(at_most, self.best.cost),
            one_part=self.one_part,
            required=cell.musts(options),
            cuts=[
                *([each] for each in limits),
                *learnt,
                *([each] for each in self.settling.foreseen(options)),
            ],
            plane=self.settling.plane(options) if on_plane else None,
        )
        self.solves += 1
        return Model(master).solve(effort, self.control)

    def _lie_flat(self, cell: Cell, options: Options) -> None:
        """With any layout in hand, the search has an answer to give, and cells to prune."""
        self._barren += 1
        if self._barren < TUNING.solves_before_flat_layout or self.one_part or not self.control.left:
            return
        plane = self.settling.plane(options)
        if plane and (rows := flat_layout(options, plane, level_band(self.problem))) is not None:
            self._test(options[rows])
            self._pin_the_plane(cell, options, options[rows])

    def _pin_the_plane(self, cell: Cell, options: Options, chosen: Options) -> None:
        """A few changes hardly move the plane of many supports, so the pads that suit it now will do."""
        if (plane := self.settling.plane(options)) is None:
            return
        for spare in _PINNING_SPARES:
            depths = (plane.planes @ plane.fit @ chosen.depth)[options.support]
            suited = options[(plane.least + spare <= depths) & (depths <= plane.most - spare)]
            if not suited.covers(self.supports):
                return
            rows = self._solve(cell, suited, (), TUNING.first_effort, on_plane=False).rows
            if rows is None or not self._test(chosen := suited[rows]):
                return

    def _repair(self, cell: Cell, options: Options, chosen: Options) -> None:
        """Moves the modes clear by overshooting. That proves nothing, but a layout prunes the rest."""
        cuts = list[Cut]()
        for _ in range(_REPAIRS):
            cuts += [not_again(self.problem, chosen), *mode_cuts(self.problem, chosen, guess=True)]
            rows = self._solve(cell, options, cuts, TUNING.first_effort).rows
            if rows is None or not self._test(chosen := options[rows]):
                return

    def _test(self, chosen: Options) -> Assessment | None:
        """Settles the machine on these pads, and keeps them if they pass. Returns a layout that fails."""
        cost, *ties = ranks(chosen, np.arange(len(chosen))[None], self.set_up)[:, 0].tolist()
        if (rank := (cost, self._number, *ties)) >= self.best.rank:
            return None
        self.control.counts.layouts_tested += 1
        assessment = Assessment(self.problem, chosen.choices())
        if not assessment.passed:
            return assessment
        self.best.layout, self.best.rank = assessment, rank
        return None
