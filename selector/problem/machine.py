"""From a job's description of the machine to its body, its supports' places and their shares."""

from dataclasses import dataclass

import numpy as np

from selector.arrays import Floats
from selector.mechanics.body import Body, box_inertia, joined
from selector.mechanics.placement import place
from selector.mechanics.shares import even_fractions
from selector.schema.job import Job
from selector.schema.machine import Between, Box, InertiaBlock
from selector.schema.result import Notice
from selector.units.constants import GRAVITY


@dataclass(frozen=True)
class Stance:
    """All that the pads carry, and where. `shares` is None if the machine tips."""

    body: Body
    has_height: bool
    points: Floats
    shares: Floats | None
    block_height: float | None
    block_weight: float | None
    notices: tuple[Notice, ...]


def stance_of(job: Job) -> Stance:
    lowest, highest = (
        np.array([[_end(support.x, end), _end(support.y, end)] for support in job.supports]) for end in (0, 1)
    )
    points, notices = (lowest + highest) / 2, list[Notice]()
    loads = np.array([support.load for support in job.supports]) if job.supports[0].load else None
    machine = _machine(job, points, loads, notices)
    has_height = _has_height(job)
    body, block, block_height = machine, None, None
    if job.machine.inertia_block:
        block, block_height = _block(job.machine.inertia_block, machine.weight, points)
        lift = np.array([0, 0, block_height])
        body = joined([Body(machine.weight, machine.centre + lift, machine.inertia), block])
    # On a wall, y is up, so only x decides who carries the weight.
    axes = slice(0, 1 if job.mounting == "wall" else 2)
    if (lowest < highest).any():
        points[:, axes] = place(lowest[:, axes], highest[:, axes], body.centre[axes])

    def shares_of(load: Body) -> Floats | None:
        fractions = even_fractions(points[:, axes], load.centre[axes])
        return None if fractions is None else fractions * load.weight

    if loads is None:
        shares = shares_of(body)
    elif block is None:
        shares = loads
    else:
        shares = None if (under_block := shares_of(block)) is None else loads + under_block
    return Stance(
        body, has_height, points, shares, block_height, block.weight if block else None, tuple(notices)
    )


def _end(position: float | Between, end: int) -> float:
    return position.between[end] if isinstance(position, Between) else position


def _has_height(job: Job) -> bool:
    top = job.machine.parts[0] if job.machine.parts else job.machine.centre_of_gravity
    return top is not None and top.z is not None


def _inertia(weight: float, size: Box | None) -> Floats:
    return np.zeros((3, 3)) if size is None else box_inertia(weight, size.length, size.width, size.height)


def _machine(job: Job, points: Floats, loads: Floats | None, notices: list[Notice]) -> Body:
    """The machine without its block."""
    machine, given = job.machine, job.machine.centre_of_gravity
    if machine.parts:
        body = joined(
            [
                Body(p.weight, np.array([p.x, p.y, p.z or 0.0]), _inertia(p.weight, p.size))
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
        elif loads is None and len(points) > 1:
            message = (
                "The centre of gravity is taken at the supports' centroid. Give it if it lies elsewhere."
            )
            notices.append(Notice(code="assumed_centre", message=message))
        body = Body(weight, np.append(plan, (given and given.z) or 0.0), np.zeros((3, 3)))
    if machine.inertia:
        return Body(
            body.weight, body.centre, np.diag([machine.inertia.xx, machine.inertia.yy, machine.inertia.zz])
        )
    if machine.size:
        return Body(body.weight, body.centre, _inertia(body.weight, machine.size))
    return _with_assumed_inertia(job, body, points, notices)


def _with_assumed_inertia(job: Job, body: Body, points: Floats, notices: list[Notice]) -> Body:
    if job.machine.parts and all(part.size for part in job.machine.parts):
        return body
    inertia, moments = body.inertia, np.linalg.eigvalsh(body.inertia)
    if moments[0] > 1e-2 * moments[-1] > 0:
        message = "Parts with no size count as points in the inertia, which the rocking modes rest on."
    else:
        foot = max(
            support.diameter or min(support.length or 0, support.width or 0) for support in job.supports
        )
        length, width = np.maximum(np.ptp(points, axis=0), foot)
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
