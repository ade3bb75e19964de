"""Which solver libraries the command loads for its help, and for an input error."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.plan import SAMPLES
from benchmarks.records import Startup

_SOLVERS = ("ortools", "scipy")


def _solvers_loaded(arguments: list[str], status: int) -> list[str]:
    command = [sys.executable, "-X", "importtime", "-m", "selector", *arguments]
    done = subprocess.run(command, capture_output=True, errors="replace", timeout=120)
    if done.returncode != status:
        raise RuntimeError(f"{' '.join(arguments)} ended with {done.returncode}: {done.stderr[-500:]}")
    packages = {line.split("|")[-1].strip().partition(".")[0] for line in done.stderr.splitlines()}
    return [solver for solver in _SOLVERS if solver in packages]


def measure() -> Startup:
    with TemporaryDirectory() as folder:
        bad, example = Path(folder, "bad.yaml"), (SAMPLES / "air-compressor.yaml").read_text("utf-8")
        bad.write_text(example.replace("1800 rpm", "1800"), "utf-8")
        return Startup(
            help_loads=_solvers_loaded(["--help"], 0), error_loads=_solvers_loaded(["select", str(bad)], 2)
        )
