"""Stations: the points that carry a machine. A foot is one, and a rail or slab has one for each pad."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats
from selector.problem.arrangements import MOST_PLACES, fewest
from selector.problem.installing import SIDE_ENOUGH, SIDE_OF_FOOT
from selector.problem.pads import Foot, foot_of
from selector.problem.spans import Span
from selector.schema.base import Complaint
from selector.schema.job import Job, unit_system
from selector.schema.machine import Place, Support
from selector.units.constants import INCH, MM
from selector.units.display import Display

# Of the distance between two places, pads may cover this much. The rest lets them bulge.
_COVERED = 0.8
_LEAST_SEAT = 5 * MM


class Station(NamedTuple):
    """`support` indexes the job's supports, and `on` names that support if it is a rail or slab."""

    name: str
    support: int
    on: str | None
    point: tuple[float, float]
    foot: Foot


class Chosen(Place):
    """A place that the search is trying, where the job gave none."""


def grain_of(job: Job) -> float:
    """What places and seats are rounded to, for a tape measure."""
    return INCH / 4 if unit_system(job) == "us" else 5 * MM


def given_places(support: Support) -> Floats:
    return np.array([(place.x, place.y) for place in support.places or ()], dtype=float)


def with_places(job: Job, places: Mapping[int, Floats]) -> Job:
    """The same job with the pads' places fixed, written as a saved layout writes them."""
    show, supports = Display(unit_system(job)), list(job.supports)
    for index, points in places.items():
        fixed = [{"x": show.exact_length(x), "y": show.exact_length(y)} for x, y in points.tolist()]
        supports[index] = supports[index].model_copy(
            update={"places": tuple(map(Chosen.model_validate, fixed))}
        )
    return job.model_copy(update={"supports": tuple(supports)})


def stations_of(
    job: Job, centres: Floats, spans: Mapping[int, Span], places: Mapping[int, Floats]
) -> tuple[Station, ...]:
    stations, taken = [], {support.name for support in job.supports}
    for index, support in enumerate(job.supports):
        if index not in spans:
            stations.append(Station(support.name, index, None, tuple(centres[index]), foot_of(support)))
            continue
        seats = _seats(spans[index], places[index], grain_of(job))
        for number, (point, seat) in enumerate(zip(places[index], seats, strict=True), 1):
            name = f"{support.name} {number}"
            while name in taken:
                name += "'"
            taken.add(name)
            foot = _foot(support, spans[index], seat, places[index])
            stations.append(Station(name, index, support.name, tuple(point), foot))
    return tuple(stations)


def _seats(span: Span, places: Floats, grain: float) -> Floats:
    """The sides of the rectangle around each place that is on the support, and clear of its neighbours'."""
    seats = span.sides - 2 * np.abs(places - span.centre)
    apart = np.abs(places[:, None] - places)
    parting = apart.argmax(axis=2)
    for axis in (0, 1):
        others = (parting == axis) & ~np.eye(len(places), dtype=bool)
        nearest = np.where(others, apart[..., axis], np.inf).min(axis=1)
        if span.strip and axis == span.axes[0]:
            seats[:, axis] = np.minimum(seats[:, axis], nearest)
            continue
        side = np.minimum(seats[:, axis], _COVERED * nearest)
        cut = (side < span.sides[axis] - 1e-6) & (side > 10 * grain)
        seats[:, axis] = np.where(cut, np.floor(side / grain + 1e-4) * grain, side)
    return np.round(seats, 7)


def _foot(support: Support, span: Span, seat: Floats, places: Floats) -> Foot:
    length, width = seat.tolist()
    room = None
    if support.room and len(span.axes) == 1 and not span.strip:
        room = (
            (length, float(support.room.width)) if span.axes[0] == 0 else (float(support.room.length), width)
        )
    piece = float(seat[span.axes[0]]) if span.strip else 0.0
    joints = 2 * (1 - len(span.rows(places)) / len(places)) if span.strip else 0.0
    return Foot(length, width, False, float(support.hole or 0.0), room, True, piece, joints)


def place_complaints(job: Job, spans: Mapping[int, Span]) -> Iterator[Complaint]:
    """Places that no pad can have, and limits that no places can keep."""
    show, total = Display(unit_system(job)), 0
    for index, span in spans.items():
        support = job.supports[index]
        if support.places:
            for number in np.flatnonzero(_seats(span, given_places(support), 1.0).min(axis=1) < 1e-4)[:8]:
                off = np.any(2 * np.abs(given_places(support)[number] - span.centre) > span.sides - 1e-4)
                x, y = (
                    " to ".join(show.length(float(middle + sign * side / 2)) for sign in (-1, 1))
                    for middle, side in zip(span.centre, span.sides, strict=True)
                )
                yield (
                    ("supports", index, "places", int(number)),
                    f"is not under {support.name}; give a pad's centre inside x = {x}, y = {y}"
                    if off
                    else "is the place of another pad too; give each pad its own",
                )
            continue
        least = max(_LEAST_SEAT, job.limits.min_side or min(SIDE_OF_FOOT * span.sides.min(), SIDE_ENOUGH))
        shortest = f"the shortest pad for {support.name}, which is {show.length(least)}"
        if span.spacing * _COVERED < least:
            yield (
                _key(job, index, "max_spacing"),
                f"leaves no room for {shortest}; write more, or pads: strip",
            )
        elif span.overhang < least / 2 and not span.strip:
            yield (
                _key(job, index, "max_overhang"),
                f"runs to a pad's centre, and is under half {shortest}; write more, or pads: strip",
            )
        elif total <= MOST_PLACES < (total := total + math.prod(fewest(span, a) for a in span.axes)):
            yield (
                _key(job, index, "max_spacing"),
                f"calls for more than {MOST_PLACES} pads; allow a wider spacing, or check the support's size",
            )


def bridging_complaints(job: Job, spans: Mapping[int, Span]) -> Iterator[Complaint]:
    """Places that the job fixes against its own limits."""
    show = Display(unit_system(job))
    for index, span in spans.items():
        if not job.supports[index].places:
            continue
        found = span.reaches(given_places(job.supports[index]))
        for key, value, limit in zip(
            ("spacing", "overhang"), found, (span.spacing, span.overhang), strict=True
        ):
            if value > round(limit, 6):
                yield (
                    ("supports", index, "places"),
                    f"leave a greatest {key} of {show.length(value)}, and max_{key} is {show.length(limit)}; "
                    f"add or move a place, or raise max_{key}",
                )


def _key(job: Job, index: int, key: str) -> tuple[str | int, ...]:
    shared = getattr(job.limits, key) and not getattr(job.supports[index], key)
    return ("limits", key) if shared else ("supports", index, key)
