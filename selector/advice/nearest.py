"""The pads, or the layout, that come nearest to passing a job that none passes."""

from bisect import insort
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from selector.mechanics.arrays import Floats, Ints, distinct
from selector.mechanics.measure import ROUNDING, Measure, all_pass
from selector.problem.grades import builds_for
from selector.problem.problem import Problem
from selector.report.checks import RULES, rule_number
from selector.rules import make_up, pad
from selector.rules.alike import could_serve
from selector.rules.assessment import Assessment
from selector.rules.book import rules_of
from selector.rules.fit import fit
from selector.scenarios.table import NOMINAL, SOFTEST, STIFFEST
from selector.search.candidates.lister import Lister
from selector.search.candidates.options import Options, unjudged
from selector.search.control import Control
from selector.supply.builds import Build
from selector.supply.catalog import racks_in
from selector.supply.racks import Rack

# The nearest pad is first sought among a family's sheets and this many stacks, in sizes whose areas are this
# far apart. Every size is then tried at the heights of the finalists.
_STACKED_HEIGHTS = 24
_AREA_STEP = 0.02
_FINALISTS = 2
_MOST_SIZES = 20_000
_MOST_LAYOUTS = 24
_MOST_PARTS = 24
# Overloading a pad cannot make up a margin on isolation that is worse than this. A pad that is so far from
# stable is not worth naming, where another rule blocks alone.
_FAR_OFF = -0.5
_ENDS = STIFFEST, SOFTEST._replace(stiffness=0), SOFTEST, STIFFEST._replace(stiffness=0)
_ISOLATION = "transmissibility"


def _evenest(options: Options, supports: int) -> tuple[float, Ints]:
    """The least spread of depth that any choice has, and its rows."""
    order = np.lexsort((options.depth, options.support))
    floors = distinct(options.depth)
    runs = np.split(order, np.searchsorted(options.support[order], np.arange(1, supports)))

    def next_above(run: Ints, floor: Floats) -> Ints:
        return np.searchsorted(options.depth[run], floor)

    tops = floors
    for run in runs:
        tops = np.maximum(tops, np.append(options.depth[run], np.inf)[next_above(run, floors)])
    best = int(np.argmin(tops - floors))
    return float(tops[best] - floors[best]), np.array([run[next_above(run, floors[best])] for run in runs])


def nearest_layout(lister: Lister, control: Control) -> Assessment | None:
    """Of layouts whose pads each pass alone, one that fails least. None if there are no such layouts."""
    problem, found = lister.problem, []
    for group in filter(None, (lister.stock.screened(each, control) for each in lister.stock.groups())):
        if options := lister.options(group, np.inf, control):
            spread, rows = _evenest(options, len(problem.feet))
            found.append((spread, options[rows].choices()))
    found.sort(key=lambda each: each[0])
    layouts = [Assessment(problem, choices) for _, choices in found[:_MOST_LAYOUTS]]

    def shortfall(layout: Assessment) -> tuple[int, float]:
        failed = [measure for measure, _ in layout.measures if not measure.all_passed]
        return len({m.rule for m in failed}), -min((np.min(m.margin) for m in failed), default=0.0)

    return min(layouts, key=shortfall, default=None)


def measures_of(problem: Problem, pads: Options, ends_only: bool = False) -> Iterator[Measure]:
    """Every rule on pads of one build that fit their supports. The band's ends are enough to rank them."""
    book, isolators = rules_of(problem), pads.isolators(problem)
    ends = [*_ENDS, *[NOMINAL] * book.has_nominal_rules]
    loaded = (book.table(ends) if ends_only and problem.as_built else book.scenarios).apply(isolators)
    yield from pad.on_sides(problem, isolators)
    yield from book.on_load(loaded, pads.support)
    yield from isolators.under(problem.shares[pads.support]).nominal_limits()
    yield from could_serve(problem, loaded, pads.support)
    yield from _at_any_size(problem, isolators.build)


def _at_any_size(problem: Problem, build: Build) -> Iterator[Measure]:
    yield from make_up.height(problem, build, 0.0)
    yield from rules_of(problem).on_build(build)


@dataclass(frozen=True)
class Miss:
    """One pad that fails `rules` and passes the rest. `margin` is that of the worst."""

    rules: tuple[str, ...]
    margin: float
    pad: Options

    @property
    def build(self) -> Build:
        return self.pad.builds[self.pad.build[0]]

    def is_cured_in(self, changed: Problem) -> bool:
        """Whether the pad passes its own rules in a changed job."""
        return self.pad.support[0] < len(changed.feet) and not _failures(changed, self.pad)[0][0]


def _hardest_supports(problem: Problem) -> list[int]:
    spaces = np.array([foot.space for foot in problem.feet])
    pressures = problem.shares / spaces.prod(axis=1)
    return sorted({int(pressures.argmax()), int(problem.shares.argmin()), int(spaces.min(axis=1).argmin())})


def _sizes(lister: Lister, build: Build, supports: list[int], thinned: bool) -> Ints:
    """Rows of supports, sizes and counts. Thinning keeps the widest and the narrowest of each area."""
    problem, blanks, height = lister.problem, lister.blanks, build.height
    fittings = {k: blanks.fitting(k, height, False) for k in set(problem.foot_kinds[supports])}
    samples = []
    for support in supports:
        fitting = fittings[problem.foot_kinds[support]]
        short, bins = blanks.short[fitting.size], np.floor(np.log(fitting.area) / _AREA_STEP)
        rows = np.arange(len(short))
        if thinned or len(rows) > _MOST_SIZES:
            orders = [np.argsort(-short, kind="stable")]
            if problem.law_of(build).shaped:
                sound = all_pass(
                    rules_of(problem).on_shape(height, support, blanks.long[fitting.size], short)
                )
                orders.append(np.lexsort((short, ~sound)))
            rows = np.unique(np.concatenate([o[np.unique(bins[o], return_index=True)[1]] for o in orders]))
        samples.append(np.array([np.full(len(rows), support), fitting.size[rows], fitting.count[rows]]))
    return np.hstack(samples)


def _sampled_kinds(lister: Lister) -> Iterator[tuple[Build, ...]]:
    problem, families = lister.problem, dict[str, dict[int, list[Build]]]()
    for name in lister.stock.grades:
        for build in builds_for(problem, name):
            families.setdefault(build.kind[0], {}).setdefault(build.kind[1], []).append(build)
    for kinds in families.values():
        heights = np.array(sorted(kinds))
        tallest_allowed = np.searchsorted(heights, (problem.limits.max_height or np.inf) * 1e6 + 0.5) - 1
        # A single sheet is the softest pad of its height, so none is passed over for a stack.
        spaced = [n for n, h in enumerate(heights) if any(len(b.stacks[0].sheets) == 1 for b in kinds[h])]
        spaced += np.linspace(0, len(heights) - 1, _STACKED_HEIGHTS).round().astype(int).tolist()
        least_allowed = np.searchsorted(heights, (problem.limits.min_height or 0.0) * 1e6 - 0.5)
        for index in distinct(np.clip([*spaced, tallest_allowed, least_allowed], 0, len(heights) - 1)):
            yield tuple(kinds[heights[index]])


def _misses(lister: Lister, builds: tuple[Build, ...], thinned: bool) -> Iterator[Miss]:
    """For each small set of rules that alone blocks these builds, the nearest under the hardest support."""
    problem, supports = lister.problem, _hardest_supports(lister.problem)
    sizes = _sizes(lister, builds[0], supports, thinned)
    if len(distinct(at := sizes[0])) < len(supports):
        return
    chunks = np.array_split(sizes, len(at) // lister.at_once + 1, axis=1)
    some = (lister.pads(builds, index, *chunk) for index in range(len(builds)) for chunk in chunks)
    failed, margins = map(np.concatenate, zip(*(_failures(problem, s, thinned) for s in some), strict=True))
    under, sets = np.tile(at, len(builds)) == np.array(supports)[:, None], distinct(failed[failed > 0])
    for rules in sets[np.bitwise_count(sets) <= np.bitwise_count(sets).min(initial=99) + 1].tolist():
        scores = np.where(under & (failed & ~rules == 0), margins, -np.inf)
        hardest = scores[scores.max(axis=1).argmin()]
        row = int(hardest.argmax())
        if hardest[row] > -np.inf and failed[row] == rules:
            nearest = lister.pads(builds, row // len(at), *sizes[:, [row % len(at)]])
            yield Miss(_names(rules), float(hardest[row]), nearest)


def _sure_failures(lister: Lister, build: Build) -> dict[str, float]:
    """The rules that every pad of the build fails, each with a margin that none of them exceeds."""
    screen = lister.stock.screen
    margins = {each.rule: each.margin for each in _at_any_size(lister.problem, build) if not each.passed}
    bounds = {"stability": screen.tallest / build.height - 1, _ISOLATION: screen.best_isolation_margin(build)}
    return margins | {rule: margin for rule, margin in bounds.items() if margin < 0}


def nearest_pads(lister: Lister, control: Control, brief: bool) -> list[Miss]:
    """For each smallest set of rules that alone blocks the job, the nearest pad.

    If `brief`, and some pad fails on isolation alone, only the nearest of those is sought.
    """
    found: dict[tuple[str, ...], list[Miss]] = {}
    sure = cache(partial(_sure_failures, lister))

    def to_beat(rule: str) -> float:
        margins = [miss.margin for miss in found.get((rule,), ())] + [-np.inf] * _FINALISTS
        if brief and (_ISOLATION,) in found:
            return margins[0] if rule == _ISOLATION else 0.0
        if rule == "stability" and any(len(rules) == 1 for rules in found):
            return max(margins[0], _FAR_OFF)
        return min(margins[0], _FAR_OFF) if rule == _ISOLATION else margins[_FINALISTS - 1]

    def has_hope(build: Build) -> bool:
        few_enough = len(sure(build)) <= min(map(len, found), default=len(RULES))
        return few_enough and all(margin > to_beat(rule) for rule, margin in sure(build).items())

    def leaders(kinds: Iterable[tuple[Build, ...]], thinned: bool) -> list[list[Miss]]:
        found.clear()
        for kind in kinds:
            control.go_on()
            builds = tuple(filter(has_hope, kind)) if thinned else kind
            for miss in _misses(lister, builds, thinned) if builds else ():
                insort(found.setdefault(miss.rules, []), miss, key=lambda each: -each.margin)
        if brief and (_ISOLATION,) in found:
            return [found[_ISOLATION,][:1]]
        return [misses[:_FINALISTS] for rules, misses in found.items() if len(rules) == min(map(len, found))]

    def promise(kind: tuple[Build, ...]) -> tuple[float, float]:
        """The likeliest kinds go first, since their margins let the most builds be passed over."""
        isolations = map(lister.stock.screen.best_isolation_margin, kind)
        return -sure(kind[0]).get("stability", 0), -max(isolations)

    heats = leaders(sorted(_sampled_kinds(lister), key=promise), thinned=True)
    finalists = dict.fromkeys(miss.pad.builds for misses in heats for miss in misses)
    return [misses[0] for misses in leaders(finalists, thinned=False)] or _nearest_part(lister)


def _nearest_part(lister: Lister) -> list[Miss]:
    """Where nothing is cut from sheet: under a support that no stock part serves, the nearest one.

    Of rated parts, the nearest is given for each rule that blocks alone.
    """
    problem, racks = lister.problem, racks_in(lister.problem.catalog, lister.stock.grades)
    for support in _hardest_supports(problem):
        misses = []
        for rack in racks.values():
            off = np.abs(np.log(rack.rating.most * np.sqrt(rack.units) / problem.shares[support]))
            for row in [row for row in np.argsort(off) if rack.stocked[row]][:_MOST_PARTS]:
                if pads := _that_fit(problem, rack, row, support):
                    failed, margins = _failures(problem, pads)
                    best = int(np.lexsort((-margins, np.bitwise_count(failed)))[0])
                    misses.append(Miss(_names(failed[best]), float(margins[best]), pads[[best]]))
        nearest = min(misses, key=lambda miss: (len(miss.rules), -miss.margin), default=None)
        if nearest and not nearest.build.is_pad and len(nearest.rules) == 1:
            alone = sorted((miss for miss in misses if len(miss.rules) == 1), key=lambda miss: miss.margin)
            return list({miss.rules: miss for miss in alone}.values())
        if nearest and nearest.rules:
            return [nearest]
    return []


def _that_fit(problem: Problem, rack: Rack, row: int, support: int) -> Options:
    """Every size and count of one stock part that has room under a support."""
    build, foot, disc = rack.builds[row], problem.feet[support], bool(rack.round[row])
    _, long, short = rack.pieces(np.array([row]))
    if not build.is_pad:
        one = np.ones(1, dtype=np.int64)
        return unjudged((build,), 0, support * one, long, short, rack.round[[row]], one, one, cut=False)
    counts = range(1, int(pad.most_pads(problem, foot.hole)) + 1)
    more, size = np.nonzero(
        [pad.space(fit(foot, long, short, disc, n, build.height).need).passed for n in counts]
    )
    at, discs = np.full(len(size), support), np.full(len(size), disc)
    return unjudged((build,), 0, at, long[size], short[size], discs, more + 1, size, cut=False)


def _names(rules: int) -> tuple[str, ...]:
    return tuple(rule for bit, rule in enumerate(RULES) if rules >> bit & 1)


def _failures(problem: Problem, pads: Options, ends_only: bool = False) -> tuple[Ints, Floats]:
    """For each pad, a bit for each rule that it fails, and its worst margin."""
    failed, worst = np.zeros(len(pads), dtype=np.int64), np.zeros(len(pads))
    for measure in measures_of(problem, pads, ends_only):
        if not measure.all_passed:
            margin = np.atleast_2d(measure.margin).min(axis=0)
            failed |= (margin <= (ROUNDING if measure.strict else -ROUNDING)) << rule_number(measure.rule)
            worst = np.minimum(worst, margin)
    return failed, worst
