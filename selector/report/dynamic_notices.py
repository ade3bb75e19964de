"""What to beware of under forces across, strokes, a floor's spectrum and a floor that gives."""

from collections.abc import Iterator

import numpy as np

from selector.mechanics.sensitivity import criterion_span
from selector.problem.problem import Problem
from selector.report.floor import floor_of
from selector.rules.assessment import Assessment
from selector.rules.forced import FRICTION, may_slide
from selector.rules.limits import HALF_BAND
from selector.rules.response import peak_of
from selector.rules.vibration import clearance
from selector.units.display import figure, hertz

Said = Iterator[tuple[str, str]]

_CLEARLY_STIFFER = 10
_BAND_ROUNDING = 1.02  # the usual centres, such as 12.5 and 16 Hz, are not quite a third of an octave apart
_FASTEST_STROKES = 3.0  # Hz


def dynamic_notices(problem: Problem, assessment: Assessment | None) -> Said:
    if may_slide(problem).any() and not (problem.job.floor and problem.job.floor.friction):
        found = f"Sliding is judged at a friction of {FRICTION}."
        yield "assumed_friction", f"{found} Give floor.friction if it is known."
    for notices in (_strokes, _spectrum, _give):
        yield from notices(problem, assessment)


def _strokes(problem: Problem, assessment: Assessment | None) -> Said:
    for tone in problem.tones:
        if tone.high <= _FASTEST_STROKES and not tone.from_floor:
            cure = "If it is a press's or a hammer's stroke rate, give it under shock, as strokes_per_minute."
            yield "stroke_rate", f"{tone.label} is slow for a steady vibration. {cure}"
    hammered = [blow for blow in problem.blows if blow.given.ram_mass or blow.given.strokes_per_minute]
    if assessment and hammered and not problem.on_wall and not problem.holes.all():
        state = assessment.at_settled
        if any(np.any(peak_of(problem, blow, pads).added > pads.load) for blow in hammered for pads in state):
            found = "A blow adds more than the weight, so the machine may rebound off its pads."
            yield "rebound", f"{found} Bolt it down through isolation washers, or guide it in a pit."


def _spectrum(problem: Problem, assessment: Assessment | None) -> Said:
    floor = problem.job.floor
    if not (floor and floor.criterion):
        return
    low, high = criterion_span(floor.criterion)
    if any(not low <= band.frequency <= high for band in floor.spectrum):
        found = f"The {floor.criterion} criterion covers {figure(low)} to {hertz(high)}"
        yield "outside_data", f"{found}, and is carried on to the bands outside that."
    if assessment:
        natural = assessment.gather([pads.natural for pads in assessment.at_settled])
        apart = np.abs(np.log(natural[:, None] / [band.frequency for band in floor.spectrum])).min(axis=1)
        if apart.max() > np.log(HALF_BAND * _BAND_ROUNDING):
            found = f"The pads resonate at {hertz(natural[apart.argmax()])}, where the spectrum has no band"
            yield "band_missing", f"{found}. They amplify the floor there: add that band's measured motion."


def _give(problem: Problem, assessment: Assessment | None) -> Said:
    if problem.slab is None:
        return
    figures = floor_of(assessment) if assessment else None
    if figures and figures.stiffness_ratio < _CLEARLY_STIFFER:
        found = f"The floor is only {figure(figures.stiffness_ratio)} times as stiff as the pads"
        cure = "The isolation rests on the floor's figures: have them confirmed."
        yield "soft_floor", f"{found}, and should be at least {_CLEARLY_STIFFER} times. {cure}"
    ringing = figures.coupled_hz[1] if figures else problem.slab.natural
    for tone in problem.tones:
        if clearance(tone, ringing) < problem.limits.resonance_margin:
            found = f"The floor resonates at {hertz(ringing)}, near {tone.label}."
            yield "floor_resonance", f"{found} Pads gain little there: stiffen the floor or change the speed."
