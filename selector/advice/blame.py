"""Whether it is the tolerances, the installer's rules or the job itself that leaves no layout as built."""

from dataclasses import dataclass

from selector.problem.problem import Problem
from selector.schema.job import Job
from selector.schema.limits import Tolerances
from selector.schema.result import Cause, Notice
from selector.search.control import Control
from selector.search.loosening import search

_TIME_A_TRY = 0.15
_EXACT = Tolerances.model_validate({"stiffness": "0 %", "centre_of_gravity": "0 %", "cut": "0 %"})
_ONLY_NOMINAL = Notice(
    code="only_nominal",
    message="Pads pass this job at nominal figures only. Nothing can be promised of them as built.",
)
_TOLERANCES = "The tolerances are to blame: pads would pass if they and the machine were exactly as stated."
_OTHER_RULES = (
    "The tolerances alone are not to blame: the pads that pass at nominal figures break {}, which the "
    "nominal basis leaves out."
)
_NEITHER = "The tolerances are not to blame: no pads pass at nominal figures either."


@dataclass(frozen=True)
class Blame:
    """Whether some layout passes with no tolerances at all, and on the nominal basis. None if not known."""

    exact: bool | None = None
    nominal: bool | None = None
    struck: bool = False

    @property
    def causes(self) -> list[Cause]:
        if self.exact is None or (not self.exact and self.nominal is None):
            return []
        rules = "the installer's rules" + ", or a shock limit at the stiffness in motion" * self.struck
        message = _TOLERANCES if self.exact else _OTHER_RULES.format(rules) if self.nominal else _NEITHER
        return [Cause(rule="tolerances", message=message)]

    @property
    def notices(self) -> list[Notice]:
        return [_ONLY_NOMINAL] if self.nominal else []


def blame_of(problem: Problem, control: Control, brief: bool = False) -> Blame:
    """If `brief`, the nominal basis is tried only where the cause depends on it."""
    if not problem.as_built or problem.tips:
        return Blame()

    def passes(job: Job) -> bool | None:
        found = search(problem.with_job(job), control.part(_TIME_A_TRY).quiet(), "any")
        return True if found.layout else False if found.proven else None

    job = problem.job
    exact = {"tolerances": _EXACT, "limits": job.limits.model_copy(update={"load_margin": 0.0})}
    # The nominal basis would take most rails as points, so their pads are spaced here as they are as built.
    supports = tuple(
        each.model_copy(update={"pads": each.pads or "spaced"}) if index in problem.stance.spans else each
        for index, each in enumerate(job.supports)
    )
    nominal = {"basis": "nominal", "supports": supports}
    if_exact = passes(job.model_copy(update=exact))
    if_nominal = None if brief and if_exact else passes(job.model_copy(update=nominal))
    return Blame(if_exact, if_nominal, bool(job.shock))
