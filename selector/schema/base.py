"""What every input model shares: forgiving keys, no unknown ones, and faults that point at a key."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self
from unicodedata import normalize

from pydantic import BaseModel, ConfigDict, model_validator

from selector.errors import suggest

Place = tuple[str | int, ...]
Complaint = tuple[Place, str]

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
    word = re.sub(r"[\s_-]+", "_", normalize("NFKC", str(key)).strip().lower())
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
        for written, value in data.items():
            key = plain_key(written)
            field = cls.model_fields.get(key)
            if field is None:
                cure = "put a space after the colon" if ":" in key else suggest(key, cls.model_fields)
                read[key] = Rejected(f"is not a known key; {cure}")
            elif key in read:
                read[f"{key} "] = Rejected("is given twice; keep one")
            elif value is not None or field.is_required():
                read[key] = value
        return read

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
