"""Groups: the builds of one family and height, on one plate stock. A layout lies wholly in one group."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from selector.arrays import Floats, Ints
from selector.control import Control
from selector.pricing import hardware_price, plate_price
from selector.problem.grades import searched
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.machine import level_band
from selector.search.blanks import Blanks, Fitting
from selector.search.bounds import sharing_bound
from selector.search.options import NO_PLATE, Options, joined, judged, on_plate, unjudged
from selector.search.screen import SLACK, Screen
from selector.supply.builds import Build

# Pads judged in one go: enough to keep numpy busy, few enough to keep memory small.
_CHUNK = 100_000
_MOST_KEPT = 1_000_000


@dataclass(frozen=True, eq=False)
class Group:
    """`material` is the least that each support's material costs, and `floor` that with one pad each.

    `per_pad` is the least cost of one more pad. All are cents, for all the machines quoted.
    """

    builds: tuple[Build, ...]
    plate: int
    material: Floats
    floor: float
    per_pad: float


class Stock:
    """The groups that one problem can draw on, and their options."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.set_up = problem, problem.book.each("set-up")
        self.grades = searched(problem)
        sheets = [sheet.length for name in self.grades for sheet in problem.book.sheets.get(name, ())]
        self.blanks = Blanks(problem, max(sheets, default=0.0))
        self.screen = Screen(problem)
        self._hole_kinds = np.unique(np.round(problem.holes * 1e6), return_inverse=True)[1]
        self._on_plates: dict[tuple[Build, ...], tuple[float, Options | None]] = {}
        self._sharing: dict[tuple[float, float], float] = {}

    def groups(self) -> Iterator[Group]:
        """With bounds from the static load alone."""
        problem, kinds = self.problem, dict[tuple[str, int], list[Build]]()
        for build in self.screen.promising(self.grades):
            kinds.setdefault(build.kind, []).append(build)
        hardware = float(hardware_price(problem, problem.holes).sum())
        plates = {NO_PLATE: (0.0, 0.0)}
        for index, (thickness, rate) in enumerate(problem.book.plates if problem.has_room else ()):
            packers = sum(int(plate_price(problem, rate, foot.length * foot.width)) for foot in problem.feet)
            plates[index] = thickness, packers
        for builds in filter(self.screen.carries, kinds.values()):
            material = self._material(builds, self.screen.static_area)
            # A price is rounded to the cent, which may take half a cent off.
            per_pad = problem.job.quantity * (100 * min(s.fixed for b in builds for s in b.stacks) - 0.5)
            for plate, (thickness, price) in plates.items():
                if all(measure.passed for measure in pad.height(problem, builds[0], thickness)):
                    rest = len(material) * per_pad + (hardware + price) * problem.job.quantity
                    yield Group(tuple(builds), plate, material, float(material.sum() + rest), per_pad)

    def under_blows(self, group: Group) -> Group:
        """The same group, with bounds that allow for the job's shocks."""
        material = self._material(group.builds, self.screen.least_area)
        return replace(group, material=material, floor=group.floor + float((material - group.material).sum()))

    def _rate(self, build: Build) -> float:
        return 100 * self.problem.job.quantity * min(stack.rate for stack in build.stacks)

    def _material(self, builds: Sequence[Build], least_area: Callable[[Build], Floats]) -> Floats:
        smallest = (self.problem.limits.stability_ratio * builds[0].height) ** 2 / SLACK
        return reduce(np.minimum, (np.maximum(least_area(b), smallest) * self._rate(b) for b in builds))

    def sharing(self, group: Group) -> float:
        """The least that set-ups and pads beyond the first cost: `level` keeps unlike loads apart."""
        problem = self.problem
        if problem.bumper or group.per_pad < 0:
            return self.set_up + min(0, group.per_pad) * len(problem.feet) * problem.job.search.max_pads
        laws = [build.law(problem.on_wall) for build in group.builds]
        # Rounded down, so that many groups share one answer.
        exponent = np.floor(min(law.curve.least_exponent(law.stress_ceiling) for law in laws) * 20) / 20
        key = exponent, group.per_pad
        if key not in self._sharing:
            ratio = np.exp(min(level_band(problem) / max(exponent, 1e-9), 50)) * SLACK
            most = pad.most_pads(problem, problem.holes)
            self._sharing[key] = sharing_bound(problem.shares, most, ratio, group.per_pad, self.set_up)
        return self._sharing[key]

    def options(self, group: Group, spare: float, control: Control) -> Options | None:
        """All that pass their own rules and spend at most `spare` beyond the least on material.

        None if that leaves a support with none.
        """
        # Groups that differ only in their plate have the same pads.
        spared, found = self._on_plates.pop(group.builds, (-np.inf, None))
        if spared < spare:
            spared, found = spare, self._listed(group, spare, control)
        if self.problem.has_room:
            self._on_plates[group.builds] = spared, found
            while sum(len(each or ()) for _, each in self._on_plates.values()) > _MOST_KEPT:
                del self._on_plates[next(iter(self._on_plates))]
        found = found and on_plate(self.problem, found, group.plate)
        if not found or not (found.plate == group.plate).any():
            return None
        return found if np.bincount(found.support, minlength=len(self.problem.feet)).all() else None

    def _listed(self, group: Group, spare: float, control: Control) -> Options | None:
        problem, kinds, height = self.problem, self.problem.foot_kinds, group.builds[0].height
        windows = [
            (self.screen.least_area(build), (group.material + spare + 1) / max(self._rate(build), 1e-9))
            for build in group.builds
        ]
        if not reduce(np.logical_or, (least <= most for least, most in windows)).all():
            return None
        largest = max(most.max() for _, most in windows)
        fittings = {
            k: self.blanks.fitting(problem.feet[k], height, most_area=largest) for k in set(kinds.tolist())
        }
        size, count = (
            np.concatenate([getattr(f, key) for f in fittings.values()]) for key in ("size", "count")
        )
        pieces = []
        for index, (least, most) in enumerate(windows):
            for support, rows in _between(fittings, kinds, least, most):
                control.go_on()
                pieces.append(
                    judged(problem, self.pads(group.builds, index, support, size[rows], count[rows]))
                )
        return joined(pieces) if pieces else None

    def pads(self, builds: tuple[Build, ...], build: int, support: Ints, size: Ints, count: Ints) -> Options:
        blanks = self.blanks
        disc = blanks.discs[support]
        part = ((size * len(builds) + build) * len(blanks.discs) + self._hole_kinds[support]) * 2 + disc
        return unjudged(builds, build, support, blanks.long[size], blanks.short[size], disc, count, part)


def _between(
    fittings: dict[int, Fitting], kinds: Ints, least: Floats, most: Floats
) -> Iterator[tuple[Ints, Ints]]:
    """In chunks, each support with its rows from least to most area, in the fittings laid end to end."""
    first, last, offset = np.empty_like(kinds), np.empty_like(kinds), 0
    for kind, fitting in fittings.items():
        at = kinds == kind
        first[at] = offset + fitting.area.searchsorted(least[at])
        last[at] = offset + fitting.area.searchsorted(most[at], side="right")
        offset += len(fitting.area)
    lengths = np.maximum(last - first, 0)
    chunks = np.cumsum(lengths) // _CHUNK
    for chunk in sorted(set(chunks[lengths > 0].tolist())):
        taken = lengths * (chunks == chunk)
        support = np.repeat(np.arange(len(kinds)), taken)
        yield support, np.arange(len(support)) + np.repeat(first - np.cumsum(taken) + taken, taken)
