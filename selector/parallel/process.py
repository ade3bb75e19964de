"""One process of a pool: the parent's hold on it, and the loop that it runs."""

import math
import multiprocessing
import os
import pickle
import signal
import threading
import time
import traceback
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

_SPAWN = multiprocessing.get_context("spawn")  # forking after a solver has started threads can hang
_LOOK_EVERY = 0.1  # seconds between looks at whether an answer is still awaited
_TO_STOP = 1.0  # seconds that an abandoned task has to end by itself


class WorkerDied(Exception):
    """The worker ended, or was ended, before it answered."""


class _Interrupted:
    """In a worker: whether the task in hand is no longer wanted. It serves as a search's `cancel`."""

    flag: Any = None

    def is_set(self) -> bool:
        return self.flag is not None and bool(self.flag.value)


interrupted = _Interrupted()


def pickled(function: Callable[..., object], args: tuple[Any, ...]) -> bytes:
    return pickle.dumps((function, args))


def shield_workers_from_ctrl_c() -> None:
    """Ctrl-C is the parent's to handle. Workers that this thread starts ignore it, even while they start."""
    if os.name == "posix":
        # The first lock or process starts multiprocessing's resource tracker, which clears the signal mask.
        with suppress(OSError):
            _SPAWN.Lock()
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})


class Worker:
    """The parent's end of one process, and of each that replaces it."""

    def __init__(self, set_up: bytes | None) -> None:
        self.future: Future[Any] | None = None
        self.abandoned = False
        self.flag = _SPAWN.RawValue("b", 0)
        self._set_up = set_up or pickled(int, ())
        self._process: Any = None
        self._ready = self._retired = False
        self._lock = threading.Lock()

    def start(self) -> None:
        self.end()
        with self._lock:
            if self._retired:
                raise WorkerDied("the pool was closed")
            self._pipe, far = _SPAWN.Pipe()
            process = _SPAWN.Process(target=_work, args=(far, self.flag), daemon=True)
            with far:
                process.start()
            self._process = process
        self._send(self._set_up)
        self._answer(None)
        self._ready = True

    def revive(self) -> None:
        """Replace a worker that has died. One that could not even start waits for a task to try again."""
        if self._ready and not self._process.is_alive():
            with suppress(Exception):
                self.start()

    def run(self, call: bytes, timeout: float | None) -> Any:
        if not (self._ready and self._send(call)):  # it died while idle, which costs no task
            self.start()
            self._send(call)
        return self._answer(timeout)

    def _send(self, call: bytes) -> bool:
        """Whether the worker took the call."""
        with suppress(OSError, EOFError):
            self._pipe.send_bytes(call)
            self._pipe.recv_bytes()
            return True
        return False

    def _answers_within(self, timeout: float | None) -> bool:
        """A task that is abandoned has less time. The worker's own start is never cut short."""
        deadline = math.inf if timeout is None else time.monotonic() + timeout
        while not self._pipe.poll(_LOOK_EVERY):
            if self.abandoned and self._ready:
                deadline = min(deadline, time.monotonic() + _TO_STOP)
            if time.monotonic() > deadline:
                return False
        return True

    def _answer(self, timeout: float | None) -> Any:
        try:
            reply = self._pipe.recv_bytes() if self._answers_within(timeout) else None
        except (OSError, EOFError):
            self._process.join(1)
            raise WorkerDied(f"its worker ended with exit code {self._process.exitcode}") from None
        if reply is None:
            self._process.kill()
            self._process.join()
            why = "was no longer awaited" if self.abandoned else f"gave no answer in {timeout:g} s"
            raise WorkerDied(f"its worker {why}, and was ended")
        succeeded, value = pickle.loads(reply)
        if not succeeded:
            raise value
        return value

    def retire(self) -> None:
        with self._lock:
            self._retired = True
            if self._process is not None:
                self._process.kill()

    def end(self) -> None:
        with self._lock:
            if self._process is not None:
                self._process.kill()
                self._process.join()
                self._pipe.close()
            self._process, self._ready = None, False


def _work(pipe: Connection, flag: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    interrupted.flag = flag
    with suppress(OSError, EOFError):
        while True:
            call = pipe.recv_bytes()
            pipe.send_bytes(b"taken")
            pipe.send_bytes(_outcome(call))


def _outcome(call: bytes) -> bytes:
    try:
        function, args = pickle.loads(call)
        return pickle.dumps((True, function(*args)))
    except Exception as error:
        error.add_note(f"In the worker:\n{traceback.format_exc()}")
        with suppress(Exception):
            return pickle.dumps((False, error))
        return pickle.dumps((False, RuntimeError(repr(error))))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)
