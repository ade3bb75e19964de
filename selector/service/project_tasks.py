"""What a worker does with a project, whose files the server has put in a folder of their own."""

import json
from contextlib import chdir
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path

from selector.project.order import Enquiry, enquiry_of
from selector.project.pins import read_pins
from selector.project.revision import Revision
from selector.project.saved import parse_project
from selector.quote import Audience, Kind, render_project
from selector.quote.settings import Settings, settings_from
from selector.reading.documents import Document, parse_document
from selector.reading.files import write_atomically
from selector.reading.models import as_data
from selector.schedule.choices import Choices, read_choices
from selector.schedule.entries import Entry
from selector.schedule.reading import reading_of
from selector.schedule.sources import gathered
from selector.schema.project import ProjectProgress, ProjectResult
from selector.service import tasks
from selector.service.answers import Download
from selector.service.uploads import Upload

# No upload's name starts with a point.
_NEWS = ".progress"


@dataclass(frozen=True)
class Posted:
    folder: Path
    names: tuple[str, ...]
    others: dict[str, bytes]
    afresh: bool = False

    def part(self, name: str) -> Document | None:
        return parse_document(self.others[name], name) if self.others.get(name) else None

    def tell(self, progress: ProjectProgress) -> None:
        write_atomically(self.folder / _NEWS, json.dumps(asdict(progress)))

    @cached_property
    def earlier(self) -> ProjectResult | None:
        """The saved project that came with the form."""
        return parse_project(self.others["project"], "project") if "project" in self.others else None

    @property
    def only_writes(self) -> bool:
        """Whether that project is to stay as it is."""
        return not (self.names or self.afresh or "pins" in self.others)


def post(upload: Upload, folder: Path, afresh: bool = False) -> Posted:
    for name, content in upload.files.items():
        (folder / name).write_bytes(content)
    return Posted(folder, tuple(upload.files), upload.others, afresh)


def progress_of(posted: Posted) -> ProjectProgress | None:
    """For the server: what the worker last told, if it has begun."""
    try:
        return ProjectProgress(**json.loads((posted.folder / _NEWS).read_bytes()))
    except OSError:
        return None


def _settings(posted: Posted) -> Settings:
    earlier = posted.earlier
    stored = earlier.settings if earlier and posted.only_writes else Revision(earlier).settings
    return settings_from(posted.part("settings"), stored)


def gather(posted: Posted) -> tuple[list[Entry], Choices]:
    """The machines, and the choices of columns as reading them has left them."""
    choices, files = read_choices(posted.part("columns")), [Path(name) for name in posted.names]
    with chdir(posted.folder):  # so that a fault names the file as it was sent, and none of our folders
        return gathered(files, (), posted.part("specification"), choices), choices


def _enquiry(posted: Posted) -> Enquiry:
    jobs = [Path(name) for name in posted.names] or posted.earlier or []
    with chdir(posted.folder):
        return enquiry_of(
            jobs, (), posted.part("specification"), posted.part("columns"), Revision(posted.earlier)
        )


def read(posted: Posted) -> bytes:
    return reading_of(gather(posted)[0]).model_dump_json().encode()


def count(posted: Posted) -> int:
    """How many machines there are to solve. What would spoil the whole request is refused now."""
    _settings(posted)
    return len(_enquiry(posted).entries)


def _solved(posted: Posted) -> ProjectResult:
    if posted.earlier and posted.only_writes:
        return posted.earlier
    revision = Revision(posted.earlier, posted.afresh, read_pins(posted.part("pins")))
    entries, kept = _enquiry(posted)
    project = tasks.project_of(entries, revision, posted.tell)
    return project.model_copy(update=kept | {"settings": as_data(_settings(posted)) or None})


def rendered(project: ProjectResult, settings: Settings, kind: Kind, audience: Audience) -> Download:
    content = render_project(project, tasks.held().catalog, settings, kind, audience)
    return Download(
        content, f"{tasks.TITLES[audience]} {settings.reference or ''} {settings.project or 'project'}", kind
    )


def select(posted: Posted) -> bytes:
    return _solved(posted).model_dump_json().encode()


def quote(posted: Posted, kind: Kind, audience: Audience) -> tuple[Download, int]:
    """The file, and how many tags are not quoted in it."""
    project = _solved(posted)
    return rendered(project, _settings(posted), kind, audience), len(project.not_quoted)
