"""The settled loads that each option can pass at, with its deflections there, for the settling cuts."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values, distinct
from selector.mechanics.measure import ROUNDING
from selector.problem.cases import EITHER_WAY
from selector.problem.problem import Problem
from selector.rules import pad
from selector.search.candidates.options import Options, Remembered
from selector.search.tuning import TUNING
from selector.supply.builds import Build

# The steps in each of the ever shorter scans for the end of a range, by the most ranges that they suit.
# A scan of a few ranges takes as long with many steps as with few.
_ZOOMS = {32: (128, 256), 256: (32,) * 3, np.inf: (8,) * 5}
# Many supports have layouts that fail by any sliver that is left, and enough pads to make halving cheap.
_FINE_ZOOMS = (8, 8) + (2,) * 17
_LEAST_LOAD = 1e-9
_BEYOND_BALANCE = 2.0  # two batches can move a load this much further than `balance` lets it settle


class LoadRanges:
    """Of the machine at nominal figures, from which each of the `cases` must hold as well."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.cases = problem, problem.corners if problem.as_built else EITHER_WAY
        off = problem.limits.balance + 2 * ROUNDING
        self.balanced = np.array([max(1 - off, _LEAST_LOAD), 1 + off])
        self._known: dict[tuple[Build, int, float, float, int], Floats] = {}
        # For each option (row) and case: the factor on its share beyond which a load is sure to fail.
        self.ends = Remembered(lambda options: options.by_build(self._known_ends))
        self.points, self.depths = Remembered(self._points), Remembered(self._depths)

    def _reach(self, options: Options) -> Floats:
        """The least and the greatest factor that every case allows."""
        ends, up = self.ends(options), self.cases.push > 0
        return np.column_stack([ends[:, ~up].max(axis=1), ends[:, up].min(axis=1)])

    def _depths(self, options: Options) -> Floats:
        factors = self._reach(options).clip(1e-3, 1e3)
        points = _along_curves(self.problem, options, factors, lambda same: same.under(self.problem))
        return np.log(points[:, 1, [0, -1]])

    def _points(self, options: Options) -> Floats:
        factors = self._reach(options).clip(*self.balanced)
        return _along_curves(self.problem, options, factors, lambda same: same.under(self.problem))

    def _known_ends(self, options: Options) -> Floats:
        columns = (each.tolist() for each in (options.support, options.long, options.short, options.count))
        keys = [(options.builds[options.build[0]], *key) for key in zip(*columns, strict=True)]
        if new := [row for row, key in enumerate(keys) if key not in self._known]:
            self._known.update(
                zip([keys[row] for row in new], self._ends(options[np.array(new)]), strict=True)
            )
        return np.array([self._known[key] for key in keys])

    def _ends(self, options: Options) -> Floats:
        problem, cases = self.problem, self.cases
        up = (cases.push > 0)[:, None]
        reach = _BEYOND_BALANCE ** cases.push[:, None] if problem.as_built else 1.0
        utmost = np.where(up, self.balanced[1], self.balanced[0]) * reach
        at_shares = options.in_cases(problem, cases)

        def passes(factors: Floats) -> Bools:
            return _steady(problem, at_shares.times(factors.swapaxes(0, 1)), options.support).swapaxes(0, 1)

        start = np.ones((len(cases), len(options)))
        zooms = _FINE_ZOOMS if len(problem.feet) > TUNING.many_supports else _zooms_for(start.size)
        ends = _last_to_pass(passes, start, utmost, zooms)
        return np.where(ends == utmost, np.where(up, np.inf, 0.0), ends).T


class Built(NamedTuple):
    """One build of the machine, as signs: of its weight, each support's cut, and each grade's batch."""

    weight: int
    sizes: tuple[int, ...]
    batches: frozenset[tuple[str, int]]


class BuiltRanges:
    """The same, of one build of the machine."""

    def __init__(self, problem: Problem, built: Built) -> None:
        self._problem, self._built = problem, built
        self._heavier = 1 + problem.scatter.weight * built.weight
        self.points = Remembered(self._points)

    def pads(
        self, build: Build, at: Ints, long: Floats, short: Floats, disc: Bools, count: Ints, load: Values
    ) -> Loaded:
        problem, built = self._problem, self._built
        law, own = build.law(problem.on_wall), (np.take(built.sizes, at) + 1, np.arange(len(at)))
        area, shape = problem.faces(build, at, long, short, disc)
        stiffness = problem.scatter.stiffness(law) ** dict(built.batches).get(build.name, 0)
        return Loaded(law, load, area[own] * count, shape[own], stiffness=stiffness, heavier=self._heavier)

    def _under(self, options: Options, factors: Values = 1.0) -> Loaded:
        sizes = options.long, options.short, options.disc, options.count
        load = factors * self._problem.shares[options.support]
        return self.pads(options.builds[options.build[0]], options.support, *sizes, load)

    def _points(self, options: Options) -> Floats:
        return _along_curves(self._problem, options, options.by_build(self._ends), self._under)

    def _ends(self, options: Options) -> Floats:
        whole = self._heavier * self._problem.weight / self._problem.shares[options.support]
        utmost = np.array([np.full(len(options), _LEAST_LOAD), whole])
        start = np.full_like(utmost, self._heavier)
        return _last_to_pass(partial(self._passes, options), start, utmost, _zooms_for(2 * start.size)).T

    def _passes(self, options: Options, factors: Floats) -> Bools:
        """In the build's batch, and for the maker's limits at nominal stiffness."""
        own = self._under(options, factors)
        both = np.array([own.stiffness, 1.0])[:, None, None, None]
        pads = Loaded(own.law, own.load[None], own.area, own.shape, stiffness=both, heavier=own.heavier)
        return np.asarray(_steady(self._problem, pads, options.support).all(axis=0))


def _along_curves(
    problem: Problem, options: Options, factors: Floats, at_share: Callable[[Options], Loaded]
) -> Floats:
    """Each option's loads, and then deflections, at two factors on its share and at the bends between."""
    width = max(len(build.law(problem.on_wall).curve.stresses) for build in options.builds)
    points = np.empty((len(options), 2, width))
    for build in distinct(options.build):
        rows = options.build == build
        pads = at_share(options[rows])
        curve, effective = pads.law.curve, pads.effective[:, None]
        bends = curve.stresses[np.minimum(np.arange(width), len(curve.stresses) - 1)] / effective
        between = np.clip(bends, factors[rows, :1], factors[rows, 1:])
        points[rows, 0], points[rows, 1] = between * pads.load[:, None], curve.deflection(between * effective)
    return points


def _steady(problem: Problem, pads: Loaded, at: Ints) -> Bools:
    """Resonance and toppling are left out: a load can fail them between two that pass."""
    measures = (measure for rule in pad.LOAD_RULES for measure in rule(problem, pads, at))
    passed = pad.all_pass(each for each in measures if each.rule not in ("resonance", "stability"))
    return np.broadcast_to(passed, pads.effective.shape)


def _zooms_for(ranges: int) -> tuple[int, ...]:
    return next(zooms for most, zooms in _ZOOMS.items() if ranges <= most)


def _last_to_pass(
    passes: Callable[[Floats], Bools], inner: Floats, outer: Values, zooms: tuple[int, ...]
) -> Floats:
    """Just beyond the last factor that passes, on the way from `inner`, which does, to `outer`."""
    reached, places = None, np.arange(inner.size).reshape(inner.shape)
    for steps in zooms:
        factors = inner + np.multiply.outer(np.arange(steps + 1) / steps, outer - inner)
        factors[-1] = outer
        if reached is None:  # in every later scan, the last factor fares as it does in this one
            passed = passes(factors[1:])
            reached = passed[-1:]
        else:
            passed = np.concatenate([passes(factors[1:-1]), reached])
        last = (steps - passed[::-1].argmax(axis=0)) * passed.any(axis=0)
        inner, outer = factors.take(np.array([last, np.minimum(last + 1, steps)]) * inner.size + places)
    return np.asarray(outer)
