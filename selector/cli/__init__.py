"""The `pad-selector` command."""

import atexit
import gc
from collections.abc import Callable
from typing import Annotated

import typer

from selector.cli.batch import batch
from selector.cli.quote import quote
from selector.cli.read import read
from selector.cli.reference import catalog, example, schema
from selector.cli.serve import serve
from selector.cli.solving import check, select
from selector.cli.streams import guarded, prepare_streams
from selector.version import VERSION

app = typer.Typer(
    name="pad-selector",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_COMMANDS: list[Callable[..., None]] = [example, select, check, read, quote, catalog, batch, serve, schema]
for _command in _COMMANDS:
    app.command()(guarded(_command))


def _version(asked: bool) -> None:
    if asked:
        print(f"pad-selector {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    """Find the cheapest vibration-isolation pads for a machine, and prove the choice.

    \b
    To start:  pad-selector example > job.yaml
               pad-selector select job.yaml
    """


def main() -> None:
    prepare_streams()
    atexit.register(gc.freeze)  # The process is ending, so a last search for garbage would only delay that.
    app(prog_name="pad-selector")
