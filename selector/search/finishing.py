"""What follows a search: refinement, and a result that says how much was proven."""

from selector.problem.grades import kinds_for
from selector.problem.problem import Problem
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.schema.result import Notice, Result, Status
from selector.search.candidates.blanks import trim_step_of
from selector.search.control import Control
from selector.search.heuristics.refine import refine
from selector.search.terms import Outcome
from selector.search.tuning import TUNING

STOPPED = Notice(code="time_limit", message="The time limit, or a cancellation, cut the search short.")
_THINNED = Notice(
    code="thinned_sizes",
    message="There are too many sizes to try them all. A coarser cut_step, or fewer max_pads, gives a proof.",
)
_ONE_GRADE = Notice(
    code="one_grade",
    message="With this many supports, the search and its bound cover layouts of one grade throughout.",
)


def finished(
    problem: Problem, found: Outcome, layout: Assessment, control: Control
) -> tuple[Result, Assessment]:
    """The result for a layout that a search has found, refined if the job allows."""
    notices = unproven(found)
    if problem.job.search.refine and not (found.terms.trimmed and found.proven):
        control.tell("refine")
        refining = control.part(TUNING.refinement_share)
        layout = refine(layout, refining)
        notices = notices or [STOPPED] * (not refining.left)
    if found.one_grade:
        notices.append(_ONE_GRADE)
    control.tell("report")
    status: Status = "optimal" if found.proven else "feasible"
    result = result_of(
        problem, status, layout, lower_bound=found.bound, before_refinement=found.cost, notices=notices
    )
    return covering(problem, found, result), layout


def unproven(found: Outcome) -> list[Notice]:
    """Why there is no proof, if there is none."""
    return [STOPPED] if found.cut_short else [] if found.proven else [_THINNED]


def covering(problem: Problem, found: Outcome, result: Result) -> Result:
    """The result, saying which sizes its search covered."""
    if "pad" not in kinds_for(problem) or (problem.job.isolator == "any" and not found.layout):
        return result.model_copy(update={"searched_sizes": "parts"})
    step, notices = problem.show.length(trim_step_of(problem)), []
    if found.layout and found.terms.trimmed:
        message = f"No layout of standard sizes passes, so these pads are sized to the nearest {step}."
        notices.append(Notice(code="finer_sizes", message=message))
    if not found.layout and not found.terms.trimmed and problem.job.search.refine:
        message = (
            f"Sizes between the standard ones, in steps of {step}, were not all ruled out. One may pass."
        )
        notices.append(Notice(code="standard_sizes", message=message))
    if not found.layout and found.cut_short and STOPPED not in result.warnings:
        notices.append(STOPPED)
    sizes = "trim-step" if found.terms.trimmed else "standard"
    return result.model_copy(update={"searched_sizes": sizes, "warnings": (*result.warnings, *notices)})
