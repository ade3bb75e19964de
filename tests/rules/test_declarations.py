"""Whatever a rule declares to the search is sampled here. A new rule needs no entry."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from random import Random

import numpy as np
import pytest

from selector.isolators.pads import LoadedPads
from selector.mechanics.measure import all_pass
from selector.problem.grades import builds_for, searched
from selector.problem.opening import open_problem
from selector.problem.pads import Choice
from selector.reading.models import as_data
from selector.rules.assessment import Assessment
from selector.rules.book import rules_of
from selector.rules.bounds import BestCase
from selector.rules.rule import RULES, Rule, Trend
from selector.scenarios.table import NOMINAL
from tests.proof.test_pruning import wind

SAMPLES = sorted((Path(__file__).parents[2] / "benchmarks" / "machines").glob("*.yaml"))
# No sample has some of these limits.
FURTHER = {
    "air-compressor": {
        "limits": {"max_deflection": "4 mm", "max_natural_frequency": "14 Hz", "min_layers": 2}
    },
    "lathe": {"limits": {"min_hardness": "45 Shore A", "min_strain": "4 %", "max_strain": "12 %"}},
    "drop-hammer": {"shock": [{"energy": "200 J", "on_one_support": True, "max_force": "400 kN"}]},
}
SIZES = 300
(RESONANCE,) = [each for each in RULES if each.id == "resonance"]


@cache
def problems():
    found = []
    for sample in SAMPLES:
        job = as_data(open_problem(sample, None, None, None).job) | {"basis": "as-built"}
        job.pop("materials", None)
        jobs = [job, job | FURTHER[sample.stem]] if sample.stem in FURTHER else [job]
        found += [open_problem(each, None, None, None) for each in jobs]
    return [problem for problem in found if problem.stands]


def drawn(rule, most=12):
    """Jobs that the rule binds, each with pads of every grade, from far too small to far too large."""
    draw = Random(rule.id)
    bound = [problem for problem in problems() if rule.when(problem)]
    assert bound, f"no sample job meets {rule.id}"
    for problem in draw.sample(bound, min(most, len(bound))):
        for name in searched(problem):
            if builds := builds_for(problem, name):
                random, build = np.random.default_rng(draw.getrandbits(32)), draw.choice(builds)
                at = random.integers(len(problem.feet), size=SIZES)
                ceiling = min(problem.law_of(build).stress_ceiling, 1e7)
                area = problem.shares[at] / ceiling * np.exp(random.uniform(-0.5, 3.5, SIZES))
                short = np.sqrt(area / random.uniform(1, 4, SIZES))
                long, short = (side + 1.5 * problem.holes[at] for side in (area / short, short))
                yield problem, problem.isolators(build, at, long, short, False, 1)


def verdicts(problem, rule, loaded, at):
    passed = all_pass(rules_of(problem).on_load(loaded, at, [rule]))
    return np.broadcast_to(passed, loaded.effective.shape)


def declaring(name):
    return pytest.mark.parametrize("rule", [r for r in RULES if getattr(r, name)], ids=lambda rule: rule.id)


def missed_by_trend(rule):
    """How many pads are clear of resonance, pass in the corners declared worst, and fail in another."""
    missed = 0
    for problem, pads in drawn(rule):
        worst, every = (problem.scenarios(*each) for each in (rule.corners(problem), Trend().corners))
        passed = [verdicts(problem, rule, each.apply(pads), pads.at).all(axis=0) for each in (worst, every)]
        clear = rule is RESONANCE or not problem.tones
        clear = clear or verdicts(problem, RESONANCE, worst.apply(pads), pads.at).all(axis=0)
        missed += np.count_nonzero(passed[0] & ~passed[1] & clear)
    return missed


@pytest.mark.parametrize("rule", [r for r in RULES if r.worsens != Trend()], ids=lambda rule: rule.id)
def test_a_pad_that_passes_in_the_worst_corners_passes_in_all(rule):
    assert missed_by_trend(rule) == 0


@pytest.mark.parametrize("wrong", [Trend(-1, -1, -1), Trend(1, 1, -1), Trend(1, -1, 1)])
def test_a_wrong_trend_is_found_out(wrong):
    (rule,) = [each for each in RULES if each.id == "clearance"]
    assert missed_by_trend(replace(rule, worsens=wrong))


def missed_by_stand_ins(rule):
    """How many pads pass where a stand-in, as stiff for its load but more slender, clearly fails."""
    missed = 0
    for problem, pads in drawn(rule):
        own, law = pads.under(problem.shares[pads.at]), pads.law
        at = np.array([int(each) for each in rule.easiest(problem)] or [0])[:, None]
        shape = own.shape * 0.8
        area = own.scale / law.stiffening(shape) * problem.shares[at] / own.load
        stand_ins = LoadedPads(law, problem.shares[at], area, shape, not problem.bumper)
        for measure in rules_of(problem).on_load(stand_ins, at, [rule]) if law.slender_is_safest else ():
            broken = np.broadcast_to(measure.margin < -1e-6, area.shape).all(axis=0)
            missed += np.count_nonzero(broken & verdicts(problem, rule, own, pads.at))
    return missed


@declaring("scales_with_share")
def test_a_stand_in_does_no_worse_than_the_pad_it_stands_for(rule):
    assert missed_by_stand_ins(rule) == 0


def test_a_rule_that_does_not_scale_is_found_out():
    assert missed_by_stand_ins(Rule("wind", wind, scales_with_share=True))


@declaring("smooth_in_load")
def test_no_limit_is_kept_in_a_mere_sliver_of_load(rule):
    factors = np.geomspace(0.3, 3, 231)[:, None]  # steps of 1 %
    for problem, pads in drawn(rule, most=4):
        some = replace(pads, at=pads.at[:20], long=pads.long[:20], short=pads.short[:20])
        loaded = some.under(problem.shares[some.at] * factors)
        for measure in rules_of(problem).on_load(loaded, some.at, [rule]):
            margins = np.broadcast_to(measure.margin, loaded.effective.shape)
            between = np.lib.stride_tricks.sliding_window_view(margins, 7, axis=0).max(axis=-1) >= 0
            assert not (between & (margins[:-6] < -0.002) & (margins[6:] < -0.002)).any(), measure.id


@declaring("bounds")
def test_a_bound_is_on_the_figure_that_it_names(rule):
    for problem, pads in (each for each in drawn(rule) if rule.monotone(each[0])):
        at, long, short, height = pads.at, pads.long, pads.short, pads.build.height
        loaded = problem.scenarios(NOMINAL).apply(pads)
        if rule.bounds == "transmissibility":
            sound = all_pass(loaded.static_limits()) & verdicts(problem, rule, loaded, at)
            natural = pads.law.lowest_frequency_under(loaded.effective, 1.0) / (1 + 1e-9)
            assert (all_pass(rule.judge(problem, BestCase(pads.law, natural), at)) | ~sound).all()
            continue
        side, figure = {
            "stress": ("max", loaded.stress),
            "short side": ("min", short),
            "aspect": ("max", long / short),
            "web": ("min", (short - problem.holes[at]) / 2),
        }[rule.bounds]
        given = [(loaded, at), (pads.under(1.0), at)]
        given = given if rule.on == "load" else [(height, at, long, short), (height, at, 2 * long, 3 * short)]
        for measure, other in zip(*(rule.judge(problem, *each) for each in given), strict=True):
            assert measure.bound == side
            assert np.array_equal(measure.value, figure) and np.array_equal(measure.limit, other.limit)


@declaring("by_grade")
def test_all_the_builds_of_a_grade_fare_alike(rule):
    for problem, pads in drawn(rule, most=3):
        builds = builds_for(problem, pads.build.name)
        assert len({bool(all_pass(rule.judge(problem, build))) for build in builds}) == 1


@declaring("by_traits")
def test_the_machine_cannot_tell_pads_with_the_same_traits_apart(rule):
    """Fabcel's stiffness does not go by shape, and on the nominal basis nothing is cut off size."""
    bound = [each for each in problems() if rule.when(each) and not each.on_wall and each.joints is None]
    for problem in bound[:3]:
        problem = problem.with_job(problem.job.model_copy(update={"basis": "nominal"}))
        build, count = builds_for(problem, "fabcel-100")[2], len(problem.feet)
        square, oblong = (
            Assessment(problem, [Choice(build, *sides, False, 1)] * count)
            for sides in ((0.12, 0.12), (0.16, 0.09))
        )
        assert np.allclose(square.isolators[0].traits, oblong.isolators[0].traits)
        for pair in zip(rule.judge(square), rule.judge(oblong), strict=True):
            first, second = (each[0] if isinstance(each, tuple) else each for each in pair)
            assert np.allclose(first.margin, second.margin)
