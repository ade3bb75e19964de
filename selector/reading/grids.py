"""A text table or a workbook to rows of cells."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from selector.reading.cell_values import (
    ABOVE_HEADER,
    EMPTY,
    LAST_ROW,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Grid,
    Row,
    one_line,
    too_long,
)
from selector.reading.old_workbooks import read_xls
from selector.reading.open_workbooks import is_ods, read_ods
from selector.reading.text import MEGABYTE, decode, read_bytes, within_limit
from selector.reading.workbooks import read_xlsx

LIMIT = 20 * MEGABYTE
IsData = Callable[[list[str]], bool]


class Pasted(NamedTuple):
    """A table that came with no file, such as cells copied from a spreadsheet."""

    name: str
    content: bytes

    def __str__(self) -> str:
        return self.name


def read_grids(source: Path | Pasted, is_data: IsData) -> Iterator[Grid]:
    """Each sheet of a workbook, or each way to split a text. The content tells which it is, not the name.

    `is_data` tells a row of the table from a line of a note, where a quotation mark has swallowed one.
    """
    file = str(source)
    content = (
        read_bytes(source, LIMIT) if isinstance(source, Path) else within_limit(source.content, LIMIT, file)
    )
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        yield from read_xls(content, file)
        return
    if content.startswith(b"PK\x03\x04"):
        yield from (read_ods if is_ods(content) else read_xlsx)(content, file)
        return
    text, guess = decode(content, file)
    if text.count("\n") > LAST_ROW:
        raise too_long(file)
    # An empty line at the end makes a quotation mark that is open in the last row run over it.
    lines = [*io.StringIO(text), "\n"]
    if len(lines) > MOST_ROWS and _filled(lines) > MOST_ROWS + ABOVE_HEADER:
        raise too_long(file)
    for delimiter in [each for each in ",;\t|" if each in text] or ",":
        yield Grid(_split(lines, delimiter, is_data), delimiter=delimiter, guess=guess)


def _filled(lines: list[str]) -> int:
    """No more than the rows that hold something, whatever the delimiter."""
    unquoted = re.sub(r'(?<![^,;\t|\n])"[^"]*(?:""[^"]*)*"', lambda cell: cell[0][1:2], "".join(lines))
    return sum(bool(line.strip(',;\t|" ')) for line in unquoted.split("\n"))


def _cells(lines: list[str], delimiter: str, strict: bool = False) -> Any:
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=strict)


def _split(lines: list[str], delimiter: str, is_data: IsData) -> Iterator[Row]:
    reader = _cells(lines, delimiter)
    number = start = 0
    try:
        for number, cells in enumerate(reader, start=1):
            own = lines[start : reader.line_num]
            if len(own) > 1 and _swallows(own, cells, delimiter, is_data):
                yield number, [*map(_typed, cells[:MOST_COLUMNS]), _open_quote(start + 1)]
            elif "".join(cells).strip():
                cells[MOST_COLUMNS:] = ["".join(cells[MOST_COLUMNS:])] if cells[MOST_COLUMNS:] else []
                yield number, list(map(_typed, cells))
            start = reader.line_num
    except csv.Error:  # a cell longer than any spreadsheet's
        yield number + 1, [_open_quote(start + 1)]


def _typed(text: str) -> Cell:
    return Cell(one_line(text)) if text else EMPTY


def _open_quote(line: int) -> Cell:
    return Cell("", trouble=f"a cell on line {line} runs over the rows below; close its quotation mark")


def _swallows(lines: list[str], cells: list[str], delimiter: str, is_data: IsData) -> bool:
    """Whether a row of several lines comes of an unclosed quotation mark, and not of a note in one cell.

    An inch mark or another cell's quotation mark further down may seem to close it.
    """
    spaced = [re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', line) for line in lines]
    try:
        list(_cells(spaced, delimiter, strict=True))
    except csv.Error:
        return True
    if any(
        line.count(delimiter) >= max(3, len(cells) - 1) for cell in cells for line in cell.split("\n")[1:]
    ):
        return True
    # Each line by itself: of a row with a note in it, only one can look like a row.
    apart = ([cell.strip(' "\n') for cell in line.split(delimiter)] for line in lines)
    return sum(is_data([cell for cell in each if cell]) for each in apart) > 1
