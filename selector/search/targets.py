"""The isolation to assume for a speed that has no target: the first of a few that some layout reaches."""

from selector.problem.problem import ASSUMED_ISOLATIONS, Problem
from selector.search.control import Control
from selector.search.master.tree import Outcome
from selector.search.placing import search

_TIME_A_TRY = 0.6
Assumed = tuple[float | None, ...]


def reachable(problem: Problem, control: Control, tried: dict[Assumed, Outcome] | None = None) -> Problem:
    """The problem with the targets that can be reached, or with none if no layout passes even so.

    A higher speed is easier to isolate, so it takes its target first. A target that time did not rule out is
    kept: a layout for a lower one would fail a `check` that had longer. `tried` holds the searches that are
    done already, and gains those made here.
    """
    outcomes = {} if tried is None else tried

    def passes(assumed: Assumed) -> bool:
        if assumed not in outcomes:
            trial = Problem(problem.job, problem.catalog, assumed)
            outcomes[assumed] = search(trial, control.part(_TIME_A_TRY).quiet(), "any")
        return outcomes[assumed].layout is not None or outcomes[assumed].cut_short

    tones = problem.tones
    if passes(problem.assumed):
        return problem
    assumed: Assumed = (None,) * len(tones)
    for index in sorted(range(len(tones)), key=lambda index: -tones[index].low):
        if tones[index].is_open and passes(assumed):
            trials = ((*assumed[:index], each, *assumed[index + 1 :]) for each in ASSUMED_ISOLATIONS)
            assumed = next(filter(passes, trials), assumed)
    return Problem(problem.job, problem.catalog, assumed)
