"""One offer for each machine, so that the pads and the set-ups together cost least."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

from ortools.sat.python import cp_model

from selector.project.linking import linked
from selector.project.parts import Offer
from selector.search.control import Control
from selector.search.master.cp_sat import solve, weighted_sum

_EFFORT_A_MACHINE = 0.005  # CP-SAT's deterministic seconds
_LEAST_EFFORT = 0.5


def choose(
    offers: Sequence[Sequence[Offer]], copies: Sequence[int], set_up: int, control: Control | None = None
) -> list[int]:
    """The number of each machine's offer. The first is its own, which it keeps unless another saves money.

    `copies` counts the tags that each machine stands for.
    """
    chosen = [0] * len(offers)
    for members in linked([[key for offer in own for key in offer.set_ups] for own in offers]):
        costs = [[copies[each] * offer.cost for offer in offers[each]] for each in members]
        needs = [[offer.set_ups for offer in offers[each]] for each in members]
        for member, pick in zip(members, _Sharing(costs, needs, set_up).best(control), strict=True):
            chosen[member] = pick
    return chosen


class _Sharing:
    """`costs` and `needs` have a row for each machine, with each offer's price and the set-ups it needs."""

    def __init__(self, costs: list[list[int]], needs: list[list[tuple[str, ...]]], set_up: int) -> None:
        self.costs, self.needs, self.set_up = costs, needs, set_up

    def total(self, picks: Sequence[int]) -> int:
        made = {key for needs, pick in zip(self.needs, picks, strict=True) for key in needs[pick]}
        return sum(costs[pick] for costs, pick in zip(self.costs, picks, strict=True)) + self.set_up * len(
            made
        )

    def best(self, control: Control | None) -> list[int]:
        start = self._descended([0] * len(self.costs))
        if len(start) == 1:
            return start
        return min(self._descended(self._solved(start, control)), start, key=self.total)

    def _descended(self, picks: list[int]) -> list[int]:
        """Each machine in turn takes its best offer, given the others', until none changes."""
        users = Counter(key for needs, pick in zip(self.needs, picks, strict=True) for key in needs[pick])
        changed = True
        while changed:
            changed = False
            for machine, (costs, needs) in enumerate(zip(self.costs, self.needs, strict=True)):
                users.subtract(needs[picks[machine]])
                added = [
                    cost + self.set_up * sum(not users[key] for key in keys)
                    for cost, keys in zip(costs, needs, strict=True)
                ]
                pick = added.index(min(added))
                changed |= pick != picks[machine]
                picks[machine] = pick
                users.update(needs[pick])
        return picks

    def _solved(self, start: list[int], control: Control | None) -> list[int]:
        """CP-SAT's best, from `start`."""
        model = cp_model.CpModel()
        parts = dict.fromkeys(key for needs in self.needs for keys in needs for key in keys)
        made = {key: model.new_bool_var("made") for key in parts}
        taken = [[model.new_bool_var("taken") for _ in costs] for costs in self.costs]
        for own, needs, pick in zip(taken, self.needs, start, strict=True):
            model.add_exactly_one(own)
            for key in dict.fromkeys(key for keys in needs for key in keys):
                model.add(weighted_sum(own, [key in keys for keys in needs]) <= made[key])
            for offer, is_taken in enumerate(own):
                model.add_hint(is_taken, offer == pick)
        used = {key for needs, pick in zip(self.needs, start, strict=True) for key in needs[pick]}
        for key, is_made in made.items():
            model.add_hint(is_made, key in used)
        extra = [cost - min(costs) for costs in self.costs for cost in costs]
        model.minimize(weighted_sum([*made.values(), *chain(*taken)], [self.set_up] * len(made) + extra))
        values = solve(model, _LEAST_EFFORT + _EFFORT_A_MACHINE * len(start), control).values
        if values is None:
            return list(start)
        return [int(values[[each.index for each in own]].argmax()) for own in taken]
