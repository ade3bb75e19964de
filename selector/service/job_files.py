"""The form's job as a file. One that came from a file is that file's text, with only the changes made in it.

The text is spliced, since a YAML library that keeps comments still lays out every line anew.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import pairwise, zip_longest
from typing import Any, NamedTuple

import yaml

from selector.errors import InputError
from selector.reading.documents import parse_document
from selector.reading.models import as_yaml
from selector.schema.base import Input, plain_key
from selector.schema.job import Job
from selector.schema.machine import Support
from selector.service.drafts import draft_of

_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(\.\d{1,15})?")
Model = type[Input] | None


def typed(value: Any, key: str = "") -> Any:
    """A form holds only text. In a file, numbers and truths are written as such, but a name stays text.

    >>> typed({"name": "7", "quantity": "2", "search": {"refine": "false"}, "x": "0.5 in"})
    {'name': '7', 'quantity': 2, 'search': {'refine': False}, 'x': '0.5 in'}
    """
    if isinstance(value, dict):
        return {name: typed(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [typed(item, key) for item in value]
    if not isinstance(value, str) or key == "name":
        return value
    if number := _NUMBER.fullmatch(value):
        return float(value) if number[1] else int(value)
    return {"true": True, "false": False}.get(value, value)


def is_json(source: str | None) -> bool:
    return bool(source and re.match(r'\s*\{\s*"', source))


def job_file(job: dict[str, Any], source: str | None) -> str:
    """`source` is the text of the file that the job was opened from."""
    new = typed(job)
    if source is None:
        return as_yaml({"format": 1} | new)
    with suppress(yaml.YAMLError, InputError):
        text = _Editor(source).edited(_draft(source), new)
        if _draft(text) == new:
            return text
    if is_json(source):
        return json.dumps(new, ensure_ascii=False, indent=2) + "\n"
    # As where an alias shares the changed figure with other keys. The comments then gather at the top.
    comments = re.findall(r"(?m)(?:^|[ \t])(#[^\r\n]*)", source)
    return "".join(f"{comment}\n" for comment in comments) + as_yaml(new)


def _draft(text: str) -> Any:
    return typed(draft_of(parse_document(text.encode(), None)))


class _Piece(NamedTuple):
    """What is to stand from `start` to `end` of the source. One that is added has no place there."""

    start: int | None
    end: int
    text: str | None


class _Editor:
    def __init__(self, source: str) -> None:
        self.source = source
        self.newline = "\r\n" if "\r\n" in source else "\n"

    def edited(self, old: dict[str, Any], new: dict[str, Any]) -> str:
        # What our own reader forgives is masked, letter for letter, so that every place stays true.
        masked = re.sub(r"(?<=\d),(?=\d)", "_", self.source).replace("\xa0", " ").replace("\t", " ")
        root = yaml.compose(masked, yaml.SafeLoader)
        assert root is not None
        return self._within(0, len(self.source), self._change(root, old, new, Job)) or ""

    def _within(self, start: int, end: int, piece: _Piece | None) -> str | None:
        return piece and f"{self.source[start : piece.start]}{piece.text}{self.source[piece.end : end]}"

    def _end(self, node: yaml.Node) -> int:
        """A block ends with its last value, and not at whatever follows it."""
        if isinstance(node, yaml.ScalarNode) or getattr(node, "flow_style", False):
            return len(self.source[: node.end_mark.index].rstrip())
        last = node.value[-1]
        return self._end(last[1] if isinstance(node, yaml.MappingNode) else last)

    def _entry_end(self, holder: yaml.CollectionNode, value: yaml.Node) -> int:
        """In a block, an entry has the rest of its line, with any comment."""
        end = self._end(value)
        return end if holder.flow_style else end + len(re.split(r"[\r\n]", self.source[end:], maxsplit=1)[0])

    def _change(self, node: yaml.Node, old: Any, new: Any, model: Model) -> _Piece | None:
        """None if the node cannot hold the new value, and must be written anew with its key."""
        start = node.start_mark.index
        if old == new:
            return _Piece(start, start, "")
        if isinstance(node, yaml.ScalarNode):
            fits = node.value and not isinstance(new, dict | list)
            return _Piece(start, self._end(node), self._flow(new)) if fits else None
        if not new or not node.value or type(old) is not type(new):
            return None
        if isinstance(node, yaml.SequenceNode):
            return self._joined(node, list(self._items(node, old, new, model)))
        assert isinstance(node, yaml.MappingNode)
        if isinstance(new, dict):
            return self._joined(node, list(self._pairs(node, old, new, model)))
        # A mapping that stands for a list: a duty alone, or a pattern of supports.
        is_duty = len(old) == len(new) == 1 and model is not Support
        return self._change(node, old[0], new[0], model) if is_duty else None

    def _pairs(self, node: yaml.MappingNode, old: Any, new: Any, model: Model) -> Iterator[_Piece]:
        written: set[str] = set()
        for key, value in node.value:
            # One key may stand for two, as a range does for its ends.
            spelt = model.respelled({key.value: value.value}) if model else [(plain_key(key.value), None)]
            names = [name for name, _ in spelt if name in old]
            start, end = key.start_mark.index, self._entry_end(node, value)
            kept = {name: new[name] for name in names if name in new}
            written |= kept.keys()
            text: str | None = self.source[start:end]
            if kept != {name: old[name] for name in names}:
                name, text = names[0], None
                if len(names) == len(kept) == 1:
                    inner = model.inner(name) if model else None
                    text = self._within(start, end, self._change(value, old[name], new[name], inner))
                if kept and text is None:
                    text = self._fresh(node, kept) + self.source[self._end(value) : end]
            yield _Piece(start, end, text)
        if added := {name: value for name, value in new.items() if name not in written}:
            yield _Piece(None, 0, self._fresh(node, added))

    def _items(self, node: yaml.SequenceNode, old: Any, new: Any, model: Model) -> Iterator[_Piece]:
        before, after = ([json.dumps(item, sort_keys=True) for item in items] for items in (old, new))
        for _, first, last, low, high in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
            for item, was, now in zip_longest(node.value[first:last], old[first:last], new[low:high]):
                if item is None:
                    yield _Piece(None, 0, self._fresh(node, [now]))
                    continue
                start, end = item.start_mark.index, self._entry_end(node, item)
                start = start if node.flow_style else self.source.rindex("-", 0, start)
                text = now and self._within(start, end, self._change(item, was, now, model))
                yield _Piece(start, end, None if now is None else text or self._fresh(node, [now]))

    def _joined(self, node: yaml.CollectionNode, pieces: list[_Piece]) -> _Piece:
        """Each entry keeps what stood before it, such as a comment."""
        own = [piece for piece in pieces if piece.start is not None]
        usual = ", " if node.flow_style else self.newline + " " * self._column(node)
        gaps = {after: self.source[before.end : after.start] for before, after in pairwise(own)}
        text = "".join(f"{gaps.get(piece, usual)}{piece.text}" for piece in pieces if piece.text is not None)
        return _Piece(own[0].start, own[-1].end, text.lstrip(", \t\r\n"))

    def _column(self, node: yaml.CollectionNode) -> int:
        first = node.value[0]
        if isinstance(node, yaml.MappingNode):
            return int(first[0].start_mark.column)
        dash = self.source.rindex("-", 0, first.start_mark.index)
        return dash - self.source.rfind("\n", 0, dash) - 1

    def _flow(self, value: Any) -> str:
        if is_json(self.source):
            return json.dumps(value, ensure_ascii=False)
        listed = yaml.safe_dump(
            [value], sort_keys=False, allow_unicode=True, default_flow_style=True, width=10**6
        )
        return listed.strip()[1:-1]

    def _fresh(self, node: yaml.CollectionNode, entries: dict[str, Any] | list[Any]) -> str:
        """Entries of a collection, in its style."""
        if node.flow_style:
            return self._flow(entries)[1:-1]
        if isinstance(entries, list):
            lines = [f"- {self._flow(item)}" for item in entries]
        else:
            lines = [line for pair in entries.items() for line in self._lines(*pair)]
        return (self.newline + " " * self._column(node)).join(lines)

    def _lines(self, key: str, value: Any) -> list[str]:
        if isinstance(value, list) and any(isinstance(item, dict) for item in value):
            return [f"{self._flow(key)}:", *(f"  - {self._flow(item)}" for item in value)]
        return [f"{self._flow(key)}: {self._flow(value)}"]
