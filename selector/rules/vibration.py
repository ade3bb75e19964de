"""The rules on an isolator under steady vibration, as one mass on one spring."""

from collections.abc import Iterator

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.rules.limits import (
    BAND_ALLOWANCE,
    HALF_BAND,
    band_limit,
    band_velocity,
    force_limit,
    motion_limits,
    ratio_limits,
)
from selector.rules.rule import Trend, rule
from selector.rules.static import STRESS_EITHER_WAY
from selector.rules.steady import carried_mass, greatest, running, shaking

# Above resonance the highest natural frequency is the worst, and below it the lowest.
NATURAL = Trend(load=-1, size=1, stiffness=1, two_sided=True)


def _rigid_floor(problem: Problem) -> bool:
    return problem.slab is None


def _plain(problem: Problem) -> list[Tone]:
    """The vibrations that have no place. `rules.forced` judges the others, on the whole machine."""
    return [tone for tone in problem.tones if not tone.given.placed]


@rule(
    when=lambda problem: problem.limits.max_natural_frequency,
    worsens=NATURAL,
    scales_with_share=True,
    smooth_in_load=True,
    bounds="transmissibility",
)
def natural_frequency(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    most = problem.limits.max_natural_frequency
    yield Measure(
        "transmissibility.natural_frequency", "natural frequency", isolators.natural, "max", most, "Hz"
    )


@rule(
    when=lambda problem: any(t.target(t.low) is not None or t.given.limits_response for t in _plain(problem)),
    worsens=NATURAL,
    scales_with_share=True,
    smooth_in_load=True,
    bounds="transmissibility",
    monotone=_rigid_floor,
)
def isolation(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    """The targets, and the limits that come to one: on the floor's force, and on motion from the floor."""
    for tone in _plain(problem):
        answers = running(problem, tone, isolators)
        yield from ratio_limits(
            problem, tone, [(each.speed, each.ratio(tone), each.passed) for each in answers]
        )
        if tone.given.max_floor_force:
            yield from force_limit(tone, greatest([tone.force(each.speed) * each.passed for each in answers]))
        if tone.from_floor and _limits_motion(tone):
            yield from motion_limits(tone, [(each.speed, each.amplitude(tone)) for each in answers])


def _limits_motion(tone: Tone) -> bool:
    return bool(tone.given.max_amplitude or tone.given.max_velocity_peak or tone.given.max_velocity_rms)


def _moved_by_force(problem: Problem) -> list[Tone]:
    return [tone for tone in _plain(problem) if _limits_motion(tone) and not tone.from_floor]


@rule(when=_moved_by_force, scales_with_share=True, smooth_in_load=True)
def motion(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    for tone in _moved_by_force(problem):
        answers = running(problem, tone, isolators)
        yield from motion_limits(tone, [(each.speed, each.amplitude(tone)) for each in answers])


def clearance(tone: Tone, natural: Values) -> Values:
    """How far a natural frequency is from a vibration's speeds, over the former. Negative inside a range."""
    return np.maximum(tone.low - natural, natural - tone.high) / natural


def band_clearance(tone: Tone, lowest: Values, highest: Values) -> Values:
    """The same for a natural frequency that may lie anywhere in a band. Negative if a speed is inside it."""
    return np.maximum(tone.low / highest - 1, 1 - tone.high / lowest)


@rule(when=lambda problem: problem.tones, worsens=NATURAL, scales_with_share=True, monotone=_rigid_floor)
def resonance(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    """A speed between the natural frequencies of two scenarios meets that of some machine between them."""
    naturals, margin = {"": isolators.natural}, problem.limits.resonance_margin
    if problem.slab:
        bouncing = problem.slab.coupled(carried_mass(problem, isolators), isolators.natural)[0]
        naturals[", with the floor's give"] = bouncing
    for tone in problem.tones:
        for where, natural in naturals.items():
            gap, about = clearance(tone, natural), tone.label + where
            if isolators.in_scenarios and np.count_nonzero(natural > tone.low):
                across = band_clearance(tone, natural.min(axis=0), natural.max(axis=0))
                gap = np.where((across < 0) & (gap == gap.min(axis=0)), across, gap)
            yield Measure(
                "resonance.own", f"distance from {about}", gap, "min", margin, "fraction", about=about
            )


def may_lift(problem: Problem) -> bool:
    """Whether some support is held down by its weight alone, where that is judged."""
    return problem.installing.stays_down and not problem.on_wall and not problem.holes.all()


def lifting(problem: Problem, at: Values, part: Values) -> Iterator[Measure]:
    """`part` is the dynamic force over the static load. A bolt holds an isolator down."""
    if may_lift(problem) and np.count_nonzero(part) and np.count_nonzero(loose := problem.holes[at] == 0):
        what = "dynamic force over static load"
        yield Measure("lift_off.force", what, part, "max", 1.0, "fraction", strict=True, applies=loose)


@rule(
    when=lambda problem: (
        may_lift(problem) and any(t.force_is_stated or t.from_floor for t in _plain(problem))
    ),
    worsens=NATURAL._replace(any_weight=True),
    scales_with_share=True,
    easiest=lambda problem: [problem.holes.argmax()],
    smooth_in_load=True,
    bounds="transmissibility",
    monotone=_rigid_floor,
)
def lift_off(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    return lifting(problem, at, shaking(problem, isolators, known=True))


@rule(when=_plain, rated=True, scales_with_share=True, smooth_in_load=True)
def fatigue(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    return isolators.fatigue_limits(shaking(problem, isolators, known=False) * isolators.load)


@rule(
    when=lambda problem: problem.needs_frequency,
    rated=True,
    worsens=STRESS_EITHER_WAY,
    scales_with_share=True,
    smooth_in_load=True,
)
def dynamic_range(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    tops = [tone.high for tone in problem.tones] + [band.frequency * HALF_BAND for band in problem.bands]
    return isolators.dynamic_range(max(tops, default=None))


@rule(when=lambda problem: problem.bands, scales_with_share=True, smooth_in_load=True)
def spectrum(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    allowance = BAND_ALLOWANCE if problem.as_built else 1.0
    for band in problem.bands:
        yield from band_limit(problem, band, allowance * band_velocity(problem, isolators, band))
