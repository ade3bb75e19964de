"""The search over places: each arrangement on the rails is a machine on points, and the cheapest wins."""

import math

from selector.problem.arrangements import Arrangement
from selector.problem.problem import Problem
from selector.problem.stations import with_places
from selector.search.control import Control
from selector.search.master import tree
from selector.search.master.tree import Goal, Outcome

# No one arrangement may take more of the time that is left, unless it is the last. Once there is a layout
# to beat, most of the others are ruled out at once.
_SHARE, _SHARE_WITH_A_LAYOUT = 0.6, 0.85


def search(problem: Problem, control: Control, goal: Goal = "cheapest", below: float = math.inf) -> Outcome:
    """As `tree.search`, whose bound and proof here cover every arrangement tried.

    The layout's own `problem` has the places that won. `below` speeds up only a machine on feet: on
    rails, the dense arrangements count only where no other has a layout at any cost.
    """
    arrangements = problem.stance.arrangements
    if not arrangements:
        return tree.search(problem, control, goal, below)
    usual = _best_of(problem, [each for each in arrangements if not each.dense], control, goal)
    if usual.layout is not None or not usual.proven:
        return usual
    return _best_of(problem, [each for each in arrangements if each.dense], control, goal)


def _best_of(problem: Problem, arrangements: list[Arrangement], control: Control, goal: Goal) -> Outcome:
    best, outcomes = Outcome(None, None, None, proven=True, cut_short=False), list[Outcome]()
    for arrangement in arrangements:
        if not control.left or (best.layout and goal == "any"):
            # Of an arrangement that was never looked at, nothing is known but that it is not free.
            outcomes.append(Outcome(None, None, 0, proven=False, cut_short=not control.left))
            break
        placed = problem.with_job(with_places(problem.job, arrangement.places))
        share = _SHARE_WITH_A_LAYOUT if best.layout else _SHARE
        time = control.part(1 if arrangement is arrangements[-1] else share).quiet()
        outcomes.append(tree.search(placed, time, goal, below=math.inf if best.cost is None else best.cost))
        if outcomes[-1].layout is not None:
            best = outcomes[-1]
        control.tell("search", best.cost and best.cost / 100)
    bound = min((each.bound for each in outcomes if each.bound is not None), default=None)
    proven = bound == best.cost
    return Outcome(best.layout, best.cost, bound, proven, not proven and any(o.cut_short for o in outcomes))
