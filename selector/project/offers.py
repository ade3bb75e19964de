"""The layouts that one machine can make of the project's parts. Each is judged as `check` would judge it."""

import pickle
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct, least_by
from selector.parallel.shipping import unpacked
from selector.problem.grades import kindred, searched
from selector.problem.opening import open_problem
from selector.problem.pads import Choice
from selector.problem.problem import Problem
from selector.project.alone import Supplied, supplied
from selector.project.parts import Offer, may_be_offered, offer_of
from selector.project.shelf import Shelf, Shelved
from selector.reading.documents import Document
from selector.report.result import result_of
from selector.rules import pad
from selector.rules.assessment import Assessment
from selector.rules.machine import level_band
from selector.schema.result import Notice, Output
from selector.search.candidates.options import Options, joined, judged, on_plate, that_fit, unjudged
from selector.search.candidates.screen import Screen
from selector.supply.builds import Build, face

_MOST_OFFERS = 14
_MOST_TRIES = 20
_MOST_ANCHORS = 200
_SHARED = Notice(
    code="shared_parts",
    message="These pads were chosen with the project's other machines. Alone, other pads may cost less.",
)


class Offers(Output):
    found: tuple[Offer, ...]


def offers_for(job: Document, catalog: bytes, own: Offer, shelf: bytes) -> Offers:
    """In a worker: the most promising layouts of the shelf's parts that pass, and may beat its `own`."""
    problem = own.problem(open_problem(job, unpacked(catalog), None, None))
    trials = (Assessment(problem, choices) for choices in _Draft(problem, own, _shelf(shelf)).layouts())
    passing = (offer_of(trial) for trial in islice(trials, _MOST_TRIES) if may_be_offered(trial))
    return Offers(found=tuple(islice(passing, _MOST_OFFERS)))


def supply(job: Document, catalog: bytes, offer: Offer, bound: int) -> Supplied:
    """In a worker: the result for an offer that the project has taken."""
    problem = offer.problem(open_problem(job, unpacked(catalog), None, None))
    layout = Assessment(problem, offer.choices(problem.catalog))
    if not layout.passed:
        raise RuntimeError("a layout of shared parts failed when it was judged again")
    return supplied(layout, result_of(problem, "feasible", layout, lower_bound=bound, notices=[_SHARED]))


@lru_cache(maxsize=1)
def _shelf(packed: bytes) -> Shelf:
    return pickle.loads(packed)


class _Draft:
    """Drafts layouts from pads that pass by themselves. It only proposes, and may miss one."""

    def __init__(self, problem: Problem, own: Offer, shelf: Shelf) -> None:
        self.problem, self.own, self.shelf = problem, own, shelf
        self.set_up, self.supports = problem.book.each("set-up"), len(problem.feet)
        # With its own parts, the machine never adds more than this to an order.
        self.budget = own.cost + self.set_up * len(own.set_ups)
        self.screen = Screen(problem)
        self.most_pads = np.broadcast_to(pad.most_pads(problem, problem.holes), self.supports)
        self.discs = np.array([foot.round or problem.on_wall for foot in problem.feet])

    def layouts(self) -> Iterator[list[Choice]]:
        """Those that would add least first, if each set-up were split evenly among its part's users."""
        kinds: dict[object, list[tuple[Build, Shelved]]] = {}
        for build in self.screen.promising(searched(self.problem)):
            if rack := self.shelf.racks.get((build.name, build.key)):
                kinds.setdefault(kindred(self.problem, build), []).append((build, rack))
        drafts: list[tuple[float, Options, Ints]] = []
        for stocked in kinds.values():
            options = self._options(stocked)
            for plate in sorted(set(options.plate.tolist())) if options else ():
                assert options is not None
                drafts += self._level(on_plate(self.problem, options, plate))
        seen = {tuple(self.own.choices(self.problem.catalog))}
        for _, options, rows in sorted(drafts, key=lambda draft: draft[0]):
            choices = options[rows].choices()
            if tuple(choices) not in seen:
                seen.add(tuple(choices))
                yield choices

    def _options(self, stocked: Sequence[tuple[Build, Shelved]]) -> Options | None:
        """The pads of one family and height that pass by themselves, if every support has one."""
        builds = tuple(build for build, _ in stocked)
        large = joined([self._large_enough(builds, index, rack) for index, (_, rack) in enumerate(stocked)])
        cheap = self._affordable(large)
        options = self._affordable(cheap[that_fit(self.problem, cheap)]) if cheap else None
        if not options:
            return None
        pieces = [judged(self.problem, options[options.build == each]) for each in distinct(options.build)]
        return self._affordable(joined(pieces))

    def _large_enough(self, builds: tuple[Build, ...], index: int, rack: Shelved) -> Options:
        """Each part and count with the area for a support's static load, priced without hardware."""
        problem, build = self.problem, builds[index]
        counts = np.arange(1, self.most_pads.max() + 1)
        areas = face(rack.long, rack.short, rack.disc, rack.hole)[0][:, None] * counts
        suits = (np.abs(rack.hole - problem.holes[:, None]) < 1e-9) & (rack.disc == self.discs[:, None])
        able = suits[..., None] & (counts <= self.most_pads[:, None, None])
        support, row, count = np.nonzero(able & (areas >= self.screen.static_area(build)[:, None, None]))
        sizes = rack.long[row], rack.short[row], rack.disc[row], counts[count]
        options = unjudged(builds, index, support, *sizes, rack.number[row])
        return replace(options, cost=options.count * rack.price[row] * problem.job.quantity)

    def _affordable(self, options: Options) -> Options | None:
        cheapest = least_by(options.support, options.cost, self.supports)
        spare = self.budget - cheapest.sum()
        return options[options.cost < cheapest[options.support] + spare] if spare > 0 else None

    def _level(self, options: Options) -> Iterator[tuple[float, Options, Ints]]:
        """For each pad as the one that sinks least, a level layout that uses its part wherever that pays."""
        if not options.covers(self.supports):
            return
        shares: Floats = self.set_up / self.shelf.users_with(self.own)[options.part]
        excess = options.cost - least_by(options.support, options.cost, self.supports)[options.support]
        anchors = np.argsort(excess * self.supports + shares, kind="stable")[:_MOST_ANCHORS, None]
        above = options.depth - options.depth[anchors]
        scores = np.where(
            (above >= 0) & (above <= level_band(self.problem)),
            options.cost + np.where(options.part == options.part[anchors], 0, shares),
            np.inf,
        )
        columns = [np.flatnonzero(options.support == support) for support in range(self.supports)]
        picks = np.column_stack([rows[scores[:, rows].argmin(axis=1)] for rows in columns])
        whole = np.isfinite(np.take_along_axis(scores, picks, axis=1)).all(axis=1)
        for rows in np.unique(picks[whole & (options.cost[picks].sum(axis=1) < self.budget)], axis=0):
            parts = rows[np.unique(options.part[rows], return_index=True)[1]]
            yield float(options.cost[rows].sum() + shares[parts].sum()), options, rows
