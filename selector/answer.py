"""From a problem to its Result: search, refine and report. Only a job with no layout goes on to advice."""

from selector.problem.problem import Problem
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.schema.result import Result
from selector.search.control import Control
from selector.search.finishing import finished, unproven
from selector.search.master.tree import Outcome
from selector.search.placing import search
from selector.search.targets import reachable

# The rest of the time is kept for refinement and the report.
_SEARCH_TIME = 0.9


def answer(problem: Problem, control: Control, advise: bool = True) -> tuple[Result, Assessment | None]:
    """With `advise`, a job that has no layout gets solved remedies as well as its causes."""
    control.tell("search")
    found = search(problem, control.part(_SEARCH_TIME))
    if found.layout is None and found.proven and problem.assumes:
        problem, found = _with_lower_targets(problem, found, control)
    if found.layout is not None:
        return finished(found.layout.problem, found, found.layout, control)
    if not found.proven:
        return result_of(problem, "unknown", lower_bound=found.bound, notices=unproven(found)), None
    from selector.advice.explanation import explained  # most jobs never need it

    return explained(problem, control, advise), None


def _with_lower_targets(problem: Problem, failed: Outcome, control: Control) -> tuple[Problem, Outcome]:
    """For a job in which no layout reaches the first isolation that is assumed."""
    tried = {problem.assumed: failed}
    while True:
        lowered = reachable(problem, control, tried)
        found = tried.pop(lowered.assumed)
        if found.layout is None and not found.cut_short:
            return lowered, found
        found = search(lowered, control.part(_SEARCH_TIME))
        if found.layout is not None or found.cut_short:
            break
        tried[lowered.assumed] = found  # the longer search has ruled it out after all
    # A higher target that had too many sizes to rule out may have been the right one.
    doubted = any(each.layout is None and not each.proven and not each.cut_short for each in tried.values())
    return lowered, found._replace(proven=False) if doubted and found.layout else found
