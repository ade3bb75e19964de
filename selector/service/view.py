"""A study in words and coordinates for the page, which itself rounds and converts nothing."""

import re
from typing import TYPE_CHECKING, Any

from selector.report.words import counted, limit_words, plate_words, size_words, stack_words
from selector.schema.result import Alternative, Check, Pad, Result, SupportResult
from selector.service.sketch import plan_of
from selector.units.constants import MM, MPA
from selector.units.display import Display, figure, hertz, isolation, money

if TYPE_CHECKING:
    from selector.study import Study

Row = dict[str, str]
_HEADLINES = {
    "optimal": "Cheapest layout, proven",
    "feasible": "Passes every rule; not proven cheapest",
    "infeasible": "No pads can do this job",
    "unknown": "Time ran out with no layout",
}


def view_of(study: "Study") -> dict[str, Any]:
    result, show = study.result, Display(study.result.units)
    return {
        "status": result.status,
        "headline": _HEADLINES[result.status],
        "proof": _proof(result),
        "figures": _figures(result),
        "plan": _plan(study, show) if result.supports else None,
        "pads": [_pad_row(result, support, show) for support in result.supports],
        "curve": _curve(study),
        "shocks": _shocks(result, show),
        "margins": [_margin(check, show) for check in _worst_checks(result)],
        "alternatives": [_alternative(each, result, show) for each in study.alternatives],
        "parts": [
            {
                "Part": line.description,
                "Quantity": f"{line.quantity:,}",
                "Each": f"{line.unit_price:,.2f}",
                "Total": money(line.total, result.cost.currency),
            }
            for line in result.parts
        ],
        "warnings": [warning.message for warning in result.warnings],
        "causes": [cause.message for cause in result.causes],
        "remedies": [remedy.model_dump(mode="json") for remedy in result.remedies],
    }


def _proof(result: Result) -> str:
    """What the status does and does not promise."""
    cost = result.cost
    if result.status == "unknown":
        return "Nothing is proven either way. Allow more time, or search fewer materials."
    if cost.total is None or cost.lower_bound is None:
        return ""
    bound = "" if result.status == "optimal" else f" than {money(cost.lower_bound, cost.currency)}"
    saved = (cost.before_refinement or cost.total) - cost.total
    trimmed = f" Trimming the sizes saved {money(saved, cost.currency)}." if saved > 0.005 else ""
    return f"No layout of standard sizes costs less{bound}.{trimmed}"


def _unbroken(words: str) -> str:
    """With no line break after a figure, where `4 3/4 in` would read as 4."""
    return re.sub(r"(?<=[\d×]) ", "\xa0", words)


def _figures(result: Result) -> Row:
    cost, figures = result.cost, {}
    if cost.total is None:
        return {}
    machines = f" for {counted(result.quantity, 'machine')}" if result.quantity > 1 else ""
    figures[f"Cost{machines}"] = money(cost.total, cost.currency)
    if worst := max(result.vibration, key=lambda each: each.transmissibility, default=None):
        speeds = hertz(worst.frequency_hz) + (f" to {hertz(worst.up_to_hz)}" if worst.up_to_hz else "")
        figures[f"Isolation at {speeds}"] = isolation(worst.transmissibility)
    figures["Pad height"] = Display(result.units).length(result.supports[0].pad.thickness_mm * MM)
    return figures


def _part_number(result: Result, support: SupportResult) -> int:
    lines = [line for line in result.parts if line.kind == "pad"]
    return next(number for number, line in enumerate(lines) if support.name in line.supports)


def _plan(study: "Study", show: Display) -> dict[str, Any]:
    result = study.result
    supports = [
        {"name": found.name, "x": found.x_mm, "y": found.y_mm}
        | {key: (getattr(foot, key) or 0) / MM for key in ("length", "width", "diameter", "hole")}
        | {
            "pad": found.pad.model_dump(),
            "part": _part_number(result, found),
            "load": show.force(found.load_n),
        }
        | {"plate": found.plate and found.plate.model_dump()}
        for foot, found in zip(study.job.supports, result.supports, strict=True)
    ]
    assumed = any(warning.code == "assumed_centre" for warning in result.warnings)
    words = "Centre of gravity" + (" with the block" if study.job.machine.inertia_block else "")
    centre = {"x": result.machine.centre_x_mm, "y": result.machine.centre_y_mm}
    return plan_of(supports, centre | {"words": words + (", assumed" if assumed else "")}, show)


def _cut(pad: Pad, show: Display) -> str:
    return (f"{pad.count} of " if pad.count > 1 else "") + size_words(pad, show)


def _pad_row(result: Result, support: SupportResult, show: Display) -> dict[str, Any]:
    pad, natural = support.pad, support.natural_frequency_hz
    plate = f"\n{plate_words(support.plate, show)}" if support.plate else ""
    return {
        "part": _part_number(result, support),
        "cells": {
            "Support": support.name,
            "Pad": _unbroken(f"{pad.title}, {stack_words(pad, show)}{plate}"),
            "Cut": _cut(pad, show),
            "Load": show.force(support.load_n),
            "Deflection": show.movement(support.deflection_mm * MM),
            "Natural": hertz(natural) if natural else "",
            "Isolation": isolation(max(support.transmissibility)) if support.transmissibility else "",
        },
    }


def _curve(study: "Study") -> dict[str, Any] | None:
    if not study.curve:
        return None
    speeds = [
        {
            "from": each.frequency_hz,
            "to": each.up_to_hz,
            "transmissibility": each.transmissibility,
            "required": each.required_transmissibility,
            "words": f"{hertz(each.frequency_hz)}{f' to {hertz(each.up_to_hz)}' if each.up_to_hz else ''}: "
            f"isolation {isolation(each.transmissibility)}",
        }
        for each in study.result.vibration
    ]
    return {"points": study.curve, "speeds": speeds, "modes": study.result.modes_hz or ()}


def _shocks(result: Result, show: Display) -> list[Row]:
    return [
        {
            "Shock": str(number),
            "Peak force": show.force(shock.peak_force_n),
            "Acceleration": f"{figure(shock.peak_acceleration_g)} g",
            "Stress": show.stress(shock.peak_stress_mpa * MPA),
            "Deflection": show.movement(shock.peak_deflection_mm * MM),
            "Life": shock.life or "",
        }
        for number, shock in enumerate(result.shock, 1)
    ]


def _worst_checks(result: Result) -> list[Check]:
    """Each limit once, at the support that comes closest to it, the tightest first."""
    worst: dict[tuple[str, str, str], Check] = {}
    for check in sorted(result.checks, key=lambda check: check.margin):
        worst.setdefault((check.rule, check.what, check.bound), check)
    return list(worst.values())


def _margin(check: Check, show: Display) -> dict[str, Any]:
    return {
        "margin": check.margin,
        "duty": check.rule not in ("stock", "fit", "environment", "data_range"),
        "cells": {
            "Check": check.what[:1].upper() + check.what[1:],
            "At": check.support or "",
            "Value": show.measure(check.value, check.unit),
            "Limit": limit_words(check, show),
            # Rounded down, so that it never promises more room than there is.
            "Margin": "over 100 %" if check.margin > 1 else f"{int(check.margin * 1000 + 1e-6) / 10:g} %",
        },
    }


def _alternative(alternative: Alternative, chosen: Result, show: Display) -> Row:
    result = alternative.result
    total, base = result.cost.total, chosen.cost.total
    worst = max((each.transmissibility for each in result.vibration), default=None)
    sizes: dict[str, dict[str, None]] = {}
    for pad in (support.pad for support in result.supports):
        sizes.setdefault(f"{pad.title}, {stack_words(pad, show)}", {})[_cut(pad, show)] = None
    pads = [
        f"{stack}: {'; '.join(cuts) if len(cuts) <= 4 else f'{len(cuts)} sizes'}"
        for stack, cuts in sizes.items()
    ]
    if not pads:
        pads = [cause.message for cause in result.causes[:1]] or [_HEADLINES[result.status]]
    proof = "" if result.status != "feasible" else " (not proven cheapest)"
    return {
        "Option": _unbroken(alternative.label) + proof,
        "Pads": _unbroken("\n".join(pads)),
        "Isolation": "" if worst is None else isolation(worst),
        "Cost": "" if total is None else money(total, result.cost.currency),
        "Extra": "" if total is None or base is None else f"{total - base:+,.2f}",
    }
