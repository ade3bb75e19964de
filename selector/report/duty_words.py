"""A duty's figures beside its promise, in the same words on the screen and the page."""

from collections.abc import Callable

from selector.schema.result import FloorResult, Range, Result, ShockResult, VibrationResult
from selector.units.constants import MM
from selector.units.display import Display, figure, hertz, isolation, percent


def asked_words(duty: VibrationResult) -> str:
    """Like `80 % asked`, `70 % assumed` or `no target`."""
    most = duty.required_transmissibility
    if most is None:
        return "no target"
    if most > 1:
        return f"×{figure(most)} allowed"
    return f"{percent(1 - most)} {'assumed' if duty.target_assumed else 'asked'}"


def _named(name: str, typical: float | None, write: Callable[[float], str], most: str = "") -> str:
    if typical is None:
        return ""
    return f"{name} {write(typical)}" + (f" (at most {most})" if most else "")


def _most(band: Range | None, write: Callable[[float], str], scale: float = 1) -> str:
    return write(band.high * scale) if band else ""


def shaking_forces(result: Result) -> dict[str, float]:
    """The greatest peak force through each support, under the vibrations that have a place or a direction."""
    forces = zip(*(duty.pad_forces_n for duty in result.vibration if duty.pad_forces_n), strict=True)
    return {support.name: max(each) for support, each in zip(result.supports, forces, strict=False)}


def vibration_figures(duty: VibrationResult, show: Display) -> list[str]:
    """Those that the job gives enough to work out. Forces and motions are peaks unless they say RMS."""
    built, rms = duty.as_built, duty.velocity_rms_mm_s
    as_rms = "" if rms is None else f", {show.velocity(rms * MM)} RMS"
    force = _most(built.floor_force_n if built else None, show.up.force)
    amplitude = _most(built.amplitude_mm if built else None, show.up.movement, MM)
    figures = [
        _named("run-up", duty.run_up_amplification, lambda times: f"×{figure(times)}"),
        _named("into the floor", duty.floor_force_n, show.force, force),
        _named("amplitude", duty.amplitude_mm, lambda x: show.movement(x * MM), amplitude),
        _named("velocity", duty.velocity_mm_s, lambda x: f"{show.velocity(x * MM)} peak{as_rms}"),
        _named("isolation on a rigid floor", duty.rigid_floor_transmissibility, isolation),
        _named("KB", duty.kb, figure),
    ]
    return [words for words in figures if words]


def blow_figures(shock: ShockResult, show: Display) -> list[str]:
    """What a ram passes on, and how far the motion dies down between strokes."""
    figures = ["the blow falls on one support, and the force is that support's"] * shock.on_one_support
    if shock.ram_energy_j is not None:
        passed, whole = show.energy(shock.energy_j), show.energy(shock.ram_energy_j)
        figures.append(f"the ram passes on {passed} of its {whole}")
    if shock.strokes_per_minute and shock.residual is not None:
        left = "under 0.1 %" if shock.residual < 0.001 else f"typically {percent(shock.residual, 2)}"
        strokes = f"at {figure(shock.strokes_per_minute)} strokes a minute"
        figures.append(f"{strokes}, {left} of the motion is left at the next blow")
    return figures


def floor_words(floor: FloorResult, show: Display) -> str:
    lower, upper = floor.coupled_hz
    stiffness, ratio = show.rate(floor.stiffness_n_mm / MM), figure(floor.stiffness_ratio)
    return (
        f"{stiffness}, {ratio} times as stiff as the isolators. "
        f"It resonates at {hertz(floor.natural_frequency_hz)} bare, and with the machine at {figure(lower)} "
        f"and {hertz(upper)}. Isolation is what the isolators gain on it"
    )


def spectrum_rows(result: Result, show: Display) -> list[dict[str, str]]:
    """Each band's RMS velocities, by heading."""
    return [
        {
            "Band": hertz(band.frequency_hz),
            "Floor, RMS": show.slow_velocity(band.floor_rms_mm_s * MM),
            "Equipment": show.slow_velocity(band.velocity_rms_mm_s * MM),
            "At most": _most(band.as_built_rms_mm_s, show.up.slow_velocity, MM),
            "Limit": show.slow_velocity(band.limit_rms_mm_s * MM),
        }
        for band in result.spectrum
    ]
