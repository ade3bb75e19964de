"""The engineer's own word on a schedule: what a column holds, and what a code stands for."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from selector.errors import Fault, quoted, suggest
from selector.reading.headings import Heading, is_unit, read_heading
from selector.reading.models import as_document
from selector.schedule.isolation import read_base, read_isolator
from selector.schedule.keys import CHOICES, EXACT, KEYS
from selector.schema.base import Complaint
from selector.units.numbers import tidy

IGNORE = "ignore"
CHOSEN = "as you chose"
_SECTIONS = ("columns", "codes", "isolators")


def _plain(text: str) -> str:
    return re.sub(r"\s+", "", tidy(text).casefold())


def line_for(heading: str, choice: str) -> str:
    """A line of a columns file, to be copied from a message.

    >>> print(line_for("FAN > RPM", "speed"))
    'FAN > RPM': speed
    """
    return "'{}': {}".format(heading.replace("'", "''"), choice)


@dataclass
class Choices:
    """By a heading, its key and unit. By a code, its meaning in words.

    Reading leaves in `unused` the lines that matched nothing, and in `met` each code with its column's key.
    """

    columns: dict[str, tuple[str, str]] = field(default_factory=dict)
    codes: dict[str, str] = field(default_factory=dict)
    unused: dict[str, tuple[str, Fault]] = field(default_factory=dict)
    met: dict[str, str] = field(default_factory=dict)

    def for_heading(self, text: str) -> tuple[str, str] | None:
        return self.columns.get(_plain(text))

    def sets_aside(self, sentence: str) -> bool:
        """Whether a remark or a note is to be ignored."""
        is_ignored = bool(self.columns) and self.for_heading(sentence) == (IGNORE, "")
        if is_ignored:
            self.unused.pop(_plain(sentence), None)
        return is_ignored

    def for_column(self, heading: Heading, letter: str) -> tuple[str, str] | None:
        """The column's letter counts first, then its whole path, then the path less its outer bands."""
        paths = (" > ".join(heading.path[depth:]) for depth in range(len(heading.path)))
        for name in map(_plain, (f"column {letter}", *paths, *heading.path[-2:-1] * _ends_in_unit(heading))):
            if name in self.columns:
                self.unused.pop(name, None)
                return self.columns[name]
        return None

    def meaning(self, code: str, heading: str) -> str:
        """The words for a code, or else the text itself. `Base > A` is the code A under that heading."""
        for name in map(_plain, (f"{heading} > {code}", f"{heading.rpartition('>')[2]} > {code}", code)):
            if name in self.codes:
                self.unused.pop(name, None)
                return self.codes[name]
        return code

    def left_over(self) -> list[Fault]:
        """A note on each line that matched nothing, which may have been mistyped."""
        return [note for _, note in self.unused.values()]

    def unused_names(self) -> list[str]:
        return [name for name, _ in self.unused.values()]


def _ends_in_unit(heading: Heading) -> bool:
    return bool(heading.path) and is_unit(heading.path[-1])


def read_choices(source: object) -> Choices:
    """From a path, a mapping, a Document or None. Raises InputError if it cannot be used."""
    if isinstance(source, Choices):
        return source
    document, choices = as_document({} if source is None else source), Choices()
    if not isinstance(document.data, Mapping | None):
        raise document.error([((), "is not a mapping of headings to keys; write lines like Gewicht: weight")])
    complaints: list[Complaint] = []
    for place, said in _pairs(document.data or {}):
        name, text = _plain(place[-1]), tidy(said) if isinstance(said, str) else ""
        choices.unused[name] = (
            place[-1],
            document.fault(place, "is no heading or code of these schedules, and was not used"),
        )
        if column := _column(text):
            choices.columns[name] = column
        elif _is_meaning(text):
            choices.codes[name] = text
        else:
            cure = suggest(text, (IGNORE, *CHOICES[:12], "pad", "mount", "spring", "none", "inertia base"))
            complaints.append((place, f"{quoted(said or '')} is no key, isolator or base; {cure}"))
    if complaints or document.faults:
        raise document.error(complaints)
    return choices


def _pairs(data: Mapping[object, object]) -> Iterator[tuple[tuple[str, ...], object]]:
    """The lines may be sorted under `columns` and `isolators`."""
    for name, said in data.items():
        if isinstance(said, Mapping) and str(name).lower() in _SECTIONS:
            yield from (((str(name), str(inner)), value) for inner, value in said.items())
        else:
            yield (str(name),), said


def _column(text: str) -> tuple[str, str] | None:
    """A key as a schedule or a job spells it, and the unit in brackets after it."""
    name, _, unit = (part.strip(" )") for part in text.partition("("))
    spelt = name.lower().replace("_", " ")
    by_job = next((column for column, key in KEYS.items() if key == name), None)
    key = spelt if spelt in (IGNORE, *CHOICES) else by_job or read_heading(name, EXACT)[0]
    return (key, unit) if key else None


def _is_meaning(text: str) -> bool:
    for read in (read_isolator, read_base):
        with suppress(ValueError):
            return bool(read(text))
    return False
