"""The rules that tie the supports together."""

from collections.abc import Iterator, Sequence

import numpy as np

from selector.mechanics.arrays import Floats
from selector.mechanics.measure import ROUNDING, Measure
from selector.problem.duties import Tone
from selector.problem.pads import Choice
from selector.problem.problem import Problem
from selector.rules.pad import band_clearance


def one_build(choices: Sequence[Choice]) -> Measure:
    kinds = {choice.build.kind for choice in choices}
    return Measure("stock.one_height", "families and heights in use", len(kinds), "max", 1, "")


def level(problem: Problem, deflections: Floats) -> Measure:
    spread = deflections.max() / deflections.min() - 1
    return Measure(
        "level.spread", "spread of the deflections", spread, "max", problem.limits.level, "fraction"
    )


def level_band(problem: Problem) -> float:
    """The widest spread in the logarithm of deflection that can pass `level`."""
    limit = problem.limits.level
    return float(np.log1p(limit + ROUNDING * (limit or 1))) + 1e-13


def balance(problem: Problem, settled: Floats) -> Measure:
    off = np.abs(settled / problem.shares - 1)
    return Measure(
        "balance.settled", "settled load off its share", off, "max", problem.limits.balance, "fraction"
    )


def standing(problem: Problem) -> Iterator[Measure]:
    if not problem.stands:
        what = "centre of gravity inside the supports, across its tolerance (1 is yes)"
        yield Measure("balance.tipping", what, 0.0, "min", 1.0, "")


def rocking(problem: Problem, lowest: Floats, highest: Floats) -> Iterator[Measure]:
    """`resonance` for the six modes, from the ends of each one's band, in any number of rows."""
    for tone in problem.tones:
        gap = band_clearance(tone, lowest[lowest > 0], highest[lowest > 0]).min()
        what = f"distance of the nearest mode from {tone.label}"
        yield Measure(
            "resonance.mode", what, gap, "min", problem.limits.resonance_margin, "fraction", about=tone.label
        )


def resonant_band(problem: Problem, tone: Tone) -> tuple[float, float]:
    """The natural frequencies that are sure to fail `resonance`."""
    margin = problem.limits.resonance_margin - 2 * ROUNDING
    return tone.low / (1 + margin), tone.high / (1 - margin)
