"""The bound that the rules on a placed force declare to the search. It is no rule of `check`.

The isolators answer such a force together, but `level` keeps them alike. An isolator *could serve* if the
machine would meet its limits on isolators all like it, or softer or stiffer by as much as `level` allows and
a tenth more. A layout that passes has at least one that could. `tests/dynamics/test_search.py` samples that.
"""

from collections.abc import Iterator

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Floats, Ints, Values, distinct
from selector.mechanics.forced import peak
from selector.mechanics.measure import Measure
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.problem.shaking import mounted_in, unit_loads
from selector.rules.forced import axis_rates, rigid_feet
from selector.rules.limits import force_limit, motion_limits
from selector.rules.machine import level_band
from selector.rules.steady import greatest
from selector.scenarios.table import NOMINAL
from selector.units.constants import GRAVITY

_LATITUDE = 1.1
# Isolators are told apart by the logarithms of their tuning, sideways ratio and loss, to these steps.
_TUNING_STEP, _STEPS = 0.04, np.array([0.08, 0.12])
_KINDS_AT_ONCE = 12  # so that the arrays stay in the processor's cache
_TUNINGS = np.exp(_TUNING_STEP * np.arange(-100, 150))


def on_like_springs(
    problem: Problem, tone: Tone, speed: float, tunings: Floats, ratio: Floats, loss: Floats
) -> Floats:
    """For a unit of force, the sum of the springs' forces and the greatest motion, along a first axis.

    There is a row for each sideways ratio and loss, and a column for each tuning. A tuning only scales the
    springs, so one set of modes serves a whole row. The motion is found only if the tone has a limit.
    """
    nominal = problem.scenarios(NOMINAL)
    mounted, loads = mounted_in(problem, nominal), unit_loads(problem, nominal, tone)[0]
    rates = axis_rates(problem, problem.shares / GRAVITY * (2 * np.pi * speed) ** 2, ratio[:, None])
    inertia = -mounted.matrix(0j * rates[:1], speed)[0]
    squares, modes = np.linalg.eig(np.linalg.solve(inertia, mounted.matrix(rates + 0j, speed) + inertia))
    scale = ((1 + 1j * loss[:, None]) / tunings)[:, None, None]
    excited = np.linalg.solve(modes, np.linalg.solve(inertia, loads)[None]).swapaxes(1, 2)
    dynamic = squares[:, None, :, None].astype(np.complex64) * scale.astype(np.complex64) - 1
    parts = excited[..., None].astype(np.complex64) * np.reciprocal(dynamic)

    def peaks(reach: Floats) -> Floats:
        """By row, sense, support and tuning."""
        each = (reach.reshape(len(reach), -1, len(inertia)) @ modes).astype(np.complex64)[:, None] @ parts
        return peak(each.reshape(*parts.shape[:2], -1, 3, len(tunings)), axis=-2)

    forces = peaks(rates[..., None] * mounted.strains).sum(axis=2).max(axis=1) * np.abs(scale[:, 0, 0])
    return np.array([forces, peaks(mounted.moves).max(axis=(1, 2)) if tone.given.has_limit else 0 * forces])


def _best_rows(problem: Problem, tone: Tone, speed: float, kinds: Ints, or_stiffer: bool) -> Floats:
    """`on_like_springs` for these kinds, at the best tuning within reach of each. The job keeps the rows."""
    known: dict[int, Floats] = problem.kept.setdefault((_best_rows, id(tone), speed, or_stiffer), {})
    unknown = [kind for kind in kinds.tolist() if kind not in known]
    for new in (unknown[at : at + _KINDS_AT_ONCE] for at in range(0, len(unknown), _KINDS_AT_ONCE)):
        ratio, loss = np.exp((np.array(np.divmod(new, 1024)).T - 512) * _STEPS).T
        best = on_like_springs(problem, tone, speed, _TUNINGS, ratio, loss).swapaxes(0, 1)
        best = best[:, : 1 + tone.given.has_limit].astype(np.float32)  # with no limit, the motion is not read
        best[..., -1] = 0  # nothing is known of isolators that are softer still
        for _ in range(round(min((level_band(problem) + np.log(_LATITUDE)) / _TUNING_STEP, len(_TUNINGS)))):
            pairs = np.minimum(best[..., 1:], best[..., :-1])
            best[..., 1:] = pairs
            np.minimum(best[..., :-1], pairs, out=best[..., :-1])
        known.update(zip(new, np.minimum.accumulate(best, axis=-1) if or_stiffer else best, strict=True))
    return np.array([known[kind] for kind in kinds.tolist()])


def _at_best(
    problem: Problem, tone: Tone, speed: float, isolators: Loaded, at: Values, or_stiffer: bool
) -> Floats:
    tuning, loss = isolators.response(speed)
    # What the centre's shift takes off one isolator it puts on another, so each is tuned to its share.
    tuning = tuning * problem.shares[at] * isolators.heavier / isolators.load
    ratio, loss = (
        np.rint(np.log(np.clip(each, 1e-9, 1e9)) / step).astype(np.int64) + 512
        for each, step in zip((isolators.sideways_ratio, loss), _STEPS, strict=True)
    )
    kinds = distinct(np.ravel(keys := ratio * 1024 + loss))
    rows = _best_rows(problem, tone, speed, kinds, or_stiffer)
    column = np.rint(np.log(tuning / _TUNINGS[0]) / _TUNING_STEP).clip(0, len(_TUNINGS) - 1).astype(np.int64)
    return rows.swapaxes(0, 1)[:, kinds.searchsorted(keys), column].astype(float)


def could_serve(
    problem: Problem, isolators: Loaded, at: Values, or_stiffer: bool = False
) -> Iterator[Measure]:
    """With `or_stiffer`, an isolator passes if any stiffer one of its sideways ratio would."""
    for tone in problem.placed:
        target = tone.target(tone.low)
        if target is None and not tone.given.has_limit:
            continue
        found = {
            speed: _at_best(problem, tone, speed, isolators, at, or_stiffer)
            for speed in {tone.low, tone.high}
        }
        motions = [(speed, tone.force(speed) * each[-1] / isolators.heavier) for speed, each in found.items()]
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
