"""Times the reading of a wide workbook, with banded headings, as far as its validated jobs."""

import random
from pathlib import Path
from tempfile import TemporaryDirectory

import selector
from benchmarks.records import Quoted
from benchmarks.watched import Watched

COLUMNS, _RUNS = 60, 3
_BANDS = (
    "MARK",
    "LOCATION",
    "MOTOR",
    "",
    "",
    "SIZE L x W x H (IN)",
    "WEIGHT (LBS)",
    "",
    "ISOLATOR",
    "REMARKS",
)
_UNDER = ("", "", "HP", "RPM", "STARTER", "", "SHIPPING", "OPERATING", "", "")
_SERVICES = ("CFM", "GPM", "MBH", "ESP", "FLUID")


def write_schedule(path: Path, machines: int, seed: int) -> None:
    """Most columns are about air and water, as on a drawing."""
    from openpyxl import Workbook  # here, since the timed process loads this module and writes nothing

    draw, book = random.Random(seed), Workbook(write_only=True)
    sheet, others = book.create_sheet("Plant"), range(COLUMNS - len(_BANDS))
    sheet.append([*_BANDS, *(f"COIL {n // 5 + 1}" if n % 5 == 0 else None for n in others)])
    sheet.append([*_UNDER, *(_SERVICES[n % 5] for n in others)])
    for number in range(1, machines + 1):
        weight, size = draw.randint(100, 9000), " x ".join(str(draw.randint(20, 140)) for _ in range(3))
        motor = draw.choice((5, 10, 25)), draw.choice((1160, 1760, 3500)), draw.choice(("VFD", "MANUAL"))
        own = (
            f"AHU-{number}",
            "ROOF",
            *motor,
            size,
            weight - 50,
            weight,
            draw.choice(("PAD", "SPRING")),
            "1, 2",
        )
        sheet.append([*own, *("WATER" if n % 5 == 4 else draw.randint(1, 9999) for n in others)])
    book.save(path)


def _jobs_in(path: Path) -> int:
    return sum(machine.job is not None for machine in selector.read_project(path).machines)


def measure(machines: int, seed: int) -> Quoted:
    """The quickest of a few runs, since the clock is noisy."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "plant.xlsx")
        write_schedule(path, machines, seed)
        return min((_read(path, machines) for _ in range(_RUNS)), key=lambda each: each.seconds)


def _read(path: Path, machines: int) -> Quoted:
    """In a new process, so the time includes loading the readers."""
    with Watched() as process:
        if (jobs := process.run(_jobs_in, path, seconds=60 + machines / 100)) != machines:
            raise RuntimeError(f"only {jobs} of {machines} rows gave a job")
        return Quoted(machines=machines, seconds=process.seconds, peak_mb=process.peak_mb)
