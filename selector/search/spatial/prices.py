"""Lower bounds on cost inside boxes, by Lagrangian relaxation, for several boxes at once.

Two rules are priced instead of kept. Each support makes an *offer* for having exactly one option, and each
figure of the motion takes a *toll* for staying in the box. What is left is solved part by part. Any prices
give a true bound, so the way in which they are sought bears only on how high it is.
"""

from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Ints, starts_of

NOISE = 1e-3  # cents
_FIRST_STRIDE, _LONGER, _SHORTER = 0.1, 1.3, 0.87
_NEWEST = 0.1  # the latest step's weight in the direction
_TOLL_PACE = 4.0  # beside that of an offer


@dataclass(frozen=True)
class Relaxation:
    """An entry for each option in each `box`.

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

    def least_costs(self, offers: Floats, tolls: Floats) -> Floats:
        """For each entry, the least that a layout with it costs in its box.

        A part that is set up takes every option that gains by the prices, and is set up if those pay for it.
        """
        seat, part = self.box * offers.shape[1] + self.support, self.box * len(self.set_ups) + self.part
        loss = self.cost + (tolls @ self.fit).take(seat) * self.pull - offers.take(seat)
        paid = np.bincount(part, np.minimum(loss, 0), len(offers) * len(self.set_ups))
        unpaid = self.set_ups + paid.reshape(len(offers), -1)
        bound = offers.sum(1) + np.minimum(unpaid, 0).sum(1) - (np.abs(tolls) * self.room).sum(1)
        return np.asarray(bound[self.box] + np.maximum(loss, 0) + np.maximum(unpaid, 0).take(part) - NOISE)


class _Table:
    """The relaxation in runs of one box and part, in single precision. It only guides the prices."""

    def __init__(self, whole: Relaxation, offers: Floats) -> None:
        part = whole.box * len(whole.set_ups) + whole.part
        order = np.argsort(part.astype(np.min_scalar_type(part.max())), kind="stable")  # small ones by radix
        self._whole, self._first_offers = whole, offers
        self._seat = (whole.box * offers.shape[1] + whole.support)[order]
        self._cost = (whole.cost[order] - offers.take(self._seat)).astype(np.float32)
        self._pull, self._nil = whole.pull[order].astype(np.float32), np.zeros(len(order), np.float32)
        self._starts = starts_of(part[order])
        self._lengths, first = np.diff(self._starts, append=len(order)), order[self._starts]
        self._box, self._set_ups = whole.box[first], whole.set_ups[whole.part[first]]

    def tried(self, offers: Floats, tolls: Floats) -> tuple[Floats, Floats, Floats]:
        """Each box's bound, how many options each support is short, and the motion."""
        whole = self._whole
        # The seats are in range, so "wrap" changes none.
        loss = (tolls @ whole.fit).astype(np.float32).take(self._seat, mode="wrap")
        loss *= self._pull
        loss += self._cost
        loss -= (offers - self._first_offers).astype(np.float32).take(self._seat, mode="wrap")
        gains = loss < 0
        np.minimum(loss, self._nil, out=loss)
        unpaid = np.minimum(self._set_ups + np.add.reduceat(loss, self._starts), 0)
        bound = (
            offers.sum(1) + np.bincount(self._box, unpaid, len(offers)) - (np.abs(tolls) * whole.room).sum(1)
        )
        taken = (gains & (unpaid < 0).repeat(self._lengths)).nonzero()[0]
        seats = self._seat[taken]
        counts = np.bincount(seats, minlength=offers.size).reshape(offers.shape)
        pulls = np.bincount(seats, self._pull[taken], offers.size).reshape(offers.shape)
        return bound, 1 - counts.astype(float), pulls @ whole.fit.T


def better_prices(
    whole: Relaxation, offers: Floats, tolls: Floats, steps: int, hope: float, enough: float
) -> tuple[Floats, Floats]:
    """By the volume algorithm (Barahona and Anbil, 2000), in `hope` of so much more on each box's bound."""
    table, room = _Table(whole, offers), whole.room
    pace = _TOLL_PACE / np.maximum((whole.fit**2).sum(axis=1) * (whole.pull**2).mean(), 1e-18)
    bound, short, motion = table.tried(offers, tolls)
    stride = np.full(len(offers), _FIRST_STRIDE * hope)
    for _ in range(steps):
        if bound.min() > enough:
            break
        beyond = motion - np.where(
            tolls, np.copysign(room, tolls), np.minimum(np.maximum(motion, -room), room)
        )
        length = (stride / ((short**2).sum(axis=1) + beyond**2 @ pace + 1e-3))[:, None]
        new_offers, new_tolls = offers + length * short, tolls + length * beyond * pace
        new_tolls[new_tolls * tolls < 0] = 0
        new_bound, new_short, new_motion = table.tried(new_offers, new_tolls)
        short += _NEWEST * (new_short - short)
        motion += _NEWEST * (new_motion - motion)
        better = new_bound > bound
        offers = np.where(better[:, None], new_offers, offers)
        tolls = np.where(better[:, None], new_tolls, tolls)
        bound, stride = np.maximum(bound, new_bound), stride * np.where(better, _LONGER, _SHORTER)
    return offers, tolls
