"""A sketch of a mount, spring or hanger between the machine and what carries it. It is not to scale."""

from selector.quote.drawing import canvas as c
from selector.report.words import noun, pad_words
from selector.schema.job import Job
from selector.schema.result import SupportResult
from selector.units.constants import MM
from selector.units.display import Display

_LEFT, _SPAN, _SLAB, _HIGH, _WIDE = 40.0, 110.0, 9.0, 52.0, 34.0
_MIDDLE = _LEFT + _SPAN / 2
_TURNS = 9


def _coil(canvas: c.Canvas, low: float, high: float, colour: str) -> None:
    turns = [(_MIDDLE + _WIDE / 2 * (-1) ** n, low + (high - low) * n / _TURNS) for n in range(_TURNS + 1)]
    canvas.lines([turns], colour, 2.2)
    for y in (low - 2, high):
        canvas.box(_MIDDLE - _WIDE / 2 - 4, y, _WIDE + 8, 2, c.GREY)


def _part(canvas: c.Canvas, at: SupportResult, low: float, high: float, colour: str) -> None:
    kind, rod = at.pad.kind, _MIDDLE - 1.5
    if kind == "mount":
        canvas.box(_MIDDLE - _WIDE / 2 - 10, low, _WIDE + 20, 3, c.GREY)
        canvas.box(_MIDDLE - _WIDE / 2, low + 3, _WIDE, high - low - 3, colour)
    elif kind == "hanger":
        canvas.box(_MIDDLE - _WIDE / 2 - 7, low + 8, _WIDE + 14, high - low - 16, "white")
        canvas.box(rod, high - 8, 3, 8, c.RULE)
        canvas.box(rod, low, 3, high - low - 15, c.RULE)
        _coil(canvas, low + 10, high - 18, colour)
    else:
        bolt = 9 * bool(at.pad.bolt_travel_mm)
        canvas.box(rod, high - bolt, 3, bolt, c.RULE)
        _coil(canvas, low + 2, high - bolt - 2, colour)
        for side in (-1, 1) if kind == "restrained-spring" else ():
            canvas.box(_MIDDLE + side * (_WIDE / 2 + 12) - 1.5, low, 3, high - low - 3, c.GREY)


def draw_rated(job: Job, mark: str, at: SupportResult, show: Display, note: str) -> c.Drawing:
    pad, low, high = at.pad, 4 + _SLAB, 4 + _SLAB + _HIGH
    canvas = c.Canvas(c.HALF_WIDTH, high + _SLAB + 4)
    carried = "Inertia block" if job.machine.inertia_block else "Machine"
    ends = [
        ({"floor": "Foundation", "wall": "Wall", "bumper": "Backing"}[job.mounting], c.GROUND),
        ("Striking face" if job.mounting == "bumper" else carried, c.STEEL),
    ]
    if pad.kind == "hanger":
        ends = [ends[1], ("Structure", c.GROUND)]
    for y, (name, colour) in zip((low - _SLAB, high), ends, strict=True):
        canvas.box(_LEFT, y, _SPAN, _SLAB, colour, edge=c.GREY)
        canvas.text(_LEFT + _SPAN + 6, y + _SLAB / 2, name, 6.5, c.GREY, "start")
    _part(canvas, at, low, high, c.part_colour(mark))
    canvas.text(_LEFT + _SPAN + 6, (low + high) / 2, f"{noun(pad).title()} {mark}", 6.5, c.GREY, "start")
    if pad.kind != "hanger" and not pad.height_estimated:
        canvas.dimension((_LEFT - 8, low), (_LEFT - 8, high), f"{show.length(pad.thickness_mm * MM)} free")
    return canvas.drawing(f"{mark}: {pad_words(pad, show)}.{note} Not to scale.")
