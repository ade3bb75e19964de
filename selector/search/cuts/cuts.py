"""Cuts: what a layout that failed teaches about others. None removes a layout that passes."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.problem.problem import Problem
from selector.rules.book import rules_of
from selector.search.candidates.options import Options


class Limit(NamedTuple):
    """The chosen options' weights add up to at most `most`."""

    weights: Floats
    most: float


# For any options, limits of which every passing layout keeps at least one. With none, no layout passes.
Cut = Callable[[Options], list[Limit]]


def behaviour(problem: Problem, options: Options) -> Values:
    """A row for each option, equal for those that no rule of the machine tells apart."""
    by_traits = all(rule.by_traits for rule in rules_of(problem).on["machine"])

    def of_build(same: Options) -> Values:
        isolators = same.isolators(problem)
        figures = isolators.traits if by_traits else isolators.footprint
        return np.column_stack([same.support, same.build, *np.round(figures, 11)])

    return options.by_build(of_build)


def not_again(problem: Problem, failed: Options) -> Cut:
    """Rules out the layout, and all that differ from it only in ways that no rule of the machine sees."""
    acts = behaviour(problem, failed)

    def cut(options: Options) -> list[Limit]:
        alike = (behaviour(problem, options) == acts[options.support]).all(axis=1)
        return [Limit(alike.astype(float), len(failed) - 1)]

    return cut
