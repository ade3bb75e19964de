"""What the pads do under each duty: vibration, the floor's own motion, and shock."""

from collections.abc import Iterator

from selector.quote import blocks, phrases
from selector.quote.drawing.canvas import PAGE_WIDTH, Drawing
from selector.quote.drawing.draw_curve import draw_curve, draw_spectrum
from selector.quote.goods import Fitted
from selector.report import promise
from selector.report.duty_words import blow_figures, floor_words, spectrum_rows
from selector.report.view import shock_view, vibration_view
from selector.report.words import kind_in
from selector.units.display import hertz


def _at_most(fitted: Fitted) -> str:
    return ",\nat most" * (fitted.result.basis != "nominal")


def plots(fitted: Fitted, width: float = PAGE_WIDTH) -> list[Drawing]:
    """The one that says most of this machine comes last."""
    drawn = ((draw_curve, fitted.curve), (draw_spectrum, fitted.result.spectrum))
    return [draw(fitted, width) for draw, data in drawn if data]


def _vibration_table(fitted: Fitted) -> Iterator[blocks.Block]:
    most, views = _at_most(fitted), (vibration_view(duty, fitted.show) for duty in fitted.result.vibration)
    figures = ("Needed", "On a rigid\nfloor, typical", "Peak on\nrun-up", f"Peak floor\nforce{most}")
    rows: list[blocks.Row] = [
        (
            promise.duty_name(duty),
            promise.isolation_promise(duty),
            phrases.target_words(duty) + " (assumed)" * duty.target_assumed,
            *(view.rigid_floor_isolation, view.run_up, view.floor_force.greatest, view.amplitude.greatest),
            *(view.velocity, view.velocity_rms, view.kb),
        )
        for duty, view in zip(fitted.result.vibration, views, strict=True)
    ]
    motions = (f"Peak\namplitude{most}", "Typical\nvelocity,\npeak", "Typical\nvelocity,\nRMS", "KB")
    if rows:
        yield blocks.table(
            {"Forcing": "w", "Isolation": "w", **dict.fromkeys((*figures, *motions), "n")}, rows
        )


def _floor_figures(fitted: Fitted) -> Iterator[blocks.Block]:
    result, show = fitted.result, fitted.show
    if result.floor:
        yield blocks.Paragraph(f"The floor gives: {floor_words(result.floor, show)}.", small=True)
    if bands := spectrum_rows(result, show):
        columns = {head: "n" if index else "w" for index, head in enumerate(bands[0])}
        yield blocks.table(columns, [tuple(band.values()) for band in bands])


def _shock_tables(fitted: Fitted) -> Iterator[blocks.Block]:
    show, most = fitted.show, _at_most(fitted)
    peaks = (f"{what}{most}" for what in ("Peak force", "Acceleration", "Deflection"))
    rows: list[blocks.Row] = []
    blows = []
    for number, blow in enumerate(fitted.result.shock, 1):
        name = f"Shock {number}"
        lead = f"{name}: " * (len(fitted.result.shock) > 1)
        view = shock_view(fitted.result, blow, show)
        peaked = (peak.greatest for peak in (view.force, view.acceleration, view.deflection))
        rows.append((name, *peaked, view.stress, view.strain, view.life))
        blows += [f"{lead}{words}." for words in blow_figures(blow, show)]
    if rows:
        yield blocks.table(
            {
                "Duty": "t",
                **dict.fromkeys(peaks, "n"),
                "Typical\nstress": "n",
                "Typical\nstrain": "n",
                "Expected life": "w",
            },
            rows,
        )
    if blows:
        yield blocks.Paragraph(" ".join(map(phrases.capital, blows)), small=True)


def duty_tables(fitted: Fitted) -> Iterator[blocks.Block]:
    yield from _vibration_table(fitted)
    yield from _floor_figures(fitted)
    yield from _shock_tables(fitted)


def vibration(fitted: Fitted) -> Iterator[blocks.Block]:
    result = fitted.result
    if drawings := plots(fitted):
        yield blocks.Drawings(tuple(drawings))
    yield from _vibration_table(fitted)
    yield from _floor_figures(fitted)
    if result.modes_hz:
        names = result.mode_names or [f"Mode {number}" for number in range(1, 7)]
        bands = [promise.speed_words(each.low, each.high) for each in result.modes_as_built_hz or ()] or [
            ""
        ] * 6
        rows: list[blocks.Row] = [
            (phrases.capital(name), hertz(at), band)
            for name, at, band in zip(names, result.modes_hz, bands, strict=True)
        ]
        yield blocks.table(
            {"Rigid-body mode, by its main motion": "w", "Frequency": "n", "As built": "n"}, rows
        )


def shock(fitted: Fitted) -> Iterator[blocks.Block]:
    if fitted.result.shock:
        yield from _shock_tables(fitted)
        whose = {
            "one support's" if each.on_one_support else "the whole machine's" for each in fitted.result.shock
        }
        force = " or ".join(sorted(whose))
        note = f"The force is {force}, with its static load."
        note += " Stress and strain are the worst pad's." * (kind_in(fitted.result) == "pad")
        yield blocks.Paragraph(note, small=True)
