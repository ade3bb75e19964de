"""The figures of a force with a place or a direction, which are the whole machine's."""

import numpy as np

from selector.mechanics.arrays import Floats
from selector.problem.duties import Tone
from selector.problem.shaking import direction_of
from selector.report.checks import tidy
from selector.rules.assessment import Assessment
from selector.rules.forced import UNEVEN, WHOLE, Forced, speeds_of
from selector.rules.steady import greatest
from selector.scenarios.shaking import quietest
from selector.scenarios.table import NOMINAL
from selector.schema.result import SupportResult, VibrationResult
from selector.units.constants import MM


def _nominal(assessment: Assessment) -> Forced:
    return Forced(assessment.problem, assessment.isolators, assessment.problem.scenarios(NOMINAL))


def _modes_in(assessment: Assessment, low: float, high: float) -> list[float]:
    modes = () if assessment.modes is None else assessment.modes.tolist()
    return [mode for mode in modes if low < mode < high]


def forced_figures(assessment: Assessment, tone: Tone) -> dict[str, Floats]:
    """Each at its worst speed, with a value for each scenario and the nominal one first."""
    problem, corners = assessment.problem, _figures(assessment, assessment.forced, tone)
    if not problem.as_built:
        return corners
    scenarios = quietest(problem.scatter, assessment.forced.grades)
    least = _figures(assessment, Forced(problem, assessment.isolators, scenarios, -UNEVEN), tone)
    return {key: np.concatenate([corners[key], least[key].min(axis=0, keepdims=True)]) for key in corners}


def _figures(assessment: Assessment, forced: Forced, tone: Tone) -> dict[str, Floats]:
    speeds = *speeds_of(assessment.problem, tone), *_modes_in(assessment, tone.low, tone.high)
    answers = [forced.answer(tone, speed) for speed in speeds]
    figures = {"ratio": greatest([answer.ratio for answer in answers])}
    if tone.force_is_stated:
        figures["force"] = greatest([answer.floor_force for answer in answers])
        figures["pads"] = greatest([answer.own([WHOLE]).max(axis=1) for answer in answers])
        for power, key in enumerate(("amplitude", "velocity", "acceleration")):
            figures[key] = greatest(
                [each.amplitude / MM * (2 * np.pi * each.speed) ** power for each in answers]
            )
    return figures


def on_rigid_floor(assessment: Assessment, tone: Tone) -> float:
    """The nominal ratio, were the floor not to give."""
    problem = assessment.problem.with_job(assessment.problem.job.model_copy(update={"floor": None}))
    nominal = Forced(problem, assessment.isolators, problem.scenarios(NOMINAL))
    return max(float(nominal.answer(tone, speed).ratio[0]) for speed in tone.speeds)


def forced_run_up(assessment: Assessment, tone: Tone) -> float | None:
    """The greatest ratio at the modes that lie on the way up to speed."""
    nominal, modes = _nominal(assessment), _modes_in(assessment, 0, tone.high)
    speeds = [min(mode * near, tone.high) for mode in modes for near in (0.94, 0.97, 1, 1.03)]
    return max((float(nominal.answer(tone, speed).ratio[0]) for speed in speeds), default=None)


def forced_curves(assessment: Assessment, sweep: Floats, as_built: bool = False) -> Floats:
    """The worst ratio of the placed tones, with a row for each frequency and a column for each scenario."""
    forced, problem = assessment.forced if as_built else _nominal(assessment), assessment.problem
    unlike = {(tone.given.at, direction_of(problem, tone)): tone for tone in problem.placed}.values()
    return np.array(
        [greatest([forced.answer(tone, speed).ratio for tone in unlike]) for speed in sweep.tolist()]
    )


def with_machine_ratios(
    assessment: Assessment, supports: tuple[SupportResult, ...], vibrations: tuple[VibrationResult, ...]
) -> tuple[SupportResult, ...]:
    """A support has no transmissibility of its own under a placed force, so it shows the machine's."""
    placed = {i: vibrations[i] for i, tone in enumerate(assessment.problem.tones) if tone.given.placed}

    def shown(support: SupportResult) -> SupportResult:
        ratios = tuple(
            tidy(placed[i].transmissibility) if i in placed else own
            for i, own in enumerate(support.transmissibility)
        )
        built = support.as_built
        if built:
            ranges = tuple(
                whole.transmissibility if i in placed and (whole := placed[i].as_built) else own
                for i, own in enumerate(built.transmissibility)
            )
            built = built.model_copy(update={"transmissibility": ranges})
        return support.model_copy(update={"transmissibility": ratios, "as_built": built})

    return tuple(map(shown, supports)) if placed else supports
