"""Made-up machines from a seed, with 3 to 256 supports. Most of them can be isolated, and a few cannot."""

import math
from random import Random
from typing import Any

Place = tuple[float, float]

_KG_PER_LB = 0.45359237
_MM_PER_IN = 25.4
_SPEEDS_RPM = {"us": (1180, 1750, 1800, 2400, 3450, 3550), "si": (1450, 1500, 2200, 2900, 2950, 3600)}
# Kind of duty: how often it is drawn, the families that it is held to, kg a support, and MPa under a foot.
_KINDS: dict[str, tuple[int, list[str] | None, tuple[float, float], tuple[float, float]]] = {
    "rotating": (10, None, (150, 2500), (0.15, 0.40)),
    "rubber": (2, ["rubber"], (30, 600), (0.10, 0.20)),
    "instrument": (2, ["sorbothane"], (4, 60), (0.03, 0.06)),
    "gears": (2, ["fabreeka"], (1500, 9000), (0.8, 2.0)),
    "press": (2, None, (600, 4000), (0.15, 0.40)),
    "static": (2, None, (200, 6000), (0.2, 1.0)),
}


def machine(seed: int, supports: int) -> dict[str, Any]:
    """A job, as a mapping. The same seed and number of supports always give the same one."""
    if not 3 <= supports <= 256:
        raise ValueError("a generated machine has 3 to 256 supports")
    draw = Random(f"{seed}/{supports}")
    units = draw.choice(("us", "si"))
    (kind,) = draw.choices(list(_KINDS), [each[0] for each in _KINDS.values()])
    _, families, masses, pressures = _KINDS[kind]
    mass_each = math.exp(draw.uniform(*map(math.log, masses)))
    side = math.sqrt(mass_each * 9.81 / draw.uniform(*pressures))
    places = _places(draw, supports, pitch=side * draw.uniform(4, 8))
    job: dict[str, Any] = {
        "name": f"Generated machine {seed} with {supports} supports ({kind})",
        "machine": _body(draw, places, mass_each * supports, units),
        "supports": _supports(draw, places, side, units),
        **_duty(draw, kind, mass_each * supports, units),
    }
    if families:
        job["materials"] = families
    if kind != "instrument" and draw.random() < 0.3:
        job["environment"] = {"exposure": [draw.choice(("oil", "water"))]}
    return job


def _length(mm: float, units: str) -> str:
    """Rounded as a drawing would have it."""
    return f"{round(mm / _MM_PER_IN * 4) / 4:g} in" if units == "us" else f"{round(mm / 5) * 5} mm"


def _places(draw: Random, count: int, pitch: float) -> list[Place]:
    """A ring, rows, or rows whose feet have been moved to miss something."""
    if count == 3 or (count <= 24 and draw.random() < 0.2):
        radius = pitch / (2 * math.sin(math.pi / count))
        angles = [2 * math.pi * index / count for index in range(count)]
        return [(radius * (1 + math.cos(angle)), radius * (1 + math.sin(angle))) for angle in angles]
    rows = draw.choice([n for n in (2, 4, 8, 16) if n == 2 or n * n <= count <= 16 * n * n])
    across, stray = pitch * draw.uniform(0.7, 1.3), draw.choice((0, 0, 0.2))
    return [
        (pitch * (index // rows + draw.uniform(0, stray)), across * (index % rows + draw.uniform(0, stray)))
        for index in range(count)
    ]


def _body(draw: Random, places: list[Place], mass: float, units: str) -> dict[str, Any]:
    xs, ys = zip(*places, strict=True)
    length, width = max(xs) - min(xs), max(ys) - min(ys)
    centre = {
        "x": _length(sum(xs) / len(xs) + length * draw.uniform(-0.08, 0.08), units),
        "y": _length(sum(ys) / len(ys) + width * draw.uniform(-0.06, 0.06), units),
    }
    weight = f"{mass / _KG_PER_LB:.0f} lb" if units == "us" else f"{mass:.0f} kg"
    body: dict[str, Any] = {"weight": weight, "centre_of_gravity": centre}
    if draw.random() < 0.25:
        height = min(min(length, width) * draw.uniform(0.5, 1.2), 3000)
        centre["z"] = _length(height * draw.uniform(0.35, 0.5), units)
        sides = {"length": length * 1.1, "width": width * 1.1, "height": height}
        body["size"] = {key: _length(side, units) for key, side in sides.items()}
    return body


def _supports(draw: Random, places: list[Place], side: float, units: str) -> list[dict[str, str]]:
    """Feet of one size, or of two. Some machines have round feet, and some have bolt holes."""
    is_round, slenderness = draw.random() < 0.15, math.sqrt(draw.choice((1, 1, 1.25, 1.5)))
    hole = {"hole": _length(max(side / 8, 6), units)} if side > 60 and draw.random() < 0.2 else {}
    larger = draw.choice((1, 1, 1.25))
    found = []
    for index, (x, y) in enumerate(places):
        own = side * (larger if index < len(places) // 3 else 1)
        sides = (
            {"diameter": own * 1.13}
            if is_round
            else {"length": own * slenderness, "width": own / slenderness}
        )
        written = {key: _length(value, units) for key, value in {"x": x, "y": y, **sides}.items()}
        found.append({"name": f"S{index + 1}", **written, **hole})
    return found


def _duty(draw: Random, kind: str, mass: float, units: str) -> dict[str, Any]:
    if kind == "static":
        return {"limits": {"min_deflection": f"{draw.uniform(0.3, 1.5):.1f} mm"}}
    if kind == "press":
        blow = {
            "energy": f"{mass * draw.uniform(0.003, 0.02):.0f} J",
            "repeats": draw.choice(("frequent", "continuous")),
            "max_force": f"{mass * 9.81e-3 * draw.uniform(3, 6):.0f} kN",
        }
        return {"shock": [blow]}
    speeds = _SPEEDS_RPM[units]
    rpm = draw.choice(speeds if kind == "rotating" else speeds[3:]) * (4 if kind == "gears" else 1)
    # The target follows from a natural frequency that pads of this kind can reach.
    natural = draw.uniform(*{"gears": (32, 45), "rotating": (10, 18)}.get(kind, (15, 24)))
    ratio = max(rpm / 60 / natural, 1.75)
    isolation = min(round(20 * (1 - 1.2 / (ratio**2 - 1))) * 5, 85 if kind != "rotating" else 90)
    first = {"frequency": f"{rpm} rpm", "isolation": f"{isolation} %"}
    if draw.random() < 0.4:
        first["force"] = f"{mass * 9.81 * draw.uniform(0.02, 0.1):.0f} N"
    if draw.random() < 0.15:
        first["up_to"] = f"{round(rpm * 1.4)} rpm"
    harmonic = [{"frequency": f"{2 * rpm} rpm"}] if kind == "rotating" and draw.random() < 0.2 else []
    return {"vibration": [first, *harmonic]}
