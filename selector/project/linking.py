"""Which machines can bear on each other's price."""

from collections.abc import Iterable, Sequence


def linked(keys: Sequence[Iterable[str]]) -> list[list[int]]:
    """The numbers of the rows, in the smallest groups that have no key in common.

    It is union-find. scipy has it too, but a revision need not load scipy.

    >>> linked(["ab", "x", "cd", "bc"])
    [[0, 2, 3], [1]]
    """
    roots, firsts = list(range(len(keys))), dict[str, int]()

    def root_of(row: int) -> int:
        while roots[row] != row:
            roots[row] = row = roots[roots[row]]
        return row

    for row, own in enumerate(keys):
        for key in own:
            roots[root_of(row)] = root_of(firsts.setdefault(key, row))
    groups: dict[int, list[int]] = {}
    for row in range(len(keys)):
        groups.setdefault(root_of(row), []).append(row)
    return list(groups.values())
