"""Seeded jobs of up to 16 supports that combine rails, placed forces, floors, shocks and ranges of speed.

Each feature is drawn apart from the others, and no job is dropped for being slow or infeasible.
"""

import math
from random import Random
from typing import Any

Job = dict[str, Any]

# The share of jobs that have each feature.
_RAILS, _PLACED_FORCE, _FLOOR, _SHOCK, _RANGE, _NO_TARGET = 0.3, 0.45, 0.25, 0.25, 0.25, 0.15
_FEET = (3, 4, 4, 4, 5, 6, 6, 7, 8, 8, 10, 12, 14, 16)
_SPEEDS_RPM = (980, 1180, 1450, 1450, 1750, 1750, 2950, 2950, 3550)
_DIRECTIONS = ("z", "x", "about-x", "about-y", "about-z")


def combined(seed: int) -> Job:
    """A job, as a mapping. The same seed always gives the same one."""
    draw = Random(f"combined/{seed}")
    on_rails, feet = draw.random() < _RAILS, draw.choice(_FEET)
    mass = _log_uniform(draw, 400, 6000) if on_rails else feet * _log_uniform(draw, 40, 900)
    length = round(110 * mass ** (1 / 3) * draw.uniform(0.9, 1.8), -1)
    size = length, round(length * draw.uniform(0.45, 0.8), -1), round(length * draw.uniform(0.4, 0.7), -1)
    centre = _point(draw, size, (0.43, 0.57), (0.45, 0.55), (0.3, 0.5))
    placed = draw.random() < _PLACED_FORCE
    machine: Job = {"weight": f"{mass:.0f} kg", "centre_of_gravity": centre}
    if placed or draw.random() < 0.4:
        machine["size"] = _millimetres(length=size[0], width=size[1], height=size[2])
    else:
        del centre["z"]
    job: Job = {
        "name": f"Combined job {seed}",
        "machine": machine,
        "supports": _rails(draw, *size[:2]) if on_rails else _feet(draw, feet, mass, *size[:2]),
        "vibration": [_speed(draw) | (_rotor(draw, mass, size) if placed else {})],
    }
    if draw.random() < _FLOOR:
        hertz, heavier = draw.uniform(8, 20), draw.uniform(3, 12)
        job["floor"] = {"natural_frequency": f"{hertz:.1f} Hz", "mass": f"{mass * heavier:.0f} kg"}
    if draw.random() < _SHOCK:
        drop, most = draw.choice((0.5, 1, 2)), draw.choice((6, 10, 15))
        job["shock"] = [{"drop_height": f"{drop} mm", "repeats": "rare", "max_acceleration": f"{most} g"}]
    return job | _specification(draw)


def _log_uniform(draw: Random, low: float, high: float) -> float:
    return math.exp(draw.uniform(math.log(low), math.log(high)))


def _millimetres(**lengths: float) -> Job:
    return {key: f"{length:.0f} mm" for key, length in lengths.items()}


def _point(draw: Random, size: tuple[float, ...], *parts: tuple[float, float]) -> Job:
    """A point in the machine, between these parts of its length, width and height."""
    x, y, z = (side * draw.uniform(*part) for side, part in zip(size, parts, strict=True))
    return _millimetres(x=x, y=y, z=z)


def _feet(draw: Random, count: int, mass: float, length: float, width: float) -> list[Job]:
    """Two rows. An odd foot stands in the middle, and three feet make a triangle."""
    columns = count // 2
    if count == 3:
        places = [(0.0, 0.0), (length, 0.0), (length / 2, 1.5 * width)]
    else:
        places = [(length * column / (columns - 1), y) for y in (0.0, width) for column in range(columns)]
        places += [(length / 2, width / 2)] * (count % 2)
    side = math.sqrt(mass * 9.81 / count / draw.uniform(0.08, 0.35))  # from the MPa under a foot
    is_round, slenderness = draw.random() < 0.2, draw.choice((1, 1.2, 1.5)) ** 0.5
    foot = (
        {"diameter": side * 1.13} if is_round else {"length": side * slenderness, "width": side / slenderness}
    )
    if side > 80 and draw.random() < 0.2:
        foot["hole"] = side / 8
    return [{"name": f"S{n}", **_millimetres(x=x, y=y, **foot)} for n, (x, y) in enumerate(places, 1)]


def _rails(draw: Random, length: float, width: float) -> list[Job]:
    """Two rails along the machine, or two or three skids across it."""
    broad = draw.choice((80, 100, 120, 150))
    if draw.random() < 0.7:
        rails = [_millimetres(x=length / 2, y=y, length=length, width=broad) for y in (0, width)]
    else:
        count = draw.choice((2, 3))
        xs = [length * each / (count - 1) for each in range(count)]
        rails = [_millimetres(x=x, y=width / 2, length=broad, width=width) for x in xs]
    return [{"name": f"R{n}", "pads": "spaced", **rail} for n, rail in enumerate(rails, 1)]


def _speed(draw: Random) -> Job:
    rpm = draw.choice(_SPEEDS_RPM)
    speed = {"frequency": f"{rpm} rpm"}
    if draw.random() < _RANGE:
        speed["up_to"] = f"{rpm * draw.uniform(1.15, 1.6):.0f} rpm"
    if draw.random() >= _NO_TARGET:
        usual = (70, 80, 85, 90) if rpm > 2000 else (60, 70, 80) if rpm > 1400 else (40, 50, 60)
        speed["isolation"] = f"{draw.choice(usual)} %"
    return speed


def _rotor(draw: Random, mass: float, size: tuple[float, ...]) -> Job:
    return {
        "balance_grade": draw.choice(("G2.5", "G6.3", "G16")),
        "rotor_mass": f"{mass * draw.uniform(0.08, 0.2):.0f} kg",
        "at": _point(draw, size, (0.3, 0.7), (0.42, 0.58), (0.3, 0.55)),
        "direction": draw.choice(_DIRECTIONS),
    }


def _specification(draw: Random) -> Job:
    limits: Job = {}
    if draw.random() < 0.15:
        limits["hardness"] = "40-60 Shore A"
    if draw.random() < 0.08:
        limits["min_layers"] = 2
    materials = {"materials": [draw.choice(("neoprene", "rubber"))]} if draw.random() < 0.15 else {}
    return ({"limits": limits} if limits else {}) | materials
