"""No build inside the tolerances breaks a promise; and the judge of that does find broken ones."""

import numpy as np
import pytest

from benchmarks.as_built import physics
from benchmarks.as_built.draws import draw
from benchmarks.as_built.promises import judge
from benchmarks.generate import machine
from benchmarks.plan import SAMPLES, samples
from selector import check, select
from selector.problem.opening import open_problem
from tests.jobs import compressor


def sample(name):
    return next(case.job for case in samples() if case.name == name)


# The quick benchmark does this for every sample.
@pytest.mark.parametrize(
    "name",
    [
        "air-compressor",
        "bench-instrument",
        "crane-bumper",
        "lift-motor",
        "wall-cabinet",
        "chiller-on-a-mezzanine",
        "drop-hammer",
        "microscope-on-a-spectrum",
        "off-centre-fan",
        "pump-with-force-limit",
        "pump-set-on-slab",
        "guillotine-shear",
        "switchgear",
        "transformer-on-strips",
        "variable-speed-fan",
        "fan-on-springs",
        "tower-on-restrained-springs",
        "fan-coil-on-hangers",
        "engine-on-mounts",
    ],
)
def test_a_sample_keeps_its_promises(name):
    job = SAMPLES / f"{name}.yaml"
    assert judge(job, select(job), 1000).broken == []


@pytest.mark.parametrize("seed", [0, 3, 4, 5, 6, 7, 8])
def test_a_generated_machine_keeps_its_promises(seed):
    job = machine(seed, 3 + seed % 4)
    assert judge(job, select(job), 300, seed).broken == []


@pytest.mark.parametrize(
    ("name", "promise"),
    [
        ("air-compressor", "transmissibility"),
        ("tall-mixer", "resonance_margin of a mode"),
        ("guillotine-shear", "peak"),
    ],
)
def test_the_cheapest_nominal_layout_is_caught(name, promise):
    job = sample(name)
    drawn = judge(job, check(job, select(job | {"basis": "nominal"}).layout), 200)
    assert any(promise in each and "promised" not in each for each in drawn.broken), drawn
    assert drawn.failing > 0 > drawn.least_room


def test_a_range_that_is_too_narrow_is_caught():
    job = sample("bench-instrument")
    result = select(job)
    unstated = result.tolerances.model_copy(update={"weight": 0.2})
    broken = judge(job, result.model_copy(update={"tolerances": unstated}), 200).broken
    assert any(each.startswith("the promised most load_n") for each in broken)


def test_the_draws_fill_the_tolerances_and_stay_inside():
    job = compressor(materials=["fabcel"], weight="6000 lb", basis="as-built")
    problem, result = open_problem(job, None, None, None), select(job)
    builds = draw(problem, result, 500, seed=3)
    for drawn, ends in (
        (builds.weight / result.machine.weight_n, (0.95, 1.05)),
        (builds.stiffness, (1 / 1.2, 1.2)),
        (builds.centre[:, 0] / 0.0254, (27, 33)),  # the centre is assumed: 5 % of 60 in
    ):
        assert (drawn.min(), drawn.max()) == pytest.approx(ends)
        assert len(np.unique(drawn)) > 100
    assert len(np.unique(builds.area[:, 0] / builds.area[:, 1])) > 100
    assert np.array_equal(builds.area, draw(problem, result, 500, seed=3).area)
    loads = physics.settle(problem, builds)
    assert loads.sum(axis=1) == pytest.approx(builds.weight[:, 0])
    assert loads @ builds.points == pytest.approx(builds.weight * builds.centre)
