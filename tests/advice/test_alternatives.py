"""The layouts offered beside the cheapest."""

from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest
import yaml

import selector
from selector.study import study


@pytest.fixture(scope="module")
def studied(sample):
    return cache(lambda name: study(sample(name), time_limit=600))


def of_kind(found, kind):
    return [each.result for each in found.alternatives if each.kind == kind]


@pytest.mark.parametrize("name", ["air-compressor", "measuring-machine", "lathe", "generator-set"])
def test_each_passes_the_job_as_asked_and_is_listed_once(sample, solved, studied, name):
    found = studied(name)
    assert found.result == solved(name) and found.alternatives
    for each in found.alternatives:
        given = yaml.safe_load(Path(sample(name)).read_bytes())
        if each.kind == "same_pad":
            assert {
                check.rule for check in selector.check(given, each.result.layout).checks if not check.passed
            } == {"level"}
            given.setdefault("limits", {})["same_pad"] = True
        verdict = selector.check(given, each.result.layout)
        assert (verdict.status, verdict.cost.total) == ("passed", each.result.cost.total)
        assert verdict.checks == each.result.checks
        is_dearer = each.result.cost.before_refinement >= found.result.cost.before_refinement
        assert is_dearer or each.kind == "same_pad"
    layouts = [each.result.layout for each in found.alternatives]
    assert len(set(layouts)) == len(layouts)


def test_another_family_is_that_familys_own_best(sample, studied):
    given = yaml.safe_load(Path(sample("measuring-machine")).read_bytes())
    others = {
        r.supports[0].pad.grade.split("-")[0]: r.cost for r in of_kind(studied("measuring-machine"), "family")
    }
    assert others == {
        name: selector.select(given | {"materials": name}).cost for name in ("fabcel", "sorbothane")
    }


def test_more_isolation_comes_in_steps_that_cost_more(sample):
    given = yaml.safe_load(Path(sample("wall-fan")).read_bytes()) | {"basis": "nominal"}
    found = study(given, time_limit=600)
    steps = [found.result, *of_kind(found, "more_isolation")]
    assert len(steps) >= 3
    for before, after in pairwise(steps):
        assert after.vibration[0].transmissibility <= 0.7 * before.vibration[0].transmissibility
        assert after.cost.before_refinement >= before.cost.before_refinement
        assert selector.check(given, after.layout).checks == after.checks


def test_one_part_throughout_may_need_more_pads():
    # Loads of 2 to 1. Two sizes cost a set-up more than one, but fewer pads.
    supports = [
        {"name": n, "x": f"{x} in", "y": 0, "length": "12 in", "width": "6 in"}
        for n, x in (("A", 0), ("B", 30))
    ]
    given = {
        "machine": {"weight": "6000 lb", "centre_of_gravity": {"x": "10 in", "y": 0}},
        "supports": supports,
    }
    found = study(given | {"materials": "fabcel-100", "quantity": 10})
    (one,) = of_kind(found, "one_part")
    assert [support.pad.count for support in found.result.supports] == [1, 1]
    assert [support.pad.count for support in one.supports] == [2, 1]
    assert [line.kind for line in one.parts] == ["pad", "set-up"]


def test_the_curve_passes_through_the_running_speed(studied):
    found = studied("air-compressor")
    assert dict(found.curve)[30.0] == pytest.approx(found.result.vibration[0].transmissibility)
    assert max(ratio for _, ratio in found.curve) == pytest.approx(1 / (2 * 0.07), rel=0.05)
