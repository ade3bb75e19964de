"""This checkout beside the last release, job by job in turns, so that a busy moment falls on both alike.

Times are the processor's, which other work on the computer changes far less than the clock's.
"""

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
from tempfile import TemporaryDirectory
from typing import Any

import psutil

from benchmarks.plan import SMALL, Case
from benchmarks.records import Beside, Pair

RELEASE, COMMIT = "1.1.0", "2a0b32a"
_CHECKOUT = Path(__file__).parent.parent
_HUNG = 120.0  # seconds
# A job that takes fewer seconds than this is run twice, as its first run also fills the catalog's caches.
_WARM_AFTER = 0.5
# Both sides load these first, so that memory compares their own work and not which libraries they import.
_LIBRARIES = ("ortools.sat.python.cp_model", "scipy.optimize", "pint")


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
        self.peak_mb = 0.0

    def run(self, case: Case) -> float:
        """The processor's seconds for one `select`."""
        process = self._process
        assert process.stdin and process.stdout
        print(json.dumps([case.job, case.time_limit]), file=process.stdin, flush=True)
        line, watched = self._reader.submit(process.stdout.readline), psutil.Process(process.pid)
        for _ in range(int(_HUNG / 0.01)):
            self.peak_mb = max(self.peak_mb, watched.memory_info().rss / 1e6)
            if wait([line], 0.01).done:
                break
        if not line.done() or not line.result():
            raise RuntimeError(f"select gave no answer for {case.name} in {self._folder}")
        figures: dict[str, Any] = json.loads(line.result())
        if not Path(figures["package"]).resolve().is_relative_to(self._folder.resolve()):
            raise RuntimeError(f"{figures['package']} was timed in place of the package in {self._folder}")
        return float(figures["seconds"])

    def warm(self, case: Case) -> float:
        first = self.run(case)
        return first if first > _WARM_AFTER else min(first, self.run(case))


@contextmanager
def _timer(folder: Path, libraries: Sequence[str]) -> Iterator[_Timer]:
    program = (Path(__file__).parent / "timing.py").read_text("utf-8")
    with (
        ThreadPoolExecutor(1) as reader,
        subprocess.Popen(
            [sys.executable, "-c", program, *libraries],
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


def _memory_for(case: Case, old: Path, libraries: Sequence[str]) -> Pair:
    """The peak of a new process that solves just this job."""
    peaks = []
    for folder in (_CHECKOUT, old):
        with _timer(folder, libraries) as timer:
            timer.run(case)
            peaks.append(timer.peak_mb)
    return Pair(now=peaks[0], then=peaks[1])


def measure(cases: Sequence[Case]) -> Beside:
    """Takes the jobs that the release knows, which are its own samples and the generated machines."""
    with TemporaryDirectory() as name:
        old, found = Path(name), Beside(release=RELEASE)
        unpack(old)
        theirs = {path.stem for path in (old / "benchmarks" / "machines").iterdir()}
        known = [case for case in cases if case.name in theirs or (case.generated and not case.hard)]
        if small := [case for case in known if case.supports <= SMALL]:
            with _timer(_CHECKOUT, _LIBRARIES) as ours, _timer(old, _LIBRARIES) as release:
                for timer in (ours, release):
                    timer.run(small[0])  # This loads the package and its catalog.
                found.jobs = {case.name: Pair(now=ours.warm(case), then=release.warm(case)) for case in small}
            found.small_mb = Pair(now=ours.peak_mb, then=release.peak_mb)
            found.alone_mb = _memory_for(small[0], old, ())
        for case in [case for case in known if case.supports == 256][:1]:
            found.largest_mb = _memory_for(case, old, _LIBRARIES)
        return found
