"""The bound by reciprocity, beside the force that each choice of springs really passes."""

from itertools import product

import numpy as np
import pytest

from benchmarks.combined import combined
from selector.mechanics.floor import Slab
from selector.mechanics.forced import Mounted, at_supports, peak, unit_forces
from selector.mechanics.least_force import exceeding
from selector.request import Request
from selector.search.loosening import search

SUPPORTS, SPRINGS = 4, 3


def shaken_body(seed):
    """Springs up to three times apart, with the speed anywhere from below the modes to far above them."""
    draw = np.random.default_rng(seed)
    seats = np.array([(-1, -1, 0), (1, -1, 0), (-1, 1, 0), (1, 1, 0)]) * draw.uniform(0.3, 1, (SUPPORTS, 3))
    centre, inertia = draw.uniform(0, 0.3, (1, 3)), np.diag(draw.uniform(100, 400, 3))[None]
    slab = Slab(draw.uniform(1e7, 8e7), 5000.0, 0.03) if seed % 2 else None
    mounted = Mounted.of(np.array([1000.0]), centre, inertia, seats, slab)
    forces = unit_forces(str(draw.choice(["z", "x", "about-x", "about-z"])))
    load = mounted.loads(draw.uniform(-0.5, 0.5, 3), forces)[0, :, 0]
    count = SUPPORTS * SPRINGS
    vertical = 1e6 * draw.uniform(1, 3, (count, 1)) * (1 + 1j * draw.uniform(0.02, 0.5, (count, 1)))
    rates = vertical * np.where([True, True, False], draw.uniform(0.1, 0.5, (count, 1)), 1)
    return mounted, draw.uniform(5, 60), load, np.arange(SUPPORTS).repeat(SPRINGS), rates


def passed(mounted, speed, load, rates):
    layouts = rates[list(product(*np.arange(len(rates)).reshape(SUPPORTS, SPRINGS)))]
    strains = at_supports(mounted.strains, np.linalg.solve(mounted.matrix(layouts, speed), load[:, None]))
    return peak(layouts * strains[:, 0]).sum(axis=1)


def test_no_choice_of_springs_passes_less_than_the_bound():
    shown = 0
    for seed in range(60):
        mounted, speed, load, support, rates = shaken_body(seed)
        least = passed(mounted, speed, load, rates).min()
        assert exceeding(mounted, speed, load, support, rates, least * (1 + 1e-9)) is None
        if found := exceeding(mounted, speed, load, support, rates, 0.7 * least):
            shown += 1
            others = shaken_body(seed + 100)[-1]
            bound = 1 / found.sizes(support, others).max()
            assert bound <= passed(mounted, speed, load, others).min() * (1 + 1e-9)
    assert shown >= 40


@pytest.mark.parametrize(("seed", "cents"), [(145, None), (230, 22551)])
def test_grades_that_differ_much_under_a_placed_force_are_settled_in_few_boxes(seed, cents):
    problem, control = Request(combined(seed), time_limit=600).opened()
    found = search(problem, control)
    assert (found.proven, found.cost) == (True, cents)
    assert control.counts.boxes < 100
