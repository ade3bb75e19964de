"""Handing requests to the pool of workers, and what a caller hears when that goes wrong."""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar, get_args

from fastapi import Request
from starlette.requests import ClientDisconnect

from selector.errors import InputError, quoted, refuse
from selector.parallel.pool import Full, Pool, WorkerDied
from selector.quote import Audience, Kind, require_extra
from selector.service.answers import Refusal

T = TypeVar("T")
Word = TypeVar("Word", bound=str)
KINDS: tuple[Kind, ...] = get_args(Kind)
AUDIENCES: tuple[Audience, ...] = get_args(Audience)
_RETRY = {"Retry-After": "1"}
_GRACE = 120.0  # seconds past the time limit, for drawing a large quote, before a worker is taken to hang
_LONGEST = 2e6  # seconds: the most that a pipe can be waited on
_log = logging.getLogger("uvicorn.error")


class Dispatcher:
    def __init__(self, pool: Pool, time_limit: float) -> None:
        self.pool = pool
        self._time_limit = time_limit
        self._pending: set[Future[Any]] = set()
        self._stopping = False

    async def run(self, request: Request, task: Callable[..., T], *args: Any, searches: int = 1) -> T:
        """What `task(*args)` returns in a worker, given time for `searches`. The body must have been read."""
        stopping = Refusal(503, "the server is stopping; send the request again later", _RETRY)
        if self._stopping:
            raise stopping
        try:
            future = self.pool.submit(
                task, *args, timeout=min(searches * self._time_limit + _GRACE, _LONGEST)
            )
        except Full:
            raise Refusal(503, "every worker is busy and the queue is full; try again", _RETRY) from None
        self._pending.add(future)
        answer = asyncio.wrap_future(future)
        hung_up: asyncio.Future[Any] = asyncio.ensure_future(_hang_up(request))
        try:
            await asyncio.wait([answer, hung_up], return_when=asyncio.FIRST_COMPLETED)
            if not answer.done():
                raise ClientDisconnect
            if answer.cancelled():
                raise stopping
            return answer.result()
        except WorkerDied as death:
            _log.error("A request was lost: %s", death)
            raise Refusal(500, f"the request was lost: {death}; send it again") from None
        finally:
            self._pending.discard(future)
            self.pool.abandon(future)  # frees the worker if nobody waits for it any more
            hung_up.cancel()
            answer.cancel()

    def wind_up(self) -> None:
        """Have running searches answer with their best so far, and turn the rest away."""
        self._stopping = True
        for future in sorted(self._pending, key=Future.running):  # those that wait first, lest they start
            self.pool.interrupt(future)


async def _hang_up(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def in_worker(request: Request, task: Callable[..., T], *args: Any, searches: int = 1) -> T:
    dispatcher: Dispatcher = request.app.state.dispatcher
    return await dispatcher.run(request, task, *args, searches=searches)


def _chosen(request: Request, parameter: str, choices: tuple[Word, ...], what: str) -> Word:
    asked = request.query_params.get(parameter, choices[0])
    chosen = next((choice for choice in choices if choice == asked.lower()), None)
    if chosen is None:
        raise refuse(f"{quoted(asked)} is not {what}; use one of {', '.join(choices)}", parameter)
    return chosen


def document_asked(request: Request) -> tuple[Kind, Audience]:
    """The kind of quote asked for, if this installation can make it, and who is to read it."""
    kind = _chosen(request, "kind", KINDS, "a kind of quote")
    try:
        require_extra(kind)
    except InputError as error:
        raise Refusal(501, str(error)) from None
    return kind, _chosen(request, "audience", AUDIENCES, "a reader of quotes")
