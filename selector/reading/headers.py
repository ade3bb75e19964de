"""Where the tables of a sheet are: headers of several rows, tables turned on their side, and notes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, takewhile

from selector.reading.cell_values import ABOVE_HEADER, EMPTY, STRUCK_TROUBLE, Cell, Row
from selector.reading.headings import Form, Heading, is_unit

_FIGURE = re.compile(r"[\s(\[~≈<>≤≥±+\-$€£Ø]*[.,]?\d(?<!\b1(?= ?/ ?min))")
_NOTES = re.compile(r"(?i)\W*(?:\w+ )?(?:notes?|remarks|legend|accessories|options|hinweise?)\b ?(?::|\d|$)")
_NUMBERED_NOTE = re.compile(r"(?:\(?(?:\d{1,2}|[A-Za-z])[.)]|\*+) ?[^\W\d]+ [^\W\d]")
_DASH = re.compile(r"[-–—]+")
_DEEPEST = 5  # rows of one header
_VALUES = 50  # of a column, that are looked at to understand it


@dataclass
class Block:
    """One table. In one that is `turned`, a row's number is that of its column on the sheet.

    `turned` then has the sheet's row for each of its columns. `around` are its titles and notes.
    """

    header: list[Row]
    rows: list[Row] = field(default_factory=list)
    around: list[Row] = field(default_factory=list)
    turned: list[int] | None = None


def is_figure(text: str) -> bool:
    """
    >>> [is_figure(text) for text in ("[220]", "~ 850 kg", "1/min", "P-1")]
    [True, True, False, False]
    """
    return bool(_FIGURE.match(text))


def own_texts(row: Row) -> dict[int, str]:
    """By column: the row's texts, less those of cells that are merged down into it."""
    number, cells = row
    return {
        index: cell.text
        for index, cell in enumerate(cells)
        if cell.text and cell.merged_from in (None, number)
    }


def has_several(row: Row) -> bool:
    """Whether it has two or more of `own_texts`."""
    own = (cell for cell in row[1] if cell.text and cell.merged_from in (None, row[0]))
    return len(list(islice(own, 2))) == 2


def starts_notes(row: Row) -> bool:
    texts = (cell.text for cell in row[1] if cell.text and cell.merged_from in (None, row[0]))
    first = next(texts, "")
    if not (_NOTES.match(first) or _NUMBERED_NOTE.match(first)):
        return False
    rest = list(texts)
    is_heading = len(rest) > 1 and not re.search(r"[:\d]", first)  # of a first column, like Remarks
    return not is_heading and not any(map(is_figure, rest))


def _at(row: Row, index: int) -> Cell:
    return row[1][index] if index < len(row[1]) else EMPTY


def _known(texts: Sequence[str], form: Form) -> int:
    return sum(form.knows(text) for text in texts if not is_figure(text))


def _anchor(row: Row, form: Form, above: int | None) -> int | None:
    """The column whose heading says that a header starts here. `above` is that of the table above."""
    worded = (
        (index, cell.text)
        for index, cell in enumerate(row[1])
        if cell.typed and cell.text and not cell.text[-1].isdigit() and cell.merged_from in (None, row[0])
    )
    index = next((index for index, text in worded if form.names_rows(text)), None)
    if index is None or len(texts := own_texts(row)) < 2 or starts_notes(row):
        return None
    is_first = index in (above, min(texts)) and not any(map(is_figure, texts.values()))
    return index if is_first or _known(list(texts.values()), form) >= 2 or above is None else None


def blocks_of(rows: list[Row], form: Form, may_turn: bool = True) -> tuple[list[Row], list[Block]]:
    """The rows above the first table, and the tables."""
    above: list[Row] = []
    blocks: list[Block] = []
    first = _first_header(rows, form, may_turn)
    at, anchor = 0, None
    while at < len(rows):
        before = blocks[-1].rows if blocks else above
        found = first[1] if first and at == first[0] else _anchor(rows[at], form, anchor) if blocks else None
        if found is None:
            before.append(rows[at])
            at += 1
        elif may_turn and _is_turned(rows, at, found, form):
            block, at = _turned(rows, at, found, before, form)
            blocks += [*block, Block([])]  # the last gathers what stands below
        else:
            header = list(_header(rows, at, found, form))
            at += len(header)
            while before and len(header) < _DEEPEST and _is_band(before[-1], header):
                header.insert(0, before.pop())
            blocks.append(Block(header))
        anchor = anchor if found is None else found
    return above, _with_titles(above, blocks)


def _first_header(rows: list[Row], form: Form, may_turn: bool) -> tuple[int, int] | None:
    """Its row and its anchor. A table that has no heading for its names is found by its other headings."""
    for at, row in enumerate(rows[:ABOVE_HEADER]):
        if (anchor := _anchor(row, form, None)) is not None:
            header = [text for each in _header(rows, at, anchor, form) for text in own_texts(each).values()]
            if _known(header, form) >= 2 or (may_turn and _is_turned(rows, at, anchor, form)):
                return at, anchor
    worded = [(at, own_texts(row)) for at, row in enumerate(rows[:ABOVE_HEADER]) if not starts_notes(row)]
    worded = [(at, texts) for at, texts in worded if texts and not any(map(is_figure, texts.values()))]
    wide = [at for at, texts in worded if len(texts) > 1]
    found = [at for at, texts in worded if _known(list(texts.values()), form) and (at in wide or min(texts))]
    found += [at for at, _ in worded if may_turn and at in wide and _is_turned(rows, at, 0, form)]
    found += sorted(wide, key=lambda at: -len(own_texts(rows[at])))
    return (found[0], 0) if found else None


def _with_titles(above: list[Row], blocks: list[Block]) -> list[Block]:
    """A table's title, and notes under that title, stand at the end of the table above it."""
    tables: list[Block] = []
    pending = above
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if block.header:
            block.around, pending = [*pending, *block.around], []
            tables.append(block)
        tail = list(takewhile(lambda row: len(own_texts(row)) == 1, reversed(block.rows)))[::-1]
        titles = [at for at, row in enumerate(tail) if _is_title(row, tail[:at])] if following else []
        if titles:
            pending = tail[titles[-1] :]
            del block.rows[-len(pending) :]
        if not block.header and tables:
            tables[-1].around += block.rows
    return tables


def _is_title(row: Row, before: list[Row]) -> bool:
    """It starts no note, goes on from none, and is no machine that has only its tag."""
    (text,) = own_texts(row).values()
    goes_on = bool(before) and before[-1][0] == row[0] - 1 and "schedule" not in text.lower()
    return not (starts_notes(row) or goes_on or (" " not in text and re.search(r"\d", text)))


def _header(rows: list[Row], at: int, anchor: int, form: Form) -> Iterator[Row]:
    """The row at `at`, and the rows of sub-headings and units under it."""
    yield rows[at]
    for upper, row in zip(rows[at : at + _DEEPEST - 1], rows[at + 1 : at + _DEEPEST], strict=False):
        texts = own_texts(row)
        first = texts.get(anchor, "")
        is_name = first and not (is_unit(first) or _DASH.fullmatch(first) or form.names_rows(first))
        figures = [index for index, text in texts.items() if is_figure(text)]
        is_label = all(texts[index].isdigit() and _is_under_band(upper, index, texts) for index in figures)
        heads_names = any(map(form.names_rows, texts.values())) and not re.search(r"\d", first)
        if (is_name and not heads_names) or not is_label or starts_notes(row):
            return
        yield row


def _is_under_band(upper: Row, index: int, below: dict[int, str]) -> bool:
    """Whether the cell above spans several columns, so that a figure here may be a label, like corner 1."""
    return not _at(upper, index).text or (index + 1 in below and not _at(upper, index + 1).text)


def _is_band(row: Row, header: list[Row]) -> bool:
    """Whether the row above a header groups its columns, and is no title or note."""
    texts = own_texts(row)
    columns = sorted({index for each in header for index in own_texts(each)})
    is_prose = any(is_figure(text) or re.search(r"(?i):|schedule", text) for text in texts.values())
    if not texts or is_prose or row[0] != header[0][0] - 1 or starts_notes(row):
        return False
    if len(texts) == 1:
        return min(texts) > columns[0] or 0 < sum(bool(cell.beside) for cell in row[1]) < len(columns) // 2
    # A title that its commas have split fills the first few cells, with no gap.
    return list(texts) != columns[: len(texts)] or len(texts) == len(columns)


def _is_turned(rows: list[Row], at: int, anchor: int, form: Form) -> bool:
    """Whether more headings stand under the anchor, each with figures to its right, than beside it."""
    beside = [text for index, text in own_texts(rows[at]).items() if index > anchor and not is_unit(text)]
    below = [
        texts
        for texts in map(own_texts, rows[at + 1 : at + ABOVE_HEADER])
        if any(map(is_figure, texts.values()))
    ]
    labels = ({texts[index] for texts in below if index in texts} for index in (anchor, anchor + 1))
    down = max(_known([text for text in texts if not form.names_rows(text)], form) for texts in labels)
    return anchor <= _DEEPEST // 2 and down > _known(beside, form)


def _turned(rows: list[Row], at: int, anchor: int, before: list[Row], form: Form) -> tuple[list[Block], int]:
    """The table whose machines stand in columns, and where the rows after it start."""
    end = at + 1
    while end < len(rows) and not _is_footnote(rows[end]):
        if _at(rows[end], anchor).text == _at(rows[at], anchor).text != "" and anchor in own_texts(rows[end]):
            break
        end += 1
    while end > at + 1 and len(own_texts(rows[end - 1])) == 1:
        end -= 1
    lines = rows[at:end]
    while before and len(own_texts(before[-1])) > 1 and before[-1][0] == lines[0][0] - 1:
        lines.insert(0, before.pop())
    # A caption, like ELECTRICAL on a line of its own, is a band over the lines below it.
    is_caption = [
        len(texts) == 1 and not _known(list(texts.values()), form) for texts in map(own_texts, lines)
    ]
    captions = [
        Cell("".join(own_texts(lines[n - 1]).values())) if n and is_caption[n - 1] else EMPTY
        for n in range(len(lines))
        if not is_caption[n]
    ]
    lines = [line for line, caption in zip(lines, is_caption, strict=True) if not caption]
    width = max(len(cells) for _, cells in lines)
    columns = [(index + 1, [_turned_cell(line, index) for line in lines]) for index in range(width)]
    blocks = blocks_of([column for column in columns if own_texts(column)], form, may_turn=False)[1]
    for block in blocks:
        block.header[:0] = [(0, captions)] * any(cell.text for cell in captions)
        block.turned = [number for number, _ in lines]
    return blocks, end


def _is_footnote(row: Row) -> bool:
    """Under a turned table. Words that stand apart from their label are one machine's remark."""
    return starts_notes(row) and max(texts := own_texts(row)) - min(texts) <= 1


def _turned_cell(row: Row, index: int) -> Cell:
    """What was merged downwards is now merged to the right, and the other way round."""
    cell = _at(row, index)
    if cell.merged_from is None:
        return cell
    left = next(n for n in range(index, -1, -1) if not _at(row, n).beside)
    if cell.merged_from < row[0]:
        return Cell("", merged_from=left + 1, beside=_at(row, left).text)
    return replace(_at(row, left), merged_from=left + 1)


def headings_of(header: list[Row], rows: Sequence[Row]) -> list[Heading]:
    """Of every column that has a heading or a value."""
    width = max(len(cells) for _, cells in (*header, *rows[:_VALUES]))
    paths: list[list[tuple[str, bool]]] = [[] for _ in range(width)]
    edges: set[int] = set()
    for depth, row in enumerate(header):
        texts, band = own_texts(row), ""
        lower = {index for each in header[depth + 1 :] for index in own_texts(each)}
        spills = not any(cell.beside for cell in row[1])
        # Where headings stand at the top of their cells, a heading under an empty cell is surely in a band.
        is_sure = bool(texts.keys() - lower)
        for index in range(width):
            cell = _at(row, index)
            text = texts.get(index) or (cell.beside if cell.merged_from == row[0] else "")
            if text or index in edges or cell.merged_from or index not in lower:
                band = text if spills and index in lower else ""
            if (text or band) and not _DASH.fullmatch(text or band):
                paths[index].append((text or band, not (text or is_sure)))
        edges |= texts.keys()
    headings = []
    for index, path in enumerate(paths):
        filled = (cell.shown for row in rows if (cell := _at(row, index)).text and not cell.trouble)
        values = tuple(islice((text for text in filled if not _DASH.fullmatch(text)), _VALUES))
        cells = [_at(row, index) for row in header]
        is_struck = any(cell.trouble == STRUCK_TROUBLE for cell in cells)
        if (path or values) and not is_struck:
            loose = max((depth + 1 for depth, (_, doubted) in enumerate(path) if doubted), default=0)
            marks = ",".join(cell.marks for cell in cells if cell.marks)
            headings.append(Heading(index, tuple(text for text, _ in path), values, loose, marks))
    return headings
