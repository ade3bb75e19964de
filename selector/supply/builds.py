"""Builds: the heights that a grade's stock sheets can be stacked to, and what a part of one costs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from selector.arrays import Values
from selector.materials import LAWS
from selector.materials.law import AnyLaw
from selector.measure import ROUNDING
from selector.schema.catalog import Grade
from selector.supply.prices import PriceBook, Sheet, cents


@dataclass(frozen=True)
class Stack:
    """Sheets bonded together. A part costs `rate` per square metre of blank, plus `fixed`."""

    sheets: tuple[Sheet, ...]
    shims: int
    rate: float
    fixed: float
    longest: float
    widest: float

    def overhang(self, length: Values, width: Values) -> Values:
        """A blank's size over that of the smallest sheet, turned the better way."""
        return np.maximum(np.maximum(length, width) / self.longest, np.minimum(length, width) / self.widest)

    def beats(self, other: "Stack") -> bool:
        cheaper = self.rate <= other.rate * (1 + 1e-11) and self.fixed <= other.fixed
        fewer = len(self.sheets) <= len(other.sheets)
        return cheaper and fewer and self.longest >= other.longest and self.widest >= other.widest


def stack_of(grade: Grade, sheets: Sequence[Sheet], book: PriceBook) -> Stack:
    shims, charges = LAWS[grade.law].shims(grade, len(sheets))[0], book.charges
    rate = sum(sheet.rate for sheet in sheets) + (len(sheets) - 1) * charges["bond"] + shims * charges["shim"]
    fixed = len(sheets) * charges["cut"] + charges["handling"]
    longest, widest = min(sheet.length for sheet in sheets), min(sheet.width for sheet in sheets)
    return Stack(tuple(sorted(sheets, reverse=True)), shims, rate, fixed, longest, widest)


@dataclass(frozen=True, eq=False)
class Build:
    """One grade at one height. It has several stacks where the cheapest to make depends on the size."""

    name: str
    grade: Grade
    stacks: tuple[Stack, ...]
    stocked: bool = True

    @cached_property
    def thickness(self) -> float:
        return round(sum(sheet.thickness for sheet in self.stacks[0].sheets), 12)

    @cached_property
    def height(self) -> float:
        return round(
            self.thickness + LAWS[self.grade.law].shims(self.grade, len(self.stacks[0].sheets))[1], 12
        )

    @cached_property
    def kind(self) -> tuple[str, int]:
        """Family and height in micrometres. One machine's pads are all of one kind."""
        return self.grade.family, round(self.height * 1e6)

    @cached_property
    def _laws(self) -> tuple[AnyLaw, AnyLaw]:
        kind = LAWS[self.grade.law]
        return kind(self.grade, self.thickness), kind(self.grade, self.thickness, in_shear=True)

    def law(self, in_shear: bool) -> AnyLaw:
        return self._laws[in_shear]

    def overhang(self, length: Values, width: Values) -> Values:
        return np.min([stack.overhang(length, width) for stack in self.stacks], axis=0)

    def _ranks(self, length: Values, width: Values) -> Values:
        """Each stack's price, with those whose sheets are too small put last."""
        blank = length * width
        return [
            s.rate * blank + s.fixed + 1e15 * (s.overhang(length, width) > 1 + ROUNDING) for s in self.stacks
        ]

    def stack_for(self, length: float, width: float) -> Stack:
        return self.stacks[int(np.argmin(self._ranks(length, width))) if len(self.stacks) > 1 else 0]

    def price(self, length: Values, width: Values) -> Values:
        """A part's price in cents."""
        chosen = np.argmin(self._ranks(length, width), axis=0) if len(self.stacks) > 1 else 0
        rate, fixed = np.array([(stack.rate, stack.fixed) for stack in self.stacks]).T
        return cents(rate[chosen] * (length * width) + fixed[chosen])


def builds_of(name: str, grade: Grade, book: PriceBook) -> tuple[Build, ...]:
    """Every height that the grade's stock makes, rising, each with the stacks that no other beats."""
    sheets = sorted(book.sheets.get(name, ()), key=lambda sheet: -sheet.thickness)
    best: dict[int, list[Stack]] = {}
    latest: list[tuple[Sheet, ...]] = [()]
    for _ in range(LAWS[grade.law].stock(grade)[1]):
        grown = {tuple(sorted((*below, sheet), reverse=True)): None for below in latest for sheet in sheets}
        latest = []
        for pile in grown:
            stack = stack_of(grade, pile, book)
            rivals = best.setdefault(round(sum(sheet.thickness for sheet in pile) * 1e6), [])
            if not any(rival.beats(stack) for rival in rivals):
                rivals[:] = [*(rival for rival in rivals if not stack.beats(rival)), stack]
                latest.append(pile)
    return tuple(Build(name, grade, tuple(best[height])) for height in sorted(best))


def off_stock(name: str, grade: Grade, thicknesses: Sequence[float], book: PriceBook) -> Build:
    """A build that stock does not make, so that `check` has figures. It is priced like the nearest sheet."""
    size = grade.sheet.value
    unpriced = Sheet(1.0, max(size.length, size.width), min(size.length, size.width), 0.0)
    like = min(book.sheets.get(name) or [unpriced], key=lambda sheet: abs(sheet.thickness - thicknesses[0]))
    sheets = [Sheet(float(t), like.length, like.width, like.rate * t / like.thickness) for t in thicknesses]
    return Build(name, grade, (stack_of(grade, sheets, book),), stocked=False)
