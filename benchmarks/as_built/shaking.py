"""Each build under a steady vibration: pad by pad, or in six modes where the force has a place."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from benchmarks.as_built import physics
from benchmarks.as_built.draws import Builds
from selector.mechanics.arrays import Floats, Values
from selector.problem.duties import Tone
from selector.problem.problem import Problem

_SWEEP = 25  # speeds in a range
_AXES = "xyz"


@dataclass(frozen=True)
class Shaken:
    """At one speed. Each array has a column for each support, or one for the whole machine.

    `passed` is the floor's force over the force, and `gained` the same over what rigid feet would pass.
    `whole`, `upright` and `across` are each support's own force.
    """

    speed: Values
    passed: Floats
    gained: Floats
    floor_force: Floats
    amplitude: Floats
    whole: Floats
    upright: Floats
    across: Floats


def _floor_give(problem: Problem, speed: Values) -> Values:
    """How far a unit of force moves the bare floor."""
    if (slab := problem.slab) is None:
        return 0.0
    turning, dashpot = 2 * np.pi * speed, 2 * slab.damping * np.sqrt(slab.stiffness * slab.mass)
    return 1 / (slab.stiffness + 1j * turning * dashpot - turning**2 * slab.mass)


def _springs(builds: Builds, loads: Floats, speed: Values, rated: bool) -> Values:
    """Each support's complex stiffness, in the direction that carries the weight."""
    springs, speeds = np.empty(loads.shape, complex), np.broadcast_to(speed, loads.shape)
    for pads, at in builds.pads(loads, rated):
        tuning, loss = pads.response(speeds[:, at])
        springs[:, at] = pads.load / physics.G * (2 * np.pi * speeds[:, at]) ** 2 / tuning * (1 + 1j * loss)
    return springs


def _gives(problem: Problem, builds: Builds, loads: Floats, speed: Values, rated: bool) -> Values:
    """Of the pads and the floor in series, were every pad like this one."""
    return loads / builds.weight / _springs(builds, loads, speed, rated) + _floor_give(problem, speed)


def _passed(builds: Builds, speed: Values, give: Values) -> Floats:
    return np.asarray(1 / np.abs(1 - builds.weight / physics.G * (2 * np.pi * speed) ** 2 * give))


def passed_at(problem: Problem, builds: Builds, loads: Floats, speed: Values) -> Floats:
    return _passed(builds, speed, _gives(problem, builds, loads, speed, rated=False))


def speeds_between(builds: Builds, loads: Floats, low: float, high: float) -> list[Values]:
    """A sweep, a speed at random in each build, and last each pad's peak on a rigid floor."""
    if low == high:
        return [low]
    peak = builds.each(loads, lambda pads: pads.law.peak_frequency(pads.natural))
    drawn = np.random.default_rng(0).uniform(low, high, builds.weight.shape)
    return [*np.geomspace(low, high, _SWEEP), drawn, np.clip(peak, low, high)]


def _force(problem: Problem, builds: Builds, tone: Tone, speed: Values) -> Floats:
    """A force that is assumed, or that a moving floor causes, goes with the weight."""
    return np.asarray(tone.force(speed) * (builds.weight / problem.weight) ** (not tone.force_is_stated))


def _pad_by_pad(
    problem: Problem, builds: Builds, loads: Floats, tone: Tone, speed: Values, rated: bool
) -> Shaken:
    give = _gives(problem, builds, loads, speed, rated)
    passed = _passed(builds, speed, give)
    force = passed * _force(problem, builds, tone, speed)
    amplitude = passed * tone.floor_amplitude(speed) if tone.from_floor else force * np.abs(give)
    gained, own = passed / _passed(builds, speed, _floor_give(problem, speed)), force * loads / builds.weight
    return Shaken(speed, passed, gained, force, amplitude, own, own, 0 * own)


def _longest(vectors: Values) -> Floats:
    """The longer half axis of the ellipse that a complex vector traces."""
    return np.asarray(np.linalg.norm(np.stack([vectors.real, vectors.imag], axis=-1), 2, axis=(-2, -1)))


def _pushes(problem: Problem, tone: Tone) -> Iterator[Values]:
    """A unit force, and one that rotates in each of its senses."""
    direction = tone.given.direction or ("y" if problem.on_wall else "z")
    axes = [_AXES.index(direction[-1])]
    if tone.unbalance is not None and not tone.given.direction:  # its shaft may lie along either level axis
        axes = [axis for axis in range(3) if axis not in axes]
    elif direction in _AXES:
        yield np.eye(3)[axes[0]]
        return
    yield from (np.roll([0, 1, sense], axis) for axis in axes for sense in (1j, -1j))


def _place(problem: Problem, tone: Tone) -> Floats:
    place, given = problem.stance.body.centre.copy(), tone.given.at
    for axis, lift in enumerate((0, 0, problem.stance.block_height or 0)):
        if (stated := getattr(given, _AXES[axis], None)) is not None:
            place[axis] = stated + lift
    return place


def _in_six_modes(
    problem: Problem, builds: Builds, loads: Floats, tone: Tone, speed: Values, rated: bool
) -> Iterator[Shaken]:
    """The floor is no unknown here: it gives under the sum of the pads' vertical forces."""
    rates = physics.along_axes(problem, builds, loads, _springs(builds, loads, speed, rated))
    feet, give = physics.feet_motions(problem, builds), _floor_give(problem, speed)
    pushing = rates[..., None] * feet
    sinking = give * pushing[:, :, 2].sum(axis=1) / (1 + give * rates[..., 2].sum(axis=1, keepdims=True))
    pushing[:, :, 2] -= rates[..., 2, None] * sinking[:, None]
    inertia = physics.masses(problem, builds) * np.reshape((2 * np.pi * speed) ** 2, (-1, 1, 1))
    matrix = np.einsum("bsai,bsaj->bij", feet, pushing) - inertia
    centre = np.column_stack([builds.centre, np.full(len(loads), problem.stance.body.centre[2])])
    force, lever = _force(problem, builds, tone, speed), physics.motions_at(_place(problem, tone) - centre)
    for push in _pushes(problem, tone):
        motion = np.linalg.solve(matrix, (push @ lever)[..., None])[:, None]
        forces = (pushing @ motion)[..., 0]
        whole, upright, across = (_longest(forces * axes) for axes in ([1, 1, 1], [0, 0, 1], [1, 1, 0]))
        passed, moved = whole.sum(axis=1, keepdims=True), _longest((feet @ motion)[..., 0])
        rigid = np.maximum(_passed(builds, speed, give) * abs(push[2]), np.abs(push[:2]).max())
        own = (each * force for each in (passed, moved.max(axis=1, keepdims=True), whole, upright, across))
        yield Shaken(speed, passed, passed / rigid, *own)


def shake(problem: Problem, builds: Builds, loads: Floats, tone: Tone, rated: bool = False) -> list[Shaken]:
    """Across the tone's speeds. `rated` pads have the data sheet's stiffness."""
    speeds = speeds_between(builds, loads, tone.low, tone.high)
    if not tone.given.placed:
        return [_pad_by_pad(problem, builds, loads, tone, speed, rated) for speed in speeds]
    shared = speeds[:-1] or speeds
    return [each for speed in shared for each in _in_six_modes(problem, builds, loads, tone, speed, rated)]
