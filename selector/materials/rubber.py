"""Solid rubber in compression or in shear (Angst+Pfister, APSOvib handbook)."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.materials.law import Law, Stressed
from selector.mechanics.arrays import Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.schema.catalog import RubberGrade, RubberLimits
from selector.schema.duties import Repeats
from selector.units.constants import GRAVITY, MPA

_FIRST_READING = 6.0  # seconds after loading


def shear_modulus(hardness: float) -> float:
    """G from Shore A hardness.

    >>> round(shear_modulus(70) / MPA, 2)
    1.87
    """
    return 0.086 * MPA * math.pow(1.045, hardness)


def compression_factor(shape: Values, bonded: bool) -> Values:
    """The compression modulus over G.

    >>> compression_factor(1, bonded=False)
    9
    """
    return (3.3 if bonded else 3) * (1 + shape + shape**2)


class Rubber(Law[RubberGrade]):
    """Pads on a floor lie loose, with free faces. Wall mounts are bonded."""

    model = RubberGrade
    by_hardness = True
    shears = True
    figures = {
        "static": ("hardness", "max_shape_factor", "compression.max_stress", "compression.max_strain"),
        "dynamic": ("dynamic_to_static", "loss_factor", "compression.max_stress_amplitude"),
        "shock": ("compression.shock_stress", "compression.shock_strain"),
        "creep": ("creep_per_decade",),
    }

    @staticmethod
    def stock(grade: RubberGrade) -> tuple[tuple[float, ...], int]:
        return grade.stocked, 1

    @property
    def shaped(self) -> bool:
        return True

    @property
    def squattest(self) -> float:
        return self.grade.max_shape_factor.value

    @property
    def _limits(self) -> RubberLimits:
        return self.grade.shear if self.in_shear else self.grade.compression

    @cached_property
    def _modulus(self) -> float:
        return shear_modulus(self.grade.hardness.value)

    def usual_scatter(self, hardness: float) -> float:
        return shear_modulus(hardness) / shear_modulus(0)

    @property
    def doubt(self) -> float:
        doubt, guessed = self.grade.dynamic_doubt, self.grade.dynamic_to_static.origin == "estimated"
        return 1 + doubt.value if doubt and guessed else 1.0

    def make_curve(self) -> Curve:
        return self.straining([self._modulus], [1.0])

    def stiffening(self, shape: Values) -> Values:
        return 1.0 if self.in_shear else compression_factor(shape, bonded=False)

    @property
    def stress_ceiling(self) -> float:
        return self._limits.max_stress.value

    @property
    def effective_ceiling(self) -> float:
        return self._modulus * self._limits.max_strain.value

    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        yield Measure("stress.static", "static stress", pads.stress, "max", self.stress_ceiling, "MPa")
        yield Measure(
            "deflection.strain",
            "static strain",
            pads.strain,
            "max",
            self._limits.max_strain.value,
            "fraction",
        )
        yield Measure("data_range.shape", "shape factor", pads.shape, "max", self.squattest, "", strict=True)

    def natural_frequency(self, effective: Values) -> Values:
        rate = self.grade.dynamic_to_static.value * self._modulus / self.thickness
        return np.sqrt(rate * GRAVITY / effective) / (2 * np.pi)

    @cached_property
    def lowest_frequency(self) -> Values:
        return self.natural_frequency(self.effective_ceiling)

    def lowest_frequency_under(self, effective: Values, lightening: Values) -> Values:
        return np.maximum(self.lowest_frequency, self.natural_frequency(effective)) / lightening**0.5

    def loss(self, natural: Values, forcing: Values) -> Values:
        return self.grade.loss_factor.value

    def sideways_ratio(self, shape: Values) -> Values:
        return 1 / compression_factor(shape, bonded=self.in_shear)

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        yield Measure(
            "fatigue.amplitude",
            "stress amplitude",
            amplitude,
            "max",
            self._limits.max_stress_amplitude.value,
            "MPa",
        )

    @cached_property
    def moving_curve(self) -> Curve:
        return self.straining([self.grade.dynamic_to_static.value * self._modulus], [1.0])

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        yield Measure(
            "fatigue.peak_stress",
            "peak stress",
            stress,
            "max",
            getattr(self._limits.shock_stress.value, repeats),
            "MPa",
        )
        yield Measure(
            "fatigue.peak_strain", "peak strain", strain, "max", self._limits.shock_strain.value, "fraction"
        )

    def creep(self, deflection: float, duration: float) -> float:
        return (
            self.grade.creep_per_decade.value * deflection * max(0.0, math.log10(duration / _FIRST_READING))
        )
