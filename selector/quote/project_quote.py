"""The customer's document for a project: a priced line for each tag, one parts list, and a page a machine."""

import os
import re
from collections import defaultdict
from collections.abc import Iterator

from selector.quote import blocks, grounds, headline, phrases
from selector.quote.goods import Fitted, Goods
from selector.quote.installation import numbered_advice
from selector.quote.letterhead import headed
from selector.quote.price_tables import parts_list, price_highlight, total_rows
from selector.quote.selling import tag_prices
from selector.quote.settings import Settings
from selector.quote.submittal import submittal
from selector.quote.terms import terms_of_supply
from selector.report.budget import BUDGET
from selector.report.coverage import no_pads
from selector.report.promise import only_nominal
from selector.report.words import counted
from selector.schema.project import NotQuoted, ProjectResult

_WHY_NOT = {
    "infeasible": "{no_pads} meet its limits.",
    "invalid": "Its data need correcting.",
    "unknown": "Its calculation did not finish. Pads may still suit it.",
    "error": "Its calculation did not finish. Pads may still suit it.",
}
_MOST_NAMED = 8
_ASSUMING = ("assumed_supports", "variable_speed")


def _named(tags: list[str]) -> str:
    return phrases.listed(tags) if len(tags) <= _MOST_NAMED else counted(len(tags), "tag")


def _alerts(goods: Goods, project: ProjectResult) -> Iterator[blocks.Points]:
    results = [each.result for each in goods.machines]
    points = []
    if tags := [result.name for result in results if phrases.warned(result, "amplifies")]:
        points.append(
            ("Some pads amplify.", f"Under {_named(tags)} they may pass more than rigid feet would.")
        )
    if tags := [result.name for result in results if only_nominal(result)]:
        points.append(("Nothing is promised as built", f"for {_named(tags)}: the figures are nominal."))
    if tags := [result.name for result in results if phrases.warned(result, "assumed_supports")]:
        confirm = "to be confirmed against the makers' drawings. What is assumed stands under the prices."
        points.append(("Budget figures", f"for {_named(tags)}, {confirm}"))
    if project.not_needed:
        points.append(("No isolators are specified", f"for {phrases.listed(project.not_needed)}."))
    if tags := [each.tag for each in project.not_quoted]:
        points.append(("Not quoted:", f"{_named(tags)}. The causes are listed under Not quoted."))
    if points:
        yield blocks.Points(tuple(points), alert=True)


def _tag_row(fitted: Fitted) -> blocks.Row:
    result = fitted.result
    pads = f"{sum(at.pad.count for at in result.supports):,} × {headline.materials(result)}"
    promises = [*headline.given_limit(fitted), *headline.promised(result)] or [headline.at_rest(fitted)]
    nominal = " (nominal)" * only_nominal(result)
    duties, values = (
        "\n".join(each.label for each in promises),
        "\n".join(f"{each.value}{nominal}" for each in promises),
    )
    budget = "\n(budget)" * phrases.warned(result, "assumed_supports")
    return result.name + budget, pads, duties, values, result.quantity


def _front(goods: Goods, project: ProjectResult, settings: Settings) -> Iterator[blocks.Block]:
    yield from _alerts(goods, project)
    if not goods.machines:
        yield blocks.Paragraph(
            "No machine of this project can be quoted as it stands, so we quote no price yet."
        )
        return
    asked = len(project.machines) + len(project.not_quoted)
    yield blocks.Highlights(
        (
            blocks.Highlight("Tags quoted", f"{len(project.machines):,} of {asked:,}"),
            blocks.Highlight("Pads", sum(item.quantity for item, _ in goods.pads)),
            blocks.Highlight("Distinct parts", len(goods.pads)),
            price_highlight(goods, settings),
        )
    )
    yield from headline.cautions([each.result for each in goods.machines])
    prices = tag_prices(project, settings.mark_up)
    rows = tuple((*_tag_row(each), price) for each, price in zip(goods.machines, prices, strict=True))
    head = ("Tag", "Pads, each machine", "Duty", "Performance", "Qty", f"Amount, {goods.currency}")
    yield blocks.Table(head, "wwttnn", rows, total_rows(goods, settings, 3, 1))
    note = "An amount is for all the machines of its tag, with their share of the set-ups."
    yield blocks.Paragraph(note, small=True)
    yield from _assumed(goods)


def _assumed(goods: Goods) -> Iterator[blocks.Block]:
    """Tags of which the same is assumed share a row."""
    tags = defaultdict(list)
    for each in goods.machines:
        warned = [warning.message for warning in each.result.warnings if warning.code in _ASSUMING]
        if said := " ".join([*warned, *each.assumptions]).removeprefix(BUDGET).strip():
            tags[said].append(each.result.name)
    if tags:
        yield blocks.Table(
            ("Tag", "What is assumed"), "tw", tuple(("\n".join(named), said) for said, named in tags.items())
        )


def _causes(machine: NotQuoted) -> Iterator[str]:
    """Without the seller's folders, costs and settings."""
    if not (machine.result and any(cause.rule == "isolator" for cause in machine.result.causes)):
        yield _WHY_NOT[machine.status].format(no_pads=no_pads(machine.result))
    if machine.status == "infeasible" and machine.result:
        yield from (phrases.for_customer(cause, machine.result) for cause in machine.causes)
    elif machine.status == "invalid":
        file = re.sub(r"(, sheet .*)?, (row \d+|column [A-Z]+)$", "", machine.source)
        yield from (cause.replace(file, os.path.basename(file)) for cause in machine.causes)  # noqa: PTH119


def _not_quoted(project: ProjectResult) -> Iterator[blocks.Block]:
    rows = tuple((each.tag, " ".join(_causes(each))) for each in project.not_quoted)
    if rows:
        yield blocks.Table(("Tag", "Cause"), "tw", rows)


def project_quote(goods: Goods, project: ProjectResult, settings: Settings) -> blocks.Quote:
    sections = blocks.sections({"Not quoted": _not_quoted(project)})
    if goods.machines:
        sections += blocks.sections(
            {"Parts list": parts_list(goods, settings), "Terms of supply": terms_of_supply(goods, settings)}
        )
        advice, numbers = numbered_advice(goods)
        sections += map(submittal, goods.machines, numbers)
        sections += blocks.sections(
            {
                "Installation": [
                    blocks.Paragraph("Each machine's page names the points that apply to it."),
                    advice,
                ],
                "Assumptions": [blocks.Points(tuple(("", text) for text in grounds.ASSUMED))],
                "Origin of the data": grounds.origins(goods),
            }
        )
    sections += blocks.sections({"Provenance": grounds.provenance(project.provenance)})
    title = f"{'Quotation' if goods.machines else 'Assessment'} for isolation pads"
    return headed(title, goods, settings, _front(goods, project, settings), sections, bool(goods.machines))
