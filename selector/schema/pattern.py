"""Supports given as a pattern, in a job, in a schedule's row or on the page."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainSerializer, PlainValidator

from selector.errors import quoted
from selector.schema import fields as f
from selector.schema.base import Complaint, Input, plain_key
from selector.schema.feet import MOST_FEET, Feet, positions, read_feet
from selector.schema.machine import Support
from selector.units.quantity import LENGTH, Quantity, read_quantity
from selector.units.several import ROUND, items_of, sides_of

_SPANS = ("span_x", "span_y")


def _sides(value: object) -> tuple[Quantity, ...]:
    parts = sides_of(str(value))
    if len(parts) > 2 or not isinstance(value, str | int | float):
        raise ValueError(f"{quoted(value)} is not two lengths; write it like 24 x 16 in")
    return tuple(map(f.positive(LENGTH), parts))


def _foot_size(value: object) -> dict[str, Quantity]:
    """One length alone is a square's side, or a rail's width."""
    if ROUND.search(str(value)):
        return {"diameter": f.positive(LENGTH)(ROUND.sub("", str(value)))}
    sides = _sides(value)
    return {"side": sides[0]} if len(sides) == 1 else {"length": sides[0], "width": sides[1]}


def _typed(read: Any) -> tuple[Any, ...]:
    return PlainValidator(read, json_schema_input_type=str | int), PlainSerializer(str)


class FootPattern(Input):
    """Equal supports in a pattern. Spans run between the centres of the outer ones."""

    feet: Annotated[Feet, *_typed(lambda text: read_feet(str(text).strip()))]
    span: Annotated[Any, *_typed(_sides)] = None
    span_x: f.Length | None = None
    span_y: f.Length | None = None
    foot_size: Annotated[Any, *_typed(_foot_size)] = None
    length: f.Length | None = None
    width: f.Length | None = None
    diameter: f.Length | None = None
    hole: f.Distance | None = None
    pads: f.Text | None = None
    loads: Annotated[
        tuple[f.Weight, ...],
        Field(max_length=MOST_FEET),
        BeforeValidator(lambda value: items_of(value) if isinstance(value, str) else value),
    ] = ()

    def _spans(self) -> list[Any]:
        """Along x and y. One span alone lies the only way in which the supports are apart."""
        span = self.span or ()
        only_across = len(span) == 1 and self.feet.apart == (False, True)
        together = [None, *span] if only_across else [*span, None, None]
        return [both or getattr(self, key) for key, both in zip(_SPANS, together, strict=False)]

    def _plan(self) -> dict[str, Any]:
        """Each support's sides along x and y, or its diameter."""
        plan = {key: getattr(self, key) for key in self._given("length", "width", "diameter")}
        plan |= self.foot_size or {}
        side, along = plan.pop("side", None), self.feet.rails_along
        if along is None:
            return {"length": side, "width": side} | plan if side else plan
        length = plan.get("length") or self._spans()[along]
        width = plan.get("width") or side
        sides = sorted([length, width], reverse=along == 0) if length and width else [length, width]
        return {key: size for key, size in zip(("length", "width"), sides, strict=True) if size}

    def _complaints(self) -> Iterator[Complaint]:
        spans, plan, along = self._spans(), self._plan(), self.feet.rails_along
        for axis, key in enumerate(_SPANS):
            if getattr(self, key) is not None and spans[axis] != getattr(self, key):
                yield (key,), "is also given under span; keep one"
            elif spans[axis] is None and self.feet.apart[axis]:
                cure = "give the length and the width between the outer feet's centres, like 60 x 36 in"
                yield ("span" if self.span else key,), f"is missing{' a length' * bool(self.span)}; {cure}"
        # One side under foot size leaves the other to be given: a foot's width, or a rail's length.
        other = ("width" if along is None else "length") if "side" in (self.foot_size or ()) else None
        for key in self._given("length", "width", "diameter") if self.foot_size else ():
            if key != other:
                yield (key,), "is also given under foot size; keep one"
        if along is None and not self.foot_size:
            yield from self._one_plan("6 in")
        elif along is not None and (len(plan) < 2 or self.diameter):
            yield ("foot_size",), "needs a rail's length and width; write it like 3000 x 100 mm"
        elif along is not None and spans[along] and abs(spans[along] / max(plan.values()) - 1) > 1e-3:
            yield (
                ("span",),
                "disagrees with the rails' length; give only the distance between the outer rails",
            )
        if self.loads and len(self.loads) != len(self.feet.places):
            counts = f"{len(self.loads)} loads for {len(self.feet.places)} supports"
            yield ("loads",), f"has {counts}; give one for each, or none"

    def supports(self) -> list[dict[str, str]]:
        """The supports, as a job would list them. x and y start at a foot's centre, or at a rail's end."""
        plan, spans = self._plan(), self._spans()
        for axis in self.feet.runs:
            spans[axis] = plan.get(("length", "width")[axis]) or plan.get("diameter")
        given = plan | {"hole": self.hole}
        foot = {key: read_quantity(size, LENGTH).text for key, size in given.items() if size is not None}
        if pads := self.pads or ("spaced" if self.feet.runs else None):
            foot["pads"] = pads
        supports = [place | foot for place in positions(self.feet, *spans)]
        for support, load in zip(supports, self.loads, strict=False):
            support["load"] = getattr(load, "text", "")
        return supports

    def listed(self) -> tuple[Support, ...]:
        """The same as models. They differ only in name, place and load, so a fault is told once."""
        first, *others = zip_longest(self.supports(), self.loads)
        model, read = Support._shared(first[0]), f.read_coordinate
        copies = (
            model.model_copy(
                update={"name": each["name"], "x": read(each["x"]), "y": read(each["y"])}
                | ({"load": load} if load else {})
            )
            for each, load in others
        )
        return model, *copies

    def gaps(self) -> list[float]:
        """Between neighbouring feet, along each axis on which they are apart."""
        spans = zip(self._spans(), self.feet.lines, strict=True)
        return [span / (count - 1) for span, count in spans if count > 1]


def is_pattern(value: object) -> bool:
    """Whether supports are given as a pattern, or a part of one, and not as one support with no dash."""
    keys = {FootPattern.key_for(plain_key(key)) for key in value} if isinstance(value, Mapping) else {"x"}
    return "feet" in keys or not keys & {"name", "x", "y"}
