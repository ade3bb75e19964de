"""The product on each machine: its answer, `check` on that answer, its time by phase and its memory."""

import threading
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import selector
from benchmarks.as_built.promises import judge
from benchmarks.plan import Case
from benchmarks.records import Record
from benchmarks.watched import Watched
from selector.supply.catalog import grades_in

# A search that is still running this long after its time limit has hung.
_GRACE = 30.0
_SHARED_UP_TO = 16  # supports


def warm_up(catalog: selector.Catalog | None = None) -> None:
    """Load the libraries and each family's data, on a machine that is in no run."""
    catalog = catalog or selector.load_catalog()
    places = ((0, 0), (700, 0), (0, 500), (700, 500))
    job = {
        "machine": {"weight": "500 kg", "centre_of_gravity": {"x": "320 mm", "y": "240 mm", "z": "200 mm"}},
        "supports": [
            {"name": f"{x}/{y}", "x": f"{x} mm", "y": f"{y} mm", "length": "110 mm", "width": "110 mm"}
            for x, y in places
        ],
        "vibration": [{"frequency": "120 Hz", "isolation": "70 %"}],
    }
    for family in dict.fromkeys(
        grade.family for grade in grades_in(catalog).values() if grade.law != "rated"
    ):
        selector.select(job | {"materials": [family]}, catalog=catalog, time_limit=5)


def measure_all(cases: Sequence[Case], builds: int = 0) -> Iterator[Record]:
    """One machine at a time, smallest first, since a process keeps some of the memory that it has used."""
    waiting = sorted(cases, key=lambda case: case.supports)
    while waiting:
        with Watched(warm_up) as process:
            while waiting:
                record = _watch(process, waiting.pop(0), builds)
                yield record
                if record.status == "error" or record.supports > _SHARED_UP_TO:
                    break


def _blank(case: Case) -> Record:
    """The record of a machine that has no answer yet."""
    return Record(
        name=case.name,
        digest=case.digest,
        generated=case.generated,
        hard=case.hard,
        supports=case.supports,
        status="error",
        time_limit=case.time_limit or selector.Job.model_validate(case.job).search.time_limit,
    )


def _watch(process: Watched, case: Case, builds: int) -> Record:
    record = _blank(case)
    try:
        record = process.run(measure, case, builds, seconds=2 * record.time_limit + _GRACE)
    except Exception as error:  # one machine's crash must not cost the night's other figures
        record.faults.append(f"select or check failed: {type(error).__name__}: {error}")
        record.seconds = process.seconds
    record.peak_mb = round(process.peak_mb, 1)
    return record


def measure(case: Case, builds: int = 0) -> Record:
    """With `builds`, a sample's layout is drawn so many times, and priced beside the nominal one."""
    marks: list[tuple[str, float]] = [("read", 0.0)]
    cancel = threading.Event()

    def mark(step: selector.Progress) -> None:
        marks.append((step.phase, step.seconds))
        if case.proof_only and step.phase == "explain":
            cancel.set()

    started, cpu_started = time.perf_counter(), time.process_time()
    result = selector.select(case.job, time_limit=case.time_limit, cancel=cancel, progress=mark)
    seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
    record = _blank(case)
    record.cpu_seconds, record.features = cpu_seconds, _features(case, result)
    record.status, record.seconds, record.phases = result.status, seconds, _phases(marks, seconds)
    record.cost, record.lower_bound = result.cost.total, result.cost.lower_bound
    record.before_refinement = result.cost.before_refinement
    record.causes = list(dict.fromkeys(cause.rule for cause in result.causes))
    record.cut_short = not record.proven or any(warning.code == "time_limit" for warning in result.warnings)
    if record.cost is not None and record.before_refinement is not None:
        record.refinement_saved = round(record.before_refinement - record.cost, 2)
    if result.layout is not None:
        record.family = grades_in(selector.load_catalog())[result.supports[0].pad.grade].family
        verdict = selector.check(case.job, result.layout)
        record.check = "passed" if verdict.status == "passed" else "failed"
        if verdict.cost.total != record.cost:
            record.faults.append(f"select gives a cost of {record.cost}, and check {verdict.cost.total}")
    if builds and not case.generated and result.basis == "as-built":
        nominal = {key: value for key, value in case.job.items() if key != "tolerances"}
        record.nominal_cost = selector.select(nominal | {"basis": "nominal"}).cost.total
        record.drawn = judge(case.job, result, builds) if result.supports else None
    return record


def _features(case: Case, result: selector.Result) -> list[str]:
    """Those that the hand method and the plain models do not know."""
    lowered = any(each.target_assumed and each.required_transmissibility != 0.3 for each in result.vibration)
    used = {
        "lowered target": lowered or any(warning.code == "amplifies" for warning in result.warnings),
        "rated parts": "isolator" in case.job,
        "rails": len(result.supports) > case.supports,
        "forced response": any(each.keys() & {"at", "direction"} for each in case.job.get("vibration", ())),
    }
    return [feature for feature, there in used.items() if there]


def _phases(marks: list[tuple[str, float]], seconds: float) -> dict[str, float]:
    """A phase lasts until the next one is announced."""
    phases: dict[str, float] = defaultdict(float)
    for (phase, start), (_, end) in pairwise([*marks, ("", seconds)]):
        phases[phase] += end - start
    return dict(phases)
