"""The plane that the machine's feet lie in, as a rule on a cell's options.

A plane has at most three figures, its *motion*: a sink and two tilts. Each pad passes only if the plane is
within a range at its support, and the motion is a weighted sum over the chosen pads. So it is only through
these figures that the supports are tied together.
"""

from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.scenarios.scatter import OFF_PLANE
from selector.search.candidates.load_ranges import LoadRanges
from selector.search.candidates.options import Options

ROUNDING = 1e-9  # of a depth
_UNSETTLED = 1e-5  # of the sink: far more than settling leaves unbalanced


@dataclass(frozen=True)
class Plane:
    """`fit` takes the chosen options' pulls to a motion, and `planes` takes that to a depth at each support.

    In a layout that passes, that depth is from the option's `least` to its `most`, and the option's pull is
    within `doubt` of `pull + slope * depth`.
    """

    fit: Floats
    planes: Floats
    least: Floats
    most: Floats
    pull: Floats
    slope: Floats
    doubt: Floats

    def __getitem__(self, rows: Values) -> "Plane":
        columns = self.least, self.most, self.pull, self.slope, self.doubt
        return Plane(self.fit, self.planes, *(column[rows] for column in columns))

    def pulls(self, shallowest: Values, deepest: Values) -> tuple[Floats, Floats]:
        """Each option's pull while the plane is between these depths, and how far off that may be."""
        low, high = np.maximum(self.least, shallowest), np.minimum(self.most, deepest)
        return self.pull + self.slope * (low + high) / 2, self.doubt + np.abs(self.slope) * (high - low) / 2


def fitted_plane(ranges: LoadRanges, options: Options, fit: Floats) -> Plane:
    """The rule for many supports as built, as it stands: each pad pulls with its own depth."""
    (least, most), nil = ranges.depths(options).T, np.zeros(len(options))
    return Plane(fit, ranges.problem.planes, least + OFF_PLANE, most - OFF_PLANE, options.depth, nil, nil)


def settled_plane(ranges: LoadRanges, options: Options) -> Plane:
    """Where the machine comes to rest, in deflections over their mean.

    The loads balance as the shares do, so a fit by share takes their relative excesses to nothing, and takes
    the deflections to their own motion. A pad's pull is its deflection less any one multiple of its excess.
    The multiple chosen makes the pull nearly the same all along the pad's curve.
    """
    shares, planes = ranges.problem.shares, ranges.problem.planes
    loads, deflections = ranges.points(options).transpose(1, 0, 2)
    depths, excess = deflections / deflections.mean(), loads / shares[options.support, None] - 1
    spans = np.maximum(np.ptp(depths, axis=1), 1e-12)
    pulls = depths - excess * spans.sum() / max(np.ptp(excess, axis=1).sum(), 1e-12)
    slope = (pulls[:, -1] - pulls[:, 0]) / spans
    pull = pulls[:, 0] - slope * depths[:, 0]
    # A curve is straight between its points, so it is furthest from its chord at one of them.
    doubt = np.abs(pulls - pull[:, None] - slope[:, None] * depths).max(axis=1) + _UNSETTLED
    fit = np.linalg.solve(planes.T * shares @ planes, planes.T * shares).astype(float)
    return Plane(fit, planes, depths[:, 0], depths[:, -1], pull, slope, doubt)
