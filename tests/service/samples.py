"""Jobs for the service's tests."""

from importlib.resources import files
from pathlib import Path

from tests import jobs

SAMPLES = sorted(
    Path(str(file)) for file in files("selector.samples").iterdir() if file.name.endswith(".yaml")
)


def sample(name):
    return next(path for path in SAMPLES if path.stem == name)


def endless():
    """A job whose search, on 256 unequal supports and a very fine grid of sizes, no test outlasts."""
    places = [(column * (40 + row), row * (40 + column)) for row in range(16) for column in range(16)]
    supports = [jobs.foot(f"S{index}", x, y, 10 + index % 7) for index, (x, y) in enumerate(places)]
    return jobs.job(
        "300000 lb",
        supports,
        jobs.point(300, 330),
        vibration=[{"frequency": "1800 rpm", "isolation": "60 %"}],
        search={"cut_step": "0.03125 in", "time_limit": "3600 s"},
    )
