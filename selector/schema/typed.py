"""A value that a user types: how it is read, how it is written back, and its JSON Schema."""

from collections.abc import Callable, Mapping
from copy import deepcopy
from typing import Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema


class Typed:
    """One annotation in place of PlainValidator, PlainSerializer and WithJsonSchema.

    With no `write`, the value dumps as the plain str, int or float that it is.
    """

    def __init__(
        self,
        read: Callable[[object], object],
        accepts: Mapping[str, Any],
        write: Callable[[Any], str] | None = None,
    ) -> None:
        self.read, self._accepts, self._write = read, accepts, write

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        written: Any = (
            core_schema.plain_serializer_function_ser_schema(self._write, return_schema=handler(str))
            if self._write
            else core_schema.simple_ser_schema(source.__name__)
        )
        return core_schema.no_info_plain_validator_function(self.read, serialization=written)

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        if handler.mode == "serialization" and not self._write:
            return handler(schema["serialization"])
        return deepcopy(dict(self._accepts))


def either(*kinds: str) -> dict[str, Any]:
    """The schema of a value that may be of any of these JSON types."""
    return {"anyOf": [{"type": kind} for kind in kinds]}


def _as_written(value: Any) -> Any:
    return getattr(value, "text", value)


def with_unit(read: Callable[[object], object], description: str, largest_bare: float = 0) -> Typed:
    """Text, or a bare number from 0 up to the largest that needs no unit. It dumps in the user's unit."""
    bare = {"minimum": 0, "maximum": largest_bare}
    return Typed(read, {"type": ["string", "number"], **bare, "description": description}, _as_written)
