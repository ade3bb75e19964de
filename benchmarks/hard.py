"""Jobs whose proof is hard: many cheap layouts pass pad by pad, and fail only as a whole."""

from collections.abc import Iterator
from typing import Any

from benchmarks.generate import machine

Job = dict[str, Any]
TIME_LIMIT = 4.0  # seconds

_LOOSE_LEVEL = {"limits": {"level": "60 %", "balance": "3 %"}}
_NO_MARGIN = {"limits": {"level": "30 %", "balance": "5 %", "load_margin": "0 %"}}
_WIDE_TOLERANCES = {
    "tolerances": {"centre_of_gravity": "5 %", "cut": "4 %"},
    "limits": {"load_margin": "10 %", "level": "25 %"},
}
# Each kind's changes, and the seeds and supports of the generated machines that get them.
_CHANGED: dict[str, tuple[Job, list[tuple[int, int]]]] = {
    "loose-level": (_LOOSE_LEVEL, [(100, 6), (102, 6), (101, 8), (103, 8), (100, 12)]),
    "no-margin": (_NO_MARGIN, [(101, 6), (103, 6), (100, 8), (102, 8), (101, 12)]),
    "wide-tolerances": (_WIDE_TOLERANCES, [(105, 6), (104, 8)]),
}


def _tall(columns: int, rpm: int) -> Job:
    """A tall machine on two rows of feet, which rocks near its running speed on the cheapest pads."""
    places = [(1500 * column // (columns - 1), y) for column in range(columns) for y in (0, 1400)]
    return {
        "name": f"Tall machine on {2 * columns} supports at {rpm} rpm",
        "machine": {
            "weight": f"{900 * columns} kg",
            "centre_of_gravity": {"x": "720 mm", "y": "670 mm", "z": "950 mm"},
            "size": {"length": "600 mm", "width": "600 mm", "height": "1500 mm"},
        },
        "supports": [
            {"name": f"S{number}", "x": f"{x} mm", "y": f"{y} mm", "length": "160 mm", "width": "160 mm"}
            for number, (x, y) in enumerate(places, 1)
        ],
        "vibration": [{"frequency": f"{rpm} rpm", "isolation": "50 %"}],
        "limits": {"level": "25 %"},
    }


def _on_rails(rails: int, length: int, rpm: int, isolation: int) -> Job:
    """A tall machine, heavy at one end: every arrangement has its own shares and modes."""
    rail = {"x": f"{length / 2} mm", "length": f"{length} mm", "width": "120 mm"}
    return {
        "name": f"Machine on {rails} rails of {length} mm at {rpm} rpm",
        "machine": {
            "weight": f"{0.4 * length * rails:.0f} kg",
            "centre_of_gravity": {"x": f"{0.41 * length:.0f} mm", "y": "820 mm", "z": "700 mm"},
            "size": {"length": f"{length} mm", "width": "1800 mm", "height": "1500 mm"},
        },
        "supports": [
            rail | {"name": f"R{n + 1}", "y": f"{1800 * n // (rails - 1)} mm"} for n in range(rails)
        ],
        "vibration": [{"frequency": f"{rpm} rpm", "isolation": f"{isolation} %"}],
    }


def _forced(columns: int, direction: str, isolation: int) -> Job:
    """The tall machine with a rotor off centre, whose target the pads meet only together."""
    place = {"x": "1020 mm", "y": "670 mm", "z": "1100 mm"}
    rotor = {"frequency": "2950 rpm", "force": f"{columns} kN", "at": place, "direction": direction}
    return _tall(columns, 2950) | {
        "name": f"Rotor off centre on {2 * columns} supports",
        "vibration": [rotor | {"isolation": f"{isolation} %"}],
        "limits": {},
    }


def hard_jobs() -> Iterator[tuple[str, Job]]:
    for kind, (changes, machines) in _CHANGED.items():
        for seed, supports in machines:
            job = machine(seed, supports)
            limits = job.get("limits", {}) | changes["limits"]
            yield f"hard-{kind}-{supports}-{seed}", job | changes | {"limits": limits}
    for columns in (3, 4):
        for rpm in (1450, 1750):
            yield f"hard-mode-at-the-edge-{2 * columns}-{rpm}", _tall(columns, rpm)
    for rails, length, rpm, isolation in ((2, 6000, 1450, 70), (2, 9000, 1750, 80), (3, 6000, 2950, 90)):
        yield f"hard-rails-{rails}-{length}", _on_rails(rails, length, rpm, isolation)
    for columns, direction, isolation in ((3, "about-y", 82), (4, "about-x", 75), (4, "z", 88)):
        yield f"hard-forced-{2 * columns}-{direction}", _forced(columns, direction, isolation)
