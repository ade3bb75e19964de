"""The rules that tie the supports together. A measure with a value for each support says which they are."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from selector.isolators.base import Isolators, Loaded
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.measure import ROUNDING, Measure
from selector.problem.duties import Tone
from selector.problem.pads import part_key
from selector.problem.problem import Problem
from selector.rules.response import level_deflection
from selector.rules.rule import rule
from selector.rules.vibration import band_clearance

if TYPE_CHECKING:
    from selector.rules.assessment import Assessment

_TILT = 1 / 500
_ANY_SPREAD = 1000.0  # No pads of one part differ so much, and balance.


@rule(on="machine", by_traits=True)
def one_height(layout: "Assessment") -> Iterator[Measure]:
    kinds = {each.build.kind for each in layout.isolators}
    what = "families and heights in use" if layout.on_pads else "grades in use"
    yield Measure("stock.one_height", what, len(kinds), "max", 1, "")


@rule(on="machine", by_traits=True)
def bridging(layout: "Assessment") -> Iterator[Measure]:
    """A rail or slab must not bridge, or jut out, too far."""
    stance, supports = layout.problem.stance, layout.problem.job.supports
    for index, span in stance.spans.items():
        name, (spacing, overhang) = supports[index].name, span.reaches(stance.places[index])
        yield Measure(
            "fit.spacing", f"spacing of the pads on {name}", spacing, "max", round(span.spacing, 6), "mm"
        )
        yield Measure("fit.overhang", f"overhang of {name}", overhang, "max", round(span.overhang, 6), "mm")
    for support in supports:
        if support.pads == "point" and (most := support.max_overhang):
            overhang = max(support.length or support.diameter or 0.0, support.width or 0.0) / 2
            yield Measure("fit.overhang", f"overhang of {support.name}", overhang, "max", most, "mm")


def _keeps_level(problem: Problem) -> bool:
    """One part cannot sink alike under unlike loads. A bumper has no tilt to go by instead."""
    return problem.bumper or not problem.limits.same_pad


@rule(on="machine", by_traits=True)
def level(layout: "Assessment") -> Iterator[Measure]:
    problem = layout.problem
    if layout.levelled:
        what, travel = "difference that the bolts take out", min(each.travel for each in layout.isolators)
        yield Measure("level.travel", what, np.ptp(layout.sags), "max", travel, "mm")
        return
    if not _keeps_level(problem):
        return
    deflections = layout.gather([level_deflection(problem, each) for each in layout.at_shares])
    spread = deflections.max() / deflections.min() - 1
    yield Measure(
        "level.spread", "spread of the deflections", spread, "max", problem.limits.level, "fraction"
    )


def level_depth(problem: Problem, isolators: Isolators, loaded: Loaded) -> Values:
    """For the search: a figure that `level` keeps within `level_band` over all the supports."""
    if isolators.travel:
        return isolators.sag(loaded) * (level_band(problem) / (isolators.travel * (1 + ROUNDING)))
    return np.log(level_deflection(problem, loaded))


def level_band(problem: Problem) -> float:
    """The widest spread in the logarithm of deflection that can pass `level`."""
    limit = problem.limits.level if _keeps_level(problem) else _ANY_SPREAD
    return float(np.log1p(limit + ROUNDING * (limit or 1))) + 1e-13


@rule(on="machine", when=lambda problem: problem.limits.same_pad)
def same_pad(layout: "Assessment") -> Iterator[Measure]:
    parts = set(map(part_key, layout.choices, layout.problem.feet))
    yield Measure("stock.same_pad", "number of different parts", len(parts), "max", 1, "")


def most_tilt(problem: Problem) -> float | None:
    return problem.limits.max_tilt or (None if _keeps_level(problem) else _TILT)


def slopes(problem: Problem) -> Floats:
    """Takes the supports' deflections to the slopes of their plane, along each level axis."""
    points = problem.stance.points[:, : 1 if problem.on_wall else 2]
    return np.asarray(np.linalg.pinv(points - points.mean(axis=0), 1e-6))


def tilt_of(layout: "Assessment") -> Floats:
    """The slopes of the machine at rest, at nominal figures."""
    return slopes(layout.problem) @ layout.gather([each.deflection for each in layout.at_settled])


@rule(on="machine", when=most_tilt, by_traits=True)
def tilt(layout: "Assessment") -> Iterator[Measure]:
    slope = 0.0 if layout.levelled else float(np.linalg.norm(tilt_of(layout)))
    yield Measure("level.tilt", "tilt of the machine", slope, "max", most_tilt(layout.problem), "fraction")


@rule(on="machine", when=lambda problem: not problem.stands, by_traits=True)
def standing(layout: "Assessment") -> Iterator[Measure]:
    what = "centre of gravity inside the supports, across its tolerance (1 is yes)"
    yield Measure("balance.tipping", what, 0.0, "min", 1.0, "")


@rule(on="machine", when=lambda problem: not problem.bumper, by_traits=True)
def balance(layout: "Assessment") -> Iterator[tuple[Measure, Ints]]:
    if layout.levelled:
        return
    off, most = np.abs(layout.settled / layout.problem.shares - 1), layout.problem.limits.balance
    yield (
        Measure("balance.settled", "settled load off its share", off, "max", most, "fraction"),
        np.arange(len(off)),
    )


@rule(on="machine", when=lambda problem: problem.placed, by_traits=True)
def forced_response(layout: "Assessment") -> Iterator[tuple[Measure, Ints | None]]:
    return layout.forced.measures(layout.settled)


@rule(on="machine", when=lambda problem: problem.tones and problem.frame, by_traits=True)
def modes(layout: "Assessment") -> Iterator[Measure]:
    """`resonance` for the band of each of the six modes, at the settled loads and at the shares."""
    problem = layout.problem
    lowest, highest = np.stack([layout.mode_band, layout.mode_band_at(problem.shares)], axis=1)
    for tone in problem.tones:
        gap, least = (
            band_clearance(tone, lowest[lowest > 0], highest[lowest > 0]),
            problem.limits.resonance_margin,
        )
        what = f"distance of the nearest mode from {tone.label}"
        yield Measure("resonance.mode", what, gap.min(), "min", least, "fraction", about=tone.label)


def resonant_band(problem: Problem, tone: Tone) -> tuple[float, float]:
    """The natural frequencies that are sure to fail `resonance`."""
    margin = problem.limits.resonance_margin - 2 * ROUNDING
    return tone.low / (1 + margin), tone.high / (1 - margin)
