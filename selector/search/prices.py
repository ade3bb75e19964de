"""Lower bounds on cost inside boxes, by Lagrangian relaxation, for several boxes at once.

Two rules are priced instead of kept. Each support makes an *offer* for having exactly one option, and each
figure of the motion takes a *toll* for staying in the box. What is left is solved part by part. Any prices
give a true bound, so the way in which they are sought bears only on how high it is.
"""

from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Ints

NOISE = 1e-3  # cents
_FIRST_STRIDE, _LONGER, _SHORTER = 0.1, 1.3, 0.87
_NEWEST = 0.1  # the latest step's weight in the direction
_TOLL_PACE = 4.0  # beside that of an offer


@dataclass(frozen=True)
class Relaxation:
    """An entry for each option in each `box`. Options of one `kind` have one part and count.

    A layout in a box keeps `fit` times its pulls within the box's row of `room`, either side of nought.
    """

    box: Ints
    support: Ints
    part: Ints
    kind: Ints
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
    """The relaxation by box, kind and support, in single precision. It only guides the prices."""

    def __init__(self, whole: Relaxation, offers: Floats) -> None:
        present = np.bincount(whole.kind) > 0
        kind, self._whole, self._first_offers = (np.cumsum(present) - 1)[whole.kind], whole, offers
        shape, at = (len(offers), present.sum(), offers.shape[1]), (whole.box, kind, whole.support)
        self._cost, self._pull = np.full(shape, np.inf, np.float32), np.zeros(shape, np.float32)
        self._cost[at], self._pull[at] = whole.cost - offers[whole.box, whole.support], whole.pull
        part = np.empty(shape[1], dtype=np.int64)
        part[kind] = whole.part
        self._boxes, self._ones = np.arange(len(offers))[:, None], np.ones(shape[2], np.float32)
        self._part = (self._boxes * len(whole.set_ups) + part).ravel()
        self._set_ups = np.tile(whole.set_ups, len(offers))

    def tried(self, offers: Floats, tolls: Floats) -> tuple[Floats, Floats, Floats]:
        """Each box's bound, how many options each support is short, and the motion."""
        whole, (boxes, kinds, supports) = self._whole, self._cost.shape
        raised = (offers - self._first_offers).astype(np.float32)
        table = self._pull * (tolls @ whole.fit).astype(np.float32)[:, None]
        table += self._cost
        np.minimum(table, raised[:, None], out=table)
        paid = table @ self._ones - (raised @ self._ones)[:, None]
        unpaid = np.minimum(self._set_ups + np.bincount(self._part, paid.ravel(), len(self._set_ups)), 0)
        bound = offers.sum(1) + unpaid.reshape(boxes, -1).sum(1) - (np.abs(tolls) * whole.room).sum(1)
        opened = unpaid.take(self._part).nonzero()[0]
        box = opened // kinds
        taken = (table.reshape(-1, supports)[opened] < raised[box]).astype(np.float32)
        of_box = (self._boxes == box).astype(np.float32)
        pulls = of_box @ (taken * self._pull.reshape(-1, supports)[opened])
        return bound, 1 - of_box @ taken, pulls @ whole.fit.T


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
