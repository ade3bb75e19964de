"""Cuts for layouts that fail under a force with a place or a direction.

A sum of amplitudes is never below its reading along fixed directions and phases. With the directions of the
layout that failed, that reading is linear in the pads' rates, by the adjoint of the equations of motion, but
for a remainder of second order. The remainder is allowed for at its greatest, as a square for each pad.
That says little where the options differ much in stiffness, and `mechanics.least_force` then bounds them.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values, least_by, where_least
from selector.mechanics.forced import peak, peak_reader
from selector.mechanics.least_force import exceeding
from selector.mechanics.measure import Measure, all_pass
from selector.problem.problem import Problem
from selector.rules.forced import (
    ACROSS,
    UPRIGHT,
    WHOLE,
    Answer,
    Forced,
    complex_rates,
    fatigue,
    friction_of,
    plain_forces,
    shaken,
)
from selector.scenarios.table import Scenarios
from selector.search.candidates.options import Options, Remembered
from selector.search.cuts.cuts import Limit
from selector.search.tuning import TUNING

_SLACK = 1e-7
_HALVINGS = 18
_MOST_AMPLITUDE = 64  # times the static load
# Marks options, so that a layout of marked ones alone is sure to pass too much force.
TooLoud = Callable[[Options], Bools]


class _Tangent:
    """The tangent of `by_force` times the pads' forces plus `by_motion` times the motions."""

    def __init__(
        self, forced: Forced, answer: Answer, row: int, sense: int, by_force: Values, by_motion: Values
    ) -> None:
        mounted, self.rates = forced.mounted, answer.rates[row]
        self.tone, self.speed, self.sense = answer.tone, answer.speed, sense
        reach, moves = (each[row].reshape(self.rates.size, -1) for each in (mounted.strains, mounted.moves))
        strains, flexibility = answer.strains[row, sense], np.linalg.inv(answer.matrix[row])
        self.value = float(
            (by_force * self.rates * strains + by_motion * answer.motions[row, sense]).sum().real
        )
        adjoint = flexibility @ ((by_force * self.rates).ravel() @ reach + by_motion.ravel() @ moves)
        pulls = by_force - (reach @ adjoint).reshape(-1, 3)
        self.slopes = pulls * strains
        # Any positive scales would do. These let the softer axes change by more of their own rate.
        self.scales = np.sqrt(np.abs(self.rates) * np.abs(self.rates).max(axis=1, keepdims=True))
        root: Values = np.linalg.qr(np.sqrt(self.scales).reshape(-1, 1) * reach, mode="r")
        self.gain = float(np.linalg.norm(root @ flexibility @ root.T, 2))
        first, second = (self.scales * np.abs(each) ** 2 for each in (pulls, strains))
        balance = np.sqrt((first.sum() + 1e-100) / (second.sum() + 1e-100))
        self.bends = (first / balance + second * balance) / 2

    def __call__(self, options: Options, rates: Values) -> tuple[Floats, Bools]:
        """The least that each option adds to `value`, and whether it is too unlike its pad to say."""
        change = rates - self.rates[options.support]
        sizes = np.abs(change) / self.scales[options.support]
        far = sizes.max(axis=1) * self.gain > 0.6
        gain = self.gain / (1 - self.gain * sizes[~far].max(initial=0.0))
        linear = (change * self.slopes[options.support]).real.sum(axis=1)
        return linear - gain * (sizes**2 * self.bends[options.support]).sum(axis=1), far


@dataclass(frozen=True, eq=False)
class ForcedCut:
    """The tangents add up to at most 1, or to at most what `allowed` says of the pad under `support`.

    That pad is at the end of its loads that `push` gives. A cut on the sum of the pads' forces has the
    `most_force` that they may pass, for a unit of shaking.
    """

    problem: Problem
    scenario: Scenarios
    tangents: Sequence[_Tangent]
    support: int = 0
    allowed: Callable[[Loaded], Floats] | None = None
    push: int = 0
    most_force: float | None = None

    def figure(self, options: Options, figure: Callable[[Loaded], Values], push: int = 0) -> Values:
        def of_build(same: Options) -> Values:
            return figure(shaken(self.scenario, same.isolators(self.problem), self.problem.shares, push))[0]

        return options.by_build(of_build)

    def rates(self, options: Options, tangent: int = 0) -> Values:
        return self.figure(options, partial(complex_rates, self.problem, speed=self.tangents[tangent].speed))

    def too_loud(self, options: Options) -> TooLoud | None:
        """A test that marks all of these options, if every layout of them can be shown to be too loud."""
        forced, tangent, most = Forced(self.problem, [], self.scenario), self.tangents[0], self.most_force
        shaking = forced.mounted, tangent.speed, forced.loads(tangent.tone)[0, :, tangent.sense]
        if not most or not (found := exceeding(*shaking, options.support, self.rates(options), most)):
            return None
        return lambda others: found.sizes(others.support, self.rates(others)) * most < 1

    def __call__(self, options: Options) -> list[Limit]:
        problem = self.problem
        weights, far = np.zeros(len(options)), np.zeros(len(options), dtype=bool)
        for number, tangent in enumerate(self.tangents):
            added, unlike = tangent(options, self.rates(options, number))
            weights, far = weights + added, far | unlike
        value = sum(tangent.value for tangent in self.tangents)
        most, own = (self.allowed is None) - value * (1 - _SLACK), options.support == self.support
        if self.allowed and own.any():
            weights[own] -= self.figure(options[own], self.allowed, self.push)
        if far.any():  # a layout with such an option is always let through
            tops = -least_by(options.support[~far], -weights[~far], len(problem.feet))
            weights[far] = min(most, 0) - np.maximum(tops, 0).sum()
        return [Limit(weights / value, most / value)]


class Witness:
    """The scenario and speed of a cut. Other layouts are likely to fail there too, and are quick to try."""

    def __init__(self, cut: ForcedCut) -> None:
        self._tone, self._speed = cut.tangents[0].tone, cut.tangents[0].speed
        self._forced = Forced(cut.problem, [], cut.scenario)
        self._rates = Remembered(cut.rates)

    def passes(self, options: Options, layouts: Ints) -> Bools:
        """Whether each row of options meets the machine's limits here. It is exact, unlike the cut."""
        answer = self._forced.answer_on(self._rates(options)[layouts], self._tone, self._speed)
        return np.asarray(_within_limits(self._forced, [answer]) & np.ones(len(layouts), dtype=bool))


def _within_limits(forced: Forced, answers: Sequence[Answer]) -> Values:
    return all_pass([*forced.force_measures(answers), *forced.motion_measures(answers)])


def is_quiet(forced: Forced) -> bool:
    """Whether a layout meets the machine's limits on force and motion. It takes far less than every rule."""
    return all(_within_limits(forced, answers).all() for answers in forced.answers)


def _machine_cuts(forced: Forced, by_tone: Sequence[Sequence[Answer]]) -> Iterator[ForcedCut]:
    """A cut for each limit that is broken, at its worst speed, scenario and sense."""
    for answers in by_tone:
        for of_motion, measures in enumerate((forced.force_measures, forced.motion_measures)):
            for speeds in zip(*(measures([answer]) for answer in answers), strict=True):
                if all(measure.passed.all() for measure in speeds):
                    continue
                margins = np.array([measure.margin for measure in speeds])
                index, row = map(int, np.unravel_index(margins.argmin(), margins.shape))
                answer, over = answers[index], 1 - margins.min()
                nil = np.zeros(answer.rates.shape[1:], dtype=complex)
                if of_motion:
                    sizes, reader = peak(answer.motions[row]), nil.copy()
                    sense, support = map(int, np.unravel_index(sizes.argmax(), sizes.shape))
                    reader[support] = peak_reader(answer.motions[row, sense, support]) * over / sizes.max()
                    tangent = _Tangent(forced, answer, row, sense, nil, reader)
                else:
                    sense = int(answer.passed[row].argmax())
                    reader = peak_reader(answer.forces[row, sense]) * over / answer.passed[row, sense]
                    tangent = _Tangent(forced, answer, row, sense, reader, nil)
                most = None if of_motion else answer.passed[row, sense] / over * (1 + _SLACK)
                yield ForcedCut(forced.problem, forced.scenarios[row : row + 1], [tangent], most_force=most)


def _load_left(problem: Problem, pads: Loaded) -> Floats:
    return np.asarray(pads.load - plain_forces(problem, pads, known=True))


def _force_stood(problem: Problem, pads: Loaded) -> Floats:
    """A force just beyond the greatest that passes `fatigue`."""
    low, high = 0 * pads.load, _MOST_AMPLITUDE * pads.load
    beyond = all_pass(fatigue(problem, pads, high))
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        passed = all_pass(fatigue(problem, pads, middle))
        low, high = np.where(passed, middle, low), np.where(passed, high, middle)
    return np.where(beyond, 1e6 * high, high)


def _pad_cut(forced: Forced, measure: Measure, row: int, support: int) -> ForcedCut:
    problem, tired = forced.problem, measure.rule == "fatigue"
    counted = [WHOLE] if tired else [UPRIGHT] + [ACROSS / friction_of(problem)] * (measure.rule == "sliding")
    tangents = []
    for answers in forced.answers:
        if tired or answers[0].tone.force_is_stated:
            sizes = np.array([answer.own(counted)[row, :, support] for answer in answers])
            index, sense = map(int, np.unravel_index(sizes.argmax(), sizes.shape))
            answer = answers[index]
            reader, force = np.zeros_like(answer.rates[row]), answer.forces[row, sense, support]
            reader[support] = sum(axes * peak_reader(force * axes) for axes in counted) * answer.force[row]
            tangents.append(_Tangent(forced, answer, row, sense, reader, 0 * reader))
    allowed = partial(_force_stood if tired else _load_left, problem)
    return ForcedCut(
        forced.problem, forced.scenarios[row : row + 1], tangents, support, allowed, 1 if tired else -1
    )


def forced_cuts(forced: Forced) -> list[ForcedCut]:
    """Those of the machine's limits, or if it meets them, those of the pads that fail worst."""
    if cuts := list(_machine_cuts(forced, forced.answers)):
        return cuts
    failures = []
    for measure, at in forced.pad_measures(forced.problem.shares):
        for column in np.flatnonzero(~measure.passed.all(axis=0)):
            margins = measure.margin[:, column]
            failures.append((margins.min(), measure, int(margins.argmin()), int(at[column])))
    cuts += [
        _pad_cut(forced, *each[1:])
        for each in sorted(failures, key=lambda each: each[0])[: TUNING.most_pads_cut]
    ]
    return [cut for cut in cuts if sum(tangent.value for tangent in cut.tangents) > 0]


def first_cuts(problem: Problem, options: Options, like: ForcedCut | None = None) -> list[ForcedCut]:
    """The cuts of the pads that deflect most, which are the likeliest to isolate. They need no solver.

    Given a cut to be `like`, only its scenario and speed are solved.
    """
    softest = options[where_least(options.support, -options.depth)]
    forced = Forced(problem, problem.layout(softest.choices()), like.scenario if like else None)
    answers = [[forced.answer(each.tone, each.speed) for each in like.tangents]] if like else forced.answers
    return list(_machine_cuts(forced, answers))
