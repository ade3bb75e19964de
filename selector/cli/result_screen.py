"""A result in the terminal, in the job's own units: the answer on one screen, and then its details."""

import sys
from collections import defaultdict
from collections.abc import Iterator

from rich.table import Table
from rich.text import Text

from selector.cli.figures import duty_lines, names_words, setting_table, spectrum_table, support_table
from selector.cli.terminal import Block, labelled, show, table
from selector.report.marking import marking_notes
from selector.report.promise import (
    leading_warnings,
    other_warnings,
    promises,
    qualification,
    tolerance_lines,
)
from selector.report.scope import site_limits
from selector.report.view import meaning
from selector.report.words import (
    counted,
    is_duty,
    limit_words,
    margin_words,
    stack_words,
    tightest,
    worst_checks,
)
from selector.schema.result import Check, Line, Result
from selector.units.display import Display, money

_COLOURS = {"optimal": "green", "passed": "green", "infeasible": "red", "failed": "red"}
_WIDEST_UNDER = 18
_LONG_STACK = 38


def show_answer(result: Result, plot: Block | None = None, brief: bool = False) -> None:
    checked = result.status in ("passed", "failed")
    display = Display(result.units)
    notes = [*duty_lines(result, display), *([] if checked else _tightest_lines(result, display))]
    if not brief and (site := list(site_limits(result, display))):
        notes.append(("On site", "; ".join(site)))
    if not brief and result.supports and (held := tolerance_lines(result, display)):
        notes.append(("Across", "; ".join(f"{what[0].lower()}{what[1:]} {by}" for what, by in held)))
    marking = labelled(("*", note) for note in marking_notes(result, display))
    verdict = _verdict(result, display)
    show(
        [
            verdict,
            [_parts_table(result, display), *marking] if result.parts else [],
            support_table(result, display),
            setting_table(result, display),
            spectrum_table(result, display),
            _rules_table(result, display) if checked else [],
            labelled([*notes, *_advice_lines(result)])
            + labelled(("!", each.message) for each in other_warnings(result)),
            [] if brief else _limit_lines(result, display),
            plot or [],
            verdict if plot and sys.stdout.isatty() else [],  # the first has scrolled out of sight
        ]
    )


def _verdict(result: Result, display: Display) -> Block:
    qualified = qualification(result)
    colour = "yellow" if qualified else _COLOURS.get(result.status, "yellow")
    line = Text.assemble((f"{result.name}: ", "bold"), (result.status + qualified, f"bold {colour}"))
    if result.cost.total is not None:
        line.append(f", {money(result.cost.total, result.cost.currency)}", "bold")
        if result.quantity > 1:
            line.append(f" for {counted(result.quantity, 'machine')}")
    leading = labelled((("!", each.message) for each in leading_warnings(result)), "bold yellow")
    promised = [Text(f"{label}: {words}", "bold") for label, words in promises(result, display)]
    return [line, *leading, *promised, Text(meaning(result, "search.time_limit"))]


def _under(line: Line, result: Result) -> str:
    """The supports that take a part, and how many each takes if that is not one."""
    by_count = defaultdict(list)
    for support in result.supports:
        if support.name in line.supports:
            by_count[support.pad.count if line.kind == "pad" else 1].append(support.name)
    if set(by_count) == {1}:
        return names_words(by_count[1], result)
    return "; ".join(
        f"{names_words(names, result)} ({counted(count, 'pad')}{' each' if len(names) > 1 else ''})"
        for count, names in sorted(by_count.items())
    )


def _descriptions(lines: list[Line], result: Result, display: Display) -> Iterator[str]:
    """A long name of a stack is given once for a run of its sizes, which would each take two lines."""
    pads, above = {support.name: support.pad for support in result.supports}, ""
    for line in lines:
        pad = pads[line.supports[0]]
        stack = f"{pad.title}, {stack_words(pad, display)}, "
        repeated = stack == above and line.description.startswith(stack) and len(stack) > _LONG_STACK
        yield f"  the same, {line.description.removeprefix(stack)}" if repeated else line.description
        above = stack if line.kind == "pad" else ""


def _parts_table(result: Result, display: Display) -> Table:
    lines = [line for line in result.parts if line.kind != "set-up"]
    unders = [_under(line, result) for line in lines]
    below = any(len(under) > _WIDEST_UNDER for under in unders)
    rows = [
        [f"{part}\n  under {under}", ""] if below else [part, under]
        for part, under in zip(_descriptions(lines, result, display), unders, strict=True)
    ]
    for row, line in zip(rows, lines, strict=True):
        row += [f"{line.quantity:,}", f"{line.total:,.2f}"]
    if set_ups := [line for line in result.parts if line.kind == "set-up"]:
        count, total = sum(line.quantity for line in set_ups), sum(line.total for line in set_ups)
        rows.append(["Set-up, once for each part", "", str(count), f"{total:,.2f}"])
    return table(["Part", "Under", "Qty", result.cost.currency], rows, left=2)


def _limit_words(check: Check, display: Display) -> str:
    figures = f"{display.measure(check.value, check.unit)}, {limit_words(check, display)}"
    where = f" at {check.support}" if check.support else ""
    return f"{check.what}{where}: {figures}" + (f" ({check.case})" if check.case else "")


def _limit_lines(result: Result, display: Display) -> Block:
    """Each limit on the pads' duty, with the support and the case that come closest to it."""
    lines = [
        (margin_words(each), _limit_words(each, display)) for each in worst_checks(result) if is_duty(each)
    ]
    return [Text("Margin to each limit, in its closest case", "bold"), *labelled(lines)] if lines else []


def _rules_table(result: Result, display: Display) -> Block:
    """Every limit that fails, with the supports that fail it. Of a rule that holds, its tightest limit."""
    broken = {check.rule for check in result.checks if not check.passed}
    alike: dict[tuple[str, str], list[Check]] = defaultdict(list)
    for check in result.checks:
        if check.rule not in broken or not check.passed:
            alike[check.rule, "" if check.passed else check.what].append(check)
    rows = []
    for checks in alike.values():
        worst = min(checks, key=lambda check: check.margin)
        failing = dict.fromkeys(check.support for check in checks if check.support and not check.passed)
        where = f" at {names_words(list(failing), result)}" if failing else ""
        limit = f"{worst.bound} {display.measure(worst.limit, worst.unit)}"
        value = display.measure(worst.value, worst.unit)
        rows.append([worst.rule, worst.what + where, value, limit, "ok" if worst.passed else "FAILS"])
    return [table(["Rule", "What", "Worst", "Limit", ""], rows, left=2)] if rows else []


def _tightest_lines(result: Result, display: Display) -> Iterator[tuple[str, str]]:
    if check := tightest(result):
        yield "Tightest", f"{check.rule}, {margin_words(check)} to spare: {_limit_words(check, display)}"


def _advice_lines(result: Result) -> Iterator[tuple[str, str]]:
    for cause in result.causes:
        yield "Cause", f"{cause.rule}: {cause.message}"
    for remedy in result.remedies:
        yield "Remedy", remedy.message
