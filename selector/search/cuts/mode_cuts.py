"""Cuts for layouts with a mode near a running speed. A stiffer pad never lowers any mode."""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial

import numpy as np

from selector.mechanics.arrays import Floats, distinct, least_by
from selector.mechanics.modes import Frame
from selector.problem.problem import Problem
from selector.rules.machine import resonant_band
from selector.rules.response import at_edge, edge_stiffness
from selector.search.candidates.options import Options
from selector.search.cuts.cuts import Cut, Limit

# A mode is below a band if it is so at its highest, and above it if it is so at its lowest.
_SIDES = (1, -1)


def _stiffness(problem: Problem, options: Options, band: tuple[float, float]) -> list[Floats]:
    """The options' stiffness at each edge of the band, in the scenario that is worst for that edge."""

    def at(edge: float, side: int, same: Options) -> Floats:
        pads = at_edge(problem, same.isolators(problem), problem.shares, side)
        return np.asarray(edge_stiffness(problem, pads, edge, side))

    return [options.by_build(partial(at, *each)) for each in zip(band, _SIDES, strict=True)]


def _bands(problem: Problem) -> list[tuple[float, float]]:
    return [resonant_band(problem, tone) for tone in problem.tones] if problem.frame else []


def least_to_clear(problem: Problem, options: Options, least: Floats) -> float:
    """A bound on the cost of a layout that is clear of every speed, given each option's own bound.

    Options are let in from the cheapest, until no mode is too near a speed with the softest of them and with
    the stiffest alike. Infinite if that never comes.
    """
    count, bands = len(problem.feet), _bands(problem)
    if not bands:
        return 0.0
    rates = [_stiffness(problem, options, band) for band in bands]
    highest, lowest = (problem.envelopes[side].frequencies for side in _SIDES)

    def may_clear(cost: float) -> bool:
        rows = least <= cost
        for (low, high), (at_low, at_high) in zip(bands, rates, strict=True):
            softest = least_by(options.support[rows], at_low[rows], count)
            stiffest = -least_by(options.support[rows], -at_high[rows], count)
            if np.any((highest(softest) > low) & (lowest(stiffest) < high)):
                return False
        return True

    costs = distinct(least[least >= least_by(options.support, least, count).max()]).tolist()
    if may_clear(costs[0]):
        return float(costs[0])
    return float(costs[bisect_left(costs, True, key=may_clear)]) if may_clear(costs[-1]) else np.inf


def mode_cuts(problem: Problem, failed: Options) -> Iterator[Cut]:
    """A cut for each mode of the layout that is too near a speed."""
    for band in _bands(problem):
        rates = _stiffness(problem, failed, band)
        edges = [(problem.envelopes[side], each) for side, each in zip(_SIDES, rates, strict=True)]
        at_low, at_high = (envelope.frequencies(each) for envelope, each in edges)
        for mode in np.flatnonzero((at_low > band[0]) & (at_high < band[1])).tolist():
            frames = [envelope.setting(each, mode) for envelope, each in edges]
            shapes = [np.linalg.eigh(f.matrix(each))[1] for f, each in zip(frames, rates, strict=True)]
            yield partial(_move_mode, problem, frames, band, shapes, mode)


def _move_mode(
    problem: Problem,
    frames: list[Frame],
    band: tuple[float, float],
    shapes: list[Floats],
    mode: int,
    options: Options,
) -> list[Limit]:
    """The mode must fall below the band or rise above it, and Rayleigh's quotient says how far it moves.

    The quotient is linear in the pads' stiffness. It misses only the coupling to the modes on the other side,
    which is of second order, and is allowed for at its greatest over these options (a Schur complement).
    """
    limits, count = [], len(problem.feet)
    beyond = range(mode + 1, 6), range(mode)
    for edge, frame, shape, rates, sign, others in zip(
        band, frames, shapes, _stiffness(problem, options, band), (-1, 1), beyond, strict=True
    ):
        target = (2 * np.pi * edge) ** 2
        utmost = -sign * least_by(options.support, -sign * rates, count)
        if sign * (frame.frequencies(utmost)[mode] - edge) < 0:
            continue
        own, rest = shape[:, mode], shape[:, list(others)]
        pushes = np.einsum("os,osa->oa", rates, (frame.units @ own)[options.support])
        allowance = 0.0
        if len(others):
            gaps, turn = np.linalg.eigh(sign * rest.T @ (target * np.eye(6) - frame.matrix(utmost)) @ rest)
            coupling = pushes @ rest @ turn
            ends = [least_by(options.support, side * coupling, count).sum(axis=0) for side in (1, -1)]
            if gaps[0] <= 1e-9 * target:
                return [Limit(np.zeros(len(options)), 0.0)]
            allowance = float((np.abs(ends).max(axis=0) ** 2 / gaps).sum())
        limits.append(Limit(-sign * (pushes @ own) / target, -sign + allowance / target + 1e-9))
    return limits
