"""What a run covers: its machines, and how much of each other measurement."""

import hashlib
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from benchmarks import hard
from benchmarks.combined import combined
from benchmarks.generate import machine
from selector.errors import refuse
from selector.reading.models import as_data, as_document, validate
from selector.schema.job import Job

DEFAULT_SEED = 1
SMALL = 8  # supports
SAMPLES = Path(__file__).parent / "machines"
PARTS = (
    *("samples", "generated", "large", "hard"),
    *("seeds", "release", "quotes", "catalog", "startup", "service", "batch", "project"),
    *("reading", "plain"),
)

_LARGE = 32  # supports
# Supports: how many machines. The quick set is a part of the full one, so they share a baseline.
_FULL = {3: 4, 4: 8, 5: 2, 6: 6, 7: 2, 8: 8, 12: 2, 16: 7, 32: 1, 80: 3, 256: 2}
_QUICK = {3: 1, 4: 1, 6: 1, 8: 1, 16: 1}
# 80 supports must be answered in 20 s, and a search that is cut short still has its answer to write.
_TIME_LIMITS = {32: 10.0, 80: 19.5}
# Each sweep has so many seeds, and draws a job from each. Their answers are checked, but are in no baseline.
_SWEEPS: dict[str, tuple[int, Callable[[int], dict[str, Any]]]] = {
    "small": (100, lambda seed: machine(seed, 3 + seed % (SMALL - 2))),
    "sixteen": (100, lambda seed: machine(seed, 16)),
    "combined": (300, combined),
}


@dataclass(frozen=True)
class Case:
    """One machine. Without a `time_limit`, its job's own holds.

    With `proof_only`, an infeasible job is stopped at its proof, before its causes and remedies.
    """

    name: str
    job: dict[str, Any]
    generated: bool = False
    time_limit: float | None = None
    hard: bool = False
    proof_only: bool = False

    @property
    def supports(self) -> int:
        return len(self.job["supports"])

    @property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps([self.job, self.time_limit], sort_keys=True).encode()).hexdigest()[
            :12
        ]


@dataclass(frozen=True)
class Plan:
    """A count of nought leaves that measurement out."""

    cases: tuple[Case, ...]
    seed: int = DEFAULT_SEED
    quick: bool = False
    partial: bool = False
    builds: int = 0  # drawn for each sample
    sweeps: dict[str, list[Case]] = field(default_factory=dict)
    beside_release: tuple[Case, ...] = ()
    quotes: int = 0
    catalog_machines: int = 0
    startup: bool = False
    requests: int = 0
    clients: int = 16
    batch_machines: int = 0
    projects: tuple[int, ...] = ()  # machines in each
    readings: tuple[int, ...] = ()  # rows in each
    plain_cap: float = 10.0
    # The plain models go last. They take this many machines, and more until the run has lasted `seconds`.
    plain_machines: int = 0
    seconds: float = 0.0


def samples() -> list[Case]:
    paths = sorted(SAMPLES.glob("*.yaml"))
    return [Case(path.stem, as_data(validate(Job, as_document(path)))) for path in paths]


def generated(seed: int, counts: dict[int, int]) -> list[Case]:
    return [
        Case(f"generated-{supports}-{own}", machine(own, supports), True, _TIME_LIMITS.get(supports))
        for supports, count in counts.items()
        for own in range(100 * seed, 100 * seed + count)
    ]


def sweeps(seed: int, share: float = 1.0) -> dict[str, list[Case]]:
    """Their seeds start at 1,000 times the run's, beyond those that the search was tuned on."""
    return {
        name: [
            Case(f"{name}-{own}", draw(own), generated=True, proof_only=True)
            for own in range(1000 * seed, 1000 * seed + round(share * count))
        ]
        for name, (count, draw) in _SWEEPS.items()
    }


def hardest() -> list[Case]:
    return [Case(name, job, True, hard.TIME_LIMIT, hard=True) for name, job in hard.hard_jobs()]


def plan_for(seed: int, quick: bool, only: Sequence[str] = (), pattern: str | None = None) -> Plan:
    """`only` names some of the PARTS, and `pattern` some of the machines. By default all are run."""
    made_up = generated(seed, _QUICK if quick else _FULL)
    groups = {
        "samples": samples(),
        "generated": [case for case in made_up if case.supports < _LARGE],
        "large": [case for case in made_up if case.supports >= _LARGE],
        "hard": [] if quick else hardest(),
    }
    groups = {part: [c for c in cases if fnmatch(c.name, pattern or "*")] for part, cases in groups.items()}
    parts = set(only or (groups if pattern else PARTS))
    if parts & {"quotes", "catalog", "plain"} and not parts & groups.keys():
        parts.add("samples")  # these start from measured machines
    cases = tuple(case for part in groups if part in parts for case in groups[part])
    every = tuple(case for group in groups.values() for case in group)
    if not every:
        raise refuse("matches no machine; try a pattern such as 'hard-*' or '*pump*'", key="--machines")
    amounts: dict[str, dict[str, Any]] = {
        "samples": {"builds": 100 if quick else 1000},
        "seeds": {"sweeps": sweeps(seed, 0.01 if quick else 1)},
        "release": {} if quick else {"beside_release": cases or every},
        "quotes": {"quotes": 2 if quick else len(groups["samples"])},
        "catalog": {"catalog_machines": 1 if quick else 8},
        "startup": {"startup": True},
        "service": {"requests": 16, "clients": 4} if quick else {"requests": 300},
        "batch": {"batch_machines": 4 if quick else 150},
        "project": {"projects": (3,) if quick else (200, 2000)},
        "reading": {"readings": (20,) if quick else (2000, 20_000)},
        "plain": {"plain_machines": 2, "plain_cap": 2.0} if quick else {"plain_machines": 4, "seconds": 840},
    }
    asked = {key: value for part in parts for key, value in amounts.get(part, {}).items()}
    return Plan(cases, seed, quick, partial=bool(only or pattern), **asked)
