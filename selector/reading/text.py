"""Bytes to text, in the encodings that editors and spreadsheets save."""

import codecs
import re
from pathlib import Path

from selector.errors import quoted, refuse

MEGABYTE = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STATED = re.compile(rb"""(?im)^[#" \t]*(?:-\*- )?(?:en)?coding ?[=:] ?([\w-]+)[-*",;|\t ]*(?=\r|$)""")
HOW_TO_STATE = "save it as UTF-8, or give it a first line like '# encoding: windows-1250'"


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's content, or an error if it is missing or over `limit` bytes."""
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "its name is not valid"
        raise refuse(f"cannot be read ({reason}); check the file's name", file=str(path)) from None
    return within_limit(data, limit, str(path))


def within_limit(data: bytes, limit: int, file: str | None) -> bytes:
    if len(data) > limit:
        raise refuse(
            f"is over the limit of {limit // MEGABYTE} MB; split it or remove what is not needed", file=file
        )
    return data


def decode(data: bytes, file: str | None, detect: bool = True) -> tuple[str, str | None]:
    """The text, with no byte-order mark and with plain line ends, and its code page if that is a guess.

    `detect` lets a detector choose the code page. It needs more text than a name or two to be right.

    >>> decode("40 °C\\r\\n".encode("cp1252"), None)
    ('40 °C\\n', None)
    """
    try:
        text, guess = _decode(data, file, detect)
    except UnicodeError:
        text = guess = None
    if text is None or "\0" in text:
        raise refuse(f"is not text in a known encoding; {HOW_TO_STATE}", file=file)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), guess


def guess_note(page: str, example: str) -> str:
    guess = f"is not UTF-8, and was read as {page}, which gives {quoted(example)}"
    return f"{guess}; to be sure, {HOW_TO_STATE}"


def _decode(data: bytes, file: str | None, detect: bool) -> tuple[str | None, str | None]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding), None
    if data[:400].count(0) * 4 > len(data[:400]):
        big = data[:400:2].count(0) > data[1:400:2].count(0)
        return data.decode("utf-16-be" if big else "utf-16-le"), None
    try:
        return data.decode("utf-8"), None  # whatever the first line says: it outlives saving as UTF-8
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if stated := _STATED.search(data[:400]):
        return _as_stated(data, stated[1].decode(), file), None
    if b"\0" in data:
        return None, None
    # UTF-8 with a few foreign bytes would read as Windows-1252, with every accent garbled.
    lenient = data.decode("utf-8", errors="replace")
    if len(re.findall("[\xa0-\u017f–-…€\ufeff]", lenient)) >= lenient.count("\ufffd"):
        raise refuse("mixes UTF-8 with another encoding; type this line again", file=file, line=line)
    from selector.reading.encodings import guess_page  # most files are UTF-8

    guess = guess_page(data)
    if guess is None or not (guess.likely or detect):
        return None, None
    return data.decode(guess.page), None if guess.sure else guess.page


def _as_stated(data: bytes, page: str, file: str | None) -> str:
    try:
        if b"a,1\\u0041".decode(page) == "a,1\\u0041":  # Python also has codecs that are no code page
            return data.decode(page)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise refuse(f"is not in {quoted(page)}, as it says; {HOW_TO_STATE}", file=file, line=line) from None
    except (LookupError, UnicodeError):
        pass
    raise refuse(f"{quoted(page)} is not a known encoding; {HOW_TO_STATE}", file=file, line=1)
