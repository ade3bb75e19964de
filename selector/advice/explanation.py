"""The result for a job that is proven to have no layout: its causes, and what would cure it."""

from selector.advice.blame import Blame, blame_of
from selector.advice.causes import Causes
from selector.advice.remedies import Remedies
from selector.problem.problem import Problem
from selector.report.estimates import estimate_notices
from selector.report.result import result_of
from selector.schema.result import Result
from selector.search.control import Control
from selector.search.finishing import STOPPED


def explained(problem: Problem, control: Control, advise: bool) -> Result:
    control.tell("explain")
    nearest = Causes(problem, control, brief=not advise)
    quoted = nearest.found
    blame = blame_of(problem, control, brief=not advise) if quoted else Blame()
    causes, notices = [*quoted, *blame.causes], blame.notices
    remedies = None
    if advise:
        control.tell("remedies")
        remedies = Remedies(
            problem, {cause.rule for cause in causes}, nearest.misses, blame, control.part(0.97)
        )
    control.tell("report")
    notices += [STOPPED] if (remedies and remedies.cut_short) or not causes else []
    for grade in dict.fromkeys([*quoted.values(), *(remedies.grades if remedies else ())]):
        notices += estimate_notices(problem, grade) if grade else ()
    cures = remedies.found if remedies else ()
    return result_of(problem, "infeasible", causes=causes, remedies=cures, notices=notices)
