"""The plots against frequency: transmissibility in its band as built, and a floor's spectrum."""

from selector.quote.drawing import canvas as c
from selector.quote.drawing.log_plot import BAND, LogPlot, span_of
from selector.quote.goods import Fitted
from selector.report.promise import speed_words
from selector.units.constants import MM

_MOST_NAMED = 4
_SPEEDS = "#f6e8e3"


def draw_curve(fitted: Fitted, width: float) -> c.Drawing:
    result, curve, band = fitted.result, fitted.curve, fitted.band
    targets = [duty.required_transmissibility or 1 for duty in result.vibration]
    across = span_of((x for x, _ in curve), 1.02)
    up = span_of([*(y for _, y in curve), *(y for _, *both in band for y in both), *targets], 1.25)
    is_whole = any(duty.direction for duty in result.vibration)
    plot = LogPlot(width, across, up, "Floor force ÷ shaking force" if is_whole else "Transmissibility")
    for duty in result.vibration:
        plot.band([(duty.frequency_hz, *up), (duty.up_to_hz or duty.frequency_hz, *up)], _SPEEDS)
    if band:
        plot.band(band, BAND, "As built")
    plot.line([(x, 1) for x in across], c.GREY, 0.6)
    plot.line(curve, c.ACCENT, 1.4, "Whole machine" if is_whole else "Worst support")
    for mode in result.modes_hz or ():
        if across[0] < mode < across[1]:
            plot.upright(mode, c.GREY, 0.6, "Rigid-body mode", c.DASHED)
    for index, duty in enumerate(result.vibration):
        low, high = duty.frequency_hz, duty.up_to_hz or duty.frequency_hz
        for speed in {low, high}:
            plot.upright(speed, c.ALERT, 0.8, "Forcing frequency")
        if low == high:
            plot.dot(low, duty.transmissibility, c.ALERT)
        if (target := duty.required_transmissibility) is not None:
            plot.line([(low / 1.1, target), (high * 1.1, target)], c.INK, 1.4, "Most allowed")
        if len(result.vibration) <= _MOST_NAMED:
            (x, y), name = plot.at(low, up[1]), speed_words(low, high)
            fits = x + c.text_width(name, 6.5) < width - 8
            plot.canvas.text(
                x + (2 if fits else -2), y - 7 - 9 * index, name, 6.5, c.ALERT, "start" if fits else "end"
            )
    what = "The part of a vibration that passes"
    if is_whole:
        what = "Forced response in six modes: the isolators' forces added up, over the machine's"
    floor = ", on this floor, against rigid feet" if result.floor else ""
    return plot.drawing(f"{what}{floor}. Below 1, they isolate.")


def draw_spectrum(fitted: Fitted, width: float) -> c.Drawing:
    bands = sorted(fitted.result.spectrum, key=lambda band: band.frequency_hz)
    scale, unit = fitted.show.slow_velocity_unit
    series = {
        "Floor": ([band.floor_rms_mm_s for band in bands], c.GREY),
        "Equipment": ([band.velocity_rms_mm_s for band in bands], c.ACCENT),
        f"Limit of {fitted.result.criterion}": ([band.limit_rms_mm_s for band in bands], c.ALERT),
    }
    built = [
        (band.frequency_hz, each.low * MM / scale, each.high * MM / scale)
        for band in bands
        if (each := band.as_built_rms_mm_s)
    ]
    heights = [value * MM / scale for values, _ in series.values() for value in values]
    up = span_of([*heights, *(y for _, *both in built for y in both)], 1.5)
    plot = LogPlot(width, span_of((band.frequency_hz for band in bands), 1.2), up, f"Velocity, {unit} RMS")
    if built:
        plot.band(built, BAND, "As built")
    for name, (values, colour) in series.items():
        points = [(band.frequency_hz, value * MM / scale) for band, value in zip(bands, values, strict=True)]
        plot.line(points, colour, 1.2, name)
        for point in points:
            plot.dot(*point, colour)
    return plot.drawing("The floor's motion in each band, and the equipment's on its isolators.")
