"""The search under a placed force: beside every layout, on rails, and where nothing passes."""

from collections import Counter
from math import pi
from random import Random

import numpy as np
import pytest

from selector import check, select
from selector.mechanics.measure import all_pass
from selector.problem.grades import builds_for
from selector.problem.opening import open_problem
from selector.problem.pads import Choice
from selector.rules.alike import could_serve
from selector.rules.assessment import Assessment
from selector.scenarios.table import SOFTEST, STIFFEST
from tests.dynamics.machines import MASS, box
from tests.jobs import failed, foot, job, point
from tests.proof.every_layout import try_every_layout
from tests.proof.small_jobs import small_job
from tests.proof.test_optimality import compare


def with_placed_force(seed, folder):
    """A small job with a limit that its cheapest layout just misses. None if it has no layout."""
    random, (case, catalog) = Random(seed), small_job(seed, {"modes"}, folder, layouts=(12, 48))
    del case.job["vibration"]
    case.job["limits"]["resonance_margin"] = 0.01
    cheapest = try_every_layout(case, catalog).cheapest
    if not cheapest:
        return None
    first, near = cheapest[0], random.choice(cheapest[0].supports)
    duty = {
        "frequency": f"{first.modes_hz[-1] * random.choice([0.3, 0.6, 0.8, 1.2, 2]):.2f} Hz",
        "force": f"{case.weight * 0.01:.3f} N",
        "at": point(near.x_mm, near.y_mm, unit="mm"),
        "direction": random.choice(["z", "x", "about-x", "about-z"]),
    }
    key, what, unit = random.choice(
        [("max_floor_force", "peak force", "N"), ("max_amplitude", "peak amplitude", "mm")]
    )
    case.job["vibration"] = [duty | {key: f"1000 {unit}"}]
    checks = check(case.job, first.layout, catalog=catalog).checks
    value = next(each.value for each in checks if each.what.startswith(what))
    case.job["vibration"] = [duty | {key: f"{value * random.uniform(0.96, 0.999):.9f} {unit}"}]
    return case, catalog


def test_no_layout_that_passes_costs_less(tmp_path):
    met = Counter()
    for seed in (2, 5, 8, 12, 16, 25):
        if found := with_placed_force(seed, tmp_path):
            verdict = try_every_layout(*found)
            compare(*found, verdict)
            met["feasible" if verdict.cheapest else "infeasible"] += 1
    assert met >= Counter(feasible=2, infeasible=2), met


def test_a_force_off_centre_needs_softer_pads_than_one_through_it():
    duty = {"frequency": "50 Hz", "isolation": "80 %"}
    central = box(vibration=duty, materials=["natural-rubber-40"])
    off_centre = central | {"vibration": duty | {"at": point(1.0, 0.4, unit="m")}}
    result = select(off_centre)
    assert result.status == "optimal"
    assert result.vibration[0].as_built.transmissibility.high <= 0.2
    assert "transmissibility" in failed(check(off_centre, select(central).layout))


def test_on_rails_each_place_has_its_own_force():
    rails = [foot(name, 1500, y, (3000, 100), "mm") for name, y in (("Left", 0), ("Right", 1400))]
    duty = {"frequency": "2900 rpm", "force": "500 N", "isolation": "75 %", "at": point(2400, 700, unit="mm")}
    machine = job(
        "1800 kg", rails, point(1400, 700, 500, unit="mm"), vibration=duty, materials="natural-rubber-40"
    )
    result = select(machine)
    told = result.vibration[0]
    forces = {support.x_mm: force for support, force in zip(result.supports, told.pad_forces_n, strict=True)}
    assert len(result.supports) > 4
    assert forces[max(forces)] > forces[min(forces)]
    assert told.as_built.transmissibility.high <= 0.25
    assert check(machine, result.layout).vibration == result.vibration


def blocked(**keys):
    result = select(
        box(materials=["natural-rubber-40"], basis="nominal", search={"time_limit": "5 min"}, **keys)
    )
    assert result.status == "infeasible"
    return result


def remedy(result, opening):
    (found,) = [each for each in result.remedies if each.message.startswith(opening)]
    return found


def test_where_the_force_limit_blocks_the_remedies_meet_it():
    rotor = {"frequency": "50 Hz", "balance_grade": "G6.3", "rotor_mass": "100 kg"}
    result = blocked(vibration=rotor | {"max_floor_force": "2 N"})
    assert "peak force on the floor" in result.causes[0].message
    for opening in ("Allow a peak force on the floor", "Balance the rotor"):
        assert select(remedy(result, opening).job).status == "optimal"
    on_springs = select(remedy(result, "Use open springs").job)
    natural = max(support.natural_frequency_hz for support in on_springs.supports)
    force = 100 * 0.0063 * 2 * pi * 50 / ((50 / natural) ** 2 - 1)
    assert on_springs.vibration[0].floor_force_n == pytest.approx(force, rel=0.03)
    assert force < 2


def test_where_only_a_target_blocks_a_placed_force_springs_are_offered():
    result = blocked(vibration={"frequency": "15 Hz", "isolation": "90 %", "at": point(1.0, 0.4, unit="m")})
    assert select(remedy(result, "Use open springs").job).status == "optimal"


def test_springs_are_not_offered_for_a_motion_that_only_mass_can_still():
    free = 1000 / (MASS * 2 * pi * 50)
    limits = {"isolation": "50 %", "max_velocity_peak": f"{0.7 * free:.9f} m/s"}
    result = blocked(vibration={"frequency": "50 Hz", "force": "1 kN"} | limits)
    assert "motion" in {cause.rule for cause in result.causes}
    assert remedy(result, "Stand the machine on an inertia block").job
    assert not any("springs" in each.message for each in result.remedies)


def test_where_the_criterion_blocks_the_strictest_that_can_be_met_is_offered():
    result = blocked(
        floor={"criterion": "VC-E", "spectrum": {"frequency": "4 Hz", "velocity_rms": "10 um/s"}}
    )
    assert result.causes[0].rule == "motion"
    assert remedy(result, "Accept the").job["floor"]["criterion"] == "VC-C"


def test_where_the_strokes_are_too_quick_fewer_are_offered():
    result = blocked(shock={"energy": "1 J", "strokes_per_minute": 3000})
    assert select(remedy(result, "Strike at most").job).status == "optimal"


def test_a_level_layout_that_only_just_passes_has_a_pad_that_could_serve():
    """The search assumes it. Grades and shapes are mixed, and each layout only just meets its limit."""
    random, met = Random(3), 0
    for _ in range(120):
        duty = {
            "frequency": f"{random.uniform(8, 90):.1f} Hz",
            "force": "100 N",
            "at": point(random.uniform(-1, 1), random.uniform(-0.4, 0.4), random.uniform(0, 0.8), unit="m"),
            "direction": random.choice(["z", "x", "about-x", "about-z"]),
        }
        key, unit, name = random.choice(
            [("max_floor_force", "N", "transmissibility.force"), ("max_amplitude", "m", "motion.given")]
        )
        problem = open_problem(box(vibration=duty | {key: f"1 {unit}"}), None, None, None)
        choices = []
        for at in range(len(problem.feet)):
            grade = random.choice(["natural-rubber-40", "natural-rubber-60", "neoprene-50"])
            build = next(b for b in builds_for(problem, grade) if b.height == 0.04 and b.plies == 1)
            short = np.geomspace(0.02, 0.3, 400)
            long, count = short * random.uniform(1, 4), random.choice([1, 2])
            pads = problem.isolators(build, np.full(400, at), long, short, False, count).under(
                problem.shares[at]
            )
            row = np.abs(pads.deflection - 0.003 * random.uniform(1, 1.09)).argmin()
            choices.append(Choice(build, long[row], short[row], False, count))
        measures = {measure.id: measure for measure, _ in Assessment(problem, choices).measures}
        if measures["resonance.mode"].all_passed and measures["level.spread"].all_passed:
            tight = box(vibration=duty | {key: f"{measures[name].value * 1.0001:.15f} {unit}"})
            problem, met = open_problem(tight, None, None, None), met + 1
            ends = problem.scenarios(STIFFEST, SOFTEST)
            served = [all_pass(could_serve(problem, ends.apply(e), e.at)) for e in problem.layout(choices)]
            assert any(each.all(axis=0).any() for each in served), tight
    assert met > 30
