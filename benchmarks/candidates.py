"""Every pad that passes its own rules, in every build. It uses the product's rules, not its search."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from selector.isolators.base import Isolators
from selector.mechanics.arrays import Floats
from selector.mechanics.measure import all_pass
from selector.problem.grades import builds_for, kindred, searched
from selector.problem.opening import open_problem
from selector.problem.problem import Problem
from selector.rules import make_up, pad
from selector.rules.assessment import plate_for
from selector.rules.book import rules_of
from selector.rules.fit import fit, plate_overhang, plate_thickness
from selector.rules.pricing import hardware_price, plate_price
from selector.rules.response import greatest_stress, level_deflection
from selector.supply.builds import Build
from selector.supply.catalog import racks_in, standard_sizes
from selector.supply.sizes import standard_sides

Whole: TypeAlias = NDArray[np.int64]

# A row is `count` pads under one support, and `build` indexes the builds.
# `group` numbers what the supports must have in common: compound, height, and plate thickness if any.
_ROW = np.dtype(
    [(key, np.int64) for key in ("support", "count", "build", "group", "cents", "set_up")]
    + [
        (key, np.float64)
        for key in ("long", "short", "deflection", "plate_length", "plate_width", "overhang")
    ]
    + [("disc", np.bool_), ("spread", np.bool_)]
)


@dataclass(frozen=True)
class Candidates:
    problem: Problem
    builds: list[Build]
    rows: NDArray[Any]

    def parts(self) -> Whole:
        """A number for each row, equal where two rows use the same part."""
        rows = self.rows
        holes = np.round(self.problem.holes, 6)[rows["support"]]
        columns = rows["build"], rows["long"], rows["short"], rows["disc"], holes
        keys = [np.unique(column, return_inverse=True)[1] for column in columns]
        whole = np.ravel_multi_index(keys, [key.max() + 1 for key in keys])
        return np.unique(whole, return_inverse=True)[1]

    def layout(self, picked: Whole) -> dict[str, Any]:
        return {
            "pads": [
                entry_of(self.builds[row["build"]], row["long"], row["short"], row["disc"])
                | {"support": self.problem.names[row["support"]], "count": int(row["count"])}
                for row in self.rows[picked]
            ]
        }


def entry_of(build: Build, long: float, short: float, disc: bool) -> dict[str, Any]:
    sizes = {"thickness": build.height} | ({"diameter": long} if disc else {"length": long, "width": short})
    entry: dict[str, Any] = {key: f"{size * 1000:.7f} mm" for key, size in sizes.items()}
    if build.part:
        return entry | {"part": build.part.number}
    return entry | {"grade": build.name} | ({"layers": build.plies} if build.plies > 1 else {})


def usable_builds(problem: Problem) -> list[Build]:
    """The cut builds and stock parts of the grades that the job allows and that stand its environment."""
    racks = racks_in(problem.catalog, searched(problem))
    return [
        build
        for name in (searched(problem) if problem.stands else [])
        for build in (*builds_for(problem, name), *(racks[name].builds if name in racks else ()))
        if build.stocked and all_pass(rules_of(problem).on_build(build))
    ]


def list_candidates(job: dict[str, Any]) -> Candidates:
    """A speed with no target is held to the first isolation that `select` would assume."""
    problem = open_problem(job, None, None, None)
    own = [side for foot in problem.feet for side in (foot.length, foot.width)]
    longest = max(*own, *(side for foot in problem.feet for side in foot.room or ()))
    sides = standard_sides(
        getattr(standard_sizes(), problem.units), problem.job.search.cut_step, own, longest
    )
    found = Candidates(problem, usable_builds(problem), np.zeros(0, _ROW))
    blocks, numbers = [found.rows], dict[object, int]()
    for index, build in enumerate(found.builds):
        for plate, rows in _passing(problem, build, sides):
            rows["build"], rows["group"] = (
                index,
                numbers.setdefault((kindred(problem, build), plate), len(numbers)),
            )
            blocks.append(rows)
    return Candidates(problem, found.builds, np.concatenate(blocks))


def _sizes(build: Build, sides: Floats, round_foot: bool) -> tuple[Floats, Floats, bool]:
    """The longer and shorter sides that a build comes in, and whether they are those of discs."""
    if part := build.part:
        if not part.module:
            return np.array(part.sides[:1]), np.array(part.sides[1:]), part.round
        sides, round_foot = part.module * np.arange(1.0, part.modules_in(part.sides[0]) + 1), False
    long, short = np.diag_indices(len(sides)) if round_foot else np.tril_indices(len(sides))
    return sides[long], sides[short], round_foot


def _fitting(problem: Problem, build: Build, sides: Floats, at: int) -> Iterator[NDArray[Any]]:
    foot = problem.feet[at]
    long, short, disc = _sizes(build, sides, foot.round or problem.on_wall)
    pads = problem.isolators(build, np.full(len(long), at), long, short, disc, 1)
    keep = all_pass(pad.on_sides(problem, pads))
    long, short = long[keep], short[keep]
    for count in range(1, int(pad.most_pads(problem, foot.hole)) + 1 if keep.any() else 0):
        lie = fit(foot, long, short, disc, count, build.height)
        rows = np.zeros(len(long), _ROW)
        rows["long"], rows["short"], rows["count"], rows["disc"] = long, short, count, disc
        rows["spread"], rows["overhang"] = lie.spread, plate_overhang(foot, lie)
        rows["plate_length"], rows["plate_width"] = lie.plate_length, lie.plate_width
        yield rows[pad.space(lie.need).passed]


def _isolators(problem: Problem, build: Build, rows: NDArray[Any]) -> Isolators:
    return problem.isolators(build, rows["support"], rows["long"], rows["short"], rows["disc"], rows["count"])


def _passing(problem: Problem, build: Build, sides: Floats) -> Iterator[tuple[float, NDArray[Any]]]:
    """The build's rows with no plates, and then with each thickness of plate under every foot."""
    kinds = problem.foot_kinds.tolist()
    by_kind = {kind: list(_fitting(problem, build, sides, kind)) for kind in set(kinds)}
    rows = np.concatenate([np.zeros(0, _ROW), *(block for kind in kinds for block in by_kind[kind])])
    counts = [sum(map(len, by_kind[kind])) for kind in kinds]
    rows["support"] = np.repeat(np.arange(len(counts)), counts)
    # The first two scenarios leave few rows for the rest.
    book = rules_of(problem)
    for scenarios, rule in product((book.scenarios[:2], book.scenarios), book.on["load"]):
        if not len(rows):
            return
        pads = scenarios.apply(_isolators(problem, build, rows))
        passed = all_pass(book.on_load(pads, rows["support"], [rule]))
        rows = rows[np.broadcast_to(passed, pads.stress.shape).all(axis=0)]
    if not len(rows):
        return
    pads, quantity = (
        _isolators(problem, build, rows).under(problem.shares[rows["support"]]),
        problem.job.quantity,
    )
    price = build.price(rows["long"], rows["short"]) * rows["count"]
    rows["cents"] = quantity * (price + hardware_price(problem, problem.holes[rows["support"]]))
    rows["set_up"] = 0 if build.part else problem.book.each("set-up")
    rows["deflection"] = level_deflection(problem, pads)
    if all(measure.passed for measure in make_up.height(problem, build, 0.0)):
        yield 0.0, rows[~rows["spread"]]
    thinnest = plate_for(problem, plate_thickness(rows["overhang"], greatest_stress(problem, pads)))
    for index, (thickness, rate) in enumerate(problem.book.plates if rows["spread"].any() else ()):
        if all(measure.passed for measure in make_up.height(problem, build, thickness)):
            plated = rows[thinnest <= index]
            plated["cents"] += quantity * plate_price(
                problem, rate, plated["plate_length"] * plated["plate_width"]
            )
            yield thickness, plated
