"""What a result's promise covers, and what it does not. docs/as-built.md has the same list as a table."""

from collections.abc import Iterator

from selector.materials.law import MILD
from selector.report.words import kind_in
from selector.schema.job import Job
from selector.schema.result import Result
from selector.units.constants import MM, ZERO_CELSIUS
from selector.units.display import DOWN, Display, figure


def temperatures(result: Result, show: Display) -> str:
    """Like `room temperature and down to -20 °C`. A stored result may not say."""
    stated = result.tolerances.min_temperature_c if result.tolerances else None
    coldest = MILD if stated is None else stated + ZERO_CELSIUS
    return f"room temperature and down to {show.temperature(coldest)}"


def site_limits(result: Result, show: Display) -> Iterator[str]:
    """What the installer must keep to."""
    if result.shimming_tolerance_mm is not None:
        scale, unit = show.length_unit
        off = figure(result.shimming_tolerance_mm * MM / scale, 2, DOWN)
        yield f"each foot within {off} {unit} of the plane of the others"
    gaps = [each.nut_gap_mm or 0.0 for each in result.supports if each.pad.bolt_hole_mm]
    if gaps and all(gaps):
        yield f"a gap of {show.length(max(gaps) * MM)} under each nut"


def scope(job: Job, result: Result, show: Display) -> list[tuple[str, str]]:
    """Two points, each with its lead."""
    if result.basis == "nominal":
        return [("The figures cover:", "room temperature only, on level feet, with no bolts.")]
    is_steel = kind_in(result) not in ("pad", "mount")
    rated = "the temperatures that the springs are rated for"
    covered = ["the tolerances stated here", rated if is_steel else temperatures(result, show)]
    left_out = [
        *["softening in heat"] * (not is_steel),
        "ageing",
        "pipes and other links to the building",
        "wind and earthquakes",
    ]
    if job.mounting != "wall" and all(each.pad.kind == "pad" for each in result.supports):
        covered.append("stiffening under load")
    covered += site_limits(result, show)
    left_out.append(
        "a stop, rod or bolt that touches" if is_steel else "a bolt, washer or bushing that bears"
    )
    gives = bool(job.floor and job.floor.gives)
    if gives and (result.vibration or result.spectrum):
        covered.append("the floor's give under vibration")
    if not gives:
        left_out.append("a frame or floor that flexes")
    else:
        struck = any(not shock.floor_stiffness for shock in job.shock)
        left_out.append("a frame that flexes" + "; the floor's give under a blow" * struck)
    if any(duty.direction is None for duty in result.vibration):
        left_out.append("vibration that is not vertical")
    return [
        ("The promise covers:", f"{'; '.join(covered)}."),
        ("It does not cover:", f"{'; '.join(left_out)}."),
    ]
