"""The surface that a document's drawings are made on. It writes SVG, as a project has hundreds of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from xml.sax.saxutils import escape

from selector.quote.fonts import FONT

INK, GREY, RULE, STEEL, ACCENT, ALERT = "#1c2733", "#5d6975", "#c5ccd3", "#e6eaee", "#17507f", "#b4451f"
GROUND = "#f5f3ee"
_PART_COLOURS = ("#6fa8d6", "#f0b35b", "#7dbf9a", "#d694b8", "#a99bd6", "#c9c46a", "#e08f7a", "#79c7cf")
PAGE_WIDTH, HALF_WIDTH = 500.0, 245.0
DASHED, CHAIN = "2.5 1.5", "4 1.5 1 1.5"

Point = tuple[float, float]


def part_colour(mark: str) -> str:
    return _PART_COLOURS[(int(mark[1:]) - 1) % len(_PART_COLOURS)]


def text_width(text: str, size: float) -> float:
    """Roughly, in points. Measuring each label would take longer than drawing it."""
    return 0.64 * size * len(text)


@dataclass(frozen=True)
class Drawing:
    svg: str
    caption: str


@dataclass(frozen=True)
class Shape:
    """A rectangle about its centre, or the disc inside it."""

    x: float
    y: float
    width: float
    height: float
    disc: bool = False


class Canvas:
    """Drawn on in points from its lower left corner. What is drawn later lies on top."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._marks: list[str] = []

    def _through(self, points: Sequence[Point]) -> str:
        figures = tuple([each for x, y in points for each in (x, self.height - y)])
        return "M" + "L".join(["%.2f %.2f"] * len(points)) % figures  # a curve has hundreds of points

    def _outline(self, shape: Shape) -> str:
        x, y, a, b = shape.x, shape.y, shape.width / 2, shape.height / 2
        if shape.disc:
            half = f"a{a:.2f} {a:.2f} 0 1 0"
            return f"{self._through([(x - a, y)])}{half} {2 * a:.2f} 0{half} {-2 * a:.2f} 0Z"
        return self._through([(x - a, y - b), (x + a, y - b), (x + a, y + b), (x - a, y + b)]) + "Z"

    def _path(self, path: str, fill: str, edge: str, width: float, dashes: str) -> None:
        if path:
            dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
            self._marks.append(
                f'<path d="{path}" fill="{fill}" stroke="{edge}" stroke-width="{width:.2f}"{dashed}/>'
            )

    def shapes(
        self, shapes: Sequence[Shape], fill: str, edge: str = INK, width: float = 0.5, dashes: str = ""
    ) -> None:
        self._path("".join(map(self._outline, shapes)), fill, edge, width, dashes)

    def box(
        self, x: float, y: float, width: float, height: float, fill: str, edge: str = INK, dashes: str = ""
    ) -> None:
        self.shapes([Shape(x + width / 2, y + height / 2, width, height)], fill, edge, dashes=dashes)

    def cap(self, x: float, y: float, width: float, height: float, fill: str) -> None:
        """A dome in section, standing on the middle of its base."""
        arc = f"a{width / 2:.2f} {height:.2f} 0 0 1 {width:.2f} 0Z"
        self._path(self._through([(x - width / 2, y)]) + arc, fill, INK, 0.5, "")

    def area(self, outline: Sequence[Point], fill: str) -> None:
        self._path(self._through(outline) + "Z", fill, "none", 0, "")

    def lines(
        self, lines: Sequence[Sequence[Point]], colour: str = GREY, width: float = 0.5, dashes: str = ""
    ) -> None:
        self._path("".join(map(self._through, lines)), "none", colour, width, dashes)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 7.5,
        colour: str = INK,
        anchor: str = "middle",
        upright: bool = False,
    ) -> None:
        """Lines of text whose middle is at the height `y`. `anchor` is start, middle or end."""
        lines = text.split("\n")
        turned = f' transform="rotate(-90 {x:.2f} {self.height - y:.2f})"' if upright else ""
        for index, line in enumerate(lines):
            base = self.height - y + size * (0.36 + 1.2 * (index - (len(lines) - 1) / 2))
            self._marks.append(
                f'<text x="{x:.2f}" y="{base:.2f}" font-size="{size:g}" fill="{colour}" '
                f'text-anchor="{anchor}"{turned}>{escape(line)}</text>'
            )

    def dimension(self, start: Point, end: Point, text: str) -> None:
        """A level dimension line with its text below, or an upright one with its text to the left."""
        (x0, y0), (x1, y1) = start, end
        self.lines([[start, end], *([(x - 2, y - 2), (x + 2, y + 2)] for x, y in (start, end))])
        if y0 == y1:
            self.text((x0 + x1) / 2, y0 - 7, text, 7, GREY)
        else:
            self.text(x0 - 7, (y0 + y1) / 2, text, 7, GREY, upright=True)

    def centre_mark(self, x: float, y: float) -> None:
        self.shapes([Shape(x, y, 9, 9, disc=True)], "white", ALERT, 1)
        self.lines([[(x - 7, y), (x + 7, y)], [(x, y - 7), (x, y + 7)]], ALERT, 0.9)

    def drawing(self, caption: str) -> Drawing:
        width, height = f"{self.width:.2f}", f"{self.height:.2f}"
        return Drawing(
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="0 0 {width} {height}" font-family="{FONT}, Verdana, sans-serif">'
            f"{''.join(self._marks)}</svg>",
            caption,
        )
