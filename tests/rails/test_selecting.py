import itertools
import json
import random
import subprocess
import sys
import threading

import numpy as np
import pytest

from benchmarks.hard import hard_jobs
from selector import InputError, check, select
from selector.study import study
from tests.jobs import G, corners, foot, job, point
from tests.rails.machines import air_handler, on, rails


def millimetres(text):
    return float(text.removesuffix(" mm"))


def assert_installable(machine, result, spacing=1200, overhang=300):
    """From the result's figures alone: in balance, on the supports, apart, and within both limits."""
    loads = np.array([each.load_n for each in result.supports])
    places = np.array([(each.x_mm, each.y_mm) for each in result.supports])
    assert loads.sum() == pytest.approx(result.machine.weight_n)
    assert loads @ places / loads.sum() == pytest.approx(
        (result.machine.centre_x_mm, result.machine.centre_y_mm)
    )
    for support in machine["supports"]:
        pads = on(result, support["name"])
        assert {each.pad.count for each in pads} == {1}
        for axis, side in (("x", "length"), ("y", "width")):
            middle, half = millimetres(support[axis]), millimetres(support[side]) / 2
            for each in pads:
                size = getattr(each.pad, f"{side}_mm") or each.pad.diameter_mm
                assert abs(getattr(each, f"{axis}_mm") - middle) + size / 2 <= half + 1e-3
            line = sorted({getattr(each, f"{axis}_mm") for each in pads})
            assert np.diff(line).max(initial=0) <= spacing + 1e-3
            if half > 300:
                assert max(line[0] - middle + half, middle + half - line[-1]) <= overhang + 1e-3
    sizes = np.array(
        [(s.pad.length_mm or s.pad.diameter_mm, s.pad.width_mm or s.pad.diameter_mm) for s in result.supports]
    )
    for a, b in itertools.combinations(range(len(places)), 2):
        assert (np.abs(places[a] - places[b]) > (sizes[a] + sizes[b]) / 2).any()
    verdict = check(machine, result.layout.model_dump(mode="json"))
    assert (verdict.status, verdict.cost.total) == ("passed", result.cost.total)
    assert verdict.supports == result.supports


SKIDS = [foot(name, x, 700, (100, 1600), "mm") for name, x in (("Front", 200), ("Back", 2800))]
SLAB = [foot("Base", 1500, 650, (3000, 1500), "mm")]


@pytest.mark.parametrize("supports", [rails(), SKIDS, SLAB], ids=["rails", "skids", "slab"])
def test_pads_are_placed_so_that_the_machine_stands(supports):
    machine = air_handler(supports, centre=(1350, 760))
    result = select(machine)
    assert result.status == "optimal"
    assert result.cost.lower_bound == result.cost.before_refinement
    assert "placed_pads" in {warning.code for warning in result.warnings}
    assert_installable(machine, result)


@pytest.mark.parametrize("seed", range(8))
def test_any_machine_on_rails_gets_a_layout_that_can_be_installed(seed):
    draw = random.Random(seed)
    length, apart = draw.randrange(900, 4500, 7), draw.randrange(600, 1600, 10)
    spacing, overhang = draw.randrange(600, 1500, 11), draw.randrange(120, 400, 13)
    machine = air_handler(
        rails(length, draw.choice([80, 100, 150]), apart),
        centre=(round(length * draw.uniform(0.35, 0.65)), round(apart * draw.uniform(0.4, 0.6))),
        weight=f"{length * draw.uniform(0.5, 1.5):.0f} kg",
        vibration=[{"frequency": "2950 rpm", "isolation": "80 %"}],
        limits={"max_spacing": f"{spacing} mm", "max_overhang": f"{overhang} mm"},
    )
    result = select(machine)
    assert result.status == "optimal"
    assert_installable(machine, result, spacing, overhang)


def test_the_answer_is_the_cheapest_of_its_places_and_of_evenly_spaced_ones():
    machine = air_handler(weight="2600 kg", search={"refine": False})
    result = select(machine)

    def cost_at(xs):
        fixed = [
            rail | {"places": [{"x": f"{x} mm", "y": rail["y"]} for x in xs]} for rail in machine["supports"]
        ]
        answer = select(machine | {"supports": fixed})
        assert [each.x_mm for each in on(answer, "Left")] == list(xs)
        assert "placed_pads" not in {warning.code for warning in answer.warnings}
        return answer.cost.total

    assert cost_at([each.x_mm for each in on(result, "Left")]) == result.cost.total
    for count in (3, 4, 5):
        assert cost_at(np.linspace(300, 2700, count).tolist()) >= result.cost.total


def test_a_supports_own_spacing_comes_before_the_jobs():
    left, right = rails()
    supports = [left | {"max_spacing": "500 mm"}, right]
    result = select(air_handler(supports, vibration=[], limits={"max_spacing": "2500 mm"}))
    assert np.diff([each.x_mm for each in on(result, "Left")]).max() <= 500
    assert len(on(result, "Right")) <= 4


def test_a_rail_and_two_feet_share_a_machine():
    supports = [rails()[0], foot("B", 300, 1400, 150, "mm"), foot("C", 2700, 1400, 150, "mm")]
    result = select(air_handler(supports))
    assert result.status == "optimal"
    assert [each.name for each in on(result, None)] == ["B", "C"]
    assert len(on(result, "Left")) >= 3


def test_each_rail_carries_its_stated_load():
    left, right = rails()
    result = select(air_handler([left | {"load": "1000 kg"}, right | {"load": "700 kg"}], None, None))
    for name, mass in (("Left", 1000), ("Right", 700)):
        assert sum(each.share_n for each in on(result, name)) == pytest.approx(mass * G)


@pytest.mark.parametrize("basis", ["as-built", "nominal"])
@pytest.mark.parametrize("x", [250, 500, 2700])
def test_a_machine_that_could_stand_is_never_said_to_tip(x, basis):
    result = select(air_handler(centre=(x, 700), basis=basis, vibration=[], search={"time_limit": "5 s"}))
    assert not [cause for cause in result.causes if "tips" in cause.message]


def test_a_centre_beyond_the_last_pad_but_on_the_rail_asks_for_places():
    (cause,) = select(air_handler(centre=(30, 700))).causes
    assert "inside the supports' edges" in cause.message
    assert "tips" not in cause.message


def test_a_centre_beyond_the_rails_tips():
    (cause,) = select(air_handler(centre=(3100, 700))).causes
    assert "the machine tips" in cause.message


def test_ordinary_feet_stay_points():
    result = select(job("3400 lb", corners(38, 28, (14, 3)), point(17, 13)))
    assert [(each.name, each.on) for each in result.supports] == [(name, None) for name in "ABCD"]


def test_the_nominal_basis_keeps_rails_as_points_where_the_machine_stands_on_them():
    result = select(air_handler(centre=(1500, 700), basis="nominal"))
    assert [each.name for each in result.supports] == ["Left", "Right"]


def test_a_strip_is_one_unbroken_width_under_its_load():
    machine = air_handler(
        rails(pads="strip"), weight="9000 kg", vibration=[{"frequency": "100 Hz", "isolation": "80 %"}]
    )
    result = select(machine)
    pieces = on(result, "Left")
    (pad,) = {each.pad for each in pieces}
    assert pad.length_mm > 4 * pad.width_mm
    assert np.diff([each.x_mm for each in pieces]) == pytest.approx(pad.length_mm)
    assert pieces[0].x_mm - pad.length_mm / 2 == pytest.approx(0, abs=15)
    assert pieces[-1].x_mm + pad.length_mm / 2 == pytest.approx(2700, abs=15)
    assert check(machine, result.layout).status == "passed"


def test_the_alternatives_have_their_own_places_and_pass():
    machine = air_handler(vibration=[{"frequency": "2950 rpm", "isolation": "70 %"}])
    others = study(machine).alternatives
    assert others
    for other in others:
        assert_installable(machine, other.result)


def test_a_speed_with_no_target_gets_the_first_that_any_arrangement_reaches():
    result = select(air_handler(vibration=[{"frequency": "1450 rpm"}]))
    assert result.vibration[0].target_assumed
    assert result.vibration[0].required_transmissibility == pytest.approx(0.3)
    assert result.cost.total == select(air_handler()).cost.total


def test_remedies_keep_the_rails_and_are_solved():
    result = select(air_handler(rails(width=40), vibration=[{"frequency": "1450 rpm", "isolation": "85 %"}]))
    changed = [remedy.job for remedy in result.remedies if remedy.job]
    assert result.status == "infeasible"
    assert changed
    for each in changed:
        assert [support["length"] for support in each["supports"]] == ["3000 mm"] * 2
        assert select(each).status == "optimal"


def test_a_cancelled_search_claims_no_proof():
    cancel = threading.Event()
    job = dict(hard_jobs())["hard-rails-2-6000"]
    result = select(job, cancel=cancel, progress=lambda now: now.cost and cancel.set())
    assert result.status == "feasible"
    assert result.cost.lower_bound < result.cost.total


def at(*xs):
    return [{"x": f"{x} mm", "y": "0 mm"} for x in xs]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"max_spacing": "20 mm"}, "max_spacing.*no room for the shortest pad"),
        ({"max_overhang": "5 mm"}, "max_overhang.*pad's centre"),
        ({"max_spacing": "0 mm"}, "max_spacing"),
        ({"length": "900 m"}, "more than 256 pads"),
        ({"pads": "point", "max_spacing": "1 m"}, "max_spacing.*pads: spaced"),
        ({"pads": "strip", "hole": "12 mm"}, "hole.*pads: strip"),
        ({"places": at(300, 1500, 3200)}, "is not under Left"),
        ({"places": at(300, 300, 1500, 2700)}, "place of another pad"),
        ({"places": at(300, 2700)}, "greatest spacing of 2,?400 mm"),
    ],
)
def test_impossible_input_is_refused_at_its_key(keys, words):
    left, right = rails()
    with pytest.raises(InputError, match=words):
        select(air_handler([left | keys, right]))


def test_a_wall_has_no_rails():
    with pytest.raises(InputError, match="needs mounting: floor"):
        select(air_handler(rails(pads="spaced"), mounting="wall"))


def test_the_command_gives_the_places_and_checks_the_layout_that_it_saved(tmp_path):
    machine, saved = tmp_path / "job.json", tmp_path / "layout.yaml"
    machine.write_text(json.dumps(air_handler(SKIDS)), encoding="utf-8")

    def run(*words):
        command = [sys.executable, "-m", "selector", *map(str, words)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    ys = [f"{each.y_mm:g} mm" for each in on(select(machine), "Front")]
    places = f"Front: y = {', '.join(ys)} at x = 200 mm"
    assert places in run("select", machine, "--save-layout", saved)
    assert places in run("check", machine, saved)


def test_a_short_support_that_no_spaced_pads_serve_has_one_at_its_centre():
    keys = {"materials": "natural-rubber-50", "search": {"cut_step": "50 mm"}}
    # Only one 50 mm square deflects this much, and two share the load.
    keys["limits"] = {"min_deflection": "1.3 mm", "max_height": "25 mm"}
    machine = job("900 N", [foot("A", 0, 0, (250, 53), "mm")], point(0, 0), **keys)
    result = select(machine)
    assert [(each.x_mm, each.y_mm) for each in result.supports] == [(0, 0)]
    assert check(machine, result.layout).status == "passed"
