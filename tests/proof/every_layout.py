"""The cheapest layout, found with no solver: `check` is asked about each layout in rising cost."""

import heapq
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import combinations_with_replacement, count, product
from math import inf, prod
from threading import Event

from selector import Job, check, select
from tests.proof.shop import is_rubber, mm


@dataclass(frozen=True)
class Option:
    """What may go under one support. A disc has no width."""

    grade: str
    height: Fraction
    length: Fraction
    width: Fraction | None
    hole: Fraction
    count: int
    cents: int
    plies: int = 1
    number: str | None = None

    @property
    def part(self):
        return self.grade, self.length, self.width, self.hole

    def entry(self, support):
        plan = (
            {"length": mm(self.length), "width": mm(self.width)}
            if self.width
            else {"diameter": mm(self.length)}
        )
        what = {"part": self.number} if self.number else {"grade": self.grade}
        layers = {"layers": self.plies} if self.plies > 1 else {}
        return {"support": support, "thickness": mm(self.height), "count": self.count} | what | layers | plan


def without_remedies(job, catalog=None):
    """`select`, stopped before its remedies, which are most of an infeasible job's time."""
    stop = Event()

    def watch(step):
        if step.phase == "remedies":
            stop.set()

    return select(job, catalog=catalog, time_limit=600, cancel=stop, progress=watch)


def layout_of(case, chosen):
    return {"pads": [option.entry(foot.name) for option, foot in zip(chosen, case.feet, strict=True)]}


def might_fit(foot, length, width, pads, gap):
    """True wherever the pads fit. What is left in doubt, `check` decides."""
    along, across = foot.room or (foot.length, foot.width)
    return any(
        int((along + gap) / (a + gap)) * int((across + gap) / (b + gap)) >= pads
        for a, b in ((length, width), (width, length))
    )


def options_under(case, foot, height, stacks_by_grade):
    own = {side for each in case.feet for side in (each.length, each.width)}
    sides = own | {
        case.step * n for n in range(1, int(max(foot.room or (foot.length, foot.width)) / case.step) + 1)
    }
    sides = sorted(
        (side for side in sides if side >= case.stability * height and side > foot.hole), reverse=True
    )
    discs = foot.round or case.mounting == "wall"
    for length, width in zip(sides, sides, strict=True) if discs else combinations_with_replacement(sides, 2):
        for grade, stacks in stacks_by_grade.items():
            cents, plies = case.shop.price(stacks, length, width), len(stacks[0]) if is_rubber(grade) else 1
            for pads in range(1, 2 if foot.hole else case.max_pads + 1):
                if cents is not None and might_fit(foot, length, width, pads, height):
                    yield Option(
                        grade, height, length, None if discs else width, foot.hole, pads, cents, plies
                    )
    for part in case.shop.parts:
        for (length, width, cents), pads in product(part.pieces(), range(1, case.max_pads + 1)):
            fits = part.hole >= foot.hole and might_fit(foot, length, width or length, pads, height)
            if part.thickness == height and fits:
                yield Option(part.grade, height, length, width, foot.hole, pads, cents, number=part.number)


def space_of(case):
    """For each height, each support's options."""
    builds = case.shop.builds(case.tallest)
    space = [[list(options_under(case, foot, *build)) for foot in case.feet] for build in builds.items()]
    if case.job.get("basis") == "as-built":  # `check` takes a mix of compounds, but none is offered
        compounds = sorted({compound_of(option) for options in space for each in options for option in each})
        space = [
            [[option for option in each if compound_of(option) == compound] for each in options]
            for options, compound in product(space, compounds)
        ]
    return [options for options in space if all(options)]


def compound_of(option):
    return option.grade.rstrip("0123456789")


def size_of(space):
    return sum(prod(map(len, options)) for options in space)


def cents_of(case, chosen):
    """The cost of a layout or of its first supports, leaving out any plates."""
    charges = case.shop.charges
    bolts = sum(bool(option.hole) for option in chosen) * (charges["washer"] + charges["bushing"])
    pads = sum(option.count * option.cents for option in chosen)
    cut = {option.part for option in chosen if not option.number}
    return case.quantity * (pads + bolts) + charges["set-up"] * len(cut)


def in_rising_cost(case, space, is_level):
    order = count()
    heap = []
    for options in space:
        least = [min(case.quantity * option.count * option.cents for option in each) for each in options]
        heap.append((0, next(order), (), least, options))
    while heap:
        cents, _, chosen, least, options = heapq.heappop(heap)
        if len(chosen) == len(options):
            yield cents, chosen
            continue
        for option in options[len(chosen)]:
            grown = (*chosen, option)
            if is_level(grown):
                bound = cents_of(case, grown) + sum(least[len(grown) :])
                heapq.heappush(heap, (bound, next(order), grown, least, options))


def screened(case, space, catalog):
    """The options that pass alone under their share, and a test of level from their deflections there.

    The rules ask this of every pad in a passing layout, so a far larger space can be searched.
    """
    first = check(case.job, layout_of(case, [each[0] for each in space[0]]), catalog=catalog)
    sunk, kept = {}, [[[] for _ in case.feet] for _ in space]
    for index, support in enumerate(first.supports):
        alone = Job.model_validate(case.alone(index, support.share_n))
        for options, keep in zip(space, kept, strict=True):
            for option in options[index]:
                result = check(alone, {"pads": [option.entry(support.name)]}, catalog=catalog)
                if result.status == "passed":
                    keep[index].append(option)
                    sunk[index, option] = result.supports[0].deflection_mm

    def is_level(chosen):
        deflections = [sunk[place] for place in enumerate(chosen)]
        return max(deflections) <= min(deflections) * (1 + case.job["limits"].get("level", 0.1) + 1e-6)

    return [options for options in kept if all(options)], is_level


@dataclass
class Verdict:
    """`cheapest` holds the result of every passing layout at `cents`. None passes below `proven`.

    `decisive` names each rule that alone turned down a cheaper layout; `modes` is the machine's resonance.
    """

    cents: float = inf
    proven: float = inf
    cheapest: list = field(default_factory=list)
    decisive: set = field(default_factory=set)

    @property
    def complete(self):
        return self.proven == inf


def try_every_layout(case, catalog, screen=False, most_checks=inf):
    space, is_level = space_of(case), lambda chosen: True
    if screen:
        space, is_level = screened(case, space, catalog)
    job, verdict, refusals = Job.model_validate(case.job), Verdict(), {}
    for tried, (cents, chosen) in enumerate(in_rising_cost(case, space, is_level)):
        if cents > verdict.cents:
            break
        if tried >= most_checks:
            verdict.proven = cents
            break
        result = check(job, layout_of(case, chosen), catalog=catalog)
        rules = {
            "modes" if (each.rule, each.support) == ("resonance", None) else each.rule
            for each in result.checks
            if not each.passed
        }
        if len(rules) == 1:
            refusals.setdefault(rules.pop(), cents)
        if result.status == "passed":
            total = round(100 * result.cost.total)
            assert total > cents if any(each.plate for each in result.supports) else total == cents
            if total < verdict.cents:
                verdict.cents, verdict.cheapest = total, []
            if total == verdict.cents:
                verdict.cheapest.append(result)
    verdict.decisive = {rule for rule, cents in refusals.items() if cents < verdict.cents}
    return verdict
