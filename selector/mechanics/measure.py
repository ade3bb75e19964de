"""A value beside its limit. Every rule speaks in these, for one pad or for thousands at once."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from selector.mechanics.arrays import Values

# Rounding in floating point must not decide a pad that sits exactly on its limit.
ROUNDING = 1e-9


@dataclass(slots=True)
class Measure:
    """`value` and `limit` are SI; `unit` is the one that a result shows them in.

    `id` is the name of the rule in a result, a dot, and a word for this limit. Logic reads the id, and never
    `what`, which is for people. `about` is the speed or the exposure that the limit concerns, in words.
    The limit binds only the isolators and scenarios that it `applies` to. A measure that is already at its
    worst names the `cases` that its values come from.
    """

    id: str
    what: str
    value: Values
    bound: Literal["max", "min"]
    limit: Values
    unit: str
    strict: bool = False
    applies: Values = True
    cases: Sequence[str] = ()
    about: str = ""

    @property
    def rule(self) -> str:
        return self.id.partition(".")[0]

    @property
    def margin(self) -> Values:
        """The room left, as a fraction of the limit. Negative where the limit is broken.

        >>> Measure("stress.static", "static stress", 80, "max", 100, "MPa").margin
        0.2
        """
        room = self.limit - self.value if self.bound == "max" else self.value - self.limit
        margin = room / (abs(self.limit) + (self.limit == 0))
        return margin if self.applies is True else np.where(self.applies, margin, np.inf)

    @property
    def passed(self) -> Values:
        """Whether the margin is above the rounding if `strict`, and else not below it."""
        limit = self.limit
        give = (abs(limit) + (limit == 0)) * (-ROUNDING if self.strict else ROUNDING)
        within = self.value <= limit + give if self.bound == "max" else self.value >= limit - give
        return within if self.applies is True else within | np.logical_not(self.applies)

    @property
    def all_passed(self) -> bool:
        passed = self.passed
        return bool(np.count_nonzero(passed) == passed.size if isinstance(passed, np.ndarray) else passed)


def all_pass(measures: Iterable[Measure]) -> Values:
    """Whether every measure passes, for each isolator and scenario that they run over."""
    passed: Values = np.True_
    for measure in measures:
        if (own := measure.passed) is not True:
            passed = np.asarray(own) if passed is np.True_ else passed & own
    return passed
