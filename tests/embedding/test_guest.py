"""The library as a guest in someone else's process."""

import copy
import json
import os
import re
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from pypdf import PdfReader

import selector
from tests import jobs
from tests.batch.desk import row, schedule

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "benchmarks" / "machines"
VARIED = [
    SAMPLES / f"{name}.yaml"
    for name in ("air-compressor", "bench-instrument", "crane-bumper", "wall-cabinet", "overloaded-feet")
]
LOPSIDED = jobs.compressor(weight="8000 lb", centre=jobs.point(24, 16.2))


def in_new_process(code, *arguments, **environment):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    ran = subprocess.run(
        command, capture_output=True, encoding="utf-8", env=os.environ | environment, check=False
    )
    assert (ran.returncode, ran.stderr) == (0, "")
    return ran.stdout


@pytest.fixture(scope="module")
def alone():
    return [selector.select(path, time_limit=600).model_dump_json() for path in VARIED]


def test_many_threads_that_start_cold_and_share_a_catalog_get_the_answers_of_one(alone):
    code = """
import sys, threading, selector
from concurrent.futures import ThreadPoolExecutor
sys.setswitchinterval(1e-4)
paths, catalog = sys.argv[1:] * 2, selector.load_catalog()
together = threading.Barrier(len(paths))
def solve(path):
    together.wait()
    return selector.select(path, catalog=catalog, time_limit=600).model_dump_json()
with ThreadPoolExecutor(len(paths)) as threads:
    print(ascii(list(threads.map(solve, paths))))
"""
    assert in_new_process(code, *VARIED) == f"{alone * 2!a}\n"


def test_another_process_gives_the_same_bytes_in_another_order(alone):
    code = """
import sys, selector
print(ascii([selector.select(path, time_limit=600).model_dump_json() for path in sys.argv[1:]]))
"""
    assert in_new_process(code, *VARIED[::-1], PYTHONHASHSEED="1") == f"{alone[::-1]!a}\n"


def test_it_prints_nothing_and_leaves_the_hosts_settings_alone(tmp_path):
    code = """
import decimal, locale, logging, os, random, signal, sys, threading, time, warnings
import numpy, scipy.optimize, scipy.special, pint, ortools.sat.python.cp_model  # their own set-up is not ours
def settings():
    return [
        [signal.getsignal(number) for number in signal.valid_signals()],
        logging.root.level, list(logging.root.handlers), list(warnings.filters), numpy.geterr(),
        random.getstate(), numpy.random.get_state()[1].tolist(), decimal.getcontext().prec,
        locale.setlocale(locale.LC_ALL), dict(os.environ), os.listdir(), sys.stdout, sys.excepthook,
        sys.getrecursionlimit(), threading.enumerate(),
    ]
os.chdir(sys.argv[1])
before = settings()
import selector
for path in sys.argv[2:]:
    result = selector.select(path)
    if result.layout:
        selector.check(path, result.layout)
try:
    selector.select({})
except selector.InputError:
    pass
assert settings() == before, [(a, b) for a, b in zip(before, settings()) if a != b]
# A handler that C code installs or resets is one that getsignal does not see.
try:
    signal.raise_signal(signal.SIGINT)
    time.sleep(5)
except KeyboardInterrupt:
    print("Ctrl-C is still the host's")
"""
    hears_ctrl_c = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    assert in_new_process(hears_ctrl_c + code, tmp_path, *VARIED) == "Ctrl-C is still the host's\n"


def test_the_garbage_collector_is_never_touched():
    code = """
import gc, sys
callers = []
def watch(frame, event, function):
    if event == "c_call" and getattr(function, "__module__", None) == "gc":
        callers.append(frame.f_globals["__name__"])
sys.setprofile(watch)
gc.isenabled()
import selector
selector.select(sys.argv[1])
print([name for name in callers if name.startswith(("selector", "__main__"))])
"""
    assert in_new_process(code, VARIED[0]) == "['__main__']\n"


def test_a_loaded_catalog_needs_its_files_no_more_and_leaves_the_shipped_one_alone(tmp_path):
    shipped = selector.select(LOPSIDED)
    grades = jobs.write_catalog(tmp_path, {"house-pad": {"like": "fabcel-100"}})
    prices = tmp_path / "prices.csv"
    prices.write_text("item,thickness,length,width,price\nhouse-pad,5/16 in,18 in,18 in,50.00 USD\n")
    from_files = selector.select(LOPSIDED, catalog=grades, prices=prices)
    catalog = selector.load_catalog(grades, prices=prices)
    grades.unlink()
    prices.unlink()
    assert {support.pad.grade for support in from_files.supports} == {"house-pad"}
    assert [selector.select(LOPSIDED, catalog=catalog) for _ in range(2)] == [from_files] * 2
    assert selector.select(LOPSIDED) == shipped


def test_the_callers_job_is_not_changed():
    job = copy.deepcopy(LOPSIDED)
    selector.select(job, quantity=5, time_limit=60)
    assert job == LOPSIDED


def test_progress_tells_of_phases_and_of_costs_that_only_fall():
    news = []
    result = selector.select(LOPSIDED, progress=news.append)
    assert {"search", "refine"} <= {each.phase for each in news}
    assert [each.seconds for each in news] == sorted(each.seconds for each in news)
    costs = [each.cost for each in news if each.cost is not None]
    assert costs == sorted(costs, reverse=True)
    assert result.cost.total <= costs[-1] <= result.cost.before_refinement
    assert all(each.lower_bound <= result.cost.before_refinement for each in news if each.lower_bound)
    assert result == selector.select(LOPSIDED)


def test_an_error_in_the_callback_reaches_the_caller():
    def progress(news):
        if news.cost is not None:
            raise LookupError("the host's own")

    with pytest.raises(LookupError, match="the host's own"):
        selector.select(LOPSIDED, progress=progress)


def assert_best_so_far(result, cost):
    assert "time_limit" in jobs.warned(result)
    assert result.cost.lower_bound <= result.cost.total <= cost
    proven = result.cost.lower_bound == result.cost.before_refinement
    assert result.status == "feasible" or (result.status == "optimal" and proven)
    verdict = selector.check(LOPSIDED, result.layout)
    assert (verdict.status, verdict.cost.total) == ("passed", result.cost.total)


def test_cancelling_keeps_the_best_layout_so_far_and_touches_no_other_call():
    cancel, costs = threading.Event(), []

    def progress(news):
        if news.cost is not None:
            costs.append(news.cost)
            cancel.set()

    with ThreadPoolExecutor() as threads:
        other = threads.submit(selector.select, LOPSIDED)
        assert_best_so_far(selector.select(LOPSIDED, cancel=cancel, progress=progress), costs[0])
    assert other.result().status == "optimal"


def test_the_time_limit_keeps_the_best_layout_so_far(monkeypatch):
    clock, costs = time.monotonic, []

    def progress(news):
        if news.cost is not None:
            costs.append(news.cost)
            monkeypatch.setattr(time, "monotonic", lambda: clock() + 601)

    assert_best_so_far(selector.select(LOPSIDED, time_limit=600, progress=progress), costs[0])


def test_a_call_stopped_before_it_starts_is_unknown_and_never_infeasible():
    cancel = threading.Event()
    cancel.set()
    for result in (
        selector.select(LOPSIDED, cancel=cancel),
        selector.select(LOPSIDED, time_limit=1e-6),
        selector.select(LOPSIDED | {"search": {"time_limit": "0.001 ms"}}),
    ):
        assert (result.status, result.layout, result.causes) == ("unknown", None, ())
        assert "time_limit" in jobs.warned(result)


@pytest.mark.parametrize(
    "argument",
    [
        {"time_limit": -1},
        {"time_limit": float("nan")},
        {"time_limit": "soon"},
        {"quantity": 0},
        {"quantity": 2.5},
    ],
)
def test_a_bad_argument_is_bad_input_that_names_it(argument):
    with pytest.raises(selector.InputError, match=next(iter(argument))):
        selector.select(LOPSIDED, **argument)


EXAMPLES = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "library.md").read_text("utf-8"), re.S)


def test_the_project_in_the_manual_runs(tmp_path):
    schedule(tmp_path / "plant.csv", row("P-1"), row("P-2", "heavy"))
    (tmp_path / "program.py").write_text(EXAMPLES[1], "utf-8")
    command, found = [sys.executable, "program.py"], {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    printed = subprocess.check_output(command, cwd=tmp_path, env=os.environ | found, encoding="utf-8")
    assert printed.splitlines()[1].startswith("P-2 invalid")
    assert "P-1" in PdfReader(tmp_path / "quote.pdf").pages[0].extract_text()


def test_the_example_in_the_manual_runs():
    example = EXAMPLES[0]
    lines = in_new_process(f"{example}\nprint(stored)", PYTHONUTF8="1").splitlines()
    stored = json.loads(lines.pop())
    assert lines[0] == f"optimal {stored['cost']['total']} USD"
    assert [line.split()[0] for line in lines[1:]] == ["A", "B", "C", "D", "passed"]
