"""Cellular sheets bonded in equal layers (Fabreeka International, Fabcel Pads)."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from selector.materials.law import SHEET_HARDNESS, Stressed
from selector.materials.tabled import Tabled
from selector.mechanics.arrays import Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.schema.catalog import CellularGrade
from selector.schema.duties import Repeats
from selector.units.constants import INCH

_STEPS = np.linspace(0, 1, 64)


def dynamic_rate(natural: Values, stress: Values) -> Values:
    """Dynamic stiffness per area: 0.10 · fn² · stress for each inch (Fabcel Pads).

    >>> round(dynamic_rate(7.5, 50) * INCH)
    281
    """
    return 0.10 * natural**2 * stress / INCH


class Cellular(Tabled[CellularGrade]):
    model = CellularGrade
    by_hardness = True
    figures = {
        "static": ("max_stress", "natural_frequency", "static_to_dynamic"),
        "dynamic": ("natural_frequency", "damping_ratio"),
        "modes": ("horizontal_ratio",),
    }

    @staticmethod
    def stock(grade: CellularGrade) -> tuple[tuple[float, ...], int]:
        return (grade.layer.value,), grade.max_layers.value

    @staticmethod
    def shims(grade: CellularGrade, sheets: int) -> tuple[int, float]:
        if grade.shims is None:
            return 0, 0.0
        count = (sheets - 1) // grade.shims.value.every
        return count, count * grade.shims.value.thickness

    @property
    def tabled_thicknesses(self) -> list[float]:
        return [(row.layers or 0) * self.grade.layer.value for row in self.grade.natural_frequency.rows]

    def usual_scatter(self, hardness: float) -> float:
        """An estimate, from the guide's ±5 of hardness."""
        return float(1.2 ** (hardness / SHEET_HARDNESS))

    def make_curve(self) -> Curve:
        """The static rate, integrated. Below the first tabled stress it is held constant."""
        tabled = self.grade.natural_frequency.stresses
        stresses = tabled[0] * (2 * max(tabled[-1], self.stress_ceiling) / tabled[0]) ** _STEPS
        stress = self.for_each_thickness(stresses)
        rate = self.grade.static_to_dynamic.value * dynamic_rate(self.natural_frequency(stress), stress)
        per_log = stress / rate
        steps = (per_log[1:] + per_log[:-1]) / 2 * np.log(stress[1:] / stress[:-1])
        return Curve(stresses, np.cumsum(np.concatenate([per_log[:1], steps]), axis=0))

    def dynamic_range(self, pads: Stressed, highest_forcing: float | None) -> Iterator[Measure]:
        yield from super().dynamic_range(pads, highest_forcing)
        last = self.grade.natural_frequency.stresses[-1]
        if last < self.stress_ceiling:
            yield Measure(
                "data_range.most_stress", "greatest stress in the data", pads.stress, "max", last, "MPa"
            )

    @cached_property
    def moving_curve(self) -> Curve:
        stresses, deflections = self.curve.stresses[1:-1], self.curve.deflections[1:-1]
        return Curve(stresses, deflections * self.grade.static_to_dynamic.value)

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        yield Measure("fatigue.peak_stress", "peak stress", stress, "max", self.stress_ceiling, "MPa")
