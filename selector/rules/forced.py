"""The rules on a force with a place or a direction, which the pads pass or fail together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from selector.isolators.base import Isolators, Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values, distinct
from selector.mechanics.forced import at_supports, peak, unit_forces
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.problem.shaking import direction_of, mounted_in, unit_loads
from selector.rules.book import rated
from selector.rules.limits import force_limit, motion_limits, ratio_limits
from selector.rules.steady import greatest, shaking
from selector.rules.vibration import lifting
from selector.scenarios.shaking import loudest
from selector.scenarios.table import Scenarios
from selector.scenarios.tolerances import CENTRE_X, CENTRE_Y, SHIFT
from selector.units.constants import GRAVITY

# The scenarios cut every pad alike and keep the machine level. Pads that are cut one by one, and settle
# unevenly, are allowed for by this much on the response.
UNEVEN = 0.02
FRICTION = 0.5  # our choice, for a dry pad on concrete or steel
_STEPS_A_PEAK, _MOST_SPEEDS = 4, 400
# The axes that a rule counts of a pad's own force.
WHOLE, UPRIGHT, ACROSS = np.array([1.0, 1, 1]), np.array([0.0, 0, 1]), np.array([1.0, 1, 0])


def axis_rates(problem: Problem, carrying: Values, ratio: Values) -> Values:
    """Along x, y and z, from the rate in the direction that carries the weight and the sideways ratio."""
    across, through = (carrying, carrying / ratio) if problem.on_wall else (carrying * ratio, carrying)
    rates = np.empty((*np.broadcast(across, through).shape, 3), np.result_type(across, through))
    rates[..., 0], rates[..., 1], rates[..., 2] = across, across, through
    return rates


def rigid_feet(problem: Problem, tone: Tone, heavier: Values, speed: Values) -> Values:
    """The force that rigid feet would pass, over the force. Only its vertical part moves a floor."""
    vertical = unit_forces(direction_of(problem, tone))[0] != 0
    if problem.slab is None or not vertical[2]:
        return 1.0
    passed = 1 / np.abs(1 - problem.slab.tuning(problem.stance.body.mass * heavier, speed))
    return np.maximum(passed, 1.0) if vertical[:2].any() else passed


def complex_rates(problem: Problem, pads: Loaded, speed: float) -> Values:
    tuning, loss = pads.response(speed)
    carrying = pads.load / GRAVITY * (2 * np.pi * speed) ** 2 / tuning * (1 + 1j * loss)
    return axis_rates(problem, carrying, pads.sideways_ratio)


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
    stated = any(tone.force_is_stated for tone in problem.placed) and problem.job.isolator != "hanger"
    return np.asarray(
        (problem.holes == 0) & (stated and problem.installing.stays_down and not problem.on_wall)
    )


def plain_forces(problem: Problem, pads: Loaded, known: bool) -> Values:
    """On each pad, from the vibrations that have no place. With `known`, an assumed force does not count."""
    return shaking(problem, pads, known) * pads.load


def fatigue(problem: Problem, pads: Loaded, force: Values) -> Iterator[Measure]:
    return rated(pads, pads.fatigue_limits(force + plain_forces(problem, pads, known=False)))


def shaken(scenarios: Scenarios, isolators: Isolators, loads: Floats, push: int = 0) -> Loaded:
    """The isolators in each scenario, from `loads` on every support at nominal figures.

    With a `push`, each has the most (1) or the least (-1) load that it can have at that weight.
    """
    if push and scenarios.scatter.as_built:
        if (key := (shaken, push)) not in scenarios.kept:
            changes = {SHIFT: np.full(len(scenarios), push), CENTRE_X: None, CENTRE_Y: None}
            scenarios.kept[key] = scenarios.having(changes)
        scenarios = scenarios.kept[key]
    return scenarios.apply(isolators, scenarios.loads(isolators, loads[isolators.at]))


@dataclass(frozen=True)
class Answer:
    """To a unit of one tone's force at one speed. Vectors run over scenario, sense, support and axis."""

    tone: Tone
    speed: float
    rates: Values
    matrix: Values
    strains: Values
    motions: Values
    # For each scenario: the force itself, and what rigid feet would pass of a unit.
    force: Floats
    rigid: Floats

    @cached_property
    def forces(self) -> Values:
        return self.rates[:, None] * self.strains

    @cached_property
    def passed(self) -> Floats:
        """The sum of the pads' force amplitudes, for each scenario and sense."""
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
    """One layout under the placed forces, in each scenario. Its stiffness is that at the shares.

    As built, the response is `allowance` more than is solved for in every scenario but the nominal one.
    """

    def __init__(
        self,
        problem: Problem,
        layout: Sequence[Isolators],
        scenarios: Scenarios | None = None,
        allowance: float = UNEVEN,
    ) -> None:
        self.problem, self.layout = problem, layout
        self.grades = sorted({each.build.name for each in layout})
        if scenarios is None:
            if (key := (loudest, *self.grades)) not in problem.kept:
                problem.kept[key] = loudest(problem.scatter, self.grades)
            scenarios = problem.kept[key]
        self.scenarios, self.mounted = scenarios, mounted_in(problem, scenarios)
        varied = np.any([scenarios.sign(each) for each in scenarios.columns], axis=0)
        self._scale = 1 + allowance * problem.as_built * np.reshape(varied, (-1, 1, 1))
        self.state = self._under(problem.shares)

    def _under(self, loads: Floats, push: int = 0) -> list[Loaded]:
        return [shaken(self.scenarios, each, loads, push) for each in self.layout]

    def loads(self, tone: Tone) -> Values:
        return unit_loads(self.problem, self.scenarios, tone) * self._scale

    def answer(self, tone: Tone, speed: float) -> Answer:
        rates = np.empty((len(self.scenarios), len(self.problem.feet), 3), dtype=complex)
        for each, pads in zip(self.layout, self.state, strict=True):
            rates[:, each.at] = complex_rates(self.problem, pads, speed)
        return self.answer_on(rates, tone, speed)

    def answer_on(self, rates: Values, tone: Tone, speed: float) -> Answer:
        """On springs of these rates. In a single scenario, each row of them may be another layout's."""
        problem, mounted, heavier = self.problem, self.mounted, self.scenarios.heavier
        matrix = mounted.matrix(rates, speed)
        unknowns = np.linalg.solve(matrix, self.loads(tone))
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
        """For each scenario and support: the sum over the tones, each at its worst speed and sense."""
        each = [
            greatest([answer.own(counted).max(axis=1) for answer in answers])
            for answers in self.answers
            if answers[0].tone.force_is_stated or not known
        ]
        return np.asarray(sum(each, np.zeros(self.scenarios.on_level.shape)))

    def force_measures(self, answers: Sequence[Answer]) -> Iterator[Measure]:
        """With a value for each scenario."""
        tone = answers[0].tone
        figures = [(each.speed, each.ratio, each.passed.max(axis=1)) for each in answers]
        yield from ratio_limits(self.problem, tone, figures)
        yield from force_limit(tone, greatest([answer.floor_force for answer in answers]))

    @staticmethod
    def motion_measures(answers: Sequence[Answer]) -> Iterator[Measure]:
        return motion_limits(answers[0].tone, [(answer.speed, answer.amplitude) for answer in answers])

    def pad_measures(self, loads: Floats) -> Iterator[tuple[Measure, Ints]]:
        """With a row for each scenario, on top of these static loads."""
        problem, grip = self.problem, friction_of(self.problem)
        whole, upright = self.own_forces([WHOLE], known=False), self.own_forces([UPRIGHT], known=True)
        needed, loose = self.own_forces([UPRIGHT, ACROSS / grip], known=True), may_slide(problem)
        for each, pressed, pads in zip(
            self.layout, self._under(loads, 1), self._under(loads, -1), strict=True
        ):
            at, plain = each.at, plain_forces(problem, pads, known=True)
            measures = [
                *fatigue(problem, pressed, whole[:, at]),
                *lifting(problem, at, (upright[:, at] + plain) / pads.load),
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
        """Each in the scenario that is worst for it."""
        for answers in self.answers:
            for measure in (*self.force_measures(answers), *self.motion_measures(answers)):
                row = int(measure.margin.argmin())
                measure.limit = np.broadcast_to(measure.limit, measure.value.shape)[row]
                measure.value, measure.cases = measure.value[row], [self.scenarios.words(row)]
                yield measure, None
        for (measure, at), (other, _) in zip(
            self.pad_measures(self.problem.shares), self.pad_measures(settled), strict=True
        ):
            worst = np.argmin(np.vstack([measure.margin, other.margin]), axis=0), np.arange(len(at))
            measure.applies = np.isfinite(measure.margin).any(axis=0)
            measure.value = np.vstack([measure.value, other.value])[worst]
            measure.cases = [self.scenarios.words(row % len(other.value)) for row in worst[0]]
            yield measure, at
