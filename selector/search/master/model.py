"""The CP-SAT model of one cell: one option for each support, a set-up for each cut part, level and cuts."""

from collections.abc import Iterable, Sequence
from itertools import islice, zip_longest
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Bools, Ints, Values, distinct, starts_of
from selector.problem.problem import Problem
from selector.search.candidates.options import Options
from selector.search.control import Control
from selector.search.cuts.cuts import Limit, behaviour
from selector.search.master.cp_sat import Program
from selector.search.spatial.planes import Plane
from selector.search.tuning import TUNING

_CUT_STEPS = 1e7
# Of a pull and of a lever. Fine steps slow CP-SAT, but coarse ones let in layouts that fail by a sliver.
_COARSE_STEPS, _FINE_STEPS = (1e7, 1e4), (1e9, 1e6)


def oblong(options: Options) -> Ints:
    """0 for a square, and more the longer a pad is for its width."""
    return np.rint(100 * np.log(options.long / options.short)).astype(np.int64)


def ranks(options: Options, layouts: Ints, set_up: int) -> Ints:
    """The cost, parts, pads and oblongness (rows) of each layout. Less is better, in that order."""
    by_part = np.take_along_axis(layouts, np.argsort(options.part[layouts], axis=1), axis=1)
    new = np.diff(options.part[by_part], axis=1, prepend=-1) != 0
    costs = options.cost[by_part] + set_up * (new & options.cut[by_part])
    return np.asarray(np.sum([costs, new, options.count[layouts], oblong(options)[layouts]], axis=2))


def worth_modelling(problem: Problem, options: Options) -> Ints:
    """Rows: of parts that act and cost alike everywhere, only the squarest."""
    order = np.lexsort((options.count, options.support, options.part, oblong(options)))
    options = options[order]
    columns = np.column_stack(
        [behaviour(problem, options), options.count, options.cost, options.plate, options.cut]
    )
    starts = starts_of(options.part).tolist()
    seen, keep = set[bytes](), np.zeros(len(options), dtype=bool)
    for first, last in zip(starts, [*starts[1:], len(options)], strict=True):
        key = columns[first:last].tobytes()
        keep[first:last] = key not in seen
        seen.add(key)
    return order[keep]


class Verdict(NamedTuple):
    """The best rows found, one for each support in order. No layout in the model costs less than `bound`."""

    rows: Ints | None
    bound: float
    finished: bool
    effort: float


class Model:
    def __init__(self, options: Options, supports: int, set_up: int) -> None:
        self._options, self._supports, self._set_up = options, supports, set_up
        self._order = options.support.argsort(kind="stable")
        self._starts = options.support[self._order].searchsorted(np.arange(supports))
        self._program = Program()
        self._chosen = self._program.switches(len(options))  # numbered as the rows are
        self._of_support = self._rows_by(options.support)
        for rows in self._of_support:
            self._program.exactly_one(rows)
        parts = self._rows_by(options.part)
        self._opened = np.array([self._opening(rows) for rows in parts])
        self._set_ups = set_up * options.cut[[rows[0] for rows in parts]]
        self._switches = np.arange(max(len(options), self._opened.max() + 1))
        self._base, self._scale = 0, 1

    @staticmethod
    def _rows_by(keys: Ints) -> list[list[int]]:
        rows: dict[int, list[int]] = {}
        for row, key in enumerate(keys.tolist()):
            rows.setdefault(key, []).append(row)
        return list(rows.values())

    def _opening(self, rows: list[int]) -> int:
        """The switch of a part's set-up."""
        if len(rows) == 1:
            return rows[0]
        opened = int(self._program.switches(1)[0])
        for row in rows:
            self._program.implies(row, opened)
        return opened

    def _weights(self, of_options: Ints, of_a_part: Ints) -> Ints:
        """For all the switches."""
        weights = np.zeros(len(self._switches), dtype=np.int64)
        weights[self._chosen] = of_options
        weights[self._opened] += of_a_part
        return weights

    def _above_least(self, values: Values) -> tuple[Values, Values]:
        """Each option's value beyond the least of its support's, and the sum of those leasts."""
        least = np.minimum.reduceat(self._by_support(values), self._starts)
        return values - least[self._options.support], least.sum()

    def _greatest(self, weights: Values) -> float:
        return float(np.maximum.reduceat(self._by_support(weights), self._starts).sum())

    def _by_support(self, values: Values) -> Values:
        return values.take(self._order, axis=-1)

    def keep_level(self, band: float) -> None:
        """No two chosen depths differ by more than the band. Ranks keep this exact in whole numbers."""
        depth = self._options.depth
        floors = distinct((depth - band)[depth - band > depth.min()])
        if not len(floors):
            return
        allows = np.searchsorted(floors, depth, side="right")
        needs = np.searchsorted(floors, depth - band, side="right")
        floor = int(self._program.integers(1, len(floors))[0])
        for rows in self._of_support:
            if allows[rows].min() < len(floors):
                self._program.keep([*rows, floor], np.append(allows[rows], -1), least=0)
            if needs[rows].any():
                self._program.keep([*rows, floor], np.append(needs[rows], -1), most=0)

    def keep_plane(self, plane: Plane, finely: bool) -> None:
        """A fitted plane. Its motion has variables of its own, which keeps each support's rule short."""
        pull_steps, lever_steps = _FINE_STEPS if finely else _COARSE_STEPS
        support, middle = self._options.support, self._options.depth.mean()
        motion, starts, ranges = list[int](), list[int](), list[int]()
        for row in plane.fit:
            terms = np.rint(row[support] * (self._options.depth - middle) * pull_steps).astype(np.int64)
            above, start = self._above_least(terms)
            starts.append(int(start))
            ranges.append(int(self._greatest(above)))
            motion.append(int(self._program.integers(1, ranges[-1])[0]))
            self._program.keep(np.append(self._chosen, motion[-1]), np.append(above, -1), least=0, most=0)
        for rows in self._of_support:
            lever = plane.planes[support[rows[0]]]
            levers, offset = np.rint(lever * lever_steps).astype(np.int64), float(lever @ starts)
            rounding = (np.abs(lever).sum() * self._supports * lever_steps + sum(ranges)) / 2 + 1
            for sign, ends in ((1, plane.most), (-1, plane.least)):
                limits = sign * ((ends[rows] - middle) * pull_steps - offset) * lever_steps + rounding
                utmost = int(np.maximum(sign * levers, 0) @ ranges)
                if limits.min() < utmost:
                    room = np.floor(np.minimum(limits, utmost)).astype(np.int64)
                    self._program.keep([*motion, *rows], np.append(sign * levers, -room), most=0)

    def use_one_of(self, options: Bools) -> None:
        self._program.at_least_one(self._chosen[options])

    def use_one_part(self) -> None:
        self._program.at_most_one(self._opened)

    def keep_cuts(self, cuts: Sequence[Sequence[Limit]]) -> None:
        """At least one limit of each."""
        rounded = iter(self._rounded([limit for limits in cuts for limit in limits]))
        for limits in cuts:
            own = list(islice(rounded, len(limits)))
            if not all(binds for binds, _, _ in own):
                continue
            switches = self._program.switches(len(own)).tolist() if len(own) != 1 else []
            if len(own) != 1:
                self._program.at_least_one(switches)
            for switch, (_, weights, most) in zip_longest(switches, own):
                self._program.keep(self._chosen, weights, most=most, only_if=switch)

    def _rounded(self, limits: Sequence[Limit]) -> Iterable[tuple[bool, Ints, int]]:
        """Whether each limit can be broken, and its weights and its most in whole numbers.

        Weights are rounded down and the most up, so that rounding loses no layout.
        """
        if not limits:
            return ()
        given, most = np.array([each.weights for each in limits]), np.array([each.most for each in limits])
        by_support = self._by_support(given)
        least = np.minimum.reduceat(by_support, self._starts, axis=1)
        binds = np.maximum.reduceat(by_support, self._starts, axis=1).sum(axis=1) > most
        with np.errstate(invalid="ignore", divide="ignore"):  # of limits that cannot bind
            weights, room = given - least[:, self._options.support], most - least.sum(axis=1)
            whole = (weights == np.rint(weights)).all(axis=1)
            steps = np.where(whole, 1.0, _CUT_STEPS / np.maximum(weights.max(axis=1), np.abs(room)))
            weights, room = np.floor(weights * steps[:, None]), np.floor(room * steps + ~whole)
            return zip(binds.tolist(), weights.astype(np.int64), room.astype(np.int64).tolist(), strict=True)

    def seek_cheapest(self, at_most: float) -> None:
        """Cost first; then fewer parts, fewer pads and squarer pads, each within one step of the last."""
        cost, base = self._above_least(self._options.cost)
        if at_most < np.inf:
            most = int(at_most) - int(base)
            self._program.keep(self._switches, self._weights(cost, self._set_ups), most=most)
        weights, part_weight, scale = np.zeros_like(cost), 0, 1
        if self._supports <= TUNING.most_supports_to_tidy:
            for values in (oblong(self._options), self._options.count):
                above = self._above_least(values)[0]
                weights, scale = weights + above * scale, scale * (int(above.max()) * self._supports + 1)
            part_weight, scale = scale, scale * (self._supports + 1)
        if scale * (int(cost.sum()) + self._set_up * len(self._opened) + 1) >= 2**60:
            weights, part_weight, scale = np.zeros_like(cost), 0, 1
        self._program.minimize(
            self._switches, self._weights(cost * scale + weights, self._set_ups * scale + part_weight)
        )
        self._base, self._scale = int(base), scale

    def solve(self, effort: float, control: Control) -> Verdict:
        found = self._program.solve(effort, control)
        if found.values is None:
            return Verdict(None, np.inf if found.finished else self._base, found.finished, found.effort)
        # All the ties' weights together stay below one `_scale`, so rounding down leaves a bound on the cost.
        bound = self._base + max(0, found.bound or 0) // self._scale
        rows = np.flatnonzero(found.values[self._chosen])
        return Verdict(rows[np.argsort(self._options.support[rows])], bound, found.finished, found.effort)
