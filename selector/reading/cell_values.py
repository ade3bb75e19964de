"""Cells, rows and grids: what CSV files and workbooks are both read into."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from selector.errors import InputError, refuse
from selector.reading.formats import Shown, shown_by

MOST_ROWS = 100_000
ABOVE_HEADER = 100
MOST_COLUMNS = 512
LAST_ROW = 1 << 20  # of any spreadsheet
DATE_TROUBLE = (
    "is a date, which a spreadsheet made of what was typed; type it again with its unit, like 5/16 in"
)
STRUCK_TROUBLE = "is struck out; type what holds instead, or clear the cell"
_FIGURES_ON_TWO_LINES = re.compile(r"(?<=\d)[ \t]*[\r\n]\s*(?=\d)")


@dataclass(slots=True)  # Rows share cells, so none is ever changed. Freezing would slow a large sheet down.
class Cell:
    """`typed` is false for a workbook's own numbers, whose point is always decimal.

    A cell that a merged one covers has `merged_from`, the row of that one. Below it, it has the same
    value. To its right it has none, and `beside` is the merged cell's text. `marks` are the raised
    footnote marks that were taken out of the text.
    """

    text: str
    typed: bool = True
    number_format: str = ""
    trouble: str | None = None
    merged_from: int | None = None
    beside: str = ""
    marks: str = ""

    def holding(self, text: str) -> "Cell":
        """The same cell with other text."""
        return Cell(
            text, self.typed, self.number_format, self.trouble, self.merged_from, self.beside, self.marks
        )

    @property
    def format(self) -> Shown:
        return shown_by(self.number_format, self.typed)

    @property
    def shown(self) -> str:
        """The text with what its format adds: `P-007` for a 7 under `"P-"000`."""
        around = self.format
        digits = self.text.zfill(around.width) if self.text.isdigit() else self.text
        return f"{around.before}{digits}{around.after}" if self.text else ""


Row = tuple[int, list[Cell]]
EMPTY = Cell("")


@dataclass(frozen=True)
class Grid:
    """A sheet of a workbook, or one way to split a text file. It holds no empty rows.

    `guess` is the code page that the file was taken to be in, where another would give other words.
    """

    rows: Iterator[Row]
    sheet: str | None = None
    delimiter: str | None = None
    guess: str | None = None
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()


def one_line(text: str) -> str:
    """A cell's text. Figures on lines of their own stay apart, since a space would group them as thousands.

    >>> one_line("725\\n960"), one_line(" Fan\\nRPM")
    ('725; 960', 'Fan RPM')
    """
    return " ".join((text if text.isprintable() else _FIGURES_ON_TWO_LINES.sub("; ", text)).split())


def too_long(file: str) -> InputError:
    return refuse(
        f"is over the limit of {MOST_ROWS:,} rows; split it or remove what is not needed", file=file
    )
