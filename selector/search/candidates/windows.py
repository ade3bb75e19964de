"""Windows: how soft and how stiff a build's pads may be, found by judging a few stand-ins for them all.

A pad's *scale* is its loaded area times its `stiffening`. Pads of one build with the same scale for each
newton of share deflect, vibrate and take a blow alike, and differ only in stress. So the rules are run on a
row of scales, each at the least shape factor and the narrowest tolerances that any support allows. A short
step of scale is ruled out by a rule that is clearly broken at both its ends.
"""

import math
from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.problem.cases import telling_cases
from selector.problem.problem import Problem
from selector.rules import pad
from selector.rules.alike import could_serve
from selector.search.candidates.ladders import Ladder
from selector.search.candidates.least_pads import SLACK
from selector.search.candidates.screen import Screen, Sifted
from selector.supply.builds import Build

_AT_ONCE = 16  # heights
_STEP, _LONGEST_STEP, _MOST_STEPS = 1.03, 1.06, 192  # in area
_CLEARLY = 0.002
# `could_serve` reads a table in steps, and so may fail between two cases that pass.
_RULES = tuple(rule for rule in pad.LOAD_RULES if rule is not could_serve)


class Window(NamedTuple):
    """For each support. `least_area` is infinite where no pad can pass, and everywhere unless `is_open`."""

    least_area: Floats
    most_area: Floats
    least_scale: Floats
    most_scale: Floats
    is_open: bool


class Windows:
    """Found when first asked for, together with those of the build's neighbours in height."""

    def __init__(self, screen: Screen, sifted: Sequence[Sifted]) -> None:
        self._problem, self._screen, self._laxest = screen.problem, screen, screen.plans.laxest()
        self._sifted = {each.ladder.builds[0].name: each for each in sifted}
        self._found: dict[Build, Window] = {}
        self._stand_ins = _stand_ins(screen.problem)[:, None, None]

    def keep_only(self, builds: Container[Build]) -> None:
        """No others will be asked for."""
        for name, each in self._sifted.items():
            self._sifted[name] = each[np.flatnonzero([build in builds for build in each.ladder.builds])]

    def __getitem__(self, build: Build) -> Window:
        if build not in self._found:
            some = self._sifted[build.name]
            if len(some.area) > _AT_ONCE:
                first = some.ladder.builds.index(build) // _AT_ONCE * _AT_ONCE
                some = some[first : first + _AT_ONCE]
            least, *others = self._figures(some)
            windows = map(Window._make, zip(least, *others, least.min(axis=1) < np.inf, strict=True))
            self._found.update(zip(some.ladder.builds, windows, strict=True))
        return self._found[build]

    def _figures(self, some: Sifted) -> tuple[Floats, Floats, Floats, Floats]:
        plans, spaces, ladder, law = self._screen.plans, self._screen.spaces, some.ladder, some.ladder.law
        least = np.maximum(some.area, plans.least_area(ladder.height))
        softest, stiffest = np.zeros(least.shape), np.full(least.shape, np.inf)
        most = np.minimum(stiffest, spaces)
        if law.slender_is_safest and (least <= most).any():
            if law.shaped and not self._problem.blows:  # the law's own bounds are as good, and far quicker
                softest, stiffest = self._screen.scales(law)
            else:
                softest, stiffest = (end * self._problem.shares for end in self._open_ends(ladder, least))
            if law.shaped:
                least = np.maximum(least, plans.area_for(ladder, softest))
                slenderest = plans.least_shape(ladder, np.minimum(least, spaces))
                most = np.minimum(most, stiffest / law.stiffening(slenderest))
            else:
                least, most = np.maximum(least, softest), np.minimum(most, stiffest)
        return np.where(least <= most, least, np.inf), most, softest, stiffest

    def _open_ends(self, ladder: Ladder, least_area: Floats) -> tuple[Floats, Floats]:
        """For each build: the least and the greatest scale, for a newton of share, that may pass."""
        law, shares = ladder.law, self._problem.shares
        first, last = (least_area / shares).min(), 1.01 * self._last_area(ladder)
        steps = min(math.ceil(math.log(last / first) / math.log(_STEP)), _MOST_STEPS)
        step = (last / first) ** (1 / steps)
        areas = first * min(step, _LONGEST_STEP) ** np.arange(steps + 1)
        # A heavier support needs more area for the same scale, and so no lower a shape factor.
        shapes = self._laxest.least_shape(ladder, areas * shares.min()) if law.shaped else np.zeros((1, 1))
        scales = np.full((len(ladder.builds), steps + 2), np.inf)
        scales[:, :-1] = areas * law.stiffening(shapes)
        beyond = np.full((len(scales), 1), step > _LONGEST_STEP)  # what the steps do not reach stays open
        able = np.concatenate([~self._ruled_out(ladder, areas, shapes), beyond], axis=1)
        softest = np.where(able, scales[:, :-1], np.inf).min(axis=1, keepdims=True)
        return softest / SLACK, np.where(able, scales[:, 1:], 0).max(axis=1, keepdims=True) * SLACK

    def _last_area(self, ladder: Ladder) -> float:
        """For a newton of share: that at which a slender pad is as stiff as any that fits a foot."""
        law, shares, spaces = ladder.law, self._problem.shares, self._screen.spaces
        area = float((spaces / shares).max())
        if not law.shaped:
            return area
        squattest = self._laxest.greatest_shape(ladder, spaces.max())
        slenderest = self._laxest.least_shape(ladder, area * shares.min())
        return area * float(np.max(law.stiffening(squattest) / law.stiffening(slenderest), initial=1.0))

    def _ruled_out(self, ladder: Ladder, areas: Floats, shapes: Floats) -> Bools:
        """For each build (row) and step. The pads' axes are the case, stand-in, build and area."""
        problem, law, at = self._problem, ladder.law, self._stand_ins
        cases = telling_cases(problem.as_built, bool(problem.blows))
        weight, push, batch = (each[:, None, None, None] for each in (cases.weight, cases.push, cases.batch))
        heavier = load = 1 + problem.limits.load_margin * weight
        stiffness: Values = 1.0
        if problem.as_built:
            load = heavier * np.maximum(1 + push * problem.scatter.from_centre.min(), 1e-6)
            stiffness = problem.scatter.stiffness(law) ** (1.0 * batch)
        share = problem.shares[at]
        pads = Loaded(
            law, load * share, areas * share, shapes, not problem.bumper, stiffness, heavier**problem.as_built
        )
        out = np.zeros((len(ladder.builds), len(areas) - 1), dtype=bool)
        for rule in _RULES:
            for measure in rule(problem, pads, at):
                broken: Values = measure.margin < -_CLEARLY
                if np.count_nonzero(broken):
                    broken = np.broadcast_to(broken, (len(cases), len(at), len(out), len(areas))).all(axis=1)
                    out |= (broken[..., 1:] & broken[..., :-1]).any(axis=0)
            if out.all():
                break
        return out


def _stand_ins(problem: Problem) -> Ints:
    """Supports among which is the easiest for each rule that tells one support from another."""
    found = [problem.holes.argmax()]  # a bolt holds a pad down
    if any(blow.given.on_one_support for blow in problem.blows):
        found += [problem.shares.argmin(), problem.shares.argmax()]
    if problem.overhang_moment and problem.wall_push is not None:
        found.append(problem.wall_push.argmin())
    return np.array(sorted(set(found)))
