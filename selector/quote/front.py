"""Page one: what the customer needs in order to say yes, or why there is no offer and what to do."""

from collections.abc import Iterator
from decimal import Decimal

from selector.quote import view, words
from selector.quote.draw_plan import draw_plan
from selector.quote.parts import SellingLine, parts_of, selling_lines, selling_price
from selector.report.words import counted
from selector.schema.job import Job
from selector.schema.result import Result
from selector.units.constants import MM
from selector.units.display import Display, figure, hertz, isolation

_MOST_LINES = 10
_KINDS = {
    "pad": "Pads, cut to size",
    "plate": "Steel plates",
    "washer": "Isolation washers",
    "bushing": "Isolation bushings",
    "set-up": "Set-up, once for each distinct part",
}


def _lines(result: Result, mark_up: float) -> list[SellingLine]:
    """The parts list, with set-ups at one price gathered on one line."""
    lines = selling_lines(result, mark_up)
    set_ups: dict[Decimal, int] = {}
    for line in lines:
        if line.kind == "set-up":
            set_ups[line.unit_price] = set_ups.get(line.unit_price, 0) + line.quantity
    gathered = [SellingLine("set-up", _KINDS["set-up"], (), count, price) for price, count in set_ups.items()]
    return [line for line in lines if line.kind != "set-up"] + gathered


def too_long_for_front(result: Result) -> bool:
    return len(_lines(result, 0)) > _MOST_LINES


def parts_table(result: Result, mark_up: float) -> view.Table:
    parts, currency = iter(parts_of(result)), result.cost.currency
    rows = tuple(
        (
            next(parts).label if line.kind == "pad" else "",
            *(line.description, words.where_words(line.supports), line.quantity, line.unit_price, line.total),
        )
        for line in _lines(result, mark_up)
    )
    head = ("Part", "Description", "At", "Qty", f"Each, {currency}", f"Amount, {currency}")
    return view.Table(head, "twtnnn", rows, ("", "Total", "", "", "", selling_price(result, mark_up)))


def _summary_table(result: Result, mark_up: float) -> view.Table:
    lines = selling_lines(result, mark_up)
    rows = tuple(
        (name, sum(line.quantity for line in alike), sum((line.total for line in alike), Decimal(0)))
        for kind, name in _KINDS.items()
        if (alike := [line for line in lines if line.kind == kind])
    )
    head = ("Summary of the parts list overleaf", "Qty", f"Amount, {result.cost.currency}")
    return view.Table(head, "wnn", rows, ("Total", "", selling_price(result, mark_up)))


def _highlights(job: Job, result: Result, mark_up: float) -> Iterator[tuple[str, view.Cell]]:
    show = Display(result.units)
    if result.vibration:
        worst = max(result.vibration, key=lambda duty: duty.transmissibility)
        speed = words.speed_words(worst.frequency_hz, worst.up_to_hz)
        yield f"Isolation at {speed}", isolation(worst.transmissibility)
    if result.shock:
        yield "Peak shock force", show.force(max(shock.peak_force_n for shock in result.shock))
    natural = [each.natural_frequency_hz for each in result.supports if each.natural_frequency_hz]
    if result.shock and not result.vibration:
        yield "Peak acceleration", f"{figure(max(shock.peak_acceleration_g for shock in result.shock))} g"
    elif natural and not result.shock and (result.vibration or job.limits.max_natural_frequency):
        yield "Natural frequency", hertz(max(natural))
    elif not result.shock:
        yield "Weight carried", show.force(result.machine.weight_n)
    yield "Pad height", show.sheet(result.supports[0].pad.thickness_mm * MM)
    machines = f" for {result.quantity:,} machines" if result.quantity > 1 else ""
    yield f"Price{machines}, {result.cost.currency}", selling_price(result, mark_up)


def _recommendation(job: Job, result: Result) -> str:
    show, supports = Display(result.units), result.supports
    grades = [support.pad.title for support in supports]
    material = words.listed(grades) if len(set(grades)) <= 3 else counted(len(set(grades)), "grade")
    pads = f"{counted(sum(support.pad.count for support in supports), 'pad')} of {material}"
    machine = f"{'each' if result.quantity > 1 else 'the'} machine"
    weight, count = show.force(result.machine.weight_n), counted(len(supports), "support")
    text = {
        "floor": f"We recommend {pads} for {machine}, carrying {weight} on {count}.",
        "wall": (
            f"We recommend {pads} for {machine}, bonded and working in shear, carrying {weight} on {count}."
        ),
        "bumper": f"We recommend {pads} as a bumper on {count}.",
    }[job.mounting]
    if result.machine.block_weight_n:
        block = show.force(result.machine.block_weight_n)
        text += f" That weight includes an inertia block of {block}, which is not in the price."
    for duty in result.vibration if len(result.vibration) <= 2 else ():
        if duty.required_transmissibility is not None and duty.required_transmissibility <= 1:
            speed = words.speed_words(duty.frequency_hz, duty.up_to_hz)
            reached = isolation(duty.transmissibility)
            text += f" At {speed} they isolate {reached}, where {words.target_words(duty)} is needed."
    return f"{text} By calculation the layout meets every limit listed under Margins."


def _alerts(result: Result) -> Iterator[view.Points]:
    alerts = []
    if result.supports and words.warned(result, "illustrative_prices"):
        alerts.append(
            ("Illustrative prices.", "Some or all of these prices are examples, and not a firm offer.")
        )
    if words.warned(result, "estimated_data"):
        text = "Some material figures are estimates, not the maker's. See Origin of the data."
        alerts.append(("Estimated data.", text))
    if words.warned(result, "static_shock_curve"):
        alerts.append(
            ("Real shock peaks are higher.", "The figures rest on the material's static stiffness.")
        )
    if any(support.precompression_n for support in result.supports):
        alerts.append(
            ("Precompression needed.", "Without it some mounts would be in tension. See Installation.")
        )
    if alerts:
        yield view.Points(tuple(alerts), alert=True)


def offer(job: Job, result: Result, mark_up: float) -> Iterator[view.Block]:
    yield view.Highlights(tuple(_highlights(job, result, mark_up)))
    yield view.Heading("Recommendation")
    yield view.Paragraph(_recommendation(job, result))
    yield from _alerts(result)
    yield view.Drawings((draw_plan(job, result),), yields=True)
    yield view.Heading("Price" if result.quantity == 1 else f"Price for {result.quantity:,} machines")
    yield (_summary_table if too_long_for_front(result) else parts_table)(result, mark_up)


def no_offer(job: Job, result: Result) -> Iterator[view.Block]:
    yield view.Heading("Finding")
    if result.status == "infeasible":
        finding = (
            "No layout of the pads considered, in standard sizes, meets all the requirements as they stand"
        )
        yield view.Paragraph(f"{finding}, so we quote no price yet.")
    else:
        finding = "The search stopped before it found a layout or ruled one out, so we quote no price yet."
        yield view.Paragraph(f"{finding} Pads may still suit this machine.")
    yield from _alerts(result)
    if result.causes:
        yield view.Heading("What stands in the way")
        causes = [(words.label_words(c.rule), words.for_customer(c.message, result)) for c in result.causes]
        yield view.Points(tuple((f"{rule}.", text) for rule, text in causes))
    if solved := [remedy for remedy in result.remedies if remedy.job is not None]:
        yield view.Heading("Ways forward")
        which = "Any one of these changes is enough. Each" if len(solved) > 1 else "This change is enough. It"
        yield view.Paragraph(
            f"{which} has been worked through and gives a layout that passes, which we can quote."
        )
        yield view.Points(tuple(("", words.for_customer(remedy.message, result)) for remedy in solved))
    if beyond := [remedy for remedy in result.remedies if remedy.job is None]:
        yield view.Heading("Beyond pads")
        yield view.Points(tuple(("", words.for_customer(remedy.message, result)) for remedy in beyond))
    yield view.Heading("The machine")
    yield view.Drawings((draw_plan(job, result),))
