"""Solid rubber in compression or in shear (Angst+Pfister, APSOvib handbook).

The handbook's law is linear. As built, a compressed pad follows a neo-Hookean curve from the same modulus.
"""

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
# The points of the large-strain curve. Between them it is straight.
_STRAINS = np.array([1, 2, 3.5, 5, 7, 9, 11, 13, 15, 18, 21, 25, 30, 35, 40, 46, 52, 60, 70]) / 100
# Past this stress over modulus, which is 39 % of strain, the frequency would rise again with the load.
_TURNING = 0.7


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


def large_strain_stress(strain: Values) -> Values:
    """Stress over the compression modulus: (λ⁻² - λ) / 3, where λ is the loaded over the free height.

    >>> round(large_strain_stress(0.15), 3)
    0.178
    """
    return ((1 - strain) ** -2 - (1 - strain)) / 3


def large_strain_tangent(stress: Values) -> Values:
    """That curve's slope, which is 1 + 2·stress/λ. One step of Newton's method gives 1/λ within 0.1 %.

    >>> round(float(large_strain_tangent(large_strain_stress(0.15))), 3), round((2 / 0.85**3 + 1) / 3, 3)
    (1.419, 1.419)
    """
    held = np.minimum(stress, _TURNING)
    square = held * held
    return 1 + 2 * stress * (1 + held - held * square / (3 * (1 + held + square)))


class Rubber(Law[RubberGrade]):
    """Pads on a floor lie loose. Wall mounts are bonded."""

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

    @property
    def _stiffens(self) -> bool:
        return self.as_built and not self.in_shear

    def make_curve(self) -> Curve:
        if self._stiffens:
            return self.straining(self._modulus * large_strain_stress(_STRAINS), _STRAINS)
        return self.straining([self._modulus], [1.0])

    def acting_shape(self, shape: Values, squareness: Values) -> Values:
        """Friction grips a squat pad's faces, which makes its modulus 3G(1 + c·S²) if that is the greater.

        c is 4/3 for a long strip, by theory, and 2.5 for a square, by the finite elements of docs/method.md.
        """
        if not self._stiffens:
            return shape
        grip = 4 / 3 + 7 / 6 * squareness * (2 - squareness)
        return np.maximum(shape, np.sqrt(grip * shape**2 + 0.25) - 0.5)

    def stiffening(self, shape: Values) -> Values:
        return 1.0 if self.in_shear else compression_factor(shape, bonded=False)

    @property
    def stress_ceiling(self) -> float:
        return self._limits.max_stress.value

    @cached_property
    def effective_ceiling(self) -> float:
        strain = self._limits.max_strain.value
        if self._stiffens:
            strain = Curve(large_strain_stress(_STRAINS), _STRAINS).stress(strain)
        return float(self._modulus * strain)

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
        if self._stiffens:
            rate = rate * large_strain_tangent(effective / self._modulus)
        return np.sqrt(rate * GRAVITY / effective) / (2 * np.pi)

    def natural_of(self, pads: Stressed) -> Values:
        """A stiffer batch is strained less, and so has stiffened less under its load."""
        return self.natural_frequency(pads.effective)

    @cached_property
    def lowest_frequency(self) -> Values:
        return self.natural_frequency(self.effective_ceiling)

    def lowest_frequency_under(self, effective: Values, lightening: Values) -> Values:
        return self.natural_frequency(np.minimum(effective, self.effective_ceiling) * lightening)

    def lowest_when_stiffer(self, effective: Values, lightening: Values, stiffness: float) -> Values:
        return self.lowest_frequency_under(effective, lightening / stiffness)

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

    @property
    def blow_stiffening(self) -> float:
        return self.grade.dynamic_to_static.value if self.as_built else 1.0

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
