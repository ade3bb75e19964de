"""The catalog's files: grades with the origin of each figure, standard sizes and shipped prices."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Annotated, Any, Generic, Literal, TypeVar

from pydantic import Field, model_validator

from selector.schema import fields as f
from selector.schema.base import Complaint, Input, plain_key

T = TypeVar("T")
Origin = Annotated[Literal["published", "derived", "estimated", "illustrative", "user"], f.ANY_CASE]
Resistance = Annotated[Literal["stands", "some", "fails"], f.ANY_CASE]
Count = Annotated[int, f.whole(1, 100)]
Price = Annotated[float, f.number(0, 1e7)]


class Sourced(Input):
    """Something with an origin. What a user's file gives without one is marked `user`."""

    origin: Origin = "user"
    note: f.Text | None = None


class Figure(Sourced, Generic[T]):
    """A value and its origin. A bare value is read as `{value: ..., origin: user}`."""

    value: T

    @model_validator(mode="before")
    @classmethod
    def _wrap(cls, data: Any) -> Any:
        whole = isinstance(data, Mapping) and {"value", "origin"} & {plain_key(key) for key in data}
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


class ByRepeats(Input, Generic[T]):
    rare: T
    frequent: T
    continuous: T


StaticCurve = Annotated[tuple[StrainPoint, ...], Field(min_length=1)]


def _curve_complaints(curve: tuple[StrainPoint, ...]) -> Iterator[Complaint]:
    yield from _rising([point.stress for point in curve], ("static_curve",), "stress")
    yield from _rising([point.strain for point in curve], ("static_curve",), "strain")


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


class SheetGrade(Grade):
    thicknesses: Figure[Annotated[tuple[f.Length, ...], Field(min_length=1, max_length=32)]]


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


class RubberGrade(SheetGrade):
    """Solid rubber, known by its Shore A hardness."""

    hardness: Figure[Annotated[float, f.number(10, 100)]]
    compression: RubberLimits
    shear: RubberLimits
    max_shape_factor: Figure[f.Factor]
    dynamic_to_static: Figure[f.Factor]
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
