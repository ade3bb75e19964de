"""A study in words and coordinates for the page, which itself rounds and converts nothing."""

from typing import TYPE_CHECKING, Any

from selector.reading.models import as_data
from selector.report.budget import cover_mm
from selector.report.coverage import no_pads, sizes_covered
from selector.report.duty_words import floor_words, spectrum_rows
from selector.report.marking import marking_notes
from selector.report.promise import (
    leading_warnings,
    other_warnings,
    promises,
    qualification,
    tolerance_lines,
)
from selector.report.view import meaning, support_view
from selector.report.words import counted, height_figure, noun, worst_checks
from selector.schema.assumed_supports import assumed_of
from selector.schema.machine import Between
from selector.schema.result import Result, SupportResult
from selector.service import answer_rows as rows
from selector.service.answer_plots import plots_of
from selector.service.draft_plan import plan_of
from selector.units.constants import MM
from selector.units.display import Display, money

if TYPE_CHECKING:
    from selector.study import Study

_HEADLINES = {
    "optimal": "Cheapest layout of {sizes}, proven",
    "feasible": "Passes every rule; not proven cheapest",
    "infeasible": "{no_pads} can do this job",
    "unknown": "Time ran out with no layout",
}


def view_of(study: "Study") -> dict[str, Any]:
    result, show = study.result, Display(study.result.units)
    feet = {foot.name: foot for foot in study.job.supports}
    return {
        "status": result.status,
        "tone": "caution" if qualification(result) else result.status,
        "leading": [warning.message for warning in leading_warnings(result)],
        "headline": _HEADLINES[result.status].format(sizes=sizes_covered(result), no_pads=no_pads(result))
        + qualification(result),
        "promises": promises(result, show),
        "proof": meaning(result, "time limit"),
        "figures": list(_figures(result, show).items()),
        "plan": _plan(study, show)
        if result.supports and "places" not in assumed_of(study.job.supports)
        else None,
        "nouns": f"{noun(result).title()}s",
        "pads": [rows.pad_row(result, feet[_foot_name(each)], each, show) for each in result.supports],
        "plots": plots_of(study, show),
        "spectrum": spectrum_rows(result, show),
        "floor": result.floor and floor_words(result.floor, show),
        "vibrations": rows.vibration_rows(result, show),
        "shocks": rows.shock_rows(result, show),
        "margins": [rows.margin_row(check, show) for check in worst_checks(result)],
        "alternatives": [
            {"cells": rows.alternative_row(each, result, show), "layout": _layout(each.result)}
            for each in study.alternatives
        ],
        "layout": _layout(result),
        "parts": rows.part_rows(result),
        "marking": marking_notes(result, show),
        "tolerances": [
            {"What may vary": what, "By": by} for what, by in tolerance_lines(result, show) if result.supports
        ],
        "warnings": [warning.message for warning in other_warnings(result)],
        "causes": [cause.message for cause in result.causes],
        "remedies": [remedy.model_dump(mode="json") for remedy in result.remedies],
    }


def _layout(result: Result) -> dict[str, Any] | None:
    return as_data(layout) if (layout := result.layout) else None


def _foot_name(support: SupportResult) -> str:
    """A rail or a slab has an entry for each place on it."""
    return support.on or support.name


def _figures(result: Result, show: Display) -> dict[str, str]:
    cost, figures = result.cost, {}
    if cost.total is None:
        return {}
    machines = f" for {counted(result.quantity, 'machine')}" if result.quantity > 1 else ""
    figures[f"Cost{machines}"] = money(cost.total, cost.currency)
    figures.update([height_figure(result, show)])
    if result.machine.block_height_mm:
        figures["Block height"] = show.length(result.machine.block_height_mm * MM)
    return figures


def _seat(result: Result, found: SupportResult, show: Display) -> dict[str, Any]:
    cube = dict.fromkeys(("length_mm", "width_mm"), found.pad.thickness_mm)  # for a part of no stated size
    return {
        "name": found.name,
        "x": found.x_mm,
        "y": found.y_mm,
        "pad": found.pad.model_dump() | ({} if found.pad.length_mm or found.pad.diameter_mm else cube),
        "part": rows.part_number(result, found),
        "load": support_view(result, [found], show).load,
        "plate": found.plate and found.plate.model_dump(),
    }


def _middle(position: float | Between, places: list[float]) -> float:
    """A rail that was free to move lies where its pads do."""
    return (min(places) + max(places)) / 2 if isinstance(position, Between) else position / MM


def _plan(study: "Study", show: Display) -> dict[str, Any]:
    result = study.result
    on_feet = {found.name: found for found in result.supports if found.on is None}
    supports = []
    for foot in study.job.supports:
        outline = {key: (getattr(foot, key) or 0) / MM for key in ("length", "width", "diameter", "hole")}
        if "foot_size" in assumed_of(study.job.supports):
            outline |= dict(zip(("length", "width"), cover_mm(on_feet[foot.name].pad), strict=True))
        if foot.name in on_feet:
            supports.append(outline | _seat(result, on_feet[foot.name], show))
        else:
            places = [_seat(result, found, show) for found in result.supports if found.on == foot.name]
            if along := next((a for a, b in ("xy", "yx") if len({each[b] for each in places}) == 1), None):
                places = [each | {"at": show.side(each[along] * MM)} for each in places]
            centre = {axis: _middle(getattr(foot, axis), [each[axis] for each in places]) for axis in "xy"}
            supports.append(outline | centre | {"name": foot.name, "places": places})
    assumed = any(warning.code == "assumed_centre" for warning in result.warnings)
    words = "Centre of gravity" + (" with the block" if study.job.machine.inertia_block else "")
    centre = {"x": result.machine.centre_x_mm, "y": result.machine.centre_y_mm}
    return plan_of(supports, centre | {"words": words + (", assumed" if assumed else "")}, show)
