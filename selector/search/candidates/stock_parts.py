"""Stock parts in the search: sifted by rating and size, then judged a tray at a time."""

from collections.abc import Iterator, Sequence

import numpy as np

from selector.mechanics.arrays import Floats, Ints
from selector.problem.problem import Problem
from selector.rules import pad
from selector.search.candidates.least_pads import SLACK
from selector.search.candidates.options import Options, joined, passing, priced, that_fit, unjudged
from selector.search.control import Control
from selector.supply.builds import Build
from selector.supply.catalog import racks_in
from selector.supply.prices import cents
from selector.supply.racks import Rack

_CHUNK = 20_000  # pads judged in one go


class StockParts:
    """`least` has the parts that may serve somewhere, with the least that each costs under each support.

    Costs are cents, for all the machines quoted, and infinite where the part is sure to fail.
    """

    def __init__(self, problem: Problem, grades: Sequence[str]) -> None:
        self.problem, self._racks = problem, racks_in(problem.catalog)
        self._lightest, self._heaviest = (
            problem.shares * end * (not problem.bumper) for end in problem.load_ends
        )
        self._most_pads = pad.most_pads(problem, problem.holes)
        self._spaces = np.array([foot.space for foot in problem.feet])
        self.least: dict[Build, Floats] = {}
        self._rows: dict[Build, int] = {}
        self._judged: dict[tuple[Build, ...], Options | None] = {}
        for rack in (self._racks[name] for name in grades if name in self._racks and not problem.on_wall):
            first = rack.builds[0]
            if pad.all_pass([*pad.environment(problem, first.grade), *pad.specified(problem, first)]):
                costs = self._sifted(rack)
                for row in np.flatnonzero(np.isfinite(costs).any(axis=1)).tolist():
                    self.least[rack.builds[row]], self._rows[rack.builds[row]] = costs[row], row

    def _sifted(self, rack: Rack) -> Floats:
        """For each part (row) and support: the price of the fewest units whose rating covers the load."""
        problem, spaces = self.problem, self._spaces
        units = np.ceil(self._heaviest / (rack.most[:, None] * SLACK)).clip(1)
        able = units <= rack.units[:, None] * self._most_pads
        able &= problem.bumper | (self._lightest * SLACK >= units * rack.least[:, None])
        able &= (
            units * (rack.long * rack.short * np.where(rack.round, np.pi / 4, 1))[:, None]
            <= spaces.prod(axis=1) * SLACK
        )
        able &= rack.short[:, None] <= spaces.min(axis=1) * SLACK
        able &= rack.hole[:, None] * SLACK >= problem.holes
        able &= (rack.stocked & pad.stability(problem, rack.height, rack.widest).passed)[:, None]
        if problem.installing.side is not None:
            able &= rack.widest[:, None] * SLACK >= problem.installing.side
        # A price is rounded to the cent, which may take half a cent off.
        return np.where(able, units * (100 * rack.price[:, None] - 0.5) * problem.job.quantity, np.inf)

    def options(self, builds: tuple[Build, ...], control: Control) -> Options | None:
        """Those of the stock parts among one group's builds that pass. Their `part` numbers start from 0."""
        if builds not in self._judged:
            trays: dict[str, dict[int, int]] = {}
            for index, build in enumerate(builds):
                if build.part:
                    trays.setdefault(build.name, {})[self._rows[build]] = index
            pieces, numbered = [], 0
            for name, places in trays.items():
                rack, place = self._racks[name], np.zeros(len(self._racks[name].builds), dtype=np.int64)
                place[list(places)] = list(places.values())
                row, long, short = rack.pieces(np.array(list(places)))
                for support, piece, count in self._rated(rack, row, long, short):
                    control.go_on()
                    sizes = long[piece], short[piece], rack.round[row[piece]], count
                    pads = unjudged(builds, place[row[piece]], support, *sizes, numbered + piece, cut=False)
                    pieces += self._passing(rack, row[piece], pads)
                numbered += len(row)
            self._judged[builds] = joined(pieces) if pieces else None
        return self._judged[builds]

    def _rated(self, rack: Rack, row: Ints, long: Floats, short: Floats) -> Iterator[Ints]:
        """In chunks, the supports, pieces and counts whose rating covers the load, within the foot's area."""
        counts = np.arange(1, self._most_pads.max() + 1)[:, None, None]
        units = counts * np.rint(long * short / (rack.long * rack.short)[row])
        areas = counts * long * short * np.where(rack.round[row], np.pi / 4, 1)
        for first in range(0, len(self._heaviest), step := max(_CHUNK // units.size, 1)):
            at = slice(first, first + step), None
            able = (counts <= self._most_pads[at]) & (areas <= self._spaces.prod(axis=1)[at] * SLACK)
            able &= self._heaviest[at] <= units * rack.most[row] * SLACK
            able &= self.problem.bumper | (self._lightest[at] * SLACK >= units * rack.least[row])
            more, support, piece = able.nonzero()
            if len(piece):
                yield np.array([first + support, piece, more + 1])

    def _passing(self, rack: Rack, rows: Ints, pads: Options) -> list[Options]:
        problem, tray = self.problem, rack.tray(rows)
        sizes = pads.support, pads.long, pads.short, pads.disc, pads.count, problem.shares[pads.support]
        passed = passing(problem, problem.in_cases(tray, *sizes, problem.cases), pads.support)
        if passed.any():
            passed &= that_fit(problem, pads) & pad.all_pass(
                pad.as_sold(problem, tray, pads.support, pads.short)
            )
        if not passed.any():
            return []
        price = cents(rack.price[rows] * tray.units(pads.long, pads.short))
        return [priced(problem, pads, problem.loaded(tray, *sizes), price)[passed]]
