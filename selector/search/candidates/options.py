"""Options: the pads that pass their own rules under each support, as columns of numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from operator import attrgetter
from typing import Generic, TypeVar

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.problem.cases import Cases
from selector.problem.pads import Choice, Foot
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.assessment import plate_for
from selector.rules.fit import fit, least_need, plate_overhang, plate_thickness
from selector.rules.pricing import hardware_price, plate_price
from selector.rules.response import greatest_stress, level_deflection
from selector.supply.builds import Build

NO_PLATE = -1
_WORTH_STAGING = 8000  # pads times cases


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

    def under(self, problem: Problem) -> Loaded:
        """At their shares. All must be of one build."""
        build, load = self.builds[self.build[0]], problem.shares[self.support]
        return problem.loaded(build, self.support, self.long, self.short, self.disc, self.count, load)

    def in_cases(self, problem: Problem, cases: Cases) -> Loaded:
        """The same, with a row for each case."""
        build, load = self.builds[self.build[0]], problem.shares[self.support]
        sizes = self.long, self.short, self.disc, self.count
        return problem.in_cases(build, self.support, *sizes, load, cases)

    def by_build(self, figure: Callable[["Options"], Values]) -> Values:
        """A figure for every row, worked out for one build at a time."""
        present = np.bincount(self.build).nonzero()[0]
        if len(present) == 1:
            return figure(self)
        rows = [np.flatnonzero(self.build == build) for build in present]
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
    nil = np.zeros(len(support), dtype=np.int64)
    cost, depth, plate, plate_area = nil, np.zeros(len(nil)), nil + NO_PLATE, np.zeros(len(nil))
    return Options(
        builds,
        support,
        nil + build,
        long,
        short,
        disc,
        count,
        part,
        cost,
        depth,
        plate,
        plate_area,
        np.full(len(nil), cut),
    )


def joined(pieces: Sequence[Options]) -> Options:
    return Options(pieces[0].builds, *map(np.concatenate, zip(*map(_columns, pieces), strict=True)))


def passing(problem: Problem, pads: Loaded, at: Ints) -> Bools:
    """Which pads pass the rules on load in all their cases. Stops once none is left."""
    passed = np.ones(len(at), dtype=bool)
    for rule in pad.LOAD_RULES:
        if (verdicts := pad.all_pass(rule(problem, pads, at))) is not np.True_:
            passed &= verdicts.all(axis=0) if verdicts.ndim == 2 else verdicts
            if not np.count_nonzero(passed):
                break
    return passed


def judged(problem: Problem, options: Options) -> Options:
    """Those of one build that pass in every case from their shares, priced without plates.

    They must fit their supports already.
    """
    # Most that fail are too stiff, and most of the rest too small. One case shows each.
    cases = problem.cases
    first = range(1, min(3, len(cases) - 1)) if len(options) * len(cases) > _WORTH_STAGING else ()
    for some in (*(cases[row : row + 1] for row in first), cases):
        if len(options):
            options = options[passing(problem, options.in_cases(problem, some), options.support)]
    if len(options):
        build = options.builds[options.build[0]]
        if not (stocked := pad.sheet_size(build, options.long, options.short)).all_passed:
            options = options[stocked.passed]
    if not len(options):
        return options
    return priced(problem, options, options.under(problem), build.price(options.long, options.short))


def priced(problem: Problem, options: Options, pads: Loaded, price: Ints) -> Options:
    """With their costs, depths and needs of plate, given the pads at their shares and the price of one."""
    each = options.count * price + hardware_price(problem, problem.holes)[options.support]
    options = replace(
        options, cost=each * problem.job.quantity, depth=np.log(level_deflection(problem, pads))
    )
    return _with_plates(problem, options, greatest_stress(problem, pads)) if problem.has_room else options


def _ways(problem: Problem, options: Options) -> Iterator[tuple[Ints, Foot, bool, int]]:
    """The rows that lie alike, with their foot, whether they are discs, and their count."""
    ways = (options.count * len(problem.feet) + problem.foot_kinds[options.support]) * 2 + options.disc
    for way in np.bincount(ways).nonzero()[0].tolist():
        count, foot = divmod(way // 2, len(problem.feet))
        yield (ways == way).nonzero()[0], problem.feet[foot], bool(way % 2), count


def that_fit(problem: Problem, options: Options) -> Bools:
    """Which have room under their supports, and pass `pad.plan`."""
    height, need = options.builds[0].height, np.empty(len(options))
    for rows, foot, disc, count in _ways(problem, options):
        need[rows] = least_need(foot, options.long[rows], options.short[rows], disc, count, height)
    plan = pad.plan(problem, height, options.support, options.long, options.short)
    return np.asarray(pad.all_pass([pad.space(need), *plan]))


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


def least_by(rows: Ints, values: Values, count: int) -> Floats:
    """The least value in each of `count` rows, or infinity where there is none."""
    least = np.full((count, *np.shape(values)[1:]), np.inf)
    np.minimum.at(least, rows, np.asarray(values, dtype=float))
    return least
