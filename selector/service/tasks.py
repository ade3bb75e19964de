"""What a worker does with a request. Bytes come in and go out, so that the server itself stays light."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any

import selector
from selector.errors import Fault, InputError
from selector.parallel.pool import interrupted
from selector.parallel.runner import this_thread
from selector.project.order import order_of
from selector.project.pins import read_pins
from selector.project.revision import Revision
from selector.quote import Audience, Kind, render, render_project
from selector.quote.settings import Settings
from selector.reading.documents import Document, parse_document
from selector.reading.models import validate
from selector.schedule.entries import Entry, entry_of
from selector.schema.job import Job
from selector.schema.project import ProjectProgress, ProjectResult
from selector.service.answers import Download
from selector.service.bodies import has_key, members
from selector.supply.catalog import Catalog

if TYPE_CHECKING:
    from selector.study import Study


@dataclass
class Held:
    """What the worker keeps from one request to the next."""

    catalog: Catalog
    time_limit: float


_held: Held
TITLES = {"customer": "Quote", "shop": "Shop", "quote": "Quote", "submittal": "Submittal"}


def prepare(catalog: Catalog, time_limit: float) -> None:
    global _held
    _held = Held(catalog, time_limit)
    for solver in ("selector.answer", "scipy.optimize"):  # now, and not on the first job's time
        import_module(solver)


def held() -> Held:
    return _held


def _terms(job: Document) -> dict[str, Any]:
    """A job may ask for less time than the server gives, but not for more."""
    try:
        asked = float(validate(Job, job).search.time_limit)
    except InputError:
        asked = _held.time_limit  # the call reports these faults, with any others that it finds
    return {"catalog": _held.catalog, "time_limit": min(asked, _held.time_limit), "cancel": interrupted}


def study_of(job: Document) -> "Study":
    from selector.study import study  # only workers need the search

    return study(job, **_terms(job))


def select(body: bytes) -> bytes:
    job = parse_document(body, "job")
    return selector.select(job, **_terms(job)).model_dump_json().encode()


def check(body: bytes) -> bytes:
    job, layout = members(parse_document(body, None), "job", "layout")
    return selector.check(job, layout, catalog=_held.catalog).model_dump_json().encode()


def quote(body: bytes, kind: Kind, audience: Audience) -> tuple[Download, str]:
    """The file, and the status of the result in it."""
    whole = parse_document(body, None)
    if has_key(whole, "job") or has_key(whole, "settings"):
        job, written, layout, waive = members(whole, "job", optional=("settings", "layout", "waive"))
    else:
        job, written, layout, waive = parse_document(body, "job"), *[Document({})] * 3
    try:
        settings = validate(Settings, written)
    except InputError as error:
        raise InputError([*_faults(job), *error.faults]) from None
    if kind == "json" or layout.data:
        return _as_project(job, {"layout": layout.data, "waive": waive.data or ()}, settings, kind, audience)
    found = study_of(job)
    return rendered(found, settings, kind, audience), found.result.status


def project_of(
    entries: list[Entry], revision: Revision, progress: Callable[[ProjectProgress], None] | None = None
) -> ProjectResult:
    """Each machine gets the longest time that any of them asks for, up to the server's limit."""
    asked = max((entry.job.search.time_limit for entry in entries if entry.job), default=_held.time_limit)
    options = {"time_limit": min(float(asked), _held.time_limit), "cancel": interrupted, "progress": progress}
    return order_of(entries, _held.catalog, lambda _: this_thread(), revision, **options)  # type: ignore[arg-type]


def _as_project(
    job: Document, pin: dict[str, Any], settings: Settings, kind: Kind, audience: Audience
) -> tuple[Download, str]:
    """A layout of the caller's own, and prices as data, are those of a project of one machine."""
    name = validate(Job, job).name
    pins = read_pins(Document({name: pin} if pin["layout"] else {}))
    project = project_of([entry_of({**job.data, "name": name}, name)], Revision(pins=pins))
    for each in project.not_quoted:
        if each.status == "invalid" or pins:
            raise InputError(Fault(cause, file="layout" if pins else "job") for cause in each.causes)
    status = (
        project.machines[0].result.status
        if project.machines
        else next((each.status for each in project.not_quoted), "infeasible")
    )
    content = render_project(project, _held.catalog, settings, kind, audience)
    return Download(content, f"{TITLES[audience]} {settings.reference or ''} {name}", kind), status


def _faults(job: Document) -> tuple[selector.Fault, ...]:
    try:
        validate(Job, job)
    except InputError as error:
        return error.faults
    return ()


def rendered(found: "Study", settings: Settings, kind: Kind, audience: Audience) -> Download:
    name = f"{TITLES[audience]} {settings.reference or ''} {found.job.name}"
    return Download(render(found, settings, kind, audience), name, kind)
