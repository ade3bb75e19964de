"""The installation advice that applies to a layout.

The facts come from Fabreeka International's "Fabreeka Pads" and "Fabcel Pads", Angst+Pfister's APSOvib
handbook and Sorbothane's "Engineering Design Guide", or follow from the method.
"""

from collections.abc import Iterator

from selector.quote import blocks, phrases
from selector.quote.goods import Fitted, Goods
from selector.quote.rated_installation import rated_advice
from selector.report.words import kind_in, noun
from selector.schema.catalog import Grade
from selector.schema.job import Job
from selector.schema.result import Result
from selector.supply.catalog import grades_in
from selector.units.constants import MM
from selector.units.display import Display

Advice = Iterator[tuple[str, str]]
# In a project's list these follow all the points on fitting, whichever kind of isolator comes first.
_ON_RUNNING = ("Connections.", "Coupled units.", "Starting and stopping.")
_ON_CARE = ("Oil.", "Water.", "Temperature.", "Sorbothane.")
_THINNEST_SHIM_MM = 0.05
_MOST_NAMED = 6


def _shimming(result: Result) -> str:
    height = "loaded" if kind_in(result) == "pad" else "working"
    text = (
        "Shim until no foot is further from the plane of the others than the terms of supply allow. "
        f"Under load, check each {noun(result)} against its {height} height. A batch moves all the heights "
        "together, but one that is off alone carries the wrong load."
    )
    if (result.shimming_tolerance_mm or 0) < _THINNEST_SHIM_MM:
        text += (
            " That is closer than shims can be set: bed the feet on grout, or set them by levelling screws."
        )
    return text


def _placing(job: Job, result: Result) -> Advice:
    base = {"floor": "foundation", "wall": "wall", "bumper": "backing"}[job.mounting]
    base = "structure" if kind_in(result) == "hanger" else base
    yield (
        f"Firm {base}.",
        f"The isolators must do the flexing. A {base} that gives under load undoes much of their work.",
    )
    yield from _placing_pads(result) if kind_in(result) == "pad" else rated_advice(job, result)
    if result.shimming_tolerance_mm is not None:
        yield "Shimming.", _shimming(result)
    yield from _under_the_machine(job, result)


def _placing_pads(result: Result) -> Advice:
    show, supports = Display(result.units), result.supports
    text = "Centre the pads on each support, as the plan shows, and leave their edges free to bulge."
    if any(support.on for support in supports):
        text = "Put each pad where the table of supports places it, and leave its edges free to bulge."
    yield "Placing.", text
    if sum(line.kind == "pad" for line in result.parts) > 1:
        yield "Own places.", "The parts are not interchangeable: each is sized for its own support."
    if any(support.pad.count > 1 for support in supports) and not phrases.warned(result, "strip"):
        yield (
            "Spacing.",
            f"Keep pads that share a support {show.sheet(supports[0].pad.thickness_mm * MM)} apart.",
        )
    if any(support.pad.shape == "dome" for support in supports):
        yield "Domes.", "Fix each dome by its flat face, so that only its crown bears."
    kinds = {support.plate.kind for support in supports if support.plate}
    if kinds:
        text = "Centre each spreader plate between its foot and its pads, so that it covers them wholly."
        packers = (
            " Fit the packers too: they keep the other feet at the same height." if "packer" in kinds else ""
        )
        yield "Plates.", text + packers


def _under_the_machine(job: Job, result: Result) -> Advice:
    show, supports = Display(result.units), result.supports
    if job.machine.inertia_block:
        text = "Fix the machine rigidly to the block, and put the isolators under the block."
        yield "Inertia block.", f"{text} Keep a clear gap all round it."
    if job.mounting == "wall":
        text = "Rubber must not stay in tension, so fit mounts that work in shear slightly compressed."
        if needed := [support.precompression_n for support in supports if support.precompression_n]:
            text += (
                f" The overhang calls for up to {show.up.force(max(needed))} at a mount: "
                "see the table of supports."
            )
        yield "Precompression.", text


def _bolting(job: Job, result: Result) -> Advice:
    if gaps := [support.nut_gap_mm for support in result.supports if support.pad.bolt_hole_mm]:
        text = (
            "Stop tightening when the isolation washer just begins to bulge: "
            "a tighter bolt stiffens the pad and lets more through."
        )
        if all(gaps):
            gap = Display(result.units).length(max(filter(None, gaps)) * MM)
            text = (
                f"With the machine at rest and at its working weight, leave {gap} between each nut and its "
                "washers, and lock the nut. A washer that bears is a second spring, and lets more through."
            )
        yield (
            "Bolts.",
            "Sleeve each bolt with its bushing, and put the isolation washer under a steel one, "
            f"so that no metal joins machine and base. {text}",
        )
    elif job.mounting == "floor":
        yield (
            "Bolts.",
            "None are allowed for. A plain bolt would carry vibration past the pads, "
            "so if the machine must be anchored, ask for pads with holes, isolation washers and bushings.",
        )


def _connecting(job: Job, result: Result) -> Advice:
    if kind_in(result) == "pad":
        yield from _bolting(job, result)
    if job.mounting == "bumper" or not (job.vibration or job.shock):
        return
    yield (
        "Connections.",
        "Give every pipe, duct, cable and shaft a flexible length, "
        "since one rigid link bypasses all the isolators. "
        "Take a steady side pull, such as a belt's, on separate buffers.",
    )
    driven = any(
        not (duty.floor_amplitude or duty.floor_velocity or duty.floor_acceleration) for duty in job.vibration
    )
    if job.mounting == "floor" and kind_in(result) != "hanger" and driven and not job.machine.inertia_block:
        text = (
            "Mount a driver and its coupled load on one stiff sub-base, with the isolators under that, "
            "to keep them aligned."
        )
        yield "Coupled units.", text
    if driven and any((duty.run_up_amplification or 0) > 1 for duty in result.vibration):
        yield (
            "Starting and stopping.",
            "The machine passes through resonance on its way to speed. Do not dwell there.",
        )


def _materials(result: Result, grades: list[Grade], show: Display) -> Advice:
    if any(len(support.pad.sheets_mm) > 1 for support in result.supports):
        has_shims = any(support.pad.shims for support in result.supports)
        shims = (
            " The steel between the layers holds the stack in shape and must stay in." if has_shims else ""
        )
        yield (
            "Bonded layers.",
            f"Each stack is bonded into one piece. Do not split it or add loose sheets.{shims}",
        )

    def named(grade: Grade) -> str:
        """A machine has one rated grade, and a project's points on them are then the same."""
        return grade.title if kind_in(result) == "pad" else "these isolators"

    for liquid, kinds in (("oil", "oil, grease and fuel"), ("water", "water")):
        if harmed := [named(grade) for grade in grades if getattr(grade, liquid).value == "fails"]:
            yield (
                f"{liquid.capitalize()}.",
                f"Keep {kinds} off {phrases.listed(harmed)}, with a cover if need be.",
            )
        elif harmed := [named(grade) for grade in grades if getattr(grade, liquid).value == "some"]:
            yield (
                f"{liquid.capitalize()}.",
                f"Wipe splashes of {kinds} off {phrases.listed(harmed)}, and allow no soaking.",
            )
    low = max(grade.min_temperature.value for grade in grades)
    high = min(grade.max_temperature.value for grade in grades)
    guessed = any(
        "estimated" in (grade.min_temperature.origin, grade.max_temperature.origin) for grade in grades
    )
    span = f"{show.temperature(low)} and {show.temperature(high)}{' (our estimate)' if guessed else ''}"
    which = "the pads" if kind_in(result) == "pad" else "these isolators"
    yield (
        "Temperature.",
        f"Keep {which} between {span}. The terms of supply say where the promise holds.",
    )
    if any(grade.family == "sorbothane" for grade in grades):
        text = (
            "Its maker's method is good to about ±15 %. Where the result is critical, "
            "try the pads on the machine."
        )
        yield "Sorbothane.", text


def advice_for(fitted: Fitted, goods: Goods) -> list[tuple[str, str]]:
    job, result = fitted.job, fitted.result
    grades = [
        grades_in(goods.catalog)[name] for name in dict.fromkeys(at.pad.grade for at in result.supports)
    ]
    return [*_placing(job, result), *_connecting(job, result), *_materials(result, grades, goods.show)]


def project_advice(goods: Goods) -> tuple[blocks.Points, list[list[str]]]:
    """A project's advice with each point once, and the leads of the points for each machine.

    Points have names and no numbers, so that a revision leaves the pages of untouched machines as they were.
    """
    each = [advice_for(fitted, goods) for fitted in goods.machines]
    tags: dict[str, dict[str, list[str]]] = {}
    for fitted, advice in zip(goods.machines, each, strict=True):
        for lead, text in advice:
            tags.setdefault(lead, {}).setdefault(text, []).append(fitted.result.name)
    leads = sorted(tags, key=lambda lead: (lead in _ON_CARE, lead in _ON_RUNNING))
    points = tuple((lead, text) for lead in leads for text in _for_whom(tags[lead]))
    return blocks.Points(points), [[*dict.fromkeys(lead.rstrip(".") for lead, _ in own)] for own in each]


def _for_whom(tags: dict[str, list[str]]) -> list[str]:
    """Where a point differs between machines, each wording names its tags."""
    if len(tags) == 1:
        return list(tags)
    *rarer, commonest = sorted(tags, key=lambda text: len(tags[text]))
    named = {text: phrases.listed(tags[text]) for text in tags}
    if len(tags[commonest]) > _MOST_NAMED and not any(set(tags[commonest]) & set(tags[t]) for t in rarer):
        named[commonest] = "the others"
    return [f"For {named[text]}: {text}" for text in (*rarer, commonest)]
