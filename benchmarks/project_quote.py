"""Times a seeded schedule from its workbook to the project's PDF, by the command."""

import random
import sys
import time
from contextlib import suppress
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

import psutil
from openpyxl import Workbook, load_workbook

import selector
from benchmarks.records import Quoted

_HUNG = 1.5  # seconds a machine, beyond the first minute
_LOOK_EVERY = 0.25  # seconds. Each look takes a core from the workers for a moment.
_REVISIONS = 3  # one after another, each of other tags
_HEADINGS = ("Tag", "Weight (kg)", "Speed (rpm)", "Isolation (%)", "Feet", "Span", "Foot size", "Quantity")
# A building's plant: tag, range of weight in kg, speeds, and numbers of feet.
_PLANT = (
    ("P", (80, 1200), (1450, 2900, 2950), (4, 4, 6)),
    ("EF", (40, 500), (1450, 1750, 2900), (4,)),
    ("AHU", (400, 3500), (1450, 1750), (4, 6, 8)),
    ("CH", (2000, 9000), (2950, 3550), (4, 6)),
    ("AC", (200, 2500), (1450, 1750, 2900), (4,)),
    ("TR", (800, 6000), (6000, 7200), (4,)),
)


def write_schedule(path: Path, machines: int, seed: int = 0) -> None:
    """Weights are drawn singly, so that hardly a row repeats another, and a third are off centre."""
    draw, book = random.Random(seed), Workbook(write_only=True)
    sheet = book.create_sheet("Plant")
    sheet.append([*_HEADINGS, "CG x (mm)", "CG y (mm)"])
    for number in range(1, machines + 1):
        tag, (light, heavy), speeds, patterns = draw.choice(_PLANT)
        weight, feet = round(light * (heavy / light) ** draw.random()), draw.choice(patterns)
        length = 50 * round(2.4 * weight ** (1 / 3) * draw.uniform(1, 1.4))
        width = 50 * round(length / 50 * draw.uniform(0.5, 0.8))
        side = 10 * round(max(8, 1.1 * (weight / feet) ** 0.5 * draw.uniform(0.8, 1.2)))
        along = draw.uniform(0.42, 0.58) if draw.random() < 1 / 3 else 0.5
        duty = draw.choice(speeds), draw.choice((70, 80, 80, 85, 90))
        stance = feet, f"{length} x {width} mm", f"{side} x {side} mm"
        quantity = draw.choice((1, 1, 1, 2))
        sheet.append([f"{tag}-{number}", weight, *duty, *stance, quantity, round(along * length), width / 2])
    book.save(path)


def _megabytes(processes: list[psutil.Process]) -> float:
    total = 0
    for process in processes:
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total / 1e6


def _edit_weights(book: Path, saved: Path, count: int, first: int) -> None:
    """Of tags that were quoted, and so far apart that no two share a part of the PDF."""
    opened, quoted = load_workbook(book), [machine.tag for machine in selector.open_project(saved).machines]
    edited = quoted[first :: len(quoted) // count + 1]
    for tag, weight, *_ in opened["Plant"].iter_rows():
        if tag.value in edited:
            opened["Plant"].cell(weight.row or 0, 2, 1.25 * float(str(weight.value)))
    opened.save(book)


def measure(machines: int, seed: int, revised: int = 0) -> Quoted:
    """On two workers, start-up included. The project is then revised, with so many tags `revised`."""
    with TemporaryDirectory() as folder:
        book, saved = Path(folder, "plant.xlsx"), Path(folder, "project.json")
        write_schedule(book, machines, seed)
        seconds, peak = _quoted(book, machines, f"--save={saved}")
        first = Quoted(machines=machines, seconds=seconds, peak_mb=peak)
        times = []
        for turn in range(_REVISIONS if revised else 0):
            _edit_weights(book, saved, revised, turn)
            times.append(_quoted(book, machines, f"--save={saved}", f"--revise={saved}")[0])
        first.revising_seconds = fmean(times) if times else None
        return first


def _quoted(book: Path, machines: int, *options: str) -> tuple[float, float]:
    """The seconds, and the megabytes of the command and its workers together."""
    document, log = book.with_name("quote.pdf"), book.with_name("log.txt")
    command = [sys.executable, "-m", "selector", "quote", str(book), f"--output={document}", "--workers=2"]
    started, peak = time.perf_counter(), 0.0
    with (
        log.open("wb") as output,
        psutil.Popen([*command, *options], stdout=output, stderr=output) as process,
    ):
        while process.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [process, *process.children(recursive=True)]
                peak = max(peak, _megabytes(family))
                if time.perf_counter() - started > 60 + _HUNG * machines:
                    for each in family:
                        each.kill()
            with suppress(psutil.TimeoutExpired):
                process.wait(_LOOK_EVERY)
    seconds = time.perf_counter() - started
    # Status 1 says that some machines have no layout, and are listed as not quoted.
    if process.returncode not in (0, 1) or not document.exists():
        told = log.read_text("utf-8", "replace")[-500:]
        raise RuntimeError(f"quote ended with {process.returncode} after {seconds:.0f} s: {told}")
    return seconds, peak
