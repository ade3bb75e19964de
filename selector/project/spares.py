"""Parts that a machine does not need alone, but that lighter machines could share with it.

The cheapest pad is only just strong enough and only just soft enough, so it seldom suits any other load. A
taller one of the same grade is softer, and its smallest size serves every load from this machine's down.
"""

from collections.abc import Iterator

import numpy as np

from selector.problem.grades import builds_for
from selector.problem.pads import Choice, part_key
from selector.project.parts import Part, part_of
from selector.rules.assessment import Assessment
from selector.search.candidates.blanks import Blanks
from selector.search.candidates.options import judged, unjudged
from selector.supply.builds import Build

_MOST_PARTS = 4
_TALLER, _STEP = 2, 1.15
_AREAS = 0.8, 1.8  # of the pad that it stands in for
_AS_SMALL = 1.04


def spares_of(layout: Assessment) -> Iterator[Part]:
    problem = layout.problem
    pairs = zip(layout.choices, problem.feet, strict=True)
    heaviest: dict[object, int] = {}
    for support, (choice, foot) in sorted(enumerate(pairs), key=lambda each: -problem.shares[each[0]]):
        if choice.build.part is None:  # a stock part has no set-up to share
            heaviest.setdefault(part_key(choice, foot), support)
    blanks = Blanks(problem, 2 * max(choice.long for choice in layout.choices))
    for support in list(heaviest.values())[:_MOST_PARTS]:
        own = layout.choices[support]
        for build in _taller(layout, own):
            if spare := _smallest(layout, blanks, support, build):
                yield part_of(spare, problem.feet[support])


def _taller(layout: Assessment, own: Choice) -> list[Build]:
    """The next heights up at which one pad costs less extra than a set-up does."""
    problem = layout.problem
    most = own.build.price(own.long, own.short) + problem.book.each("set-up") / problem.job.quantity
    found: list[Build] = []
    for build in builds_for(problem, own.build.name):
        # Plates between more layers make a stack stiffer for its height.
        is_softer = (
            build.height > _STEP * (found[-1] if found else own.build).height
            and build.plies <= own.build.plies
        )
        if is_softer and len(found) < _TALLER and build.price(own.long, own.short) < most:
            found.append(build)
    return found


def _smallest(layout: Assessment, blanks: Blanks, support: int, build: Build) -> Choice | None:
    """Of the passing sizes with about the least area the squarest, which fits the most feet."""
    own = layout.choices[support]
    least, most = (factor * own.long * own.short * own.count for factor in _AREAS)
    fitting = blanks.fitting(support, build.height, areas=(least * np.pi / 4, most))
    size = fitting.size[fitting.count == own.count]
    at, disc, count = (np.full(len(size), each) for each in (support, own.disc, own.count))
    pads = judged(
        layout.problem, unjudged((build,), 0, at, blanks.long[size], blanks.short[size], disc, count, size)
    )
    if not len(pads):
        return None
    areas = pads.long * pads.short
    return pads[[np.argmin(np.where(areas <= _AS_SMALL * areas.min(), pads.long, np.inf))]].choices()[0]
