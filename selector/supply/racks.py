"""Stock parts as columns, so that thousands are sifted and judged at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from selector.materials import law_named
from selector.materials.law import AnyLaw, Rating
from selector.mechanics.arrays import Floats, Ints, Values
from selector.supply.builds import Build, rating_of
from selector.supply.prices import cents


class Rack:
    """One grade's parts. Loads, sides and price are a unit's: a whole part, or one of a sheet's `units`."""

    def __init__(self, builds: Sequence[Build]) -> None:
        self.builds = tuple(builds)
        self._parts = parts = [build.part for build in builds if build.part]
        self.stocked = np.array([build.stocked for build in builds])
        self.price = np.array([build.stacks[0].fixed for build in builds])
        ratings = [rating_of(part) for part in parts]
        self.rating = Rating("part", *np.array([each[1:-1] for each in ratings], dtype=float).T)
        #: A tray holds only parts that lie on one curve.
        self.curves = [each.curve for each in ratings]
        self.height = np.array([part.thickness for part in parts])
        self.hole = np.array([part.hole or 0.0 for part in parts])
        self.round = np.array([part.round for part in parts])
        self.long, self.short = np.array([part.unit for part in parts]).T
        whole = np.array([part.sides for part in parts])
        self.widest, self.units = whole[:, 1], np.rint(whole.prod(axis=1) / (self.long * self.short))

    @cached_property
    def faces(self) -> Floats:
        """Each unit's loaded area, and below them their shape factors."""
        pairs = zip(self.builds, self._parts, strict=True)
        return np.array([build.face(*part.unit, part.round, 0.0) for build, part in pairs]).T

    def pieces(self, rows: Ints) -> tuple[Ints, Floats, Floats]:
        """Every size that these parts come in: its part's row, its longer side and its shorter."""
        whole = rows[self.units[rows] == 1]
        found = [(whole, self.long[whole], self.short[whole])]
        for row in rows[self.units[rows] > 1].tolist():
            (longest, widest), module = self._parts[row].sides, self.long[row]
            long, short = (np.array(np.tril_indices(round(longest / module))) + 1) * module
            within = short < widest + module / 2
            found.append((np.full(within.sum(), row), long[within], short[within]))
        row, long, short = map(np.concatenate, zip(*found, strict=True))
        return row, long, short

    def tray(self, rows: Ints) -> "Tray":
        first = self.builds[rows[0]]
        return Tray(first.name, first.grade, first.stacks, part=first.part, rack=self, rows=rows)


@dataclass(frozen=True, eq=False)
class Tray(Build):
    """Parts of one `kind` and curve that stand in for a build, one for each isolator that is being judged."""

    rack: Rack = field(kw_only=True)
    rows: Ints = field(kw_only=True)

    def units(self, long: Values, short: Values) -> Values:
        return np.rint(long * short / (self.rack.long * self.rack.short)[self.rows])

    def price(self, length: Values, width: Values) -> Values:
        return cents(self.rack.price[self.rows] * self.units(length, width))

    def hole(self, bolt: Values) -> Values:
        return self.rack.hole[self.rows]

    def face(
        self, long: Values, short: Values, disc: Values, bolt: Values, joints: Values = None
    ) -> tuple[Values, Values]:
        area, shape = self.rack.faces[:, self.rows]
        return area * self.units(long, short), np.broadcast_to(shape, np.shape(long))

    def law(self, in_shear: bool, as_built: bool = False) -> AnyLaw:
        rack, rows = self.rack, self.rows
        rating = Rating._make(("part", *(each[rows] for each in rack.rating[1:-1]), rack.curves[rows[0]]))
        thickness = self.thickness if self.is_pad else rack.height[rows]
        return law_named(self.grade.law)(self.grade, thickness, in_shear, rating, as_built)
