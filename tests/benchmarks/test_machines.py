import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import selector
from benchmarks.catalog_growth import larger_catalog, pad_grades
from benchmarks.generate import machine
from benchmarks.plan import SAMPLES, hardest, plan_for, samples
from tests.proof.every_layout import without_remedies

INFEASIBLE = {
    "cooling-tower": "environment",
    "furnace-fan": "environment",
    "heat-pump": "environment",
    "low-headroom-pump": "transmissibility",
    "overhung-drive": "balance",
    "overloaded-feet": "stress",
    "slow-compressor": "transmissibility",
    "transformer": "environment",
}
ONLY_NOMINAL = ["exhaust-fan", "punch-press", "vacuum-pump"]


def sample(name):
    return next(case.job for case in samples() if case.name == name)


def test_the_samples_are_many_and_say_that_they_are_made_up():
    paths = list(SAMPLES.glob("*.yaml"))
    assert len(paths) == len({case.job["name"] for case in samples()}) >= 40
    assert all(path.read_text("utf-8").startswith("# A made-up machine.") for path in paths)
    assert {path.stem for path in paths if "Infeasible" in path.read_text("utf-8")} == set(INFEASIBLE)
    assert {path.stem for path in paths if "only at nominal" in path.read_text("utf-8")} == set(ONLY_NOMINAL)


@pytest.mark.parametrize(("name", "rule"), INFEASIBLE.items())
def test_each_infeasible_sample_is_so_for_its_own_reason(name, rule):
    result = without_remedies(sample(name))
    assert result.status == "infeasible"
    assert rule in {cause.rule for cause in result.causes}


@pytest.mark.parametrize("name", ONLY_NOMINAL)
def test_some_samples_have_a_layout_only_at_nominal_figures(name):
    assert without_remedies(sample(name)).status == "infeasible"
    assert selector.select(sample(name) | {"basis": "nominal"}).status == "optimal"


def test_rocking_changes_the_tall_mixers_pads():
    tall = sample("tall-mixer") | {"basis": "nominal"}
    centre = {axis: tall["machine"]["centre_of_gravity"][axis] for axis in "xy"}
    for_bounce = selector.select(tall | {"machine": tall["machine"] | {"centre_of_gravity": centre}})
    assert {each.rule for each in selector.check(tall, for_bounce.layout).checks if not each.passed} == {
        "resonance"
    }
    assert selector.select(tall).cost.before_refinement > for_bounce.cost.before_refinement


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.integers(), st.integers(3, 256))
def test_a_generated_machine_is_a_job_that_stands(seed, supports):
    job = machine(seed, supports)
    layout = {"pads": [{"grade": "fabreeka", "thickness": "1 in", "diameter": "3 in"}]}
    verdict = selector.check(job | {"basis": "nominal"}, layout)
    assert len(verdict.supports) == supports
    assert job == machine(seed, supports)
    assert job["supports"] != machine(seed + 1, supports)["supports"]


def test_the_quick_machines_are_among_the_full_ones_and_a_seed_changes_only_the_generated():
    full, quick, fresh = (
        {case.digest for case in plan_for(*asked).cases} for asked in ((1, False), (1, True), (2, False))
    )
    assert quick < full
    assert full & fresh == {case.digest for case in (*samples(), *hardest())}


def test_a_part_of_the_run_measures_only_that():
    hard = plan_for(1, False, ["hard"], "*-rails-*")
    assert {case.name.split("-")[1] for case in hard.cases} == {"rails"}
    assert (hard.partial, hard.beside_release, hard.projects, hard.plain_machines) == (True, (), (), 0)
    beside = plan_for(1, False, ["release"])
    assert (beside.cases, beside.beside_release) == ((), plan_for(1, False).cases)
    assert plan_for(1, True).beside_release == ()  # so that a shallow clone can run it
    with pytest.raises(selector.InputError, match="matches no machine"):
        plan_for(1, False, pattern="no-such-machine")


def test_the_larger_catalog_has_ten_times_the_grades_and_no_two_alike():
    grades = pad_grades(larger_catalog(1)).values()
    assert len(grades) == 10 * len(pad_grades(selector.load_catalog()))
    assert len({grade.model_dump_json(exclude={"title"}) for grade in grades}) == len(grades)
