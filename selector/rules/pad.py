"""The rules that a pad passes or fails alone, whatever stands under the other supports."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.rules.alike import could_serve
from selector.rules.limits import HALF_BAND, dying_down, force_limit, motion_limits, ratio_limits, spectrum
from selector.rules.response import overturning, peak_of
from selector.rules.steady import carried_mass, greatest, running, shaking_of
from selector.schema.catalog import Grade
from selector.supply.builds import Build

# A rule on pads under load, given the supports that they stand under.
LoadRule = Callable[[Problem, Loaded, Values], Iterator[Measure]]


def environment(problem: Problem, grade: Grade) -> Iterator[Measure]:
    given = problem.job.environment
    # Either temperature alone is one that the pad will meet, so it is held against both ends.
    met = [value for value in (given.min_temperature, given.max_temperature) if value is not None]
    if met:
        yield Measure(
            "environment.cold", "lowest temperature", min(met), "min", grade.min_temperature.value, "°C"
        )
        yield Measure(
            "environment.heat", "highest temperature", max(met), "max", grade.max_temperature.value, "°C"
        )
    for exposure in dict.fromkeys(given.exposure):
        stands = getattr(grade, exposure).value != "fails"
        yield Measure(
            "environment.exposure",
            f"stands {exposure} (1 is yes)",
            float(stands),
            "min",
            1.0,
            "",
            about=exposure,
        )


def height(problem: Problem, build: Build, plate: float) -> Iterator[Measure]:
    if problem.limits.max_height:
        what = "height with the plate" if plate else "height"
        yield Measure("fit.height", what, build.height + plate, "max", problem.limits.max_height, "mm")
    if problem.limits.min_height:
        yield Measure(
            "fit.least_height", "least height", build.height, "min", problem.limits.min_height, "mm"
        )


def is_specified(problem: Problem) -> bool:
    limits = problem.limits
    return bool(limits.min_hardness or limits.max_hardness or limits.min_layers)


def specified(problem: Problem, build: Build) -> Iterator[Measure]:
    """What a specification asks of the make-up. A grade that states no Shore A meets no range of it."""
    limits, hardness = problem.limits, build.law(problem.on_wall).shore_a
    if (limits.min_hardness or limits.max_hardness) and hardness is None:
        yield Measure("specification.no_hardness", "has a Shore A hardness (1 is yes)", 0.0, "min", 1.0, "")
    if limits.min_hardness and hardness:
        yield Measure(
            "specification.least_hardness", "least Shore A hardness", hardness, "min", limits.min_hardness, ""
        )
    if limits.max_hardness and hardness:
        yield Measure(
            "specification.most_hardness", "Shore A hardness", hardness, "max", limits.max_hardness, ""
        )
    if limits.min_layers:
        layers = min(len(stack.sheets) for stack in build.stacks)
        yield Measure("specification.layers", "layers", layers, "min", limits.min_layers, "")


def sheet_size(build: Build, long: Values, short: Values) -> Measure:
    return Measure(
        "stock.sheet", "pad size over stock sheet size", build.overhang(long, short), "max", 1.0, "fraction"
    )


def on_grid(build: Build, long: Values, short: Values) -> Iterator[Measure]:
    if build.part and (module := build.part.module):
        whole = [np.abs(side / module - np.rint(side / module)) < 1e-6 for side in (long, short)]
        yield Measure(
            "stock.grid", "cut along the grid (1 is yes)", 1.0 * (whole[0] & whole[1]), "min", 1.0, ""
        )


def as_sold(problem: Problem, build: Build, at: Values, short: Values) -> Iterator[Measure]:
    """A stock part is used as it comes: nothing is drilled, and its rating is for compression."""
    if not build.part:
        return
    bolts, hole = problem.holes[at], build.hole(0.0)
    if np.count_nonzero(bolted := bolts > 0):
        yield Measure("fit.part_hole", "the part's hole", hole, "min", bolts, "mm", applies=bolted)
        if web := problem.installing.web(build.height):
            yield Measure(
                "size.part_web",
                "web beside the part's hole",
                (short - hole) / 2,
                "min",
                web,
                "mm",
                applies=bolted,
            )
    if problem.on_wall:
        yield Measure("data_range.shear", "rated for shear (1 is yes)", 0.0, "min", 1.0, "")


def stability(problem: Problem, pad_height: Values, short: Values) -> Measure:
    return Measure(
        "stability.side", "shorter side", short, "min", problem.limits.stability_ratio * pad_height, "mm"
    )


def plan(problem: Problem, pad_height: float, at: Values, long: Values, short: Values) -> Iterator[Measure]:
    """`stability`, and the installer's rules on the sides of pads under the supports `at`."""
    installing, holes = problem.installing, problem.holes[at]
    yield stability(problem, pad_height, short)
    if installing.side is not None:
        yield Measure("size.side", "least side", short, "min", installing.side[at], "mm")
    if installing.aspect is not None:
        yield Measure("size.aspect", "length over width", long / short, "max", installing.aspect[at], "")
    if (web := installing.web(pad_height)) and np.count_nonzero(holes):
        yield Measure(
            "size.web", "web beside the hole", (short - holes) / 2, "min", web, "mm", applies=holes > 0
        )


def all_pass(measures: Iterable[Measure]) -> Values:
    passed: Values = np.True_
    for measure in measures:
        if (own := measure.passed) is not True:
            passed = np.asarray(own) if passed is np.True_ else passed & own
    return passed


def rated(pads: Loaded, measures: Iterable[Measure]) -> Iterator[Measure]:
    """A maker's limits allow for the maker's batches already, so they bind at nominal stiffness alone."""
    nominal = pads.stiffness == 1 if pads.in_batches else True
    for measure in measures:
        measure.applies = nominal if measure.applies is True else measure.applies & nominal
        yield measure


def space(need: Values) -> Measure:
    return Measure("fit.space", "space taken on the support", need, "max", 1.0, "fraction")


def bolt_hole(hole: Values, short: Values) -> Measure:
    return Measure("fit.hole", "shorter side, beside the hole", short, "min", hole, "mm", strict=True)


def most_pads(problem: Problem, hole: Values) -> Values:
    return np.where(hole > 0, 1, problem.job.search.max_pads)


def static(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    limits = problem.limits
    yield from rated(pads, pads.law.static_limits(pads))
    if (most := problem.installing.stress) and not problem.bumper:
        yield Measure("stress.floor", "stress on the floor and the foot", pads.stress, "max", most, "MPa")
    if limits.min_strain:
        yield Measure(
            "deflection.least_strain", "least strain", pads.strain, "min", limits.min_strain, "fraction"
        )
    if limits.max_strain:
        yield Measure(
            "deflection.most_strain", "greatest strain", pads.strain, "max", limits.max_strain, "fraction"
        )
    if limits.min_deflection:
        yield Measure(
            "deflection.least", "least deflection", pads.deflection, "min", limits.min_deflection, "mm"
        )
    if limits.max_deflection:
        yield Measure(
            "deflection.most", "greatest deflection", pads.deflection, "max", limits.max_deflection, "mm"
        )
    if problem.toppling:
        tilting = overturning(problem, pads)
        yield Measure(
            "stability.toppling", "overturning over righting moment", tilting, "max", 1.0, "", strict=True
        )
    if problem.overhang_moment and problem.wall_push is not None:
        limit = pads.law.grade.compression.max_stress.value
        yield Measure(
            "stress.overhang",
            "compression from the overhang",
            pads.stress * problem.wall_push[at],
            "max",
            limit,
            "MPa",
        )


def clearance(tone: Tone, natural: Values) -> Values:
    """How far a natural frequency is from a vibration's speeds, over the former. Negative inside a range."""
    return np.maximum(tone.low - natural, natural - tone.high) / natural


def band_clearance(tone: Tone, lowest: Values, highest: Values) -> Values:
    """The same for a natural frequency that may lie anywhere in a band. Negative if a speed is inside it."""
    return np.maximum(tone.low / highest - 1, 1 - tone.high / lowest)


def _resonance(problem: Problem, tone: Tone, pads: Loaded, natural: Values, where: str = "") -> Measure:
    gap = clearance(tone, natural)
    if pads.in_batches and np.count_nonzero(natural > tone.low):
        across = band_clearance(tone, natural.min(axis=0), natural.max(axis=0))
        gap = np.where((across < 0) & (gap == gap.min(axis=0)), across, gap)
    margin = problem.limits.resonance_margin
    what = f"distance from {tone.label}{where}"
    return Measure("resonance.own", what, gap, "min", margin, "fraction", about=tone.label + where)


def lift_off(problem: Problem, at: Values, shaking: Values) -> Iterator[Measure]:
    """`shaking` is the dynamic force over the static load. A bolt holds a pad down."""
    if not problem.installing.stays_down or problem.on_wall or not np.count_nonzero(shaking):
        return
    if np.count_nonzero(loose := problem.holes[at] == 0):
        what = "dynamic force over static load"
        yield Measure("lift_off.force", what, shaking, "max", 1.0, "fraction", strict=True, applies=loose)


def vibration(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    if not problem.needs_frequency:
        return
    limits, shaking, known = problem.limits, 0.0, 0.0
    if limits.max_natural_frequency:
        yield Measure(
            "transmissibility.natural_frequency",
            "natural frequency",
            pads.natural,
            "max",
            limits.max_natural_frequency,
            "Hz",
        )
    for tone in problem.tones:
        yield _resonance(problem, tone, pads, pads.natural)
        if problem.slab:
            bouncing = problem.slab.coupled(carried_mass(problem, pads), pads.natural)[0]
            yield _resonance(problem, tone, pads, bouncing, ", with the floor's give")
        if tone.given.placed:
            continue
        answers = running(problem, tone, pads)
        speeds, passed = [each.speed for each in answers], [each.passed for each in answers]
        ratios = [each.ratio(tone) for each in answers] if problem.slab else passed
        yield from ratio_limits(problem, tone, list(zip(speeds, ratios, passed, strict=True)))
        pairs = list(zip(speeds, passed, strict=True))
        if tone.given.limits_response:
            yield from force_limit(tone, greatest([tone.force(speed) * each for speed, each in pairs]))
            yield from motion_limits(tone, [(each.speed, each.amplitude(tone)) for each in answers])
        part = shaking_of(problem, tone, pads, pairs)
        shaking, known = shaking + part, known + part if tone.force_is_stated or tone.from_floor else known
    # Under a placed force, `rules.forced` adds each pad's own force to these.
    if len(problem.tones) > len(problem.placed):
        yield from rated(pads, pads.law.fatigue_limits(pads, shaking * pads.stress))
        yield from lift_off(problem, at, known)
    tops = [tone.high for tone in problem.tones] + [band.frequency * HALF_BAND for band in problem.bands]
    highest = max(tops, default=None)
    yield from rated(pads, pads.law.dynamic_range(pads, highest))


def shock(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    """Force and acceleration are the whole machine's, were every pad loaded like this one."""
    for blow in problem.blows:
        given, peak = blow.given, peak_of(problem, blow, pads)
        strain = peak.deflection / pads.law.thickness
        limits = pads.law.shock_limits(peak.stress, strain, given.repeats)
        for measure in rated(pads, [*limits, *pads.law.shock_range(pads, peak.stress, given.repeats)]):
            measure.what += blow.label
            yield measure
        if given.max_force:
            force = peak.stress * pads.area / peak.part
            yield Measure("shock.force", f"peak force{blow.label}", force, "max", given.max_force, "N")
        if given.max_acceleration:
            acceleration = peak.acceleration
            yield Measure(
                "shock.acceleration",
                f"peak acceleration{blow.label}",
                acceleration,
                "max",
                given.max_acceleration,
                "g",
            )
        if given.max_stress:
            yield Measure(
                "shock.stress", f"peak stress{blow.label}", peak.stress, "max", given.max_stress, "MPa"
            )


# Cheapest first: the search drops the pads that fail one before it runs the next.
LOAD_RULES: tuple[LoadRule, ...] = (static, could_serve, vibration, spectrum, dying_down, shock)
