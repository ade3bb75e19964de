"""What the readers of workbooks share: a stored value as a cell, merged cells, and the limits on size."""

import datetime
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from selector.errors import InputError, refuse
from selector.reading.cell_values import (
    DATE_TROUBLE,
    EMPTY,
    MOST_COLUMNS,
    STRUCK_TROUBLE,
    Cell,
    Row,
    one_line,
)
from selector.reading.formats import shown_by
from selector.reading.text import MEGABYTE

_UNPACKED_LIMIT = 200 * MEGABYTE
NOT_CALCULATED = Cell(
    "", trouble="is a formula with no stored value; open the file in a spreadsheet and save it"
)
# What a raised run follows where it is a power, as in m², min⁻¹ and 2 x 10³, and no footnote mark.
_POWER_OF = re.compile(r"(?:(?<![^\W\d_])(?:[cmd]?m|in|ft|s|min)|[x×*·] ?10)$")


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


class Merge(NamedTuple):
    """Rows and columns count from 1, and the ends are inside."""

    left: int
    top: int
    right: int
    bottom: int


@contextmanager
def damage_refused(file: str) -> Iterator[None]:
    """A damaged workbook fails in the archive, the XML or the library, with errors of every kind."""
    try:
        yield
    except InputError:
        raise
    except Exception:
        cure = "save it again as XLSX with no password, or as CSV"
        raise refuse(f"is not a workbook that can be read; {cure}", file=file) from None


def refuse_bomb(archive: zipfile.ZipFile, file: str) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > _UNPACKED_LIMIT:
        raise refuse("is too large once unpacked; save only the sheet that is needed", file=file)


@lru_cache(maxsize=4096, typed=True)  # a column repeats a few values many times
def cell_of(value: object, number_format: str, struck: bool = False) -> Cell:
    if value is None or value == "":
        return EMPTY
    if struck:
        return replace(cell_of(value, number_format), trouble=STRUCK_TROUBLE)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value), trouble=DATE_TROUBLE)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Cell(one_line(str(value)), number_format=number_format)
    if shown_by(number_format).percent:
        return Cell(f"{value * 100:.14g} %", typed=False)
    return Cell(f"{value:.15g}", typed=False, number_format=number_format)


def cell_of_runs(runs: list[Run], number_format: str) -> Cell:
    """Without what is struck out, and with raised footnote marks set apart from the figure.

    >>> cell_of_runs([Run("850", struck=True), Run("920"), Run("1", raised=True)], "").text
    '920'
    """
    kept = [run for run in runs if not run.struck]
    if not "".join(run.text for run in kept).strip():
        return cell_of("".join(run.text for run in runs).strip(), number_format, struck=True)
    text, marks = "", []
    for run, after in zip(kept, [*kept[1:], Run("")], strict=True):
        if not run.raised or not run.text.strip():
            text += run.text
        elif after.text.startswith(("/", "⁄")):  # the top of a fraction
            text += f" {run.text}"
        elif _POWER_OF.search(text) and re.fullmatch(r"[-−–]?\d", run.text.strip()):
            text += f"^{run.text}" if text[-1].isdigit() else run.text
        elif run.text.strip() in ("o", "0") and after.text.strip()[:1] in ("C", "F"):
            text += "°"
        else:
            marks.append(run.text.strip())
    return Cell(one_line(text), number_format=number_format, marks=",".join(marks))


def filled_rows(rows: Iterable[Row], merges: Iterable[Merge]) -> Iterator[Row]:
    """The rows that hold something, each with the values of the merged cells that cover it."""
    starting: dict[int, list[Merge]] = defaultdict(list)
    for merge in merges:
        starting[merge.top].append(merge)
    covers: dict[int, tuple[int, Cell]] = {}
    for number, cells in rows:
        if not any(cell.text or cell.trouble for cell in cells):
            continue
        for left, _, right, bottom in starting.get(number, ()):
            first = cells[left - 1] if left <= len(cells) else EMPTY
            covers[left - 1] = bottom, replace(first, merged_from=number)
            beside = Cell("", merged_from=number, beside=first.text)
            covers |= dict.fromkeys(range(left, min(right, MOST_COLUMNS)), (bottom, beside))
        covers = {index: cover for index, cover in covers.items() if cover[0] >= number}
        if covers:
            cells = cells + [EMPTY] * (min(max(covers), MOST_COLUMNS) + 1 - len(cells))
            cells = [covers[index][1] if index in covers else cell for index, cell in enumerate(cells)]
        yield number, cells
