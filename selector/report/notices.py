"""What a reader must know before trusting a result: assumptions, estimates and things left unchecked."""

from collections.abc import Iterator

import numpy as np

from selector.mechanics.sensitivity import COVERED
from selector.problem.duties import ASSUMED_FORCE
from selector.problem.problem import Problem
from selector.report.dynamic_notices import dynamic_notices
from selector.report.estimates import estimate_notices
from selector.report.places import place_notices
from selector.report.rated import rated_notices
from selector.report.supports import precompressions
from selector.rules.assessment import Assessment
from selector.rules.pricing import priced_by
from selector.rules.response import overturning
from selector.rules.vibration import may_lift
from selector.schema.result import Notice
from selector.supply.catalog import notes_in
from selector.units.display import figure, percent

_ADVISED_STABILITY = 2
_TOP_HEAVY = 0.25
Said = Iterator[tuple[str, str]]


def notices_of(problem: Problem, assessment: Assessment | None) -> list[Notice]:
    said = [*_prices(problem, assessment), *_job(problem), *(_layout(assessment) if assessment else ())]
    said += [("reading", note) for note in notes_in(problem.catalog)]
    said += [*dynamic_notices(problem, assessment), *(rated_notices(assessment) if assessment else ())]
    names = dict.fromkeys(choice.build.name for choice in (assessment.choices if assessment else ()))
    estimated = [notice for name in names for notice in estimate_notices(problem, name)]
    return [*problem.stance.notices, *(Notice(code=c, message=m) for c, m in dict.fromkeys(said)), *estimated]


def _prices(problem: Problem, assessment: Assessment | None) -> Said:
    book = problem.book
    if book.file is None:
        yield "illustrative_prices", "The prices are illustrative: no maker quoted them."
    elif assessment and (kept := sorted(priced_by(assessment) & book.shipped)):
        yield (
            "illustrative_prices",
            f"The price list lacks {', '.join(kept)}, so illustrative prices stand in.",
        )


def _job(problem: Problem) -> Said:
    yield from place_notices(problem)
    for tone in problem.tones:
        if not tone.from_floor and not tone.force_is_stated:
            part = percent(ASSUMED_FORCE)
            loose = may_lift(problem)
            yield (
                "assumed_force",
                f"A vibration with no stated force is taken at {part} of the weight, for fatigue."
                + " Lift-off is unchecked." * loose,
            )
        if tone.given.sensitivity_class == "IV":
            yield (
                "no_target",
                f"Class IV sets no limit on motion, so at {tone.label} only resonance is checked.",
            )
        elif tone.given.sensitivity_class and not COVERED[0] <= tone.low <= tone.high <= COVERED[1]:
            yield (
                "outside_data",
                f"The sensitivity classes cover 1 to 100 Hz, and are carried on to {tone.label}.",
            )
    if not problem.stance.has_height and not problem.bumper:
        yield "rocking_unchecked", "Rocking is unchecked. Give centre_of_gravity.z to find all six modes."
        if problem.on_wall:
            yield (
                "precompression",
                (
                    "The overhang is unchecked, and may leave the upper mounts in lasting tension. "
                    "Give centre_of_gravity.z, the distance out from the wall, to learn the precompression."
                ),
            )
    if problem.limits.stability_ratio < _ADVISED_STABILITY:
        ratio = figure(problem.limits.stability_ratio)
        yield (
            "low_stability",
            f"A stability ratio of {ratio} is below the advised 2: tall pads may buckle or roll.",
        )


def _layout(assessment: Assessment) -> Said:
    problem, environment = assessment.problem, assessment.problem.job.environment
    for alike, pads in zip(assessment.isolators, assessment.at_settled, strict=True):
        grade, law = alike.build.grade, alike.law
        if grade.caution:
            yield "maker_caution", f"{grade.title}: {grade.caution}"
        if (part := alike.build.part) and part.caution:
            yield "maker_caution", f"Part {part.number}: {part.caution}"
        for exposure in environment.exposure:
            if getattr(grade, exposure).value == "some":
                yield "partial_resistance", f"{grade.title} stands some {exposure}, but not soaking in it."
        if problem.blows and alike.kind == "pad" and not problem.as_built and law.shock_curve is law.curve:
            yield (
                "static_shock_curve",
                (
                    f"The shock figures for {grade.title} use its static curve, as the maker gives no other. "
                    "A fast blow meets a stiffer pad, so the real peak force is higher."
                ),
            )
        if problem.bumper:
            continue
        if environment.service_life and law.creep(1.0, environment.service_life) is None:
            yield "creep_unknown", f"The maker of {grade.title} gives no figure for creep."
        if not problem.needs_frequency and not all(np.all(m.passed) for m in pads.dynamic_range(None)):
            yield (
                "outside_data",
                "The natural frequency is only a guide: the pads work outside the dynamic data.",
            )
    if len(problem.feet) > 1 and problem.planes.shape[1] < 3 and problem.job.mounting == "floor":
        yield (
            "free_to_rock",
            "The supports stand in one row, so only the pads' width keeps the machine upright.",
        )
    if assessment.modes is not None and not assessment.modes.all():
        message = "Rocking is unchecked where the supports have no spread: each pad counts as a point."
        yield "rocking_unchecked", f"{message} Those modes show as 0 Hz, and the sway is overstated."
    if (
        problem.toppling
        and (most := max(overturning(problem, p).max() for p in assessment.at_settled)) > _TOP_HEAVY
    ):
        message = f"The machine is top-heavy: its weight cancels {percent(most, 2)} of the tilt stiffness."
        yield "top_heavy", f"{message} It rocks more slowly than shown. Spread the supports if you can."
    clamps = precompressions(assessment)
    if clamps is not None and clamps.any():
        yield (
            "precompression",
            (
                "The overhang pulls on the upper mounts, and rubber must not stay in tension. Clamp the "
                "machine to the wall so that the mounts are precompressed, "
                f"by up to {problem.show.up.force(clamps.max())} each."
            ),
        )
