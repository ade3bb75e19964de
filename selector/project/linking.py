"""Which machines can bear on each other's price."""

from collections.abc import Iterable, Sequence


def linked(keys: Sequence[Iterable[str]]) -> list[list[int]]:
    """The numbers of the rows, in the smallest groups that have no key in common.

    >>> linked(["ab", "x", "cd", "bc"])
    [[0, 2, 3], [1]]
    """
    groups: list[tuple[set[str], list[int]]] = []
    for number, row in enumerate(map(set, keys)):
        touched = [group for group in groups if not row.isdisjoint(group[0])]
        groups = [group for group in groups if row.isdisjoint(group[0])]
        rows = sorted([number, *(each for _, own in touched for each in own)])
        groups.append((row.union(*(own for own, _ in touched)), rows))
    return sorted(rows for _, rows in groups)
