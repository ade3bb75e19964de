"""A grade's builds of cut sheet as columns, so that all its heights are screened at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from selector.materials import law_named
from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Ints
from selector.problem.grades import builds_for
from selector.problem.problem import Problem
from selector.supply.builds import Build
from selector.supply.catalog import Catalog


def least_rate(build: Build) -> float:
    return min(stack.rate for stack in build.stacks)


@dataclass(frozen=True)
class Ladder:
    """Each figure has a row for each build, and one column. `layer` is the thickness that bulges as one.

    `rate` and `fixed` are the least of a build's stacks.
    """

    builds: tuple[Build, ...]
    in_shear: bool
    as_built: bool
    height: Floats
    thickness: Floats
    layer: Floats
    rate: Floats
    fixed: Floats

    @classmethod
    def of(cls, builds: Sequence[Build], in_shear: bool, as_built: bool) -> "Ladder":
        sizes = [(build.height, build.thickness, build.thickness / build.plies) for build in builds]
        prices = [(least_rate(build), min(stack.fixed for stack in build.stacks)) for build in builds]
        return cls(tuple(builds), in_shear, as_built, *np.hstack([sizes, prices]).T[..., None])

    def __getitem__(self, rows: Ints | slice) -> "Ladder":
        builds = self.builds[rows] if isinstance(rows, slice) else [self.builds[row] for row in rows.tolist()]
        columns = self.height, self.thickness, self.layer, self.rate, self.fixed
        return Ladder(tuple(builds), self.in_shear, self.as_built, *(column[rows] for column in columns))

    @cached_property
    def law(self) -> AnyLaw:
        grade = self.builds[0].grade
        return law_named(grade.law)(grade, self.thickness, self.in_shear, None, self.as_built)


_LADDERS = WeakKeyDictionary[Catalog, dict[tuple[str, str, bool, bool], Ladder | None]]()


def ladder_for(problem: Problem, name: str) -> Ladder | None:
    """Of all the grade's builds that the job is offered, if there are any."""
    made, key = (
        _LADDERS.setdefault(problem.catalog, {}),
        (name, problem.units, problem.on_wall, problem.as_built),
    )
    if key not in made:
        builds = builds_for(problem, name)
        made[key] = Ladder.of(builds, problem.on_wall, problem.as_built) if builds else None
    return made[key]
