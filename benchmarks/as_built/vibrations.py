"""What is promised under a job's vibrations and its floor's spectrum."""

from collections.abc import Iterator, Sequence

import numpy as np

from benchmarks.as_built.draws import MM, Builds
from benchmarks.as_built.promise import Promise, at_most, makers, within
from benchmarks.as_built.shaking import Shaken, passed_at, shake, speeds_between
from selector.mechanics.arrays import Floats
from selector.problem.problem import Problem
from selector.schema.result import Result

_FRICTION = 0.5
_HALF_BAND = 2 ** (1 / 6)


def _worst(shaken: Sequence[Shaken], key: str) -> Floats:
    return np.asarray(np.max([getattr(each, key) for each in shaken], axis=0))


class Vibrations:
    def __init__(self, problem: Problem, result: Result, builds: Builds, loads: Floats) -> None:
        self.problem, self.result, self.builds, self.loads = problem, result, builds, loads
        self.shaken = [shake(problem, builds, loads, tone) for tone in problem.tones]

    def promises(self) -> Iterator[Promise]:
        for index in range(len(self.shaken)):
            yield from self._isolation(index)
            yield from self._force_and_motion(index)
        yield from self._fatigue()
        yield from self._staying_put()
        yield from self._spectrum()
        yield from self._washers()

    def _isolation(self, index: int) -> Iterator[Promise]:
        tone, told, shaken = self.problem.tones[index], self.result.vibration[index], self.shaken[index]
        what = f"transmissibility at {tone.label}"
        key = "passed" if tone.given.sensitivity_class or tone.given.max_kb else "gained"
        for each in shaken:
            target = told.required_transmissibility if tone.is_open else tone.target(each.speed)
            yield from at_most(what, np.maximum(getattr(each, key), each.passed), target)
        worst = np.broadcast_to(_worst(shaken, key), self.loads.shape)
        for support, column in zip(self.result.supports, worst.T, strict=True):
            promised = support.as_built.transmissibility[index] if support.as_built else None
            yield from within(f"{what} at {support.name}", column, promised)
        if told.as_built:
            yield from within(what, worst.max(axis=1), told.as_built.transmissibility)

    def _force_and_motion(self, index: int) -> Iterator[Promise]:
        tone, told, shaken = self.problem.tones[index], self.result.vibration[index], self.shaken[index]
        force, amplitude = (_worst(shaken, key).max(axis=1) for key in ("floor_force", "amplitude"))
        velocity = np.max([2 * np.pi * each.speed * each.amplitude for each in shaken], axis=0)
        for key, value in (
            ("max_floor_force", force),
            ("max_amplitude", amplitude),
            ("max_velocity_peak", velocity),
            ("max_velocity_rms", velocity / np.sqrt(2)),
        ):
            yield from at_most(f"{key} at {tone.label}", value, getattr(tone.given, key))
        if told.as_built:
            yield from within(f"floor_force_n at {tone.label}", force, told.as_built.floor_force_n)
            yield from within(f"amplitude_mm at {tone.label}", amplitude / MM, told.as_built.amplitude_mm)

    def _fatigue(self) -> Iterator[Promise]:
        problem, builds, loads = self.problem, self.builds, self.loads
        if problem.tones:
            rated = (shake(problem, builds, loads, tone, rated=True) for tone in problem.tones)
            stress = np.sum([_worst(each, "whole") for each in rated], axis=0) / builds.area
            for pads, at in builds.pads(loads, rated=True):
                yield from makers(pads.law.fatigue_limits(pads, stress[:, at]), pads.stress.shape)

    def _staying_put(self) -> Iterator[Promise]:
        """Of the pads that no bolt holds. An assumed force does not count."""
        problem, loose = self.problem, [support.pad.bolt_hole_mm is None for support in self.result.supports]
        tones = zip(problem.tones, self.shaken, strict=True)
        known = [shaken for tone, shaken in tones if tone.force_is_stated or tone.from_floor]
        if not (known and any(loose)) or problem.on_wall or problem.limits.allow_lift_off:
            return
        friction = (problem.job.floor and problem.job.floor.friction) or _FRICTION
        for what, grip in (("lift-off", np.inf), ("sliding", friction)):
            needs = [np.max([at.upright + at.across / grip for at in shaken], axis=0) for shaken in known]
            yield from at_most(what, np.sum(needs, axis=0)[:, loose], self.loads[:, loose])

    def _washers(self) -> Iterator[Promise]:
        """The nut is set on the build that sinks most. No other build, when it runs, may rise to meet it."""
        gaps = np.array([support.nut_gap_mm or np.inf for support in self.result.supports]) * MM
        if np.isfinite(gaps).any():
            sunk = self.builds.each(self.loads, lambda pads: pads.deflection)
            rates = self.builds.each(self.loads, lambda pads: pads.dynamic_rate(pads.natural))
            tones = zip(self.problem.tones, self.shaken, strict=True)
            known = [
                _worst(each, "upright") for tone, each in tones if tone.force_is_stated or tone.from_floor
            ]
            yield from at_most("the gap under a nut", sunk.max(axis=0) - sunk + sum(known) / rates, gaps)

    def _spectrum(self) -> Iterator[Promise]:
        for band in self.result.spectrum:
            middle, what = band.frequency_hz, f"RMS velocity at {band.frequency_hz:g} Hz"
            speeds = speeds_between(self.builds, self.loads, middle / _HALF_BAND, middle * _HALF_BAND)
            passed = [passed_at(self.problem, self.builds, self.loads, speed) for speed in speeds]
            velocity = band.floor_rms_mm_s * np.max(passed, axis=(0, 2))
            yield from at_most(what, velocity, band.limit_rms_mm_s)
            yield from within(what, velocity, band.as_built_rms_mm_s)
