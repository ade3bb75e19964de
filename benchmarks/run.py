"""One run: each measurement in turn, so that none disturbs another's times."""

import platform
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from random import Random

import psutil

import selector
from benchmarks import (
    batch_scaling,
    catalog_growth,
    hand,
    plain,
    product,
    project_quote,
    quotes,
    rated_parts,
    release,
    schedule_reading,
    service_load,
    startup,
)
from benchmarks.plan import SMALL, Case, Plan
from benchmarks.records import Record, Run
from benchmarks.watched import Watched
from selector.parallel.pool import Pool

Machines = list[tuple[Case, Record]]
_HUNG = 300.0  # seconds


def tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def measure(plan: Plan) -> Run:
    started = time.monotonic()
    run = Run(
        version=selector.__version__,
        started=datetime.now(UTC).strftime("%Y-%m-%d %H:%M UTC"),
        hardware=_hardware(),
        seed=plan.seed,
        quick=plan.quick,
        partial=plan.partial,
        plain_cap=plan.plain_cap,
    )
    for record in product.measure_all(plan.cases, plan.builds):
        cost = "" if record.cost is None else f"{record.cost:.2f}"
        tell(
            f"{record.name:26} {record.status:10} {cost:>9} {record.seconds:7.2f} s {record.peak_mb:5.0f} MB"
        )
        run.machines.append(record)
    run.step_seconds["the machines"] = round(time.monotonic() - started, 1)
    cases = {case.name: case for case in plan.cases}
    machines = [(cases[record.name], record) for record in run.machines if record.status != "error"]
    Random(plan.seed).shuffle(machines)  # whatever takes only some machines takes the first of these
    small = [(case, record) for case, record in machines if case.supports <= SMALL and not case.hard]

    with _step(run, "the hand method"):
        for case, record in machines:
            record.hand = None if case.hard or record.features else hand.solve(case)
    for name, jobs in plan.sweeps.items():
        with _step(run, f"{len(jobs)} seeds: {name}"):
            run.sweeps[name] = list(product.measure_all(jobs))
    if plan.beside_release:
        with _step(run, f"beside release {release.RELEASE}"):
            run.beside = release.measure(plan.beside_release)
    if plan.quotes:
        with _step(run, "quotes"):
            named = [(case, record) for case, record in machines if not case.generated]
            _quotes(named[: plan.quotes])
    if plan.catalog_machines:
        with _step(run, "other catalogs"):
            _catalogs(run, plan, small)
    if plan.startup:
        with _step(run, "help and an input error"):
            run.startup = startup.measure()
    if plan.requests:
        with _step(run, "the service"):
            run.service = service_load.measure(plan.requests, plan.clients)
    if plan.batch_machines:
        with _step(run, "batches"):
            run.batch = batch_scaling.measure(plan.batch_machines, plan.seed)
    for count in plan.projects:
        with _step(run, f"a project of {count} machines"):
            run.projects.append(project_quote.measure(count, plan.seed, revised=0 if run.projects else 3))
    for count in plan.readings:
        with _step(run, f"reading {count} rows"):
            run.readings.append(schedule_reading.measure(count, plan.seed))
    if plan.plain_machines:
        with _step(run, "the plain models"):
            _plain_models([each for each in small if not each[1].features], plan, started + plan.seconds)
    run.seconds = time.monotonic() - started
    return run


@contextmanager
def _step(run: Run, name: str) -> Iterator[None]:
    """A step that breaks fails the run, and the other steps still give their figures."""
    started = time.monotonic()
    tell(f"Measuring {name}")
    try:
        yield
    except Exception as error:
        run.failures.append(f"{name}: could not be measured: {type(error).__name__}: {error}")
    run.step_seconds[name] = round(time.monotonic() - started, 1)
    tell(f"  {run.step_seconds[name]:.0f} s")


def _catalogs(run: Run, plan: Plan, small: Machines) -> None:
    """On machines that have a layout: an infeasible one's time is mostly that of its remedies."""
    served, count = [(case, record) for case, record in small if record.cost], plan.catalog_machines
    open_to_all = [(case, record) for case, record in served if catalog_growth.sees_every_grade(case)]
    on_rubber = [case for case, record in open_to_all if record.family == "rubber"]
    with Watched() as process:
        run.catalog = process.run(
            catalog_growth.measure, [case for case, _ in open_to_all[:count]], plan.seed, seconds=_HUNG
        )
        if some := on_rubber[:count]:
            run.stock_parts = process.run(catalog_growth.among_stock_parts, some, plan.seed, seconds=_HUNG)
        run.rated_parts = process.run(rated_parts.measure, 4 * count, plan.seed, seconds=_HUNG)


def _quotes(machines: Machines) -> None:
    with Pool(2) as pool:
        answers = [(record, pool.submit(quotes.measure, case, timeout=_HUNG)) for case, record in machines]
        for record, answer in answers:
            if error := answer.exception():
                record.faults.append(f"its quote failed: {type(error).__name__}: {error}")
            else:
                record.quote_seconds = answer.result()


def _plain_models(machines: Machines, plan: Plan, deadline: float) -> None:
    for done in range(0, len(machines), plain.AT_ONCE):
        if done >= plan.plain_machines and time.monotonic() + plain.longest_round(plan.plain_cap) > deadline:
            return
        some = machines[done : done + plain.AT_ONCE]
        plain.measure(some, plan.plain_cap)
        for _, record in some:
            told = [f"{solver} {each.outcome} {each.seconds:.1f} s" for solver, each in record.plain.items()]
            tell(f"  {record.name}: {', '.join(told)}")


def _hardware() -> str:
    listing = Path("/proc/cpuinfo")
    lines = listing.read_text().splitlines() if listing.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    processor = models[0] if models else platform.processor() or platform.machine()
    return (
        f"{processor}, {psutil.cpu_count()} cores, {psutil.virtual_memory().total / 2**30:.0f} GiB, "
        f"{platform.system()}, Python {platform.python_version()}"
    )
