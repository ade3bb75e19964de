"""Rows of cells to records under known headings, as spreadsheets really save them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path

from selector.errors import Fault, InputError, quoted, refuse
from selector.reading.cell_values import (
    ABOVE_HEADER,
    EMPTY,
    MOST_ROWS,
    STRUCK_TROUBLE,
    Cell,
    Grid,
    Row,
    too_long,
)
from selector.reading.grids import Pasted, read_grids
from selector.reading.headers import (
    Block,
    blocks_of,
    has_several,
    headings_of,
    is_figure,
    own_texts,
    starts_notes,
)
from selector.reading.headings import Form, is_unit
from selector.reading.records import Record, Table
from selector.units.numbers import decimal_mark

_MOST_SHOWN = 12  # headings, in a message
_SENTENCE = 5  # words


@dataclass
class Book:
    """A file's tables, complete or not. `strays` are rows that look like data but have no header."""

    tables: list[Table] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)
    strays: list[Fault] = field(default_factory=list)


def read_book(source: Path | Pasted, form: Form) -> Book:
    """Raises InputError only if the file as a whole cannot be read."""
    book, file = Book(), str(source)
    grids = list(read_grids(source, form.is_data))
    for grid in [_best_split(grids, form)] if grids and grids[0].delimiter else grids:
        rows, sheet = list(grid.rows), f"sheet {quoted(grid.sheet)}" if grid.sheet else None
        if grid.hidden and rows:
            book.notes.append(Fault("is hidden, and was left out", sheet, file))
            continue
        # In a text file a cell has only this trouble, and it costs other rows than its own.
        troubles = [(number, cells[-1].trouble) for number, cells in rows if grid.delimiter]
        if faults := [
            Fault(trouble, f"row {number}", file, number) for number, trouble in troubles if trouble
        ]:
            raise InputError(faults)
        above, blocks = blocks_of(rows, form)
        book.tables += [table for block in blocks for table in _tables(block, grid, form, file)]
        for row in above:
            if form.is_data(list(own_texts(row).values())):
                place = ", ".join(filter(None, (sheet, f"row {row[0]}")))
                cure = "move it under the header"
                book.strays.append(
                    Fault(f"holds data but has no header above it; {cure}", place, file, row[0])
                )
        if rows and not blocks and sheet:
            book.notes.append(Fault("holds no table, and was passed over", sheet, file))
    if sum(len(table.records) for table in book.tables) > MOST_ROWS:
        raise too_long(file)
    return book


def read_records(path: Path, form: Form) -> tuple[list[Record], list[Fault]]:
    """Every row of the tables that have the required columns, and notes on what was passed over."""
    book, file = read_book(path, form), str(path)
    whole = [table for table in book.tables if not lacking(table, form)]
    if not whole:
        cure = f"add a row with at least the headings {', '.join(form.required)}"
        faults = [what_it_lacks(table, form, "add a column with that heading") for table in book.tables]
        raise InputError([*(faults or [Fault(f"has no header; {cure}", file=file)]), *book.notes])
    doubts = [
        table.fault(table.header, column, column.doubt)
        for table in whole
        for column in table.every
        if column.doubt
    ]
    if book.strays or doubts:
        raise InputError([*doubts, *book.strays])
    records = [record for table in whole for record in table.records]
    if not records:
        raise refuse("has no rows under its header; add some", file=file)
    passed = [what_it_lacks(table, form, "it was passed over") for table in book.tables if table not in whole]
    return records, [*book.notes, *passed, *(note for table in whole for note in table.notes)]


def lacking(table: Table, form: Form) -> list[str]:
    present = {form.instead.get(key, key) for key in table.columns}
    return [key for key in form.required if key not in present]


def what_it_lacks(table: Table, form: Form, cure: str) -> Fault:
    headings = list(dict.fromkeys(quoted(column.heading) for column in table.every if column.heading))
    shown = ", ".join(headings[:_MOST_SHOWN]) + ", ..." * (len(headings) > _MOST_SHOWN)
    missing = " or the ".join(lacking(table, form))
    return table.fault(table.header, None, f"the header {shown} has no column for the {missing}; {cure}")


def _best_split(grids: list[Grid], form: Form) -> Grid:
    """The delimiter that gives a row the most known headings, or else the most cells."""
    tops = [list(islice(grid.rows, ABOVE_HEADER)) for grid in grids]

    def score(top: list[Row]) -> tuple[int, int]:
        rows = [[text for text in own_texts(row).values() if not is_figure(text)] for row in top]
        known = max((sum(map(form.knows, texts)) for texts in rows), default=0)
        return max(known, 1), sum(len(own_texts(row)) for row in top)

    grid, top = max(zip(grids, tops, strict=True), key=lambda pair: score(pair[1]))
    return replace(grid, rows=chain(top, grid.rows))


def _tables(block: Block, grid: Grid, form: Form, file: str) -> Iterator[Table]:
    """One table, and another after each further row of units: the rows below that are in those units."""
    header, last = block.header, block.header[-1][0]
    # A heading that is merged downwards is no value.
    rows = [
        (number, [EMPTY if (cell.merged_from or number) <= last else cell for cell in cells])
        if any(cell.merged_from for cell in cells)
        else (number, cells)
        for number, cells in block.rows
    ]
    starts = [at for at, row in enumerate(rows) if _is_units(row)]
    for start, end in zip([-1, *starts], [*starts, len(rows)], strict=True):
        own, units = rows[start + 1 : end], [rows[start]] if start >= 0 else []
        headed = [*(row for row in header if not (units and _is_units(row))), *units]
        headings = headings_of(headed, [row for row in own if has_several(row)])
        table = Table(file, grid.sheet, grid.delimiter, form.columns(headings), headed[-1][0], grid.guess)
        table.turned = block.turned
        table.around = [_words(row) for row in block.around]
        table.around += [f"(note {heading.marks})" for heading in headings if heading.marks]
        _fill(table, own, max(len(cells) for _, cells in headed), form)
        for record in [] if block.turned else table.records:
            if record.number in grid.hidden_rows:
                table.notes.append(table.fault(record.number, None, "is hidden, and was read all the same"))
        yield table


def _is_units(row: Row) -> bool:
    if any(is_figure(cell.text) for cell in row[1]):
        return False
    texts = [cell.text for cell in row[1] if cell.text.strip("-–—")]
    return len(texts) > 1 and all(map(is_unit, texts))


def _words(row: Row) -> str:
    """A note's text. A number that has a cell to itself is written as a note's number is."""
    first, *rest = [text for index, text in own_texts(row).items() if not row[1][index].trouble] or [""]
    return " ".join([f"{first}." if first.isdigit() else first, *rest])


def _fill(table: Table, rows: list[Row], width: int, form: Form) -> None:
    read = [column.index for column in table.columns.values()]
    numbers = [name for name, column in table.columns.items() if column.key in form.numbers]
    in_notes = False
    for row in rows:
        record = Record(table, *row)
        name, texts = record.cell(form.required[0]), list(own_texts(row).values())
        goes_on = in_notes and not (
            len(texts) > 1 and any(is_figure(record.cell(key).text) for key in numbers)
        )
        was_in_notes, in_notes = in_notes, goes_on or starts_notes(row)
        is_caption = len(texts) == 1 and (
            sum(bool(cell.beside) for cell in row[1]) >= 2 or len(texts[0].split()) >= _SENTENCE
        )
        if in_notes and name.text and was_in_notes and len(texts) > 2 and not starts_notes(row):
            in_notes = False  # a machine that has no figures, below a note
        if in_notes or (is_caption and not _continues(row, read)):
            table.around.append(_words(row))
            if not in_notes:
                table.captions[record.number] = table.around[-1]
            if not (in_notes and was_in_notes):
                what = "starts the notes, which are" if in_notes else "is"
                _pass_over(record, f"{quoted(texts[0])} {what} no part of the table")
        elif name.trouble == STRUCK_TROUBLE:
            _pass_over(record, f"{quoted(name.shown)} is struck out, and was left out")
        elif not _continues(row, read):
            if table.delimiter and not table.turned and _overflows(row[1], width, table, numbers):
                cure = f"put quotes around any that hold a {table.delimiter!r}"
                record.fault(None, f"has more cells than the header; {cure}")
            table.records.append(record)
        elif table.records:
            above = table.records[-1]  # it keeps these words, which may name a drive or an isolator
            above.cells = [*above.cells, *[EMPTY] * (width - len(above.cells)), *map(Cell, texts)]
    _find_marks(table, numbers)


def _pass_over(record: Record, why: str) -> None:
    record.table.notes.append(record.table.fault(record.number, None, why))


def _overflows(cells: list[Cell], width: int, table: Table, numbers: list[str]) -> bool:
    """Whether a delimiter inside a cell has split it, as the comma does an unquoted 1,200.00."""
    if any(cell.text for cell in cells[width:]):
        return True
    headed = {column.index for column in table.every if column.heading}
    for index in (table.columns[key].index for key in numbers if table.delimiter == ","):
        spare = len(cells) > width or (index + 1 < width and index + 1 not in headed)
        if spare and not any(column.index == index + 1 for column in table.columns.values()):
            pair = ",".join(cell.text for cell in cells[index : index + 2])
            if re.fullmatch(r"\D*[\d.]*\d,\d[\d.]*\D*", pair):
                return True
    return False


def _continues(row: Row, read: list[int]) -> bool:
    """Whether all that is read of a row is merged with the row above: one tall row, beside two notes."""
    number, cells = row
    filled = [cell for index in read for cell in cells[index : index + 1] if cell.text or cell.trouble]
    return bool(filled) and all((cell.merged_from or number) < number for cell in filled)


def _find_marks(table: Table, numbers: list[str]) -> None:
    """Note the decimal mark that each column of numbers shows, and the one that they all agree on."""
    shown: set[str | None] = set()
    for key in numbers:
        texts = {cell.text for record in table.records if (cell := record.cell(key)).typed}
        marks = {decimal_mark(digits) for text in texts for digits in re.findall(r"\d[\d.,]*\d", text)[:1]}
        shown |= marks
        table.columns[key].mark = _only(marks)
    table.mark, table.marks_differ = _only(shown), {".", ","} <= shown


def _only(marks: set[str | None]) -> str | None:
    return next(iter(marks - {None})) if len(marks - {None}) == 1 else None
