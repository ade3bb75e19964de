"""From a job and a layout that someone chose to its Result."""

from selector.problem.layouts import choices_of
from selector.problem.placed_layouts import placed
from selector.problem.problem import Problem
from selector.reading.models import as_document, validate
from selector.report.budget import other_isolator
from selector.report.result import result_of, tipping
from selector.request import Request
from selector.rules.assessment import Assessment
from selector.schema.layout import Layout
from selector.schema.result import Result


def judged(request: Request, layout: object) -> tuple[Result, Assessment | None]:
    """There is no assessment where the machine cannot stand on the layout at all."""
    opened, control = request.opened()
    document = as_document(layout)
    problem, pads = placed(opened, validate(Layout, document), document)
    choices = choices_of(problem, pads, document)
    if cause := other_isolator(problem.job):
        return result_of(problem, "failed", causes=[cause]), None
    if problem.tips:
        return result_of(problem, "failed", causes=[tipping(problem)]), None
    assessment = Assessment(problem, choices)
    if problem.assumes and not assessment.passes("transmissibility"):
        from selector.search.loosening import LOOSENINGS, search  # only now, as in `select`

        reached = search(opened, control, "any", loosenings=LOOSENINGS).terms.assumed
        problem = Problem(problem.job, problem.catalog, reached)
        assessment = Assessment(problem, choices)
    return request.noted(
        result_of(problem, "passed" if assessment.passed else "failed", assessment)
    ), assessment
