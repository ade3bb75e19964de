"""The rows of the page's tables, each from heading to text. The page leaves out a column that is empty."""

import re
from typing import Any

from selector.report.duty_words import asked_words, blow_figures, vibration_figures
from selector.report.promise import (
    duty_name,
    isolation_promise,
    worst_transmissibility,
)
from selector.report.view import Peak, shock_view, support_view
from selector.report.words import (
    is_duty,
    limit_words,
    margin_words,
    noun,
    plate_words,
    setting_cells,
    size_words,
    stack_words,
)
from selector.schema.machine import Between, Support
from selector.schema.result import Alternative, Check, Pad, Result, SupportResult
from selector.units.constants import MM
from selector.units.display import Display, money

Row = dict[str, str]


def unbroken(words: str) -> str:
    """With no line break after a figure, where `4 3/4 in` would read as 4."""
    return re.sub(r"(?<=[\d×]) ", "\xa0", words)


def _placed_name(name: str) -> str:
    """With a place's number kept on the line of its rail's name."""
    return re.sub(r" (?=\d+$)", "\xa0", name)


def part_number(result: Result, support: SupportResult) -> int:
    lines = [line for line in result.parts if line.kind == "pad"]
    return next(number for number, line in enumerate(lines) if support.name in line.supports)


def _size(pad: Pad, show: Display) -> str:
    return (f"{pad.count} of " if pad.count > 1 else "") + size_words(pad, show)


def pad_row(result: Result, foot: Support, support: SupportResult, show: Display) -> dict[str, Any]:
    pad, view = support.pad, support_view(result, [support], show)
    moved = [axis for axis in "xy" if support.on or isinstance(getattr(foot, axis), Between)]
    plate = f"\n{plate_words(support.plate, show)}" if support.plate else ""
    return {
        "part": part_number(result, support),
        "cells": {
            "Support": _placed_name(support.name),
            "Place at": "\n".join(
                f"{axis} {show.length(getattr(support, f'{axis}_mm') * MM)}" for axis in moved
            ),
            noun(pad).title(): unbroken(f"{pad.title}, {stack_words(pad, show)}{plate}"),
            "Size": _size(pad, show),
            "Load": view.load,
            "Deflection": view.deflection,
            **{
                head: text for head, text in setting_cells(support, show).items() if text or pad.kind != "pad"
            },
            "Natural": view.natural_frequency,
            "Isolation": view.promise.replace(", ", "\n"),
            "Shaken by": view.shaken_by,
        },
    }


def vibration_rows(result: Result, show: Display) -> list[Row]:
    """What each vibration comes to beside its isolation, where the job gives its size."""
    rows = [(duty, vibration_figures(duty, show)) for duty in result.vibration]
    return [
        {"Speed": unbroken(duty_name(duty)), "Target": asked_words(duty), "Figures": "\n".join(figures)}
        for duty, figures in rows
        if figures
    ]


def _peak(peak: Peak) -> str:
    return (
        f"at most {peak.most}\ntypically {peak.typical}"
        if peak.most
        else f"{peak.typical}\nat nominal figures"
    )


def shock_rows(result: Result, show: Display) -> list[Row]:
    views = ((shock, shock_view(result, shock, show)) for shock in result.shock)
    return [
        {
            "Shock": str(number),
            "Peak force": _peak(view.force),
            "Acceleration": _peak(view.acceleration),
            "Deflection": _peak(view.deflection),
            "Stress": view.stress and f"typically {view.stress}",
            "Life": view.life,
            "Blows": "\n".join(blow_figures(shock, show)),
        }
        for number, (shock, view) in enumerate(views, 1)
    ]


def margin_row(check: Check, show: Display) -> dict[str, Any]:
    return {
        "margin": check.margin,
        "duty": is_duty(check),
        "cells": {
            "Check": check.what[:1].upper() + check.what[1:],
            "At": _placed_name(check.support or ""),
            "Closest case": check.case or "",
            "Value": show.measure(check.value, check.unit),
            "Limit": limit_words(check, show),
            "Margin": margin_words(check),
        },
    }


def pads_words(result: Result, show: Display) -> str:
    """A line for each kind of pad, with its sizes."""
    sizes: dict[str, dict[str, None]] = {}
    for pad in (support.pad for support in result.supports):
        sizes.setdefault(f"{pad.title}, {stack_words(pad, show)}", {})[_size(pad, show)] = None
    pads = [
        f"{stack}: {'; '.join(cuts) if len(cuts) <= 4 else f'{len(cuts)} sizes'}"
        for stack, cuts in sizes.items()
    ]
    return unbroken("\n".join(pads))


def alternative_row(alternative: Alternative, chosen: Result, show: Display) -> Row:
    result = alternative.result
    total, base = result.cost.total, chosen.cost.total
    worst = max(result.vibration, key=worst_transmissibility, default=None)
    why_none = result.causes[0].message if result.causes else "None found"
    proof = "" if result.status != "feasible" else " (not proven cheapest)"
    return {
        "Option": unbroken(alternative.label) + proof,
        f"{noun(chosen).title()}s": pads_words(result, show) or why_none,
        "Isolation": "" if worst is None else isolation_promise(worst).replace(", ", "\n"),
        "Cost": "" if total is None else money(total, result.cost.currency),
        "Extra": "" if total is None or base is None else f"{total - base:+,.2f}",
    }


def part_rows(result: Result) -> list[Row]:
    return [
        {
            "Part": line.description,
            "Quantity": f"{line.quantity:,}",
            "Each": f"{line.unit_price:,.2f}",
            "Total": money(line.total, result.cost.currency),
        }
        for line in result.parts
    ]
