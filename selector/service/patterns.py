"""Supports for the form's table, from a pattern written as in an equipment schedule."""

from pydantic import ValidationError

from selector.reading.documents import Document
from selector.reading.models import complaints_of, validate
from selector.schema.pattern import FootPattern
from selector.units.quantity import plain


def supports_of(document: Document) -> list[dict[str, str]]:
    pattern = validate(FootPattern, document)
    try:
        pattern.listed()  # which raises for a foot that cannot be
        return [each | {axis: _short(each[axis]) for axis in "xy"} for each in pattern.supports()]
    except ValidationError as error:
        raise document.error(complaints_of(error)) from None


def _short(position: str) -> str:
    """
    >>> _short("33.333333333333336 in"), _short("0")
    ('33.3333 in', '0')
    """
    amount, _, unit = position.partition(" ")
    return f"{plain(round(float(amount), 4))} {unit}".strip()
