"""What is done for the page's project. It travels as its rows and its file, so the server keeps nothing."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from selector.project.pins import read_pins
from selector.project.revision import Revision, changes_between, pin_of
from selector.project.saved import parse_project
from selector.project.totals import with_keys
from selector.quote import Audience, Kind
from selector.quote.settings import settings_from
from selector.reading.documents import Document
from selector.reading.models import as_data
from selector.schedule.sources import tags_of
from selector.schedule.specification import Specification, read_specification
from selector.schema.project import NotQuoted, ProjectResult
from selector.service import project_tasks, tasks
from selector.service.answers import Download
from selector.service.dropped import flat_columns
from selector.service.job_tasks import settings_in
from selector.service.price_view import price_view
from selector.service.project_rows import Data, Row, entry_for, job_for, rows_read, rows_saved, with_job
from selector.service.project_view import project_view
from selector.service.reading_view import reading_view
from selector.supply.catalog import digests_of


class Base(BaseModel):
    """The revision that changes are counted from. The table `amends` it, or else makes the next."""

    file: str
    amends: bool


class Table(BaseModel):
    """`previous` is the file that answered the table before its last change."""

    rows: list[Row]
    specification: Data | None = None
    columns: Data | None = None
    previous: str | None = None
    base: Base | None = None
    afresh: bool = False


def _project(file: object) -> ProjectResult:
    return with_keys(parse_project(str(file).encode(), "the project"))


def _specification(data: object) -> Specification:
    return read_specification(Document(data, "the specification")) if data else {}


def read(posted: project_tasks.Posted) -> Data:
    entries, choices = project_tasks.gather(posted)
    return reading_view(entries, choices) | {"rows": [row.model_dump() for row in rows_read(entries)]}


def _pins(tagged: dict[str, Row], previous: ProjectResult | None) -> Iterator[tuple[str, Data | None]]:
    """Only those that differ from the file's, since a tag that is named here is judged again."""
    held = {
        each.tag: as_data(pin_of(each)) for each in (previous.machines if previous else ()) if each.pinned
    }
    return ((tag, row.pin) for tag, row in tagged.items() if row.pin != held.get(tag))


def _earlier(previous: ProjectResult, sent: ProjectResult, jobs: dict[str, Data]) -> ProjectResult:
    """What is revised. A tag that is typed back to what was sent has what it had then."""
    now = {each.tag: each for each in previous.machines}
    back = {
        each.tag: each
        for each in sent.machines
        if jobs.get(each.tag) == each.job and (each.tag not in now or now[each.tag].job != each.job)
    }
    return previous.model_copy(update={"machines": tuple((now | back).values())})


def _given_up(previous: ProjectResult, jobs: dict[str, Data]) -> dict[str, NotQuoted]:
    """Tags for which a search found nothing, and would only do so again."""
    stock = digests_of(tasks.held().catalog)
    return {
        each.tag: each
        for each in previous.not_quoted
        if each.result and each.result.status in ("infeasible", "unknown") and jobs.get(each.tag) == each.job
        if (each.result.provenance.catalog_digest, each.result.provenance.prices_digest) == stock
    }


def _lettered(project: ProjectResult, before: ProjectResult | None, amends: bool) -> Data:
    """However many edits it took, it is one revision."""
    if before is None:
        return {"revision": "A", "changes": ()}
    changes = tuple(changes_between(before, project))
    if amends or (not changes and before.parts == project.parts):
        return {"revision": before.revision, "changes": before.changes + changes * (before.revision != "A")}
    return {"revision": Revision(before).letter, "changes": changes}


def solve(posted: project_tasks.Posted, table: Table) -> bytes:
    specification = _specification(table.specification)
    listed = [entry_for(row, specification) for row in table.rows]
    entries = dict(zip(tags_of(listed), listed, strict=True))
    rows = dict(zip(entries, table.rows, strict=True))
    jobs = {tag: as_data(entry.job) for tag, entry in entries.items() if entry.job}
    previous = _project(table.previous) if table.previous else None
    sent = _project(table.base.file) if table.base else None
    if previous and sent:
        previous = _earlier(previous, sent, jobs)
    unpinned = {tag: job for tag, job in jobs.items() if not rows[tag].pin}
    given_up = _given_up(previous, unpinned) if previous and not table.afresh else {}
    revision = Revision(previous, table.afresh, read_pins(Document(dict(_pins(rows, previous)))))
    asked = [replace(entry, job=None) if tag in given_up else entry for tag, entry in entries.items()]
    project = tasks.project_of(asked, revision, posted.tell)
    said = {"source", "remarks", "assumptions"}
    kept = {
        "machines": tuple(
            each.model_copy(update=rows[each.tag].model_dump(include=said)) for each in project.machines
        ),
        "not_quoted": tuple(given_up.get(each.tag, each) for each in project.not_quoted),
        "specification": table.specification,
        "columns": table.columns,
    }
    project = project.model_copy(update=kept)
    project = project.model_copy(update=_lettered(project, sent, bool(table.base and table.base.amends)))
    view = project_view(project, rows, entries, specification)
    return json.dumps({"file": project.model_dump_json(), "view": view}, allow_nan=False).encode()


def open_saved(content: bytes) -> Data:
    """Nothing is solved."""
    project = with_keys(parse_project(content, "the project"))
    specification = _specification(project.specification)
    rows = [row.model_copy(update={"id": str(n)}) for n, row in enumerate(rows_saved(project, specification))]
    tagged = {row.job["name"]: row for row in rows}
    entries = {tag: entry_for(row, specification) for tag, row in tagged.items()}
    return {
        "file": project.model_dump_json(),
        "view": project_view(project, tagged, entries, specification),
        "rows": [row.model_dump() for row in rows],
        "specification": specification or None,
        "columns": project.columns and flat_columns(project.columns),
        "settings": project.settings and as_data(settings_from(project.settings)),
    }


def job_of_row(sent: Data) -> Data:
    return job_for(Row.model_validate(sent.get("row")), _specification(sent.get("specification")))


def row_of_job(sent: Data) -> dict[str, Any]:
    row = with_job(
        Row.model_validate(sent.get("row")), sent["job"], _specification(sent.get("specification"))
    )
    return row.model_dump(include={"job", "lifted"})


def prices(sent: Data) -> Data:
    return price_view(_project(sent.get("file")), settings_in(sent))


def saved(sent: Data) -> Download:
    project, settings = _project(sent.get("file")), settings_in(sent)
    content = project.model_copy(update={"settings": as_data(settings) or None}).model_dump_json().encode()
    name = f"{settings.reference or ''} {settings.project or 'project'} revision {project.revision}"
    return Download(content, name, "json")


def quote(sent: Data, kind: Kind, audience: Audience) -> Download:
    return project_tasks.rendered(_project(sent.get("file")), settings_in(sent), kind, audience)
