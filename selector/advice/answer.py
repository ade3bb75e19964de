"""From a problem to its Result: search, then refine or else explain."""

from selector.control import Control
from selector.problem.problem import Problem
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.schema.result import Notice, Result
from selector.search.refine import refine
from selector.search.tree import Goal, search


def answer(
    problem: Problem, control: Control, goal: Goal = "cheapest", advise: bool = True
) -> tuple[Result, Assessment | None]:
    control.tell("search")
    found = search(problem, control.part(0.93), goal)
    notices = []
    if found.cut_short:
        notices.append(
            Notice(code="time_limit", message="The search was stopped before it had finished its proof.")
        )
    if found.layout is None:
        return result_of(
            problem, "infeasible" if found.proven else "unknown", lower_bound=found.bound, notices=notices
        ), None
    layout = found.layout
    if problem.job.search.refine:
        control.tell("refine")
        layout = refine(layout, control)
    control.tell("report")
    return result_of(
        problem,
        "optimal" if found.proven else "feasible",
        layout,
        lower_bound=found.bound,
        before_refinement=found.cost,
        notices=notices,
    ), layout
