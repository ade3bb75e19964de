"""Each build settled, rung and struck, by methods of its own."""

from dataclasses import dataclass

import numpy as np

from benchmarks.as_built.draws import Builds
from selector.isolators.pads import LoadedPads
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.shares import even_fractions
from selector.problem.duties import Blow
from selector.problem.problem import Problem

G = 9.80665
_LIFTED = 1e-9  # of the weight, so that a foot in the air still has figures


def settle(problem: Problem, builds: Builds) -> Floats:
    """The loads under a rigid machine that sinks and tilts until its weight and moments are held."""
    # On a wall y is up. A row of supports can only hold a centre that moves along it.
    axes = 1 if problem.on_wall else 2
    middle = builds.points[:, :axes].mean(axis=0)
    places, centres = builds.points[:, :axes] - middle, builds.centre[:, :axes] - middle
    _, extents, directions = np.linalg.svd(places, full_matrices=False)
    spanned = directions[extents > 1e-5].T
    if problem.bumper:  # it carries nothing, and its shares divide a blow
        on_span = centres @ spanned @ spanned.T
        return builds.weight * np.array([even_fractions(places, centre) for centre in on_span])
    feet, centre = (np.column_stack([np.ones(len(each)), each @ spanned]) for each in (places, centres))
    if builds.levelled is not None:  # the installer keeps the loads in a plane about their shares
        moments = np.linalg.solve(feet.T * builds.levelled @ feet, (builds.weight * centre).T)
        return np.asarray(builds.levelled * (feet @ moments).T)
    scale = builds.area * builds.each(builds.area, lambda pads: pads.stiffening)
    even = np.broadcast_to(builds.weight / len(places), scale.shape)
    motion = np.zeros_like(centre)
    motion[:, 0] = builds.each(even, lambda pads: pads.deflection).mean(axis=1)
    for step in range(400):
        sunk, loads, rates = motion @ feet.T + builds.low, np.empty_like(scale), np.empty_like(scale)
        for law, at in builds.laws:
            stress = law.curve.stress(sunk[:, at])
            loads[:, at], rates[:, at] = scale[:, at] * stress, scale[:, at] / law.curve.compliance(stress)
        left = builds.weight * centre - loads @ feet
        if np.abs(left / builds.weight).max() < 1e-10:
            return np.maximum(loads, _LIFTED * builds.weight)
        rates = np.where(sunk > 0, rates, 1e-2 * rates)
        matrix = np.einsum("bs,si,sj->bij", rates, feet, feet)
        # Whole steps can hop to and fro across a bend in a curve.
        motion += np.linalg.solve(matrix, left[..., None])[..., 0] * (1 if step < 12 else 0.5)
    raise ArithmeticError("a drawn build does not come to rest")


def motions_at(arms: Floats) -> Floats:
    """How points at `arms` from the centre move in x, y and z, for each of the body's six motions."""
    turns = np.cross(np.eye(3), arms[..., None, :]).swapaxes(-1, -2)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=-1)


def feet_motions(problem: Problem, builds: Builds) -> Floats:
    plan = builds.points - builds.centre[:, None]
    below = (problem.stance.heights - problem.stance.body.centre[2])[:, None] * np.ones((len(plan), 1, 1))
    return motions_at(np.concatenate([plan, below], axis=-1))


def masses(problem: Problem, builds: Builds) -> Floats:
    """The inertia goes with the weight."""
    body, matrix = problem.stance.body, np.zeros((6, 6))
    matrix[:3, :3], matrix[3:, 3:] = np.eye(3) / G, body.inertia / body.weight
    return builds.weight[..., None] * matrix


def rates_at(problem: Problem, builds: Builds, loads: Floats, frequency: Values) -> Floats:
    """Each support's dynamic stiffness in x, y and z."""
    rings = builds.each(loads, lambda p: (2 * np.pi * p.natural) ** 2 * p.law.hardening(p, frequency))
    return along_axes(problem, builds, loads, loads / G * rings)


def along_axes(problem: Problem, builds: Builds, loads: Floats, carrying: Values) -> Values:
    """From the stiffness in the direction that carries the weight."""
    ratio = builds.each(loads, lambda pads: pads.sideways_ratio)
    across, through = (carrying, carrying / ratio) if problem.on_wall else (carrying * ratio, carrying)
    return np.stack([across, across, through], axis=-1)


def six_modes(problem: Problem, builds: Builds, loads: Floats) -> Floats:
    """Rising, each with the stiffness that the pads have at that frequency. An unheld one is nought."""
    unmass = np.linalg.inv(np.linalg.cholesky(masses(problem, builds))).swapaxes(-1, -2)
    scaled = (feet_motions(problem, builds) @ unmass[:, None]).reshape(len(loads), -1, 6)

    def frequencies(at: Values) -> Floats:
        rates = rates_at(problem, builds, loads, at).reshape(len(loads), -1, 1)
        squares = np.linalg.eigvalsh(scaled.swapaxes(-1, -2) @ (rates * scaled))
        return np.sqrt(np.where(squares > 1e-11 * squares[:, -1:], squares, 0)) / (2 * np.pi)

    modes = frequencies(10.0)
    for mode in range(6):
        for _ in range(60):
            before = modes[:, mode].copy()
            modes[:, mode] = frequencies(np.maximum(before, 1e-3)[:, None])[:, mode]
            if np.allclose(before, modes[:, mode], rtol=1e-9):
                break
    return modes


def left_after(pads: LoadedPads, seconds: float) -> Floats:
    """The part of each pad's free motion that is left."""
    return np.asarray(np.exp(-np.pi * seconds * pads.natural * pads.law.loss(pads.natural, pads.natural)))


@dataclass(frozen=True)
class Struck:
    """A blow at its height: each support's stress and deflection, and the whole machine's force."""

    stress: Floats
    deflection: Floats
    force: Floats
    acceleration: Floats


def strike(problem: Problem, builds: Builds, loads: Floats, blow: Blow, rated: bool = False) -> Struck:
    """By bisection on the work done. The machine's own fall has the energy of its drawn weight."""
    given, heavier = blow.given, builds.weight / problem.weight
    own_weight = given.weight is None
    energy = blow.energy * (heavier if own_weight and (given.drop_height or given.velocity) else 1)
    if given.ram_mass:  # the anvil leaves with the momentum that the ram loses
        ram, anvil = given.ram_mass / G, builds.weight / G
        kept = np.sqrt(2 * blow.energy / ram) * (ram - (given.restitution or 0) * anvil) / (ram + anvil)
        energy = (np.sqrt(2 * blow.energy * ram) - ram * kept) ** 2 / (2 * anvil)
    stopped = blow.stopped_weight * (heavier if own_weight or not problem.bumper else 1)
    parts = np.ones_like(loads) if given.on_one_support else loads / builds.weight
    added, deflection = np.empty_like(loads), np.empty_like(loads)
    for pads, at in builds.pads(loads, rated):
        scale, taken = pads.area * pads.stiffening * pads.blow_stiffening, energy
        if given.strokes_per_minute:  # blows that fall in step add to what is left of the last
            taken = energy / (1 - left_after(pads, 60 / given.strokes_per_minute)) ** 2
        work, part = pads.blow_curve(problem.as_built).work_from(pads.effective), parts[:, at]
        low, high = np.full_like(scale, 1e-3), np.full_like(scale, 1e10)
        for _ in range(45):
            rise = np.sqrt(low * high)
            in_floor = (scale * rise) ** 2 / (2 * part * (given.floor_stiffness or np.inf))
            short = scale * work(rise)[0] + in_floor < taken * part
            low, high = np.where(short, rise, low), np.where(short, high, rise)
        added[:, at], deflection[:, at] = (
            scale * low,
            pads.peak_deflection(low * pads.blow_stiffening, pads.blow_curve(problem.as_built)),
        )
    forces, whole = added + loads * builds.resting, np.max if given.on_one_support else np.sum
    return Struck(
        forces / builds.area,
        deflection,
        whole(forces, axis=1, keepdims=True),
        whole(added, axis=1, keepdims=True) / stopped * G,
    )
