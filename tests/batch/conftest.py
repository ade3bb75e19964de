from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

import selector
from selector.batch import runners


@pytest.fixture
def in_this_process(monkeypatch):
    """Solves in a thread, for tests of files and names, to which a worker's start-up adds only seconds."""

    @contextmanager
    def threads(workers):
        with ThreadPoolExecutor(workers) as pool:
            yield runners.Runner(
                lambda packed: pool.submit(runners.solve, selector.__version__, packed), room=2
            )

    monkeypatch.setattr(runners, "processes", threads)
