"""The rules that bind one job, and the scenarios that they are judged in."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.rule import RULES, Rule, Subject
from selector.scenarios.table import NOMINAL, SOFTEST, STIFFEST, Corner, Scenarios
from selector.supply.builds import Build


class Rulebook:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.on: dict[Subject, list[Rule]] = {"load": [], "shape": [], "build": [], "machine": []}
        for rule in RULES:
            if rule.when(problem):
                self.on[rule.on].append(rule)

    @cached_property
    def has_nominal_rules(self) -> bool:
        return self._problem.as_built and any(rule.nominal for rule in self.on["load"])

    def table(self, corners: Iterable[Corner]) -> Scenarios:
        """With each corner once. Corners that differ only in an effect which nothing has are one."""
        weighed = any(each.effect == "weight" for each in self._problem.scatter.tolerances)
        rows = (corner if weighed else corner._replace(weight=0) for corner in corners)
        return self._problem.scenarios(*dict.fromkeys(rows))

    @cached_property
    def worst(self) -> dict[Rule, list[Corner]]:
        """For each rule on load, the corners in which it may be at its worst."""
        return {rule: rule.corners(self._problem) for rule in self.on["load"]}

    @cached_property
    def corners(self) -> list[Corner]:
        """Each rule's worst, and their opposites, since a result gives both ends of each figure's range."""
        if not self._problem.as_built:
            return [Corner(weight=-1), Corner(weight=1)]
        found = [STIFFEST, SOFTEST, *(corner for each in self.worst.values() for corner in each)]
        return [each for each in dict.fromkeys([*found, *(c.opposite for c in found)]) if each != NOMINAL]

    @cached_property
    def scenarios(self) -> Scenarios:
        """Nominal figures, and then the `corners`. `check` holds every rule on load to all of them."""
        return self.table([NOMINAL, *self.corners])

    def _stage(self, rules: list[Rule]) -> tuple[Scenarios, list[Rule]]:
        return self.table(corner for rule in rules for corner in self.worst[rule]), rules

    @cached_property
    def one_stage(self) -> tuple[Scenarios, list[Rule]]:
        """The rules on load, with the scenarios in which any of them may be at its worst."""
        return self._stage(self.on["load"])

    @cached_property
    def stages(self) -> list[tuple[Scenarios, list[Rule]]]:
        """The same in two parts: the rules that go by stiffness, and those judged at nominal stiffness."""
        varied = [rule for rule, corners in self.worst.items() if any(each.stiffness for each in corners)]
        return [self._stage(each) for each in (varied, [r for r in self.worst if r not in varied]) if each]

    @cached_property
    def first_stages(self) -> list[tuple[Scenarios, list[Rule]]]:
        """The same with only the first scenario of each, which is that of its first rule's trend."""
        return [(scenarios[:1], rules) for scenarios, rules in self.stages if len(scenarios) > 2]

    def on_load(
        self, isolators: Loaded, at: Values, rules: Iterable[Rule] | None = None
    ) -> Iterator[Measure]:
        """The measures of these rules, or of all the rules on load."""
        for rule in self.on["load"] if rules is None else rules:
            measures = rule.judge(self._problem, isolators, at)
            if rule.nominal:
                measures = _binding(isolators.nominal, measures)
            yield from rated(isolators, measures) if rule.rated else measures

    def on_shape(self, height: Values, at: Values, long: Values, short: Values) -> Iterator[Measure]:
        """The measures on the sides of pads under the supports `at`."""
        for rule in self.on["shape"]:
            yield from rule.judge(self._problem, height, at, long, short)

    def on_build(self, build: Build, by_grade: bool | None = None) -> Iterator[Measure]:
        """The measures that no size changes: all, or only those that do or do not go `by_grade`."""
        for rule in self.on["build"]:
            if by_grade in (None, rule.by_grade):
                yield from rule.judge(self._problem, build)


def rules_of(problem: Problem) -> Rulebook:
    if Rulebook not in problem.kept:
        problem.kept[Rulebook] = Rulebook(problem)
    book: Rulebook = problem.kept[Rulebook]
    return book


def rated(isolators: Loaded, measures: Iterable[Measure]) -> Iterator[Measure]:
    """The same measures, binding only in the scenarios that have the nominal stiffness."""
    return _binding(isolators.stiffness == 1 if isolators.in_scenarios else True, measures)


def _binding(rows: Values, measures: Iterable[Measure]) -> Iterator[Measure]:
    if np.all(rows):
        yield from measures
        return
    for measure in measures:
        measure.applies = rows if measure.applies is True else measure.applies & rows
        yield measure
