"""What a job asks and a result promises, held against each drawn build."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.as_built import physics
from benchmarks.as_built.draws import MM, Builds, draw
from benchmarks.as_built.promise import Promise, at_most, makers, within
from benchmarks.as_built.vibrations import Vibrations
from benchmarks.records import Drawn
from selector.mechanics.arrays import Floats
from selector.problem.opening import CatalogSource, JobSource, open_problem
from selector.problem.placed_layouts import placed
from selector.problem.problem import Problem
from selector.reading.models import as_document
from selector.schema.result import Result

_NOISE = 1e-6  # of a limit
_RESIDUAL = 0.1
_MPA = 1e6
_ON_CONCRETE = 1000 * 6894.757293168  # Pa


class _Judge:
    def __init__(self, problem: Problem, result: Result, builds: Builds) -> None:
        self.problem, self.result, self.builds, self.limits = problem, result, builds, problem.limits
        self.loads = physics.settle(problem, builds)

    def promises(self) -> Iterator[Promise]:
        yield from self._ratings()
        yield from self._blows()
        if self.builds.resting:
            yield from self._at_rest()
            yield from Vibrations(self.problem, self.result, self.builds, self.loads).promises()
            yield from self._modes()

    def _supports(self, key: str, values: Floats) -> Iterator[Promise]:
        for support, column in zip(self.result.supports, values.T, strict=True):
            yield from within(f"{key} at {support.name}", column, getattr(support.as_built, key))

    def _ratings(self) -> Iterator[Promise]:
        tones = self.problem.tones
        for pads, _ in self.builds.pads(self.loads, rated=True):
            law, shape = pads.law, pads.stress.shape
            yield from makers(law.static_limits(pads), shape)
            if self.problem.needs_frequency:
                yield from makers(law.dynamic_range(pads, max((t.high for t in tones), default=None)), shape)

    def _at_rest(self) -> Iterator[Promise]:
        builds, loads, limits = self.builds, self.loads, self.limits
        sunk, strain = (builds.each(loads, get) for get in (lambda p: p.deflection, lambda p: p.strain))
        natural = builds.each(loads, lambda pads: pads.natural)
        # A least figure, and a window, are met at nominal figures. Only their range is promised.
        yield from at_most("max_deflection", sunk, None if limits.min_deflection else limits.max_deflection)
        yield from at_most("max_strain", strain, None if limits.min_strain else limits.max_strain)
        if self.result.supports[0].pad.kind == "pad":
            yield from at_most("max_stress", loads / builds.area, limits.max_stress or _ON_CONCRETE)
        yield from at_most("max_natural_frequency", natural, limits.max_natural_frequency)
        yield from self._clear_of_resonance("a pad", natural)
        yield from self._supports("load_n", loads)
        yield from self._supports("stress_mpa", loads / builds.area / _MPA)
        yield from self._supports("deflection_mm", sunk / MM)
        yield from self._supports("natural_frequency_hz", natural)

    def _clear_of_resonance(self, what: str, natural: Floats) -> Iterator[Promise]:
        for tone in self.problem.tones:
            gap = np.maximum(tone.low - natural, natural - tone.high) / np.maximum(natural, 1e-9)
            margin = self.limits.resonance_margin
            yield Promise(f"resonance_margin of {what} at {tone.label}", (gap - margin) / (margin or 1))

    def _modes(self) -> Iterator[Promise]:
        if self.problem.stance.has_height:
            modes = physics.six_modes(self.problem, self.builds, self.loads)
            yield from self._clear_of_resonance("a mode", modes)
            for index, promised in enumerate(self.result.modes_as_built_hz or ()):
                yield from within(f"mode {index + 1}", modes[:, index], promised)

    def _blows(self) -> Iterator[Promise]:
        for blow, told in zip(self.problem.blows, self.result.shock, strict=True):
            given, peak = blow.given, physics.strike(self.problem, self.builds, self.loads, blow)
            yield from at_most(f"max_force{blow.label}", peak.force, given.max_force)
            yield from at_most(f"max_acceleration{blow.label}", peak.acceleration, given.max_acceleration)
            yield from at_most(f"max_stress{blow.label} of a blow", peak.stress, given.max_stress)
            if given.strokes_per_minute:
                left = self.builds.each(
                    self.loads, partial(physics.left_after, seconds=60 / given.strokes_per_minute)
                )
                yield from at_most(f"max_residual{blow.label}", left, given.max_residual or _RESIDUAL)
            figures = {
                "peak_force_n": peak.force,
                "peak_acceleration_g": peak.acceleration / physics.G,
                "peak_stress_mpa": peak.stress.max(axis=1) / _MPA,
                "peak_deflection_mm": peak.deflection.max(axis=1) / MM,
            }
            for key, value in figures.items():
                yield from within(f"{key}{blow.label}", value, getattr(told.as_built, key))
            rated = physics.strike(self.problem, self.builds, self.loads, blow, rated=True)
            for law, at in self.builds.laws:
                stress, strain = rated.stress[:, at], rated.deflection[:, at] / law.thickness
                yield from makers(law.shock_limits(stress, strain, given.repeats), stress.shape)


def judge(job: JobSource, result: Result, count: int, seed: int = 1, catalog: CatalogSource = None) -> Drawn:
    """Draws `count` builds of the result's layout, and says which promises any of them breaks."""
    if result.layout is None:
        raise ValueError("a result with no layout has no builds to draw")
    problem, _ = placed(open_problem(job, catalog, None, None), result.layout, as_document(result.layout))
    least: dict[str, Floats] = {}
    limits = set()
    for promise in _Judge(problem, result, draw(problem, result, count, seed)).promises():
        room = np.nan_to_num(promise.room, nan=-1.0).reshape(count, -1).min(axis=1)
        least[promise.what] = np.minimum(room, least.get(promise.what, np.inf))
        if not promise.is_range:
            limits.add(promise.what)
    broken = {what: room < -_NOISE for what, room in least.items() if room.min() < -_NOISE}
    return Drawn(
        builds=count,
        failing=int(np.any([*broken.values()], axis=0).sum()),
        least_room=min(float(least[what].min()) for what in limits),
        broken=[
            f"{what}, in {failing.sum()} of {count} builds, by up to {-100 * least[what].min():.2g} %"
            for what, failing in broken.items()
        ],
    )
