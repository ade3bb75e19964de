"""Puts a ProjectResult together."""

from collections import Counter
from collections.abc import Sequence

from selector.errors import InputError
from selector.project.bound import lower_bound
from selector.project.rounds import Machine
from selector.project.totals import Totals, cents_of
from selector.reading.models import as_data
from selector.schedule.entries import Entry
from selector.schedule.sources import tags_of
from selector.schema.project import NotQuoted, ProjectCost, ProjectResult, QuotedMachine
from selector.schema.result import Notice, Provenance, Result
from selector.supply.catalog import Catalog, book_in, digests_of
from selector.version import VERSION

_CUT_SHORT = ("time_limit", "thinned_sizes")


def project_of(
    entries: Sequence[Entry], machines: Sequence[Machine], catalog: Catalog, notices: Sequence[Notice]
) -> ProjectResult:
    tags, machine_of = list(tags_of(entries)), {n: machine for machine in machines for n in machine.entries}
    alone = {number: machine.alone for number, machine in sorted(machine_of.items()) if machine.alone}
    supplied = [machine_of[number].shared or each.own for number, each in alone.items()]
    separate = [cents_of(each.own.result.cost.total) for each in alone.values()]
    totals = Totals([tags[number] for number in alone], supplied, separate)
    quoted = tuple(
        QuotedMachine(
            tag=tags[number],
            source=entries[number].source,
            total=totals.prices[place] / 100,
            separate_total=separate[place] / 100,
            marks=totals.marks[place],
            job=as_data(job) | {"name": tags[number]},
            result=_named(supplied[place].result, tags[number]),
            curve=supplied[place].curve,
            band=supplied[place].band,
            remarks=entries[number].remarks,
            assumptions=entries[number].assumptions,
        )
        for place, number in enumerate(alone)
        if (job := entries[number].job)
    )
    total = sum(totals.prices)
    bound = lower_bound([(machine.alone, len(machine.entries)) for machine in machines if machine.alone])
    systems = Counter(machine.result.units for machine in quoted)
    catalog_digest, prices_digest = digests_of(catalog)
    return ProjectResult(
        units="us" if systems["us"] > systems["si"] else "si",
        cost=ProjectCost(
            currency=book_in(catalog).currency,
            total=total / 100,
            separate_total=sum(separate) / 100,
            lower_bound=min(bound, total) / 100,  # trimmed sizes can go below the bound on standard ones
        ),
        machines=quoted,
        not_quoted=tuple(
            _not_quoted(tags[number], entry, machine_of.get(number))
            for number, entry in enumerate(entries)
            if number not in alone and not entry.needs_no_isolator
        ),
        not_needed=tuple(tag for tag, entry in zip(tags, entries, strict=True) if entry.needs_no_isolator),
        parts=totals.parts(),
        warnings=tuple(notices),
        provenance=Provenance(version=VERSION, catalog_digest=catalog_digest, prices_digest=prices_digest),
    )


def _named(result: Result, tag: str) -> Result:
    return result.model_copy(update={"name": tag})


def _not_quoted(tag: str, entry: Entry, machine: Machine | None) -> NotQuoted:
    source, error = entry.source, machine.error if machine else None
    if machine is None or isinstance(error, InputError):
        # A fault names its place in the first of equal jobs, unless it can be put in this one's row.
        faults = entry.place(error.faults) if isinstance(error, InputError) else entry.faults
        return NotQuoted(tag=tag, source=source, status="invalid", causes=tuple(map(str, faults)))
    if error is not None:
        cause = f"It was not solved ({type(error).__name__}: {error}). Run the quote again to retry it."
        return NotQuoted(tag=tag, source=source, status="error", causes=(cause,))
    if machine.refusal is None:
        cause = "The run was stopped before it was solved."
        return NotQuoted(tag=tag, source=source, status="unknown", causes=(cause,))
    result = _named(machine.refusal, tag)
    if result.status == "unknown":
        cause = "The search ended before it found pads, or proved that there are none."
        causes = (cause, *(each.message for each in result.warnings if each.code in _CUT_SHORT))
        return NotQuoted(tag=tag, source=source, status="unknown", causes=causes, result=result)
    causes = tuple(cause.message for cause in result.causes) or ("No pad passes all its rules.",)
    return NotQuoted(tag=tag, source=source, status="infeasible", causes=causes, result=result)
