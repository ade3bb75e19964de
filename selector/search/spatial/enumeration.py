"""Lists the layouts of a box, one support at a time, dropping each as soon as it cannot pass or win."""

from collections.abc import Sequence

import numpy as np

from selector.mechanics.arrays import Floats, Ints, starts_of
from selector.search.cuts.cuts import Limit
from selector.search.master.bounds import NOISE, best_duals
from selector.search.spatial.boxes import Box, Space
from selector.search.spatial.planes import ROUNDING
from selector.search.tuning import TUNING

_SINGLE = 2 * float(np.finfo(np.float32).eps)


def layouts_in(
    space: Space, box: Box, cuts: Sequence[Limit], to_beat: float, hopeful: bool
) -> tuple[Ints, float]:
    """Layouts, as rows of the space's options, and a cost below which none that passes is missing.

    The `cuts` are on all the space's options. Where there are too many layouts, the dearest are left out.
    Only if `hopeful` does it go on with layouts that are dearer still: they prove nothing, but may win.
    """
    rows, supports = box.rows.astype(np.int64), len(space.shares)
    support, depth = space.options.support[rows], space.options.depth[rows]
    most = min(TUNING.most_enumerated // supports, TUNING.most_extensions // len(rows))
    starts, missing = np.append(starts_of(support), len(rows)), np.inf
    weights, slack = _binding(cuts, rows, _seating(space, box, rows), support)
    costs = _Costs(space, rows)
    lowest, highest, trail = np.array([np.inf]), np.array([-np.inf]), list[tuple[int, Ints, Ints]]()
    # Supports of like load share their parts, so in this order the set-ups show soonest.
    for at in np.argsort(-space.shares, kind="stable").tolist():
        own = slice(starts[at], starts[at + 1])
        bounds = costs.with_each(at, own)
        fine = bounds <= (to_beat if hopeful else min(to_beat, missing))
        fine &= (depth[own] <= lowest[:, None] + space.band) & (depth[own] + space.band >= highest[:, None])
        pairs = np.flatnonzero(fine)
        kept, dearest = _cheapest(bounds := bounds.take(pairs), TUNING.weighed_for_each_kept * most)
        (before, pick), missing = np.divmod(pairs[kept], fine.shape[1]), min(missing, dearest)
        slack = slack.take(before, axis=1)
        slack -= weights[:, own].take(pick, axis=1)
        fitting = np.flatnonzero(slack.min(axis=0, initial=0) >= 0)
        kept, dearest = _cheapest(bounds[kept[fitting]], most)
        kept, missing = fitting[kept], min(missing, dearest)
        if not len(kept):
            return np.empty((0, supports), dtype=np.int64), missing
        before, row, slack = before[kept], pick[kept] + starts[at], slack.take(kept, axis=1)
        costs.take(before, row)
        lowest, highest = np.minimum(lowest[before], depth[row]), np.maximum(highest[before], depth[row])
        trail.append((at, before, row))
    last = np.flatnonzero(lowest < box.high[0])
    layouts = np.empty((len(last), supports), dtype=np.int64)
    for at, before, row in reversed(trail):
        layouts[:, at], last = rows[row[last]], before[last]
    return layouts, missing


def _cheapest(bounds: Floats, most: int) -> tuple[Ints, float]:
    """Which to keep, and the least bound among the rest."""
    dearest = float(np.partition(bounds, most)[most]) if len(bounds) > most else np.inf
    return np.flatnonzero(bounds < dearest), dearest


def _seating(space: Space, box: Box, rows: Ints) -> Floats:
    """Columns of weights that add up to 0 or less, if the plane is in every chosen option's range."""
    plane, support = space.plane[rows], space.options.support[rows]
    middle, half = (each[support, None] for each in space.depths(box.low, box.high))
    pull, doubt = plane.pulls((middle - half)[:, 0], (middle + half)[:, 0])
    reach, own = (plane.planes @ plane.fit).T[support], support[:, None] == np.arange(len(space.shares))
    sinks, unsure = reach * pull[:, None], np.abs(reach) * doubt[:, None]
    deep, shallow = sinks - own * plane.most[:, None], own * plane.least[:, None] - sinks
    return np.hstack([deep - unsure, shallow - unsure])


def _binding(cuts: Sequence[Limit], rows: Ints, seating: Floats, support: Ints) -> tuple[Floats, Floats]:
    """The weights and slacks of the limits (rows) that can be broken.

    Each weight counts from the least of its support's, so that a slack only falls as options are added.
    """
    weights, starts = np.column_stack([seating, *(cut.weights[rows] for cut in cuts)]), starts_of(support)
    lightest = np.minimum.reduceat(weights, starts)
    mosts = np.append(np.zeros(seating.shape[1]), [cut.most for cut in cuts])
    slack = mosts - lightest.sum(axis=0) + ROUNDING
    weights = weights - lightest[support]
    binds = np.maximum.reduceat(weights, starts).sum(axis=0) > slack
    # Single precision halves the enumeration's memory. The slack allows for its rounding.
    slack += _SINGLE * len(starts) * slack.clip(0)
    return weights.T[binds].astype(np.float32), slack[binds, None].astype(np.float32)


class _Costs:
    """Bounds on partial layouts: a Lagrangian relaxation, with their choices fixed.

    Its multipliers are the supports' duals, on each having exactly one option. Any duals give a true bound.
    """

    def __init__(self, space: Space, rows: Ints) -> None:
        options = space.options[rows]
        parts, self._part = np.unique(space.part[rows], return_inverse=True)
        self._set_ups, duals = space.set_ups[parts], best_duals(options, space.shares, space.set_up)
        self._reduced_cost = options.cost - duals[options.support]
        self._gains = np.zeros((len(duals), len(parts)))
        np.add.at(self._gains, (options.support, self._part), np.minimum(self._reduced_cost, 0))
        self._to_come, self._spent = self._gains.sum(axis=0), np.array([duals.sum() - NOISE])
        self._opened = np.zeros((1, len(parts)), dtype=bool)

    def with_each(self, support: int, own: slice) -> Floats:
        """A bound for each partial layout (row) with each option of the next support.

        The supports to come take all their gains on a part that is set up, and on any other if that pays.
        """
        self._to_come = self._to_come - self._gains[support]
        unopened, parts = np.minimum(self._set_ups + self._to_come, 0), self._part[own]
        worth = self._to_come - unopened
        so_far = self._spent + unopened.sum() + self._opened @ worth
        opening = ~self._opened[:, parts] * (self._set_ups + worth)[parts]
        return np.asarray(so_far[:, None] + self._reduced_cost[own] + opening)

    def take(self, before: Ints, rows: Ints) -> None:
        """Keeps the partial layouts `before`, each extended by one of the `rows`."""
        self._opened, cells = self._opened[before], (np.arange(len(rows)), self._part[rows])
        self._spent = (
            self._spent[before] + self._reduced_cost[rows] + ~self._opened[cells] * self._set_ups[cells[1]]
        )
        self._opened[cells] = True
