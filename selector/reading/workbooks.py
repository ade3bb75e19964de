"""An XLSX workbook to rows of cells, as a spreadsheet shows them."""

import io
import posixpath
import re
import threading
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any
from xml.etree import ElementTree

from selector.errors import refuse
from selector.reading.cell_values import (
    ABOVE_HEADER,
    EMPTY,
    LAST_ROW,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Grid,
    Row,
    too_long,
)
from selector.reading.sheets import (
    NOT_CALCULATED,
    Merge,
    Run,
    cell_of,
    cell_of_runs,
    damage_refused,
    filled_rows,
    refuse_bomb,
)

_WARNINGS = threading.Lock()  # two threads inside catch_warnings would leave its filter behind
_ROW = re.compile(rb"row\s[^<>]*")
_NUMBER = re.compile(rb"""\sr=["']([^"']*)""")
_HIDDEN = re.compile(rb"""\shidden=["'](?:1|true)""")
_MERGE = re.compile(rb"""mergeCell\s[^<>]*?ref=["']([^"']*)""")
_VALUE = re.compile(rb"[^>]</(?:\w+:)?[vt]>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")
_RUN = re.compile(rb"<(?:\w+:)?r>")
_UNCALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_")


@dataclass(frozen=True)
class _Survey:
    """What openpyxl's streaming reader does not tell of a sheet, or tells too late.

    `rich` has the cells that hold their own text in several fonts, by a name like B3.
    """

    filled: int
    merges: list[str]
    has_formulas: bool
    hidden_rows: frozenset[int]
    rich: dict[str, Any]


def read_xlsx(content: bytes, file: str) -> list[Grid]:
    with damage_refused(file):
        archive = zipfile.ZipFile(io.BytesIO(content))
        refuse_bomb(archive, file)
        book = next(name for name in archive.namelist() if name.endswith("workbook.xml"))
        surveys = {title: _survey(archive.read(part), file) for title, part in _sheet_parts(archive, book)}
        if sum(max(0, survey.filled - ABOVE_HEADER) for survey in surveys.values()) > MOST_ROWS:
            raise too_long(file)
        with _WARNINGS, warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            return _grids(content, surveys, bool(_UNCALCULATED.search(archive.read(book))))


def _sheet_parts(archive: zipfile.ZipFile, book: str) -> Iterator[tuple[str, str]]:
    """Each sheet's title, and the name of its part in the archive."""
    folder, name = posixpath.split(book)
    links = ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in ElementTree.fromstring(archive.read(book)).iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        part = posixpath.normpath(posixpath.join(folder, targets.get(link, ""))).lstrip("/")
        if part in archive.namelist():
            yield sheet.get("name", ""), part


def _survey(xml: bytes, file: str) -> _Survey:
    plain = xml.decode("utf-16").encode() if xml.startswith((b"\xff\xfe<\0", b"\xfe\xff\0<")) else xml
    rows = [(float(number[1]), tag) for tag in _ROW.findall(plain) if (number := _NUMBER.search(tag))]
    numbers = [number for number, _ in rows]
    if max(numbers, default=0) > LAST_ROW:
        message = f"has a row numbered {max(numbers):,.0f}, past a sheet's last"
        raise refuse(f"{message}; copy the table into a new workbook", file=file)
    if any(below <= above for above, below in pairwise([0, *numbers])):  # openpyxl would drop them
        raise refuse("has rows out of order; open it in a spreadsheet and save it again", file=file)
    return _Survey(
        filled=sum(bool(_VALUE.search(row)) for row in plain.split(b"row>")),
        merges=[merge.decode() for merge in _MERGE.findall(plain)],
        has_formulas=bool(_FORMULA.search(plain)),
        hidden_rows=frozenset(int(number) for number, tag in rows if _HIDDEN.search(tag)),
        rich=dict(_inline_runs(xml)) if _RUN.search(plain) else {},
    )


def _inline_runs(xml: bytes) -> Iterator[tuple[str, ElementTree.Element]]:
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}row"):
            yield from (
                (cell.get("r", ""), text) for cell in element for text in cell.iterfind("{*}is[{*}r]")
            )
            element.clear()


def _grids(content: bytes, surveys: dict[str, _Survey], uncalculated: bool) -> list[Grid]:
    import openpyxl
    from openpyxl.utils import range_boundaries

    def load(stored: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=stored, rich_text=stored)

    formulas = load(stored=False) if any(survey.has_formulas for survey in surveys.values()) else None
    grids = []
    for sheet in load(stored=True).worksheets:
        survey = surveys[sheet.title]
        written = formulas[sheet.title] if formulas and survey.has_formulas else None
        merges = [
            Merge(left or 1, top or 1, right or MOST_COLUMNS, bottom or LAST_ROW)
            for left, top, right, bottom in map(range_boundaries, survey.merges)
        ]
        rows = list(filled_rows(_rows(sheet, written, survey, uncalculated), merges))
        hidden = sheet.sheet_state != "visible"
        grids.append(Grid(iter(rows), sheet.title, hidden=hidden, hidden_rows=survey.hidden_rows))
    return grids


def _rows(values: Any, formulas: Any, survey: _Survey, uncalculated: bool) -> Iterator[Row]:
    from openpyxl.cell.rich_text import CellRichText

    def read(cell: Any, written: Any) -> Cell:
        value = cell.value
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to work it out.
        is_lacking = value is None or (uncalculated and value == 0)
        if is_lacking and written.data_type == "f" and cell.data_type != "str":  # a stored empty text
            return NOT_CALCULATED
        if value is None:
            return EMPTY
        if survey.rich and cell.coordinate in survey.rich:
            value = CellRichText.from_tree(survey.rich[cell.coordinate])
        struck = bool(cell.font.strike)
        if isinstance(value, CellRichText):
            return cell_of_runs([_run(piece, struck) for piece in value], cell.number_format)
        return cell_of(_unescaped(value) if isinstance(value, str) else value, cell.number_format, struck)

    for sheet in filter(None, (values, formulas)):
        sheet.reset_dimensions()  # some programs write a wrong size, which would hide rows
    pairs = zip(values.rows, formulas.rows, strict=True) if formulas else ((row, row) for row in values.rows)
    for number, (stored, written) in enumerate(pairs, start=1):
        yield number, list(map(read, stored[:MOST_COLUMNS], written))


def _run(piece: Any, struck: bool) -> Run:
    """A piece with no font of its own has the cell's."""
    if isinstance(piece, str):
        return Run(_unescaped(piece), struck)
    return Run(_unescaped(piece.text), bool(piece.font.strike), piece.font.vertAlign == "superscript")


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
