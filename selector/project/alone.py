"""One machine of a project by itself: its separate quote, and the least that it can add to any order."""

from dataclasses import replace
from functools import lru_cache

from selector.parallel.pool import interrupted
from selector.parallel.shipping import unpacked
from selector.problem.grades import searched
from selector.problem.problem import Problem
from selector.project.parts import Offer, Part, may_be_offered, offer_of
from selector.project.pins import judged_pin
from selector.reading.documents import Document
from selector.report.as_built import band_of
from selector.report.duties import curve_of
from selector.request import Request
from selector.rules.assessment import Assessment
from selector.schema.project import Pin
from selector.schema.result import Output, Result
from selector.search.control import Allowance, Control, Signal
from selector.supply.catalog import Catalog, with_free_set_up

# The rest of the time is kept for the search with no set-ups.
_ANSWER_TIME = 0.75
# With set-ups free, countless layouts cost within a few cents of each other. The first solves give a close
# bound; the proof can take a hundred times as long as the machine's own answer did.
_LEAN_EFFORT = 0.03


class Supplied(Output):
    """A layout, with all that a quote shows of it."""

    offer: Offer
    result: Result
    curve: tuple[tuple[float, float], ...]
    band: tuple[tuple[float, float, float], ...]


class Alone(Output):
    """No standard sizes cost less than `bound` cents with their set-ups, or less than `floor` without.

    `lean` is a cheap layout when set-ups are free, and `spares` are parts that it proposes for sharing.
    `blanks` name each grade and hole that it may use.
    """

    own: Supplied
    lean: Offer | None
    spares: tuple[Part, ...]
    bound: int
    floor: int
    blanks: tuple[str, ...]


class Solved(Output):
    """Either a machine that can be quoted, or the result that says why not."""

    alone: Alone | None = None
    refusal: Result | None = None


def supplied(layout: Assessment, result: Result) -> Supplied:
    curve = curve_of(layout)
    return Supplied(offer=offer_of(layout), result=result, curve=curve, band=band_of(layout, curve))


def _pinned(job: Document, catalog: bytes, pin: Pin) -> Solved:
    result, layout = judged_pin(job, catalog, pin)
    if layout is None:
        return Solved(refusal=result)
    return Solved(
        alone=Alone(own=supplied(layout, result), lean=None, spares=(), bound=0, floor=0, blanks=())
    )


def solve(
    job: Document, catalog: bytes, time_limit: float | None, cancel: Signal | None, pin: Pin | None
) -> Solved:
    """In a worker, which reads no file."""
    if pin is not None:
        return _pinned(job, catalog, pin)
    request = Request(job, unpacked(catalog), time_limit=time_limit, cancel=cancel or interrupted)
    problem, control = request.opened()
    from selector.answer import answer  # only now, so that a caller who has workers never loads it
    from selector.project.spares import spares_of

    result, layout = answer(problem, control.part(_ANSWER_TIME), advise=False)
    if layout is None:
        return Solved(refusal=result)
    set_ups = sum(line.total for line in result.parts if line.kind == "set-up")
    # Its own layout of standard sizes costs this with no set-ups, so nothing dearer need be looked at.
    known = round(((result.cost.before_refinement or 0.0) - set_ups) * 100)
    free = Problem(problem.job, _free(problem.catalog), layout.problem.assumed)
    lean, floor = _without_set_ups(free, control, below=known + 1)
    holes = {round(hole * 1e6) for hole in problem.holes.tolist()} | ({0} if problem.stance.spans else set())
    return Solved(
        alone=Alone(
            own=supplied(layout, result),
            lean=lean,
            spares=tuple(spares_of(layout)),
            bound=round((result.cost.lower_bound or 0.0) * 100),
            floor=floor,
            blanks=tuple(f"{grade} {hole}" for grade in searched(problem) for hole in sorted(holes)),
        )
    )


def _without_set_ups(problem: Problem, control: Control, below: int) -> tuple[Offer | None, int]:
    from selector.search.loosening import search

    found = search(problem, replace(control, allowance=Allowance(_LEAN_EFFORT)), below=below)
    lean = offer_of(found.layout) if found.layout and may_be_offered(found.layout) else None
    return lean, min(found.bound or 0, below - 1)


@lru_cache(maxsize=4)
def _free(catalog: Catalog) -> Catalog:
    return with_free_set_up(catalog)
