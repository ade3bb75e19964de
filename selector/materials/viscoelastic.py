"""A polymer whose modulus depends on strain and frequency (Sorbothane, Engineering Design Guide)."""

from collections.abc import Callable, Iterator
from functools import cached_property
from weakref import finalize

import numpy as np

from selector.materials.law import Law, Stressed
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import ROUNDING, Measure
from selector.schema.catalog import ModulusPoint, ViscoelasticGrade
from selector.schema.duties import Repeats
from selector.units.constants import GRAVITY

_SECANT_STRAIN = 0.2


def _power_law(points: list[ModulusPoint], log_frequencies: Floats) -> Floats:
    """Moduli between one strain's points, with the first and last slopes carried on."""
    x, y = np.log([[point.frequency, point.modulus] for point in points]).T
    inside = np.interp(log_frequencies, x, y)
    if len(points) == 1:
        return np.exp(inside)
    slopes = np.diff(y) / np.diff(x)
    below, above = np.minimum(log_frequencies - x[0], 0), np.maximum(log_frequencies - x[-1], 0)
    return np.exp(inside + slopes[0] * below + slopes[-1] * above)


class _Figures:
    """A grade's static `strain`, and its moduli in `rows` by frequency and columns by strain.

    Beyond the table's ends the moduli are held.
    """

    def __init__(self, grade: ViscoelasticGrade) -> None:
        self.static = np.array([(point.stress, point.strain) for point in grade.static_curve]).T
        self.strain = Curve(*self.static)
        points, span = grade.dynamic_modulus, grade.frequency_range.value
        inner = {point.frequency for point in points if span.held_below < point.frequency < span.up_to}
        # The step past the last frequency, and past the last strain, gives every point a next one.
        self.logs = np.log([*sorted(inner | {span.held_below, span.up_to}), 2 * span.up_to])
        self._strains = sorted({point.strain for point in points})
        columns = [
            _power_law([point for point in points if point.strain == strain], self.logs[:-1])
            for strain in self._strains
        ]
        self.rows = np.pad(np.array(columns).T, (0, 1), mode="edge")
        self._steps = np.diff(self.rows.ravel())
        self.softest = np.log(self.rows.min(axis=1))
        self.losses = (
            np.log([point.frequency for point in grade.loss_factor]),
            np.array([point.tan_delta for point in grade.loss_factor]),
        )

    def at_strain(self, strain: Values) -> Callable[[Values], Values]:
        """The logarithm of the modulus, by row."""
        place = np.interp(strain, self._strains, np.arange(len(self._strains)))
        column, width = np.fmax(place, 0).astype(np.intp), self.rows.shape[1]
        part, values, steps = place - column, self.rows.ravel(), self._steps

        def log_modulus(row: Values) -> Values:
            cell = row * width + column
            return np.log(values[cell] + part * steps[cell])

        return log_modulus


# By the grade's identity, while it lives: each of its sheets and parts has a law of its own.
_FIGURES: dict[int, _Figures] = {}


def _figures_of(grade: ViscoelasticGrade) -> _Figures:
    if id(grade) not in _FIGURES:
        _FIGURES[id(grade)] = _Figures(grade)
        finalize(grade, _FIGURES.pop, id(grade), None)
    return _FIGURES[id(grade)]


class Viscoelastic(Law[ViscoelasticGrade]):
    model = ViscoelasticGrade
    figures = {
        "static": ("static_curve", "max_strain", "squat", "max_shape_factor"),
        "dynamic": ("dynamic_modulus", "loss_factor", "frequency_range", "peak_strain"),
        "shock": ("peak_strain",),
    }

    @staticmethod
    def stock(grade: ViscoelasticGrade) -> tuple[tuple[float, ...], int]:
        return grade.stocked, 1

    @property
    def shaped(self) -> bool:
        return True

    @property
    def squattest(self) -> float:
        return self.grade.max_shape_factor.value

    @property
    def slender_is_safest(self) -> bool:
        return self.grade.squat.value.max_strain <= self.grade.max_strain.value

    @property
    def shore_a(self) -> None:
        """Its hardness is on the Shore 00 scale."""
        return None

    def usual_scatter(self, hardness: float) -> float:
        """The maker's ±15 %."""
        return 1.15

    def natural_of(self, pads: Stressed) -> Values:
        """A stiffer batch has a higher modulus at each strain and frequency, as a squatter pad has."""
        return self.natural_frequency(pads.effective)

    def make_curve(self) -> Curve:
        return self.straining(*self._figures.static)

    def stiffening(self, shape: Values) -> Values:
        return 1 + 2 * shape**2

    @cached_property
    def effective_ceiling(self) -> float:
        strain = max(self.grade.max_strain.value, self.grade.squat.value.max_strain)
        return float(self._figures.strain.stress(strain))

    @cached_property
    def stress_ceiling(self) -> float:
        return float(self.effective_ceiling * self.stiffening(self.grade.max_shape_factor.value))

    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        grade, squat = self.grade, self.grade.squat.value
        limit = np.where(pads.shape > squat.above + ROUNDING, squat.max_strain, grade.max_strain.value)
        yield Measure("deflection.strain", "static strain", pads.strain, "max", limit, "fraction")
        yield Measure("data_range.shape", "shape factor", pads.shape, "max", self.squattest, "", strict=True)

    @cached_property
    def _figures(self) -> _Figures:
        return _figures_of(self.grade)

    def _log_modulus(self, effective: Values) -> Callable[[Values], Values]:
        return self._figures.at_strain(self._figures.strain.deflection(effective))

    def natural_frequency(self, effective: Values) -> Values:
        """The frequency whose own modulus gives that frequency: exact, as the modulus is a power law."""
        logs, log_modulus = self._figures.logs, self._log_modulus(effective)
        scale = np.log(GRAVITY / (4 * np.pi**2 * effective * self.thickness))

        def excess(row: Values) -> Values:
            return log_modulus(row) + scale - 2 * logs[row]

        # The softest strain's root is never too high, and seldom more than a row too low.
        last = len(logs) - 2
        row = np.searchsorted((2 * logs - self._figures.softest)[1:-1], scale)
        after = excess(row + 1)
        while np.count_nonzero(short := (after > 0) & (row < last)):
            row = row + short
            after = excess(row + 1)
        before = excess(row)
        inside = (logs[row + 1] - logs[row]) * before / (before - after)
        return np.exp(logs[row] + np.where(before < 0, before / 2, inside))

    @cached_property
    def lowest_frequency(self) -> Values:
        """That of the softest modulus at each frequency, under the greatest stress."""
        logs, softest = self._figures.logs, self._figures.softest
        scale = np.log(GRAVITY / (4 * np.pi**2 * self.effective_ceiling * self.thickness))
        return np.exp((np.interp(scale, 2 * logs - softest, softest) + scale) / 2)

    def lowest_frequency_under(self, effective: Values, lightening: Values) -> Values:
        """A higher frequency meets a higher modulus, so the frequency rises by at least the root."""
        return self.lowest_frequency / (np.minimum(effective / self.effective_ceiling, 1) * lightening) ** 0.5

    def least_transmissibility(self, forcing: float, natural: Values) -> Values:
        """The modulus varies, so this goes by the softest, under the load that `natural` stands for."""
        softest = np.exp(np.interp(np.log(forcing), self._figures.logs, self._figures.softest))
        mass = self.effective_ceiling * self.thickness / GRAVITY * (self.lowest_frequency / natural) ** 2
        return self._floor_of((2 * np.pi * forcing) ** 2 * mass / softest, self.loss(0, forcing))

    def hardening(self, pads: Stressed, frequency: Values) -> Values:
        logs, log_modulus = self._figures.logs, self._log_modulus(pads.effective)
        place = np.interp(np.log(frequency), logs[:-1], np.arange(len(logs) - 1))
        row = np.fmax(place, 0).astype(np.intp)
        below = log_modulus(row)
        modulus = np.exp(below + (log_modulus(row + 1) - below) * (place - row))
        return modulus * GRAVITY / ((2 * np.pi * pads.natural) ** 2 * pads.effective * self.thickness)

    def loss(self, natural: Values, forcing: Values) -> Values:
        points = self.grade.loss_factor
        return points[0].tan_delta if len(points) == 1 else np.interp(np.log(forcing), *self._figures.losses)

    def sideways_ratio(self, shape: Values) -> Values:
        return 1 / (3 * self.stiffening(shape))

    def dynamic_range(self, pads: Stressed, highest_forcing: float | None) -> Iterator[Measure]:
        highest = np.maximum(pads.natural, highest_forcing or 0)
        limit = self.grade.frequency_range.value.up_to
        yield Measure("data_range.frequency", "frequency that the data cover", highest, "max", limit, "Hz")

    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        strain = self._figures.strain.deflection(pads.effective + amplitude / pads.stiffening)
        limit = self.grade.peak_strain.value.continuous
        yield Measure(
            "fatigue.strain", "static plus dynamic strain", strain, "max", limit, "fraction", strict=True
        )

    @cached_property
    def shock_curve(self) -> Curve:
        return self.straining([self._figures.strain.stress(_SECANT_STRAIN)], [_SECANT_STRAIN])

    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]:
        limit = getattr(self.grade.peak_strain.value, repeats)
        yield Measure(
            "fatigue.peak_strain", "peak strain", strain, "max", limit, "fraction", strict=repeats != "rare"
        )

    def life(self, stress: float, strain: float) -> str | None:
        if strain < self.grade.peak_strain.value.continuous:
            return "over a million cycles"
        return "over a thousand cycles" if strain <= self.grade.peak_strain.value.rare else None
