"""Several quantities in one value: a range, the sides of a rectangle, or a list."""

import re

from selector.units.numbers import NUMBER, tidy

_LONGEST = 200
_TO = re.compile(r"(?i) ?(?:(?<![a-z])(?:up )?to(?![a-z])|\.{2,3}|[-—~]) ?")
_BY = re.compile(r"(?i)\s*(?:[x×*;]|\bby\b|, |(?<=[a-z\"']),)\s*")
_AND = re.compile(r"(?i)\s*(?:[;/|]|, |(?<=[a-z#]),)\s*")
ROUND = re.compile(r"(?i)^(?:[Ø⌀]|dia(?:meter|\.)?)\s*|\s*(?:[Ø⌀]|dia(?:meter|\.)?)$")


def _unit_of(text: str) -> str | None:
    number = NUMBER.match(text)
    return text[number.end() :].strip() if number else None


def with_last_unit(parts: list[str]) -> list[str]:
    unit = _unit_of(parts[-1]) or ""
    if re.search(r"\d", unit) and "min" not in unit:  # 2' 6" lends no unit to its neighbours
        unit = ""
    return [f"{part} {unit}".strip() if NUMBER.fullmatch(part) else part for part in parts]


def ends_of(value: object) -> list[str] | None:
    """The two ends of a range, each with its unit, or None for a single value.

    >>> ends_of("600–1440 rpm"), ends_of("-20 °F to 40 °C"), ends_of("1450 min-1"), ends_of("7-1/2 Hz")
    (['600 rpm', '1440 rpm'], ['-20 °F', '40 °C'], None, None)
    """
    if not isinstance(value, str) or len(value) > _LONGEST:
        return None
    text = tidy(value)
    first = NUMBER.match(text)
    for gap in _TO.finditer(text, len(first[0].partition("..")[0]) if first else len(text)):
        low, high = text[: gap.start()], text[gap.end() :]
        in_unit = gap[0] == "-" and low[-1].isalpha() and re.match(r"1(?![\d.,])", high)  # min-1
        if not in_unit and _unit_of(high) is not None:
            return with_last_unit([low, high])
    return None


def sides_of(text: str) -> list[str]:
    """
    >>> sides_of("60 x 36 in"), sides_of("2' 6\\" by 3'")
    (['60 in', '36 in'], ['2\\' 6"', "3'"])
    """
    return with_last_unit(_BY.split(tidy(text[:_LONGEST])))


def items_of(text: str) -> list[str]:
    """
    >>> items_of("3,100, 2,550 / 3400 lb")
    ['3,100 lb', '2,550 lb', '3400 lb']
    """
    return with_last_unit(_AND.split(tidy(text)))
