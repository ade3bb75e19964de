"""The summary of a batch: one row a job, for a spreadsheet."""

import csv
import io
import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields

from selector.report.words import pad_words
from selector.schema.result import Result
from selector.units.display import Display

# Where a cell may begin: a spreadsheet set to split at semicolons pays no heed to our quotation marks.
_FORMULA = re.compile(r'(^|;)(?=[\s"]*[=+\-@])')


@dataclass(frozen=True)
class Row:
    """`status` is a result's, or invalid (bad input), error (the solving broke), not_needed or pending."""

    name: str
    status: str
    cost: str = ""
    currency: str = ""
    quantity: str = ""
    pads: str = ""
    isolation_percent: str = ""
    natural_frequency_hz: str = ""
    warnings: str = ""
    message: str = ""
    source: str = ""
    result: str = ""
    basis: str = ""
    promised_isolation_percent: str = ""


def row_of(result: Result, source: str, file: str) -> Row:
    """The isolation is the least at any speed, rounded down, and the frequency is the highest support's."""
    show = Display(result.units)
    pads: Counter[str] = Counter()
    for support in result.supports:
        pads[pad_words(support.pad, show)] += support.pad.count
    worst = max((duty.transmissibility for duty in result.vibration), default=None)
    built = [duty.as_built.transmissibility.high for duty in result.vibration if duty.as_built]
    stiffest = max((support.natural_frequency_hz or 0 for support in result.supports), default=0)
    return Row(
        name=result.name,
        status=result.status,
        cost="" if result.cost.total is None else f"{result.cost.total:.2f}",
        currency=result.cost.currency,
        quantity=str(result.quantity),
        pads=" | ".join(f"{count} × {words}" for words, count in pads.items()),
        isolation_percent=_isolation(worst),
        natural_frequency_hz=f"{stiffest:.2f}" if stiffest else "",
        warnings=" ".join(dict.fromkeys(warning.code for warning in result.warnings)),
        message=" | ".join(cause.message for cause in result.causes),
        source=source,
        result=file,
        basis=result.basis,
        promised_isolation_percent=_isolation(max(built, default=None)),
    )


def _isolation(transmissibility: float | None) -> str:
    return "" if transmissibility is None else f"{math.floor((1 - transmissibility) * 1000 + 1e-6) / 10:.1f}"


def as_csv(rows: Iterable[Row]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    headings = [field.name for field in fields(Row)]
    writer.writerow(headings)
    for row in rows:
        cells = zip(headings, astuple(row), strict=True)
        # An amplification is a negative isolation, and must stay a number.
        writer.writerow(cell if heading.endswith("_percent") else _as_text(cell) for heading, cell in cells)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles × and Ø


def _as_text(cell: str) -> str:
    """
    >>> _as_text("=SUM(A1)"), _as_text("P-101")
    ("'=SUM(A1)", 'P-101')
    """
    return _FORMULA.sub(r"\1'", "".join(letter if letter.isprintable() else " " for letter in cell))
