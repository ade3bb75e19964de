"""A pool of processes in which a worker's death costs only the task that it held.

Each worker has a pipe of its own and a thread that feeds it, because the libraries break that promise:

- `ProcessPoolExecutor` and loky (3.7) fail every task in hand when one worker dies.
- pebble (5.2) fails only that task, but takes no more work once a worker is killed while the pool is idle.
  It cancels by ending the worker, so a search could not answer with its best layout so far.
"""

import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Self, TypeVar

from selector.parallel.process import Worker, WorkerDied, interrupted, pickled, shield_workers_from_ctrl_c

__all__ = ["Full", "Pool", "WorkerDied", "interrupted"]

T = TypeVar("T")
_LOOK_EVERY = 0.5  # seconds between looks at an idle worker


class Full(Exception):
    """Every worker is busy, and the queue has no room."""


@dataclass(frozen=True)
class _Task:
    call: bytes
    timeout: float | None
    future: Future[Any]


class Pool:
    """`workers` processes, each of which first calls `initializer(*initargs)`.

    At most `queue` tasks wait for a worker (None: any number). Functions and arguments must pickle.
    """

    def __init__(
        self,
        workers: int,
        initializer: Callable[..., object] | None = None,
        initargs: tuple[Any, ...] = (),
        queue: int | None = None,
    ) -> None:
        self._room = None if queue is None else workers + queue
        self._waiting: deque[_Task] = deque()
        self._changed = threading.Condition()
        self._closed = False
        self._workers = [Worker(initializer and pickled(initializer, initargs)) for _ in range(workers)]
        self._feeders = [
            threading.Thread(target=self._feed, args=(each,), daemon=True) for each in self._workers
        ]
        for feeder in self._feeders:
            feeder.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def submit(self, function: Callable[..., T], *args: Any, timeout: float | None = None) -> Future[T]:
        """Queue a call, or raise Full. A worker still at it `timeout` seconds after starting is ended."""
        task = _Task(pickled(function, args), timeout, Future())
        with self._changed:
            if self._closed:
                raise RuntimeError("the pool is closed")
            if self._room is not None and sum(self.load()) >= self._room:
                raise Full
            self._waiting.append(task)
            self._changed.notify()
        return task.future

    def load(self) -> tuple[int, int]:
        """How many tasks are running, and how many wait."""
        with self._changed:
            running = sum(worker.future is not None for worker in self._workers)
            return running, sum(not task.future.cancelled() for task in self._waiting)

    def interrupt(self, future: Future[Any]) -> None:
        """Drop a task that waits, or set `interrupted` in the worker that runs it."""
        with self._changed:
            future.cancel()
            self._waiting = deque(task for task in self._waiting if task.future is not future)
            for worker in self._workers:
                if worker.future is future:
                    worker.flag.value = 1

    def abandon(self, future: Future[Any]) -> None:
        """Interrupt a task whose answer nobody awaits. If it goes on regardless, its worker is replaced."""
        with self._changed:
            self.interrupt(future)
            for worker in self._workers:
                if worker.future is future:
                    worker.abandoned = True

    def close(self) -> None:
        """End the workers at once. Waiting tasks are cancelled, and running ones fail with WorkerDied."""
        with self._changed:
            self._closed = True
            while self._waiting:
                self._waiting.pop().future.cancel()
            self._changed.notify_all()
        for worker in self._workers:
            worker.retire()
        for feeder in self._feeders:
            feeder.join()

    def _feed(self, worker: Worker) -> None:
        shield_workers_from_ctrl_c()
        with suppress(Exception):  # the first task tries again, and reports what goes wrong
            worker.start()
        while not self._closed:
            with self._changed:
                self._changed.wait_for(lambda: self._waiting or self._closed, _LOOK_EVERY)
                task = self._waiting.popleft() if self._waiting else None
                if task is not None and task.future.set_running_or_notify_cancel():
                    worker.future, worker.flag.value, worker.abandoned = task.future, 0, False
            if task is not None and worker.future is not None:
                _settle(task, worker)
            worker.revive()
        worker.end()


def _settle(task: _Task, worker: Worker) -> None:
    try:
        answer = worker.run(task.call, task.timeout)
    except Exception as error:
        worker.future = None  # before the caller wakes, so that its next task finds room
        task.future.set_exception(error)
    else:
        worker.future = None
        task.future.set_result(answer)
