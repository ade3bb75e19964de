"""What follows a search that found a layout: refinement, and a result that says how much was proven."""

from selector.problem.problem import Problem
from selector.report.result import result_of
from selector.rules.assessment import Assessment
from selector.schema.result import Notice, Result, Status
from selector.search.control import Control
from selector.search.heuristics.refine import refine
from selector.search.master.tree import Outcome, one_grade_first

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
    if problem.job.search.refine:
        control.tell("refine")
        refining = control.part(0.6)
        layout = refine(layout, refining)
        notices = notices or [STOPPED] * (not refining.left)
    if one_grade_first(problem) and len({choice.build.name for choice in layout.choices}) == 1:
        notices = [*notices, _ONE_GRADE]
    control.tell("report")
    status: Status = "optimal" if found.proven else "feasible"
    result = result_of(
        problem, status, layout, lower_bound=found.bound, before_refinement=found.cost, notices=notices
    )
    return result, layout


def unproven(found: Outcome) -> list[Notice]:
    """Why there is no proof, if there is none."""
    return [STOPPED] if found.cut_short else [] if found.proven else [_THINNED]
