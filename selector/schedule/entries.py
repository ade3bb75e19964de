"""The jobs that files, folders and schedules hold."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from selector.errors import Fault, InputError, quoted
from selector.reading.documents import Document, read_document
from selector.reading.grids import Pasted
from selector.reading.headings import Column
from selector.reading.models import validate
from selector.reading.tables import Book
from selector.schedule.choices import Choices
from selector.schedule.folders import WORKBOOKS_AND_TABLES, files_in
from selector.schedule.jobs import job_of, placed
from selector.schedule.joining import join
from selector.schedule.machines import Machine, Schedule, read_schedule
from selector.schedule.remarks import FOR_ITS_WORDS
from selector.schedule.specification import Specification, applied, misses
from selector.schedule.weights import BESIDE_THE_TOTAL
from selector.schema.job import Job

Input = Path | Document | Pasted


@dataclass(frozen=True)
class Entry:
    """A job, or the faults that stand in its place. One from a schedule has its `machine`.

    `label` names the result's file. It is empty where there is no telling which job was meant.
    `books` are all the schedules that were read with it.
    """

    file: str
    label: str = ""
    document: Document | None = None
    job: Job | None = None
    faults: tuple[Fault, ...] = ()
    machine: Machine | None = None
    books: tuple[Book, ...] = ()

    @property
    def sheet(self) -> str | None:
        return self.machine.table.sheet if self.machine else None

    @property
    def source(self) -> str:
        if self.machine is None:
            return self.file
        sheet = f", sheet {quoted(self.sheet)}" if self.sheet else ""
        return f"{self.file}{sheet}, {self.machine.table.line(self.machine.records[0].number)}"

    @property
    def name(self) -> str:
        return self.job.name if self.job else self.label

    @property
    def remarks(self) -> tuple[str, ...]:
        """Its description, location and the like."""
        return tuple(self.machine.said.remarks) if self.machine else ()

    @property
    def assumptions(self) -> tuple[str, ...]:
        """What was taken for granted in reading its rows."""
        return tuple(dict.fromkeys(self.machine.said.assumed)) if self.machine else ()

    @property
    def needs_no_isolator(self) -> bool:
        data = self.document.data if self.document and not self.job else None
        said = self.job.isolator if self.job else data.get("isolator") if isinstance(data, dict) else None
        return said == "none" and not self.faults

    def place(self, faults: Iterable[Fault]) -> tuple[Fault, ...]:
        """Faults of the job, where its author will look for them."""
        return tuple(placed(self.machine.records, faults) if self.machine else faults)


def gather(
    inputs: Iterable[Input],
    output: Path,
    others: Sequence[Path] = (),
    specification: Specification | None = None,
    choices: Choices | None = None,
) -> list[Entry]:
    """Every job once, in the order given. Folders are searched, but not for `output` or the `others`."""
    passed_over = {os.path.realpath(path) for path in (output, *others)}
    read = [(str(source), _read(source, choices or Choices())) for source in _each_once(inputs, passed_over)]
    schedules = [each for _, each in read if isinstance(each, Schedule)]
    join(schedules)
    # A table that only adds to others has no entry of its own, so every entry knows of every book.
    books = tuple(schedule.book for schedule in schedules)
    entries = [
        entry
        for file, each in read
        for entry in ([each] if isinstance(each, Entry) else _entries(file, each, books))
    ]
    return [_specified(entry, specification) for entry in entries] if specification else entries


def _each_once(inputs: Iterable[Input], passed_over: set[str]) -> Iterator[Input | Entry]:
    seen: set[str] = set()
    for source in inputs:
        if not isinstance(source, Path):
            yield source
            continue
        files = list(files_in(source, passed_over)) if os.path.isdir(source) else [source]  # noqa: PTH112
        if not files:
            message = "holds no job; add YAML or JSON jobs, or a CSV or XLSX schedule"
            yield Entry(str(source), faults=(Fault(message, file=str(source)),))
        for file in files:
            if os.path.realpath(file) not in seen:
                seen.add(os.path.realpath(file))
                yield file


def _read(source: Input | Entry, choices: Choices) -> Entry | Schedule:
    if isinstance(source, Entry):
        return source
    if isinstance(source, Document):
        return _checked(Entry(source.file or "job", source.file or "job", source))
    try:
        if isinstance(source, Pasted) or source.suffix.lower() in (".txt", *WORKBOOKS_AND_TABLES):
            return read_schedule(source, choices)
    except InputError as error:
        return Entry(str(source), faults=error.faults)
    try:
        return _checked(Entry(str(source), source.stem, read_document(source)))
    except InputError as error:
        return Entry(str(source), source.stem if os.path.isfile(source) else "", faults=error.faults)  # noqa: PTH113


def _entries(file: str, schedule: Schedule, books: tuple[Book, ...]) -> Iterator[Entry]:
    for machine in schedule.machines:
        said = machine.said.values
        if said.get("isolator") == "none" and not (machine.faults or "machine.weight" in said):
            listed = Document({"isolator": "none"})  # it is only listed, and needs no weight
            yield Entry(file, machine.tag, listed, machine=machine, books=books)
            continue
        document = Document(job_of(machine))
        faults = tuple(dict.fromkeys(machine.faults))
        entry = Entry(file, machine.tag, document, faults=faults, machine=machine, books=books)
        yield entry if faults else _checked(entry)
    if not schedule.machines and schedule.faults:
        yield Entry(file, faults=tuple(schedule.faults), books=books)
        return
    # These have a label, so that they are listed as not quoted and do not stop the file's other tables.
    yield from (Entry(file, fault.key or file, faults=(fault,), books=books) for fault in schedule.faults)


def entry_of(data: Mapping[str, Any], label: str) -> Entry:
    """For a job that has no file."""
    return _checked(Entry(label, label, Document(data, label)))


def _checked(entry: Entry) -> Entry:
    assert entry.document is not None
    try:
        return replace(entry, job=validate(Job, entry.document))
    except InputError as error:
        return replace(entry, job=None, faults=entry.place(error.faults))


def _specified(entry: Entry, specification: Specification) -> Entry:
    if entry.job is None or entry.document is None:
        return entry
    data = applied(specification, entry.job, entry.machine.said.lifted if entry.machine else ())
    notes = list(entry.document.notes)
    if misses(specification, entry.job):
        message = f"{quoted(entry.name)} has no speed, so its pads are not held to the specification's target"
        notes.append(Fault(message, file=entry.source))
    held = _checked(replace(entry, document=replace(entry.document, data=data, notes=notes)))
    return replace(held, faults=tuple(_clash(fault, entry) for fault in held.faults))


def _clash(fault: Fault, entry: Entry) -> Fault:
    """The job was sound alone, so its fault's own cure would mislead."""
    waive = (
        "write none under the limit that is not to apply" if entry.machine else "give the job its own limits"
    )
    return replace(fault, message=f"with the specification, {fault.message.partition('; ')[0]}; {waive}")


def books_of(entries: Iterable[Entry]) -> list[Book]:
    shared = {id(entry.books): entry.books for entry in entries}
    return [book for books in shared.values() for book in books]


def notes_on(entries: Sequence[Entry]) -> list[str]:
    """What the user should know of how the files were read: guesses, and what was passed over."""
    books = books_of(entries)
    notes = [note for book in books for table in book.tables for note in table.notes]
    notes += [note for book in books for note in book.notes]
    notes += [note for entry in entries if entry.document for note in entry.document.notes]
    return list(map(str, notes))


def _is_unread(column: Column) -> bool:
    return bool(column.heading) and not column.key and column.why not in (FOR_ITS_WORDS, BESIDE_THE_TOTAL)


def unread_columns(entries: Iterable[Entry]) -> list[str]:
    """A line for each schedule that has columns which were not read."""
    tables = {record.table: None for entry in entries if entry.machine for record in entry.machine.records}
    lines = (
        (
            table.file,
            ", ".join(quoted(column.heading) for column in table.every if _is_unread(column)),
        )
        for table in tables
    )
    return [f"{file}: columns not read: {headings}" for file, headings in dict.fromkeys(lines) if headings]
