"""The two calls. Neither prints, logs or keeps state, and both are safe from many threads at once."""

from collections.abc import Callable, Mapping
from typing import Any

from selector.judging import judged
from selector.problem.opening import CatalogSource, JobSource
from selector.reading.documents import Document
from selector.request import Request
from selector.schema.layout import Layout
from selector.schema.result import Result
from selector.search.control import Progress, Signal
from selector.supply.catalog import FilePath


def select(
    job: JobSource | Document,
    *,
    catalog: CatalogSource = None,
    prices: FilePath | None = None,
    quantity: int | None = None,
    time_limit: float | None = None,
    cancel: Signal | None = None,
    progress: Callable[[Progress], None] | None = None,
) -> Result:
    """The cheapest pads for a job, or the reasons and remedies if there are none.

    `quantity` and `time_limit` (seconds, for the whole call) override the job's. Once the time is up or
    `cancel` is set, the best layout so far is returned. Raises InputError for a job that cannot be used.
    """
    request = Request(job, catalog, prices, quantity, time_limit, cancel, progress)
    problem, control = request.opened()
    from selector.answer import answer  # The solver is imported late, so that bad input never waits for it.

    return request.noted(answer(problem, control)[0])


def check(
    job: JobSource | Document,
    layout: FilePath | Mapping[str, Any] | Layout | Document | None,
    *,
    catalog: CatalogSource = None,
    prices: FilePath | None = None,
    quantity: int | None = None,
) -> Result:
    """Every rule's value and limit for a given layout, whether it passes or not.

    Raises InputError for a job or layout that cannot be used.
    """
    return judged(Request(job, catalog, prices, quantity), layout)[0]
