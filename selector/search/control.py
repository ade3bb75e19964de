"""A caller's hold on a running search: the time limit, cancellation and progress."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Literal, Protocol

from selector.errors import refuse
from selector.search.tuning import Counts

Phase = Literal["search", "refine", "explain", "remedies", "alternatives", "report"]


@dataclass(frozen=True)
class Progress:
    """Sent when a phase starts and as the search goes on. `cost` is that of the best layout so far."""

    phase: Phase
    seconds: float
    cost: float | None = None
    lower_bound: float | None = None


class Signal(Protocol):
    """What `cancel` needs: a `threading.Event` or a `multiprocessing.Event` will do."""

    def is_set(self) -> bool: ...


class Stopped(Exception):
    """The time is up, or the caller has cancelled."""


@dataclass
class Allowance:
    """The deterministic time left to CP-SAT. Unlike a deadline, it ends a search alike on every run."""

    effort: float


@dataclass(frozen=True)
class Control:
    started: float
    deadline: float
    cancel: Signal | None = None
    progress: Callable[[Progress], None] | None = None
    allowance: Allowance | None = None
    counts: Counts = field(default_factory=Counts)

    @property
    def left(self) -> float:
        """Seconds until the deadline: none once cancelled, or once the allowance is spent."""
        if self.allowance is not None and self.allowance.effort <= 0:
            return 0.0
        if self.cancel is not None and self.cancel.is_set():
            return 0.0
        return max(0.0, self.deadline - time.monotonic())

    def go_on(self) -> None:
        if not self.left:
            raise Stopped

    def tell(self, phase: Phase, cost: float | None = None, lower_bound: float | None = None) -> None:
        if self.progress is not None:
            self.progress(Progress(phase, time.monotonic() - self.started, cost, lower_bound))

    def part(self, fraction: float) -> "Control":
        """The same control with only a fraction of the time that is left."""
        return replace(self, deadline=time.monotonic() + self.left * fraction)

    def quiet(self) -> "Control":
        return replace(self, progress=None)


def control_for(
    started: float,
    jobs_limit: float,
    time_limit: float | None,
    cancel: Signal | None,
    progress: Callable[[Progress], None] | None,
) -> Control:
    seconds = jobs_limit if time_limit is None else time_limit
    if isinstance(seconds, bool) or not isinstance(seconds, int | float) or not seconds > 0:
        raise refuse("must be a number of seconds above 0, like 30", key="time_limit")
    return Control(started, started + min(seconds, 1e9), cancel, progress)
