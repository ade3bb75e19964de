"""Mounts, springs and hangers, which their makers rate part by part.

A part's `stiffening` is its rate over its area. So its effective stress is the deflection that it would have
if it were linear, and all linear parts lie on one curve.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.materials.law import Law, Rating, Stressed
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.mechanics.vibration import frequency_of
from selector.schema.duties import Repeats
from selector.schema.kinds import noun_of
from selector.schema.rated import RatedGrade


class Rated(Law[RatedGrade]):
    model = RatedGrade
    isolator = "rated"
    shears = True
    figures = {
        "static": ("overload", "stiffness_tolerance"),
        "dynamic": ("dynamic_to_static", "loss_factor", "peak_overload"),
        "modes": ("horizontal_ratio",),
        "shock": ("dynamic_to_static", "peak_overload"),
    }
    rating: Rating

    @staticmethod
    def stock(grade: RatedGrade) -> tuple[tuple[float, ...], int]:
        return (), 1

    def usual_scatter(self, hardness: float) -> float:
        assert self.grade.stiffness_tolerance
        return 1 + self.grade.stiffness_tolerance.value

    @property
    def coldest_known(self) -> float:
        """Steel does not stiffen in the cold."""
        is_steel = self.grade.kind != "mount" and not self.grade.cold_stiffening
        return float(self.grade.min_temperature.value) if is_steel else super().coldest_known

    @cached_property
    def _shears(self) -> Values:
        """A part with no figures for shear fails on a wall, but keeps its others so that it has some."""
        return self.in_shear & (self.rating.shear_load > 0)

    @cached_property
    def rate(self) -> Values:
        """The secant at the rated load, in the direction that carries the weight."""
        return np.where(self._shears, self.rating.shear_rate, self.rating.rate)

    @cached_property
    def rated_load(self) -> Values:
        return np.where(self._shears, self.rating.shear_load, self.rating.most)

    def stiffening(self, shape: Values) -> Values:
        return self.rate / self.rating.area

    @cached_property
    def _points(self) -> Floats:
        """Effective stresses, and below them the deflections."""
        return np.array((not self.in_shear and self.rating.curve) or [(1.0, 1.0)]).T

    def make_curve(self) -> Curve:
        return Curve(*self._points)

    @cached_property
    def shock_curve(self) -> Curve:
        return Curve(self._points[0], self._points[1] / self.grade.dynamic_to_static.value)

    def natural_frequency(self, effective: Values) -> Values:
        """From the curve's slope, which is smoothed between its points."""
        stresses, deflections = np.pad(self._points, ((0, 0), (1, 0)))
        slope = (
            1.0 if self.curve.straight else np.interp(effective, stresses, np.gradient(deflections, stresses))
        )
        return frequency_of(effective * slope / self.grade.dynamic_to_static.value)

    def loss(self, natural: Values, forcing: Values) -> Values:
        return self.grade.loss_factor.value

    def sideways_ratio(self, shape: Values) -> Values:
        own = self.rating.shear_rate / self.rating.rate
        return np.where(own > 0, own, self.grade.horizontal_ratio.value)

    # These bound only what is cut from sheet. The search drops parts by their rated loads.
    stress_ceiling, lowest_frequency = np.inf, 0.0

    def _load(self, name: str, what: str, stress: Values, times: float) -> Measure:
        what = what.format(noun_of(self.grade.kind))
        return Measure(f"load.{name}", what, stress * self.rating.area, "max", times * self.rated_load, "N")

    def within_rating(self, parts: Stressed) -> Measure:
        return self._load("rated", "load on a {}, against its rating", parts.stress, 1.0)

    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        yield self._load("overload", "greatest load on a {}", pads.stress, self.grade.overload.value)
        load, least = pads.stress * self.rating.area, self.rating.least
        if np.count_nonzero(load) and np.count_nonzero(least) and not self.in_shear:
            what = f"least load on a {noun_of(self.grade.kind)}"
            yield Measure("load.least", what, load, "min", least, "N", applies=least > 0)

    static_limits = sheet_limits

    @property
    def _peak(self) -> float:
        return max(self.grade.peak_overload.value, self.grade.overload.value)

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        yield self._load("dynamic", "static plus dynamic load on a {}", pads.stress + amplitude, self._peak)

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        yield self._load("peak", "peak load on a {}", stress, self._peak)
