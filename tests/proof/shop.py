"""A small stock with its own pricing, in exact fractions of a millimetre and a cent."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations_with_replacement
from math import floor

INCH = Fraction("25.4")
PRICED_AREA = 100 * 100  # of a bond or a shim, in mm²


def mm(length):
    return f"{float(length):.6f} mm"


def most_sheets(grade):
    if grade in ("fabcel-25", "fabcel-50", "fabcel-100"):
        return 18
    return 4 if grade.startswith("fab") else 3 if is_rubber(grade) else 1


@dataclass(frozen=True)
class Sheet:
    grade: str
    thickness: Fraction
    length: int
    width: int
    cents: int


@dataclass(frozen=True)
class Bought:
    """A stock part made of `grade`. Of a sheet of modules, the sides, load and price are one module's."""

    number: str
    grade: str
    thickness: Fraction
    length: Fraction
    width: Fraction | None
    hole: Fraction
    modules: int
    max_load: float
    cents: int

    def written(self):
        whole = self.modules or 1
        plan = {"length": self.length * whole, "width": self.width * whole} if self.width else {}
        sizes = (plan or {"diameter": self.length}) | ({"hole": self.hole} if self.hole else {})
        sizes |= {"thickness": self.thickness} | ({"module": self.length} if self.modules else {})
        return {key: mm(size) for key, size in sizes.items()} | {
            "number": self.number,
            "shape": "modules" if self.modules else "rectangle" if self.width else "disc",
            "min_load": f"{self.max_load / 5} N",
            "max_load": f"{self.max_load} N",
            "price": {"value": 1, "origin": "illustrative"},
            "origin": "illustrative",
        }

    def pieces(self):
        """The length, width and cents of each."""
        for across, along in combinations_with_replacement(range(1, (self.modules or 1) + 1), 2):
            yield along * self.length, self.width and across * self.width, along * across * self.cents


def is_rubber(grade):
    return grade.startswith(("natural-rubber", "neoprene"))


def shims_in(stack):
    if is_rubber(stack[0].grade):
        return len(stack) - 1
    return (len(stack) - 1) // 3 if most_sheets(stack[0].grade) == 18 else 0


@dataclass(frozen=True)
class Shop:
    sheets: tuple[Sheet, ...]
    charges: dict[str, int]
    parts: tuple[Bought, ...] = ()

    @property
    def bought(self):
        """The grade that holds the stock parts. By its name, it is of the first sheet's compound."""
        return f"{self.sheets[0].grade.rstrip('0123456789').rstrip('-')}-99"

    def grades(self):
        """The catalog file that lists the parts."""
        parts = [part.written() for part in self.parts]
        return {"grades": {self.bought: {"like": self.sheets[0].grade, "parts": parts}}}

    def builds(self, tallest):
        """For each height and grade, every stack of sheets that makes it."""
        found = defaultdict(lambda: defaultdict(list))
        for grade in dict.fromkeys(sheet.grade for sheet in self.sheets):
            own = [sheet for sheet in self.sheets if sheet.grade == grade]
            for count in range(1, most_sheets(grade) + 1):
                for stack in combinations_with_replacement(own, count):
                    height = sum(sheet.thickness for sheet in stack) + shims_in(stack) * INCH / 8
                    if height <= tallest and not (is_rubber(grade) and len(set(stack)) > 1):
                        found[height][grade].append(stack)
        return found

    def price(self, stacks, length, width):
        """The cents for a blank, made the cheapest way. None if no sheet is large enough."""
        prices = []
        for stack in stacks:
            if all(length <= sheet.length and width <= sheet.width for sheet in stack):
                rate = sum(Fraction(sheet.cents, sheet.length * sheet.width) for sheet in stack)
                joints = (len(stack) - 1) * self.charges["bond"] + shims_in(stack) * self.charges["shim"]
                work = len(stack) * self.charges["cut"] + self.charges["handling"]
                prices.append(length * width * (rate + Fraction(joints, PRICED_AREA)) + work)
        return floor(min(prices) + Fraction(1, 2)) if prices else None

    def price_list(self):
        rows = [(s.grade, mm(s.thickness), mm(s.length), mm(s.width), s.cents) for s in self.sheets]
        for item, cents in self.charges.items():
            side = "100 mm" if item in ("bond", "shim") else ""
            rows.append((item, "", side, side, cents))
        rows += [(part.number, "", "", "", part.cents) for part in self.parts]
        rows += [
            ("plate", f"{thickness} mm", "100 mm", "100 mm", 4 * thickness) for thickness in (4, 8, 16, 32)
        ]
        lines = [",".join([*row[:4], f"{row[4] / 100:.2f}", "USD"]) for row in rows]
        return "\n".join(["item,thickness,length,width,price,currency", *lines]) + "\n"
