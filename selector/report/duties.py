"""The whole machine under each vibration and shock, and its modes."""

from collections.abc import Callable

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Floats, Values, distinct
from selector.mechanics.sensitivity import kb_value
from selector.problem.duties import Blow, Tone
from selector.problem.problem import Problem
from selector.problem.shaking import direction_of
from selector.report.as_built import range_of, shock_as_built, worst_range
from selector.report.checks import tidy
from selector.report.estimates import may_show
from selector.report.forced import forced_curves, forced_figures, forced_run_up, on_rigid_floor
from selector.rules.assessment import Assessment
from selector.rules.response import peak_of, residual
from selector.rules.steady import Steady, carried_mass, running
from selector.schema.result import Range, ShockResult, VibrationAsBuilt, VibrationResult
from selector.units.constants import MM, MPA

_FLOOR_MOTIONS = ("sway along x", "sway along y", "bounce", "rocking about x", "rocking about y", "twist")
_WALL_MOTIONS = ("sway along the wall", "bounce", "in and out", "rocking about x", "rocking about y", "twist")
_SWEEP = 121
_ABOUT_PEAK = np.geomspace(0.5, 2, _SWEEP)[:, None]


def _run_up(problem: Problem, tone: Tone, pads: Loaded) -> float | None:
    """The greatest transmissibility on the way up to speed, if that passes through resonance."""
    peak = pads.peak_frequency
    if problem.slab:
        peak = problem.slab.coupled(carried_mass(problem, pads), peak)[0]
    if tone.from_floor or not np.any(peak < tone.high):
        return None
    near = np.minimum(peak * _ABOUT_PEAK, tone.high)
    return float(Steady(problem, pads, near).passed.max())


def _figures(problem: Problem, tone: Tone, pads: Loaded) -> dict[str, Floats]:
    """Each at the speed that is worst for it, were every pad like these."""
    worst: dict[str, Floats] = {}
    for steady in running(problem, tone, pads):
        figures, turning = {"ratio": steady.ratio(tone)}, 2 * np.pi * steady.speed
        if problem.slab:
            figures["rigid"] = steady.on_rigid_floor
        if tone.from_floor or tone.force_is_stated:
            amplitude = figures["amplitude"] = steady.amplitude(tone) / MM
            figures |= {"velocity": amplitude * turning, "acceleration": amplitude * turning**2}
        if tone.from_floor:
            figures["kb"] = kb_value(amplitude * MM, steady.speed)
        elif tone.force_is_stated:
            figures["force"] = steady.passed * tone.force(steady.speed)
        worst |= {key: np.maximum(worst.get(key, 0.0), value) for key, value in figures.items()}
    return worst


def _as_built(ranges: dict[str, Range]) -> VibrationAsBuilt:
    ratio = ranges["ratio"]
    return VibrationAsBuilt(
        transmissibility=ratio,
        isolation=Range(low=tidy(1 - ratio.high), high=tidy(1 - ratio.low)),
        floor_force_n=ranges.get("force"),
        amplitude_mm=ranges.get("amplitude"),
    )


def _of_pads(assessment: Assessment, tone: Tone) -> tuple[dict[str, float], dict[str, Range]]:
    """The worst pad's figures, and their ranges as built."""
    problem = assessment.problem
    each = [_figures(problem, tone, pads) for pads in assessment.at_settled]
    worst = {key: tidy(max(figures[key].max() for figures in each)) for key in each[0]}
    if run_ups := [peak for pads in assessment.at_settled if (peak := _run_up(problem, tone, pads))]:
        worst["run_up"] = tidy(max(run_ups))
    each = [_figures(problem, tone, pads) for pads in assessment.as_built] if problem.as_built else [{}]
    return worst, {key: worst_range([figures[key] for figures in each]) for key in each[0]}


def vibration_of(assessment: Assessment, tone: Tone) -> VibrationResult:
    problem, own = assessment.problem, list[float]()
    if tone.given.placed:
        figures = forced_figures(assessment, tone)
        own = figures.pop("pads")[0].tolist() if "pads" in figures else []
        worst = {key: tidy(values[0]) for key, values in figures.items()}
        ranges = {key: range_of(values) for key, values in figures.items()}
        if run_up := forced_run_up(assessment, tone):
            worst["run_up"] = tidy(run_up)
        if problem.slab:
            worst["rigid"] = tidy(on_rigid_floor(assessment, tone))
    else:
        worst, ranges = _of_pads(assessment, tone)
    targets = [target for speed in tone.speeds if (target := tone.target(speed)) is not None]
    return VibrationResult(
        frequency_hz=tidy(tone.low),
        up_to_hz=tone.given.up_to and tidy(tone.high),
        transmissibility=worst["ratio"],
        required_transmissibility=tidy(min(targets)) if targets else None,
        run_up_amplification=worst.get("run_up"),
        floor_force_n=worst.get("force"),
        amplitude_mm=worst.get("amplitude"),
        velocity_mm_s=worst.get("velocity"),
        acceleration_mm_s2=worst.get("acceleration"),
        kb=worst.get("kb"),
        target_assumed=tone.is_open and tone.assumed is not None,
        as_built=_as_built(ranges) if problem.as_built else None,
        velocity_rms_mm_s=tidy(worst["velocity"] / np.sqrt(2)) if "velocity" in worst else None,
        direction=direction_of(problem, tone) if tone.given.placed else None,
        pad_forces_n=tuple(map(tidy, own)),
        rigid_floor_transmissibility=worst.get("rigid"),
    )


def shock_of(assessment: Assessment, blow: Blow) -> ShockResult:
    state = assessment.at_settled
    peaks = [peak_of(assessment.problem, blow, pads) for pads in state]
    stress, deflection, added, energy = (
        assessment.gather([getattr(peak, key) for peak in peaks])
        for key in ("stress", "deflection", "added", "pad_energy")
    )
    force = stress * assessment.gather([pads.area for pads in state])
    strain = deflection / [choice.build.thickness for choice in assessment.choices]
    whole: Callable[[Floats], Values] = max if blow.given.on_one_support else sum
    hardest = assessment.problem.law_of(assessment.choices[int(strain.argmax())].build)
    strokes = blow.given.strokes_per_minute
    return ShockResult(
        energy_j=tidy(blow.energy_on(1.0)),
        pad_energy_j=tidy(whole(energy)),
        peak_force_n=tidy(whole(force)),
        peak_stress_mpa=tidy(stress.max() / MPA),
        peak_deflection_mm=tidy(deflection.max() / MM),
        peak_strain=tidy(strain.max()),
        peak_acceleration_g=tidy(whole(added) / blow.stopped_weight),
        life=hardest.life(stress.max(), strain.max()),
        as_built=shock_as_built(assessment, blow) if assessment.problem.as_built else None,
        ram_energy_j=tidy(blow.energy) if blow.given.ram_mass else None,
        strokes_per_minute=strokes,
        on_one_support=blow.given.on_one_support,
        residual=tidy(max(residual(blow, pads).max() for pads in state)) if strokes else None,
    )


def modes_of(assessment: Assessment) -> tuple[tuple[float, ...] | None, tuple[str, ...] | None]:
    """The six frequencies and their names."""
    problem = assessment.problem
    shown = all(may_show(problem, alike.build.name, "dynamic", "modes") for alike in assessment.isolators)
    if problem.frame is None or assessment.modes is None or not shown:
        return None, None
    middling = assessment.stiffness(assessment.at_settled, float(assessment.modes.mean()))
    names = _WALL_MOTIONS if problem.on_wall else _FLOOR_MOTIONS
    motions = problem.frame.main_motions(middling)
    return tuple(tidy(mode) for mode in assessment.modes), tuple(names[motion] for motion in motions)


def curve_of(assessment: Assessment) -> tuple[tuple[float, float], ...]:
    """The worst transmissibility against frequency, over the speeds and modes that matter."""
    problem, state = assessment.problem, assessment.at_settled
    if problem.bumper or not all(may_show(problem, b.build.name, "dynamic") for b in assessment.isolators):
        return ()
    natural = assessment.gather([pads.natural for pads in state])
    speeds = [speed for tone in problem.tones for speed in (tone.low, tone.high)]
    speeds += [band.frequency for band in problem.bands] + ([problem.slab.natural] if problem.slab else [])
    modes = [] if assessment.modes is None else assessment.modes[assessment.modes > 0].tolist()
    low, high = (
        min([natural.min() / 4, *speeds, *modes]) / 1.3,
        max([natural.max() * 4, *speeds, *modes]) * 1.5,
    )
    sweep: Floats = distinct([*np.geomspace(low, high, 2 * _SWEEP), *speeds])
    curves = [forced_curves(assessment, sweep)[:, 0]] if problem.placed else []
    if not problem.placed or problem.placed != problem.tones:
        curves += [Steady(problem, pads, sweep[:, None]).gained.max(axis=1) for pads in state]
    ratios = np.max(curves, axis=0)
    return tuple((tidy(speed), tidy(ratio)) for speed, ratio in zip(sweep, ratios, strict=True))
