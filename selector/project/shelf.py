"""The parts that the project's machines would use alone, laid out for the others to try."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from selector.mechanics.arrays import Bools, Floats, Ints
from selector.project.alone import Alone
from selector.project.parts import Offer, Part
from selector.supply.catalog import Catalog

# Of one grade and height, only the most used parts are offered, so that work grows in step with machines.
_MOST_IN_A_RACK = 150
_VERY_MANY = 10_000


@dataclass(frozen=True)
class Shelved:
    """The parts of one grade and height, as columns. `number` is each one's on the shelf."""

    number: Ints
    long: Floats
    short: Floats
    hole: Floats
    disc: Bools
    price: Ints


class Shelf:
    """The set-ups of the `ordered` parts are paid, which counts as very many users sharing them."""

    def __init__(self, machines: Sequence[Alone], catalog: Catalog, ordered: Sequence[Part] = ()) -> None:
        offers = [offer for each in machines for offer in (each.own.offer, each.lean) if offer]
        parts = {part.key: part for offer in offers for part in offer.parts}
        parts |= {part.key: part for each in machines for part in each.spares}
        proposed = ({part.key for part in (*each.own.offer.parts, *each.spares)} for each in machines)
        users = Counter(key for keys in proposed for key in keys)
        parts |= {part.key: part for part in ordered}
        users.update(dict.fromkeys((part.key for part in ordered), _VERY_MANY))
        self._numbers = {key: number for number, key in enumerate(sorted(parts))}
        self._users = np.array([users[key] for key in self._numbers])
        sorts: dict[tuple[str, str], list[Part]] = {}
        for key in sorted(self._numbers, key=lambda key: -users[key]):
            sorts.setdefault((parts[key].grade, parts[key].build_key), []).append(parts[key])
        self.racks = {sort: self._rack(some[:_MOST_IN_A_RACK], catalog) for sort, some in sorts.items()}

    def _rack(self, parts: Sequence[Part], catalog: Catalog) -> Shelved:
        long, short, hole, disc = (
            np.array([getattr(part, key) for part in parts]) for key in ("long", "short", "hole", "disc")
        )
        numbers = np.array([self._numbers[part.key] for part in parts])
        return Shelved(numbers, long, short, hole, disc, parts[0].build(catalog).price(long, short))

    def users_with(self, own: Offer) -> Ints:
        """How many machines would use each part, if the one with this layout took it."""
        users = self._users + 1
        users[[self._numbers[part.key] for part in own.parts]] -= 1
        return users
