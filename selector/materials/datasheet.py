"""Any pad, from its data sheet's curves. Beyond them it still has figures, but fails `data_range`."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.materials.law import Law, Stressed
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.schema.datasheet import DatasheetGrade
from selector.schema.duties import Repeats
from selector.units.constants import GRAVITY

_SHOCK_STEPS = 64


class Datasheet(Law[DatasheetGrade]):
    model = DatasheetGrade
    figures = {
        "static": ("static_curve", "tested", "shape_correction", "max_stress", "max_load", "max_strain"),
        "dynamic": (
            "dynamic_curve",
            "dynamic_modulus",
            "dynamic_to_static",
            "loss_factor",
            "max_dynamic_stress",
        ),
        "modes": ("horizontal_ratio",),
        "shock": (
            "dynamic_curve",
            "dynamic_modulus",
            "dynamic_to_static",
            "max_dynamic_stress",
            "max_peak_stress",
        ),
    }

    @property
    def shaped(self) -> bool:
        return bool(self.grade.shape_correction)

    @property
    def slender_is_safest(self) -> bool:
        """A table of shapes has a least one, below which a pad is out of the data."""
        return not self.shaped

    @staticmethod
    def stock(grade: DatasheetGrade) -> tuple[tuple[float, ...], int]:
        return grade.stocked, 1

    def usual_scatter(self, hardness: float) -> float:
        """An estimate, for a data sheet that prints no tolerance."""
        return 1.2

    @cached_property
    def _static(self) -> Floats:
        """The curve's stresses, and below them its strains."""
        grade = self.grade
        return np.array([(grade.stress_of(point), grade.strain_of(point)) for point in grade.static_curve]).T

    def make_curve(self) -> Curve:
        stresses, strains = self._static[:, self._static[0] > 0]
        return self.straining(stresses, strains)

    @cached_property
    def _shapes(self) -> Floats:
        return np.array([(point.shape_factor, point.stiffness) for point in self.grade.shape_correction]).T

    def stiffening(self, shape: Values) -> Values:
        return np.interp(shape, *self._shapes) if self.shaped else 1.0

    def _lowered(self, limit: Values, pads: Stressed) -> Values:
        """A shape that is softer than the curve's lowers a stress limit. A stiffer one does not raise it."""
        return limit * np.minimum(self.stiffening(pads.shape), 1.0)

    @cached_property
    def stress_ceiling(self) -> float:
        return min(self.grade.static_limit or np.inf, float(self._static[0, -1] * self.stiffening(np.inf)))

    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        if limit := self.grade.static_limit:
            yield Measure(
                "stress.static", "static stress", pads.stress, "max", self._lowered(limit, pads), "MPa"
            )
        if most := self.grade.max_strain:
            yield Measure("deflection.strain", "static strain", pads.strain, "max", most.value, "fraction")

    def static_limits(self, pads: Stressed) -> Iterator[Measure]:
        """A part's rating does not stretch the curves."""
        yield from super().static_limits(pads)
        yield from self._within("static curve", pads, self._static[0])
        if self.shaped:
            least, most = self._shapes[0, [0, -1]]
            yield Measure(
                "data_range.least_shape", "least shape factor in the data", pads.shape, "min", least, ""
            )
            yield Measure(
                "data_range.shape", "greatest shape factor in the data", pads.shape, "max", most, ""
            )

    def _within(self, curve: str, pads: Stressed, stresses: Floats) -> Iterator[Measure]:
        scale = self.stiffening(pads.shape)
        if stresses[0] and np.any(pads.stress):
            yield Measure(
                "data_range.least_stress",
                f"least stress on the {curve}",
                pads.stress,
                "min",
                stresses[0] * scale,
                "MPa",
            )
        yield Measure(
            "data_range.most_stress",
            f"greatest stress on the {curve}",
            pads.stress,
            "max",
            stresses[-1] * scale,
            "MPa",
        )

    @cached_property
    def _dynamic(self) -> Floats:
        """Effective stresses, and below them the dynamic moduli. A factor multiplies the curve's slope."""
        grade, (stresses, strains) = self.grade, self._static
        if points := grade.dynamic_points:
            return np.array([(grade.stress_of(point), grade.modulus_of(point)) for point in points]).T
        if grade.dynamic_to_static:
            return np.array([stresses, grade.dynamic_to_static.value / np.gradient(strains, stresses)])
        return np.array(
            [stresses, np.full(len(stresses), grade.dynamic_modulus and grade.dynamic_modulus.value)]
        )

    def _modulus(self, effective: Values) -> Values:
        if not self.grade.dynamic_points:
            return np.interp(effective, *self._dynamic)
        return np.exp(np.interp(np.log(effective), *np.log(self._dynamic)))

    def natural_frequency(self, effective: Values) -> Values:
        return np.sqrt(self._modulus(effective) * GRAVITY / (effective * self.thickness)) / (2 * np.pi)

    @cached_property
    def lowest_frequency(self) -> Values:
        """Between two points the frequency only rises or only falls, so the least is at a point."""
        stresses = self._dynamic[0]
        return self.natural_frequency(self.for_each_thickness(stresses[stresses > 0])).min(axis=0)

    def loss(self, natural: Values, forcing: Values) -> Values:
        return self.grade.loss_factor.value

    def sideways_ratio(self, shape: Values) -> Values:
        return self.grade.horizontal_ratio.value / self.stiffening(shape)

    def dynamic_range(self, pads: Stressed, highest_forcing: float | None) -> Iterator[Measure]:
        if self.grade.dynamic_points:
            yield from self._within("dynamic curve", pads, self._dynamic[0])

    def _allowed(self, repeats: Repeats) -> Values:
        """The limit for a load that comes so often, or else the next stricter one that is stated."""
        grade = self.grade
        if stated := (grade.max_peak_stress if repeats == "rare" else None) or grade.max_dynamic_stress:
            return stated.value
        if self.rating:
            return self.rating.most / self.rating.area
        strain = grade.max_strain.value if grade.max_strain else np.inf
        return min(self.stress_ceiling, float(np.interp(strain, self._static[1], self._static[0])))

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        limit = self._lowered(self._allowed("continuous"), pads)
        yield Measure(
            "fatigue.stress", "static plus dynamic stress", pads.stress + amplitude, "max", limit, "MPa"
        )

    @cached_property
    def shock_curve(self) -> Curve:
        """The dynamic modulus, integrated."""
        top = min(self._static[0, -1], self._dynamic[0, -1])
        stresses = np.linspace(0, top, _SHOCK_STEPS + 1)
        steps = np.diff(stresses) / self._modulus((stresses[1:] + stresses[:-1]) / 2)
        return self.straining(stresses[1:], np.cumsum(steps))

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        yield Measure("fatigue.peak_stress", "peak stress", stress, "max", self._allowed(repeats), "MPa")

    def shock_range(self, pads: Stressed, stress: Values, repeats: Repeats) -> Iterator[Measure]:
        end = min(self._static[0, -1], self._dynamic[0, -1]) * self.stiffening(pads.shape)
        yield Measure("data_range.peak_stress", "peak stress on the curves", stress, "max", end, "MPa")
        if self.shaped:
            limit = self._lowered(self._allowed(repeats), pads)
            yield Measure(
                "fatigue.shaped_peak_stress", "peak stress for this shape", stress, "max", limit, "MPa"
            )
