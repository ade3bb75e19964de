"""Where a batch's jobs are solved: in this computer's processes, or on a Dask cluster."""

import asyncio
import json
import os
import pickle
from collections.abc import Awaitable, Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from selector.errors import refuse
from selector.reading.documents import Document
from selector.supply.catalog import Catalog
from selector.version import VERSION
from selector.workers import Pool, WorkerDied

_CONNECT_SECONDS = 10
_SENT_TO_CLUSTER = 1000
_RESUME = "run the batch again, and it goes on where it stopped"


@dataclass(frozen=True)
class Runner:
    """`room` is how many tasks it is given at once. `watch` raises if it can no longer answer them."""

    submit: Callable[[bytes], Future[bytes]]
    room: int
    watch: Callable[[], None] = lambda: None


def task(job: Document, catalog: bytes) -> bytes:
    """All that a worker needs, so that it reads no file. As bytes, because Dask rewrites what it can open."""
    return pickle.dumps((job, catalog))


def solve(version: str, packed: bytes) -> bytes:
    """In a worker: a task's result, as `select --json` prints it."""
    if version != VERSION:
        raise RuntimeError(f"a worker has pad-selector {VERSION}, not {version}; install the same on all")
    from selector.api import select

    job, catalog = pickle.loads(packed)
    result = select(job, catalog=_unpacked(catalog))
    return f"{json.dumps(result.model_dump(mode='json'), indent=2)}\n".encode()


@lru_cache(maxsize=4)
def _unpacked(catalog: bytes) -> Catalog:
    return pickle.loads(catalog)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def processes(workers: int) -> Iterator[Runner]:
    with Pool(workers) as pool:
        # With tasks waiting, no worker stands idle while a result is written.
        yield Runner(lambda packed: pool.submit(solve, VERSION, packed), room=8 * workers)


async def _fetch(sent: Awaitable[bytes]) -> bytes:
    """Dask's own executor would do this, but it never settles a future whose fetching raises."""
    try:
        return await sent
    except (CancelledError, OSError) as error:
        raise WorkerDied(f"the cluster lost it: {error}") from None


@contextmanager
def cluster(address: str, tell: Callable[[str], None]) -> Iterator[Runner]:
    try:
        from distributed import Client
    except ImportError:
        cure = 'in the project\'s folder, run: pip install ".[cluster]"'
        raise refuse(f"needs Dask, which is not installed; {cure}", "--scheduler") from None
    try:
        client: Any = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError, TypeError) as error:
        cure = "give the address that `dask scheduler` prints, like tcp://127.0.0.1:8786"
        raise refuse(f"cannot be reached ({error}); {cure}", "--scheduler") from None

    def watch() -> None:
        if client.status != "running":
            raise refuse(f"the connection was lost; {_RESUME}", "--scheduler")

    def submit(packed: bytes) -> Future[bytes]:
        try:
            sent = client.submit(solve, VERSION, packed, pure=False)
            return asyncio.run_coroutine_threadsafe(_fetch(sent), client.loop.asyncio_loop)
        except Exception:
            watch()
            raise

    try:
        if not client.nthreads():
            tell(f"Waiting for a worker to join {address}.")
        yield Runner(submit, _SENT_TO_CLUSTER, watch)
    finally:
        client.close()
