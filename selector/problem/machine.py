"""From a job's description of the machine to its body, its supports' places and their shares."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats
from selector.mechanics.body import Body, box_inertia, joined
from selector.mechanics.placement import place
from selector.mechanics.shares import even_fractions
from selector.problem.arrangements import Arrangement, arrangements_of
from selector.problem.spans import Span, spans_of
from selector.problem.stations import Station, given_places, grain_of, place_complaints, stations_of
from selector.schema.base import Complaints
from selector.schema.job import Job
from selector.schema.machine import Between, Box, Inertia, InertiaBlock
from selector.schema.result import Notice
from selector.units.constants import GRAVITY


class Stance(NamedTuple):
    """All that the pads carry, and where. `shares` is None if the machine tips.

    `points`, `heights` and `shares` run over the stations, and `centres` over the job's supports. Where the
    job leaves places open, `arrangements` are those that the machine stands on, and the stance takes
    the first.
    """

    body: Body
    has_height: bool
    points: Floats
    shares: Floats | None
    block_height: float | None
    block_weight: float | None
    notices: tuple[Notice, ...]
    centres: Floats
    stations: tuple[Station, ...]
    spans: Mapping[int, Span]
    places: Mapping[int, Floats]
    arrangements: tuple[Arrangement, ...]
    heights: Floats

    @property
    def seats(self) -> Floats:
        """The stations' x, y and z."""
        return np.column_stack([self.points, self.heights])

    @property
    def extent(self) -> Floats:
        """Of the supports, along x and y. A rail or slab counts from end to end."""
        return _extent(self.centres, self.spans)


def _extent(centres: Floats, spans: Mapping[int, Span]) -> Floats:
    ends = [span.centre + way * span.sides / 2 for span in spans.values() for way in (-1, 1)]
    return np.asarray(np.ptp(np.vstack([centres, *ends]), axis=0))


def stance_of(job: Job) -> Stance:
    """Raises Complaints for places, or limits on them, that cannot be."""
    lowest, highest = (
        np.array([[_end(support.x, end), _end(support.y, end)] for support in job.supports]) for end in (0, 1)
    )
    middles, notices = (lowest + highest) / 2, list[Notice]()
    loads = np.array([support.load for support in job.supports]) if job.supports[0].load else None
    body, block, block_height = _carried(job, middles, np.ptp(middles, axis=0), loads, notices)
    # On a wall, y is up, so only x decides who carries the weight.
    axes, centres = slice(0, 1 if job.mounting == "wall" else 2), middles.copy()
    if (lowest < highest).any():
        centres[:, axes] = place(lowest[:, axes], highest[:, axes], body.centre[axes])
    spans = spans_of(job, centres, body.centre[:2])
    if spans:
        if complaints := list(place_complaints(job, spans)):
            raise Complaints(complaints)
        notices, extent = [], _extent(centres, spans)
        body, block, block_height = _carried(job, middles, extent, loads, notices)

    def shares_at(places: Mapping[int, Floats]) -> Floats | None:
        each = [places.get(index, centres[index : index + 1]) for index in range(len(centres))]
        loose = body if loads is None else block
        parts = [] if loose is None else [_shared(np.vstack(each)[:, axes], loose.centre[axes], loose.weight)]
        if loads is not None:
            own = [_shared(*on) for on in zip(each, centres, loads, strict=True)]
            parts.append(
                None if any(o is None for o in own) else np.hstack([o for o in own if o is not None])
            )
        return None if any(part is None for part in parts) else np.sum(np.array(parts), axis=0)

    fixed = {index: given_places(job.supports[index]) for index in spans if job.supports[index].places}
    free = {index: span for index, span in spans.items() if index not in fixed}
    shift = body.centre[:2] - centres.mean(axis=0) if loads is None else np.zeros(2)
    tried = list(arrangements_of(free, shift, grain_of(job), _has_height(job))) if free else []
    standing = tuple(each for each in tried if shares_at({**fixed, **each.places}) is not None)
    places = {**fixed, **[*standing, *tried][0].places} if free else fixed
    stations = stations_of(job, centres, spans, places)
    return Stance(
        body,
        _has_height(job),
        np.array([station.point for station in stations]),
        shares_at(places),
        block_height,
        block.weight if block else None,
        tuple(notices),
        centres,
        stations,
        spans,
        places,
        standing,
        np.array([job.supports[station.support].z or 0.0 for station in stations]),
    )


def _shared(points: Floats, centre: Floats, weight: float) -> Floats | None:
    fractions = even_fractions(points, centre)
    return None if fractions is None else fractions * weight


def _carried(
    job: Job, points: Floats, extent: Floats, loads: Floats | None, notices: list[Notice]
) -> tuple[Body, Body | None, float | None]:
    """The machine with its block, the block alone, and its height. `extent` is that of the supports."""
    machine = _machine(job, points, extent, loads, notices)
    if not job.machine.inertia_block:
        return machine, None, None
    block, height = _block(job.machine.inertia_block, machine.weight, points)
    lifted = Body(machine.weight, machine.centre + np.array([0, 0, height]), machine.inertia)
    return joined([lifted, block]), block, height


def _end(position: float | Between, end: int) -> float:
    return position.between[end] if isinstance(position, Between) else position


def _has_height(job: Job) -> bool:
    top = job.machine.parts[0] if job.machine.parts else job.machine.centre_of_gravity
    return top is not None and top.z is not None


def _inertia(weight: float, size: Box | None, stated: Inertia | None = None) -> Floats:
    if stated:
        return np.diag([stated.xx, stated.yy, stated.zz])
    return np.zeros((3, 3)) if size is None else box_inertia(weight, size.length, size.width, size.height)


def _machine(job: Job, points: Floats, extent: Floats, loads: Floats | None, notices: list[Notice]) -> Body:
    """The machine without its block."""
    machine, given = job.machine, job.machine.centre_of_gravity
    if machine.parts:
        body = joined(
            [
                Body(p.weight, np.array([p.x, p.y, p.z or 0.0]), _inertia(p.weight, p.size, p.inertia))
                for p in machine.parts
            ]
        )
    else:
        weight = float(machine.weight or 0.0) if loads is None else float(loads.sum())
        plan = np.average(points, axis=0, weights=loads)
        if given is not None and given.x is not None and loads is None:
            plan = np.array([given.x, given.y])
        elif given is not None and given.y is not None and job.mounting == "wall":
            plan[1] = given.y
        elif loads is None and (len(points) > 1 or extent.any()):
            message = (
                "The centre of gravity is taken at the supports' centroid. Give it if it lies elsewhere."
            )
            notices.append(Notice(code="assumed_centre", message=message))
        body = Body(weight, np.append(plan, (given and given.z) or 0.0), np.zeros((3, 3)))
    if machine.inertia:
        return Body(body.weight, body.centre, _inertia(body.weight, None, machine.inertia))
    if machine.size and (box := machine.size.box):
        return Body(body.weight, body.centre, _inertia(body.weight, box))
    return _with_assumed_inertia(job, body, extent, notices)


def _with_assumed_inertia(job: Job, body: Body, extent: Floats, notices: list[Notice]) -> Body:
    if job.machine.parts and all(part.size or part.inertia for part in job.machine.parts):
        return body
    inertia, moments = body.inertia, np.linalg.eigvalsh(body.inertia)
    if moments[0] > 1e-2 * moments[-1] > 0:
        message = (
            "Parts with no size or inertia count as points in the inertia, which the rocking modes rest on."
        )
    else:
        foot = max(
            support.diameter or min(support.length or 0, support.width or 0) for support in job.supports
        )
        length, width = np.maximum(extent, foot)
        inertia = box_inertia(body.weight, length, width, 2 * body.centre[2])
        message = (
            "The inertia is taken as that of a solid box over the supports, twice as high as the centre of "
            "gravity. The rocking modes rest on it: give the machine's size or inertia."
        )
    if _has_height(job) and job.mounting != "bumper":
        notices.append(Notice(code="assumed_inertia", message=message))
    return Body(body.weight, body.centre, inertia)


def _block(block: InertiaBlock, machine_weight: float, points: Floats) -> tuple[Body, float]:
    per_height = block.length * block.width * block.density * GRAVITY
    height = block.height or (block.weight_ratio or 0.0) * machine_weight / per_height
    x, y = (points.min(axis=0) + points.max(axis=0)) / 2
    centre = np.array([x if block.x is None else block.x, y if block.y is None else block.y, height / 2])
    weight = per_height * height
    return Body(weight, centre, box_inertia(weight, block.length, block.width, height)), float(height)
