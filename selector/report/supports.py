"""Each support's pads and figures, and the parts list."""

from collections.abc import Sequence

from selector.mechanics import wall
from selector.mechanics.arrays import Floats
from selector.report.as_built import supports_as_built
from selector.report.checks import tidy
from selector.report.estimates import may_show
from selector.report.rated import as_rated, setting_up
from selector.report.site import nut_gaps
from selector.report.words import pad_words, plate_words
from selector.rules.assessment import Assessment
from selector.rules.pricing import Item, plate_price
from selector.rules.steady import worst_ratio
from selector.schema.result import Line, Pad, Plate, SupportResult
from selector.units.constants import MM, MPA


def millimetres(metres: float | None) -> float | None:
    return None if metres is None else tidy(metres / MM)


def precompressions(assessment: Assessment) -> Floats | None:
    """The clamping force on each wall mount that keeps all out of tension, where the overhang is known."""
    problem = assessment.problem
    if not (problem.on_wall and problem.stance.has_height):
        return None
    rates = assessment.gather(
        [pads.load / pads.deflection / pads.sideways_ratio for pads in assessment.at_settled]
    )
    pulls = wall.tensions(problem.stance.points, rates, problem.overhang_moment)
    return None if pulls is None else wall.precompression(pulls, rates)


def _pad(assessment: Assessment, index: int) -> Pad:
    choice, lie = assessment.choices[index], assessment.fits[index]
    build, stack = choice.build, choice.build.stack_for(choice.long, choice.short)
    length, width = (choice.short, choice.long) if lie.turned[0] else (choice.long, choice.short)
    bolt, part = assessment.problem.feet[index].hole, build.part
    pad = Pad(
        grade=build.name,
        title=build.grade.title,
        layers=len(stack.sheets),
        sheets_mm=tuple(tidy(sheet.thickness / MM) for sheet in stack.sheets),
        shims=stack.shims,
        thickness_mm=tidy(build.height / MM),
        length_mm=None if choice.disc else millimetres(length),
        width_mm=None if choice.disc else millimetres(width),
        diameter_mm=millimetres(length) if choice.disc else None,
        hole_mm=millimetres(build.hole(bolt) or None),
        count=choice.count,
        along_x=int(lie.along_x[0]),
        unit_price=int(build.price(choice.long, choice.short)) / 100,
        part_number=part.number if part else None,
        shape=part.shape if part else None,
        bolt_hole_mm=millimetres(bolt or None),
    )
    return pad if build.is_pad else as_rated(pad, assessment, index)


def _plate(assessment: Assessment, index: int) -> Plate | None:
    if assessment.plate is None:
        return None
    (thickness, rate), lie = assessment.plate, assessment.fits[index]
    length, width = float(lie.plate_length[0]), float(lie.plate_width[0])
    return Plate(
        kind="spreader" if lie.spread[0] else "packer",
        length_mm=tidy(length / MM),
        width_mm=tidy(width / MM),
        thickness_mm=tidy(thickness / MM),
        unit_price=int(plate_price(assessment.problem, rate, length * width)) / 100,
    )


def supports_of(assessment: Assessment) -> tuple[SupportResult, ...]:
    problem, clamps, gaps = assessment.problem, precompressions(assessment), nut_gaps(assessment)
    life, on_floor, found = problem.job.environment.service_life, problem.job.mounting == "floor", {}
    for number, (alike, pads) in enumerate(zip(assessment.isolators, assessment.at_settled, strict=True)):
        name, law = alike.build.name, alike.law
        natural = pads.natural if not problem.bumper and may_show(problem, name, "dynamic") else None
        creeps = bool(life) and not problem.bumper and may_show(problem, name, "creep")
        ratios = [worst_ratio(problem, t, pads) for t in problem.tones]
        built = assessment.as_built[number] if problem.as_built else None
        ranges = list(supports_as_built(problem, built, natural is not None)) if built else None
        for column, index in enumerate(alike.at.tolist()):
            deflection = float(pads.deflection[column])
            creep = law.creep(deflection, life or 0.0) if creeps else None
            # A wall mount sags along the wall, and keeps its height.
            final = (
                None if creep is None else alike.build.height - (0 if problem.on_wall else deflection + creep)
            )
            found[index] = SupportResult(
                name=problem.names[index],
                on=problem.stance.stations[index].on,
                x_mm=tidy(problem.stance.points[index, 0] / MM),
                y_mm=tidy(problem.stance.points[index, 1] / MM),
                share_n=tidy(problem.shares[index]),
                load_n=0.0 if problem.bumper else tidy(assessment.settled[index]),
                z_mm=tidy(problem.stance.heights[index] / MM),
                stress_mpa=tidy(pads.stress[column] / MPA),
                deflection_mm=tidy(deflection / MM),
                natural_frequency_hz=None if natural is None else tidy(natural[column]),
                transmissibility=tuple(tidy(ratio[column]) for ratio in ratios),
                pad=_pad(assessment, index),
                plate=_plate(assessment, index),
                creep_mm=millimetres(creep),
                final_height_mm=millimetres(final),
                thermal_resistance_m2k_w=law.thermal_resistance and tidy(law.thermal_resistance),
                precompression_n=None if clamps is None else tidy(clamps[index]),
                as_built=ranges[column] if ranges else None,
                **({} if alike.build.is_pad else setting_up(assessment, index, deflection)),
                loaded_height_mm=millimetres(alike.build.height - deflection)
                if on_floor and alike.build.is_pad
                else None,
                nut_gap_mm=millimetres(float(gaps[index]) or None),
            )
    return tuple(found[index] for index in sorted(found))


def lines_of(
    assessment: Assessment, items: Sequence[Item], supports: Sequence[SupportResult]
) -> tuple[Line, ...]:
    show = assessment.problem.show

    def describe(item: Item) -> str:
        first = supports[item.supports[0]]
        if item.kind == "plate" and first.plate:
            return plate_words(first.plate, show)
        if item.kind in ("washer", "bushing"):
            return f"Isolation {item.kind} for a Ø{show.length((first.pad.bolt_hole_mm or 0) * MM)} hole"
        return f"{'Set-up for ' if item.kind == 'set-up' else ''}{pad_words(first.pad, show)}"

    return tuple(
        Line(
            kind=item.kind,
            description=describe(item),
            supports=tuple(supports[index].name for index in item.supports),
            quantity=item.quantity,
            unit_price=item.price / 100,
            total=item.price * item.quantity / 100,
        )
        for item in items
    )
