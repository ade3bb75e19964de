"""A floor that gives: one mass on one damped spring, moving up and down under the pads."""

from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Values


class Slab(NamedTuple):
    """`damping` is a fraction of critical."""

    stiffness: float
    mass: float
    damping: float

    @property
    def natural(self) -> float:
        """Of the bare floor."""
        return float(np.sqrt(self.stiffness / self.mass) / (2 * np.pi))

    def rate(self, frequency: Values) -> Values:
        """The complex force that moves the bare floor by one unit at this frequency."""
        ratio = frequency / self.natural
        return self.stiffness * (1 - ratio**2 + 2j * self.damping * ratio)

    def tuning(self, carried: Values, frequency: Values) -> Values:
        """The inertia force of a carried mass over the floor's force, for the same motion."""
        return carried * (2 * np.pi * frequency) ** 2 / self.rate(frequency)

    def loaded_natural(self, carried: Values) -> Values:
        """With a mass that stands on it without pads."""
        return self.natural / np.sqrt(1 + carried / self.mass)

    def coupled(self, carried: Values, natural: Values) -> tuple[Values, Values]:
        """Both natural frequencies with a mass on pads that would have `natural` on a rigid floor.

        >>> slab = Slab(stiffness=(2 * np.pi) ** 2, mass=1, damping=0)
        >>> [round(float(each), 3) for each in slab.coupled(carried=1, natural=1)]
        [0.618, 1.618]
        """
        half = (natural**2 * (1 + carried / self.mass) + self.natural**2) / 2
        upper = np.sqrt(half + np.sqrt(np.maximum(half**2 - (natural * self.natural) ** 2, 0)))
        return natural * self.natural / upper, upper
