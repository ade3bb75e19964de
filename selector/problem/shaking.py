"""The machine as a body on springs, and the forces with a place or a direction that shake it."""

import numpy as np

from selector.mechanics.arrays import Values
from selector.mechanics.forced import Mounted, unit_forces
from selector.problem.duties import Tone
from selector.problem.problem import Problem
from selector.scenarios.table import Scenarios


def direction_of(problem: Problem, tone: Tone) -> str:
    """Vertical unless stated. But as built a rotor turns, about either level axis."""
    if problem.as_built and tone.unbalance is not None and not tone.given.direction:
        return "about-x-or-z" if problem.on_wall else "about-x-or-y"
    return tone.given.direction or ("y" if problem.on_wall else "z")


def mounted_in(problem: Problem, scenarios: Scenarios) -> Mounted:
    """With a first axis for the scenarios."""
    if Mounted not in scenarios.kept:
        body, heavier = problem.stance.body, scenarios.heavier
        centre = body.centre + np.pad(scenarios.centre * problem.scatter.centre, ((0, 0), (0, 1)))
        masses = body.mass * heavier, centre, body.inertia * heavier[:, None, None]
        scenarios.kept[Mounted] = Mounted.of(*masses, problem.stance.seats, problem.slab)
    mounted: Mounted = scenarios.kept[Mounted]
    return mounted


def unit_loads(problem: Problem, scenarios: Scenarios, tone: Tone) -> Values:
    """What a unit of the tone's force does to the body. Its place defaults to the centre of gravity."""
    if (key := ("unit loads", id(tone))) not in scenarios.kept:
        stance, given = problem.stance, tone.given.at
        place = stance.body.centre.copy()
        if given and given.x is not None:
            place[:2] = given.x, given.y
        if given and given.z is not None:
            place[2] = given.z + (stance.block_height or 0.0)
        forces = unit_forces(direction_of(problem, tone))
        scenarios.kept[key] = mounted_in(problem, scenarios).loads(place, forces), tone
    return scenarios.kept[key][0]
