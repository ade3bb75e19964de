"""The guides' formulas, written a second time in N, mm and MPa. Nothing here comes from the program."""

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from tests.jobs import G, disc, pad

_STIFFER_IN_MOTION = {40: 1.2, 50: 1.4, 57: 1.54, 60: 1.6, 70: 1.8}
_NEOPRENE_IN_MOTION = {40: 1.44, 50: 1.56, 60: 1.68, 70: 1.92}


# As built, rubber's curve is straight between these points. Stress is over the compression modulus.
STRAINS = np.array([0, 1, 2, 3.5, 5, 7, 9, 11, 13, 15, 18, 21, 25, 30, 35, 40, 46, 52, 60, 70]) / 100
STRESSES = (1 / (1 - STRAINS) ** 2 - (1 - STRAINS)) / 3


def hysteretic(ratio, loss):
    return sqrt((1 + loss**2) / ((1 - ratio**2) ** 2 + loss**2))


def viscous(ratio, damping):
    return sqrt((1 + (2 * damping * ratio) ** 2) / ((1 - ratio**2) ** 2 + (2 * damping * ratio) ** 2))


def hertz(rate, load):
    """The natural frequency of a load in N on a spring in N/mm."""
    return sqrt(rate * 1000 * G / load) / (2 * pi)


# Sorbothane 70 in Data Sheet 101: moduli in psi by strain, and the loss factor, at each frequency.
_HERTZ, _LOSSES = (5, 15, 30, 50), (0.28, 0.33, 0.36, 0.37)
_MODULI = {10: (186, 230, 266, 298), 15: (209, 258, 299, 334), 20: (240, 295, 342, 382)}


def sorbothane_modulus(strain, frequency):
    """In psi, up to 50 Hz."""
    return float(np.exp(np.interp(np.log(frequency), np.log(_HERTZ), np.log(_MODULI[strain]))))


def sorbothane_loss(frequency):
    return float(np.interp(np.log(frequency), np.log(_HERTZ), _LOSSES))


def sorbothane_natural(strain, psi, inches):
    """By the guide's iteration, for a stress that the shape has been taken out of."""
    natural = 10
    for _ in range(50):
        natural = hertz(sorbothane_modulus(strain, natural) / (inches * 25.4), psi)
    return natural


@dataclass(frozen=True)
class RubberPad:
    """`count` rectangles, or discs of diameter `length` where there is no width. Rates are in N/mm."""

    grade: str
    thickness: float
    length: float
    width: float | None = None
    hole: float = 0
    count: int = 1

    def entry(self, **keys):
        if self.width is None:
            return disc(self.grade, self.thickness, self.length, "mm", count=self.count, **keys)
        return pad(self.grade, self.thickness, self.length, self.width, "mm", count=self.count, **keys)

    @property
    def area(self):
        whole = self.length * self.width if self.width else pi * self.length**2 / 4
        return self.count * (whole - pi * self.hole**2 / 4)

    @property
    def shape(self):
        edge = 2 * (self.length + self.width) if self.width else pi * self.length
        return self.area / self.count / ((edge + pi * self.hole) * self.thickness)

    @property
    def shear_rate(self):
        return 0.086 * 1.045 ** int(self.grade[-2:]) * self.area / self.thickness

    @property
    def rate(self):
        return 3 * (1 + self.shape + self.shape**2) * self.shear_rate

    @property
    def gripped_rate(self):
        """As built, under no load."""
        short, long = sorted((self.length, self.width or self.length))
        ratio = (short - self.hole) / long
        grip = 4 / 3 + 7 / 6 * ratio * (2 - ratio)
        return max(self.rate, 3 * (1 + grip * self.shape**2) * self.shear_rate)

    def sinks(self, load, batch=1):
        """As built."""
        return self.thickness * np.interp(
            load / (batch * self.gripped_rate * self.thickness), STRESSES, STRAINS
        )

    def tangent(self, load, batch=1):
        """As built, on the smooth curve: λ³ + 3·stress·λ² = 1."""
        stress = load / (batch * self.gripped_rate * self.thickness)
        height = max(np.roots([1, 3 * stress, 0, -1]).real)
        return batch * self.gripped_rate * (2 / height**3 + 1) / 3

    @property
    def stiffer(self):
        return (_NEOPRENE_IN_MOTION if "neoprene" in self.grade else _STIFFER_IN_MOTION)[int(self.grade[-2:])]

    @property
    def loss(self):
        return 0.2 if "neoprene" in self.grade else 0.1

    def natural(self, load):
        return hertz(self.stiffer * self.rate, load)

    def transmissibility(self, load, forcing):
        return hysteretic(forcing / self.natural(load), self.loss)


# Shape factor 1 and a rate of 2,796 N/mm. Under 4 kN: 0.4 MPa, 1.43 mm and 15.59 Hz.
BLOCK = RubberPad("natural-rubber-50", 25, 100, 100)


def settled_on_springs(weight, centre, places, rates):
    """The loads under a rigid machine on linear springs: it sinks and tilts until they balance."""
    arms = np.array([(1, x - centre[0], y - centre[1]) for x, y in places], dtype=float)
    stiffness = arms.T @ np.diag(rates) @ arms
    return list(rates * (arms @ np.linalg.solve(stiffness, [weight, 0, 0])))
