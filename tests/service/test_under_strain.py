"""A full queue, a dead worker, a caller who leaves, and the end of the server."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import selector
from benchmarks.served import served
from tests import jobs
from tests.service.samples import endless
from tests.service.waiting import gone, until


def load(client):
    health = client.get("/healthz").json()
    return health["running"], health["waiting"]


def start_searching(server, client, threads):
    """The request of an endless search, and the server's one worker once it is well into it."""
    assert client.post("/v1/check", json={}).status_code == 422  # so the worker has started
    [worker] = server.workers()
    idle = worker.cpu_times().user
    request = threads.submit(client.post, "/v1/select", json=endless())
    until(lambda: worker.cpu_times().user > idle + 0.5)
    return request, worker


@pytest.fixture
def small():
    with (
        ThreadPoolExecutor() as threads,
        served("--workers", "1", "--queue", "1", "--time-limit", "3600") as server,
        server.client() as client,
    ):
        yield server, client, threads


def test_a_full_queue_says_when_to_return_and_a_killed_worker_costs_one_request(small):
    server, client, threads = small
    doomed, worker = start_searching(*small)
    waiting = threads.submit(client.post, "/v1/select", json=jobs.compressor())
    until(lambda: load(client) == (1, 1))
    refused = client.post("/v1/select", json=jobs.compressor())
    assert (refused.status_code, refused.headers["retry-after"]) == (503, "1")
    assert client.post("/page/sketch", json=jobs.compressor()).json()["spans"] == {"x": "60 in", "y": "36 in"}

    worker.kill()
    assert doomed.result().status_code == 500
    assert "send it again" in doomed.result().json()["faults"][0]["message"]
    assert waiting.result().json() == selector.select(jobs.compressor()).model_dump(mode="json")
    [replacement] = server.workers()
    assert replacement.pid != worker.pid


def test_a_caller_who_hangs_up_frees_the_worker(server, client):
    workers = server.workers()
    with pytest.raises(httpx.ReadTimeout):
        client.post("/v1/select", json=endless(), timeout=1)
    until(lambda: load(client) == (0, 0))
    assert server.workers() == workers


def test_a_caller_who_hangs_up_on_a_huge_schedule_frees_the_worker_too(small):
    server, client, _ = small
    assert client.post("/v1/check", json={}).status_code == 422  # so the worker has started
    [worker] = server.workers()
    rows = "".join(f"P-{n},{900 + n} lb,1800 rpm,4,48 x 24 in,6 in\n" for n in range(50_000))
    files = [("file", ("plant.csv", f"tag,weight,speed,feet,span,foot size\n{rows}"))]
    with pytest.raises(httpx.ReadTimeout):
        client.post("/v1/project", files=files, timeout=2)
    assert until(lambda: gone(worker.pid))  # it did not read on to the end
    assert client.post("/v1/select", json=jobs.compressor()).status_code == 200


def test_workers_end_with_a_killed_server(small):
    _, worker = start_searching(*small)
    small[0].process.kill()
    assert until(lambda: gone(worker.pid))


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_ctrl_c_answers_every_caller_and_ends_quietly(small):
    server, client, threads = small
    running, worker = start_searching(*small)
    waiting = threads.submit(client.post, "/v1/select", json=jobs.compressor())
    until(lambda: load(client) == (1, 1))
    for process in (worker, server.process):  # as a terminal does
        process.send_signal(signal.SIGINT)
    assert running.result().json()["status"] in ("feasible", "unknown")
    assert waiting.result().status_code == 503
    assert server.process.wait(60) == 130
    assert gone(worker.pid)
    assert "Traceback" not in server.log.read_text()


def test_a_job_may_lower_the_time_limit_but_not_raise_it(guarded):
    with guarded.client() as client:
        client.headers["Authorization"] = "Bearer open-sesame"
        for job in (endless(), jobs.compressor(search={"time_limit": "0.00001 s"})):
            answer = client.post("/v1/select", json=job).json()
            assert "time_limit" in [warning["code"] for warning in answer["warnings"]]
