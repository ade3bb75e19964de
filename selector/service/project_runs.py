"""A project on its way through a worker: its files' stay on the disk, its time, and its progress."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from fastapi import Request
from fastapi.concurrency import run_in_threadpool

from selector.errors import refuse
from selector.service import project_tasks
from selector.service.dispatch import in_worker
from selector.service.uploads import Upload, read_upload

T = TypeVar("T")
_PHASES = {
    "solve": "Solved {:,} of {:,} machines…",
    "share": "Looked for shared parts under {:,} of {:,} machines…",
    "report": "Checked the shared parts of {:,} of {:,} machines…",
}


@asynccontextmanager
async def _on_disk(upload: Upload, afresh: bool = False) -> AsyncIterator[project_tasks.Posted]:
    with TemporaryDirectory(prefix="pad-selector-", ignore_cleanup_errors=True) as folder:
        yield await run_in_threadpool(project_tasks.post, upload, Path(folder), afresh)


async def read_project(request: Request, task: Callable[[project_tasks.Posted], T]) -> T:
    """What a task that solves nothing returns for the posted form."""
    async with _on_disk(await read_upload(request)) as posted:
        return await in_worker(request, task, posted)


async def run_project(
    request: Request, upload: Upload, task: Callable[..., T], *args: Any, machines: int = 0
) -> T:
    """What `task(posted, *args)` returns. Meanwhile `news_of` answers for the query's `run`.

    The `machines` are counted in the upload, unless they are given.
    """
    runs, run = request.app.state.runs, request.query_params.get("run")
    if (afresh := request.query_params.get("afresh", "false")) not in ("true", "false"):
        raise refuse("must be true or false", "afresh")
    async with _on_disk(upload, afresh == "true") as posted:
        if run:
            runs[run] = posted
        try:
            machines = machines or await in_worker(request, project_tasks.count, posted)
            # Each machine is searched once alone, and may be again to share its parts.
            return await in_worker(request, task, posted, *args, searches=2 * machines + 1)
        finally:
            runs.pop(run, None)


def news_of(request: Request) -> dict[str, Any]:
    """How far a run is, for the page. Empty until a worker has begun it, and once it is over."""
    posted = request.app.state.runs.get(request.query_params.get("run"))
    progress = posted and project_tasks.progress_of(posted)
    if not progress:
        return {}
    words = _PHASES[progress.phase].format(progress.done, progress.total)
    return {"words": words, "done": progress.done, "total": progress.total}
