"""One mass on one pad under a steady vibration, on a rigid floor or on one that gives."""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Protocol
from weakref import proxy

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.vibration import motion_ratio
from selector.problem.duties import Tone
from selector.problem.problem import Problem

# On a floor that gives, a span is also sampled at these ratios to each coupled frequency.
_AROUND = (0.96, 0.98, 0.99, 1.0, 1.01, 1.02, 1.04)


class Sprung(Protocol):
    """Loaded pads, or anything else that carries a weight on a spring."""

    @property
    def heavier(self) -> Values: ...

    def response(self, forcing: Values) -> tuple[Values, Values]: ...

    def transmissibility(self, forcing: Values) -> Values: ...


def carried_mass(problem: Problem, pads: Sprung) -> Values:
    return problem.stance.body.mass * pads.heavier


def speeds_in(problem: Problem, pads: Loaded, speeds: tuple[float, ...]) -> list[Values]:
    """Where a span is judged: at these speeds, and at the nearest to each pad's peaks."""
    low, high = min(speeds), max(speeds)
    if low == high:
        return [low]
    peaks = [pads.peak_frequency]
    if problem.slab:
        coupled = problem.slab.coupled(carried_mass(problem, pads), pads.natural)
        rigid = problem.slab.loaded_natural(carried_mass(problem, pads))
        peaks += [each * ratio for each in (*coupled, rigid) for ratio in _AROUND]
    inside = (peak for peak in peaks if np.count_nonzero((low < peak) & (peak < high)))
    return [*speeds, *(np.clip(peak, low, high) for peak in inside)]


@dataclass
class Steady:
    """The whole machine's figures, were every pad loaded like this one."""

    problem: Problem
    pads: Sprung
    speed: Values

    @property
    def _floor_tuning(self) -> Values:
        assert self.problem.slab
        return self.problem.slab.tuning(carried_mass(self.problem, self.pads), self.speed)

    @cached_property
    def _tuning(self) -> Values:
        """Of the pad and the floor in series."""
        tuning, loss = self.pads.response(self.speed)
        return tuning / (1 + 1j * loss) + self._floor_tuning

    @property
    def on_rigid_floor(self) -> Values:
        return self.pads.transmissibility(self.speed)

    @cached_property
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
    if (key := (Steady, tone.speeds)) not in pads.kept:
        # The proxy lets large arrays go as soon as the pads do, without waiting for the garbage collector.
        pads.kept[key] = [
            Steady(problem, proxy(pads), each) for each in speeds_in(problem, pads, tone.speeds)
        ]
    answers: list[Steady] = pads.kept[key]
    return answers


def greatest(values: list[Values]) -> Values:
    return reduce(np.maximum, values)


def worst_ratio(problem: Problem, tone: Tone, pads: Loaded) -> Values:
    return greatest([each.ratio(tone) for each in running(problem, tone, pads)])


def shaking(problem: Problem, pads: Loaded, known: bool) -> Values:
    """The dynamic force over the static load, from the vibrations that have no place.

    With `known`, an assumed force does not count. A force that is not stated is in proportion to the weight.
    """
    part: Values = 0.0
    for tone in problem.tones:
        if not tone.given.placed and (not known or tone.force_is_stated or tone.from_floor):
            force = greatest([tone.force(each.speed) * each.passed for each in running(problem, tone, pads)])
            part = part + force / (problem.weight * (pads.heavier if tone.force_is_stated else 1.0))
    return part
