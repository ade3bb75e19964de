"""How long a quote takes to build once its machine is solved."""

import time
from functools import cache
from typing import get_args

from benchmarks.plan import Case
from selector.quote import Kind, render
from selector.quote.settings import Settings
from selector.study import study

# Solving is not what is measured here, and the alternatives could otherwise take half a minute a machine.
_TIME_LIMIT = 4.0


@cache
def _load_libraries() -> None:
    """Done once a process, so that the first machine is not charged for the imports."""
    import selector.quote.html
    import selector.quote.machine_quote
    import selector.quote.pdf
    import selector.quote.xlsx  # noqa: F401


def measure(case: Case) -> dict[str, float]:
    """Seconds for each kind of file."""
    _load_libraries()
    solved, seconds = study(case.job, time_limit=_TIME_LIMIT), {}
    for kind in (each for each in get_args(Kind) if each != "json"):  # that one is for projects
        started = time.perf_counter()
        render(solved, Settings(), kind)
        seconds[kind] = time.perf_counter() - started
    return seconds
