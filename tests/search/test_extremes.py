"""Any job that the reader accepts gets a sound result, however far from a real machine it is."""

import json
from random import Random

import pytest

import selector

_GRADES = ("fabcel-25", "fabcel-300", "fabreeka", "natural-rubber-40", "neoprene-70", "sorbothane-70")


def some(draw, chance, **keys):
    return {key: value for key, value in keys.items() if draw.random() < chance}


def strange_job(draw):
    def power(low, high, unit):
        return f"{10 ** draw.uniform(low, high):.6f} {unit}"

    side, span = 10 ** draw.uniform(0.3, 3), 10 ** draw.uniform(0, 4)
    mounting = draw.choice(["floor"] * 4 + ["wall", "bumper"])
    supports = []
    for index in range(draw.choice([1, 2, 3, 4, 5, 7])):
        x, y = (span * draw.choice([0, 0.5, 1, draw.random()]) for _ in "xy")
        plan = dict.fromkeys(draw.choice([["diameter"], ["length", "width"]]), f"{side:.2f} mm")
        room = dict.fromkeys(["length", "width"], f"{2 * side:.2f} mm")
        extras = some(draw, 0.15, hole=f"{side * draw.uniform(0.01, 0.95):.3f} mm", room=room)
        place = {"x": f"{x:.3f} mm", "y": f"{y:.3f} mm"} | some(
            draw, 0.1, x={"between": [0, f"{span:.3f} mm"]}
        )
        supports.append({"name": f"S{index}", **place, **plan, **extras})
    centre = some(draw, 0.4, z=draw.choice([0, power(0, 4, "mm")]))
    centre |= dict.fromkeys("xy" if draw.random() < 0.3 else "", f"{span / 2:.3f} mm")
    block = {"length": power(1, 4, "mm"), "width": power(1, 4, "mm"), "weight_ratio": 3}
    weight = f"{side**2 * 10 ** draw.uniform(-3, 1.5):.4f} N"
    machine = {"weight": weight, "centre_of_gravity": centre} | some(draw, 0.08, inertia_block=block)
    target = draw.choice([{}, {"isolation": 0}, {"isolation": "60 %"}, {"transmissibility": 1}])
    target |= draw.choice([{}, {"force": 0}, {"unbalance": power(-5, 2, "kg m")}])
    floor = {"floor_velocity": power(-3, 3, "mm/s"), "sensitivity_class": draw.choice([1, 3, 4])}
    vibration = {"frequency": power(-1, 4, "Hz")} | draw.choice([target, target, floor])
    shock = {"energy": power(-5, 5, "J"), "on_one_support": draw.random() < 0.3}
    shock |= some(draw, 0.3, floor_stiffness=power(1, 12, "N/m"), max_acceleration=power(0, 3, "g"))
    duties = some(draw, 0.5, vibration=vibration | some(draw, 0.2, up_to="10000 Hz"), shock=shock)
    margins = {
        key: draw.choice([0, "90 %"]) for key in ("load_margin", "resonance_margin", "level", "balance")
    }
    return {
        "mounting": mounting,
        "machine": machine,
        "supports": supports,
        "limits": some(draw, 0.2, stability_ratio=0, **margins),
        "environment": some(draw, 0.3, service_life=power(0, 10, "s")),
        "search": some(
            draw, 0.2, max_pads=9, trim_step=power(-1, 2, "mm"), cut_step=f"{side / 7 + 0.1:.2f} mm"
        ),
        **({"shock": shock} if mounting == "bumper" else duties),
    }


def strange_layout(draw, given):
    side, thickness = 10 ** draw.uniform(-0.5, 3.5), 10 ** draw.uniform(-1, 3)

    def entry():
        sides = draw.choice([["diameter"], ["length", "width"]])
        plan = {key: f"{side * draw.uniform(0.3, 3):.2f} mm" for key in sides}
        grade = draw.choice(_GRADES[3:5] if given["mounting"] == "wall" else _GRADES)
        return {
            "grade": grade,
            "thickness": f"{thickness * draw.choice([1, 1, 3]):.2f} mm",
            "count": draw.choice([1, 1, 30]),
            **plan,
        }

    return {"pads": [entry() | {"support": support["name"]} for support in given["supports"]]}


def usable_job(seed):
    draw = Random(seed)
    while True:
        given = strange_job(draw)
        try:
            return given, selector.check(given, strange_layout(draw, given))
        except selector.InputError:
            continue


@pytest.mark.parametrize("seed", range(300))
def test_any_layout_gets_finite_figures_and_loads_that_carry_the_weight(seed):
    given, result = usable_job(seed)
    json.dumps(result.model_dump(mode="json"), allow_nan=False)
    assert (result.status == "passed") == (all(check.passed for check in result.checks) and not result.causes)
    if result.supports and given["mounting"] != "bumper":
        assert sum(each.load_n for each in result.supports) == pytest.approx(
            result.machine.weight_n, rel=1e-6
        )


@pytest.mark.parametrize("seed", range(30))
def test_any_answer_passes_check(seed):
    given, _ = usable_job(seed)
    result = selector.select(given, time_limit=1)
    assert bool(result.supports) == (result.status in ("optimal", "feasible"))
    if result.supports:
        verdict = selector.check(given, result.layout)
        assert (verdict.status, verdict.cost.total) == ("passed", result.cost.total)
