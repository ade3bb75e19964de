"""Every remedy solves, and is the smallest of its steps that does."""

import copy
import json
import math
import re

import pytest

import selector
from benchmarks.generate import machine
from selector.advice import remedies
from tests.jobs import LB, G, corners, foot, job, point
from tests.nominal import compressor

_SMALL = job("8000 lb", corners(size=3), materials="fabcel-100")
_DROP = {"drop_height": "2 in", "repeats": "rare"}
_FLOOR = {"frequency": "25 Hz", "floor_velocity": "5 mm/s"}
_LIGHT = job("240 lb", corners(), materials="fabcel", vibration=[{"frequency": "40 Hz", "isolation": "80 %"}])

# A job, and words of a remedy that it must be offered.
BLOCKED = {
    "target": (compressor(vibration=[{"frequency": "15 Hz", "isolation": "90 %"}]), "Ask for"),
    "feet": (_SMALL, "Make every foot"),
    "plates": (_SMALL, "steel plates"),
    "family": (_SMALL, "fabreeka family"),
    "height": (compressor(limits={"max_height": "1/4 in"}), "Allow a height"),
    "block": (_LIGHT | {"search": {"cut_step": "3 in"}}, "inertia block"),
    "spread": (compressor(centre=point(64, 18), weight="2000 lb"), "Spread the supports"),
    "deflection": (compressor(limits={"max_deflection": "0.01 in"}), "deflection of up to"),
    "frequency": (compressor(limits={"max_natural_frequency": "4 Hz"}), "natural frequency of"),
    "force": (
        job("900 lb", corners(), shock=_DROP | {"max_force": "2000 lbf"}, materials="rubber"),
        "peak force",
    ),
    "g": (
        job("900 lb", corners(), shock=_DROP | {"max_acceleration": "2 g"}, materials="rubber"),
        "acceleration",
    ),
    "class": (compressor(vibration=_FLOOR | {"sensitivity_class": "I"}), "sensitivity class"),
    "kb": (compressor(vibration=_FLOOR | {"max_kb": 0.1}), "KB value"),
    "estimates": (
        compressor(weight="2000 lb", materials="rubber", search={"allow_estimated": False}),
        "partly",
    ),
    "level": (
        job(
            "2000 lb",
            corners(),
            point(27, 18),
            materials="natural-rubber-50",
            search={"cut_step": "6 in", "refine": False},
        ),
        "deflections to differ by 22 %",  # 33 ÷ 27 − 1 = 22.2 %, less rubber's stiffening
    ),
}


def assert_all_solve(result):
    assert result.status == "infeasible" and result.remedies
    for remedy in filter(lambda remedy: remedy.job, result.remedies):
        changed = json.loads(json.dumps(remedy.job))
        answer = selector.select(changed, time_limit=120)
        assert answer.status in ("optimal", "feasible"), remedy.message
        assert selector.check(changed, answer.layout).status == "passed"


@pytest.mark.parametrize("name", BLOCKED)
def test_each_kind_of_remedy_is_offered_and_solves(name):
    given, words = BLOCKED[name]
    before = copy.deepcopy(given)
    result = selector.select(given, time_limit=600)
    assert any(words in remedy.message and remedy.job for remedy in result.remedies)
    assert_all_solve(result)
    assert given == before


@pytest.mark.parametrize(
    "name", ["low-headroom-pump", "overhung-drive", "overloaded-feet", "slow-compressor"]
)
def test_the_samples_remedies_solve(solved, name):
    assert_all_solve(solved(name))


@pytest.mark.parametrize("seed", range(6))
def test_remedies_solve_for_generated_machines(seed):
    given = machine(seed, 4)
    given["limits"] = {"max_height": "2 mm", "min_deflection": "1.5 mm"}
    assert_all_solve(selector.select(given, time_limit=600))


def test_the_target_offered_is_the_highest_whole_per_cent(solved):
    changed = copy.deepcopy(solved("slow-compressor").remedies[1].job)
    vibration = changed["vibration"][0]
    vibration["isolation"] = f"{int(vibration['isolation'].split()[0]) + 1} %"
    assert selector.select(changed | {"search": {"refine": False}}).status == "infeasible"


def test_feet_grow_just_enough():
    # 2,000 lb × 1.05 at 100 psi needs 21 in², which is 4.58 in square. As built, the assumed centre adds 22 %
    # and the cut takes 1/16 in: 5.12 in.
    for basis, side in (("nominal", "4 3/4"), ("as-built", "5 1/4")):
        offered = selector.select(_SMALL | {"basis": basis}).remedies
        assert f"Make every foot at least {side} in across." in [remedy.message for remedy in offered]


def test_a_remedy_changes_one_thing():
    given = compressor(limits={"max_height": "1/4 in"}, materials="fabcel")
    (changed,) = [r.job for r in selector.select(given).remedies if "Allow a height" in r.message]
    assert selector.Job(**changed | {"limits": given["limits"]}) == selector.Job(**given)


@pytest.fixture
def pads_only(tmp_path):
    path = tmp_path / "prices.csv"
    path.write_text("item,thickness,length,width,price (USD)\nneoprene-50,20 mm,1 m,1 m,300\n")
    return selector.load_catalog(prices=path)


def test_a_supplier_with_no_springs_is_told_what_they_must_do(pads_only):
    supports = [foot("A", 0, 0), foot("B", 40, 0)]
    given = job("4000 lb", supports, point(10, 0), vibration={"frequency": "900 rpm", "isolation": "90 %"})
    offered = selector.select(given | {"units": "si"}, catalog=pads_only).remedies
    steel, air = (r.message for r in offered if r.job is None)
    natural = 15 / math.sqrt(11)
    deflection = 1000 * G / (2 * math.pi * natural) ** 2
    figures = [float(each.replace(",", "")) for each in re.findall(r"\d[\d.,]*(?= [HmN])", steel + air)]
    rates = [3000 * LB / deflection, 1000 * LB / deflection]
    least = [math.ceil(10 * each) / 10 for each in (deflection, 1.4 * deflection)]
    assert figures == [math.floor(100 * natural) / 100, least[0], *map(math.floor, rates), least[1]]


@pytest.mark.parametrize("rpm", [700, 810, 900, 955])
def test_springs_made_to_the_printed_figures_isolate(rpm, pads_only):
    supports = [foot("A", 0, 0), foot("B", 40, 0)]
    given = job("4000 lb", supports, point(10, 0), vibration={"frequency": f"{rpm} rpm", "isolation": "90 %"})
    offered = selector.select(given | {"units": "si"}, catalog=pads_only).remedies
    steel, air = (r.message for r in offered if r.job is None)
    printed = [float(each.replace(",", "")) for each in re.findall(r"\d[\d.,]*(?= [HmN])", steel + air)]
    natural, deflection, rate_a, rate_b, height = printed
    highest = rpm / 60 / math.sqrt(11)
    least = 1000 * G / (2 * math.pi * highest) ** 2
    assert natural <= highest and deflection >= least and height >= 1.4 * least
    assert rate_a <= 3000 * LB / least and rate_b <= 1000 * LB / least


@pytest.mark.parametrize(("name", "most"), [("slow-compressor", 11), ("low-headroom-pump", 13)])
def test_the_nearest_pad_and_each_layout_found_spare_searches(sample, monkeypatch, name, most):
    """Plain bisection takes 15 and 23 searches."""
    searched, search = [], remedies.search
    monkeypatch.setattr(remedies, "search", lambda *given: searched.append(given) or search(*given))
    assert selector.select(sample(name), time_limit=600).remedies[0].job
    assert 0 < len(searched) <= most
