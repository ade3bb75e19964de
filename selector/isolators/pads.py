"""Pads, cut from sheet or sold as stock parts. Their material's law and their shape set how they behave."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.isolators.base import SQUAT, Isolators, Loaded
from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.schema.duties import Repeats
from selector.supply.racks import Rack


class LoadedPads(Loaded):
    """`shape` is each pad's shape factor, and `stiffening` what shape and scenario do to its stiffness.

    With no `squareness` they are strips, which are the softest pads of their shape factor.
    """

    def __init__(
        self,
        law: AnyLaw,
        load: Values,
        area: Values,
        shape: Values,
        resting: bool = True,
        stiffness: Values = 1.0,
        heavier: Values = 1.0,
        squareness: Values = None,
    ) -> None:
        self.law, self.shape, self.blow_stiffening = law, shape, law.blow_stiffening
        self._acting = shape if squareness is None else law.acting_shape(shape, squareness)
        self.stiffening = law.stiffening(self._acting) * stiffness
        super().__init__(load, area, area * self.stiffening, law.thickness, resting, stiffness, heavier)

    @property
    def curve(self) -> Curve:
        return self.law.curve

    def blow_curve(self, as_built: bool) -> Curve:
        return self.law.blow_curve(as_built)

    def peak_deflection(self, rise: Values, along: Curve) -> Values:
        if self.law.peaks_on_static_curve:
            return self.curve.deflection(self.effective + rise)
        return super().peak_deflection(rise, along)

    def natural_frequency(self) -> Values:
        return self.law.natural_of(self)

    @property
    def sideways_ratio(self) -> Values:
        return self.law.sideways_ratio(self._acting)

    def loss(self, forcing: Values) -> Values:
        return self.law.loss(self.natural, forcing)

    def hardening(self, frequency: Values) -> Values:
        return self.law.hardening(self, frequency)

    @property
    def peak_frequency(self) -> Values:
        return self.law.peak_frequency(self.natural)

    def static_limits(self) -> Iterator[Measure]:
        return self.law.static_limits(self)

    def clamped(self, push: Values) -> Iterator[Measure]:
        what, most = "compression from the overhang", self.law.grade.compression.max_stress.value
        yield Measure("stress.overhang", what, self.stress * push, "max", float(most), "MPa")

    def dynamic_range(self, highest_forcing: float | None) -> Iterator[Measure]:
        return self.law.dynamic_range(self, highest_forcing)

    def fatigue_limits(self, force: Values) -> Iterator[Measure]:
        return self.law.fatigue_limits(self, force / self.area)

    def blow_limits(self, stress: Values, deflection: Values, repeats: Repeats) -> Iterator[Measure]:
        yield from self.law.shock_limits(stress, deflection / self.thickness, repeats)
        yield from self.law.shock_range(self, stress, repeats)


class Pads(Isolators):
    kind = "pad"

    def _face(self, long: Values, short: Values) -> tuple[Values, Values]:
        """The loaded area under each support, and each pad's shape factor."""
        holes, joints = self.seating.holes, self.seating.joints
        area, shape = self.build.face(
            long, short, self.disc, holes[self.at], None if joints is None else joints[self.at]
        )
        return area * self.count, shape

    @cached_property
    def _faces(self) -> tuple[Values, Values]:
        """The same when cut small, true and large, along a first axis."""
        sides = np.array([self.long, self.short])
        off = self.seating.off_size(sides)
        return self._face(*np.array([sides - off, sides, sides + off]).swapaxes(0, 1))

    @cached_property
    def _squareness(self) -> Values:
        """Width over length, as drawn. A hole takes from the width, and a strip's pieces act as one."""
        if self.build.part and self.build.part.module:
            return 1.0
        hole, joints = self.build.hole(self.seating.holes[self.at]), self.seating.joints
        ratio = np.maximum(np.minimum(self.long, self.short) - hole, 0) / np.maximum(self.long, self.short)
        return ratio if joints is None or self.build.part else ratio * (joints[self.at] == 0)

    @cached_property
    def _acting_shapes(self) -> Values:
        return self.law.acting_shape(self._faces[1], self._squareness)

    def under(self, load: Values, stiffness: Values = 1.0, heavier: Values = 1.0, size: Values = 0) -> Loaded:
        if self.build.part or not np.ndim(size):  # a stock part is true to size
            area, shape = self._face(self.long, self.short)
        elif size.size == len(size) and np.abs(size).max() < SQUAT:
            area, shape = (each.take(size.ravel() + 1, axis=0) for each in self._faces)
        else:
            way, off = np.sign(size), self.seating.off_size
            long = self.long + np.where(np.abs(size) == SQUAT, -way, way) * off(self.long)
            area, shape = self._face(long, self.short + way * off(self.short))
        return LoadedPads(
            self.law, load, area, shape, self.seating.resting, stiffness, heavier, self._squareness
        )

    @cached_property
    def stiffness_by_size(self) -> Floats | None:
        if self.build.part:
            return None
        scales = self._faces[0] * self.law.stiffening(self._acting_shapes)
        return np.asarray(scales / scales[1])

    @property
    def traits(self) -> list[Values]:
        """Of two pads with one area, the longer is cut to a closer part of it."""
        if self.build.part:
            return self.footprint
        area, shape = self._faces
        return [*np.log(area), np.hypot(shape[1], self._acting_shapes[1]) * self.law.shaped]

    @staticmethod
    def rated_loads(rack: Rack, in_shear: bool) -> tuple[Values, Values]:
        return rack.rating.least, rack.rating.most
