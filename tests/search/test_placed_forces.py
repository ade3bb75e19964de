"""The short cuts that the search takes under a placed force lose no layout."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.combined import combined
from selector.mechanics.measure import all_pass
from selector.request import Request
from selector.rules.alike import could_serve, on_like_springs
from selector.rules.forced import Forced, axis_rates
from selector.scenarios.table import NOMINAL, STIFFEST
from selector.search.candidates.lister import Lister
from selector.search.loosening import search
from selector.search.tuning import tuned
from selector.units.constants import GRAVITY


def opened(seed):
    return Request(combined(seed), time_limit=600).opened()


@pytest.mark.parametrize("seed", [0, 3, 15, 21, 25])
def test_the_modes_of_like_springs_give_what_solving_each_does(seed):
    problem, _ = opened(seed)
    (tone,), tunings = problem.placed, np.geomspace(0.1, 100, 40)
    tone = replace(tone, given=tone.given.model_copy(update={"max_amplitude": 1.0}))
    forces, motions = on_like_springs(problem, tone, tone.low, tunings, np.array([0.2]), np.array([0.1]))[
        :, 0
    ]
    carrying = problem.shares / GRAVITY * (2 * np.pi * tone.low) ** 2 / tunings[:, None] * (1 + 0.1j)
    forced = Forced(problem, [], problem.scenarios(NOMINAL))
    answer = forced.answer_on(axis_rates(problem, carrying, 0.2), tone, tone.low)
    assert forces == pytest.approx(answer.passed.max(axis=1), rel=1e-4)
    assert motions == pytest.approx(answer.amplitude / answer.force, rel=1e-4)


@pytest.mark.parametrize("seed", [0, 1, 16, 36, 47, 48, 71])
def test_no_pad_could_serve_in_a_build_that_the_windows_rule_out(seed):
    problem, control = opened(seed)
    lister, ruled_out = Lister(problem), 0
    for group in lister.stock.groups(mixing=False):
        window = lister.stock.windows[group.cut[0]] if group.cut else None
        if window and not window.may_serve and (listed := lister._cut(group, np.inf, control, False)):
            pads = problem.scenarios(STIFFEST).apply(listed.isolators(problem))
            assert not all_pass(could_serve(problem, pads, listed.support)).any()
            ruled_out += 1
    assert ruled_out


@pytest.mark.parametrize("seed", [1, 78, 256])
def test_trying_layouts_in_boxes_changes_no_answer(seed):
    with tuned(most_options_to_branch=0):
        plain = search(*opened(seed))
    problem, control = opened(seed)
    with tuned(forced_failure_effort=1):
        boxed = search(problem, control)
    assert (boxed.proven, boxed.cost) == (True, plain.cost)
    assert control.counts.boxes
