"""The scenarios in which the whole machine's response to a force with a place or a direction is solved."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from selector.scenarios.scatter import Scatter
from selector.scenarios.table import Column, Scenarios
from selector.scenarios.tolerances import CENTRE_X, CENTRE_Y, CUT, Tolerance

_ENDS = (-1, 1)


def loudest(scatter: Scatter, grades: Sequence[str]) -> Scenarios:
    """Nominal figures first, and then every corner. A soft batch is cut small, and a stiff one large."""
    count = len(grades)
    rows = [(0, 0, 0, 0, *[0] * 2 * count)]
    if not scatter.as_built:
        return _table(scatter, grades, [*rows, *((weight, *rows[0][1:]) for weight in _ENDS)])
    builds = [(0, *[size] * count, *[0] * count) for size in _ENDS]
    shares = any(each.effect == "stiffness" and not each.by_grade for each in scatter.tolerances)
    for batches in product(_ENDS, repeat=count):
        builds += [(shared, *batches, *batches) for shared in (sorted(set(batches)) if shares else (0,))]
    shifts = [_ENDS if reach else (0,) for reach in scatter.centre]
    return _table(scatter, grades, rows + [(*m, *each) for m in product(_ENDS, *shifts) for each in builds])


def quietest(scatter: Scatter, grades: Sequence[str]) -> Scenarios:
    """For the least response as built, which often lies between the corners, where a moment cancels."""
    shifts = [np.linspace(-1, 1, 5).tolist() if reach else [0] for reach in scatter.centre]
    batches = list(product((-1, 0, 1) if len(grades) == 1 else _ENDS, repeat=len(grades)))
    builds = [(min(each), *[size] * len(grades), *each) for size in _ENDS for each in batches]
    return _table(scatter, grades, [(*m, *each) for m in product(_ENDS, *shifts) for each in builds])


def _table(scatter: Scatter, grades: Sequence[str], rows: Sequence[Sequence[float]]) -> Scenarios:
    """A row has the weight, the centre, the stiffness that all grades share, their cuts and their batches."""
    table = np.array(rows).T
    weight, _, _, shared, *by_grade = table.astype(np.int64)
    cuts, batches = (dict(zip(grades, each, strict=True)) for each in np.split(np.array(by_grade), 2))
    columns: dict[Tolerance, Column] = {CENTRE_X: table[1], CENTRE_Y: table[2], CUT: cuts}
    for each in scatter.tolerances:
        if each.effect in ("weight", "stiffness"):
            columns[each] = weight if each.effect == "weight" else batches if each.by_grade else shared
    return Scenarios(scatter, len(rows), columns)
