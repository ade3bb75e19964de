"""A table's rows, whose cells are read by their heading's key and whose faults name row and column."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import TypeVar

from selector.errors import Fault, quoted
from selector.reading.cell_values import DATE_TROUBLE, EMPTY, Cell
from selector.reading.headings import Column
from selector.reading.text import guess_note
from selector.units.numbers import NUMBER, tidy
from selector.units.quantity import Kind, Quantity, read_quantity

T = TypeVar("T")
_MONTH = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez|fév|avr|aoû|déc|ene|abr|ago|dic"
_DATE = re.compile(
    rf"(?i)\d+([-/.])\d+\1\d+(?: [\d:]+)?|\d+[-. ]+(?:{_MONTH})\S*(?: \d+)?|(?:{_MONTH})\w*[-. ]+\d+"
)
_TWO_FIGURES = re.compile(r"(?<![\d.,])(?<!\d )\d{3} \d{3}(?![\d.,]| \d)")
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


@dataclass(eq=False)
class Table:
    """`every` column, and by name those that are read. A key's second column is named like `speed #2`.

    `around` are the titles and notes, and `captions` those of them that stand alone among the rows, by their
    row. `notes` tell the user what was guessed or passed over. In a table that is `turned` on its side, a
    record is a column of the sheet, and this has the row of each cell.
    """

    file: str
    sheet: str | None
    delimiter: str | None
    every: list[Column]
    header: int
    guess: str | None = None
    turned: list[int] | None = None
    columns: dict[str, Column] = field(default_factory=dict)
    mark: str | None = None
    marks_differ: bool = False
    records: list["Record"] = field(default_factory=list)
    around: list[str] = field(default_factory=list)
    captions: dict[int, str] = field(default_factory=dict)
    notes: list[Fault] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._names: dict[str, list[str]] = {}
        for column in self.every:
            if column.key:
                names = self._names.setdefault(column.key, [])
                names.append(f"{column.key} #{len(names) + 1}" if names else column.key)
                self.columns[names[-1]] = column

    def named(self, key: str) -> list[str]:
        """The names of all the columns that hold this key."""
        return self._names.get(key, [])

    def line(self, number: int) -> str:
        """Where a record is."""
        return f"column {letters(number - 1)}" if self.turned else f"row {number}"

    def place(self, column: Column) -> str:
        return f"row {self.turned[column.index]}" if self.turned else f"column {letters(column.index)}"

    def fault(self, number: int, key: str | Column | None, message: str) -> Fault:
        column = self.columns.get(key) if isinstance(key, str) else key
        place = f"sheet {quoted(self.sheet)}, {self.line(number)}" if self.sheet else self.line(number)
        if column:
            place += f", {self.place(column)} ({column.heading or 'no heading'})"
        elif key:
            place += f", column {key}"
        row = number if not self.turned else self.turned[column.index if column else 0]
        return Fault(message, place, self.file, row)


@dataclass(eq=False)
class Record:
    """One row. Reading a cell that is wrong adds to `faults` and gives None.

    `edited` cells stand in for its own.
    """

    table: Table
    number: int
    cells: list[Cell]
    faults: list[Fault] = field(default_factory=list)
    edited: dict[str | Column, Cell] = field(default_factory=dict)

    def cell(self, key: str | Column) -> Cell:
        if key in self.edited:
            return self.edited[key]
        column = self.table.columns.get(key) if isinstance(key, str) else key
        if column is None or column.index >= len(self.cells):
            return EMPTY
        cell = self.cells[column.index]
        if column.part is None or not cell.text:
            return cell
        parts, (which, count) = parts_of(cell.text), column.part
        if len(parts) == count:
            return cell.holding(parts[which])
        return replace(cell, trouble=f"{quoted(cell.text)} is not {count} figures, as headed; give them all")

    def fault(self, key: str | Column | None, message: str) -> None:
        self.faults.append(self.table.fault(self.number, key, message))

    def read(self, key: str, reader: Callable[[str], T], missing: str | None = None) -> T | None:
        """A cell through `reader`. An empty cell is a fault only where `missing` gives its cure."""
        cell = self.cell(key)
        try:
            if cell.trouble:
                raise ValueError(cell.trouble)
            if cell.beside:
                raise ValueError(
                    f"is merged with {quoted(cell.beside)} on its left; give it a cell of its own"
                )
            if cell.text:
                return reader(cell.text)
            if missing:
                raise ValueError(f"is empty; {missing}")
        except ValueError as error:
            self.fault(key, str(error))
        return None

    def words(self, key: str) -> str | None:
        """Text that is passed on as it stands, and so must not rest on a guess at the encoding."""

        def reader(text: str) -> str:
            if self.table.guess and not text.isascii():
                raise ValueError(guess_note(self.table.guess, text))
            return self.cell(key).shown

        return self.read(key, reader)

    def mark(self, key: str) -> str | None:
        """The cell's decimal mark, as its column or else its table shows it."""
        cell, table = self.cell(key), self.table
        mark = (table.columns[key].mark or table.mark) if cell.typed else "."
        unclear = _TWO_READINGS.search(cell.text)
        # Semicolons hint at decimal commas: only the column itself can show that a point is decimal.
        if unclear and table.delimiter == ";" and mark != "," and not table.columns[key].mark:
            raise two_readings_of(unclear[0])
        if unclear and table.marks_differ and mark is None and "." in unclear[0]:
            raise two_readings_of(unclear[0])
        return mark

    def read_unit(self, key: str) -> str:
        """The unit that `measure` would read the cell in, as it is written."""
        cell = self.cell(key)
        number = NUMBER.match(text := tidy(cell.text))
        own = text[number.end() :].strip() if number else text
        return own or cell.format.after.strip() or self.table.columns[key].unit

    def measure(self, key: str, reader: Callable[[str], T]) -> T:
        """The cell through `reader`, in its own unit, or else in its format's or its heading's."""
        cell, headed = self.cell(key), self.table.columns[key].unit
        text = tidy(cell.text)
        if not text.isdigit():
            _refuse_several(text)
        if not NUMBER.fullmatch(text):
            return reader(text)
        if cell.format.scaled:
            raise ValueError(f"holds {text}, but its format may show another figure; give it a plain format")
        shown = cell.format.after.strip() or cell.format.before.strip(" ~≈<>≤≥±Ø⌀")
        value = reader(f"{text} {shown or headed}".strip())
        if shown and headed and value != reader(f"{text} {headed}"):
            both = f"is shown in {quoted(shown)} by its format, but the heading says {quoted(headed)}"
            raise ValueError(f"{both}; type the unit into the cell, or change the format")
        return value

    def quantity(self, key: str, kind: Kind, missing: str | None = None) -> Quantity | None:
        def reader(text: str) -> Quantity:
            mark = self.mark(key)
            value = self.measure(key, lambda written: read_quantity(written, kind, mark))
            unclear = _TWO_READINGS.search(text)
            # Pounds and rpm are often typed the American way, even in a table with decimal commas.
            # No machine turns at 1.450 rpm, so only a comma leaves a speed in doubt.
            american = value.us or ("rpm" in value.text and "," in text)
            if unclear and american and mark == "," and not self.table.columns[key].mark:
                raise two_readings_of(unclear[0])
            return value

        return self.read(key, reader, missing)


def _refuse_several(text: str) -> None:
    if _DATE.fullmatch(text) and not re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", text):
        raise ValueError(f"{quoted(text)} {DATE_TROUBLE}")
    if re.fullmatch(r"\d[\d.,]*(?:; \d[\d.,]*)+", text):
        raise ValueError(f"{quoted(text)} is several figures; keep one")
    if re.fullmatch(r"\d\d? ?[x×@] ?\d[\d.,]{2,}", text):
        raise ValueError(f"{quoted(text)} is a count and a figure; write one figure, with no arithmetic")
    if _TWO_FIGURES.search(text):
        raise ValueError(f"{quoted(text)} may be two figures; write one, with no space in it")


def parts_of(text: str) -> list[str]:
    """
    >>> parts_of("5 / 1750"), parts_of("485 [220]")
    (['5', '1750'], ['485', '220'])
    """
    return [part.strip() for part in re.split(r"[/@(\[]", text.rstrip(")] "))]


def two_readings_of(digits: str) -> ValueError:
    whole, part = re.split("[.,]", digits)
    return ValueError(f"{quoted(digits)} has two readings; write {whole}{part}, or {whole}.{part}0")


def letters(index: int) -> str:
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
