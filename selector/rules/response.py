"""How loaded pads answer a blow, and how stiff they are. Each takes its own part of the weight's duty."""

from typing import NamedTuple

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.shock import left_after, stress_rise
from selector.problem.duties import Blow
from selector.problem.problem import Problem
from selector.units.constants import GRAVITY


class Peak(NamedTuple):
    """A blow at its height. `part` is the pad's part of the blow, and `added` the force that this adds."""

    part: Values
    added: Values
    stress: Values
    deflection: Values
    pad_energy: Values
    stopped_weight: Values

    @property
    def acceleration(self) -> Values:
        return self.added / self.part / self.stopped_weight * GRAVITY


def residual(blow: Blow, pads: Loaded) -> Values:
    """The part of a blow's motion that is left when the next one falls."""
    if not blow.given.strokes_per_minute:
        return 0.0
    damping = pads.law.loss(pads.natural, pads.natural) / 2
    return left_after(60 / blow.given.strokes_per_minute, pads.natural, damping)


def peak_of(problem: Problem, blow: Blow, pads: Loaded) -> Peak:
    part = 1.0 if blow.given.on_one_support else pads.load / (problem.weight * pads.heavier)
    # At worst every blow falls in step with what is left of the ones before.
    energy = blow.energy_on(pads.heavier) / np.maximum(1 - residual(blow, pads), 1e-3) ** 2
    scale, floor, curve = (
        pads.area * pads.stiffening,
        blow.given.floor_stiffness,
        problem.shock_curve(pads.law),
    )
    give = scale / (floor * part) if floor else 0.0
    rise = stress_rise(curve, pads.effective, energy * part / scale, give)
    in_pad = energy * part - scale * give * rise**2 / 2
    stress, deflection = pads.stress + rise * pads.stiffening, pads.law.peak_deflection(pads, rise, curve)
    stopped = blow.stopped_weight * (pads.heavier if blow.machine_stops else 1.0)
    return Peak(part, scale * rise, stress, deflection, in_pad, stopped)


def level_deflection(problem: Problem, pads: Loaded) -> Values:
    """What `level` compares: static deflection, or for a bumper the greatest peak deflection."""
    if not problem.bumper:
        return pads.deflection
    return np.max([peak_of(problem, blow, pads).deflection for blow in problem.blows], axis=0)


def overturning(problem: Problem, pads: Loaded) -> Values:
    """At 1 a tall machine on pads like these leans until it falls: its weight outpulls their tangent rate."""
    return problem.toppling * pads.effective * pads.law.curve.compliance(pads.effective)


def greatest_stress(problem: Problem, pads: Loaded) -> Values:
    """What a spreader plate is sized for."""
    return np.max([pads.stress, *(peak_of(problem, blow, pads).stress for blow in problem.blows)], axis=0)


def stiffness(problem: Problem, pads: Loaded, frequency: float) -> Values:
    """Dynamic stiffness through the pads and across them, along a last axis."""
    carrying = pads.load / GRAVITY * (2 * np.pi * pads.natural) ** 2 * pads.law.hardening(pads, frequency)
    ratio = pads.law.sideways_ratio(pads.shape)
    return np.stack(
        [carrying / ratio, carrying] if problem.on_wall else [carrying, carrying * ratio], axis=-1
    )


def edge_stiffness(problem: Problem, pads: Loaded, frequency: float, side: int) -> Values:
    """The most (`side` 1) or the least (-1) `stiffness` for the machine's mass, over the pads' cases."""
    each = stiffness(problem, pads, frequency) / np.expand_dims(pads.heavier, -1)
    return side * (side * each).max(axis=0)
