"""Ways forward for an infeasible job. Each changed job has a layout that passes before it is offered.

A search takes far longer than judging one pad or one layout, so those choose which steps are searched:

- The first step at which one of the causes' nearest pads passes is most likely the smallest that solves.
- A layout that is found for one step solves every smaller step at which it still passes.
- Related changes that help no nearest pad are first tried together, so that one search can rule them all out.
"""

import copy
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

import numpy as np

from selector.advice import limit_changes, machine_changes, supply_changes
from selector.advice.blame import Blame
from selector.advice.nearest import Miss
from selector.advice.springs import spring_remedies
from selector.advice.steps import Change, Data
from selector.errors import InputError
from selector.problem.opening import open_problem
from selector.problem.problem import Problem
from selector.reading.models import as_data
from selector.rules.assessment import Assessment
from selector.rules.pricing import priced_by
from selector.schema.result import Remedy
from selector.search.candidates.blanks import Blanks
from selector.search.control import Control
from selector.search.loosening import search

_TIME_A_TRY = 0.15
_CURED_BY_SPRINGS = {"transmissibility", "motion", "resonance", "environment"}


def _first(steps: range, passes: Callable[[int], bool]) -> int | None:
    """The first step that passes, where all those after it pass too."""
    return steps[bisect_left(steps[:-1], True, key=passes)] if steps and passes(steps[-1]) else None


class Remedies:
    """With `cut_short`, time ran out on a change, which may then be missing or larger than needed.

    `grades` are those of the layouts that solve the changed jobs.
    """

    def __init__(
        self, problem: Problem, blocking: set[str], misses: Sequence[Miss], blame: Blame, control: Control
    ) -> None:
        self._problem, self._job, self._control = problem, as_data(problem.job), control.quiet()
        self._misses, self._opened = misses, cache(self._open_step)
        self.found: list[Remedy] = []
        self.grades: list[str] = []
        self.cut_short = False
        for related in self._changes(blocking, blame):
            self._try([change for change in related if change.steps])
        if not problem.tips and (not self.found or blocking & _CURED_BY_SPRINGS):
            # Springs reach the first of the assumed targets, even where pads reach none.
            aiming = Problem(problem.job, problem.catalog)
            self.found += spring_remedies(aiming, air="environment" not in blocking)

    def _changes(self, blocking: set[str], blame: Blame) -> Iterator[Iterable[Change]]:
        """In the order offered. No change cuts a margin of safety, unless the machine is weighed for it."""
        problem, has_feet = self._problem, isinstance(self._job.get("supports"), list)
        closer = problem.as_built and not problem.tips and blame.exact is not False

        def singly(*found: Iterable[Change]) -> Iterator[list[Change]]:
            return ([change] for changes in found for change in changes)

        if has_feet and not problem.stands:
            yield machine_changes.spread_supports(problem)
        if not problem.tips:
            yield from singly(limit_changes.lower_targets(problem), limit_changes.looser_vibrations(problem))
            yield from singly(limit_changes.looser_shocks(problem))
            yield supply_changes.closer_tolerances(problem) if closer else ()
            yield from singly(limit_changes.looser_limits(problem, blocking))
            yield from singly(limit_changes.looser_specification(problem))
            yield limit_changes.looser_installation(problem, blame.nominal is False)
            if blocking & {"lift_off", "sliding"}:
                yield from singly(machine_changes.holding_down(problem, has_feet))
            larger = machine_changes.larger_supports(problem) if has_feet else ()
            # A plate adds height, so it may meet a least height that a larger foot does not.
            yield from singly(larger) if problem.limits.min_height else [larger]
            yield from singly(supply_changes.other_materials(problem), machine_changes.stiffer_floor(problem))
        yield machine_changes.inertia_block(problem)
        if closer and not self.found:
            yield supply_changes.closest_tolerances(problem)
        if not self.found:
            yield limit_changes.no_specification(problem)

    def _try(self, related: list[Change]) -> None:
        guesses = {change: self._guess(change) for change in related}
        unlikely, layout = [change for change in related if guesses[change] is None], None
        if len(unlikely) > 1:
            job = copy.deepcopy(self._job)
            for change in unlikely:
                change.edit(job, change.steps[-1])
            if (layout := self._solved(self._open(job))) is None:
                related = [change for change in related if change not in unlikely]
        for change in related:
            if found := self._smallest(change, guesses[change], layout):
                step, layout = found
                job, message = change.at(self._job, step)
                self.found.append(Remedy(message=message, job=job))
                self.grades += [choice.build.name for choice in layout.choices]

    def _guess(self, change: Change) -> int | None:
        def helps(step: int) -> bool:
            changed = self._opened(change, step)
            return changed is not None and any(miss.is_cured_in(changed) for miss in self._misses)

        steps = range(len(change.steps))
        return _first(steps, helps) if self._misses and change.loosens and len(steps) > 1 else None

    def _smallest(
        self, change: Change, guess: int | None, known: Assessment | None
    ) -> tuple[int, Assessment] | None:
        """The first step that solves the job, and its layout. `known` is a layout that may serve again."""
        last = len(change.steps) - 1
        if not change.loosens:
            tried = ((step, self._solved(self._opened(change, step))) for step in range(last + 1))
            return next(((step, layout) for step, layout in tried if layout), None)

        def passing(layout: Assessment, steps: range) -> int | None:
            return _first(steps, lambda step: self._still_passes(layout, self._opened(change, step)))

        # Every step before `untried` has failed, and `solved` is the first that is known to pass.
        untried, solved = 0, passing(known, range(last + 1)) if known else None
        best, probes = known, [last] if guess is None else [guess, min(guess + 2, last), last]
        near = True
        while untried < (last + 1 if solved is None else solved):
            if solved is None:
                step = next(probe for probe in probes if probe >= untried)
            else:
                # The first layout is often the best there is, which one search at the step before it shows.
                step, near = solved - 1 if near else (untried + solved - 1) // 2, False
            if layout := self._solved(self._opened(change, step)):
                smaller = passing(layout, range(untried, step))
                best, solved = layout, step if smaller is None else smaller
            else:
                untried = step + 1
        return None if solved is None or best is None else (solved, best)

    def _open_step(self, change: Change, step: int) -> Problem | None:
        only = {"materials": list(change.only)} if change.only else {}
        return self._open(change.at(self._job, step)[0] | only)

    def _open(self, job: Data) -> Problem | None:
        try:
            return open_problem(job, self._problem.catalog, None, None, self._problem.assumed)
        except InputError:  # A change that clashes with the rest of the job is no remedy.
            return None

    def _solved(self, changed: Problem | None) -> Assessment | None:
        if changed is None or not self._control.left:
            self.cut_short |= changed is not None
            return None
        outcome = search(changed, self._control.part(_TIME_A_TRY), "quick")
        self.cut_short |= outcome.cut_short
        return outcome.layout if outcome.layout and _is_priced(outcome.layout) else None

    @staticmethod
    def _still_passes(layout: Assessment, changed: Problem | None) -> bool:
        if changed is None or len(changed.feet) != len(layout.choices):
            return False
        # A foot's own sides are among the standard sizes, so smaller feet may no longer be offered this pad.
        sides = [side for each in layout.choices if not each.build.part for side in (each.long, each.short)]
        if changed.feet != layout.problem.feet and not np.isin(sides, Blanks(changed, np.inf).long).all():
            return False
        judged = Assessment(changed, layout.choices)
        return judged.passed and _is_priced(judged)


def _is_priced(layout: Assessment) -> bool:
    return not priced_by(layout) & layout.problem.book.unpriced
