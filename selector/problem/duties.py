"""A job's vibrations and shocks, as the forces, targets and energies that a pad meets."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from selector.mechanics import sensitivity
from selector.mechanics.arrays import Values
from selector.mechanics.floor import Slab
from selector.mechanics.shock import passed_on
from selector.schema.duties import Shock, Vibration
from selector.schema.floor import Floor
from selector.units.constants import GRAVITY, MM
from selector.units.display import figure, hertz

ASSUMED_FORCE = 0.1  # of the weight
FLOOR_DAMPING = 0.03  # of critical: our choice, for a concrete floor


@dataclass(frozen=True)
class Tone:
    """One vibration, on a machine of this weight. `assumed` is the isolation sought if it `is_open`."""

    given: Vibration
    weight: float
    assumed: float | None = None

    @property
    def is_open(self) -> bool:
        """Whether the job says nothing of what the pads must do at this speed."""
        return not (self.given.has_limit or self.given._given("isolation", "transmissibility"))

    @property
    def low(self) -> float:
        return self.given.frequency

    @property
    def high(self) -> float:
        return self.given.up_to or self.low

    @cached_property
    def label(self) -> str:
        return hertz(self.low) if self.low == self.high else f"{figure(self.low)} to {hertz(self.high)}"

    @cached_property
    def speeds(self) -> tuple[float, ...]:
        """Where a range is judged, besides each pad's own peak. Between these the response is smooth."""
        if self.low == self.high:
            return (self.low,)
        inner = np.geomspace(self.low, self.high, 5)[1:-1].tolist()
        changes = self.given.sensitivity_class and self.low < sensitivity.CHANGEOVER < self.high
        return (self.low, *inner, self.high, *([sensitivity.CHANGEOVER] if changes else []))

    @cached_property
    def from_floor(self) -> bool:
        return self.given.from_floor

    @cached_property
    def force_is_stated(self) -> bool:
        return self.given.force_is_stated

    @cached_property
    def unbalance(self) -> float | None:
        """A balance grade is the mm/s of the rotor's centre of mass at top speed (ISO 21940-11)."""
        given = self.given
        if given.balance_grade and given.rotor_mass:
            return given.rotor_mass / GRAVITY * float(given.balance_grade[1:]) * MM / (2 * np.pi * self.high)
        return given.unbalance

    def floor_amplitude(self, frequency: Values) -> Values:
        given, turning = self.given, 2 * np.pi * frequency
        velocity = given.floor_velocity or (given.floor_velocity_rms or 0.0) * np.sqrt(2)
        acceleration = given.floor_acceleration or 0.0
        return (given.floor_amplitude or 0.0) + velocity / turning + acceleration / turning**2

    def force(self, frequency: Values) -> Values:
        """The force amplitude that rigid feet would pass."""
        given, turning = self.given, 2 * np.pi * frequency
        if self.from_floor:
            return self.weight / GRAVITY * self.floor_amplitude(frequency) * turning**2
        if self.unbalance is not None:
            return self.unbalance * turning**2
        return ASSUMED_FORCE * self.weight if given.force is None else given.force

    def target(self, frequency: Values) -> Values | None:
        """The greatest transmissibility allowed, if there is one."""
        given = self.given
        if given.max_kb is not None:
            return given.max_kb / sensitivity.kb_value(self.floor_amplitude(frequency), frequency)
        if given.sensitivity_class in ("I", "II", "III"):
            allowed = sensitivity.class_amplitude(given.sensitivity_class, frequency)
            return allowed / self.floor_amplitude(frequency)
        isolation = self.assumed if self.is_open else given.isolation
        return given.transmissibility if isolation is None or isolation == "none" else 1 - isolation


def slab_of(floor: Floor | None) -> Slab | None:
    if floor is None or not floor.gives:
        return None
    squared = (2 * np.pi * (floor.natural_frequency or 0.0)) ** 2
    mass = floor.mass / GRAVITY if floor.mass else (floor.stiffness or 0.0) / squared
    return Slab(float(floor.stiffness or mass * squared), mass, float(floor.damping or FLOOR_DAMPING))


class Blow(NamedTuple):
    """One shock. `stopped_weight` is what the pads bring to rest, and so what its acceleration is of."""

    given: Shock
    label: str
    energy: float
    stopped_weight: float
    # Whether a heavier machine brings more energy, and whether it is the weight that is stopped.
    machine_moves: bool = False
    machine_stops: bool = True

    def energy_on(self, heavier: Values) -> Values:
        """What the pads take up, under a machine this many times its stated weight."""
        if self.given.ram_mass:
            anvil = self.stopped_weight * heavier
            return self.energy * passed_on(self.given.ram_mass, anvil, self.given.restitution or 0.0)
        return self.energy * (heavier if self.machine_moves else 1.0)


def blow_of(shock: Shock, label: str, machine_weight: float, bumper: bool) -> Blow:
    weight = shock.weight or shock.ram_mass or machine_weight
    energy = shock.energy or weight * (shock.drop_height or (shock.velocity or 0.0) ** 2 / (2 * GRAVITY))
    moves, stops = not (shock.weight or shock.energy), not (bumper and shock.weight)
    return Blow(shock, label, energy, weight if bumper else machine_weight, moves, stops)
