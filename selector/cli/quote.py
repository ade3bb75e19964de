"""The `quote` command: from a job to a document for the customer."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from selector.cli import common
from selector.errors import Fault, InputError, quoted, refuse
from selector.files import refuse_overwrite, write_atomically
from selector.quote import Kind, render, require_extra

if TYPE_CHECKING:
    from selector.quote.settings import Settings
    from selector.schema.result import Result

_KINDS: dict[str, Kind] = {".pdf": "pdf", ".html": "html", ".htm": "html", ".xlsx": "xlsx"}

Output = Annotated[
    Path,
    typer.Option(
        "--output", "-o", metavar="FILE", readable=False, help="A .pdf, .html or .xlsx file to write."
    ),
]
SettingsFile = Annotated[
    Path | None,
    typer.Option(
        "--settings",
        metavar="FILE",
        readable=False,
        help="A YAML file of the five settings below. Options win.",
    ),
]
Company = Annotated[str | None, typer.Option(metavar="TEXT", help="Your company.")]
Customer = Annotated[str | None, typer.Option(metavar="TEXT", help="Whom the quote is for.")]
Reference = Annotated[str | None, typer.Option(metavar="TEXT", help="The quote's number.")]
Date = Annotated[str | None, typer.Option("--date", metavar="DATE", help="Like 2027-03-24. Default: today.")]
MarkUp = Annotated[
    str | None, typer.Option(metavar="RATIO", help="Added to your cost, like 25%. Default: none.")
]


def quote(
    job: common.JobArgument,
    output: Output,
    quantity: common.QuantityOption = None,
    catalog: common.CatalogOption = None,
    prices: common.PricesOption = None,
    settings: SettingsFile = None,
    company: Company = None,
    customer: Customer = None,
    reference: Reference = None,
    date: Date = None,
    mark_up: MarkUp = None,
) -> None:
    """Write a quote for the customer, as PDF, HTML or XLSX."""
    kind = _kind_of(output)
    refuse_overwrite(output, *common.input_files(job, prices, settings, catalog=catalog))
    require_extra(kind)
    if settings is not None and common.is_stdin(settings) and common.is_stdin(job):
        raise refuse("cannot hold both the job and the settings; name a file for one", file="standard input")
    chosen = _settings(
        settings, company=company, customer=customer, reference=reference, date=date, mark_up=mark_up
    )
    document = common.read_input(job)

    from selector.study import study

    found, interrupted = common.run_search(
        partial(study, document, catalog=catalog, prices=prices, quantity=quantity)
    )
    if interrupted:
        common.tell(f"{output}: not written")
    elif found.result.status == "unknown":
        common.tell(f"{output}: not written, as time ran out with no answer; give a longer search.time_limit")
    else:
        write_atomically(output, render(found, chosen, kind))
        _report(output, found.result, chosen)
        if kind == "pdf":
            _warn_of_fonts(found.result, chosen)
    common.finish(found.result.status, interrupted)


def _kind_of(output: Path) -> Kind:
    """Checked before the search, so that nobody waits for an answer that cannot be saved."""
    if output.suffix.lower() not in _KINDS:
        raise refuse(
            "does not say which format to write; end the name with .pdf, .html or .xlsx", file=str(output)
        )
    if not output.parent.is_dir():
        raise refuse("is in a folder that does not exist; make it, or name another", file=str(output))
    return _KINDS[output.suffix.lower()]


def _settings(file: Path | None, **options: str | None) -> "Settings":
    from selector.quote.settings import Settings
    from selector.reading.documents import Document
    from selector.reading.models import validate

    saved = Settings()
    faults: list[Fault] = []
    if file is not None:
        try:
            document = common.read_input(file)
            if not isinstance(document.data, dict):
                raise document.error([((), "holds no settings; write lines like mark_up: 25 %")])
            saved = validate(Settings, document)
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


def _report(output: Path, result: "Result", settings: "Settings") -> None:
    """For the seller alone: the cost beside the price, and the warnings in full."""
    from selector.quote.parts import selling_price
    from selector.units.display import money

    if result.cost.total is None:
        print(f"{output}: no layout passes; written with the causes and remedies")
    else:
        price = f"{selling_price(result, settings.mark_up):,} {result.cost.currency}"
        cost = f"your cost is {money(result.cost.total, result.cost.currency)}"
        print(f"{output}: {price} ({cost if settings.mark_up else 'your cost: there is no --mark-up'})")
    for warning in result.warnings:
        common.tell(f"Warning: {warning.message}")


def _warn_of_fonts(result: "Result", settings: "Settings") -> None:
    from selector.quote.sketch import in_font

    names = [result.name, settings.company, settings.customer, settings.reference]
    names += [name for support in result.supports for name in (support.name, support.pad.title)]
    if rare := next((name for name in names if name and not in_font(name)), None):
        common.tell(
            f"Warning: {quoted(rare)} needs a font from this computer. If it shows as boxes, install one."
        )
