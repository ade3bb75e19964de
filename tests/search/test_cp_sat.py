"""What the search, the sharing of parts and the cutting plan assume of CP-SAT's statuses and limits."""

import itertools
import math
import threading

import numpy as np
import pytest
from ortools.sat.python import cp_model

from selector.search.control import Allowance, Control
from selector.search.master.cp_sat import Solution, solve, weighted_sum


def covering(seed, size, rules, unit=1):
    """The cheapest switches that cover each rule's demand."""
    draw, model = np.random.default_rng(seed), cp_model.CpModel()
    costs, gives = unit * draw.integers(50, 100, size), draw.integers(0, 100, (rules, size))
    switches = [model.new_bool_var("") for _ in range(size)]
    for row in gives:
        model.add(weighted_sum(switches, row) >= int(row.sum()) // 2)
    model.minimize(weighted_sum(switches, costs))
    return model, costs, gives


@pytest.mark.parametrize("presolve", [False, True])
@pytest.mark.parametrize("unit", [1, 6, 2**48 + 1])
def test_a_finished_solve_is_the_best_of_all_and_its_bound_is_exact(unit, presolve):
    model, costs, gives = covering(0, 10, 3, unit)
    every = np.array(list(itertools.product((0, 1), repeat=10)))
    least = (every @ costs)[(every @ gives.T >= gives.sum(axis=1) // 2).all(axis=1)].min()
    found = solve(model, 10, presolve=presolve)
    assert (found.finished, found.values @ costs, found.bound) == (True, least, least)


def test_a_solve_that_runs_out_of_effort_proves_only_its_bound_and_repeats():
    model, costs, _ = covering(1, 120, 30)
    found, again = solve(model, 0.02), solve(model, 0.02)
    assert not found.finished
    assert 0 < found.bound < found.values @ costs
    assert (again.values.tolist(), again.bound) == (found.values.tolist(), found.bound)


def test_no_time_is_no_proof_that_there_is_no_solution():
    assert solve(covering(1, 120, 30)[0], 10, Control(0, 0)) == Solution(None, None, finished=False)


def test_a_cancellation_ends_a_solve_that_has_no_other_limit():
    cancel = threading.Event()
    threading.Timer(0.1, cancel.set).start()
    assert not solve(covering(1, 400, 60)[0], math.inf, Control(0, math.inf, cancel)).finished


def test_an_allowance_cuts_a_solve_short_and_then_ends_the_search():
    control = Control(0, math.inf, allowance=Allowance(0.02))
    assert solve(covering(0, 10, 3)[0], 10, control).finished
    assert control.left
    assert not solve(covering(1, 120, 30)[0], math.inf, control).finished
    assert not control.left


def test_infeasible_is_a_proof():
    model = cp_model.CpModel()
    model.add(model.new_bool_var("") + model.new_bool_var("") >= 3)
    assert solve(model, 1) == Solution(None, None, finished=True)


def test_a_model_that_overflows_is_an_error_and_never_an_answer():
    model = cp_model.CpModel()
    model.add(weighted_sum([model.new_int_var(0, 1000, "") for _ in range(4)], [2**61] * 4) >= 1)
    with pytest.raises(RuntimeError, match="overflow"):
        solve(model, 1)
