"""What is assumed of a job that gives little more than a weight, and the sentences that say so."""

from collections.abc import Iterator

from selector.schema.assumed_supports import AssumedSupports
from selector.schema.job import Job, unit_system
from selector.schema.limits import Limits
from selector.units.quantity import LENGTH, read_quantity

_DEFLECTION = {"us": "0.05 in", "si": "1.27 mm"}  # our choice


def limits_of(job: Job) -> Limits:
    """The job's limits. On assumed supports, a job that asks nothing of its pads gets a least deflection."""
    limits, least = job.limits, read_quantity(_DEFLECTION[unit_system(job)], LENGTH)
    has_duty = job.vibration or job.shock or (job.floor and job.floor.spectrum)
    is_asked = limits._given("min_deflection", "max_deflection", "min_strain", "max_natural_frequency")
    if has_duty or is_asked or not isinstance(job.supports, AssumedSupports):
        return limits
    return limits.model_copy(update={"min_deflection": least})


def is_specified(job: Job) -> bool:
    """Whether a kind of isolator and its deflection are both given, so that no target need be assumed."""
    return bool(job.isolator and job.limits.min_deflection)


def assumptions_of(job: Job, kind: str | None = None) -> Iterator[str]:
    """Nothing, for a job that gives its supports, or that is to have no isolators.

    `kind` is that of the isolators chosen, if the job left it open.
    """
    supports = job.supports
    if not isinstance(supports, AssumedSupports) or job.isolator == "none":
        return
    kind = kind or job.isolator
    stands, feet = ("hang from", "points") if kind == "hanger" else ("stand on", "feet")
    if "span" in supports.assumed and supports.placed:
        edges = "base" if job.machine.inertia_block else "machine"
        yield f"It is taken to {stands} {len(supports)} {feet} along the edges of the {edges}."
    elif supports.assumed & {"feet", "span"}:
        yield f"It is taken to {stands} {len(supports)} {'equally loaded ' * (not supports[0].load)}{feet}."
    if "foot_size" in supports.assumed and kind in (None, "pad", "any"):
        yield "Each foot is taken to be as large as its isolator needs."
    if limits_of(job) is not job.limits:
        least = f"at least {_DEFLECTION[unit_system(job)]} of deflection is assumed"
        yield f"With no speed or deflection given, {least}, and no isolation is promised."
