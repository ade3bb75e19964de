"""The rules on an isolator at rest."""

from collections.abc import Iterator

from selector.isolators.base import Loaded
from selector.mechanics.arrays import Values
from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.response import overturning
from selector.rules.rule import Trend, rule

# A pad that is cut large draws more load. It may gain more stiffness than area, and so be stressed more.
STRESS = Trend(load=1, size=None, stiffness=0)
STRESS_EITHER_WAY = STRESS._replace(two_sided=True)
DEFLECTION = Trend(load=1, size=-1, stiffness=-1)


@rule(rated=True, worsens=STRESS_EITHER_WAY, scales_with_share=True, smooth_in_load=True)
def static_rating(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    return isolators.static_limits()


@rule(
    when=lambda problem: problem.installing.stress and not problem.bumper,
    worsens=STRESS,
    scales_with_share=True,
    smooth_in_load=True,
    bounds="stress",
)
def floor_stress(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    what = "stress on the floor and the foot"
    if isolators.is_pad:
        yield Measure("stress.floor", what, isolators.stress, "max", problem.installing.stress, "MPa")


def _greatest(problem: Problem, isolators: Loaded, windows: bool) -> Iterator[Measure]:
    """The upper limits that make a window with a lower one, or else those that stand alone."""
    limits = problem.limits
    if isolators.is_pad and (most := limits.max_strain) and bool(limits.min_strain) == windows:
        yield Measure("deflection.most_strain", "greatest strain", isolators.strain, "max", most, "fraction")
    if (most := limits.max_deflection) and bool(limits.min_deflection) == windows:
        yield Measure("deflection.most", "greatest deflection", isolators.deflection, "max", most, "mm")


@rule(
    when=lambda problem: problem.limits.min_strain or problem.limits.min_deflection,
    nominal=True,
    scales_with_share=True,
    smooth_in_load=True,
)
def specified_deflection(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    if isolators.is_pad and (least := problem.limits.min_strain):
        yield Measure("deflection.least_strain", "least strain", isolators.strain, "min", least, "fraction")
    if least := problem.limits.min_deflection:
        yield Measure("deflection.least", "least deflection", isolators.deflection, "min", least, "mm")
    yield from _greatest(problem, isolators, windows=True)


def _has_clearance(problem: Problem) -> bool:
    limits = problem.limits
    return bool(
        (limits.max_strain and not limits.min_strain) or (limits.max_deflection and not limits.min_deflection)
    )


@rule(when=_has_clearance, worsens=DEFLECTION, scales_with_share=True, smooth_in_load=True)
def clearance(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    """An upper limit alone is room that the machine must not use up, however it is built."""
    return _greatest(problem, isolators, windows=False)


@rule(when=lambda problem: problem.toppling, worsens=DEFLECTION._replace(two_sided=True))
def toppling(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    """The tangent rate jumps at each bend of a curve, so this is not smooth."""
    what, leaning = "overturning over righting moment", overturning(problem, isolators)
    if not isolators.hung:
        yield Measure("stability.toppling", what, leaning, "max", 1.0, "", strict=True)


@rule(
    when=lambda problem: problem.overhang_moment and problem.wall_push is not None,
    worsens=STRESS,
    scales_with_share=True,
    easiest=lambda problem: [problem.wall_push.argmin()],
    smooth_in_load=True,
)
def overhang(problem: Problem, isolators: Loaded, at: Values) -> Iterator[Measure]:
    assert problem.wall_push is not None
    return isolators.clamped(problem.wall_push[at])
