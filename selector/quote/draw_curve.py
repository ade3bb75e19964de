"""Transmissibility against frequency, with the running speeds, their targets and the modes."""

from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from selector.quote import sketch as s
from selector.schema.result import Result
from selector.units.display import figure, hertz

_MOST_NAMED = 4


def draw_curve(result: Result, curve: tuple[tuple[float, float], ...]) -> s.Drawing:
    drawing = s.blank_figure(s.PAGE_WIDTH, 195)
    axes = drawing.add_axes((0.085, 0.15, 0.9, 0.74), xscale="log", yscale="log", facecolor="white")
    frequencies, ratios = zip(*curve, strict=True)
    axes.plot(frequencies, ratios, color=s.ACCENT, linewidth=1.6, label="Worst support")
    axes.axhline(1, color=s.GREY, linewidth=0.6)
    for index, duty in enumerate(result.vibration):
        low, high = duty.frequency_hz, duty.up_to_hz or duty.frequency_hz
        axes.axvspan(low, high, facecolor="#b4451f1a", edgecolor=s.ALERT, linewidth=0.8)
        axes.plot(
            low if low == high else [], duty.transmissibility if low == high else [], "o", ms=4, color=s.ALERT
        )
        if duty.required_transmissibility is not None:
            target = [duty.required_transmissibility] * 2
            axes.plot([low / 1.08, high * 1.08], target, color=s.INK, linewidth=1.4, label="Most allowed")
        axes.plot([], [], color=s.ALERT, linewidth=0.8, label="Forcing frequency")
        if len(result.vibration) <= _MOST_NAMED:
            name = hertz(low) if low == high else f"{figure(low)} to {hertz(high)}"
            place = (low * 1.02, 0.95 - 0.07 * index)
            axes.text(
                *place, name, transform=axes.get_xaxis_transform(), size=7, color=s.ALERT, va="top", **s.PLAIN
            )
    for mode in result.modes_hz or ():
        if mode > 0:
            axes.axvline(mode, color=s.GREY, linewidth=0.7, linestyle=(0, (3, 2)), label="Rigid-body mode")
    axes.margins(x=0.02)
    for axis, name in ((axes.xaxis, "Frequency, Hz"), (axes.yaxis, "Transmissibility")):
        low, high = axis.get_view_interval()
        axis.set_major_locator(LogLocator(subs=(1, 2, 5) if high / low < 2000 else (1,)))
        # matplotlib's own log labels go through mathtext, whose parser threads must not share.
        axis.set_major_formatter(FuncFormatter(lambda value, _: figure(value)))
        axis.set_minor_formatter(NullFormatter())
        axis.set_label_text(name, size=7.5, color=s.INK, **s.PLAIN)
    axes.minorticks_off()
    axes.tick_params(labelsize=7, colors=s.GREY, length=2, labelfontfamily=s.FONT)
    axes.grid(color=s.STEEL, linewidth=0.5)
    axes.set_axisbelow(True)
    axes.spines[:].set_color(s.RULE)
    named = {label: handle for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)}
    font = {"size": 7, "family": s.FONT}
    axes.legend(
        named.values(), named, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, frameon=False, prop=font
    )
    return s.Drawing(
        drawing, "The part of a steady vibration that passes through the pads. Below 1, they isolate."
    )
