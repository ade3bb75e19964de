"""Many clients at once against a server on loopback, with every answer compared with the library's.

Run it alone with `python -m benchmarks.service_load [REQUESTS] [CLIENTS]`.
"""

import argparse
import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from importlib.resources import files
from statistics import median
from typing import Any

import httpx
import psutil

import selector
from benchmarks.served import Served, served
from selector.reading.documents import parse_document

WORKERS, QUEUE = 2, 8  # less room than 16 clients need, so that some are turned away and must come back
LEVEL = 0.10  # the growth in memory that still counts as level
_MOST_JOBS, _MOST_SUPPORTS = 25, 8
_PATIENCE = 900.0  # seconds of being turned away before a request counts as lost


@dataclass(frozen=True)
class Outcome:
    """`status` is 0 if no answer came. `seconds` includes the waits after a 503."""

    status: int
    right: bool
    refusals: int
    seconds: float


def measure(requests: int = 500, clients: int = 16) -> dict[str, Any]:
    """Memory is the server's and its workers' together. Growth is from the second quarter to the last."""
    cases = _cases(min(_MOST_JOBS, max(1, requests // 8)))
    with (
        served("--workers", str(WORKERS), "--queue", str(QUEUE)) as server,
        server.client() as client,
        ThreadPoolExecutor(clients) as threads,
    ):
        started = time.perf_counter()
        sent = [threads.submit(_send, client, *cases[index % len(cases)]) for index in range(requests)]
        memory, health = [], []
        while True:
            finished = not wait(sent, 0.2).not_done
            memory.append((sum(each.done() for each in sent) / requests, _megabytes(server)))
            health.append(_health(client))
            if finished:
                break
        seconds = time.perf_counter() - started
    outcomes = [each.result() for each in sent]
    waits = sorted(outcome.seconds for outcome in outcomes)
    early = median([mb for done, mb in memory if 0.25 <= done < 0.5] or [memory[0][1]])
    late = median(mb for done, mb in memory if done >= 0.75)
    return {
        "requests": requests,
        "clients": clients,
        "workers": WORKERS,
        "queue": QUEUE,
        "jobs": len(cases),
        "lost": sum(outcome.status != 200 for outcome in outcomes),
        "wrong": sum(outcome.status == 200 and not outcome.right for outcome in outcomes),
        "retried": sum(outcome.refusals for outcome in outcomes),
        "seconds": round(seconds, 2),
        "requests_per_s": round(requests / seconds, 2),
        "median_s": round(median(waits), 3),
        "p95_s": round(waits[int(0.95 * (len(waits) - 1))], 3),
        "health_failures": health.count(None),
        "health_slowest_s": round(max(each or 0.0 for each in health), 3),
        "memory_early_mb": round(early, 1),
        "memory_late_mb": round(late, 1),
        "memory_peak_mb": round(max(mb for _, mb in memory), 1),
        "memory_level": 0 < late <= early * (1 + LEVEL),
    }


def _cases(count: int) -> list[tuple[bytes, Any]]:
    """Small samples with the library's answers. Only a search that ran to its end promises the same again."""
    cases = []
    for file in sorted(files("selector.samples").iterdir(), key=lambda file: file.name):
        if not file.name.endswith(".yaml"):
            continue
        job = parse_document(file.read_bytes(), file.name).data
        if len(job["supports"]) <= _MOST_SUPPORTS:
            result = selector.select(job)
            if all(warning.code != "time_limit" for warning in result.warnings):
                cases.append((file.read_bytes(), result.model_dump(mode="json")))
        if len(cases) == count:
            break
    return cases


def _send(client: httpx.Client, job: bytes, expected: Any) -> Outcome:
    started, refusals = time.perf_counter(), 0
    try:
        response = client.post("/v1/select", content=job)
        while response.status_code == 503 and time.perf_counter() - started < _PATIENCE:
            refusals += 1
            time.sleep(float(response.headers["Retry-After"]))
            response = client.post("/v1/select", content=job)
    except httpx.TransportError:
        return Outcome(0, False, refusals, time.perf_counter() - started)
    right = response.status_code == 200 and response.json() == expected
    return Outcome(response.status_code, right, refusals, time.perf_counter() - started)


def _health(client: httpx.Client) -> float | None:
    with suppress(httpx.HTTPError):
        return client.get("/healthz").raise_for_status().elapsed.total_seconds()
    return None


def _megabytes(server: Served) -> float:
    total = 0
    with suppress(psutil.NoSuchProcess):
        for process in (psutil.Process(server.process.pid), *server.workers()):
            total += process.memory_info().rss
    return total / 1e6


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("requests", type=int, nargs="?", default=500)
    parser.add_argument("clients", type=int, nargs="?", default=16)
    figures = measure(**vars(parser.parse_args()))
    print(json.dumps(figures, indent=2))
    faults = figures["lost"] + figures["wrong"] + figures["health_failures"]
    sys.exit(0 if figures["memory_level"] and not faults else 1)
