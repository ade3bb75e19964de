"""A range of mounts, springs or hangers, as its maker prints it: each part by rated load and deflection."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, model_validator

from selector.schema import fields as f
from selector.schema.base import Complaint, Input, plain_key, plain_name
from selector.schema.catalog import Figure, Grade, Sourced
from selector.schema.kinds import Kind, RatedKind
from selector.units.constants import INCH
from selector.units.display import Display

# Makers round a rate and a deflection apart, so the two may be this far from agreeing.
_AGREEMENT = 0.05
_DEFLECTIONS = (1e-4, 0.4)  # in metres: any other at the rated load is a slip in a figure or a unit

_RUBBER: dict[str, object] = {
    "dynamic_to_static": 1.4,
    "loss_factor": 0.1,
    "horizontal_ratio": 0.5,
    "overload": 1,
}
_STEEL: dict[str, object] = {
    "dynamic_to_static": 1,
    "loss_factor": 0.01,
    "horizontal_ratio": 0.8,
    "overload": 1.4,
}
_ESTIMATES: dict[str, dict[str, object]] = {
    "mount": _RUBBER | {"stiffness_tolerance": "20 %", "oil": "fails"},
    "spring": _STEEL,
    "restrained-spring": _STEEL,
    "hanger": _STEEL | {"horizontal_ratio": 0.1},  # its rod swings
}
_OF_ANY_KIND = {
    "stiffness_tolerance": "10 %",
    "peak_overload": 1.5,
    "min_temperature": "-20 °C",
    "max_temperature": "60 °C",
    "oil": "some",
    "water": "some",
}
# Every grade has these, but nothing here is cut from a sheet.
NO_SHEETS: dict[str, object] = {"price": 0, "sheet": {"length": "1 m", "width": "1 m"}}
_WORDS = {"deflection": "rated_deflection", "spring_rate": "rate", "free_height": "height"}

Overload = Annotated[float, f.number(1, 10)]


class LoadPoint(Input):
    load: f.Force
    deflection: f.Distance


class RatedPart(Sourced):
    """`height` is the free height. `rate` and the `curve` are static, and along the part's axis."""

    number: f.Text
    rated_load: f.Weight
    rated_deflection: f.Length | None = None
    rate: f.Stiffness | None = None
    curve: Annotated[tuple[LoadPoint, ...], Field(max_length=100)] = ()
    min_load: f.Force | None = None
    shear_rate: f.Stiffness | None = None
    shear_load: f.Weight | None = None
    height: f.Length | None = None
    length: f.Length | None = None
    width: f.Length | None = None
    diameter: f.Length | None = None
    price: Figure[Annotated[float, f.number(0.01, 1e7)]]
    caution: f.Text | None = None

    @classmethod
    def key_for(cls, word: str) -> str:
        return {**_WORDS, "max_load": "rated_load", "least_load": "min_load"}.get(word, word)

    @property
    def points(self) -> tuple[tuple[float, float], ...]:
        """The curve's loads and deflections, without the origin."""
        return tuple((float(point.load), float(point.deflection)) for point in self.curve if point.load)

    @property
    def deflection(self) -> float:
        """At the rated load. A curve counts before a rate, and a rate before a deflection."""
        for (low, less), (high, more) in pairwise([(0.0, 0.0), *self.points]):
            if self.rated_load <= high * (1 + 1e-9):
                return less + (more - less) * (self.rated_load - low) / (high - low)
        return self.rated_load / self.rate if self.rate else float(self.rated_deflection or 0.0)

    # What every stock part has. A size that the maker does not give has a stand-in, which no rule reads.

    @property
    def thickness(self) -> float:
        """With no stated height, an estimate."""
        return self.height or round(2 + 3 * self.deflection / INCH) * INCH

    @property
    def has_plan(self) -> bool:
        return bool(self.diameter or self.length)

    @property
    def sides(self) -> tuple[float, float]:
        short, long = sorted(float(side or self.diameter or 1.0) for side in (self.length, self.width))
        return long, short

    @property
    def unit(self) -> tuple[float, float]:
        return self.sides

    @property
    def round(self) -> bool:
        return self.diameter is not None

    @property
    def shape(self) -> None:
        return None

    @property
    def hole(self) -> None:
        return None

    @property
    def module(self) -> None:
        return None

    def _complaints(self) -> Iterator[Complaint]:
        if self._given("length", "width", "diameter"):
            yield from self._one_plan("4 in")
        if self.min_load and self.min_load >= self.rated_load:
            yield ("min_load",), "is not below rated_load; swap them"
        if self.shear_load and not self.shear_rate:
            yield ("shear_rate",), "is missing; a shear_load needs its rate, like 60 N/mm"
        if not (self.rate or self.rated_deflection or self.curve):
            yield ("rate",), "is missing; give the rate, like 400 lb/in, or the rated_deflection, like 1 in"
        else:
            yield from list(self._curve_complaints()) or self._contradictions()

    def _curve_complaints(self) -> Iterator[Complaint]:
        before = (0.0, 0.0)
        for row, point in enumerate(self.curve):
            if (point.load <= before[0] or point.deflection <= before[1]) and (
                row or any(dict(point).values())
            ):
                yield (
                    ("curve", row),
                    "does not rise in both load and deflection; correct it, or sort the curve",
                )
            before = point.load, point.deflection
        if self.curve and self.rated_load > before[0] * (1 + 1e-9):
            yield ("curve",), "ends below the rated load; add a point at that load"

    def _contradictions(self) -> Iterator[Complaint]:
        show, load = Display("us" if getattr(self.rated_load, "us", False) else "si"), self.rated_load
        key, at = "curve" if self.curve else "rate" if self.rate else "rated_deflection", show.force(load)
        gives = f"gives {show.movement(self.deflection)} at the rated load of {at}"
        stated = self.rated_deflection, self.rate and load / self.rate
        if other := next((d for d in stated if d and abs(self.deflection / d - 1) > _AGREEMENT), None):
            said = (
                f"the {'rated deflection is' if other == stated[0] else 'rate gives'} {show.movement(other)}"
            )
            cure = f"write {show.rate(load / other)}, or remove one" if key == "rate" else "remove one"
            yield (key,), f"{gives}, but {said}; {cure} of the two"
        elif self.height and self.deflection >= self.height:
            yield (key,), f"{gives}, which is the part's whole height or more; check the figure and its unit"
        elif not _DEFLECTIONS[0] <= self.deflection <= _DEFLECTIONS[1]:
            yield (key,), f"{gives}, which no isolator does; check the figure and its unit"


def _kind(value: object) -> object:
    name = plain_name(value) if isinstance(value, str) else value
    return "spring" if name == "open-spring" else name


class RatedGrade(Grade):
    """What its maker does not print takes a value by kind, marked as an estimate.

    `levelling` is the travel of each part's bolt. `overload` is the most that a part may carry in any case
    of the tolerances, and `peak_overload` the most with a vibration or a blow, both over its rated load.
    """

    kind: Annotated[RatedKind, BeforeValidator(_kind)]
    dynamic_to_static: Figure[Annotated[float, f.number(1, 10)]]
    loss_factor: Figure[Annotated[float, f.number(0.001, 1)]]
    horizontal_ratio: Figure[Annotated[float, f.number(0.01, 100)]]
    overload: Figure[Overload]
    peak_overload: Figure[Overload]
    levelling: Figure[f.Distance] | None = None
    parts: Annotated[tuple[RatedPart, ...], Field(min_length=1, max_length=10_000)]  # type: ignore[assignment]

    @model_validator(mode="before")
    @classmethod
    def _fill_in(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        given = {plain_key(key): value for key, value in data.items() if value is not None}
        usual = _OF_ANY_KIND | _ESTIMATES.get(str(_kind(given.get("kind"))), _STEEL)
        estimated = {key: {"value": value, "origin": "estimated"} for key, value in usual.items()}
        return NO_SHEETS | estimated | given

    @property
    def stocked(self) -> tuple[float, ...]:
        """The thicknesses of its sheets."""
        return ()

    @cached_property
    def has_heights(self) -> bool:
        return all(part.height for part in self.parts)

    @property
    def is_illustrative(self) -> bool:
        return self.parts[0].origin == "illustrative"


def kind_of_grade(grade: Grade) -> Kind:
    return grade.kind if isinstance(grade, RatedGrade) else "pad"
