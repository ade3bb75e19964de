"""How the recommended pads work: at each support, under each duty, and against each limit."""

from collections import defaultdict
from collections.abc import Iterator

from selector.quote import view, words
from selector.quote.draw_curve import draw_curve
from selector.quote.draw_plan import numbered
from selector.quote.draw_stack import draw_stack
from selector.quote.parts import Part, blank_mm, parts_by_support, parts_of
from selector.quote.words import maybe
from selector.report.words import limit_words
from selector.schema.job import Job
from selector.schema.result import Check, Result, SupportResult
from selector.supply.catalog import Catalog, grades_in
from selector.units.constants import MM, MPA
from selector.units.display import Display, figure, hertz, isolation, percent

_MOST_SECTIONS = 6
_YES_OR_NO = " (1 is yes)"


def supports(job: Job, result: Result) -> Iterator[view.Block]:
    show, parts, by_number = Display(result.units), parts_by_support(result), numbered(job)
    columns = {"No.": "n", "Support": "w", "Pads": "t", "x": "n", "y": "n", "Load": "n", "Stress": "n"}
    columns |= {"Deflection": "n", "Natural\nfrequency": "n", "Isolation": "n"}
    rows: list[tuple[view.Cell, ...]] = [
        (
            *(number if by_number else "", at.name, f"{at.pad.count} × {parts[at.name].label}"),
            *(show.length(at.x_mm * MM), show.length(at.y_mm * MM)),
            maybe(at.load_n or None, show.force),
            maybe(at.stress_mpa or None, show.stress, MPA),
            maybe(at.deflection_mm or None, show.movement, MM),
            maybe(at.natural_frequency_hz, hertz),
            maybe(max(at.transmissibility, default=None), isolation),
        )
        for number, at in enumerate(result.supports, 1)
    ]
    yield view.table(columns, rows)
    if job.mounting != "bumper":
        worst = " Isolation is at the worst of the speeds." if len(result.vibration) > 1 else ""
        yield view.Paragraph(
            f"Loads are those at rest, once the machine has settled on its pads.{worst}", small=True
        )
    columns = {"Support": "w", "Precompression": "n", "Creep over\nservice life": "n", "Final height": "n"}
    rows = [
        (
            at.name,
            maybe(at.precompression_n or None, show.force),
            maybe(at.creep_mm, show.movement, MM),
            maybe(at.final_height_mm if at.creep_mm is not None else None, show.movement, MM),
        )
        for at in result.supports
    ]
    if rows := [row for row in rows if any(row[1:])]:
        yield view.table(columns, rows)
    if heat := [at.thermal_resistance_m2k_w for at in result.supports if at.thermal_resistance_m2k_w]:
        yield view.Paragraph(
            f"The pads' thermal resistance is {show.thermal_resistance(min(heat))}.", small=True
        )


def stacks(job: Job, result: Result, catalog: Catalog) -> Iterator[view.Block]:
    """One section a part, or with many parts one for all those that differ only in plan."""
    parts = parts_of(result)
    alike: dict[object, dict[Part, SupportResult]] = defaultdict(dict)
    for part in parts:
        for at in part.supports:
            stack = (at.pad.grade, at.pad.sheets_mm, bool(at.pad.hole_mm), at.plate and at.plate.kind)
            alike[stack, part.number if len(parts) <= _MOST_SECTIONS else 0].setdefault(part, at)
    drawings, widest = [], max(blank_mm(at.pad)[0] for at in result.supports)
    for members in alike.values():
        (part, at), *others = members.items()
        note = f" Also {words.listed(other.label for other, _ in others)}, in other sizes." if others else ""
        drawings.append(
            draw_stack(job, part, at, grades_in(catalog)[at.pad.grade], widest, Display(result.units), note)
        )
    yield view.Drawings(tuple(drawings), across=2)


def vibration(result: Result, curve: tuple[tuple[float, float], ...]) -> Iterator[view.Block]:
    show = Display(result.units)
    if curve:
        yield view.Drawings((draw_curve(result, curve),))
    if result.vibration:
        figures = (
            "Isolation",
            "Needed",
            "Peak on\nrun-up",
            "Force into\nsupport",
            "Amplitude",
            "Velocity",
            "KB",
        )
        rows: list[tuple[view.Cell, ...]] = [
            (
                words.speed_words(duty.frequency_hz, duty.up_to_hz),
                *(isolation(duty.transmissibility), words.target_words(duty)),
                maybe(duty.run_up_amplification, lambda times: f"×{figure(times)}"),
                maybe(duty.floor_force_n, show.force),
                maybe(duty.amplitude_mm, show.movement, MM),
                maybe(duty.velocity_mm_s, show.velocity, MM),
                maybe(duty.kb, figure),
            )
            for duty in result.vibration
        ]
        yield view.table({"Forcing frequency": "w", **dict.fromkeys(figures, "n")}, rows)
    if result.modes_hz:
        names = result.mode_names or [f"Mode {number}" for number in range(1, 7)]
        modes = tuple(
            (name[:1].upper() + name[1:], hertz(at)) for name, at in zip(names, result.modes_hz, strict=True)
        )
        yield view.Table(("Rigid-body mode, by its main motion", "Frequency"), "wn", modes)


def shock(result: Result) -> Iterator[view.Block]:
    show = Display(result.units)
    peaks = (f"Peak\n{what}" for what in ("force", "acceleration", "stress", "deflection", "strain"))
    rows: list[tuple[view.Cell, ...]] = [
        (
            *(f"Shock {number}", show.force(blow.peak_force_n), f"{figure(blow.peak_acceleration_g)} g"),
            *(show.stress(blow.peak_stress_mpa * MPA), show.movement(blow.peak_deflection_mm * MM)),
            *(percent(blow.peak_strain), blow.life or ""),
        )
        for number, blow in enumerate(result.shock, 1)
    ]
    if rows:
        yield view.table({"Duty": "t", **dict.fromkeys(peaks, "n"), "Expected life": "w"}, rows)
        note = (
            "The force is the whole machine's, with its static load. Stress and strain are the worst pad's."
        )
        yield view.Paragraph(note, small=True)


def _figures(check: Check, show: Display) -> tuple[str, str, str]:
    """A check's value, limit and margin."""
    verdict = "met" if check.passed else "fails"
    if check.what.endswith(_YES_OR_NO):
        return "yes" if check.value else "no", "", verdict
    # A part of a temperature, of a count or of nothing means nothing.
    if (
        check.passed
        and check.limit
        and check.unit != "°C"
        and (check.unit or check.rule not in ("stock", "fit"))
    ):
        verdict = f"{int(max(check.margin, 0) * 1000 + 1e-6) / 10:,.1f} %"  # never more room than there is
    return show.measure(check.value, check.unit), limit_words(check, show), verdict


def margins(job: Job, result: Result) -> Iterator[view.Block]:
    show = Display(result.units)
    alike: dict[tuple[str, str, str], list[Check]] = defaultdict(list)
    for check in result.checks:
        alike[check.rule, check.what, check.bound].append(check)
    rows: list[tuple[view.Cell, ...]] = []
    for checks in alike.values():
        worst = min(checks, key=lambda check: check.margin)
        where = words.where_words([worst.support]) if worst.support else ""
        what = worst.what.removesuffix(_YES_OR_NO)
        rows.append((words.label_words(worst.rule), what, where, *_figures(worst, show)))
    yield view.table(
        {"Rule": "t", "What is limited": "w", "At": "t", "Value": "n", "Limit": "n", "Margin": "n"}, rows
    )
    note = "Each limit is shown where it comes closest, and the margin is a part of the limit."
    if job.limits.load_margin:
        note += f" The pads' values already allow for {percent(job.limits.load_margin)} more or less load."
    yield view.Paragraph(note, small=True)
