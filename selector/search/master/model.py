"""The master problem of one cell, as a CP-SAT model. `Model.__init__` lists the formulation.

`chosen[o]` says that option o pads its support, and `made[p]` that part p is made. The objective is the cost
of the chosen options, plus a set-up for each cut part that is made. Wherever a constraint has to be rounded
to whole numbers, it is rounded so that no layout is lost.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from selector.mechanics.arrays import Bools, Floats, Ints, Values, distinct
from selector.search.candidates.options import Options
from selector.search.control import Control
from selector.search.cuts.cuts import Limit
from selector.search.master.cp_sat import solve, weighted_sum
from selector.search.master.ranking import oblong
from selector.search.spatial.planes import Plane
from selector.search.tuning import TUNING

_CUT_STEPS = 1e7  # whole numbers across the range of a cut's weights


@dataclass(frozen=True)
class Master:
    """The data of one master problem. Depths differ by at most `band`, and `set_up` and `most` are cents.

    A layout has an option from each of `required`, and keeps at least one limit of each of `cuts`.
    """

    options: Options
    supports: int
    set_up: int
    band: float
    most: float
    one_part: bool
    required: Sequence[Bools]
    cuts: Sequence[Sequence[Limit]]
    plane: Plane | None


class Verdict(NamedTuple):
    """The best rows found, one for each support in order. No layout in the model costs less than `bound`."""

    rows: Ints | None
    bound: float
    finished: bool
    effort: float


class Model:
    def __init__(self, master: Master) -> None:
        self._master, self._options, self._model = master, master.options, cp_model.CpModel()
        options = master.options
        self._of_support, self._of_part = _rows_by(options.support), _rows_by(options.part)
        self._order = options.support.argsort(kind="stable")
        self._starts = options.support[self._order].searchsorted(np.arange(master.supports))
        self._set_ups = master.set_up * options.cut[[rows[0] for rows in self._of_part]]
        self._chosen = self._booleans(len(options))
        # A part with a single option needs no variable of its own.
        self._made = [self._booleans(1)[0] if rows[1:] else self._chosen[rows[0]] for rows in self._of_part]

        self._one_option_for_each_support()
        self._chosen_parts_are_made()
        self._machine_is_level()
        self._at_most_one_part()
        self._layout_is_in_its_cell()
        self._no_dearer_than_the_incumbent()
        self._benders_cuts_hold()
        self._pads_suit_the_plane()
        self._scale = self._minimize_cost_and_then_ties()

    def solve(self, effort: float, control: Control) -> Verdict:
        found, least = solve(self._model, effort, control), int(self._above_least(self._options.cost)[1])
        if found.values is None:
            return Verdict(None, np.inf if found.finished else least, found.finished, found.effort)
        # The ties together weigh less than one cent, so rounding down leaves a bound on the cost.
        bound = least + max(0, found.bound or 0) // self._scale
        rows = np.flatnonzero(found.values[: len(self._chosen)])
        return Verdict(rows[np.argsort(self._options.support[rows])], bound, found.finished, found.effort)

    def _one_option_for_each_support(self) -> None:
        for rows in self._of_support:
            self._model.add_exactly_one(self._among(rows))

    def _chosen_parts_are_made(self) -> None:
        for rows, made in zip(self._of_part, self._made, strict=True):
            for chosen in self._among(rows) if rows[1:] else ():
                self._model.add_implication(chosen, made)

    def _machine_is_level(self) -> None:
        """Every depth lies between one floor and the band above it. Ranks keep this exact."""
        depth, band = self._options.depth, self._master.band
        floors = distinct((depth - band)[depth - band > depth.min()])
        if not len(floors):
            return
        highest, lowest = floors.searchsorted([depth, depth - band], side="right")
        floor = self._model.new_int_var(0, len(floors), "floor")
        for rows in self._of_support:
            if highest[rows].min() < len(floors):
                self._model.add(floor <= weighted_sum(self._among(rows), highest[rows]))
            if lowest[rows].any():
                self._model.add(floor >= weighted_sum(self._among(rows), lowest[rows]))

    def _at_most_one_part(self) -> None:
        if self._master.one_part:
            self._model.add_at_most_one(self._made)

    def _layout_is_in_its_cell(self) -> None:
        for mask in self._master.required:
            self._model.add_at_least_one(self._among(mask.nonzero()[0].tolist()))

    def _no_dearer_than_the_incumbent(self) -> None:
        if self._master.most < np.inf:
            cost, least = self._above_least(self._options.cost)
            self._model.add(self._total(cost, self._set_ups) <= int(self._master.most) - int(least))

    def _benders_cuts_hold(self) -> None:
        for cut in self._master.cuts:
            limits = [self._rounded(limit) for limit in cut]
            if any(limit is None for limit in limits):
                continue
            constraints = [self._model.add(limit) for limit in limits if limit is not None]
            if len(constraints) != 1:
                kept = self._booleans(len(constraints))
                self._model.add_at_least_one(kept)
                for constraint, is_kept in zip(constraints, kept, strict=True):
                    constraint.only_enforce_if(is_kept)

    def _pads_suit_the_plane(self) -> None:
        """At each support, the plane fitted through the depths is in the range of the chosen option."""
        if (plane := self._master.plane) is None:
            return
        middle, depth_steps, arm_steps = self._options.depth.mean(), TUNING.depth_steps, TUNING.arm_steps
        motion, starts, ranges = zip(*(self._motion(row, middle) for row in plane.fit), strict=True)
        for rows in self._of_support:
            arm = plane.planes[self._options.support[rows[0]]]
            arms, offset = np.rint(arm * arm_steps).astype(np.int64), float(arm @ starts)
            rounding = (np.abs(arm).sum() * self._master.supports * arm_steps + sum(ranges)) / 2 + 1
            for sign, ends in ((1, plane.most), (-1, plane.least)):
                limits = sign * ((ends[rows] - middle) * depth_steps - offset) * arm_steps + rounding
                if limits.min() < (utmost := int(np.maximum(sign * arms, 0) @ ranges)):
                    room = weighted_sum(self._among(rows), np.floor(np.minimum(limits, utmost)))
                    self._model.add(weighted_sum(motion, sign * arms) <= room)

    def _motion(self, fit: Floats, middle: float) -> tuple[cp_model.IntVar, int, int]:
        """A variable for one figure of the plane, with the value that it counts from, and its range."""
        terms = fit[self._options.support] * (self._options.depth - middle) * TUNING.depth_steps
        above, start = self._above_least(np.rint(terms).astype(np.int64))
        figure = self._model.new_int_var(0, most := int(self._greatest(above)), "motion")
        self._model.add(figure == weighted_sum(self._chosen, above))
        return figure, int(start), most

    def _minimize_cost_and_then_ties(self) -> int:
        """Each term of the ranking outweighs all that follow it. Returns the weight of one cent."""
        cost, supports = self._above_least(self._options.cost)[0], self._master.supports
        ties, scale = np.zeros_like(cost), 1
        for values in (oblong(self._options), self._options.count):
            above = self._above_least(values)[0]
            ties, scale = ties + above * scale, scale * (int(above.max()) * supports + 1)
        a_part, scale = scale, scale * (supports + 1)
        overflows = scale * (int(cost.sum()) + self._master.set_up * len(self._made) + 1) >= 2**60
        if overflows or supports > TUNING.most_supports_to_tidy:
            ties, a_part, scale = np.zeros_like(cost), 0, 1
        self._model.minimize(self._total(cost * scale + ties, self._set_ups * scale + a_part))
        return scale

    def _rounded(self, limit: Limit) -> cp_model.BoundedLinearExpression | bool | None:
        """The limit in whole numbers, or None if no layout can break it."""
        if self._greatest(limit.weights) <= limit.most:
            return None
        weights, least = self._above_least(limit.weights)
        room = limit.most - least
        if not (weights == np.rint(weights)).all():
            steps = _CUT_STEPS / max(weights.max(), abs(room))
            weights, room = np.floor(weights * steps), room * steps + 1
        return weighted_sum(self._chosen, weights) <= int(np.floor(room))

    def _booleans(self, count: int) -> list[cp_model.IntVar]:
        return [self._model.new_bool_var("") for _ in range(count)]

    def _among(self, rows: list[int]) -> list[cp_model.IntVar]:
        return [self._chosen[row] for row in rows]

    def _total(self, of_options: Ints, of_parts: Ints) -> cp_model.LinearExpr:
        return weighted_sum([*self._chosen, *self._made], np.append(of_options, of_parts))

    def _above_least(self, values: Values) -> tuple[Values, Values]:
        """Each option's value beyond the least of its support's, and the sum of those leasts."""
        least = np.minimum.reduceat(values[self._order], self._starts)
        return values - least[self._options.support], least.sum()

    def _greatest(self, weights: Values) -> float:
        """The most that a layout can weigh."""
        return float(np.maximum.reduceat(weights[self._order], self._starts).sum())


def _rows_by(keys: Ints) -> list[list[int]]:
    rows: dict[int, list[int]] = {}
    for row, key in enumerate(keys.tolist()):
        rows.setdefault(key, []).append(row)
    return list(rows.values())
