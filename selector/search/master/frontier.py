"""What is still to be searched, each with a cost that none of its layouts is below."""

import heapq
import itertools
import math
from typing import Generic, TypeVar

T = TypeVar("T")


class Frontier(Generic[T]):
    """Lowest bound first, and of equal bounds the earliest, so that every run takes the same way."""

    def __init__(self) -> None:
        self._heap: list[tuple[float, int, T]] = []
        self._order = itertools.count()

    def __bool__(self) -> bool:
        return bool(self._heap)

    @property
    def bound(self) -> float:
        return self._heap[0][0] if self._heap else math.inf

    @property
    def next_bound(self) -> float:
        """The bound of all but the first."""
        return min((bound for bound, _, _ in self._heap[1:3]), default=math.inf)

    @property
    def first(self) -> T:
        return self._heap[0][2]

    def add(self, bound: float, item: T) -> None:
        heapq.heappush(self._heap, (bound, next(self._order), item))

    def drop_first(self) -> None:
        heapq.heappop(self._heap)

    def take_over(self, other: "Frontier[T]") -> None:
        while other:
            self.add(other.bound, other.first)
            other.drop_first()
