"""One mass on one spring under steady vibration (Angst+Pfister, APSOvib handbook)."""

import numpy as np

from selector.mechanics.arrays import Values
from selector.units.constants import GRAVITY

AIR_EXPONENT = 1.4


def transmissibility(tuning: Values, loss: Values) -> Values:
    """Force passed on over force applied, or motion passed on over the floor's motion.

    `tuning` is the inertia force over the spring force: r², times E(fn)/E(f) if the modulus varies.
    `loss` is the damping force over the spring force: η if hysteretic, 2ζr if viscous.

    >>> float(transmissibility(3**2, loss=0))
    0.125
    """
    damping = loss**2
    return np.sqrt((1 + damping) / ((1 - tuning) ** 2 + damping))


def viscous_transmissibility(ratio: Values, damping: float) -> Values:
    """Transmissibility at a frequency ratio, with a fraction of critical damping.

    >>> round(float(viscous_transmissibility(2, 0.143)), 3)
    0.377
    """
    return transmissibility(ratio**2, 2 * damping * ratio)


def viscous_peak_ratio(damping: float) -> float:
    """The frequency ratio at which viscous transmissibility is greatest."""
    return float(np.sqrt(np.sqrt(1 + 8 * damping**2) - 1) / (2 * damping))


def motion_ratio(tuning: Values, loss: Values) -> Values:
    """A mounted mass's amplitude over that of the same mass floating free, F/(mω²)."""
    return tuning / np.sqrt((1 - tuning) ** 2 + loss**2)


def frequency_of(deflection: Values) -> Values:
    """Natural frequency of a linear spring that its load deflects this far.

    >>> round(float(frequency_of(0.00358)), 2)
    8.33
    """
    return np.sqrt(GRAVITY / deflection) / (2 * np.pi)


def deflection_for(natural: Values) -> Values:
    """The inverse of `frequency_of`."""
    return GRAVITY / (2 * np.pi * natural) ** 2


def undamped_frequency_for(forcing: float, target: float) -> float:
    """The natural frequency that transmits `target` with no damping. A damped spring must be softer.

    >>> round(undamped_frequency_for(15, 0.1), 2)
    4.52
    """
    return float(forcing * np.sqrt(target / (1 + target)))


def air_column_for(natural: float) -> float:
    """The height of air that gives an air spring this natural frequency."""
    return float(AIR_EXPONENT * deflection_for(natural))
