"""Supports that no machine could be installed on. The nominal basis takes them as they are written."""

from collections.abc import Iterator

import numpy as np

from selector.problem.problem import Problem
from selector.schema.base import Complaint

_ONE_PLACE = 0.1  # of the smaller foot's shorter side
_SLACK = 1e-3  # m


def standing_complaints(problem: Problem) -> Iterator[Complaint]:
    if problem.as_built:
        yield from _at_one_place(problem)
        yield from _beyond_the_block(problem)


def _at_one_place(problem: Problem) -> Iterator[Complaint]:
    """Rails may cross, so only feet are compared."""
    feet = [each for each in problem.stance.stations if each.on is None]
    points = np.array([(*each.point, problem.job.supports[each.support].z or 0) for each in feet]).reshape(
        -1, 3
    )
    sides = np.array([min(each.foot.length, each.foot.width) for each in feet])
    close = np.linalg.norm(points[:, None] - points, axis=2) < _ONE_PLACE * np.minimum.outer(sides, sides)
    for later in np.flatnonzero(np.tril(close, -1).any(axis=1)).tolist():
        other = feet[int(close[later].argmax())].name
        yield ("supports", feet[later].support), f"stands at the same place as {other}; correct its x and y"


def _beyond_the_block(problem: Problem) -> Iterator[Complaint]:
    block, centres, show = problem.job.machine.inertia_block, problem.stance.centres, problem.show
    if block is None:
        return
    x, y = (centres.min(axis=0) + centres.max(axis=0)) / 2
    middle = [x if block.x is None else block.x, y if block.y is None else block.y]
    needed = 2 * np.abs(centres - middle).max(axis=0)
    if (needed > np.array([block.length, block.width]) + _SLACK).any():
        yield (
            ("machine", "inertia_block"),
            f"does not reach over the supports, whose centres need {show.length(float(needed[0]))} along x "
            f"and {show.length(float(needed[1]))} along y; enlarge the block, or put the supports under it",
        )
