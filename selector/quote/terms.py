"""The terms of supply: the tolerances that the promise holds across, and the seller's own terms."""

import re
from collections.abc import Iterator

from selector.quote import blocks
from selector.quote.goods import Fitted, Goods
from selector.quote.letterhead import valid_until
from selector.quote.phrases import capital
from selector.quote.settings import Settings, date_words, is_charge
from selector.report.promise import tolerance_lines
from selector.report.scope import scope
from selector.report.words import noun

# What is never in the price, and the words by which one of the seller's own lines supplies it.
_EXCLUDED = {
    "restraint against wind and earthquake": r"restrain|seismic|snubber",
    "bases, curbs and plinths": r"\bbases?\b|curb|plinth",
    "installation": r"install|\bfitting\b",
}
_OF_THE_MACHINE = ("Weight", "Centre of gravity")


def _joined(lines: list[tuple[str, str]]) -> str:
    return "; ".join(f"{what[:1].lower()}{what[1:]} {band}" for what, band in lines)


def tolerance_terms(fitted: Fitted) -> Iterator[tuple[str, str]]:
    lines = tolerance_lines(fitted.result, fitted.show)
    if all(at.pad.part_number for at in fitted.result.supports):
        lines = [line for line in lines if line[0] != "Cut sides"]
    if not fitted.has_places:
        lines = [(what, "near the middle" if what == "Centre of gravity" else by) for what, by in lines]
    if not lines:
        yield (
            "No tolerances.",
            "The figures are nominal. Nothing is promised of isolators or a machine that differ.",
        )
    if ours := [line for line in lines if line[0] not in _OF_THE_MACHINE]:
        yield f"We supply the {noun(fitted.result)}s within:", f"{_joined(ours)}."
    if yours := [line for line in lines if line[0] in _OF_THE_MACHINE]:
        yield "The promise holds for a machine within:", f"{_joined(yours)}."
    yield from scope(fitted.job, fitted.result, fitted.show)


def terms_of_supply(goods: Goods, settings: Settings) -> Iterator[blocks.Block]:
    if goods.is_project:
        points = [
            ("Tolerances.", "Those in the submittal are terms of supply. Each promise holds within them."),
            ("One order.", "The prices hold for all the tags ordered together."),
        ]
    else:
        points = list(tolerance_terms(goods.machines[0]))
    supplied = " ".join(line.description for line in settings.lines or ())
    if excluded := [what for what, sign in _EXCLUDED.items() if not re.search(sign, supplied, re.IGNORECASE)]:
        points.append(("Excluded.", f"{capital('; '.join(excluded))}."))
    if last := valid_until(settings):
        points.append(("Validity.", f"This offer stands until {date_words(last)}."))
    if settings.delivery and not is_charge(settings.delivery):
        points.append(("Delivery.", settings.delivery))
    if settings.lead_time:
        points.append(("Lead time.", settings.lead_time))
    if settings.tax is None:
        points.append(("Tax.", "None is included in the prices."))
    yield blocks.Points((*points, *(("", term) for term in settings.terms or ())))
