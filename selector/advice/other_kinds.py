"""Changes to the kind of isolator, and to a speed that is too slow for any kind."""

import math
from collections.abc import Iterator

from selector.advice.springs import lowest_natural, slow_tones
from selector.advice.steps import Change, Data
from selector.problem.grades import kinds_for, stocks
from selector.problem.problem import Problem
from selector.schema.kinds import ANY, Kind

_FASTER = [1.04**step for step in range(24)]


def softer_kinds(problem: Problem) -> Iterator[Kind]:
    """Those that are stocked, in the order in which they are tried."""
    own = kinds_for(problem)[-1]
    return (kind for kind in (ANY[ANY.index(own) + 1 :] if own in ANY else ()) if stocks(problem, kind))


def faster_speeds(problem: Problem) -> Iterator[Change]:
    """Raises each speed that the softest spring cannot isolate, from the least that it could."""
    slow, own = slow_tones(problem, lowest_natural(problem)), kinds_for(problem)[-1]
    kind = "spring" if own in ANY else own

    def raise_speeds(job: Data, factor: float) -> str:
        said = []
        for index, least in slow.items():
            rpm, given = 10 * math.ceil(least * factor * 6), job["vibration"][index]
            given["frequency"] = f"{rpm} rpm"
            if rpm >= 60 * problem.tones[index].high:
                given.pop("up_to", None)
            said.append(f"{rpm:,} rpm")
        job["isolator"] = kind
        return f"On {kind.replace('-', ' ')}s, the lowest speed that can be served is {' and '.join(said)}."

    if slow and stocks(problem, kind):
        yield Change(_FASTER, raise_speeds)
