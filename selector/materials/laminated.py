"""Laminated fabric, bonded from sheets of several thicknesses (Fabreeka International, Fabreeka Pads)."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.materials.law import Stressed
from selector.materials.tabled import Tabled
from selector.mechanics.arrays import Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.schema.catalog import LaminatedGrade
from selector.schema.duties import Repeats
from selector.units.constants import PSI

_SHOCK_PSI = np.geomspace(0.01, 1e6, 500)


def shock_strain(psi: Values, constant: float) -> Values:
    """The strain whose work gives the guide's law, stress = (constant × energy per volume)^0.6.

    >>> round(shock_strain(1000, 2693), 4)
    0.0928
    """
    return 2.5 * psi ** (2 / 3) / constant


class Laminated(Tabled[LaminatedGrade]):
    model = LaminatedGrade
    peaks_on_static_curve = True
    figures = {
        "static": ("max_stress", "static_curve"),
        "dynamic": ("natural_frequency", "damping_ratio", "max_stress_amplitude"),
        "modes": ("horizontal_ratio",),
        "shock": ("shock_constant", "shock_stress"),
        "creep": ("creep",),
    }

    @staticmethod
    def stock(grade: LaminatedGrade) -> tuple[tuple[float, ...], int]:
        return grade.stocked, grade.max_sheets.value

    @property
    def tabled_thicknesses(self) -> list[float]:
        return [row.thickness or 0.0 for row in self.grade.natural_frequency.rows]

    def usual_scatter(self, hardness: float) -> float:
        """An estimate: the guide gives no tolerance on stiffness."""
        return 1.1

    def make_curve(self) -> Curve:
        points = self.grade.static_curve
        return self.straining([point.stress for point in points], [point.strain for point in points])

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        yield from super().fatigue_limits(pads, amplitude)
        yield Measure(
            "fatigue.amplitude",
            "stress amplitude",
            amplitude,
            "max",
            self.grade.max_stress_amplitude.value,
            "MPa",
        )

    @cached_property
    def shock_curve(self) -> Curve:
        return self.straining(_SHOCK_PSI * PSI, shock_strain(_SHOCK_PSI, self.grade.shock_constant.value))

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        yield Measure(
            "fatigue.peak_stress",
            "peak stress",
            stress,
            "max",
            getattr(self.grade.shock_stress.value, repeats),
            "MPa",
        )

    def life(self, stress: float, strain: float) -> str | None:
        for repeats, words in (
            ("continuous", "a blow a second"),
            ("frequent", "frequent blows"),
            ("rare", "rare blows"),
        ):
            if stress <= getattr(self.grade.shock_stress.value, repeats):
                return f"stands {words}"
        return None

    def creep(self, deflection: float, duration: float) -> float:
        return float(self.grade.creep.value * self.thickness)

    @property
    def thermal_resistance(self) -> float:
        return float(self.thickness / self.grade.conductivity.value)
