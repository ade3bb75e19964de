"""The rule on where pads lie under a rail or slab: it must not bridge, or jut out, too far."""

from collections.abc import Iterator

from selector.mechanics.measure import Measure
from selector.problem.problem import Problem


def bridging(problem: Problem) -> Iterator[Measure]:
    stance = problem.stance
    for index, span in stance.spans.items():
        name, (spacing, overhang) = problem.job.supports[index].name, span.reaches(stance.places[index])
        yield Measure(
            "fit.spacing", f"spacing of the pads on {name}", spacing, "max", round(span.spacing, 6), "mm"
        )
        yield Measure("fit.overhang", f"overhang of {name}", overhang, "max", round(span.overhang, 6), "mm")
    for support in problem.job.supports:
        if support.pads == "point" and support.max_overhang:
            overhang = max(support.length or support.diameter or 0.0, support.width or 0.0) / 2
            yield Measure(
                "fit.overhang", f"overhang of {support.name}", overhang, "max", support.max_overhang, "mm"
            )
