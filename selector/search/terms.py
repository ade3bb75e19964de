"""What one search is asked for, and what it gives back."""

from dataclasses import dataclass
from typing import Literal

from selector.problem.arrangements import Tier
from selector.rules.assessment import Assessment
from selector.schema.kinds import Kind

# `one_part` seeks the cheapest layout of a single part. `any` stops at the first layout that passes. So does
# `quick`, which tries only some heights and the first arrangement, and therefore proves nothing.
Goal = Literal["cheapest", "one_part", "any", "quick"]


@dataclass(frozen=True)
class Terms:
    """The layouts that a search covers.

    `assumed` has, for each vibration, the isolation to seek if the job sets no target. With `mixed`, grades
    are mixed however many the supports are. `places` is the tier of arrangements on rails, and `trimmed`
    puts every multiple of the trim step in place of the standard sizes. A job that takes `any` isolator is
    searched for one `kind` at a time.
    """

    assumed: tuple[float | None, ...]
    mixed: bool = False
    places: Tier = "usual"
    trimmed: bool = False
    kind: Kind = "pad"


@dataclass(frozen=True)
class Outcome:
    """`cost` and `bound` are cents. With `proven`, the layout is the cheapest, or there is none.

    With `one_grade`, layouts of mixed grades were left out that the bound does not rule out. The layout's own
    `problem` has the places that won.
    """

    terms: Terms
    layout: Assessment | None = None
    cost: int | None = None
    bound: int | None = None
    proven: bool = True
    cut_short: bool = False
    one_grade: bool = False
