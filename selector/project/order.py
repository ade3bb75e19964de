"""A project from its jobs to its result: solve each machine alone, share parts, and add up."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from selector.errors import refuse
from selector.parallel.choice import start_for
from selector.parallel.runner import Start, this_thread
from selector.problem.opening import CatalogSource, open_catalog
from selector.project.kept import Kept
from selector.project.report import project_of
from selector.project.rounds import Rounds
from selector.reading.models import as_document, validate
from selector.schedule.entries import Entry, notes_on, unread_columns
from selector.schedule.sources import Sources, entries_of
from selector.schema.job import Job
from selector.schema.project import ProjectProgress, ProjectResult, QuotedMachine
from selector.schema.result import Notice
from selector.search.control import Signal, control_for
from selector.study import Study
from selector.supply.catalog import Catalog, FilePath


def select_project(
    jobs: Sources,
    *,
    catalog: CatalogSource = None,
    prices: FilePath | None = None,
    specification: FilePath | Mapping[str, Any] | None = None,
    columns: FilePath | Mapping[str, Any] | None = None,
    time_limit: float | None = None,
    workers: int | None = 1,
    scheduler: str | None = None,
    resume: FilePath | None = None,
    cancel: Signal | None = None,
    progress: Callable[[ProjectProgress], None] | None = None,
) -> ProjectResult:
    """The pads for many machines in one order: a schedule, a folder, a job, or a list of any of those.

    `specification` holds limits and materials for every machine that does not give its own.
    `columns` says what a heading or a code of the schedules stands for; see `read_project`.
    `time_limit` is in seconds for each machine. One worker solves in the caller's thread, None is a process
    a core, and `scheduler` is a Dask cluster's address. What is solved is kept in the folder `resume`, and
    is not solved again. A machine that cannot be quoted is listed with its cause; InputError is raised only
    if there is no machine at all, or for the other arguments.
    """
    if workers is not None and (type(workers) is not int or not 1 <= workers <= 1024):
        raise refuse("must be a whole number from 1 to 1024, or None for one a core", key="workers")
    if not isinstance(resume, str | os.PathLike | None):
        raise refuse("must be the path of a folder", key="resume")
    if not isinstance(scheduler, str | None):
        raise refuse("must be an address like tcp://127.0.0.1:8786", key="scheduler")
    start: Start = lambda _: this_thread()  # noqa: E731
    if workers != 1 or scheduler is not None:
        start = start_for(None if workers == 1 else workers, scheduler, lambda _: None)
    stock = open_catalog(catalog, prices)
    inputs = [*(catalog if isinstance(catalog, list | tuple) else [catalog]), prices, resume]
    files = [Path(path) for path in inputs if isinstance(path, str | os.PathLike)]
    entries = entries_of(jobs, files, specification, columns)
    return order_of(
        entries, stock, start, time_limit=time_limit, resume=resume, cancel=cancel, progress=progress
    )


def order_of(
    entries: Sequence[Entry],
    catalog: Catalog,
    start: Start,
    *,
    time_limit: float | None = None,
    resume: FilePath | None = None,
    cancel: Signal | None = None,
    progress: Callable[[ProjectProgress], None] | None = None,
) -> ProjectResult:
    """The same for jobs that have been read, on the runner that `start` opens."""
    control_for(0.0, 1.0, time_limit, None, None)  # refuses a bad limit once, and not for every machine
    rounds = Rounds(
        entries, catalog, time_limit, Kept(None if resume is None else Path(resume)), cancel, progress
    )
    if rounds.machines:
        with start(len(rounds.machines)) as runner:
            rounds.solve_alone(runner)
            rounds.share_parts(runner)
    notes = [Notice(code="reading", message=line) for line in (*notes_on(entries), *unread_columns(entries))]
    return project_of(entries, rounds.machines, catalog, [*rounds.notices, *notes])


def study_of(machine: QuotedMachine, catalog: Catalog) -> Study:
    """What a one-machine page shows, with no alternatives. Nothing is solved again."""
    job = validate(Job, as_document(machine.job))
    return Study(job, machine.result, (), machine.curve, catalog, band=machine.band)
