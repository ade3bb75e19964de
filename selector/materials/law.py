"""What the rules and the mechanics ask of a material.

A pad's shape only scales its stiffness. So each law is written over the *effective stress*, the stress
divided by `stiffening`, which alone sets deflection and natural frequency.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, ClassVar, Generic, NamedTuple, Protocol, TypeAlias, TypeVar

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.mechanics.vibration import transmissibility
from selector.schema.catalog import Grade, PliedGrade
from selector.schema.duties import Repeats
from selector.units.constants import ZERO_CELSIUS

G = TypeVar("G", bound=Grade)
SHEET_HARDNESS = 5.0  # ± Shore A: the usual tolerance of a sheet (AASHTO M251)
MILD = ZERO_CELSIUS + 10  # down to here, a data sheet's stiffness is taken to hold


def shape_factor(loaded_area: Values, free_perimeter: Values, height: Values) -> Values:
    """Stressed area over the area that is free to bulge (Sorbothane, Engineering Design Guide).

    >>> shape_factor(4 * 4, 4 * 4, height=2)
    0.5
    """
    return loaded_area / (free_perimeter * height)


class Stressed(Protocol):
    """What a law reads of pads under load. `isolators.pads.LoadedPads` explains each figure."""

    effective: Values
    shape: Values
    stiffening: Values
    stiffness: Values
    in_scenarios: bool

    @property
    def stress(self) -> Values: ...

    @property
    def strain(self) -> Values: ...

    @property
    def natural(self) -> Values: ...


class Rating(NamedTuple):
    """The loads that a maker allows on one `each`, a part or a module, whose loaded area is `area`.

    The other figures are a mount's or a spring's, and 0 where its maker gives none. Its `curve` has each
    load over the `rate`, and the deflection there.
    """

    each: str
    area: Values
    least: Values
    most: Values
    rate: Values = 0.0
    shear_rate: Values = 0.0
    shear_load: Values = 0.0
    curve: tuple[tuple[float, float], ...] = ()

    def limits(self, pads: Stressed) -> Iterator[Measure]:
        load = pads.stress * self.area
        yield Measure("stress.rated_load", f"load on a {self.each}", load, "max", self.most, "N")
        # A bumper carries nothing at rest.
        if np.count_nonzero(load) and np.count_nonzero(stated := self.least > 0):
            what = f"least load on a {self.each}"
            yield Measure("data_range.least_load", what, load, "min", self.least, "N", applies=stated)


class Law(ABC, Generic[G]):
    """One grade at one thickness, not counting shims. `in_shear` is for a bonded mount on a wall.

    A stock part has a `rating`. The screen gives an array of thicknesses, which broadcasts with the pads.
    A law that is not `as_built` keeps to its guide's own formulas.
    """

    model: ClassVar[type[Grade]]
    isolator: ClassVar[str] = "pad"  # the kind that it makes: a key of `isolators.KINDS`
    shears: ClassVar[bool] = False
    # Whether the maker reads a blow's peak deflection off the static curve.
    peaks_on_static_curve: ClassVar[bool] = False
    by_hardness: ClassVar[bool] = False
    # The grade's figures that each need of a job draws on: static, dynamic, modes, shock and creep.
    figures: ClassVar[Mapping[str, tuple[str, ...]]]

    def __init__(
        self,
        grade: G,
        thickness: Values,
        in_shear: bool = False,
        rating: Rating | None = None,
        as_built: bool = False,
    ) -> None:
        self.grade, self.thickness, self.in_shear, self.rating = grade, thickness, in_shear, rating
        self.as_built = as_built

    @property
    def shaped(self) -> bool:
        """Whether a pad's shape changes its stiffness."""
        return False

    @property
    def squattest(self) -> float:
        """The shape factor that the law holds below."""
        return np.inf

    @property
    def slender_is_safest(self) -> bool:
        """Whether, of pads that are equally stiff, one with a lower shape factor is no nearer any limit."""
        return True

    @property
    def shore_a(self) -> float | None:
        return self.grade.hardness.value if self.grade.hardness else None

    @staticmethod
    @abstractmethod
    def stock(grade: G) -> tuple[tuple[float, ...], int]:
        """The thicknesses of the grade's sheets, and how many may be bonded together."""

    @staticmethod
    def shims(grade: G, sheets: int) -> tuple[int, float]:
        """The number of shims in a stack, and their whole thickness."""
        if isinstance(grade, PliedGrade):
            return sheets - 1, (sheets - 1) * grade.layer_plate.value
        return 0, 0.0

    def hardness_band(self, asked: float | None) -> float | None:
        """The ± Shore A that a batch is held to: the job's, or the usual one unless the grade has its own."""
        if not self.by_hardness or (asked is None and self.grade.stiffness_tolerance):
            return None
        return SHEET_HARDNESS if asked is None else asked

    def scatter(self, hardness: float | None) -> float:
        """How many times stiffer, or softer, a batch may be. `hardness` is the job's own ± Shore A."""
        band, own = self.hardness_band(hardness), self.grade.stiffness_tolerance
        return (1 + own.value if own and band is None else self.usual_scatter(band or 0.0)) * self.doubt

    @abstractmethod
    def usual_scatter(self, hardness: float) -> float:
        """That of a grade with no tolerance. Only a law that goes `by_hardness` heeds `hardness`."""

    @property
    def doubt(self) -> float:
        """How many times off the grade's stiffness may be for being an estimate."""
        return 1.0

    @property
    def coldest_known(self) -> float:
        """The lowest temperature at which the grade's stiffness is known."""
        return min([MILD, *(point.temperature for point in self.grade.cold_stiffening)])

    def cold_factor(self, temperature: float) -> float:
        """How many times stiffer it is then. The curve is straight between its points, and starts from 1."""
        points = sorted((point.temperature, point.factor) for point in self.grade.cold_stiffening)
        if not points or points[-1][0] < MILD:
            points.append((MILD, 1.0))
        temperatures, factors = np.array(points).T
        return float(np.interp(temperature, temperatures, factors, right=1.0))

    @abstractmethod
    def make_curve(self) -> Curve: ...

    def straining(self, stresses: Values, strains: Values) -> Curve:
        return Curve(stresses, np.multiply.outer(strains, self.thickness))

    def for_each_thickness(self, values: Floats) -> Floats:
        """Along a first axis, before those of `thickness`."""
        return values.reshape(-1, *[1] * np.ndim(self.thickness))

    @cached_property
    def curve(self) -> Curve:
        """Static deflection against effective stress."""
        return self.make_curve()

    def acting_shape(self, shape: Values, squareness: Values) -> Values:
        """The shape factor that sets a pad's stiffness: its own, or a higher one that rises with both.

        `squareness` runs from 0 for a long strip to 1 for a square or a disc.
        """
        return shape

    def stiffening(self, shape: Values) -> Values:
        return 1.0

    @property
    @abstractmethod
    def stress_ceiling(self) -> float:
        """A static stress that no pad within `sheet_limits` exceeds."""

    @property
    def effective_ceiling(self) -> float:
        """The same for the effective stress."""
        return self.stress_ceiling / float(self.stiffening(0.0))

    @abstractmethod
    def sheet_limits(self, pads: Stressed) -> Iterator[Measure]:
        """The static limits of a pad that is cut from the sheet."""

    def static_limits(self, pads: Stressed) -> Iterator[Measure]:
        return self.rating.limits(pads) if self.rating else self.sheet_limits(pads)

    @abstractmethod
    def natural_frequency(self, effective: Values) -> Values: ...

    def natural_of(self, pads: Stressed) -> Values:
        """Under a given load, a batch's dynamic stiffness goes with its `stiffness`."""
        return self.natural_frequency(pads.effective * pads.stiffness) * pads.stiffness**0.5

    @property
    @abstractmethod
    def lowest_frequency(self) -> Values:
        """A natural frequency that no pad within `sheet_limits` falls below."""

    @abstractmethod
    def loss(self, natural: Values, forcing: Values) -> Values:
        """The damping force over the spring force."""

    def peak_frequency(self, natural: Values) -> Values:
        """The forcing frequency at which transmissibility is greatest."""
        return natural

    def hardening(self, pads: Stressed, frequency: Values) -> Values:
        """Dynamic stiffness at a frequency, over that at the natural frequency."""
        return 1.0

    def lowest_frequency_under(self, effective: Values, lightening: Values) -> Values:
        """The same at `lightening` times a load that also keeps the pad under an effective stress."""
        return self.lowest_frequency

    def lowest_when_stiffer(self, effective: Values, lightening: Values, stiffness: float) -> Values:
        """The same in a batch that is so many times stiffer."""
        return self.lowest_frequency_under(effective, lightening) * stiffness**0.5

    def least_transmissibility(self, forcing: float, natural: Values) -> Values:
        """A transmissibility that no pad with this natural frequency, or a higher one, falls below."""
        return self._floor_of((forcing / natural) ** 2, self.loss(natural, forcing))

    @staticmethod
    def _floor_of(tuning: Values, loss: Values) -> Values:
        """The least transmissibility at any tuning up to this one."""
        return np.minimum(1.0, transmissibility(tuning, loss))

    @abstractmethod
    def sideways_ratio(self, shape: Values) -> Values:
        """Stiffness across the pad's face over stiffness through its thickness."""

    def dynamic_range(self, pads: Stressed, highest_forcing: float | None) -> Iterator[Measure]:
        """The limits of the data behind `natural_frequency`."""
        return iter(())

    @abstractmethod
    def fatigue_limits(self, pads: Stressed, amplitude: Values) -> Iterator[Measure]:
        """Limits under a steady vibration with this stress amplitude."""

    @property
    def shock_curve(self) -> Curve:
        """The curve that takes up a blow's energy: the static one, unless the maker gives another."""
        return self.curve

    @cached_property
    def moving_curve(self) -> Curve:
        """The same, but never the static one: then it has the stiffness in motion."""
        return self.shock_curve

    def blow_curve(self, as_built: bool) -> Curve:
        """Only the nominal basis lets a static curve take up a blow."""
        return self.moving_curve if as_built else self.shock_curve

    @property
    def blow_stiffening(self) -> float:
        """A blow meets this many times the tangent of its curve."""
        return 1.0

    def shock_range(self, pads: Stressed, stress: Values, repeats: Repeats) -> Iterator[Measure]:
        """Limits on a blow's peak stress that depend on the pad's shape.

        Only its rating vouches for a part that is squatter than the law covers, so it must stay within that.
        """
        if self.rating and np.any(beyond := pads.shape >= self.squattest):
            what, load = f"peak load on a {self.rating.each}", stress * self.rating.area
            yield Measure("data_range.peak_load", what, load, "max", self.rating.most, "N", applies=beyond)

    @abstractmethod
    def shock_limits(self, stress: Values, strain: Values, repeats: Repeats) -> Iterator[Measure]: ...

    def life(self, stress: float, strain: float) -> str | None:
        """What the maker says of the life under blows with this peak."""
        return None

    def creep(self, deflection: float, duration: float) -> float | None:
        """Further deflection over time, where the maker gives a figure."""
        return None

    @property
    def thermal_resistance(self) -> float | None:
        return None


AnyLaw: TypeAlias = Law[Any]
