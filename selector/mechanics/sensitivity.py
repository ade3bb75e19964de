"""How much motion equipment and people stand (Angst+Pfister, APSOvib handbook)."""

import numpy as np

from selector.arrays import Values
from selector.units.constants import MM

# The handbook limits acceleration below this frequency and velocity above it, and covers this span.
CHANGEOVER = 10.0
COVERED = (1.0, 100.0)
_CLASSES = {"I": (6.3 * MM, 0.1 * MM), "II": (63 * MM, 1 * MM), "III": (250 * MM, 4 * MM)}


def class_amplitude(sensitivity: str, frequency: Values) -> Values:
    """The greatest amplitude for class I, II or III. Class IV has no limit.

    >>> round(float(class_amplitude("II", 25)) / MM, 5)
    0.00637
    """
    acceleration, velocity = _CLASSES[sensitivity]
    turning = 2 * np.pi * frequency
    slow = np.where(frequency <= CHANGEOVER, acceleration / turning**2, np.inf)
    return np.minimum(slow, np.where(frequency >= CHANGEOVER, velocity / turning, np.inf))


def kb_value(amplitude: Values, frequency: Values) -> Values:
    """How strongly a person feels a vibration.

    >>> round(float(kb_value(0.01 * MM, 10)), 3)
    0.39
    """
    return amplitude / MM * 0.8 * frequency**2 / np.sqrt(1 + 0.032 * frequency**2)
