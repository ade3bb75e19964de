"""The way into the search. Where it proves that no layout passes, it tries again on looser terms."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from selector.problem.grades import kinds_for
from selector.problem.problem import ASSUMED_ISOLATIONS, Problem
from selector.problem.stations import with_places
from selector.search.candidates.blanks import trim_step_of
from selector.search.control import Control
from selector.search.master.forest import Forest
from selector.search.terms import Goal, Outcome, Terms
from selector.search.tuning import TUNING

MayPass = Callable[[Terms], bool]
# Gives looser terms than those that have failed, or None if it has none. It may ask whether some may pass.
Loosening = Callable[[Problem, Terms, MayPass], Terms | None]


def mixed_grades(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, mixed=True) if problem.as_built else None


def more_places(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, places="dense") if problem.stance.arrangements and terms.places == "usual" else None


def lower_targets(problem: Problem, terms: Terms, may_pass: MayPass) -> Terms | None:
    """The assumed targets that can be reached, or the lowest of all if no layout passes even so.

    A higher speed is easier to isolate, so it takes its target first. A target that the search could not rule
    out is kept, since a layout for a lower one would fail a `check` that had more time.
    """
    if not problem.assumes:
        return None
    *higher, lowest = ASSUMED_ISOLATIONS
    tones, terms = problem.tones, replace(terms, assumed=(lowest,) * len(problem.tones))
    for index in sorted(range(len(tones)), key=lambda index: -tones[index].low):
        if tones[index].is_open and may_pass(terms):
            before, after = terms.assumed[:index], terms.assumed[index + 1 :]
            trials = [replace(terms, assumed=(*before, each, *after)) for each in higher]
            terms = next(filter(may_pass, trials), terms)
    return terms


def other_overhangs(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, places="overhangs") if problem.stance.arrangements else None


def finer_sizes(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, trimmed=True) if problem.job.search.refine and "pad" in kinds_for(problem) else None


def mounts(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, kind="mount") if terms.kind == "pad" else None


def springs(problem: Problem, terms: Terms, _: MayPass) -> Terms | None:
    return replace(terms, kind="spring")


# In the order tried. Each is tried together with all those before it.
LOOSENINGS: tuple[Loosening, ...] = (mixed_grades, more_places, lower_targets, other_overhangs, finer_sizes)
# Those that every search makes. The rest are for a job's own answer.
_USUAL = LOOSENINGS[:2]
# If one of these ends with neither a layout nor a proof, the proof on the stricter terms is the answer.
_LAST_RESORTS = (other_overhangs, finer_sizes)


def _with_other_kinds(loosenings: Sequence[Loosening]) -> list[Loosening]:
    """For `isolator: any`. Every pad is tried before a mount, and every spring before a lower target."""
    kept = [each for each in loosenings if each is not lower_targets]
    return [*kept, mounts, springs, *[lower_targets] * (lower_targets in loosenings)]


def search(
    problem: Problem,
    control: Control,
    goal: Goal = "cheapest",
    below: float = math.inf,
    loosenings: Sequence[Loosening] = _USUAL,
) -> Outcome:
    """`below` lets the search skip layouts that cost so much or more. On rails it is ignored, since the dense
    arrangements count only where no other has a layout at any cost.
    """
    attempts = _Attempts(problem, math.inf if problem.stance.arrangements else below)
    loosenings = () if goal == "quick" else loosenings
    if problem.job.isolator == "any":
        loosenings = _with_other_kinds(loosenings)
    return attempts.loosened(Terms(problem.assumed), loosenings, goal, control)


class _Attempts:
    """The searches of one job. What one has ruled out, no other looks at again."""

    def __init__(self, problem: Problem, below: float) -> None:
        self._problem, self._below = problem, below
        self._known: dict[Terms, Outcome] = {}
        # For terms still to be tried: the only arrangements, by their numbers, on which they could help.
        self._hopeful: dict[Terms, set[int]] = {}

    def loosened(
        self, terms: Terms, loosenings: Sequence[Loosening], goal: Goal, control: Control
    ) -> Outcome:
        if not loosenings:
            return self._searched(terms, goal, control)
        *earlier, last = loosenings

        def may_pass(trial: Terms) -> bool:
            return not _is_ruled_out(self.loosened(trial, earlier, "any", control.quiet()))

        found = self.loosened(terms, earlier, goal, control)
        if not _is_ruled_out(found) or (looser := last(self._problem, terms, may_pass)) is None:
            return found
        if last not in _LAST_RESORTS:
            return self.loosened(looser, earlier, goal, control)
        again = self.loosened(looser, earlier, goal, control.part(TUNING.last_resort_share))
        return again if again.layout or again.proven else replace(found, cut_short=again.cut_short)

    def _searched(self, terms: Terms, goal: Goal, control: Control) -> Outcome:
        known = self._known.get(terms)
        if known and (known.layout is None or goal == "any"):
            return known
        forest = Forest(terms, control, goal, self._below)
        found = self._known[terms] = forest.search(self._problems(terms, goal))
        if not terms.mixed:
            self._hopeful.setdefault(replace(terms, mixed=True), forest.held_to_one_grade)
        if not terms.trimmed:
            self._hopeful[replace(terms, trimmed=True)] = forest.sized
        if known and found.layout is None:  # time ran out before the layout was found again
            return replace(known, proven=False, cut_short=True)
        return found

    def _problems(self, terms: Terms, goal: Goal) -> Iterator[tuple[int, Problem]]:
        """Each arrangement is a machine on points. A machine on feet has just one."""
        problem, job, hopeful = self._problem, self._problem.job, self._hopeful.get(terms)
        if job.isolator == "any":
            job = job.model_copy(update={"isolator": terms.kind})
        if terms.trimmed:
            finer = job.search.model_copy(update={"cut_step": trim_step_of(problem)})
            job = job.model_copy(update={"search": finer})
        if not problem.stance.arrangements or goal == "quick":
            if hopeful is None or hopeful:
                same = job is problem.job and terms.assumed == problem.assumed
                yield 0, problem if same else Problem(job, problem.catalog, terms.assumed)
            return
        for number, each in enumerate(problem.stance.arrangements):
            if each.tier == terms.places and (hopeful is None or number in hopeful):
                yield number, Problem(with_places(job, each.places), problem.catalog, terms.assumed)


def _is_ruled_out(found: Outcome) -> bool:
    return found.layout is None and found.proven
