"""One job with one catalog, ready to be judged or searched."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product, repeat
from typing import Any

import numpy as np

from selector.isolators import kind_of
from selector.isolators.base import Isolators, Seating
from selector.materials.law import AnyLaw
from selector.mechanics import wall
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.modes import Envelope, Frame
from selector.mechanics.shares import levers
from selector.problem.duties import Tone, blow_of, slab_of
from selector.problem.installing import Installing
from selector.problem.machine import stance_of
from selector.problem.pads import Choice, Foot
from selector.scenarios.scatter import Scatter
from selector.scenarios.table import Corner, Scenarios
from selector.scenarios.tolerances import promised_cold
from selector.schema.budget import is_specified, limits_of
from selector.schema.job import Job, unit_system
from selector.supply.builds import Build
from selector.supply.catalog import Catalog, book_in
from selector.units.display import Display

# For a speed with no target, the first of these that some layout reaches. Less is not worth selling.
ASSUMED_ISOLATIONS = (0.7, 0.5, 0.3)


class Problem:
    """Everything is SI. `shares` and what follows from them have no meaning if the machine `tips`.

    `assumed` has, for each vibration, the isolation to seek if the job sets it no target.
    """

    def __init__(self, job: Job, catalog: Catalog, assumed: Sequence[float | None] | None = None) -> None:
        self.as_built = job.basis == "as-built"
        first = ASSUMED_ISOLATIONS[0] if self.as_built and not is_specified(job) else None
        self.assumed = (first,) * len(job.vibration) if assumed is None else tuple(assumed)
        self.job, self.catalog, self.book = job, catalog, book_in(catalog)
        self.limits, self.units = limits_of(job), unit_system(job)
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
        # What is worked out once for the job, and asked for again by every layout.
        self.kept: dict[object, Any] = {}
        self.slab, self.bands = slab_of(job.floor), job.floor.spectrum if job.floor else ()
        repeated = any(shock.strokes_per_minute for shock in job.shock)
        self.needs_frequency = bool(self.tones or self.bands or repeated or self.limits.max_natural_frequency)
        self.assumes = any(tone.is_open and tone.assumed is not None for tone in self.tones)
        # Where a duty rests on stiffness: the lowest temperature at which the limits must hold, if stated.
        self.coldest = promised_cold(job) if self.as_built and (self.needs_frequency or self.blows) else None
        self.installing = Installing(self.limits, self.feet, self.as_built)

    def with_job(self, job: Job) -> "Problem":
        """For a job with the same vibrations."""
        return Problem(job, self.catalog, self.assumed)

    @cached_property
    def scatter(self) -> Scatter:
        return Scatter(self.job, self.stance.points, self.stance.extent, self.shares, self.planes)

    @cached_property
    def _seating(self) -> Seating:
        return Seating(
            self.holes, self.joints, self.on_wall, self.as_built, not self.bumper, self.scatter.off_size
        )

    def scenarios(self, *corners: Corner) -> Scenarios:
        """A table with a row for each corner."""
        if corners not in self.kept:
            self.kept[corners] = Scenarios.at(self.scatter, corners)
        table: Scenarios = self.kept[corners]
        return table

    @cached_property
    def stands(self) -> bool:
        """Whether the machine stands, and as built wherever its centre may lie."""
        return not self.tips and (not self.as_built or self.scatter.stands)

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
            Frame(self.stance.body, self.stance.seats) if self.stance.has_height and not self.bumper else None
        )

    @cached_property
    def envelopes(self) -> dict[int, Envelope]:
        """For the highest (1) and the lowest (-1) that each mode can be, wherever the centre lies."""
        body, shifts = self.stance.body, self.scatter.centre * self.as_built
        frames = [
            Frame(body._replace(centre=body.centre + np.array([x, y, 0])), self.stance.seats)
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
        above = self.shares @ (self.stance.body.centre[2] - self.stance.heights) * self.stance.has_height
        return float(max(above, 0.0) / np.linalg.eigvalsh(arms.T * self.shares @ arms)[0])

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

    def law_of(self, build: Build) -> AnyLaw:
        return build.law(self.on_wall, self.as_built)

    def isolators(
        self, build: Build, at: Ints, long: Floats, short: Floats, disc: Values, count: Values
    ) -> Isolators:
        """So many isolators of one build, with this footprint, under each of the supports `at`."""
        return kind_of(build)(self._seating, build, at, long, short, disc, count)

    def layout(self, choices: Sequence[Choice]) -> list[Isolators]:
        """One choice for each support, gathered by build so that each rule runs once over all of them."""
        supports: dict[Build, list[int]] = {}
        for at, choice in enumerate(choices):
            supports.setdefault(choice.build, []).append(at)
        sizes = [np.array([getattr(c, key) for c in choices]) for key in ("long", "short", "disc", "count")]
        return [self.isolators(b, np.array(at), *(each[at] for each in sizes)) for b, at in supports.items()]
