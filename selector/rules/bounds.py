"""Bounds for the search. Each comes from running the rules that declare it, so no limit is written twice."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, cast

import numpy as np

from selector.isolators.base import Loaded
from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Values
from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.book import rules_of
from selector.rules.rule import Figure, Rule


@dataclass
class BestCase:
    """Stands in for every pad of a law whose natural frequency is this or higher. None isolates better."""

    law: AnyLaw
    natural: Values
    stress: float = 0.0
    heavier: float = 1.0
    peak_frequency: float = 0.0
    in_scenarios: bool = False
    is_pad: bool = True
    kept: dict[object, Any] = field(default_factory=dict)

    def transmissibility(self, forcing: float) -> Values:
        return self.law.least_transmissibility(forcing, self.natural)


class Bounds:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._book, self._every = problem, rules_of(problem), np.arange(len(problem.feet))
        self._rules: dict[Figure, list[Rule]] = {}
        for rule in (*self._book.on["load"], *self._book.on["shape"]):
            if rule.bounds and rule.monotone(problem):
                self._rules.setdefault(rule.bounds, []).append(rule)
        self.on_isolation = "transmissibility" in self._rules
        unloaded = cast(Loaded, BestCase(cast(AnyLaw, None), 0.0))
        limits = self._book.on_load(unloaded, self._every, self._rules.get("stress", ()))
        #: No passing isolator's static stress is above this.
        self.stress = float(min((np.max(measure.limit) for measure in limits), default=np.inf))

    def _limits(self, figure: Figure, height: Values, none: float) -> list[Values]:
        rules, side = self._rules.get(figure, ()), np.ones(1)
        measures = (m for rule in rules for m in rule.judge(self._problem, height, self._every, side, side))
        return [m.limit if m.applies is True else np.where(m.applies, m.limit, none) for m in measures]

    def short_side(self, height: Values) -> Floats:
        """The least, for pads of each height (row) under each support."""
        return np.asarray(
            reduce(np.maximum, self._limits("short side", height, 0.0), 0 * height * self._every)
        )

    def web(self, height: Values) -> Floats:
        """The least beside a bolt hole, in the same way."""
        return np.asarray(reduce(np.maximum, self._limits("web", height, 0.0), 0 * height * self._every))

    def aspect(self, height: Values) -> Floats:
        """The greatest length over width, in the same way."""
        return np.asarray(reduce(np.minimum, self._limits("aspect", height, np.inf), self._every + np.inf))

    def isolation(self, law: AnyLaw, natural: Values, at: Values) -> Iterator[Measure]:
        """Measures that no pad does better on, if its stiffest scenario has this frequency or more."""
        best = cast(Loaded, BestCase(law, natural))
        return self._book.on_load(best, at, self._rules.get("transmissibility", ()))
