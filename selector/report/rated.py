"""What a result says of mounts, springs and hangers, beyond what it says of pads."""

from collections.abc import Iterable, Iterator
from typing import Any

from selector.materials.rated import Rated
from selector.report.checks import tidy
from selector.rules.assessment import Assessment
from selector.schema.assumed_supports import assumed_of
from selector.schema.kinds import Kind, noun_of, said_of
from selector.schema.rated import RatedGrade, RatedPart
from selector.schema.result import Notice, Pad
from selector.units.constants import MM

_MOST_NAMED = 8
# The warnings that quote a user's own words, and those that only a pad has cause for.
_AS_TYPED = (
    "maker_caution", "reading", "estimated_data", "illustrative_prices", "larger_than_foot",
    "partial_resistance",
)  # fmt: skip
_OF_PADS = ("low_stability", "strip", "creep_unknown")


def as_rated(pad: Pad, layout: Assessment, support: int) -> Pad:
    alike = next(each for each in layout.isolators if support in each.at)
    law, part = alike.law, alike.build.part
    assert isinstance(law, Rated) and isinstance(part, RatedPart)
    figures = {
        "kind": law.grade.kind,
        "rated_load_n": tidy(float(law.rated_load)),
        "rated_deflection_mm": tidy(float(law.rated_load / law.rate) / MM),
        "bolt_travel_mm": tidy(alike.travel / MM) or None,
        "height_estimated": part.height is None,
        "illustrative": part.origin == "illustrative",
        "along_x": 1,
    }
    return pad.model_copy(update=figures | ({} if part.has_plan else {"length_mm": None, "width_mm": None}))


def setting_up(layout: Assessment, support: int, deflection: float) -> dict[str, Any]:
    """A part's working height, and what levels it. A hanger's box keeps its height, as a wall mount does."""
    build, problem = layout.choices[support].build, layout.problem
    assert isinstance(build.grade, RatedGrade)
    stands = build.grade.kind != "hanger" and not problem.on_wall
    figures: dict[str, float] = {}
    if stands and isinstance(build.part, RatedPart) and build.part.height:
        figures["working_height_mm"] = build.height - deflection
    if layout.levelled:
        figures["bolt_setting_mm"] = layout.sags[support] - layout.sags.min()
    elif build.grade.kind != "hanger" and build.grade.has_heights:
        figures["packing_mm"] = max(choice.build.height for choice in layout.choices) - build.height
    return {key: tidy(round(length / MM, 9)) for key, length in figures.items()}


def worded(warnings: Iterable[Notice], kind: Kind) -> Iterator[Notice]:
    for each in warnings:
        if kind == "pad" or each.code in _AS_TYPED:
            yield each
        elif each.code not in _OF_PADS and (kind, each.code) != ("hanger", "free_to_rock"):
            yield Notice(code=each.code, message=said_of(kind, each.message))


def rated_notices(layout: Assessment) -> Iterator[tuple[str, str]]:
    problem = layout.problem
    for grade in (each.build.grade for each in layout.isolators):
        if not isinstance(grade, RatedGrade):
            continue
        nouns = f"{noun_of(grade.kind)}s"
        if grade.is_illustrative:
            yield (
                "illustrative_parts",
                f"These {nouns} are illustrative: no maker sells them. Confirm the ratings, sizes and prices "
                "of real parts before any order.",
            )
        if grade.kind == "restrained-spring":
            yield "restraint_unchecked", "No force of wind or earthquake on the restraints is checked."
        if grade.kind == "hanger":
            yield (
                "hanger_fixings",
                "The rods, their fixings and the structure above are not checked or supplied.",
            )
        elif (larger := _larger_than_their_feet(layout)) and "foot_size" not in assumed_of(
            problem.job.supports
        ):
            where = ", ".join(larger) if len(larger) <= _MOST_NAMED else f"{len(larger)} supports"
            yield (
                "larger_than_foot",
                f"At {where} the {noun_of(grade.kind)} is larger than its foot. Check that it has room, and "
                "that the foot can be fixed to it.",
            )


def _larger_than_their_feet(layout: Assessment) -> list[str]:
    return [
        name
        for name, choice, lie in zip(layout.problem.names, layout.choices, layout.fits, strict=True)
        if isinstance(choice.build.part, RatedPart) and choice.build.part.has_plan
        if lie.spread[0] or lie.need[0] > 1 + 1e-9
    ]
