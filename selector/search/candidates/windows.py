"""Windows: how soft and how stiff a build's pads may be, found by judging a few stand-ins for them all.

A pad's *scale* is its loaded area times its `stiffening`. Pads of one build with the same scale for each
newton of share deflect, vibrate and take a blow alike, and differ only in stress. So the rules that declare
`scales_with_share` are run on a row of scales, each at the least shape factor and the narrowest tolerances
that any support allows. A short step of scale is ruled out by a limit that is clearly broken at both ends.
"""

import math
from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from selector.isolators.pads import LoadedPads
from selector.mechanics.arrays import Bools, Floats, Values
from selector.mechanics.measure import all_pass
from selector.rules.alike import could_serve
from selector.rules.book import rules_of
from selector.scenarios.table import NOMINAL, STIFFEST, Corner
from selector.search.candidates.ladders import Ladder
from selector.search.candidates.screen import SLACK, SLIVER, Screen, Screened
from selector.search.tuning import TUNING
from selector.supply.builds import Build

# A proof rests on these: no limit is kept inside so short a step if it fails by so much at both ends.
_STEP, _LONGEST_STEP, _CLEARLY = 1.03, 1.06, 0.002
_MOST_STEPS = 192
_STRESSES = np.geomspace(1, 0.01, 96)  # of the greatest effective stress
# Stand-ins are this much larger than the least area, since a tabled law may be softest at a lower stress.
_LARGER = np.repeat([1, 1.5, 2.5, 4], 2)[:, None, None]
# Most pads that fail do so in one of these corners. The stand-ins are cut true.
_TELLING = Corner(-1, -1, 0, 1), Corner(1, 1, 0, 0), Corner(1, 1, 0, -1), Corner(1, -1, 0, 1)


class Window(NamedTuple):
    """For each support. `least_area` is infinite where no pad can pass, and everywhere unless `is_open`.

    Under a placed force, `may_serve` is false if no pad of the build could serve, as `rules.alike` puts it.
    """

    least_area: Floats
    most_area: Floats
    least_scale: Floats
    most_scale: Floats
    is_open: bool
    may_serve: bool


class Windows:
    """Found when first asked for, together with those of the build's neighbours in height."""

    def __init__(self, screen: Screen, screened: Sequence[Screened]) -> None:
        problem, book = screen.problem, rules_of(screen.problem)
        self._problem, self._screen, self._found = problem, screen, dict[Build, Window]()
        self._screened = {each.ladder.builds[0].name: each for each in screened}
        self._rules = [rule for rule in book.on["load"] if rule.scales_with_share]
        easiest = {int(at) for rule in book.on["load"] for at in rule.easiest(problem)}
        self._stand_ins = np.array(sorted(easiest) or [0])[:, None, None]
        held = {corner._replace(size=0) for corner in book.corners}
        telling = [each for each in _TELLING if each in held] or book.corners
        self._scenarios = book.table([*telling, *[NOMINAL] * book.has_nominal_rules])
        # No pad's area over its free edge is above this times the root of its area.
        self._compact = np.array(
            [
                np.inf if f.joints else (4 * np.pi) ** -0.5 if f.round or problem.on_wall else 0.25
                for f in problem.feet
            ]
        )

    def keep_only(self, builds: Container[Build]) -> None:
        """No others will be asked for."""
        for name, each in self._screened.items():
            self._screened[name] = each[np.flatnonzero([build in builds for build in each.ladder.builds])]

    def __getitem__(self, build: Build) -> Window:
        if build not in self._found:
            some, at_once = self._screened[build.name], TUNING.windows_at_once
            if len(some.area) > at_once:
                first = some.ladder.builds.index(build) // at_once * at_once
                some = some[first : first + at_once]
            least, *others = self._figures(some)
            is_open = serving = least.min(axis=1) < np.inf
            if self._problem.placed and is_open.any():
                serving = is_open & self._may_serve(some.ladder, least, *others[:2])
            windows = map(Window._make, zip(least, *others, is_open, serving, strict=True))
            self._found.update(zip(some.ladder.builds, windows, strict=True))
        return self._found[build]

    def _figures(self, some: Screened) -> tuple[Floats, Floats, Floats, Floats]:
        screen, ladder, law = self._screen, some.ladder, some.ladder.law
        # No pad has less area than the narrowest disc, less its hole.
        narrowest = (
            np.pi / 4 * ((screen.bounds.short_side(ladder.height) / SLACK) ** 2 - self._problem.holes**2)
        )
        least = np.maximum(some.area, np.maximum(narrowest, SLIVER))
        softest, stiffest = np.zeros(least.shape), np.full(least.shape, np.inf)
        most = np.minimum(stiffest, screen.spaces)
        if law.slender_is_safest and (least <= most).any():
            # On a rigid floor with no blows, the declared bounds are as good as sampling, and far quicker.
            if law.shaped and not (self._problem.blows or self._problem.slab):
                softest, stiffest = self._bounded_ends(ladder)
            else:
                softest, stiffest = (end * self._problem.shares for end in self._sampled_ends(ladder, least))
            if law.shaped:
                slenderest = screen.least_shape(ladder, np.minimum(least, screen.spaces))
                most = np.minimum(most, stiffest / law.stiffening(slenderest))
            else:
                least, most = np.maximum(least, softest), np.minimum(most, stiffest)
        return np.where(least <= most, least, np.inf), most, softest, stiffest

    def _may_serve(self, ladder: Ladder, least: Floats, most: Floats, softest: Floats) -> Bools:
        """For each build. The stand-ins' axes are the stress, the build and the shape factor."""
        problem, law, shares = self._problem, ladder.law, self._problem.shares
        area, scale = (
            np.min(each / shares, axis=1, keepdims=True).clip(max=1.0) for each in (least, softest)
        )
        shapes = np.zeros((1, 1))
        if law.shaped:
            slenderest = self._screen.least_shape(ladder, np.minimum(least, most)).min(axis=1, keepdims=True)
            slenderest = slenderest.clip(0.01)  # beside a hole with no web, it has no bound
            squattest = (
                (self._compact * most**0.5 / ladder.layer).max(axis=1, keepdims=True).clip(max=law.squattest)
            )
            squattest = law.acting_shape(squattest, 1.0)
            steps = np.arange(max(math.log((squattest / slenderest).max()), 0) / math.log(_LONGEST_STEP) + 1)
            shapes = np.minimum(slenderest * _LONGEST_STEP**steps, squattest)
        areas = np.maximum(area, scale / law.stiffening(shapes)) * _LARGER * shares[0]
        stiffness = problem.scatter.stiffest(law)
        heavier = problem.scenarios(STIFFEST).heavier[0] if problem.as_built else 1.0
        # A tabled law may be softest for its share where the most load is shifted off it.
        shifted = np.where(np.arange(len(_LARGER)) % 2, problem.scatter.load_ends[0].min() / _STEP, heavier)
        pads = LoadedPads(law, shares[0] * shifted[:, None, None], areas, shapes, True, stiffness, heavier)
        passed = all_pass(could_serve(problem, pads, 0, or_stiffer=True))
        return np.asarray(np.broadcast_to(passed, areas.shape).any(axis=(0, 2)))

    def _bounded_ends(self, ladder: Ladder) -> tuple[Floats, Floats]:
        """For each build and support: the least and the greatest scale that the declared bounds allow."""
        screen, law, effective = self._screen, ladder.law, ladder.law.effective_ceiling * SLACK * _STRESSES
        natural = screen.lowest_frequency(law, effective, screen.lightening.max())
        able = all_pass(screen.bounds.isolation(law, natural, self._stand_ins))
        able = np.broadcast_to(able, (len(self._stand_ins), len(ladder.builds), len(effective))).any(axis=0)
        # A pad that is too stiff at one effective stress is so at every lower one.
        too_stiff = np.where(able, 0, effective).max(axis=1, keepdims=True)
        most = np.where(too_stiff > 0, screen.heaviest / np.maximum(too_stiff, effective[-1]), np.inf)
        return np.broadcast_to(screen.heaviest / effective[0], most.shape), most

    def _sampled_ends(self, ladder: Ladder, least_area: Floats) -> tuple[Floats, Floats]:
        """For each build: the least and the greatest scale, for a newton of share, that may pass."""
        law, shares = ladder.law, self._problem.shares
        first, last = (least_area / shares).min(), 1.01 * self._last_area(ladder)
        steps = min(math.ceil(math.log(last / first) / math.log(_STEP)), _MOST_STEPS)
        step = (last / first) ** (1 / steps)
        areas = first * min(step, _LONGEST_STEP) ** np.arange(steps + 1)
        # A heavier support needs more area for the same scale, and so no lower a shape factor.
        shapes = (
            self._screen.least_shape(ladder, areas * shares.min(), True) if law.shaped else np.zeros((1, 1))
        )
        scales = np.full((len(ladder.builds), steps + 2), np.inf)
        scales[:, :-1] = areas * law.stiffening(shapes)
        beyond = np.full((len(scales), 1), step > _LONGEST_STEP)  # what the steps do not reach stays open
        able = np.concatenate([~self._ruled_out(ladder, areas, shapes), beyond], axis=1)
        softest = np.where(able, scales[:, :-1], np.inf).min(axis=1, keepdims=True)
        return softest / SLACK, np.where(able, scales[:, 1:], 0).max(axis=1, keepdims=True) * SLACK

    def _last_area(self, ladder: Ladder) -> float:
        """For a newton of share: the area at which a slender pad is as stiff as any that fits a foot."""
        law, shares, spaces = ladder.law, self._problem.shares, self._screen.spaces
        area = float((spaces / shares).max())
        if not law.shaped:
            return area
        squattest = np.minimum(
            self._compact.max() * spaces.max() ** 0.5 / ladder.layer * SLACK, law.squattest
        )
        squattest = law.acting_shape(squattest, 1.0)
        slenderest = self._screen.least_shape(ladder, area * shares.min(), True)
        return area * float(np.max(law.stiffening(squattest) / law.stiffening(slenderest), initial=1.0))

    def _ruled_out(self, ladder: Ladder, areas: Floats, shapes: Floats) -> Bools:
        """For each build (row) and step. The pads' axes are the scenario, stand-in, build and area."""
        problem, law, at, rows = self._problem, ladder.law, self._stand_ins, self._scenarios
        # The support whose load the tolerances move least has the narrowest.
        narrowest = rows.on_level[:, problem.scatter.from_centre.argmin()]
        figures = narrowest, rows.stiffness(ladder.builds[0].name, law), rows.heavier**problem.as_built
        load, *others = (each[:, None, None, None] for each in figures)
        share = problem.shares[at]
        pads = LoadedPads(law, load * share, areas * share, shapes, not problem.bumper, *others)
        pads.nominal = rows.nominal[:, None, None, None] | (not problem.as_built)
        out = np.zeros((len(ladder.builds), len(areas) - 1), dtype=bool)
        for rule in self._rules:
            for measure in rules_of(problem).on_load(pads, at, [rule]):
                broken: Values = measure.margin < -_CLEARLY
                if np.count_nonzero(broken):
                    broken = np.broadcast_to(broken, (len(rows), len(at), len(out), len(areas))).all(axis=1)
                    out |= (broken[..., 1:] & broken[..., :-1]).any(axis=0)
            if out.all():
                break
        return out
