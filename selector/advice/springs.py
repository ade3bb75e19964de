"""What steel or air springs must do where nothing stocked serves (Angst+Pfister, APSOvib handbook)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from selector.mechanics import vibration
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.measure import Measure, all_pass
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.rules.alike import on_like_springs
from selector.rules.forced import rigid_feet
from selector.rules.limits import HALF_BAND, band_limit, force_limit, motion_limits, ratio_limits
from selector.rules.steady import Steady
from selector.schema.rated import RatedGrade
from selector.schema.result import Cause, Remedy
from selector.supply.catalog import grades_in
from selector.units.display import DOWN, hertz

_MOST_RATES = 8
_SOFTEST = 1.0  # This is about the lowest natural frequency, in hertz, that an air spring reaches.
_LOSS = 0.01
_SPEEDS = 9


@dataclass(frozen=True)
class _Springs:
    """Springs with almost no damping, one for each of the natural frequencies."""

    natural: Floats
    heavier: float = 1.0

    def response(self, forcing: Values) -> tuple[Values, Values]:
        return (forcing / self.natural) ** 2, _LOSS

    def transmissibility(self, forcing: Values) -> Values:
        return vibration.transmissibility(*self.response(forcing))


def _at_speed(problem: Problem, tone: Tone, springs: _Springs, speed: float) -> Iterator[Measure]:
    if tone.given.placed:
        tuning, loss = springs.response(speed)
        passed, motion = on_like_springs(problem, tone, speed, tuning, np.ones(1), np.full(1, loss))[:, 0]
        ratio, amplitude = passed / rigid_feet(problem, tone, 1.0, speed), motion * tone.force(speed)
    else:
        steady = Steady(problem, springs, speed)
        passed, ratio, amplitude = steady.passed, steady.ratio(tone), steady.amplitude(tone)
    yield from ratio_limits(problem, tone, [(speed, ratio, passed)])
    yield from force_limit(tone, passed * tone.force(speed))
    yield from motion_limits(tone, [(speed, amplitude)])


def _measures(problem: Problem, springs: _Springs) -> Iterator[Measure]:
    for tone in problem.tones:
        for speed in np.unique(np.geomspace(tone.low, tone.high, _SPEEDS)).tolist():
            yield from _at_speed(problem, tone, springs, speed)
    for band in problem.bands:
        for speed in np.geomspace(band.frequency / HALF_BAND, band.frequency * HALF_BAND, _SPEEDS):
            yield from band_limit(problem, band, band.velocity_rms * Steady(problem, springs, speed).passed)


def _highest_natural(problem: Problem) -> float | None:
    """The natural frequency up to which all springs serve. It is None if none is needed, or none serves."""
    needs = [problem.limits.max_natural_frequency] if problem.limits.max_natural_frequency else []
    needs += [band.frequency / HALF_BAND for band in problem.bands]
    for tone in problem.tones:
        needs.append(tone.low / (1 + problem.limits.resonance_margin))
        targets = [(speed, float(most)) for speed in tone.speeds if (most := tone.target(speed)) is not None]
        needs += [vibration.undamped_frequency_for(*each) for each in targets]
    if needs and (least := problem.limits.min_deflection):
        needs.append(vibration.frequency_of(least))
    if not needs or not (
        problem.slab or problem.bands or problem.placed or any(t.given.limits_response for t in problem.tones)
    ):
        return min(needs, default=None)
    naturals = np.geomspace(min(_SOFTEST, *needs), min(needs), 400)
    serving = np.logical_and.accumulate(all_pass(_measures(problem, _Springs(naturals))) & (naturals > 0))
    return float(naturals[serving].max()) if serving.any() else None


def lowest_natural(problem: Problem) -> float:
    """That of the softest part in the catalog at its rated load, whether it is stocked or not."""
    grades = [grade for grade in grades_in(problem.catalog).values() if isinstance(grade, RatedGrade)]
    softest = max(part.deflection / each.dynamic_to_static.value for each in grades for part in each.parts)
    return float(vibration.frequency_of(softest))


def slow_tones(problem: Problem, natural: float) -> dict[int, float]:
    """The vibrations that springs of this frequency cannot serve, each with the least speed that they can."""
    slow: dict[int, float] = {}
    for index, tone in enumerate(problem.tones):
        if (most := tone.target(tone.low)) is not None and float(most) <= 1:
            least = tone.low * natural / float(vibration.undamped_frequency_for(tone.low, float(most)))
            slow |= {index: least} if least > tone.low else {}
    return slow


def beyond_springs(problem: Problem) -> Cause | None:
    natural = lowest_natural(problem)
    if not (slow := slow_tones(problem, natural)):
        return None
    index, least = next(iter(slow.items()))
    tone, show = problem.tones[index], problem.show
    needed = show.movement(float(vibration.deflection_for(natural * tone.low / least)))
    rpm = math.ceil(least * 60)
    speed, most = getattr(tone.low, "text", tone.label), show.movement(vibration.deflection_for(natural))
    return Cause(
        rule="transmissibility",
        message=f"Nothing passive isolates {speed} as asked. That isolation takes {needed} of deflection, "
        f"and the softest spring listed gives {most}. Even fully loaded, it serves only from {rpm:,} rpm.",
    )


def spring_remedies(problem: Problem, air: bool) -> Iterator[Remedy]:
    """Nothing, if no listed spring is as soft as the job needs."""
    natural = _highest_natural(problem)
    if natural is None or natural < lowest_natural(problem):
        return
    show, deflection = problem.show, float(vibration.deflection_for(natural))
    rates, most, least = problem.shares / deflection, show.down.rate, show.up.movement
    if len(rates) > _MOST_RATES:
        listed = f"{most(rates.min())} to {most(rates.max())}, in proportion to the shares"
    elif most(rates.min()) == most(rates.max()):
        listed = f"{most(rates[0])} at each support"
    else:
        listed = "; ".join(f"{most(rate)} at {name}" for name, rate in zip(problem.names, rates, strict=True))
    struck = any(blow.given.strokes_per_minute for blow in problem.blows)
    dampers = " Add dampers that still each blow before the next." * struck
    yield Remedy(
        message=f"Use steel springs, with a natural frequency of {hertz(natural, DOWN)} or less: "
        f"a static deflection of at least {least(deflection)}, and a rate of at most {listed}. "
        f"Rocking is unchecked.{dampers}",
        job=None,
    )
    if air and not problem.on_wall:
        height = least(vibration.air_column_for(natural))
        yield Remedy(message=f"Use air springs, with an effective air height of at least {height}.", job=None)
