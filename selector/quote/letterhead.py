"""The head of every document: who sends it to whom, and when."""

import datetime
from collections.abc import Iterable

from selector.errors import refuse
from selector.quote import blocks
from selector.quote.goods import Goods
from selector.quote.settings import Settings, date_words, last_valid_day


def valid_until(settings: Settings) -> datetime.date | None:
    date = settings.date or datetime.date.today()
    last = last_valid_day(settings.validity, date) if settings.validity else None
    if last and last < date:
        message = (
            f"ends before the quote's date, {date_words(date)}; give a later day, or a period like 30 days"
        )
        raise refuse(message, key="validity")
    return last


def headed(
    title: str,
    goods: Goods,
    settings: Settings,
    front: Iterable[blocks.Block],
    sections: Iterable[blocks.Section],
    is_offer: bool,
    revision: str = "",
) -> blocks.Quote:
    """A whole document. Only an offer has a validity."""
    date = settings.date or datetime.date.today()
    last = valid_until(settings) if is_offer else None
    details = {
        "Customer": "\n".join(filter(None, (settings.customer, *(settings.customer_address or ())))),
        "Project": None if goods.is_project else settings.project,
        "Reference": settings.reference,
        "Revision": revision,
        "Date": date_words(date),
        "Valid until": last and date_words(last),
    }
    return blocks.Quote(
        title=title,
        subject=(settings.project or "Equipment schedule")
        if goods.is_project
        else goods.machines[0].result.name,
        company=settings.company or "",
        address=settings.company_address or (),
        logo=settings.logo or "",
        details=tuple((label, text) for label, text in details.items() if text),
        date=date,
        letter_paper=goods.show.units == "us",
        front=tuple(front),
        sections=tuple(sections),
    )
