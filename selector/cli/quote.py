"""The `quote` command: from a job, or a whole project, to documents for the customer and the shop."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from selector.cli import common
from selector.errors import Fault, InputError, refuse
from selector.quote import Audience, Kind, render, render_project, require_extra
from selector.reading.files import refuse_overwrite, write_atomically
from selector.schedule.folders import WORKBOOKS_AND_TABLES

if TYPE_CHECKING:
    from selector.parallel.runner import Start
    from selector.quote.settings import Settings
    from selector.reading.documents import Document
    from selector.schedule.entries import Entry, Input
    from selector.supply.catalog import Catalog

_KINDS: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}
Outputs = dict[Audience, Path]

Inputs = Annotated[
    list[Path],
    typer.Argument(
        metavar="JOB",
        readable=False,
        help="A job, or - for standard input. For a project: a schedule, a folder, or several jobs.",
    ),
]
Output = Annotated[
    Path,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="The customer's document: .pdf, .html or .xlsx.",
    ),
]
Shop = Annotated[
    Path | None,
    typer.Option(metavar="FILE", readable=False, help="The shop's too, with the cut list and cutting plan."),
]
SettingsFile = Annotated[
    Path | None,
    typer.Option(
        "--settings",
        metavar="FILE",
        readable=False,
        help="A YAML file of your logo, addresses, terms, tax and the five settings below. Options win.",
    ),
]
Company = Annotated[str | None, typer.Option(metavar="TEXT", help="Your company.")]
Customer = Annotated[str | None, typer.Option(metavar="TEXT", help="Whom the quote is for.")]
Reference = Annotated[str | None, typer.Option(metavar="TEXT", help="The quote's number.")]
Date = Annotated[str | None, typer.Option("--date", metavar="DATE", help="Like 2027-03-24. Default: today.")]
MarkUp = Annotated[
    str | None, typer.Option(metavar="RATIO", help="Added to your cost, like 25%. Default: none.")
]
Workers = Annotated[
    int | None,
    typer.Option(metavar="N", min=1, max=1024, help="Processes for a project. Default: one a core."),
]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Solve a project on this Dask cluster.")
]


def quote(
    inputs: Inputs,
    output: Output,
    shop: Shop = None,
    quantity: common.QuantityOption = None,
    catalog: common.CatalogOption = None,
    prices: common.PricesOption = None,
    specification: common.SpecificationOption = None,
    settings: SettingsFile = None,
    company: Company = None,
    customer: Customer = None,
    reference: Reference = None,
    date: Date = None,
    mark_up: MarkUp = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    columns: common.ColumnsOption = None,
) -> None:
    """Write a quote for a machine or a whole project, as PDF, HTML or XLSX."""
    outputs: Outputs = {"customer": output} if shop is None else {"customer": output, "shop": shop}
    others = common.input_files(prices, settings, specification, columns, catalog=catalog)
    _check_outputs(outputs, [*common.input_files(*inputs), *others])
    piped = {
        "the job": [*inputs, None],
        "the settings": [settings],
        "the specification": [specification],
        "the columns": [columns],
    }
    if len(both := [what for what, paths in piped.items() if Path("-") in paths]) > 1:
        raise refuse(f"cannot hold both {both[0]} and {both[1]}; name a file for one", file="standard input")
    chosen = _settings(
        settings, company=company, customer=customer, reference=reference, date=date, mark_up=mark_up
    )

    from selector.parallel.choice import start_for
    from selector.supply.catalog import load_catalog

    shared = common.read_input(specification) if specification else None
    stock = load_catalog(*catalog or (), prices=prices)
    _check_terms(chosen, stock, settings)
    sources = common.read_sources(inputs)
    if len(inputs) == 1 and (job := _one_job(sources[0])):
        _quote_machine(job, shared, stock, quantity, chosen, outputs)
    elif quantity is not None:
        raise refuse("is for one job; in a project, give each job or row its own quantity", "--quantity")
    else:
        start = start_for(workers, scheduler, common.tell)
        entries = _entries(
            sources, shared, common.read_input(columns) if columns else None, [*others, *outputs.values()]
        )
        _quote_project(entries, stock, start, chosen, outputs)


def _check_outputs(outputs: Outputs, reads: list[Path]) -> None:
    """Before the search, so that nobody waits for an answer that cannot be saved."""
    for path in outputs.values():
        if path.suffix.lower() not in _KINDS:
            message = "does not say which format to write; end the name with .pdf, .html or .xlsx"
            raise refuse(message, file=str(path))
        if not path.parent.is_dir():
            raise refuse("is in a folder that does not exist; make it, or name another", file=str(path))
        refuse_overwrite(path, *reads)
        require_extra(_KINDS[path.suffix.lower()])
    if len({os.path.realpath(path) for path in outputs.values()}) < len(outputs):
        raise refuse("names the customer's file too; give each document its own", "--shop")


def _settings(file: Path | None, **options: str | None) -> "Settings":
    from selector.quote.settings import Settings, read_settings
    from selector.reading.documents import Document
    from selector.reading.models import validate

    saved = Settings()
    faults: list[Fault] = []
    if file is not None:
        try:
            saved = read_settings(common.read_input(file), file.parent)
        except InputError as error:
            faults += error.faults
    typed = {key: text for key, text in options.items() if text is not None}
    try:
        # An empty option clears what the file says.
        given = validate(Settings, Document({key: text or None for key, text in typed.items()}))
    except InputError as error:
        faults += [replace(fault, key=f"--{fault.key}".replace("_", "-")) for fault in error.faults]
    if faults:
        raise InputError(faults)
    return saved.model_copy(update={key: getattr(given, key) for key in typed})


def _check_terms(settings: "Settings", catalog: "Catalog", file: Path | None) -> None:
    """Those that depend on the quote's date and currency."""
    from selector.quote.letterhead import valid_until
    from selector.quote.selling import delivery_charge
    from selector.supply.catalog import book_in

    try:
        valid_until(settings)
        delivery_charge(settings, book_in(catalog).currency)
    except InputError as error:
        raise InputError(replace(fault, file=str(file)) for fault in error.faults) from None


def _one_job(source: "Input") -> "Document | None":
    """The job, if the input is one, and no schedule or folder."""
    from selector.reading.documents import Document
    from selector.schedule.machines import is_schedule

    if not isinstance(source, Path):
        return source if isinstance(source, Document) else None
    suffix = source.suffix.lower()
    is_table = suffix in WORKBOOKS_AND_TABLES or (suffix == ".txt" and is_schedule(source))
    return None if is_table or os.path.isdir(source) else common.read_input(source)  # noqa: PTH112


def _entries(
    sources: list["Input"], shared: "Document | None", choices: "Document | None", passed_over: list[Path]
) -> list["Entry"]:
    from selector.schedule.sources import entries_of

    entries = entries_of(sources, passed_over, shared, choices)
    # An input with no telling which machines it held would go missing from the quote unseen.
    lost = [entry for entry in entries if not entry.label and entry.machine is None]
    if lost or all(entry.faults for entry in entries):
        raise InputError(dict.fromkeys(fault for entry in lost or entries for fault in entry.faults))
    return entries


def _write(outputs: Outputs, rendered: Callable[[Kind, Audience], bytes]) -> None:
    """Both are made before either is written, so that they do not come to describe different pads."""
    made = {path: rendered(_KINDS[path.suffix.lower()], audience) for audience, path in outputs.items()}
    for path, content in made.items():
        write_atomically(path, content)


def _quote_machine(
    document: "Document",
    shared: "Document | None",
    catalog: "Catalog",
    quantity: int | None,
    settings: "Settings",
    outputs: Outputs,
) -> None:
    from selector.cli.quote_summary import tell_of_machine
    from selector.schedule.sources import entries_of
    from selector.study import study

    output = outputs["customer"]
    if shared:
        (entry,) = entries_of(document, (), shared)
        if entry.faults or entry.document is None:
            raise InputError(entry.faults)
        document = entry.document
    found, interrupted = common.run_search(partial(study, document, catalog=catalog, quantity=quantity))
    if interrupted:
        common.tell(f"{output}: not written")
    elif found.result.status == "unknown":
        common.tell(f"{output}: not written, as time ran out with no answer; give a longer search.time_limit")
    else:
        _write(outputs, partial(render, found, settings))
        tell_of_machine(found.result, settings, outputs)
    common.finish(found.result.status, interrupted)


def _quote_project(
    entries: list["Entry"], catalog: "Catalog", start: "Start", settings: "Settings", outputs: Outputs
) -> None:
    from selector.cli.quote_summary import project_progress, tell_not_quoted, tell_of_project
    from selector.project.kept import discard, folder_beside
    from selector.project.order import order_of

    kept = folder_beside(outputs["customer"])
    try:
        with project_progress() as progress:
            project = order_of(entries, catalog, start, resume=kept, progress=progress)
        left_out = {machine.status for machine in project.not_quoted}
        if not project.machines and left_out and "infeasible" not in left_out:
            tell_not_quoted(project)
            common.tell(f"{outputs['customer']}: not written")
            raise typer.Exit(common.BAD_INPUT if left_out == {"invalid"} else common.EXIT_STATUS["unknown"])
        _write(outputs, partial(render_project, project, catalog, settings))
    except KeyboardInterrupt:
        common.tell("What is solved has been kept. Run the same command again to go on.")
        raise
    if "error" not in left_out:  # or else a second run has only those to solve
        discard(kept)
    tell_of_project(project, settings, outputs)
    common.finish("infeasible" if left_out else "feasible")
