"""The interface between an isolator and all that judges it.

`Isolators` are what is bought and put under the supports. `Loaded` is how they behave under a load. The
rules, the settling and the search ask nothing else of a kind. Every figure may be an array, so that one call
judges the four isolators of a layout or a hundred thousand candidates.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import numpy as np

from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.mechanics.vibration import transmissibility
from selector.schema.duties import Repeats
from selector.supply.builds import Build
from selector.supply.racks import Rack
from selector.units.constants import GRAVITY

# A size with the long side cut small and the short side cut large. Its negative is the other way round.
SQUAT = 2


class Loaded(ABC):
    """Isolators under load, with a figure for all those under one support together.

    They carry `scale` times the stress of their `curve`, and bear on an `area`. `thickness` is the height
    that deflects. A bumper is not `resting`: its `load` is only its part of the weight, by which it shares in
    a blow. As built, the arrays have a row for each scenario. `stiffness` is then the factor on the data
    sheet's stiffness, and `heavier` the factor on the machine's weight.
    """

    #: Whether its stress and strain mean something to an engineer.
    is_pad: ClassVar[bool] = True

    @property
    def hung(self) -> bool:
        """Whether it carries from above."""
        return False

    def __init__(
        self,
        load: Values,
        area: Values,
        scale: Values,
        thickness: Values,
        resting: bool = True,
        stiffness: Values = 1.0,
        heavier: Values = 1.0,
    ) -> None:
        self.load, self.area, self.scale, self.thickness = load, area, scale, thickness
        self.stiffness, self.heavier, self._weight = stiffness, heavier, load if resting else 0 * load
        #: The stress on the `curve`.
        self.effective: Values = self._weight / scale
        self.in_scenarios = isinstance(stiffness, np.ndarray) and stiffness.ndim > 0
        #: Which rows have every tolerance at its stated figure.
        self.nominal: Values = True
        #: Figures that several rules ask for.
        self.kept: dict[object, Any] = {}

    # Force against deflection

    #: A blow meets this many times the tangent of its curve.
    blow_stiffening = 1.0

    @property
    @abstractmethod
    def curve(self) -> Curve:
        """Static deflection against force over `scale`."""

    def blow_curve(self, as_built: bool) -> Curve:
        """The curve along which a blow is taken up."""
        return self.curve

    def peak_deflection(self, rise: Values, along: Curve) -> Values:
        """The deflection when a blow, taken up `along` a curve, adds `rise` to the effective stress."""
        peak = self.effective + rise / self.blow_stiffening
        return self.deflection + along.deflection(peak) - along.deflection(self.effective)

    @cached_property
    def stress(self) -> Values:
        return self._weight / self.area

    @cached_property
    def deflection(self) -> Values:
        return self.curve.deflection(self.effective)

    @cached_property
    def strain(self) -> Values:
        return self.deflection / self.thickness

    @property
    def tangent_rate(self) -> Values:
        """The static force for each further metre of deflection."""
        return self.scale / self.curve.compliance(self.effective) + 0 * self.effective

    # Dynamic stiffness and loss

    @abstractmethod
    def natural_frequency(self) -> Values:
        """The natural frequency of the load on these isolators, in the direction that carries it."""

    @property
    @abstractmethod
    def sideways_ratio(self) -> Values:
        """Dynamic stiffness across the isolator over that along its axis."""

    @abstractmethod
    def loss(self, forcing: Values) -> Values:
        """The damping force over the spring force, at a frequency."""

    def hardening(self, frequency: Values) -> Values:
        """Dynamic stiffness at a frequency, over that at the natural frequency."""
        return 1.0

    @cached_property
    def natural(self) -> Values:
        return self.natural_frequency()

    @property
    def peak_frequency(self) -> Values:
        """The forcing frequency at which transmissibility is greatest."""
        return self.natural

    def dynamic_rate(self, frequency: Values) -> Values:
        """Dynamic stiffness in the direction that carries the load."""
        return self.load / GRAVITY * (2 * np.pi * self.natural) ** 2 * self.hardening(frequency)

    def response(self, forcing: Values) -> tuple[Values, Values]:
        """The tuning and the loss that `mechanics.vibration` takes."""
        return (forcing / self.natural) ** 2 / self.hardening(forcing), self.loss(forcing)

    def transmissibility(self, forcing: Values) -> Values:
        return transmissibility(*self.response(forcing))

    # The maker's own limits

    @abstractmethod
    def static_limits(self) -> Iterator[Measure]: ...

    def nominal_limits(self) -> Iterator[Measure]:
        """Those that bind at nominal figures alone."""
        return iter(())

    def clamped(self, push: Values) -> Iterator[Measure]:
        """The limit on a wall mount that is compressed by `push` times its load."""
        return iter(())

    def dynamic_range(self, highest_forcing: float | None) -> Iterator[Measure]:
        """The limits of the data behind the natural frequency."""
        return iter(())

    def fatigue_limits(self, force: Values) -> Iterator[Measure]:
        """The limits under a steady vibration with this amplitude of force."""
        return iter(())

    def blow_limits(self, stress: Values, deflection: Values, repeats: Repeats) -> Iterator[Measure]:
        """The limits at the peak of a blow."""
        return iter(())


class Seating(NamedTuple):
    """How a job's supports hold their isolators.

    `holes` has each support's bolt hole, or 0. `joints` has the ends of a strip's piece that butt against its
    neighbours, if the job has strips. `off_size` gives how far a cut side may be off.
    """

    holes: Floats
    joints: Floats | None
    in_shear: bool
    as_built: bool
    resting: bool
    off_size: Callable[[Values], Values]


@dataclass(eq=False)
class Isolators(ABC):
    """Isolators of one `build`, `count` of them under each of the supports `at`.

    `long` and `short` are the sides of one's footprint. A `disc` has its diameter as both.
    """

    kind: ClassVar[str]

    seating: Seating
    build: Build
    at: Ints
    long: Floats
    short: Floats
    disc: Values
    count: Values

    @abstractmethod
    def under(self, load: Values, stiffness: Values = 1.0, heavier: Values = 1.0, size: Values = 0) -> Loaded:
        """`size` is -1 for sides cut small, 1 for sides cut large, or ±SQUAT. Its rows are scenarios."""

    @property
    def stiffness_by_size(self) -> Floats | None:
        """Stiffness when cut small, true and large, over that when cut true. None if nothing is cut."""
        return None

    @property
    def travel(self) -> float:
        """That of a levelling bolt, which sets each load to its share. 0 if there is none."""
        return 0.0

    def sag(self, loaded: Loaded) -> Values:
        """How far down each lets the machine, before any bolt is set. Only the differences count."""
        return loaded.deflection

    @cached_property
    def law(self) -> AnyLaw:
        """What the catalog says of the grade."""
        return self.build.law(self.seating.in_shear, self.seating.as_built)

    @property
    def price(self) -> Ints:
        """The price of one, in cents."""
        return np.asarray(self.build.price(self.long, self.short))

    @property
    def footprint(self) -> list[Values]:
        return [self.long, self.short, self.disc, self.count]

    @property
    def traits(self) -> list[Values]:
        """Four figures that are equal only for isolators of the build that act alike in every scenario."""
        return self.footprint

    @staticmethod
    def rated_loads(rack: Rack, in_shear: bool) -> tuple[Values, Values]:
        """For each stock part: loads on one unit, outside which `static_limits` is sure to fail.

        The search drops parts by these, so they must hold at the ends of the tolerances on load.
        """
        return np.zeros(len(rack.builds)), np.full(len(rack.builds), np.inf)
