"""`pad-selector batch`: many jobs in one run."""

import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from selector.cli import common
from selector.errors import Fault, InputError

if TYPE_CHECKING:
    from selector.batch.summary import Row

# The batch ends with the status of the first of these that any job has.
_WORST_FIRST = {"invalid": common.BAD_INPUT, "error": 3, "unknown": 3, "infeasible": 1}


def batch(
    inputs: common.InputsArgument,
    output: Annotated[
        Path,
        typer.Option(
            "--output", metavar="DIR", readable=False, help="The folder for results and summary.csv."
        ),
    ],
    workers: Annotated[
        int | None,
        typer.Option(
            "--workers", metavar="N", min=1, max=1024, help="Processes to use. Default: one a core."
        ),
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Solve on this Dask cluster instead.")
    ] = None,
    catalog: common.CatalogOption = None,
    prices: common.PricesOption = None,
    specification: common.SpecificationOption = None,
    columns: common.ColumnsOption = None,
) -> None:
    """Select pads for many machines. Run again, it redoes only what is missing or changed."""
    from selector.batch.run import Batch
    from selector.parallel.choice import start_for
    from selector.schedule.entries import notes_on, unread_columns
    from selector.schedule.sources import entries_of
    from selector.supply.catalog import load_catalog

    start = start_for(workers, scheduler, common.tell)
    stock = load_catalog(*catalog or (), prices=prices)
    reads = common.input_files(prices, specification, columns, catalog=catalog)
    shared, choices = (path and common.read_input(path) for path in (specification, columns))
    entries = entries_of(common.read_sources(inputs), [output, *reads], shared, choices)
    work = Batch(entries, output, stock, reads=reads)
    assumed = [f"{entry.source}: {sentence}" for entry in entries for sentence in entry.assumptions]
    for line in (*notes_on(entries), *unread_columns(entries), *assumed):
        common.tell(line)
    try:
        with _progress(len(entries), work.kept) as report:
            work.run(start, report)
    except KeyboardInterrupt:
        common.tell("What is done has been kept. Run the same command again to go on.")
        raise
    statuses = Counter(row.status for row in work.rows)
    counts = ", ".join(f"{count:,} {status}" for status, count in statuses.most_common())
    print(counts + (f" ({work.kept:,} kept from an earlier run)" if work.kept else ""))
    print(f"Summary: {work.summary}")
    raise typer.Exit(next((code for status, code in _WORST_FIRST.items() if statuses[status]), 0))


@contextmanager
def _progress(total: int, done: int) -> Iterator[Callable[["Row", tuple[Fault, ...]], None]]:
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    console = Console(stderr=True, soft_wrap=True)
    hidden = not sys.stderr.isatty()
    with progress.Progress(*columns, console=console, transient=True, disable=hidden) as bar:
        jobs = bar.add_task("", total=total, completed=done)

        def report(_: "Row", faults: tuple[Fault, ...]) -> None:
            if faults:
                console.out(str(InputError(faults)), highlight=False)
            bar.advance(jobs)

        yield report
