"""What else could be supplied, and how the recommended pads are cut."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from selector.quote import view, words
from selector.quote.cutting import cutting_plan
from selector.quote.draw_sheet import draw_sheet
from selector.quote.parts import parts_of, selling_price
from selector.report.words import counted, size_words, stack_words
from selector.schema.result import Result
from selector.supply.catalog import Catalog
from selector.units.constants import MM
from selector.units.display import Display, isolation, percent

if TYPE_CHECKING:
    from selector.study import Study

_MOST_DRAWN = 12


def _option(label: str, result: Result, mark_up: float) -> tuple[view.Cell, ...]:
    show, parts = Display(result.units), parts_of(result)
    pad = parts[0].pad
    sizes = size_words(pad, show) if len(parts) == 1 else counted(len(parts), "part")
    estimated = " (estimated data)" if words.warned(result, "estimated_data") else ""
    pads = f"{words.listed(part.pad.title for part in parts)}, {stack_words(pad, show)}, {sizes}"
    return (
        *(label, pads + estimated, show.sheet(pad.thickness_mm * MM)),
        words.maybe(max((duty.transmissibility for duty in result.vibration), default=None), isolation),
        words.maybe(max((blow.peak_force_n for blow in result.shock), default=None), show.force),
        selling_price(result, mark_up),
    )


def alternatives(study: "Study", mark_up: float) -> Iterator[view.Block]:
    result = study.result
    rows = [
        _option(words.for_customer(other.label, result).rstrip("."), other.result, mark_up)
        for other in study.alternatives
        if other.result.supports
    ]
    if rows:
        columns = {"Option": "t", "Pads": "w", "Height": "n", "Isolation": "n", "Peak force": "n"}
        columns[f"Price, {result.cost.currency}"] = "n"
        yield view.table(columns, [_option("Recommended", result, mark_up), *rows])
        note = f"Each meets the same limits, and is priced in full for {counted(result.quantity, 'machine')}."
        if any(words.warned(other.result, "illustrative_prices") for other in study.alternatives):
            note += " Some or all of these prices are illustrative."
        yield view.Paragraph(note, small=True)


def cutting(result: Result, catalog: Catalog) -> Iterator[view.Block]:
    show, plans = Display(result.units), cutting_plan(result, catalog)
    stock: list[tuple[view.Cell, ...]] = []
    cuts = []
    for plan in plans:
        name = f"{plan.title}, {show.sheet(plan.sheet.thickness)}"
        blanks, size = (
            sum(blank.count for blank in plan.blanks),
            show.plan(plan.sheet.length, plan.sheet.width),
        )
        stock.append(
            (name, size, blanks, plan.sheets, show.area(plan.offcut), percent(plan.offcut / plan.area))
        )
        for pattern in plan.patterns:
            each = ", ".join(
                f"{count:,} × {plan.parts[i].label}" for i, count in sorted(pattern.blanks.items())
            )
            cuts.append((plan, pattern, f"{counted(pattern.sheets, 'sheet')} of {name}", each))
    columns = {
        "Stock": "w",
        "Sheet size": "t",
        "Blanks": "n",
        "Sheets": "n",
        "Offcut": "n",
        "Offcut share": "n",
    }
    yield view.table(columns, stock)
    note = (
        "Each layer of a pad is one blank. "
        "Every cut runs straight through the piece in hand and takes no width."
    )
    if any(support.pad.diameter_mm for support in result.supports):
        note += " A disc is cut from the square around it."
    drawings = (
        draw_sheet(plan, pattern, show, f"{sheets}{', each' if pattern.sheets > 1 else ''}: {each}")
        for plan, pattern, sheets, each in cuts[:_MOST_DRAWN]
    )
    yield view.Drawings(tuple(drawings), across=3)
    yield view.Paragraph(f"{note} The pale area is offcut.", small=True)
    if rest := cuts[_MOST_DRAWN:]:
        yield view.Table(
            ("Further sheets, not drawn", "Blanks from each"), "tw", tuple(cut[2:] for cut in rest)
        )
