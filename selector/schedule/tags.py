"""A cell of tags, like `P-1, 2` or `B-5-1 THRU 3`, as one tag for each machine."""

import re

from selector.errors import quoted
from selector.schedule.prose import count_in
from selector.units.numbers import tidy

MOST_IN_A_CELL = 500
_TAG = re.compile(r"(?:\d{1,3}[-. ]?)?[^\W\d_]{1,8}(?:[-_. ]?(?:\d{1,5}|[^\W\d_]{1,3}(?![^\W\d_]))){1,6}")
_PIECE = re.compile(r"\d+|[^\W\d_]+")
_AND = re.compile(r"(?i) ?(?:, ?(?:and |& ?)?|[;&+/]|\band\b) ?")
_THROUGH = re.compile(r"(?i) (?:thru|through|to|-)\.? | ?(?:~|\.{2,3}) ?")
# Ranges like P1–P4, and like P-1–4, whose dash is not its hyphen. P-1-4 is one tag, and P1-P4 may be.
_DASHED = re.compile(r"([A-Za-z]+-?)(\d+)(?:[-–]\1|(?:(?<=-\d)|(?<=-\d\d))–)(\d+)")
_COUNTED = re.compile(r"(?:(?P<before>\d+ ?[xX×]) )?(?P<tag>[^(]+?)(?: ?(?P<after>\(.*\)))?")


def looks_like_tag(text: str) -> bool:
    """
    >>> [looks_like_tag(text) for text in ("AHU-1A", "FCU 7", "RTU-A", "Roof", "460-3-60")]
    [True, True, True, False, False]
    """
    first = _THROUGH.split(_AND.split(text[:200])[0])[0]
    return bool(_TAG.fullmatch(first) and re.search(r"\d|-[^\W\d_]$", first))


def same_tag(tag: str) -> tuple[str, ...]:
    """Equal for `AHU-01` and `ahu 1`, as two tables may write one machine."""
    return tuple(piece.lstrip("0") or "0" for piece in _PIECE.findall(tag.casefold())) or (tag,)


def without_count(text: str) -> tuple[str, str]:
    """
    >>> without_count("P-1 (TYP 3)"), without_count("2 x P-1"), without_count("P-1 (East)")
    (('P-1', '(TYP 3)'), ('P-1', '2 x'), ('P-1 (East)', ''))
    """
    found = _COUNTED.fullmatch(text) if " " in text or "(" in text else None
    if found and count_in(words := found["before"] or found["after"] or "") and looks_like_tag(found["tag"]):
        return found["tag"], words
    return text, ""


def may_be_range(tag: str) -> bool:
    """`F1-F4` may be four fans, or the fourth on the first floor."""
    return bool(re.fullmatch(r"([A-Za-z]+)\d+-\1\d+", tag))


def tags_in(text: str) -> list[str]:
    """Text that is no list of tags is one name. Raises ValueError for a range that cannot be.

    >>> tags_in("AHU-A1,A2"), tags_in("B-5-1 THRU 3"), tags_in("Pump 1, roof")
    (['AHU-A1', 'AHU-A2'], ['B-5-1', 'B-5-2', 'B-5-3'], ['Pump 1, roof'])
    """
    if (run := _DASHED.fullmatch(text)) and int(run[2]) < int(run[3]) and not may_be_range(text):
        return _range(run[1] + run[2], run[1] + run[3], text)
    spaced = text.split(" ")
    is_list = len(spaced) > 1 and all(map(looks_like_tag, spaced)) and not _AND.search(text)
    tags: list[str] = []
    for item in spaced if is_list else _AND.split(tidy(text).rstrip(", ")):
        ends = _THROUGH.split(item)
        for end in ends:
            tag = _following(tags[-1], end) if tags else end if looks_like_tag(end) else None
            if tag is None or len(ends) > 2:
                return [text]
            tags.append(tag)
        if len(ends) == 2:
            if same_tag(tags[-2])[:-1] != same_tag(tags[-1])[:-1] and " - " in item:
                return [text]  # a dash may as well stand before a description
            tags[-2:] = _range(tags[-2], tags[-1], text)
    if len(tags) > MOST_IN_A_CELL or len(set(map(same_tag, tags))) < len(tags):
        raise ValueError(f"{quoted(text)} repeats a tag, or has too many; list each once")
    return tags if len(tags) > 1 else [text]


def _following(before: str, text: str) -> str | None:
    """The tag that `text` stands for after another: a whole one, or only the end in which it differs."""
    mine, theirs = _PIECE.findall(text), list(_PIECE.finditer(before))
    if not mine or not re.fullmatch(r"-?\w[\w.\- ]*", text):
        return None
    if len(mine) == 1 and mine[0].isdigit() and len(theirs) > 2 and not theirs[-1][0].isdigit():
        theirs.pop()  # P-1A, 2
    ending = theirs[-len(mine) :]
    is_ending = len(mine) < len(theirs) and all(
        own.isdigit() == old[0].isdigit() and (own.isdigit() or len(own) == len(old[0]))
        for own, old in zip(mine, ending, strict=True)
    )
    if is_ending:
        return before[: ending[0].start()] + text.lstrip("-")
    return text if looks_like_tag(text) else None


def _range(first: str, last: str, text: str) -> list[str]:
    low, high = (list(_PIECE.finditer(tag))[-1] for tag in (first, last))
    stem, steps = first[: low.start()], []
    if same_tag(first)[:-1] == same_tag(last)[:-1]:
        if low[0].isdigit() and high[0].isdigit() and int(high[0]) - int(low[0]) < MOST_IN_A_CELL:
            steps = [str(number).zfill(len(low[0])) for number in range(int(low[0]), int(high[0]) + 1)]
        elif len(low[0]) == len(high[0]) == 1 and low[0].isalpha() and high[0].isalpha():
            steps = [chr(letter) for letter in range(ord(low[0]), ord(high[0]) + 1)]
    if len(steps) < 2:
        raise ValueError(
            f"{quoted(text)} does not say which tags lie between its ends; list them with commas"
        )
    return [stem + step for step in steps]
