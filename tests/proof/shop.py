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
    return 4 if grade.startswith("fab") else 1


@dataclass(frozen=True)
class Sheet:
    grade: str
    thickness: Fraction
    length: int
    width: int
    cents: int


def shims_in(stack):
    return (len(stack) - 1) // 3 if most_sheets(stack[0].grade) == 18 else 0


@dataclass(frozen=True)
class Shop:
    sheets: tuple[Sheet, ...]
    charges: dict[str, int]

    def builds(self, tallest):
        """For each height and grade, every stack of sheets that makes it."""
        found = defaultdict(lambda: defaultdict(list))
        for grade in dict.fromkeys(sheet.grade for sheet in self.sheets):
            own = [sheet for sheet in self.sheets if sheet.grade == grade]
            for count in range(1, most_sheets(grade) + 1):
                for stack in combinations_with_replacement(own, count):
                    height = sum(sheet.thickness for sheet in stack) + shims_in(stack) * INCH / 8
                    if height <= tallest:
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
        rows += [
            ("plate", f"{thickness} mm", "100 mm", "100 mm", 4 * thickness) for thickness in (4, 8, 16, 32)
        ]
        lines = [",".join([*row[:4], f"{row[4] / 100:.2f}", "USD"]) for row in rows]
        return "\n".join(["item,thickness,length,width,price,currency", *lines]) + "\n"
