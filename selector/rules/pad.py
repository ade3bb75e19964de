"""The rules that a pad passes or fails alone, whatever stands under the other supports."""

from collections.abc import Callable, Iterator
from functools import reduce

import numpy as np

from selector.arrays import Values
from selector.materials.law import Loaded
from selector.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.rules.response import overturning, peak_of, speeds_for, transmitted
from selector.schema.catalog import Grade
from selector.supply.builds import Build

# A rule on pads under load, given the supports that they stand under.
LoadRule = Callable[[Problem, Loaded, Values], Iterator[Measure]]


def environment(problem: Problem, grade: Grade) -> Iterator[Measure]:
    given = problem.job.environment
    # Either temperature alone is one that the pad will meet, so it is held against both ends.
    met = [value for value in (given.min_temperature, given.max_temperature) if value is not None]
    if met:
        yield Measure("environment", "lowest temperature", min(met), "min", grade.min_temperature.value, "°C")
        yield Measure(
            "environment", "highest temperature", max(met), "max", grade.max_temperature.value, "°C"
        )
    for exposure in dict.fromkeys(given.exposure):
        stands = getattr(grade, exposure).value != "fails"
        yield Measure("environment", f"stands {exposure} (1 is yes)", float(stands), "min", 1.0, "")


def height(problem: Problem, build: Build, plate: float) -> Iterator[Measure]:
    if problem.limits.max_height:
        what = "height with the plate" if plate else "height"
        yield Measure("fit", what, build.height + plate, "max", problem.limits.max_height, "mm")


def sheet_size(build: Build, long: Values, short: Values) -> Measure:
    return Measure(
        "stock", "pad size over stock sheet size", build.overhang(long, short), "max", 1.0, "fraction"
    )


def stability(problem: Problem, pad_height: float, short: Values) -> Measure:
    return Measure(
        "stability", "shorter side", short, "min", problem.limits.stability_ratio * pad_height, "mm"
    )


def space(need: Values) -> Measure:
    return Measure("fit", "space taken on the support", need, "max", 1.0, "fraction")


def bolt_hole(hole: Values, short: Values) -> Measure:
    return Measure("fit", "shorter side, beside the hole", short, "min", hole, "mm", strict=True)


def most_pads(problem: Problem, hole: Values) -> Values:
    return np.where(hole > 0, 1, problem.job.search.max_pads)


def static(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    limits = problem.limits
    yield from pads.law.static_limits(pads)
    if limits.min_deflection:
        yield Measure("deflection", "least deflection", pads.deflection, "min", limits.min_deflection, "mm")
    if limits.max_deflection:
        yield Measure(
            "deflection", "greatest deflection", pads.deflection, "max", limits.max_deflection, "mm"
        )
    if problem.toppling:
        tilting = overturning(problem, pads)
        yield Measure("stability", "overturning over righting moment", tilting, "max", 1.0, "", strict=True)
    if problem.overhang_moment and problem.wall_push is not None:
        limit = pads.law.grade.compression.max_stress.value
        yield Measure(
            "stress",
            "compression from the overhang",
            pads.stress * problem.wall_push[at],
            "max",
            limit,
            "MPa",
        )


def clearance(tone: Tone, natural: Values) -> Values:
    """How far a natural frequency is from a vibration's speeds, over the former. Negative inside a range."""
    return np.maximum(tone.low - natural, natural - tone.high) / natural


def _worst_speed(tone: Tone, speeds: list[Values], ratios: list[Values]) -> Iterator[Measure]:
    value, limit = ratios[0], tone.target(speeds[0])
    if limit is None:
        return
    for speed, ratio in zip(speeds[1:], ratios[1:], strict=True):
        target: Values = tone.target(speed)
        worse = ratio * limit > value * target
        value, limit = np.where(worse, ratio, value), np.where(worse, target, limit)
    yield Measure("transmissibility", f"transmissibility at {tone.label}", value, "max", limit, "")


def vibration(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    if not problem.needs_frequency:
        return
    limits, force = problem.limits, 0.0
    if limits.max_natural_frequency:
        yield Measure(
            "transmissibility", "natural frequency", pads.natural, "max", limits.max_natural_frequency, "Hz"
        )
    for tone in problem.tones:
        speeds = speeds_for(tone, pads)
        ratios = [transmitted(pads, speed) for speed in speeds]
        yield from _worst_speed(tone, speeds, ratios)
        gap = clearance(tone, pads.natural)
        yield Measure(
            "resonance", f"distance from {tone.label}", gap, "min", limits.resonance_margin, "fraction"
        )
        force = force + reduce(np.maximum, (tone.force(s) * r for s, r in zip(speeds, ratios, strict=True)))
    if problem.tones:
        yield from pads.law.fatigue_limits(pads, force / problem.weight * pads.stress)
    yield from pads.law.dynamic_range(pads, max((tone.high for tone in problem.tones), default=None))


def shock(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    """Force and acceleration are the whole machine's, were every pad loaded like this one."""
    for blow in problem.blows:
        given, peak = blow.given, peak_of(problem, blow, pads)
        for measure in pads.law.shock_limits(
            peak.stress, peak.deflection / pads.law.thickness, given.repeats
        ):
            measure.what += blow.label
            yield measure
        if given.max_force:
            force = peak.stress * pads.area / peak.part
            yield Measure("shock", f"peak force{blow.label}", force, "max", given.max_force, "N")
        if given.max_acceleration:
            acceleration = peak.acceleration(blow)
            yield Measure(
                "shock", f"peak acceleration{blow.label}", acceleration, "max", given.max_acceleration, "g"
            )
        if given.max_stress:
            yield Measure("shock", f"peak stress{blow.label}", peak.stress, "max", given.max_stress, "MPa")


# Cheapest first: the search drops the pads that fail one before it runs the next.
LOAD_RULES: tuple[LoadRule, ...] = (static, vibration, shock)
