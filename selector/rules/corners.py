"""The machine as it might be built: for each pad and case, the build that is worst for that pad, settled."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Floats, Ints
from selector.mechanics.settling import Springs, settle_many
from selector.problem.cases import Cases
from selector.problem.problem import Problem
from selector.rules.batches import Batch


class Corners(NamedTuple):
    """The axes run over the cases, the pad judged, and then the whole machine's pads.

    `sizes` and `batches` are signs. `forces` are the machine's weight and moments, in `problem.planes`.
    """

    sizes: Ints
    batches: Ints
    forces: Floats
    loads: Floats

    @property
    def own(self) -> Floats:
        """Each pad's (column) load in each of its cases."""
        return np.diagonal(self.loads, axis1=1, axis2=2)


def tangent_rates(batches: Sequence[Batch], state: Sequence[Loaded], count: int) -> Floats:
    rates = np.empty(count)
    for batch, pads in zip(batches, state, strict=True):
        rates[batch.at] = pads.area * pads.stiffening / pads.law.curve.compliance(pads.effective)
    return rates


def _sign(values: Floats) -> Ints:
    return np.where(values < 0, -1, 1)


def corners_of(
    problem: Problem, cases: Cases, batches: Sequence[Batch], state: Sequence[Loaded], loads: Floats
) -> Corners:
    """From the machine settled at nominal figures, whose flexibility says which way each tolerance counts."""
    scatter, planes, count = problem.scatter, problem.planes, len(loads)
    rates, own = tangent_rates(batches, state, count), np.eye(count, dtype=bool)
    motion = planes @ np.linalg.inv(planes.T * rates @ planes)
    # The load that each pad (row) gains when each pad (column) is a little stiffer.
    gains = (own - rates[:, None] * (motion @ planes.T)) * loads
    push = cases.push[:, None, None]
    sizes = np.where(own, cases.size[:, None, None], push * _sign(gains))
    names = np.empty(count, dtype=object)
    for batch in batches:
        names[batch.at] = batch.build.name
    alike = names[:, None] == names
    chosen = alike & (cases.batch[:, None, None] != 0)
    signs = np.where(chosen, cases.batch[:, None, None], push * _sign(gains @ alike))
    shifts = push * (_sign(motion @ scatter.moments.T) @ scatter.moments)
    weights = 1 + scatter.weight * cases.weight[:, None, None]
    forces = weights * (problem.shares @ planes + problem.weight * shifts)
    springs = []
    for batch, pads in zip(batches, state, strict=True):
        area, shape = problem.faces(batch.build, batch.at, batch.long, batch.short, batch.disc)
        scales = area * batch.count * pads.law.stiffening(shape)
        scale = scales[sizes[..., batch.at] + 1, np.arange(len(batch.at))]
        scale = scale * scatter.stiffness(pads.law) ** signs[..., batch.at].astype(float)
        springs.append(Springs(batch.at, pads.law.curve, scale.reshape(-1, len(batch.at))))
    settled = settle_many(planes, forces.reshape(-1, planes.shape[1]), springs, loads)
    return Corners(sizes, signs, forces, settled.reshape(sizes.shape))
