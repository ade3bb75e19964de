"""Plain data to models, with pydantic's errors put into an engineer's words."""

import os
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from selector.errors import quoted
from selector.reading.documents import Document, read_document
from selector.schema.base import Complaint, Complaints, Place, Rejected

Model = TypeVar("Model", bound=BaseModel)

_EXAMPLES = {
    "supports": "[{name: A, x: 0 in, y: 0 in, length: 6 in, width: 6 in}]",
    "pads": "[{grade: fabcel-100, layers: 3, length: 6 in, width: 6 in}]",
    "grades": "{my-pad: {like: fabcel-100, price: 1.20}}",
    "name": "A",
    "x": "24 in",
    "y": "16 in",
    "length": "6 in",
    "width": "6 in",
    "height": "30 in",
    "weight": "2400 lb",
    "frequency": "1800 rpm",
    "grade": "fabcel-100",
    "between": "[0 in, 24 in]",
}


def as_document(source: object) -> Document:
    """A path is read. Anything else is taken as the data itself."""
    if isinstance(source, Document):
        return source
    if isinstance(source, str | os.PathLike):
        return read_document(source)
    return Document(source)


def validate(model: type[Model], document: Document) -> Model:
    """The model that a document holds, or an InputError with all its faults."""
    if isinstance(document.data, model):
        return document.data
    if not isinstance(document.data, Mapping):
        problem = "is empty" if document.data is None else "is not a mapping of keys to values"
        raise document.error([((), f"{problem}; {_start(model)}")])
    try:
        value = model.model_validate(document.data)
    except ValidationError as error:
        found = list(complaints_of(error))
        # A later format may hold keys that this release does not know: those are no faults of their own.
        raise document.error([each for each in found if each[0] == ("format",)] or found) from None
    if document.faults:
        raise document.error([])
    return value


def _start(model: type[BaseModel]) -> str:
    if "supports" in model.model_fields:
        return "`pad-selector example` prints a job to start from"
    key = next((key for key, field in model.model_fields.items() if field.is_required()), None)
    return f"write it like {key}: {_EXAMPLES[key]}" if key in _EXAMPLES else "write one key: value a line"


def complaints_of(error: ValidationError) -> Iterator[Complaint]:
    details = error.errors(include_url=False)
    for detail in details:
        place: Place = tuple(detail["loc"])
        cause = detail.get("ctx", {}).get("error")
        if isinstance(cause, Complaints):
            yield from (((*place, *inner), message) for inner, message in cause.found)
        elif detail["type"] != "too_short" or len(detail["input"]) < detail["ctx"]["min_length"]:
            yield place, _message(detail, place)


def _message(detail: Any, place: Place) -> str:
    value, context = detail["input"], detail.get("ctx", {})
    key = next((part for part in reversed(place) if isinstance(part, str)), "")
    example = f", like {key}: {_EXAMPLES[key]}" if key in _EXAMPLES else ""
    if isinstance(value, Rejected):
        return value.reason
    match detail["type"]:
        case "value_error":
            return str(context["error"])
        case "missing":
            return f"is missing; add it{example}"
        case "literal_error":
            return f"{quoted(value)} is not a choice; write {context['expected']}"
        case "too_short":
            return f"has too few entries; give at least {context['min_length']}{example}"
        case "too_long":
            return f"has too many entries; the limit is {context['max_length']}"
        case "bool_parsing" | "bool_type":
            return f"{quoted(value)} is neither true nor false; write one of those"
        case "tuple_type" | "list_type":
            return f"must be a list; start each entry with a dash{example}"
        case "model_type" | "dict_type":
            return "must hold keys and values; write it like {key: value}"
    return str(detail["msg"])


def as_data(model: BaseModel) -> dict[str, Any]:
    """What the user wrote, as JSON data, in the plain spelling of their own units."""
    return model.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def as_yaml(data: Mapping[str, Any]) -> str:
    return yaml.safe_dump(dict(data), sort_keys=False, allow_unicode=True, default_flow_style=None, width=140)
