"""A project as one file, which holds all that its documents need, whatever happens to the catalog."""

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from selector.errors import InputError, quoted, refuse
from selector.reading.documents import key_text
from selector.reading.files import write_atomically
from selector.reading.text import MEGABYTE, read_bytes
from selector.schema.base import plain_key
from selector.schema.fields import FORMAT
from selector.schema.job import Job
from selector.schema.project import Excerpt, ProjectResult, QuotedMachine
from selector.supply.catalog import Catalog, FilePath, book_in, digests_of, written_in
from selector.supply.prices import PriceBook, Sheet

_LIMIT = 500 * MEGABYTE
_RESTORE = "restore it from a copy, or quote the schedule afresh"


def open_project(path: FilePath) -> ProjectResult:
    """A project that was saved. Raises InputError if it is damaged, or of a later format."""
    return parse_project(project_bytes(Path(path)), os.fspath(path))


def project_bytes(path: Path) -> bytes:
    return read_bytes(path, _LIMIT)


def parse_project(content: bytes, file: str) -> ProjectResult:
    try:
        project = ProjectResult.model_validate_json(content.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        found = error.errors()
        if later := next((each for each in found if each["loc"] == ("format",)), None):
            message = (
                f"is a project of format {quoted(later['input'])}, and this release reads format {FORMAT}"
            )
            raise refuse(f"{message}; upgrade pad-selector", file=file) from None
        where = key_text(tuple(found[0]["loc"]))
        why = f"at {where}" if where else "or cut short"
        raise refuse(f"is not a saved project, or is damaged {why}; {_RESTORE}", file=file) from None
    if damage := _damage(project):
        raise refuse(f"is a damaged project: {damage}; {_RESTORE}", file=file)
    return project


def _damage(project: ProjectResult) -> str | None:
    """What a file that is well formed may still have lost, or had changed by hand."""
    marks = {part.mark for part in project.parts}
    for machine in project.machines:
        if (
            len(machine.marks) != len(machine.result.supports)
            or not machine.marks
            or set(machine.marks) - marks
        ):
            return f"the parts of {quoted(machine.tag)} are not in its parts list"
        try:
            Job.model_validate(machine.job)
        except ValidationError:
            return f"the job of {quoted(machine.tag)} cannot be read"
    total = round(100 * project.cost.total)
    for lines in (project.parts, project.machines):
        if sum(round(100 * line.total) for line in lines) != total:
            return "its prices do not add up to its total"
    return None


def project_from(source: object, key: str) -> ProjectResult:
    """For an argument that takes a project or the path of one."""
    if isinstance(source, str | os.PathLike):
        return open_project(source)
    if not isinstance(source, ProjectResult):
        raise refuse(
            "must be a ProjectResult, as select_project returns, or the path of a saved one", key=key
        )
    return source


def refuse_other_currency(project: ProjectResult, currency: str, file: str | None) -> None:
    if project.cost.currency != currency:
        found = f"is priced in {project.cost.currency}, but the price list is in {currency}"
        raise refuse(f"{found}; give prices in {project.cost.currency}, or start a new project", file=file)


def refuse_loss(path: Path, currency: str, revision: str, source: bytes | None = None) -> None:
    """Stop a project from being saved over a file that it could not have come from.

    `source` is the content that it did come from, which need not be read a second time.
    """
    if not path.is_file() or not path.stat().st_size:
        return
    try:
        if (content := project_bytes(path)) == source:
            return
        there = parse_project(content, str(path))
        refuse_other_currency(there, currency, str(path))
    except InputError as error:
        found = error.faults[0].message.partition("; ")[0]
        raise refuse(f"{found}, so it is not written over; name another file", file=str(path)) from None
    if (len(there.revision), there.revision) > (len(revision), revision):
        cure = "revise that file, or name another"
        raise refuse(f"holds revision {there.revision}, which {revision} would lose; {cure}", file=str(path))


def save_project(project: ProjectResult, path: FilePath) -> None:
    """Write it whole or not at all. Raises InputError rather than replace a later or a damaged project."""
    save_revision(project, Path(path), None)


def save_revision(project: ProjectResult, path: Path, source: bytes | None) -> None:
    refuse_loss(path, project.cost.currency, project.revision, source)
    write_atomically(path, project.model_dump_json())


def excerpt_of(machines: Sequence[QuotedMachine], catalog: Catalog, earlier: Excerpt | None) -> Excerpt:
    """Of each grade, the stock parts and sheets that it had in any revision are kept with today's."""
    used: dict[str, set[str | None]] = {}
    for support in (support for machine in machines for support in machine.result.supports):
        used.setdefault(support.pad.grade, set()).add(support.pad.part_number)
    grades, sheets, before = {}, {}, earlier or Excerpt(grades={}, sheets={})
    for name, numbers in used.items():
        versions = [each[name] for each in (before.grades, written_in(catalog)) if name in each]
        if not versions:
            raise refuse(f"has no grade {quoted(name)}, which the project uses; give its file", key="catalog")
        parts = {_number(part): part for grade in versions for part in grade.get("parts") or ()}
        grades[name] = {key: value for key, value in versions[-1].items() if key != "parts"}
        grades[name] |= (
            {"parts": [parts[number] for number in parts if number in numbers]} if numbers - {None} else {}
        )
        sheets[name] = tuple(
            sorted({*before.sheets.get(name, ()), *map(tuple, book_in(catalog).sheets.get(name, ()))})
        )
    return Excerpt.model_validate({"grades": json.loads(json.dumps(grades)), "sheets": sheets})


def _number(part: Mapping[str, Any]) -> str:
    return next(str(value).strip() for key, value in part.items() if plain_key(key) == "number")


def catalog_for(project: ProjectResult, given: Catalog) -> Catalog:
    """What its documents are written from. A project of release 1.1.0 holds no excerpt, and needs its own."""
    if (excerpt := project.catalog) is None:
        if digests_of(given) != (project.provenance.catalog_digest, project.provenance.prices_digest):
            cure = "give the same grades and prices"
            raise refuse(f"is not what the project was selected from; {cure}", key="catalog")
        return given
    sheets = {name: tuple(Sheet(*each) for each in listed) for name, listed in excerpt.sheets.items()}
    try:
        return Catalog(excerpt.grades, PriceBook(project.cost.currency, sheets, {}, ()))
    except (ValidationError, KeyError):
        raise refuse(f"is damaged; {_RESTORE}", key="the project's catalog") from None
