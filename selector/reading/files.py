"""Writing files so that a failure leaves the earlier file whole."""

import errno
import os
import secrets
import shutil
import stat
import time
from contextlib import suppress
from pathlib import Path

from selector.errors import refuse

# Windows' codes for access denied, a sharing violation and a lock violation.
_WINDOWS_LOCKS = (5, 32, 33)
# Seconds between tries to replace a file. A virus scanner or a reader holds one only for a moment.
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5)


def write_atomically(path: Path, content: bytes | str) -> None:
    """Replace the file at `path` in one step, keeping its permissions and any link to it."""
    data = content.encode() if isinstance(content, str) else content
    target = Path(os.path.realpath(path))
    draft = target.parent / f".{secrets.token_hex(8)}.tmp"
    try:
        if path.is_char_device() or path.is_fifo():  # such as /dev/null, which must not be replaced
            path.write_bytes(data)
            return
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.is_file():
            shutil.copymode(target, draft)
        _replace(draft, target)
    except OSError as error:
        raise refuse(_why_not_written(target, error), file=str(path)) from None
    finally:
        with suppress(OSError):
            draft.chmod(stat.S_IWRITE)  # Windows does not delete a read-only file.
        with suppress(OSError):
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    for pause in _PAUSES:
        try:
            draft.replace(target)
        except OSError as error:
            if not _is_held_open(target, error):
                raise
            time.sleep(pause)
        else:
            return
    draft.replace(target)


def _is_read_only(path: Path) -> bool:
    return os.path.isfile(path) and not os.access(path, os.W_OK)  # noqa: PTH113


def _is_held_open(path: Path, error: OSError) -> bool:
    """Windows, and a folder that it shares, lets nobody replace a file that a program has open."""
    locked = getattr(error, "winerror", None) in _WINDOWS_LOCKS or error.errno in (errno.EBUSY, errno.ETXTBSY)
    return locked and os.path.isfile(path) and not _is_read_only(path)  # noqa: PTH113


def _why_not_written(path: Path, error: OSError) -> str:
    """The reason and the cure, for an error in writing the file at `path`."""
    if _is_held_open(path, error):
        return "is open in another program, such as Excel or a PDF viewer; close it there, and run this again"
    if isinstance(error, PermissionError) and _is_read_only(path):
        return "cannot be written, because it is read-only; allow writing to it, or name another file"
    cure = "name a file in a folder that exists and that you may write to"
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        cure = "make room on its disk, and run this again"
    return f"cannot be written ({error.strerror}); {cure}"


def refuse_overwrite(output: Path, *inputs: Path | None) -> None:
    """Stop a command from writing its answer over a file that it reads."""
    for source in inputs:
        if source is not None and output.exists() and source.exists() and output.samefile(source):
            raise refuse("is also an input of this command; name another file to write", file=str(output))
