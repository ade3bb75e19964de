"""The side lengths that the search tries."""

from collections.abc import Iterable

import numpy as np

from selector.mechanics.arrays import Floats, distinct
from selector.schema.catalog import Sizes


def standard_sides(sizes: Sizes, cut_step: float | None, own: Iterable[float], longest: float) -> Floats:
    """The standard sizes or the multiples of `cut_step`, with the supports' own sides, up to `longest`."""
    if cut_step:
        runs = [cut_step * np.arange(1, int(longest / cut_step) + 2)]
    else:
        start = float(sizes.start)
        runs = [np.array([start])]
        for band in sizes.steps:
            end = band.up_to or max(longest, start) + band.step
            runs.append(start + band.step * np.arange(1, round((end - start) / band.step) + 1))
            start = end
    sides = distinct(np.round(np.concatenate([*runs, list(own)]), 10))
    return sides[sides <= longest * (1 + 1e-9)]
