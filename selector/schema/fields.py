"""Field types: each reads what a user types, holds SI, and writes the user's unit back."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator, GetJsonSchemaHandler, WithJsonSchema

from selector.errors import quoted
from selector.schema.base import plain_name
from selector.schema.typed import Typed, either, with_unit
from selector.units import quantity as q

FORMAT = 1


def positive(kind: q.Kind, zero: bool = False) -> Callable[[object], q.Quantity]:
    """A reader of quantities above zero, or from zero."""

    def read(value: object) -> q.Quantity:
        quantity = q.read_quantity(value, kind)
        if quantity < 0 or (quantity == 0 and not zero):
            raise ValueError(f"must be {'0 or more' if zero else 'above 0'}; write it like {kind.example}")
        if 0 < quantity < kind.least:
            raise ValueError(f"{quoted(value)} is too small; check the number and the unit ({kind.example})")
        return quantity

    return read


def _measure(kind: q.Kind, zero: bool = False) -> Typed:
    return with_unit(positive(kind, zero), f"{kind.named.capitalize()}, like {kind.example}")


def _isolation(value: object) -> q.Quantity:
    if not q.is_decibels(value):
        return q.read_ratio(value)
    gain = q.read_decibels(value)
    if gain < 1:
        raise ValueError(f"{quoted(value)} would amplify; write the reduction with no sign, like 10 dB")
    return q.Quantity(round(1 - 1 / gain, 14), gain.text)


def _transmissibility(value: object) -> q.Quantity:
    if not q.is_decibels(value):
        return q.read_ratio(value)
    gain = q.read_decibels(value)
    if gain > 1:
        raise ValueError(f"{quoted(value)} has two readings; write -{gain.text}, or isolation: {gain.text}")
    return gain


def _ratio(least: float, most: float, reader: Callable[[object], q.Quantity] = q.read_ratio) -> Typed:
    def read(value: object) -> q.Quantity:
        ratio = reader(value)
        if not least <= ratio <= most:
            raise ValueError(
                f"{quoted(value)} is out of range; write from {least * 100:g} % to {most * 100:g} %"
            )
        return ratio

    return with_unit(read, "A fraction or a percentage, like 0.4 or 40 %", 1)


def number(least: float, most: float) -> Typed:
    """A plain number in a range."""

    def read(value: object) -> float:
        amount = q.read_number(value)
        if not least <= amount <= most:
            raise ValueError(f"{quoted(value)} is out of range; write a number from {least:g} to {most:g}")
        return amount

    return Typed(read, either("number", "string"))


def whole(least: int, most: int) -> Typed:
    """A whole number in a range."""

    def read(value: object) -> int:
        digits = re.fullmatch(r"([0-9]{1,9})(?:[.,]0{1,2})?", str(value).strip())
        if digits is None or not least <= int(digits[1]) <= most:
            raise ValueError(f"{quoted(value)} will not do; write a whole number from {least} to {most}")
        return int(digits[1])

    return Typed(read, {"type": "integer"})


def read_coordinate(value: object) -> q.Quantity:
    return q.read_quantity(value, q.LENGTH)


def _format(value: object) -> int:
    if str(value).strip() not in (str(FORMAT), f"{FORMAT}.0"):
        raise ValueError(
            f"this release reads format {FORMAT}, not {quoted(value)}; "
            f"upgrade pad-selector, or write format: {FORMAT}"
        )
    return FORMAT


CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_text(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError("must be text; put it in quotes")
    text = " ".join(unicodedata.normalize("NFC", str(value)).split())  # a Mac may save é as e and an accent
    if CONTROL.search(text):
        raise ValueError("holds a control character; type it again as plain text")
    if not 0 < len(text) <= 200:
        raise ValueError("must be from 1 to 200 characters long")
    return text


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | Mapping) else value


class _OneOrMany(BeforeValidator):
    """A single entry stands for a list of one, and the JSON Schema says so."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        many = handler(schema)
        return {"anyOf": [many, many["items"]]} if handler.mode == "validation" else many


def _lower(value: object) -> object:
    return unicodedata.normalize("NFKC", value).strip().lower() if isinstance(value, str) else value


ONE_OR_MANY = _OneOrMany(_as_list)
ANY_CASE = BeforeValidator(_lower)
ISOLATION = _ratio(0, 0.9999, _isolation)

Format = Annotated[int, Typed(_format, {"const": FORMAT}), WithJsonSchema({"const": FORMAT})]
Text = Annotated[str, Typed(read_text, either("string", "number"))]
Name = Annotated[str, Typed(lambda value: plain_name(read_text(value)), {"type": "string"})]

Coordinate = Annotated[float, with_unit(read_coordinate, "A position, like 24 in")]
Temperature = Annotated[float, with_unit(q.read_temperature, "Like -20 °F or 40 °C")]
Length = Annotated[float, _measure(q.LENGTH)]
Distance = Annotated[float, _measure(q.LENGTH, zero=True)]
Motion = Annotated[float, _measure(q.MOTION)]
Weight = Annotated[float, _measure(q.WEIGHT)]
Force = Annotated[float, _measure(q.WEIGHT, zero=True)]
Stress = Annotated[float, _measure(q.STRESS)]
Frequency = Annotated[float, _measure(q.FREQUENCY)]
Velocity = Annotated[float, _measure(q.VELOCITY)]
Acceleration = Annotated[float, _measure(q.ACCELERATION)]
Energy = Annotated[float, _measure(q.ENERGY)]
Stiffness = Annotated[float, _measure(q.STIFFNESS)]
Unbalance = Annotated[float, _measure(q.UNBALANCE, zero=True)]
Inertia = Annotated[float, _measure(q.INERTIA)]
Density = Annotated[float, _measure(q.DENSITY)]
Duration = Annotated[float, _measure(q.DURATION)]

Margin = Annotated[float, _ratio(0, 0.9)]
Spread = Annotated[float, _ratio(0, 100)]
Transmissibility = Annotated[float, _ratio(0.0001, 100, _transmissibility)]
Fraction = Annotated[float, _ratio(0.0001, 1)]
Factor = Annotated[float, number(1e-6, 1e6)]
