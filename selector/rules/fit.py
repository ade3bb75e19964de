"""How pads lie under a foot: in rows and columns, one height apart, on a steel plate if they outgrow it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.mechanics.measure import ROUNDING
from selector.problem.pads import Foot

# A third of mild steel's yield stress, which also keeps the plate stiff beside the pads.
PLATE_STRESS = 80e6
_BUTTED = 1e-7


@dataclass(frozen=True)
class Fit:
    """`need` is the space that the pads take over the space there is, so that up to 1 they fit.

    `turned` pads have their short side along x. The plate's sides are the foot's unless it must `spread`.
    """

    need: Values
    along_x: Values
    turned: Values
    spread: Values
    plate_length: Values
    plate_width: Values

    def __getitem__(self, pads: slice) -> "Fit":
        return Fit(*(column[pads] for column in vars(self).values()))


def _grids(count: int) -> Iterator[tuple[int, int]]:
    """Columns and rows that hold `count` pads with no empty column or row."""
    for columns in range(count, 0, -1):
        rows = -(-count // columns)
        if (columns - 1) * rows < count:
            yield columns, rows


def _need(foot: Foot, along: Values, across: Values, disc: bool, side: Values) -> Values:
    if not foot.round:
        return np.maximum(along / foot.length, across / foot.width)
    return (np.hypot(along - side, across - side) + side if disc else np.hypot(along, across)) / foot.length


@cache
def _ways(count: int) -> Ints:
    """Columns, rows, and whether the pads are turned."""
    return np.array([(columns, rows, turned) for columns, rows in _grids(count) for turned in (0, 1)]).T


def _each_way(
    foot: Foot, long: Values, short: Values, disc: bool, count: int, gap: float
) -> tuple[Floats, Floats, Floats, Bools]:
    """For each way (row) and pad: the extents along x and y, the need, and whether it takes a plate."""
    columns, rows, turned = _ways(count)
    sides: Floats = np.array([long, short], dtype=float).reshape(2, -1)
    along = columns[:, None] * (sides[turned] + gap) - gap
    across = rows[:, None] * (sides[1 - turned] + gap) - gap
    need = _need(foot, along, across, disc, sides[0])
    if foot.piece:
        # A strip's piece lies along the rail, and must reach its neighbours.
        lengthwise = along if foot.piece == foot.length else across
        short_by = np.where(np.abs(lengthwise - sides[0]) < _BUTTED, foot.piece / lengthwise, 2.0)
        need = np.maximum(need, short_by + disc)
    spread = np.zeros(need.shape, dtype=bool)
    if foot.room:
        spread = need > 1 + ROUNDING
        need = np.where(spread, np.maximum(along / foot.room[0], across / foot.room[1]), need)
    return along, across, np.maximum(need, count) if foot.seat and count > 1 else need, spread


def least_need(foot: Foot, long: Values, short: Values, disc: bool, count: int, gap: float) -> Floats:
    """Above 1 just where that of `fit` is, and quicker to find."""
    return np.asarray(_each_way(foot, long, short, disc, count, gap)[2].min(axis=0))


def fit(foot: Foot, long: Values, short: Values, disc: bool, count: int, gap: float) -> Fit:
    """The roomiest way to lie on the foot, or failing that the way that needs the smallest plate."""
    along, across, need, spread = _each_way(foot, long, short, disc, count, gap)
    rank, (columns, _, turned) = need, _ways(count)
    if foot.room:
        plate = np.maximum(along, foot.length) * np.maximum(across, foot.width) / np.prod(foot.room)
        rank = np.where(need > 1 + ROUNDING, 4 + need, np.where(spread, 2 + plate, need))
    way, pad = rank.round(10).argmin(axis=0), np.arange(need.shape[1])
    spread = spread[way, pad]
    plate_length = np.where(spread, np.maximum(along[way, pad], foot.length), foot.length)
    plate_width = np.where(spread, np.maximum(across[way, pad], foot.width), foot.width)
    return Fit(need[way, pad], columns[way], turned[way], spread, plate_length, plate_width)


def plate_overhang(foot: Foot, lie: Fit) -> Values:
    """How far a spreader plate reaches beyond the foot. A round foot counts as the square inside it."""
    inside = np.sqrt(0.5) if foot.round else 1.0
    reach = np.maximum(lie.plate_length - inside * foot.length, lie.plate_width - inside * foot.width) / 2
    return reach * lie.spread


def plate_thickness(overhang: Values, pressure: Values) -> Values:
    """Of a cantilever strip that this pressure bends to PLATE_STRESS.

    >>> round(float(plate_thickness(0.05, 0.6e6)), 4)
    0.0075
    """
    return overhang * np.sqrt(3 * pressure / PLATE_STRESS)
