"""What to beware of where a job says little: assumed supports, and a drive whose least speed is unknown."""

import math
from collections.abc import Callable, Iterator, Sequence

from selector.problem.problem import Problem
from selector.schema.assumed_supports import assumed_of
from selector.schema.budget import assumptions_of
from selector.schema.job import Job
from selector.schema.result import Cause, Notice, Pad, SupportResult
from selector.units.constants import MM

BUDGET = "This is a budget figure, to be confirmed against the maker's drawing."


def cover_mm(pad: Pad) -> tuple[float, float]:
    """What a foot must cover, along x and y: its pads, which lie one pad height apart."""
    counts = pad.along_x, math.ceil(pad.count / pad.along_x)
    sides = (
        pad.length_mm or pad.diameter_mm or pad.thickness_mm,
        pad.width_mm or pad.diameter_mm or pad.thickness_mm,
    )
    x, y = (count * side + (count - 1) * pad.thickness_mm for count, side in zip(counts, sides, strict=True))
    return x, y


def budget_notices(problem: Problem, supports: Sequence[SupportResult]) -> Iterator[Notice]:
    if said := list(assumptions_of(problem.job, supports[0].pad.kind if supports else None)):
        if supports and supports[0].pad.kind == "pad" and "foot_size" in assumed_of(problem.job.supports):
            covers = [sorted(cover_mm(support.pad), reverse=True) for support in supports]
            cover = problem.show.plan(*(max(sides) * MM for sides in zip(*covers, strict=True)))
            said.append(f"Each foot, or a plate under it, must cover {cover}.")
        yield Notice(code="assumed_supports", message=" ".join([BUDGET, *said]))
    is_open = any(each.variable_speed and each.up_to is None for each in problem.job.vibration)
    if is_open and (natural := _natural_frequencies(supports)):
        margin, highest = float(problem.limits.resonance_margin), max(natural)
        skip = f"{_rpm(min(natural) * (1 - margin), math.floor)} to {_rpm(highest * (1 + margin), math.ceil)}"
        yield Notice(
            code="variable_speed",
            message="The drive's least speed is not given, so the promise is for full speed. The isolators "
            f"amplify below {_rpm(highest * math.sqrt(2), math.ceil)} rpm. Set the drive to skip {skip} rpm.",
        )


def _natural_frequencies(supports: Sequence[SupportResult]) -> list[float]:
    built = [each.as_built.natural_frequency_hz for each in supports if each.as_built]
    ends = [end for band in built if band for end in (band.low, band.high)]
    return ends or [each.natural_frequency_hz for each in supports if each.natural_frequency_hz]


def _rpm(hertz: float, rounded: Callable[[float], int]) -> str:
    return f"{10 * rounded(hertz * 6):,}"


def other_isolator(job: Job) -> Cause | None:
    """Why nothing may be offered, if the job is to have no isolators."""
    if job.isolator != "none":
        return None
    return Cause(rule="isolator", message="It is specified to have no isolators.")
