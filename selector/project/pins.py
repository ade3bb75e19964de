"""Layouts that are not the search's to choose: the engineer's own, and those of an earlier revision."""

from collections.abc import Mapping, Sequence

from selector.errors import Fault, InputError, quoted, refuse, suggest
from selector.judging import judged
from selector.parallel.shipping import unpacked
from selector.reading.documents import Document
from selector.reading.models import as_document, validate
from selector.report.checks import RULES
from selector.report.words import limit_words, worst_checks
from selector.request import Request
from selector.rules.assessment import Assessment
from selector.schema.layout import Layout
from selector.schema.project import Pin
from selector.schema.result import Cause, Check, Output, Result
from selector.units.display import Display

Pins = Mapping[str, Pin | None]


class Rechecked(Output):
    """Why a layout of an earlier revision no longer passes, if it does not."""

    troubles: tuple[str, ...]


def read_pins(source: object) -> dict[str, Pin | None]:
    """By tag. None frees a tag that was pinned. A layout may be a path, but not in a Document."""
    data = source.data if isinstance(source, Document) else source
    if not isinstance(data, Mapping | None):
        raise refuse("must map each tag to {layout: ..., waive: [...]}", key="pins")
    return {
        str(tag): _pin(str(tag), given, data is source) if given else None
        for tag, given in (data or {}).items()
    }


def _pin(tag: str, given: object, opens_files: bool) -> Pin:
    if opens_files and isinstance(given, Mapping) and "layout" in given:
        given = {**given, "layout": validate(Layout, as_document(given["layout"]))}
    pin = validate(Pin, Document(given, f"the pin of {tag}"))
    rules = [rule for rule in RULES if rule != "stock"]
    unknown = [rule for rule in pin.waive if rule.partition(".")[0] not in rules]
    if unknown:
        raise InputError(
            Fault(f"{quoted(rule)} is no rule to waive; {suggest(rule, rules)}", "waive") for rule in unknown
        )
    return pin


def deviation(check: Check, show: Display) -> str:
    """Like `The static stress under A is 130 psi, and should be at most 100 psi.`"""
    where = f" under {check.support}" if check.support else ""
    found = f"The {check.what}{where} is {show.measure(check.value, check.unit)}"
    return f"{found}, and should be {limit_words(check, show)}."


def broken(result: Result, waive: Sequence[str] = ()) -> list[Check]:
    """Each limit that the layout breaks, at its worst support, but for those that are waived."""
    return [
        check for check in worst_checks(result) if not (check.passed or {check.rule, check.id} & {*waive})
    ]


def judged_pin(job: Document, catalog: bytes, pin: Pin) -> tuple[Result, Assessment | None]:
    """In a worker. Only a layout that may be quoted has an assessment. Any other has causes."""
    result, layout = judged(Request(job, unpacked(catalog)), pin.layout)
    show, causes = Display(result.units), list(result.causes)
    for check in broken(result, pin.waive):
        cure = "" if check.rule == "stock" else f" To quote it all the same, waive the rule {check.rule}."
        said = "A part is not in stock." if check.rule == "stock" else deviation(check, show)
        causes.append(Cause(rule=check.rule, message=said + cure))
    if not causes and result.cost.total is None:
        causes.append(Cause(rule="stock", message="A part is not in stock."))
    return (result.model_copy(update={"causes": tuple(causes)}), None) if causes else (result, layout)


def recheck(job: Document, catalog: bytes, pin: Pin) -> Rechecked:
    """In a worker: against today's catalog and rules."""
    try:
        causes = judged_pin(job, catalog, pin)[0].causes
    except InputError as error:
        return Rechecked(
            troubles=tuple(f"It can no longer be supplied: {fault.message}." for fault in error.faults)
        )
    return Rechecked(troubles=tuple(cause.message.partition(" To quote")[0] for cause in causes))
