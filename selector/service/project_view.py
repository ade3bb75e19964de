"""A project in words for the page: what each row is offered, and each note once, after its tags."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from selector.errors import Fault
from selector.project.revision import Revision
from selector.reading.models import as_data
from selector.report.coverage import no_pads
from selector.report.marking import alike_groups
from selector.report.promise import leading_warnings, other_warnings
from selector.report.view import tag_promises
from selector.report.words import counted, pad_words
from selector.schedule.entries import Entry
from selector.schedule.specification import Specification, misses
from selector.schema.budget import assumptions_of
from selector.schema.job import Job
from selector.schema.project import NotQuoted, ProjectResult, QuotedMachine
from selector.service.answer_rows import unbroken
from selector.service.project_rows import Row
from selector.units.display import Display, money

_NOT_QUOTED = {
    "infeasible": "{no_pads} can do it",
    "unknown": "Time ran out",
    "invalid": "To be mended",
    "error": "Not solved",
}
# A warning that is read before any figure, in a word.
_FLAGS = {
    "assumed_supports": "budget",
    "variable_speed": "drive",
    "only_nominal": "nominal only",
    "nominal_basis": "nominal only",
}
# These go on with one tag's own figures, which unfold in its row.
_OWN = ("assumed_supports", "variable_speed")
_MOST_TAGS, _MOST_PARTS = 8, 4
_NO_SPEED = "It has no speed, so it is not held to the specification's target."


def tag_words(tags: Sequence[str]) -> str:
    more = len(tags) - _MOST_TAGS
    return ", ".join(tags[:_MOST_TAGS]) + (f" and {more:,} more" if more > 0 else "")


def _quoted(machine: QuotedMachine) -> dict[str, Any]:
    result, show = machine.result, Display(machine.result.units)
    counts: dict[str, int] = defaultdict(int)
    for mark, support in zip(machine.marks, result.supports, strict=True):
        counts[f"{mark}: {pad_words(support.pad, show)}"] += support.pad.count
    parts = [f"{count} × {part}" for part, count in counts.items()]
    if len(parts) > _MOST_PARTS:
        parts[_MOST_PARTS - 1 :] = [f"and {len(parts) - _MOST_PARTS + 1} more parts"]
    promised = tag_promises(Job.model_validate(machine.job), result, machine.waived, show)
    flags = {
        _FLAGS.get(each.code, each.code.replace("_", " ")): each.message for each in leading_warnings(result)
    }
    return {
        "offered": unbroken("\n".join(parts)),
        "promise": unbroken("\n".join(f"{label}: {words}" for label, words in promised)),
        "flags": list(flags.items()),
        "layout": result.layout and as_data(result.layout),
    }


def _not_quoted(machine: NotQuoted, row: Row, entry: Entry) -> dict[str, Any]:
    stops = row.standing
    faults = () if stops else entry.faults
    if not (stops or row.job.get("machine") or row.job.get("supports")):  # as in a row that was just added
        faults = (Fault("is missing", "machine.weight"),)
    why = _NOT_QUOTED[machine.status].format(no_pads=no_pads(machine.result))
    return {
        "why": "Its pinned layout fails" if row.pin and machine.status == "infeasible" else why,
        "stops": [stop.model_dump() for stop in stops],
        "faults": [asdict(fault) for fault in faults],
        "causes": () if stops or faults else machine.causes,
    }


def _gathered(said: Iterable[tuple[str, str]], every: int) -> list[tuple[str, str]]:
    """From pairs of a tag and a sentence: each sentence once, after its tags."""
    tags: dict[str, list[str]] = defaultdict(list)
    for tag, sentence in dict.fromkeys(said):
        tags[sentence].append(tag)
    return [("All" if len(names) == every > 1 else tag_words(names), words) for words, names in tags.items()]


def _warnings(project: ProjectResult) -> list[tuple[str, str]]:
    own = [warning.message for warning in project.warnings if warning.code != "no_longer_passes"]
    said = (
        (machine.tag, warning.message.partition(". ")[0] + "." if warning.code in _OWN else warning.message)
        for warnings_of in (leading_warnings, other_warnings)
        for machine in project.machines
        for warning in warnings_of(machine.result)
        if warning.message not in own
    )
    return [*_gathered(said, len(project.machines)), *(("", message) for message in own)]


def _assumed(row: Row, entry: Entry, specification: Specification) -> Iterable[str]:
    if entry.job:
        yield from assumptions_of(entry.job)
        yield from [_NO_SPEED] * misses(specification, entry.job)
    yield from row.assumptions


def _marking(project: ProjectResult) -> list[str]:
    parts = [(part.mark, part.pad) for part in project.parts if part.kind == "pad" and part.pad]
    marks = [parts[index][0] for group in alike_groups([pad for _, pad in parts]) for index in group]
    return [f"Mark {tag_words(marks)}: each is within 6 mm of another part."] if marks else []


def project_view(
    project: ProjectResult,
    rows: Mapping[str, Row],
    entries: Mapping[str, Entry],
    specification: Specification,
) -> dict[str, Any]:
    """`rows` and `entries` are by tag."""
    cost, quoted, left_out = project.cost, len(project.machines), len(project.not_quoted)
    offers = {tag: {"offered": "None needed"} for tag in project.not_needed}
    offers |= {each.tag: _quoted(each) for each in project.machines}
    offers |= {each.tag: _not_quoted(each, rows[each.tag], entries[each.tag]) for each in project.not_quoted}
    cautioned = any(leading_warnings(machine.result) for machine in project.machines)
    assumed = (
        (tag, said) for tag, row in rows.items() for said in _assumed(row, entries[tag], specification)
    )
    return {
        "tone": "infeasible" if not quoted else "caution" if left_out or cautioned else "optimal",
        "headline": f"{quoted:,} of {counted(quoted + left_out, 'tag')} quoted",
        "figures": [("Your cost", money(cost.total, cost.currency))],
        "revision": project.revision,
        "next": Revision(project).letter,
        "rows": [
            {"id": row.id, "tag": tag, "flags": (), "stops": (), "faults": ()} | offers[tag]
            for tag, row in rows.items()
        ],
        "changes": [(each.tag, "; ".join(each.what) or each.change) for each in project.changes],
        "marking": _marking(project),
        "warnings": _warnings(project),
        "assumptions": _gathered(assumed, quoted + left_out),
    }
