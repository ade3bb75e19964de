"""YAML and JSON to plain data, keeping the line of every key.

The data is built from the parser's events, so that every scalar stays the text that was typed (`NO`,
`010` and `1:30` are names), repeated keys are seen, and aliases are counted before they are expanded.
"""

import json
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from selector.errors import Fault, InputError, refuse
from selector.reading.text import MEGABYTE, decode, guess_note, read_bytes, within_limit
from selector.schema.base import Complaint, Place, plain_key
from selector.schema.synonyms import MEANINGS, RANGES

LIMIT = MEGABYTE
DEEPEST = 20
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_TAGGED = "holds a YAML tag; remove it, or quote text that starts with !"


def key_text(place: Place) -> str:
    """A place as messages show it.

    >>> key_text(("supports", 0, "x"))
    'supports[0].x'
    """
    text = "".join(f"[{part}]" if isinstance(part, int) else f".{part.strip()[:60]}" for part in place)
    return "".join(letter if letter.isprintable() else "?" for letter in text).removeprefix(".")


@dataclass
class Document:
    """Data, with where it came from. `faults` are those seen while parsing, to be reported with the rest.

    `notes` are what its author should know of how it was read.
    """

    data: Any
    file: str | None = None
    lines: dict[Place, int] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    notes: list[Fault] = field(default_factory=list)

    def fault(self, place: Place, message: str) -> Fault:
        """A fault at the line of `place`, or of the nearest thing around it."""
        known = tuple(part if isinstance(part, int) else plain_key(part) for part in place)
        # A single mapping may stand for a list of one.
        tries = [path[:end] for end in range(len(known), -1, -1) for path in (known, known[:1] + known[2:])]
        line = next((self.lines[path] for path in tries if path in self.lines), None)
        return Fault(message, key_text(place) or None, self.file, line)

    def error(self, complaints: Iterable[Complaint]) -> InputError:
        faults = self.faults + [self.fault(place, message) for place, message in complaints]
        return InputError(sorted(dict.fromkeys(faults), key=lambda fault: fault.line or 0))


def read_document(path: str | os.PathLike[str]) -> Document:
    return parse_document(read_bytes(Path(path), LIMIT), os.fspath(path))


def parse_document(content: bytes, file: str | None) -> Document:
    text, guess = decode(within_limit(content, LIMIT, file), file, detect=False)
    text = _json_as_yaml(text)
    try:
        document = _Builder(text, file).build()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else None
        cure = _syntax_cure("".join(text.split("\n")[line - 1 : line]) if line else "")
        raise refuse(f"is not valid YAML or JSON ({error.problem}); {cure}", file=file, line=line) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise refuse("holds a control character; remove it", file=file, line=line) from None
    if guess and (word := re.search(r"\w{0,30}[^\x00-\x7f°]\w*", text)):
        line = text.count("\n", 0, word.start()) + 1
        document.notes.append(Fault(guess_note(guess, word[0]), None, file, line))
    return document


def _syntax_cure(line: str) -> str:
    if line.startswith("```"):
        return "remove the lines of backticks"
    return (
        "indent with spaces, not tabs"
        if "\t" in line
        else "check the indents, quotes and brackets up to here"
    )


def _json_as_yaml(text: str) -> str:
    """Rewrite the two things that JSON allows and YAML parsers refuse: tabs and surrogate pairs."""
    text = text.replace("\xa0", " ")  # pasted from a web page, it looks like an indent
    if not text.lstrip().startswith("{"):
        return text

    def joined(escape: re.Match[str]) -> str:
        return escape[0] if escape[0] == "\\\\" else json.loads(f'"{escape[0]}"')

    return re.sub(r"(?i)\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", joined, text.replace("\t", " "))


def _names(written: str) -> tuple[str, list[str]]:
    """A key's plain spelling, and the other keys that a fault in it may be told of."""
    key = plain_key(written)
    meant = MEANINGS.get(key, key)
    return key, [name for name in (meant, *RANGES.get(meant, ())) if name != key]


class _Builder:
    def __init__(self, text: str, file: str | None) -> None:
        self.events = _rejoined(iter(_LOADER(text).get_event, None))
        self.document = Document(None, file)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.names = cache(_names)

    def build(self) -> Document:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                data = self.entry(event, ())
                if data is not None and self.document.data is not None:
                    raise self.stop(event, "holds a second document; keep one in each file")
                self.document.data = self.document.data if data is None else data
        return self.document

    def stop(self, event: Any, message: str) -> InputError:
        return refuse(message, file=self.document.file, line=event.start_mark.line + 1)

    def entry(self, event: Any, place: Place) -> Any:
        """A node that has no key to give it its line."""
        self.document.lines.setdefault(place, event.start_mark.line + 1)
        return self.node(event, place)

    def node(self, event: Any, place: Place) -> Any:
        if len(place) > DEEPEST:
            raise self.stop(event, "is nested too deeply; check the brackets")
        before, kind = self.size, type(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.stop(
                    event, f"*{event.anchor} names no anchor above it; define it, or quote the text"
                )
            value, size = self.anchors[event.anchor]
            self.size += size
        else:
            if event.tag is not None:
                raise self.stop(event, _TAGGED)
            if kind is yaml.ScalarEvent:
                self.size += len(event.value)
                value = None if event.value in _NULLS and not event.style else event.value
            else:
                value = self.mapping(place) if kind is yaml.MappingStartEvent else self.sequence(place)
            self.size += 1
            if event.anchor:
                self.anchors[event.anchor] = value, self.size - before
        if self.size > LIMIT:
            raise self.stop(
                event, "is over the limit of 1 MB once its aliases are expanded; use fewer aliases"
            )
        return value

    def sequence(self, place: Place) -> list[Any]:
        items: list[Any] = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.entry(event, (*place, len(items))))
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        seen: dict[str, int] = {}
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.stop(event, "has a key that is not a word; check the colons and brackets")
            if event.tag is not None:
                raise self.stop(event, _TAGGED)
            key, others = self.names(event.value)
            inner, line = (*place, key), event.start_mark.line + 1  # type: ignore[union-attr]
            self.size += len(key)
            self.document.lines.setdefault(inner, line)
            for name in others:
                self.document.lines.setdefault((*place, name), line)
            value = self.node(next(self.events), inner)
            if key == "<<":
                for other in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(other, dict):
                        raise self.stop(event, "<< merges mappings only; write <<: *name")
                    merged |= {plain_key(name): item for name, item in other.items()}
            elif key in seen:
                message = f"is given twice, first on line {seen[key]}; keep one"
                self.document.faults.append(Fault(message, key_text(inner), self.document.file, line))
            else:
                own[event.value], seen[key] = value, line
        return {key: value for key, value in merged.items() if key not in seen} | own if merged else own


def _rejoined(events: Iterable[Any]) -> Iterator[Any]:
    """Undo YAML's split of `11,520 lb` at the comma inside {...} and [...]."""
    held: list[Any] = []  # plain scalars that touch, with only a comma between digits
    mappings: list[bool] = []
    for event in events:
        plain = type(event) is yaml.ScalarEvent and not event.style
        if plain and len(held) > 1 and mappings[-1] and not event.value:
            continue  # the empty value of what YAML took for a key
        if plain and held and event.value[:1].isdigit() and _touches(held[-1], event):
            held.append(event)
            continue
        if len(held) > 1 and (mappings[-1] or not re.fullmatch(r"[\d.]+", held[-1].value)):
            held[0].value = ",".join(piece.value for piece in held)
            del held[1:]
        yield from held
        if plain and mappings:
            held = [event]
            continue
        held = []
        if isinstance(event, yaml.CollectionStartEvent):
            mappings.append(isinstance(event, yaml.MappingStartEvent))
        elif isinstance(event, yaml.CollectionEndEvent):
            mappings.pop()
        yield event


def _touches(before: Any, after: Any) -> bool:
    """Whether only a comma lies between a number and a scalar that starts with a digit."""
    start, end = after.start_mark, before.end_mark
    if start.column != end.column + 1 or start.line != end.line:
        return False
    number = re.fullmatch(r"(?:\d+ ?' ?)?[-+−]?[\d. ]*\d", before.value)
    return bool(number and after.value[:1].isascii())
