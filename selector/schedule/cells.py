"""One cell of a schedule as a value, in a spelling that has one reading."""

import re
from dataclasses import replace

from selector.errors import quoted
from selector.reading.records import Record
from selector.schedule.choices import IGNORE, line_for
from selector.schedule.keys import Holds
from selector.units import quantity as q
from selector.units.numbers import NUMBER, tidy
from selector.units.several import sides_of

_SIGNS = {
    r"tolerance|load margin": r"±|\+/?-",
    r"^min |isolation": r"≥|>=?|min\.?",
    r"^max |transmissibility": r"≤|<=?|max\.?",
    r"weight|speed": r"[~≈]|approx\.?|ca\.?",
}
_TRAILING = re.compile(
    r"(?i) ?(?:\*+|[(\[](?:see )?notes? [\d, &]+[)\]]|\(?\b(?:approx|each|ea|est|max)\b\.?\)?)$"
)
_PAIR = re.compile(r"(\D*\d.*?) ?(?:[(\[] ?(\d.*?) ?[)\]]|(?<=[^\W\d]|\") ?/ ?(\d.*))")
# Two figures of one thing agree this closely, or are each other's rounding and at least this close.
CLOSE, _ROUNDED = 0.02, 0.2


def holding(record: Record, name: str, text: str) -> Record:
    """The same row, with the same list of faults, but other text in one cell."""
    cell = record.cell(name)
    if cell.text == text:
        return record
    return Record(record.table, record.number, record.cells, record.faults, {name: cell.holding(text)})


def is_filled(record: Record, name: str) -> bool:
    cell = record.cell(name)
    return bool(cell.text or cell.trouble or cell.beside)


def bare(record: Record, name: str) -> Record:
    """Without a footnote mark, brackets around it all, or a sign that only repeats the heading."""
    text = plain = record.cell(name).text
    if not text or text.isdigit():
        return record
    key = record.table.columns[name].key or ""
    for sign in (sign for start, sign in _SIGNS.items() if re.search(start, key)):
        plain = re.sub(rf"(?i)^(?:{sign}) ?(?=[\d.])|(?<=[\d\"a-z%]) (?:{sign})$", "", plain)
    if re.match(r"[\[(]?[\d.]", plain):
        plain = re.sub(r"^\[([^\[\]]*)\]$|^\(([^()]*)\)$", r"\1\2", _TRAILING.sub("", plain))
    return record if plain == text else holding(record, name, plain)


def agree(one: q.Quantity, other: q.Quantity) -> bool:
    """Whether two figures, which may be in different units, are the same after rounding."""
    apart = abs(one - other)

    def last_digit(figure: q.Quantity) -> float:
        digits = figure.text.split()[0]
        return abs(figure) / (abs(float(digits)) or 1) * 10.0 ** -len(digits.partition(".")[2])

    is_converted = one.us != other.us
    slack = max(last_digit(one), last_digit(other)) / 2
    if not is_converted:
        return apart <= (
            1e-9 * abs(one)
            if one.text.split()[1:] == other.text.split()[1:]
            else min(slack, CLOSE * abs(one))
        )
    return apart <= CLOSE * abs(one) or apart <= min(slack, _ROUNDED * abs(one))


def figure(record: Record, name: str, kind: q.Kind) -> q.Quantity | None:
    """A quantity, which the cell may give in two units, like `0.35 in (9 mm)`."""
    text, column = record.cell(name).text, record.table.columns.get(name)
    pair = _PAIR.fullmatch(text) or (
        column and column.other_unit and re.fullmatch(r"(.*\d{2}) ?/ ?(\d{2}.*)()", text)
    )
    if not pair or column is None:
        return _quantity(record, name, kind)
    first, second = _quantity(holding(record, name, pair[1]), name, kind), pair[2] or pair[3]
    if NUMBER.fullmatch(second):
        if not column.other_unit and re.fullmatch(r"\d", second):
            return first  # a footnote mark
        second = f"{second} {column.other_unit}".strip()
    other = _quantity(holding(record, name, second), name, kind) if first is not None else None
    if first is not None and other is not None and not agree(first, other):
        record.fault(name, f"{quoted(text)} gives two figures that disagree; keep the right one")
        return None
    return first if other is not None else None


def _quantity(record: Record, name: str, kind: q.Kind) -> q.Quantity | None:
    found, column = record.quantity(name, kind), record.table.columns.get(name)
    if found is None and column and record.faults and "has no unit; " in record.faults[-1].message:
        line = line_for(
            column.heading, f"{column.key} ({kind.example.split(',')[0].split(' or ')[0].partition(' ')[2]})"
        )
        last = record.faults.pop()
        record.faults.append(
            replace(last, message=f"{last.message}, or give a --columns file a line like {line}")
        )
    return found


def agreed(record: Record, key: str, kind: q.Kind) -> q.Quantity | None:
    """The figure of the first column that has this key. Any others must say the same."""
    found = [(name, figure(bare(record, name), name, kind)) for name in record.table.named(key)]
    figures = [(name, value) for name, value in found if value is not None]
    for name, value in figures[1:]:
        if not agree(figures[0][1], value):
            disagreement(record, name, figures[0][0], value.text, figures[0][1].text)
    return figures[0][1] if figures else None


def disagreement(record: Record, name: str, first: str, mine: str, theirs: str) -> None:
    column, other = (record.table.columns[each] for each in (name, first))
    said = f"gives {mine}, but {quoted(other.heading)} gives {theirs}"
    cure = f"set the wrong one aside in a --columns file, like {line_for(other.heading, IGNORE)}"
    record.fault(name, f"{said}, and either may be the {column.key}; {cure}")


def parts(record: Record, name: str, texts: list[str], holds: Holds) -> list[str]:
    """Each part of a cell as if it stood there alone, or nothing if one is wrong."""
    if not all(texts):
        record.fault(name, f"{quoted(record.cell(name).text)} lacks a value; write them all")
        return []
    values = [single(holding(record, name, text), name, holds) for text in texts]
    return [str(value) for value in values] if all(values) else []


def single(record: Record, name: str, holds: Holds) -> object:
    if isinstance(holds, q.Kind):
        quantity = figure(record, name, holds)
        return None if quantity is None else quantity.text
    if holds == "band":
        is_share = name in ("stiffness tolerance", "load margin") or "%" in record.read_unit(name)
        return single(record, name, "ratio" if is_share else q.LENGTH)
    return record.read(name, lambda text: _plain(record, name, holds, text))


def _plain(record: Record, name: str, holds: Holds, text: str) -> object:
    match holds:
        case "list":
            return [word.strip() for word in re.split(r"(?i)[,;/+&]|\b(?:and|or)\b", text) if word.strip()]
        case "number":
            return q.plain(q.read_number(text, record.mark(name)))
        case "temperature":
            return record.measure(name, q.read_temperature).text
        case "hardness":
            return record.measure(name, str)
        case "target" if text.lower() == "none":
            return text
        case "target" if "db" in record.read_unit(name).lower():
            return record.measure(name, lambda written: q.read_decibels(written, record.mark(name))).text
        case "target" | "ratio":
            return _ratio(record, name)
    return text


def _ratio(record: Record, name: str) -> str:
    text = record.cell(name).text
    ratio = record.measure(name, lambda written: q.read_ratio(written, record.mark(name)))
    # Under "Isolation (%)", 0.9 is far more often a percentage that lost its format than 0.9 %.
    if NUMBER.fullmatch(text) and record.table.columns[name].unit and 0 < ratio < 0.01:
        raise ValueError(f"{quoted(text)} has two readings; write {ratio.text} or {ratio * 1e4:g} %")
    return ratio.text


def lengths(record: Record, name: str, least: int, most: int) -> list[str]:
    """Lengths from one cell, like `60 x 36 in`."""
    text = record.read(name, tidy)
    if text is None:
        return []
    sides = sides_of(text)
    if not least <= len(sides) <= most:
        record.fault(name, f"{quoted(text)} is not two lengths; write it like 24 x 16 in")
        return []
    return parts(record, name, sides, q.LENGTH)
