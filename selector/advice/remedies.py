"""Ways forward for an infeasible job. Each changed job has been solved before it is offered."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache

from selector.advice.blame import Blame
from selector.advice.built_changes import Data
from selector.advice.changes import Change, all_at_once, changes_for
from selector.advice.springs import spring_remedies
from selector.errors import InputError
from selector.problem.opening import open_problem
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.rules.pricing import priced_by
from selector.schema.result import Cause, Remedy
from selector.search.control import Control
from selector.search.loosening import search


class Remedies:
    """With `cut_short`, time ran out on a change, which may then be missing or larger than needed.

    `grades` are those of the layouts that the changed jobs were solved with.
    """

    def __init__(self, problem: Problem, causes: Sequence[Cause], control: Control, blame: Blame) -> None:
        self._problem, self._control, self.cut_short = problem, control.quiet(), False
        self.grades: list[str] = []
        blocking = {cause.rule for cause in causes}
        self.found: list[Remedy] = []
        for changes in changes_for(problem, blocking, blame):
            if (changes[0].last_resort and self.found) or not self._any_may_solve(changes):
                continue
            self.found += filter(None, map(self._smallest, changes))
        if not problem.tips and (
            not self.found or blocking & {"transmissibility", "motion", "resonance", "environment"}
        ):
            # Springs reach the first of the assumed targets, even where pads reach none.
            aiming = Problem(problem.job, problem.catalog)
            self.found += spring_remedies(aiming, air="environment" not in blocking)

    def _any_may_solve(self, changes: Sequence[Change]) -> bool:
        """If all these loosenings at their widest leave no layout, one search has ruled them all out."""
        return len(changes) == 1 or self._solved(all_at_once(changes)) is not None

    def _solved(self, job: Data) -> Assessment | None:
        if not self._control.left:
            self.cut_short = True
            return None
        try:
            changed = open_problem(job, self._problem.catalog, None, None, self._problem.assumed)
        except InputError:  # a change can clash with the rest of the job, and is then no remedy
            return None
        outcome = search(changed, self._control.part(0.15), "quick")
        self.cut_short |= outcome.cut_short
        return (
            None if outcome.layout and priced_by(outcome.layout) & changed.book.unpriced else outcome.layout
        )

    def _smallest(self, change: Change) -> Remedy | None:
        only = {"materials": list(change.only)} if change.only else {}
        solved, steps = cache(lambda step: self._solved(change.at(step)[0] | only)), range(len(change.steps))
        if change.loosens:
            step = bisect_left(steps[:-1], True, key=lambda s: bool(solved(s))) if solved(steps[-1]) else None
        else:
            step = next(filter(solved, steps), None)
        if step is None or (layout := solved(step)) is None:
            return None
        self.grades += [batch.build.name for batch in layout.batches]
        job, message = change.at(step)
        return Remedy(message=message, job=job)
