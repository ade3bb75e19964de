"""The customer's document for one machine, in the order in which it is read."""

from collections.abc import Iterable, Sequence

from selector.quote import Audience, blocks, duty_figures, front, grounds, support_figures
from selector.quote.drawing.draw_plan import draw_plan
from selector.quote.goods import Goods
from selector.quote.installation import advice_for
from selector.quote.letterhead import headed
from selector.quote.other_offers import other_offers
from selector.quote.price_tables import parts_list
from selector.quote.selling import Prices
from selector.quote.settings import Settings
from selector.quote.submittal import specified_and_offered
from selector.quote.terms import terms_of_supply
from selector.report.words import noun
from selector.schema.result import Alternative


def machine_quote(
    goods: Goods, alternatives: Sequence[Alternative], settings: Settings, audience: Audience
) -> blocks.Quote:
    """The quote has the prices and the terms, and the submittal the figures."""
    (fitted,), prices = goods.machines, Prices(goods.items, settings, goods.currency)
    closing: dict[str, Iterable[blocks.Block]] = {
        "Assumptions": grounds.assumptions(fitted),
        "Origin of the data": grounds.origins(goods),
        "Provenance": grounds.provenance(fitted.result.provenance, fitted.result),
    }
    if not goods.items:
        title, sections = "Assessment for vibration isolators", blocks.sections(closing)
        return headed(title, goods, settings, front.no_offer(fitted), sections, is_offer=False)
    quoted = {
        "Parts list": parts_list(goods, prices) if front.too_long_for_front(prices) else (),
        "Alternatives": other_offers(fitted.result, alternatives, settings),
        "Terms and exclusions": terms_of_supply(goods, settings),
    }
    submitted = {
        "Supports": support_figures.supports(fitted),
        f"Sections through the {noun(fitted.result)}s": support_figures.stacks([fitted], goods.catalog),
        "Vibration": duty_figures.vibration(fitted),
        "Shock": duty_figures.shock(fitted),
        "Installation": [blocks.Points(tuple(advice_for(fitted, goods)))],
    } | closing
    summary = specified_and_offered([fitted])
    if audience == "submittal":
        title, page_one = (
            "Submittal for vibration isolators",
            [*summary, blocks.Drawings((draw_plan(fitted),))],
        )
        return headed(title, goods, settings, page_one, blocks.sections(submitted), is_offer=False)
    sections = blocks.sections(
        quoted if audience == "quote" else quoted | {"Specified and offered": summary} | submitted
    )
    return headed(
        "Quotation for vibration isolators", goods, settings, front.offer(goods, prices), sections, True
    )
