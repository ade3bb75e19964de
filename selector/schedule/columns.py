"""The columns of one schedule together: the engineer's choices first, then rivals and partners."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from selector.errors import quoted
from selector.reading.headings import Column, Form, Heading, is_unit
from selector.reading.records import letters, parts_of
from selector.schedule.choices import CHOSEN, IGNORE, Choices, line_for
from selector.schedule.keys import COLUMNS, EXACT
from selector.schedule.meanings import Context, Meaning, meaning_of, speed_subject, tag_rank, weighed_thing
from selector.schedule.tags import looks_like_tag
from selector.schedule.words import UNITS, Worded, words_of

HINT = "is not read; head it"
_CHOSEN_RANK = 100
_ALONE = Context(frozenset(), has_rpm=False)
# Every column of these is read, and a row is stopped if they disagree. Of other keys, one column is read.
_ALL_READ = ("speed", "max speed", "drive", "remarks")
_COMPARED = ("tag", "weight", "min deflection", "isolator", "base", "quantity", "size", "base weight")
_SHARED_CELL = re.compile(r"[^\W\d]+\.?(?: ?[/@] ?[^\W\d]+\.?)+")
# These may well mean something else, such as the water's temperature. So they earn a hint, and stop nothing.
_HINTS = {
    r"thickness": "min height",
    r"\blayers\b": "min layers",
    r"\bdrop\b(?<!pressure drop)": "drop height",
    r"^(?:ambient )?temp": "max temperature",
}


@dataclass(eq=False)
class _Found:
    words: Worded
    meaning: Meaning
    part: tuple[int, int] | None = None
    shown: str = ""


@dataclass(frozen=True)
class ScheduleForm(Form):
    choices: Choices = field(default_factory=Choices)

    def names_rows(self, text: str) -> bool:
        chosen = self.choices.columns and self.choices.for_heading(text)
        return chosen[0] == "tag" if chosen else bool(tag_rank(frozenset(words_of(text))))

    def knows(self, text: str) -> bool:
        if len(text) > 80 or (looks_like_tag(text) and words_of(text)[:1] not in (("load",), ("corner",))):
            return bool(self.choices.for_heading(text))
        key = meaning_of(Worded(Heading(0, (text,))), _ALONE).key
        return bool(self.choices.for_heading(text)) or key is not None

    def columns(self, headings: Sequence[Heading]) -> list[Column]:
        worded = [Worded(heading) for heading in headings]
        has_rpm = any(re.search(r"(?i)rpm|/ ?min", f"{each.heading} {each.values[:1]}") for each in worded)
        table = Context(frozenset().union(*(each.words for each in worded)), has_rpm)
        found = [part for each in worded for part in self._understood(each, table)]
        _find_tags(found)
        _weigh(found)
        _pair_speeds(found)
        _settle_rivals(found)
        return [_column(each, {other.meaning.key for other in found}) for each in found]

    def _understood(self, column: Worded, table: Context) -> list[_Found]:
        heading = column.heading
        if chosen := self.choices.for_column(heading, letters(heading.index)):
            key, unit = chosen
            units = (unit,) if unit else _units_for(key, column)
            meaning = Meaning(None if key == IGNORE else key, units, _CHOSEN_RANK, CHOSEN)
            return [_Found(column, meaning, shown=str(heading))]
        parts = [Worded(part) for part in _parts(heading)]
        meanings = [meaning_of(part, table) for part in parts]
        shared = [
            _Found(part, meaning, (which, len(parts)), str(heading))
            for which, (part, meaning) in enumerate(zip(parts, meanings, strict=True))
            if meaning.key in ("weight", "speed", "quantity")
        ]
        return shared or [_Found(column, meaning_of(column, table), shown=str(heading))]


def schedule_form(choices: Choices) -> ScheduleForm:
    return ScheduleForm(EXACT.headings, EXACT.required, EXACT.numbers, EXACT.is_data, EXACT.instead, choices)


def _units_for(key: str, column: Worded) -> tuple[str, ...]:
    """The heading's unit for a key that the engineer chose."""
    holds = COLUMNS[key].holds if key in COLUMNS else "text"
    kinds = {"N": "weight", "Hz": "speed", "m": "length"}
    kind = "ratio" if holds in ("target", "ratio") else kinds.get(getattr(holds, "si_unit", ""))
    found = column.units(kind) if kind else [unit for each in UNITS for unit in column.units(each)]
    bracketed = re.findall(r"[(\[]([^)\]]*)", str(column.heading)) + list(column.heading.path[-1:])
    return tuple(found or filter(is_unit, bracketed))


def _parts(heading: Heading) -> Iterator[Heading]:
    """A heading for each figure of a cell like `5/1750` under `HP/RPM`. Nothing, for any other column."""
    for depth, text in enumerate(heading.path):
        for group in _SHARED_CELL.finditer(text):
            names = parts_of(group[0])
            split = [parts for value in heading.values if len(parts := parts_of(value)) == len(names)]
            if split and not all(map(is_unit, names)):
                for which, name in enumerate(names):
                    own = f"{text[: group.start()]}{name}{text[group.end() :]}"
                    path = (*heading.path[:depth], own, *heading.path[depth + 1 :])
                    yield replace(heading, path=path, values=tuple(parts[which] for parts in split))
                return


def _with_key(found: list[_Found], key: str) -> list[_Found]:
    return [each for each in found if each.meaning.key == key]


def _find_tags(found: list[_Found]) -> None:
    """One column has the tags, or two under one heading. With no such heading, the tags show themselves."""
    rivals = _with_key(found, "tag")
    if not rivals and any(each.meaning.key not in (None, "remarks") for each in found):
        unread = (
            each
            for each in found[:3]
            if each.meaning.key in (None, "remarks") and each.meaning.rank < _CHOSEN_RANK
        )
        for each in unread:
            values = each.words.values
            if values and all(map(looks_like_tag, values)) and not each.words.own & {"model", "size"}:
                each.meaning = Meaning("tag", why="its cells look like tags")
                return
    # Of a split system's two tags, that of the unit which is weighed counts.
    bands = {each.words.heading.path[:-1] for each in _with_key(found, "weight")} - {()}
    best = max(
        rivals, key=lambda each: (each.meaning.rank, each.words.heading.path[:-1] in bands), default=None
    )
    after = found[found.index(best) + 1 :][:1] if best else []
    for each in after:
        # A drawing's symbol has the kind above and the number below: two columns under one heading.
        is_kind = best and best.words.values and not any(map(looks_like_tag, best.words.values))
        if (
            best
            and is_kind
            and each.shown in (best.shown, "")
            and all(len(text) < 5 for text in each.words.values)
        ):
            each.meaning = Meaning("tag")
    for each in rivals:
        if each is best or (each in after and each.shown == getattr(best, "shown", "")):
            continue
        if best and each.shown == best.shown and any(map(looks_like_tag, each.words.values)):
            each.meaning = Meaning(why="may start another table", maybe="tag", cure="move it below the first")
            continue
        numbers = each.words.numbers
        counts = each.words.own == {"number"} and each.words.has_figures and not _are_serial(numbers)
        each.meaning = (
            Meaning(maybe="quantity") if counts else Meaning(None if each.words.has_figures else "remarks")
        )


def _are_serial(numbers: list[float]) -> bool:
    return numbers == sorted(set(numbers)) and (len(numbers) != 1 or not 1 < numbers[0] < 20)


def _weigh(found: list[_Found]) -> None:
    """A weight that is not the whole machine's at work must not stand in for it unasked."""
    weights = _with_key(found, "weight")
    best = max((each.meaning.rank for each in weights), default=0)
    parts = sorted({each.meaning.carried for each in found} - {""})
    own = max((each.meaning.rank for each in weights if not weighed_thing(each.words)), default=0)
    is_net = any("net" in each.words.own for each in weights)
    for each in weights:
        # Only a fan or a pump is weighed apart from its motor.
        left_out = [part for part in parts if part != "motor" or each.words.near & {"fan", "pump"}]
        if best == 0:
            each.meaning = Meaning(why="is not the weight in operation", maybe="weight")
        elif left_out and best < 4:
            why = f"may leave out the {left_out[0]}, which has its own weight"
            each.meaning = Meaning(why=why, maybe="weight")
        elif is_net and "gross" in each.words.own and each.meaning.rank == 3:  # it may count the packing
            each.meaning = each.meaning._replace(rank=1)
        elif weighed_thing(each.words) and each.meaning.rank > own > 0:  # so they must agree
            each.meaning = each.meaning._replace(rank=own)
    for each in found:
        if each.meaning.maybe == "weight" and not each.meaning.why and best >= 4:
            each.meaning = Meaning(why="another column has the operating weight")


def _pair_speeds(found: list[_Found]) -> None:
    """A greatest speed beside a lesser one of the same thing is the top of a range."""
    speeds = [each for each in _with_key(found, "speed") if each.meaning.rank < _CHOSEN_RANK]
    for each in speeds:
        others = [
            other
            for other in speeds
            if other is not each
            and other.meaning.key == "speed"
            and not other.words.own & {"max", "top"}
            and speed_subject(each.words) in (speed_subject(other.words), frozenset())
        ]
        is_top = each.words.own & {"max", "top"} and others
        tops_least = "min" not in each.words.own and len(others) == 1 and "min" in others[0].words.own
        has_top = any(other.words.own & {"max", "top"} for other in speeds)
        if is_top or (tops_least and not has_top):
            each.meaning = each.meaning._replace(key="max speed")


def _settle_rivals(found: list[_Found]) -> None:
    by_key = defaultdict(list)
    for each in found:
        by_key[each.meaning.key].append(each)
    for key, rivals in by_key.items():
        if key is None or key in ("tag", *_ALL_READ):
            continue
        first = max(rivals, key=lambda each: each.meaning.rank)
        for each in rivals:
            if each.meaning.rank < first.meaning.rank or (
                each is not first and key in ("length", "width", "depth", "height")
            ):
                each.meaning = Meaning(units=each.meaning.units, why=f"{quoted(first.shown)} is read instead")
            elif each is not first and key not in _COMPARED:
                each.meaning = Meaning(why=f"gives the {key}, and so does {quoted(first.shown)}", maybe=key)


def _column(found: _Found, keys: set[str | None]) -> Column:
    meaning, heading = found.meaning, found.words.heading
    unit, other_unit = (*meaning.units, "", "")[:2]
    column = Column(heading.index, found.shown, meaning.key, unit, other_unit, meaning.why, part=found.part)
    # A heading that nearly spells a key is no slip if another column has that key.
    if meaning.maybe and not (meaning.rank < 0 and meaning.maybe in keys):
        name = found.shown or f"column {letters(heading.index)}"
        chosen = f"say so in a --columns file with {line_for(name, meaning.maybe)}, or"
        cure = f"{meaning.cure}, or set it aside in a --columns file with" if meaning.cure else chosen
        column.why = meaning.why or f"may hold the {meaning.maybe}"
        column.doubt = f"{column.why}; {cure} {line_for(name, IGNORE)}"
    elif meaning == Meaning() and len(heading.path) == 1:
        words = " ".join(found.words.ordered)
        hint = next((key for sign, key in _HINTS.items() if re.search(sign, words) and key not in keys), None)
        column.why = f"{HINT} '{hint}' if that is what it holds" if hint else ""
    return column
