"""The choice of cutting patterns that takes the fewest sheets, by OR-Tools.

GLOP prices the blanks, and sheets are filled by those prices to give new patterns (column generation). CP-SAT
then chooses how often to cut each. All work is counted, not timed, so an order always gets the same plan.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ortools.linear_solver import pywraplp  # type: ignore[import-untyped]
from ortools.sat.python import cp_model

from selector.quote.cutting.guillotine import Blank, Grid, Pattern, fillings, lay_out, without
from selector.quote.cutting.sheet_bound import least_sheets
from selector.search.master.cp_sat import solve, weighted_sum

_ROUNDS, _SOLVER_WORK = 40, 0.1
Yield = tuple[tuple[int, int], ...]  # how many of each blank a sheet gives
Pool = dict[Yield, tuple[Grid, ...]]


def _yield(grids: tuple[Grid, ...]) -> Yield:
    return tuple(sorted(Pattern(grids, 1).blanks.items()))


def _uses(patterns: Iterable[Pattern], pool: Pool) -> Counter[Yield]:
    """How often each yield is cut. The patterns join the pool."""
    uses: Counter[Yield] = Counter()
    for pattern in patterns:
        pool.setdefault(_yield(pattern.grids), pattern.grids)
        uses[_yield(pattern.grids)] += pattern.sheets
    return uses


def _candidates(
    blanks: Sequence[Blank], sheet: tuple[float, float], worth: list[float]
) -> Iterator[tuple[Grid, ...]]:
    """Sheets filled with the blanks of most worth first, and with a few of some other blank before those."""
    dense = sorted(range(len(blanks)), key=lambda i: -worth[i] / (blanks[i].length * blanks[i].width))
    dear = sorted(range(len(blanks)), key=lambda i: -worth[i])
    for order in (dense, dear):
        yield from fillings(blanks, {index: blanks[index].count for index in order}, sheet)
    for first in dict.fromkeys(dense[:3] + dear[:3]):
        rest = {index: blanks[index].count for index in dense if index != first}
        a_strip = int(max(sheet) / max(blanks[first].length, blanks[first].width) + 1e-6)
        for count in dict.fromkeys((blanks[first].count, min(a_strip, blanks[first].count))):
            yield from fillings(blanks, {first: count} | rest, sheet)


def _relaxed(blanks: Sequence[Blank], sheet: tuple[float, float], pool: Pool) -> Counter[Yield]:
    """The best plan with parts of sheets allowed, rounded down. The pool grows on the way."""
    solver = pywraplp.Solver.CreateSolver("GLOP")
    needs = [solver.Constraint(blank.count, solver.infinity()) for blank in blanks]
    columns, fresh = {}, list(pool)
    for _ in range(_ROUNDS):
        for each in fresh:
            columns[each] = solver.NumVar(0, solver.infinity(), "")
            solver.Objective().SetCoefficient(columns[each], 1)
            for index, count in each:
                needs[index].SetCoefficient(columns[each], count)
        if solver.Solve() != solver.OPTIMAL:
            return Counter()
        worth = [need.dual_value() for need in needs]
        fresh = []
        for grids in _candidates(blanks, sheet, worth):
            each = _yield(grids)
            if each not in pool and sum(worth[index] * count for index, count in each) > 1 + 1e-6:
                pool[each] = grids
                fresh.append(each)
        if not fresh:
            break
    return +Counter({each: int(column.solution_value() + 1e-6) for each, column in columns.items()})


def _made(uses: Counter[Yield]) -> Counter[int]:
    made: Counter[int] = Counter()
    for each, sheets in uses.items():
        for index, count in each:
            made[index] += count * sheets
    return made


def _whole(blanks: Sequence[Blank], pool: Pool, start: Counter[Yield], bound: int) -> Counter[Yield]:
    """The best whole numbers of the pool's patterns that CP-SAT finds, and never worse than `start`."""
    model, yields = cp_model.CpModel(), [Counter(dict(each)) for each in pool]
    uses = [model.new_int_var(0, start.total(), "uses") for _ in pool]
    for used, each in zip(uses, pool, strict=True):
        model.add_hint(used, start[each])
    for index, blank in enumerate(blanks):
        model.add(weighted_sum(uses, [each[index] for each in yields]) >= blank.count)
    model.add_linear_constraint(sum(uses), bound, start.total())
    model.minimize(sum(uses))
    values = solve(model, _SOLVER_WORK, presolve=True).values
    if values is None:
        return start
    found = +Counter(dict(zip(pool, values.tolist(), strict=True)))
    return found if found.total() < start.total() else start


def _exact(blanks: Sequence[Blank], pool: Pool, uses: Counter[Yield]) -> tuple[Pattern, ...]:
    """The patterns less the blanks that nobody ordered, which stay in the offcut."""
    patterns = [Pattern(pool[each], sheets) for each, sheets in uses.most_common()]
    for index, made in _made(uses).items():
        spare = made - blanks[index].count
        while spare:
            at = max(i for i, pattern in enumerate(patterns) if any(g.blank == index for g in pattern.grids))
            pattern = patterns[at]
            taken = min(spare, pattern.blanks[index])
            sheets = min(pattern.sheets, spare // taken)
            split = (replace(pattern, sheets=pattern.sheets - sheets), without(pattern, index, taken, sheets))
            patterns[at : at + 1] = [each for each in split if each.sheets and each.grids]
            spare -= taken * sheets
    return tuple(patterns)


def fewest_sheets(blanks: Sequence[Blank], length: float, width: float) -> tuple[tuple[Pattern, ...], int]:
    """Patterns that give exactly the blanks ordered, and a number of sheets that no plan can go below."""
    pool: Pool = {}
    best, bound = _uses(lay_out(blanks, length, width), pool), least_sheets(blanks, length, width)
    if best.total() > bound:
        rounded = _relaxed(blanks, (length, width), pool)
        made = _made(rounded)
        rest = [replace(blank, count=max(0, blank.count - made[i])) for i, blank in enumerate(blanks)]
        best = min(best, rounded + _uses(lay_out(rest, length, width), pool), key=Counter.total)
    if best.total() > bound:
        best = _whole(blanks, pool, best, bound)
    return _exact(blanks, pool, best), bound
