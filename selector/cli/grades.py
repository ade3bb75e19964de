"""The catalog on the screen: every grade in brief, or one with the origin of each figure."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel
from rich.text import Text

from selector.cli.terminal import Block, labelled, show, table
from selector.errors import quoted, refuse, suggest
from selector.schema.base import plain_name
from selector.schema.catalog import Figure, FrequencyTable, Grade, Sourced
from selector.supply.catalog import Catalog, book_in, builds_in, estimates_in, grades_in
from selector.supply.grades import figures_of, names_of, wholly_estimated
from selector.supply.price_export import length_words
from selector.units.constants import INCH
from selector.units.display import figure, money
from selector.units.quantity import Quantity


def show_grades(catalog: Catalog) -> None:
    rows = []
    for name, grade in grades_in(catalog).items():
        heights = [build.height for build in builds_in(catalog, name)]
        ends = dict.fromkeys(length_words(height) for height in heights[:1] + heights[-1:])
        rows.append(
            [name, grade.family, " to ".join(ends) or "not stocked", _limit(grade), _data(catalog, name)]
        )
    notes = [
        "`pad-selector catalog GRADE` gives each figure and its origin.",
        "A grade that is all estimates is searched only if a job's materials name it.",
    ]
    show(
        [
            [table(["Grade", "Family", "Heights", "Limit", "Estimates"], rows, left=5)],
            [Text(n) for n in notes],
        ]
    )


def _limit(grade: Grade) -> str:
    """The greatest static stress, or strain where only that is limited."""
    limits: Any = getattr(grade, "compression", grade)
    return (
        _words(limits.max_stress.value) if hasattr(limits, "max_stress") else _words(limits.max_strain.value)
    )


def _data(catalog: Catalog, name: str) -> str:
    if wholly_estimated(grades_in(catalog)[name]):
        return "all"
    return "some" if estimates_in(catalog, name) else "none"


def show_grade(catalog: Catalog, written: str) -> None:
    grades = grades_in(catalog)
    name = names_of(grades).get(plain_name(written))
    if name is None:
        family = [name for name, grade in grades.items() if grade.family == plain_name(written)]
        cure = f"name one of {', '.join(family)}" if family else suggest(plain_name(written), grades)
        raise refuse(f"{quoted(written)} is not a grade; {cure}")
    grade = grades[name]
    about = [("Family", grade.family), ("Law", grade.law), ("Source", grade.source)]
    about += [("Caution", grade.caution)] if grade.caution else []
    about += [("Curves", "are borrowed from another grade, so they are estimates")] if grade.borrowed else []
    singles, curves = [], []
    for key, points in figures_of(grade):
        if not isinstance(points[0], Figure):
            curves.append(_curve(key, points, grade.borrowed))
        elif key not in ("price", "sheet", "thicknesses") or book_in(catalog).file is None:
            value = _words(points[0].value)
            if key == "price":
                value = f"{money(points[0].value, book_in(catalog).currency)} per in³"
            singles.append(
                [key, points[0].origin, value + (f" ({points[0].note})" if points[0].note else "")]
            )
    heading: Block = [Text(f"{grade.title} ({name})", "bold"), *labelled(about)]
    show([heading, [table(["Figure", "Origin", "Value"], singles, left=3)], *curves, *_stock(catalog, name)])


def _words(value: object) -> str:
    if isinstance(value, Quantity):
        return length_words(value) if value.text.endswith(" in") and value >= INCH / 64 else value.text
    if isinstance(value, BaseModel):
        return ", ".join(f"{key} {_words(item)}" for key, item in value)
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
    else:
        yield [Text("Not on your price list, so it is not offered.")]
