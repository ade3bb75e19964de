"""A project in words for the page: a row for each tag, what is not quoted, and the one parts list."""

from collections import defaultdict
from typing import Any

from selector.report.coverage import no_pads
from selector.report.marking import alike_groups
from selector.report.promise import leading_warnings, promises
from selector.report.words import counted
from selector.schema.project import ProjectResult, QuotedMachine
from selector.service.answer_rows import pads_words, unbroken
from selector.units.display import Display, money

_NOT_QUOTED = {
    "infeasible": "{no_pads} can do it",
    "unknown": "Time ran out",
    "invalid": "Cannot be read",
    "error": "Not solved",
}
_MOST_TAGS = 8


def _tags(tags: list[str] | tuple[str, ...]) -> str:
    more = len(tags) - _MOST_TAGS
    return ", ".join(tags[:_MOST_TAGS]) + (f" and {more:,} more" if more > 0 else "")


def _machine(machine: QuotedMachine) -> dict[str, Any]:
    result, show = machine.result, Display(machine.result.units)
    said = [f"{label}: {words}" for label, words in promises(result, show)]
    cells = {
        "Tag": machine.tag,
        "Machines": f"{result.quantity:,}",
        "Pads": pads_words(result, show),
        "Promise": unbroken("\n".join(said)),
        "Cost": money(machine.total, result.cost.currency),
    }
    return {
        "cells": cells,
        "cautions": [*(each.message for each in leading_warnings(result)), *machine.assumptions],
    }


def _warnings(project: ProjectResult) -> list[str]:
    """The project's own, and then each machine's once, with the tags that it concerns."""
    own = [warning.message for warning in project.warnings]
    tags = defaultdict(list)
    for machine in project.machines:
        for warning in machine.result.warnings:
            if warning.message not in own and warning not in leading_warnings(machine.result):
                tags[warning.message].append(machine.tag)
    return own + [f"{_tags(names)}: {message}" for message, names in tags.items()]


def _marking(project: ProjectResult) -> list[str]:
    parts = [(part.mark, part.pad) for part in project.parts if part.kind == "pad" and part.pad]
    marks = [parts[index][0] for group in alike_groups([pad for _, pad in parts]) for index in group]
    return [f"Mark {_tags(marks)}: each is within 6 mm of another part."] if marks else []


def project_view(project: ProjectResult, jobs: dict[str, Any]) -> dict[str, Any]:
    """`jobs` are those that could be read, by tag, for the page to open in its form."""
    cost, quoted, left_out = project.cost, len(project.machines), len(project.not_quoted)
    figures = {
        "Cost": cost.total,
        "As separate quotes": cost.separate_total,
        "Bound, at standard sizes": cost.lower_bound,
    }
    cautioned = any(leading_warnings(machine.result) for machine in project.machines)
    return {
        "tone": "infeasible" if not quoted else "caution" if left_out or cautioned else "optimal",
        "headline": f"{quoted:,} of {counted(quoted + left_out, 'tag')} quoted",
        "figures": [(label, money(amount, cost.currency)) for label, amount in figures.items() if quoted],
        "machines": [_machine(machine) for machine in project.machines],
        "not_quoted": [
            {
                "Tag": each.tag or each.source,
                "Why": _NOT_QUOTED[each.status].format(no_pads=no_pads(each.result)),
                "Cause": "\n".join(each.causes),
            }
            for each in project.not_quoted
        ],
        "not_needed": _tags(project.not_needed),
        "parts": [
            {
                "Mark": part.mark,
                "Part": part.description,
                "For": _tags(part.tags),
                "Quantity": f"{part.quantity:,}",
                "Each": f"{part.unit_price:,.2f}",
                "Total": money(part.total, cost.currency),
            }
            for part in project.parts
        ],
        "jobs": list(jobs.items()),
        "marking": _marking(project),
        "warnings": _warnings(project),
    }
