"""A plot against frequency, with both axes logarithmic and a key above it."""

import math
from collections.abc import Iterable, Sequence

from selector.quote.drawing import canvas as c
from selector.units.display import figure

BAND = "#cfe0ef"
_LEFT, _BOTTOM = 40.0, 26.0
Span = tuple[float, float]


def span_of(values: Iterable[float], room: float) -> Span:
    """From the least to the greatest, and `room` times beyond. At most six decades are kept."""
    positive = [value for value in values if value > 0] or [1.0]
    return max(min(positive), max(positive) / 1e6) / room, max(positive) * room


def _ticks(span: Span, most: float) -> list[float]:
    decades = range(math.floor(math.log10(span[0])), math.ceil(math.log10(span[1])) + 1)
    for steps in ((1, 2, 5), (1,)):
        ticks = [
            at for decade in decades for step in steps if span[0] <= (at := step * 10.0**decade) <= span[1]
        ]
        if len(ticks) <= most:
            break
    return ticks


class LogPlot:
    """Takes points in the axes' own units. A mark's `name` goes in the key."""

    def __init__(self, width: float, across: Span, up: Span, label: str) -> None:
        self._spans, self._key = (across, up), dict[str, tuple[str, float, str]]()
        is_wide = width > c.HALF_WIDTH
        self._width, self._height = width - _LEFT - 6, 140 if is_wide else 100
        self.canvas = canvas = c.Canvas(width, _BOTTOM + self._height + (16 if is_wide else 26))
        for tick in _ticks(across, self._width / 22):
            self.upright(tick, c.STEEL, 0.5)
            canvas.text(self.at(tick, up[0])[0], _BOTTOM - 7, figure(tick), 6.5, c.GREY)
        for tick in _ticks(up, self._height / 11):
            self.line([(across[0], tick), (across[1], tick)], c.STEEL, 0.5)
            canvas.text(_LEFT - 3, self.at(across[0], tick)[1], figure(tick), 6.5, c.GREY, "end")
        canvas.box(_LEFT, _BOTTOM, self._width, self._height, "none", c.RULE)
        canvas.text(_LEFT + self._width / 2, 7, "Frequency, Hz", 7)
        canvas.text(6, _BOTTOM + self._height / 2, label, 7, upright=True)

    def at(self, x: float, y: float) -> c.Point:
        """On the paper. What lies beyond the axes is drawn at their edge."""
        return self._on_paper([(x, y)])[0]

    def _on_paper(self, points: Sequence[c.Point]) -> list[c.Point]:
        (left, right), (low, high), log = *self._spans, math.log
        across, up = self._width / log(right / left), self._height / log(high / low)
        return [
            (
                _LEFT + across * log((left if x < left else right if x > right else x) / left),
                _BOTTOM + up * log((low if y < low else high if y > high else y) / low),
            )
            for x, y in points
        ]

    def line(
        self, points: Sequence[c.Point], colour: str, width: float, name: str = "", dashes: str = ""
    ) -> None:
        self.canvas.lines([self._on_paper(points)], colour, width, dashes)
        self._key[name] = colour, width, dashes

    def upright(self, x: float, colour: str, width: float, name: str = "", dashes: str = "") -> None:
        self.line([(x, y) for y in self._spans[1]], colour, width, name, dashes)

    def band(self, rows: Sequence[tuple[float, float, float]], colour: str, name: str = "") -> None:
        """Each row is a frequency with the least and the greatest there."""
        outline = [(x, low) for x, low, _ in rows] + [(x, high) for x, _, high in reversed(rows)]
        self.canvas.area(self._on_paper(outline), colour)
        self._key[name] = colour, 6, ""

    def dot(self, x: float, y: float, colour: str) -> None:
        self.canvas.shapes([c.Shape(*self.at(x, y), 4, 4, disc=True)], colour, "none")

    def drawing(self, caption: str) -> c.Drawing:
        x, y = _LEFT, self.canvas.height - 7
        for name, (colour, width, dashes) in self._key.items():
            if not name:
                continue
            needed = c.text_width(name, 5.6) + 20
            if x + needed > self.canvas.width + 6:
                x, y = _LEFT, y - 10
            self.canvas.lines([[(x, y), (x + 10, y)]], colour, width, dashes)
            self.canvas.text(x + 13, y, name, 6.5, c.GREY, "start")
            x += needed
        return self.canvas.drawing(caption)
