"""Builds: the heights that a grade's stock sheets can be stacked to, and what a part of one costs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import product
from typing import NamedTuple

import numpy as np

from selector.materials import law_named
from selector.materials.law import AnyLaw, Rating, shape_factor
from selector.mechanics.arrays import Values
from selector.mechanics.measure import ROUNDING
from selector.schema.catalog import Grade, Part, PliedGrade, SheetGrade
from selector.schema.rated import RatedGrade, RatedPart
from selector.supply.prices import PriceBook, Sheet, cents


def face(long: Values, short: Values, disc: Values, hole: Values) -> tuple[Values, Values]:
    """One pad's loaded area, and the length of its free edge.

    >>> [round(float(each), 2) for each in face(4, 3, disc=False, hole=1)]
    [11.21, 17.14]
    """
    whole, edge = long * short, 2 * (long + short)
    if np.count_nonzero(disc):
        roundness = np.where(disc, np.pi / 4, 1.0)
        whole, edge = roundness * whole, roundness * edge
    if not np.count_nonzero(hole):
        return whole, edge
    # A hole too large for its pad fails `fit`; a sliver is left so that the pad still has figures.
    return np.maximum(whole - np.pi / 4 * hole**2, 1e-3 * whole), edge + np.pi * hole


def cap_shape_factor(base: Values, height: float) -> Values:
    """(2R - t) / 2R, for a cap of a sphere of radius R (Sorbothane, Engineering Design Guide).

    >>> cap_shape_factor(base=2, height=1)
    0.5
    """
    sphere = (base / 2) ** 2 / height + height
    return (sphere - height) / sphere


def rating_of(part: Part | RatedPart) -> Rating:
    area = float(face(*part.unit, part.round, part.hole or 0.0)[0])
    if isinstance(part, RatedPart):
        rate, shear = part.rated_load / part.deflection, (part.shear_rate or 0.0, part.shear_load or 0.0)
        curve = tuple((load / rate, deflection) for load, deflection in part.points)
        return Rating("part", area, part.min_load or 0.0, part.rated_load, rate, *shear, curve)
    return Rating("module" if part.module else "part", area, float(part.min_load or 0), float(part.max_load))


class Stack(NamedTuple):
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
    shims, charges = law_named(grade.law).shims(grade, len(sheets))[0], book.charges
    _, lengths, widths, rates = zip(*sheets, strict=True)
    rate = sum(rates) + (len(sheets) - 1) * charges["bond"] + shims * charges["shim"]
    fixed = len(sheets) * charges["cut"] + charges["handling"]
    return Stack(tuple(sorted(sheets, reverse=True)), shims, rate, fixed, min(lengths), min(widths))


@dataclass(frozen=True, eq=False)
class Build:
    """One grade at one height. It has several stacks where the cheapest to make depends on the size.

    A stock `part` is a build of its own. A build that is `us_only` is offered to jobs in US units alone.
    """

    name: str
    grade: Grade
    stacks: tuple[Stack, ...]
    stocked: bool = True
    part: Part | None = None
    us_only: bool = False

    @cached_property
    def plies(self) -> int:
        """The layers that steel plates keep apart, so that each bulges by itself."""
        return len(self.stacks[0].sheets) if isinstance(self.grade, PliedGrade) else 1

    @cached_property
    def key(self) -> str:
        """Tells it from the grade's other builds."""
        return f"part {self.part.number}" if self.part else f"{self.kind[1]} in {self.plies}"

    def hole(self, bolt: Values) -> Values:
        """A pad is cut with its foot's hole. A stock part has its own, or none."""
        return float(self.part.hole or 0.0) if self.part else bolt

    def face(
        self, long: Values, short: Values, disc: Values, bolt: Values, joints: Values = None
    ) -> tuple[Values, Values]:
        """One pad's loaded area and shape factor. A cut one has `joints` ends that cannot bulge."""
        area, edge = face(long, short, disc, self.hole(bolt))
        if self.part and self.part.shape == "dome":
            return area, cap_shape_factor(long, self.thickness)
        if self.part and (module := self.part.module):
            return area, np.full(np.shape(area), shape_factor(module**2, 4 * module, self.thickness))
        free = edge if self.part or joints is None else edge - joints * short
        return area, shape_factor(area, free, self.thickness / self.plies)

    @cached_property
    def thickness(self) -> float:
        return round(sum(sheet.thickness for sheet in self.stacks[0].sheets), 12)

    @cached_property
    def height(self) -> float:
        return round(
            self.thickness + law_named(self.grade.law).shims(self.grade, len(self.stacks[0].sheets))[1], 12
        )

    @cached_property
    def kind(self) -> tuple[str, int]:
        """What one machine's isolators all share: family and height in micrometres, or a rated grade."""
        return (self.grade.family, round(self.height * 1e6)) if self.is_pad else (self.name, 0)

    @cached_property
    def is_pad(self) -> bool:
        return not isinstance(self.grade, RatedGrade)

    @cached_property
    def compound(self) -> tuple[str, str]:
        """Grades whose names differ only in a last number are one compound, as is a data sheet's family."""
        by_name = self.grade.law != "datasheet"
        return self.grade.family, re.sub(r"[- ]*\d+[a-z]?$", "", self.name) if by_name else ""

    @cached_property
    def _laws(self) -> dict[tuple[bool, bool], AnyLaw]:
        return {}

    def law(self, in_shear: bool, as_built: bool = False) -> AnyLaw:
        if (key := (in_shear, as_built)) not in self._laws:
            kind, rating = law_named(self.grade.law), rating_of(self.part) if self.part else None
            self._laws.setdefault(key, kind(self.grade, self.thickness, in_shear, rating, as_built))
        return self._laws[key]

    def overhang(self, length: Values, width: Values) -> Values:
        return reduce(np.minimum, (stack.overhang(length, width) for stack in self.stacks))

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
        if self.part:
            return cents(self.stacks[0].fixed * np.rint(length * width / np.prod(self.part.unit)).clip(1))
        if len(self.stacks) == 1:
            return cents(self.stacks[0].rate * (length * width) + self.stacks[0].fixed)
        chosen = np.argmin(self._ranks(length, width), axis=0)
        rate, fixed = np.array([(stack.rate, stack.fixed) for stack in self.stacks]).T
        return cents(rate[chosen] * (length * width) + fixed[chosen])


def builds_of(name: str, grade: Grade, book: PriceBook) -> tuple[Build, ...]:
    """Every height that the grade's stock makes, rising, each with the stacks that no other beats."""
    sheets = sorted(book.sheets.get(name, ()), key=lambda sheet: -sheet.thickness)
    most = grade.max_layers.value if isinstance(grade, PliedGrade) and grade.max_layers else 1
    # By thickness, and by the plies that plates keep apart.
    best: dict[tuple[int, int], list[Stack]] = {}

    def kept(pile: tuple[Sheet, ...], plies: int = 1) -> bool:
        stack = stack_of(grade, pile, book)
        rivals = best.setdefault((round(sum(sheet.thickness for sheet in pile) * 1e6), plies), [])
        for rival in rivals:
            if rival.beats(stack):
                return False
        rivals[:] = [rival for rival in rivals if not stack.beats(rival)] + [stack]
        return True

    latest: list[tuple[Sheet, ...]] = [()]
    for _ in range(law_named(grade.law).stock(grade)[1]):
        grown = {tuple(sorted((*below, sheet), reverse=True)): None for below in latest for sheet in sheets}
        latest = [pile for pile in grown if kept(pile)]
    for sheet, plies in product(sheets, range(2, most + 1)):
        kept((sheet,) * plies, plies)
    inches = _us_only(grade, sheets)
    builds = [
        Build(name, grade, tuple(stacks), us_only=bool(inches and inches & _microns(stacks[0].sheets)))
        for stacks in best.values()
    ]
    return tuple(sorted(builds, key=lambda build: (build.kind, build.plies)))


def _microns(sheets: Sequence[Sheet]) -> set[int]:
    return {round(sheet.thickness * 1e6) for sheet in sheets}


def _us_only(grade: Grade, sheets: Sequence[Sheet]) -> set[int]:
    """The grade's inch thicknesses, unless a price list lacks some of its others."""
    if not isinstance(grade, SheetGrade) or not grade.us_thicknesses:
        return set()
    usual, inches = (
        {round(t * 1e6) for t in each.value} for each in (grade.thicknesses, grade.us_thicknesses)
    )
    return inches - usual if usual and usual <= _microns(sheets) else set()


def part_builds(name: str, grade: Grade, book: PriceBook) -> tuple[Build, ...]:
    """One for each of the grade's stock parts. Those that the price list lacks are not `stocked`."""
    builds = []
    for part in grade.parts:
        sheet, price = Sheet(float(part.thickness), *part.sides, 0.0), book.parts.get(part.number)
        stack = Stack((sheet,), 0, 0.0, price or 0.0, *part.sides)
        builds.append(Build(name, grade, (stack,), price is not None, part))
    return tuple(builds)


def off_stock(name: str, grade: Grade, thicknesses: Sequence[float], book: PriceBook) -> Build:
    """A build that stock does not make, so that `check` has figures. It is priced like the nearest sheet."""
    size = grade.sheet.value
    unpriced = Sheet(1.0, max(size.length, size.width), min(size.length, size.width), 0.0)
    like = min(book.sheets.get(name) or [unpriced], key=lambda sheet: abs(sheet.thickness - thicknesses[0]))
    sheets = [Sheet(float(t), like.length, like.width, like.rate * t / like.thickness) for t in thicknesses]
    return Build(name, grade, (stack_of(grade, sheets, book),), stocked=False)
