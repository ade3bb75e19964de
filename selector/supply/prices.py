"""The price book: what is stocked and what each thing costs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from selector.materials import law_named
from selector.mechanics.arrays import Values
from selector.schema.catalog import Grade, Part, PriceFile
from selector.units.constants import INCH

BY_AREA = ("bond", "shim")
EACH = ("cut", "handling", "set-up", "washer", "bushing")
PLATE = "plate"


def cents(amount: Values) -> Values:
    """Whole cents, with halves rounded up even where floating point falls just short of the half.

    >>> int(cents(1.005)), int(cents(26.3))
    (101, 2630)
    """
    return np.floor(amount * 100 + (0.5 + 1e-7)).astype(np.int64)


class Sheet(NamedTuple):
    """One stock sheet, with its longer side first. `rate` is its price per square metre."""

    thickness: float
    length: float
    width: float
    rate: float


@dataclass(frozen=True)
class PriceBook:
    """`charges` are per square metre for BY_AREA, and each for EACH. `plates` are (thickness, rate).

    `shipped` names the items that keep their illustrative price. `unpriced` are those that a list in
    another currency lacks: they count as free in the search, and an answer that uses one is refused.
    `parts` has the price of each stock part that is offered, by its number. `listings` has the seller's item
    code and lead time, by the item and the thickness of its row.
    """

    currency: str
    sheets: Mapping[str, tuple[Sheet, ...]]
    charges: Mapping[str, float]
    plates: tuple[tuple[float, float], ...]
    shipped: frozenset[str] = frozenset()
    unpriced: frozenset[str] = frozenset()
    file: str | None = None
    parts: Mapping[str, float] = field(default_factory=dict)
    listings: Mapping[str, Mapping[float, tuple[str | None, str | None]]] = field(default_factory=dict)

    def listing(self, item: str, thickness: float) -> tuple[str | None, str | None]:
        """Those of the item's row that is nearest in thickness."""
        rows = self.listings.get(item)
        return rows[min(rows, key=lambda each: abs(each - thickness))] if rows else (None, None)

    def each(self, item: str) -> int:
        return int(cents(np.float64(self.charges[item])))


def shipped_book(prices: PriceFile, grades: Mapping[str, Grade]) -> PriceBook:
    sheets = {}
    for name, grade in grades.items():
        width, length = sorted(map(float, (grade.sheet.value.length, grade.sheet.value.width)))
        thicknesses = sorted(set(map(float, law_named(grade.law).stock(grade)[0])))
        sheets[name] = tuple(Sheet(t, length, width, grade.price.value * t / INCH**3) for t in thicknesses)
    charges = {item: getattr(prices, item) / INCH**2 for item in BY_AREA}
    charges |= {item: getattr(prices, item.replace("-", "_")) for item in EACH}
    plates = tuple(
        (float(thickness), prices.plate * thickness / INCH**3) for thickness in prices.plate_thicknesses
    )
    parts = {part.number: part for grade in grades.values() for part in grade.parts}
    priced: dict[str, Grade | Part] = {**grades, **parts}
    illustrative = [name for name, each in priced.items() if each.price.origin == "illustrative"]
    shipped = frozenset([*illustrative, *charges, PLATE])
    each = {number: part.price.value for number, part in parts.items()}
    return PriceBook(prices.currency, sheets, charges, plates, shipped, parts=each)
