"""Limits as engineers are given them: on the floor's force, the machine's motion, and a floor's spectrum."""

from collections.abc import Iterator, Sequence

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.mechanics.sensitivity import criterion_velocity
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.rules.steady import Steady, carried_mass, greatest, speeds_in
from selector.schema.floor import Band
from selector.units.display import hertz

HALF_BAND = 2 ** (1 / 6)  # a one-third-octave band reaches this factor either side of its centre
# As built: where stiffness and loss change with frequency, the greatest motion is a little off the peak.
BAND_ALLOWANCE = 1.002
MOST_RESIDUAL = 0.1


def _worst_speed(
    name: str, what: str, tone: Tone, ratios: Sequence[tuple[Values, Values]]
) -> Iterator[Measure]:
    value, limit = ratios[0][1], tone.target(ratios[0][0])
    if limit is None:
        return
    for speed, ratio in ratios[1:]:
        target: Values = tone.target(speed)
        worse = ratio * limit > value * target
        value, limit = np.where(worse, ratio, value), np.where(worse, target, limit)
    yield Measure(name, f"{what} at {tone.label}", value, "max", limit, "", about=tone.label)


def ratio_limits(
    problem: Problem, tone: Tone, figures: Sequence[tuple[Values, Values, Values]]
) -> Iterator[Measure]:
    """From each speed, with the ratio that the target binds and the part that is passed.

    Near a floor's resonance rigid feet pass more than the whole, and almost any pad gains on them. So the
    target binds the part that is passed too.
    """
    yield from _worst_speed(
        "transmissibility.ratio", "transmissibility", tone, [(speed, ratio) for speed, ratio, _ in figures]
    )
    if problem.slab and not (tone.given.sensitivity_class or tone.given.max_kb):
        what = "part of the floor's motion passed on" if tone.from_floor else "part of the force passed on"
        yield from _worst_speed(
            "transmissibility.passed", what, tone, [(speed, passed) for speed, _, passed in figures]
        )


def force_limit(tone: Tone, force: Values) -> Iterator[Measure]:
    if most := tone.given.max_floor_force:
        yield Measure(
            "transmissibility.force",
            f"peak force on the floor at {tone.label}",
            force,
            "max",
            most,
            "N",
            about=tone.label,
        )


def motion_limits(tone: Tone, amplitudes: Sequence[tuple[Values, Values]]) -> Iterator[Measure]:
    """From pairs of a speed and the peak amplitude at it."""
    given, amplitude = tone.given, greatest([each for _, each in amplitudes])
    velocity = greatest([2 * np.pi * speed * each for speed, each in amplitudes])
    for what, value, most, unit in (
        ("peak amplitude", amplitude, given.max_amplitude, "mm"),
        ("peak velocity", velocity, given.max_velocity_peak, "mm/s"),
        ("RMS velocity", velocity / np.sqrt(2), given.max_velocity_rms, "mm/s"),
    ):
        if most:
            yield Measure(
                "motion.given", f"{what} at {tone.label}", value, "max", most, unit, about=tone.label
            )


def band_velocity(problem: Problem, pads: Loaded, band: Band) -> Values:
    """The equipment's RMS velocity, with the band's whole motion at the frequency that is worst for it."""
    edges = band.frequency / HALF_BAND, band.frequency * HALF_BAND
    speeds = speeds_in(problem, pads, edges)
    if pads.in_scenarios:
        # Wide tolerances can step over a band. Some build between two cases then has its peak in it.
        peak = pads.peak_frequency
        if problem.slab:
            peak = problem.slab.coupled(carried_mass(problem, pads), pads.natural)[0]
        off = np.abs(np.log(peak / band.frequency))
        spanned = (peak.min(axis=0) < band.frequency) & (band.frequency < peak.max(axis=0))
        if spanned.any():
            speeds.append(np.where(spanned & (off == off.min(axis=0)), peak, edges[0]))
    return band.velocity_rms * greatest([Steady(problem, pads, speed).passed for speed in speeds])


def band_limit(problem: Problem, band: Band, velocity: Values) -> Iterator[Measure]:
    floor = problem.job.floor
    if floor and floor.criterion:
        what = f"RMS velocity in the {hertz(band.frequency)} band"
        yield Measure(
            "motion.band", what, velocity, "max", criterion_velocity(floor.criterion, band.frequency), "mm/s"
        )
