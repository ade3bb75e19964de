"""The catalog's files: grades with the origin of each figure, standard sizes and shipped prices."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from pydantic import AfterValidator, ConfigDict, Field, model_validator

from selector.schema import fields as f
from selector.schema.base import Complaint, Complaints, Input, plain_key

T = TypeVar("T")
Origin = Annotated[Literal["published", "chart", "derived", "estimated", "illustrative", "user"], f.ANY_CASE]
Resistance = Annotated[Literal["stands", "some", "fails"], f.ANY_CASE]
Count = Annotated[int, f.whole(1, 100)]
Price = Annotated[float, f.number(0, 1e7)]


class Sourced(Input):
    """Something with an origin. What a user's file gives without one is marked `user`."""

    origin: Origin = "user"
    note: f.Text | None = None


class Figure(Sourced, Generic[T]):
    """A value and its origin. A bare value is read as `{value: ..., origin: user}`."""

    # Built once, and not anew inside each law's grade.
    model_config = ConfigDict(defer_build=False)

    value: T

    @model_validator(mode="before")
    @classmethod
    def _wrap(cls, data: Any) -> Any:
        whole = isinstance(data, Mapping) and not {"value", "origin"}.isdisjoint(map(plain_key, data))
        return data if whole or isinstance(data, Figure) else {"value": data}


class Plan(Input):
    length: f.Length
    width: f.Length


def _rising(values: Any, place: tuple[str | int, ...], what: str) -> Iterator[Complaint]:
    if any(later <= earlier for earlier, later in pairwise(values)):
        yield place, f"must list each {what} once, rising; sort the table"


class FrequencyRow(Input):
    """Natural frequencies of one build, one for each of the table's stresses."""

    layers: Count | None = None
    thickness: f.Length | None = None
    hertz: tuple[Annotated[float, f.number(0.1, 1e4)], ...]


class FrequencyTable(Sourced):
    stresses: Annotated[tuple[f.Stress, ...], Field(min_length=2)]
    rows: Annotated[tuple[FrequencyRow, ...], Field(min_length=1)]

    def _complaints(self) -> Iterator[Complaint]:
        yield from _rising(self.stresses, ("stresses",), "stress")
        for index, row in enumerate(self.rows):
            if len(row.hertz) != len(self.stresses):
                yield ("rows", index, "hertz"), f"needs {len(self.stresses)} values, one for each stress"

    def _complaints_by(self, key: str) -> Iterator[Complaint]:
        builds = [getattr(row, key) for row in self.rows]
        if None in builds:
            yield ("natural_frequency", "rows", builds.index(None), key), f"is missing; give each row's {key}"
        else:
            yield from _rising(builds, ("natural_frequency", "rows"), key)


class StrainPoint(Sourced):
    stress: f.Stress
    strain: f.Fraction


class ModulusPoint(Sourced):
    strain: f.Fraction
    frequency: f.Frequency
    modulus: f.Stress


class LossPoint(Sourced):
    frequency: f.Frequency
    tan_delta: f.Factor


class ColdPoint(Sourced):
    """The grade is `factor` times as stiff at this temperature as at room temperature."""

    temperature: f.Temperature
    factor: Annotated[float, f.number(0.01, 1000)]


def _cold_curve(points: tuple[ColdPoint, ...]) -> tuple[ColdPoint, ...]:
    """The points may come in any order."""
    cure = (
        "a factor is the stiffness there over that at room temperature, so it rises from 1 as it gets colder"
    )
    found: list[Complaint] = []
    for index, point in enumerate(points):
        warmer = [other.factor for other in points if other.temperature > point.temperature]
        if any(abs(other.temperature - point.temperature) < 1e-6 for other in points[:index]):
            found.append(((index, "temperature"), "is given twice; keep one point at each temperature"))
        elif point.factor < max([1, *warmer]):
            found.append(((index, "factor"), f"has the grade soften in the cold; {cure}"))
    if found:
        raise Complaints(found)
    return points


class ByRepeats(Input, Generic[T]):
    rare: T
    frequent: T
    continuous: T


StaticCurve = Annotated[tuple[StrainPoint, ...], Field(min_length=1)]


def _curve_complaints(curve: tuple[StrainPoint, ...]) -> Iterator[Complaint]:
    yield from _rising([point.stress for point in curve], ("static_curve",), "stress")
    yield from _rising([point.strain for point in curve], ("static_curve",), "strain")


Shape = Literal["disc", "ring", "washer", "rectangle", "dome", "modules"]
_MOST_MODULES = 32


class Part(Sourced):
    """A part that is bought by its number. Of a sheet of `modules`, the loads and price are each module's.

    A dome's `diameter` is that of its base, and its `thickness` its height.
    """

    number: f.Text
    shape: Annotated[Shape, f.ANY_CASE]
    thickness: f.Length
    length: f.Length | None = None
    width: f.Length | None = None
    diameter: f.Length | None = None
    hole: f.Distance | None = None
    module: f.Length | None = None
    min_load: f.Force | None = None
    max_load: f.Weight
    price: Figure[Annotated[float, f.number(0.01, 1e7)]]
    caution: f.Text | None = None

    @property
    def round(self) -> bool:
        return self.shape not in ("rectangle", "modules")

    @property
    def unit(self) -> tuple[float, float]:
        """The sides of what is rated and priced, longer first."""
        short, long = sorted(
            float(self.module or side or self.diameter or 0) for side in (self.length, self.width)
        )
        return long, short

    @property
    def sides(self) -> tuple[float, float]:
        """Of the whole part, longer first."""
        if not self.module:
            return self.unit
        short, long = sorted(self.modules_in(side or 0.0) * self.module for side in (self.length, self.width))
        return long, short

    def modules_in(self, side: float) -> int:
        """The whole modules along a side. A data sheet's rounding does not lose the last."""
        return math.floor(side / (self.module or side) + 0.02)

    def _complaints(self) -> Iterator[Complaint]:
        needed = ["diameter"] if self.round else ["length", "width"]
        needed += {"ring": ["hole"], "washer": ["hole"], "modules": ["module"]}.get(self.shape, [])
        allowed = [*needed, "hole"] if self.shape in ("rectangle", "disc") else needed
        wrong = [
            key
            for key in ("length", "width", "diameter", "hole", "module")
            if (key not in allowed if getattr(self, key) else key in needed)
        ]
        for key in wrong:
            fault = "is missing" if key in needed else "does not belong"
            yield (key,), f"{fault}; a part of shape {self.shape} has {', '.join(needed)} and thickness"
        if self.min_load and self.min_load >= self.max_load:
            yield ("max_load",), "is not above min_load; swap them"
        if not wrong:
            yield from self._size_complaints(
                [side for side in (self.diameter, self.length, self.width) if side]
            )

    def _size_complaints(self, sides: list[float]) -> Iterator[Complaint]:
        if self.hole and self.hole >= min(sides):
            yield ("hole",), "is as wide as the part; check both sizes"
        if self.shape == "dome" and self.thickness > 0.51 * sides[0]:
            yield ("thickness",), "makes the dome more than half a sphere; give the diameter of its base"
        if not all(1 <= self.modules_in(side) <= _MOST_MODULES for side in sides):
            yield ("module",), f"must go 1 to {_MOST_MODULES} times into each side; give one module's side"


class Grade(Input):
    """What every grade has.

    `price` is per cubic inch, in the shipped prices' currency. `borrowed` says that the grade's curves
    are another grade's, which makes them estimates whatever their origin there.
    """

    law: Annotated[str, f.ANY_CASE]
    family: f.Name
    title: f.Text
    source: f.Text = "the user's catalog"
    caution: f.Text | None = None
    borrowed: bool = False
    hardness: Figure[f.Factor] | None = None
    price: Figure[Price]
    sheet: Figure[Plan]
    min_temperature: Figure[f.Temperature]
    max_temperature: Figure[f.Temperature]
    oil: Figure[Resistance]
    water: Figure[Resistance]
    stiffness_tolerance: Figure[f.Margin] | None = None
    cold_stiffening: Annotated[tuple[ColdPoint, ...], Field(max_length=64), AfterValidator(_cold_curve)] = ()
    parts: Annotated[tuple[Part, ...], Field(max_length=10_000)] = ()


class Shims(Input):
    thickness: f.Length
    every: Count


class CellularGrade(Grade):
    """Equal layers bonded together, with a table of natural frequencies."""

    layer: Figure[f.Length]
    max_layers: Figure[Count]
    shims: Figure[Shims] | None = None
    max_stress: Figure[f.Stress]
    damping_ratio: Figure[f.Fraction]
    natural_frequency: FrequencyTable
    static_to_dynamic: Figure[f.Fraction]
    horizontal_ratio: Figure[f.Factor]

    def _complaints(self) -> Iterator[Complaint]:
        yield from self.natural_frequency._complaints_by("layers")


Thicknesses = Annotated[tuple[f.Length, ...], Field(max_length=32)]


class SheetGrade(Grade):
    """`us_thicknesses` are only for jobs in US units. A grade with no sheets is sold as parts alone."""

    thicknesses: Figure[Thicknesses]
    us_thicknesses: Figure[Thicknesses] | None = None

    @property
    def stocked(self) -> tuple[float, ...]:
        return self.thicknesses.value + (self.us_thicknesses.value if self.us_thicknesses else ())

    @model_validator(mode="after")
    def _has_stock(self) -> Self:
        if not self.stocked and not self.parts:
            raise Complaints(
                [(("thicknesses",), "lists no sheet; write like [12.5 mm, 25 mm], or give parts")]
            )
        return self


class PliedGrade(SheetGrade):
    """Up to `max_layers` equal sheets may be stacked, with a steel plate between each two."""

    max_layers: Figure[Annotated[int, f.whole(1, 10)]] | None = None
    layer_plate: Figure[f.Length] = Field(default="1/8 in", validate_default=True)


class LaminatedGrade(SheetGrade):
    """Sheets of several thicknesses bonded together, whose strain depends on stress alone."""

    max_sheets: Figure[Annotated[int, f.whole(1, 4)]]
    max_stress: Figure[f.Stress]
    static_curve: StaticCurve
    damping_ratio: Figure[f.Fraction]
    natural_frequency: FrequencyTable
    horizontal_ratio: Figure[f.Factor]
    max_stress_amplitude: Figure[f.Stress]
    shock_constant: Figure[f.Factor]
    shock_stress: Figure[ByRepeats[f.Stress]]
    creep: Figure[f.Fraction]
    conductivity: Figure[f.Factor]

    def _complaints(self) -> Iterator[Complaint]:
        yield from self.natural_frequency._complaints_by("thickness")
        yield from _curve_complaints(self.static_curve)


class RubberLimits(Input):
    max_stress: Figure[f.Stress]
    max_strain: Figure[f.Fraction]
    max_stress_amplitude: Figure[f.Stress]
    shock_stress: Figure[ByRepeats[f.Stress]]
    shock_strain: Figure[f.Fraction]


class RubberGrade(PliedGrade):
    """Solid rubber, known by its Shore A. `dynamic_doubt` is how far `dynamic_to_static` may be off."""

    hardness: Figure[Annotated[float, f.number(10, 100)]]
    compression: RubberLimits
    shear: RubberLimits
    max_shape_factor: Figure[f.Factor]
    dynamic_to_static: Figure[f.Factor]
    dynamic_doubt: Figure[f.Margin] | None = None
    loss_factor: Figure[f.Factor]
    creep_per_decade: Figure[f.Fraction]


class Squat(Input):
    """A lower strain limit for pads above a shape factor."""

    above: f.Factor
    max_strain: f.Fraction


class FrequencyRange(Input):
    held_below: f.Frequency
    up_to: f.Frequency


class ViscoelasticGrade(SheetGrade):
    """A polymer whose modulus depends on strain and frequency."""

    static_curve: StaticCurve
    dynamic_modulus: Annotated[tuple[ModulusPoint, ...], Field(min_length=1)]
    loss_factor: Annotated[tuple[LossPoint, ...], Field(min_length=1)]
    frequency_range: Figure[FrequencyRange]
    max_shape_factor: Figure[f.Factor]
    max_strain: Figure[f.Fraction]
    squat: Figure[Squat]
    peak_strain: Figure[ByRepeats[f.Fraction]]

    def _complaints(self) -> Iterator[Complaint]:
        yield from _curve_complaints(self.static_curve)
        yield from _rising([point.frequency for point in self.loss_factor], ("loss_factor",), "frequency")
        for strain in sorted({point.strain for point in self.dynamic_modulus}):
            points = [point for point in self.dynamic_modulus if point.strain == strain]
            yield from _rising(
                [point.frequency for point in points], ("dynamic_modulus",), "strain's frequency"
            )
            if any(b.modulus / a.modulus > b.frequency / a.frequency > 1 for a, b in pairwise(points)):
                yield (
                    ("dynamic_modulus",),
                    "rises faster than the frequency, which no polymer does; check the table",
                )


class GradeFile(Input):
    """A file of grades. Each grade is read over `common`, and over the grade that it is `like`."""

    format: f.Format = f.FORMAT
    common: dict[str, Any] = Field(default_factory=dict)
    grades: Annotated[dict[str, dict[str, Any] | None], Field(min_length=1, max_length=2000)]


class Step(Input):
    step: f.Length
    up_to: f.Length | None = None


class Sizes(Input):
    start: f.Length
    steps: tuple[Step, ...]
    trim_step: f.Length


class SizeFile(Input):
    format: f.Format = f.FORMAT
    us: Sizes
    si: Sizes


class PriceFile(Sourced):
    """The shipped charges: `bond` and `shim` per square inch, `plate` per cubic inch, the rest each."""

    format: f.Format = f.FORMAT
    currency: f.Text
    bond: Price
    shim: Price
    cut: Price
    handling: Price
    set_up: Price
    washer: Price
    bushing: Price
    plate: Price
    plate_thicknesses: tuple[f.Length, ...]
