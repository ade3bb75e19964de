"""The command in a new process: what it loads, and how long it takes beside importing its libraries."""

import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.plan import SAMPLES
from benchmarks.records import Startup

_SOLVERS = ("ortools", "scipy")
# The log of imports also names those that were tried and are not installed.
_IMPORT_ALL = """
import sys
for name in open(sys.argv[1]).read().split():
    try:
        __import__(name)
    except ImportError:
        pass
"""


def _run(arguments: list[str], status: int = 0) -> tuple[float, str]:
    started = time.perf_counter()
    done = subprocess.run([sys.executable, *arguments], capture_output=True, errors="replace", timeout=120)
    if done.returncode != status:
        raise RuntimeError(f"python {' '.join(arguments)} ended with {done.returncode}: {done.stderr[-500:]}")
    return time.perf_counter() - started, done.stderr


def _imports(arguments: list[str], status: int = 0) -> list[str]:
    log = _run(["-X", "importtime", *arguments], status)[1].splitlines()
    return [line.split("|")[-1].strip() for line in log if line.startswith("import time:")][1:]


def _solvers_among(modules: list[str]) -> list[str]:
    return [solver for solver in _SOLVERS if any(name.split(".")[0] == solver for name in modules)]


def measure(repeats: int) -> Startup:
    """The libraries are the very modules, other than the project's, that a cold `select` loads."""
    with TemporaryDirectory() as folder:
        bad, listed = Path(folder, "bad.yaml"), Path(folder, "modules.txt")
        example = SAMPLES / "air-compressor.yaml"
        bad.write_text(example.read_text("utf-8").replace("1800 rpm", "1800"), "utf-8")
        select = ["-m", "selector", "select"]
        commands = {
            "help": (["-m", "selector", "--help"], 0),
            "error": ([*select, str(bad)], 2),
            "select": ([*select, str(example)], 0),
        }
        loaded = {name: _imports(*command) for name, command in commands.items()}
        libraries = {name for name in loaded["select"] if name.split(".")[0] != "selector"}
        listed.write_text("\n".join(sorted(libraries)))
        commands["import"] = (["-c", _IMPORT_ALL, str(listed)], 0)
        # In turns, so that a busy moment falls on all alike.
        rounds = [{name: _run(*command)[0] for name, command in commands.items()} for _ in range(repeats)]
    medians = {f"{name}_seconds": statistics.median(each[name] for each in rounds) for name in commands}
    return Startup(
        help_loads=_solvers_among(loaded["help"]), error_loads=_solvers_among(loaded["error"]), **medians
    )
