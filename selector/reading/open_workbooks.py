"""An OpenDocument spreadsheet (ODS) to rows of cells."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from selector.reading.cell_values import (
    ABOVE_HEADER,
    DATE_TROUBLE,
    EMPTY,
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

_SHOWN = re.compile(r"(\D*?)-?(\d(?:[\d.,'\s]*\d)?)(\D.*)?")
# By a style's name: all its properties, with those that it inherits.
Styles = dict[str, dict[str, str]]


def is_ods(content: bytes) -> bool:
    """The format puts its media type first in the archive, uncompressed."""
    return b"opendocument.spreadsheet" in content[:200]


def read_ods(content: bytes, file: str) -> list[Grid]:
    from odfdo import Document

    with damage_refused(file):
        refuse_bomb(zipfile.ZipFile(io.BytesIO(content)), file)
        document = Document(io.BytesIO(content))
        styles: Styles = {}
        for part in (document.styles, document.content):
            for style in part.get_elements("//style:style"):
                own = {key: value for child in style.children for key, value in child.attributes.items()}
                inherited = styles.get(style.attributes.get("style:parent-style-name", ""), {})
                styles[style.attributes["style:name"]] = inherited | own
        return [_grid(table, styles, file) for table in document.body.get_elements("table:table")]


def _grid(table: Any, styles: Styles, file: str) -> Grid:
    columns: list[str] = []
    for column in table.get_elements("descendant::table:table-column"):
        given = column.attributes
        columns += [given.get("table:default-cell-style-name", "")] * _columns_of(given)
    rows: list[Row] = []
    merges: list[Merge] = []
    hidden: set[int] = set()
    number = 1
    for row in table.get_elements("descendant::table:table-row"):
        given, cells = row.attributes, list[Cell]()
        for element in row.children:
            own, left = element.attributes, len(cells) + 1
            inherited = given.get("table:default-cell-style-name") or "".join(columns[left - 1 : left])
            style = styles.get(own.get("table:style-name", inherited), {})
            cells += [_cell(element, own, style, styles)] * _columns_of(own)
            across, down = (int(own.get(f"table:number-{way}-spanned", 1)) for way in ("columns", "rows"))
            if across * down > 1:
                merges.append(Merge(left, number, left + across - 1, number + down - 1))
            del cells[MOST_COLUMNS:]
        repeats = int(given.get("table:number-rows-repeated", 1))
        while cells and cells[-1] == EMPTY:
            cells.pop()
        if cells and len(rows) + repeats > MOST_ROWS + ABOVE_HEADER:
            raise too_long(file)
        for each in range(number, number + repeats) if cells else ():
            rows.append((each, cells))
            hidden.update([each] * (given.get("table:visibility", "visible") != "visible"))
        number += repeats
    is_hidden = styles.get(table.attributes.get("table:style-name", ""), {}).get("table:display") == "false"
    title = table.attributes.get("table:name", "")
    return Grid(filled_rows(rows, merges), title, hidden=is_hidden, hidden_rows=frozenset(hidden))


def _columns_of(given: dict[str, str]) -> int:
    return min(int(given.get("table:number-columns-repeated", 1)), MOST_COLUMNS)


def _cell(element: Any, given: dict[str, str], style: dict[str, str], styles: Styles) -> Cell:
    runs = [
        run
        for paragraph in element.children
        if paragraph.tag == "text:p"
        for run in (*_runs(paragraph, style, styles), Run("\n"))
    ]
    kind, shown = given.get("office:value-type"), "".join(run.text for run in runs).strip()
    if kind in ("date", "time"):
        return Cell(shown, trouble=DATE_TROUBLE)
    if kind in ("float", "percentage", "currency"):
        value = float(given["office:value"])
        number_format = "0%" if kind == "percentage" else _format_of(value, shown)
        return cell_of(value, f"{number_format}{_currency(given)}", _is_struck(style))
    if not runs:
        return NOT_CALCULATED if "table:formula" in given else EMPTY
    return cell_of_runs(runs, "")


def _currency(given: dict[str, str]) -> str:
    """As a section of the format that no positive number is shown by."""
    return f";[${given['office:currency']}]0" if "office:currency" in given else ""


def _format_of(value: float, shown: str) -> str:
    """The number format that would show the value as the file says that it is shown.

    >>> _format_of(7, "P-007"), _format_of(2400, "2.4 t")
    ('"P-"000""', '""0," t"')
    """
    parts = _SHOWN.fullmatch(shown.replace('"', "″"))
    if parts is None or not (parts[1] or parts[3] or parts[2].startswith("0")):
        return ""
    before, digits, after = parts.groups("")
    before += "-" * shown.startswith(f"{before}-")
    readings = (re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") for mark in ".,")
    is_true = any(each.count(".") < 2 and abs(float(each) - abs(value)) <= 0.5 for each in readings)
    places = "0" * len(digits) if digits.isdigit() else "0"
    return f'"{before}"{places}{"" if is_true else ","}"{after}"'


def _is_struck(style: dict[str, str]) -> bool:
    lines = [
        style[key]
        for key in ("style:text-line-through-style", "style:text-line-through-type")
        if key in style
    ]
    return bool(lines) and "none" not in lines


def _runs(element: Any, style: dict[str, str], styles: Styles) -> Iterator[Run]:
    raised = bool(re.match("super|[1-9]", style.get("style:text-position", "")))
    gap = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}.get(element.tag)
    yield Run(gap or element.text or "", _is_struck(style), raised)
    for child in element.children:
        yield from _runs(child, style | styles.get(child.attributes.get("text:style-name", ""), {}), styles)
        yield Run(child.tail or "", _is_struck(style), raised)
