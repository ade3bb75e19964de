"""Branch and bound over several arrangements at once: a tree for each, and one incumbent for them all."""

import math
from collections.abc import Iterable
from contextlib import suppress

from selector.problem.grades import kinds_for
from selector.problem.problem import Problem
from selector.search.control import Control, Stopped
from selector.search.master.incumbent import Incumbent
from selector.search.master.tree import Tree
from selector.search.terms import Goal, Outcome, Terms
from selector.search.tuning import TUNING


class Forest:
    """After its search, `held_to_one_grade` has the arrangements on which grades were not mixed, and `sized`
    those on which some pads were judged size by size. On the others no size at all can pass.
    """

    def __init__(self, terms: Terms, control: Control, goal: Goal, below: float) -> None:
        self._terms, self._control, self._goal, self._best = terms, control, goal, Incumbent(rank=(below,))
        self._hasty = goal in ("any", "quick")
        self._trees: list[Tree] = []
        self.held_to_one_grade, self.sized = set[int](), set[int]()
        # Bounds on the layouts that no tree holds, and on those of mixed grades that were left out.
        self._unseen = self._mixed = math.inf

    def search(self, problems: Iterable[tuple[int, Problem]]) -> Outcome:
        planted = False
        with suppress(Stopped):
            for number, problem in problems:
                self._plant(number, problem)
                if self._hasty and self._grow():  # any one arrangement will do, so they take turns
                    break
            else:
                planted = True
                self._grow()
        best, bound = self._best, self._bound() if planted else 0
        proven = bound == (best.cost if best.cost < math.inf else None)
        cut_short = not (self._hasty and best.layout) and (not planted or bool(self._trees))
        cost, one_grade = int(best.cost) if best.layout else None, best.may_yield_to(self._mixed)
        return Outcome(self._terms, best.layout, cost, bound, proven, cut_short, one_grade)

    def _plant(self, number: int, problem: Problem) -> None:
        """Among many supports, two batches move a quarter or more of some pad's load. Mixed grades then
        hardly ever pay, and are very slow to rule out, so they wait for looser terms.
        """
        if not problem.stands:
            return
        if self._trees:
            self._control.go_on()
        many = problem.as_built and not problem.bumper and len(problem.feet) > TUNING.many_supports
        many = many and "pad" in kinds_for(problem)  # no other kind mixes grades
        tree = Tree(problem, number, self._control, self._goal, self._best, self._terms.mixed or not many)
        self._control.counts.searches += 1
        self._trees.append(tree)
        if not tree.mixing:
            self.held_to_one_grade.add(number)
            self._mixed = min([self._mixed, *map(tree.stock.first_bound, tree.stock.groups())])

    def _grow(self) -> bool:
        """Works on the most promising tree until none is open. Says whether there is a layout."""
        best, control = self._best, self._control
        while self._fell_closed_trees() and not (self._hasty and best.layout):
            min(self._trees, key=Tree.priority).step()
            if control.progress:
                bound = self._bound()
                control.tell("search", best.cost / 100 if best.layout else None, bound and bound / 100)
        return best.layout is not None

    def _fell_closed_trees(self) -> bool:
        """Frees their memory. Says whether any tree is left."""
        for tree in [tree for tree in self._trees if not self._best.may_yield_to(tree.bound)]:
            self._trees.remove(tree)
            if tree.number:  # its cache refers back to it, and would otherwise wait for the garbage collector
                tree.problem.kept.clear()
            self._unseen = min(self._unseen, tree.unseen)
            if tree.sized:
                self.sized.add(tree.number)
        return bool(self._trees)

    def _bound(self) -> int | None:
        """Costs are whole cents, so a bound may be rounded up."""
        bound = min(self._best.cost, self._unseen, *(min(tree.bound, tree.unseen) for tree in self._trees))
        return max(0, math.ceil(bound - 1e-3)) if bound < math.inf else None
