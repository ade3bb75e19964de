"""A blow's energy, taken up by a pad and the floor in series (Fabreeka International, Fabreeka Pads)."""

from itertools import count

import numpy as np

from selector.mechanics.arrays import Values
from selector.mechanics.curve import Curve

_FREE_STEPS = 6


def stress_rise(curve: Curve, stress: Values, energy: Values, floor_compliance: Values = 0.0) -> Values:
    """The rise in stress at which the work done beyond the static stress equals `energy`, all per area.

    >>> float(stress_rise(Curve([100.0], [0.002]), stress=0.0, energy=0.1).round(6))
    100.0
    """
    if curve.straight:
        return np.sqrt(2 * energy / (curve.compliance(stress) + floor_compliance))
    # Work is quadratic along each line. The rise that one line gives lies on that line, or else says on
    # which side the right one is. A curve that bends both ways needs that kept, or it may go to and fro.
    line = first = curve.line(stress)
    last: Values = len(curve.stresses)
    work = curve.work_on_lines(stress, line)
    for step in count():
        constant, compliance = work(line)
        rise = np.sqrt(2 * np.maximum(energy - constant, 0) / (compliance + floor_compliance))
        reached = curve.line(stress + rise)
        if step >= _FREE_STEPS:
            first, last = np.where(reached > line, line + 1, first), np.where(reached < line, line - 1, last)
            reached = np.minimum(np.maximum(reached, first), last)
        if (reached == line).all():
            break
        line = reached
    return rise


def passed_on(ram: float, anvil: Values, restitution: float) -> Values:
    """The part of a ram's energy that the anvil moves off with, by momentum and Newton's law of impact.

    >>> passed_on(ram=1, anvil=1, restitution=1), passed_on(ram=1, anvil=1, restitution=0)
    (1.0, 0.25)
    """
    return (1 + restitution) ** 2 * ram * anvil / (ram + anvil) ** 2


def left_after(time: float, natural: Values, damping: Values) -> Values:
    """The part of a free vibration's amplitude that is left. `damping` is a fraction of critical, below 1.

    >>> round(float(left_after(1, natural=10, damping=0.05)), 4)
    0.0432
    """
    return np.exp(-2 * np.pi * natural * damping * time)
