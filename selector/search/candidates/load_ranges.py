"""The loads at which each option can pass in one scenario, and its deflections there."""

from collections.abc import Callable

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Values
from selector.mechanics.measure import ROUNDING, all_pass
from selector.problem.problem import Problem
from selector.rules.book import rules_of
from selector.scenarios.settled import allowance
from selector.scenarios.table import NOMINAL, Scenarios
from selector.scenarios.tolerances import CUT
from selector.search.candidates.options import Options, Remembered

_LEAST_LOAD = 1e-9  # of its share


class LoadRanges:
    """Only rules that are `smooth_in_load` narrow a range.

    With no `scenario`, the machine is at nominal figures and `balance` narrows the ranges too. Where the
    search has its margins, every corner must then hold from each load as well.
    """

    def __init__(self, problem: Problem, scenario: Scenarios | None = None) -> None:
        book, self.problem, self._nominal = rules_of(problem), problem, scenario is None
        self.scenario = problem.scenarios(NOMINAL) if scenario is None else scenario
        self._held = book.scenarios if self._nominal and problem.scatter.has_margins else self.scenario
        smooth = [rule for rule in book.on["load"] if rule.smooth_in_load]
        self._judged_in = [
            (self._held, [rule for rule in smooth if not rule.rated]),
            (self._held.at_nominal_stiffness, [rule for rule in smooth if rule.rated]),
        ]
        off = problem.limits.balance + 2 * ROUNDING
        self._balanced = (max(1 - off, _LEAST_LOAD), 1 + off) if self._nominal else (0, np.inf)
        self._known: dict[tuple[object, ...], Floats] = problem.kept.setdefault(
            (LoadRanges, self._nominal), {}
        )
        self._ends = Remembered(lambda options: options.by_build(self._known_ends))
        self.points, self.depths = Remembered(self._points), Remembered(self._depths)

    def rates(self, options: Options) -> Floats:
        """Each option's tangent rate, on a level machine."""
        return np.asarray(
            options.by_build(lambda each: self.scenario.apply(each.isolators(self.problem)).tangent_rate[0])
        )

    def _depths(self, options: Options) -> Floats:
        """The logarithms of each option's least and greatest deflection, whatever `balance` says."""
        return np.log(self._along_curves(options, self._ends(options))[:, 1, [0, -1]])

    def _points(self, options: Options) -> Floats:
        """Each option's loads, and then its deflections, at its range's ends and the bends between."""
        return self._along_curves(options, self._ends(options).clip(*self._balanced))

    def _along_curves(self, options: Options, ends: Floats) -> Floats:
        parts = []
        for rows in options.rows_by_build():
            isolators = options[rows].isolators(self.problem)
            loaded = self.scenario.apply(isolators, self.problem.shares[None, isolators.at])
            curve, (load, effective) = (
                loaded.curve,
                (each.reshape(-1, 1) for each in (loaded.load, loaded.effective)),
            )
            low, high = ends[rows, :1] * effective, ends[rows, 1:] * effective
            bends = curve.stresses[(curve.stresses > low.min()) & (curve.stresses < high.max())]
            stresses = np.concatenate([[0], bends, [np.inf]]).clip(low, high)
            parts.append((rows, np.stack([stresses / effective * load, curve.deflection(stresses)], axis=1)))
        points = np.empty((len(options), 2, max(each.shape[2] for _, each in parts)))
        for rows, each in parts:
            points[rows] = each[..., np.minimum(np.arange(points.shape[2]), each.shape[2] - 1)]
        return points

    def _known_ends(self, options: Options) -> Floats:
        """Layouts fail in many scenarios, but an option is the same in many of those."""
        isolators, scenario = options.isolators(self.problem), self.scenario
        build, at = isolators.build, options.support
        state = build, scenario.heavier[0], scenario.stiffness(build.name, isolators.law)[0]
        cut = np.broadcast_to(scenario.sign(CUT, build.name, at)[0], len(at))
        columns = (each.tolist() for each in (at, options.long, options.short, options.count, cut))
        keys = [(state, *key) for key in zip(*columns, strict=True)]
        if new := [row for row, key in enumerate(keys) if key not in self._known]:
            self._known.update(zip([keys[row] for row in new], self._scanned(options[new]), strict=True))
        return np.array([self._known[key] for key in keys])

    def _scanned(self, options: Options) -> Floats:
        """For each option: factors on its share, just below and just above all those at which it passes."""
        problem, at, book = self.problem, options.support, rules_of(self.problem)
        isolators, shares = options.isolators(problem, axes=3), problem.shares[at]
        loads = self._held.loads(isolators, shares) if self._nominal else shares

        def passes(factors: Floats) -> Bools:
            passed: Values = np.ones(loads.shape[:-3] or 1, dtype=bool)[:, None, None, None]
            for scenarios, rules in self._judged_in:
                loaded = scenarios.apply(isolators, np.reshape(loads, (-1, 1, 1, len(at))) * factors)
                passed = passed & all_pass(book.on_load(loaded, at, rules))
            if self._nominal and not problem.scatter.has_margins:
                passed = passed & all_pass(loaded.nominal_limits())
            return np.asarray(np.broadcast_to(passed.all(axis=0), factors.shape))

        start = self.scenario.on_level[0, at] * np.ones((2, 1))
        if self._nominal:  # the fitted plane may put a pad well beyond `balance`
            utmost = start * np.array(self._balanced)[:, None] * [[0.5], [2.0]]
        else:
            utmost = np.array(
                [np.full(len(at), _LEAST_LOAD), self.scenario.heavier[0] * problem.weight / shares]
            )
        ends = _last_to_pass(passes, start, utmost, len(self._held))
        if self._nominal:
            return np.where(ends == utmost, [[1e-3], [1e3]], ends).T
        ends /= 1 + np.array([[-1], [1]]) * allowance(problem.scatter, isolators, isolators.under(shares))
        return np.minimum(ends, ends[1]).T


def _last_to_pass(passes: Callable[[Floats], Bools], inner: Floats, outer: Floats, rows: int) -> Floats:
    """Just beyond the last factor that passes, on the way from `inner` to `outer`.

    Each scan looks closer at one step of the scan before. Layouts fail by slivers, so the ends must be close.
    """
    size, places = inner.size * rows, np.arange(inner.size).reshape(inner.shape)
    scans = (40, 20, 20) if size <= 256 else (16, 10, 10, 8) if rows == 1 else (8, 8, *[2] * 15)
    for scan, steps in enumerate(scans):
        # Most ranges end near `inner`, so the first scan has its shortest steps there.
        parts = (np.arange(steps + 1) / steps) ** (3 if scan == 0 and rows == 1 else 1)
        factors = inner + np.multiply.outer(parts, outer - inner)
        factors[-1] = outer
        passed = passes(factors[1:])
        last = (steps - passed[::-1].argmax(axis=0)) * passed.any(axis=0)
        inner, outer = factors.take(np.array([last, np.minimum(last + 1, steps)]) * inner.size + places)
    return outer
