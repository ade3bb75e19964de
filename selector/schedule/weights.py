"""A row's weight, which must be that of one machine in operation."""

import re
from dataclasses import replace

from selector.errors import quoted
from selector.reading.headings import Column
from selector.reading.records import Record, two_readings_of
from selector.schedule import cells
from selector.schedule.choices import CHOSEN, line_for
from selector.schedule.keys import LOADS
from selector.schedule.rows import Row
from selector.schedule.words import words_of
from selector.units import quantity as q
from selector.units.numbers import NUMBER

BESIDE_THE_TOTAL = "read where the total is that of several machines"
_EACH = re.compile(r"(?i)\b(?:each|ea|per (?:unit|machine|item))\b")
_WEIGHED = frozenset(("weight", "base weight", "loads", *LOADS))
_FOOT_SIZES = frozenset(f"supports.{key}" for key in ("foot_size", "length", "width", "diameter"))
_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d?\.\d\d0(?![.,]?\d)")
_LIGHT = 900  # newtons. Under it lie pounds and newtons, and over it kilonewtons, kips and tonnes.


def read_weight(row: Row) -> None:
    """The rest of the row must have been read."""
    row.put("machine.weight", cells.agreed(row.record, "weight", q.WEIGHT))
    row.put("base weight", cells.agreed(row.record, "base weight", q.WEIGHT))
    column = row.record.table.columns.get("weight")
    for word in sorted(
        {"net", "dry", "empty", "shipping"}.intersection(words_of(column.heading if column else ""))
    ):
        if "operating" not in words_of(column.heading if column else ""):
            row.assumed.append(f"The {word} weight is taken as the weight in operation.")
    _doubt_thousands(row)


def _doubt_thousands(row: Row) -> None:
    """Plant is not weighed to a thousandth of a pound or a newton, so `4.300` may well mean 4300.

    A row that gives its feet's size may be a small instrument's. It keeps the decimal, and says so.
    """
    record, values = row.record, row.values
    loads = (q.read_quantity(load, q.WEIGHT) for load in values.get("supports.loads", ()))
    weights = filter(None, (values.get("machine.weight"), values.get("base weight"), *loads))
    light = {float(weight.text.split()[0]): weight for weight in weights if weight < _LIGHT}
    for name in filter(_WEIGHED.__contains__, record.table.columns) if light and not record.faults else ():
        digits = next(
            (each for each in _THOUSANDS.findall(record.cell(name).text) if float(each) in light), ""
        )
        if not digits or record.mark(name):
            continue
        if values.keys() & _FOOT_SIZES:
            row.assumed.append(
                f"The point in {quoted(digits)} is taken as decimal: {light[float(digits)].text}."
            )
        else:
            record.fault(name, str(two_readings_of(digits)))


def one_of_several(row: Row, tags: int) -> None:
    """A total may be of one machine's parts or of all the row's machines. A weight beside it shows which."""
    record, total = row.record, row.values.get("machine.weight")
    column, quantity = record.table.columns.get("weight"), row.values.get("quantity", "1")
    if not (total and column) or column.why == CHOSEN or "total" not in words_of(column.heading):
        return
    count = max(tags, int(quantity) if re.fullmatch(r"[0-9]{1,9}", quantity) else 1)
    for other in record.table.every:
        each = (
            _weight_in(record, other) if other is not column and "weight" in words_of(other.heading) else None
        )
        if each and count > 1 and abs(count * each - total) <= cells.CLOSE * total:
            row.values["machine.weight"], other.why = each, BESIDE_THE_TOTAL
            row.assumed.append(f"The total weight is that of all {count}, and each weighs {each.text}.")
            return
        if each and _EACH.search(other.heading) and not cells.agree(each, total):
            line = line_for(column.heading, "weight")
            cure = f"correct the quantity, or give a --columns file the line {line}"
            record.fault(
                "weight", f"is not {count} times {quoted(other.heading)}, and may be of several; {cure}"
            )
            return
    if count > 1:
        row.assumed.append(f"The total weight, {total.text}, is taken as that of each of the {count}.")


def _weight_in(record: Record, column: Column) -> q.Quantity | None:
    """Of a column that is otherwise set aside, so what is wrong with its cell is no fault."""
    text = record.cell(column).text
    text = f"{text} {column.unit}".strip() if NUMBER.fullmatch(text) else text
    trial = cells.holding(replace(record, faults=[]), "weight", text)
    return cells.figure(cells.bare(trial, "weight"), "weight", q.WEIGHT)
