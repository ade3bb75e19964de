"""A first layout for many supports, where CP-SAT finds none. It is seldom cheap, and proves nothing."""

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints, where_least
from selector.search.candidates.options import Options
from selector.search.spatial.planes import Plane

_DEPTHS, _ROUNDS = 16, 6


def flat_layout(options: Options, plane: Plane, band: float) -> Ints | None:
    """Rows, one for each support, that are level and suit their own fitted plane.

    Pads of nearly one depth hardly tilt the plane, or move load. So each support takes the pad nearest to a
    depth, among those that pass on the plane, and the plane is fitted again until it stays.
    """
    found = []
    for depth in np.quantile(options.depth, (np.arange(_DEPTHS) + 0.5) / _DEPTHS):
        depths = np.full(len(plane.planes), depth)
        for _ in range(_ROUNDS):
            if (rows := _nearest(options, plane, depths, depth)) is None:
                break
            depths = plane.planes @ plane.fit @ options.depth[rows]
            if np.ptp(options.depth[rows]) <= band and _suits(options, plane, depths)[rows].all():
                found.append(rows)
                break
    return min(found, key=lambda rows: options.cost[rows].sum(), default=None)


def _suits(options: Options, plane: Plane, depths: Floats) -> Bools:
    return np.asarray((plane.least <= depths[options.support]) & (depths[options.support] <= plane.most))


def _nearest(options: Options, plane: Plane, depths: Floats, aim: float) -> Ints | None:
    suited = np.flatnonzero(_suits(options, plane, depths))
    rows = suited[where_least(options.support[suited], np.abs(options.depth[suited] - aim))]
    return rows if len(rows) == len(depths) else None
