"""Runs CP-SAT so that every run gives the same answer, and says what each of its statuses proves."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np
from ortools.sat.python import cp_model

from selector.mechanics.arrays import Ints
from selector.search.control import Control

_LEAST_CHARGE = 0.001  # on an allowance for each solve, since CP-SAT does not count building the model


@dataclass(frozen=True)
class Solution:
    """The best `values` found, by each variable's index. With `finished` they are optimal, or there are none.

    `bound` is proven of the objective, and None where the solver has proven nothing of it.
    """

    values: Ints | None
    bound: int | None
    finished: bool
    effort: float = field(default=0.0, compare=False)  # deterministic seconds


def weighted_sum(variables: Sequence[cp_model.IntVar], weights: Ints | Sequence[int]) -> cp_model.LinearExpr:
    """The weights must be whole numbers. Variables that weigh nothing are left out."""
    whole = np.asarray(weights, dtype=np.int64)
    used = whole.nonzero()[0]
    return cp_model.LinearExpr.weighted_sum([variables[at] for at in used.tolist()], whole[used].tolist())


def solve(
    model: cp_model.CpModel, effort: float, control: Control | None = None, presolve: bool = False
) -> Solution:
    """Uses one worker for at most `effort` deterministic seconds. Only `control` goes by the clock."""
    solver, allowance = cp_model.CpSolver(), control.allowance if control else None
    settings = solver.parameters
    settings.num_workers, settings.catch_sigint_signal = 1, False
    settings.max_deterministic_time = min(effort, max(allowance.effort, 0)) if allowance else effort
    # OPTIMAL is also the status for a gap within this limit, and the gap is taken in floating point, which
    # cannot tell neighbours apart beyond 2**53.
    settings.absolute_gap_limit = 0
    if control:
        settings.max_time_in_seconds = control.left
    if not presolve:  # the caller's bounds have done its work, and set-ups need the whole linear relaxation
        settings.cp_model_presolve, settings.cp_model_probing_level = False, 0
        settings.symmetry_level, settings.cut_level = 0, 0
        settings.linearization_level, settings.add_lp_constraints_lazily = 2, False
    with _cancellable(solver, control):
        status = solver.solve(model)
    response = solver.response_proto
    spent = response.deterministic_time
    if control:
        control.counts.solves += 1
        control.counts.effort += spent
    if allowance:
        allowance.effort -= max(spent, _LEAST_CHARGE)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(f"CP-SAT refused the model or its settings: {response.solution_info}")
    # Only OPTIMAL and INFEASIBLE are proofs. A limit ends in FEASIBLE or, with no values, in UNKNOWN.
    if status in (cp_model.INFEASIBLE, cp_model.UNKNOWN):
        return Solution(None, None, status == cp_model.INFEASIBLE, spent)
    values = np.array(list(response.solution), dtype=np.int64)
    return Solution(values, response.inner_objective_lower_bound, status == cp_model.OPTIMAL, spent)


@contextmanager
def _cancellable(solver: cp_model.CpSolver, control: Control | None) -> Iterator[None]:
    """Passes a cancellation on to the solver, which cannot ask for it."""
    if control is None or control.cancel is None:
        yield
        return
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.05):
            if not control.left:
                solver.stop_search()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
