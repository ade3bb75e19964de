"""The rules on size and shape, which bind pads and no other kind of isolator."""

from collections.abc import Iterator

import numpy as np

from selector.isolators.base import Isolators
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.book import rules_of
from selector.rules.rule import rule
from selector.supply.builds import Build
from selector.supply.racks import Tray


@rule(on="shape", bounds="short side")
def stability(problem: Problem, height: Values, at: Values, long: Values, short: Values) -> Iterator[Measure]:
    yield Measure(
        "stability.side", "shorter side", short, "min", problem.limits.stability_ratio * height, "mm"
    )


@rule(on="shape", when=lambda problem: problem.installing.side is not None, bounds="short side")
def least_side(
    problem: Problem, height: Values, at: Values, long: Values, short: Values
) -> Iterator[Measure]:
    assert problem.installing.side is not None
    yield Measure("size.side", "least side", short, "min", problem.installing.side[at], "mm")


@rule(on="shape", when=lambda problem: problem.installing.aspect is not None, bounds="aspect")
def aspect(problem: Problem, height: Values, at: Values, long: Values, short: Values) -> Iterator[Measure]:
    assert problem.installing.aspect is not None
    yield Measure("size.aspect", "length over width", long / short, "max", problem.installing.aspect[at], "")


@rule(on="shape", when=lambda problem: problem.holes.any() and problem.installing.web(1.0), bounds="web")
def web(problem: Problem, height: Values, at: Values, long: Values, short: Values) -> Iterator[Measure]:
    holes, least = problem.holes[at], problem.installing.web(height)
    yield Measure(
        "size.web", "web beside the hole", (short - holes) / 2, "min", least, "mm", applies=holes > 0
    )


def on_sides(problem: Problem, pads: Isolators) -> Iterator[Measure]:
    """Every measure on the pads' sides, but for the `space` that they take. Other kinds have none."""
    if pads.kind != "pad":
        return
    build, at, long, short = pads.build, pads.at, pads.long, pads.short
    if build.part:
        hole, bolted = build.hole(0.0), problem.holes[at] > 0
        yield from as_sold(problem, hole, at)
        if bolted.any() and (least := problem.installing.web(build.height)):
            what = "web beside the part's hole"
            yield Measure("size.part_web", what, (short - hole) / 2, "min", least, "mm", applies=bolted)
    if not isinstance(build, Tray):  # a tray's pieces come in their own sizes
        yield from _as_stocked(build, long, short)
    yield from rules_of(problem).on_shape(build.height, at, long, short)
    if np.count_nonzero(holes := problem.holes[at]):
        yield bolt_hole(holes, short)


def _as_stocked(build: Build, long: Values, short: Values) -> Iterator[Measure]:
    if build.part and (module := build.part.module):
        whole = [np.abs(side / module - np.rint(side / module)) < 1e-6 for side in (long, short)]
        yield Measure(
            "stock.grid", "cut along the grid (1 is yes)", 1.0 * (whole[0] & whole[1]), "min", 1.0, ""
        )
    what = "pad size over stock sheet size"
    yield Measure("stock.sheet", what, build.overhang(long, short), "max", 1.0, "fraction")


def as_sold(problem: Problem, hole: Values, at: Values) -> Iterator[Measure]:
    """A stock part is used as it comes, with its own `hole`. Its rating is for compression."""
    if np.count_nonzero(bolts := problem.holes[at]):
        yield Measure("fit.part_hole", "the part's hole", hole, "min", bolts, "mm", applies=bolts > 0)
    if problem.on_wall:
        yield Measure("data_range.shear", "rated for shear (1 is yes)", 0.0, "min", 1.0, "")


def space(need: Values) -> Measure:
    return Measure("fit.space", "space taken on the support", need, "max", 1.0, "fraction")


def bolt_hole(hole: Values, short: Values) -> Measure:
    what = "shorter side, beside the hole"
    return Measure("fit.hole", what, short, "min", hole, "mm", strict=True, applies=hole > 0)


def most_pads(problem: Problem, hole: Values) -> Values:
    return np.where(hole > 0, 1, problem.job.search.max_pads)
