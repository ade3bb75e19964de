"""CSV and XLSX files to rows of cells."""

import csv
import datetime
import io
import re
import threading
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from selector.errors import InputError, refuse
from selector.reading.text import MEGABYTE, decode, read_bytes

LIMIT = 20 * MEGABYTE
MOST_ROWS = 100_000
_MOST_COLUMNS = 256
_ABOVE_HEADER = 100
_UNPACKED_LIMIT = 200 * MEGABYTE
_WARNINGS = threading.Lock()  # two threads inside catch_warnings would leave its filter behind


@dataclass(frozen=True, slots=True)
class Cell:
    """`typed` is false for a workbook's own numbers, whose point is always decimal."""

    text: str
    typed: bool = True
    number_format: str = ""
    trouble: str | None = None


Row = tuple[int, list[Cell]]
DATE_TROUBLE = (
    "is a date, which a spreadsheet made of what was typed; type it again with its unit, like 5/16 in"
)
EMPTY = Cell("")


@dataclass(frozen=True)
class Grid:
    """A sheet of a workbook, or one way to split a text file. It holds no empty rows."""

    rows: Iterator[Row]
    sheet: str | None = None
    delimiter: str | None = None


def read_grids(path: Path) -> Iterator[Grid]:
    content, file = read_bytes(path, LIMIT), str(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse("is an old or locked Excel file; save it as XLSX with no password, or as CSV", file=file)
    if content.startswith(b"PK\x03\x04"):
        yield from _sheets(content, file)
        return
    text = decode(content, file)
    for delimiter in ",;\t|":
        yield Grid(_counted(_split(text, delimiter, file), file), delimiter=delimiter)


def _counted(rows: Iterator[Row], file: str) -> Iterator[Row]:
    filled = (row for row in rows if any(cell.text or cell.trouble for cell in row[1]))
    for count, row in enumerate(filled):
        if count > MOST_ROWS + _ABOVE_HEADER:
            raise too_long(file)
        yield row


def too_long(file: str) -> InputError:
    return refuse(
        f"is over the limit of {MOST_ROWS:,} rows; split it or remove what is not needed", file=file
    )


def _split(text: str, delimiter: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 0
    try:
        for number, cells in enumerate(reader, start=1):
            yield number, [_typed(cell, delimiter, len(cells)) for cell in cells]
    except csv.Error:
        raise refuse(
            "has a cell that never ends; close its quotation mark", file=file, line=number + 1
        ) from None


def _typed(text: str, delimiter: str, columns: int) -> Cell:
    # An unclosed quotation mark swallows the rows below it, delimiters and all.
    if any(line.count(delimiter) >= max(3, columns - 1) for line in text.split("\n")[1:]):
        return Cell(text[:40], trouble="runs over the rows below; close its quotation mark")
    return Cell(" ".join(text.split())) if text else EMPTY


def _sheets(content: bytes, file: str) -> list[Grid]:
    import openpyxl

    try:
        if (
            sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > _UNPACKED_LIMIT
        ):
            raise refuse("is too large once unpacked; save only the sheet that is needed", file=file)
        with _WARNINGS, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=stored)
                for stored in (True, False)
            )
            return [
                Grid(iter(list(_counted(_rows(sheet, formulas[sheet.title]), file))), sheet=sheet.title)
                for sheet in values.worksheets
            ]
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in the zip, the XML or openpyxl, with errors of every kind
        raise refuse("is not a workbook that can be read; save it again as XLSX or CSV", file=file) from None


def _rows(values: Any, formulas: Any) -> Iterator[Row]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    for number, (stored, written) in enumerate(zip(values.rows, formulas.rows, strict=True), start=1):
        yield number, [_stored(*pair) for pair in zip(stored[:_MOST_COLUMNS], written, strict=False)]


def _stored(cell: Any, written: Any) -> Cell:
    value = cell.value
    if value is None:
        if written.data_type == "f" and cell.data_type != "str":  # "str" is a stored empty text
            return Cell(
                "", trouble="is a formula with no stored value; open the file in a spreadsheet and save it"
            )
        return EMPTY
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), trouble=DATE_TROUBLE)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(" ".join(str(value).split()))
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return Cell(f"{value * 100:.14g} %", typed=False)
    return Cell(f"{value:.15g}", typed=False, number_format=cell.number_format)
