"""The commands that answer a job: `select` and `check`."""

import json
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import selector
from selector.cli import common
from selector.errors import refuse
from selector.files import refuse_overwrite, write_atomically

if TYPE_CHECKING:
    from selector.schema.result import Result

LayoutArgument = Annotated[
    Path,
    typer.Argument(metavar="LAYOUT", readable=False, help="A YAML or JSON layout, or - for standard input."),
]
SaveLayoutOption = Annotated[
    Path | None,
    typer.Option("--save-layout", metavar="FILE", readable=False, help="Write the pads as a layout file."),
]


def select(
    job: common.JobArgument,
    as_json: common.JsonOption = False,
    save_layout: SaveLayoutOption = None,
    catalog: common.CatalogOption = None,
    prices: common.PricesOption = None,
    quantity: common.QuantityOption = None,
) -> None:
    """Find the cheapest pads that pass every rule."""
    if save_layout is not None:
        common.refuse_dash(save_layout, "--save-layout")
        refuse_overwrite(save_layout, *common.input_files(job, prices, catalog=catalog))
    document = common.read_input(job)
    result, interrupted = common.run_search(
        partial(selector.select, document, catalog=catalog, prices=prices, quantity=quantity)
    )
    try:
        _print(result, as_json)
    finally:  # neither a closed pipe nor a bad folder may cost the other its answer
        if save_layout is not None:
            _save(result, save_layout)
    common.finish(result.status, interrupted)


def check(
    job: common.JobArgument,
    layout: LayoutArgument,
    as_json: common.JsonOption = False,
    catalog: common.CatalogOption = None,
    prices: common.PricesOption = None,
    quantity: common.QuantityOption = None,
) -> None:
    """Judge a layout of your own by every rule."""
    if common.is_stdin(job) and common.is_stdin(layout):
        raise refuse("cannot hold both the job and the layout; name a file for one", file="standard input")
    documents = common.read_input(job), common.read_input(layout)
    result = selector.check(*documents, catalog=catalog, prices=prices, quantity=quantity)
    _print(result, as_json)
    common.finish(result.status)


def _print(result: "Result", as_json: bool) -> None:
    if as_json:
        print(json.dumps(result.model_dump(mode="json"), indent=2))  # in ASCII, which every console keeps
    else:
        from selector.cli.answer import show_answer

        show_answer(result)


def _save(result: "Result", path: Path) -> None:
    from selector.reading.models import as_data, as_yaml
    from selector.schema.fields import FORMAT

    if (layout := result.layout) is None:
        common.tell(f"{path}: not written, as there is no layout")
        return
    data = {"format": FORMAT, **as_data(layout)}
    write_atomically(
        path, json.dumps(data, indent=2) + "\n" if path.suffix.lower() == ".json" else as_yaml(data)
    )
