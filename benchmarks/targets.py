"""Each target beside what a run measured. A target that a run does not cover is left out."""

import math
from collections import Counter
from collections.abc import Iterator
from statistics import median

from benchmarks.plan import SMALL
from benchmarks.records import Pair, Quoted, Record, Run, Target

# Each sweep's row, and the per cent of its jobs that must be proven within so many seconds.
_SWEEP_TARGETS = {
    "small": ("Seeded machines of 3 to 8 supports", 100, 2),
    "sixteen": ("Seeded machines of 16 supports", 100, 2),
    "combined": ("Seeded jobs that combine rails, placed forces, floors, shocks and ranges", 99, 3),
}


def targets_of(run: Run) -> list[Target]:
    parts = (
        _as_built,
        _small,
        _sweeps,
        _beside_release,
        _hard,
        _features,
        _plain_models,
        _large,
        _catalog,
        _startup,
        _savings,
        _quotes,
        _projects,
        _embedding,
    )
    targets = [target for part in parts for target in part(run)]
    if run.quick:  # a ratio over two machines is shown, and not judged
        return [each if each.ratio is None else each.model_copy(update={"met": None}) for each in targets]
    if run.partial:
        return targets
    whole = _row("The whole run", "under 15 minutes", f"{run.seconds / 60:.1f} minutes", run.seconds < 900)
    return [*targets, whole]


def _row(name: str, target: str, measured: str, met: bool | None, ratio: float | None = None) -> Target:
    return Target(name=name, target=target, measured=measured, met=met, ratio=ratio)


def _with(run: Run, least: int, most: int) -> list[Record]:
    return [record for record in run.machines if least <= record.supports <= most and not record.hard]


def _peak(records: list[Record]) -> float:
    return max(record.peak_mb for record in records)


def _as_built(run: Run) -> Iterator[Target]:
    if drawn := [record.drawn for record in run.machines if record.drawn]:
        failing, room = sum(each.failing for each in drawn), median(each.least_room for each in drawn)
        measured = (
            f"{failing:,} of {sum(each.builds for each in drawn):,} builds of {len(drawn)} samples; "
            f"a sample's closest build has a median of {100 * room:.1f} % of a limit to spare"
        )
        yield _row("Builds drawn inside the tolerances", "none breaks a promise", measured, not failing)
    rises = {r.name: r.cost / r.nominal_cost - 1 for r in run.machines if r.cost and r.nominal_cost}
    lost = [record.name for record in run.machines if record.nominal_cost and record.status == "infeasible"]
    if rises:
        dearest = max(rises, key=rises.__getitem__)
        measured = (
            f"a median of {100 * median(rises.values()):+.1f} % on {len(rises)} samples, and at most "
            f"{100 * rises[dearest]:+.0f} % ({dearest}); with a layout only at nominal figures: "
            f"{', '.join(sorted(lost)) or 'none'}"
        )
        yield _row("Cost as built, over nominal", "reported", measured, None)


def _compared(pair: Pair, unit: str) -> str:
    return f"{pair.now / pair.then:.2f} times: {pair.now:.3g} {unit} beside {pair.then:.3g} {unit}"


def _beside_release(run: Run) -> Iterator[Target]:
    if (beside := run.beside) is None:
        return
    lead, jobs = f"Beside {beside.release}", beside.jobs
    if jobs:
        total = Pair(
            now=sum(each.now for each in jobs.values()), then=sum(each.then for each in jobs.values())
        )
        worst = max(jobs, key=lambda name: jobs[name].now / jobs[name].then)
        yield Target(
            name=f"{lead}: the sum over jobs of up to 8 supports",
            target="at most 0.6 times",
            measured=f"{_compared(total, 's')}, on {len(jobs)} jobs; the worst is {worst}, at "
            + _compared(jobs[worst], "s"),
            met=total.now <= 0.6 * total.then,
            ratio=total.then / total.now,
            steady=True,
        )
    for name, pair in (("up to 8 supports", beside.small_mb), ("256 supports", beside.largest_mb)):
        if pair:
            met = round(pair.now / pair.then, 2) <= 1
            yield _row(f"{lead}: memory for {name}", "does not grow", _compared(pair, "MB"), met)
    if pair := beside.alone_mb:
        yield _row(f"{lead}: memory with each one's own libraries", "reported", _compared(pair, "MB"), None)


def _sweeps(run: Run) -> Iterator[Target]:
    for sweep, records in run.sweeps.items():
        name, share, seconds = _SWEEP_TARGETS[sweep]
        quick = sum(each.proven and each.seconds <= seconds for each in records)
        slowest, widest = (max(records, key=key) for key in (lambda r: r.seconds, lambda r: r.gap or 0))
        statuses = Counter(each.status for each in records)
        counted = ", ".join(f"{count} {status}" for status, count in sorted(statuses.items()))
        measured = (
            f"{quick} of {len(records)} seeds; {counted}; "
            f"median {median(each.seconds for each in records):.2f} s, slowest {slowest.seconds:.1f} s "
            f"({slowest.name}), at most {_peak(records):.0f} MB"
        )
        measured += f"; widest gap {100 * widest.gap:.1f} % ({widest.name})" if widest.gap else ""
        met = 100 * quick >= share * len(records) and not statuses["unknown"] + statuses["error"]
        target = f"{share} % proven within {seconds} s, and none unknown"
        yield _row(name, target, measured, None if run.quick else met)


def _hard(run: Run) -> Iterator[Target]:
    if hard := [record for record in run.machines if record.hard]:
        unproven = [record for record in hard if not record.proven]
        measured = f"{len(hard) - len(unproven)} of {len(hard)} proven"
        if unproven:
            measured += f"; the others: {_layouts(unproven)}"
        yield _row("The hard jobs", f"all proven within {hard[0].time_limit:g} s", measured, not unproven)


def _features(run: Run) -> Iterator[Target]:
    for feature, name in (("rails", "Rails, skids and slabs"), ("forced response", "A force off centre")):
        if some := [record for record in run.machines if feature in record.features and not record.hard]:
            met = all(_answered(each) and each.seconds <= 2 for each in some)
            yield _row(name, "each answered within 2 s, with its bound", _layouts(some), met)


def _small(run: Run) -> Iterator[Target]:
    if small := _with(run, 1, SMALL):
        proven, times = sum(each.proven for each in small), sorted(each.seconds for each in small)
        middle, most = median(times), times[math.ceil(0.95 * len(times)) - 1]
        yield _row("Up to 8 supports: proof", "all proven", f"{proven} of {len(small)}", proven == len(small))
        yield _row(
            "Up to 8 supports: time",
            "as a guide, a median of 0.1 s and 95 % within 1 s",
            f"median {middle:.3f} s, 95 % within {most:.2f} s, slowest {times[-1]:.2f} s",
            middle <= 0.1 and most <= 1,
        )
    if every := [record for record in run.machines if not record.generated]:
        proven = sum(each.proven for each in every)
        yield _row("The samples: proof", "all proven", f"{proven} of {len(every)}", proven == len(every))
    if named := [record for record in small if not record.generated]:
        middle = median(record.seconds for record in named)
        measured = f"median {middle:.3f} s, at most {_peak(named):.0f} MB"
        met = middle < 1 and _peak(named) < 500 and all(record.status != "error" for record in named)
        yield _row("Samples with up to 8 supports", "median under 1 s, under 500 MB", measured, met)


def _plain_models(run: Run) -> Iterator[Target]:
    both = [record for record in run.machines if len(record.plain) == 2]
    if not both:
        return
    ours = sum(record.seconds for record in both)
    totals = {solver: sum(record.plain[solver].seconds for record in both) for solver in both[0].plain}
    unfinished = Counter(
        solver for each in both for solver, plain in each.plain.items() if not plain.finished
    )
    rivals = ", ".join(
        f"{solver} {totals[solver]:.1f} s ({unfinished[solver]} unfinished)" for solver in totals
    )
    ratio = min(totals.values()) / ours
    yield _row(
        "Beside the faster plain model",
        "at least 20 times as fast",
        f"{ratio:.1f} times, on {len(both)} of the {len(_with(run, 1, SMALL))} small machines, drawn by the "
        f"seed and capped at {run.plain_cap:g} s: select {ours:.2f} s, {rivals}",
        ratio >= 20,
        ratio,
    )
    equal = [
        (plain.outcome, plain.cost) == (record.status, record.before_refinement)
        for record in both
        for plain in record.plain.values()
        if plain.finished
    ]
    measured = f"{sum(equal)} of {len(equal)} finished runs" if equal else "no run finished"
    yield _row("The plain models' cost", "equal before refinement", measured, all(equal) if equal else None)


def _large(run: Run) -> Iterator[Target]:
    if some := _with(run, 80, 80):
        met = all(_answered(each) and (each.gap or 0) <= 0.02 and each.seconds <= 20 for each in some)
        yield _row("80 supports", "a passing layout within 2 % of the bound in 20 s", _layouts(some), met)
    if some := _with(run, 256, 256):
        met = all(_answered(each) and each.seconds <= each.time_limit for each in some) and _peak(some) < 1000
        yield _row("256 supports", "a passing layout inside the time limit, under 1 GB", _layouts(some), met)


def _answered(record: Record) -> bool:
    """A generated machine may be one that no pad can serve, and the proof of that is then its answer."""
    return record.status == "infeasible" or (record.check == "passed" and record.gap is not None)


def _layouts(records: list[Record]) -> str:
    statuses = ", ".join(f"{n} {status}" for status, n in Counter(each.status for each in records).items())
    gaps = [record.gap for record in records if record.gap is not None]
    widest = f"widest gap {100 * max(gaps):.2f} %, " if gaps else ""
    return (
        f"{statuses}; {widest}slowest {max(each.seconds for each in records):.1f} s, {_peak(records):.0f} MB"
    )


def _catalog(run: Run) -> Iterator[Target]:
    if (growth := run.catalog) and growth.machines:
        (few, many), (short, long) = growth.grades, growth.seconds
        measured = (
            f"{long / short:.1f} times, on {len(growth.machines)} machines: {short:.2f} s with {few} grades, "
            f"{long:.2f} s with {many}" + (f"; {growth.cut_short} cut short" if growth.cut_short else "")
        )
        met = long <= 10 * short and not growth.cut_short
        yield _row("Ten times the grades", "at most ten times as long", measured, met, short / long)
    if stock := run.stock_parts:
        measured = (
            f"median {median(stock.seconds):.2f} s, slowest {max(stock.seconds):.2f} s; "
            f"{stock.bought} of {len(stock.seconds)} machines take some"
        )
        met = stock.proven and max(stock.seconds) < 2
        yield _row(f"{stock.parts:,} stock parts", "each proven in under 2 s", measured, met)
    if rated := run.rated_parts:
        measured = (
            f"median {median(rated.seconds):.2f} s, slowest {max(rated.seconds):.2f} s; "
            f"{rated.bought} of {len(rated.seconds)} machines have a layout"
        )
        met = rated.proven and max(rated.seconds) < 1
        yield _row(
            f"{rated.parts:,} rated parts", "up to 16 supports, each proven in under 1 s", measured, met
        )


def _startup(run: Run) -> Iterator[Target]:
    if cold := run.startup:
        loads = sorted({*cold.help_loads, *cold.error_loads})
        loaded = f"loads {' and '.join(loads)}" if loads else "neither OR-Tools nor scipy is loaded"
        yield _row("Help, and an input error", "no solver loaded", loaded, not loads)


def _savings(run: Run) -> Iterator[Target]:
    priced = [record for record in run.machines if record.before_refinement and not record.hard]
    saved = [
        r.refinement_saved / r.before_refinement for r in priced if r.refinement_saved and r.before_refinement
    ]
    if priced:
        extent = (
            f", by a median of {100 * median(saved):.1f} % and up to {100 * max(saved):.1f} %"
            if saved
            else ""
        )
        yield _row(
            "Refinement", "lowers the cost of some", f"{len(saved)} of {len(priced)}{extent}", bool(saved)
        )
    hands = [(record.hand, record.cost) for record in run.machines if record.hand and record.cost]
    if ratios := [hand.cost / ours for hand, ours in hands if hand.cost]:
        sound = [hand.cost / ours for hand, ours in hands if hand.cost and not hand.broken_rules]
        rules = Counter(rule for hand, _ in hands for rule in hand.broken_rules)
        measured = (
            f"of {len(hands)} machines that select solves, it finds no pad for {len(hands) - len(ratios)} "
            f"and breaks a rule on {len(ratios) - len(sound)}"
            + (f" ({', '.join(f'{rule} {n}' for rule, n in rules.most_common())})" if rules else "")
            + f"; its median cost is {median(ratios):.2f} times select's"
            + (f", and {median(sound):.2f} times where it passes" if sound else "")
        )
        yield _row("The guides' hand method", "reported", measured, None)


def _quotes(run: Run) -> Iterator[Target]:
    if quoted := [record.quote_seconds for record in run.machines if record.quote_seconds]:
        slowest = {kind: max(each[kind] for each in quoted) for kind in quoted[0]}
        named = sum(not record.generated for record in run.machines)
        times = ", ".join(f"{kind.upper()} {seconds:.2f} s" for kind, seconds in slowest.items())
        met = max(slowest.values()) < 3 and (run.quick or len(quoted) == named)
        yield _row(
            "Quotes", "each in under 3 s after solving", f"{len(quoted)} samples; slowest {times}", met
        )


def _projects(run: Run) -> Iterator[Target]:
    yield from _growth(run, run.projects, "machines, from a workbook to the PDF", 30, 1000)
    for each in run.projects:
        if each.revising_seconds:
            part = each.revising_seconds / each.seconds
            measured = f"{part:.2f} of it: {each.revising_seconds:.1f} s"
            name, met = f"Revising 3 tags of {each.machines:,}", None if run.quick else part <= 0.25
            yield _row(name, "at most a quarter of the first quote's time", measured, met)
    yield from _growth(run, run.readings, "rows of 60 columns, from a workbook to their jobs", 3, 300)


def _growth(run: Run, sizes: list[Quoted], what: str, seconds: float, megabytes: float) -> Iterator[Target]:
    """The first size has its limits, and a larger one may take as many times as long as it is larger."""
    for each in sizes:
        name, measured = f"{each.machines:,} {what}", f"{each.seconds:.1f} s, {each.peak_mb:.0f} MB"
        if each is sizes[0]:
            met = None if run.quick else each.seconds <= seconds and each.peak_mb < megabytes
            yield _row(name, f"within {seconds} s, under {megabytes:,} MB", measured, met)
        else:
            times, larger = each.seconds / sizes[0].seconds, each.machines / sizes[0].machines
            target = f"at most {larger:g} times as long"
            yield _row(name, target, f"{times:.1f} times: {measured}", times <= larger, 1 / times)


def _embedding(run: Run) -> Iterator[Target]:
    if load := run.service:
        measured = (
            f"{load['requests']} requests from {load['clients']} clients in {load['seconds']:.0f} s: "
            f"{load['lost']} lost, {load['wrong']} wrong, {load['retried']} asked again after a 503; "
            f"memory from {load['memory_early_mb']:.0f} to {load['memory_late_mb']:.0f} MB"
        )
        met = load["memory_level"] and not any(load[key] for key in ("lost", "wrong", "health_failures"))
        yield _row("The service under load", "none lost or wrong, memory level", measured, met)
    if batch := run.batch:
        one, two = batch["one_worker_s"], batch["two_workers_s"]
        measured = f"{one / two:.2f} times, on {batch['machines']} machines: {one:.1f} s and {two:.1f} s"
        met = batch["equal"] and one / two >= 1.7
        yield _row("A batch on two workers", "at least 1.7 times as fast as on one", measured, met, one / two)
