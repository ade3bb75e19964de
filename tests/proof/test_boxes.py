"""The search through boxes, begun at the first uneven layout, beside every layout and beside CP-SAT alone."""

from collections import Counter
from functools import cache

import pytest

from benchmarks.generate import machine
from selector import check, select
from selector.search.spatial import branching
from tests.proof.test_optimality import census, counts

# Small jobs would end in their first enumeration, so one of the ways makes them go on to split boxes.
WAYS = {"enumerate": {}, "split": {"most_enumerated": 24}}
LIMITS = {
    "tight": {"level": "30 %", "balance": "5 %", "load_margin": 0},
    "loose": {"level": "25 %"},
}


def use_boxes(way, monkeypatch):
    """Returns a count of the calls to each way's own step."""
    calls = Counter()
    monkeypatch.setattr("selector.search.tuning.TUNING.effort_before_branching", 0.0)
    for name, value in WAYS[way].items():
        monkeypatch.setattr(f"selector.search.tuning.TUNING.{name}", value)
    steps = {
        "enumerate": (branching.Branching, "_try_in_turn"),
        "split": (branching.Space, "_halved"),
    }
    step = getattr(*steps[way])
    monkeypatch.setattr(*steps[way], lambda *given: calls.update([way]) or step(*given))
    return calls


@pytest.mark.parametrize("way", ["enumerate"])
@pytest.mark.parametrize("features", ["balance", "as-built balance grades"])
def test_no_layout_that_passes_costs_less(features, way, tmp_path, monkeypatch):
    calls = use_boxes(way, monkeypatch)
    assert census(features, range(3), tmp_path)["balance"] and calls[way]


def generated(seed, supports, limits, basis):
    job = machine(seed, supports)
    return job | {
        "basis": basis,
        "limits": job.get("limits", {}) | LIMITS[limits],
        "search": {"refine": False},
    }


@cache
def without_boxes(*case):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("selector.search.tuning.TUNING.most_options_to_branch", 0)
        return select(generated(*case), time_limit=600)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    "case",
    [
        (2, 7, "tight", "as-built"),
        (6, 7, "tight", "nominal"),
        (8, 7, "tight", "nominal"),
        (2, 9, "loose", "as-built"),
        (4, 9, "loose", "as-built"),
    ],
)
def test_boxes_change_no_answer(case, way, monkeypatch):
    plain = without_boxes(*case)
    calls = use_boxes(way, monkeypatch)
    boxed = select(generated(*case), time_limit=600)
    assert (boxed.status, boxed.cost, counts(boxed)) == ("optimal", plain.cost, counts(plain))
    assert calls[way]


def test_twelve_supports_that_settle_unevenly_are_proven():
    """Too slow for CP-SAT alone, so the search must turn to boxes by itself."""
    given = generated(101, 12, "tight", "as-built")
    result = select(given, time_limit=600)
    assert (result.status, result.cost.total) == ("optimal", 172.44)
    assert check(given, result.layout).status == "passed"
