"""Builds of one layout. Every array has a row for each build and a column for each support."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from selector.isolators.pads import LoadedPads
from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Ints, Values
from selector.problem.problem import Problem
from selector.schema.result import Pad, Result
from selector.supply.catalog import build_by_key, builds_in

MM = 1e-3


@dataclass(frozen=True)
class Builds:
    """`stiffness` is the batch's, at its temperature, over the data sheet's.

    `laws` pairs each law with its supports. `low` is how far each foot is below the plane of the machine.
    """

    points: Floats
    laws: list[tuple[AnyLaw, Ints]]
    weight: Floats
    centre: Floats
    stiffness: Floats
    area: Floats
    shape: Floats
    squareness: Floats
    low: Floats
    resting: bool
    #: Where bolts level the machine: each support's load at the stated figures.
    levelled: Floats | None

    def pads(self, loads: Floats, rated: bool = False) -> Iterator[tuple[LoadedPads, Ints]]:
        """`rated` pads have the data sheet's stiffness, at which the makers state their limits."""
        for law, at in self.laws:
            batch = 1.0 if rated else self.stiffness[:, at]
            face = self.area[:, at], self.shape[:, at]
            yield LoadedPads(law, loads[:, at], *face, self.resting, batch, 1.0, self.squareness[at]), at

    def each(self, loads: Floats, figure: Callable[[LoadedPads], Values]) -> Floats:
        whole = np.empty_like(self.area)
        for pads, at in self.pads(loads):
            whole[:, at] = figure(pads)
        return whole


def draw(problem: Problem, result: Result, count: int, seed: int) -> Builds:
    """Builds inside the tolerances that the result states."""
    stated, machine, random = result.tolerances, result.machine, np.random.default_rng(seed)
    if stated is None:
        raise ValueError("a result at nominal figures states no tolerances to draw from")
    # Even draws seldom come near a limit, so each build has its own chance that a figure is at an end.
    at_an_end = random.choice([0, 0.6, 1], size=(count, 1))

    def spread(columns: int) -> Floats:
        even = random.uniform(-1, 1, (count, columns))
        return np.where(random.random(even.shape) < at_an_end, np.sign(even), even)

    def cut(side: float, pieces: int) -> Floats:
        bands = (stated.cut_mm, None if stated.cut_share is None else stated.cut_share * side)
        return (side + min((band for band in bands if band is not None), default=0) * spread(pieces)) * MM

    pads = [support.pad for support in result.supports]
    batches = {each.grade: each.stiffness_factor ** spread(1) for each in stated.grades}
    laws = [_law(problem, pad) for pad in pads]
    faces = [
        _bought(pad, law, cut) if pad.part_number else _faces(pad, _layer(pad, law), cut, foot.joints)
        for pad, law, foot in zip(pads, laws, problem.feet, strict=True)
    ]
    off = spread(2) * [stated.centre_x_mm, stated.centre_y_mm]
    chill = (1 + spread(1)) / 2
    batches = {each.grade: batches[each.grade] * each.cold_factor**chill for each in stated.grades}
    return Builds(
        points=np.array([[support.x_mm, support.y_mm] for support in result.supports]) * MM,
        laws=[(law, np.flatnonzero([each is law for each in laws])) for law in dict.fromkeys(laws)],
        weight=machine.weight_n * (1 + stated.weight * spread(1)),
        centre=(off + np.array([machine.centre_x_mm, machine.centre_y_mm])) * MM,
        stiffness=np.hstack([batches[pad.grade] for pad in pads]),
        area=np.column_stack([area for area, _ in faces]),
        shape=np.column_stack([shape for _, shape in faces]),
        squareness=np.array(
            [_squareness(pad, foot.joints) for pad, foot in zip(pads, problem.feet, strict=True)]
        ),
        low=_uneven(result, spread(len(pads)), np.abs(spread(1))),
        resting=not problem.bumper,
        levelled=np.array([each.share_n for each in result.supports]) if pads[0].bolt_travel_mm else None,
    )


def _law(problem: Problem, pad: Pad) -> AnyLaw:
    if pad.part_number:
        return problem.law_of(build_by_key(problem.catalog, pad.grade, f"part {pad.part_number}"))
    stock = [build for build in builds_in(problem.catalog, pad.grade) if build.stacks[0].shims == pad.shims]
    return problem.law_of(min(stock, key=lambda build: abs(build.height - pad.thickness_mm * MM)))


def _uneven(result: Result, heights: Floats, part: Floats) -> Floats:
    """The heights, scaled until the foot furthest from the others' plane uses a `part` of its room."""
    if not result.shimming_tolerance_mm:
        return 0 * heights
    feet = np.array([[1, each.x_mm * MM, each.y_mm * MM] for each in result.supports])
    weights, furthest = np.sqrt([[each.share_n] for each in result.supports]), np.zeros(len(heights))
    for at, others in enumerate(~np.eye(len(feet), dtype=bool)):
        if np.linalg.matrix_rank(feet[others]) == np.linalg.matrix_rank(feet):
            plane = np.linalg.lstsq((weights * feet)[others], (weights * heights.T)[others], rcond=1e-9)[0]
            furthest = np.maximum(furthest, np.abs(heights[:, at] - feet[at] @ plane))
    return heights / np.maximum(furthest, 0.1)[:, None] * part * result.shimming_tolerance_mm * MM


def _squareness(pad: Pad, joints: float) -> float:
    short, long = sorted(side or pad.diameter_mm or 1.0 for side in (pad.length_mm, pad.width_mm))
    if pad.shape == "modules":
        return 1.0
    return 0.0 if joints and not pad.part_number else (short - (pad.hole_mm or 0)) / long


def _layer(pad: Pad, law: AnyLaw) -> float:
    """What is free to bulge: a steel plate between each two layers holds their faces."""
    return law.thickness / (pad.layers if pad.shims == pad.layers - 1 else 1)


def _bought(pad: Pad, law: AnyLaw, cut: Callable[[float, int], Floats]) -> tuple[Floats, Floats]:
    """A stock part is true to size in every build."""
    if pad.kind != "pad" and law.rating:
        area = np.full(len(cut(1.0, 1)), law.rating.area)
        return area, 0 * area
    area, shape = _faces(pad, law.thickness, lambda side, n: np.full_like(cut(side, n), side * MM), 0)
    if pad.shape == "dome":
        shape[:] = 1 / (1 + (2 * pad.thickness_mm / (pad.diameter_mm or 0)) ** 2)
    elif pad.shape == "modules" and law.rating:
        shape[:] = np.sqrt(law.rating.area) / (4 * law.thickness)
    return area, shape


def _faces(
    pad: Pad, thickness: float, cut: Callable[[float, int], Floats], joints: float
) -> tuple[Floats, Floats]:
    """The area and shape factor of a support's pads, each side of each pad being cut by itself.

    A piece of a strip has `joints` ends that butt against its neighbours.
    """
    if pad.diameter_mm:
        diameter = cut(pad.diameter_mm, pad.count)
        area, edge = np.pi / 4 * diameter**2, np.pi * diameter
    else:
        length, width = cut(pad.length_mm or 0, pad.count), cut(pad.width_mm or 0, pad.count)
        area, edge = length * width, 2 * (length + width) - joints * np.minimum(length, width)
    hole = (pad.hole_mm or 0) * MM
    area, edge = (area - np.pi / 4 * hole**2).sum(axis=1), (edge + np.pi * hole).sum(axis=1)
    return area, area / (edge * thickness)
