"""The cutting plan: which stock sheets an order takes, how each is cut, and what is left."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from selector.quote.guillotine import Blank, Pattern, fits, lay_out
from selector.quote.parts import Part, blank_mm, parts_of
from selector.schema.result import Result
from selector.supply.catalog import Catalog, book_in
from selector.supply.prices import Sheet
from selector.units.constants import MM


@dataclass(frozen=True)
class StockPlan:
    """All that is cut from one kind of sheet. `blanks[i]` are the layers of `parts[i]`."""

    sheet: Sheet
    parts: tuple[Part, ...]
    blanks: tuple[Blank, ...]
    patterns: tuple[Pattern, ...]

    @property
    def title(self) -> str:
        return self.parts[0].pad.title

    @property
    def sheets(self) -> int:
        return sum(pattern.sheets for pattern in self.patterns)

    @property
    def area(self) -> float:
        return self.sheets * self.sheet.length * self.sheet.width

    @property
    def offcut(self) -> float:
        return max(0.0, self.area - sum(blank.length * blank.width * blank.count for blank in self.blanks))


def _sheet_for(stock: tuple[Sheet, ...], thickness: float, length: float, width: float) -> Sheet:
    """The sheet that the part was priced from: the cheapest by area of those that it fits."""
    nearest = min(abs(sheet.thickness - thickness) for sheet in stock)
    suited = [sheet for sheet in stock if abs(sheet.thickness - thickness) <= nearest + 1e-9]
    return min(suited, key=lambda sheet: (not fits(length, width, sheet.length, sheet.width), sheet.rate))


def cutting_plan(result: Result, catalog: Catalog) -> tuple[StockPlan, ...]:
    """Each layer of each pad is one blank, and a disc's blank is the square around it."""
    orders: dict[tuple[str, Sheet], list[tuple[Part, Blank]]] = defaultdict(list)
    for part in parts_of(result):
        length, width = (side * MM for side in blank_mm(part.pad))
        for thickness, layers in Counter(part.pad.sheets_mm).items():
            sheet = _sheet_for(book_in(catalog).sheets[part.pad.grade], thickness * MM, length, width)
            orders[part.pad.grade, sheet].append((part, Blank(length, width, layers * part.quantity)))
    plans = []
    for (_, sheet), order in orders.items():
        parts, blanks = zip(*order, strict=True)
        plans.append(StockPlan(sheet, parts, blanks, lay_out(blanks, sheet.length, sheet.width)))
    return tuple(plans)
