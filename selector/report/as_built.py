"""What a layout's figures range over as built, and the tolerances that they hold across."""

from collections.abc import Iterator

import numpy as np

from selector.isolators.base import Loaded
from selector.materials.law import MILD
from selector.mechanics.arrays import Floats, Values
from selector.problem.duties import Blow
from selector.problem.problem import Problem
from selector.report.checks import in_unit, tidy
from selector.report.forced import forced_curves
from selector.rules.assessment import Assessment
from selector.rules.response import peak_of
from selector.rules.steady import Steady, worst_ratio
from selector.scenarios.tolerances import BATCH, COLD
from selector.schema.result import GradeTolerance, Range, ShockAsBuilt, SupportAsBuilt, Tolerances
from selector.units.constants import GRAVITY, MM, MPA


def range_of(values: Values) -> Range:
    return Range(low=tidy(np.min(values)), high=tidy(np.max(values)))


def _column_ranges(values: Floats) -> list[Range]:
    ends = zip(values.min(axis=0).tolist(), values.max(axis=0).tolist(), strict=True)
    return [Range(low=tidy(low), high=tidy(high)) for low, high in ends]


def worst_range(each: list[Floats]) -> Range:
    """Of the worst pad's figure. Each array has a row for each case, and a column for each pad."""
    every = np.hstack(each)
    return Range(low=tidy(every.min(axis=0).max()), high=tidy(every.max()))


def tolerances_of(problem: Problem, assessment: Assessment | None) -> Tolerances | None:
    if not problem.as_built:
        return None
    scatter, asked = problem.scatter, problem.job.tolerances
    laws = {b.build.name: b.law for b in (assessment.isolators if assessment else ())}
    grades = [
        GradeTolerance(
            grade=name,
            stiffness_factor=tidy(scatter.factors(BATCH, law)[2]),
            hardness=law.hardness_band(asked.hardness) if asked.stiffness is None else None,
            cold_factor=tidy(scatter.factors(COLD, law)[2]),
        )
        for name, law in laws.items()
    ]
    return Tolerances(
        weight=scatter.weight,
        centre_x_mm=tidy(scatter.centre[0] / MM),
        centre_y_mm=tidy(scatter.centre[1] / MM),
        cut_mm=scatter.cut and tidy(scatter.cut / MM),
        cut_share=scatter.cut_share,
        grades=tuple(grades),
        unevenness=0.0 if assessment and assessment.levelled else scatter.uneven,
        min_temperature_c=in_unit(min(problem.coldest or MILD, MILD), "°C"),
    )


def supports_as_built(problem: Problem, pads: Loaded, with_frequency: bool) -> Iterator[SupportAsBuilt]:
    """One for each column of the pads, which have a row for each case."""
    ratios = [_column_ranges(worst_ratio(problem, tone, pads)) for tone in problem.tones]
    naturals = _column_ranges(pads.natural) if with_frequency else None
    static = pads.load * (not problem.bumper), pads.stress / MPA, pads.deflection / MM
    for column, (load, stress, deflection) in enumerate(zip(*map(_column_ranges, static), strict=True)):
        yield SupportAsBuilt(
            load_n=load,
            stress_mpa=stress,
            deflection_mm=deflection,
            natural_frequency_hz=naturals[column] if naturals else None,
            transmissibility=tuple(ranges[column] for ranges in ratios),
        )


def shock_as_built(assessment: Assessment, blow: Blow) -> ShockAsBuilt:
    """The whole machine's force lies between what it would be were every pad like the least, or the most."""
    peaks = [peak_of(assessment.problem, blow, pads) for pads in assessment.as_built]
    forces = [peak.force / peak.part for peak in peaks]
    return ShockAsBuilt(
        peak_force_n=range_of(np.hstack(forces)),
        peak_stress_mpa=worst_range([peak.stress / MPA for peak in peaks]),
        peak_deflection_mm=worst_range([peak.deflection / MM for peak in peaks]),
        peak_acceleration_g=range_of(np.hstack([peak.acceleration / GRAVITY for peak in peaks])),
    )


def band_of(
    assessment: Assessment, curve: tuple[tuple[float, float], ...]
) -> tuple[tuple[float, float, float], ...]:
    """The least and the greatest transmissibility as built, at each frequency of the nominal curve."""
    if not curve or not assessment.problem.as_built:
        return ()
    sweep, nominal = np.array(curve).T
    lows, highs = [], [nominal]
    problem = assessment.problem
    if problem.placed:
        ratios = forced_curves(assessment, sweep, as_built=True)
        lows, highs = [ratios.min(axis=1)], [nominal, ratios.max(axis=1)]
    for pads in () if problem.placed and problem.placed == problem.tones else assessment.as_built:
        ratios = Steady(problem, pads, sweep[:, None, None]).gained
        lows.append(ratios.min(axis=1).max(axis=1))
        highs.append(ratios.max(axis=(1, 2)))
        # Between the cases, some build has its peak at each frequency that their peaks span.
        peaks = pads.peak_frequency
        if problem.slab:
            peaks = problem.slab.coupled(problem.stance.body.mass * pads.heavier, peaks)[0]
        spanned = (peaks.min() <= sweep) & (sweep <= peaks.max())
        highs.append(spanned * Steady(problem, pads, peaks).gained.max())
    low, high = np.minimum(np.max(lows, axis=0), nominal), np.max(highs, axis=0)
    return tuple((tidy(a), tidy(b), tidy(c)) for a, b, c in zip(sweep, low, high, strict=True))
