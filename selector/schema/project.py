"""What `select_project` answers, which is also the file that a project is saved as."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from selector.schema import fields as f
from selector.schema.base import Input
from selector.schema.layout import Layout
from selector.schema.result import Notice, Output, Pad, Plate, Provenance, Result


class Pin(Input):
    """The engineer's own layout for a tag, and the rules that it may break."""

    layout: Layout
    waive: Annotated[tuple[f.Text, ...], f.ONE_OR_MANY] = ()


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
    A `pinned` layout is the engineer's own, and `waived` are the rules that it breaks.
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
    pinned: bool = False
    waived: tuple[str, ...] = ()


class NotQuoted(Output):
    """A machine that is left out of the total. `result` is there if it was searched; it has no remedies.

    `job` is as much as could be read. It lacks whatever the causes of an `invalid` machine name.
    """

    tag: str
    source: str
    status: Literal["infeasible", "unknown", "invalid", "error"]
    causes: tuple[str, ...]
    result: Result | None = None
    job: dict[str, Any] | None = None


class ProjectPart(Output):
    """One line of the parts list. A set-up has the `mark` and the `pad` of the part that it makes.

    `key` is equal for equal parts. `set_up_each` is what a piece bore of its set-up when it was first quoted.
    """

    mark: Annotated[str, Field(pattern=r"^[A-Z][0-9]+$|^$")]
    kind: Literal["pad", "plate", "washer", "bushing", "set-up"]
    description: str
    tags: tuple[str, ...]
    quantity: int
    unit_price: float
    total: float
    pad: Pad | None = None
    plate: Plate | None = None
    key: str = ""
    set_up_each: float = 0.0
    item_code: str | None = None
    lead_time: str | None = None


class Change(Output):
    """Of one tag, since the revision before. `what` says in words how a `changed` one differs."""

    tag: str
    change: Literal["added", "removed", "changed"]
    what: tuple[str, ...] = ()


class Excerpt(Output):
    """What a project's documents need of its catalog: the grades as written, and their stock sheets."""

    grades: dict[str, dict[str, Any]]
    sheets: dict[str, tuple[tuple[float, float, float, float], ...]]


class ProjectResult(Output):
    """The totals of `machines` add up to `cost.total`, and so do those of `parts`.

    `not_needed` are the tags that are specified to have no isolators. `retired` are the parts of earlier
    revisions that no tag takes any more. `settings`, `specification` and `columns` are as they were given.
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
    revision: Annotated[str, Field(pattern="^[A-Z]+$")] = "A"
    changes: tuple[Change, ...] = ()
    retired: tuple[ProjectPart, ...] = ()
    settings: dict[str, Any] | None = None
    specification: dict[str, Any] | None = None
    columns: dict[str, Any] | None = None
    catalog: Excerpt | None = None


@dataclass(frozen=True)
class ProjectProgress:
    """`done` of `total` machines are through this phase. `kept` of them came from an earlier run."""

    phase: Literal["solve", "share", "report"]
    done: int
    total: int
    kept: int = 0
