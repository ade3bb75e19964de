"""What else could be supplied for the same job."""

from collections.abc import Iterator, Sequence

from selector.quote import blocks, headline, phrases
from selector.quote.goods import items_of
from selector.quote.selling import Prices, amount_of
from selector.quote.settings import Settings
from selector.report.promise import is_recommended
from selector.report.words import counted, height_figure, noun, pad_words, stack_words
from selector.schema.result import Alternative, Result
from selector.units.display import Display


def _option(label: str, result: Result, settings: Settings) -> blocks.Row:
    show, pads = Display(result.units), [item.pad for item in items_of(result) if item.pad]
    words = pad_words(pads[0], show)
    if len(pads) > 1:
        stacks = {stack_words(pad, show) for pad in pads}
        words = ", ".join(
            (headline.materials(result), *(stacks if len(stacks) == 1 else ()), counted(len(pads), "part"))
        )
    promised = [each.value for each in headline.promised(result)]
    return (
        *(label, words + " (estimated data)" * phrases.warned(result, "estimated_data")),
        height_figure(result, show)[1],
        *(promised[0] if result.vibration else "", promised[-1] if result.shock else ""),
        amount_of(Prices(items_of(result), settings, result.cost.currency).goods),
    )


def other_offers(result: Result, others: Sequence[Alternative], settings: Settings) -> Iterator[blocks.Block]:
    rows = [
        _option(phrases.for_customer(other.label, result).rstrip("."), other.result, settings)
        for other in others
        if other.result.supports
    ]
    if rows:
        columns = {
            "Option": "t",
            f"{noun(result).title()}s": "w",
            "Height": "n",
            "Isolation": "n",
            "Peak force": "n",
        }
        columns[f"Price, {settings.currency or result.cost.currency}"] = "n"
        first = "Recommended" if is_recommended(result) else "Offered"
        yield blocks.table(columns, [_option(first, result, settings), *rows])
        machines = counted(result.quantity, "machine")
        note = f"Each meets the same limits, and is priced for {machines}, with no discount, delivery or tax."
        if any(other.kind == "same_pad" for other in others):
            note += " Where a tilt is given, it takes the place of the limit on level."
        if any(phrases.warned(other.result, "illustrative_prices") for other in others):
            note += " Some or all of these prices are illustrative."
        yield blocks.Paragraph(note, small=True)
