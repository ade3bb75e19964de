"""A job as the form holds it: all that was written, right or wrong, under the keys' plain spellings."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from selector.reading.documents import Document, parse_document
from selector.reading.models import validate
from selector.reading.text import decode
from selector.schema.assumed_supports import complete_pattern
from selector.schema.base import Input, plain_key
from selector.schema.job import Job
from selector.schema.pattern import FootPattern, is_pattern

_LISTS = {("vibration",), ("shock",), ("materials",), ("environment", "exposure"), ("floor", "spectrum")}


def mapping_in(document: Document) -> dict[str, Any]:
    """A document's keys, unless a form would lose some of it: it has no place for a repeated key."""
    if not isinstance(document.data, Mapping) or document.faults:
        validate(Job, document)
    return dict(document.data)


def draft_of(document: Document) -> dict[str, Any]:
    try:
        draft: dict[str, Any] = _plain(mapping_in(document), (), Job)
    except (_Repeated, ValidationError):  # nor has a form a place for these faults
        validate(Job, document)
        raise
    return draft


class _Repeated(Exception):
    """Two words for one key."""


def _plain(value: Any, place: tuple[str, ...], model: type[Input] | None) -> Any:
    if place == ("supports",) and is_pattern(value):
        if (listed := complete_pattern(value)) is not None:
            return listed
        model = FootPattern  # what is left out will be assumed, so the form keeps it as a pattern
    if place in _LISTS and not isinstance(value, list):
        value = [value]
    if isinstance(value, list):
        return [_plain(item, (*place, "[]"), model) for item in value]
    if isinstance(value, Mapping):
        pairs = model.respelled(value) if model else ((plain_key(key), item) for key, item in value.items())
        given = [(key, item) for key, item in pairs if item is not None]
        if model and len(dict(given)) < len(given):
            raise _Repeated
        return {key: _plain(item, (*place, key), model.inner(key) if model else None) for key, item in given}
    return value


def opened(content: bytes) -> dict[str, Any]:
    """A file's `job` for the form, and its text as the `source`. Some other kind of file is refused."""
    document = parse_document(content, "job")
    draft = draft_of(document)
    if not draft.keys() & {"machine", "supports"}:
        validate(Job, document)
    return {"job": draft, "source": decode(content, None, detect=False)[0]}
