"""Changes to the machine and its site: its supports, its bolts, an inertia block and the floor."""

import math
from functools import partial

import numpy as np

from selector.advice.limit_changes import GROWTH
from selector.advice.steps import Change, Changes, Data, setting
from selector.problem.pads import foot_of
from selector.problem.problem import Problem
from selector.schema.assumed_supports import assumed_of
from selector.units.constants import INCH, MM
from selector.units.display import figure

_BLOCK_RATIOS = (0.5, 1, 2, 3, 5)
_SPREADS = (1.25, 1.5, 2, 3)
_STIFFER_FLOORS = (1.5, 2, 3, 5)
_WIDE_FOOT = 600 * MM


def _grain(problem: Problem) -> float:
    return INCH / 4 if problem.units == "us" else 5 * MM


def _rounded_up(problem: Problem, length: float) -> str:
    return problem.show.length(math.ceil(length / _grain(problem) - 1e-6) * _grain(problem))


def larger_supports(problem: Problem) -> Changes:
    """Rails may be made wider. Feet, or plates under them, may grow until their neighbours would touch."""
    show, feet = problem.show, [foot_of(support) for support in problem.job.supports]
    least = min(min(foot.length, foot.width) for foot in feet)
    sides = np.unique(np.ceil(least * np.array(GROWTH) / _grain(problem))) * _grain(problem)

    def widen(job: Data, side: float) -> str:
        for support, foot in zip(job["supports"], feet, strict=True):
            for holder, size in ((support, side), (support.get("room") or {}, max(side, *foot.space))):
                for key, own in (("length", foot.length), ("width", foot.width), ("diameter", foot.width)):
                    if key in holder and own < side:
                        holder[key] = show.exact_length(size)
        return f"Make every support at least {show.length(side)} wide."

    def grow(plates: bool, job: Data, side: float) -> str:
        for support, foot in zip(job["supports"], feet, strict=True):
            length, width = (show.exact_length(max(side, own)) for own in (foot.length, foot.width))
            room = [show.exact_length(max(side, own)) for own in foot.space]
            if plates or foot.room:
                support["room"] = {"length": room[0], "width": room[1]}
            if not plates:
                support |= {"diameter": length} if foot.round else {"length": length, "width": width}
        if plates:
            return f"Leave room for steel plates of up to {show.plan(side, side)} under the feet."
        return f"Make every foot at least {show.length(side)} across."

    if problem.stance.spans:
        yield Change(sides[sides <= min(4 * least, _WIDE_FOOT)].tolist(), widen)
        return
    apart = np.abs(problem.stance.points[:, None] - problem.stance.points).max(axis=2)
    widest = max(max(foot.length, foot.width) for foot in feet)
    most = min(apart[apart > 0].min(initial=np.inf), 4 * widest, max(_WIDE_FOOT, 2 * widest))
    for plates in (False,) if problem.on_wall else (False, True):
        yield Change(sides[sides <= most].tolist(), partial(grow, plates))


def spread_supports(problem: Problem) -> Changes:
    def spread(job: Data, factor: float) -> str:
        points = problem.stance.centres
        moved = points.mean(axis=0) + factor * (points - points.mean(axis=0))
        for support, (x, y) in zip(job["supports"], moved.tolist(), strict=True):
            support |= {"x": _rounded_up(problem, x), "y": _rounded_up(problem, y)}
        return f"Spread the supports {figure(factor)} times as far apart, on outriggers or a wider base."

    yield Change(_SPREADS, spread, loosens=False)


def more_supports(problem: Problem) -> Changes:
    """For a machine whose feet are assumed, and which is too heavy for any part on so few."""
    if "feet" in assumed_of(problem.job.supports):
        counts = range(len(problem.feet) + 2, 34, 2)
        yield setting(("supports", "feet"), counts, "Carry the machine at {} points.")


def holding_down(problem: Problem, has_feet: bool) -> Changes:
    def bolt(job: Data, hole: str) -> str:
        for support in job["supports"]:
            support.setdefault("hole", hole)
        return f"Bolt the machine down, through {hole} holes with isolation washers and bushings."

    yield Change([problem.show.length(INCH * 9 / 16 if problem.units == "us" else 14 * MM)] * has_feet, bolt)
    words = "Hold the machine down by other means, such as snubbers, and allow lift-off."
    yield setting(("limits", "allow_lift_off"), [True], words)


def inertia_block(problem: Problem) -> Changes:
    def stand_on_block(job: Data, ratio: float) -> str:
        feet = np.array([(foot.length, foot.width) for foot in map(foot_of, problem.job.supports)])
        rim = (1 if problem.stance.spans else 2) * feet.max(axis=0)
        length, width = (_rounded_up(problem, side) for side in np.ptp(problem.stance.centres, axis=0) + rim)
        block = job.setdefault("machine", {}).setdefault("inertia_block", {"length": length, "width": width})
        block.pop("height", None)
        block["weight_ratio"] = ratio
        plan = f"{block['length']} × {block['width']}"
        times = {0.5: "half as", 1: "as", 2: "twice as"}.get(ratio, f"{figure(ratio)} times as")
        return f"Stand the machine on an inertia block of {plan}, {times} heavy as the machine."

    if problem.job.mounting == "floor":
        weight = problem.stance.block_weight or 0.0
        heavier = [ratio for ratio in _BLOCK_RATIOS if ratio > 1.01 * weight / (problem.weight - weight)]
        yield Change(heavier, stand_on_block, loosens=False)


def stiffer_floor(problem: Problem) -> Changes:
    """A stiffer floor moves its resonance, so one step that solves the job says nothing of the next."""
    slab = problem.slab
    if slab is None or not (problem.tones or problem.bands):
        return

    def stiffen(job: Data, times: float) -> str:
        natural = f"{slab.natural * times**0.5:.4g} Hz"
        job["floor"].pop("stiffness", None)
        job["floor"] |= {"natural_frequency": natural, "mass": f"{slab.mass:.0f} kg"}
        return f"Make the floor {figure(times)} times as stiff, for a natural frequency of {natural}."

    yield Change(_STIFFER_FLOORS, stiffen, loosens=False)
