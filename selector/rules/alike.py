"""What a force with a place or a direction asks of each pad alone.

The pads answer such a force together, but `level` keeps them alike. So each must be a pad that could serve:
the machine must meet its limits on pads all like this one, or softer or stiffer by as much as `level` allows
and a tenth more. This lets the search drop hopeless pads before it pairs them.
"""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Floats, Ints, Values, distinct
from selector.mechanics.forced import at_supports, peak, unit_forces
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.problem.shaking import direction_of, variants_of
from selector.rules.limits import force_limit, motion_limits
from selector.rules.steady import greatest
from selector.units.constants import GRAVITY

BEST_CASE = "best_case"
_LATITUDE = 1.1
# Pads are told apart by the logarithms of their tuning, sideways ratio and loss, to these steps.
_STEPS = (0.04, 0.08, 0.12)
_WIDTH = 1 << 12
_AT_ONCE = 512


class _Table:
    """Two figures for each key, worked out when it is first asked for."""

    def __init__(self, work_out: Callable[[Ints], Floats]) -> None:
        self._work_out = work_out
        self._keys, self._figures = np.array([np.iinfo(np.int64).max]), np.zeros((1, 2))

    def __getitem__(self, keys: Ints) -> Floats:
        rows = np.searchsorted(self._keys, keys)
        if len(new := distinct(keys[self._keys[rows] != keys])):
            figures = [
                self._work_out(new[start : start + _AT_ONCE]) for start in range(0, len(new), _AT_ONCE)
            ]
            places = np.searchsorted(self._keys, new)
            self._keys = np.insert(self._keys, places, new)
            self._figures = np.insert(self._figures, places, np.vstack(figures), axis=0)
            rows = np.searchsorted(self._keys, keys)
        return self._figures[rows]


def axis_rates(problem: Problem, carrying: Values, ratio: Values) -> Values:
    """Along x, y and z, from the rate in the direction that carries the weight and the sideways ratio."""
    across, through = (carrying, carrying / ratio) if problem.on_wall else (carrying * ratio, carrying)
    return np.stack(np.broadcast_arrays(across, across, through), axis=-1)


def rigid_feet(problem: Problem, tone: Tone, heavier: Values, speed: Values) -> Values:
    """The force that rigid feet would pass, over the force. Only its vertical part moves a floor."""
    vertical = unit_forces(direction_of(problem, tone))[0] != 0
    if problem.slab is None or not vertical[2]:
        return 1.0
    passed = 1 / np.abs(1 - problem.slab.tuning(problem.stance.body.mass * heavier, speed))
    return np.maximum(passed, 1.0) if vertical[:2].any() else passed


def on_like_springs(
    problem: Problem, tone: Tone, speed: float, tuning: Floats, ratio: Values, loss: Values
) -> Floats:
    """For each kind (row) of spring, the sum of their forces and the greatest motion, for a unit of force."""
    nominal = variants_of(problem, [""]).nominal
    carrying = problem.shares / GRAVITY * (2 * np.pi * speed) ** 2 / tuning * (1 + 1j * loss)
    rates, mounted = axis_rates(problem, carrying, ratio), nominal.mounted
    unknowns = np.linalg.solve(mounted.matrix(rates, speed), nominal.unit_loads(tone))
    forces = peak(rates[:, None] * at_supports(mounted.strains, unknowns)).sum(axis=-1)
    return np.column_stack([forces.max(axis=1), peak(at_supports(mounted.moves, unknowns)).max(axis=(1, 2))])


def _solve(problem: Problem, tone: Tone, speed: float, keys: Ints) -> Floats:
    digits = keys % _WIDTH, keys // _WIDTH % _WIDTH, keys // _WIDTH**2
    tuning, ratio, loss = (
        np.exp((each[:, None] - _WIDTH // 2) * step) for each, step in zip(digits, _STEPS, strict=True)
    )
    return on_like_springs(problem, tone, speed, tuning, ratio, loss)


def _at_best(problem: Problem, tone: Tone, speed: float, pads: Loaded, at: Values) -> tuple[Values, Values]:
    tuning, loss = pads.response(speed)
    # What the centre's shift takes off one pad it puts on another, so each is tuned to its share.
    figures = (
        tuning * problem.shares[at] * pads.heavier / pads.load,
        pads.law.sideways_ratio(pads.shape),
        loss,
    )
    keys: Values = sum(
        (np.rint(np.log(np.clip(each, 1e-9, 1e9)) / step).astype(np.int64) + _WIDTH // 2) * _WIDTH**place
        for place, (each, step) in enumerate(zip(figures, _STEPS, strict=True))
    )
    if (tone, speed) not in problem.kept:
        reach = round(np.log((1 + problem.limits.level) * _LATITUDE) / _STEPS[0])
        solved, near = _Table(partial(_solve, problem, tone, speed)), np.arange(-reach, reach + 1)
        problem.kept[tone, speed] = _Table(lambda kinds: solved[kinds[:, None] + near].min(axis=1))
    best = problem.kept[tone, speed][keys]
    return best[..., 0], best[..., 1]


def could_serve(problem: Problem, pads: Loaded, at: Values) -> Iterator[Measure]:
    for tone in problem.placed:
        target = tone.target(tone.low)
        if target is None and not tone.given.has_limit:
            continue
        found = {speed: _at_best(problem, tone, speed, pads, at) for speed in (tone.low, tone.high)}
        measures = [
            *force_limit(tone, greatest([tone.force(s) * each[0] for s, each in found.items()])),
            *motion_limits(tone, [(s, tone.force(s) * each[1] / pads.heavier) for s, each in found.items()]),
        ]
        if target is not None:
            ratio = greatest([each[0] / rigid_feet(problem, tone, 1.0, s) for s, each in found.items()])
            measures.append(
                Measure(
                    "transmissibility.best_case",
                    f"transmissibility at {tone.label}",
                    ratio,
                    "max",
                    target,
                    "",
                )
            )
        for measure in measures:
            measure.id, measure.what = f"{measure.rule}.{BEST_CASE}", f"best-case {measure.what}"
            yield measure
