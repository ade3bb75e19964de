"""Times one seeded batch on one worker and on two, and compares their results.

Run it alone with `python -m benchmarks.batch_scaling [MACHINES]`.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import Any

from benchmarks.generate import machine
from selector.parallel.runner import cores
from selector.schedule.folders import RESULT

TARGET = 1.7
_SUPPORTS = (4, 4, 6, 4, 3, 4, 6, 4, 8, 4)  # as on a building's schedule, most stand on four feet


def measure(machines: int = 1000, seed: int = 0) -> dict[str, Any]:
    """The whole command's time, start-up included. `different` names each job whose two results differ."""
    with tempfile.TemporaryDirectory() as scratch:
        jobs = Path(scratch, "jobs")
        jobs.mkdir()
        names = [f"machine-{index:04}" for index in range(machines)]
        for index, name in enumerate(names):
            job = machine(seed * 1_000_000 + index, _SUPPORTS[index % len(_SUPPORTS)])
            (jobs / f"{name}.json").write_text(json.dumps(job), encoding="utf-8")
        (one_s, one), (two_s, two) = (_run(jobs, workers) for workers in (1, 2))
    lost = [name for name in names if not all(b'"provenance"' in run.get(name, b"") for run in (one, two))]
    answered = sorted(set(names) - set(lost))
    # Only a search that ran to its end promises the same bytes.
    cut_short = [name for name in answered if _cut_short(one[name]) or _cut_short(two[name])]
    different = [name for name in answered if one[name] != two[name] and name not in cut_short]
    return {
        "machines": machines,
        "seed": seed,
        "cores": cores(),
        "one_worker_s": round(one_s, 2),
        "two_workers_s": round(two_s, 2),
        "speed_up": round(one_s / two_s, 2),
        "target": TARGET,
        "statuses": dict(Counter(json.loads(content)["status"] for content in one.values())),
        "lost": lost,
        "cut_short": cut_short,
        "different": different,
        "equal": not lost and not different,
    }


def _run(jobs: Path, workers: int) -> tuple[float, dict[str, bytes]]:
    output = jobs.with_name(f"on-{workers}")
    arguments = ["batch", str(jobs), "--output", str(output), "--workers", str(workers)]
    started = time.perf_counter()
    subprocess.run([sys.executable, "-m", "selector", *arguments], stdout=subprocess.DEVNULL, check=False)
    seconds = time.perf_counter() - started
    return seconds, {path.name.removesuffix(RESULT): path.read_bytes() for path in output.glob(f"*{RESULT}")}


def _cut_short(content: bytes) -> bool:
    return any(warning["code"] == "time_limit" for warning in json.loads(content)["warnings"])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machines", type=int, nargs="?", default=1000)
    parser.add_argument("--seed", type=int, default=0)
    figures = measure(**vars(parser.parse_args()))
    print(json.dumps(figures, indent=2))
    sys.exit(0 if figures["equal"] else 1)
