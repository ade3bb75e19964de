"""A job: one machine, its duties and its limits."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, cast

from pydantic import (
    BeforeValidator,
    Field,
    SerializerFunctionWrapHandler,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    WrapSerializer,
    WrapValidator,
)

from selector.schema import fields as f
from selector.schema.assumed_supports import AssumedSupports, with_assumptions
from selector.schema.base import Complaint, Input, plain_name
from selector.schema.duties import Shock, Vibration
from selector.schema.floor import Floor
from selector.schema.kinds import Isolator
from selector.schema.limits import Limits, Tolerances
from selector.schema.machine import Between, Centre, Machine, Support
from selector.schema.pattern import is_pattern
from selector.units.quantity import DURATION, Quantity

_FAR = 5  # times the machine's greatest size
# How far a stated weight or centre may be from what stated loads give: the rounding on a data sheet.
_AGREEMENT = 0.01
Machines = Annotated[int, f.whole(1, 100_000)]


def _plain(value: object) -> object:
    return plain_name(value) if isinstance(value, str) else value


def _supports(value: object, listed: ValidatorFunctionWrapHandler, job: ValidationInfo) -> object:
    """They may be listed, given as a pattern, or left out in part or in whole."""
    if value is not None and not is_pattern(value):
        return listed(value)
    if "machine" not in job.data:  # its own fault is told, and nothing can be assumed from it
        return ()
    return with_assumptions(cast(Mapping[Any, Any], value or {}), job.data["machine"])


def _as_given(supports: tuple[Support, ...], listed: SerializerFunctionWrapHandler) -> Any:
    return (supports.given or None) if isinstance(supports, AssumedSupports) else listed(supports)


Supports = Annotated[
    tuple[Support, ...],
    Field(min_length=1, max_length=256),
    WrapValidator(_supports),
    WrapSerializer(_as_given),
]


class Environment(Input):
    min_temperature: f.Temperature | None = None
    max_temperature: f.Temperature | None = None
    exposure: Annotated[tuple[Annotated[Literal["oil", "water"], f.ANY_CASE], ...], f.ONE_OR_MANY] = ()
    service_life: f.Duration | None = None
    promise: Annotated[Literal["all-temperatures", "room-temperature"], BeforeValidator(_plain)] | None = None

    @property
    def coldest(self) -> float | None:
        """Either temperature alone is one that the isolators will meet."""
        return self.min_temperature or self.max_temperature

    def _complaints(self) -> Iterator[Complaint]:
        if self.min_temperature and self.max_temperature and self.min_temperature > self.max_temperature:
            yield ("max_temperature",), "is below min_temperature; swap them"


class Search(Input):
    cut_step: f.Length | None = None
    trim_step: f.Length | None = None
    refine: bool = True
    min_saving: f.Margin | None = None
    max_pads: Annotated[int, f.whole(1, 64)] = 4
    allow_estimated: bool = True
    time_limit: f.Duration = Quantity(30.0, f"30 {DURATION.si_unit}")

    def _complaints(self) -> Iterator[Complaint]:
        for key in self._given("cut_step", "trim_step"):
            if getattr(self, key) < 1e-4:
                yield (key,), "is finer than a pad can be cut; write 0.1 mm or more"


class Job(Input):
    """One machine to be isolated. Quantities are SI floats that dump in the units they were written in."""

    format: f.Format = f.FORMAT
    name: f.Text = "Machine"
    units: Annotated[Literal["us", "si"], f.ANY_CASE] | None = None
    mounting: Annotated[Literal["floor", "wall", "bumper"], f.ANY_CASE] = "floor"
    quantity: Machines = 1
    machine: Machine = Field(default_factory=Machine)
    supports: Supports = Field(default=cast(Any, None), validate_default=True)
    isolator: Annotated[Isolator, BeforeValidator(_plain)] | None = None
    vibration: Annotated[tuple[Vibration, ...], Field(max_length=32), f.ONE_OR_MANY] = ()
    shock: Annotated[tuple[Shock, ...], Field(max_length=32), f.ONE_OR_MANY] = ()
    floor: Floor | None = None
    environment: Environment = Field(default_factory=lambda: Environment._shared({}))
    materials: Annotated[tuple[f.Name, ...], Field(min_length=1), f.ONE_OR_MANY] | None = None
    basis: Annotated[Literal["as-built", "nominal"], BeforeValidator(_plain)] = "as-built"
    tolerances: Tolerances = Field(default_factory=lambda: Tolerances._shared({}))
    limits: Limits = Field(default_factory=lambda: Limits._shared({}))
    search: Search = Field(default_factory=lambda: Search._shared({}))

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._name_complaints()
        yield from self._mounting_complaints()
        yield from self._assumption_complaints()
        yield from self._duty_complaints()
        if any(support.load for support in self.supports):
            yield from self._load_complaints()
        elif self.machine.weight is None and not self.machine.parts:
            yield (
                ("machine", "weight"),
                "is missing; write weight: 2400 lb, or give parts, or every support's load",
            )

    def _name_complaints(self) -> Iterator[Complaint]:
        seen = set()
        for index, support in enumerate(self.supports):
            if support.name in seen:
                yield (
                    ("supports", index, "name"),
                    f"'{support.name}' is used twice; give each support its own name",
                )
            seen.add(support.name)

    def _mounting_complaints(self) -> Iterator[Complaint]:
        if self.mounting == "bumper":
            if not self.shock:
                yield ("shock",), "is missing; a bumper needs a shock, like - {velocity: 0.6 m/s}"
            if self.vibration:
                yield (
                    ("vibration",),
                    "needs a static load, which a bumper lacks; remove it or use mounting: floor",
                )
            static = "min_deflection", "max_deflection", "min_strain", "max_strain", "max_natural_frequency"
            for key in self.limits._given(*static, "max_tilt"):
                yield ("limits", key), "needs a static load, which a bumper lacks; remove it"
        if self.mounting != "floor" and self.isolator == "hanger":
            yield ("isolator",), f"hanger cannot serve on a {self.mounting}; remove mounting, or write mount"
        if self.mounting != "floor" and self.machine.inertia_block:
            yield ("machine", "inertia_block"), "needs mounting: floor; remove one of them"
        for index, support in enumerate(self.supports):
            if self.mounting != "floor" and support.asks_for_places:
                key = support._given("pads", "max_spacing", "max_overhang", "places")[0]
                yield ("supports", index, key), "needs mounting: floor; list each mount as its own support"
            if self.mounting != "floor" and support.z:
                yield ("supports", index, "z"), "needs mounting: floor; remove it"
            if self.mounting == "wall" and support.room:
                yield (
                    ("supports", index, "room"),
                    "is for spreader plates, which wall mounts do not use; remove it",
                )

    def _assumption_complaints(self) -> Iterator[Complaint]:
        if not isinstance(self.supports, AssumedSupports):
            return
        if self.mounting != "floor":
            yield ("supports",), f"cannot be assumed for a {self.mounting}; list each with its place and size"
        elif not self.supports.placed:
            for key in ("centre_of_gravity", "parts"):
                if getattr(self.machine, key):
                    cure = "give the machine's size, or the span of its feet"
                    yield ("machine", key), f"means nothing until the feet have places; {cure}"

    def _is_far(self, place: Centre) -> bool:
        """Whether a place is further from the supports than any part of the machine can well be."""
        xs, ys = (
            [end for each in along for end in (each.between if isinstance(each, Between) else (each,))]
            for along in ([support.x for support in self.supports], [support.y for support in self.supports])
        )
        machine, sizes = self.machine, [max(xs) - min(xs), max(ys) - min(ys)]
        sizes += [side or 0.0 for each in self.supports for side in (each.length, each.width, each.diameter)]
        sizes += [2 * (each.z or 0.0) for each in (machine.centre_of_gravity, *machine.parts) if each]
        sizes += [machine.size.length, machine.size.width, machine.size.height or 0.0] if machine.size else []
        offs = [place.z or 0.0]
        if place.x is not None and place.y is not None:
            offs += [min(xs) - place.x, place.x - max(xs), min(ys) - place.y, place.y - max(ys)]
        return bool(max(offs) > _FAR * max(sizes))

    def _duty_complaints(self) -> Iterator[Complaint]:
        machine, loads = self.machine, [support.load or 0.0 for support in self.supports]
        weight = machine.weight or sum(part.weight for part in machine.parts) or sum(loads)
        top = machine.parts[0] if machine.parts else machine.centre_of_gravity
        for index, vibration in enumerate(self.vibration):
            if weight and (vibration.rotor_mass or 0) > weight:
                yield ("vibration", index, "rotor_mass"), "is more than the whole machine weighs; check both"
            if vibration.at and self._is_far(vibration.at):
                cure = "check its unit, and measure it from the supports' origin"
                yield ("vibration", index, "at"), f"lies far outside the machine; {cure}"
            if vibration.placed and (top is None or top.z is None):
                key = vibration._given("at", "direction")[0]
                yield (
                    ("vibration", index, key),
                    "needs the machine's height; add z to centre_of_gravity or the parts",
                )
        for index, shock in enumerate(self.shock):
            if weight and (shock.ram_mass or 0) >= weight:
                cure = "the machine's weight must include the anvil and the frame"
                yield ("shock", index, "ram_mass"), f"is as much as the whole machine weighs, or more; {cure}"
            for key in shock._given("ram_mass", "strokes_per_minute") if self.mounting == "bumper" else ():
                yield ("shock", index, key), "is for a machine that stands on its pads; use mounting: floor"
        if self.floor and self.mounting != "floor":
            yield ("floor",), "needs mounting: floor; remove one of them"

    def _load_complaints(self) -> Iterator[Complaint]:
        found: list[Complaint] = []
        for index, support in enumerate(self.supports):
            if support.load is None:
                found.append(
                    (("supports", index, "load"), "is missing; give a load for every support, or for none")
                )
            for axis in "xy":
                if isinstance(getattr(support, axis), Between):
                    found.append(
                        (("supports", index, axis), "cannot move under stated loads; give one position")
                    )
        if self.machine.parts:
            found.append((("machine", "parts"), "cannot stand beside the supports' loads; keep one of them"))
        yield from found or self._disagreements([support.load or 0.0 for support in self.supports])

    def _disagreements(self, loads: list[float]) -> Iterator[Complaint]:
        weight, centre = sum(loads), self.machine.centre_of_gravity
        if self.machine.weight and abs(self.machine.weight / weight - 1) > _AGREEMENT:
            off = f"{abs(self.machine.weight / weight - 1) * 100:.1f} %"
            yield (
                ("machine", "weight"),
                f"is {off} off the sum of the supports' loads; correct it or remove it",
            )
        if centre is None or centre.x is None:
            return
        for axis in "x" if self.mounting == "wall" else "xy":
            places = [getattr(support, axis) for support in self.supports]
            mean = sum(load * place for load, place in zip(loads, places, strict=True)) / weight
            if abs(getattr(centre, axis) - mean) > _AGREEMENT * (max(places) - min(places)) + 1e-4:
                yield (
                    ("machine", "centre_of_gravity", axis),
                    "disagrees with the supports' loads; remove x and y",
                )


def unit_system(job: Job) -> Literal["us", "si"]:
    """The job's units: as it says, or else as its weight or loads are written."""
    weights = [job.machine.weight, *(part.weight for part in job.machine.parts), job.supports[0].load]
    first = next(weight for weight in weights if weight is not None)
    return job.units or ("us" if isinstance(first, Quantity) and first.us else "si")
