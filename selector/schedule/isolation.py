"""What a schedule says in words: the kind of isolator, the base, and whether a drive varies the speed."""

import re
from functools import lru_cache
from typing import NamedTuple

from selector.errors import quoted
from selector.units.numbers import tidy

_NONE = re.compile(
    r"(?i)(?:none|nil|no|n|not req\w*'?d?|no isolat\w+|rigid\w*|direct\w*)"
    r"(?:[ .]+(?:req\S*|\w*mount\w*))*\.?"
)
_RESTRAINED = "restrain|seismic|limit stop|captive"
_RUBBER = r"neoprene|rubber|elastomer\w*"
# In order: a spring with a pad under it is a spring, and a spring in a hanger is a hanger.
_KINDS = {
    "hanger": r"\bhang|\bhung|suspen",
    "restrained-spring": f"(?:{_RESTRAINED}).*spring|spring.*(?:{_RESTRAINED})",
    "spring": r"spring|\bfeder",
    "pad": r"\bpads?\b|waffle|\bmats?\b|matting",
    "mount": rf"\bmount(?:s|ings?)?\b|in[- ]shear|\bris\b|turret|(?:{_RUBBER}) (?:\w+ )?isolator",
}
# Not ours to supply, or not clear.
_OTHER = re.compile(
    r"(?i)\bair\b|pneumatic|wire rope|internal|integral|factory|\bor\b|concrete pad|housekeeping"
    r"|\b(?:no|not|without) (?:spring|pad|mount|hanger|req)|^(?:wall|roof|floor|ceiling|base)[ -]mount$"
    r"|^(?:inertia|equipment|level?ling|(?:[3-9]|\d\d) ?(?:\"|in\.?)) pads?$"
)
_LAYERS = {"two": "2", "double": "2", "three": "3", "triple": "3"}
_LENGTH = re.compile(r"(?i)(?<![\w.])((?:\d+[ -])?\d+/\d+|(?:\d*[.,])?\d+)[ -]?(\"|inch(?:es)?\b|in\b|mm\b)")
# In a sentence, a spring may be a damper's and a pad may be of concrete, so more words must agree.
_IN_PROSE = re.compile(
    rf"(?i)(?:spring|{_RUBBER}|waffle|vibration)"
    r"(?:[ -]+(?:type|vibration|isolation|in|shear|[^\s\d]*\d\S*|deflection)){0,6}"
    r"[ -]+(?:isolat(?:ors?|ion|ed)\b(?! (?:valve|damper))"
    r"|hang|mounts?\b|mountings?\b|pads?\b|supports?\b|avms?\b)"
    r"|isolation (?:pads?|hangers?|springs?|mounts?)|\bon springs\b|static deflection"
)
# Springs may as well be a town's.
_ASKED = re.compile(
    r"(?i)(?:^|\b(?:provide|with|on|seismic|restrained|housed|open|steel) )springs\b(?! (?:rd|road|st|ave))"
    r"|\bspring[ -](?:mounted|hung|supported)"
    r"|\bspring (?:\w+ ){0,2}(?:curb|rail|base)s?\b|\b(?:vibration|isolation) (?:roof )?(?:curb|rail)"
)
# A spring is called by its deflection.
_SPRING_LENGTH = re.compile(
    rf"{_LENGTH.pattern}\.? springs?\b(?![ -](?:check|load|valve))"
    rf"|springs?(?: (?:isolators?|mounts?|hangers?|avms?))?[ ,(]+{_LENGTH.pattern[4:]}"
)
_BENDS = re.compile(r"(?i)shaft|blade|casing|panel|louv|grille|deflector|beam|wall")
_DRIVE = re.compile(
    r"(?i)(\b(?:no|not|non|without|w/o)[ -](?:an? |on an? )?)?"
    r"\b(?:v[fs]ds?|a[fs]ds?|ecms?|ec[ -](?:motor|fan|plug)s?|(?:variable|adjustable)[ -](?:speed|freq\w*)"
    r"|^ec$|vf drives?|modulating speed|electronically commutated"
    r"|frequency (?:converter|drive)|inverters?(?![ -](?:duty|rated|ready)))\b"
    r"(?![ -](?:ready|rated|compatible|not\b))"
)
_FIXED = re.compile(
    r"(?i)(?:no?|none|nil|false|0|off|cv|cs|dol)\b"
    r"|.*(?:constant|fixed|starter|single|across|(?:\d|two|three)[ -]?sp)"
)


class Specified(NamedTuple):
    """`deflection` and `thickness` are lengths as written. `material` is what a pad is said to be made of."""

    kind: str | None
    deflection: str = ""
    thickness: str = ""
    material: str = ""
    layers: str = ""


@lru_cache(maxsize=256)
def read_isolator(text: str) -> Specified:
    """
    >>> read_isolator('1" deflection spring hanger')[:2], read_isolator("Neoprene waffle pad").kind
    (('hanger', '1 in'), 'pad')
    """
    text = tidy(text)
    if _NONE.fullmatch(text):
        return Specified("none")
    if text.lower() in ("any", "any type", "any kind"):
        return Specified("any")
    if (kind := _kind_in(text)) is None or _OTHER.search(text):
        raise ValueError(f"{quoted(text)} does not say which isolator is meant")
    return _with_figures(kind, text)


def _kind_in(text: str) -> str | None:
    return next((kind for kind, sign in _KINDS.items() if re.search(sign, text.lower())), None)


def _with_figures(kind: str | None, text: str) -> Specified:
    lengths = {
        found.start(): f"{found[1]} {'mm' if found[2].lower() == 'mm' else 'in'}"
        for found in _LENGTH.finditer(text)
    }
    word, deflection = re.search("(?i)defl", text), ""
    if lengths and word:
        deflection = lengths.pop(min(lengths, key=lambda start: abs(start + 2 - word.start())))
    elif len(lengths) == 1 and kind != "pad":
        deflection = lengths.popitem()[1]
    if kind != "pad":
        return Specified(kind, deflection)
    compound = re.search("(?i)neoprene", text)
    thickness = next(iter(lengths.values())) if len(lengths) == 1 else ""
    stack = re.search(rf"\b(\d|{'|'.join(_LAYERS)})[ -]?(?:layer|ply)", text.lower())
    layers = _LAYERS.get(stack[1], stack[1]) if stack else ""
    return Specified(kind, deflection, thickness, compound[0].lower() if compound else "", layers)


def names_isolator(text: str) -> bool:
    """Whether words that could be about anything are about vibration isolators."""
    return bool(_IN_PROSE.search(text))


def names_kind(heading: str) -> bool:
    """Whether a heading is one kind of isolator, like `Spring hangers`, with a tick under it or none."""
    return bool(re.search(r"(?i)spring|hanger|\bpads?\b|in[- ]shear", heading.rpartition(">")[2]))


def isolator_in_sentence(sentence: str) -> Specified | None:
    """What a sentence of a note or a remark specifies. Its kind is None if it does not say which.

    >>> isolator_in_sentence("Hang on spring isolators").kind, isolator_in_sentence("Spring return damper")
    ('hanger', None)
    """
    # "Mount the unit on isolators" names no mounts.
    plain = re.sub(r"(?i)^\W*mount\b|(?:concrete|housekeeping|inertia) pads?|spring[ -]return", "", sentence)
    deflects = "defl" in plain.lower() and not _BENDS.search(plain)
    beside = _SPRING_LENGTH.search(plain)
    if not (
        names_isolator(sentence) or _ASKED.search(plain) or beside or (deflects and _LENGTH.search(plain))
    ):
        return None
    return _with_figures(_kind_in(plain), plain if deflects else beside[0] if beside else "")


def read_base(text: str) -> str:
    """`none`, `inertia`, or `other` for a frame, a curb or a plinth, whose weight is not counted."""
    if _NONE.fullmatch(tidy(text)) or re.fullmatch(r"(?i)floor|slab|grade|roof", text):
        return "none"
    if re.search(r"(?i)inertia|concrete[ -]filled|floating|\bcib\b", text):
        return "inertia"
    if re.search(
        r"(?i)steel|frame|rail|curb|plinth|housekeeping|skid|stand|sleeper|concrete pad|integral", text
    ):
        return "other"
    raise ValueError(f"{quoted(text)} does not say which base is meant")


def names_drive(text: str) -> bool:
    """
    >>> names_drive("EACH FAN RUNS ON A VFD"), names_drive("No VFD"), names_drive("Belt drive")
    (True, False, False)
    """
    return any(not found[1] for found in _DRIVE.finditer(text))


@lru_cache(maxsize=256)
def varies_speed(text: str) -> bool:
    """For a cell under a heading like `VFD` or `Speed control`."""
    return names_drive(text) or not _FIXED.match(text)
