"""A study and its settings, put in the order in which the customer reads them."""

import datetime
from collections.abc import Iterable
from typing import TYPE_CHECKING

from selector.quote import basis, front, performance, supply, view
from selector.quote.installation import installation
from selector.quote.settings import Settings, date_words

if TYPE_CHECKING:
    from selector.study import Study

Contents = dict[str, Iterable[view.Block]]


def _behind_offer(study: "Study", mark_up: float) -> Contents:
    job, result, catalog = study.job, study.result, study.catalog
    return {
        "Parts list": [front.parts_table(result, mark_up)] if front.too_long_for_front(result) else [],
        "Supports": performance.supports(job, result),
        "Sections through the pads": performance.stacks(job, result, catalog),
        "Vibration": performance.vibration(result, study.curve),
        "Shock": performance.shock(result),
        "Margins": performance.margins(job, result),
        "Alternatives": supply.alternatives(study, mark_up),
        "Cutting plan": supply.cutting(result, catalog),
        "Installation": installation(job, result, catalog),
    }


def compose(study: "Study", settings: Settings) -> view.Quote:
    job, result, date = study.job, study.result, settings.date or datetime.date.today()
    if result.supports:
        title, page_one = "Quotation for isolation pads", front.offer(job, result, settings.mark_up)
        contents = _behind_offer(study, settings.mark_up)
    else:
        title, page_one = "Assessment for isolation pads", front.no_offer(job, result)
        contents = {}
    contents |= {
        "Assumptions": basis.assumptions(job, result),
        "Origin of the data": basis.origins(result, study.catalog),
        "Provenance": basis.provenance(result),
    }
    sections = [view.Section(name, tuple(blocks)) for name, blocks in contents.items()]
    details = {"Customer": settings.customer, "Reference": settings.reference, "Date": date_words(date)}
    return view.Quote(
        title=title,
        machine=result.name,
        company=settings.company or "",
        details=tuple((label, text) for label, text in details.items() if text),
        date=date,
        letter_paper=result.units == "us",
        front=tuple(page_one),
        sections=tuple(section for section in sections if section.blocks),
    )
