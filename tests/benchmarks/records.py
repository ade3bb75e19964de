"""Runs made by hand, so that each test can spoil one thing."""

from benchmarks.plan import DEFAULT_SEED
from benchmarks.records import Record, Run

NO_LAYOUT = {"cost": None, "before_refinement": None, "lower_bound": None, "check": None}


def record(**changes):
    proven = {"status": "optimal", "cost": 98.0, "before_refinement": 100.0, "lower_bound": 100.0}
    machine = {"name": "pump", "digest": "a1", "generated": False, "supports": 4}
    return Record(**(machine | proven | {"check": "passed", "seconds": 0.05, "peak_mb": 150} | changes))


def run_of(*records, **changes):
    header = {"version": "1", "started": "today", "hardware": "any", "seed": DEFAULT_SEED, "plain_cap": 20}
    return Run(**(header | {"quick": False, "machines": list(records)} | changes))
