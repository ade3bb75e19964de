"""The rules on a force with a place or a direction, which the pads pass or fail together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values, distinct
from selector.mechanics.forced import at_supports, peak
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.problem.shaking import Variants, variants_of
from selector.rules.alike import axis_rates, rigid_feet
from selector.rules.batches import Batch
from selector.rules.limits import force_limit, motion_limits, ratio_limits
from selector.rules.pad import lift_off, rated
from selector.rules.steady import greatest, running, shaking_of
from selector.units.constants import GRAVITY

FRICTION = 0.5  # our choice, for a dry pad on concrete or steel
_STEPS_A_PEAK, _MOST_SPEEDS = 4, 400
# The axes that a rule counts of a pad's own force.
WHOLE, UPRIGHT, ACROSS = np.array([1.0, 1, 1]), np.array([0.0, 0, 1]), np.array([1.0, 1, 0])


def complex_rates(problem: Problem, pads: Loaded, speed: float) -> Values:
    tuning, loss = pads.response(speed)
    carrying = pads.load / GRAVITY * (2 * np.pi * speed) ** 2 / tuning * (1 + 1j * loss)
    return axis_rates(problem, carrying, pads.law.sideways_ratio(pads.shape))


def speeds_of(problem: Problem, tone: Tone) -> tuple[float, ...]:
    """No mode of the machine may lie in a range, but the floor's may, and its peak is narrow."""
    slab = problem.slab
    if slab is None or tone.low == tone.high:
        return tone.speeds
    count = min(np.log(tone.high / tone.low) / slab.damping * _STEPS_A_PEAK, _MOST_SPEEDS)
    return tuple(distinct([*tone.speeds, *np.geomspace(tone.low, tone.high, int(count) + 2)]).tolist())


def friction_of(problem: Problem) -> float:
    return (problem.job.floor and problem.job.floor.friction) or FRICTION


def may_slide(problem: Problem) -> Bools:
    """The supports that only their weight holds in place, where that is judged."""
    stated = any(tone.force_is_stated for tone in problem.placed)
    return np.asarray(
        (problem.holes == 0) & (stated and problem.installing.stays_down and not problem.on_wall)
    )


def plain_forces(problem: Problem, pads: Loaded, known: bool) -> Values:
    """On each pad, from the vibrations that have no place. With `known`, an assumed force does not count."""
    parts = [
        shaking_of(problem, tone, pads, [(each.speed, each.passed) for each in running(problem, tone, pads)])
        for tone in problem.tones
        if not tone.given.placed and (not known or tone.force_is_stated or tone.from_floor)
    ]
    return sum(parts) * pads.load


def fatigue(problem: Problem, pads: Loaded, force: Values) -> Iterator[Measure]:
    amplitude = (force + plain_forces(problem, pads, known=False)) / pads.area
    return rated(pads, pads.law.fatigue_limits(pads, amplitude))


@dataclass(frozen=True)
class Answer:
    """To a unit of one tone's force at one speed. Vectors are indexed by variant, sense, support and axis."""

    tone: Tone
    speed: float
    rates: Values
    matrix: Values
    strains: Values
    motions: Values
    # For each variant: the force itself, and what rigid feet would pass of a unit.
    force: Floats
    rigid: Floats

    @cached_property
    def forces(self) -> Values:
        return self.rates[:, None] * self.strains

    @cached_property
    def passed(self) -> Floats:
        """The sum of the pads' force amplitudes, for each variant and sense."""
        return np.asarray(peak(self.forces).sum(axis=-1))

    @property
    def ratio(self) -> Floats:
        return np.asarray(self.passed.max(axis=1) / self.rigid)

    @property
    def floor_force(self) -> Floats:
        return np.asarray(self.passed.max(axis=1) * self.force)

    @property
    def amplitude(self) -> Floats:
        """At the support that moves most."""
        return np.asarray(peak(self.motions).max(axis=(1, 2)) * self.force)

    def own(self, counted: Sequence[Floats]) -> Floats:
        """Each pad's force, as a sum of amplitudes that each weigh the axes in their own way."""
        return np.asarray(sum(peak(self.forces * axes) for axes in counted) * self.force[:, None, None])


class Forced:
    """One layout under the placed forces, in each variant. Its stiffness is that at the shares."""

    def __init__(self, problem: Problem, batches: Sequence[Batch], variants: Variants | None = None) -> None:
        self.problem, self.batches = problem, batches
        self.variants = variants or variants_of(problem, list(dict.fromkeys(b.build.name for b in batches)))
        self.state = self._under(problem.shares)

    def _under(self, loads: Floats, push: int = 0) -> list[Loaded]:
        return [
            self.variants.pads(b.build, b.at, (b.long, b.short, b.disc, b.count), loads, push)
            for b in self.batches
        ]

    def answer(self, tone: Tone, speed: float) -> Answer:
        problem, mounted, heavier = self.problem, self.variants.mounted, self.variants.heavier
        rates = np.empty((len(heavier), len(problem.feet), 3), dtype=complex)
        for batch, pads in zip(self.batches, self.state, strict=True):
            rates[:, batch.at] = complex_rates(problem, pads, speed)
        matrix = mounted.matrix(rates, speed)
        unknowns = np.linalg.solve(matrix, self.variants.unit_loads(tone))
        strains, motions = (at_supports(reach, unknowns) for reach in (mounted.strains, mounted.moves))
        force = tone.force(speed) * (np.ones_like(heavier) if tone.force_is_stated else heavier)
        rigid = rigid_feet(problem, tone, heavier, speed) * np.ones_like(heavier)
        return Answer(tone, speed, rates, matrix, strains, motions, force, rigid)

    @cached_property
    def answers(self) -> list[list[Answer]]:
        """For each placed tone, at each of its speeds."""
        return [
            [self.answer(tone, speed) for speed in speeds_of(self.problem, tone)]
            for tone in self.problem.placed
        ]

    def own_forces(self, counted: Sequence[Floats], known: bool) -> Floats:
        """For each variant and support: the sum over the tones, each at its worst speed and sense."""
        each = [
            greatest([answer.own(counted).max(axis=1) for answer in answers])
            for answers in self.answers
            if answers[0].tone.force_is_stated or not known
        ]
        return np.asarray(sum(each, np.zeros(self.variants.factors.shape)))

    def force_measures(self, answers: Sequence[Answer]) -> Iterator[Measure]:
        """With a value for each variant."""
        tone = answers[0].tone
        figures = [(each.speed, each.ratio, each.passed.max(axis=1)) for each in answers]
        yield from ratio_limits(self.problem, tone, figures)
        yield from force_limit(tone, greatest([answer.floor_force for answer in answers]))

    @staticmethod
    def motion_measures(answers: Sequence[Answer]) -> Iterator[Measure]:
        return motion_limits(answers[0].tone, [(answer.speed, answer.amplitude) for answer in answers])

    def pad_measures(self, loads: Floats) -> Iterator[tuple[Measure, Ints]]:
        """With a row for each variant, on top of these static loads."""
        problem, grip = self.problem, friction_of(self.problem)
        whole, upright = self.own_forces([WHOLE], known=False), self.own_forces([UPRIGHT], known=True)
        needed, loose = self.own_forces([UPRIGHT, ACROSS / grip], known=True), may_slide(problem)
        for batch, pressed, pads in zip(
            self.batches, self._under(loads, 1), self._under(loads, -1), strict=True
        ):
            at, plain = batch.at, plain_forces(problem, pads, known=True)
            measures = [
                *fatigue(problem, pressed, whole[:, at]),
                *lift_off(problem, at, (upright[:, at] + plain) / pads.load),
            ]
            if loose[at].any():
                what, used = (
                    "load needed against sliding, over static load",
                    (needed[:, at] + plain) / pads.load,
                )
                measures.append(
                    Measure("sliding.friction", what, used, "max", 1.0, "fraction", applies=loose[at])
                )
            yield from ((measure, at) for measure in measures)

    def measures(self, settled: Floats) -> Iterator[tuple[Measure, Ints | None]]:
        """Each in the variant that is worst for it."""
        for answers in self.answers:
            for measure in (*self.force_measures(answers), *self.motion_measures(answers)):
                row = int(measure.margin.argmin())
                measure.limit = np.broadcast_to(measure.limit, measure.value.shape)[row]
                measure.value, measure.cases = measure.value[row], [self.variants.words(row)]
                yield measure, None
        for (measure, at), (other, _) in zip(
            self.pad_measures(self.problem.shares), self.pad_measures(settled), strict=True
        ):
            worst = np.argmin(np.vstack([measure.margin, other.margin]), axis=0), np.arange(len(at))
            measure.applies = np.isfinite(measure.margin).any(axis=0)
            measure.value = np.vstack([measure.value, other.value])[worst]
            measure.cases = [self.variants.words(row % len(other.value)) for row in worst[0]]
            yield measure, at
