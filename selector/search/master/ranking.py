"""The order of layouts: cheapest first, and then fewer parts, fewer pads and squarer pads."""

import numpy as np

from selector.mechanics.arrays import Ints
from selector.search.candidates.options import Options


def oblong(options: Options) -> Ints:
    """0 for a square, and more the longer a pad is for its width."""
    return np.rint(100 * np.log(options.long / options.short)).astype(np.int64)


def ranks(options: Options, layouts: Ints, set_up: int) -> Ints:
    """The cost, parts, pads and oblongness (rows) of each layout. Less is better, in that order."""
    by_part = np.take_along_axis(layouts, np.argsort(options.part[layouts], axis=1), axis=1)
    new = np.diff(options.part[by_part], axis=1, prepend=-1) != 0
    costs = options.cost[by_part] + set_up * (new & options.cut[by_part])
    return np.asarray(np.sum([costs, new, options.count[layouts], oblong(options)[layouts]], axis=2))
