"""One mass on one pad under a steady vibration, on a rigid floor or on one that gives."""

from typing import NamedTuple, Protocol

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.vibration import motion_ratio, transmissibility
from selector.problem.duties import Tone
from selector.problem.problem import Problem

# On a floor that gives, a span is also sampled at these ratios to each coupled frequency.
_AROUND = (0.96, 0.98, 0.99, 1.0, 1.01, 1.02, 1.04)


class Sprung(Protocol):
    """Loaded pads, or anything else that carries a weight on a spring."""

    @property
    def heavier(self) -> Values: ...

    def response(self, forcing: Values) -> tuple[Values, Values]: ...


def carried_mass(problem: Problem, pads: Sprung) -> Values:
    return problem.stance.body.mass * pads.heavier


def speeds_in(problem: Problem, pads: Loaded, speeds: tuple[float, ...]) -> list[Values]:
    """Where a span is judged: at these speeds, and at the nearest to each pad's peaks."""
    low, high = min(speeds), max(speeds)
    if low == high:
        return [low]
    peaks = [pads.law.peak_frequency(pads.natural)]
    if problem.slab:
        coupled = problem.slab.coupled(carried_mass(problem, pads), pads.natural)
        rigid = problem.slab.loaded_natural(carried_mass(problem, pads))
        peaks += [each * ratio for each in (*coupled, rigid) for ratio in _AROUND]
    return [*speeds, *(np.clip(peak, low, high) for peak in peaks)]


class Steady(NamedTuple):
    """The whole machine's figures, were every pad loaded like this one."""

    problem: Problem
    pads: Sprung
    speed: Values

    @property
    def _floor_tuning(self) -> Values:
        assert self.problem.slab
        return self.problem.slab.tuning(carried_mass(self.problem, self.pads), self.speed)

    @property
    def _tuning(self) -> Values:
        """Of the pad and the floor in series."""
        tuning, loss = self.pads.response(self.speed)
        return tuning / (1 + 1j * loss) + self._floor_tuning

    @property
    def on_rigid_floor(self) -> Values:
        return transmissibility(*self.pads.response(self.speed))

    @property
    def passed(self) -> Values:
        """The force on the floor over the force, and the machine's motion over the bare floor's."""
        return 1 / np.abs(1 - self._tuning) if self.problem.slab else self.on_rigid_floor

    @property
    def gained(self) -> Values:
        """`passed`, over what it would be with rigid feet on the same floor."""
        return self.passed * np.abs(1 - self._floor_tuning) if self.problem.slab else self.passed

    def ratio(self, tone: Tone) -> Values:
        """What the tone's target binds."""
        return self.passed if tone.given.sensitivity_class or tone.given.max_kb else self.gained

    def amplitude(self, tone: Tone) -> Values:
        """The machine's own, as a peak."""
        if tone.from_floor:
            return self.passed * tone.floor_amplitude(self.speed)
        free = tone.force(self.speed) / (
            carried_mass(self.problem, self.pads) * (2 * np.pi * self.speed) ** 2
        )
        if self.problem.slab:
            return free * np.abs(self._tuning) * self.passed
        return free * motion_ratio(*self.pads.response(self.speed))


def running(problem: Problem, tone: Tone, pads: Loaded) -> list[Steady]:
    """At each speed that the tone is judged at."""
    return [Steady(problem, pads, speed) for speed in speeds_in(problem, pads, tone.speeds)]


def greatest(values: list[Values]) -> Values:
    return values[0] if len(values) == 1 else np.max(np.broadcast_arrays(*values), axis=0)


def worst_ratio(problem: Problem, tone: Tone, pads: Loaded) -> Values:
    return greatest([each.ratio(tone) for each in running(problem, tone, pads)])


def shaking_of(problem: Problem, tone: Tone, pads: Loaded, passed: list[tuple[Values, Values]]) -> Values:
    """The dynamic force over the static load, from pairs of a speed and what is passed at it."""
    force = greatest([tone.force(speed) * part for speed, part in passed])
    # A force that is not stated is in proportion to the weight.
    return force / (problem.weight * (pads.heavier if tone.force_is_stated else 1.0))
