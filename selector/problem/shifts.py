"""What each case does to a pad that is judged alone, worked out once for all the pads of a job."""

import numpy as np

from selector.mechanics.arrays import Floats, Ints
from selector.problem.cases import Cases
from selector.problem.scatter import Scatter

LEAST_LOAD = 1e-6  # of its share: a pad that is left with none still has figures


class Shifts:
    """Each has a first axis for the cases, and broadcasts with pads on so many `axes`.

    `weight` is the factor on the machine's weight, and `heavier` the same where the case is one of a build
    and not only a margin. `size` indexes `Problem.faces`. The nominal basis has no `scatter`.
    """

    def __init__(self, cases: Cases, axes: int, margin: float, scatter: Scatter | None) -> None:
        down = (-1, *[1] * axes)
        self.weight = 1 + margin * cases.weight.reshape(down)
        self.size, self.batch = cases.size + 1, 1.0 * cases.batch.reshape(down)
        if scatter:
            push, (self._own, others) = cases.push.reshape(down), scatter.from_stiffness
            self.heavier = np.where(push, self.weight, 1.0)
            self._centred = self.weight * np.maximum(1 + push * scatter.from_centre, 0)
            self._others = push * others

    def on_load(self, at: Ints, scales: Floats) -> Floats:
        """The factor on each load, given each pad's stiffness when it is cut small, true and large.

        Its neighbours are taken to be cut as far off as it may be, the worse way.
        """
        stiffer = scales / scales[1] - 1
        own = (1 + self._own[at] * stiffer).take(self.size, axis=0)
        others = self._others.take(at, axis=-1) * np.maximum(stiffer[2], -stiffer[0])
        return np.maximum(self._centred.take(at, axis=-1) * (own + others), LEAST_LOAD)
