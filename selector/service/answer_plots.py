"""What the page plots against frequency: the pads' response, and a floor's spectrum against its criterion.

A plot has `lines` by the name of their style, a `band` of (frequency, least, most), and a caption.
"""

from typing import TYPE_CHECKING, Any

from selector.report.promise import duty_name, isolation_promise
from selector.schema.result import Result
from selector.service.answer_rows import unbroken
from selector.units.constants import MM
from selector.units.display import Display

if TYPE_CHECKING:
    from selector.study import Study

_BAND = "The blue line is at nominal figures, and the shaded band holds every build within the tolerances"


def plots_of(study: "Study", show: Display) -> list[dict[str, Any]]:
    plots = [_spectrum(study.result, show)] if study.result.spectrum else []
    return [*plots, _response(study)] if study.curve else plots


def _about(result: Result) -> str:
    if any(duty.direction for duty in result.vibration):
        return "The sum of the isolators' forces over the shaking force, through all six modes"
    if result.floor:
        return "The force in the floor over that with rigid feet; below 1 they isolate"
    return "The worst support; below 1 it is isolated"


def _response(study: "Study") -> dict[str, Any]:
    result = study.result
    duties, modes = (
        result.vibration,
        [*(result.modes_hz or ()), *(result.floor.coupled_hz if result.floor else ())],
    )
    modes = [mode for mode in modes if study.curve[0][0] <= mode <= study.curve[-1][0]]
    caption = [
        _about(result),
        study.band and _BAND,
        *(unbroken(f"{duty_name(duty)}: isolation {isolation_promise(duty)}") for duty in duties),
        any(duty.required_transmissibility for duty in duties) and "A red bar marks the target",
        modes and "Triangles mark the modes",
    ]
    return {
        "title": "Forced response" if any(duty.direction for duty in duties) else "Transmissibility",
        "axis": "Transmissibility",
        "unity": True,
        "caption": [sentence for sentence in caption if sentence],
        "lines": {"response": study.curve},
        "band": study.band,
        "speeds": [
            {
                "from": duty.frequency_hz,
                "to": duty.up_to_hz,
                "transmissibility": duty.transmissibility,
                "required": duty.required_transmissibility,
            }
            for duty in duties
        ],
        "modes": modes,
    }


def _spectrum(result: Result, show: Display) -> dict[str, Any]:
    bands = sorted(result.spectrum, key=lambda band: band.frequency_hz)
    size, unit = show.slow_velocity_unit
    scale = MM / size
    keys = {"floor": "floor_rms_mm_s", "criterion": "limit_rms_mm_s", "response": "velocity_rms_mm_s"}
    built = [
        (band.frequency_hz, each.low * scale, each.high * scale)
        for band in bands
        if (each := band.as_built_rms_mm_s)
    ]
    about = (
        f"The bare floor is dashed, the equipment on its isolators blue, and the {result.criterion} limit red"
    )
    return {
        "title": "Floor spectrum",
        "axis": f"RMS velocity, {unit}",
        "dots": True,
        "caption": [about, _BAND] if built else [about],
        "lines": {
            style: [(band.frequency_hz, getattr(band, key) * scale) for band in bands]
            for style, key in keys.items()
        },
        "band": built,
        "speeds": [],
        "modes": [],
    }
