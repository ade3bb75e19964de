"""What the search, the sharing of parts and the cutting plan assume of CP-SAT's statuses and limits."""

import itertools
import math
import threading

import numpy as np
import pytest

from selector.search.control import Allowance, Control
from selector.search.master.cp_sat import Program, Solution


def covering(seed, size, rules, unit=1):
    """The cheapest switches that cover each rule's demand."""
    draw, program = np.random.default_rng(seed), Program()
    costs, gives = unit * draw.integers(50, 100, size), draw.integers(0, 100, (rules, size))
    switches = program.switches(size)
    for row in gives:
        program.keep(switches, row, least=int(row.sum()) // 2)
    program.minimize(switches, costs)
    return program, costs, gives


@pytest.mark.parametrize("presolve", [False, True])
@pytest.mark.parametrize("unit", [1, 6, 2**48 + 1])
def test_a_finished_solve_is_the_best_of_all_and_its_bound_is_exact(unit, presolve):
    program, costs, gives = covering(0, 10, 3, unit)
    every = np.array(list(itertools.product((0, 1), repeat=10)))
    least = (every @ costs)[(every @ gives.T >= gives.sum(axis=1) // 2).all(axis=1)].min()
    found = program.solve(10, presolve=presolve)
    assert (found.finished, found.values @ costs, found.bound) == (True, least, least)


def test_a_solve_that_runs_out_of_effort_proves_only_its_bound_and_repeats():
    program, costs, _ = covering(1, 120, 30)
    found, again = program.solve(0.02), program.solve(0.02)
    assert not found.finished
    assert 0 < found.bound < found.values @ costs
    assert (again.values.tolist(), again.bound) == (found.values.tolist(), found.bound)


def test_no_time_is_no_proof_that_there_is_no_solution():
    assert covering(1, 120, 30)[0].solve(10, Control(0, 0)) == Solution(None, None, finished=False)


def test_a_cancellation_ends_a_solve_that_has_no_other_limit():
    cancel = threading.Event()
    threading.Timer(0.1, cancel.set).start()
    assert not covering(1, 400, 60)[0].solve(math.inf, Control(0, math.inf, cancel)).finished


def test_an_allowance_cuts_a_solve_short_and_then_ends_the_search():
    control = Control(0, math.inf, allowance=Allowance(0.02))
    assert covering(0, 10, 3)[0].solve(10, control).finished
    assert control.left
    assert not covering(1, 120, 30)[0].solve(math.inf, control).finished
    assert not control.left


def test_infeasible_is_a_proof():
    program = Program()
    program.keep(program.switches(2), [1, 1], least=3)
    assert program.solve(1) == Solution(None, None, finished=True)


def test_a_model_that_overflows_is_an_error_and_never_an_answer():
    program = Program()
    program.keep(program.integers(4, 1000), [2**61] * 4, least=1)
    with pytest.raises(RuntimeError, match="overflow"):
        program.solve(1)
