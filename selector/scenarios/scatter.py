"""How large one job's tolerances are, and how much load they shift on to an isolator that is judged alone."""

from functools import cached_property
from itertools import product

import numpy as np

from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.shares import even_fractions
from selector.scenarios.tolerances import TOLERANCES, Tolerance
from selector.schema.job import Job
from selector.schema.limits import is_share
from selector.units.constants import INCH

CUT, CUT_SHARE = INCH / 16, 0.02  # the Fabreeka guide's tolerance, and our cap on it
KNOWN_CENTRE, ASSUMED_CENTRE = 0.02, 0.05  # of the supports' extent
UNEVENNESS = 0.03  # of a support's load: our choice

# More supports than this have countless layouts that differ only in how near they settle to a limit, and no
# proof would end. There the rules keep three margins for the search, which docs/as-built.md prices:
MOST_SUPPORTS_WITHOUT_MARGINS = 16
# each shift of load counts for this much more, so that few layouts pass alone and then fail when settled;
SHIFT_MARGIN = 1.1
# and each isolator must pass from its settled load, and within this of a fitted plane.
OFF_PLANE = 0.005


class Scatter:
    """The job's tolerances, with their defaults. The shifts have no meaning unless the machine stands.

    The columns of `planes` are the ways that the feet of a rigid machine can move together.
    """

    def __init__(self, job: Job, points: Floats, extent: Floats, shares: Floats, planes: Floats) -> None:
        self._job, self._extent, self.shares, self.planes = job, extent, shares, planes
        self._points = points[:, : 1 if job.mounting == "wall" else 2]
        self.as_built, self._settles = job.basis == "as-built", job.mounting != "bumper"
        self.has_margins = self.as_built and self._settles and len(shares) > MOST_SUPPORTS_WITHOUT_MARGINS
        self._margin = SHIFT_MARGIN if self.has_margins else 1.0
        # The nominal basis has a margin on weight, and nothing else.
        self.tolerances = [t for t in TOLERANCES if t.when(job) and (self.as_built or t.effect == "weight")]
        self.weight = float(job.limits.load_margin)
        # The part of its load that uneven feet may move on or off a support. Three feet cannot be uneven.
        self.rocks = self.as_built and job.mounting == "floor" and len(shares) > planes.shape[1]
        stated = job.tolerances.unevenness
        self.uneven = float(UNEVENNESS if stated is None else stated) * self.rocks
        self._factors: dict[tuple[Tolerance, int], tuple[Floats, object]] = {}
        cut = job.tolerances.cut
        self.cut: float | None = CUT if cut is None else None if is_share(cut) else float(cut)
        self.cut_share: float | None = CUT_SHARE if cut is None else float(cut) if is_share(cut) else None

    def factors(self, tolerance: Tolerance, law: AnyLaw | None = None) -> Floats:
        """At the low end, at the stated figure and at the high end."""
        grade = law and law.grade  # kept beside its factors, so that no other grade takes its id
        if (key := (tolerance, id(grade))) not in self._factors:
            low, high = tolerance.factors(self._job, law)
            self._factors[key] = np.array([low, 1.0, high]), grade
        return self._factors[key][0]

    def stiffest(self, law: AnyLaw) -> float:
        """The greatest factor on a grade's stiffness."""
        return float(np.prod([self.factors(t, law)[2] for t in self.tolerances if t.effect == "stiffness"]))

    @cached_property
    def load_ends(self) -> Floats:
        """Two rows of factors on each share, which some scenario reaches or passes whatever the isolator."""
        weights = np.prod(
            [np.ones(3), *(self.factors(t) for t in self.tolerances if t.effect == "weight")], 0
        )
        shift = self.from_centre if self.as_built else np.zeros(len(self.shares))
        least, most = weights[0] * (1 - self.uneven), weights[2] * (1 + self.uneven)
        return np.array([least * np.maximum(1 - shift, 1e-6), most * (1 + shift)])

    @cached_property
    def centre(self) -> Floats:
        """How far the centre of gravity may be off, along x and y."""
        job, given = self._job, self._job.tolerances.centre_of_gravity
        if given is not None and not is_share(given):
            return np.full(2, float(given))
        centre = job.machine.centre_of_gravity
        known = job.machine.parts or (centre is not None and centre.x is not None)
        default = 0.0 if job.supports[0].load else KNOWN_CENTRE if known else ASSUMED_CENTRE
        return np.asarray((default if given is None else float(given)) * self._extent)

    def off_size(self, side: Values) -> Values:
        """How far a cut side may be off. Half the side at most, so that a sliver still has figures."""
        share = 0.5 if self.cut_share is None else self.cut_share
        return np.minimum(np.inf if self.cut is None else self.cut, side * share * self.as_built)

    @cached_property
    def moments(self) -> Floats:
        """What the centre's shift along x and along y (rows) adds to the forces in `planes`, per unit weight.

        A single row of supports takes only the shift along it.
        """
        arms, moments = self._points - self._points.mean(axis=0), np.zeros((2, self.planes.shape[1]))
        moments[: arms.shape[1], 1:] = np.linalg.lstsq(arms, self.planes[:, 1:], rcond=1e-9)[0]
        return np.asarray(moments * self.centre[:, None])

    @cached_property
    def _spread(self) -> Floats:
        """The part of its share that each support gains from a unit of each force in `planes`."""
        return np.asarray(self.planes @ np.linalg.pinv(self.planes.T * self.shares @ self.planes))

    @cached_property
    def centre_gains(self) -> Floats:
        """The part of its share that each support gains from the centre's whole shift along each axis."""
        return np.asarray(self._spread @ self.moments.T * self.shares.sum())

    @cached_property
    def from_centre(self) -> Floats:
        """The most of its share that each support gains or loses as the centre moves, on level isolators."""
        return np.asarray(np.abs(self.centre_gains).sum(axis=1) * self._margin)

    @cached_property
    def from_stiffness(self) -> tuple[Floats, Floats]:
        """The part of a change in its own stiffness that a support's load follows, and the most of a like
        change in all the others'. Both are nil where statics alone sets the loads.
        """
        gains = (np.eye(len(self.shares)) - self._spread @ self.planes.T * self.shares) * self._settles
        own = np.diag(gains)
        return own, (np.abs(gains).sum(axis=1) - np.abs(own)) * self._margin

    @cached_property
    def plane_fit(self) -> Floats | None:
        """Takes the logarithms of the deflections to the motion in `planes` that fits them best, by share."""
        return np.asarray(self._spread.T * self.shares) if self.has_margins else None

    @cached_property
    def stands(self) -> bool:
        """Whether the centre of gravity is inside the supports wherever it may lie."""
        if self.from_centre.max() < 1:  # every support still has a load that balances the machine
            return True
        centre = self.shares @ self.planes[:, 1:] / self.shares.sum()
        corners = np.array(list(product((-1, 1), repeat=2))) @ self.moments[:, 1:]
        return all(even_fractions(self.planes[:, 1:], centre + shift) is not None for shift in corners)
