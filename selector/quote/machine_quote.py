"""The customer's document for one machine, in the order in which it is read."""

from collections.abc import Iterable, Sequence

from selector.quote import blocks, duty_figures, front, grounds, support_figures
from selector.quote.goods import Goods
from selector.quote.installation import advice_for
from selector.quote.letterhead import headed
from selector.quote.margins import margins
from selector.quote.other_offers import other_offers
from selector.quote.price_tables import parts_list
from selector.quote.settings import Settings
from selector.quote.terms import terms_of_supply
from selector.schema.result import Alternative


def machine_quote(goods: Goods, alternatives: Sequence[Alternative], settings: Settings) -> blocks.Quote:
    (fitted,), catalog = goods.machines, goods.catalog
    contents: dict[str, Iterable[blocks.Block]] = {}
    if goods.items:
        title, page_one = "Quotation for isolation pads", front.offer(goods, settings)
        contents = {
            "Parts list": parts_list(goods, settings) if front.too_long_for_front(goods) else (),
            "Supports": support_figures.supports(fitted),
            "Sections through the pads": support_figures.stacks([fitted], catalog),
            "Vibration": duty_figures.vibration(fitted),
            "Shock": duty_figures.shock(fitted),
            "Margins": margins(fitted),
            "Alternatives": other_offers(fitted.result, alternatives, settings),
            "Terms of supply": terms_of_supply(goods, settings),
            "Installation": [blocks.Points(tuple(advice_for(fitted, goods)))],
        }
    else:
        title, page_one = "Assessment for isolation pads", front.no_offer(fitted)
    contents |= {
        "Assumptions": grounds.assumptions(fitted),
        "Origin of the data": grounds.origins(goods),
        "Provenance": grounds.provenance(fitted.result.provenance, fitted.result),
    }
    return headed(title, goods, settings, page_one, blocks.sections(contents), is_offer=bool(goods.items))
