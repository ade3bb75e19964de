"""The one way to CP-SAT: a program in whole numbers, and what each of the solver's statuses lets us say.

The program is written straight into CP-SAT's model message (`cp_model.proto`). OR-Tools' `cp_model` module
would import pandas, which takes longer than most searches.
"""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np
from ortools.sat.python import cp_model_helper as solver

from selector.mechanics.arrays import Ints
from selector.search.control import Control

Numbers = Ints | Sequence[int]
_LEAST_CHARGE = 0.001  # for a solve, since building its model is work that CP-SAT does not count
_LOWEST, _HIGHEST = -(2**63), 2**63 - 1


@dataclass(frozen=True)
class Solution:
    """The best `values` found, one for each variable. With `finished` they are optimal, or there are none.

    `bound` is proven of the objective, and None where the solver has proven nothing of it.
    """

    values: Ints | None
    bound: int | None
    finished: bool
    effort: float = field(default=0.0, compare=False)  # deterministic seconds


class Program:
    """Variables are numbered from 0, in the order they are made."""

    def __init__(self) -> None:
        self._message = solver.CpModelProto()

    def integers(self, count: int, most: int) -> Ints:
        """New variables from 0 to `most`."""
        variables, variable = self._message.variables, solver.IntegerVariableProto()
        variable.domain.extend([0, most])
        variables.extend([variable] * count)
        return np.arange(len(variables) - count, len(variables))

    def switches(self, count: int) -> Ints:
        return self.integers(count, 1)

    def exactly_one(self, switches: Numbers) -> None:
        self._message.constraints.add().exactly_one.literals.extend(_listed(switches))

    def at_most_one(self, switches: Numbers) -> None:
        self._message.constraints.add().at_most_one.literals.extend(_listed(switches))

    def at_least_one(self, switches: Numbers) -> None:
        self._message.constraints.add().bool_or.literals.extend(_listed(switches))

    def implies(self, switch: int, needed: int) -> None:
        rule = self._message.constraints.add()
        rule.enforcement_literal.append(switch)
        rule.bool_and.literals.append(needed)

    def keep(
        self,
        variables: Numbers,
        weights: Numbers,
        *,
        least: int = _LOWEST,
        most: int = _HIGHEST,
        only_if: int | None = None,
    ) -> None:
        """A weighted sum of different variables between its limits."""
        rule = self._message.constraints.add()
        _write_sum(rule.linear, variables, weights)
        rule.linear.domain.extend([least, most])
        if only_if is not None:
            rule.enforcement_literal.append(only_if)

    def minimize(self, variables: Numbers, weights: Numbers) -> None:
        """A weighted sum of different variables."""
        _write_sum(self._message.objective, variables, weights)
        self._message.objective.scaling_factor = 1

    def start_from(self, variables: Numbers, values: Numbers) -> None:
        """Only a hint: a solve that runs out of effort may answer with something worse, or with nothing."""
        self._message.solution_hint.vars.extend(_listed(variables))
        self._message.solution_hint.values.extend(_listed(values))

    def solve(self, effort: float, control: Control | None = None, presolve: bool = False) -> Solution:
        """One worker and an `effort` in deterministic seconds, which are counted, give one answer on every
        run. Only `control` goes by the clock.
        """
        settings = solver.SatParameters()
        settings.num_workers, settings.catch_sigint_signal = 1, False
        allowance = control.allowance if control else None
        settings.max_deterministic_time = min(effort, max(allowance.effort, 0)) if allowance else effort
        # OPTIMAL is also the status for a gap within this limit, and the gap is taken in floating point,
        # which cannot tell neighbours apart beyond 2**53.
        settings.absolute_gap_limit = 0
        if control is not None:
            settings.max_time_in_seconds = control.left
        if not presolve:  # the caller's bounds have done its work, and set-ups need the whole relaxation
            settings.cp_model_presolve, settings.cp_model_probing_level = False, 0
            settings.symmetry_level, settings.cut_level = 0, 0
            settings.linearization_level, settings.add_lp_constraints_lazily = 2, False
        run = solver.SolveWrapper()
        run.set_parameters(settings)
        with _stopping(run, control):
            response = run.solve(self._message)
        if control:
            control.counts.solves += 1
            control.counts.effort += response.deterministic_time
        if allowance:
            allowance.effort -= max(response.deterministic_time, _LEAST_CHARGE)
        return _solution(response)


def _listed(numbers: Numbers) -> list[int]:
    return np.asarray(numbers, dtype=np.int64).tolist()


def _write_sum(
    into: solver.LinearConstraintProto | solver.CpObjectiveProto, variables: Numbers, weights: Numbers
) -> None:
    used = np.flatnonzero(weights)
    into.vars.extend(_listed(np.asarray(variables)[used]))
    into.coeffs.extend(_listed(np.asarray(weights)[used]))


def _solution(response: solver.CpSolverResponse) -> Solution:
    """Only OPTIMAL and INFEASIBLE are proofs. Any limit ends in FEASIBLE or, with no values, in UNKNOWN."""
    status, statuses, effort = response.status, solver.CpSolverStatus, response.deterministic_time
    if status == statuses.MODEL_INVALID:
        raise RuntimeError(f"CP-SAT refused the model or its settings: {response.solution_info}")
    if status in (statuses.INFEASIBLE, statuses.UNKNOWN):
        return Solution(None, None, status == statuses.INFEASIBLE, effort)
    values = np.array(list(response.solution), dtype=np.int64)
    return Solution(values, response.inner_objective_lower_bound, status == statuses.OPTIMAL, effort)


@contextmanager
def _stopping(run: solver.SolveWrapper, control: Control | None) -> Iterator[None]:
    """Passes a cancellation on to the solver, which cannot ask for it."""
    if control is None or control.cancel is None:
        yield
        return
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.05):
            if not control.left:
                run.stop_search()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
