"""Drawing on matplotlib figures without pyplot, so that nothing global is touched."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.transforms import Affine2D

INK, GREY, RULE, STEEL, ACCENT, ALERT = "#1c2733", "#5d6975", "#c5ccd3", "#e6eaee", "#17507f", "#b4451f"
_PART_COLOURS = ("#6fa8d6", "#f0b35b", "#7dbf9a", "#d694b8", "#a99bd6", "#c9c46a", "#e08f7a", "#79c7cf")
FONT = "DejaVu Sans"
FONT_FOLDER = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
# Users' names are text, whatever dollar signs they hold and whatever the host's matplotlib settings say.
PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False, "family": FONT}
PAGE_WIDTH = 500.0

Point = tuple[float, float]


def part_colour(number: int) -> str:
    return _PART_COLOURS[(number - 1) % len(_PART_COLOURS)]


@cache
def _letters() -> frozenset[int]:
    return frozenset(FT2Font(str(FONT_FOLDER / "DejaVuSans.ttf")).get_charmap())


def in_font(text: str) -> bool:
    return all(ord(letter) in _letters() for letter in text)


def text_width(text: str, size: float) -> float:
    """Roughly, in points. Measuring each label would take longer than drawing it."""
    return 0.64 * size * len(text)


@dataclass(frozen=True)
class Drawing:
    figure: Figure
    caption: str

    def svg(self) -> str:
        stream = io.StringIO()
        self._save(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        # matplotlib salts its ids at random, and only a global setting stops it. Equal quotes must be equal.
        ids: dict[str, str] = {}
        salted = r'(?<=[#"])[hmpC]\w*?[0-9a-f]{10}(?=[")])'
        return re.sub(salted, lambda found: ids.setdefault(found[0], f"n{len(ids)}"), stream.getvalue())

    def png(self, dpi: int) -> bytes:
        stream = io.BytesIO()
        self._save(stream, format="png", dpi=dpi, metadata={"Software": None})
        return stream.getvalue()

    def _save(self, stream: io.IOBase, **options: Any) -> None:
        self.figure.savefig(stream, facecolor="white", bbox_inches=self.figure.bbox_inches, **options)  # type: ignore[arg-type]


def blank_figure(width: float, height: float) -> Figure:
    """So many points in size, with no layout engine whatever the host's settings say."""
    figure = Figure(figsize=(width / 72, height / 72))
    figure.set_layout_engine("none")
    return figure


class Sketch:
    """A figure with no axes, drawn on in points from its lower left corner."""

    def __init__(self, width: float, height: float) -> None:
        self.figure = blank_figure(width, height)
        self._points = Affine2D().scale(1 / 72) + self.figure.dpi_scale_trans
        self._layer = 0

    def _on_top(self) -> dict[str, Any]:
        self._layer += 1
        return {"transform": self._points, "zorder": self._layer, "clip_on": False}

    def shapes(self, shapes: Sequence[Patch], fill: str | list[str], edge: str = INK, **style: Any) -> None:
        if shapes:
            style = {"linewidths": 0.5, **style, **self._on_top()}
            self.figure.add_artist(PatchCollection(shapes, facecolors=fill, edgecolors=edge, **style))

    def box(self, x: float, y: float, width: float, height: float, fill: str, **style: Any) -> None:
        self.shapes([Rectangle((x, y), width, height)], fill, **style)

    def lines(
        self, lines: Sequence[Sequence[Point]], colour: str = GREY, width: float = 0.5, **style: Any
    ) -> None:
        self.figure.add_artist(
            LineCollection(lines, colors=colour, linewidths=width, **style, **self._on_top())
        )

    def text(self, x: float, y: float, text: str, size: float = 7.5, colour: str = INK, **style: Any) -> None:
        style = {"ha": "center", "va": "center", **style, **PLAIN, **self._on_top()}
        self.figure.text(x, y, text, fontsize=size, color=colour, **style)

    def dimension(self, start: Point, end: Point, text: str) -> None:
        """A level dimension line with its text below, or an upright one with its text to the left."""
        (x0, y0), (x1, y1) = start, end
        self.lines([[start, end], *([(x - 2, y - 2), (x + 2, y + 2)] for x, y in (start, end))])
        if y0 == y1:
            self.text((x0 + x1) / 2, y0 - 7, text, 7, GREY)
        else:
            self.text(x0 - 7, (y0 + y1) / 2, text, 7, GREY, rotation=90)

    def centre_mark(self, x: float, y: float) -> None:
        style = {"marker": "o", "color": ALERT, "linestyle": "none"}
        self.figure.add_artist(Line2D([x], [y], ms=9, mfc="white", mew=1, **style, **self._on_top()))  # type: ignore[arg-type]
        self.lines([[(x - 7, y), (x + 7, y)], [(x, y - 7), (x, y + 7)]], ALERT, 0.9)
