"""Rows of cells to records under known headings, as spreadsheets really save them."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TypeVar

from selector.errors import Fault, InputError, quoted, refuse
from selector.reading.grids import DATE_TROUBLE, EMPTY, MOST_ROWS, Cell, Grid, Row, read_grids, too_long
from selector.units.numbers import NUMBER, decimal_mark, tidy
from selector.units.quantity import Kind, Quantity, read_quantity

T = TypeVar("T")
_HEADER_WITHIN = 100
_MONTH = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez|fév|avr|aoû|déc|ene|abr|ago|dic"
_DATE = re.compile(
    rf"(?i)\d+([-/.])\d+\1\d+(?: [\d:]+)?|\d+[-. ]+(?:{_MONTH})\S*(?: \d+)?|(?:{_MONTH})\w*[-. ]+\d+"
)
_TWO_READINGS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


@dataclass(frozen=True)
class Form:
    """A kind of table. `headings` maps each spelling to its key; `numbers` are the keys that hold numbers."""

    headings: Mapping[str, str]
    required: tuple[str, ...]
    numbers: tuple[str, ...]
    # Whether a row outside any table is data all the same, and must not be passed over.
    is_data: Callable[[list[str]], bool]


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
    mark: str | None = None
    records: list["Record"] = field(default_factory=list)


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
        column = self.table.columns.get(key or "")
        place = f"sheet {quoted(self.table.sheet)}, " if self.table.sheet else ""
        place += f"row {self.number}"
        if key is not None:
            place += f", column {_letters(column.index)} ({column.heading})" if column else f", column {key}"
        self.faults.append(Fault(message, place, self.table.file, self.number))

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
        if mark is None and unclear and table.delimiter == ";":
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
            if (
                unclear
                and mark == ","
                and not self.table.columns[key].mark
                and (value.us or "rpm" in value.text)
            ):
                raise _two_readings(unclear[0])
            return value

        return self.read(key, reader, missing)


def _two_readings(digits: str) -> ValueError:
    whole, part = re.split("[.,]", digits)
    return ValueError(f"{quoted(digits)} has two readings; write {whole}{part}, or {whole}.{part}0")


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _heading(text: str, form: Form) -> tuple[str | None, str]:
    """The key that a heading names, and the unit that it gives."""
    text = tidy(text[:100]).rstrip(":* ")
    splits = [(text, "")] + [
        (text[: gap.start()], text[gap.end() :]) for gap in re.finditer(r"[\s_,(\[/]+", text)
    ][::-1]
    for name, unit in splits:
        key = form.headings.get(re.sub(r"[\s_.-]+", " ", name.lower()).strip())
        bracketed = unit.endswith((")", "]"))
        unit = re.sub(r"^in (?=\S)", "", unit.rstrip(")] "))
        # "Price per kg" and "Item number" are other columns, not these with a unit.
        if key and (not unit or (key in form.numbers and (bracketed or _UNIT.fullmatch(unit)))):
            return key, unit
    return None, ""


_UNIT = re.compile(
    r"""(?i:[mc]?m|in|inch|inches|ft|kg|t|lbf?|lbs|k?N|rpm|Hz|1/min|min-1|usd|eur|gbp|chf)|["%$€£]|[A-Z]{3}"""
)


def _header(row: Row, form: Form, file: str, grid: Grid) -> Table | None:
    found = [(index, cell.text, *_heading(cell.text, form)) for index, cell in enumerate(row[1]) if cell.text]
    if not set(form.required) <= {key for _, _, key, _ in found}:
        return None
    table = Table(file, grid.sheet, grid.delimiter, {}, [text for _, text, key, _ in found if key is None])
    # A heading in our own spelling outranks its synonyms: "Item" beside "Material" is no clash.
    for index, text, key, unit in sorted(
        found, key=lambda each: not each[1].lower().startswith(each[2] or "")
    ):
        if key is None:
            continue
        earlier = table.columns.setdefault(key, Column(index, text, unit))
        if earlier.index != index and text.lower().startswith(key) == earlier.heading.lower().startswith(key):
            both = f"columns {_letters(earlier.index)} and {_letters(index)} both give the {key}"
            raise refuse(f"{both}; remove or rename one", f"row {row[0]}", file, row[0])
    return table


def _fill(table: Table, header: Row, rows: Iterator[Row], form: Form) -> None:
    headings = [cell.text.lower() for cell in header[1]]
    for number, cells in rows:
        if [cell.text.lower() for cell in cells] == headings:
            continue
        record = Record(table, number, cells)
        if table.delimiter and any(cell.text for cell in cells[len(headings) :]):
            record.fault(
                None, f"has more cells than the header; put quotes around any that hold a {table.delimiter!r}"
            )
        for cell in cells:
            if cell.trouble and table.delimiter:
                record.fault(None, f"a cell {cell.trouble}")
        table.records.append(record)
    shown: set[str | None] = set()
    for key in table.columns.keys() & form.numbers:
        cells = [record.cell(key) for record in table.records]
        marks = {
            decimal_mark(digits)
            for c in cells
            if c.typed
            for digits in re.findall(r"\d[\d.,]*\d", c.text)[:1]
        }
        shown |= marks
        table.columns[key].mark = _only(marks)
    table.mark = _only(shown)


def _only(marks: set[str | None]) -> str | None:
    return next(iter(marks - {None})) if len(marks - {None}) == 1 else None


def read_records(path: Path, form: Form) -> list[Record]:
    """Every row under a header, from every sheet. Titles above a header and empty rows are passed over."""
    records: list[Record] = []
    strays: list[Fault] = []
    file, headed = str(path), False
    for grid in read_grids(path):
        table, passed = None, []
        for row in islice(grid.rows, _HEADER_WITHIN):
            if table := _header(row, form, file, grid):
                _fill(table, row, grid.rows, form)
                records, headed = records + table.records, True
                break
            passed.append(row)
        if table or grid.sheet:
            where = f"sheet {quoted(grid.sheet)}, " if grid.sheet else ""
            message = "holds data but has no header above it; move it under the header"
            data = [
                number for number, cells in passed if form.is_data([cell.text for cell in cells if cell.text])
            ]
            strays += [Fault(message, f"{where}row {number}", file, number) for number in data]
        if table and grid.delimiter:
            break
    if not headed:
        raise refuse(
            f"has no header; add a row with at least the headings {', '.join(form.required)}", file=file
        )
    if strays:
        raise InputError(strays)
    if not records:
        raise refuse("has no rows under its header; add some", file=file)
    if len(records) > MOST_ROWS:
        raise too_long(file)
    return records
