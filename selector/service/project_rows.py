"""A project as the page's table holds it: for each tag its own job, with the specification kept apart."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from selector.errors import Fault, InputError
from selector.project.revision import pin_of
from selector.reading.documents import Document
from selector.reading.models import as_data
from selector.schedule.entries import Entry, entry_of
from selector.schedule.jobs import key_at
from selector.schedule.sources import tags_of
from selector.schedule.specification import Specification, applied
from selector.schema.project import ProjectResult
from selector.service.drafts import draft_of
from selector.service.job_files import typed

Data = dict[str, Any]
_TARGETS = ("isolation", "transmissibility")


class Stop(BaseModel):
    """A cell that could not be read. The job lacks it, so the row waits while its `key` is as it `was`."""

    message: str
    key: str | None = None
    was: Any = None


class Row(BaseModel):
    """`lifted` are the keys of the specification that do not hold for it."""

    id: str = ""
    job: Data
    source: str = "the page"
    lifted: list[str] = []
    remarks: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    stops: list[Stop] = []
    pin: Data | None = None

    @property
    def standing(self) -> list[Stop]:
        return [stop for stop in self.stops if not stop.key or _values(self.job, stop.key) == stop.was]


def _values(data: Any, key: str) -> list[Any]:
    """Those at a key like `vibration.frequency`, through any lists on the way."""
    if isinstance(data, list):
        return [value for item in data for value in _values(item, key)]
    if not key:
        return [] if data is None else [str(typed(data))]
    first, _, rest = key.partition(".")
    return _values(data.get(first), rest) if isinstance(data, Mapping) else []


def _draft(data: object) -> Data:
    with suppress(InputError):
        return draft_of(Document(data))
    return dict(data) if isinstance(data, Mapping) else {}


def _row_of(tag: str, entry: Entry) -> Row:
    data, machine = entry.document.data if entry.document else None, entry.machine
    job = _draft(as_data(entry.job) if entry.job else data) | {"name": tag}
    # What is wrong with the job itself is found again at each solve, and needs no stop.
    unread = machine.faults if machine else entry.document.faults if entry.document else entry.faults
    keys = {fault: machine and key_at(machine, fault) for fault in unread}
    return Row(
        job=job,
        source=entry.source,
        lifted=sorted(machine.said.lifted) if machine else [],
        remarks=entry.remarks,
        assumptions=entry.assumptions,
        stops=[Stop(message=str(each), key=key, was=key and _values(job, key)) for each, key in keys.items()],
    )


def rows_read(entries: Sequence[Entry]) -> list[Row]:
    """From entries that were read with no specification."""
    return [_row_of(tag, entry) for tag, entry in zip(tags_of(entries), entries, strict=True)]


def rows_saved(project: ProjectResult, specification: Specification) -> Iterator[Row]:
    for machine in project.machines:
        pin = as_data(pin_of(machine)) if machine.pinned else None
        row = Row(
            job={}, source=machine.source, remarks=machine.remarks, assumptions=machine.assumptions, pin=pin
        )
        yield with_job(row, _draft(machine.job), specification)
    for each in project.not_quoted:
        job = _draft(each.job) | {"name": each.tag}
        live = {str(replace(fault, file=None)) for fault in entry_of(job, each.tag).faults}
        causes = each.causes if each.status == "invalid" else ()
        stops = [Stop(message=cause) for cause in causes if not cause.endswith(tuple(live))]
        row = with_job(Row(job={}, source=each.source, stops=stops), job, specification)
        # A job that could not be read may never have had the specification put under it.
        yield row.model_copy(update={"lifted": []}) if causes else row
    yield from (Row(job={"name": tag, "isolator": "none"}) for tag in project.not_needed)


def job_for(row: Row, specification: Specification) -> Data:
    """As it is solved: with the specification under it."""
    with suppress(AttributeError, TypeError):  # a key of the wrong shape, which is the job's own fault
        return applied(specification, row.job, row.lifted)
    return row.job


def with_job(row: Row, job: Data, specification: Specification) -> Row:
    """The reverse: the row for which `job_for` gives this job. What the row gave itself stays its own."""
    job, lifted = deepcopy(job), []

    def part(holder: Any, name: str, shared: Any, key: str) -> None:
        if not isinstance(holder, dict) or name not in holder:
            lifted.append(key)
        elif typed(holder[name]) == typed(shared) and not _values(row.job, key):
            del holder[name]

    for key, shared in specification.items():
        if key in _TARGETS:
            for duty in job.get("vibration", ()):
                part(duty, key, shared, f"vibration.{key}")
        elif isinstance(shared, dict):
            for name, value in shared.items():
                part(job.get(key), name, value, f"{key}.{name}")
        else:
            part(job, key, shared, key)
    kept = {key: value for key, value in job.items() if value != {}}
    return row.model_copy(update={"job": kept, "lifted": lifted})


def entry_for(row: Row, specification: Specification) -> Entry:
    label, job = str(row.job.get("name") or "No tag"), job_for(row, specification)
    if stops := row.standing:
        return Entry(row.source, label, Document(job), faults=tuple(Fault(stop.message) for stop in stops))
    entry = replace(entry_of({"name": label} | job, label), file=row.source)
    is_only_listed = job.get("isolator") == "none" and not _values(job, "machine.weight")
    return replace(entry, faults=()) if is_only_listed else entry
