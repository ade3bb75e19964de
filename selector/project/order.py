"""A project from its jobs to its result: solve each machine alone, share parts, and add up."""

import json
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from selector.errors import refuse
from selector.parallel.choice import start_for
from selector.parallel.runner import Start, this_thread
from selector.problem.opening import CatalogSource, open_catalog
from selector.project.kept import Kept
from selector.project.pins import read_pins
from selector.project.report import project_of
from selector.project.revision import Revision, entries_in
from selector.project.rounds import Rounds
from selector.project.saved import project_from, refuse_other_currency
from selector.project.totals import with_keys
from selector.quote.settings import settings_from
from selector.reading.models import as_data, as_document
from selector.schedule.entries import Entry, notes_on, unread_columns
from selector.schedule.sources import Sources, entries_of, tags_of
from selector.schema.project import ProjectProgress, ProjectResult
from selector.schema.result import Notice
from selector.search.control import Signal, control_for
from selector.supply.catalog import Catalog, FilePath, book_in

_FEW = 8


def select_project(
    jobs: Sources | ProjectResult,
    *,
    catalog: CatalogSource = None,
    prices: FilePath | None = None,
    specification: FilePath | Mapping[str, Any] | None = None,
    columns: FilePath | Mapping[str, Any] | None = None,
    settings: FilePath | Mapping[str, Any] | None = None,
    revise: ProjectResult | FilePath | None = None,
    afresh: bool = False,
    pins: Mapping[str, Mapping[str, Any] | None] | None = None,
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
    The quote's `settings` are kept in the result. With `revise`, or a project in place of the jobs, the
    result is that project's next revision: tags whose jobs are unchanged stay as they are, unless `afresh`.
    `pins` gives tags layouts of your own, like {"P-1": {"layout": "pads.yaml", "waive": ["stress"]}}.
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
    inputs = [
        *(catalog if isinstance(catalog, list | tuple) else [catalog]),
        prices,
        resume,
        settings,
        revise,
    ]
    files = [Path(path) for path in inputs if isinstance(path, str | os.PathLike)]
    earlier = (
        project_from(revise, "revise")
        if revise is not None
        else jobs
        if isinstance(jobs, ProjectResult)
        else None
    )
    revision = Revision(earlier, afresh, read_pins(pins))
    enquiry = enquiry_of(jobs, files, specification, columns, revision)
    kept = enquiry.kept | {"settings": as_data(settings_from(settings, revision.settings)) or None}
    project = order_of(
        enquiry.entries,
        stock,
        start,
        revision,
        time_limit=time_limit,
        resume=resume,
        cancel=cancel,
        progress=progress,
    )
    return project.model_copy(update=kept)


class Enquiry(NamedTuple):
    """A project's jobs, and the `specification` and `columns` that it is to keep for its next revision."""

    entries: list[Entry]
    kept: dict[str, Any]


def enquiry_of(
    jobs: Sources | ProjectResult,
    passed_over: Sequence[Path],
    specification: object,
    columns: object,
    revision: Revision,
) -> Enquiry:
    """What is not given anew is as in the earlier revision."""
    earlier, given = revision.earlier, {"specification": specification, "columns": columns}
    files = [Path(each) for each in given.values() if isinstance(each, str | os.PathLike)]
    used = {
        key: as_document(each) if each is not None else getattr(earlier, key, None)
        for key, each in given.items()
    }
    if isinstance(jobs, ProjectResult):
        if specification is not None or columns is not None:
            raise refuse(
                "is applied as a schedule is read; give the schedule too",
                key="specification" if columns is None else "columns",
            )
        return Enquiry(entries_in(jobs), used)
    entries = entries_of(jobs, [*passed_over, *files], used["specification"], used["columns"])
    return Enquiry(
        entries,
        {key: json.loads(json.dumps(getattr(each, "data", each), default=str)) for key, each in used.items()},
    )


def order_of(
    entries: Sequence[Entry],
    catalog: Catalog,
    start: Start,
    revision: Revision,
    *,
    time_limit: float | None = None,
    resume: FilePath | None = None,
    cancel: Signal | None = None,
    progress: Callable[[ProjectProgress], None] | None = None,
) -> ProjectResult:
    """The same for jobs that have been read, on the runner that `start` opens."""
    control_for(0.0, 1.0, time_limit, None, None)  # refuses a bad limit once, and not for every machine
    if revision.earlier:
        refuse_other_currency(revision.earlier, book_in(catalog).currency, None)
        revision = replace(revision, earlier=with_keys(revision.earlier))
    tags = list(tags_of(entries))
    (unchanged, pins), refusals = revision.sorted_out(tags, entries), revision.refusals(tags, entries)
    kept = Kept(None if resume is None else Path(resume))
    rounds = Rounds(entries, catalog, time_limit, kept, cancel, progress, unchanged, pins, refusals)
    if work := len(rounds.unsolved) + len(rounds.doubted):
        # A few machines of a revision are solved sooner than workers would start.
        with this_thread() if unchanged and work <= _FEW else start(work) as runner:
            rounds.solve_alone(runner)
            rounds.share_parts(runner)
            rounds.recheck(runner)
    notes = [Notice(code="reading", message=line) for line in (*notes_on(entries), *unread_columns(entries))]
    return project_of(entries, rounds, unchanged, catalog, revision, [*rounds.notices, *notes])
