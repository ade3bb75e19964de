"""A user's price list, read from CSV or XLSX."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from selector.errors import Fault, InputError, quoted, refuse, suggest
from selector.materials import law_named
from selector.reading.headings import Form
from selector.reading.money import (
    Currencies,
    area_in_heading,
    currency_in_format,
    currency_in_heading,
    read_currency,
    read_price,
    refuse_other_basis,
)
from selector.reading.records import Record
from selector.reading.tables import read_records
from selector.schema.base import plain_name
from selector.schema.catalog import CellularGrade, Grade
from selector.schema.rated import RatedGrade
from selector.supply.grades import names_of
from selector.supply.price_export import COLUMNS, length_words
from selector.supply.prices import BY_AREA, EACH, PLATE, PriceBook, Sheet
from selector.units.constants import MM
from selector.units.quantity import LENGTH

_HEADINGS = {key: key for key in COLUMNS} | {
    "grade": "item",
    "material": "item",
    "product": "item",
    "part": "item",
    "part number": "item",
    "unit price": "price",
    "sheet price": "price",
    "price per sheet": "price",
    "price/sheet": "price",
    "price each": "price",
    "cost": "price",
    "sheet length": "length",
    "sheet width": "width",
    "sheet thickness": "thickness",
}
_HEADINGS |= dict.fromkeys(("item code", "code", "sku", "stock code", "article number"), "item code")
_HEADINGS |= dict.fromkeys(("lead time", "delivery time"), "lead time")
_SIZES = {
    "thickness": (0.1 * MM, 0.3, "5/16 in"),
    "length": (MM, 200.0, "18 in"),
    "width": (MM, 200.0, "18 in"),
}
_CHARGES = (*BY_AREA, *EACH, PLATE)
_MOST_BONDED_THICKNESSES = 32
_MOST_FAULTS = 200  # each costs a search for the nearest name
_LAYER_TOLERANCE = 0.02  # 8 mm is how a metric list writes 5/16 in


@dataclass(frozen=True)
class _Offer:
    record: Record
    item: str
    size: tuple[float, ...]
    price: float

    @property
    def rate(self) -> float:
        return float(f"{self.price / (self.size[-2] * self.size[-1] if self.size else 1):.12g}")


def read_price_list(
    path: Path, grades: Mapping[str, Grade], shipped: PriceBook
) -> tuple[PriceBook, list[Fault]]:
    """The prices, and notes on what was passed over."""
    names = names_of(grades) | {item: item for item in _CHARGES} | {"setup": "set-up"}
    names |= {plain_name(part.number): part.number for grade in grades.values() for part in grade.parts}

    def is_data(cells: list[str]) -> bool:
        return any(plain_name(cell) in names for cell in cells) and any(
            re.match(r"\W?\d", cell) for cell in cells
        )

    form = Form(_HEADINGS, ("item", "price"), ("thickness", "length", "width", "price", "lead time"), is_data)
    records, notes = read_records(path, form)
    offers = list(_offers(records, names, grades))
    currency = _currency([offer.record for offer in offers])
    by_item = _without_repeats(offers)
    for item, listed in by_item.items():
        _check_item(item, listed, grades)
    if faults := [fault for record in records for fault in record.faults]:
        raise InputError(faults)
    if currency is None:
        raise refuse(
            "names no currency; add a currency column, or write Price (USD) as the heading", file=str(path)
        )
    if all(item in _CHARGES for item in by_item):
        raise refuse(
            "stocks no grade; add a row like fabcel-100, 5/16 in, 18 in, 18 in, 96.00", file=str(path)
        )
    return replace(_book(by_item, grades, shipped, currency), file=str(path)), notes


def _offers(records: list[Record], names: Mapping[str, str], grades: Mapping[str, Grade]) -> Iterator[_Offer]:
    faults: list[Fault] = []
    for record in records:
        if not record.faults and (offer := _offer(record, names, grades)):
            yield offer
        faults += record.faults
        if len(faults) > _MOST_FAULTS:
            raise InputError(faults)


def _price(record: Record) -> Fraction:
    cell = record.cell("price")
    amount = read_price(cell.text, record.mark("price"))[0]
    if area_in_heading(cell.shown) != area_in_heading(record.table.columns["price"].unit):
        refuse_other_basis(cell.shown)
    return amount


def _offer(record: Record, names: Mapping[str, str], grades: Mapping[str, Grade]) -> _Offer | None:
    def known(text: str) -> str:
        if plain_name(text) not in names:
            cure = suggest(plain_name(text), dict.fromkeys(names.values()))
            raise ValueError(f"{quoted(text)} is no grade or part in the catalog and no charge; {cure}")
        if isinstance(grade := grades.get(names[plain_name(text)]), RatedGrade):
            cure = f"give each part its own row, like {grade.parts[0].number}"
            raise ValueError(f"{quoted(text)} is priced by part number; {cure}")
        return names[plain_name(text)]

    item = record.read("item", known, "name a grade or a charge, or remove the row")
    if item is None:
        return None
    price = record.read("price", lambda _: _price(record), "write it like 96.00")
    if price == 0 and item not in _CHARGES:
        thing = "sheet" if item in grades else "part"
        record.fault("price", f"is 0; give the {thing}'s price, or remove the row if it is not stocked")
    keys = (
        tuple(_SIZES) if item in grades or item == PLATE else ("length", "width") if item in BY_AREA else ()
    )
    grade, area = grades.get(item), area_in_heading(record.table.columns["price"].unit)
    if area and not keys:
        record.fault(
            "price", f"is headed as a price by area, but {item} is priced each; list it on another sheet"
        )
    # A price by area needs no sheet. A grade's is then as large as the catalog's.
    sheet = (grade.sheet.value.length, grade.sheet.value.width) if grade else (1.0, 1.0)
    sized = not area or record.cell("length").text or record.cell("width").text
    size = [_size(record, key) for key in (keys if sized else keys[:-2])] + [
        *map(float, () if sized else sheet)
    ]
    if record.faults or price is None:
        return None
    if area:
        price *= Fraction(size[-2] * size[-1] / area)
    if isinstance(grade, CellularGrade):
        if abs(size[0] / grade.layer.value - 1) > _LAYER_TOLERANCE:
            record.fault("thickness", f"is not {item}'s layer; write {length_words(grade.layer.value)}")
        size[0] = float(grade.layer.value)
    return _Offer(record, item, (*size[:-2], *sorted(size[-2:], reverse=True)), float(price))


def _size(record: Record, key: str) -> float:
    least, most, example = _SIZES[key]
    size = record.quantity(key, LENGTH, f"write it like {example}")
    if size is not None and not least <= size <= most:
        record.fault(
            key, f"{size.text} is no {key} of a sheet; if a spreadsheet changed it, write it like {example}"
        )
    return float(size or 0)


def _currencies(record: Record) -> Iterator[tuple[str, Currencies]]:
    """Every place where a row shows its currency."""
    if stated := record.read("currency", read_currency):
        yield "currency", stated
    cell = record.cell("price")
    for shown in read_price(cell.text, record.mark("price"))[1]:
        yield "price", shown
    if formatted := record.read("price", lambda _: currency_in_format(cell.number_format)):
        yield "price", formatted
    try:
        if headed := currency_in_heading(record.table.columns["price"].unit):
            yield "price", headed
    except ValueError as error:
        raise InputError([record.table.fault(record.table.header, "price", str(error))]) from None


def _currency(records: list[Record]) -> str | None:
    possible: Currencies | None = None
    first = 0
    for record in records:
        for key, shown in _currencies(record):
            agreed = tuple(code for code in possible or shown if code in shown)
            if possible and not agreed:
                record.fault(key, f"is in {shown[0]}, but row {first} is in {possible[0]}; use one currency")
            elif agreed != possible:
                possible, first = agreed, record.number
    if possible and possible[0] == "SEK" and len(possible) > 1:
        return None  # "kr" alone could be any of three
    return possible[0] if possible else None


def _without_repeats(offers: list[_Offer]) -> dict[str, list[_Offer]]:
    seen: dict[tuple[object, ...], _Offer] = {}
    by_item = defaultdict(list)
    for offer in offers:
        # A grade may come in sheets of several sizes. Anything else has one price.
        size = offer.size[: 0 if offer.item in BY_AREA else 1 if offer.item == PLATE else 3]
        earlier = seen.setdefault((offer.item, *(round(side, 6) for side in size)), offer)
        if earlier is offer:
            by_item[offer.item].append(offer)
        elif abs(earlier.rate - offer.rate) > 1e-9 * offer.rate:
            offer.record.fault(
                "price", f"is a second price for {offer.item} of row {earlier.record.number}; keep one"
            )
    return by_item


def _check_item(item: str, offers: list[_Offer], grades: Mapping[str, Grade]) -> None:
    if item == PLATE:
        for thin, thick in pairwise(sorted(offers, key=lambda offer: offer.size)):
            if thin.rate > thick.rate:
                thin.record.fault(
                    "price", f"is dearer than the thicker plate of row {thick.record.number}; check both"
                )
    elif item in grades and law_named(grades[item].law).stock(grades[item])[1] > 1:
        for offer in offers[_MOST_BONDED_THICKNESSES:][:1]:
            offer.record.fault(
                "item", f"{item} has over {_MOST_BONDED_THICKNESSES} rows; keep the sheets that you use"
            )


def _book(
    by_item: Mapping[str, list[_Offer]], grades: Mapping[str, Grade], shipped: PriceBook, currency: str
) -> PriceBook:
    sheets = {
        name: tuple(
            sorted(Sheet(offer.size[0], offer.size[1], offer.size[2], offer.rate) for offer in by_item[name])
        )
        for name in grades
        if name in by_item
    }
    lacking = frozenset(set(_CHARGES) - by_item.keys())
    same = currency == shipped.currency
    charges = {
        item: by_item[item][0].rate if item in by_item else price * same
        for item, price in shipped.charges.items()
    }
    plates = tuple(sorted((offer.size[0], offer.rate) for offer in by_item.get(PLATE, ())))
    plates = plates or tuple((thickness, rate * same) for thickness, rate in shipped.plates)
    none: frozenset[str] = frozenset()
    kept, unpriced = (lacking, none) if same else (none, lacking)
    parts = {number: by_item[number][0].price for number in shipped.parts if number in by_item}
    listings = {item: dict(map(_listing, offers)) for item, offers in by_item.items()}
    return PriceBook(currency, sheets, charges, plates, kept, unpriced, parts=parts, listings=listings)


def _listing(offer: _Offer) -> tuple[float, tuple[str | None, str | None]]:
    code, lead_time = (offer.record.cell(key).shown[:60] or None for key in ("item code", "lead time"))
    if lead_time and lead_time[-1].isdigit():  # under a heading like Lead time (weeks)
        lead_time = f"{lead_time} {offer.record.table.columns['lead time'].unit}".strip()
    return offer.size[0] if len(offer.size) == 3 else 0.0, (code, lead_time)
