"""Stock parts of any kind: screened by their ratings, and then judged a grade and height at a time."""

from collections.abc import Iterator, Sequence

import numpy as np

from selector.isolators import kind_of
from selector.mechanics.arrays import Floats, Ints
from selector.mechanics.measure import all_pass
from selector.rules import make_up, pad
from selector.rules.book import rules_of
from selector.search.candidates.options import Options, joined, judged, that_fit, unjudged
from selector.search.candidates.screen import SLACK, Screen
from selector.search.control import Control
from selector.search.tuning import TUNING
from selector.supply.builds import Build
from selector.supply.catalog import racks_in
from selector.supply.racks import Rack


class StockParts:
    """`least` has the parts that may serve somewhere, with the least that each costs under each support.

    Costs are cents, for all the machines quoted, and infinite where the part is sure to fail.
    """

    def __init__(self, screen: Screen, grades: Sequence[str]) -> None:
        self.problem = problem = screen.problem
        self._screen, self._racks, book = screen, racks_in(problem.catalog, grades), rules_of(problem)
        self._most_pads = pad.most_pads(problem, problem.holes)
        self.least: dict[Build, Floats] = {}
        self._rows: dict[Build, int] = {}
        self._ends: dict[Rack, tuple[Floats, Floats]] = {}
        self._judged: dict[tuple[Build, ...], Options | None] = {}
        for rack in self._racks.values():
            if all_pass(book.on_build(rack.builds[0], by_grade=True)):
                fewest, most = self._ends[rack] = self._units(rack)
                # A price is rounded to the cent, which may take half a cent off.
                costs = np.where(fewest <= most, fewest * (100 * rack.price[:, None] - 0.5), np.inf)
                for row in np.flatnonzero((fewest <= most).any(axis=1)).tolist():
                    build = rack.builds[row]
                    if all_pass(
                        [*book.on_build(build, by_grade=False), *make_up.height(problem, build, 0.0)]
                    ):
                        self.least[build], self._rows[build] = costs[row] * problem.job.quantity, row

    def _units(self, rack: Rack) -> tuple[Floats, Floats]:
        """For each part (row) and support: the fewest and the most units that may pass."""
        screen, kind = self._screen, kind_of(rack.builds[0])
        least, rated = (loads[:, None] for loads in kind.rated_loads(rack, self.problem.on_wall))
        most = (rack.units * rack.stocked)[:, None] * np.where(rack.builds[0].is_pad, self._most_pads, 1)
        uneven = 0 if rack.builds[0].is_pad else self.problem.scatter.uneven  # a bolt may take it out
        lightest, heaviest = (
            screen.heaviest * screen.lightening / (1 - uneven),
            screen.heaviest / (1 + uneven),
        )
        if not self.problem.bumper:
            most = np.minimum(most, lightest * SLACK / np.maximum(least, 1e-9))
        if kind.kind == "pad":
            footprint = rack.long * rack.short * np.where(rack.round, np.pi / 4, 1)
            most = np.minimum(most, screen.spaces / footprint[:, None])
            most *= rack.widest[:, None] * SLACK >= screen.bounds.short_side(rack.height[:, None])
            most *= all_pass(pad.as_sold(self.problem, rack.hole[:, None], np.arange(len(screen.spaces))))
        return np.ceil(heaviest / (rated * SLACK)).clip(1), most

    def options(self, builds: tuple[Build, ...], control: Control) -> Options | None:
        """Those of the stock parts among one group's builds that pass. Their `part` numbers start from 0."""
        if builds not in self._judged:
            trays: dict[tuple[str, object], dict[int, int]] = {}
            for index, build in enumerate(builds):
                if build.part:
                    curve = self._racks[build.name].curves[self._rows[build]]
                    trays.setdefault((build.name, curve), {})[self._rows[build]] = index
            pieces, numbered = [], 0
            for (name, _), places in trays.items():
                rack, place = self._racks[name], np.zeros(len(self._racks[name].builds), dtype=np.int64)
                place[list(places)] = list(places.values())
                row, long, short = rack.pieces(np.array(list(places)))
                for support, piece, count in self._rated(rack, row, long, short):
                    control.go_on()
                    sizes = long[piece], short[piece], rack.round[row[piece]], count
                    some = unjudged(builds, place[row[piece]], support, *sizes, numbered + piece, cut=False)
                    some = judged(self.problem, some, lambda each: rack.tray(row[each.part - numbered]))  # noqa: B023
                    pieces += [some[that_fit(self.problem, some)]] if some else []
                numbered += len(row)
            self._judged[builds] = (joined(pieces) or None) if pieces else None
        return self._judged[builds]

    def _rated(self, rack: Rack, row: Ints, long: Floats, short: Floats) -> Iterator[Ints]:
        """In chunks, the supports, pieces and counts that come to a number of units which may pass."""
        counts = np.arange(1, self._most_pads.max() + 1)[:, None, None]
        units = counts * np.rint(long * short / (rack.long * rack.short)[row])
        fewest, most = (each[row].T for each in self._ends[rack])
        for first in range(0, len(most), step := max(TUNING.judged_at_once // (3 * units.size), 1)):
            at = slice(first, first + step)
            able = (counts <= self._most_pads[at, None]) & (fewest[at] <= units) & (units <= most[at])
            more, support, piece = able.nonzero()
            if len(piece):
                yield np.array([first + support, piece, more + 1])
