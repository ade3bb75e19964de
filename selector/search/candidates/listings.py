"""The listings that a search has made, kept while memory allows and made again when they are needed."""

from selector.search.candidates.groups import Group
from selector.search.candidates.lister import Lister
from selector.search.control import Control
from selector.search.master.cells import Listing
from selector.search.tuning import TUNING


class Listings:
    def __init__(self, lister: Lister, control: Control) -> None:
        self._lister, self._control = lister, control
        self._kept: dict[Group, Listing] = {}  # the longest unused first
        self.untried = 0  # options listed since the solver last ran

    def of(self, group: Group, to_beat: float) -> Listing | None:
        """None if the group has no layout that could cost `to_beat` or less. Raises TooMany."""
        lister, listing = self._lister, self._kept.pop(group, None)
        if listing is None:
            options = lister.options(
                group, min(lister.stock.leeway(group, to_beat), group.leeway), self._control
            )
            if options is None:
                return None
            listing = Listing(lister.problem, group, options)
            self.untried += len(options)
            while sum(len(kept.options) for kept in self._kept.values()) > TUNING.most_options:
                del self._kept[next(iter(self._kept))]
        self._kept[group] = listing
        return listing

    def release(self, group: Group) -> None:
        self._kept.pop(group, None)
