"""The result for a job that is proven to have no layout: its causes, and what would cure it."""

from selector.advice.causes import Causes
from selector.advice.remedies import Remedies
from selector.advice.springs import beyond_springs
from selector.problem.grades import kinds_for, stocks
from selector.problem.problem import Problem
from selector.report.estimates import estimate_notices
from selector.report.result import result_of
from selector.schema.kinds import ANY, said_of
from selector.schema.limits import Tolerances
from selector.schema.result import Cause, Notice, Result
from selector.search.control import Control
from selector.search.finishing import STOPPED
from selector.search.loosening import search

_TIME_A_TRY = 0.15
_EXACT = Tolerances.model_validate(
    dict.fromkeys(("stiffness", "centre_of_gravity", "cut", "unevenness"), "0 %")
)
_ONLY_NOMINAL = "Pads pass this job at nominal figures only. Nothing can be promised of them as built."
_TOLERANCES = "The tolerances are to blame: pads would pass if they and the machine were exactly as stated."
_OTHER_RULES = (
    "The tolerances alone are not to blame: the pads that pass at nominal figures break the installer's "
    "rules, or a limit once {} is counted."
)
_NEITHER = "The tolerances are not to blame: no pads pass at nominal figures either."


def explained(problem: Problem, control: Control, advise: bool) -> Result:
    """Without `advise`, the causes are brief and there are no remedies."""
    control.tell("explain")
    if problem.job.isolator == "any":  # the softest kind that is stocked comes nearest
        softest = next((kind for kind in reversed(ANY) if stocks(problem, kind)), "pad")
        problem = problem.with_job(problem.job.model_copy(update={"isolator": softest}))
    kind = kinds_for(problem)[-1]
    nearest = Causes(problem, control, brief=not advise)
    causes, grades, exact, nominal = list(nearest.found), list(nearest.found.values()), None, None
    if causes and problem.as_built and not problem.tips and causes[0].rule != "isolator":
        exact, nominal = _passes_without_tolerances(problem, control, brief=not advise)
    if exact or (exact is False and nominal is not None):
        left_out = ["stiffening under load", *["the stiffness in motion"] * bool(problem.blows)]
        left_out += ["the cold"] * bool(problem.coldest)
        blame = _TOLERANCES if exact else _OTHER_RULES.format(" or ".join(left_out)) if nominal else _NEITHER
        causes.append(Cause(rule="tolerances", message=said_of(kind, blame)))
    if not problem.tips and (too_slow := beyond_springs(Problem(problem.job, problem.catalog))):
        causes = [too_slow, *(cause for cause in causes if cause.rule not in (too_slow.rule, "tolerances"))]
    remedies = Remedies(problem, nearest.misses, control)
    if advise:
        control.tell("remedies")
        remedies.seek({cause.rule for cause in causes}, exact is False, nominal is False)
    control.tell("report")
    notices = [Notice(code="only_nominal", message=_ONLY_NOMINAL)] if nominal else []
    notices += [STOPPED] if remedies.cut_short or not causes else []
    for grade in filter(None, dict.fromkeys(grades + remedies.grades)):
        notices += estimate_notices(problem, grade)
    return result_of(problem, "infeasible", causes=causes, remedies=remedies.found, notices=notices)


def _passes_without_tolerances(problem: Problem, control: Control, brief: bool) -> list[bool | None]:
    """Whether a layout passes with no tolerances at all, and on the nominal basis. None is not known."""
    job = problem.job

    def passes(**changed: object) -> bool | None:
        trial = problem.with_job(job.model_copy(update=changed))
        found = search(trial, control.part(_TIME_A_TRY).quiet(), "any")
        return True if found.layout else False if found.proven else None

    # The nominal basis would take most rails as points, so their pads are spaced here as they are as built.
    supports = tuple(
        each.model_copy(update={"pads": each.pads or "spaced"}) if index in problem.stance.spans else each
        for index, each in enumerate(job.supports)
    )
    exact = passes(tolerances=_EXACT, limits=job.limits.model_copy(update={"load_margin": 0.0}))
    return [exact, None if brief and exact else passes(basis="nominal", supports=supports)]
