"""Page one for one machine: what the customer needs in order to say yes, or why there is no offer."""

from collections.abc import Iterator

from selector.quote import blocks, headline, phrases
from selector.quote.drawing.draw_plan import draw_plan
from selector.quote.goods import Fitted, Goods
from selector.quote.price_tables import parts_list, price_highlight, summary_table
from selector.quote.selling import Prices
from selector.report.coverage import sizes_covered
from selector.report.promise import is_recommended

_MOST_LINES = 8


def too_long_for_front(prices: Prices) -> bool:
    return len(prices.goods) - len(prices.set_ups[1:]) + len(prices.extras) > _MOST_LINES


def offer(goods: Goods, prices: Prices) -> Iterator[blocks.Block]:
    (fitted,) = goods.machines
    result = fitted.result
    machines = f" for {result.quantity:,} machines" if result.quantity > 1 else ""
    yield from headline.leading_alerts(result)
    yield blocks.Highlights((*headline.highlights(fitted), price_highlight(prices, machines)))
    yield blocks.Heading("Recommendation" if is_recommended(result) else "Offer")
    yield blocks.Paragraph(headline.recommendation(fitted))
    yield from headline.cautions([result])
    yield blocks.Drawings((draw_plan(fitted),), yields=True)
    yield blocks.Heading(f"Price{machines}")
    if too_long_for_front(prices):
        yield summary_table(prices)
    else:
        yield from parts_list(goods, prices)


def no_offer(fitted: Fitted) -> Iterator[blocks.Block]:
    result = fitted.result
    yield blocks.Heading("Finding")
    if result.status == "infeasible":
        finding = f"No layout of {sizes_covered(result)} meets all the requirements"
        yield blocks.Paragraph(f"{finding} as they stand, so we quote no price yet.")
    else:
        finding = "The search stopped before it found a layout or ruled one out, so we quote no price yet."
        yield blocks.Paragraph(f"{finding} Pads may still suit this machine.")
    yield from headline.cautions([result], priced=False)
    if result.causes:
        yield blocks.Heading("What stands in the way")
        causes = [
            (phrases.label_words(c.rule), phrases.for_customer(c.message, result))
            for c in result.causes
            if c.rule != "tolerances"
        ]
        yield blocks.Points(tuple((f"{rule}.", text) for rule, text in causes))
    if solved := [remedy for remedy in result.remedies if remedy.job is not None]:
        yield blocks.Heading("Ways forward")
        which = "Any one of these changes is enough. Each" if len(solved) > 1 else "This change is enough. It"
        yield blocks.Paragraph(
            f"{which} has been worked through and gives a layout that passes, which we can quote."
        )
        yield blocks.Points(tuple(("", phrases.for_customer(remedy.message, result)) for remedy in solved))
    if beyond := [remedy for remedy in result.remedies if remedy.job is None]:
        yield blocks.Heading("Beyond our stock")
        yield blocks.Points(tuple(("", phrases.for_customer(remedy.message, result)) for remedy in beyond))
    yield blocks.Heading("The machine")
    yield blocks.Drawings((draw_plan(fitted),))
