"""How far a machine and its pads may be from their stated figures, and what that does to each load."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product

import numpy as np

from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.shares import even_fractions
from selector.problem.cases import Cases
from selector.problem.machine import Stance
from selector.schema.catalog import Grade
from selector.schema.job import Job
from selector.schema.limits import is_share
from selector.supply.builds import Build
from selector.units.constants import INCH

CUT, CUT_SHARE = INCH / 16, 0.02  # the Fabreeka guide's tolerance, and our cap on it
KNOWN_CENTRE, ASSUMED_CENTRE = 0.02, 0.05  # of the supports' extent
# A pad judged alone takes its neighbours to be as stiff as their shares. For that, it allows a tenth more
# on each shift of load, so that few layouts pass pad by pad and then fail when settled.
_SPARE = 1.1
# Many supports have countless layouts that differ only in how near they settle to a limit. So each pad must
# also pass where a plane fitted through the deflections puts it, and a little beyond. The search can state
# that rule exactly, where it can only close in on the settling itself.
_FEW_SUPPORTS = 8
OFF_PLANE = 0.005


class Scatter:
    """The job's tolerances, each either way, with their defaults. The machine must stand."""

    def __init__(self, job: Job, stance: Stance, shares: Floats, planes: Floats) -> None:
        self._job, self._stance, self._shares, self._planes = job, stance, shares, planes
        self._points = stance.points[:, : 1 if job.mounting == "wall" else 2]
        self._spare = _SPARE if len(shares) > planes.shape[1] and job.mounting != "bumper" else 1.0
        self.weight = float(job.limits.load_margin)
        self._batches: dict[int, tuple[float, Grade]] = {}
        cut = job.tolerances.cut
        self.cut: float | None = CUT if cut is None else None if is_share(cut) else float(cut)
        self.cut_share: float | None = CUT_SHARE if cut is None else float(cut) if is_share(cut) else None

    @cached_property
    def centre(self) -> Floats:
        """Along x and y."""
        job, given = self._job, self._job.tolerances.centre_of_gravity
        if given is not None and not is_share(given):
            return np.full(2, float(given))
        centre = job.machine.centre_of_gravity
        known = job.machine.parts or (centre is not None and centre.x is not None)
        default = 0.0 if job.supports[0].load else KNOWN_CENTRE if known else ASSUMED_CENTRE
        return np.asarray((default if given is None else float(given)) * self._stance.extent)

    def stiffness(self, law: AnyLaw) -> float:
        """How many times stiffer, or softer, a batch may be."""
        asked = self._job.tolerances
        if asked.stiffness is not None:
            return 1 + float(asked.stiffness)
        if id(law.grade) not in self._batches:  # the grade is kept, so that no other takes its id
            self._batches[id(law.grade)] = law.scatter(asked.hardness), law.grade
        return self._batches[id(law.grade)][0]

    def off_size(self, side: Values) -> Values:
        """How far a cut side may be off. Half the side at most, so that a sliver still has figures."""
        share = 0.5 if self.cut_share is None else self.cut_share
        return np.minimum(np.inf if self.cut is None else self.cut, side * share)

    @cached_property
    def moments(self) -> Floats:
        """What the centre's shift along each axis (row) adds to the forces in `planes`, per unit of weight.

        A single row of supports takes only the shift along it.
        """
        points = self._points
        moments = np.zeros((points.shape[1], self._planes.shape[1]))
        moments[:, 1:] = np.linalg.lstsq(points - points.mean(axis=0), self._planes[:, 1:], rcond=1e-9)[0]
        return np.asarray(moments * self.centre[: points.shape[1], None])

    @cached_property
    def _spread(self) -> Floats:
        """The part of its share that each support gains from a unit of each force in `planes`."""
        return np.asarray(self._planes @ np.linalg.pinv(self._planes.T * self._shares @ self._planes))

    @cached_property
    def centre_gains(self) -> Floats:
        """The part of its share that each support gains from the centre's whole shift along each axis."""
        return np.asarray(self._spread @ self.moments.T * self._shares.sum())

    @cached_property
    def from_centre(self) -> Floats:
        """The most of its share that each support gains or loses as the centre moves, on level pads."""
        return np.asarray(np.abs(self.centre_gains).sum(axis=1) * self._spare)

    @cached_property
    def _gains(self) -> Floats:
        """The part of its share that each support (row) gains from a part more stiffness in each (column)."""
        gains = np.eye(len(self._shares)) - self._spread @ self._planes.T * self._shares
        return np.asarray(gains * (self._job.mounting != "bumper"))

    @cached_property
    def plane_fit(self) -> Floats | None:
        """Takes the logarithms of the deflections to the motion in `planes` that fits them best, by share."""
        if len(self._shares) <= _FEW_SUPPORTS or self._job.mounting == "bumper":
            return None
        return np.asarray(self._spread.T * self._shares)

    @cached_property
    def batch_gains(self) -> Floats:
        """The same with the spare, as they count for a batch."""
        return self._gains * self._spare

    def from_batches(self, builds: Sequence[Build], cases: Cases) -> Floats:
        """A factor on each support's (column) load in each case, from grades whose batches vary apart."""
        grades = {build.name: build for build in builds}
        if len(grades) == 1:
            return np.ones((len(cases), len(builds)))
        of_grade = np.array([[build.name == name for name in grades] for build in builds])
        on_wall = self._job.mounting == "wall"
        logs = np.log([self.stiffness(build.law(on_wall)) for build in grades.values()])
        gains = self.batch_gains @ of_grade * logs
        own, others = gains[of_grade], np.abs(gains * ~of_grade).sum(axis=1)
        push, batch = cases.push[:, None], cases.batch[:, None]
        shift = np.where(batch, push * batch * own, np.abs(own)) + others
        return np.asarray(np.exp(push * np.maximum(shift, 0)))

    @cached_property
    def from_stiffness(self) -> tuple[Floats, Floats]:
        """The part of a change in its own stiffness that a support's load follows, and the most of a like
        change in all the others'. Both are nil where statics alone sets the loads.
        """
        own = np.diag(self._gains)
        return own, (np.abs(self._gains).sum(axis=1) - np.abs(own)) * self._spare

    @cached_property
    def stands(self) -> bool:
        """Whether the centre of gravity is inside the supports wherever it may lie."""
        if self.from_centre.max() < 1:  # every support still has a load that balances the machine
            return True
        centre = self._shares @ self._planes[:, 1:] / self._shares.sum()
        corners = np.array(list(product((-1, 1), repeat=len(self.moments)))) @ self.moments[:, 1:]
        return all(even_fractions(self._planes[:, 1:], centre + shift) is not None for shift in corners)
