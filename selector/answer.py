"""From a problem to its Result: search, refine and report. Only a job with no layout goes on to advice."""

from selector.advice.explanation import explained
from selector.problem.problem import Problem
from selector.report.budget import other_isolator
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.schema.result import Result
from selector.search.control import Control
from selector.search.finishing import covering, finished, unproven
from selector.search.loosening import LOOSENINGS, search
from selector.search.tuning import TUNING


def answer(problem: Problem, control: Control, advise: bool = True) -> tuple[Result, Assessment | None]:
    """With `advise`, a job that has no layout gets solved remedies as well as its causes."""
    if cause := other_isolator(problem.job):
        return result_of(problem, "infeasible", causes=[cause]), None
    control.tell("search")
    found = search(problem, control.part(TUNING.search_share), loosenings=LOOSENINGS)
    if found.layout is not None:
        return finished(found.layout.problem, found, found.layout, control)
    if found.terms.assumed != problem.assumed:
        problem = Problem(problem.job, problem.catalog, found.terms.assumed)
    if not found.proven:
        return result_of(problem, "unknown", lower_bound=found.bound, notices=unproven(found)), None
    return covering(problem, found, explained(problem, control, advise)), None
