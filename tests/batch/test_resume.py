"""A batch that is run again, or killed, or loses a worker."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import Future
from contextlib import nullcontext
from functools import partial

import psutil
import pytest
import yaml

import selector
from selector.batch import run
from selector.parallel.pool import WorkerDied
from selector.parallel.runner import Runner
from selector.schedule.entries import gather
from tests import jobs
from tests.batch.desk import batch, pump, pumps, results, row, save, schedule, stamps, summary

MANY = 80
pytestmark = pytest.mark.usefixtures("in_this_process")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def rewritten(out, before):
    return {
        name.removesuffix(".result.json") for name, stamp in stamps(out).items() if before.get(name) != stamp
    }


def test_only_what_is_missing_damaged_or_changed_is_done_again(tmp_path):
    folder, out = tmp_path / "jobs", tmp_path / "out"
    for name in ("same", "respelled", "changed", "lost", "damaged", "spoiled"):
        save(folder / f"{name}.yaml", pump())
    batch(folder, "--output", out, "--workers", 1)
    before, answer = stamps(out), results(out)["same"]

    (folder / "respelled.yaml").write_text("# Checked on site\n" + yaml.safe_dump(pump()))
    save(folder / "changed.yaml", pump(5000))
    save(folder / "spoiled.yaml", pump("heavy"))
    save(folder / "new.yaml", pump())
    (out / "lost.result.json").unlink()
    (out / "damaged.result.json").write_bytes(answer.replace(b'"total": ', b'"total": 1'))
    with (out / ".batch.jsonl").open("a") as ledger:
        ledger.write('{"format": 1, "name": "sa')
    ran = batch(folder, "--output", out, "--workers", 1)

    assert "(2 kept" in ran.stdout
    assert rewritten(out, before) == {"changed", "lost", "damaged", "spoiled", "new"}
    assert {results(out)[name] for name in ("lost", "damaged", "new")} == {answer}
    assert json.loads(results(out)["changed"])["name"] == "Pump 5000"
    assert json.loads(results(out)["spoiled"])["status"] == "invalid"
    assert "(6 kept" in batch(folder, "--output", out).stdout


def test_other_grades_prices_or_version_change_the_question(tmp_path, monkeypatch):
    job, out = save(tmp_path / "a.json", pump()), tmp_path / "out"
    prices = tmp_path / "prices.csv"
    prices.write_text("item,thickness,length,width,price\nfabcel-100,5/16 in,18 in,18 in,96.00 USD\n")
    grades = jobs.write_catalog(tmp_path, {"house-pad": {"like": "fabcel-50"}})
    batch(job, "--output", out)

    def kept(catalog):
        return run.Batch(gather([job], out), out, catalog).kept

    assert kept(selector.load_catalog()) == 1
    assert kept(selector.load_catalog(prices=prices)) == 0
    assert kept(selector.load_catalog(grades)) == 0
    monkeypatch.setattr(run, "VERSION", "99.0.0")
    assert kept(selector.load_catalog()) == 0


def test_names_and_results_outlast_new_rows_a_new_revision_and_a_move(tmp_path):
    site = tmp_path / "site"
    site.mkdir()
    batch(schedule(site / "rev-a.csv", row("P 1")), "--output", site / "out")
    before = stamps(site / "out")
    assert "(1 kept" in batch(schedule(site / "rev-b.csv", row("P 1")), "--output", site / "out").stdout

    moved = shutil.move(site, tmp_path / "moved")
    batch(schedule(moved / "rev-b.csv", row("P/1", weight="4000 lb"), row("P 1")), "--output", moved / "out")

    newcomer, first = (line["result"] for line in summary(moved / "out"))
    assert first == "P-1.result.json" != newcomer
    assert stamps(moved / "out")[first] == before[first]


def test_a_job_that_ends_every_worker_is_given_up_and_tried_again_next_time(tmp_path):
    files, out = [save(tmp_path / "a.json", pump(2000)), save(tmp_path / "b.json", pump())], tmp_path / "out"

    def submit(solve, job, catalog):
        future = Future()
        if job.data["name"] == "Pump 2000":
            future.set_exception(WorkerDied("its worker ended with exit code -9"))
        else:
            future.set_result(solve(job, catalog))
        return future

    work = run.Batch(gather(files, out), out, selector.load_catalog())
    work.run(lambda _: nullcontext(Runner(submit, room=1)), lambda *_: None)

    assert [line["status"] for line in summary(out)] == ["error", "optimal"]
    assert "exit code -9" in summary(out)[0]["message"]
    assert batch(*files, "--output", out).stdout.startswith("2 optimal (1 kept")


@pytest.fixture(scope="module")
def plant(tmp_path_factory):
    """A folder of jobs, and the results of a run on a pool that nothing disturbed."""
    folder = tmp_path_factory.mktemp("plant")
    path = pumps(folder / "jobs", MANY)
    assert batch(path, "--output", folder / "out").exit_code == 0
    return path, results(folder / "out")


@pytest.fixture
def midway(plant, tmp_path):
    """A batch in its own process, with some results written, and its workers."""
    command = [sys.executable, "-m", "selector", "batch", plant[0], "--output", tmp_path, "--workers", "2"]
    hear_ctrl_c = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a background shell turns it off
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with psutil.Popen(command, preexec_fn=hear_ctrl_c, **pipes) as process:
        workers = []
        while len(workers) < 2 or len(stamps(tmp_path)) < 2:
            assert process.poll() is None, process.stderr.read()
            if len(workers) < 2:
                workers = [child for child in process.children() if "spawn_main" in " ".join(child.cmdline())]
            time.sleep(0.01)
        yield process, workers
        if process.poll() is None:
            process.kill()


@posix
def test_killing_the_workers_loses_nothing(plant, midway, tmp_path):
    process, workers = midway
    for worker in workers:
        worker.kill()
    assert len(stamps(tmp_path)) < MANY
    assert process.communicate()[1] == ""
    assert process.returncode == 0
    assert results(tmp_path) == plant[1]


@posix
@pytest.mark.parametrize(("stop", "status"), [("SIGKILL", -9), ("SIGINT", 130)])
def test_a_stopped_batch_goes_on_where_it_was(plant, midway, tmp_path, stop, status):
    process, _ = midway
    process.send_signal(getattr(signal, stop))
    errors = process.communicate()[1]  # the workers hold the pipes too, so this waits for them to end
    assert process.returncode == status
    assert "Traceback" not in errors
    before = stamps(tmp_path)
    assert 2 <= len(before) < MANY
    assert "pending" in {line["status"] for line in summary(tmp_path)}

    ran = batch(plant[0], "--output", tmp_path)

    assert ran.stdout.startswith(f"{MANY} optimal ({len(before)} kept")
    assert len(rewritten(tmp_path, before)) == MANY - len(before)
    assert results(tmp_path) == plant[1]
