"""Lower bounds on cost. Choosing parts with a set-up each is a facility location problem."""

from dataclasses import dataclass

import numpy as np

from selector.arrays import Floats, Ints
from selector.search.options import Options, least_by


def ascend(costs: Floats, set_up: float) -> tuple[Floats, Floats]:
    """A dual solution: what each support (row) pays at least, and what is unpaid of each part's set-up.

    Supports raise their offers in turn, in growing steps, until a part's set-up is paid (Erlenkotter, 1978).

    >>> ascend(np.array([[10.0, 12.0], [np.inf, 12.0]]), set_up=15)[0].sum().item()
    39.0
    """
    offers, unpaid = costs.min(axis=1), np.full(costs.shape[1], float(set_up))
    rising, step = list(range(len(costs))), set_up / len(costs) / 2
    while rising and set_up:
        still = []
        for support in rising:
            reach = np.maximum(costs[support], offers[support])
            most = (reach + unpaid).min()
            if most > offers[support] + step:
                most = offers[support] + step
                still.append(support)
            unpaid -= np.maximum(most - reach, 0)
            offers[support] = most
        rising, step = still, step * 1.5
    return offers, np.maximum(unpaid, 0)


def sharing_bound(shares: Floats, most_pads: Ints, ratio: float, extra_pad: float, set_up: float) -> float:
    """The least that set-ups and further pads cost, if pads of one part carry loads within `ratio`."""
    counts = np.arange(1, most_pads.max() + 1)
    loads = np.where(counts <= most_pads[:, None], shares[:, None] / counts, np.nan)
    lightest = np.unique(loads[~np.isnan(loads)])
    costs = np.full((len(shares), len(lightest)), np.inf)
    for count in counts[::-1]:
        load = loads[:, count - 1, None]
        costs[(load >= lightest) & (load <= lightest * ratio)] = (count - 1) * extra_pad
    return float(ascend(costs, set_up)[0].sum())


@dataclass(frozen=True)
class Relaxation:
    """No layout costs less than `bound`, nor one that uses an option less than that plus its `excess`."""

    bound: float
    excess: Floats


def relax(options: Options, supports: int, set_up: int, one_part: bool) -> Relaxation:
    """Every support must have an option."""
    parts, column = np.unique(options.part, return_inverse=True)
    cell = options.support * len(parts) + column
    costs = least_by(cell, options.cost, supports * len(parts))
    least, costs = costs[cell], costs.reshape(supports, -1)
    if one_part:
        totals = costs.sum(axis=0)
        bound = totals.min()
        return Relaxation(
            bound + set_up, totals[column] - (bound if bound < np.inf else 0) + options.cost - least
        )
    offers, unpaid = ascend(costs, set_up)
    return Relaxation(
        float(offers.sum()), unpaid[column] + options.cost - np.minimum(least, offers[options.support])
    )
