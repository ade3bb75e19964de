"""A batch's output folder: the results' names, and the ledger of what is done.

A line goes into the ledger before its result is written, and holds the result's own digest. So a result
counts as done only if it is whole and is the answer to that line's job, wherever a run was killed.
"""

import hashlib
import json
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from selector.errors import refuse
from selector.reading.files import write_atomically
from selector.schedule.folders import LEDGER, RESULT

FORMAT = 1
_LONGEST_NAME = 100  # bytes, of the 255 that most file systems allow
_WINDOWS_DEVICES = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


@dataclass(frozen=True)
class Line:
    """`origin` says which job owns the name. `question` and `answer` are digests."""

    name: str
    origin: str
    question: str
    answer: str


def digest(data: object) -> str:
    content = data if isinstance(data, bytes) else json.dumps(data, sort_keys=True).encode()
    return hashlib.sha256(content).hexdigest()[:32]


def safe_name(label: str) -> str:
    """A label as a file's name that any system takes, and that stays in its folder.

    >>> safe_name("../Pompe à eau #2"), safe_name("NUL"), safe_name("***")
    ('Pompe-à-eau-2', 'NUL-job', 'job')
    """
    name = "-".join(re.findall(r"\w+", unicodedata.normalize("NFKC", label)))
    if not _is_writable(name):
        name = _spelled_in_ascii(name)
    name = name.encode()[:_LONGEST_NAME].decode(errors="ignore")
    return f"{name}-job" if _WINDOWS_DEVICES.fullmatch(name) else name or "job"


def _is_writable(name: str) -> bool:
    try:
        os.fsencode(name)
    except UnicodeEncodeError:  # the locale gives file names no such letter
        return False
    return True


def _spelled_in_ascii(name: str) -> str:
    letters = (letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    return "".join(letter if letter.isascii() else f"u{ord(letter):x}" for letter in letters)


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._lines: dict[str, Line] = {}
        self._torn = False
        with suppress(OSError):
            content = (path / LEDGER).read_bytes()
            self._torn = not content.endswith(b"\n")
            for text in content.splitlines():
                # A line that is torn, or of another format, only costs its job being solved again.
                with suppress(ValueError, TypeError, KeyError, AttributeError):
                    fields = json.loads(text)
                    if fields.pop("format") == FORMAT:
                        self._lines[fields["name"].casefold()] = Line(**fields)

    def create(self) -> None:
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            (self.path / LEDGER).touch()
        except OSError as error:
            cure = "name a folder that you may write to"
            raise refuse(f"cannot hold the results ({error.strerror}); {cure}", file=str(self.path)) from None

    def result(self, name: str) -> Path:
        return self.path / f"{name}{RESULT}"

    def names(self, jobs: Sequence[tuple[str, str]]) -> list[str]:
        """A name for each (label, origin): the one that it had, or its label, with a mark if that is shared.

        No name depends on the order of the jobs. Letter case does not tell names apart, as on Windows.
        """
        owned = {line.origin: line.name for line in self._lines.values() if _is_name(line.name)}
        wanted = [owned.get(origin) or safe_name(label) for label, origin in jobs]
        claims = Counter(name.casefold() for name in wanted)
        # A safe name holds no dot, so a marked one is never another job's plain one.
        return [
            name if origin in owned or claims[name.casefold()] == 1 else f"{name}.{origin[:12]}"
            for name, (_, origin) in zip(wanted, jobs, strict=True)
        ]

    def kept(self, name: str, question: str) -> tuple[Line, bytes] | None:
        """The result on file, if it answers this question."""
        line = self._lines.get(name.casefold())
        if line is not None and line.question == question:
            with suppress(OSError):
                content = self.result(name).read_bytes()
                if digest(content) == line.answer:
                    return line, content
        return None

    def write(self, name: str, origin: str, question: str, content: bytes) -> None:
        self.note(Line(name, origin, question, digest(content)))
        write_atomically(self.result(name), content)

    def note(self, line: Line) -> None:
        if self._lines.get(line.name.casefold()) == line:
            return
        text = "\n" * self._torn + json.dumps({"format": FORMAT, **asdict(line)}) + "\n"
        try:
            with (self.path / LEDGER).open("ab") as ledger:
                ledger.write(text.encode())
        except OSError as error:
            message = f"cannot be written ({error.strerror}); mend that, and run the batch again"
            raise refuse(message, file=str(self.path / LEDGER)) from None
        self._lines[line.name.casefold()], self._torn = line, False


def _is_name(name: str) -> bool:
    return bool(re.fullmatch(r"\w[\w-]*(\.[0-9a-f]{12})?", name)) and _is_writable(name)
