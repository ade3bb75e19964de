"""What a worker does with a project, whose files the server has put in a folder of their own."""

import json
import pickle
from collections.abc import Callable
from contextlib import chdir
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from selector.parallel.pool import interrupted
from selector.quote import Audience, Kind, render_project
from selector.quote.settings import Settings
from selector.reading.documents import parse_document
from selector.reading.files import write_atomically
from selector.reading.models import as_data, validate
from selector.schedule.choices import Choices, read_choices
from selector.schedule.entries import Entry
from selector.schedule.reading import reading_of
from selector.schedule.sources import entries_of, gathered, tags_of
from selector.schema.project import ProjectProgress, ProjectResult
from selector.service import tasks
from selector.service.answers import Download
from selector.service.project_view import project_view
from selector.service.reading_view import reading_view
from selector.service.uploads import Upload

# No upload's name starts with a point.
_NEWS = ".progress"


@dataclass(frozen=True)
class Posted:
    folder: Path
    names: tuple[str, ...]
    specification: bytes | None
    settings: bytes | None
    columns: bytes | None


def post(upload: Upload, folder: Path) -> Posted:
    for name, content in upload.files.items():
        (folder / name).write_bytes(content)
    return Posted(folder, tuple(upload.files), upload.specification, upload.settings, upload.columns)


def progress_of(posted: Posted) -> ProjectProgress | None:
    """For the server: what the worker last told, if it has begun."""
    try:
        return ProjectProgress(**json.loads((posted.folder / _NEWS).read_bytes()))
    except OSError:
        return None


def _settings(body: bytes | None) -> Settings:
    return validate(Settings, parse_document(body or b"{}", "settings"))


def _choices(posted: Posted) -> Choices:
    return read_choices(parse_document(posted.columns, "columns") if posted.columns else None)


def _entries(
    posted: Posted, gather: Callable[..., list[Entry]] = entries_of, choices: Choices | None = None
) -> list[Entry]:
    sent = posted.specification
    with chdir(posted.folder):  # so that a fault names the file as it was sent, and none of our folders
        specification = None if sent is None else parse_document(sent, "specification")
        return gather([Path(name) for name in posted.names], (), specification, choices or _choices(posted))


def read(posted: Posted) -> bytes:
    return reading_of(_entries(posted, gathered)).model_dump_json().encode()


def read_for_page(posted: Posted) -> dict[str, Any]:
    choices = _choices(posted)
    return reading_view(_entries(posted, gathered, choices), choices)


def count(posted: Posted) -> int:
    """How many machines there are to solve. What would spoil the whole request is refused now."""
    _settings(posted.settings)
    return len(_entries(posted))


def _solved(posted: Posted, entries: list[Entry]) -> ProjectResult:
    from selector.project.order import select_project  # only workers need the search

    def tell(progress: ProjectProgress) -> None:
        write_atomically(posted.folder / _NEWS, json.dumps(asdict(progress)))

    held = tasks.held()
    asked = max((entry.job.search.time_limit for entry in entries if entry.job), default=held.time_limit)
    limit = min(float(asked), held.time_limit)
    return select_project(entries, catalog=held.catalog, time_limit=limit, cancel=interrupted, progress=tell)


def _rendered(project: ProjectResult, settings: Settings, kind: Kind, audience: Audience) -> Download:
    content = render_project(project, tasks.held().catalog, settings, kind, audience)
    return Download(
        content, f"{tasks.TITLES[audience]} {settings.reference or ''} {settings.project or 'project'}", kind
    )


def select(posted: Posted) -> bytes:
    return _solved(posted, _entries(posted)).model_dump_json().encode()


def quote(posted: Posted, kind: Kind, audience: Audience) -> tuple[Download, int]:
    """The file, and how many tags are not quoted in it."""
    project = _solved(posted, _entries(posted))
    return _rendered(project, _settings(posted.settings), kind, audience), len(project.not_quoted)


def solve_for_page(posted: Posted) -> tuple[bytes, bytes]:
    """What the page shows, and the project behind it, packed for `quote_for_page` in any worker."""
    entries = _entries(posted)
    project = _solved(posted, entries)
    jobs = {
        tag: as_data(entry.job) for tag, entry in zip(tags_of(entries), entries, strict=True) if entry.job
    }
    return json.dumps(project_view(project, jobs), allow_nan=False).encode(), pickle.dumps(project)


def quote_for_page(packed: bytes, body: bytes, kind: Kind, audience: Audience) -> Download:
    return _rendered(pickle.loads(packed), _settings(body), kind, audience)
