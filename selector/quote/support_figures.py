"""How the recommended pads work at each support, and what each is made of."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from selector.quote import blocks, phrases
from selector.quote.drawing.draw_plan import numbered
from selector.quote.drawing.draw_rated import draw_rated
from selector.quote.drawing.draw_stack import draw_stack
from selector.quote.goods import Fitted, blank_mm, number_of
from selector.report.view import support_view
from selector.report.words import noun, setting_cells
from selector.schema.machine import Between
from selector.schema.result import SupportResult
from selector.supply.catalog import Catalog, grades_in
from selector.units.constants import MM

_MOST_SECTIONS = 6


def _datum(fitted: Fitted) -> tuple[tuple[float, float], str]:
    """A point that an installer can find, and its name. The job's own origin may be anywhere."""
    first = min(fitted.result.supports, key=lambda at: (round(at.x_mm + at.y_mm, 3), at.y_mm))
    rail = next((each for each in fitted.job.supports if each.name == first.on), None)
    if rail is None or isinstance(rail.x, Between) or isinstance(rail.y, Between) or rail.diameter:
        return (first.x_mm * MM, first.y_mm * MM), f"the centre of {first.name}"
    return (
        rail.x - (rail.length or 0) / 2,
        rail.y - (rail.width or 0) / 2,
    ), f"the lower left corner of {rail.name}"


def support_tables(fitted: Fitted) -> Iterator[blocks.Block]:
    show, by_number, is_built = fitted.show, numbered(fitted), fitted.result.basis != "nominal"
    columns = {
        "No.": "n",
        "Support": "w",
        f"{noun(fitted.result).title()}s": "t",
        "x": "n",
        "y": "n",
        "z": "n",
        "Load": "n",
        "Stress": "n",
    }
    columns |= {
        "Deflection": "n",
        "Loaded\nheight": "n",
        "Natural\nfrequency": "n",
        "Isolation" + ",\nat least" * is_built: "n",
    }
    columns["Shaking force,\npeak"] = "n"
    views = [support_view(fitted.result, [at], show) for _, at in fitted.places]
    origin, datum = _datum(fitted)
    rows: list[blocks.Row] = [
        (
            *(number if by_number else "", at.name, f"{at.pad.count} × {mark}"),
            *(
                show.length(place * MM - start) if fitted.has_places else ""
                for place, start in zip((at.x_mm, at.y_mm), origin, strict=True)
            ),
            show.length(at.z_mm * MM) * any(each.z_mm for each in fitted.result.supports),
            *(view.load, view.stress, view.deflection, view.loaded_height, view.natural_frequency),
            *(view.least_isolation or view.isolation, view.shaken_by),
        )
        for number, ((mark, at), view) in enumerate(zip(fitted.places, views, strict=True), 1)
    ]
    yield blocks.table(columns, rows)
    if fitted.has_places and len(rows) > 1:
        yield blocks.Paragraph(f"x and y are measured from {datum}, as the plan shows them.", small=True)
    columns = {"Support": "w", **dict.fromkeys(setting_cells(fitted.result.supports[0], show), "n")}
    columns |= {"Precompression": "n", "Creep over\nservice life": "n", "Final height": "n"}
    rows = [
        (at.name, *setting_cells(at, show).values(), view.precompression, view.creep, view.final_height)
        for at, view in zip(fitted.result.supports, views, strict=True)
    ]
    if rows := [row for row in rows if any(row[1:])]:
        yield blocks.table(columns, rows)


def supports(fitted: Fitted) -> Iterator[blocks.Block]:
    result = fitted.result
    yield from support_tables(fitted)
    notes = []
    if fitted.job.mounting != "bumper":
        notes.append("Loads are those at rest, at nominal figures, once the machine has settled.")
    if len(result.vibration) > 1:
        notes.append("Isolation is at the worst of the speeds.")
    if any(duty.direction for duty in result.vibration):
        notes.append("Under a force with a place or a direction, the isolation is the whole machine's.")
    if heat := support_view(result, result.supports, fitted.show).thermal_resistance:
        notes.append(f"The pads' thermal resistance is {heat}.")
    if notes:
        yield blocks.Paragraph(" ".join(notes), small=True)


def stacks(
    machines: Sequence[Fitted], catalog: Catalog, layered_only: bool = False
) -> Iterator[blocks.Block]:
    """One section a part, or with many parts one for all those that differ only in plan."""
    places = [
        (mark, each, at)
        for each in machines
        for mark, at in each.places
        if at.pad.layers > 1 or not layered_only
    ]
    is_few = len({mark for mark, *_ in places}) <= _MOST_SECTIONS
    alike: dict[object, dict[str, tuple[Fitted, SupportResult]]] = defaultdict(dict)
    for mark, each, at in sorted(places, key=lambda place: number_of(place[0])):
        stack = (
            at.pad.grade,
            at.pad.sheets_mm,
            at.pad.shape,
            bool(at.pad.bolt_hole_mm),
            at.plate and at.plate.kind,
        )
        alike[stack, mark if is_few else ""].setdefault(mark, (each, at))
    drawings = []
    for members in alike.values():
        (mark, (each, at)), *others = members.items()
        note = f" Also {phrases.listed(other for other, _ in others)}, in other sizes." if others else ""
        widest = max(blank_mm(support.pad)[0] for support in each.result.supports)
        drawings.append(
            draw_stack(each.job, mark, at, grades_in(catalog)[at.pad.grade], widest, each.show, note)
            if at.pad.kind == "pad"
            else draw_rated(each.job, mark, at, each.show, note)
        )
    if drawings:
        yield blocks.Drawings(tuple(drawings), across=2)
