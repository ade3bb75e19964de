"""How loaded isolators answer a blow, and how stiff they are."""

from itertools import product
from typing import NamedTuple

import numpy as np

from selector.isolators.base import Isolators, Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.shock import left_after, stress_rise
from selector.problem.duties import Blow
from selector.problem.problem import Problem
from selector.scenarios.table import NOMINAL, Corner
from selector.units.constants import GRAVITY

# A mode may be a little beyond its band between the places of the centre of gravity that are tried. Pads have
# their cut to cover that. Other kinds count as this much stiffer and softer.
BETWEEN_CENTRES = 0.005


class Peak(NamedTuple):
    """A blow at its height. `part` is the isolator's part of it, and `added` the force that this adds."""

    part: Values
    added: Values
    stress: Values
    force: Values
    deflection: Values
    pad_energy: Values
    stopped_weight: Values

    @property
    def acceleration(self) -> Values:
        return self.added / self.part / self.stopped_weight * GRAVITY


def residual(blow: Blow, isolators: Loaded) -> Values:
    """The part of a blow's motion that is left when the next one falls."""
    if not blow.given.strokes_per_minute:
        return 0.0
    natural = isolators.natural
    return left_after(60 / blow.given.strokes_per_minute, natural, isolators.loss(natural) / 2)


def peak_of(problem: Problem, blow: Blow, isolators: Loaded) -> Peak:
    if (key := (Peak, blow.label)) not in isolators.kept:
        isolators.kept[key] = _peak(problem, blow, isolators)
    peak: Peak = isolators.kept[key]
    return peak


def _peak(problem: Problem, blow: Blow, isolators: Loaded) -> Peak:
    heavier, scale, floor = isolators.heavier, isolators.scale, blow.given.floor_stiffness
    part = 1.0 if blow.given.on_one_support else isolators.load / (problem.weight * heavier)
    # At worst every blow falls in step with what is left of the ones before.
    energy = part * blow.energy_on(heavier) / np.maximum(1 - residual(blow, isolators), 1e-3) ** 2
    curve, give = isolators.blow_curve(problem.as_built), scale / (floor * part) if floor else 0.0
    firmer = isolators.blow_stiffening
    rise = firmer * stress_rise(curve, isolators.effective, energy / (scale * firmer), give * firmer)
    taken_up = energy - scale * give * rise**2 / 2 if floor else energy + 0 * rise
    force, deflection = scale * (isolators.effective + rise), isolators.peak_deflection(rise, curve)
    stopped = blow.stopped_weight * (heavier if blow.machine_stops else 1.0)
    return Peak(part, scale * rise, force / isolators.area, force, deflection, taken_up, stopped)


def level_deflection(problem: Problem, isolators: Loaded) -> Values:
    """What `level` compares: static deflection, or for a bumper the greatest peak deflection."""
    if not problem.bumper:
        return isolators.deflection
    return np.max([peak_of(problem, blow, isolators).deflection for blow in problem.blows], axis=0)


def overturning(problem: Problem, isolators: Loaded) -> Values:
    """At 1 a tall machine on isolators like these leans until it falls: its weight outpulls their rate."""
    return problem.toppling * (not isolators.hung) * isolators.load / isolators.tangent_rate


def greatest_stress(problem: Problem, isolators: Loaded) -> Values:
    """What a spreader plate is sized for."""
    peaks = (peak_of(problem, blow, isolators).stress for blow in problem.blows)
    return np.max([isolators.stress, *peaks], axis=0)


def stiffness(problem: Problem, isolators: Loaded, frequency: float) -> Values:
    """Dynamic stiffness along the isolators' axis and across it, along a last axis."""
    carrying, ratio = isolators.dynamic_rate(frequency), isolators.sideways_ratio
    return np.stack(
        [carrying / ratio, carrying] if problem.on_wall else [carrying, carrying * ratio], axis=-1
    )


def at_edge(problem: Problem, isolators: Isolators, loads: Values, side: int) -> Loaded:
    """In every corner of load and size, at their stiffest (`side` 1) or their softest (-1)."""
    corners = (
        [*map(Corner._make, product((-1, 1), (-1, 1), (-1, 1), [side]))] if problem.as_built else [NOMINAL]
    )
    scenarios = problem.scenarios(*corners)
    return scenarios.apply(isolators, scenarios.loads(isolators, loads[isolators.at]))


def edge_stiffness(problem: Problem, isolators: Loaded, frequency: float, side: int) -> Values:
    """The most or the least `stiffness` for the machine's mass, of isolators that are `at_edge`."""
    each = stiffness(problem, isolators, frequency) / np.expand_dims(isolators.heavier, -1)
    allowance = BETWEEN_CENTRES * (problem.as_built and not isolators.is_pad)
    return side * (side * each).max(axis=0) * (1 + side * allowance)
