"""The incumbent: the best layout that has passed so far."""

import math
from dataclasses import dataclass

from selector.rules.assessment import Assessment


@dataclass
class Incumbent:
    """`rank` is the layout's cost, its arrangement's number, and its parts, pads and oblongness.

    With no layout yet, it may hold a cost that a layout has to beat.
    """

    layout: Assessment | None = None
    rank: tuple[float, ...] = (math.inf,)

    @property
    def cost(self) -> float:
        return self.rank[0]

    def may_yield_to(self, bound: float) -> bool:
        """A bound equal to the incumbent's cost may still hold a tidier layout."""
        return bound < self.cost + 0.5
