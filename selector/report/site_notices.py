"""What to beware of on site: cold, bolts, a rotor's axis, a floor that gives, and a nominal deflection."""

from collections.abc import Iterator, Sequence

from selector.materials.law import MILD
from selector.mechanics.sensitivity import criterion_velocity
from selector.problem.duties import Tone
from selector.problem.grades import searched
from selector.problem.problem import Problem
from selector.problem.shaking import direction_of
from selector.schema.catalog import Grade
from selector.schema.result import Notice, SupportResult
from selector.supply.catalog import grades_in
from selector.units.constants import MM
from selector.units.display import DOWN, UP, percent

_MOST_NAMED = 3


def cold_gap(problem: Problem, grade: Grade) -> str:
    """Why the grade's stiffness is not known at the job's lowest temperature."""
    show, ends = problem.show.temperature, [point.temperature for point in grade.cold_stiffening]
    coldest = show(problem.coldest or MILD)
    if ends:
        return f"The cold_stiffening curve of {grade.title} stops at {show(min(ends))}, short of {coldest}."
    return f"{grade.title} has no cold_stiffening curve, so its stiffness at {coldest} is not known."


def _rigid_feet_serve(tone: Tone) -> bool:
    given = tone.given
    if not given.has_limit or given._given("isolation", "transmissibility"):
        return False
    if any(float(tone.target(speed) or 1) < 1 for speed in tone.speeds):
        return False
    if given.max_floor_force and tone.force(tone.high) > given.max_floor_force:
        return False
    return not tone.from_floor or not given.limits_response


def leading_site_notices(problem: Problem, supports: Sequence[SupportResult]) -> Iterator[Notice]:
    """Those that are read before any figure."""
    if not problem.as_built:
        return
    floor, environment = problem.job.floor, problem.job.environment
    quiet = [_rigid_feet_serve(tone) and not problem.slab for tone in problem.tones]
    if floor and floor.criterion:
        quiet += [b.velocity_rms <= criterion_velocity(floor.criterion, b.frequency) for b in floor.spectrum]
    asked = problem.limits._given("min_deflection", "min_strain", "max_natural_frequency")
    if quiet and all(quiet) and not (problem.blows or asked):
        found = (
            "The floor meets the criterion" if problem.bands else "Rigid feet meet the limits on vibration"
        )
        message = f"{found} with no isolation at all. Pads are not needed, and may make the motion worse."
        yield Notice(code="no_isolation_needed", message=message)
    if supports and environment.promise == "room-temperature" and (environment.coldest or MILD) < MILD:
        coldest, mild = (problem.show.temperature(each) for each in (environment.coldest or MILD, MILD))
        yield Notice(
            code="room_temperature",
            message=f"The promise holds at room temperature and down to {mild} only. At {coldest} the pads "
            "are stiffer, and may not isolate at all.",
        )


def site_notices(problem: Problem, supports: Sequence[SupportResult]) -> Iterator[Notice]:
    if not problem.as_built:
        return
    for tone in problem.placed:
        if "-or-" in (direction := direction_of(problem, tone)):
            yield Notice(
                code="assumed_axis",
                message=f"The rotor at {tone.label} has no axis, so the limits hold whether it turns "
                f"{direction.replace('-', ' ')}. Give its direction if it is known.",
            )
    if problem.slab and any(not blow.given.floor_stiffness for blow in problem.blows):
        yield Notice(
            code="floor_not_counted",
            message="The floor's give is not counted under a blow: the shock figures are for a rigid floor. "
            "Have the floor checked for the peak force, and for ringing after it.",
        )
    if supports:
        yield from _short_curves(problem)
        yield from _washers(problem, supports)
        yield from _deflections(problem, supports)


def _short_curves(problem: Problem) -> Iterator[Notice]:
    grades = [grades_in(problem.catalog)[name] for name in searched(problem)] if problem.coldest else []
    coldest = min(problem.coldest or MILD, MILD)
    short = [
        each
        for each in grades
        if each.cold_stiffening and min(MILD, *(p.temperature for p in each.cold_stiffening)) > coldest + 1e-6
    ]
    if short:
        said = [cold_gap(problem, grade) for grade in short[:_MOST_NAMED]]
        yield Notice(code="short_cold_curve", message=" ".join([*said, "Such a grade is not offered."]))


def _washers(problem: Problem, supports: Sequence[SupportResult]) -> Iterator[Notice]:
    bolted = [each for each in supports if each.pad.bolt_hole_mm]
    if bolted and not problem.bumper and not all(each.nut_gap_mm for each in bolted):
        why = "A wall mount is clamped" if problem.on_wall else "The machine may lift off its pads"
        yield Notice(
            code="washer_bears",
            message=f"{why}, so the bolts' washers bear. Their stiffness is not counted, "
            "and lets more through.",
        )


def _deflections(problem: Problem, supports: Sequence[SupportResult]) -> Iterator[Notice]:
    limits, show = problem.limits, problem.show
    built = [(each.as_built.deflection_mm, sum(each.pad.sheets_mm)) for each in supports if each.as_built]
    ranges = []
    if limits.min_deflection:
        low, high = min(each.low for each, _ in built) * MM, max(each.high for each, _ in built) * MM
        ranges.append(("deflection", show.down.movement(low), show.up.movement(high)))
    if limits.min_strain and supports[0].pad.kind == "pad":
        strains = [end / thickness for each, thickness in built for end in (each.low, each.high)]
        ranges.append(("strain", percent(min(strains), 3, DOWN), percent(max(strains), 3, UP)))
    for what, least, most in ranges:
        message = f"The {what} asked for is met at nominal figures. As built it is from {least} to {most}."
        yield Notice(code="nominal_deflection", message=message)
