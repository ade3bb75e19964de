"""Lower bounds on cost inside boxes, by Lagrangian relaxation, for several boxes at once.

Two constraints move into the objective. `duals` has a Lagrange multiplier for each support, on its having
exactly one option. `multipliers` has one for each figure of the motion, on its staying in the box. What is
left is solved part by part. Any multipliers give a true bound, and better ones only give a higher one.
"""

from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Ints, starts_of
from selector.search.tuning import TUNING

NOISE = 1e-3  # cents


@dataclass(frozen=True)
class Relaxation:
    """The relaxed problem, with an entry for each option in each `box`.

    A layout in a box keeps `fit` times its pulls within the box's row of `room`, either side of nought.
    """

    box: Ints
    support: Ints
    part: Ints
    cost: Ints
    pull: Floats
    set_ups: Floats
    fit: Floats
    room: Floats

    def least_costs(self, duals: Floats, multipliers: Floats) -> Floats:
        """For each entry, the least that a layout with it costs in its box.

        A part that is made takes every option with a negative reduced cost, and is made if those together
        cover its set-up.
        """
        seat, part = self.box * duals.shape[1] + self.support, self.box * len(self.set_ups) + self.part
        reduced_cost = self.cost + (multipliers @ self.fit).take(seat) * self.pull - duals.take(seat)
        paid = np.bincount(part, np.minimum(reduced_cost, 0), len(duals) * len(self.set_ups))
        slack = self.set_ups + paid.reshape(len(duals), -1)
        bound = duals.sum(1) + np.minimum(slack, 0).sum(1) - (np.abs(multipliers) * self.room).sum(1)
        return np.asarray(
            bound[self.box] + np.maximum(reduced_cost, 0) + np.maximum(slack, 0).take(part) - NOISE
        )


class _Table:
    """The relaxation sorted by box and part, in single precision. It only guides the multipliers."""

    def __init__(self, whole: Relaxation, duals: Floats) -> None:
        part = whole.box * len(whole.set_ups) + whole.part
        order = np.argsort(part.astype(np.min_scalar_type(part.max())), kind="stable")  # so a radix sort
        self._whole, self._first_duals = whole, duals
        self._seat = (whole.box * duals.shape[1] + whole.support)[order]
        self._cost = (whole.cost[order] - duals.take(self._seat)).astype(np.float32)
        self._pull, self._nil = whole.pull[order].astype(np.float32), np.zeros(len(order), np.float32)
        self._starts = starts_of(part[order])
        self._lengths, first = np.diff(self._starts, append=len(order)), order[self._starts]
        self._box, self._set_ups = whole.box[first], whole.set_ups[whole.part[first]]

    def evaluated(self, duals: Floats, multipliers: Floats) -> tuple[Floats, Floats, Floats]:
        """Each box's bound, and its subgradients: how many options each support lacks, and the motion."""
        whole = self._whole
        # The indices are in range, so "wrap" changes none. It only skips the check on them.
        reduced_cost = (multipliers @ whole.fit).astype(np.float32).take(self._seat, mode="wrap")
        reduced_cost *= self._pull
        reduced_cost += self._cost
        reduced_cost -= (duals - self._first_duals).astype(np.float32).take(self._seat, mode="wrap")
        gains = reduced_cost < 0
        np.minimum(reduced_cost, self._nil, out=reduced_cost)
        slack = np.minimum(self._set_ups + np.add.reduceat(reduced_cost, self._starts), 0)
        bound = (
            duals.sum(1)
            + np.bincount(self._box, slack, len(duals))
            - (np.abs(multipliers) * whole.room).sum(1)
        )
        taken = (gains & (slack < 0).repeat(self._lengths)).nonzero()[0]
        seats = self._seat[taken]
        counts = np.bincount(seats, minlength=duals.size).reshape(duals.shape)
        pulls = np.bincount(seats, self._pull[taken], duals.size).reshape(duals.shape)
        return bound, 1 - counts.astype(float), pulls @ whole.fit.T


def better_multipliers(
    whole: Relaxation, duals: Floats, multipliers: Floats, steps: int, hope: float, enough: float
) -> tuple[Floats, Floats]:
    """Improves them by the volume algorithm (Barahona and Anbil, 2000).

    `hope` is the gain in bound that scales the first step, and a bound above `enough` ends the work.
    """
    table, room = _Table(whole, duals), whole.room
    pace = TUNING.motion_pace / np.maximum((whole.fit**2).sum(axis=1) * (whole.pull**2).mean(), 1e-18)
    bound, short, motion = table.evaluated(duals, multipliers)
    step = np.full(len(duals), TUNING.first_step * hope)
    for _ in range(steps):
        if bound.min() > enough:
            break
        beyond = motion - np.where(
            multipliers, np.copysign(room, multipliers), np.minimum(np.maximum(motion, -room), room)
        )
        length = (step / ((short**2).sum(axis=1) + beyond**2 @ pace + 1e-3))[:, None]
        new_duals, new_multipliers = duals + length * short, multipliers + length * beyond * pace
        new_multipliers[new_multipliers * multipliers < 0] = 0
        new_bound, new_short, new_motion = table.evaluated(new_duals, new_multipliers)
        short += TUNING.subgradient_weight * (new_short - short)
        motion += TUNING.subgradient_weight * (new_motion - motion)
        better = new_bound > bound
        duals = np.where(better[:, None], new_duals, duals)
        multipliers = np.where(better[:, None], new_multipliers, multipliers)
        bound, step = (
            np.maximum(bound, new_bound),
            step * np.where(better, TUNING.step_growth, TUNING.step_shrinkage),
        )
    return duals, multipliers
