"""Cases: the combinations of tolerances at which a pad is judged, as a table of signs."""

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product

import numpy as np

from selector.mechanics.arrays import Ints, Values

_WEIGHTS = {-1: "light machine", 1: "heavy machine"}
_PUSHES = {-1: "least load on this pad", 1: "most load on this pad"}
_SIZES = {-1: "cut small", 1: "cut large"}
_BATCHES = {-1: "soft batch", 1: "stiff batch"}


@dataclass(frozen=True, eq=False)
class Cases:
    """Each column holds -1, 0 or 1 for each case.

    `push` is whether the centre of gravity and the other pads shift load on to the pad, or off it. A case
    with no push is one of the nominal basis, in which the weight's margin is only a margin on the pad's load.
    """

    weight: Ints
    push: Ints
    size: Ints
    batch: Ints

    def __len__(self) -> int:
        return len(self.weight)

    def __getitem__(self, rows: Values) -> "Cases":
        return Cases(self.weight[rows], self.push[rows], self.size[rows], self.batch[rows])

    def __add__(self, other: "Cases") -> "Cases":
        return Cases(*np.concatenate([self._table, other._table], axis=1))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cases) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @cached_property
    def _key(self) -> bytes:
        return self._table.tobytes()

    @cached_property
    def _table(self) -> Ints:
        return np.array([self.weight, self.push, self.size, self.batch])

    def words(self, row: int) -> str:
        return _words(*self._table[:, row].tolist())


@cache
def _words(weight: int, push: int, size: int, batch: int) -> str:
    said = [_BATCHES.get(batch), _WEIGHTS.get(weight), _PUSHES.get(push), _SIZES.get(size)]
    return ", ".join(filter(None, said)) or "nominal figures"


def _of(rows: list[tuple[int, ...]]) -> Cases:
    return Cases(*np.array(list(dict.fromkeys(rows)), dtype=np.int64).reshape(-1, 4).T)


NOMINAL = _of([(0, 0, 0, 0)])
EITHER_WAY = _of([(0, -1, 0, 0), (0, 1, 0, 0)])  # on the nominal basis, a push changes nothing
# The two ends of the band: the pad that deflects least, and the one that deflects most.
STIFFEST, SOFTEST = (-1, -1, 1, 1), (1, 1, -1, -1)
# A large, stiff pad draws the most load, though it is stressed less for it. No rule is worst in these.
LOAD_ENDS = _of([(1, 1, 1, 1), (-1, -1, -1, -1)])


@cache
def edge_cases(side: int) -> Cases:
    """Every corner of load and size, in the stiff batch (`side` 1) or the soft one (-1)."""
    return _of(list(product((-1, 1), (-1, 1), (-1, 1), (side,))))


@cache
def telling_cases(as_built: bool, struck: bool) -> Cases:
    """The few, with pads cut true, in which most pads that fail do so."""
    if not as_built:
        return _of([(-1, 0, 0, 0), (1, 0, 0, 0)])
    return _of([(-1, -1, 0, 1), (1, 1, 0, 0), (1, 1, 0, -1), *[(1, -1, 0, 1)] * struck])


@cache
def cases_for(as_built: bool, margin: bool, shaken: bool, anywhere: bool) -> Cases:
    """The nominal case first, and next the one that most pads fail.

    A static figure is at its extremes at the two ends. Fatigue may be worst at any corner of load and size,
    and a blow, a band, a floor's give or a limit on motion `anywhere`, at any corner at all.
    """
    ends, weights = (-1, 1), (-1, 1) if margin else (0,)
    loads: list[tuple[int, ...]] = [(weight, 0, 0, 0) for weight in weights]
    if not as_built:
        return _of([(0, 0, 0, 0), *loads])
    rows: list[tuple[int, ...]] = [STIFFEST, (*SOFTEST[:3], 0), SOFTEST, (*STIFFEST[:3], 0)]
    if shaken or anywhere:
        rows += product(ends, ends, ends, (-1, 0, 1) if anywhere else (0,))
    rows = [(weight * margin, *rest) for weight, *rest in rows]
    return _of([(0, 0, 0, 0), *rows, *loads])
