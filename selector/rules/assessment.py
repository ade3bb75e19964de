"""One layout on one machine: settled, and judged by every rule."""

from collections.abc import Iterator, Sequence
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from selector.isolators.base import SQUAT, Isolators, Loaded
from selector.mechanics.arrays import Floats, Ints, Values
from selector.mechanics.measure import ROUNDING, Measure
from selector.mechanics.settling import Springs, settle
from selector.problem.pads import Choice, Foot
from selector.problem.problem import Problem
from selector.rules import make_up, pad
from selector.rules.book import rules_of
from selector.rules.fit import Fit, fit, plate_overhang, plate_thickness
from selector.rules.forced import Forced
from selector.rules.response import at_edge, edge_stiffness, greatest_stress, stiffness
from selector.rules.rule import Trend
from selector.scenarios.scatter import OFF_PLANE
from selector.scenarios.settled import Settled, allowance, gather, settle_worst
from selector.scenarios.table import NOMINAL, Corner, Scenarios
from selector.scenarios.tolerances import SHIFT

# A foot that lifts off keeps this much of its share, so that its isolator still has figures.
_LIFTED = 1e-9
# A squatter pad is stiffer for its area and draws more load, which can stress it more than either even cut.
_SQUATTEST = Corner(1, 1, SQUAT, 0)


def plate_for(problem: Problem, needed: Values) -> Values:
    """The index of the thinnest stock plate that is thick enough, which is past the end if none is."""
    return np.searchsorted([thickness * (1 + ROUNDING) for thickness, _ in problem.book.plates], needed)


class Rows(NamedTuple):
    """Scenarios, with the load on each support (column) in each.

    Where grades are mixed, a corner at nominal stiffness takes its load from the batch that shifts most.
    `stiffness` then has each isolator's real stiffness, for the rules that are not a maker's.
    """

    scenarios: Scenarios
    loads: Floats
    stiffness: Floats | None = None

    def apply(self, isolators: Isolators, rated: bool = False) -> Loaded:
        stiffness = None if rated or self.stiffness is None else self.stiffness[:, isolators.at]
        return self.scenarios.apply(isolators, self.loads[:, isolators.at], stiffness)


class Assessment:
    def __init__(self, problem: Problem, choices: Sequence[Choice]) -> None:
        self.problem, self.choices, self.isolators = problem, tuple(choices), problem.layout(choices)
        self.at_shares = [each.under(problem.shares[each.at]) for each in self.isolators]
        self.on_pads = all(each.build.is_pad for each in self.isolators)
        #: Whether bolts are set on site so that each support has its share. Nothing then settles.
        self.levelled = all(each.travel for each in self.isolators)

    @property
    def sags(self) -> Floats:
        return self.gather([each.sag(p) for each, p in zip(self.isolators, self.at_settled, strict=True)])

    def gather(self, values: Sequence[Values], axis: int = 0) -> Floats:
        """One figure or row for each support, from those for each of the `isolators`."""
        return gather(self.isolators, values, axis)

    @cached_property
    def settled(self) -> Floats:
        """The loads at nominal figures."""
        problem = self.problem
        if problem.bumper or self.levelled:
            return problem.shares
        pairs = zip(self.isolators, self.at_shares, strict=True)
        springs = [Springs(each.at, loaded.curve, loaded.scale) for each, loaded in pairs]
        return np.maximum(settle(problem.planes, problem.shares, springs), _LIFTED * problem.shares)

    @cached_property
    def at_settled(self) -> list[Loaded]:
        return [each.under(self.settled[each.at]) for each in self.isolators]

    @cached_property
    def corners(self) -> Settled | None:
        """None where nothing is settled as built: bumpers only share a blow, and a machine may not stand."""
        problem = self.problem
        if not problem.as_built or problem.bumper or self.levelled or not problem.stands:
            return None
        return self._settled_in(self._to_settle(rules_of(problem).corners))

    @property
    def _corners(self) -> Scenarios:
        book = rules_of(self.problem)
        return book.table(book.corners)

    def _to_settle(self, corners: list[Corner]) -> Scenarios:
        return rules_of(self.problem).table([*corners, _SQUATTEST, _SQUATTEST.opposite])

    def _settled_in(self, corners: Scenarios) -> Settled:
        return settle_worst(corners, self.isolators, self.at_settled)

    def _estimated(self, scenarios: Scenarios, loads: Floats) -> Rows:
        each = [scenarios.loads(isolators, loads[isolators.at]) for isolators in self.isolators]
        return Rows(scenarios, self.gather(each, axis=1))

    def _exact(self, scenarios: Scenarios, settled: Settled) -> Rows:
        scatter = self.problem.scatter
        pairs = zip(self.isolators, self.at_shares, strict=True)
        beyond = self.gather(
            [np.full(len(each.at), allowance(scatter, each, loaded)) for each, loaded in pairs]
        )
        loads = np.maximum(
            settled.own * (1 + scenarios.sign(SHIFT)[:, None] * beyond), _LIFTED * self.settled
        )
        if len({each.build.name for each in self.isolators}) == 1:
            return Rows(scenarios, loads)
        own = [
            settled.scenarios.stiffness(e.build.name, e.law).reshape(loads.shape)[:, e.at]
            for e in self.isolators
        ]
        return Rows(scenarios, loads, self.gather(own, axis=1))

    def _margins(self, plane_fit: Floats) -> list[Rows]:
        """The search's margins: the corners from the settled loads, and from the fitted plane."""
        depths = self.problem.planes @ plane_fit @ np.log(self.gather([p.deflection for p in self.at_shares]))

        def off_plane(scenarios: Scenarios, ways: Values) -> Rows:
            sinks = np.exp(depths + OFF_PLANE * ways[:, None])
            pairs = zip(self.isolators, self.at_shares, strict=True)
            loads = [scenarios.loads(each, p.curve.stress(sinks[:, each.at]) * p.scale) for each, p in pairs]
            return Rows(scenarios, self.gather(loads, axis=1))

        found = [self._estimated(self._corners, self.settled)]
        found.append(off_plane(self._corners, self._corners.sign(SHIFT)))
        if rules_of(self.problem).has_nominal_rules:
            found.append(off_plane(self.problem.scenarios(NOMINAL, NOMINAL), np.array([-1, 1])))
        return found

    @cached_property
    def rows(self) -> Rows:
        """Every state that an isolator is judged in.

        The first is the machine settled at nominal figures. Then comes the machine levelled so that each
        support has its share, in each scenario. The last are those of the `corners`, if it has them.
        """
        problem = self.problem
        blocks = [Rows(problem.scenarios(NOMINAL), self.settled[None])]
        blocks.append(self._estimated(rules_of(problem).scenarios, problem.shares))
        if problem.scatter.plane_fit is not None and not self.levelled:
            blocks += self._margins(problem.scatter.plane_fit)
        if self.corners:
            blocks.append(self._exact(self._to_settle(rules_of(problem).corners), self.corners))
        return self._stacked(blocks)

    def _stacked(self, blocks: Sequence[Rows]) -> Rows:
        kept, tables = self.problem.kept, tuple(block.scenarios for block in blocks)
        if tables not in kept:
            kept[tables] = reduce(Scenarios.__add__, tables)
        loads = np.concatenate([block.loads for block in blocks])
        if all(block.stiffness is None for block in blocks):
            return Rows(kept[tables], loads)
        stiffness = [self._stiffness_in(b.scenarios) if b.stiffness is None else b.stiffness for b in blocks]
        return Rows(kept[tables], loads, np.concatenate(stiffness))

    def _stiffness_in(self, scenarios: Scenarios) -> Floats:
        each = [
            np.outer(scenarios.stiffness(e.build.name, e.law), np.ones(len(e.at))) for e in self.isolators
        ]
        return self.gather(each, axis=1)

    @cached_property
    def as_built(self) -> list[Loaded]:
        """With a row for each scenario that a promised range covers."""
        problem, book = self.problem, rules_of(self.problem)
        # A blow's figures are reported even where no rule limits them, and may be extreme in any corner.
        corners = [*book.corners, *(each for each in Trend().corners[:-1] if problem.blows)]
        blocks = [Rows(problem.scenarios(NOMINAL), self.settled[None])]
        if self.corners:
            table = self._to_settle(corners)
            known = table is self._to_settle(book.corners)
            blocks.append(self._exact(table, self.corners if known else self._settled_in(table)))
        if not self.corners or problem.scatter.has_margins:
            blocks.append(self._estimated(book.table(corners), self.settled))
        rows = self._stacked(blocks)
        return [rows.apply(each) for each in self.isolators]

    @cached_property
    def fits(self) -> list[Fit]:
        """How the isolators lie under each support. Each has arrays of one."""
        alike: dict[tuple[Foot, bool, int, float], list[int]] = {}
        for at, (foot, choice) in enumerate(zip(self.problem.feet, self.choices, strict=True)):
            alike.setdefault((foot, choice.disc, choice.count, choice.build.height), []).append(at)
        found: dict[int, Fit] = {}
        for (foot, disc, count, height), supports in alike.items():
            long, short = np.array([(self.choices[at].long, self.choices[at].short) for at in supports]).T
            lie = fit(foot, long, short, disc, count, height)
            found |= {at: lie[row : row + 1] for row, at in enumerate(supports)}
        return [found[at] for at in range(len(self.choices))]

    @cached_property
    def plates_needed(self) -> Floats | None:
        """The thickness that each support's plate needs. None if no support needs a plate."""
        if not (self.problem.has_room and self.on_pads) or not any(lie.spread[0] for lie in self.fits):
            return None
        overhangs = [plate_overhang(*pair) for pair in zip(self.problem.feet, self.fits, strict=True)]
        stresses = self.gather([greatest_stress(self.problem, each) for each in self.at_shares])
        return plate_thickness(np.concatenate(overhangs), stresses)

    @cached_property
    def plate(self) -> tuple[float, float] | None:
        """The thickness and rate of the one plate stock that serves every support."""
        if self.plates_needed is None:
            return None
        plates = self.problem.book.plates
        return plates[min(int(plate_for(self.problem, self.plates_needed.max())), len(plates) - 1)]

    def stiffness(self, state: Sequence[Loaded], frequency: float) -> Floats:
        return self.gather([stiffness(self.problem, each, frequency) for each in state])

    def _mode_edge(self, loads: Floats, side: int) -> Floats:
        problem = self.problem
        state = [at_edge(problem, each, loads, side) for each in self.isolators]
        return problem.envelopes[side].modes(
            lambda frequency: self.gather([edge_stiffness(problem, each, frequency, side) for each in state])
        )

    def mode_band_at(self, loads: Floats) -> Floats:
        """The lowest that each mode can be, and below them the highest. The problem must have a frame."""
        lowest = self._mode_edge(loads, -1)
        return np.array([lowest, self._mode_edge(loads, 1) if self.problem.as_built else lowest])

    @cached_property
    def mode_band(self) -> Floats:
        return self.mode_band_at(self.settled)

    @cached_property
    def modes(self) -> Floats | None:
        frame = self.problem.frame
        return None if frame is None else frame.modes(lambda hertz: self.stiffness(self.at_settled, hertz))

    @cached_property
    def forced(self) -> Forced:
        """The problem must have a placed force."""
        return Forced(self.problem, self.isolators)

    @cached_property
    def measures(self) -> list[tuple[Measure, Ints | None]]:
        """Each with the supports that its last axis runs over, or None if it is the machine's.

        Where the measure of a rule on load has a first axis too, that runs over the `rows`.
        """
        found: list[tuple[Measure, Ints | None]] = []
        for each, settled in zip(self.isolators, self.at_settled, strict=True):
            found += [
                (measure, each.at) for measure in (*self._own_measures(each), *settled.nominal_limits())
            ]
        if self.plates_needed is not None:
            needed, thickest = self.plates_needed.max(), self.problem.book.plates[-1][0]
            found.append(
                (Measure("stock.plate", "plate thickness needed", needed, "max", thickest, "mm"), None)
            )
        for rule in rules_of(self.problem).on["machine"]:
            found += [each if isinstance(each, tuple) else (each, None) for each in rule.judge(self)]
        return found

    @cached_property
    def passed(self) -> bool:
        return all(measure.all_passed for measure, _ in self.measures)

    def passes(self, rule: str) -> bool:
        return all(measure.all_passed for measure, _ in self.measures if measure.rule == rule)

    def _own_measures(self, isolators: Isolators) -> Iterator[Measure]:
        problem, book, build, at = self.problem, rules_of(self.problem), isolators.build, isolators.at
        stocked = "on the price list" if build.part else "made from stock sheets"
        yield Measure("stock.listed", f"{stocked} (1 is yes)", float(build.stocked), "min", 1.0, "")
        if isolators.kind == "pad":
            yield pad.space(np.concatenate([self.fits[support].need for support in at.tolist()]))
        most = pad.most_pads(problem, problem.holes[at]) if build.is_pad else 1
        yield Measure(
            "fit.count",
            f"{'pads under' if build.is_pad else 'parts at'} the support",
            isolators.count,
            "max",
            most,
            "",
        )
        yield from make_up.height(problem, build, self.plate[0] if self.plate else 0.0)
        yield from pad.on_sides(problem, isolators)
        yield from book.on_build(build)
        real = self.rows.apply(isolators)
        rated = real if self.rows.stiffness is None else self.rows.apply(isolators, rated=True)
        for rule in book.on["load"]:
            yield from book.on_load(rated if rule.rated else real, at, [rule])
