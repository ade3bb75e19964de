"""A duty's figures beside its promise, in the same words on the screen and the page."""

from selector.report.view import Peak, vibration_view
from selector.schema.result import FloorResult, Result, ShockResult, VibrationResult
from selector.units.constants import MM
from selector.units.display import Display, figure, hertz, percent


def asked_words(duty: VibrationResult) -> str:
    """Like `80 % asked`, `70 % assumed` or `no target`."""
    most = duty.required_transmissibility
    if most is None:
        return "no target"
    if most > 1:
        return f"×{figure(most)} allowed"
    return f"{percent(1 - most)} {'assumed' if duty.target_assumed else 'asked'}"


def _with_most(peak: Peak) -> str:
    return peak.typical + f" (at most {peak.most})" * bool(peak.most)


def vibration_figures(duty: VibrationResult, show: Display) -> list[str]:
    """Those that the job gives enough to work out."""
    view = vibration_view(duty, show)
    rms = f", {view.velocity_rms} RMS" * bool(view.velocity_rms)
    figures = {
        "run-up": view.run_up,
        "into the floor": _with_most(view.floor_force),
        "amplitude": _with_most(view.amplitude),
        "velocity": view.velocity and f"{view.velocity} peak{rms}",
        "isolation on a rigid floor": view.rigid_floor_isolation,
        "KB": view.kb,
    }
    return [f"{name} {words}" for name, words in figures.items() if words]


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
            "At most": show.up.slow_velocity(built.high * MM) if (built := band.as_built_rms_mm_s) else "",
            "Limit": show.slow_velocity(band.limit_rms_mm_s * MM),
        }
        for band in result.spectrum
    ]
