"""What a file that is dropped on the page is, told from what it holds."""

from collections.abc import Mapping
from typing import Any

from selector.errors import InputError
from selector.quote.settings import Settings
from selector.reading.documents import Document, parse_document
from selector.reading.grids import Pasted
from selector.reading.models import as_data, validate
from selector.schedule.choices import read_choices
from selector.schedule.folders import is_project
from selector.schedule.machines import is_schedule
from selector.schedule.specification import Clauses, read_specification
from selector.schema.base import Input, plain_key
from selector.schema.job import Job
from selector.schema.layout import Layout


def _known(model: type[Input], keys: set[str]) -> set[str]:
    spelt = {key: [name for name, _ in model.respelled({key: "1 to 2"})] for key in keys}
    return {key for key, names in spelt.items() if names[0] in model.model_fields}


def _kind(document: Document) -> str:
    """The kind that knows most of its keys, so that a mistyped key is refused as one of that kind."""
    keys = {plain_key(key) for key in document.data} - {"format"}
    if keys & {"machine", "supports"}:
        return "job"
    kinds: dict[str, type[Input]] = {
        "specification": Clauses,
        "settings": Settings,
        "layout": Layout,
        "job": Job,
    }
    kind = max(kinds, key=lambda each: len(_known(kinds[each], keys)))
    if _known(kinds[kind], keys) or not keys:
        return kind if keys else "job"
    try:
        read_choices(document)
    except InputError:
        return "job"
    return "columns"


def flat_columns(data: Mapping[str, Any]) -> dict[str, Any]:
    """With no sections, as the page keeps them."""
    sections = (said if isinstance(said, Mapping) else {name: said} for name, said in data.items())
    return {name: said for section in sections for name, said in section.items()}


def sort_file(content: bytes) -> dict[str, Any]:
    """Its `kind`, and the `data` of a kind that the page keeps. A job's faults are told when it is opened."""
    if is_project(content):
        return {"kind": "project"}
    try:
        document = parse_document(content, None)
    except InputError:
        document = Document(None)
    if not isinstance(document.data, Mapping):
        return {"kind": "schedule" if is_schedule(Pasted("", content)) else "job"}
    match kind := _kind(document):
        case "specification":
            return {"kind": kind, "data": read_specification(document)}
        case "settings":  # its logo is a file's name, which means nothing here
            data = {key: value for key, value in document.data.items() if _travels(key, value)}
            settings = as_data(validate(Settings, Document(data, None, document.lines, document.faults)))
            return {"kind": kind, "data": settings}
        case "layout":
            return {"kind": kind, "data": as_data(validate(Layout, document))}
        case "columns":
            return {"kind": kind, "data": flat_columns(document.data)}
    return {"kind": kind}


def _travels(key: str, value: object) -> bool:
    return plain_key(key) != "logo" or str(value).startswith("data:")
