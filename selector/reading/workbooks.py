"""An XLSX workbook to rows of cells, as a spreadsheet shows them.

Each sheet's XML is read in one pass. openpyxl's streaming reader gives no merged cells, hidden rows or fonts
inside a cell, and gives a formula or its value but never both. It is asked about number formats and dates.
"""

import datetime
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial, reduce
from itertools import accumulate, chain
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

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

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f]|005[Ff])_")
_CHUNK = 1 << 13  # bytes. The elements of a larger one would live long enough to slow the garbage collector.
_TRUE = ("1", "true")


class _Style(NamedTuple):
    number_format: str = "General"
    struck: bool = False
    is_date: bool = False
    is_duration: bool = False


def read_xlsx(content: bytes, file: str) -> list[Grid]:
    with damage_refused(file):
        archive = zipfile.ZipFile(io.BytesIO(content))
        refuse_bomb(archive, file)
        return list(_Workbook(archive, file).grids())


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self._file, self._rows_left = archive, file, MOST_ROWS
        folder, name = posixpath.split(next(n for n in archive.namelist() if n.endswith("workbook.xml")))
        self._book = fromstring(archive.read(posixpath.join(folder, name)))
        # The name of each part in the archive, by its link's id, and by the last word of its link's type.
        self._parts: dict[str, str] = {}
        for link in fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels"))):
            part = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            if part in archive.namelist():
                self._parts |= dict.fromkeys((link.get("Id", ""), link.get("Type", "").split("/")[-1]), part)
        self._namespace = self._book.tag.removesuffix("workbook")
        self._value, self._formula, self._inline, self._text, self._run = (
            self._namespace + tag for tag in ("v", "f", "is", "t", "r")
        )
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to work it out.
        self._is_uncalculated = self._says("calcPr", "fullCalcOnLoad")
        self._styles = {str(number): style for number, style in enumerate(self._cell_styles())}
        self._known: dict[tuple[object, ...], Cell] = {}
        self._shared = [self._text_of(each) for each in self._elements("sharedStrings", "{*}sst")]

    def grids(self) -> Iterator[Grid]:
        for sheet in self._book.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
            if link in self._parts and "chartsheets" not in self._parts[link]:
                yield self._grid(link, sheet.get("name", ""), sheet.get("state", "visible") != "visible")

    def _says(self, tag: str, key: str) -> bool:
        return any(each.get(key) in _TRUE for each in self._book.iterfind(f"{{*}}{tag}"))

    def _elements(self, link: str, *paths: str) -> Iterator[Element]:
        """The children of what is at these paths. Each is let go once it is read, to keep memory small."""
        builder = TreeBuilder()
        parser, top = XMLParser(target=builder), builder.start("part", {})
        with self._archive.open(self._parts[link]) if link in self._parts else io.BytesIO() as part:
            for chunk in chain(iter(partial(part.read, _CHUNK), b""), [b""]):
                parser.feed(chunk)
                whole = slice(-1 if chunk else None)  # the last may go on in the next chunk
                for parent in (each for path in paths for each in top.iterfind(path)):
                    yield from parent[whole]
                    del parent[whole]
        if link in self._parts:
            parser.close()  # which refuses a part that is cut short

    def _cell_styles(self) -> Iterator[_Style]:
        if "styles" not in self._parts:
            return
        styles = fromstring(self._archive.read(self._parts["styles"]))
        own = {each.get("numFmtId"): each.get("formatCode") for each in styles.iterfind("{*}numFmts/*")}
        struck = [_is_struck(font) for font in styles.iterfind("{*}fonts/{*}font")] or [False]
        for style in styles.iterfind("{*}cellXfs/{*}xf"):
            number, is_struck = style.get("numFmtId", "0"), struck[int(style.get("fontId", 0))]
            yield _style(int(number), own.get(number), is_struck)

    def _grid(self, link: str, title: str, is_hidden: bool) -> Grid:
        rows, merges, hidden, number = list[Row](), list[Merge](), set[int](), 0
        for element in self._elements(link, "*/{*}sheetData", "*/{*}mergeCells"):
            if reference := element.get("ref"):
                merges.append(_merge(reference))
                continue
            number = self._row_number(element, above=number)
            if element.get("hidden") in _TRUE:
                hidden.add(number)
            if cells := self._cells(element):
                rows.append((number, cells))
                self._rows_left -= len(rows) > ABOVE_HEADER
                if self._rows_left < 0:
                    raise too_long(self._file)
        return Grid(
            iter([*filled_rows(rows, merges)]), title, hidden=is_hidden, hidden_rows=frozenset(hidden)
        )

    def _row_number(self, row: Element, above: int) -> int:
        number = float(row.get("r", above + 1))
        if number > LAST_ROW:
            message = f"has a row numbered {number:,.0f}, past a sheet's last"
            raise refuse(f"{message}; copy the table into a new workbook", file=self._file)
        if number <= above:
            raise refuse("has rows out of order; open it in a spreadsheet and save it again", file=self._file)
        return int(number)

    def _cells(self, row: Element) -> list[Cell]:
        """As far as the last that holds something."""
        known, value, found = self._known, self._value, list[Cell]()
        for element in row:
            # Most cells hold a bare value or a plain text, and many repeat one.
            text = len(element) == 1 and element.findtext(value)
            if not text and len(element) == 1 and len(inline := element[0]) == 1:
                text = inline.findtext(self._text)
            key = text, element.get("t"), element.get("s")
            if (cell := known.get(key)) is None:
                cell = self._cell(element)
                known.update({key: cell} if text else {})
            found.append(cell)
        if found and _column_of(row[-1], 0) != len(found):  # empty cells may be left out
            columns = accumulate(row, lambda left, each: _column_of(each, left), initial=0)
            placed = dict(zip(columns, [EMPTY, *found], strict=True))
            found = [placed.get(column, EMPTY) for column in range(1, min(max(placed), MOST_COLUMNS) + 1)]
        del found[MOST_COLUMNS:]
        while found and found[-1] is EMPTY:
            found.pop()
        return found

    def _cell(self, element: Element) -> Cell:
        kind, style = element.get("t", "n"), self._styles.get(element.get("s", "0")) or _Style()
        value: object = element.findtext(self._value) or None
        if kind == "inlineStr":
            inline = element.find(self._inline)
            value = None if inline is None else self._text_of(inline)
        elif isinstance(value, str):
            value = self._number(value, style) if kind == "n" else self._stored(value, kind)
        is_lacking = value is None or (self._is_uncalculated and value == 0)
        if is_lacking and kind != "str" and element.find(self._formula) is not None:  # "str" may be empty
            return NOT_CALCULATED
        if isinstance(value, list):
            return cell_of_runs(
                [_in_font(text, font, style.struck) for text, font in value], style.number_format
            )
        return cell_of(value, style.number_format, style.struck)

    def _number(self, text: str, style: _Style) -> object:
        if not style.is_date:
            return float(text)
        from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

        epoch = MAC_EPOCH if self._says("workbookPr", "date1904") else WINDOWS_EPOCH
        with suppress(OverflowError, ValueError):
            return from_excel(float(text), epoch, style.is_duration)
        return datetime.datetime.max

    def _stored(self, text: str, kind: str) -> object:
        if kind == "d":
            from openpyxl.utils.datetime import from_ISO8601

            return from_ISO8601(text)
        return self._shared[int(text)] if kind == "s" else text in _TRUE if kind == "b" else _unescaped(text)

    def _text_of(self, element: Element) -> str | list[tuple[str, Element | None]]:
        """A text in one font, or its runs, each with any font of its own."""
        plain = _unescaped(element.findtext(self._text) or "")
        runs = element.findall(self._run)
        own = [(_unescaped(run.findtext(self._text) or ""), run.find("{*}rPr")) for run in runs]
        return [(plain, None), *own] if own else plain


def _style(number: int, code: str | None, is_struck: bool) -> _Style:
    """A number format that has no `code` of its own is one of the standard's."""
    if not (number or code):
        return _Style(struck=is_struck)
    from openpyxl.styles.numbers import builtin_format_code, is_date_format, is_timedelta_format

    code = code or builtin_format_code(number) or "General"
    return _Style(code, is_struck, is_date_format(code), is_timedelta_format(code))


def _column_of(cell: Element, left: int) -> int:
    """A cell that names no place follows the one on its `left`."""
    return _column(reference.rstrip("0123456789")) if (reference := cell.get("r")) else left + 1


@cache
def _column(letters: str) -> int:
    """
    >>> _column("C"), _column("AB")
    (3, 28)
    """
    return reduce(lambda number, letter: 26 * number + int(letter, 36) - 9, letters.strip("$"), 0)


def _merge(reference: str) -> Merge:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = range_boundaries(reference)
    return Merge(left or 1, top or 1, right or MOST_COLUMNS, bottom or LAST_ROW)


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind("{*}strike"))


def _in_font(text: str, font: Element | None, is_cell_struck: bool) -> Run:
    """A run with no font of its own has the cell's."""
    if font is None:
        return Run(text, is_cell_struck)
    return Run(text, _is_struck(font), font.find("{*}vertAlign[@val='superscript']") is not None)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
