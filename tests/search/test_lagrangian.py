"""The bound inside a box, beside every layout of a made-up one."""

from itertools import product

import numpy as np
import pytest

from selector.search.spatial.lagrangian import Relaxation, better_multipliers

SUPPORTS, PARTS, SET_UP = 5, 3, 300.0


@pytest.mark.parametrize("seed", range(6))
def test_any_multipliers_give_a_true_bound_and_better_ones_feel_the_box(seed):
    random = np.random.default_rng(seed)
    support, part = np.divmod(np.arange(SUPPORTS * PARTS), PARTS)
    pull = (part - 1 + random.uniform(-0.3, 0.3, len(part))) / 10
    cost = np.rint(2000 - 9000 * pull + random.uniform(0, 200, len(part))).astype(np.int64)
    fit, room = np.array([np.full(SUPPORTS, 0.2), np.linspace(-0.3, 0.3, SUPPORTS)]), np.array([[0.04, 0.05]])
    box = Relaxation(0 * part, support, part, cost, pull, np.full(PARTS, SET_UP), fit, room)

    parts = np.array(list(product(range(PARTS), repeat=SUPPORTS)))
    layouts = parts + PARTS * np.arange(SUPPORTS)
    costs = cost[layouts].sum(axis=1) + SET_UP * np.array([len(set(each)) for each in parts])
    inside = (np.abs(pull[layouts] @ fit.T) <= room).all(axis=1)

    guess = random.uniform(1000, 3000, (1, SUPPORTS)), random.normal(0, 20_000, (1, 2))
    found = better_multipliers(box, guess[0], np.zeros((1, 2)), 300, 3000, np.inf)
    for multipliers in (guess, found):
        assert (box.least_costs(*multipliers)[layouts].max(axis=1) <= costs)[inside].all()
    assert box.least_costs(*found).min() > costs.min()
