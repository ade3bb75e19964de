"""What `select_project` answers."""

from dataclasses import dataclass
from typing import Any, Literal

from selector.schema.result import Notice, Output, Pad, Plate, Provenance, Result


class ProjectCost(Output):
    """Of the quoted machines. `separate_total` is the sum of their own quotes, and `total` is never above it.

    As for one machine, the bound speaks of standard sizes.
    """

    currency: str
    total: float
    separate_total: float
    lower_bound: float


class QuotedMachine(Output):
    """One tag. `result` describes the pads that the project supplies, priced as if they were ordered alone.

    `total` is the tag's price in the project: its parts, and its share of their set-ups. `marks` gives each
    support's pad in the project's parts list. `curve` and `band` are those of a Study. `remarks` are its
    description and the like from its schedule, and `assumptions` what was taken for granted in reading that.
    """

    tag: str
    source: str
    total: float
    separate_total: float
    marks: tuple[str, ...]
    job: dict[str, Any]
    result: Result
    curve: tuple[tuple[float, float], ...] = ()
    band: tuple[tuple[float, float, float], ...] = ()
    remarks: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()


class NotQuoted(Output):
    """A machine that is left out of the total. `result` is there if it was searched; it has no remedies."""

    tag: str
    source: str
    status: Literal["infeasible", "unknown", "invalid", "error"]
    causes: tuple[str, ...]
    result: Result | None = None


class ProjectPart(Output):
    """One line of the parts list. A set-up has the `mark` and the `pad` of the part that it makes."""

    mark: str
    kind: Literal["pad", "plate", "washer", "bushing", "set-up"]
    description: str
    tags: tuple[str, ...]
    quantity: int
    unit_price: float
    total: float
    pad: Pad | None = None
    plate: Plate | None = None


class ProjectResult(Output):
    """The totals of `machines` add up to `cost.total`, and so do those of `parts`.

    `not_needed` are the tags that are specified to have no isolators.
    """

    format: Literal[1] = 1
    units: Literal["us", "si"]
    cost: ProjectCost
    machines: tuple[QuotedMachine, ...]
    not_quoted: tuple[NotQuoted, ...]
    not_needed: tuple[str, ...] = ()
    parts: tuple[ProjectPart, ...]
    warnings: tuple[Notice, ...] = ()
    provenance: Provenance


@dataclass(frozen=True)
class ProjectProgress:
    """`done` of `total` machines are through this phase. `kept` of them came from an earlier run."""

    phase: Literal["solve", "share", "report"]
    done: int
    total: int
    kept: int = 0
