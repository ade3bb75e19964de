"""How mounts, springs and hangers are fitted. The advice follows from the method, and from no maker."""

from collections.abc import Iterator

from selector.report.words import kind_in
from selector.schema.job import Job
from selector.schema.result import Result


def _fixing(job: Job, kind: str) -> tuple[str, str]:
    if kind == "hanger":
        return (
            "Hanging.",
            "Fix each hanger close under the structure, plumb over its support. Keep the lower rod clear of "
            "the box all round. The rods and their fixings are not supplied.",
        )
    if job.mounting != "floor":
        return "Fixing.", "Bolt each isolator to both sides by its own fixings. No bolt may pass through it."
    return (
        "Fixing.",
        "Stand each isolator upright under its support, on a flat and level base. Fix its top to the machine "
        "and its foot to the base. No bolt may join the two.",
    )


def rated_advice(job: Job, result: Result) -> Iterator[tuple[str, str]]:
    kind, supports = kind_in(result), result.supports
    yield _fixing(job, kind)
    if len({at.pad.part_number for at in supports}) > 1:
        yield (
            "Own places.",
            "Parts of different ratings may look alike. Check each number against its support.",
        )
    if any(at.packing_mm for at in supports):
        yield "Packing.", "Put steel packing, as the table of supports gives it, under the lower parts."
    if supports[0].bolt_setting_mm is not None:
        screws = "nuts on the rods" if kind == "hanger" else "levelling bolts"
        yield (
            "Levelling.",
            "Keep the machine on blocks or props until it is piped and filled. Then wind up the "
            f"{screws}, each a little at a time, until it is free and level, and each spring has about the "
            "deflection in the table of supports. A bolt setting is the travel beyond that of the bolt that "
            "is wound least. Lock the nuts.",
        )
    if kind == "restrained-spring":
        yield (
            "Restraints.",
            "At working weight, set the limit stops clear all round. One that touches bypasses its spring.",
        )
