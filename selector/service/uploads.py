"""A project as it is posted: a form of schedules and jobs, with a specification and the quote's settings."""

import logging
import re
from dataclasses import dataclass

from fastapi import Request
from starlette.exceptions import HTTPException
from starlette.types import Message

from selector.errors import refuse, suggest
from selector.reading.documents import LIMIT
from selector.reading.text import MEGABYTE
from selector.service.answers import file_stem
from selector.service.bodies import read_body

UPLOAD_LIMIT = 20 * MEGABYTE
_PARTS = ("file", "specification", "settings", "columns", "project", "pins")
_CURE = "send a form (multipart/form-data) with the schedule as its part 'file'"

# The parser would also print each bad form's fault, which is the caller's to hear and not the server's.
logging.getLogger("python_multipart").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Upload:
    """`files` maps a plain file name, safe in any folder, to a schedule's or a job's content.

    `others` has the form's other parts, by their names.
    """

    files: dict[str, bytes]
    others: dict[str, bytes]


def _plain_name(sent: str, taken: dict[str, bytes]) -> str:
    """
    >>> _plain_name("../Plant room.XLSX", {}), _plain_name("a.csv", {"A.csv": b""})
    ('Plant-room.xlsx', 'a-2.csv')
    """
    last = re.split(r"[/\\]", sent)[-1]
    suffix = found[0] if (found := re.search(r"\.[A-Za-z]{1,5}$", last)) else ""
    stem = file_stem(last.removesuffix(suffix))
    used = {name.casefold() for name in taken}
    names = (f"{stem}{f'-{n}' if n > 1 else ''}{suffix.lower()}" for n in range(1, len(used) + 2))
    return next(name for name in names if name.casefold() not in used)


async def read_upload(request: Request, *parameters: str) -> Upload:
    body = await read_body(request, *parameters, limit=UPLOAD_LIMIT)
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise refuse(f"the body is not a form; {_CURE}")

    async def replay() -> Message:
        return {"type": "http.request", "body": body}

    try:
        form = await Request(request.scope, replay).form(max_part_size=LIMIT)
    except (HTTPException, ValueError) as error:  # Older versions of Starlette pass the parser's error on.
        reason = error.detail if isinstance(error, HTTPException) else str(error)
        raise refuse(f"the form cannot be read ({reason.rstrip('.')}); {_CURE}") from None
    files: dict[str, bytes] = {}
    others: dict[str, bytes] = {}
    try:
        for key, part in form.multi_items():
            content = part.encode() if isinstance(part, str) else await part.read()
            if key not in _PARTS:
                raise refuse(f"is not a part of this form; {suggest(key, _PARTS)}", key[:60])
            if key in others:
                raise refuse("is sent twice; keep one", key)
            if key != "file":
                others[key] = content
            elif isinstance(part, str):
                raise refuse("has no file name; send it as a file, like schedule.csv", key)
            else:
                files[_plain_name(part.filename or "", files)] = content
    finally:
        await form.close()
    if not files and "project" not in others:
        raise refuse(f"is missing; {_CURE}", "file")
    return Upload(files, others)
