"""Lists a group's options: every size and count in each support's window of area, judged in chunks."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from selector.mechanics.arrays import Floats, Ints
from selector.problem.problem import Problem
from selector.rules.book import rules_of
from selector.search.candidates.blanks import Blanks, Fitting
from selector.search.candidates.groups import Group, Stock
from selector.search.candidates.options import Options, joined, judged, on_plate, unjudged
from selector.search.control import Control
from selector.search.tuning import TUNING
from selector.supply.builds import Build


class TooMany(Exception):
    """A group has more options than memory is set aside for."""


class Lister:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.stock = problem, Stock(problem)
        sheets = [sheet.length for name in self.stock.grades for sheet in problem.book.sheets.get(name, ())]
        self.blanks = Blanks(problem, max(sheets, default=0.0))
        self.at_once = TUNING.judged_at_once // len(rules_of(problem).scenarios)
        self._hole_kinds = np.unique(np.round(problem.holes * 1e6), return_inverse=True)[1]
        self._on_plates: dict[tuple[Build, ...], tuple[float, Options | None]] = {}

    def _windows(self, group: Group, leeway: float) -> tuple[Floats, Floats]:
        """For each build (row), the least and the most loaded area under each support."""
        windows = [self.stock.windows[build] for build in group.cut]
        rates = np.array([[max(self.stock.rate(build), 1e-9)] for build in group.cut])
        most = np.minimum([each.most_area for each in windows], (group.material + leeway + 1) / rates)
        return np.array([each.least_area for each in windows]), most

    def leeway_for(self, group: Group, leeway: float, most_pads_judged: float) -> float:
        """`leeway`, or less if that keeps the listing to about so many pads."""
        problem, blanks = self.problem, self.blanks
        counts = np.arange(1, problem.job.search.max_pads + 1)[:, None]
        if len(blanks.long) * len(counts) * len(problem.feet) * len(group.cut) <= most_pads_judged:
            return leeway
        stable = blanks.short >= self.stock.screen.bounds.short_side(group.builds[0].height).min()
        areas = np.sort((blanks.long * blanks.short)[stable])
        spaces = np.prod([foot.space for foot in problem.feet], axis=1)

        def few_enough(leeway: float) -> bool:
            ends = np.minimum(self._windows(group, leeway), spaces)
            first, last = areas.searchsorted(ends[:, :, None] / counts)
            return bool(np.maximum(last - first, 0).sum() <= most_pads_judged)

        if few_enough(leeway):
            return leeway
        leeway = min(leeway, float(spaces.max()) * max(map(self.stock.rate, group.cut)))
        while leeway > 1 and not few_enough(leeway):
            leeway /= 1.5
        return leeway

    def options(self, group: Group, leeway: float, control: Control) -> Options | None:
        """All that pass their own rules and spend at most `leeway` beyond the least on material.

        None if that leaves a support with none. Raises TooMany.
        """
        # Groups that differ only in their plate have the same pads.
        listed_to, found = self._on_plates.pop(group.builds, (-np.inf, None))
        if listed_to < leeway:
            listed_to, found = leeway, self._listed(group, leeway, control)
        if self.problem.has_room:
            self._on_plates[group.builds] = listed_to, found
            while sum(len(each or ()) for _, each in self._on_plates.values()) > TUNING.most_options // 3:
                del self._on_plates[next(iter(self._on_plates))]
        found = found and on_plate(self.problem, found, group.plate)
        if not found or not (found.plate == group.plate).any():
            return None
        return found if found.covers(len(self.problem.feet)) else None

    def _listed(self, group: Group, leeway: float, control: Control) -> Options | None:
        bought = self.stock.parts.options(group.builds, control)
        cut = self._cut(group, leeway, control, everywhere=not bought) if group.cut else None
        if cut and bought:
            cut = joined([cut, replace(bought, part=bought.part + cut.part.max() + 1)])
        return cut or bought

    def _cut(self, group: Group, leeway: float, control: Control, everywhere: bool) -> Options | None:
        problem, kinds = self.problem, self.problem.foot_kinds
        least, most = self._windows(group, leeway)
        wanted = least <= most
        if not (wanted.any(axis=0).all() if everywhere else wanted.any()):
            return None
        areas, fittings = (least[wanted].min(), most[wanted].max()), {}
        for kind in sorted(set(kinds.tolist())):
            control.go_on()
            fittings[kind] = self.blanks.fitting(kind, group.builds[0].height, areas=areas)
            if sum(len(fitting.size) for fitting in fittings.values()) > 4 * TUNING.most_options:
                raise TooMany
        every = Fitting.end_to_end(fittings.values())
        first, last = _ends(fittings, kinds, least, most)
        pieces = []
        for index in (last > first).any(axis=1).nonzero()[0].tolist():
            build = group.builds[index]
            for support, rows in _between(first[index], last[index], self.at_once):
                control.go_on()
                if problem.law_of(build).shaped:
                    kept = self._in_scale(build, support, every.area[rows], every.depth[rows])
                    support, rows = support[kept], rows[kept]
                if len(rows):
                    pads = self.pads(group.builds, index, support, every.size[rows], every.count[rows])
                    pieces.append(judged(problem, pads))
                if sum(map(len, pieces)) > TUNING.most_options:
                    raise TooMany
        return joined(pieces) if pieces else None

    def _in_scale(self, build: Build, support: Ints, area: Floats, depth: Floats) -> Ints:
        """Which pads are neither too soft nor too stiff for their windows."""
        window = self.stock.windows[build]
        law, shape = self.problem.law_of(build), depth * (build.plies / build.thickness)
        least, most = (area * law.stiffening(each) for each in (shape, law.acting_shape(shape, 1.0)))
        return ((window.least_scale[support] <= most) & (least <= window.most_scale[support])).nonzero()[0]

    def pads(self, builds: tuple[Build, ...], build: int, support: Ints, size: Ints, count: Ints) -> Options:
        blanks = self.blanks
        disc = blanks.discs[support]
        part = ((size * len(builds) + build) * len(blanks.discs) + self._hole_kinds[support]) * 2 + disc
        return unjudged(builds, build, support, blanks.long[size], blanks.short[size], disc, count, part)


def _ends(fittings: dict[int, Fitting], kinds: Ints, least: Floats, most: Floats) -> Ints:
    """For each build (row) and support: where its areas start and end, in the fittings laid end to end."""
    ends, offset = np.empty((2, *least.shape), dtype=np.int64), 0
    for kind, fitting in fittings.items():
        at = slice(None) if len(fittings) == 1 else kinds == kind
        ends[0][:, at] = offset + fitting.area.searchsorted(least[:, at])
        ends[1][:, at] = offset + fitting.area.searchsorted(most[:, at], side="right")
        offset += len(fitting.area)
    return ends


def _between(first: Ints, last: Ints, at_once: int) -> Iterator[tuple[Ints, Ints]]:
    """In chunks, each support with each of its rows."""
    ends = np.maximum(last - first, 0).cumsum()
    for start in range(0, ends[-1], at_once):
        places = np.arange(start, min(start + at_once, ends[-1]))
        support = ends.searchsorted(places, side="right")
        yield support, places + (last - ends)[support]
