"""The Benders loop: CP-SAT picks a layout, the rules test it, and a failure becomes cuts."""

import numpy as np

from selector.mechanics.arrays import Ints
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.machine import level_band
from selector.search.candidates.options import Options
from selector.search.control import Control
from selector.search.cuts.cuts import Cut, not_again
from selector.search.cuts.forced_cuts import Witness, forced_cuts, is_quiet
from selector.search.cuts.mode_cuts import mode_cuts
from selector.search.cuts.settling_cuts import Settling
from selector.search.heuristics.flat_layout import flat_layout
from selector.search.master.cells import Cell
from selector.search.master.incumbent import Incumbent
from selector.search.master.model import Master, Model
from selector.search.master.ranking import ranks
from selector.search.tuning import TUNING


class Trials:
    """Those of one arrangement, which has this `number`."""

    def __init__(
        self, problem: Problem, number: int, control: Control, best: Incumbent, one_part: bool
    ) -> None:
        self.problem, self.control, self.best, self.one_part = problem, control, best, one_part
        self.supports, self.set_up = len(problem.feet), problem.book.each("set-up")
        self.settling, self._number = Settling(problem), number
        self.solves = self._fruitless_solves = 0
        self._witnesses: list[Witness] = []  # the latest to rule out a layout comes first
        self.has_rocked = False  # whether a layout has failed on a mode
        # The deterministic time that CP-SAT may still spend before spatial branching takes over.
        self.effort_left = TUNING.effort_before_branching

    def choose(self, cell: Cell, options: Options) -> float | None:
        """Solves the master problem once, and tests its layout.

        Returns a bound on the layouts of these options that may still win, or None if there are none.
        """
        if not options.covers(self.supports):
            return None
        effort = TUNING.first_effort * 3 ** (cell.overruns + (self.best.layout is not None))
        verdict = Model(self._master(cell, options)).solve(effort, self.control)
        self.solves += 1
        cell.overruns += not verdict.finished
        if self.settling.learnt or not verdict.finished:
            self.effort_left -= verdict.effort + TUNING.model_effort
        if verdict.rows is None and not verdict.finished and self.best.layout is None:
            self._try_a_flat_layout(options)
        failed = verdict.rows is not None and self.fails(cell, options[verdict.rows])
        return None if verdict.finished and not failed else verdict.bound

    def fails(self, cell: Cell, chosen: Options) -> bool:
        """Tests a layout that could be the best. If it fails, the cell gets the cuts that this teaches."""
        if (failed := self._test(chosen)) is None:
            return False
        cuts: list[Cut] = [not_again(self.problem, chosen)]
        if self.problem.placed and (of_forces := forced_cuts(failed.forced)):
            cuts += of_forces
            self._witnesses[:0] = [Witness(cut) for cut in of_forces if not cut.allowed][:1]
            self.effort_left -= TUNING.forced_failure_effort
        elif not failed.levelled:
            cuts += self.settling.cuts(failed)
        of_modes = list(mode_cuts(self.problem, chosen))
        self.has_rocked |= bool(of_modes)
        cell.cuts += [*cuts, *of_modes]
        self.control.counts.cuts += len(cuts) + len(of_modes)
        return True

    @property
    def is_fruitless(self) -> bool:
        return self.best.cost == np.inf and self.solves > TUNING.solves_before_waiting

    @property
    def is_shaken(self) -> bool:
        """Whether a layout has failed under a placed force."""
        return bool(self._witnesses)

    def unshaken(self, options: Options, layouts: Ints) -> Ints:
        """The rows of options that pass every witness."""
        del self._witnesses[TUNING.witnesses :]
        for witness in list(self._witnesses):
            if len(layouts) and (passed := witness.passes(options, layouts)).mean() < 1:
                layouts = layouts[passed]
                if passed.mean() < 0.5:
                    self._witnesses.insert(0, self._witnesses.pop(self._witnesses.index(witness)))
        return layouts

    def _master(self, cell: Cell, options: Options) -> Master:
        # What has been learnt of settling says nothing of a machine that is levelled by bolts.
        settling = Settling(self.problem) if options.are_levelled(self.problem) else self.settling
        learnt = [cut(options) for cut in (*cell.cuts, *settling.shared())]
        mixing = [[limit] for each in settling.mixing.values() for limit in each(options)]
        return Master(
            options,
            self.supports,
            self.set_up,
            band=level_band(self.problem),
            most=self.best.cost,
            one_part=self.one_part,
            required=cell.required(options),
            cuts=learnt + mixing,
            plane=settling.plane(options),
        )

    def _try_a_flat_layout(self, options: Options) -> None:
        """With any incumbent, the search has an answer to give, and can prune cells."""
        self._fruitless_solves += 1
        if self._fruitless_solves < TUNING.solves_before_flat_layout or self.one_part:
            return
        plane = self.settling.plane(options) if self.control.left else None
        if plane and (rows := flat_layout(options, plane, level_band(self.problem))) is not None:
            self._test(options[rows])

    def _test(self, chosen: Options) -> Assessment | None:
        """The subproblem. A layout that passes becomes the incumbent, and one that fails is returned."""
        cost, *ties = ranks(chosen, np.arange(len(chosen))[None], self.set_up)[:, 0].tolist()
        if (rank := (cost, self._number, *ties)) >= self.best.rank:
            return None
        self.control.counts.layouts_tested += 1
        assessment = Assessment(self.problem, chosen.choices())
        if (self.problem.placed and not is_quiet(assessment.forced)) or not assessment.passed:
            return assessment
        self.best.layout, self.best.rank = assessment, rank
        return None
