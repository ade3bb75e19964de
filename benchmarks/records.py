"""What a run measures, as it is written to results.json. Costs are in the shipped prices' currency."""

from typing import Any, Literal

from pydantic import BaseModel

Solver = Literal["CP-SAT", "HiGHS"]


class Hand(BaseModel):
    """The guides' method. It has no cost where no build meets stress and isolation."""

    cost: float | None = None
    broken_rules: list[str] = []


class Plain(BaseModel):
    """A plain model's run. One that reaches the cap counts at the cap."""

    outcome: Literal["optimal", "infeasible", "capped", "out of memory"]
    seconds: float
    cost: float | None = None
    candidates: int | None = None
    cuts: int | None = None

    @property
    def finished(self) -> bool:
        return self.outcome in ("optimal", "infeasible")


class Drawn(BaseModel):
    """Builds drawn inside a layout's tolerances. `least_room` is the least part left of any limit."""

    builds: int
    failing: int
    least_room: float
    broken: list[str] = []


class Record(BaseModel):
    """One machine. Its status is `error` if `select` raised, and `check` is None if there is no layout."""

    name: str
    digest: str
    generated: bool
    hard: bool = False
    supports: int
    features: list[str] = []
    status: str
    cost: float | None = None
    before_refinement: float | None = None
    lower_bound: float | None = None
    refinement_saved: float | None = None
    family: str | None = None
    causes: list[str] = []
    check: Literal["passed", "failed"] | None = None
    nominal_cost: float | None = None
    drawn: Drawn | None = None
    seconds: float = 0.0
    cpu_seconds: float = 0.0
    time_limit: float = 30.0
    cut_short: bool = False
    phases: dict[str, float] = {}
    peak_mb: float = 0.0
    hand: Hand | None = None
    plain: dict[Solver, Plain] = {}
    quote_seconds: dict[str, float] = {}
    faults: list[str] = []

    @property
    def proven(self) -> bool:
        return self.status in ("optimal", "infeasible")

    @property
    def gap(self) -> float | None:
        """How far the layout of standard sizes is above the bound, as a fraction of the bound."""
        if self.before_refinement is None or not self.lower_bound:
            return None
        return self.before_refinement / self.lower_bound - 1


class CatalogGrowth(BaseModel):
    machines: list[str]
    grades: tuple[int, int]
    seconds: tuple[float, float]
    cut_short: int


class StockParts(BaseModel):
    """Each machine's processor time among so many parts, and how many answers have a `bought` one."""

    parts: int
    seconds: list[float]
    bought: int
    proven: bool


class Startup(BaseModel):
    """Which solver libraries a new process loads where none is needed."""

    help_loads: list[str]
    error_loads: list[str]


class Quoted(BaseModel):
    """A schedule, from its workbook to its jobs, or on to one PDF."""

    machines: int
    seconds: float
    peak_mb: float
    revising_seconds: float | None = None


class Pair(BaseModel):
    """One figure, in this checkout and in the release."""

    now: float
    then: float


class Beside(BaseModel):
    """Processor seconds and megabytes, beside an earlier release's."""

    release: str
    jobs: dict[str, Pair] = {}
    small_mb: Pair | None = None
    largest_mb: Pair | None = None
    alone_mb: Pair | None = None  # Each side has loaded only the libraries that it imports itself.


class Target(BaseModel):
    """`met` is None for a figure that is only reported. `ratio` is a ratio of times: larger is better.

    A `steady` ratio is of processor times, and changes little from run to run.
    """

    name: str
    target: str
    measured: str
    met: bool | None
    ratio: float | None = None
    steady: bool = False


class Run(BaseModel):
    """Any entry in `failures` makes the exit status 1."""

    format: Literal[1] = 1
    version: str
    started: str
    hardware: str
    seed: int
    quick: bool
    partial: bool = False
    plain_cap: float
    seconds: float = 0.0
    step_seconds: dict[str, float] = {}
    machines: list[Record] = []
    sweeps: dict[str, list[Record]] = {}
    beside: Beside | None = None
    catalog: CatalogGrowth | None = None
    stock_parts: StockParts | None = None
    rated_parts: StockParts | None = None
    projects: list[Quoted] = []
    readings: list[Quoted] = []
    startup: Startup | None = None
    service: dict[str, Any] | None = None
    batch: dict[str, Any] | None = None
    targets: list[Target] = []
    failures: list[str] = []
    notes: list[str] = []
