"""One promise, and how much of it each build leaves."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Floats, Values
from selector.mechanics.measure import Measure
from selector.schema.result import Range


@dataclass(frozen=True)
class Promise:
    """`room` is the fraction of a limit that is left, with a row for each build."""

    what: str
    room: Floats
    is_range: bool = False


def at_most(what: str, value: Values, limit: Values) -> Iterator[Promise]:
    if limit is not None:
        yield Promise(what, 1 - value / limit)


def within(what: str, value: Values, promised: Range | None) -> Iterator[Promise]:
    if promised is not None:
        for end, room in (("least", value - promised.low), ("most", promised.high - value)):
            yield Promise(f"the promised {end} {what}", room / (promised.high or 1), is_range=True)


def makers(measures: Iterable[Measure], shape: tuple[int, ...]) -> Iterator[Promise]:
    for each in measures:
        yield Promise(f"the maker's {each.what}", np.broadcast_to(each.margin, shape))
