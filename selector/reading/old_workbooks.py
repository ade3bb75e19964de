"""An XLS workbook, as Excel wrote them until 2007, to rows of cells."""

import io
from collections.abc import Iterator
from typing import Any

from selector.reading.cell_values import ABOVE_HEADER, DATE_TROUBLE, MOST_ROWS, Cell, Grid, too_long
from selector.reading.sheets import Merge, Run, cell_of, cell_of_runs, damage_refused, filled_rows

_SUPERSCRIPT = 1


def read_xls(content: bytes, file: str) -> list[Grid]:
    import xlrd

    with damage_refused(file):
        # xlrd would print its remarks on the file to standard output.
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        if sum(max(0, sheet.nrows - ABOVE_HEADER) for sheet in book.sheets()) > MOST_ROWS:
            raise too_long(file)
        return [_grid(book, sheet) for sheet in book.sheets()]


def _grid(book: Any, sheet: Any) -> Grid:
    rows = ((row + 1, list(_cells(book, sheet, row))) for row in range(sheet.nrows))
    merges = [Merge(left + 1, top + 1, right, bottom) for top, bottom, left, right in sheet.merged_cells]
    hidden = frozenset(row + 1 for row, layout in sheet.rowinfo_map.items() if layout.hidden)
    filled = list(filled_rows(rows, merges))
    return Grid(iter(filled), sheet.name, hidden=bool(sheet.visibility), hidden_rows=hidden)


def _cells(book: Any, sheet: Any, row: int) -> Iterator[Cell]:
    import xlrd

    for column, cell in enumerate(sheet.row(row)):
        style, value = book.xf_list[cell.xf_index], cell.value
        shown = book.format_map[style.format_key].format_str if style.format_key in book.format_map else ""
        if changes := sheet.rich_text_runlist_map.get((row, column)):
            starts, fonts = zip((0, style.font_index), *changes, strict=True)
            runs = [
                Run(value[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT)
                for start, end, font in zip(
                    starts, [*starts[1:], None], (book.font_list[index] for index in fonts), strict=True
                )
            ]
            yield cell_of_runs(runs, shown or "")
        elif cell.ctype == xlrd.XL_CELL_DATE:
            yield Cell(str(value), trouble=DATE_TROUBLE)
        else:
            if cell.ctype == xlrd.XL_CELL_ERROR:
                value = xlrd.error_text_from_code[value]
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            yield cell_of(value, shown or "", bool(book.font_list[style.font_index].struck_out))
