"""The kinds of isolator, and the words for each."""

import re
from typing import Literal

RatedKind = Literal["mount", "spring", "restrained-spring", "hanger"]
Kind = Literal["pad", RatedKind]
# What a job may ask for.
Isolator = Literal[Kind, "any", "none"]
# The kinds that `any` tries, in order.
ANY: tuple[Kind, ...] = ("pad", "mount", "spring")


def noun_of(kind: str) -> str:
    """The short word for one of them.

    >>> noun_of("restrained-spring"), noun_of("pad")
    ('spring', 'pad')
    """
    return kind.rpartition("-")[2]


def name_of(kind: str) -> str:
    """The words that tell it from every other kind."""
    return {"mount": "moulded mount", "spring": "open spring"}.get(kind, kind.replace("-", " "))


def said_of(kind: str, sentence: str) -> str:
    """One of our own sentences about pads, as it is said of this kind. It must hold no text of a user's.

    >>> said_of("hanger", "Pads pass alone, but no pad is padded.")
    'Hangers pass alone, but no hanger is padded.'
    """
    noun = noun_of(kind)
    return re.sub(r"\b[Pp]ad(?=s?\b)", lambda pad: noun if pad[0] == "pad" else noun.title(), sentence)
