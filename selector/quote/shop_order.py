"""The shop's document: what to cut, how to mark and pack it, and the sheets to cut it from."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from selector.quote import blocks, phrases, support_figures
from selector.quote.cutting.stock_plans import StockPlan, stock_plans
from selector.quote.drawing.draw_sheet import draw_sheet
from selector.quote.goods import Goods, number_of
from selector.quote.grounds import provenance
from selector.quote.letterhead import headed
from selector.quote.settings import Settings
from selector.report.promise import tolerance_lines
from selector.report.words import counted, setting_cells, size_words, stack_words
from selector.units.constants import INCH, MM
from selector.units.display import Display, percent

_KERFS = {"us": INCH / 16, "si": 1.5 * MM}


def _cut_list(goods: Goods, plans: Sequence[StockPlan]) -> Iterator[blocks.Block]:
    blanks = Counter[str]()
    for plan in plans:
        blanks.update({mark: blank.count for mark, blank in zip(plan.marks, plan.blanks, strict=True)})
    # A part keeps the units of the first job that takes it, as in the customer's parts list.
    shows = {mark: each.show for each in reversed(goods.machines) for mark in each.parts}
    rows: list[blocks.Row] = [
        (
            *(item.mark, pad.title, stack_words(pad, shows[item.mark]), size_words(pad, shows[item.mark])),
            *(item.quantity, blanks[item.mark], pad.shims * item.quantity or ""),
        )
        for item, pad in goods.pads
        if blanks[item.mark]
    ]
    if rows:
        yield blocks.Heading("Cut list")
        columns = {
            "Part": "t",
            "Material": "w",
            "Stack": "t",
            "Size": "t",
            "Pads": "n",
            "Blanks": "n",
            "Steel\ninserts": "n",
        }
        yield blocks.table(columns, rows)
        yield blocks.Paragraph("Each layer of a pad is one blank. Bond the layers of a stack.", small=True)
    others = tuple(
        (item.mark, item.description, item.quantity)
        for item in goods.items
        if item.kind != "set-up" and not blanks[item.mark]
    )
    if others:
        yield blocks.Heading("Stock parts and hardware")
        yield blocks.Table(("Part", "Description", "Qty"), "twn", others)
    if any(pad.shape == "modules" for _, pad in goods.pads):
        yield blocks.Paragraph("Part a sheet of modules only along its grid.", small=True)


def _front(goods: Goods, plans: Sequence[StockPlan], kerf: float) -> Iterator[blocks.Block]:
    if not goods.items:
        yield blocks.Paragraph("No isolators are quoted, so there is nothing to make.")
        return
    sheets, bound = sum(plan.sheets for plan in plans), sum(plan.bound for plan in plans)
    proof = "proven the fewest" if sheets == bound else f"no plan takes under {bound:,}"
    cutting = (
        blocks.Highlight("Stock sheets", sheets, proof),
        blocks.Highlight("Kerf", goods.show.sheet(kerf)),
    )
    yield blocks.Highlights(
        (
            blocks.Highlight("Isolators", sum(item.quantity for item, _ in goods.pads)),
            blocks.Highlight("Distinct parts", len(goods.pads)),
            *(cutting if plans else ()),
        )
    )
    yield from _cut_list(goods, plans)


def _tolerances(goods: Goods) -> Iterator[blocks.Block]:
    """What the customer was promised of the pads, and for which parts."""
    held: dict[tuple[str, str], dict[str, None]] = {}
    for each in goods.machines:
        for what, band in tolerance_lines(each.result, each.show):
            marks = [
                mark
                for mark, at in each.parts.items()
                if what == f"Stiffness of {at[0].pad.title}"
                or (what == "Cut sides" and not at[0].pad.part_number)
            ]
            held.setdefault((what, band), {}).update(dict.fromkeys(marks))
    rows = tuple(
        (
            *line,
            "All" if len(marks) == len(goods.pads) else ", ".join(sorted(marks, key=number_of)),
        )
        for line, marks in sorted(held.items())
        if marks
    )
    if rows:
        yield blocks.Table(("Promised to the customer", "Within", "Parts"), "ttw", rows)


def _marking(goods: Goods) -> Iterator[blocks.Block]:
    if goods.look_alikes:
        text = "Each of these is within 6 mm of another on both sides. Mark every such pad with its P number."
        yield blocks.Paragraph(text)
        yield blocks.Points(tuple(("", phrases.listed(group)) for group in goods.look_alikes))
    elif any(pad.kind == "pad" for _, pad in goods.pads):
        yield blocks.Paragraph(
            "No two pads are within 6 mm of each other on both sides, so none needs a mark."
        )


def _packing(goods: Goods) -> Iterator[blocks.Block]:
    rows: list[blocks.Row] = []
    for each in goods.machines:
        lines = [
            f"{line.pieces:,} × {line.mark or line.description}, for {', '.join(line.supports)}"
            for line in each.kit
        ]
        if lines:
            rows.append((each.result.name, "\n".join(lines), each.result.quantity))
    if rows:
        yield blocks.table({"Tag": "t", "Each kit holds": "w", "Kits": "n"}, rows)


def _settings(goods: Goods) -> Iterator[blocks.Block]:
    """For the installer. Supports of one tag that are set alike share a row."""
    alike: dict[tuple[str, str, tuple[tuple[str, str], ...]], list[str]] = {}
    for each in goods.machines:
        for mark, at in each.places:
            if at.pad.kind != "pad":
                cells = {
                    "Load": each.show.force(at.load_n),
                    "Deflection": each.show.movement(at.deflection_mm * MM),
                }
                cells |= setting_cells(at, each.show)
                alike.setdefault((each.result.name, mark, tuple(cells.items())), []).append(at.name)
    rows: list[blocks.Row] = [
        (tag, ", ".join(at), mark, *dict(cells).values()) for (tag, mark, cells), at in alike.items()
    ]
    if rows:
        figures = dict.fromkeys(dict(next(iter(alike))[2]), "n")
        yield blocks.table({"Tag": "t", "At": "w", "Part": "t", **figures}, rows)


def _cutting(plans: Sequence[StockPlan], show: Display, kerf: float) -> Iterator[blocks.Block]:
    if not plans:
        return
    rows: list[blocks.Row] = []
    drawings = []
    for plan in plans:
        name, size = (
            f"{plan.title}, {show.sheet(plan.sheet.thickness)}",
            show.plan(plan.sheet.length, plan.sheet.width),
        )
        blanks = sum(blank.count for blank in plan.blanks)
        rows.append(
            (
                name,
                size,
                blanks,
                plan.sheets,
                plan.bound,
                show.area(plan.offcut),
                percent(plan.offcut / plan.area),
            )
        )
        for pattern in plan.patterns:
            each = ", ".join(f"{count:,} × {plan.marks[i]}" for i, count in sorted(pattern.blanks.items()))
            sheets = f"{counted(pattern.sheets, 'sheet')} of {name}{', each' if pattern.sheets > 1 else ''}"
            drawings.append(draw_sheet(plan, pattern, show, f"{sheets}: {each}"))
    figures = ("Blanks", "Sheets", "Lower bound", "Offcut", "Offcut share")
    yield blocks.table({"Stock": "w", "Sheet size": "t", **dict.fromkeys(figures, "n")}, rows)
    width = show.sheet(kerf) if kerf else "no width"
    note = (
        f"Every cut runs straight through the piece in hand, and takes {width}. "
        "No plan takes fewer sheets than the lower bound. The pale area is offcut. "
        "A disc is cut from the square around it."
    )
    yield blocks.Paragraph(note, small=True)
    yield blocks.Drawings(tuple(drawings), across=2)


def shop_order(goods: Goods, settings: Settings) -> blocks.Quote:
    kerf = _KERFS[goods.show.units] if settings.kerf is None else float(settings.kerf)
    plans = stock_plans(goods, kerf)
    contents: dict[str, Iterable[blocks.Block]] = {
        "Tolerances": _tolerances(goods),
        "Marking": _marking(goods),
        "Packing": _packing(goods),
        "Settings": _settings(goods),
        "Stacks": support_figures.stacks(goods.machines, goods.catalog, layered_only=True),
        "Cutting plan": _cutting(plans, goods.show, kerf),
        "Provenance": provenance(goods.machines[0].result.provenance) if goods.machines else (),
    }
    sections = blocks.sections(contents)
    return headed(
        "Shop order for vibration isolators", goods, settings, _front(goods, plans, kerf), sections, False
    )
