"""What fails a run whatever the baseline says."""

from collections.abc import Iterator
from itertools import chain

from benchmarks.records import Record, Run

_HALF_A_CENT = 0.005
_SERVICE_FAULTS = {
    "lost": "requests lost",
    "wrong": "wrong answers",
    "health_failures": "failed health checks",
}


def faults(run: Run) -> Iterator[str]:
    yield from _broken_promises(run)
    for record in chain(run.machines, *run.sweeps.values()):
        yield from (f"{record.name}: {fault}" for fault in (*record.faults, *_faults(record)))


def _faults(record: Record) -> Iterator[str]:
    ours, bound = record.before_refinement, record.lower_bound
    if record.status in ("optimal", "feasible") and record.check != "passed":
        yield "its layout fails check"
    if record.drawn:
        yield from (f"as built, it breaks {promise}" for promise in record.drawn.broken)
    if above(bound, ours):
        yield f"its lower bound, {bound:.2f}, is above its own cost before refinement, {ours:.2f}"
    # Any passing layout of standard sizes, whoever finds it, must respect our proof.
    for solver, plain in record.plain.items():
        if plain.finished and record.proven and (plain.outcome, plain.cost) != (record.status, ours):
            theirs = _told(plain.outcome, plain.cost)
            yield f"the plain model in {solver} gives {theirs}, and select {_told(record.status, ours)}"
        elif above(bound, plain.cost):
            yield f"its lower bound, {bound:.2f}, is above the plain model's {plain.cost:.2f} in {solver}"
    hand = record.hand
    by_hand = hand.cost if hand and not hand.broken_rules else None
    if by_hand is not None and (record.status == "infeasible" or above(bound, by_hand)):
        yield f"the hand method passes at {by_hand:.2f}, which select says cannot be done"


def _broken_promises(run: Run) -> Iterator[str]:
    """The missed targets that owe nothing to the computer's speed, and so fail a run."""
    if run.startup:
        for what, loads in (("--help", run.startup.help_loads), ("an input error", run.startup.error_loads)):
            if loads:
                yield f"{what} loads {' and '.join(loads)}"
    for key, what in _SERVICE_FAULTS.items():
        if run.service and run.service[key]:
            yield f"the service: {run.service[key]} {what}"
    for key in ("lost", "different"):
        if run.batch and run.batch[key]:
            yield f"the batch: {key} results for {', '.join(run.batch[key][:10])}"


def above(cost: float | None, other: float | None) -> bool:
    return cost is not None and other is not None and cost > other + _HALF_A_CENT


def _told(status: str, cost: float | None) -> str:
    return status if cost is None else f"{status} at {cost:.2f}"
