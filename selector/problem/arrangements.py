"""The arrangements of places that the search tries on rails and slabs. docs/rails.md lists the same."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Literal, NamedTuple

import numpy as np

from selector.mechanics.arrays import Floats
from selector.problem.spans import Span

MOST_PLACES = 256
# Pads beyond the fewest that the limits allow: along the longer side, and across it.
_MORE_ALONG, _MORE_ACROSS = (0, 1, 2), (0, 1)
# Tried only where none of those passes, as multiples of the fewest.
_DENSER = (2, 3, 4, 6)
# Tried only where those fail too, as multiples of the usual overhang.
_OTHER_OVERHANGS = (0.5, 0.25, 1.5)
# A strip is cut in at least this many pieces, which gives the modes 15/16 of its stiffness against tilt.
_LEAST_PIECES = 4
_PIECES = (1.2, 0.6, 0.3)

# The search goes on to each tier only if those before it have no layout.
Tier = Literal["usual", "dense", "overhangs"]


@dataclass(frozen=True, eq=False)
class Arrangement:
    """The places on each span, by the support's index."""

    places: Mapping[int, Floats]
    tier: Tier

    @property
    def count(self) -> int:
        return sum(map(len, self.places.values()))


class _Style(NamedTuple):
    more: tuple[int, int]
    times: int
    ends: float
    drawn: bool


def fewest(span: Span, axis: int) -> int:
    if span.strip and axis == span.axes[0]:
        return max(_LEAST_PIECES, math.ceil(span.sides[axis] / _PIECES[0] - 1e-9))
    return max(2, math.ceil((span.sides[axis] - 2 * span.overhang) / span.spacing - 1e-9) + 1)


def spaced(length: float, count: int, spacing: float, overhang: float, shift: float, ends: float) -> Floats:
    """Places from a side's middle: evenly spaced, then drawn as near to a mean of `shift` as limits allow.

    `ends` is a multiple of the usual overhang.

    >>> spaced(3.0, 4, 1.2, 0.3, 0.0, ends=1).round(3).tolist()
    [-1.2, -0.4, 0.4, 1.2]
    >>> round(float(spaced(3.0, 4, 1.2, 0.3, -0.15, ends=1).mean()), 9)
    -0.15
    """
    usual = min(overhang, length / (2 * count))
    end = max(min(ends * usual, overhang), (length - (count - 1) * spacing) / 2)
    even, steps = np.linspace(end, length - end, count), np.arange(count)
    # Each place as near to one end as it may be. Both keep the limits, and so does any blend of the two.
    closest = min(1.25 * usual, even[1] - even[0])
    crowded = np.maximum(usual / 2 + closest * steps, length - overhang - spacing * steps[::-1])
    room = even.mean() - crowded.mean()
    places = even + (min(abs(shift) / room, 1) if room > 1e-9 else 0) * (crowded - even) - length / 2
    return places if shift <= 0 else -places[::-1]


def butted(length: float, count: int, overhang: float, shift: float, grain: float) -> Floats:
    """The middles of a strip's equal pieces. It stops short of one end, to centre itself under its load.

    >>> butted(3.0, 4, 0.3, -0.1, 0.005).round(3).tolist()
    [-1.15, -0.45, 0.25, 0.95]
    """
    bare = min(2 * abs(shift), overhang, 0.8 * length)
    piece = (length - bare) / count
    whole = math.floor(piece / grain + 1e-6) * grain
    spare = count * (piece - whole)
    if whole and bare + spare / 2 <= overhang + 1e-9:
        piece = whole
    return math.copysign(bare / 2, shift) + piece * (np.arange(count) - (count - 1) / 2)


def _count(span: Span, rank: int, style: _Style) -> int:
    axis = span.axes[rank]
    if span.strip and rank == 0:
        pieces = math.ceil(span.sides[axis] / _PIECES[style.more[0]] - 1e-9)
        return max(fewest(span, axis), pieces)
    # A second row on a narrow support is there to keep the machine upright, and a third adds nothing.
    if rank and span.sides[axis] < 2 * span.overhang and span.sides[axis] < span.sides[1 - axis] / 4:
        return fewest(span, axis)
    return fewest(span, axis) * style.times + style.more[rank]


def _places(span: Span, style: _Style, shift: Floats, grain: float) -> Floats:
    exact, rounded = [np.zeros(1)] * 2, [np.zeros(1)] * 2
    for rank, axis in enumerate(span.axes):
        length, count, towards = span.sides[axis], _count(span, rank, style), shift[axis] * style.drawn
        if span.strip and rank == 0:
            exact[axis] = rounded[axis] = butted(length, count, span.overhang, towards, grain)
        else:
            exact[axis] = spaced(length, count, span.spacing, span.overhang, towards, style.ends)
            step = grain if length / count > 20 * grain else grain / 4
            rounded[axis] = np.round(np.round(exact[axis] / step, 6)) * step

    def grid(lines: list[Floats]) -> Floats:
        return np.round(span.centre + np.array([(x, y) for y in lines[1] for x in lines[0]]), 9)

    neat = grid(rounded)
    return neat if span.allows(neat) and len(np.unique(neat, axis=0)) == len(neat) else grid(exact)


def _arranged(spans: Mapping[int, Span], shift: Floats, grain: float, rocking: bool) -> Iterator[Arrangement]:
    def styled(
        tier: Tier, counts: Iterable[tuple[tuple[int, int], int]], ends: Iterable[float]
    ) -> Iterator[Arrangement]:
        for (more, times), end, drawn in product(counts, ends, (True, False)):
            style = _Style(more, times, end, drawn)
            rows = ([_count(span, rank, style) for rank in range(len(span.axes))] for span in spans.values())
            if sum(map(math.prod, rows)) <= MOST_PLACES:
                yield Arrangement(
                    {at: _places(span, style, shift, grain) for at, span in spans.items()}, tier
                )

    usual_ends = (1, 0.5) if rocking else (1,)
    yield from styled(
        "usual", [(more, 1) for more in sorted(product(_MORE_ALONG, _MORE_ACROSS), key=sum)], usual_ends
    )
    yield from styled("dense", [((0, 0), times) for times in _DENSER], usual_ends)
    centred = {index: span.centre[None] for index, span in spans.items()}
    if all(not span.asked and span.allows(centred[index]) for index, span in spans.items()):
        yield Arrangement(centred, "dense")
    other_ends = [end for end in _OTHER_OVERHANGS if end not in usual_ends]
    yield from styled("overhangs", [((more, 0), 1) for more in _MORE_ALONG], other_ends)


def arrangements_of(
    spans: Mapping[int, Span], shift: Floats, grain: float, rocking: bool
) -> Iterator[Arrangement]:
    """Each once, tier by tier. `shift` is the centre of gravity from the supports' centroid.

    With `rocking`, the modes are known, and places nearer the ends are usual because they raise them.
    """
    seen: set[bytes] = set()
    for each in _arranged(spans, shift, grain, rocking):
        if (key := np.vstack(list(each.places.values())).tobytes()) not in seen:
            seen.add(key)
            yield each
