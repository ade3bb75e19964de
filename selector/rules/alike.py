"""The bound that the rules on a placed force declare to the search. It is no rule of `check`.

The isolators answer such a force together, but `level` keeps them alike. An isolator *could serve* if the
machine would meet its limits on isolators all like it, or softer or stiffer by as much as `level` allows and
a tenth more. A layout that passes has at least one that could. `tests/dynamics/test_search.py` samples that.
"""

from collections.abc import Iterator

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.forced import at_supports, peak
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.problem.shaking import mounted_in, unit_loads
from selector.rules.forced import axis_rates, rigid_feet
from selector.rules.limits import force_limit, motion_limits
from selector.rules.steady import greatest
from selector.scenarios.table import NOMINAL
from selector.units.constants import GRAVITY

_LATITUDE = 1.1
# Isolators are told apart by the logarithms of their tuning, sideways ratio and loss, to these steps.
_STEPS = (0.04, 0.08, 0.12)
_WIDTH = 1 << 12
_AT_ONCE = 512


def on_like_springs(
    problem: Problem, tone: Tone, speed: float, tuning: Floats, ratio: Values, loss: Values
) -> Floats:
    """For each kind (row) of spring, the sum of their forces and the greatest motion, for a unit of force."""
    nominal = problem.scenarios(NOMINAL)
    carrying = problem.shares / GRAVITY * (2 * np.pi * speed) ** 2 / tuning * (1 + 1j * loss)
    rates, mounted = axis_rates(problem, carrying, ratio), mounted_in(problem, nominal)
    unknowns = np.linalg.solve(mounted.matrix(rates, speed), unit_loads(problem, nominal, tone))
    forces = peak(rates[:, None] * at_supports(mounted.strains, unknowns)).sum(axis=-1)
    return np.column_stack([forces.max(axis=1), peak(at_supports(mounted.moves, unknowns)).max(axis=(1, 2))])


def _solved(problem: Problem, tone: Tone, speed: float, keys: Ints) -> Floats:
    """`on_like_springs` for the spring that each key stands for. The job keeps what has been solved."""
    known: dict[int, list[float]] = problem.kept.setdefault((_solved, id(tone), speed), {})
    kinds, places = np.unique(keys, return_inverse=True)
    new = np.array([key for key in kinds.tolist() if key not in known])
    for some in np.split(new, range(_AT_ONCE, len(new), _AT_ONCE)) if len(new) else ():
        digits = (some[:, None] // _WIDTH ** np.arange(3) % _WIDTH - _WIDTH // 2) * _STEPS
        figures = on_like_springs(problem, tone, speed, *np.exp(digits.T[..., None]))
        known.update(zip(some.tolist(), figures.tolist(), strict=True))
    return np.array([known[key] for key in kinds.tolist()])[places.reshape(keys.shape)]


def _at_best(
    problem: Problem, tone: Tone, speed: float, isolators: Loaded, at: Values
) -> tuple[Values, Values]:
    tuning, loss = isolators.response(speed)
    # What the centre's shift takes off one isolator it puts on another, so each is tuned to its share.
    figures = tuning * problem.shares[at] * isolators.heavier / isolators.load, isolators.sideways_ratio, loss
    keys: Values = sum(
        (np.rint(np.log(np.clip(each, 1e-9, 1e9)) / step).astype(np.int64) + _WIDTH // 2) * _WIDTH**place
        for place, (each, step) in enumerate(zip(figures, _STEPS, strict=True))
    )
    reach = round(np.log((1 + problem.limits.level) * _LATITUDE) / _STEPS[0])
    kinds, places = np.unique(keys, return_inverse=True)
    best = _solved(problem, tone, speed, kinds[:, None] + np.arange(-reach, reach + 1)).min(axis=1)
    return best[places.reshape(keys.shape), 0], best[places.reshape(keys.shape), 1]


def could_serve(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    for tone in problem.placed:
        target = tone.target(tone.low)
        if target is None and not tone.given.has_limit:
            continue
        found = {speed: _at_best(problem, tone, speed, isolators, at) for speed in {tone.low, tone.high}}
        motions = [(speed, tone.force(speed) * each[1] / isolators.heavier) for speed, each in found.items()]
        measures = [
            *force_limit(tone, greatest([tone.force(speed) * each[0] for speed, each in found.items()])),
            *motion_limits(tone, motions),
        ]
        if target is not None:
            ratio = greatest([each[0] / rigid_feet(problem, tone, 1.0, s) for s, each in found.items()])
            measures.append(
                Measure("transmissibility", f"transmissibility at {tone.label}", ratio, "max", target, "")
            )
        for measure in measures:
            measure.id, measure.what = f"{measure.rule}.best_case", f"best-case {measure.what}"
            yield measure
