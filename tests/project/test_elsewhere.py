"""A project in other processes gives what it gives in the caller's."""

import json
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import selector
from selector.cli import app
from selector.project.kept import folder_beside
from tests.batch.cluster import local_cluster
from tests.batch.desk import save
from tests.batch.test_cluster import PATIENCE, wait_for
from tests.project.plant import pump

PLANT = [pump(weight) for weight in range(800, 2000, 100)]


@pytest.fixture(scope="module")
def here():
    return selector.select_project(PLANT)


def test_in_a_pool(here):
    assert selector.select_project(PLANT, workers=2) == here


def test_on_a_cluster_that_loses_its_worker(here):
    with local_cluster(1) as cluster:
        killed = []

        def kill_once(now):
            if now.done == 2 and not killed:
                killed.append(cluster.workers[0].pid)
                psutil.Process(killed[0]).kill()

        project = selector.select_project(PLANT, scheduler=cluster.scheduler_address, progress=kill_once)
        assert cluster.workers[0].pid != killed[0]
    assert project == here


def test_the_command_writes_the_whole_quote_on_a_cluster_that_loses_its_worker(here, tmp_path):
    files, output = [str(save(tmp_path / f"{job['name']}.json", job)) for job in PLANT], tmp_path / "q.pdf"
    with ThreadPoolExecutor() as thread, local_cluster(1) as cluster:
        command = ["quote", *files, "--output", str(output), "--scheduler", cluster.scheduler_address]
        running = thread.submit(CliRunner().invoke, app, command)
        wait_for(lambda: any(folder_beside(output).glob("*.solved")), running)
        psutil.Process(cluster.workers[0].pid).kill()
        assert not output.exists()
        ran = running.result(PATIENCE)
    assert ran.exit_code == 0, ran.stderr
    front = PdfReader(output).pages[0].extract_text()
    total = json.loads(selector.quote_project(here, kind="json"))["total"]
    assert all(words in front for words in (f"{total:,.2f}", *(job["name"] for job in PLANT)))
    assert not folder_beside(output).exists()
