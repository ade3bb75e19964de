"""The customer's tables of prices: the parts list, and its summary."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from selector.quote import blocks, phrases
from selector.quote.goods import Goods
from selector.quote.selling import Prices, amount_of

_SET_UP = "Set-up, once for each distinct cut part"
_KINDS = {
    "pad": "Isolators",
    "plate": "Steel plates",
    "washer": "Isolation washers",
    "bushing": "Isolation bushings",
}


def total_rows(prices: Prices, before: int, between: int) -> tuple[blocks.Row, ...]:
    """The foot of a table, with so many empty cells before each label, and between it and its amount."""
    return tuple((*[""] * before, label, *[""] * between, amount) for label, amount in prices.sums)


def price_highlight(prices: Prices, for_what: str = "") -> blocks.Highlight:
    added = ["delivery"] * any(label == "Delivery" for label, _ in prices.sums)
    added += ["tax"] * (prices.settings.tax is not None)
    note = f"with {phrases.listed(added)}" if added else ""
    return blocks.Highlight(f"Price{for_what}, {prices.currency}", prices.total, note)


def other_lines(prices: Prices) -> list[tuple[str, int, Decimal]]:
    """The description, quantity and unit price of what is no part. Set-ups at one price are one line."""
    set_ups = Counter(each.unit_price for each in prices.set_ups)
    extras = [(each.description, each.quantity, each.unit_price) for each in prices.extras]
    return [(_SET_UP, count, each) for each, count in set_ups.items()] + extras


def parts_list(goods: Goods, prices: Prices, is_whole: bool = True) -> Iterator[blocks.Block]:
    """A list that is not whole has only the parts, and leaves the sums to the table of tags."""
    starred = {mark for group in goods.look_alikes for mark in group}
    rows: list[blocks.Row] = [
        (
            *(part.mark + "*" * (part.mark in starred), part.description, part.item_code or ""),
            phrases.where_words(part.tags, "tag" if goods.is_project else "place"),
            *(part.lead_time or "", each.quantity, each.unit_price, each.amount),
        )
        for each in prices.goods
        if (part := each.part) and part.kind != "set-up"
    ]
    rows += [
        ("", what, "", "", "", count, each, count * each)
        for what, count, each in other_lines(prices) * is_whole
    ]
    columns = {"Part": "t", "Description": "w", "Item code": "t", "For" if goods.is_project else "At": "t"}
    columns |= {
        "Lead time": "t",
        "Qty": "n",
        f"Each, {prices.currency}": "n",
        f"Amount, {prices.currency}": "n",
    }
    table = blocks.table(columns, rows)
    yield replace(table, totals=total_rows(prices, 1, len(table.head) - 3) if is_whole else ())
    if goods.look_alikes:
        note = "* Within 6 mm of another part on both sides. Mark each such pad with its P number."
        yield blocks.Paragraph(note, small=True)


def summary_table(prices: Prices) -> blocks.Table:
    rows: list[blocks.Row] = [
        (name, sum(each.quantity for each in alike), amount_of(alike))
        for kind, name in _KINDS.items()
        if (alike := [each for each in prices.goods if each.part and each.part.kind == kind])
    ]
    rows += [(what, count, count * each) for what, count, each in other_lines(prices)]
    head = ("Summary of the parts list overleaf", "Qty", f"Amount, {prices.currency}")
    return blocks.Table(head, "wnn", tuple(rows), total_rows(prices, 0, 1))
