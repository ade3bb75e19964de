"""What a run covers: its machines, and how much of each other measurement."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.generate import machine
from selector.reading.models import as_data, as_document, validate
from selector.schema.job import Job

DEFAULT_SEED = 1
SMALL = 8  # supports
SAMPLES = Path(__file__).parent / "machines"

# Supports: how many machines. The quick set is a part of the full one, so they share a baseline.
_FULL = {3: 4, 4: 8, 5: 2, 6: 6, 7: 2, 8: 8, 12: 2, 16: 7, 32: 1, 80: 3, 256: 2}
_QUICK = {3: 1, 4: 1, 6: 1, 8: 1, 16: 1}
# 80 supports must be answered in 20 s, and a search that is cut short still has its answer to write.
_TIME_LIMITS = {32: 10.0, 80: 19.5}


@dataclass(frozen=True)
class Case:
    """One machine. Without a `time_limit`, its job's own holds."""

    name: str
    job: dict[str, Any]
    generated: bool = False
    time_limit: float | None = None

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
    quotes: int = 0
    catalog_machines: int = 0
    cold_starts: int = 0
    requests: int = 0
    clients: int = 16
    batch_machines: int = 0
    plain_cap: float = 20.0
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


def plan_for(seed: int, quick: bool) -> Plan:
    named = samples()
    if quick:
        return Plan(
            (*named, *generated(seed, _QUICK)),
            seed,
            quick,
            quotes=2,
            catalog_machines=2,
            cold_starts=1,
            requests=16,
            clients=4,
            batch_machines=12,
            plain_cap=3.0,
            plain_machines=2,
        )
    return Plan(
        (*named, *generated(seed, _FULL)),
        seed,
        quotes=len(named),
        catalog_machines=8,
        cold_starts=5,
        requests=500,
        batch_machines=1000,
        plain_machines=4,
        seconds=14 * 60,
    )
