"""The guides' hand method: one pad size over every foot, in the thinnest build that serves the heaviest."""

import numpy as np

import selector
from benchmarks.candidates import entry_of, usable_builds
from benchmarks.plan import Case
from benchmarks.records import Hand
from selector.problem.opening import open_problem
from selector.rules.book import rules_of

# What a guide's reader looks at. The tables end where the data do, and a stated deflection is a target too.
_READ = {"stress", "deflection", "transmissibility", "shock", "data_range"}


def solve(case: Case) -> Hand:
    problem = open_problem(case.job, None, None, None)
    disc = problem.on_wall or all(foot.round for foot in problem.feet)
    short = max(min(foot.length, foot.width) for foot in problem.feet)
    long = short if disc else max(max(foot.length, foot.width) for foot in problem.feet)
    # The guides size a pad for a blow by its peak stress or strain, which `check` files under fatigue.
    read = _READ | {"fatigue"} if problem.blows else _READ
    heaviest = np.argmax(problem.shares, keepdims=True)
    cut = [build for build in usable_builds(problem) if not build.part]
    for build in sorted(cut, key=lambda each: (round(each.height, 6), each.price(long, short))):
        pads = problem.isolators(build, heaviest, np.array([long]), np.array([short]), disc, 1)
        measures = rules_of(problem).on_load(pads.under(problem.shares[heaviest]), heaviest)
        if all(np.all(measure.passed) for measure in measures if measure.rule in read):
            verdict = selector.check(case.job, {"pads": [entry_of(build, long, short, disc)]})
            broken = sorted({check.rule for check in verdict.checks if not check.passed})
            return Hand(cost=verdict.cost.total, broken_rules=broken)
    return Hand()
