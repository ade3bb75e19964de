"""A layout, settled exactly in the scenarios that are worst for each of its isolators."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from selector.isolators.base import Isolators, Loaded
from selector.mechanics.arrays import Floats, Ints, Values, where_least
from selector.mechanics.settling import Springs, settle_many
from selector.scenarios.scatter import Scatter
from selector.scenarios.table import Column, Scenarios, arrays_of
from selector.scenarios.tolerances import BATCH, CENTRE_X, CENTRE_Y, CUT, SHIFT, Tolerance

# Both are parts of an isolator's load. A smaller effect than the first is rounding, and has no sign.
_NIL = 1e-7
# Where the centre's shift moves less load than this, either way may be the worse, so both are settled.
_WEAK = 0.01
# Where a curve bends, a batch between the softest and the stiffest can shift a little more load than either.
# Drawn builds show up to 0.2 % of the load. A bend that is less than sharp gets its part of the allowance.
BETWEEN_BATCHES, _SHARP = 0.003, 0.2
_LOADS_AT_ONCE = 50_000  # to bound the memory that many supports take
_CENTRES = np.array(list(product((-1, 1), repeat=2)))


class Settled(NamedTuple):
    """For each corner, and then each isolator judged, a row of `scenarios` and the `loads` in it."""

    scenarios: Scenarios
    loads: Floats

    @property
    def own(self) -> Floats:
        """Each isolator's (column) load in each corner."""
        count = self.loads.shape[1]
        return np.diagonal(self.loads.reshape(-1, count, count), axis1=1, axis2=2)


def allowance(scatter: Scatter, isolators: Isolators, loaded: Loaded) -> float:
    """The part of their load by which these isolators may go beyond the corners, which are settled level."""
    if len(scatter.shares) == scatter.planes.shape[1] or scatter.stiffest(isolators.law) == 1:
        return scatter.uneven
    return scatter.uneven + BETWEEN_BATCHES * min(loaded.curve.sharpest_bend / _SHARP, 1.0)


def gather(layout: Sequence[Isolators], values: Sequence[Values], axis: int = 0) -> Floats:
    """Figures for each build's isolators, as one array that has every support along an axis."""
    if len(layout) == 1:
        return np.asarray(values[0], dtype=float)
    order = np.concatenate([each.at for each in layout]).argsort()
    return np.asarray(np.concatenate(values, axis=axis).take(order, axis=axis), dtype=float)


def settle_worst(corners: Scenarios, layout: Sequence[Isolators], nominal: Sequence[Loaded]) -> Settled:
    """`corners` say how each isolator is built, and whether load is shifted on to it or off it.

    The rest of the machine is built so as to shift the most. The flexibility of the machine settled at
    `nominal` figures says which way each tolerance counts. The flexibility in the scenario that this gives
    is then asked again, since a tolerance that counts for nothing at nominal figures may count there.
    """
    scatter, near = corners.scatter, gather(layout, [each.load for each in nominal])
    rates, count = gather(layout, [each.tangent_rate for each in nominal]), len(near)
    corner, judged = np.divmod(np.arange(len(corners) * count), count)
    motions = rates[:, None] * (scatter.planes @ np.linalg.inv(scatter.planes.T * rates @ scatter.planes))
    by_centre = motions @ scatter.moments.T * near.sum() / near[:, None]
    helps = corners.sign(SHIFT)[corner, None, None] * by_centre[judged, None] * _CENTRES
    counts = (scatter.moments.any(axis=1) | (_CENTRES > 0)).all(
        axis=1
    )  # an axis with no tolerance has one end
    # Two batches can tilt a machine so far that the centre's shift counts the other way.
    mixed = len({each.build.name for each in layout}) > 1 and not scatter.has_margins
    row, centre = np.nonzero((helps > -_WEAK * (1 + 9 * mixed)).all(axis=2) & counts)
    centred = corners[corner[row]].having(dict(zip((CENTRE_X, CENTRE_Y), _CENTRES[centre].T, strict=True)))
    if mixed or not (scatter.has_margins or all(each.curve.straight for each in nominal)):
        # Either batch may shift the more load, so both are settled.
        given = centred.sign(BATCH)
        twice = np.append(np.arange(len(row)), np.flatnonzero(given == 0))
        signs = np.append(np.where(given, given, 1), np.full(len(twice) - len(row), -1))
        row, centred = row[twice], centred[twice].having({BATCH: signs})
    push, judged, rows = centred.sign(SHIFT), judged[row], np.arange(len(row))

    scenarios = _adverse(centred, layout, judged, motions[judged], near)
    loads = _settle(scenarios, layout, near)
    if not scatter.has_margins and count > scatter.planes.shape[1]:
        state = [scenarios.apply(each, loads[:, each.at]) for each in layout]
        planes, rates = scatter.planes, gather(layout, [each.tangent_rate for each in state], axis=1)
        flexibility = np.linalg.inv(planes.T * rates[:, None] @ planes)
        motions = rates[rows, judged, None] * (planes[judged, None] @ flexibility)[:, 0]
        again = _adverse(centred, layout, judged, motions, loads)
        changed = np.flatnonzero(_differ(scenarios, again))
        if len(changed):
            scenarios = scenarios + again[changed]
            loads = np.vstack([loads, _settle(again[changed], layout, near)])
            row, push, judged = (np.append(each, each[changed]) for each in (row, push, judged))
    worst = where_least(row, -push * loads[np.arange(len(row)), judged])
    return Settled(scenarios[worst], loads[worst])


def _adverse(
    corners: Scenarios, layout: Sequence[Isolators], judged: Ints, motions: Floats, loads: Floats
) -> Scenarios:
    """Each row, with the cuts and stiffnesses that its corner leaves open set against the isolator `judged`.

    `motions` take forces in the planes to that isolator's load.
    """
    scatter, push = corners.scatter, corners.sign(SHIFT)
    own = judged[:, None] == np.arange(len(scatter.shares))
    # The part of its share that the isolator gains when each isolator (column) is a part stiffer.
    gains = (own - motions @ scatter.planes.T) * loads / scatter.shares[judged, None]

    def against(gain: Floats) -> Ints:
        return np.asarray((np.sign(gain) * (np.abs(gain) > _NIL)).astype(np.int64).T * push).T

    columns: dict[Tolerance, Column | None] = {SHIFT: None}
    columns[CUT] = np.where(own, corners.sign(CUT)[:, None], against(gains))
    grades = {each.build.name: np.zeros(own.shape[1], dtype=bool) for each in layout}
    for each in layout:
        grades[each.build.name][each.at] = True
    for tolerance in (each for each in corners.columns if each.effect == "stiffness"):
        given = corners.sign(tolerance)
        if tolerance.by_grade:
            columns[tolerance] = {
                name: np.where(at[judged] & (given != 0), given, against(gains @ at))
                for name, at in grades.items()
            }
        else:
            spans = [np.full(len(e.at), np.ptp(np.log(scatter.factors(tolerance, e.law)))) for e in layout]
            columns[tolerance] = np.where(given, given, against(gains @ gather(layout, spans)))
    return corners.having(columns)


def _settle(scenarios: Scenarios, layout: Sequence[Isolators], near: Floats) -> Floats:
    """The load on each support (column) in each row."""
    if len(scenarios) > (step := max(_LOADS_AT_ONCE // len(near), 1)):
        starts = range(0, len(scenarios), step)
        return np.vstack([_settle(scenarios[at : at + step], layout, near) for at in starts])
    unloaded = [scenarios.apply(each, near[each.at]) for each in layout]
    springs = [
        Springs(each.at, state.curve, np.broadcast_to(state.scale, (len(scenarios), len(each.at))))
        for each, state in zip(layout, unloaded, strict=True)
    ]
    return settle_many(scenarios.scatter.planes, scenarios.forces, springs, near)


def _differ(some: Scenarios, others: Scenarios) -> Values:
    pairs = (
        zip(arrays_of(each), arrays_of(others.columns[key]), strict=True)
        for key, each in some.columns.items()
    )
    return np.column_stack([a != b for pair in pairs for a, b in pair]).any(axis=1)
