"""Whatever stands under a support. A new kind is one file here, and its entry in KINDS."""

from selector.isolators.base import Isolators
from selector.isolators.pads import Pads
from selector.isolators.rated import RatedParts
from selector.materials import law_named
from selector.supply.builds import Build

KINDS: dict[str, type[Isolators]] = {Pads.kind: Pads, RatedParts.kind: RatedParts}


def kind_of(build: Build) -> type[Isolators]:
    """A grade's law names the kind of isolator that it makes."""
    return KINDS[law_named(build.grade.law).isolator]
