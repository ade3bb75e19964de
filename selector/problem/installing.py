"""What an installer would accept, as a limit for each support. The nominal basis has only stated ones."""

from collections.abc import Sequence

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.problem.pads import Foot
from selector.schema.limits import Limits
from selector.units.constants import MM, PSI

SIDE_OF_FOOT, SIDE_ENOUGH = 1 / 3, 75 * MM
ASPECT = 4.0
FLOOR_STRESS = 1000 * PSI  # our choice, for concrete


class Installing:
    """A limit that does not apply is None."""

    def __init__(self, limits: Limits, feet: Sequence[Foot], as_built: bool) -> None:
        short, long = np.sort([(foot.length, foot.width) for foot in feet], axis=1).T
        self._web, self._as_built = limits.min_web, as_built
        self.side = self._each(limits.min_side, np.minimum(SIDE_OF_FOOT * short, SIDE_ENOUGH))
        # A strip is meant to be long, so only the least side limits how narrow its pieces are.
        narrowest = np.where(
            [foot.piece for foot in feet], SIDE_OF_FOOT * np.minimum(short, SIDE_ENOUGH), short
        )
        self.aspect = self._each(limits.max_aspect, np.maximum(ASPECT, long / narrowest))
        self.stress = limits.max_stress or (FLOOR_STRESS if as_built else None)
        self.stays_down = as_built if limits.allow_lift_off is None else not limits.allow_lift_off

    def _each(self, stated: float | None, default: Floats) -> Floats | None:
        if stated is None:
            return default if self._as_built else None
        return np.full(len(default), float(stated)) if stated else None

    def web(self, height: Values) -> Values | None:
        """Beside a bolt hole, in a pad of this height."""
        return (height if self._as_built else None) if self._web is None else self._web or None
