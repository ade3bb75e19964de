"""A table's rows, whose cells are read by their heading's key and whose faults name row and column."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar

from selector.errors import Fault, quoted
from selector.reading.grids import DATE_TROUBLE, EMPTY, Cell
from selector.units.numbers import NUMBER, tidy
from selector.units.quantity import Kind, Quantity, read_quantity

T = TypeVar("T")
_MONTH = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez|fév|avr|aoû|déc|ene|abr|ago|dic"
_DATE = re.compile(
    rf"(?i)\d+([-/.])\d+\1\d+(?: [\d:]+)?|\d+[-. ]+(?:{_MONTH})\S*(?: \d+)?|(?:{_MONTH})\w*[-. ]+\d+"
)
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


@dataclass
class Column:
    index: int
    heading: str
    unit: str
    mark: str | None = None


@dataclass
class Table:
    file: str
    sheet: str | None
    delimiter: str | None
    columns: dict[str, Column]
    others: list[str]
    header: int
    mark: str | None = None
    records: list["Record"] = field(default_factory=list)

    def fault(self, row: int, key: str | None, message: str) -> Fault:
        column = self.columns.get(key or "")
        place = f"sheet {quoted(self.sheet)}, row {row}" if self.sheet else f"row {row}"
        if key is not None:
            place += f", column {letters(column.index)} ({column.heading})" if column else f", column {key}"
        return Fault(message, place, self.file, row)


@dataclass
class Record:
    """One row. Reading a cell that is wrong adds to `faults` and gives None."""

    table: Table
    number: int
    cells: list[Cell]
    faults: list[Fault] = field(default_factory=list)

    def cell(self, key: str) -> Cell:
        column = self.table.columns.get(key)
        return self.cells[column.index] if column and column.index < len(self.cells) else EMPTY

    def fault(self, key: str | None, message: str) -> None:
        self.faults.append(self.table.fault(self.number, key, message))

    def read(self, key: str, reader: Callable[[str], T], missing: str | None = None) -> T | None:
        """A cell through `reader`. An empty cell is a fault only where `missing` gives its cure."""
        cell = self.cell(key)
        try:
            if cell.trouble:
                raise ValueError(cell.trouble)
            if cell.text:
                return reader(cell.text)
            if missing:
                raise ValueError(f"is empty; {missing}")
        except ValueError as error:
            self.fault(key, str(error))
        return None

    def mark(self, key: str) -> str | None:
        """The cell's decimal mark, as its column or else its table shows it."""
        cell, table = self.cell(key), self.table
        mark = (table.columns[key].mark or table.mark) if cell.typed else "."
        unclear = _TWO_READINGS.search(cell.text)
        # Semicolons hint at decimal commas: only the column itself can show that a point is decimal.
        if unclear and table.delimiter == ";" and mark != "," and not table.columns[key].mark:
            raise _two_readings(unclear[0])
        return mark

    def with_unit(self, key: str) -> str:
        """The cell's text, with the heading's unit if it has none of its own."""
        text = tidy(self.cell(key).text)
        if _DATE.fullmatch(text) and not re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+", text):
            raise ValueError(f"{quoted(text)} {DATE_TROUBLE}")
        return f"{text} {self.table.columns[key].unit}".strip() if NUMBER.fullmatch(text) else text

    def quantity(self, key: str, kind: Kind, missing: str | None = None) -> Quantity | None:
        def reader(text: str) -> Quantity:
            mark = self.mark(key)
            value = read_quantity(self.with_unit(key), kind, mark)
            unclear = _TWO_READINGS.search(text)
            # Pounds and rpm are often typed the American way, even in a table with decimal commas.
            american = value.us or "rpm" in value.text
            if unclear and american and mark == "," and not self.table.columns[key].mark:
                raise _two_readings(unclear[0])
            return value

        return self.read(key, reader, missing)


def _two_readings(digits: str) -> ValueError:
    whole, part = re.split("[.,]", digits)
    return ValueError(f"{quoted(digits)} has two readings; write {whole}{part}, or {whole}.{part}0")


def letters(index: int) -> str:
    return (letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
