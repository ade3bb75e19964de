"""Puts a ProjectResult together."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from selector.errors import InputError
from selector.project.bound import lower_bound
from selector.project.pins import broken
from selector.project.revision import Revision
from selector.project.rounds import Machine, Rounds
from selector.project.saved import excerpt_of
from selector.project.totals import Totals, cents_of
from selector.reading.models import as_data
from selector.schedule.entries import Entry
from selector.schedule.sources import tags_of
from selector.schema.project import NotQuoted, ProjectCost, ProjectResult, QuotedMachine
from selector.schema.result import Notice, Provenance, Result
from selector.supply.catalog import Catalog, book_in, digests_of
from selector.version import VERSION

_TROUBLE = "no_longer_passes"
_CUT_SHORT = ("time_limit", "thinned_sizes")


def project_of(
    entries: Sequence[Entry],
    rounds: Rounds,
    unchanged: Mapping[int, QuotedMachine],
    catalog: Catalog,
    revision: Revision,
    notices: Sequence[Notice],
) -> ProjectResult:
    tags, earlier = list(tags_of(entries)), revision.earlier
    machine_of = {number: machine for machine in rounds.machines for number in machine.entries}
    before = {machine.tag: machine for machine in earlier.machines} if earlier else {}
    made = {
        n: _quoted(tags[n], entries[n], each, before.get(tags[n]))
        for n, each in machine_of.items()
        if each.alone
    }
    made |= {n: _kept(old, entries[n], rounds.troubles.get(n, ())) for n, old in unchanged.items()}
    listed = [made[number] for number in sorted(made)]
    totals = Totals(
        [each.tag for each in listed],
        [each.result for each in listed],
        [cents_of(each.separate_total) for each in listed],
        book_in(catalog),
        (*earlier.parts, *earlier.retired) if earlier else (),
        repriced=revision.afresh,
    )
    quoted = tuple(
        each.model_copy(update={"total": price / 100, "marks": marks})
        for each, price, marks in zip(listed, totals.prices, totals.marks, strict=True)
    )
    total = sum(totals.prices)
    bound = lower_bound([(each.alone, len(each.entries)) for each in rounds.machines if each.alone])
    systems = Counter(machine.result.units for machine in quoted)
    catalog_digest, prices_digest = digests_of(catalog)
    troubled = (
        Notice(code=_TROUBLE, message=f"{tags[n]}: {' '.join(said)}")
        for n, said in sorted(rounds.troubles.items())
    )
    project = ProjectResult(
        units="us" if systems["us"] > systems["si"] else "si",
        cost=ProjectCost(
            currency=book_in(catalog).currency,
            total=total / 100,
            separate_total=sum(cents_of(each.separate_total) for each in quoted) / 100,
            lower_bound=min(bound, total) / 100,  # trimmed sizes can go below the bound on standard ones
        ),
        machines=quoted,
        not_quoted=tuple(
            _not_quoted(tags[number], entry, machine_of.get(number)).model_copy(
                update={"job": _job_of(entry)}
            )
            for number, entry in enumerate(entries)
            if number not in made and not entry.needs_no_isolator
        ),
        not_needed=tuple(tag for tag, entry in zip(tags, entries, strict=True) if entry.needs_no_isolator),
        parts=totals.parts(),
        warnings=(*troubled, *notices),
        provenance=Provenance(version=VERSION, catalog_digest=catalog_digest, prices_digest=prices_digest),
        revision=revision.letter,
        retired=totals.retired(),
        catalog=excerpt_of(quoted, catalog, earlier.catalog if earlier else None),
    )
    return project.model_copy(update={"changes": revision.changes(project)})


def _quoted(tag: str, entry: Entry, machine: Machine, old: QuotedMachine | None) -> QuotedMachine:
    """Its marks and its total wait for the whole parts list."""
    assert machine.alone and entry.job
    supplied, job = machine.shared or machine.alone.own, as_data(entry.job) | {"name": tag}
    # A job that comes from the project itself has no row, and keeps what its row said.
    said = old if old and entry.machine is None else entry
    return QuotedMachine(
        tag=tag,
        source=entry.source,
        total=0.0,
        separate_total=machine.alone.own.result.cost.total or 0.0,
        marks=(),
        job=job,
        result=_named(supplied.result, tag),
        curve=supplied.curve,
        band=supplied.band,
        remarks=said.remarks,
        assumptions=said.assumptions,
        pinned=machine.pin is not None,
        waived=tuple(dict.fromkeys(check.rule for check in broken(supplied.result))),
    )


def _kept(old: QuotedMachine, entry: Entry, troubles: Sequence[str]) -> QuotedMachine:
    warnings = [warning for warning in old.result.warnings if warning.code != _TROUBLE]
    warnings[:0] = [Notice(code=_TROUBLE, message=" ".join(troubles))] * bool(troubles)
    row = {"source": entry.source, "remarks": entry.remarks, "assumptions": entry.assumptions}
    result = old.result.model_copy(update={"warnings": tuple(warnings)})
    return old.model_copy(update={"result": result} | (row if entry.machine else {}))


def _job_of(entry: Entry) -> dict[str, Any] | None:
    data = as_data(entry.job) if entry.job else entry.document and entry.document.data
    return json.loads(json.dumps(data, default=str, skipkeys=True)) if isinstance(data, dict) else None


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
