"""Other layouts worth offering beside the cheapest. Each passes the job as asked, or with `same_pad`."""

import math
from collections.abc import Iterator

import numpy as np

from selector.problem.grades import searched
from selector.problem.opening import open_problem
from selector.problem.problem import Problem
from selector.reading.models import as_data
from selector.report.promise import worst_transmissibility
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.rules.machine import tilt_of
from selector.rules.pricing import priced_by
from selector.schema.rated import kind_of_grade
from selector.schema.result import Alternative, Result
from selector.search.control import Control
from selector.search.finishing import finished
from selector.search.loosening import search
from selector.search.terms import Goal
from selector.supply.catalog import grades_in
from selector.units.display import UP, isolation, percent

_STEPS = 3
# Each step of more isolation passes at most this much of what the last one did.
_BETTER = 0.7


def alternatives_to(problem: Problem, cheapest: Result, control: Control) -> list[Alternative]:
    """Lists each layout once, under the first reason that it came up for."""
    found: dict[object, Alternative] = {}
    for each in _candidates(problem, cheapest, control):
        found.setdefault(tuple(support.pad for support in each.result.supports), each)
    return list(found.values())


def _candidates(problem: Problem, cheapest: Result, control: Control) -> Iterator[Alternative]:
    if sum(line.kind == "pad" for line in cheapest.parts) > 1:
        yield from _one_part(problem, control)
    grades, families = grades_in(problem.catalog), dict[str, list[str]]()
    for name in searched(problem):
        if kind_of_grade(grades[name]) == cheapest.supports[0].pad.kind:
            families.setdefault(grades[name].family, []).append(name)
    del families[grades[cheapest.supports[0].pad.grade].family]
    for family, names in families.items():
        if best := _solve(problem, _changed(problem, materials=names), control):
            yield Alternative("family", f"{family.capitalize()} instead", best)
    last: Result | None = cheapest
    for _ in range(_STEPS):
        last = last and _more_isolation(problem, last, control)
        if last:
            worst = max(ratio for ratio in map(worst_transmissibility, last.vibration) if ratio < 1)
            yield Alternative("more_isolation", f"More isolation: {isolation(worst)}", last)


def _changed(problem: Problem, **keys: object) -> Problem:
    return open_problem(as_data(problem.job) | keys, problem.catalog, None, None, problem.assumed)


def _one_part(problem: Problem, control: Control) -> Iterator[Alternative]:
    """One that keeps the machine level, and a cheaper one if that lets it tilt."""
    same = _changed(problem, limits=as_data(problem.job).get("limits", {}) | {"same_pad": True})
    found = _cheapest(same, control)
    level = found and _judged(problem, *found)
    if found and not level:
        slope = percent(float(np.linalg.norm(tilt_of(found[1]))), 2, UP)
        yield Alternative("same_pad", f"One part throughout, with a tilt of {slope}", found[0])
    if not level and (found := _cheapest(problem, control, "one_part")):
        level = found[0]
    if level:
        yield Alternative("one_part", "One part throughout", level)


def _more_isolation(problem: Problem, last: Result, control: Control) -> Result | None:
    vibrations, raised = as_data(problem.job).get("vibration", []), False
    for given, now in zip(vibrations, last.vibration, strict=True):
        if 0.002 < worst_transmissibility(now) < 1:
            target = min(_BETTER * worst_transmissibility(now), now.required_transmissibility or 1)
            for key in ("transmissibility", "sensitivity_class", "max_kb"):
                given.pop(key, None)
            given["isolation"], raised = percent(min(math.ceil((1 - target) * 1000) / 1000, 0.999)), True
    return _solve(problem, _changed(problem, vibration=vibrations), control) if raised else None


def _solve(problem: Problem, narrowed: Problem, control: Control) -> Result | None:
    """The best for a narrower problem, with its figures and checks given for the job itself."""
    found = _cheapest(narrowed, control)
    return found and _judged(problem, *found)


def _cheapest(
    problem: Problem, control: Control, goal: Goal = "cheapest"
) -> tuple[Result, Assessment] | None:
    control = control.part(0.3).quiet()
    found = search(problem, control.part(0.8), goal) if control.left else None
    if found is None or found.layout is None or priced_by(found.layout) & problem.book.unpriced:
        return None
    return finished(found.layout.problem, found, found.layout, control)


def _judged(problem: Problem, result: Result, layout: Assessment) -> Result | None:
    if problem.stance.arrangements:
        problem = problem.with_job(problem.job.model_copy(update={"supports": layout.problem.job.supports}))
    judged = Assessment(problem, layout.choices)
    if not judged.passed:
        return None
    bound, before = (
        round(100 * (each or 0)) for each in (result.cost.lower_bound, result.cost.before_refinement)
    )
    return result_of(problem, result.status, judged, lower_bound=bound, before_refinement=before)
