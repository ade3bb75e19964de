"""Which column each heading of a table names, and in what unit."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from selector.errors import quoted
from selector.reading.money import CODES, SIGNS, area_in_heading
from selector.units.numbers import tidy
from selector.units.registry import spelling_of

_OTHER_UNITS = {"%", "db", "°c", "°f", "shore a", *(word.lower() for word in (*CODES, *SIGNS))} - {
    "all",
    "top",
}


@dataclass(frozen=True)
class Heading:
    """All that stands over one column, from the outermost band down to the column's own words.

    The first `loose` bands only seem to reach it, since a text file does not say which cells were merged.
    `values` are the first few under it, and `marks` its raised footnote marks.
    """

    index: int
    path: tuple[str, ...]
    values: tuple[str, ...] = ()
    loose: int = 0
    marks: str = ""

    def __str__(self) -> str:
        return " > ".join(self.path)


@dataclass(eq=False)
class Column:
    """What a column was taken for. With no `key` it is not read, and `why` may say what it is instead.

    `other_unit` is that of a second figure in each cell, as under `LBS (KG)`. A `doubt` stops each row that
    has a value in the column. `part` is (which, of how many) where one cell holds several figures, as
    under `HP/RPM`. `mark` is the decimal mark that its numbers show.
    """

    index: int
    heading: str
    key: str | None = None
    unit: str = ""
    other_unit: str = ""
    why: str = ""
    doubt: str = ""
    part: tuple[int, int] | None = None
    mark: str | None = None


@dataclass(frozen=True)
class Form:
    """A kind of table. `headings` maps each spelling to its key; `numbers` are the keys that hold numbers.

    The first `required` key names a row, and its heading is what a header is found by.
    """

    headings: Mapping[str, str]
    required: tuple[str, ...]
    numbers: tuple[str, ...]
    # Whether a row outside any table is data all the same, and must not be passed over.
    is_data: Callable[[list[str]], bool]
    # Keys that will do instead of a required one.
    instead: Mapping[str, str] = field(default_factory=dict)

    def names_rows(self, text: str) -> bool:
        return read_heading(text, self)[0] == self.required[0]

    def knows(self, text: str) -> bool:
        """Whether a cell could head a column of this kind of table."""
        return read_heading(text, self)[0] is not None

    def columns(self, headings: Sequence[Heading]) -> list[Column]:
        columns = [named_column(heading, self) for heading in headings]
        for key in {column.key for column in columns} - {None}:
            keep_one([column for column in columns if column.key == key])
        return columns


def is_unit(text: str) -> bool:
    """
    >>> [is_unit(text) for text in ("[kg]", "N/mm²", "EUR/m2", "1/min", "Width")]
    [True, True, True, True, False]
    """
    bare = tidy(text[:40]).strip("()[] ")
    is_known = spelling_of(bare) is not None and not bare.lower().startswith("per ")
    return is_known or bare.lower().partition("/")[0] in _OTHER_UNITS


def same_unit(one: str, other: str) -> bool:
    one, other = (each.strip("()[] ") for each in (one, other))
    if one.upper() in SIGNS or other.upper() in SIGNS:
        return bool({*SIGNS.get(one.upper(), [one.upper()])} & {*SIGNS.get(other.upper(), [other.upper()])})
    return (spelling_of(one) or one.lower()) == (spelling_of(other) or other.lower())


def unit_clash(headed: str, below: str) -> str:
    return f"is headed {quoted(headed)}, but the row of units says {quoted(below)}; correct one of them"


def read_heading(text: str, form: Form) -> tuple[str | None, str]:
    """The key that a heading names, and the unit that it gives."""
    text = tidy(text[:100]).rstrip(":* ")
    gaps = reversed(list(re.finditer(r"[\s_,(\[/]+", text)))
    for name, gap, unit in [(text, "", ""), *((text[: at.start()], at[0], text[at.end() :]) for at in gaps)]:
        key = form.headings.get(re.sub(r"[\s_.-]+", " ", name.lower()).strip())
        bracketed = unit.endswith((")", "]")) and bool(re.search(r"[(\[]", gap))
        unit = re.sub(r"^in (?=\S)", "", unit.rstrip(")] "))
        if is_unit(unit.replace("_", "/")):  # as in rate_n_mm
            unit = unit.replace("_", "/")
        # "Item number" is another column, not this one with a unit.
        if key and (
            not unit or (key in form.numbers and (bracketed or is_unit(unit) or area_in_heading(unit)))
        ):
            return key, unit
    return None, ""


def _names(path: Sequence[str]) -> Iterator[str]:
    """What a column may be called, like `Load A (lb)` for `A` under `Load (lb)`. Its own words come last."""
    parts = [re.split(r" ?(?=[(\[])|$", text, maxsplit=1) for text in path]
    unit = next((unit for _, unit in reversed(parts) if unit), "")
    for band, _ in parts[-2:-1]:
        yield from (f"{band} {parts[-1][0]} {unit}", f"{parts[-1][0]} {band} {unit}")
    yield from (f"{parts[-1][0]} {unit}", path[-1])


def named_column(heading: Heading, form: Form) -> Column:
    """The column of a heading that the form spells out, alone, with its band, or over a row of units."""
    tries: list[tuple[Sequence[str], str]] = [(heading.path, "")] if heading.path else []
    if len(heading.path) > 1 and is_unit(heading.path[-1]):
        below = (heading.path[:-1], heading.path[-1].strip("()[] "))
        # A lone letter is more often a name, like the A of a corner, than a unit.
        tries.insert(len(heading.path[-1]) == 1 and heading.path[-1].isalpha(), below)
    for path, unit in tries:
        for key, headed in (read_heading(name, form) for name in _names(path)):
            if key:
                clash = unit and is_unit(headed) and not same_unit(unit, headed)
                doubt = unit_clash(headed, unit) if clash else ""
                return Column(heading.index, str(heading), key, unit or headed, doubt=doubt)
    return Column(heading.index, str(heading))


def keep_one(rivals: list[Column]) -> None:
    """Of columns with one key, that in our own spelling wins: "Item" beside "Material" is no clash."""
    best = [column for column in rivals if column.heading.lower().startswith(column.key or "")] or rivals
    for column in rivals:
        if column not in best:
            column.key, column.doubt = None, ""
        elif column is not best[0]:
            both = f"gives the {column.key}, and so does {quoted(best[0].heading)}"
            column.key, column.doubt = None, f"{both}; remove or rename one"
