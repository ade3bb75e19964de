"""What the quote rests on: the enquiry, the assumptions, and where the material data come from."""

import re
from collections import defaultdict
from collections.abc import Iterator

from pydantic import BaseModel

from selector.quote import blocks, phrases
from selector.quote.goods import Fitted, Goods
from selector.report.coverage import sizes_covered
from selector.report.promise import other_warnings
from selector.report.words import counted
from selector.schema.assumed_supports import assumed_of
from selector.schema.result import Provenance, Result
from selector.supply.catalog import estimates_in, grades_in
from selector.supply.grades import figures_of
from selector.units.constants import MM

# Their own texts are for the seller, and may name costs and files. Page one and Provenance say what matters.
_SELLERS_WARNINGS = (
    "illustrative_prices",
    "time_limit",
    "thinned_sizes",
    "finer_sizes",
    "shared_parts",
    "reading",
    "short_cold_curve",
)
# A warning may end by telling the seller which key to add to the job.
_SELLERS_HINT = re.compile(r"(?<=\.) Give .*|(?<=\.) State one, .*|[;:] give .*")
_ORIGINS = {
    "published": "Published by the maker",
    "chart": "Read off the maker's chart",
    "derived": "Derived from published figures",
    "estimated": "Our estimate, with no source",
    "user": "From our own records",
    "illustrative": "Illustrative",
}
_NOT_DATA = ("price", "sheet", "thicknesses", "us_thicknesses", "parts")
ASSUMED = (
    "Please check the figures of the enquiry: the finding holds for them alone.",
    "The machine is taken as rigid, and so is what it is mounted on, unless the enquiry gives its stiffness.",
    "The figures are calculated, not measured on the machine.",
)
_KEY_WORDS = {"max_": "greatest ", "min_": "least ", "up_to": "up to", "_": " ", " kb": " KB"}


def _written(value: object) -> str:
    if isinstance(value, dict):
        return f"({', '.join(_said(value))})"
    return phrases.listed(map(_written, value)) if isinstance(value, list) else str(value)


def _said(keys: dict[str, object]) -> Iterator[str]:
    for key, value in keys.items():
        for short, long in _KEY_WORDS.items():
            key = key.replace(short, long)
        if value is True:
            yield key
        elif value is not False and value not in ([], {}, ()):
            yield f"{key} {_written(value)}"


def _as_written(model: BaseModel) -> str:
    """The keys that the job gives, in the units that it gives them in."""
    return phrases.capital(
        "; ".join(_said(model.model_dump(mode="json", exclude_unset=True, exclude_none=True)))
    )


def _asked(fitted: Fitted) -> Iterator[tuple[str, str]]:
    job, show, machine = fitted.job, fitted.show, fitted.result.machine
    yield "Mounting", f"{job.mounting.capitalize()}, {counted(len(job.supports), 'support')}"
    yield "Weight", show.force(machine.weight_n) + (", with the block" if machine.block_weight_n else "")
    assumed = assumed_of(job.supports)
    if body := job.machine.size:
        yield (
            "Size",
            show.plan(body.length, body.width)
            + (f", {show.length(body.height)} high" if body.height else ""),
        )
    yield "Isolator asked", (job.isolator or "").replace("-", " ").capitalize()
    if job.mounting != "bumper" and fitted.has_places:
        centre = zip("xyz", (machine.centre_x_mm, machine.centre_y_mm, machine.centre_z_mm), strict=True)
        yield (
            "Centre of gravity",
            ", ".join(f"{a} = {show.movement(at * MM)}" for a, at in centre if at is not None),
        )
    if (block := job.machine.inertia_block) and machine.block_height_mm and machine.block_weight_n:
        size = f"{show.plan(block.length, block.width)}, {show.movement(machine.block_height_mm * MM)} high"
        yield "Inertia block", f"{size}, {show.force(machine.block_weight_n)}"
    feet = [
        f"Ø{show.length(foot.diameter)}" if foot.diameter else show.plan(foot.length or 0, foot.width or 0)
        for foot in job.supports
    ]
    if "foot_size" not in assumed:
        yield "Support sizes", phrases.listed(feet) if len(set(feet)) <= 6 else f"{len(set(feet))} sizes"
    for name, duties in (("Vibration", job.vibration), ("Shock", job.shock)):
        for number, duty in enumerate(duties, 1):
            yield f"{name} {number}" if len(duties) > 1 else name, _as_written(duty)
    yield "Floor", _as_written(job.floor.model_copy(update={"spectrum": ()})) if job.floor else ""
    yield "Environment", _as_written(job.environment) or "None stated"
    yield "Limits asked", _as_written(job.limits)
    yield "Materials considered", ", ".join(job.materials or ())


def enquiry(fitted: Fitted) -> tuple[tuple[str, str], ...]:
    """The job as it was read."""
    return tuple(row for row in _asked(fitted) if row[1])


def notes(result: Result, but: str) -> list[str]:
    """The warnings that are neither read first nor the seller's, and do not have the code `but`."""
    texts = (
        phrases.for_customer(_SELLERS_HINT.sub("", warning.message), result)
        for warning in other_warnings(result)
        if warning.code not in (*_SELLERS_WARNINGS, but)
    )
    return [text for text in dict.fromkeys(texts) if text]


def assumptions(fitted: Fitted) -> Iterator[blocks.Block]:
    yield blocks.Table((), "tw", enquiry(fitted))
    yield blocks.Points(tuple(("", text) for text in (*ASSUMED, *notes(fitted.result, but="estimated_data"))))


def origins(goods: Goods) -> Iterator[blocks.Block]:
    catalog = goods.catalog
    estimates = dict.fromkeys(
        ("Estimated data.", phrases.for_customer(warning.message, each.result))
        for each in goods.machines
        for warning in each.result.warnings
        if warning.code == "estimated_data"
    )
    if estimates and not goods.is_project:  # or else each machine's page has its own
        yield blocks.Points(tuple(estimates), alert=True)
    alike: dict[tuple[str, tuple[tuple[str, str], ...]], list[str]] = defaultdict(list)
    for name in dict.fromkeys(pad.grade for _, pad in goods.pads):
        grade = grades_in(catalog)[name]
        keys: dict[str, list[str]] = defaultdict(list)
        for key, points in figures_of(grade):
            found = {point.origin for point in points}
            if key in estimates_in(catalog, name) and "estimated" not in found:  # another grade's curve
                found = {"estimated"}
            for origin in found if key not in _NOT_DATA else ():
                keys[origin].append(
                    phrases.label_words(key).lower() + (" (in part)" if len(found) > 1 else "")
                )
        numbers = {pad.part_number for _, pad in goods.pads if pad.grade == name}
        bought = [part for part in grade.parts if part.number in numbers]
        for origin in dict.fromkeys(part.origin for part in bought):
            used = [part.number for part in bought if part.origin == origin]
            keys[origin].append(f"the size and rated load of part {phrases.listed(used)}")
        rows = tuple((label, ", ".join(keys[origin])) for origin, label in _ORIGINS.items() if origin in keys)
        alike[grade.source, rows].append(grade.title)
    for (source, rows), titles in alike.items():
        yield blocks.Heading(phrases.listed(titles))
        yield blocks.Table((), "tw", (("Source", source), *rows))


def provenance(made: Provenance, result: Result | None = None) -> Iterator[blocks.Block]:
    status, sizes = (result.status, sizes_covered(result)) if result else ("", "")
    search = {
        "optimal": (f"The search ran to the end: no layout of {sizes} meets the limits with less outlay."),
        "feasible": "The search stopped early: the layout passes, but a more economical one may exist.",
        "infeasible": f"The search ran to the end: no layout of {sizes} passes.",
        "unknown": "The search stopped early, with no layout.",
    }.get(status, "")
    traced = (
        f"Calculated by Pad Selector {made.version}, catalog {made.catalog_digest}, "
        f"prices {made.prices_digest}."
    )
    yield blocks.Paragraph(f"{traced} {search}".strip(), small=True)
