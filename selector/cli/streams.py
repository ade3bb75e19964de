"""How a command ends when things go wrong, and output on consoles that lack a character."""

import codecs
import functools
import io
import os
import sys
import traceback
import unicodedata
from collections.abc import Callable
from typing import Any

import typer

from selector.cli.common import BAD_INPUT, INTERRUPTED, tell
from selector.errors import InputError

# Neither may be 1, which a calling program would take for an infeasible job.
BROKEN = 70
PIPE_CLOSED = 141

_PLAIN = {"×": "x", "Ø": "D", "²": "2", "³": "3", "°": "", "−": "-", "–": "-", "·": ".", "µ": "u", "…": "..."}


def _plainly(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    bare = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _PLAIN.get(letter, bare or "?"), error.start + 1


def prepare_streams() -> None:
    """Write `x` for `×`, and the like, where the console's encoding has nothing better."""
    codecs.register_error("pad-selector", _plainly)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="pad-selector")


def guarded(command: Callable[..., None]) -> Callable[..., None]:
    """The command, with each way of failing turned into its message and exit status."""

    @functools.wraps(command)
    def run(*arguments: Any, **options: Any) -> None:
        try:
            try:
                command(*arguments, **options)
            finally:
                sys.stdout.flush()
        except (typer.Exit, typer.Abort, typer.BadParameter):
            raise
        except InputError as error:
            tell(str(error))
            raise typer.Exit(BAD_INPUT) from None
        except KeyboardInterrupt:
            tell("Stopped by Ctrl-C.")
            raise typer.Exit(INTERRUPTED) from None
        except BrokenPipeError:
            _drop_output()
            raise typer.Exit(PIPE_CLOSED) from None
        except OSError as error:
            _drop_output()
            tell(f"pad-selector cannot go on: {error}")
            raise typer.Exit(BROKEN) from None
        except Exception:
            traceback.print_exc()
            tell("This is a fault in pad-selector, not in your files. Please report it, with the job.")
            raise typer.Exit(BROKEN) from None

    return run


def _drop_output() -> None:
    """Python flushes once more as it exits, and would fail again."""
    if sys.__stdout__ is not None and sys.__stdout__ is sys.stdout:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
