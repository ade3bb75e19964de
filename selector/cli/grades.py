"""The catalog on the screen: every grade in brief, or one with the origin of each figure."""

from collections.abc import Iterator

from pydantic import BaseModel
from rich.text import Text

from selector.cli.curve_plots import plots_of
from selector.cli.terminal import Block, labelled, show, table
from selector.errors import quoted, refuse, suggest
from selector.report.words import counted
from selector.schema.base import plain_name
from selector.schema.catalog import Figure, FrequencyTable, Grade, Part, Sourced
from selector.schema.kinds import name_of, noun_of
from selector.schema.rated import RatedGrade, RatedPart
from selector.supply.catalog import Catalog, book_in, builds_in, estimates_in, grades_in, is_stocked
from selector.supply.grades import figures_of, names_of, wholly_estimated
from selector.supply.price_export import length_words
from selector.units.constants import INCH
from selector.units.display import Display, figure, money
from selector.units.quantity import Quantity

_OF_SHEETS = ("price", "sheet", "thicknesses", "us_thicknesses")


def show_grades(catalog: Catalog) -> None:
    rows, ranges = [], []
    for name, grade in grades_in(catalog).items():
        if isinstance(grade, RatedGrade):
            ranges.append(_range_row(catalog, name, grade))
            continue
        heights = [build.height for build in builds_in(catalog, name)]
        ends = dict.fromkeys(length_words(height) for height in heights[:1] + heights[-1:])
        parts = sum(part.number in book_in(catalog).parts for part in grade.parts)
        stock = ", ".join(filter(None, [" to ".join(ends), counted(parts, "part") if parts else ""]))
        rows.append([name, grade.family, stock or "not stocked", _limit(grade), _data(catalog, name)])
    notes = [
        "`pad-selector catalog GRADE` gives each figure and its origin.",
    ]
    if any(map(wholly_estimated, grades_in(catalog).values())):
        notes.append("A grade that is all estimates is searched only if a job's materials name it.")
    show(
        [
            [table(["Grade", "Family", "Heights", "Limit", "Estimates"], rows, left=5)],
            [table(["Range", "Rated loads", "Stocked", "Figures"], ranges, left=4)],
            [Text(n) for n in notes],
        ]
    )


def _range_row(catalog: Catalog, name: str, grade: RatedGrade) -> list[str]:
    loads = sorted(part.rated_load for part in grade.parts)
    stocked = sum(part.number in book_in(catalog).parts for part in grade.parts)
    figures = "some estimated" if estimates_in(catalog, name) else "as given"
    return [
        name,
        " to ".join(dict.fromkeys(map(_words, (loads[0], loads[-1])))),
        counted(stocked, noun_of(grade.kind)) if stocked else "none",
        "illustrative" if grade.is_illustrative else figures,
    ]


def _limit(grade: Grade) -> str:
    """The greatest static stress, or else the strain or the load that is limited."""
    limits = getattr(grade, "compression", grade)
    stated = (getattr(limits, key, None) for key in ("max_stress", "max_strain", "max_load"))
    return next((_words(limit.value) for limit in stated if limit), "as rated")


def _data(catalog: Catalog, name: str) -> str:
    if wholly_estimated(grades_in(catalog)[name]):
        return "all"
    return "some" if estimates_in(catalog, name) else "none"


def show_grade(catalog: Catalog, written: str, plot: bool = False) -> None:
    grades = grades_in(catalog)
    name = names_of(grades).get(plain_name(written))
    if name is None:
        family = [name for name, grade in grades.items() if grade.family == plain_name(written)]
        cure = f"name one of {', '.join(family)}" if family else suggest(plain_name(written), grades)
        raise refuse(f"{quoted(written)} is not a grade; {cure}")
    grade = grades[name]
    about = [("Family", grade.family), ("Law", grade.law), ("Source", grade.source)]
    about += [("Kind", name_of(grade.kind))] if isinstance(grade, RatedGrade) else []
    about += [("Caution", grade.caution)] if grade.caution else []
    about += [("Curves", "are borrowed from another grade, so they are estimates")] if grade.borrowed else []
    singles, curves = [], []
    for key, points in figures_of(grade):
        if key == "parts" or (key in _OF_SHEETS and not getattr(grade, "stocked", True)):
            continue
        if key == "layer_plate" and not getattr(grade, "max_layers", None):
            continue
        if not isinstance(points[0], Figure):
            curves.append(_curve(key, points, grade.borrowed))
        elif key not in _OF_SHEETS or book_in(catalog).file is None:
            value = _words(points[0].value)
            if key == "price":
                value = f"{money(points[0].value, book_in(catalog).currency)} per in³"
            singles.append(
                [key, points[0].origin, value + (f" ({points[0].note})" if points[0].note else "")]
            )
    heading: Block = [Text(f"{grade.title} ({name})", "bold"), *labelled(about)]
    figures: Block = [table(["Figure", "Origin", "Value"], singles, left=3)]
    stock = [*_stock(catalog, name), _parts(catalog, grade)]
    show([heading, figures, *curves, *stock, *(plots_of(grade) if plot and grade.law != "rated" else ())])


def _words(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, Quantity):
        fraction = length_words(value) if value.text.endswith(" in") and value >= INCH / 64 else ""
        return fraction if fraction.endswith(" in") else value.text
    if isinstance(value, BaseModel):
        return ", ".join(f"{key} {_words(item)}" for key, item in value if item is not None)
    if isinstance(value, tuple):
        return ", ".join(_words(item) for item in value)
    return figure(value, 6) if isinstance(value, float) else str(value)


def _curve(key: str, points: list[Sourced], borrowed: bool) -> Block:
    first = points[0]
    if isinstance(first, FrequencyTable):
        by, heading = ("layers", "layers") if first.rows[0].layers else ("thickness", "thick")
        rows = [[_words(getattr(row, by)), *(f"{hertz:.2f}" for hertz in row.hertz)] for row in first.rows]
        title = Text(f"{key} in Hz: {first.origin}" + (f" ({first.note})" if first.note else ""))
        return [title, table([heading, *map(_words, first.stresses)], rows)]
    keys = [name for name in type(first).model_fields if name not in Sourced.model_fields]
    rows = [
        [
            *(_words(getattr(point, name)) for name in keys),
            "estimated" if borrowed else point.origin,
            point.note or "",
        ]
        for point in points
    ]
    return [Text(key), table([*keys, "origin", "note"], rows, left=len(keys) + 2)]


def _stock(catalog: Catalog, name: str) -> Iterator[Block]:
    """The sheets on the user's price list, which stand in for the grade's own stock and price."""
    book = book_in(catalog)
    if book.file is None:
        return
    rows = [
        [
            *map(length_words, (sheet.thickness, sheet.length, sheet.width)),
            f"{sheet.rate * sheet.length * sheet.width:,.2f}",
        ]
        for sheet in book.sheets.get(name, ())
    ]
    if rows:
        yield [
            Text("Sheets on your price list"),
            table(["Thickness", "Length", "Width", book.currency], rows, 3),
        ]
    elif is_stocked(catalog, name):
        yield [Text("No sheet is on your price list, so only the priced parts are offered.")]
    else:
        yield [Text("Not on your price list, so it is not offered.")]


def _parts(catalog: Catalog, grade: Grade) -> Block:
    book = book_in(catalog)

    def row(part: Part | RatedPart) -> list[str]:
        price = f"{book.parts[part.number]:,.2f}" if part.number in book.parts else "none"
        if isinstance(part, RatedPart):
            show = Display("us" if getattr(part.rated_load, "us", False) else "si")
            rating = f"{_words(part.rated_load)} at {show.movement(part.deflection)}"
            plan = " × ".join(map(_words, filter(None, (part.length, part.width))))
            return [
                part.number,
                f"Ø{_words(part.diameter)}" if part.round else plan,
                _words(part.height),
                rating,
                price,
            ]
        plan = f"Ø{_words(part.diameter)}" if part.round else f"{_words(part.length)} × {_words(part.width)}"
        plan += f", hole Ø{_words(part.hole)}" if part.hole else ""
        plan += f", by {_words(part.module)}" if part.module else ""
        loads = f"{_words(part.min_load) or 0} to {_words(part.max_load)}"
        return [part.number, f"{part.shape} {plan}", _words(part.thickness), loads, price]

    if not grade.parts:
        return []
    title = f"Stock parts: {', '.join(dict.fromkeys(part.origin for part in grade.parts))}"
    if any(part.number in book.shipped for part in grade.parts):
        title += ", at illustrative prices"
    if any(part.module for part in grade.parts):
        title += ". The loads and price of modules are each one's"
    headings = [
        "Number",
        *(("Size", "High") if grade.law == "rated" else ("Shape", "Thick")),
        "Rated load",
        book.currency,
    ]
    cautions = [Text(f"{part.number}: {part.caution}") for part in grade.parts if part.caution]
    return [Text(title), table(headings, map(row, grade.parts), left=4), *cautions]
