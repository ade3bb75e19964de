"""A grade's curves and parts, read from the CSV or XLSX tables that its file names."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from selector.errors import Fault, InputError, misspelt, quoted, refuse, suggest
from selector.reading.headings import Form
from selector.reading.money import currency_in_format, currency_in_heading, read_price, refuse_other_basis
from selector.reading.records import Record, Table
from selector.reading.tables import read_records
from selector.schema.base import Complaints, Place
from selector.units import quantity as q

_LOAD = dict.fromkeys(("load", "force", "stress", "pressure", "specific load", "static load"), "load")
_DEFLECTION = dict.fromkeys(("deflection", "strain", "compression", "static deflection"), "deflection")
_DYNAMIC = dict.fromkeys(("natural frequency", "frequency", "dynamic modulus"), "natural frequency")
_SIZES = ("thickness", "length", "width", "diameter", "hole", "module")
_PART = {key: key for key in ("number", "shape", *_SIZES, "min load", "max load", "price")}
_PART |= {"part number": "number", "part": "number", "outer diameter": "diameter", "unit price": "price"}
_PART |= {
    "minimum load": "min load",
    "maximum load": "max load",
    "inner diameter": "hole",
    "height": "thickness",
}
_RATED = {key: key for key in ("number", "rated load", "rated deflection", "rate", "min load", "price")}
_RATED |= {key: key for key in ("shear rate", "shear load", "height", "length", "width", "diameter")}
for _key, _spellings in {
    "number": "part number, part no, part, model, model no, order no, article, art no",
    "rated load": "load, max load, maximum load, capacity, rated capacity, load rating, compression load",
    "rated deflection": "deflection, defl, rated defl, static deflection, max deflection",
    "rate": "spring rate, spring constant, stiffness, compression rate",
    "min load": "minimum load, least load",
    "height": "free height",
    "price": "unit price, price each",
}.items():
    _RATED |= dict.fromkeys(_spellings.split(", "), _key)
# Words in a heading that show it to be meant for a column that a table can do without.
_SIGNS = {
    "min load": "load",
    "hole": "hole|bore|inner|inside",
    "module": "module",
    "natural frequency": "freq|modulus",
    "rate": r"\brate\b|stiffness|constant",
    "rated deflection": "defl",
    "shear rate": "shear",
    "shear load": "shear",
}
# For each column, the keys that it may give, and the kind of quantity that tells them apart. None is a ratio.
_READINGS: dict[str, dict[str, q.Kind | None]] = {
    "load": {"stress": q.STRESS, "load": q.WEIGHT},
    "deflection": {"deflection": q.LENGTH, "strain": None},
    "natural frequency": {"natural_frequency": q.FREQUENCY, "dynamic_modulus": q.STRESS},
    "min load": {"min_load": q.WEIGHT},
    "max load": {"max_load": q.WEIGHT},
    "rated load": {"rated_load": q.WEIGHT},
    "rated deflection": {"rated_deflection": q.LENGTH},
    "rate": {"rate": q.STIFFNESS},
    "shear rate": {"shear_rate": q.STIFFNESS},
    "shear load": {"shear_load": q.WEIGHT},
    **{key: {key: q.LENGTH} for key in (*_SIZES, "height")},
}


def _form(headings: Mapping[str, str], *required: str) -> Form:
    numbers = tuple(key for key in dict.fromkeys(headings.values()) if key not in ("number", "shape"))
    return Form(headings, required, numbers, lambda cells: sum(cell[:1].isdigit() for cell in cells) > 1)


_FORMS = {
    "static_curve": _form(_LOAD | _DEFLECTION | _DYNAMIC, "load", "deflection"),
    "dynamic_curve": _form(_LOAD | _DYNAMIC, "load", "natural frequency"),
    "parts": _form(_PART, "number", "shape", "thickness", "max load", "price"),
}
_RATED_PARTS = _form(_RATED, "number", "rated load", "price")


@dataclass(frozen=True)
class Tables:
    """What a grade's tables hold, as if it were written in the grade, and the row of each entry."""

    written: dict[str, list[dict[str, Any]]]
    records: dict[str, list[Record]]
    notes: list[Fault]

    def fault(self, place: Place, message: str) -> Fault | None:
        """A complaint about the grade, if it is one about a table's row."""
        if len(place) < 2 or not isinstance(place[1], int) or place[0] not in self.records:
            return None
        record = self.records[str(place[0])][place[1]]
        key = str(place[2]) if len(place) > 2 else None
        column = next((column for column, keys in _READINGS.items() if key in keys), key)
        if column == "rate" and column not in record.table.columns:
            column = "rated deflection"
        return record.table.fault(record.number, column, message)


def tables_in(names: Mapping[str, str | Mapping[str, Any]], folder: Path, rated: bool) -> Tables:
    """A table is named as `curve.csv`, or as `{file: pads.xlsx, sheet: ND, origin: chart}`."""
    tables = Tables({}, {}, [])
    for key, name in names.items():
        form = _RATED_PARTS if rated and key == "parts" else _FORMS[key]
        named = {"file": name} if isinstance(name, str) else name
        if not isinstance(named.get("file"), str) or named.keys() - {"file", "sheet", "origin"}:
            cure = (
                "name a table like curve.csv or {file: pads.xlsx, sheet: ND}, or start each row with a dash"
            )
            raise Complaints([((key,), f"is neither a list nor a table; {cure}")])
        records, notes = read_records(folder / named["file"], form)
        records = _on_one_sheet(records, folder / named["file"], named.get("sheet"))
        tables.notes.extend(
            note for note in notes if "sheet" not in named or quoted(named["sheet"]) in str(note.key)
        )
        for table in {id(record.table): record.table for record in records}.values():
            _refuse_near_misses(table, form)
        origin = {"origin": named["origin"]} if "origin" in named else {}
        tables.written[key] = [_entry(record, form) | origin for record in records]
        tables.records[key] = records
        if faults := [fault for record in records for fault in record.faults]:
            raise InputError(faults)
    return tables


def _on_one_sheet(records: list[Record], path: Path, sheet: object) -> list[Record]:
    sheets = list(dict.fromkeys(record.table.sheet or "" for record in records))
    if sheet is None and len(sheets) > 1:
        cure = f"name one, like {{file: {path.name}, sheet: {sheets[0]}}}"
        raise refuse(f"has such a table on {len(sheets)} sheets; {cure}", file=str(path))
    if sheet is not None and sheet not in sheets:
        cure = suggest(str(sheet), sheets) if any(sheets) else "a CSV file has no sheets, so leave that out"
        raise refuse(f"has no such table on a sheet {quoted(sheet)}; {cure}", file=str(path))
    return [record for record in records if sheet in (None, record.table.sheet)]


def _refuse_near_misses(table: Table, form: Form) -> None:
    """A column that went unread would take a limit or a curve with it."""
    lacking = {spelling: key for spelling, key in form.headings.items() if key not in table.columns}
    for heading in (column.heading for column in table.every if column.key is None):
        words = re.sub(r"[(\[].*", "", heading[:100].lower()).strip()
        meant = [lacking[near] for near in misspelt(words, list(lacking))]
        meant += [key for key, sign in _SIGNS.items() if key in lacking.values() and re.search(sign, words)]
        if meant:
            cure = f"head it '{meant[0]}' if that is what it holds, or else 'note'"
            raise InputError(
                [table.fault(table.header, None, f"the heading {quoted(heading)} is not known; {cure}")]
            )


def _entry(record: Record, form: Form) -> dict[str, Any]:
    entry: dict[str, Any] = {}
    for column in record.table.columns:
        missing = "fill it in, or remove the row" if column in form.required else None
        if found := record.read(column, lambda _, column=column: _cell(record, column), missing):  # type: ignore[misc]
            entry[found[0]] = found[1]
    return entry


def _cell(record: Record, column: str) -> tuple[str, str] | None:
    """The key that a cell gives, which its unit decides, and its value."""
    cell = record.cell(column)
    if column == "price":
        amount, shown = read_price(cell.text, record.mark(column))
        refuse_other_basis(cell.shown)
        unit = record.table.columns[column].unit
        refuse_other_basis(unit)
        if any(
            each and "USD" not in each
            for each in (*shown, currency_in_format(cell.number_format), currency_in_heading(unit))
        ):
            raise ValueError("is not in USD, as a catalog's prices are; put other currencies in a price list")
        return column, q.plain(float(amount))
    if column not in _READINGS:
        words = record.words(column)
        return None if words is None else (column, words)
    mark, unit = record.mark(column), record.read_unit(column)
    # The heading's own word comes last, so that a fault speaks of what the user meant.
    *others, last = sorted(_READINGS[column].items(), key=lambda each: _is_named(record, column, each[0]))
    key, kind = next((each for each in others if _is_unit_of(unit, each[1])), last)
    if kind is None:
        return key, record.measure(column, lambda text: q.read_ratio(text, mark)).text
    found = record.quantity(column, kind)
    return None if found is None else (key, found.text)


def _is_unit_of(unit: str, kind: q.Kind | None) -> bool:
    if kind is None:
        return "%" in unit  # a bare number under "Deflection" lacks its unit, and is no strain
    with suppress(ValueError):
        return bool(q.read_quantity(f"1 {unit}", kind, "."))
    return False


def _is_named(record: Record, column: str, key: str) -> bool:
    return key.split("_")[-1] in record.table.columns[column].heading.lower()
