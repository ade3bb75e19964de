"""A server of our own on a free loopback port, for as long as a `with` block lasts."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx
import psutil

from selector.service.access import TOKEN_VARIABLE

_PATIENCE = 120.0  # seconds


@dataclass(frozen=True)
class Served:
    url: str
    process: subprocess.Popen[bytes]
    log: Path

    def client(self) -> httpx.Client:
        return httpx.Client(
            base_url=self.url, timeout=5 * _PATIENCE, trust_env=False
        )  # never through a proxy

    def workers(self) -> list[psutil.Process]:
        found = []
        for child in psutil.Process(self.process.pid).children():
            try:
                found += [child] if "--multiprocessing-fork" in child.cmdline() else []
            except psutil.NoSuchProcess:
                continue
        return found


@contextmanager
def served(*options: str, token: str = "") -> Iterator[Served]:
    command = [sys.executable, "-m", "selector", "serve", "--port", "0", *options]
    with tempfile.TemporaryDirectory() as scratch:
        log = Path(scratch, "server.log")
        with log.open("wb") as stream:
            process = subprocess.Popen(
                command, stdout=stream, stderr=stream, env=os.environ | {TOKEN_VARIABLE: token}
            )
        try:
            deadline = time.monotonic() + _PATIENCE
            while not (address := re.search(r"(http://\S+) ", log.read_text())):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"the server did not start:\n{log.read_text()}")
                time.sleep(0.05)
            server = Served(address[1], process, log)
            with server.client() as client:
                client.get("/healthz").raise_for_status()
            yield server
        finally:
            process.kill()
            process.wait()
