"""What a law's own bounds say of all its builds at once. Nothing here drops a pad that passes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from selector.materials.law import AnyLaw
from selector.mechanics.arrays import Floats, Ints, Values
from selector.problem.problem import Problem
from selector.rules import pad
from selector.search.candidates.ladders import Ladder, ladder_for
from selector.search.candidates.least_pads import SLACK, Plans
from selector.supply.builds import Build

_LOWER = np.geomspace(1, 0.01, 96)  # of the greatest effective stress


@dataclass(frozen=True)
class Sifted:
    """Builds of one grade, with the least loaded area of each (row) under each support. Infinite if none."""

    ladder: Ladder
    area: Floats

    def __getitem__(self, rows: Ints | slice) -> "Sifted":
        return Sifted(self.ladder[rows], self.area[rows])


class Screen:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.plans = problem, Plans.under(problem)
        spaces = np.array([foot.space for foot in problem.feet])
        self.spaces = spaces.prod(axis=1) * SLACK
        self._heaviest = problem.shares * problem.load_ends[1] * (not problem.bumper)
        self._lightening = np.divide(*problem.load_ends)
        self.tallest = float(spaces.min() * SLACK / max(problem.limits.stability_ratio, 1e-9))
        plain = [tone for tone in problem.tones if not (tone.given.placed or problem.slab)]
        speeds = [(speed, tone.most_passed(speed)) for tone in plain for speed in {tone.low, tone.high}]
        self._targets = [(speed, float(target) * SLACK) for speed, target in speeds if target is not None]
        # Passing more than this of a stated force would lift the machine off its pads.
        loose = problem.installing.stays_down and not problem.on_wall and not problem.holes.all()
        known = [tone for tone in plain if loose and tone.force_is_stated and tone.force(tone.low)]
        lifting = [(tone.low, problem.weight / tone.force(tone.low) * SLACK) for tone in known]
        self._most_passed = self._targets + lifting
        self.has_targets = bool(self._targets)
        self._isolation_margins: dict[Build, float] = {}

    def sifted(self, names: Sequence[str]) -> Iterator[Sifted]:
        """Leaves out builds that are sure to fail under every support, or whose height fails under one."""
        problem = self.problem
        for ladder in filter(None, (ladder_for(problem, name) for name in names)):
            if not all(measure.passed for measure in pad.environment(problem, ladder.law.grade)):
                continue
            area = self._heaviest / self._ceiling(ladder.law)
            able = (area <= self.spaces) & (ladder.height <= self.tallest)
            if able.any():
                able &= self._may_serve(ladder)
            rows = able.any(axis=1).nonzero()[0]
            if len(rows) and pad.is_specified(problem):
                rows = rows[[pad.all_pass(pad.specified(problem, ladder.builds[row])) for row in rows]]
            if len(rows):
                yield Sifted(ladder[rows], np.where(able[rows], area, np.inf))

    def promising(self, names: Sequence[str]) -> Iterator[Build]:
        return (build for each in self.sifted(names) for build in each.ladder.builds)

    def _may_serve(self, ladder: Ladder) -> Values:
        """Whether the softest pad that could be is within its shape's limit, and soft enough."""
        law, (shape, effective) = ladder.law, self._softest(ladder)
        return (shape <= law.squattest) & self._soft_enough(law, effective, self._lightening)

    def _softest(self, ladder: Ladder) -> tuple[Values, Values]:
        """The least shape factor of a pad that bears its load, and so its greatest effective stress."""
        law, ceiling = ladder.law, self._ceiling(ladder.law)
        shape = self.plans.least_shape(ladder, self._heaviest / ceiling) if law.shaped else 0.0
        return shape, ceiling / law.stiffening(shape)

    def _soft_enough(self, law: AnyLaw, effective: Values, lightening: Values) -> Values:
        """Whether a pad may isolate, if its heaviest case has at most this effective stress."""
        highest = self.problem.limits.max_natural_frequency
        able: Values = np.ones(law.thickness.shape, dtype=bool)
        if highest or self._most_passed:
            natural = self._lowest_frequency(law, effective, lightening)
            if highest:
                able = natural <= highest * SLACK
            for speed, most in self._most_passed:
                able = able & (law.least_transmissibility(speed, natural) <= most)
        return able

    def scales(self, law: AnyLaw) -> tuple[Floats, Floats]:
        """For each build (row) and support: a pad's least and greatest area times its `stiffening`."""
        effective = law.effective_ceiling * SLACK * _LOWER
        # A pad that is too stiff at one effective stress is so at every lower one.
        able = self._soft_enough(law, effective, self._lightening.max())
        too_stiff = np.where(able, 0, effective).max(axis=1, keepdims=True)
        most = np.where(too_stiff > 0, self._heaviest / np.maximum(too_stiff, effective[-1]), np.inf)
        return np.broadcast_to(self._heaviest / effective[0], most.shape), most

    def best_isolation_margin(self, build: Build) -> float:
        """A margin on the targets that no sound pad of the build exceeds under the heaviest support."""
        if not self.has_targets:
            return np.inf
        if build not in self._isolation_margins and (ladder := ladder_for(self.problem, build.name)):
            law, margins = ladder.law, np.full((len(ladder.builds), len(self.spaces)), np.inf)
            natural = self._lowest_frequency(law, self._softest(ladder)[1], self._lightening)
            for speed, target in self._targets:
                margins = np.minimum(margins, 1 - law.least_transmissibility(speed, natural) / target)
            hardest = margins[:, self.problem.shares.argmax()].tolist()
            self._isolation_margins.update(zip(ladder.builds, hardest, strict=True))
        return self._isolation_margins[build]

    def _lowest_frequency(self, law: AnyLaw, effective: Values, lightening: Values) -> Floats:
        """One that every pad's stiffest case is sure to reach."""
        problem, natural = self.problem, np.asarray(law.lowest_frequency_under(effective, lightening))
        return natural * problem.scatter.stiffness(law) ** 0.5 if problem.as_built else natural

    def _ceiling(self, law: AnyLaw) -> float:
        """A static stress that no passing pad exceeds."""
        return min(law.stress_ceiling, self.problem.installing.stress or np.inf) * SLACK

    def static_area(self, build: Build) -> Floats:
        """The least loaded area that each support's static load allows."""
        return self._heaviest / self._ceiling(build.law(self.problem.on_wall))
