"""What shakes or strikes the machine."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, model_validator

from selector.errors import quoted
from selector.schema import fields as f
from selector.schema.base import Complaint, Complaints, Input
from selector.schema.machine import Centre
from selector.schema.typed import Typed, either, with_unit
from selector.units.quantity import read_number

Repeats = Literal["rare", "frequent", "continuous"]
_FLOOR_MOTIONS = ("floor_amplitude", "floor_velocity", "floor_velocity_rms", "floor_acceleration")
_FORCES = ("force", "unbalance", "balance_grade")
MOTION_LIMITS = ("max_amplitude", "max_velocity_peak", "max_velocity_rms")
STROKES = re.compile(r"(?i)stroke|blow|hits?(?![a-z])|(?<![a-z])[sb]pm(?![a-z])")


def _roman(value: object) -> str:
    word = str(value).strip().upper()
    return {"1": "I", "2": "II", "3": "III", "4": "IV"}.get(word, word)


_Class = Literal["I", "II", "III", "IV"]
SensitivityClass = Annotated[
    _Class, BeforeValidator(_roman, json_schema_input_type=Literal[_Class, 1, 2, 3, 4])
]


def _or_none(value: object) -> object:
    return "none" if isinstance(value, str) and value.strip().lower() == "none" else f.ISOLATION.read(value)


IsolationOrNone = Annotated[float | Literal["none"], with_unit(_or_none, "Like 0.8, 80 % or none", 1)]


def _direction(value: object) -> str:
    word = str(value).strip().lower()
    turning = re.fullmatch(r"(?:rotating[ _-]+)?(?:about|around)[ _-]+([xyz])", word)
    if not turning and word not in ("x", "y", "z"):
        raise ValueError(f"{quoted(value)} is no direction; write x, y or z, or for a rotor about-x")
    return f"about-{turning[1]}" if turning else word


def _balance_grade(value: object) -> str:
    try:
        speed = read_number(re.sub(r"(?i)^g[ -]?", "", str(value).strip()))
    except ValueError:
        speed = 0
    if not 0.1 <= speed <= 4000:
        raise ValueError(f"{quoted(value)} is no balance grade; write it like G6.3, from G0.1 to G4000")
    return f"G{speed:g}"


Direction = Annotated[Literal["x", "y", "z", "about-x", "about-y", "about-z"], BeforeValidator(_direction)]
BalanceGrade = Annotated[str, Typed(_balance_grade, either("string", "number"))]


class Vibration(Input):
    """A steady vibration, from the machine or from the floor, at one speed or over a range."""

    frequency: f.Frequency
    up_to: f.Frequency | None = None
    variable_speed: bool = False
    isolation: IsolationOrNone | None = None
    transmissibility: f.Transmissibility | None = None
    force: f.Force | None = None
    unbalance: f.Unbalance | None = None
    balance_grade: BalanceGrade | None = None
    rotor_mass: f.Weight | None = None
    at: Centre | None = None
    direction: Direction | None = None
    floor_amplitude: f.Motion | None = None
    floor_velocity: f.Velocity | None = None
    floor_velocity_rms: f.Velocity | None = None
    floor_acceleration: f.Acceleration | None = None
    sensitivity_class: SensitivityClass | None = None
    max_kb: f.Factor | None = None
    max_floor_force: f.Weight | None = None
    max_amplitude: f.Motion | None = None
    max_velocity_peak: f.Velocity | None = None
    max_velocity_rms: f.Velocity | None = None

    @model_validator(mode="before")
    @classmethod
    def _no_strokes(cls, data: Any) -> Any:
        for key, value in data.items() if isinstance(data, Mapping) else ():
            if STROKES.search(f"{key} {value if isinstance(value, str) else ''}"):
                cure = "move it to shock, as strokes_per_minute beside the blow's energy"
                raise Complaints([((str(key),), f"is a rate of blows, which is no steady vibration; {cure}")])
        return data

    @property
    def from_floor(self) -> bool:
        return bool(self._given(*_FLOOR_MOTIONS))

    @property
    def force_is_stated(self) -> bool:
        return bool(self._given(*_FORCES))

    @property
    def placed(self) -> bool:
        """Whether the force has a place or a direction, and so is followed through all six modes."""
        return bool(self._given("at", "direction"))

    @property
    def limits_response(self) -> bool:
        """Whether the force on the floor, or the machine's own motion, has a limit."""
        return bool(self._given("max_floor_force", *MOTION_LIMITS))

    @property
    def has_limit(self) -> bool:
        """Whether a limit other than an isolation target says what the pads are for."""
        return self.limits_response or bool(self._given("sensitivity_class", "max_kb"))

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._at_most_one("isolation", "transmissibility", "sensitivity_class", "max_kb")
        yield from self._at_most_one(*_FORCES, *_FLOOR_MOTIONS)
        yield from self._at_most_one("max_velocity_peak", "max_velocity_rms")
        yield from self._force_complaints()
        if self.up_to is not None and self.up_to < self.frequency:
            yield ("up_to",), "runs backwards; put the lowest speed in frequency and the highest in up_to"
        if not self._given(*_FLOOR_MOTIONS):
            for key in self._given("sensitivity_class", "max_kb"):
                yield (
                    (key,),
                    "needs the floor's motion; add floor_amplitude, floor_velocity or floor_acceleration",
                )

    def _force_complaints(self) -> Iterator[Complaint]:
        if self.balance_grade and not self.rotor_mass:
            yield ("rotor_mass",), "is missing; a balance grade needs it, like rotor_mass: 120 kg"
        if self.rotor_mass and not self.balance_grade:
            yield ("balance_grade",), "is missing; rotor_mass needs it, like balance_grade: G6.3"
        if self.from_floor:
            for key in self._given("at", "direction", "max_floor_force"):
                yield (key,), "is for a force from the machine, not for the floor's motion; remove it"
        elif not self.force_is_stated:
            for key in self._given("max_floor_force", *MOTION_LIMITS):
                yield (key,), "needs the size of the force; add force, unbalance or balance_grade"


class Shock(Input):
    """A drop, a moving mass or a blow."""

    drop_height: f.Length | None = None
    velocity: f.Velocity | None = None
    energy: f.Energy | None = None
    weight: f.Weight | None = None
    ram_mass: f.Weight | None = None
    restitution: Annotated[float, f.number(0, 1)] | None = None
    strokes_per_minute: Annotated[float, f.number(0.01, 6000)] | None = None
    max_residual: f.Fraction | None = None
    repeats: Annotated[Repeats, f.ANY_CASE] = "frequent"
    max_force: f.Weight | None = None
    max_acceleration: f.Acceleration | None = None
    max_stress: f.Stress | None = None
    floor_stiffness: f.Stiffness | None = None
    on_one_support: bool = False

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._at_most_one("drop_height", "velocity", "energy")
        if not self._given("drop_height", "velocity", "energy"):
            yield (), "has no energy; give one of drop_height, velocity and energy"
        yield from self._at_most_one("weight", "ram_mass")
        if self.ram_mass and self.restitution is None:
            yield (
                ("restitution",),
                "is missing; write from 0 for a dead blow to 1 for a full rebound, like 0.5",
            )
        if self.restitution is not None and not self.ram_mass:
            yield ("ram_mass",), "is missing; restitution needs the mass that strikes, like ram_mass: 1500 kg"
        if self.max_residual and not self.strokes_per_minute:
            yield ("strokes_per_minute",), "is missing; max_residual needs it, like strokes_per_minute: 60"
