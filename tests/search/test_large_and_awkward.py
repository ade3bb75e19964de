"""Jobs beyond what can be tried layout by layout: what the statuses and bounds promise still holds."""

import threading

import pytest
from scipy.optimize import brentq

import selector
from benchmarks.generate import machine
from tests.jobs import compressor, corners, failed, job, layout, pad, point, tightest, warned


def assert_sound(given, result):
    verdict = selector.check(given, result.layout)
    assert (verdict.status, verdict.cost.total) == ("passed", result.cost.total)
    assert result.cost.total <= result.cost.before_refinement >= result.cost.lower_bound
    assert (result.status == "optimal") == (result.cost.lower_bound == result.cost.before_refinement)


@pytest.mark.parametrize(
    ("seed", "supports", "basis"),
    [(0, 16, "as-built"), (4, 16, "as-built"), (2, 32, "as-built"), (1, 80, "nominal"), (1, 256, "nominal")],
)
def test_many_supports_are_proven(seed, supports, basis):
    given = machine(seed, supports) | {"basis": basis}
    result = selector.select(given, time_limit=600)
    assert result.status == "optimal"
    assert_sound(given, result)


@pytest.mark.parametrize(
    ("seed", "basis"), [(0, "as-built"), (2, "as-built"), (5, "nominal"), (6, "as-built")]
)
def test_every_bound_on_the_way_is_true(seed, basis):
    given, seen = machine(seed, 16) | {"basis": basis}, []
    result = selector.select(given, time_limit=600, progress=seen.append)
    bounds = [each.lower_bound for each in seen if each.lower_bound is not None]
    assert bounds == sorted(bounds) and bounds[0] < bounds[-1] == result.cost.before_refinement


@pytest.mark.parametrize(("seed", "supports", "steps"), [(104, 256, 100), (101, 128, 50)])
def test_a_layout_comes_early_where_the_solver_finds_none(seed, supports, steps):
    given, stop, seen = machine(seed, supports), threading.Event(), []

    def watch(now):
        seen.append(now)
        if now.cost or len(seen) == steps:
            stop.set()

    result = selector.select(given, time_limit=600, cancel=stop, progress=watch)
    assert result.status == "feasible"
    assert_sound(given, result)


def test_a_search_stopped_at_its_first_layout_is_feasible():
    given, stop = machine(0, 16), threading.Event()
    result = selector.select(given, cancel=stop, progress=lambda now: now.cost and stop.set())
    assert result.status == "feasible" and "time_limit" in warned(result)
    assert_sound(given, result)
    assert result.cost.lower_bound <= selector.select(given).cost.before_refinement


@pytest.mark.parametrize("limits", [{"level": "25 %"}, {"load_margin": 0, "balance": "5 %"}])
@pytest.mark.parametrize("seed", [1, 2, 4])
def test_jobs_where_settling_decides_are_proven(seed, limits):
    given = machine(seed, 6)
    given["limits"] = given.get("limits", {}) | limits
    result = selector.select(given, time_limit=600)
    assert result.status == "optimal"
    assert_sound(given, result)


def test_a_step_too_fine_to_list_is_never_called_optimal():
    given = compressor(search={"cut_step": "0.1 mm", "max_pads": 1}, materials="fabcel-300", basis="nominal")
    result = selector.select(given, time_limit=600)
    assert result.status == "feasible" and "thinned_sizes" in warned(result)
    assert_sound(given, result)


def test_refinement_keeps_the_sharing_and_lands_on_the_trim_step():
    given = compressor(weight="8000 lb", centre=point(24, 18), materials="fabcel-100")
    plain, trimmed = (
        selector.select(given | {"search": {"refine": on, "min_saving": 0}}) for on in (False, True)
    )
    assert trimmed.cost.total < trimmed.cost.before_refinement == plain.cost.total
    assert [line.supports for line in trimmed.parts] == [line.supports for line in plain.parts]
    sixteenths = [side / 25.4 * 16 for s in trimmed.supports for side in (s.pad.length_mm, s.pad.width_mm)]
    assert sixteenths == pytest.approx([round(each) for each in sixteenths])


def tall(height):
    """On 40 mm of natural rubber 40, with feet 200 mm apart across y."""
    centre = point(300, 100, height, unit="mm")
    return job("400 kg", corners(600, 200, 100, "mm"), centre, materials="rubber", basis="nominal")


@pytest.mark.parametrize(("height", "stands"), [(1000, True), (6000, False)])
def test_a_tall_machine_on_soft_pads_topples(height, stands):
    result = selector.check(tall(height), layout(pad("natural-rubber-40", 40, 80, unit="mm")))
    # Weight × height over Σ k·y², with 5 % more load on the same linear pads.
    ratio = 1.05 * result.supports[0].deflection_mm * height / 100**2
    assert tightest(result, "stability", unit="").value == pytest.approx(ratio)
    assert ("stability" not in failed(result)) == stands == (ratio < 1)
    assert ("top_heavy" in warned(result)) == (ratio / 1.05 > 0.25)


def test_as_built_it_topples_on_the_soft_batch():
    given = tall(1000) | {
        "basis": "as-built",
        "tolerances": {"stiffness": "30 %", "centre_of_gravity": 0, "cut": 0},
    }
    result = selector.check(given, layout(pad("natural-rubber-40", 40, 80, unit="mm")))
    # The stiffness is the tangent of the neo-Hookean curve, whose stress goes as λ⁻² − λ.
    stretch = 1 - result.supports[0].deflection_mm / 40
    stress = 1.3 * 1.05 * (stretch**-2 - stretch)
    soft = brentq(lambda each: each**-2 - each - stress, 0.5, 1)
    ratio = 40 * stress / (2 * soft**-3 + 1) * 1000 / 100**2
    assert tightest(result, "stability", unit="").value == pytest.approx(ratio, rel=0.02)


@pytest.mark.parametrize("seed", range(10))
def test_listing_the_cheapest_pads_first_changes_no_answer(seed, monkeypatch):
    given = machine(seed, 6) | {"search": {"refine": False}}
    whole = selector.select(given, time_limit=600)
    monkeypatch.setattr("selector.search.tuning.TUNING.first_listing", 40)
    staged = selector.select(given, time_limit=600)
    assert (staged.status, staged.cost) == (whole.status, whole.cost)


@pytest.mark.parametrize("most", [0, 100])
def test_a_listing_too_long_to_hold_leaves_a_true_bound_and_no_proof(most, monkeypatch):
    given = machine(0, 6)
    cheapest = selector.select(given).cost.before_refinement
    monkeypatch.setattr("selector.search.tuning.TUNING.most_options", most)
    result = selector.select(given, time_limit=600)
    assert result.status in ("feasible", "unknown") and "thinned_sizes" in warned(result)
    assert result.cost.lower_bound <= cheapest
