"""Options: the pads that pass their own rules under each support, as columns of numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from operator import attrgetter
from typing import Generic, TypeVar

import numpy as np

from selector.isolators import kind_of
from selector.isolators.base import Isolators, Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.mechanics.measure import all_pass
from selector.problem.pads import Choice, Foot
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.assessment import plate_for
from selector.rules.book import rules_of
from selector.rules.fit import fit, least_need, plate_overhang, plate_thickness
from selector.rules.machine import level_depth
from selector.rules.pricing import hardware_price, plate_price
from selector.rules.response import greatest_stress
from selector.search.tuning import TUNING
from selector.supply.builds import Build

NO_PLATE = -1


@dataclass(frozen=True)
class Options:
    """One row for each way to pad one support. `build` indexes `builds`, and equal parts share a `part`.

    `cost` is in cents for all the machines quoted, `depth` is the logarithm of the deflection that `level`
    compares, and `plate` indexes the thinnest plate that the pads need. Only `cut` parts have a set-up.
    """

    builds: tuple[Build, ...]
    support: Ints
    build: Ints
    long: Floats
    short: Floats
    disc: Bools
    count: Ints
    part: Ints
    cost: Ints
    depth: Floats
    plate: Ints
    plate_area: Floats
    cut: Bools

    def __len__(self) -> int:
        return len(self.support)

    def __getitem__(self, rows: Values) -> "Options":
        if getattr(rows, "dtype", None) == np.bool_:
            rows = rows.nonzero()[0]  # found once, and not for each column
        return Options(self.builds, *[column[rows] for column in _columns(self)])

    def covers(self, supports: int) -> bool:
        """Whether every support has an option."""
        return bool(np.bincount(self.support, minlength=supports).all())

    def choices(self) -> list[Choice]:
        columns = (self.build, self.long, self.short, self.disc, self.count)
        return [
            Choice(self.builds[b], *sizes) for b, *sizes in zip(*(c.tolist() for c in columns), strict=True)
        ]

    def isolators(self, problem: Problem, build: Build | None = None, axes: int = 1) -> Isolators:
        """All must be of one build, or a `build` must stand in for theirs. Rows take the last axis."""
        long, short = (each.reshape(*[1] * (axes - 1), -1) for each in (self.long, self.short))
        build = build or self.builds[self.build[0]]
        return problem.isolators(build, self.support, long, short, self.disc, self.count)

    def are_levelled(self, problem: Problem) -> bool:
        """Whether bolts set each load to its share. That is so of all of a group's options, or of none."""
        return bool(len(self) and not self.builds[0].is_pad and self[:1].isolators(problem).travel)

    def under(self, problem: Problem) -> Loaded:
        """At their shares and nominal figures. All must be of one build."""
        return self.isolators(problem).under(problem.shares[self.support])

    def rows_by_build(self) -> list[Ints]:
        return [np.flatnonzero(self.build == build) for build in np.bincount(self.build).nonzero()[0]]

    def by_build(self, figure: Callable[["Options"], Values]) -> Values:
        """A figure for every row, worked out for one build at a time."""
        if len(rows := self.rows_by_build()) == 1:
            return figure(self)
        return np.concatenate([figure(self[each]) for each in rows])[np.argsort(np.concatenate(rows))]


_COLUMNS = tuple(field.name for field in fields(Options))[1:]
_columns = attrgetter(*_COLUMNS)
T = TypeVar("T")


class Remembered(Generic[T]):
    """A function of options that keeps its last answer: every cut of a model asks about the same ones."""

    def __init__(self, function: Callable[[Options], T]) -> None:
        self._function = function
        self._last: tuple[Options, T] | None = None

    def __call__(self, options: Options) -> T:
        if self._last is None or self._last[0] is not options:
            self._last = options, self._function(options)
        return self._last[1]


def unjudged(
    builds: tuple[Build, ...],
    build: Ints | int,
    support: Ints,
    long: Floats,
    short: Floats,
    disc: Bools,
    count: Ints,
    part: Ints,
    cut: bool = True,
) -> Options:
    """Pads before `judged` has passed and priced them."""
    nil, none = np.zeros(len(support), dtype=np.int64), np.zeros(len(support))
    sizes, are_cut = (long, short, disc, count), np.full(len(nil), cut)
    return Options(builds, support, nil + build, *sizes, part, nil, none, nil + NO_PLATE, none, are_cut)


def joined(pieces: Sequence[Options]) -> Options:
    return Options(pieces[0].builds, *map(np.concatenate, zip(*map(_columns, pieces), strict=True)))


def judged(problem: Problem, options: Options, tray: Callable[[Options], Build] | None = None) -> Options:
    """Those that pass their own rules from their shares, priced without plates. `that_fit` says if they fit.

    They must be of one build, unless `tray` gives a build that stands in for theirs. Each rule is judged only
    in its worst scenarios. A long list first meets the one scenario of each stage in which most pads fail.
    """
    book, isolators = rules_of(problem), None
    long = len(options) * len(book.scenarios) > TUNING.judged_in_one_pass
    for scenarios, rules in (*book.first_stages, *book.stages) if long else [book.one_stage]:
        if not len(options):
            return options
        isolators = isolators or options.isolators(problem, tray and tray(options))
        passed = all_pass(book.on_load(scenarios.apply(isolators), options.support, rules))
        if not passed.all():
            options, isolators = options[(passed & np.ones((1, len(options)), dtype=bool)).all(axis=0)], None
    if not len(options):
        return options
    isolators = isolators or options.isolators(problem, tray and tray(options))
    loaded = isolators.under(problem.shares[options.support])
    hardware = hardware_price(problem, problem.holes) * isolators.build.is_pad
    cost = (options.count * isolators.price + hardware[options.support]) * problem.job.quantity
    options = replace(options, cost=cost, depth=level_depth(problem, isolators, loaded))
    if problem.has_room and isolators.build.is_pad:
        options = _with_plates(problem, options, greatest_stress(problem, loaded))
    passed = all_pass([*pad.on_sides(problem, isolators), *loaded.nominal_limits()])
    return options if passed.all() else options[passed & np.ones(len(options), dtype=bool)]


def _ways(problem: Problem, options: Options) -> Iterator[tuple[Ints, Foot, bool, int]]:
    """The rows that lie alike, with their foot, whether they are discs, and their count."""
    ways = (options.count * len(problem.feet) + problem.foot_kinds[options.support]) * 2 + options.disc
    for way in np.bincount(ways).nonzero()[0].tolist():
        count, foot = divmod(way // 2, len(problem.feet))
        yield (ways == way).nonzero()[0], problem.feet[foot], bool(way % 2), count


def that_fit(problem: Problem, options: Options) -> Bools:
    """Which have room under their supports. Only pads need it."""
    height, need = options.builds[0].height, np.zeros(len(options))
    for rows, foot, disc, count in (
        _ways(problem, options) if kind_of(options.builds[0]).kind == "pad" else ()
    ):
        need[rows] = least_need(foot, options.long[rows], options.short[rows], disc, count, height)
    return np.asarray(pad.space(need).passed)


def _with_plates(problem: Problem, options: Options, pressure: Floats) -> Options:
    needs, areas = options.plate.copy(), options.plate_area.copy()
    for rows, foot, disc, count in _ways(problem, options):
        lie = fit(foot, options.long[rows], options.short[rows], disc, count, options.builds[0].height)
        thickness = plate_thickness(plate_overhang(foot, lie), pressure[rows])
        needs[rows] = np.where(lie.spread, plate_for(problem, thickness), NO_PLATE)
        areas[rows] = lie.plate_length * lie.plate_width
    return replace(options, plate=needs, plate_area=areas)


def on_plate(problem: Problem, options: Options, plate: int) -> Options:
    """Those that this plate stock is thick enough for, with their plates priced."""
    if not problem.has_room:
        return options
    options = options[options.plate <= plate]
    if plate == NO_PLATE:
        return options
    prices = plate_price(problem, problem.book.plates[plate][1], options.plate_area)
    return replace(options, cost=options.cost + prices * problem.job.quantity)
