"""One layout on one machine: settled, and judged by every rule."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property, reduce

import numpy as np

from selector.materials.law import Loaded
from selector.mechanics.arrays import Bools, Floats, Ints, Values
from selector.mechanics.measure import ROUNDING, Measure
from selector.mechanics.settling import Springs, settle
from selector.problem.cases import LOAD_ENDS, NOMINAL, Cases, edge_cases
from selector.problem.pads import Choice, Foot
from selector.problem.problem import Problem
from selector.problem.scatter import OFF_PLANE
from selector.rules import machine, pad
from selector.rules.batches import batches_of
from selector.rules.corners import Corners, corners_of
from selector.rules.fit import Fit, fit, plate_overhang, plate_thickness
from selector.rules.forced import Forced
from selector.rules.response import edge_stiffness, greatest_stress, level_deflection, stiffness
from selector.rules.spans import bridging

# A foot that lifts off keeps this much of its share, so that its pad still has figures.
_LIFTED = 1e-9


def plate_for(problem: Problem, needed: Values) -> Values:
    """The index of the thinnest stock plate that is thick enough, which is past the end if none is."""
    return np.searchsorted([thickness * (1 + ROUNDING) for thickness, _ in problem.book.plates], needed)


@cache
def _stacked(*blocks: tuple[Cases, bool, bool]) -> tuple[Cases, Bools, Bools]:
    """Blocks of cases as one, with each block's two flags for each of its rows."""
    exact, real = np.repeat([block[1:] for block in blocks], [len(block[0]) for block in blocks], axis=0).T
    return reduce(Cases.__add__, (block[0] for block in blocks)), exact, real


class Assessment:
    def __init__(self, problem: Problem, choices: Sequence[Choice]) -> None:
        self.problem, self.choices, self.batches = problem, tuple(choices), batches_of(choices)
        self.at_shares = [batch.under(problem, problem.shares) for batch in self.batches]

    def gather(self, values: Sequence[Values]) -> Floats:
        """One value or row for each support, from those of each batch."""
        whole = np.empty((len(self.choices), *np.shape(values[0])[1:]))
        for batch, value in zip(self.batches, values, strict=True):
            whole[batch.at] = value
        return whole

    @cached_property
    def settled(self) -> Floats:
        problem = self.problem
        if problem.bumper:
            return problem.shares
        springs = [
            Springs(batch.at, pads.law.curve, pads.area * pads.stiffening)
            for batch, pads in zip(self.batches, self.at_shares, strict=True)
        ]
        return np.maximum(settle(problem.planes, problem.shares, springs), _LIFTED * problem.shares)

    @cached_property
    def at_settled(self) -> list[Loaded]:
        return [batch.under(self.problem, self.settled) for batch in self.batches]

    @cached_property
    def corners(self) -> Corners | None:
        """None where nothing is settled as built: bumpers only share a blow, and a machine may not stand."""
        problem = self.problem
        if not problem.as_built or problem.bumper or not problem.stands:
            return None
        return corners_of(problem, problem.corners, self.batches, self.at_settled, self.settled)

    @cached_property
    def mixing(self) -> Floats:
        """What the grades' separate batches do to each load, in each of the problem's corners."""
        return self.problem.scatter.from_batches([c.build for c in self.choices], self.problem.corners)

    @property
    def mixed(self) -> bool:
        """Whether load moves between grades, as built."""
        return self.problem.as_built and bool((np.abs(self.mixing - 1) > ROUNDING).any())

    def _on_plane(self, plane_fit: Floats) -> Floats:
        """The loads, in each corner, at the deflections of the fitted plane."""
        motion = plane_fit @ np.log(self.gather([pads.deflection for pads in self.at_shares]))
        depths = self.problem.planes @ motion
        sinks = np.exp(depths[:, None] + OFF_PLANE * self.problem.corners.push)
        pairs = zip(self.batches, self.at_shares, strict=True)
        return self.gather(
            [p.law.curve.stress(sinks[b.at]) * (p.load / p.effective)[:, None] for b, p in pairs]
        ).T

    @cached_property
    def _rows(self) -> tuple[Cases, Floats, Bools, Bools]:
        """Every case that a pad is judged in, with its loads, which of them are exact, and which are real.

        The search needs those from the shares, and from the nominal settled loads, to judge a pad alone.
        """
        problem, settled = self.problem, self.settled
        blocks = [(NOMINAL, settled, False, True), (problem.cases, problem.shares, False, False)]
        if problem.as_built:
            blocks.append((problem.corners, settled * self.mixing, False, True))
        if problem.as_built and problem.scatter.plane_fit is not None:
            blocks.append((problem.corners, self._on_plane(problem.scatter.plane_fit), False, False))
        if self.mixed:
            blocks.append((problem.corners, problem.shares * self.mixing, False, False))
        if self.corners:
            blocks.append((problem.corners, np.maximum(self.corners.own, _LIFTED * settled), True, True))
        cases, exact, real = _stacked(*((rows, exact, real) for rows, _, exact, real in blocks))
        loads = np.concatenate([np.zeros((len(rows), 1)) + each for rows, each, _, _ in blocks])
        return cases, loads, exact, real

    @property
    def cases(self) -> Cases:
        """What the rows of a pad's measures stand for."""
        return self._rows[0]

    @property
    def exact(self) -> Bools:
        """Which of the `cases` are those of `corners`."""
        return self._rows[2]

    @cached_property
    def as_built(self) -> list[Loaded]:
        """A row for each case that a promised range covers.

        The `corners` alone would miss a little: a tolerance that counts for nothing at nominal figures may
        count at a corner. The rows from the settled loads have the spare for that.
        """
        problem, (cases, loads, exact, real) = self.problem, self._rows
        cases, loads, exact = cases[real], loads[real], exact[real]
        if self.corners:
            mixing = problem.scatter.from_batches([choice.build for choice in self.choices], LOAD_ENDS)
            ends = corners_of(problem, LOAD_ENDS, self.batches, self.at_settled, self.settled)
            cases += LOAD_ENDS + LOAD_ENDS
            loads = np.vstack([loads, self.settled * mixing, np.maximum(ends.own, _LIFTED * self.settled)])
            exact = np.append(exact, np.repeat([False, True], len(LOAD_ENDS)))
        return [batch.in_cases(problem, cases, loads, exact) for batch in self.batches]

    @cached_property
    def fits(self) -> list[Fit]:
        """Each with arrays of one."""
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
        """The thickness that each support's plate needs. None if the pads need no plate."""
        if not any(lie.spread[0] for lie in self.fits):
            return None
        overhangs = np.concatenate(
            [plate_overhang(*pair) for pair in zip(self.problem.feet, self.fits, strict=True)]
        )
        return plate_thickness(
            overhangs, self.gather([greatest_stress(self.problem, p) for p in self.at_shares])
        )

    @cached_property
    def plate(self) -> tuple[float, float] | None:
        """The thickness and rate of the one plate stock that serves every support."""
        if self.plates_needed is None:
            return None
        plates = self.problem.book.plates
        return plates[min(int(plate_for(self.problem, self.plates_needed.max())), len(plates) - 1)]

    def stiffness(self, state: Sequence[Loaded], frequency: float) -> Floats:
        return self.gather([stiffness(self.problem, pads, frequency) for pads in state])

    def _mode_edge(self, loads: Floats, side: int) -> Floats:
        problem = self.problem
        cases = edge_cases(side) if problem.as_built else NOMINAL
        state = [batch.in_cases(problem, cases, loads) for batch in self.batches]
        return problem.envelopes[side].modes(
            lambda frequency: self.gather([edge_stiffness(problem, pads, frequency, side) for pads in state])
        )

    def _mode_band(self, loads: Floats) -> Floats:
        lowest = self._mode_edge(loads, -1)
        return np.array([lowest, self._mode_edge(loads, 1) if self.problem.as_built else lowest])

    @cached_property
    def mode_band(self) -> Floats:
        """The lowest that each mode can be, and below them the highest. The problem must have a frame."""
        return self._mode_band(self.settled)

    @cached_property
    def modes(self) -> Floats | None:
        frame = self.problem.frame
        return None if frame is None else frame.modes(lambda hertz: self.stiffness(self.at_settled, hertz))

    @cached_property
    def forced(self) -> Forced:
        """The problem must have a placed force."""
        return Forced(self.problem, self.batches)

    @cached_property
    def measures(self) -> list[tuple[Measure, Ints | None]]:
        """Each with the supports that its last axis runs over, or None if it is the machine's."""
        return [*self._pad_measures(), *self._machine_measures()]

    @cached_property
    def passed(self) -> bool:
        return all(measure.all_passed for measure, _ in self.measures)

    def passes(self, rule: str) -> bool:
        return all(measure.all_passed for measure, _ in self.measures if measure.rule == rule)

    def _pad_measures(self) -> Iterator[tuple[Measure, Ints]]:
        problem = self.problem
        cases, loads, exact, _ = self._rows
        needs = np.concatenate([lie.need for lie in self.fits])
        for batch in self.batches:
            build, at, holes = batch.build, batch.at, problem.holes[batch.at]
            pads, bolted = batch.in_cases(problem, cases, loads, exact), holes > 0
            stocked = "on the price list" if build.part else "made from stock sheets"
            measures = [
                Measure("stock.listed", f"{stocked} (1 is yes)", float(build.stocked), "min", 1.0, ""),
                *pad.on_grid(build, batch.long, batch.short),
                *pad.as_sold(problem, build, at, batch.short),
                pad.sheet_size(build, batch.long, batch.short),
                pad.space(needs[at]),
                Measure(
                    "fit.count",
                    "pads under the support",
                    batch.count,
                    "max",
                    pad.most_pads(problem, holes),
                    "",
                ),
                *pad.height(problem, build, self.plate[0] if self.plate else 0.0),
                *pad.specified(problem, build),
                *pad.plan(problem, build.height, at, batch.long, batch.short),
                *(measure for rule in pad.LOAD_RULES for measure in rule(problem, pads, at)),
                *pad.environment(problem, build.grade),
            ]
            yield from ((measure, at) for measure in measures)
            if bolted.any():
                yield pad.bolt_hole(holes[bolted], batch.short[bolted]), at[bolted]

    def _machine_measures(self) -> Iterator[tuple[Measure, Ints | None]]:
        problem = self.problem
        yield machine.one_build(self.choices), None
        yield from ((measure, None) for measure in bridging(problem))
        if self.plate and self.plates_needed is not None:
            thickest = problem.book.plates[-1][0]
            yield (
                Measure(
                    "stock.plate", "plate thickness needed", self.plates_needed.max(), "max", thickest, "mm"
                ),
                None,
            )
        yield (
            machine.level(problem, self.gather([level_deflection(problem, p) for p in self.at_shares])),
            None,
        )
        yield from ((measure, None) for measure in machine.standing(problem))
        if not problem.bumper:
            yield machine.balance(problem, self.settled), np.arange(len(self.choices))
        if problem.placed:
            yield from self.forced.measures(self.settled)
        if problem.tones and problem.frame:
            lowest, highest = np.stack([self.mode_band, self._mode_band(problem.shares)], axis=1)
            for measure in machine.rocking(problem, lowest, highest):
                yield measure, None
