"""Supports for the form's table, from a pattern written as in an equipment schedule."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import PlainSerializer, PlainValidator

from selector.batch.feet import positions, read_pattern
from selector.reading.documents import Document
from selector.reading.models import as_data, validate
from selector.schema import fields as f
from selector.schema.base import Complaint, Input
from selector.units.quantity import plain

_FOOT = ("length", "width", "diameter", "hole")


class Pattern(Input):
    """Spans run between the centres of the outer supports. The keys after them describe each foot."""

    feet: Annotated[Any, PlainValidator(lambda text: read_pattern(str(text).strip())), PlainSerializer(len)]
    span_x: f.Length | None = None
    span_y: f.Length | None = None
    length: f.Length | None = None
    width: f.Length | None = None
    diameter: f.Length | None = None
    hole: f.Distance | None = None

    def _complaints(self) -> Iterator[Complaint]:
        for axis, key in enumerate(("span_x", "span_y")):
            if getattr(self, key) is None and any(place[axis] for place in self.feet):
                yield (key,), "is missing; give the distance between the centres of the outer feet"
        yield from self._one_plan("6 in")


def supports_of(document: Document) -> list[dict[str, str]]:
    pattern: Any = validate(Pattern, document)
    foot = {key: text for key, text in as_data(pattern).items() if key in _FOOT}
    places = positions(pattern.feet, pattern.span_x, pattern.span_y)
    return [place | {axis: _short(place[axis]) for axis in "xy"} | foot for place in places]


def _short(position: str) -> str:
    """
    >>> _short("33.333333333333336 in"), _short("0")
    ('33.3333 in', '0')
    """
    amount, _, unit = position.partition(" ")
    return f"{plain(round(float(amount), 4))} {unit}".strip()
