"""Mounts, springs and hangers: one bought part under each support, which may have a levelling bolt."""

from collections.abc import Iterator
from functools import cached_property
from typing import cast

import numpy as np

from selector.isolators.base import Isolators, Loaded
from selector.isolators.pads import LoadedPads
from selector.materials.rated import Rated
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.schema.rated import RatedGrade
from selector.supply.racks import Rack


class LoadedParts(LoadedPads):
    law: Rated
    is_pad = False

    @property
    def hung(self) -> bool:
        return self.law.grade.kind == "hanger"

    def nominal_limits(self) -> Iterator[Measure]:
        yield self.law.within_rating(self)

    def clamped(self, push: Values) -> Iterator[Measure]:
        what = "compression from the overhang"
        yield Measure("load.overhang", what, self.load * push, "max", self.law.rating.most, "N")


class RatedParts(Isolators):
    kind = "rated"

    @property
    def _grade(self) -> RatedGrade:
        return cast(RatedGrade, self.build.grade)

    def under(self, load: Values, stiffness: Values = 1.0, heavier: Values = 1.0, size: Values = 0) -> Loaded:
        area = cast(Rated, self.law).rating.area * self.count
        return LoadedParts(self.law, load, area, 0 * area, self.seating.resting, stiffness, heavier)

    @cached_property
    def travel(self) -> float:
        """A bolt levels only a machine whose weight rests along it."""
        bolt = self._grade.levelling
        return float(bolt.value) if bolt and self.seating.resting and not self.seating.in_shear else 0.0

    def sag(self, loaded: Loaded) -> Values:
        """A hanger's rod is cut to length, so its own height does not count. Nor does an estimated one."""
        counts = self._grade.kind != "hanger" and self._grade.has_heights
        return loaded.deflection - counts * self.law.thickness

    @staticmethod
    def rated_loads(rack: Rack, in_shear: bool) -> tuple[Values, Values]:
        overload = cast(RatedGrade, rack.builds[0].grade).overload.value
        if in_shear:
            return np.zeros(len(rack.builds)), overload * np.maximum(rack.rating.shear_load, 1e-12)
        return rack.rating.least, overload * rack.rating.most
