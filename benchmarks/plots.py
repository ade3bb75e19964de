"""The report's plots, as SVG."""

import io
from collections.abc import Iterator
from typing import get_args

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from benchmarks.records import Record, Run, Solver

_BLUE, _ORANGE, _GREY, _RED = "#1f6fb2", "#d9822b", "#6b7785", "#c0392b"
_STATUSES = {"optimal": (_BLUE, "o"), "feasible": (_ORANGE, "s"), "infeasible": (_GREY, "^")}
_PLAIN_NUMBERS = FuncFormatter(lambda value, _: f"{value:g}")


def _plain_ticks(*scales: Axis) -> None:
    for scale in scales:
        scale.set_major_locator(LogLocator(subs=(1, 3)))
        scale.set_major_formatter(_PLAIN_NUMBERS)
        scale.set_minor_formatter(NullFormatter())


def _by_supports(axes: Axes, records: list[Record], figure: str) -> None:
    for status in dict.fromkeys(record.status for record in records):
        colour, marker = _STATUSES.get(status, (_RED, "x"))
        points = [(each.supports, getattr(each, figure)) for each in records if each.status == status]
        axes.scatter(*zip(*points, strict=True), color=colour, marker=marker, alpha=0.6, label=status)
    axes.set_xscale("log", base=2)
    axes.xaxis.set_major_formatter(_PLAIN_NUMBERS)
    axes.set_xlabel("Supports")


def _times(axes: Axes, records: list[Record]) -> None:
    _by_supports(axes, records, "seconds")
    axes.set(yscale="log", ylabel="Seconds")
    _plain_ticks(axes.yaxis)


def _memory(axes: Axes, records: list[Record]) -> None:
    _by_supports(axes, records, "peak_mb")
    axes.set(ylabel="MB", ylim=(0, 1.1 * max(record.peak_mb for record in records) + 1))


def _phases(axes: Axes, records: list[Record]) -> None:
    names, done = [record.name for record in records], [0.0] * len(records)
    for phase in dict.fromkeys(phase for record in records for phase in record.phases):
        seconds = [record.phases.get(phase, 0.0) for record in records]
        axes.barh(names, seconds, left=done, label=phase)
        done = [before + more for before, more in zip(done, seconds, strict=True)]
    axes.set(xlabel="Seconds", xlim=(0, 1.05 * max(done) + 1e-3))


def _plain(axes: Axes, records: list[Record]) -> None:
    names = [record.name for record in records]
    axes.scatter([record.seconds for record in records], names, color=_BLUE, label="select")
    for solver, colour, marker in zip(get_args(Solver), (_ORANGE, _GREY), "x+", strict=True):
        points = [(each.plain[solver].seconds, each.name) for each in records if solver in each.plain]
        if points:
            axes.scatter(*zip(*points, strict=True), color=colour, marker=marker, label=solver)
    axes.set(xscale="log", xlabel="Seconds")
    _plain_ticks(axes.xaxis)


def _hand(axes: Axes, records: list[Record]) -> None:
    for broken, colour, marker, label in ((False, _BLUE, "o", "passes"), (True, _RED, "x", "breaks a rule")):
        points = [(r.cost, r.hand.cost) for r in records if r.hand and bool(r.hand.broken_rules) == broken]
        if points:
            axes.scatter(*zip(*points, strict=True), color=colour, marker=marker, alpha=0.7, label=label)
    costs = sorted(record.cost or 0.0 for record in records)
    axes.plot(costs, costs, color=_GREY, linewidth=1, label="equal cost")
    axes.set(xscale="log", yscale="log", xlabel="select, USD", ylabel="Hand method, USD")
    _plain_ticks(axes.xaxis, axes.yaxis)


def _refinement(axes: Axes, records: list[Record]) -> None:
    saved = [100 * (record.refinement_saved or 0) / (record.before_refinement or 1) for record in records]
    axes.hist(saved, bins=20, color=_BLUE, label="machines")
    axes.set_xlabel("Per cent of the cost of standard sizes")


def plots_of(run: Run) -> Iterator[tuple[str, str]]:
    """Each plot's title and picture. One with nothing to show is left out."""
    records = [record for record in run.machines if record.status != "error"]
    priced = [record for record in records if record.cost]
    slowest = sorted((each for each in records if each.proven), key=lambda each: each.seconds)[-14:]
    for title, draw, shown in (
        ("Time", _times, records),
        ("Peak memory", _memory, records),
        ("Time by phase: the slowest proofs", _phases, slowest),
        ("Beside the plain models", _plain, [record for record in records if record.plain]),
        ("Beside the hand method", _hand, [each for each in priced if each.hand and each.hand.cost]),
        ("What refinement saved", _refinement, priced),
    ):
        if shown:
            figure, picture = Figure(figsize=(6, 4), layout="constrained"), io.StringIO()
            axes = figure.subplots()
            draw(axes, shown)
            axes.spines[["top", "right"]].set_visible(False)
            figure.legend(loc="outside upper center", ncols=6, frameon=False, fontsize="small")
            figure.savefig(picture, format="svg", metadata={"Date": None})
            yield title, picture.getvalue()
