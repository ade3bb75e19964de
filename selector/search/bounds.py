"""Lower bounds on cost. Choosing parts with a set-up each is a facility location problem."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints
from selector.search.options import Options, least_by

# How much of its offer each support keeps before the next sweep, which lets its neighbours offer more.
_KEPT = (0.0, 0.9, 0.7, 0.9, 0.95, 0.8, 0.95, 0.98)
_NOISE = 1e-3  # cents


def ascents(costs: Floats, set_up: Floats | float, order: Sequence[int]) -> Iterator[tuple[Floats, Floats]]:
    """Dual solutions: what each support (row) pays at least, and what is unpaid of each part's set-up.

    Each support in turn raises its offer until some part's set-up is paid (Erlenkotter, 1978). Supports share
    a part with those of like load, so sweeping to and fro by load comes very near the linear optimum.

    >>> next(ascents(np.array([[10.0, 12.0], [np.inf, 12.0]]), 15, [1, 0]))[0].sum().item()
    39.0
    """
    offers = cheapest = costs.min(axis=1)
    for kept in _KEPT:
        offers = cheapest + kept * (offers - cheapest)
        reach = np.maximum(costs, offers[:, None])
        unpaid = set_up - np.maximum(offers[:, None] - costs, 0).sum(axis=0)
        for support in order:
            offers[support] = (reach[support] + unpaid).min()
            unpaid -= np.maximum(offers[support] - reach[support], 0)
        yield offers, np.maximum(unpaid, 0)
        order = order[::-1]


def sharing_bound(shares: Floats, most_pads: Ints, ratio: float, extra_pad: float, set_up: float) -> float:
    """The least that set-ups and further pads cost, if pads of one part carry loads within `ratio`."""
    counts = np.arange(1, most_pads.max() + 1)
    loads = np.where(counts <= most_pads[:, None], shares[:, None] / counts, np.nan)
    lightest = np.unique(loads[~np.isnan(loads)])
    costs = np.full((len(shares), len(lightest)), np.inf)
    for count in counts[::-1]:
        load = loads[:, count - 1, None]
        costs[(load >= lightest) & (load <= lightest * ratio)] = (count - 1) * extra_pad
    duals = islice(ascents(costs, set_up, np.argsort(shares).tolist()), 2)
    return max(float(offers.sum()) for offers, _ in duals) - _NOISE


def _by_part(options: Options, supports: int, set_up: int) -> tuple[Floats, Ints, Floats]:
    """Each support's (row) least cost on each part, each option's column in that table, and the set-ups."""
    parts, first, column = np.unique(options.part, return_index=True, return_inverse=True)
    costs = least_by(options.support * len(parts) + column, options.cost, supports * len(parts))
    return costs.reshape(supports, -1), column, np.where(options.cut[first], float(set_up), 0.0)


def first_offers(options: Options, shares: Floats, set_up: int) -> Floats:
    """What each support pays at least, with its part of the set-ups."""
    costs, _, set_ups = _by_part(options, len(shares), set_up)
    return [*ascents(costs, set_ups, np.argsort(shares).tolist())][-1][0]


def least_costs(options: Options, shares: Floats, set_up: int, one_part: bool, sweeps: int) -> Floats:
    """For each option, the least that a layout with it costs. Every support must have an option."""
    costs, column, set_ups = _by_part(options, len(shares), set_up)
    cheapest = costs[options.support, column]
    if one_part:
        return (costs.sum(axis=0) + set_ups)[column] + options.cost - cheapest
    bounds = [
        offers.sum() + unpaid[column] + options.cost - np.minimum(cheapest, offers[options.support])
        for offers, unpaid in islice(ascents(costs, set_ups, np.argsort(shares).tolist()), sweeps)
    ]
    return np.asarray(np.max(bounds, axis=0) - _NOISE)


@cache
def _subsets(count: int) -> tuple[Bools, list[tuple[Ints, Ints]]]:
    """Which supports each subset holds; and by size, the subsets with the ways to take a piece from each."""
    numbers = np.arange(2**count)
    sizes = [numbers[np.bitwise_count(numbers) == size] for size in range(1, count + 1)]
    pieces = [
        np.array([numbers[(numbers & ~whole == 0) & (numbers > 0)] for whole in same]) for same in sizes
    ]
    return (numbers[:, None] >> np.arange(count)) & 1 == 1, list(zip(sizes, pieces, strict=True))


def exact_costs(options: Options, supports: int, set_up: int) -> Floats:
    """The same with no gap but that of `level`, by trying every way to divide a few supports among parts."""
    costs, column, set_ups = _by_part(options, supports, set_up)
    holds, splits = _subsets(supports)
    on_one_part = set_ups[None]
    for row in costs:
        on_one_part = np.vstack([on_one_part, on_one_part + row])
    alone, best = on_one_part.min(axis=1), np.zeros(len(holds))
    for wholes, pieces in splits:
        best[wholes] = (alone[pieces] + best[wholes[:, None] ^ pieces]).min(axis=1)
    with_the_rest = on_one_part + best[::-1, None]
    through = np.array([with_the_rest[holds[:, support]].min(axis=0) for support in range(supports)])
    return np.asarray(through[options.support, column] + options.cost - costs[options.support, column])
