"""Seeded jobs small enough to try every layout.

Each is built around one layout drawn at random, with limits set a little to either side of that layout's
figures. So the limits bind, and the layout itself may pass or fail.
"""

import json
from math import pi
from random import Random

from selector import check, load_catalog
from tests.jobs import failed
from tests.proof.every_layout import in_rising_cost, layout_of, size_of, space_of
from tests.proof.shop import mm
from tests.proof.small_cases import USUAL_STRESS, random_case

FAMILIES = ("fabcel", "fabreeka", "rubber", "sorbothane")


def _area(option):
    plan = option.length * (option.width or option.length * pi / 4)
    return option.count * float(plan - option.hole**2 * pi / 4)


def _figure(part, key, end="high"):
    """The nominal figure, or as built one end of its range."""
    return getattr(getattr(part.as_built, key), end) if part.as_built else getattr(part, key)


def _even_loads(random, case, witness, features, catalog):
    """Loads that sink the layout's pads about equally far, with none over its grade's usual stress."""
    # Lighter loads leave room for a blow, and let smaller pads pass every rule but the one in question.
    lighter = {"wall": 0.35, "shock": 0.4, "balance": 0.5, "modes": 0.6, "as-built": 0.75}
    usual = random.uniform(0.5, 0.95) * min(lighter.get(each, 1) for each in {"", *features})
    loads, sunk = [_area(each) * USUAL_STRESS.get(each.grade, 0.5) * usual for each in witness], []
    for foot, option, load in zip(case.feet, witness, loads, strict=True):
        alone = {
            "basis": "nominal",
            "supports": [foot.written() | {"load": f"{load} N"}],
            "mounting": "wall" if "wall" in features else "floor",
        }
        sunk.append(
            check(alone, {"pads": [option.entry(foot.name)]}, catalog=catalog).supports[0].deflection_mm
        )
    least, spread = min(*sunk, float(witness[0].height) * 0.14), 0.04
    return [
        load * least / each * random.uniform(1 - spread, 1 + spread)
        for load, each in zip(loads, sunk, strict=True)
    ]


def _statics(random, case, loads, features):
    case.weight = sum(loads)
    centre = [
        sum(f.place[axis] * load for f, load in zip(case.feet, loads, strict=True)) / case.weight
        for axis in (0, 1)
    ]
    supports = [foot.written() for foot in case.feet]
    machine = {
        "weight": f"{case.weight} N",
        "centre_of_gravity": {"x": f"{centre[0]} mm", "y": f"{centre[1]} mm"},
    }
    if len(loads) > 3 and case.mounting == "floor" and random.random() < 0.4:
        supports = [support | {"load": f"{load} N"} for support, load in zip(supports, loads, strict=True)]
    if "modes" in features:
        in_a_row = len({foot.place[1] for foot in case.feet}) == 1
        height = random.randint(100, 900) * (1 if case.mounting == "floor" else 0 if in_a_row else 0.3)
        machine["centre_of_gravity"]["z"] = f"{height} mm"
        machine["size"] = {key: f"{random.randint(400, 1500)} mm" for key in ("length", "width", "height")}
    margin = 0 if "balance" in features else random.choice([0, 0.05, 0.05, 0.1])
    limits = {"max_height": mm(case.tallest), "stability_ratio": float(case.stability), "load_margin": margin}
    case.job = {
        "basis": "as-built" if "as-built" in features else "nominal",
        "mounting": case.mounting,
        "quantity": case.quantity,
        "machine": machine,
        "supports": supports,
        "materials": sorted(
            {sheet.grade for sheet in case.shop.sheets} | {case.shop.bought for _ in case.shop.parts}
        ),
        "limits": limits,
        "search": {"cut_step": mm(case.step), "max_pads": case.max_pads, "time_limit": "10 min"},
    }


def _shock(random, case, figures):
    blow = {"repeats": random.choice(["rare", "frequent"]), "on_one_support": random.random() < 0.25}
    drop = float(case.tallest) * 10 ** random.uniform(-3, -1.7)
    source = [
        {"energy": f"{case.weight * drop / 1000} J"},
        {"drop_height": f"{drop} mm", "weight": f"{case.weight} N"},
    ]
    blow |= random.choice(source) | random.choice([{}, {"floor_stiffness": f"{case.weight * 3} N/mm"}])
    case.job["shock"] = [blow]
    peak = figures().shock[0]
    key, figure, unit = random.choice(
        [
            ("max_force", "peak_force_n", "N"),
            ("max_acceleration", "peak_acceleration_g", "g"),
            ("max_stress", "peak_stress_mpa", "MPa"),
        ]
    )
    blow[key] = f"{_figure(peak, figure) * random.uniform(0.97, 1.2)} {unit}"


def _vibration(random, case, figures, features):
    duty = {"frequency": "50 Hz", "isolation": "none"} | random.choice(
        [{}, {"force": f"{case.weight * random.uniform(0, 0.1)} N"}]
    )
    case.job["vibration"] = [duty]
    result = figures()
    frequency = result.supports[0].natural_frequency_hz * random.choice([0.75, 1.3, 2, 3, 4])
    if "modes" in features:
        clear = case.job["limits"]["resonance_margin"] = random.choice([0.03, 0.08, 0.15])
        mode = random.choice([each for each in result.modes_hz if each > 1])
        side = random.choice([-1, 1])
        if result.modes_as_built_hz:  # only beyond the highest mode is there often a gap between the bands
            mode, side = result.modes_as_built_hz[-1].high, 1
        frequency = mode * (1 + side * clear * random.uniform(0.9, 1.3))
    duty["frequency"] = f"{frequency} Hz"
    if random.random() < 0.25:
        duty["up_to"] = f"{frequency * random.uniform(1.01, 1.1)} Hz"
    if "modes" not in features and random.random() < 0.75:
        passed = _figure(figures().vibration[0], "transmissibility")
        del duty["isolation"]
        duty["transmissibility"] = f"{passed * random.uniform(97, 140)} %"


def _tighten(random, case, result, features):
    limits = case.job["limits"]
    limits["level"] = random.choice([0.1, 0.2, 0.4, 1] if "balance" not in features else [0.6, 1])
    if case.mounting == "bumper":
        return
    if "balance" in features:
        off = max(abs(each.load_n / each.share_n - 1) for each in result.supports)
        limits["balance"] = min(off, 0.15) * random.uniform(0.8, 2) + 0.001
    sunk = [_figure(each, "deflection_mm", end) for each in result.supports for end in ("low", "high")]
    limits |= random.choice(
        [
            {},
            {},
            {"max_deflection": f"{max(sunk) * random.uniform(1, 1.2)} mm"},
            {"min_deflection": f"{max(min(sunk), 0.002) * random.uniform(0.7, 1)} mm"},
        ]
    )


def _drawn(random, case, space, features, catalog):
    """Fills in the job, and gives the result of the layout that it was built around."""
    witness = [
        random.choices(options, [option.count**2 for option in options])[0]
        for options in random.choice(space)
    ]

    def figures():
        return check(case.job, layout_of(case, witness), catalog=catalog)

    _statics(random, case, _even_loads(random, case, witness, features, catalog), features)
    if "shock" in features:
        _shock(random, case, figures)
    if features & {"modes", "vibration"}:
        _vibration(random, case, figures, features)
    _tighten(random, case, figures(), features)
    return figures()


def _cheapest_of_all(case, space, catalog):
    chosen = next(in_rising_cost(case, space, lambda chosen: True))[1]
    return check(case.job, layout_of(case, chosen), catalog=catalog)


def small_job(seed, features, folder, supports=(1, 2, 3, 3, 4, 4), layouts=(8, 200), finest=5):
    """A case and its catalog, with a number of layouts in the given range."""
    random = Random(f"{seed} {sorted(features)}")
    family = "rubber" if features & {"wall", "stacks"} else FAMILIES[seed % 4]
    family = FAMILIES[2 + seed % 2] if "parts" in features else family
    count = random.choice(
        [n for n in supports if n >= (4 if "balance" in features else 3 if "modes" in features else 1)]
    )
    while True:
        case = random_case(random, family, features, count, finest)
        space = space_of(case)
        if not layouts[0] <= size_of(space) <= layouts[1]:
            continue
        (folder / "prices.csv").write_text(case.shop.price_list(), encoding="utf-8")
        (folder / "grades.json").write_text(json.dumps(case.shop.grades()), encoding="utf-8")
        catalog = load_catalog(
            *[folder / "grades.json"] * bool(case.shop.parts), prices=folder / "prices.csv"
        )
        # Most jobs are near to passing on their own layout. Every fifth misses, to give infeasible ones.
        closest = min(each.margin for each in _drawn(random, case, space, features, catalog).checks)
        if "balance" in features and "balance" not in failed(_cheapest_of_all(case, space, catalog)):
            continue
        if closest < -0.02 if seed % 5 == 4 else closest > -0.1:
            return case, catalog
