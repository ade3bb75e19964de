"""Feet and the pads under them. Sizes may be arrays, to judge thousands of pads at once."""

from dataclasses import dataclass
from typing import NamedTuple

from selector.schema.machine import Support
from selector.supply.builds import Build


class Foot(NamedTuple):
    """A round foot has its diameter as both sides. `hole` is 0 where there is none.

    A `seat` is the part of a rail or slab around one pad. On a strip, that pad is a `piece` long, and has
    `joints` ends, on average, that butt against its neighbours and cannot bulge.
    """

    length: float
    width: float
    round: bool
    hole: float
    room: tuple[float, float] | None
    seat: bool = False
    piece: float = 0.0
    joints: float = 0.0

    @property
    def space(self) -> tuple[float, float]:
        """The most that pads may cover, on a plate if there is room for one."""
        return self.room or (self.length, self.width)


def foot_of(support: Support) -> Foot:
    length, width = (float(side or support.diameter or 0.0) for side in (support.length, support.width))
    room = (float(support.room.length), float(support.room.width)) if support.room else None
    return Foot(length, width, support.diameter is not None, float(support.hole or 0.0), room)


@dataclass(frozen=True)
class Choice:
    """The pads under one support, with the longer side first. A disc has its diameter as both."""

    build: Build
    long: float
    short: float
    disc: bool
    count: int


def part_key(choice: Choice, foot: Foot) -> tuple[str, str, int, int, int, bool]:
    """Equal for pads that are the same part, to a micrometre."""
    build = choice.build
    long, short, hole = (round(size * 1e6) for size in (choice.long, choice.short, build.hole(foot.hole)))
    return build.name, build.key, long, short, hole, choice.disc
