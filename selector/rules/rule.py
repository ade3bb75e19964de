"""What a rule is, and what it may declare to the search.

A rule that declares nothing is judged in every corner of the tolerances, on every candidate, and is never
used to drop a candidate unseen. Declarations only make the search quicker. `tests/rules/test_declarations.py`
samples each one.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any, Literal, NamedTuple, TypeVar

from selector.problem.problem import Problem
from selector.scenarios.table import NOMINAL, Corner

F = TypeVar("F", bound=Callable[..., Iterator[Any]])
Subject = Literal["load", "shape", "build", "machine"]
Figure = Literal["stress", "transmissibility", "short side", "aspect", "web"]


class Trend(NamedTuple):
    """Whether more (1) or less (-1) of each makes a rule harder to pass. 0 is no effect, and None not known.

    It need only be true of isolators that are clear of resonance.
    A rule is `two_sided` if it also has limits that go just the other way. `load` is that from the
    machine's weight and that which is shifted on to the isolator, but with `any_weight` only the latter.
    """

    load: int | None = None
    size: int | None = None
    stiffness: int | None = None
    two_sided: bool = False
    any_weight: bool = False

    @property
    def corners(self) -> list[Corner]:
        """Those in which the rule may be at its worst."""
        shifts = (1, -1) if self.load is None else (self.load or 1,)
        loads = product((1, -1) if self.any_weight else shifts, shifts)
        sizes = (-1, 1) if self.size is None else (self.size or -1,)
        stiffnesses = (0, -1, 1) if self.stiffness is None else (self.stiffness,)
        found = [Corner._make((*load, *rest)) for load in loads for rest in product(sizes, stiffnesses)]
        if self.two_sided:
            found += [corner.opposite for corner in found]
        return [*found, NOMINAL] if self == Trend() else found


@dataclass(frozen=True, eq=False)
class Rule:
    """`judge` yields `Measure`s. What it takes goes by the subject that it is `on`:

    - `load`: the problem, `Loaded` isolators, and the supports that they stand under;
    - `shape`: the problem, a pad's height, the supports, and the long and short sides. It binds pads alone;
    - `build`: the problem and a `Build`;
    - `machine`: an `Assessment`.
    """

    id: str
    judge: Callable[..., Iterator[Any]]
    on: Subject = "load"
    #: The jobs that it binds.
    when: Callable[[Problem], object] = lambda problem: True
    #: A maker's limit allows for the maker's batches already, so it binds at nominal stiffness alone.
    rated: bool = False
    #: A specifier's figure is a nominal one, so as built it binds with every tolerance at its stated figure.
    nominal: bool = False

    # What the search may assume.
    #: Candidates are judged only in the corners where this puts the rule at its worst.
    worsens: Trend = Trend()  # noqa: RUF009
    #: The verdict is the same if load and stiffness are scaled together, and no better with less area or a
    #: higher shape factor. So a few stand-ins are judged for all the pads of a build.
    scales_with_share: bool = False
    #: Where the rule tells supports apart: some, among which is the one that it is easiest under.
    easiest: Callable[[Problem], Iterable[int]] = lambda problem: ()
    #: It never passes in a sliver of load between two loads that fail.
    #: So the settling cuts may find the range of loads that pass by scanning.
    smooth_in_load: bool = False
    #: The one figure that it reads, and only ever limits from one side. `rules.bounds` then gets limits on
    #: that figure from the rule itself.
    bounds: Figure | None = None
    #: The jobs in which `worsens` and `bounds` are true.
    monotone: Callable[[Problem], object] = lambda problem: True
    #: A rule on a build has one verdict for all the builds of a grade.
    by_grade: bool = False
    #: A rule on the machine has one verdict for isolators with the same `traits`, whatever their sides.
    by_traits: bool = False

    def corners(self, problem: Problem) -> list[Corner]:
        """Those in which the rule may be at its worst, for an isolator that is judged alone."""
        if not problem.as_built:
            return [Corner(weight=-1), Corner(weight=1), NOMINAL]
        if self.nominal:
            return [NOMINAL]
        trend = self.worsens if self.monotone(problem) else Trend()
        return (trend._replace(stiffness=0) if self.rated else trend).corners


RULES: list[Rule] = []


def rule(**declared: Any) -> Callable[[F], F]:
    """Makes a function a rule of `check`, the search and the refinement. Its name is the rule's id."""

    def register(judge: F) -> F:
        RULES.append(Rule(judge.__name__, judge, **declared))
        return judge

    return register
