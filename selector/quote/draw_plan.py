"""The plan: supports where they stand, with their pads, loads and the centre of gravity."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from matplotlib.patches import Circle, Patch, Rectangle

from selector.quote import sketch as s
from selector.quote.parts import blank_mm, parts_by_support, parts_of
from selector.schema.job import Job
from selector.schema.machine import Between, Support
from selector.schema.result import Result, SupportResult
from selector.units.constants import MM
from selector.units.display import Display

_LONGEST_NAME = 14
_MARGIN_X, _MARGIN_Y, _TALLEST, _KEY = 74.0, 46.0, 215.0, 16.0
Box = tuple[float, float, float, float]  # centre x, centre y, width, height


def numbered(job: Job) -> bool:
    """Whether the plan gives the supports by number, because their names will not go on a drawing."""
    return not all(len(each.name) <= _LONGEST_NAME and s.in_font(each.name) for each in job.supports)


@dataclass(frozen=True)
class _Foot:
    support: Support
    found: SupportResult | None

    @property
    def place(self) -> s.Point:
        if self.found:
            return self.found.x_mm * MM, self.found.y_mm * MM
        x, y = (
            sum(at.between) / 2 if isinstance(at, Between) else at for at in (self.support.x, self.support.y)
        )
        return x, y

    @property
    def size(self) -> s.Point:
        return (
            self.support.length or self.support.diameter or 0,
            self.support.width or self.support.diameter or 0,
        )

    @property
    def extent(self) -> s.Point:
        plate = self.found.plate if self.found else None
        if plate is None:
            return self.size
        return max(self.size[0], plate.length_mm * MM), max(self.size[1], plate.width_mm * MM)


def _shape(x: float, y: float, length: float, width: float, disc: bool = False) -> Patch:
    return Circle((x, y), length / 2) if disc else Rectangle((x - length / 2, y - width / 2), length, width)


def _pads(found: SupportResult, x: float, y: float, scale: float) -> Iterator[Patch]:
    """In rows and columns, one pad height apart, with a short last row centred."""
    pad = found.pad
    length, width, gap = (side * MM * scale for side in (*blank_mm(pad), pad.thickness_mm))
    rows = math.ceil(pad.count / pad.along_x)
    for row in range(rows):
        columns = min(pad.along_x, pad.count - row * pad.along_x)
        for column in range(columns):
            at_x, at_y = (column - (columns - 1) / 2) * (length + gap), (row - (rows - 1) / 2) * (width + gap)
            yield _shape(x + at_x, y + at_y, length, width, pad.diameter_mm is not None)


def _enlargement(feet: list[_Foot], scale: float) -> int:
    """How many times to enlarge the supports so that small pads can be seen, without any two touching."""
    wanted = 34 / (scale * max(max(foot.extent) for foot in feet))
    for (at, size), (other, its) in combinations([(foot.place, foot.extent) for foot in feet], 2):
        wanted = min(wanted, 0.6 * max(2 * abs(at[i] - other[i]) / (size[i] + its[i]) for i in (0, 1)))
    return max(times for times in (1, 2, 3, 4, 5, 10, 20, 50) if times <= max(1, wanted))


def block_outline(job: Job) -> Box | None:
    block = job.machine.inertia_block
    if block is None:
        return None
    # The block is placed before any support that may move.
    places = [_Foot(support, None).place for support in job.supports]
    x, y = ((min(axis) + max(axis)) / 2 for axis in zip(*places, strict=True))
    return x if block.x is None else block.x, y if block.y is None else block.y, block.length, block.width


def _free_spot(foot: Box, width: float, height: float, taken: list[Box], middle: s.Point) -> Box | None:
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
    sketch: s.Sketch, boxes: list[Box], labels: list[list[str]], centre: s.Point, middle: s.Point
) -> bool:
    """Label every support alike, as fully as there is room for. Says whether the labels are whole."""
    for lines, size in ((2, 7.5), (2, 6.0), (1, 6.0), (1, 4.5)):
        taken = [*boxes, (*centre, 12.0, 12.0)]
        for box, label in zip(boxes, labels, strict=True):
            width = max(s.text_width(line, size) for line in label[:lines])
            spot = _free_spot(box, width, 1.25 * size * len(label[:lines]), taken, middle)
            if spot is None:
                break
            taken.append(spot)
        else:
            for spot, label in zip(taken[len(boxes) + 1 :], labels, strict=True):
                sketch.text(spot[0], spot[1], "\n".join(label[:lines]), size)
            return lines == 2
    return False


def _labels(job: Job, result: Result, feet: list[_Foot]) -> list[list[str]]:
    parts, show, by_number, labels = parts_by_support(result), Display(result.units), numbered(job), []
    for number, foot in enumerate(feet, 1):
        name = str(number) if by_number else foot.support.name
        load = foot.found.load_n if foot.found else foot.support.load
        part = f" · {parts[foot.support.name].label}" if foot.found and len(feet) <= 40 else ""
        labels.append([name + part, *([show.force(load)] if load else [])])
    return labels


def _key(sketch: s.Sketch, result: Result, feet: list[_Foot]) -> None:
    parts = parts_of(result)
    entries = [(s.part_colour(part.number), f"Pad {part.label}") for part in parts] if len(parts) < 5 else []
    entries.append((s.STEEL, "Support"))
    if any(foot.found and foot.found.plate for foot in feet):
        entries.append((s.RULE, "Plate"))
    entries.append(("", "Centre of gravity"))
    x = (s.PAGE_WIDTH - sum(s.text_width(name, 6.5) + 24 for _, name in entries)) / 2
    for colour, name in entries:
        if colour:
            sketch.box(x, 4, 8, 8, colour)
        else:
            sketch.centre_mark(x + 3, 8)
        sketch.text(x + 13, 8, name, 7, s.GREY, ha="left")
        x += s.text_width(name, 6.5) + 24


def _draw_feet(
    sketch: s.Sketch, result: Result, feet: list[_Foot], spots: list[s.Point], scale: float
) -> None:
    parts = parts_by_support(result)
    pads: list[Patch] = []
    plates, soles, colours, holes = [], [], [], []
    for foot, (x, y) in zip(feet, spots, strict=True):
        soles.append(_shape(x, y, foot.size[0] * scale, foot.size[1] * scale, bool(foot.support.diameter)))
        if foot.support.hole:
            holes.append(Circle((x, y), foot.support.hole * scale / 2))
        if foot.found and (plate := foot.found.plate):
            plates.append(_shape(x, y, plate.length_mm * MM * scale, plate.width_mm * MM * scale))
        if foot.found:
            pads += _pads(foot.found, x, y, scale)
            colours += [s.part_colour(parts[foot.support.name].number)] * foot.found.pad.count
    sketch.shapes(plates, s.RULE, s.GREY)
    sketch.shapes(soles, s.STEEL, s.GREY)
    sketch.shapes(pads, colours, linewidths=0.5 if len(feet) <= 40 else 0.2)
    sketch.shapes(soles if plates else [], "none", s.GREY, linestyles="dashed")
    sketch.shapes(holes, "white")


def draw_plan(job: Job, result: Result) -> s.Drawing:
    found = result.supports or (None,) * len(job.supports)
    feet = [_Foot(*pair) for pair in zip(job.supports, found, strict=True)]
    centre = (result.machine.centre_x_mm * MM, result.machine.centre_y_mm * MM)
    block = block_outline(job)
    boxes = [(*foot.place, *foot.extent) for foot in feet] + [(*centre, 0, 0)] + ([block] if block else [])
    low = [min(box[i] - box[i + 2] / 2 for box in boxes) for i in (0, 1)]
    span = [max(box[i] + box[i + 2] / 2 for box in boxes) - low[i] for i in (0, 1)]
    scale = min((s.PAGE_WIDTH - 2 * _MARGIN_X) / span[0], _TALLEST / span[1])
    times = _enlargement(feet, scale)
    grown = (times - 1) * scale * max(foot.extent[1] for foot in feet) / 2
    left, bottom = (s.PAGE_WIDTH - span[0] * scale) / 2, _KEY + _MARGIN_Y + grown
    sketch = s.Sketch(s.PAGE_WIDTH, bottom + span[1] * scale + grown + 26)

    def on_paper(x: float, y: float) -> s.Point:
        return left + (x - low[0]) * scale, bottom + (y - low[1]) * scale

    spots, show = [on_paper(*foot.place) for foot in feet], Display(result.units)
    (x0, x1), (y0, y1) = ((min(axis), max(axis)) for axis in zip(*spots, strict=True))
    if block:
        sketch.shapes([_shape(*on_paper(*block[:2]), block[2] * scale, block[3] * scale)], "#f5f3ee", s.GREY)
    sketch.box(x0, y0, x1 - x0, y1 - y0, "none", edge=s.RULE, linestyles="dashdot")
    if x1 - x0 > 1:
        sketch.dimension((x0, _KEY + 17), (x1, _KEY + 17), f"x: {show.length((x1 - x0) / scale)}")
    if y1 - y0 > 1:
        sketch.dimension((left - 52, y0), (left - 52, y1), f"y: {show.length((y1 - y0) / scale)}")
    _draw_feet(sketch, result, feet, spots, scale * times)
    sketch.centre_mark(*on_paper(*centre))
    drawn = [
        (*at, foot.extent[0] * scale * times, foot.extent[1] * scale * times)
        for at, foot in zip(spots, feet, strict=True)
    ]
    whole = _label(
        sketch, drawn, _labels(job, result, feet), on_paper(*centre), ((x0 + x1) / 2, (y0 + y1) / 2)
    )
    _key(sketch, result, feet)

    views = {"floor": "Plan, from above", "wall": "The wall, from the front", "bumper": "The struck face"}
    caption = [views[job.mounting] + (", with the inertia block." if block else ".")]
    if times > 1:
        caption.append(f"Supports are drawn {times} times their size.")
    if numbered(job):
        caption.append("Supports are numbered in the order given.")
    if result.supports and (numbered(job) or not whole):
        caption.append("The table of supports gives each one's name, place and load.")
    return s.Drawing(sketch.figure, " ".join(caption))
