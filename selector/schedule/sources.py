"""What a caller passes as a project, as the tagged lines of its quote."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, cast

from selector.errors import InputError, refuse
from selector.reading.documents import Document
from selector.reading.grids import Pasted
from selector.schedule.choices import read_choices
from selector.schedule.entries import Entry, Input, books_of, gather
from selector.schedule.specification import read_specification
from selector.schema.job import Job

FilePath = str | os.PathLike[str]
Source = FilePath | Mapping[str, Any] | Job | Document | Pasted | Entry
Sources = Source | Iterable[Source]


def gathered(
    jobs: Sources, passed_over: Sequence[Path], specification: object, columns: object
) -> list[Entry]:
    """Every job once, in the order given. `specification` and `columns` are paths, mappings or Documents."""
    shared = None if specification is None else read_specification(specification)
    choices = read_choices(columns)
    files = [Path(each) for each in (specification, columns) if isinstance(each, str | os.PathLike)]
    is_one = isinstance(jobs, str | bytes | Mapping | Job | Pasted) or not isinstance(jobs, Iterable)
    given: list[Any] = [jobs] if is_one else list(cast(Iterable[Source], jobs))
    entries: list[Entry] = []
    for are_read, run in groupby(given, lambda source: isinstance(source, Entry)):
        sources = list(run)
        entries += (
            sources
            if are_read
            else gather(map(_readable, sources), Path(os.devnull), [*passed_over, *files], shared, choices)
        )
    if not entries:
        raise refuse("holds no job; give a schedule, a folder, or a list of jobs", key="jobs")
    for book in books_of(entries)[:1]:
        book.notes += choices.left_over()
    return entries


def entries_of(
    jobs: Sources, passed_over: Sequence[Path], specification: object = None, columns: object = None
) -> list[Entry]:
    """The same, but raises InputError if there is not one machine, even a faulty one."""
    entries = gathered(jobs, passed_over, specification, columns)
    if not any(entry.label for entry in entries):
        raise InputError(fault for entry in entries for fault in entry.faults)
    return entries


def _readable(source: object) -> Input:
    if isinstance(source, str | os.PathLike):
        return Path(source)
    return source if isinstance(source, Document | Pasted) else Document(source)


def tags_of(entries: Sequence[Entry]) -> Iterator[str]:
    """Each job's name, or else its file's. One that is taken already gets a number, like `Pump (2)`."""
    names = [_name(entry) for entry in entries]
    written, counts = set(names), Counter[str]()
    for name in names:
        counts[name] += 1
        while counts[name] > 1 and f"{name} ({counts[name]})" in written:
            counts[name] += 1
        yield f"{name} ({counts[name]})" if counts[name] > 1 else name


def _name(entry: Entry) -> str:
    if entry.job is not None and "name" in entry.job.model_fields_set:
        return entry.job.name
    data = entry.document.data if entry.document else None
    written = data.get("name") if isinstance(data, Mapping) else None
    return (
        written
        if isinstance(written, str) and written.isprintable() and written
        else entry.label or entry.source
    )
