"""The plan: supports where they stand, with their pads, loads and the centre of gravity."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from selector.quote.drawing import canvas as c
from selector.quote.fonts import in_font
from selector.quote.goods import Fitted, blank_mm
from selector.report.words import noun
from selector.schema.assumed_supports import assumed_of
from selector.schema.job import Job
from selector.schema.machine import Between, Support
from selector.schema.result import SupportResult
from selector.units.constants import MM

_LONGEST_NAME = 14
_MARGIN_Y, _KEY = 46.0, 16.0
Box = tuple[float, float, float, float]  # centre x, centre y, width, height


def numbered(fitted: Fitted) -> bool:
    """Whether the plan gives the supports by number, because their names will not go on a drawing."""
    names = [each.name for each in fitted.result.supports or fitted.job.supports]
    return not all(len(name) <= _LONGEST_NAME and in_font(name) for name in names)


def _outline(support: Support) -> c.Shape:
    """Where the job has it, in metres: halfway along, if it may move."""
    x, y = (sum(at.between) / 2 if isinstance(at, Between) else at for at in (support.x, support.y))
    length, width = (side or support.diameter or 0 for side in (support.length, support.width))
    return c.Shape(x, y, length, width, bool(support.diameter))


@dataclass(frozen=True)
class _Foot:
    """A place that gets a label: a support, or pads along a rail, which have no `support` of their own."""

    support: Support | None
    found: SupportResult | None = None
    mark: str = ""

    @property
    def sole(self) -> c.Shape:
        if self.support:
            return _outline(self.support)
        assert self.found
        length, width = (side * MM for side in blank_mm(self.found.pad))
        return c.Shape(0, 0, length * self.found.pad.along_x, width * _rows(self.found))

    @property
    def place(self) -> c.Point:
        return (self.found.x_mm * MM, self.found.y_mm * MM) if self.found else (self.sole.x, self.sole.y)

    @property
    def extent(self) -> c.Point:
        sole, plate = self.sole, self.found.plate if self.found else None
        own = blank_mm(self.found.pad) if self.found and self.found.pad.kind != "pad" else (0.0, 0.0)
        length, width = (plate.length_mm, plate.width_mm) if plate else own
        return max(sole.width, length * MM), max(sole.height, width * MM)


def _feet_and_rails(fitted: Fitted) -> tuple[list[_Foot], list[c.Shape]]:
    named = {support.name: support for support in fitted.job.supports}
    is_unknown = "foot_size" in assumed_of(fitted.job.supports)
    feet = [_Foot(None if at.on or is_unknown else named[at.name], at, mark) for mark, at in fitted.places]
    rails = dict.fromkeys(at.on for at in fitted.result.supports if at.on)
    return feet or [_Foot(support) for support in named.values()], [_outline(named[name]) for name in rails]


def _rows(found: SupportResult) -> int:
    return math.ceil(found.pad.count / found.pad.along_x)


def _pads(found: SupportResult, x: float, y: float, scale: float) -> Iterator[c.Shape]:
    """In rows and columns, one pad height apart, with a short last row centred."""
    pad = found.pad
    length, width, gap = (side * MM * scale for side in (*blank_mm(pad), pad.thickness_mm))
    rows = _rows(found)
    for row in range(rows):
        columns = min(pad.along_x, pad.count - row * pad.along_x)
        for column in range(columns):
            at_x, at_y = (column - (columns - 1) / 2) * (length + gap), (row - (rows - 1) / 2) * (width + gap)
            yield c.Shape(x + at_x, y + at_y, length, width, pad.diameter_mm is not None)


def _enlargement(feet: list[_Foot], scale: float, size: float) -> int:
    """How many times to enlarge the supports so that small pads can be seen, without any two touching."""
    wanted = size / (scale * max(max(foot.extent) for foot in feet))
    for (at, own), (other, its) in combinations([(foot.place, foot.extent) for foot in feet], 2):
        wanted = min(wanted, 0.6 * max(2 * abs(at[i] - other[i]) / (own[i] + its[i]) for i in (0, 1)))
    return max(times for times in (1, 2, 3, 4, 5, 10, 20, 50) if times <= max(1, wanted))


def block_outline(job: Job) -> Box | None:
    block = job.machine.inertia_block
    if block is None:
        return None
    # The block is placed before any support that may move.
    places = [_Foot(support).place for support in job.supports]
    x, y = ((min(axis) + max(axis)) / 2 for axis in zip(*places, strict=True))
    return x if block.x is None else block.x, y if block.y is None else block.y, block.length, block.width


def _free_spot(foot: Box, width: float, height: float, taken: list[Box], middle: c.Point) -> Box | None:
    """A place for a label beside its support that covers nothing, outwards if possible."""
    x, y, reach_x, reach_y = foot[0], foot[1], (foot[2] + width) / 2 + 2, (foot[3] + height) / 2 + 1.5
    up, right = (1 if y > middle[1] + 1 else -1), (1 if x > middle[0] else -1)
    for dx, dy in ((0, up), (0, -up), (right, 0), (-right, 0)):
        spot = (x + dx * reach_x, y + dy * reach_y, width, height)
        if all(
            2 * abs(spot[0] - b[0]) >= width + b[2] or 2 * abs(spot[1] - b[1]) >= height + b[3] for b in taken
        ):
            return spot
    return None


def _label(
    canvas: c.Canvas, boxes: list[Box], labels: list[list[str]], centre: c.Point, middle: c.Point
) -> bool:
    """Label every support alike, as fully as there is room for. Says whether the labels are whole."""
    for lines, size in ((2, 7.5), (2, 6.0), (1, 6.0), (1, 4.5)):
        taken = [*boxes, (*centre, 12.0, 12.0)]
        for box, label in zip(boxes, labels, strict=True):
            width = max(c.text_width(line, size) for line in label[:lines])
            spot = _free_spot(box, width, 1.25 * size * len(label[:lines]), taken, middle)
            if spot is None:
                break
            taken.append(spot)
        else:
            for spot, label in zip(taken[len(boxes) + 1 :], labels, strict=True):
                canvas.shapes([c.Shape(spot[0], spot[1], 0.9 * spot[2], spot[3])], "#ffffffcc", "none")
                canvas.text(spot[0], spot[1], "\n".join(label[:lines]), size)
            return lines == 2
    return False


def _labels(fitted: Fitted, feet: list[_Foot]) -> list[list[str]]:
    by_number, labels = numbered(fitted), []
    for number, foot in enumerate(feet, 1):
        named = foot.found or foot.support
        assert named
        load = named.load_n if isinstance(named, SupportResult) else named.load
        part = f" · {foot.mark}" if foot.mark and len(feet) <= 40 else ""
        labels.append(
            [f"{number if by_number else named.name}{part}", *([fitted.show.force(load)] if load else [])]
        )
    return labels


def _key(canvas: c.Canvas, fitted: Fitted) -> None:
    is_shown = len(fitted.parts) < 5 and canvas.width > c.HALF_WIDTH
    entries = [
        (c.part_colour(mark), f"{noun(fitted.result).title()} {mark}") for mark in fitted.parts if is_shown
    ]
    entries.append((c.STEEL, "Support"))
    if any(at.plate for at in fitted.result.supports):
        entries.append((c.RULE, "Plate"))
    entries.append(("", "Centre of gravity"))
    x = (canvas.width - sum(c.text_width(name, 6.5) + 24 for _, name in entries)) / 2
    for colour, name in entries:
        if colour:
            canvas.box(x, 4, 8, 8, colour)
        else:
            canvas.centre_mark(x + 3, 8)
        canvas.text(x + 13, 8, name, 7, c.GREY, "start")
        x += c.text_width(name, 6.5) + 24


def _draw_feet(canvas: c.Canvas, feet: list[_Foot], spots: list[c.Point], scale: float) -> None:
    pads: dict[str, list[c.Shape]] = {}
    plates, soles, holes = [], [], []
    for foot, (x, y) in zip(feet, spots, strict=True):
        if foot.support:
            soles.append(c.Shape(x, y, foot.sole.width * scale, foot.sole.height * scale, foot.sole.disc))
        if foot.support and (hole := foot.support.hole):
            holes.append(c.Shape(x, y, hole * scale, hole * scale, disc=True))
        if foot.found and (plate := foot.found.plate):
            plates.append(c.Shape(x, y, plate.length_mm * MM * scale, plate.width_mm * MM * scale))
        if foot.found:
            laid = list(_pads(foot.found, x, y, scale))
            pads.setdefault(c.part_colour(foot.mark), []).extend(laid)
            if foot.found.pad.part_number and (bore := (foot.found.pad.hole_mm or 0) * MM * scale):
                holes += [c.Shape(each.x, each.y, bore, bore, disc=True) for each in laid]
    canvas.shapes(plates, c.RULE, c.GREY)
    canvas.shapes(soles, c.STEEL, c.GREY)
    for colour, shapes in pads.items():
        canvas.shapes(shapes, colour, width=0.5 if len(feet) <= 40 else 0.2)
    is_covered = plates or any(foot.found and foot.found.pad.kind != "pad" for foot in feet)
    canvas.shapes(soles if is_covered else [], "none", c.GREY, dashes=c.DASHED)
    canvas.shapes(holes, "white")


def _caption(fitted: Fitted, times: int, is_labelled: bool) -> str:
    job = fitted.job
    views = {"floor": "Plan, from above", "wall": "The wall, from the front", "bumper": "The struck face"}
    caption = [views[job.mounting] + (", with the inertia block." if job.machine.inertia_block else ".")]
    if assumed := assumed_of(job.supports) - {"foot_size"}:
        caption.append(
            f"The {'points' if noun(fitted.result) == 'hanger' else 'feet'} are assumed"
            + (", and their places are not to scale." if "places" in assumed else ".")
        )
    if times > 1:
        caption.append(f"Supports are drawn {times} times their size.")
    if numbered(fitted):
        caption.append("Supports are numbered in the order given.")
    if fitted.marks and (numbered(fitted) or not is_labelled):
        caption.append("The table of supports gives each one's name, place and load.")
    return " ".join(caption)


def draw_plan(fitted: Fitted, width: float = c.PAGE_WIDTH, tallest: float = 215) -> c.Drawing:
    (feet, rails), machine, show = _feet_and_rails(fitted), fitted.result.machine, fitted.show
    centre, block = (machine.centre_x_mm * MM, machine.centre_y_mm * MM), block_outline(fitted.job)
    beneath = [(c.Shape(*block), c.GROUND)] if block else []
    beneath += [(rail, c.STEEL) for rail in rails]
    boxes = [(*foot.place, *foot.extent) for foot in feet] + [(*centre, 0, 0)]
    boxes += [(shape.x, shape.y, shape.width, shape.height) for shape, _ in beneath]
    low = [min(box[i] - box[i + 2] / 2 for box in boxes) for i in (0, 1)]
    span = [max(box[i] + box[i + 2] / 2 for box in boxes) - low[i] for i in (0, 1)]
    part = width / c.PAGE_WIDTH
    margin = 14 + 60 * part
    scale = min((width - 2 * margin) / span[0], tallest * part**1.5 / span[1])
    times = 1 if rails else _enlargement(feet, scale, 10 + 24 * part)
    grown = (times - 1) * scale * max(foot.extent[1] for foot in feet) / 2
    left, bottom = (width - span[0] * scale) / 2, _KEY + _MARGIN_Y + grown
    canvas = c.Canvas(width, bottom + span[1] * scale + grown + 24)

    def on_paper(x: float, y: float) -> c.Point:
        return left + (x - low[0]) * scale, bottom + (y - low[1]) * scale

    spots = [on_paper(*foot.place) for foot in feet]
    (x0, x1), (y0, y1) = ((min(axis), max(axis)) for axis in zip(*spots, strict=True))
    for shape, colour in beneath:
        drawn = c.Shape(*on_paper(shape.x, shape.y), shape.width * scale, shape.height * scale, shape.disc)
        canvas.shapes([drawn], colour, c.GREY)
    canvas.box(x0, y0, x1 - x0, y1 - y0, "none", c.RULE, c.CHAIN)
    if x1 - x0 > 1 and fitted.has_places:
        canvas.dimension((x0, _KEY + 17), (x1, _KEY + 17), f"x: {show.length((x1 - x0) / scale)}")
    if y1 - y0 > 1 and fitted.has_places:
        beside = left - margin + 14
        canvas.dimension((beside, y0), (beside, y1), f"y: {show.length((y1 - y0) / scale)}")
    _draw_feet(canvas, feet, spots, scale * times)
    canvas.centre_mark(*on_paper(*centre))
    taken = [
        (*at, foot.extent[0] * scale * times, foot.extent[1] * scale * times)
        for at, foot in zip(spots, feet, strict=True)
    ]
    is_labelled = _label(
        canvas, taken, _labels(fitted, feet), on_paper(*centre), ((x0 + x1) / 2, (y0 + y1) / 2)
    )
    _key(canvas, fitted)
    return canvas.drawing(_caption(fitted, times, is_labelled))
