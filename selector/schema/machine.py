"""The machine and its supports, as a job describes them."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import Field, PlainSerializer, PlainValidator

from selector.schema import fields as f
from selector.schema.base import Complaint, Input
from selector.units.quantity import Quantity


class Centre(Input):
    """The centre of gravity. z is its height above the supports' datum, or above an inertia block."""

    x: f.Coordinate | None = None
    y: f.Coordinate | None = None
    z: f.Distance | None = None

    def _complaints(self) -> Iterator[Complaint]:
        if (self.x is None) != (self.y is None):
            yield ("x" if self.x is None else "y",), "is missing; give both x and y, or neither"


class Box(Input):
    length: f.Length
    width: f.Length
    height: f.Length


class Size(Input):
    """The machine overall. With a height, it is the solid box that gives the inertia."""

    length: f.Length
    width: f.Length
    height: f.Length | None = None

    @property
    def box(self) -> Box | None:
        return Box(length=self.length, width=self.width, height=self.height) if self.height else None


class Room(Input):
    """The floor, centred on the support, that a spreader plate may cover."""

    length: f.Length
    width: f.Length


class Inertia(Input):
    """Moments of inertia about axes through the centre of gravity."""

    xx: f.Inertia
    yy: f.Inertia
    zz: f.Inertia

    def _complaints(self) -> Iterator[Complaint]:
        moments = {"xx": self.xx, "yy": self.yy, "zz": self.zz}
        for axis, moment in moments.items():
            if 2 * moment > sum(moments.values()) * (1 + 1e-3):  # a flat plate's rounded figures pass
                yield (
                    (axis,),
                    "is impossible: no moment of inertia exceeds the other two together; check all three",
                )


class Part(Input):
    """One piece of a built-up machine, placed by its own centre of gravity."""

    name: f.Text | None = None
    weight: f.Weight
    x: f.Coordinate
    y: f.Coordinate
    z: f.Distance | None = None
    size: Box | None = None
    inertia: Inertia | None = None

    def _complaints(self) -> Iterator[Complaint]:
        return self._at_most_one("size", "inertia")


class InertiaBlock(Input):
    """A block between the machine and its pads. x and y place its centre, by default amid the supports."""

    length: f.Length
    width: f.Length
    height: f.Length | None = None
    weight_ratio: Annotated[float, f.number(0.01, 1000)] | None = None
    density: f.Density = Quantity(2300.0, "2300 kg/m^3")
    x: f.Coordinate | None = None
    y: f.Coordinate | None = None

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._at_most_one("height", "weight_ratio")
        if not self._given("height", "weight_ratio"):
            yield ("height",), "is missing; give the block's height, or a weight_ratio such as 3"


class Machine(Input):
    weight: f.Weight | None = None
    centre_of_gravity: Centre | None = None
    size: Size | None = None
    inertia: Inertia | None = None
    parts: Annotated[tuple[Part, ...], Field(max_length=256)] = ()
    inertia_block: InertiaBlock | None = None

    def _complaints(self) -> Iterator[Complaint]:
        if self.size and self.size.height:
            yield from self._at_most_one("size", "inertia")
        if not self.parts:
            return
        for key in self._given("weight", "centre_of_gravity"):
            yield (key,), "follows from parts; remove it, or list what it adds as one more part"
        if any(part.z is not None for part in self.parts):
            for index, part in enumerate(self.parts):
                if part.z is None:
                    yield ("parts", index, "z"), "is missing; give z for every part, or for none"


class Between(Input):
    """A coordinate that the program may choose, to even out the shares."""

    between: Annotated[tuple[f.Coordinate, ...], Field(min_length=2, max_length=2)]

    def _complaints(self) -> Iterator[Complaint]:
        if self.between[0] > self.between[1]:
            yield ("between",), "runs backwards; write the lower end first"


def _read_position(value: object) -> float | Between:
    return Between.model_validate(value) if isinstance(value, Mapping | Between) else f.read_coordinate(value)


def _write_position(value: Any) -> Any:
    return (
        {"between": [_write_position(end) for end in value.between]}
        if isinstance(value, Between)
        else value.text
    )


Position = Annotated[
    float | Between,
    PlainValidator(_read_position, json_schema_input_type=f.Coordinate | Between),
    PlainSerializer(_write_position),
]


class Place(Input):
    """The centre of one pad under a rail or slab, in the same axes as the supports."""

    x: f.Coordinate
    y: f.Coordinate


class Support(Input):
    """A foot, rail or slab: where its centre is, and how large it is. `length` lies along x.

    `z` is the height at which its isolator acts, on the same datum as the centre of gravity.
    """

    name: f.Text
    x: Position
    y: Position
    z: f.Coordinate | None = None
    length: f.Length | None = None
    width: f.Length | None = None
    diameter: f.Length | None = None
    hole: f.Distance | None = None
    load: f.Weight | None = None
    room: Room | None = None
    pads: Annotated[Literal["point", "spaced", "strip"], f.ANY_CASE] | None = None
    max_spacing: f.Length | None = None
    max_overhang: f.Length | None = None
    places: Annotated[tuple[Place, ...], Field(min_length=1, max_length=256)] | None = None

    @property
    def asks_for_places(self) -> bool:
        """Whether it says itself, whatever its size, that its pads lie at several places."""
        return self.pads != "point" and bool(self._given("pads", "max_spacing", "max_overhang", "places"))

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._one_plan("6 in")
        for key in self._given("max_spacing", "max_overhang", "places") if self.pads == "point" else ():
            yield (key,), "is for pads at several places; remove it, or write pads: spaced"
        for key in self._given("hole", "room", "diameter") if self.pads == "strip" else ():
            yield (key,), "cannot stand beside pads: strip; remove it, or write pads: spaced"
        length, width = self.length or self.diameter, self.width or self.diameter
        if length is None or width is None:
            return
        if self.hole and self.hole >= min(length, width):
            yield ("hole",), "is as wide as the support; give the bolt hole's diameter"
        if self.room and (self.room.length < length * (1 - 1e-9) or self.room.width < width * (1 - 1e-9)):
            yield ("room",), "is smaller than the support; give the whole space that a plate may cover"
