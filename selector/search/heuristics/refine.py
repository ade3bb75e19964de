"""Refinement: scipy shrinks each part continuously, and the sizes are then rounded to the trim step."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from itertools import product

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct, least_by
from selector.problem.pads import Choice, part_key
from selector.rules.assessment import Assessment, plate_for
from selector.rules.book import rules_of
from selector.rules.machine import level_band
from selector.rules.pricing import total_of
from selector.rules.response import level_deflection
from selector.search.candidates.blanks import trim_step_of
from selector.search.candidates.options import NO_PLATE, Options, joined, judged, on_plate, that_fit, unjudged
from selector.search.control import Control, Stopped

_MIN_SAVING = 0.02  # of the cost. An odd size is a nuisance to cut and to order again
_STEP = 1e-6  # of the finite differences
# Trim steps tried either side of scipy's sizes: a longer, narrower pad may come nearer to the best area.
_NEIGHBOURS = range(-4, 6)
# Of the n cheaper layouts in each band of depth, those of rank n to these powers are tried.
_SPACING = (0, 1 / 3, 2 / 3, 1)
# A pad on its limit at its share often fails when settled, so sizes with this much room are tried too.
_ROOMS = (-1.0, 0.004, 0.01)
# Ways to take area off a rectangle, as the part of its logarithm that each side gives.
_WAYS = np.array([(part, 1 - part) for part in (-2, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3)])[:, None]


def refine(layout: Assessment, control: Control) -> Assessment:
    """A layout of the same grades, counts and sharing of parts that passes and saves enough, or this one."""
    parts, cost, stated = _Parts(layout), total_of(layout), layout.problem.job.search.min_saving
    worth = max(cost * (_MIN_SAVING * layout.problem.as_built if stated is None else stated), 1)
    if not _may_save(parts, worth):
        return layout
    with suppress(Stopped):
        for choices in _trimmed(parts, _shrunk(parts, control)):
            control.go_on()
            trial = Assessment(layout.problem, choices)
            if cost - total_of(trial) >= worth and trial.passed:
                return trial
    return layout


class _Parts:
    """The distinct parts of a layout. `of` gives each support's, and `sides` a row of two for each part."""

    def __init__(self, layout: Assessment) -> None:
        self.layout, self.problem = layout, layout.problem
        numbers: dict[object, int] = {}
        pairs = zip(layout.choices, self.problem.feet, strict=True)
        self.of: Ints = np.array([numbers.setdefault(part_key(*pair), len(numbers)) for pair in pairs])
        self.firsts = [layout.choices[index] for index in np.unique(self.of, return_index=True)[1]]
        self.sides = np.array([(choice.long, choice.short) for choice in self.firsts])
        self.discs = np.array([choice.disc for choice in self.firsts])
        self.cut = np.array([choice.build.part is None for choice in self.firsts])
        pads = np.bincount(self.of, [choice.count for choice in layout.choices]) * self.problem.job.quantity
        rates = [choice.build.stack_for(choice.long, choice.short).rate for choice in self.firsts]
        #: What each part's sheet costs, in cents.
        self.material: Floats = 100 * pads * self.sides.prod(axis=1) * rates * self.cut

    def scaled(self, logs: Floats) -> Floats:
        """The sides times exp(logs). A disc takes its first factor twice, and a stock part keeps its size."""
        return self.sides * np.exp(np.where(self.discs[:, None], logs[..., :1], logs) * self.cut[:, None])

    def margins(self, logs: Floats) -> tuple[Floats, Floats]:
        """For each of several sets of sizes, a row of margins and each support's depth."""
        problem, sides = self.problem, self.scaled(logs)[:, self.of]
        margins, depths = [], np.empty(sides.shape[:2])
        for alike in self.layout.isolators:
            long, short, book = sides[:, alike.at, 0], sides[:, alike.at, 1], rules_of(problem)
            pads = book.scenarios.apply(replace(alike, long=long, short=short))
            measures = list(book.on_load(pads, alike.at))
            for ends in ((long, short), (short, long)) if alike.kind == "pad" else ():
                measures += book.on_shape(alike.build.height, alike.at, *ends)  # either may be the shorter
            each = np.empty((len(measures), *pads.stress.shape))
            for row, measure in enumerate(measures):
                each[row] = measure.margin
            margins.append(each.min(axis=1).swapaxes(0, 1).reshape(len(sides), -1))
            depths[:, alike.at] = np.log(level_deflection(problem, pads))[0]
        return np.minimum(np.hstack(margins), 1e3), depths


def _may_save(parts: _Parts, worth: float) -> bool:
    """To save so much, some part must lose at least its share of it in area, and still pass by itself."""
    if worth >= parts.material.sum():
        return False
    logs = np.log1p(-worth / parts.material.sum()) * np.where(parts.discs[:, None], 0.5, _WAYS)
    options = _passing(parts, [*np.sort(parts.scaled(logs))[..., ::-1].swapaxes(0, 1)])
    passes = np.bincount(options.part, minlength=logs[..., 0].size).reshape(len(parts.sides), -1)
    return bool((passes == np.bincount(parts.of)[:, None])[parts.cut].any())


def _shrunk(parts: _Parts, control: Control) -> Floats:
    """The sides with the least material that keep each pad's own rules, and `level`."""
    from scipy.optimize import minimize  # it takes much memory, and many jobs have no pad to trim

    count, band = len(parts.sides), level_band(parts.problem)
    weights = parts.material / parts.material.sum()
    # The unknowns are the logarithms of each side's scale, and last the least depth.
    nudges = np.vstack([np.zeros(2 * count), _STEP * np.eye(2 * count)]).reshape(-1, count, 2)
    known: dict[bytes, Floats] = {}

    def rows(x: Floats) -> Floats:
        """A row of the constraints' values, and below it a row of their slopes for each unknown."""
        if x.tobytes() not in known:
            control.go_on()
            margins, depths = parts.margins(x[:-1].reshape(count, 2) + nudges)
            values = np.hstack([margins, depths - x[-1], x[-1] + band - depths])
            by_floor = np.repeat([0, -1, 1], [margins.shape[1], depths.shape[1], depths.shape[1]])
            known.clear()
            known[x.tobytes()] = np.vstack([values[0], (values[1:] - values[0]) / _STEP, by_floor])
        return known[x.tobytes()]

    def material(x: Floats) -> tuple[float, Floats]:
        each = weights * (parts.scaled(x[:-1].reshape(count, 2)) / parts.sides).prod(axis=1)
        slopes = each[:, None] * np.where(parts.discs[:, None], [2, 0], 1) * parts.cut[:, None]
        return float(each.sum()), np.append(slopes, 0)

    depth = min(level_deflection(parts.problem, pads).min() for pads in parts.layout.at_shares)
    start = np.append(np.zeros(2 * count), np.log(depth))
    near = rows(start)[0] < 0.6
    found = minimize(
        material,
        start,
        jac=True,
        method="SLSQP",
        bounds=[(-0.25, 0)] * (2 * count) + [(None, None)],
        constraints={"type": "ineq", "fun": lambda x: rows(x)[0, near], "jac": lambda x: rows(x)[1:, near].T},
        options={"maxiter": 15, "ftol": 1e-4},
    ).x
    return parts.scaled(np.clip(np.nan_to_num(found[:-1]), -0.25, 0).reshape(count, 2))


def _nearby(parts: _Parts, ideal: Floats) -> list[Floats]:
    """For each part, its standard size and then the trimmed sizes around the ideal that are smaller."""
    step = trim_step_of(parts.problem)
    found, ideals = [], np.floor(ideal / step + 1e-6)[..., None] + _NEIGHBOURS
    tried = np.concatenate([np.round(ideals * step, 10), parts.sides[..., None]], axis=-1).tolist()
    for (longs, shorts), now, disc, cut in zip(
        tried, parts.sides.tolist(), parts.discs, parts.cut, strict=True
    ):
        pairs = zip(longs, longs, strict=True) if disc else product(longs, shorts)
        area = now[0] * now[1] * (1 - 1e-9) if cut else 0.0
        smaller = {(a, b) if a > b else (b, a) for a, b in pairs if a > 0 and b > 0 and a * b < area}
        found.append(np.array([now, *sorted(smaller, key=lambda pair: (pair[0] / pair[1], pair))]))
    return found


def _passing(parts: _Parts, sizes: list[Floats]) -> Options:
    """Each support with each size of its part that passes there. `part` numbers the sizes of all parts."""
    problem, layout = parts.problem, parts.layout
    starts, every = np.cumsum([0, *map(len, sizes)]), np.concatenate(sizes)
    builds, pieces = tuple(alike.build for alike in layout.isolators), []
    plate = int(plate_for(problem, layout.plate[0])) if layout.plate else NO_PLATE
    for index, alike in enumerate(layout.isolators):
        lists = [np.arange(starts[part], starts[part + 1]) for part in parts.of[alike.at]]
        size, own = np.concatenate(lists), np.arange(len(lists)).repeat([len(each) for each in lists])
        long, short = every[size].T
        pads = unjudged(builds, index, alike.at[own], long, short, alike.disc[own], alike.count[own], size)
        pieces.append(judged(problem, pads[that_fit(problem, pads)]))
    return on_plate(problem, joined(pieces), plate)


def _trimmed(parts: _Parts, ideal: Floats) -> Iterator[list[Choice]]:
    """Level layouts of trimmed sizes, cheapest first."""
    sizes, problem, book = _nearby(parts, ideal), parts.problem, rules_of(parts.problem)
    options, every = _passing(parts, sizes), np.vstack(sizes)

    def room(same: Options) -> Floats:
        pads = book.scenarios.apply(same.isolators(problem))
        margins = (measure.margin for measure in book.on_load(pads, same.support))
        return np.asarray(reduce(np.minimum, margins, np.ones(pads.effective.shape)).min(axis=0))

    standard = np.isin(options.part, np.cumsum([0, *map(len, sizes)]))
    rooms = np.where(standard, np.inf, options.by_build(room))
    found = dict(each for least in _ROOMS for each in _picks(parts, options[rooms >= least], sizes))
    for pick in sorted(found, key=found.__getitem__):
        sides = every[list(pick)][parts.of].tolist()
        yield [
            replace(c, long=long, short=short)
            for c, (long, short) in zip(parts.layout.choices, sides, strict=True)
        ]


def _picks(parts: _Parts, options: Options, sizes: list[Floats]) -> Iterator[tuple[tuple[int, ...], float]]:
    """A few level choices of one size for each part, with what their pads cost."""
    every = np.vstack(sizes)
    owner = np.repeat(np.arange(len(sizes)), [*map(len, sizes)])
    whole = np.bincount(options.part, minlength=len(every)) == np.bincount(parts.of)[owner]
    costs = np.where(whole, np.bincount(options.part, options.cost, len(every)), np.inf)
    low, high = (sign * least_by(options.part, sign * options.depth, len(every)) for sign in (1, -1))
    standard = np.searchsorted(owner, np.arange(len(sizes)))
    bands = level_band(parts.problem) * np.array([1, 0.8, 0.5])  # narrower bands settle more evenly
    floors, now = distinct(low[whole])[:, None], costs[standard].sum()
    prices = np.where((low >= floors) & (high <= floors + bands[:, None, None]), costs, np.inf)
    of_parts = [prices[..., start : start + len(each)] for start, each in zip(standard, sizes, strict=True)]
    picks = np.stack([each.argmin(axis=-1) for each in of_parts], axis=-1) + standard
    totals = np.sum([each.min(axis=-1) for each in of_parts], axis=0)
    for own_totals, own_picks in zip(totals.tolist(), picks.tolist(), strict=True):
        cheaper = sorted({(t, tuple(p)) for t, p in zip(own_totals, own_picks, strict=True) if t < now})
        for power in _SPACING if cheaper else ():
            total, pick = cheaper[int(len(cheaper) ** power) - 1]
            yield pick, total
