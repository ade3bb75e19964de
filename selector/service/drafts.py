"""A job as the form holds it: all that was written, right or wrong, under the keys' plain spellings."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from selector.errors import InputError
from selector.reading.documents import Document
from selector.reading.models import validate
from selector.schema.assumed_supports import complete_pattern
from selector.schema.base import Input, plain_key
from selector.schema.job import Job
from selector.schema.limits import Limits
from selector.schema.pattern import FootPattern, is_pattern
from selector.schema.synonyms import RANGES

_OF_A_JOB = {"machine", "supports"}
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


def is_specification(document: Document) -> bool:
    """Whether a dropped file is meant for every machine of a project: it has limits, and no machine."""
    keys = {plain_key(key) for key in document.data} if isinstance(document.data, Mapping) else set()
    clauses = {"limits", "materials", "isolation", "tolerances", "basis", *Limits.model_fields, *RANGES}
    return not keys & _OF_A_JOB and any(Limits.key_for(key) in clauses for key in keys)


def opened(document: Document) -> dict[str, Any]:
    """A file's job for the form, with its faults. Some other kind of file is refused."""
    draft = draft_of(document)
    try:
        validate(Job, document)
    except InputError as error:
        if not draft.keys() & _OF_A_JOB:
            raise
        return {"job": draft} | error.to_dict()
    return {"job": draft, "faults": []}
