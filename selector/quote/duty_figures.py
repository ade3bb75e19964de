"""What the pads do under each duty: vibration, the floor's own motion, and shock."""

from collections.abc import Callable, Iterator
from functools import partial

from selector.quote import blocks, phrases
from selector.quote.drawing.canvas import PAGE_WIDTH, Drawing
from selector.quote.drawing.draw_curve import draw_curve, draw_spectrum
from selector.quote.goods import Fitted
from selector.quote.phrases import maybe
from selector.report import promise
from selector.report.duty_words import blow_figures, floor_words, spectrum_rows
from selector.report.words import kind_in
from selector.schema.result import ShockResult, VibrationResult
from selector.units.constants import MM, MPA
from selector.units.display import Display, figure, hertz, isolation, percent


def _greatest(
    duty: VibrationResult | ShockResult, key: str, words: Callable[[float], str], scale: float = 1
) -> str:
    """The most that a figure reaches as built, or the figure itself on the nominal basis."""
    built = getattr(duty.as_built, key) if duty.as_built else None
    return maybe(built.high if built else getattr(duty, key), words, scale)


def _at_most(fitted: Fitted) -> str:
    return ",\nat most" * (fitted.result.basis != "nominal")


def _ceilings(fitted: Fitted) -> Display:
    return fitted.show if fitted.result.basis == "nominal" else fitted.show.up


def plots(fitted: Fitted, width: float = PAGE_WIDTH) -> list[Drawing]:
    """The one that says most of this machine comes last."""
    drawn = ((draw_curve, fitted.curve), (draw_spectrum, fitted.result.spectrum))
    return [draw(fitted, width) for draw, data in drawn if data]


def _vibration_table(fitted: Fitted) -> Iterator[blocks.Block]:
    show, most, ceiling = fitted.show, _at_most(fitted), _ceilings(fitted)
    figures = ("Needed", "On a rigid\nfloor, typical", "Peak on\nrun-up", f"Peak floor\nforce{most}")
    rows: list[blocks.Row] = [
        (
            promise.duty_name(duty),
            promise.isolation_promise(duty),
            phrases.target_words(duty) + " (assumed)" * duty.target_assumed,
            maybe(duty.rigid_floor_transmissibility, isolation),
            maybe(duty.run_up_amplification, lambda times: f"×{figure(times)}"),
            _greatest(duty, "floor_force_n", ceiling.force),
            _greatest(duty, "amplitude_mm", ceiling.movement, MM),
            maybe(duty.velocity_mm_s, show.velocity, MM),
            maybe(duty.velocity_rms_mm_s, show.velocity, MM),
            maybe(duty.kb, figure),
        )
        for duty in fitted.result.vibration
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
    show, most, ceiling = fitted.show, _at_most(fitted), _ceilings(fitted)
    peaks = (f"{what}{most}" for what in ("Peak force", "Acceleration", "Deflection"))
    rows: list[blocks.Row] = []
    blows, on_pads = [], kind_in(fitted.result) == "pad"
    for number, blow in enumerate(fitted.result.shock, 1):
        name = f"Shock {number}"
        lead = f"{name}: " * (len(fitted.result.shock) > 1)
        rows.append(
            (
                name,
                _greatest(blow, "peak_force_n", ceiling.force),
                _greatest(blow, "peak_acceleration_g", partial(ceiling.measure, unit="g")),
                _greatest(blow, "peak_deflection_mm", ceiling.movement, MM),
                *(
                    (show.stress(blow.peak_stress_mpa * MPA), percent(blow.peak_strain))
                    if on_pads
                    else ("", "")
                ),
                blow.life or "",
            )
        )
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
