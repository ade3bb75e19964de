"""What every input model shares: forgiving keys, no unknown ones, and faults that point at a key."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Self, cast, get_args
from unicodedata import normalize

from pydantic import BaseModel, ConfigDict, model_validator

from selector.errors import misspelt, suggest
from selector.schema.synonyms import EXACT, MEANINGS, RANGES, UNITS
from selector.units.numbers import NUMBER
from selector.units.several import ends_of

Place = tuple[str | int, ...]
Complaint = tuple[Place, str]

_PLAIN = re.compile(r"[a-z]+(?:_[a-z]+)*")
_SPELLINGS = {
    "center_of_gravity": "centre_of_gravity",
    "center": "centre",
    "markup": "mark_up",
    "setup": "set_up",
}


def plain_key(key: object) -> str:
    """A key as the models spell it.

    >>> plain_key("Center of Gravity")
    'centre_of_gravity'
    """
    word = str(key)
    if not _PLAIN.fullmatch(word):
        word = re.sub(r"[\s_-]+", "_", normalize("NFKC", word).strip().lower())
    return _SPELLINGS.get(word, word)


def plain_name(name: str) -> str:
    """A grade, family or item as the catalog spells it.

    >>> plain_name("Fabcel® 100"), plain_name("FABCEL100")
    ('fabcel-100', 'fabcel-100')
    """
    word = re.sub(r"[\s_\u2010-\u2013-]+", "-", normalize("NFKC", re.sub("[®™]", "", name)).strip().lower())
    return re.sub(r"(?<=[a-z])(?=\d)", "-", word)


class Complaints(ValueError):
    """Faults between keys, each placed relative to the model that found it."""

    def __init__(self, found: Iterable[Complaint]) -> None:
        self.found = list(found)
        super().__init__("; ".join(f"{'.'.join(map(str, place))}: {text}" for place, text in self.found))


@dataclass(frozen=True)
class Rejected:
    """Stands in for the value of a key that is not allowed, to carry the reason into pydantic's error."""

    reason: str


class Input(BaseModel):
    """A mapping that a user wrote."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        read: dict[str, Any] = {}
        required = cls._keys()
        for key, value in cls.respelled(data):
            if key not in required:
                read[key] = Rejected(cls._unknown(key))
            elif key in read:
                read[f"{key} "] = Rejected("is given twice; keep one")
            elif value is not None or required[key]:
                read[key] = value
        return read

    @classmethod
    def _shared(cls, data: Mapping[Any, Any]) -> Self:
        """`model_validate` for the texts that a schedule repeats in every row. A model is frozen."""
        if not all(type(value) is str for value in data.values()):
            return cls.model_validate(data)
        return cast(Self, _validated(cls, *data.items()))

    @classmethod
    @cache
    def _keys(cls) -> Mapping[str, bool]:
        """Whether each must be given. `model_fields` is too slow to ask for every key of a catalog."""
        return {key: field.is_required() for key, field in cls.model_fields.items()}

    @classmethod
    @cache
    def _ranges(cls) -> Mapping[str, tuple[str, ...]]:
        """The keys that take a range here, and those of its ends."""
        return {key: ends for key, ends in RANGES.items() if cls._keys().keys() >= set(ends)}

    @classmethod
    def key_for(cls, word: str) -> str:
        """The key that a plain word stands for here."""
        meant = MEANINGS.get(word, word)
        known = meant in cls._keys() or meant in cls._ranges()
        return meant if known and word not in cls._keys() else word

    @classmethod
    def respelled(cls, data: Mapping[Any, Any]) -> Iterator[tuple[str, Any]]:
        """Each key as this model spells it, with its value. A range gives a key for each end."""
        keys, ranges = cls._keys(), cls._ranges()
        for written, value in data.items():
            if written in keys and written not in ranges:
                yield written, value
                continue
            word = plain_key(written)
            key = cls.key_for(word)
            ends = ranges.get(key, ())
            values = ends_of(value) if ends else None
            if values is None and ends and key in EXACT:
                values = [value, value]
            for name, item in zip(ends, values, strict=True) if values else [(key, value)]:
                bare = word in UNITS and word != key and NUMBER.fullmatch(str(item).strip()[:80])
                yield name, f"{item} {UNITS[word]}" if bare else item

    @classmethod
    def inner(cls, key: str) -> "type[Input] | None":
        """The model that a key holds, alone or in a list."""
        field = cls.model_fields.get(key)
        found = [field.annotation] if field else []
        for kind in found:
            if isinstance(kind, type) and issubclass(kind, Input):
                return kind
            found += get_args(kind)
        return None

    @classmethod
    def _unknown(cls, key: str) -> str:
        if ends := cls._ranges().get(key):
            return f"is a range; give both ends with a dash between them, or use {' or '.join(ends)}"
        if ":" in key:
            return "is not a known key; put a space after the colon"
        if MEANINGS.get(key, key) in ("feet", "span", "foot_size") and "supports" in cls.model_fields:
            return "is not a known key here; write supports: {feet: 4, span: 60 x 36 in, foot_size: 6 x 6 in}"
        inner = {name: model for name in cls.model_fields if (model := cls.inner(name))}
        if homes := [name for name, model in inner.items() if model.key_for(key) in model.model_fields]:
            return f"is not a known key here; it belongs under {' or '.join(homes)}"
        words = [word for word in MEANINGS if cls.key_for(word) != word]
        near = misspelt(key, words) if not misspelt(key, cls.model_fields) else []
        return f"is not a known key; {suggest(key, near or cls.model_fields, keys=True)}"

    @model_validator(mode="after")
    def _agree(self) -> Self:
        found = list(self._complaints())
        if found:
            raise Complaints(found)
        return self

    def _complaints(self) -> Iterator[Complaint]:
        """What is wrong between keys that are each right alone."""
        return iter(())

    def _given(self, *keys: str) -> list[str]:
        return [key for key in keys if getattr(self, key) is not None]

    def _at_most_one(self, *keys: str) -> Iterator[Complaint]:
        given = self._given(*keys)
        for key in given[1:]:
            yield (key,), f"cannot stand beside {given[0]}; keep one of them"

    def _one_plan(self, example: str) -> Iterator[Complaint]:
        """Complaints unless there is a length and a width, or else a diameter."""
        given = self._given("length", "width", "diameter")
        if "diameter" in given and len(given) > 1:
            yield ("diameter",), f"cannot stand beside {given[0]}; give length and width, or a diameter"
        elif "diameter" not in given:
            for key in ("length", "width"):
                if key not in given:
                    yield (key,), f"is missing; give length and width, or a diameter, like {key}: {example}"


@lru_cache(maxsize=256)
def _validated(model: type[Input], *items: tuple[Any, str]) -> Input:
    return model.model_validate(dict(items))
