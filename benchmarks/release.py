"""This checkout beside release 1.0.0, job by job in turns, so that a busy moment falls on both alike.

Times are the processor's, which other work on the computer changes far less than the clock's.
"""

import compileall
import io
import json
import os
import subprocess
import sys
import zipfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import psutil

from benchmarks.hard import OLD_KINDS
from benchmarks.plan import SMALL, Case
from benchmarks.records import Beside, Pair

RELEASE, COMMIT = "1.0.0", "dcd0ad9"
_CHECKOUT = Path(__file__).parent.parent
_HUNG = 120.0  # seconds
_LARGEST_RUNS = 2
_WARM_AFTER = 0.5  # seconds. A shorter job is run twice, as its first run also fills the catalog's caches


class NoRelease(Exception):
    """The checkout's history does not hold the release."""


def unpack(folder: Path, commit: str = COMMIT) -> None:
    """The release, laid out as it is installed."""
    command = ["git", "archive", "--format=zip", commit, "selector", "catalog", "benchmarks/machines"]
    try:
        archive = subprocess.run(command, cwd=_CHECKOUT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        raise NoRelease(
            f"git cannot give commit {commit}; run from a clone with its history (git fetch --unshallow)"
        ) from None
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    (folder / "catalog").rename(folder / "selector" / "stock")


class _Timer:
    """A process that runs `benchmarks.timing` on the package in `folder`."""

    def __init__(self, process: "subprocess.Popen[str]", reader: ThreadPoolExecutor, folder: Path) -> None:
        self._process, self._reader, self._folder = process, reader, folder

    def run(self, case: Case) -> dict[str, Any]:
        process, peak = self._process, 0
        assert process.stdin and process.stdout
        print(json.dumps([case.job, case.time_limit]), file=process.stdin, flush=True)
        line, watched = self._reader.submit(process.stdout.readline), psutil.Process(process.pid)
        for _ in range(int(_HUNG / 0.01)):
            peak = max(peak, watched.memory_info().rss)
            if wait([line], 0.01).done:
                break
        if not line.done() or not line.result():
            raise RuntimeError(f"select gave no answer for {case.name} in {self._folder}")
        figures: dict[str, Any] = json.loads(line.result())
        if not Path(figures["package"]).resolve().is_relative_to(self._folder.resolve()):
            raise RuntimeError(f"{figures['package']} was timed in place of the package in {self._folder}")
        return figures | {"megabytes": peak / 1e6}

    def warm(self, case: Case) -> float:
        first = self.run(case)["seconds"]
        return float(first if first > _WARM_AFTER else min(first, self.run(case)["seconds"]))


@contextmanager
def _timer(folder: Path) -> Iterator[_Timer]:
    program = (Path(__file__).parent / "timing.py").read_text("utf-8")
    with (
        ThreadPoolExecutor(1) as reader,
        subprocess.Popen(
            [sys.executable, "-c", program],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        ) as process,
    ):
        try:
            yield _Timer(process, reader, folder)
        finally:
            process.kill()


def _in_new_processes(case: Case, old: Path) -> list[dict[str, Any]]:
    figures = []
    for folder in (_CHECKOUT, old):
        with _timer(folder) as timer:
            figures.append(timer.run(case))
    return figures


def _medians(rounds: Sequence[Sequence[dict[str, Any]]], key: str) -> Pair:
    now, then = (median(each[key] for each in side) for side in zip(*rounds, strict=True))
    return Pair(now=now, then=then)


def measure(cases: Sequence[Case], cold_starts: int) -> Beside:
    """On the jobs that the release knows: its own samples, and the generated machines."""
    with TemporaryDirectory() as name:
        old = Path(name)
        unpack(old)
        for folder in (_CHECKOUT, old):  # as an installer does, so that neither is timed compiling
            compileall.compile_dir(folder / "selector", quiet=2)
        theirs = {path.stem for path in (old / "benchmarks" / "machines").iterdir()}
        known = [case for case in cases if case.name in theirs or (case.generated and not case.hard)]
        small = [case for case in known if case.supports <= SMALL]
        hard = [case for case in cases if case.hard and case.name.startswith(OLD_KINDS)]
        with _timer(_CHECKOUT) as ours, _timer(old) as release:
            for timer in (ours, release) if small else ():
                timer.run(small[0])  # loads the libraries
            jobs = {case.name: Pair(now=ours.warm(case), then=release.warm(case)) for case in small}
            proven = {case.name: release.run(case)["status"] in ("optimal", "infeasible") for case in hard}
        ordinary = [case.name for case in small if case.supports >= 4]
        found = Beside(release=RELEASE, jobs=jobs, ordinary=ordinary, hard_proven=proven)
        if small and cold_starts:
            rounds = [_in_new_processes(small[0], old) for _ in range(cold_starts)]
            found.first_select = _medians(rounds, "since_start")
        for case in [case for case in known if case.supports == 256][:1]:
            rounds = [_in_new_processes(case, old) for _ in range(_LARGEST_RUNS)]
            found.largest_seconds = _medians(rounds, "seconds")
            found.largest_mb = _medians(rounds, "megabytes")
        return found
