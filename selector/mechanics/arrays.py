"""The array types. Inside the program every quantity is a plain SI float or array."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Bools: TypeAlias = NDArray[np.bool_]
# One number, or one for each pad. Formulas that take either return the same kind.
Values: TypeAlias = Any


def distinct(values: Values) -> Values:
    """As `np.unique`, which is slower on a few values.

    >>> distinct([3, 1, 3]).tolist()
    [1, 3]
    """
    rising = np.sort(values, axis=None)
    return np.concatenate([rising[:1], rising[1:][rising[1:] != rising[:-1]]])


def starts_of(labels: Ints) -> Ints:
    """Where each run of one label begins."""
    return np.concatenate([np.ones_like(labels[:1], dtype=bool), labels[1:] != labels[:-1]]).nonzero()[0]


def where_least(labels: Ints, values: Values) -> Ints:
    """For each label, rising, the first place of its least value.

    >>> where_least(np.array([1, 0, 1, 1]), np.array([5, 9, 2, 2])).tolist()
    [1, 2]
    """
    order = np.lexsort((values, labels))
    return order[starts_of(labels[order])]


def least_by(rows: Ints, values: Values, count: int) -> Floats:
    """The least value in each of `count` rows, or infinity where there is none."""
    least = np.full((count, *np.shape(values)[1:]), np.inf)
    np.minimum.at(least, rows, np.asarray(values, dtype=float))
    return least
