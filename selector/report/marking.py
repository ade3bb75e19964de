"""Pads that an installer could take for one another, and so are to be marked."""

from collections.abc import Sequence

from selector.report.words import counted, size_words
from selector.schema.result import Line, Pad, Result
from selector.units.display import Display

_APART_MM = 6.0
_MOST_NAMED = 4


def _sides(pad: Pad) -> list[float]:
    return sorted(pad.diameter_mm or side or 0.0 for side in (pad.length_mm, pad.width_mm))


def too_alike(one: Pad, other: Pad) -> bool:
    """Whether two parts differ by under 6 mm on both sides. A disc is never taken for a rectangle.

    A rated part is told by its maker's number.
    """
    if {one.kind, other.kind} != {"pad"} or (one.diameter_mm is None) != (other.diameter_mm is None):
        return False
    return all(abs(a - b) < _APART_MM - 1e-6 for a, b in zip(_sides(one), _sides(other), strict=True))


def alike_groups(pads: Sequence[Pad]) -> list[list[int]]:
    """The places in `pads`, one for each part, of every chain of parts that are too alike."""
    groups: list[list[int]] = []
    for index, pad in enumerate(pads):
        near = [group for group in groups if any(too_alike(pad, pads[other]) for other in group)]
        groups = [group for group in groups if group not in near]
        groups.append(sorted([index, *(other for group in near for other in group)]))
    return sorted(group for group in groups if len(group) > 1)


def _pad_of(line: Line, result: Result) -> Pad:
    return next(support.pad for support in result.supports if support.name in line.supports)


def look_alikes(result: Result) -> list[list[Line]]:
    """The lines of the parts list that are to be marked, in groups that look alike."""
    lines = [line for line in result.parts if line.kind == "pad"]
    groups = alike_groups([_pad_of(line, result) for line in lines])
    return [[lines[index] for index in group] for group in groups]


def marking_notes(result: Result, show: Display) -> list[str]:
    """For the parts list, a sentence for each group."""
    notes = []
    for lines in look_alikes(result):
        pads = [_pad_of(line, result) for line in lines]
        names = [size_words(pad, show) for pad in pads]
        if len(set(names)) < len(names):
            names = [line.description for line in lines]
        listed = f"{', '.join(names[:-1])} and {names[-1]}"
        which = listed if len(names) <= _MOST_NAMED else counted(len(names), "part")
        notes.append(f"Mark each pad with its support: {which} are within 6 mm of each other.")
    return notes
