"""Rows of cells to records under known headings, as spreadsheets really save them."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from selector.errors import Fault, InputError, quoted, refuse
from selector.reading.grids import MOST_ROWS, Cell, Grid, Row, read_grids, too_long
from selector.reading.money import CODES
from selector.reading.records import Column, Record, Table, letters
from selector.units.numbers import decimal_mark, tidy

_HEADER_WITHIN = 100
_UNIT = re.compile(
    rf"""(?i)[mc]?m|in|inch|inches|ft|kg|t|lbf?|lbs|k?N|rpm|Hz|1/min|min-1|["%$€£]|{"|".join(sorted(CODES))}"""
)


@dataclass(frozen=True)
class Form:
    """A kind of table. `headings` maps each spelling to its key; `numbers` are the keys that hold numbers."""

    headings: Mapping[str, str]
    required: tuple[str, ...]
    numbers: tuple[str, ...]
    # Whether a row outside any table is data all the same, and must not be passed over.
    is_data: Callable[[list[str]], bool]


def _heading(text: str, form: Form) -> tuple[str | None, str]:
    """The key that a heading names, and the unit that it gives."""
    text = tidy(text[:100]).rstrip(":* ")
    gaps = reversed(list(re.finditer(r"[\s_,(\[/]+", text)))
    for name, unit in [(text, ""), *((text[: gap.start()], text[gap.end() :]) for gap in gaps)]:
        key = form.headings.get(re.sub(r"[\s_.-]+", " ", name.lower()).strip())
        bracketed = unit.endswith((")", "]"))
        unit = re.sub(r"^in (?=\S)", "", unit.rstrip(")] "))
        # "Price per kg" and "Item number" are other columns, not these with a unit.
        if key and (not unit or (key in form.numbers and (bracketed or _UNIT.fullmatch(unit)))):
            return key, unit
    return None, ""


def _header(row: Row, form: Form, file: str, grid: Grid) -> Table | None:
    found = [(index, cell.text, *_heading(cell.text, form)) for index, cell in enumerate(row[1]) if cell.text]
    if not set(form.required) <= {key for _, _, key, _ in found}:
        return None
    others = [text for _, text, key, _ in found if key is None]
    table = Table(file, grid.sheet, grid.delimiter, {}, others, header=row[0])
    # A heading in our own spelling outranks its synonyms: "Item" beside "Material" is no clash.
    found.sort(key=lambda each: not each[1].lower().startswith(each[2] or ""))
    for index, text, key, unit in found:
        if key is None:
            continue
        earlier = table.columns.setdefault(key, Column(index, text, unit))
        if earlier.index != index and text.lower().startswith(key) == earlier.heading.lower().startswith(key):
            both = f"columns {letters(earlier.index)} and {letters(index)} both give the {key}"
            raise refuse(f"{both}; remove or rename one", f"row {row[0]}", file, row[0])
        if earlier.index != index:
            others.append(text)
    return table


def _overflows(cells: list[Cell], headings: list[str], table: Table, form: Form) -> bool:
    """Whether a delimiter inside a cell has split it, as the comma does an unquoted 1,200.00."""
    if any(cell.text for cell in cells[len(headings) :]):
        return True
    if table.delimiter != ",":
        return False
    for key in table.columns.keys() & form.numbers:
        index = table.columns[key].index
        pair = ",".join(cell.text for cell in cells[index : index + 2])
        spare = len(cells) > len(headings) or headings[index + 1 : index + 2] == [""]
        taken = any(column.index == index + 1 for column in table.columns.values())
        if spare and not taken and re.fullmatch(r"\D*[\d.]*\d,\d[\d.]*\D*", pair):
            return True
    return False


def _fill(table: Table, header: Row, rows: Iterator[Row], form: Form) -> None:
    headings = [cell.text.lower() for cell in header[1]]
    for number, cells in rows:
        if [cell.text.lower() for cell in cells] == headings:
            continue
        record = Record(table, number, cells)
        if table.delimiter and _overflows(cells, headings, table, form):
            cure = f"put quotes around any that hold a {table.delimiter!r}"
            record.fault(None, f"has more cells than the header; {cure}")
        for cell in cells:
            if cell.trouble and table.delimiter:
                record.fault(None, f"a cell {cell.trouble}")
        table.records.append(record)
    _find_marks(table, form)


def _find_marks(table: Table, form: Form) -> None:
    """Note the decimal mark that each column of numbers shows, and the one that they all agree on."""
    shown: set[str | None] = set()
    for key in table.columns.keys() & form.numbers:
        texts = [record.cell(key).text for record in table.records if record.cell(key).typed]
        marks = {decimal_mark(digits) for text in texts for digits in re.findall(r"\d[\d.,]*\d", text)[:1]}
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
