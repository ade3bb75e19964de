"""Rails, skids and slabs: the supports that are long or wide enough to carry pads at several places."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from selector.mechanics.arrays import Floats
from selector.mechanics.shares import even_fractions
from selector.schema.job import Job
from selector.schema.machine import Support

SPACING, OVERHANG = 1.2, 0.3
# A side of this length is more than a foot, and one of twice this is a rail wherever it lies.
_LARGE = 0.5
_SLENDER = 4.0
# Pads along the middle serve a support up to this wide.
_ONE_ROW = 0.6
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
_CIRCLE = np.column_stack([f(np.linspace(0, 2 * np.pi, 360, endpoint=False)) for f in (np.cos, np.sin)]) / 2


@dataclass(frozen=True, eq=False)
class Span:
    """The rectangle that one support's pads may cover. They spread along `axes`, the longer side first."""

    centre: Floats
    sides: Floats
    axes: tuple[int, ...]
    spacing: float
    overhang: float
    strip: bool
    asked: bool = True  # by the job's keys, and not only by the support's size

    def rows(self, places: Floats) -> list[Floats]:
        """The places, as lines along the longer side, each in order."""
        along = self.axes[0]
        if len(self.axes) == 1:
            return [places[np.argsort(places[:, along])]]
        ordered = places[np.argsort(places[:, 1 - along])]
        breaks = np.flatnonzero(np.diff(ordered[:, 1 - along]) > self.sides[1 - along] / 50) + 1
        return [row[np.argsort(row[:, along])] for row in np.split(ordered, breaks)]

    def reaches(self, places: Floats) -> tuple[float, float]:
        """The greatest spacing and overhang, to the pads' centres, or to a strip's ends."""
        along, rows = self.axes[0], self.rows(places)
        lines = [(along, row[:, along]) for row in rows]
        lines += [(axis, np.array([row[:, axis].mean() for row in rows])) for axis in self.axes[1:]]
        spacing = overhang = 0.0
        for axis, line in lines:
            gaps = np.diff(line)
            ends = self.sides[axis] / 2 + np.array(
                [line[0] - self.centre[axis], self.centre[axis] - line[-1]]
            )
            if self.strip and axis == along and len(gaps):
                ends, gaps = ends - gaps.min() / 2, gaps - gaps.min()
            spacing, overhang = max(spacing, gaps.max(initial=0)), max(overhang, ends.max())
        return round(float(spacing), 6), round(float(overhang), 6)

    def allows(self, places: Floats) -> bool:
        spacing, overhang = self.reaches(places)
        return spacing <= round(self.spacing, 6) and overhang <= round(self.overhang, 6)


def _sides(support: Support) -> Floats:
    return np.array(
        [side or support.diameter or 0.0 for side in (support.length, support.width)], dtype=float
    )


def could_stand(job: Job, centres: Floats, centre: Floats) -> bool:
    """Whether the centre of gravity is inside the supports' own edges, as it must be on the bare floor."""
    edges = [
        at + _sides(support) * (_CIRCLE if support.diameter else _CORNERS)
        for support, at in zip(job.supports, centres, strict=True)
    ]
    return even_fractions(np.vstack(edges), centre) is not None


def _is_large(side: float, other: float, broad: bool) -> bool:
    """A `broad` side is longer than the supports are apart."""
    slender = side >= _SLENDER * other
    return (broad and (slender or side >= _LARGE)) or (slender and side >= 2 * _LARGE)


def spans_of(job: Job, centres: Floats, centre: Floats) -> dict[int, Span]:
    """By the support's index. `centres` are the supports', and `centre` is that of gravity."""
    if job.mounting != "floor":
        return {}
    apart, spans = np.ptp(centres, axis=0).tolist(), {}

    @cache
    def needed() -> bool:
        return even_fractions(centres, centre) is None and could_stand(job, centres, centre)

    for index, support in enumerate(job.supports):
        sides = _sides(support)
        length, width = sides.tolist()
        broad = length > apart[0], width > apart[1]
        large = _is_large(length, width, broad[0]) or _is_large(width, length, broad[1])
        ordinary = max(length, width) < max(_LARGE / 2, max(apart) / _SLENDER)
        by_size = (job.basis != "nominal" and large) or (any(broad) and not ordinary and needed())
        if support.pads == "point" or not (support.asks_for_places or by_size):
            continue
        if support.diameter:
            sides = sides * np.sqrt(0.5)
        along = int(sides.argmax())
        spacing = float(support.max_spacing or job.limits.max_spacing or SPACING)
        overhang = float(support.max_overhang or job.limits.max_overhang or OVERHANG)
        in_rows = broad[1 - along] or sides[1 - along] > max(2 * overhang, _ONE_ROW)
        axes = (along, 1 - along) if in_rows else (along,)
        strip = support.pads == "strip"
        spans[index] = Span(centres[index], sides, axes, spacing, overhang, strip, support.asks_for_places)
    return spans
