"""A job as the form holds it: all that was written, right or wrong, under the keys' plain spellings."""

from collections.abc import Mapping
from typing import Any

from selector.errors import InputError
from selector.reading.documents import Document
from selector.reading.models import validate
from selector.schema.base import plain_key
from selector.schema.job import Job

_LISTS = {("vibration",), ("shock",), ("materials",), ("environment", "exposure")}


def mapping_in(document: Document) -> dict[str, Any]:
    """A document's keys, unless a form would lose some of it: it has no place for a repeated key."""
    if not isinstance(document.data, Mapping) or document.faults:
        validate(Job, document)
    return dict(document.data)


def draft_of(document: Document) -> dict[str, Any]:
    draft: dict[str, Any] = _plain(mapping_in(document), ())
    return draft


def _plain(value: Any, place: tuple[str, ...]) -> Any:
    if place in _LISTS and not isinstance(value, list):
        value = [value]
    if isinstance(value, list):
        return [_plain(item, (*place, "[]")) for item in value]
    if isinstance(value, Mapping):
        keyed = {plain_key(key): item for key, item in value.items() if item is not None}
        return {key: _plain(item, (*place, key)) for key, item in keyed.items()}
    return value


def opened(document: Document) -> dict[str, Any]:
    """A file's job for the form, with its faults. Some other kind of file is refused."""
    draft = draft_of(document)
    try:
        validate(Job, document)
    except InputError as error:
        if not draft.keys() & {"machine", "supports"}:
            raise
        return {"job": draft} | error.to_dict()
    return {"job": draft, "faults": []}
