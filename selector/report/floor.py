"""The floor under a layout: how it gives, and what its spectrum does to the equipment."""

import numpy as np

from selector.mechanics.sensitivity import criterion_velocity
from selector.report.as_built import worst_range
from selector.report.checks import tidy
from selector.rules.assessment import Assessment
from selector.rules.limits import BAND_ALLOWANCE, band_velocity
from selector.schema.floor import Band
from selector.schema.result import BandResult, FloorResult, Range
from selector.units.constants import MM


def floor_of(assessment: Assessment) -> FloorResult | None:
    slab, mass = assessment.problem.slab, assessment.problem.stance.body.mass
    if slab is None:
        return None
    squares = assessment.gather([pads.natural**2 for pads in assessment.at_settled])
    natural = np.sqrt(np.average(squares, weights=assessment.settled))
    lower, upper = slab.coupled(mass, natural)
    return FloorResult(
        stiffness_n_mm=tidy(slab.stiffness * MM),
        mass_kg=tidy(slab.mass),
        natural_frequency_hz=tidy(slab.natural),
        stiffness_ratio=tidy(slab.stiffness / (mass * (2 * np.pi * natural) ** 2)),
        coupled_hz=(tidy(lower), tidy(upper)),
    )


def _as_built(assessment: Assessment, band: Band) -> Range:
    found = worst_range([band_velocity(assessment.problem, pads, band) / MM for pads in assessment.as_built])
    return Range(low=found.low, high=tidy(found.high * BAND_ALLOWANCE))


def spectrum_of(assessment: Assessment) -> tuple[BandResult, ...]:
    problem, floor = assessment.problem, assessment.problem.job.floor
    if not (floor and floor.criterion):
        return ()
    return tuple(
        BandResult(
            frequency_hz=tidy(band.frequency),
            floor_rms_mm_s=tidy(band.velocity_rms / MM),
            velocity_rms_mm_s=tidy(
                max(band_velocity(problem, p, band).max() for p in assessment.at_settled) / MM
            ),
            limit_rms_mm_s=tidy(criterion_velocity(floor.criterion, band.frequency) / MM),
            as_built_rms_mm_s=_as_built(assessment, band) if problem.as_built else None,
        )
        for band in floor.spectrum
    )
