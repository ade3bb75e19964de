"""What a reader must know of the basis: an assumed target, pads that amplify, a merely nominal pass."""

from collections.abc import Iterator, Sequence

from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.schema.result import Notice, VibrationResult
from selector.units.display import UP, figure, percent

_NOMINAL = Notice(
    code="nominal_basis",
    message="Judged at nominal figures only. A harder or softer batch, or a machine that is off its stated "
    "centre, may break these limits, and the installer's rules are not applied.",
)
_ONLY_NOMINAL = Notice(
    code="only_nominal", message="These pads pass at nominal figures only. As built, they break a limit."
)


def amplifying(problem: Problem, vibrations: Sequence[VibrationResult]) -> Iterator[Notice]:
    for tone, figures in zip(problem.tones, vibrations, strict=False):
        if figures.as_built and (worst := figures.as_built.transmissibility.high) > 1 + 1e-6:
            times = figure(worst, way=UP)
            message = f"At {tone.label} these pads pass up to {times} times what rigid feet would."
            yield Notice(code="amplifies", message=message)


def basis_notices(problem: Problem, assessment: Assessment | None) -> Iterator[Notice]:
    if assessment and not problem.as_built:
        yield _NOMINAL
    elif assessment and not assessment.passed:
        nominal = problem.with_job(problem.job.model_copy(update={"basis": "nominal"}))
        if Assessment(nominal, assessment.choices).passed:
            yield _ONLY_NOMINAL
    for tone in problem.tones:
        if tone.is_open and tone.assumed is not None:
            yield Notice(
                code="assumed_target",
                message=f"No target is given at {tone.label}, so {percent(tone.assumed)} isolation is "
                "assumed. State one, or write isolation: none.",
            )
