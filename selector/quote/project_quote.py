"""The buyer's quote for a project: a priced line for each tag, the parts, the terms and the exclusions."""

from collections import defaultdict
from collections.abc import Iterator

from selector.quote import blocks, headline, phrases
from selector.quote.goods import Fitted, Goods
from selector.quote.price_tables import other_lines, parts_list, total_rows
from selector.quote.selling import Prices
from selector.quote.terms import terms_of_supply
from selector.report.promise import only_nominal
from selector.report.words import counted, kind_in
from selector.schema.budget import assumptions_of
from selector.schema.project import NotQuoted, ProjectResult

_WHY_NOT = {
    "infeasible": "We have nothing that meets all its requirements as they stand.",
    "invalid": "We need more data on it, or need some confirmed.",
    "unknown": "We have not finished its selection.",
    "error": "We have not finished its selection.",
}
_MOST_NAMED = 8


def _named(tags: list[str]) -> str:
    return phrases.listed(tags) if len(tags) <= _MOST_NAMED else counted(len(tags), "tag")


def reason_left_out(machine: NotQuoted) -> str:
    """One plain line. The causes are for the engineer."""
    needs = (
        [cause.message for cause in machine.result.causes if cause.rule == "isolator"]
        if machine.result
        else []
    )
    return " ".join(needs) or _WHY_NOT[machine.status]


def _alerts(goods: Goods, project: ProjectResult) -> Iterator[blocks.Points]:
    def tags_with(code: str) -> list[str]:
        return [each.result.name for each in goods.machines if phrases.warned(each.result, code)]

    nominal = [each.result.name for each in goods.machines if only_nominal(each.result) and not each.waived]
    found = {
        ("To be reviewed before ordering:", "{}, which our present data no longer bear out."): tags_with(
            "no_longer_passes"
        ),
        ("Deviations", "for {} are listed in the submittal."): [
            each.result.name for each in goods.machines if each.waived
        ],
        ("Some isolators amplify.", "Under {} they may pass more than rigid feet would."): tags_with(
            "amplifies"
        ),
        ("Nothing is promised as built", "for {}: the figures are nominal."): nominal,
        ("Budget figures", "for {}, to be confirmed against the makers' drawings."): tags_with(
            "assumed_supports"
        ),
        ("Not quoted:", "{}."): [each.tag for each in project.not_quoted],
    }
    points = [(lead, text.format(_named(tags))) for (lead, text), tags in found.items() if tags]
    points += [
        point for each in headline.cautions([each.result for each in goods.machines]) for point in each.points
    ]
    if points:
        yield blocks.Points(tuple(points), alert=True)


def _tag_row(fitted: Fitted, prices: Prices) -> blocks.Row:
    result = fitted.result
    pads = f"{sum(at.pad.count for at in result.supports):,} × {headline.materials(result)}"
    promises = headline.of_tag(fitted)
    nominal = [only_nominal(result) or each.note == "at nominal figures" for each in promises]
    return (
        result.name + " (budget)" * phrases.warned(result, "assumed_supports"),
        f"{pads} ({phrases.where_words(list(fitted.parts), 'part')})",
        "\n".join(
            f"{each.label}: {each.value}" + " (nominal)" * is_so
            for each, is_so in zip(promises, nominal, strict=True)
        ),
        *(result.quantity, prices.of_machine(result)),
    )


def front(goods: Goods, project: ProjectResult, prices: Prices) -> Iterator[blocks.Block]:
    yield from _alerts(goods, project)
    if not goods.machines:
        yield blocks.Paragraph(
            "No machine of this project can be quoted as it stands, so we quote no price yet."
        )
        return
    rows = [_tag_row(each, prices) for each in goods.machines]
    rows += [("", what, "", count, count * each) for what, count, each in other_lines(prices)]
    head = ("Tag", "Isolators, each machine", "Promise", "Qty", f"Amount, {prices.currency}")
    yield blocks.Table(head, "twwnn", tuple(rows), total_rows(prices, 1, 2))


def _assumed(goods: Goods) -> Iterator[blocks.Block]:
    """Each assumption once, beside all the tags that it concerns."""
    tags = defaultdict(list)
    for each in goods.machines:
        drive = "It has a drive, and the promise is for full speed. The submittal gives the speeds to skip."
        for sentence in (
            *assumptions_of(each.job, kind_in(each.result)),
            *each.assumptions,
            *[drive] * phrases.warned(each.result, "variable_speed"),
        ):
            tags[sentence].append(each.result.name)
    for_all = len(goods.machines) if len(goods.machines) > _MOST_NAMED else 0
    points = [
        ("Every tag:" if len(named) == for_all else f"{', '.join(named)}:", said)
        for said, named in tags.items()
    ]
    if points:
        yield blocks.Points(tuple(points), small=True)


def _left_out(project: ProjectResult) -> Iterator[blocks.Block]:
    points = [(f"{each.tag}:", reason_left_out(each)) for each in project.not_quoted]
    points += [(f"{', '.join(project.not_needed)}:", "No isolators are specified.")] * bool(
        project.not_needed
    )
    if points:
        yield blocks.Points(tuple(points), small=True)


def _changes(project: ProjectResult) -> Iterator[blocks.Block]:
    said = [
        (f"{each.tag}:", f"{phrases.capital('; '.join(each.what) or each.change)}.")
        for each in project.changes
    ]
    if project.revision != "A":
        yield blocks.Points(tuple(said) or (("", "No tag has changed."),), small=True)


def quote_sections(goods: Goods, project: ProjectResult, prices: Prices) -> list[blocks.Section]:
    """What follows the table of tags."""
    is_offer = bool(goods.machines)
    return blocks.sections(
        {
            f"Changes in revision {project.revision}": _changes(project),
            "Not quoted": _left_out(project),
            "What is assumed": _assumed(goods),
            "Parts list": parts_list(goods, prices, is_whole=False) if is_offer else (),
            "Terms and exclusions": terms_of_supply(goods, prices.settings) if is_offer else (),
        }
    )
