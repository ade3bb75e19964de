"""Bytes to text, in the encodings that editors and spreadsheets save."""

import codecs
import re
from pathlib import Path

from selector.errors import refuse

MEGABYTE = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = re.compile(r"[\x00-\x7f\xa0°²³µ·×¼½¾€£¥®™–—‘’“”…À-ÖØ-öø-ÿŒœŠšŽž«»§©±º•÷‰„¹ª¢]*")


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


def decode(data: bytes, file: str | None, guess: bool = True) -> str:
    """The text, with no byte-order mark and with plain line ends.

    `guess` lets a detector choose the code page. It needs more text than a name or two to be right.

    >>> decode("40 °C\\r\\n".encode("cp1252"), None)
    '40 °C\\n'
    """
    try:
        text = _decode(data, file, guess)
    except UnicodeError:
        text = None
    if text is None or "\0" in text:
        raise refuse("is not text in a known encoding; save it as UTF-8", file=file)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes, file: str | None, guess: bool) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data[:400].count(0) * 4 > len(data[:400]):
        return data.decode("utf-16-be" if data[:400:2].count(0) > data[1:400:2].count(0) else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    # UTF-8 with a few foreign bytes would read as Windows-1252, with every accent garbled.
    lenient = data.decode("utf-8", errors="replace")
    if b"\0" not in data and len(re.findall("[\xa0-\xff–-…€\ufeff]", lenient)) >= lenient.count("\ufffd"):
        raise refuse("mixes UTF-8 with another encoding; type this line again", file=file, line=line)
    return _legacy(data) or (_detected(data) if guess else None)


def _legacy(data: bytes) -> str | None:
    """Windows-1252 where that reads as Western text: a detector misjudges files with few accents."""
    for page in ("gb18030", "cp949", "shift_jis", "cp850", "mac_roman"):  # each has its own degree sign
        text = data.decode(page, errors="replace")
        if re.search(r"\d ?°[CF]", text) and "\ufffd" not in text:
            return text
    western = data.decode("cp1252", errors="replace")
    if _WESTERN.fullmatch(western) and not re.search("[À-ÿ]{3}|[\xa1-\xff]{5}", western):
        return western
    return None


def _detected(data: bytes) -> str | None:
    from charset_normalizer import from_bytes

    pages = ["cp1252", "cp1250", "cp1251", "cp850", "mac_roman", "shift_jis", "gb18030"]
    best = from_bytes(data, cp_isolation=pages).best()
    return None if best is None else str(best)
