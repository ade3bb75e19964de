"""One job with one catalog, ready to be judged or searched."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product, repeat
from typing import Any

import numpy as np

from selector.materials.law import AnyLaw, Loaded
from selector.mechanics import wall
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.mechanics.curve import Curve
from selector.mechanics.modes import Envelope, Frame
from selector.mechanics.shares import levers
from selector.problem.cases import Cases, cases_for
from selector.problem.duties import Tone, blow_of, slab_of
from selector.problem.installing import Installing
from selector.problem.machine import stance_of
from selector.problem.pads import Foot
from selector.problem.scatter import Scatter
from selector.problem.shifts import LEAST_LOAD, Shifts
from selector.schema.job import Job, unit_system
from selector.supply.builds import Build
from selector.supply.catalog import Catalog, book_in
from selector.units.display import Display

# For a speed with no target, the first of these that some layout reaches.
ASSUMED_ISOLATIONS = (0.7, 0.5, 0.3, 0.0)


class Problem:
    """Everything is SI. `shares` and what follows from them have no meaning if the machine `tips`.

    `assumed` has, for each vibration, the isolation to seek if the job sets it no target.
    """

    def __init__(self, job: Job, catalog: Catalog, assumed: Sequence[float | None] | None = None) -> None:
        self.as_built = job.basis == "as-built"
        first = ASSUMED_ISOLATIONS[0] if self.as_built else None
        self.assumed = (first,) * len(job.vibration) if assumed is None else tuple(assumed)
        self.job, self.catalog, self.book = job, catalog, book_in(catalog)
        self.limits, self.units = job.limits, unit_system(job)
        self.show = Display(self.units)
        self.stance = stance_of(job)
        self.names = tuple(station.name for station in self.stance.stations)
        self.feet = tuple(station.foot for station in self.stance.stations)
        self.holes = np.array([foot.hole for foot in self.feet])
        joints = np.array([foot.joints for foot in self.feet])
        self.joints = joints if joints.any() else None
        # For each support, the first whose foot is just like its own.
        firsts: dict[Foot, int] = {}
        self.foot_kinds = np.array([firsts.setdefault(foot, index) for index, foot in enumerate(self.feet)])
        self.has_room = any(foot.room for foot in self.feet)
        self.on_wall, self.bumper = job.mounting == "wall", job.mounting == "bumper"
        self.weight = self.stance.body.weight
        self.tips = self.stance.shares is None
        self.shares: Floats = np.zeros(len(self.feet)) if self.stance.shares is None else self.stance.shares
        self.tones = tuple(map(Tone, job.vibration, repeat(self.weight), self.assumed))
        labels = [
            f" in shock {number}" if len(job.shock) > 1 else "" for number in range(1, len(job.shock) + 1)
        ]
        self.blows = tuple(
            blow_of(shock, label, self.weight, self.bumper)
            for shock, label in zip(job.shock, labels, strict=True)
        )
        self.placed = tuple(tone for tone in self.tones if tone.given.placed)
        # What is worked out once for the placed forces, and asked for again by every layout.
        self.kept: dict[object, Any] = {}
        self.slab, self.bands = slab_of(job.floor), job.floor.spectrum if job.floor else ()
        repeated = any(shock.strokes_per_minute for shock in job.shock)
        self.needs_frequency = bool(self.tones or self.bands or repeated or self.limits.max_natural_frequency)
        self.assumes = any(tone.is_open and tone.assumed is not None for tone in self.tones)
        self.installing = Installing(self.limits, self.feet, self.as_built)
        # A pad's rules hold in each of these, from its share. As built, they hold from its settled load too.
        anywhere = self.blows or self.bands or self.slab or any(v.limits_response for v in job.vibration)
        self.cases = cases_for(self.as_built, bool(self.limits.load_margin), bool(self.tones), bool(anywhere))
        self._shifts: dict[tuple[Cases, int], Shifts] = {}

    def with_job(self, job: Job) -> "Problem":
        """For a job with the same vibrations."""
        return Problem(job, self.catalog, self.assumed)

    @cached_property
    def scatter(self) -> Scatter:
        return Scatter(self.job, self.stance, self.shares, self.planes)

    @cached_property
    def corners(self) -> Cases:
        """The cases that only the as-built basis has."""
        return self.cases[self.cases.push != 0]

    @cached_property
    def stands(self) -> bool:
        """Whether the machine stands, and as built wherever its centre may lie."""
        return not self.tips and (not self.as_built or self.scatter.stands)

    @cached_property
    def load_ends(self) -> tuple[Floats, Floats]:
        """For each support: factors on its share that some case reaches, or goes beyond, whatever its pad."""
        margin = float(self.limits.load_margin)
        shift = self.scatter.from_centre if self.as_built else np.zeros(len(self.shares))
        return (1 - margin) * np.maximum(1 - shift, LEAST_LOAD), (1 + margin) * (1 + shift)

    @cached_property
    def planes(self) -> Floats:
        """The ways that the feet of a rigid machine can move together: one column to sink, and the tilts."""
        points = self.stance.points[:, : 1 if self.on_wall else 2]
        tilts: Values = levers(points, points.mean(axis=0))
        return np.column_stack([np.ones(len(points)), tilts])

    @cached_property
    def frame(self) -> Frame | None:
        """None where the six modes cannot be found."""
        return (
            Frame(self.stance.body, self.stance.points)
            if self.stance.has_height and not self.bumper
            else None
        )

    @cached_property
    def envelopes(self) -> dict[int, Envelope]:
        """For the highest (1) and the lowest (-1) that each mode can be, wherever the centre lies."""
        body, shifts = self.stance.body, self.scatter.centre * self.as_built
        frames = [
            Frame(body._replace(centre=body.centre + np.array([x, y, 0])), self.stance.points)
            for x, y in product(*(sorted({-shift, 0.0, shift}) for shift in shifts))
        ]
        return {side: Envelope(frames, side) for side in (-1, 1)}

    @cached_property
    def toppling(self) -> float:
        """The weight's overturning moment over the pads' righting one, per metre that they give under load.

        Zero where it does not apply: off the floor, with no height, or on a single row of supports.
        """
        if self.job.mounting != "floor" or self.planes.shape[1] < 3:
            return 0.0
        arms = self.stance.points - self.stance.body.centre[:2]
        return float(
            self.weight * self.stance.body.centre[2] / np.linalg.eigvalsh(arms.T * self.shares @ arms)[0]
        )

    @property
    def overhang_moment(self) -> float:
        return float(self.weight * self.stance.body.centre[2]) if self.on_wall else 0.0

    @cached_property
    def wall_push(self) -> Floats | None:
        """Each wall mount's compression once precompressed, per unit of its shear load.

        It takes stiffness in proportion to share, as `level` nearly makes it, so that a mount can be judged
        alone. None if the mounts cannot take the overhang.
        """
        pulls = wall.tensions(self.stance.points, self.shares, self.overhang_moment)
        return None if pulls is None else (wall.precompression(pulls, self.shares) - pulls) / self.shares

    def shock_curve(self, law: AnyLaw) -> Curve:
        """What takes up a blow. Only the nominal basis lets a static curve do it."""
        return law.moving_curve if self.as_built else law.shock_curve

    def _face(
        self, build: Build, at: Values, long: Values, short: Values, disc: Values
    ) -> tuple[Values, Values]:
        """One pad's loaded area and shape factor."""
        return build.face(long, short, disc, self.holes[at], None if self.joints is None else self.joints[at])

    def faces(
        self, build: Build, at: Values, long: Floats, short: Floats, disc: Values
    ) -> tuple[Values, Values]:
        """The same cut small, true and large, along a first axis. A stock part is not cut."""
        sides = np.array([long, short])
        off = 0 if build.part else self.scatter.off_size(sides)
        long, short = np.array([sides - off, sides, sides + off]).swapaxes(0, 1)
        return self._face(build, at, long, short, disc)

    def loaded(
        self, build: Build, at: Values, long: Values, short: Values, disc: Values, count: Values, load: Values
    ) -> Loaded:
        """Pads of one build under the supports `at`, at nominal figures."""
        area, shape = self._face(build, at, long, short, disc)
        return Loaded(build.law(self.on_wall), load, area * count, shape, resting=not self.bumper)

    def in_cases(
        self,
        build: Build,
        at: Ints,
        long: Floats,
        short: Floats,
        disc: Values,
        count: Values,
        load: Values,
        cases: Cases,
        exact: Bools | None = None,
    ) -> Loaded:
        """The same with a first axis for the cases. Each changes `load`, unless it is `exact` there."""
        if (cases, long.ndim) not in self._shifts:
            margin, scatter = float(self.limits.load_margin), self.scatter if self.as_built else None
            self._shifts[cases, long.ndim] = Shifts(cases, long.ndim, margin, scatter)
        shifts = self._shifts[cases, long.ndim]
        if not self.as_built:
            return self.loaded(build, at, long, short, disc, count, load * _unless(exact, shifts.weight))
        law, (area, shape) = build.law(self.on_wall), self.faces(build, at, long, short, disc)
        return Loaded(
            law,
            load * _unless(exact, shifts.on_load(at, area * law.stiffening(shape))),
            (area * count).take(shifts.size, axis=0),
            shape.take(shifts.size, axis=0),
            resting=not self.bumper,
            stiffness=self.scatter.stiffness(law) ** shifts.batch,
            heavier=shifts.heavier,
        )


def _unless(exact: Bools | None, factor: Floats) -> Floats:
    return factor if exact is None else np.where(exact.reshape(-1, *[1] * (factor.ndim - 1)), 1.0, factor)
