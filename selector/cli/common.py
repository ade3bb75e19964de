"""What the commands share: options, input, the running of a search, and exit statuses.

Nothing heavy is imported at the top, so that `--help` answers at once.
"""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn, TypeVar

import typer

from selector.errors import refuse

if TYPE_CHECKING:
    from selector.reading.documents import Document
    from selector.reading.grids import Pasted
    from selector.search.control import Progress

Answer = TypeVar("Answer")

BAD_INPUT = 2
INTERRUPTED = 130
EXIT_STATUS = {"optimal": 0, "feasible": 0, "passed": 0, "infeasible": 1, "failed": 1, "unknown": 3}

# `readable=False` leaves a bad file to the readers, whose message gives the cure.
JobArgument = Annotated[
    Path, typer.Argument(metavar="JOB", readable=False, help="A YAML or JSON job, or - for standard input.")
]
InputsArgument = Annotated[
    list[Path],
    typer.Argument(
        metavar="INPUT...",
        readable=False,
        help="Schedules (CSV, XLSX, XLS, ODS), job files, folders of them, or - for a job or pasted cells.",
    ),
]
ColumnsOption = Annotated[
    Path | None,
    typer.Option(
        "--columns",
        metavar="FILE",
        readable=False,
        help="What a schedule's headings and codes stand for, as YAML or JSON lines like Gewicht: weight.",
    ),
]
CatalogOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--catalog",
        metavar="PATH",
        readable=False,
        help="Your own grades: a YAML file or a folder of them. May be repeated.",
    ),
]
PricesOption = Annotated[
    Path | None,
    typer.Option("--prices", metavar="FILE", readable=False, help="Your price list, as CSV or XLSX."),
]
SpecificationOption = Annotated[
    Path | None,
    typer.Option(
        "--specification",
        metavar="FILE",
        readable=False,
        help="Limits and materials for every machine that does not give its own, as YAML or JSON.",
    ),
]
QuantityOption = Annotated[
    int | None,
    typer.Option("--quantity", metavar="N", min=1, max=100_000, help="Price N machines, with set-ups once."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the whole result as JSON, in SI units.")]

_STDIN = "standard input"
_QUIET_SECONDS = 1.5  # a cold start takes about a second, and a quick answer needs no spinner
_PHASES = {
    "search": "Searching",
    "refine": "Trimming the sizes",
    "explain": "Finding what blocks the job",
    "remedies": "Trying remedies",
    "alternatives": "Pricing alternatives",
    "report": "Finishing",
}


def is_stdin(path: Path) -> bool:
    return str(path) == "-"


def refuse_dash(output: Path, option: str) -> None:
    if is_stdin(output):
        raise refuse("needs a file's name; - stands for standard input only", option)


def read_input(path: Path) -> "Document":
    """A job or a layout from a file, or from standard input for `-`."""
    from selector.reading.documents import LIMIT, parse_document, read_document

    return _told(parse_document(_standard_input(LIMIT), _STDIN) if is_stdin(path) else read_document(path))


def read_sources(paths: list[Path]) -> list["Path | Document | Pasted"]:
    """The inputs of a project. Standard input is read here, and holds a job or the cells of a schedule."""
    return [_job_or_cells() if is_stdin(path) else path for path in dict.fromkeys(paths)]


def _job_or_cells() -> "Document | Pasted":
    from selector.reading.documents import parse_document
    from selector.reading.grids import LIMIT, Pasted
    from selector.schedule.machines import is_schedule

    pasted = Pasted(_STDIN, _standard_input(LIMIT))
    return pasted if is_schedule(pasted) else _told(parse_document(pasted.content, _STDIN))


def _standard_input(limit: int) -> bytes:
    if sys.stdin is None:
        raise refuse("is closed; name a file instead of -", file=_STDIN)
    return sys.stdin.buffer.read(limit + 1)


def _told(document: "Document") -> "Document":
    for note in document.notes:
        tell(str(note))
    return document


def input_files(*paths: Path | None, catalog: list[Path] | None = None) -> list[Path]:
    """Every file that a command reads, for `refuse_overwrite`: those inside a catalog folder too."""
    found = [path for path in paths if path is not None]
    for path in catalog or ():
        found += [file for file in path.glob("*") if file.suffix.lower() in (".yaml", ".yml", ".json")]
        found.append(path)
    # `- < job.yaml` reads a file too.
    return [Path("/dev/stdin") if is_stdin(path) else path for path in found]


def tell(message: str) -> None:
    """A line for the person at the terminal, kept out of the result."""
    print(message, file=sys.stderr)


def finish(status: str, interrupted: bool = False) -> NoReturn:
    """End the command with the exit status of a result's status."""
    sys.stdout.flush()
    if interrupted:
        tell("Stopped by Ctrl-C.")
    raise typer.Exit(INTERRUPTED if interrupted else EXIT_STATUS[status])


def run_search(work: Callable[..., Answer]) -> tuple[Answer, bool]:
    """What `work(cancel=..., progress=...)` returns, and whether Ctrl-C cut it short.

    It runs in a thread, because Python handles no signal while the solver holds the main one.
    """
    cancel = threading.Event()
    answer: Future[Answer] = Future()
    news: list[Progress | None] = [None]

    def note(progress: "Progress") -> None:
        news[0] = progress

    def run() -> None:
        try:
            answer.set_result(work(cancel=cancel, progress=note))
        except BaseException as error:
            answer.set_exception(error)

    with _ctrl_c_sets(cancel):
        threading.Thread(target=run, name="search", daemon=True).start()
        started = time.monotonic()
        if not wait([answer], _QUIET_SECONDS).done and sys.stderr.isatty():
            from rich.console import Console
            from rich.text import Text

            with Console(stderr=True).status("", spinner="line") as spinner:
                while not answer.done():
                    spinner.update(Text(_news_words(news[0], time.monotonic() - started, cancel.is_set())))
                    wait([answer], 0.1)
        while not answer.done():
            wait([answer], 0.1)
    return answer.result(), cancel.is_set()


def _news_words(news: "Progress | None", seconds: float, stopping: bool) -> str:
    if stopping:
        return "Stopping; Ctrl-C again quits at once"
    words = [f"{_PHASES[news.phase] if news else 'Reading the job'}, {seconds:.0f} s"]
    if news and news.cost is not None:
        words.append(f"best {news.cost:,.2f}")
    if news and news.lower_bound is not None:
        words.append(f"bound {news.lower_bound:,.2f}")
    return f"{', '.join(words)} (Ctrl-C stops)"


@contextmanager
def _ctrl_c_sets(cancel: threading.Event) -> Iterator[None]:
    def stop(*_: object) -> None:
        if cancel.is_set():
            if sys.stderr.isatty():
                os.write(2, b"\x1b[?25h\n")  # the spinner hid the cursor
            os._exit(INTERRUPTED)  # an ordinary exit would tear Python down under the solver's threads
        cancel.set()

    before = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or before in (None, signal.SIG_IGN):
        yield
        return
    signal.signal(signal.SIGINT, stop)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
