"""The one description of a document that all three formats are written from.

It holds only what its reader may see, so no writer can let the seller's cost slip.
"""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import ClassVar

from selector.quote.drawing.canvas import Drawing

Cell = str | int | Decimal
Row = tuple[Cell, ...]


def cell_text(cell: Cell) -> str:
    """Counts are ints and money is Decimal, so that a workbook gets them as numbers.

    >>> cell_text(1200), cell_text(Decimal("1200.50"))
    ('1,200', '1,200.50')
    """
    return cell if isinstance(cell, str) else f"{cell:,}"


@dataclass(frozen=True)
class Heading:
    kind: ClassVar[str] = "heading"
    text: str


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: str
    small: bool = False


@dataclass(frozen=True)
class Points:
    """A list. Each point is a lead in bold, which may be empty, and a text."""

    kind: ClassVar[str] = "points"
    points: tuple[tuple[str, str], ...]
    alert: bool = False
    small: bool = False


@dataclass(frozen=True)
class Highlight:
    label: str
    value: Cell
    note: str = ""


@dataclass(frozen=True)
class Highlights:
    """A few labelled figures in large type."""

    kind: ClassVar[str] = "highlights"
    figures: tuple[Highlight, ...]


@dataclass(frozen=True)
class Table:
    """`columns` has a letter for each: `t` short text, `w` text that takes the spare width, `n` figures."""

    kind: ClassVar[str] = "table"
    head: tuple[str, ...]
    columns: str
    rows: tuple[Row, ...]
    totals: tuple[Row, ...] = ()


@dataclass(frozen=True)
class Drawings:
    """Drawings in rows of `across`. One that `yields` shrinks to keep its page from running over."""

    kind: ClassVar[str] = "drawings"
    drawings: tuple[Drawing, ...]
    across: int = 1
    yields: bool = False


Block = Heading | Paragraph | Points | Highlights | Table | Drawings


@dataclass(frozen=True)
class Section:
    """A section that is `one_of` a series has a page to itself, and shares a workbook's sheet of that name.

    Only such a section may have a user's text for its title, since any other names a sheet.
    """

    title: str
    blocks: tuple[Block, ...]
    one_of: str = ""


@dataclass(frozen=True)
class Quote:
    """`front` is page one. `details` are the labelled lines beside the title, and `logo` is a data URL."""

    title: str
    subject: str
    company: str
    address: tuple[str, ...]
    logo: str
    details: tuple[tuple[str, str], ...]
    date: datetime.date
    letter_paper: bool
    front: tuple[Block, ...]
    sections: tuple[Section, ...]


def sections(contents: Mapping[str, Iterable[Block]]) -> list[Section]:
    """By title, without those that hold nothing."""
    made = (Section(title, tuple(content)) for title, content in contents.items())
    return [section for section in made if section.blocks]


def table(columns: dict[str, str], rows: list[Row]) -> Table:
    """A table from headings with their letters, without the columns that no row fills."""
    kept = [index for index in range(len(columns)) if any(row[index] != "" for row in rows)]
    heads, letters = list(columns), list(columns.values())
    return Table(
        tuple(heads[index] for index in kept),
        "".join(letters[index] for index in kept),
        tuple(tuple(row[index] for index in kept) for row in rows),
    )
