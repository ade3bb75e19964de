"""scipy's SLSQP, reached without importing `scipy.optimize`, which takes as long as ten ordinary jobs.

That means calling its compiled routine, which is no public interface. So only the releases that the tests
have compared with `minimize` are called that way, and any other goes through `minimize` itself.
"""

from collections.abc import Callable
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any

import numpy as np

from selector.mechanics.arrays import Floats

_COMPARED = ("1.17.",)
_WANTS_VALUES, _WANTS_SLOPES = 1, -1

# At a point: the value to make least, its slopes, the margins to keep above 0, and a row of slopes for each.
Figures = Callable[[Floats], tuple[float, Floats, Floats, Floats]]


def least(figures: Figures, start: Floats, bounds: Floats, steps: int, tolerance: float) -> Floats:
    """Where SLSQP ends, converged or not. `bounds` has a low and a high for each unknown, or infinities."""
    routine = _routine()
    if routine is None:
        return _by_minimize(figures, start, bounds, steps, tolerance)
    point = np.clip(np.array(start, dtype=float), *bounds.T)
    low, high = (np.where(np.isfinite(ends), ends, np.nan) for ends in bounds.T)
    value, slopes, margins, normals = figures(point)
    rows, size = len(margins), len(point)
    if not rows:
        return _by_minimize(figures, start, bounds, steps, tolerance)
    state: dict[str, float] = {
        **dict.fromkeys(("alpha", "f0", "gs", "h1", "h2", "h3", "h4", "t", "t0"), 0.0),
        **dict.fromkeys(("exact", "inconsistent", "reset", "iter", "line", "meq", "mode"), 0),
        **{"acc": tolerance, "tol": 10 * tolerance, "itermax": steps, "m": rows, "n": size},
    }
    # The routine does not check its room. This is more than `minimize` gives it, term by term.
    room = np.zeros(4 * (rows + 3 * size + 8) * (size + 4))
    multipliers, order = np.zeros(rows + 2 * size + 2), np.zeros(rows + 2 * size + 2, dtype=np.int32)
    gradient, matrix, values = np.array(slopes, float), np.array(normals, float, order="F"), margins + 0.0
    while True:
        routine(state, value, gradient, matrix, values, point, multipliers, low, high, room, order)
        if state["mode"] == _WANTS_VALUES:
            value, _, values[:], _ = figures(point)
        elif state["mode"] == _WANTS_SLOPES:
            _, gradient[:], _, matrix[:] = figures(point)
        else:
            return point


@cache
def _routine() -> Any:
    import scipy  # a job with no cut pad never needs it

    if not scipy.__version__.startswith(_COMPARED):
        return None
    found = PathFinder.find_spec("scipy.optimize._slsqplib", [str(Path(scipy.__path__[0], "optimize"))])
    return module_from_spec(found).slsqp if found else None


def _by_minimize(figures: Figures, start: Floats, bounds: Floats, steps: int, tolerance: float) -> Floats:
    from scipy.optimize import minimize

    found = minimize(
        lambda point: figures(point)[:2],
        start,
        jac=True,
        method="SLSQP",
        bounds=bounds,
        constraints={"type": "ineq", "fun": lambda x: figures(x)[2], "jac": lambda x: figures(x)[3]},
        options={"maxiter": steps, "ftol": tolerance},
    )
    return np.asarray(found.x)
