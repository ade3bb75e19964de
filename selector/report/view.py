"""The one view of a result: each figure of a support, a vibration and a shock, rounded and worded once.

The terminal, the page and the documents choose among these and lay them out. A figure that does not apply
is empty text.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from itertools import compress
from typing import NamedTuple

from selector.report.coverage import sizes_covered
from selector.report.promise import (
    is_calculable,
    isolation_pair,
    only_nominal,
    own_vibrations,
    promises,
    worst_at,
)
from selector.report.words import kind_in
from selector.schema.budget import limits_of
from selector.schema.job import Job
from selector.schema.result import Result, ShockResult, SupportResult, VibrationResult
from selector.units.constants import MM, MPA
from selector.units.display import UP, Display, figure, hertz, isolation, percent


class Peak(NamedTuple):
    """A figure at nominal values, and the `most` that it reaches as built, which is rounded up."""

    typical: str
    most: str

    @property
    def greatest(self) -> str:
        return self.most or self.typical


class SupportView(NamedTuple):
    """`isolation` is typical, `least_isolation` is as built, and `promise` says both."""

    load: str
    stress: str
    deflection: str
    loaded_height: str
    natural_frequency: str
    isolation: str
    least_isolation: str
    promise: str
    shaken_by: str
    precompression: str
    creep: str
    final_height: str
    thermal_resistance: str


class VibrationView(NamedTuple):
    run_up: str
    floor_force: Peak
    amplitude: Peak
    velocity: str
    velocity_rms: str
    rigid_floor_isolation: str
    kb: str


class ShockView(NamedTuple):
    force: Peak
    acceleration: Peak
    deflection: Peak
    stress: str
    strain: str
    life: str


def _span(values: Iterable[float | None], words: Callable[[float], str], scale: float = 1) -> str:
    """One figure, or the lowest and the highest with their unit once."""
    known = [value * scale for value in values if value is not None]
    if not known:
        return ""
    low, high = words(min(known)), words(max(known))
    number, _, unit = low.rpartition(" ")
    return low if low == high else f"{number if high.endswith(f' {unit}') else low}–{high}"


def _isolations(result: Result, members: Sequence[SupportResult]) -> tuple[str, str, str]:
    """At the worst of the supports' own vibrations."""
    if not any(among := own_vibrations(result)):
        return "", "", ""
    typical = max(max(compress(each.transmissibility, among)) for each in members)
    if not all(each.as_built for each in members):
        return isolation(typical), "", isolation(typical)
    worst = max(worst_at(each, among) for each in members)
    return isolation(typical), isolation(worst), isolation_pair(worst, typical)


def _shaking_forces(result: Result, members: Sequence[SupportResult]) -> list[float]:
    """The greatest peak force through each, under the vibrations that have a place or a direction."""
    forces = zip(*(duty.pad_forces_n for duty in result.vibration if duty.pad_forces_n), strict=True)
    names = {each.name for each in members}
    return [max(each) for at, each in zip(result.supports, forces, strict=False) if at.name in names]


def support_view(result: Result, members: Sequence[SupportResult], show: Display) -> SupportView:
    """Of one support, or the ranges over several. A bumper carries no load, and has no figures at rest."""
    loaded = [each for each in members if each.load_n]
    return SupportView(
        _span((each.load_n for each in loaded), show.force),
        _span((each.stress_mpa for each in loaded if each.pad.kind == "pad"), show.stress, MPA),
        _span((each.deflection_mm for each in loaded), show.movement, MM),
        _span((each.loaded_height_mm for each in loaded), show.movement, MM),
        _span((each.natural_frequency_hz for each in members), hertz),
        *_isolations(result, members),
        _span(_shaking_forces(result, members), show.force),
        _span((each.precompression_n or None for each in members), show.up.force),
        _span((each.creep_mm for each in members), show.movement, MM),
        _span((each.final_height_mm for each in members if each.creep_mm is not None), show.movement, MM),
        _span((each.thermal_resistance_m2k_w for each in members), show.thermal_resistance),
    )


def highest_natural_frequency(result: Result) -> Peak:
    typical = [at.natural_frequency_hz for at in result.supports if at.natural_frequency_hz]
    bands = [at.as_built.natural_frequency_hz for at in result.supports if at.as_built]
    built = [band.high for band in bands if band]
    return Peak(hertz(max(typical)) if typical else "", f"{figure(max(built), way=UP)} Hz" if built else "")


def _peak(
    duty: VibrationResult | ShockResult,
    key: str,
    words: Callable[[Display, float], str],
    show: Display,
    scale: float = 1,
) -> Peak:
    built = getattr(duty.as_built, key, None)
    return Peak(
        _span([getattr(duty, key)], partial(words, show), scale),
        _span([built and built.high], partial(words, show.up), scale),
    )


def vibration_view(duty: VibrationResult, show: Display) -> VibrationView:
    """Forces and motions are peaks unless they say RMS."""
    return VibrationView(
        _span([duty.run_up_amplification], lambda times: f"×{figure(times)}"),
        _peak(duty, "floor_force_n", Display.force, show),
        _peak(duty, "amplitude_mm", Display.movement, show, MM),
        _span([duty.velocity_mm_s], show.velocity, MM),
        _span([duty.velocity_rms_mm_s], show.velocity, MM),
        _span([duty.rigid_floor_transmissibility], isolation),
        _span([duty.kb], figure),
    )


def shock_view(result: Result, shock: ShockResult, show: Display) -> ShockView:
    on_pads = kind_in(result) == "pad"
    return ShockView(
        _peak(shock, "peak_force_n", Display.force, show),
        _peak(shock, "peak_acceleration_g", partial(Display.measure, unit="g"), show),
        _peak(shock, "peak_deflection_mm", Display.movement, show, MM),
        show.stress(shock.peak_stress_mpa * MPA) * on_pads,
        percent(shock.peak_strain) * on_pads,
        shock.life or "",
    )


def deflection_promise(
    job: Job, result: Result, waived: Collection[str], show: Display
) -> list[tuple[str, str]]:
    """A label and its promise, if a deflection is asked for or assumed."""
    least = None if "deflection" in waived else limits_of(job).min_deflection
    if least and not job.limits.min_deflection and result.supports and result.supports[0].pad.kind != "pad":
        own = min(at.deflection_mm for at in result.supports) * MM  # the assumed one suits only a pad
        return [("Deflection", f"{show.movement(own)} at nominal figures")]
    return [("Deflection", f"at least {show.movement(least)} at nominal figures")] if least else []


def tag_promises(job: Job, result: Result, waived: Collection[str], show: Display) -> list[tuple[str, str]]:
    """All that a quote promises of one tag."""
    if not is_calculable(result):
        return [("Performance", "not promised")]
    return deflection_promise(job, result, waived, show) + promises(result, show)


def meaning(result: Result, time_limit: str) -> str:
    """What the status promises, for the seller. `time_limit` is that setting as the reader knows it."""
    cost, sizes = result.cost, sizes_covered(result)
    basis = "as built" if result.basis == "as-built" and not only_nominal(result) else "at nominal figures"
    match result.status:
        case "passed":
            return f"The layout passes every rule {basis}."
        case "failed":
            rules = [check.rule for check in result.checks if not check.passed]
            rules += [cause.rule for cause in result.causes]
            return f"The layout fails {', '.join(dict.fromkeys(rules))}."
        case "infeasible":
            return f"Proven: no layout of {sizes} passes every rule {basis}."
        case "unknown":
            return f"The search stopped with no layout and no proof. Give it a longer {time_limit}."
    standard = cost.before_refinement or cost.total or 0.0
    saved = standard - (cost.total or 0.0)
    trimmed = f"; trimming saved {saved:,.2f}" if saved > 0.004 else ""
    if result.status == "optimal":
        at = f" at {standard:,.2f}" if trimmed else ""
        return f"Proven the cheapest of {sizes}{at}{trimmed}."
    bound = f": no layout of {sizes} costs under {cost.lower_bound:,.2f}" if cost.lower_bound else ""
    return f"Passes every rule, but is not proven the cheapest{bound}{trimmed}."
