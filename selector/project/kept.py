"""Work that is kept in a folder: what a stopped run has solved, or the pages of a project's last revision.

A file is named by a digest of its question, and is written whole or not at all.
"""

import re
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel

from selector.errors import refuse
from selector.reading.files import write_atomically

Answer = TypeVar("Answer", bound=BaseModel)
_OURS = re.compile(r"[0-9a-f]{32}\.solved|\.[0-9a-f]{16}\.tmp")


class Kept:
    """With no folder, it keeps nothing."""

    def __init__(self, folder: Path | None) -> None:
        self._folder, self._asked = folder, set[str]()

    def read(self, question: str, model: type[Answer]) -> Answer | None:
        self._asked.add(question)
        if self._folder is not None:
            with suppress(OSError, ValueError):  # a damaged file only costs its work being done again
                return model.model_validate_json((self._folder / f"{question}.solved").read_bytes())
        return None

    def write(self, question: str, answer: BaseModel) -> None:
        if self._folder is None:
            return
        try:
            self._folder.mkdir(exist_ok=True)
        except OSError as error:
            message = (
                f"cannot hold the solved machines ({error.strerror}); name a place that you may write to"
            )
            raise refuse(message, file=str(self._folder)) from None
        write_atomically(self._folder / f"{question}.solved", answer.model_dump_json())

    def discard_unasked(self) -> None:
        """Remove all that nobody has asked for, and the folder if that leaves it empty."""
        if self._folder is not None:
            with suppress(OSError):
                for path in self._folder.iterdir():
                    if _OURS.fullmatch(path.name) and path.stem not in self._asked:
                        path.unlink()
                self._folder.rmdir()


def folder_beside(file: Path, holding: str = "solving") -> Path:
    """Where a command keeps its work on a file. It is hidden from a search for jobs."""
    return file.with_name(f".{file.name[:60]}.{holding}")
