"""Lower bounds on cost. Choosing parts with a set-up each is a facility location problem."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct, least_by
from selector.search.candidates.options import Options

# The part of its dual that each support keeps before each sweep. What it gives up, its neighbours can take.
_KEPT = (0.0, 0.9, 0.7, 0.9, 0.95, 0.8, 0.95, 0.98)
NOISE = 1e-3  # cents


def ascents(costs: Floats, set_up: Floats | float, order: Sequence[int]) -> Iterator[tuple[Floats, Floats]]:
    """Dual ascent. Yields a dual for each support (row), and the slack of each part's set-up.

    Each support in turn raises its dual until some part has no slack left (Erlenkotter, 1978). The sum of the
    duals is a lower bound. Supports share a part with those of like load, so sweeping to and fro by load
    comes very near the optimum of the linear relaxation.

    >>> next(ascents(np.array([[10.0, 12.0], [np.inf, 12.0]]), 15, [1, 0]))[0].sum().item()
    39.0
    """
    duals = cheapest = costs.min(axis=1)
    for kept in _KEPT:
        duals = cheapest + kept * (duals - cheapest)
        reach = np.maximum(costs, duals[:, None])
        slack = set_up - np.maximum(duals[:, None] - costs, 0).sum(axis=0)
        for support in order:
            duals[support] = (reach[support] + slack).min()
            slack -= np.maximum(duals[support] - reach[support], 0)
        yield duals, np.maximum(slack, 0)
        order = order[::-1]


def sharing_bound(shares: Floats, most_pads: Ints, ratio: float, extra_pad: float, set_up: float) -> float:
    """The least that set-ups and further pads cost, if pads of one part carry loads within `ratio`."""
    counts = np.arange(1, most_pads.max() + 1)
    loads = np.where(counts <= most_pads[:, None], shares[:, None] / counts, np.nan)
    lightest = distinct(loads[~np.isnan(loads)])
    costs = np.full((len(shares), len(lightest)), np.inf)
    for count in counts[::-1]:
        load = loads[:, count - 1, None]
        costs[(load >= lightest) & (load <= lightest * ratio)] = (count - 1) * extra_pad
    sweeps = islice(ascents(costs, set_up, np.argsort(shares).tolist()), 2)
    return max(float(duals.sum()) for duals, _ in sweeps) - NOISE


def _by_part(options: Options, supports: int, set_up: int) -> tuple[Floats, Ints, Floats]:
    """Each support's (row) least cost on each part, each option's column in that table, and the set-ups."""
    parts = distinct(options.part)
    column, set_ups = parts.searchsorted(options.part), np.empty(len(parts))
    set_ups[column] = set_up * options.cut
    costs = least_by(options.support * len(parts) + column, options.cost, supports * len(parts))
    return costs.reshape(supports, -1), column, set_ups


def best_duals(options: Options, shares: Floats, set_up: int) -> Floats:
    """The supports' duals after every sweep of the dual ascent."""
    costs, _, set_ups = _by_part(options, len(shares), set_up)
    return [*ascents(costs, set_ups, np.argsort(shares).tolist())][-1][0]


def least_costs(
    options: Options, shares: Floats, set_up: int, one_part: bool = False, thorough: bool = False
) -> Floats:
    """For each option, the least that a layout with it costs. Every support must have an option.

    Two sweeps of the dual ascent are made, or all of them if it is to be `thorough`.
    """
    costs, column, set_ups = _by_part(options, len(shares), set_up)
    cheapest = costs[options.support, column]
    if one_part:
        return (costs.sum(axis=0) + set_ups)[column] + options.cost - cheapest
    bounds = [
        duals.sum() + slack[column] + options.cost - np.minimum(cheapest, duals[options.support])
        for duals, slack in islice(
            ascents(costs, set_ups, np.argsort(shares).tolist()), None if thorough else 2
        )
    ]
    return np.asarray(np.max(bounds, axis=0) - NOISE)
