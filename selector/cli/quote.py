"""The `quote` command: from a job, or a whole project, to documents for the customer and the shop."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NoReturn

import typer

from selector.cli import common
from selector.cli.quote_desk import Desk
from selector.errors import Fault, InputError, refuse
from selector.quote import Audience, Kind, render, render_project, require_extra
from selector.reading.files import refuse_overwrite, write_atomically
from selector.schedule.folders import WORKBOOKS_AND_TABLES

if TYPE_CHECKING:
    from selector.parallel.runner import Start
    from selector.project.order import Enquiry
    from selector.quote.settings import Settings
    from selector.reading.documents import Document
    from selector.schedule.entries import Input
    from selector.schema.project import ProjectResult
    from selector.supply.catalog import Catalog

_KINDS: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html", ".xlsx": "xlsx", ".json": "json"}
Outputs = dict[Audience, Path]

Inputs = Annotated[
    list[Path],
    typer.Argument(
        metavar="JOB",
        readable=False,
        help="A job, or - for standard input. Or a schedule, a folder, several jobs, or a saved project.",
    ),
]
Output = Annotated[
    Path,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="The customer's document: .pdf, .html or .xlsx, or .json for the prices as data.",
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
Submittal = Annotated[
    Path | None,
    typer.Option(metavar="FILE", readable=False, help="Write the submittal apart from the quote."),
]
Save = Annotated[
    Path | None,
    typer.Option(metavar="FILE", readable=False, help="Save the project as one JSON file, to revise it."),
]
Revise = Annotated[
    Path | None,
    typer.Option(metavar="FILE", readable=False, help="Make the next revision of this saved project."),
]
Afresh = Annotated[bool, typer.Option("--afresh", help="In a revision, solve and price every tag again.")]
Layouts = Annotated[
    list[str] | None,
    typer.Option(
        "--layout",
        metavar="[TAG=]FILE",
        help="Quote this layout of your own. May be repeated for tags. TAG= frees one.",
    ),
]
Waive = Annotated[
    list[str] | None,
    typer.Option(metavar="RULE", help="Quote a --layout although it breaks this rule. May be repeated."),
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
    submittal: Submittal = None,
    save: Save = None,
    revise: Revise = None,
    afresh: Afresh = False,
    layout: Layouts = None,
    waive: Waive = None,
) -> None:
    """Write a quote for a machine or a whole project, as PDF, HTML, XLSX or JSON."""
    named: dict[Audience, Path | None] = {
        "quote" if submittal else "customer": output,
        "submittal": submittal,
        "shop": shop,
    }
    outputs: Outputs = {audience: path for audience, path in named.items() if path}
    desk = Desk(inputs, save, revise, afresh, layout or [], waive or [])
    others = common.input_files(prices, settings, specification, columns, *desk.layout_files, catalog=catalog)
    _check_outputs(outputs, [*common.input_files(*inputs, revise), *others])
    desk.check_save([*others, *outputs.values()])
    piped = {
        "the job": [*inputs, None],
        "the settings": [settings],
        "the specification": [specification],
        "the columns": [columns],
    }
    if len(both := [what for what, paths in piped.items() if Path("-") in paths]) > 1:
        raise refuse(f"cannot hold both {both[0]} and {both[1]}; name a file for one", file="standard input")
    typed = {
        "company": company,
        "customer": customer,
        "reference": reference,
        "date": date,
        "mark_up": mark_up,
    }
    chosen = _settings(settings, desk.stored_settings(), **typed)

    from selector.parallel.choice import start_for
    from selector.supply.catalog import book_in, load_catalog

    shared, choices = (common.read_input(path) if path else None for path in (specification, columns))
    stock = load_catalog(*catalog or (), prices=prices)
    _check_terms(chosen, desk.earlier.cost.currency if desk.earlier else book_in(stock).currency, settings)
    sources = [] if desk.is_saved else common.read_sources(inputs)
    job = _one_job(sources[0]) if len(sources) == 1 else None
    if quantity is not None and job is None:
        raise refuse("is for one job; in a project, give each job or row its own quantity", "--quantity")
    if job and not desk.is_used and _KINDS[output.suffix.lower()] != "json":
        _quote_machine(job, shared, stock, quantity, chosen, outputs)
    if desk.earlier and desk.only_writes and shared is None and choices is None:
        _finish(desk.earlier, stock, chosen, outputs, desk)
    enquiry = desk.enquiry([job] if job else sources, [*others, *outputs.values()], shared, choices, quantity)
    _quote_project(enquiry, stock, start_for(workers, scheduler, common.tell), chosen, outputs, desk)


def _check_outputs(outputs: Outputs, reads: list[Path]) -> None:
    """Before the search, so that nobody waits for an answer that cannot be saved."""
    for path in outputs.values():
        if path.suffix.lower() not in _KINDS:
            message = "does not say which format to write; end the name with .pdf, .html, .xlsx or .json"
            raise refuse(message, file=str(path))
        if not path.parent.is_dir():
            raise refuse("is in a folder that does not exist; make it, or name another", file=str(path))
        refuse_overwrite(path, *reads)
        require_extra(_KINDS[path.suffix.lower()])
    if len({os.path.realpath(path) for path in outputs.values()}) < len(outputs):
        option = "--shop" if "shop" in outputs else "--submittal"
        raise refuse("names the customer's file too; give each document its own", option)
    for audience in outputs.keys() & {"shop", "submittal"}:
        if _KINDS[outputs[audience].suffix.lower()] == "json":
            raise refuse("is a document; end its name with .pdf, .html or .xlsx", f"--{audience}")


def _settings(file: Path | None, stored: dict[str, Any], **options: str | None) -> "Settings":
    from selector.quote.settings import Settings, over, read_settings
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
    return over(saved, stored).model_copy(update={key: getattr(given, key) for key in typed})


def _check_terms(settings: "Settings", currency: str, file: Path | None) -> None:
    """Those that depend on the quote's date and currency."""
    from selector.quote.letterhead import valid_until
    from selector.quote.selling import Prices

    try:
        valid_until(settings)
        Prices((), settings, currency).check()
    except InputError as error:
        raise InputError(replace(fault, file=str(file) if file else None) for fault in error.faults) from None


def _one_job(source: "Input") -> "Document | None":
    """The job, if the input is one, and no schedule or folder."""
    from selector.reading.documents import Document
    from selector.schedule.machines import is_schedule

    if not isinstance(source, Path):
        return source if isinstance(source, Document) else None
    suffix = source.suffix.lower()
    is_table = suffix in WORKBOOKS_AND_TABLES or (suffix == ".txt" and is_schedule(source))
    return None if is_table or os.path.isdir(source) else common.read_input(source)  # noqa: PTH112


def _write(outputs: Outputs, rendered: Callable[[Kind, Audience], bytes]) -> None:
    """All are made before any is written, so that they do not come to describe different pads."""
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
) -> NoReturn:
    from selector.cli.quote_summary import tell_of_machine
    from selector.schedule.sources import entries_of
    from selector.study import study

    output = next(iter(outputs.values()))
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
    enquiry: "Enquiry", catalog: "Catalog", start: "Start", settings: "Settings", outputs: Outputs, desk: Desk
) -> NoReturn:
    from selector.cli.quote_summary import project_progress, tell_not_quoted
    from selector.project.kept import folder_beside
    from selector.project.order import order_of

    output, revision = next(iter(outputs.values())), desk.revision(enquiry.entries, catalog)
    kept = folder_beside(output)
    try:
        with project_progress() as progress:
            project = order_of(enquiry.entries, catalog, start, revision, resume=kept, progress=progress)
        left_out = {machine.status for machine in project.not_quoted}
        if not project.machines and left_out and ("infeasible" not in left_out or revision.pins):
            tell_not_quoted(project)
            common.tell(f"{output}: not written")
            status = "failed" if "infeasible" in left_out else "unknown"
            raise typer.Exit(common.BAD_INPUT if left_out == {"invalid"} else common.EXIT_STATUS[status])
        _finish(project.model_copy(update=enquiry.kept), catalog, settings, outputs, desk, kept)
    except KeyboardInterrupt:
        common.tell("What is solved has been kept. Run the same command again to go on.")
        raise


def _finish(
    project: "ProjectResult",
    catalog: "Catalog",
    settings: "Settings",
    outputs: Outputs,
    desk: Desk,
    kept: Path | None = None,
) -> NoReturn:
    from selector.cli.quote_summary import tell_of_project
    from selector.project.kept import Kept, folder_beside

    pages = Kept(desk.save and folder_beside(desk.save, "pages"))
    _write(outputs, partial(render_project, project, catalog, settings, kept=pages))
    desk.keep(project, settings)
    pages.discard_unasked()
    # After an error, a second run has only those machines to solve.
    if all(machine.status != "error" for machine in project.not_quoted):
        Kept(kept).discard_unasked()
    tell_of_project(project, settings, outputs)
    needs_review = any(warning.code == "no_longer_passes" for warning in project.warnings)
    common.finish("infeasible" if project.not_quoted or needs_review else "feasible")
