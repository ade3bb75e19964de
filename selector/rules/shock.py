"""The rules on an isolator under a blow."""

from collections.abc import Iterator

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.limits import MOST_RESIDUAL
from selector.rules.response import peak_of, residual
from selector.rules.rule import Trend, rule


def _repeated(problem: Problem) -> bool:
    return any(blow.given.strokes_per_minute for blow in problem.blows)


def _lightest_and_heaviest(problem: Problem) -> list[int]:
    """A blow on one support does not scale with the share, but only rises or only falls with it."""
    alone = any(blow.given.on_one_support for blow in problem.blows)
    return [int(problem.shares.argmin()), int(problem.shares.argmax())] * alone


@rule(when=_repeated, scales_with_share=True, smooth_in_load=True)
def dying_down(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    for blow in problem.blows:
        if blow.given.strokes_per_minute:
            what, most = f"motion left at the next blow{blow.label}", blow.given.max_residual or MOST_RESIDUAL
            yield Measure("shock.residual", what, residual(blow, isolators), "max", most, "fraction")


@rule(
    when=lambda problem: problem.blows,
    rated=True,
    scales_with_share=True,
    easiest=_lightest_and_heaviest,
    smooth_in_load=True,
)
def shock_rating(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    for blow in problem.blows:
        peak = peak_of(problem, blow, isolators)
        for measure in isolators.blow_limits(peak.stress, peak.deflection, blow.given.repeats):
            measure.what += blow.label
            yield measure


@rule(
    when=lambda problem: any(
        blow.given.max_force or blow.given.max_acceleration or blow.given.max_stress for blow in problem.blows
    ),
    worsens=Trend(stiffness=1),
    scales_with_share=True,
    easiest=_lightest_and_heaviest,
    smooth_in_load=True,
    # A stiffer isolator stills each blow sooner, which leaves less for the next to add to.
    monotone=lambda problem: not _repeated(problem),
)
def shock(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    """Force and acceleration are the whole machine's, were every isolator loaded like this one."""
    for blow in problem.blows:
        given, peak = blow.given, peak_of(problem, blow, isolators)
        if most := given.max_force:
            yield Measure("shock.force", f"peak force{blow.label}", peak.force / peak.part, "max", most, "N")
        if most := given.max_acceleration:
            what = f"peak acceleration{blow.label}"
            yield Measure("shock.acceleration", what, peak.acceleration, "max", most, "g")
        if most := given.max_stress:
            yield Measure("shock.stress", f"peak stress{blow.label}", peak.stress, "max", most, "MPa")
