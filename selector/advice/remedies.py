"""Ways forward for an infeasible job. Each changed job has a layout that passes before it is offered.

A search takes far longer than judging one pad or one layout, so those choose which steps are searched:

- The first step at which one of the causes' nearest pads passes is most likely the smallest that solves.
- A layout that is found for one step solves every smaller step at which it still passes.
- Related changes that help no nearest pad are first tried together, so that one search can rule them all out.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property, partial
from itertools import product

import numpy as np

from selector.advice import limit_changes, machine_changes, supply_changes
from selector.advice.nearest import Miss
from selector.advice.other_kinds import faster_speeds, softer_kinds
from selector.advice.springs import spring_remedies
from selector.advice.steps import Change, together
from selector.errors import InputError
from selector.problem.grades import kinds_for
from selector.problem.opening import open_problem
from selector.problem.problem import Problem
from selector.reading.models import as_data
from selector.rules.assessment import Assessment
from selector.rules.pricing import priced_by
from selector.schema.kinds import name_of
from selector.schema.result import Remedy
from selector.search.candidates.blanks import Blanks
from selector.search.control import Control
from selector.search.loosening import search
from selector.units.display import money

_TIME_A_TRY = 0.15
_CURED_BY_SPRINGS = {"transmissibility", "motion", "resonance", "environment", "isolator"}
# This gives the problem at each step of a change, or None where the changed job is not valid.
Opened = Callable[[int], Problem | None]
Groups = Iterator[Iterable[Change]]


class Remedies:
    """With `cut_short`, time ran out on a change, which may then be missing or larger than needed.

    `grades` are those of the layouts that solve the changed jobs.
    """

    def __init__(self, problem: Problem, misses: Sequence[Miss], control: Control) -> None:
        self._problem, self._job, self._misses = problem, as_data(problem.job), misses
        self._control, self.cut_short = control.part(0.97).quiet(), False
        self.found: list[Remedy] = []
        self.grades: list[str | None] = []

    def seek(self, blocking: set[str], fails_if_exact: bool, fails_as_nominal: bool) -> None:
        """`blocking` holds the rules that the causes name."""
        problem = self._problem
        is_solved = problem.stands and self._on_a_softer_kind()
        if not is_solved and problem.stands:
            self._try(list(faster_speeds(self._aiming)))
        for related in self._changes(blocking, fails_if_exact, fails_as_nominal):
            self._try([change for change in related if change.steps])
        if not problem.tips and not is_solved and (not self.found or blocking & _CURED_BY_SPRINGS):
            self.found += spring_remedies(self._aiming, air="environment" not in blocking)

    @cached_property
    def _aiming(self) -> Problem:
        """Springs reach the first of the assumed targets, even where pads reach none."""
        return Problem(self._problem.job, self._problem.catalog)

    def _on_a_softer_kind(self) -> bool:
        """Offers the job on mounts, or else on springs, with the layout that `select` will find for it."""
        problem = self._problem
        for assumed, kind in product(
            dict.fromkeys([self._aiming.assumed, problem.assumed]), list(softer_kinds(problem))
        ):
            job = self._job | {"isolator": kind}
            try:
                changed = open_problem(job, problem.catalog, None, None, assumed)
            except InputError:
                continue
            found = search(changed, self._control.part(_TIME_A_TRY))
            self.cut_short |= found.cut_short
            if found.layout and found.cost:
                grade, price = found.layout.choices[0].build, money(found.cost / 100, problem.book.currency)
                message = f"Use {name_of(kind)}s in place of {name_of(kinds_for(problem)[-1])}s: "
                self.found.append(Remedy(message=f"{message}{grade.grade.title}, for {price}.", job=job))
                self.grades.append(grade.name)
                return True
        return False

    def _changes(self, blocking: set[str], fails_if_exact: bool, fails_as_nominal: bool) -> Groups:
        """In the order offered. No change cuts a margin of safety, unless the machine is weighed for it."""
        problem, has_feet = self._problem, isinstance(self._job.get("supports"), list)
        may_narrow = problem.as_built and not problem.tips and not fails_if_exact
        closer = list(supply_changes.closer_tolerances(problem)) if may_narrow else []

        def singly(*found: Iterable[Change]) -> Groups:
            return ([change] for changes in found for change in changes)

        on_pads = "pad" in kinds_for(problem)
        if has_feet and (not problem.stands or (not on_pads and "stability" in blocking)):
            yield machine_changes.spread_supports(problem)
        if not problem.tips:
            yield from singly(limit_changes.lower_targets(problem), limit_changes.looser_vibrations(problem))
            yield from singly(limit_changes.looser_shocks(problem), limit_changes.room_temperature(problem))
            yield from singly(limit_changes.no_isolation(problem), limit_changes.several_parts(problem))
            yield closer
            yield from singly(limit_changes.looser_limits(problem, blocking))
            yield from singly(limit_changes.looser_specification(problem))
            yield limit_changes.looser_installation(problem, fails_as_nominal) if on_pads else ()
            if "load" in blocking:
                yield machine_changes.more_supports(problem)
            if blocking & {"lift_off", "sliding"}:
                yield from singly(machine_changes.holding_down(problem, has_feet))
            larger = machine_changes.larger_supports(problem) if has_feet and on_pads else ()
            # A plate adds height, so it may meet a least height that a larger foot does not.
            yield from singly(larger) if problem.limits.min_height else [larger]
            yield from singly(supply_changes.other_materials(problem), machine_changes.stiffer_floor(problem))
        yield machine_changes.inertia_block(problem)
        if closer and not self.found:
            yield [together([closer[-1], closer[-2]])]  # These are the weighing and the tested batch.
        if not self.found:
            yield limit_changes.no_specification(problem)

    def _try(self, related: list[Change]) -> None:
        opened = {change: cache(partial(self._open, change)) for change in related}
        guesses = {change: self._guess(change, opened[change]) for change in related}
        unlikely, layout = [change for change in related if guesses[change] is None], None
        if len(unlikely) > 1 and not (layout := self._solved(self._open(together(unlikely), 0))):
            related = [change for change in related if change not in unlikely]
        for change in related:
            if found := self._smallest(change, opened[change], guesses[change], layout):
                step, layout = found
                job, message = change.at(self._job, step)
                self.found.append(Remedy(message=message, job=job))
                self.grades += [choice.build.name for choice in layout.choices]

    def _guess(self, change: Change, opened: Opened) -> int | None:
        def cured(misses: Sequence[Miss], step: int) -> list[Miss]:
            return [miss for miss in misses if (changed := opened(step)) and miss.is_cured_in(changed)]

        last = len(change.steps) - 1
        # Under a placed force, a pad that passes alone says little of a layout.
        helped = cured(self._misses, last) if last and change.loosens and not self._problem.placed else []
        return bisect_left(range(last), True, key=lambda step: bool(cured(helped, step))) if helped else None

    def _smallest(
        self, change: Change, opened: Opened, guess: int | None, known: Assessment | None
    ) -> tuple[int, Assessment] | None:
        """The first step that solves the job, and its layout. `known` is a layout that may serve again."""
        last = len(change.steps) - 1
        if not change.loosens:
            tried = ((step, self._solved(opened(step))) for step in range(last + 1))
            return next(((step, layout) for step, layout in tried if layout), None)

        def passing(layout: Assessment, start: int, end: int) -> int:
            """The first of these steps at which the layout passes, or else `end`."""
            if start == end or not _still_passes(layout, opened(end - 1)):
                return end
            return bisect_left(range(end - 1), True, start, key=lambda n: _still_passes(layout, opened(n)))

        # Every step before `untried` has failed, and `solved` is the first that is known to pass.
        untried, solved = 0, passing(known, 0, last + 1) if known else last + 1
        best, probes, near = known, [last] if guess is None else [guess, min(guess + 2, last), last], True
        while untried < solved:
            if solved > last:
                step = next(probe for probe in probes if probe >= untried)
            else:
                # The first layout is often the best there is, which one search at the step before it shows.
                step, near = solved - 1 if near else (untried + solved - 1) // 2, False
            if layout := self._solved(opened(step)):
                best, solved = layout, passing(layout, untried, step)
            else:
                untried = step + 1
        return (solved, best) if best and solved <= last else None

    def _open(self, change: Change, step: int) -> Problem | None:
        job = change.at(self._job, step)[0] | ({"materials": list(change.only)} if change.only else {})
        with suppress(InputError):  # A change that clashes with the rest of the job is no remedy.
            return open_problem(job, self._problem.catalog, None, None, self._problem.assumed)
        return None

    def _solved(self, changed: Problem | None) -> Assessment | None:
        if changed is None or not self._control.left:
            self.cut_short |= changed is not None
            return None
        outcome = search(changed, self._control.part(_TIME_A_TRY), "quick")
        self.cut_short |= outcome.cut_short
        return outcome.layout if outcome.layout and _is_priced(outcome.layout) else None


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
