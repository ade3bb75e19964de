"""Parts and layouts as plain data, which can go to another machine's worker or into a file."""

import numpy as np

from selector.problem.pads import Choice, Foot, part_key
from selector.problem.problem import Problem
from selector.problem.stations import Chosen, with_places
from selector.rules.assessment import Assessment
from selector.rules.pricing import items_of, priced_by
from selector.schema.result import Output, Pad
from selector.supply.builds import Build
from selector.supply.catalog import Catalog, build_by_key, builds_in, grades_in
from selector.units.constants import MM


class Part(Output):
    """One pad as the shop makes it, in metres. `key` is equal for pads that need only one set-up."""

    key: str
    grade: str
    build_key: str
    long: float
    short: float
    hole: float
    disc: bool

    def build(self, catalog: Catalog) -> Build:
        return build_by_key(catalog, self.grade, self.build_key)


class Offer(Output):
    """A layout that has passed all its machine's rules: a part and a count for each support.

    `cost` is in cents, without the set-ups. `set_ups` are the keys of the parts that need one.
    `places` are those that the search chose on rails, by support, and `assumed` is its problem's.
    """

    parts: tuple[Part, ...]
    counts: tuple[int, ...]
    cost: int
    set_ups: tuple[str, ...]
    places: dict[int, tuple[tuple[float, float], ...]]
    assumed: tuple[float | None, ...]

    def problem(self, opened: Problem) -> Problem:
        """The job as this layout was judged: at its places, and for the isolation that was assumed."""
        places = {support: np.array(points) for support, points in self.places.items()}
        return Problem(
            with_places(opened.job, places) if places else opened.job, opened.catalog, self.assumed
        )

    def choices(self, catalog: Catalog) -> list[Choice]:
        return [
            Choice(part.build(catalog), part.long, part.short, part.disc, count)
            for part, count in zip(self.parts, self.counts, strict=True)
        ]


def part_of(choice: Choice, foot: Foot) -> Part:
    return Part(
        key=repr(part_key(choice, foot)),
        grade=choice.build.name,
        build_key=choice.build.key,
        long=choice.long,
        short=choice.short,
        hole=choice.build.hole(foot.hole),
        disc=choice.disc,
    )


def part_for(pad: Pad, catalog: Catalog) -> Part | None:
    """A cut pad of an earlier revision, if it can still be made of today's stock."""
    if pad.part_number or pad.grade not in grades_in(catalog):
        return None
    short, long = sorted(MM * (side or pad.diameter_mm or 0.0) for side in (pad.length_mm, pad.width_mm))
    for build in builds_in(catalog, pad.grade):
        stacks = ([round(sheet.thickness / MM, 3) for sheet in stack.sheets] for stack in build.stacks)
        if (
            abs(build.height / MM - pad.thickness_mm) < 1e-3
            and [round(each, 3) for each in pad.sheets_mm] in stacks
        ):
            choice = Choice(build, long, short, pad.diameter_mm is not None, 1)
            return part_of(choice, Foot(long, short, choice.disc, MM * (pad.hole_mm or 0.0), None))
    return None


def offer_of(layout: Assessment) -> Offer:
    parts = [part_of(choice, foot) for choice, foot in zip(layout.choices, layout.problem.feet, strict=True)]
    items = items_of(layout)
    return Offer(
        parts=tuple(parts),
        counts=tuple(choice.count for choice in layout.choices),
        cost=sum(item.price * item.quantity for item in items if item.kind != "set-up"),
        set_ups=tuple(parts[item.supports[0]].key for item in items if item.kind == "set-up"),
        places={
            index: tuple((float(place.x), float(place.y)) for place in support.places)
            for index, support in enumerate(layout.problem.job.supports)
            if support.places and isinstance(support.places[0], Chosen)
        },
        assumed=layout.problem.assumed,
    )


def may_be_offered(layout: Assessment) -> bool:
    return layout.passed and not priced_by(layout) & layout.problem.book.unpriced
