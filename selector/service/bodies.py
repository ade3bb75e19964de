"""Requests to documents. A body is only ever data: no text in it is taken for a path."""

import json
from collections.abc import Mapping
from typing import Any

from fastapi import Request

from selector.errors import Fault, InputError, refuse, suggest
from selector.reading.documents import LIMIT, Document
from selector.reading.text import MEGABYTE
from selector.schema.base import Complaint, plain_key
from selector.service.answers import Refusal

# A client that is cut off while sending sees a broken connection and not the 413, so this much is heard out.
_HEARD_OUT = 32 * LIMIT
PAGE_LIMIT = 100 * MEGABYTE  # the page sends back its answers, and a project's may be large


async def read_body(request: Request, *parameters: str, limit: int = LIMIT) -> bytes:
    """The body, within the limit, of a request that has no query parameters but `parameters`."""
    too_large = Refusal(
        413, f"the body is over the limit of {limit // MEGABYTE} MB; leave out what is not needed"
    )
    heard_out = max(limit, _HEARD_OUT)
    if int(request.headers.get("content-length", 0)) > (limit if "expect" in request.headers else heard_out):
        raise too_large
    body, size = bytearray(), 0
    async for chunk in request.stream():
        size += len(chunk)
        if size <= limit:
            body += chunk
        elif size > heard_out:
            break
    if size > limit:
        raise too_large
    cure = f"use only {', '.join(parameters)}" if parameters else "put it in the job, or remove it"
    unknown = [name for name in request.query_params if name not in parameters]
    if unknown:
        raise InputError(Fault(f"is not a parameter of this route; {cure}", name[:60]) for name in unknown)
    return bytes(body)


async def read_json(request: Request, *parameters: str) -> dict[str, Any]:
    """What the page itself has written, as opposed to a user."""
    body = await read_body(request, *parameters, limit=PAGE_LIMIT)
    try:
        sent = json.loads(body)
    except (ValueError, RecursionError):
        sent = None
    if not isinstance(sent, dict):
        raise refuse("the request is not one of this page's; reload the page")
    return sent


def has_key(document: Document, key: str) -> bool:
    return isinstance(document.data, Mapping) and key in map(plain_key, document.data)


def members(document: Document, *required: str, optional: tuple[str, ...] = ()) -> list[Document]:
    """The documents inside a body such as {"job": ..., "layout": ...}. Their faults name them as the file."""
    known = (*required, *optional)
    shape = "{" + ", ".join(f'"{name}": ...' for name in known) + "}"
    if not isinstance(document.data, Mapping):
        raise document.error([((), f"the body must hold keys and values; send {shape}")])
    given = {plain_key(key): value for key, value in document.data.items()}
    complaints: list[Complaint] = [
        ((key,), f"is not a known key; {suggest(key, known)}") for key in given if key not in known
    ]
    complaints += [((key,), f"is missing; send {shape}") for key in required if given.get(key) is None]
    if complaints or document.faults:
        raise document.error(complaints)
    return [
        Document(
            {} if given.get(name) is None else given[name],
            name,
            {place[1:]: line for place, line in document.lines.items() if place[:1] == (name,)},
        )
        for name in known
    ]
