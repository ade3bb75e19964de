"""What Fabcel and Fabreeka share: tabled natural frequencies, viscous damping and no shape effect."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import TypeVar

import numpy as np

from selector.materials.law import Law, Stressed
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import interpolated
from selector.mechanics.measure import Measure
from selector.mechanics.vibration import viscous_peak_ratio
from selector.schema.catalog import CellularGrade, LaminatedGrade

T = TypeVar("T", CellularGrade, LaminatedGrade)


class Tabled(Law[T]):
    @property
    @abstractmethod
    def tabled_thicknesses(self) -> list[float]:
        """The thickness that each row of the frequency table is for."""

    @cached_property
    def _logs(self) -> tuple[Floats, Floats]:
        """Stresses and natural frequencies at this thickness, log–log between the table's rows."""
        table, known = self.grade.natural_frequency, np.log(self.tabled_thicknesses)
        place = np.interp(np.log(self.thickness), known, np.arange(len(known)))
        rows = np.log([row.hertz for row in table.rows]).T
        below, above = (rows[:, end(place).astype(int)] for end in (np.floor, np.ceil))
        return np.log(table.stresses), below + (above - below) * (place % 1)

    @cached_property
    def _falls(self) -> bool:
        return bool((np.diff(self._logs[1], axis=0) <= 0).all())

    def natural_frequency(self, effective: Values) -> Values:
        return np.exp(interpolated(np.log(effective), *self._logs))

    def natural_of(self, pads: Stressed) -> Values:
        """A table that turns has extremes between the cases' stresses. The outermost cases stand for them."""
        natural = super().natural_of(pads)
        if self._falls or not pads.in_scenarios:
            return natural
        stresses, hertz = np.exp(self._logs[0]), np.exp(np.moveaxis(self._logs[1], 0, -1))
        stress, root = (pads.effective * pads.stiffness)[..., None], pads.stiffness**0.5
        spanned = (stress.min(axis=0) <= stresses) & (stresses <= stress.max(axis=0))
        highest = np.where(spanned, hertz, 0).max(axis=-1) * root.max()
        lowest = np.where(spanned, hertz, np.inf).min(axis=-1) * root.min()
        top, bottom = natural == natural.max(axis=0), natural == natural.min(axis=0)
        # Where the cases are all alike, the first is left for the lowest.
        top[0] &= ~bottom[0]
        return np.where(
            top, np.maximum(natural, highest), np.where(bottom, np.minimum(natural, lowest), natural)
        )

    @cached_property
    def lowest_frequency(self) -> Values:
        return np.exp(self._logs[1].min(axis=0))

    @property
    def stress_ceiling(self) -> float:
        return self.grade.max_stress.value

    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        yield Measure("stress.static", "static stress", pads.stress, "max", self.stress_ceiling, "MPa")

    def loss(self, natural: Values, forcing: Values) -> Values:
        return 2 * self.grade.damping_ratio.value * forcing / natural

    def peak_frequency(self, natural: Values) -> Values:
        return natural * viscous_peak_ratio(self.grade.damping_ratio.value)

    def sideways_ratio(self, shape: Values) -> Values:
        return self.grade.horizontal_ratio.value

    def dynamic_range(self, pads: Stressed, highest_forcing: float | None) -> Iterator[Measure]:
        lowest, known = self.grade.natural_frequency.stresses[0], self.tabled_thicknesses
        yield Measure(
            "data_range.least_stress", "stress that the data cover", pads.stress, "min", lowest, "MPa"
        )
        yield Measure(
            "data_range.least_thickness", "least thickness in the data", self.thickness, "min", known[0], "mm"
        )
        yield Measure(
            "data_range.most_thickness",
            "greatest thickness in the data",
            self.thickness,
            "max",
            known[-1],
            "mm",
        )

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        peak = pads.stress + amplitude
        yield Measure("fatigue.stress", "static plus dynamic stress", peak, "max", self.stress_ceiling, "MPa")
