"""Groups: the builds of one compound and height, on one plate stock. A layout lies wholly in one group."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile

import numpy as np

from selector.mechanics.arrays import Floats, Values, least_by
from selector.mechanics.measure import all_pass
from selector.problem.grades import kindred, searched
from selector.problem.problem import Problem
from selector.rules import make_up, pad
from selector.rules.machine import level_band
from selector.rules.pricing import hardware_price, plate_price
from selector.search.candidates.ladders import least_rate
from selector.search.candidates.options import NO_PLATE
from selector.search.candidates.screen import SLACK, Screen
from selector.search.candidates.stock_parts import StockParts
from selector.search.candidates.windows import Windows
from selector.search.control import Control
from selector.search.master.bounds import sharing_bound
from selector.search.tuning import TUNING
from selector.supply.builds import Build

# A mount or a spring needs no plate, washer or bushing.
_BARE = {NO_PLATE: (0.0, 0.0)}


@dataclass(frozen=True, eq=False)
class Group:
    """`material` is the least that each support's material costs, and `floor` that with one pad each.

    `per_pad` is the least cost of one more pad, and `leeway` the most that a support may spend on material
    beyond its least. All are cents, for all the machines quoted. `listings` counts the partial ones made.
    `set_up` is the least that its set-ups cost. Stock parts come last in `builds`.
    """

    builds: tuple[Build, ...]
    plate: int
    material: Floats
    floor: float
    per_pad: float
    set_up: int
    leeway: float = np.inf
    listings: int = 0
    screened: bool = False

    @cached_property
    def cut(self) -> tuple[Build, ...]:
        """The builds that are cut from sheet."""
        return tuple(takewhile(lambda build: not build.part, self.builds))


def _spaced_out(groups: Iterable[Group]) -> Iterator[Group]:
    """Less the stacks that are nearly as high as a higher one of their grades."""
    last: dict[object, float] = {}
    for group in sorted(groups, key=lambda group: -group.builds[0].height):
        height, line = group.builds[0].height, (group.plate, *(build.name for build in group.builds))
        plain = any(build.part or len(build.stacks[0].sheets) == 1 for build in group.builds)
        if plain or height * TUNING.quick_height_step <= last.get(line, np.inf):
            last[line] = height
            yield group


class Stock:
    """The groups that one problem can draw on, with bounds on their cost."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.set_up = problem, problem.book.each("set-up")
        self.grades = searched(problem)
        self.screen = Screen(problem)
        self.parts = StockParts(self.screen, self.grades)
        self._screened = list(self.screen.screened(self.grades))
        self.windows = Windows(self.screen, self._screened)
        self._nowhere = np.full(len(problem.feet), np.inf)
        self._sharing: dict[tuple[float, float], float] = {}

    def groups(self, mixing: bool = True, spaced: bool = False) -> list[Group]:
        """With bounds from the screen alone. Without `mixing`, each has one grade.

        If `spaced`, stacks that are nearly as high as another are left out, here and from the windows.
        """
        problem, plates, groups = self.problem, self._plates(), []
        limited = problem.limits.max_height or problem.limits.min_height
        for builds, material, floor, per_pad, set_up in self._kinds(mixing):
            for plate, (thickness, price) in (plates if builds[0].is_pad else _BARE).items():
                if not limited or all_pass(make_up.height(problem, builds[0], thickness)):
                    groups.append(Group(builds, plate, material, floor + price, per_pad, set_up))
        if spaced:
            groups = list(_spaced_out(groups))
            self.windows.keep_only({build for group in groups for build in group.builds})
        return groups

    def _kinds(self, mixing: bool) -> Iterator[tuple[tuple[Build, ...], Floats, float, float, int]]:
        """Each family and height that may serve every support, with a group's figures before any plate."""
        problem, supports, parts = self.problem, len(self.problem.feet), self.parts.least
        builds = [*(build for each in self._screened for build in each.ladder.builds), *parts]
        keys = [kindred(problem, build) if mixing else (build.kind, build.name) for build in builds]
        kinds: dict[object, list[Build]] = {key: [] for key in keys}
        for key, build in zip(keys, builds, strict=True):
            kinds[key].append(build)
        numbers = {key: number for number, key in enumerate(kinds)}
        kind = np.array([numbers[key] for key in keys], dtype=np.int64)
        of_parts = kind[len(builds) - len(parts) :]
        fixed = [each.ladder.fixed[:, 0] for each in self._screened]
        fixed.append(np.array([part.stacks[0].fixed for part in parts]))
        # A price is rounded to the cent, which may take half a cent off.
        per_pad = problem.job.quantity * (100 * least_by(kind, np.concatenate(fixed), len(kinds)) - 0.5)
        bought = np.reshape([*parts.values()], (-1, supports)) - per_pad[of_parts, None]
        cut = [self._material(each.ladder.height, each.ladder.rate, each.area) for each in self._screened]
        material = least_by(kind, np.concatenate([*cut, bought]), len(kinds))
        floors = (material.sum(axis=1) + supports * per_pad).tolist()
        # One set-up at least, unless every support can have a stock part.
        set_ups = np.where(np.isfinite(least_by(of_parts, bought, len(kinds))).all(axis=1), 0, self.set_up)
        for row, own in enumerate(kinds.values()):
            if floors[row] < np.inf:
                yield tuple(own), material[row], floors[row], per_pad.item(row), set_ups.item(row)

    def _plates(self) -> dict[int, tuple[float, float]]:
        """Each plate stock's thickness, and what its packers and the bolts' hardware cost."""
        problem, quantity = self.problem, self.problem.job.quantity
        hardware = float(hardware_price(problem, problem.holes).sum())
        plates = {NO_PLATE: (0.0, hardware * quantity)}
        areas = np.array([foot.length * foot.width for foot in problem.feet])
        for index, (thickness, rate) in enumerate(problem.book.plates if problem.has_room else ()):
            plates[index] = thickness, (hardware + int(plate_price(problem, rate, areas).sum())) * quantity
        return plates

    def first_bound(self, group: Group) -> float:
        """Every layout pays for its least material, a pad under each support, and its least set-ups."""
        return group.floor + (group.set_up if group.per_pad >= 0 else self.sharing(group))

    def bound(self, group: Group) -> float:
        """The floor counts no set-up and no second pad, and `sharing` counts nothing else, so they add."""
        return group.floor + self.sharing(group)

    def leeway(self, group: Group, to_beat: float) -> float:
        """What one support may spend on further material, if every other cost were at its bound."""
        return to_beat - self.bound(group)

    def screened(self, group: Group, control: Control) -> Group | None:
        """The group with bounds from its builds' windows, less failing stock parts. None if no pad serves."""
        problem, builds, bought = self.problem, group.builds, self._nowhere
        if passing := builds[-1].part and self.parts.options(builds, control):
            hardware = hardware_price(problem, problem.holes) * problem.job.quantity * builds[0].is_pad
            bought = least_by(passing.support, passing.cost, len(problem.feet)) - hardware
        else:
            builds = group.cut
        material = bought - group.per_pad
        if not passing and not any(self.windows[build].may_serve for build in group.cut):
            return None
        if cut := [build for build in group.cut if self.windows[build].is_open]:
            areas = np.array([self.windows[build].least_area for build in cut])
            rates = np.array([[least_rate(build)] for build in cut])
            material = np.minimum(material, self._material(cut[0].height, rates, areas).min(axis=0))
        floor = group.floor + float((material - group.material).sum())
        if floor == np.inf:
            return None
        set_up = 0 if passing and np.isfinite(bought).all() else self.set_up
        return Group(builds, group.plate, material, floor, group.per_pad, set_up, screened=True)

    def rate(self, build: Build) -> float:
        return 100 * self.problem.job.quantity * least_rate(build)

    def _material(self, height: Values, rate: Floats, least_area: Floats) -> Floats:
        """For builds (rows) under each support. One that has no area there costs infinity, even if free."""
        blank = np.maximum(least_area, (self.screen.bounds.short_side(height) / SLACK) ** 2)
        return np.asarray(blank * np.maximum(100 * self.problem.job.quantity * rate, 1e-300))

    def sharing(self, group: Group) -> float:
        """The least that set-ups and pads beyond the first cost: `level` keeps unlike loads apart."""
        problem = self.problem
        if problem.bumper or group.per_pad < 0 or group.builds[-1].part:
            return group.set_up + min(0, group.per_pad) * len(problem.feet) * problem.job.search.max_pads
        laws = [problem.law_of(build) for build in group.builds]
        # Rounded down, so that many groups share one answer.
        exponent = math.floor(min(law.curve.least_exponent(law.effective_ceiling) for law in laws) * 20) / 20
        key = exponent, group.per_pad
        if key not in self._sharing:
            ratio = np.exp(min(level_band(problem) / max(exponent, 1e-9), 50)) * SLACK
            most = pad.most_pads(problem, problem.holes)
            self._sharing[key] = sharing_bound(problem.shares, most, ratio, group.per_pad, self.set_up)
        return self._sharing[key]
