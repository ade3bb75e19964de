"""One machine of a project on a page of its own, for the consultant to approve."""

from collections.abc import Iterator, Sequence

from selector.quote import blocks, duty_figures, grounds, headline, phrases, support_figures
from selector.quote.drawing.canvas import HALF_WIDTH
from selector.quote.drawing.draw_plan import draw_plan
from selector.quote.goods import Fitted
from selector.quote.margins import margins
from selector.quote.terms import tolerance_terms

_MOST_MARGINS = 3


def _parts(fitted: Fitted) -> blocks.Table:
    rows: list[blocks.Row] = [
        (line.mark, line.description, phrases.where_words(line.supports, "place"), line.pieces)
        for line in fitted.kit
    ]
    return blocks.table({"Part": "t", "Description": "w", "At": "t", "Each machine": "n"}, rows)


def _page(fitted: Fitted, advice: Sequence[int]) -> Iterator[blocks.Block]:
    if fitted.remarks:
        yield blocks.Paragraph("; ".join(fitted.remarks), small=True)
    yield from headline.leading_alerts(fitted.result)
    yield blocks.Highlights(tuple(headline.highlights(fitted)))
    yield blocks.Paragraph(headline.recommendation(fitted))
    yield _parts(fitted)
    is_shaken = fitted.result.vibration or fitted.result.spectrum
    if is_shaken and (plots := duty_figures.plots(fitted, HALF_WIDTH)):
        yield blocks.Drawings((draw_plan(fitted, HALF_WIDTH), plots[-1]), across=2)
    else:
        yield blocks.Drawings((draw_plan(fitted, tallest=110),))
    yield from support_figures.support_tables(fitted)
    yield from duty_figures.duty_tables(fitted)
    yield from margins(fitted, _MOST_MARGINS)
    enquiry = " ".join(f"{what}: {text}." for what, text in grounds.enquiry(fitted))
    points = [*tolerance_terms(fitted), ("Enquiry.", enquiry)]
    if notes := [*fitted.assumptions, *grounds.notes(fitted.result, but="placed_pads")]:
        points.append(("Notes.", " ".join(notes)))
    points.append(("Installation.", f"Follow points {phrases.listed(map(str, advice))} under Installation."))
    yield blocks.Points(tuple(points), small=True)


def submittal(fitted: Fitted, advice: Sequence[int]) -> blocks.Section:
    """`advice` has the numbers of the project's points of installation that apply."""
    return blocks.Section(fitted.result.name, tuple(_page(fitted, advice)), one_of="Submittals")
