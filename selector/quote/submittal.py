"""For the consultant to approve: what is specified beside what is offered, and a page for each machine."""

from collections.abc import Iterator, Sequence

from selector.project.pins import broken, deviation
from selector.quote import blocks, duty_figures, grounds, headline, phrases, support_figures
from selector.quote.drawing.canvas import HALF_WIDTH
from selector.quote.drawing.draw_plan import draw_plan
from selector.quote.goods import Fitted
from selector.quote.terms import tolerance_terms
from selector.report import promise
from selector.schema.budget import limits_of
from selector.units.constants import MM

_MOST_PARTS = 4


def _specified(fitted: Fitted) -> Iterator[str]:
    job, show = fitted.job, fitted.show
    if job.isolator:
        yield job.isolator.replace("-", " ").capitalize()
    if least := limits_of(job).min_deflection:
        yield f"Deflection at least {show.movement(least)}" + " (assumed)" * (not job.limits.min_deflection)
    for duty in fitted.result.vibration:
        if target := phrases.target_words(duty):
            yield f"Isolation at {promise.duty_name(duty)}: {target}" + " (assumed)" * duty.target_assumed


def _offered(fitted: Fitted) -> Iterator[str]:
    result, show = fitted.result, fitted.show
    yield from (
        f"{line.pieces} × {line.mark}: {line.description}" for line in fitted.kit[:_MOST_PARTS] if line.mark
    )
    if len(fitted.parts) > _MOST_PARTS:
        yield f"and {len(fitted.parts) - _MOST_PARTS} more parts"
    if least := min(support.deflection_mm for support in result.supports):
        yield f"Deflection {show.movement(least * MM)} under its own load"
    if promise.is_calculable(result):
        yield from (f"{label}: {words}" for label, words in promise.promises(result, show))


def _deviations(fitted: Fitted) -> list[str]:
    return [deviation(check, fitted.show) for check in broken(fitted.result)]


def specified_and_offered(machines: Sequence[Fitted]) -> Iterator[blocks.Block]:
    rows: list[blocks.Row] = [
        (
            each.result.name,
            "\n".join(_specified(each)) or "Nothing but its duty",
            "\n".join(_offered(each)),
            "\n".join(_deviations(each)),
        )
        for each in machines
    ]
    yield blocks.table({"Tag": "t", "Specified": "t", "Offered": "w", "Deviations": "w"}, rows)


def _parts(fitted: Fitted) -> blocks.Table:
    rows: list[blocks.Row] = [
        (line.mark, line.description, phrases.where_words(line.supports, "place"), line.pieces)
        for line in fitted.kit
    ]
    return blocks.table({"Part": "t", "Description": "w", "At": "t", "Each machine": "n"}, rows)


def _page(fitted: Fitted, advice: Sequence[str]) -> Iterator[blocks.Block]:
    if fitted.remarks:
        yield blocks.Paragraph("; ".join(fitted.remarks), small=True)
    yield from headline.leading_alerts(fitted.result)
    if deviations := _deviations(fitted):
        yield blocks.Points(tuple(("Deviation.", text) for text in deviations), alert=True)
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
    enquiry = " ".join(f"{what}: {text}." for what, text in grounds.enquiry(fitted))
    points = [*tolerance_terms(fitted), ("Enquiry.", enquiry)]
    if notes := [*fitted.assumptions, *grounds.notes(fitted.result, but="placed_pads")]:
        points.append(("Notes.", " ".join(notes)))
    points.append(("Installation.", f"Follow these points under Installation: {'; '.join(advice)}."))
    yield blocks.Points(tuple(points), small=True)


def submittal(fitted: Fitted, advice: Sequence[str]) -> blocks.Section:
    """`advice` has the leads of the project's points of installation that apply."""
    return blocks.Section(fitted.result.name, tuple(_page(fitted, advice)), one_of="Submittals")
