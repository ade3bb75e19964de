"""The notes around a table, and the rows that each one holds for."""

import re
from bisect import bisect
from collections.abc import Sequence
from itertools import islice

from selector.reading.records import Record, Table
from selector.schedule.prose import statements_in
from selector.schedule.tags import looks_like_tag, same_tag
from selector.units.numbers import tidy

_NUMBER = re.compile(r"(?:^|(?<=[\s:]))\(?(\d{1,2}|[A-Za-z])[.):] *(?=[^\W\d])")
_MARK = re.compile(r"(?i)\((\d{1,2}(?: ?, ?\d{1,2})*)\)|\bnotes? #?(\d[\d, &-]*)")
_REFERENCES = re.compile(r"(?i)(?:see |notes? |\W|\d{1,2}(?!\d)|\b[a-z]\b|thru|through|to|and)+")
_INSTRUCTION = re.compile(r"(?i)\b(?:all|above|provide|shall|must|to be)\b|\b[a-z]{1,4}-\d")


def _caption_in(record: Record) -> str:
    """The words of a row that is no machine, and only heads the rows below it."""
    text, others = record.cell("tag").text, islice((cell for cell in record.cells if cell.text), 1, None)
    is_alone = text and len(record.table.every) > 2 and next(others, None) is None
    return text if is_alone and (not re.search(r"\d|-\w$", text) or statements_in(text)) else ""


def _heading_rows(table: Table, captions: dict[int, str]) -> dict[int, str]:
    """Those that head some machines. One under the last, or that instructs or names a tag, is a note."""
    tagged = (each for each in reversed(table.records) if each.number not in captions)
    end = (
        next((each.number for each in tagged if looks_like_tag(each.cell("tag").text)), 0) if captions else 0
    )
    return {at: text for at, text in captions.items() if at < end and not _INSTRUCTION.search(text)}


class Notes:
    """`caption_rows` are the numbers of the records that are captions, and no machines."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self.numbered: dict[str, str] = {}
        short = {each.number: text for each in table.records if (text := _caption_in(each))}
        self._captions, general = _heading_rows(table, table.captions | short), []
        self._captioned, self.caption_rows = sorted(self._captions), short.keys()
        for line in (
            line for line in (*table.around, *short.values()) if line not in self._captions.values()
        ):
            first, *rest = _NUMBER.split(line)
            last = next(reversed(self.numbered), None)
            if last and not rest and not line.startswith("(note") and line not in short.values():
                self.numbered[last] += f" {first}"  # a note that runs on
            else:
                general.append(first)
            for number, text in zip(rest[::2], rest[1::2], strict=True):
                self.numbered[number.upper()] = f"{self.numbered.get(number.upper(), '')} {text}".strip()
        # Only these can change a job, and most tables have none.
        every = [*self.numbered.items(), *(("", text) for text in general)]
        self._telling = [(number, text) for number, text in every if statements_in(text)]
        cited = set[str]().union(*map(self._cited, table.records)) if self._telling else set()
        headed = _marks(" ".join([*(column.heading for column in table.every), *general]))
        self._for_some = cited - headed
        self._tags = (
            {same_tag(record.cell("tag").shown) for record in table.records} if self._telling else set()
        )

    def _cited(self, record: Record) -> set[str]:
        cited = _marks(" | ".join(cell.text for cell in record.cells))
        cited |= {mark.upper() for cell in record.cells for mark in re.findall(r"\w+", cell.marks)}
        for name in self._table.named("remarks"):
            text = tidy(record.cell(name).text)
            if re.fullmatch(r"(?i)all(?: notes)?|see (?:all )?(?:below|notes)", text):
                cited |= self.numbered.keys()
            elif len(text) < 60 and _REFERENCES.fullmatch(text):
                cited |= _numbers(text)
        return cited

    def telling(self, record: Record, tags: Sequence[str]) -> list[str]:
        """The notes that bear on a job and hold for a row.

        A note holds for the tags that it names, or else for the rows that cite it, or else for all. A
        caption holds down to the next.
        """
        cited = self._cited(record) if self._telling else set()
        above = bisect(self._captioned, record.number)
        found = [self._captions[self._captioned[above - 1]]] if above else []
        for number, text in self._telling:
            named = set(map(same_tag, re.findall(r"\b[A-Za-z]+(?:[- ]?\d+|-[A-Za-z]\b)[-\w]*", text)))
            if named & self._tags and number not in cited:
                holds = bool(named & set(map(same_tag, tags)))
            else:
                holds = number in cited or number not in self._for_some
            found += [text] * holds
        return found

    def without_mark(self, tag: str) -> str:
        """`AHU-6` for `AHU-6 (2)`, if the table has a note 2. Otherwise the brackets are part of the name."""
        mark = re.search(r"(?i) ?(?:\*+|\((?:see )?notes? [\d, &]+\)|\(([\d, ]+)\))$", tag)
        is_mark = mark and mark.start() and (not mark[1] or _numbers(mark[1]) <= self.numbered.keys())
        return tag[: mark.start()] if mark and is_mark else tag


def _marks(text: str) -> set[str]:
    return {number for found in _MARK.findall(text) for number in _numbers("".join(found))}


def _numbers(text: str) -> set[str]:
    """
    >>> sorted(_numbers("1, 3-5"))
    ['1', '3', '4', '5']
    """
    runs = re.findall(r"(?i)\b(\d\d?) ?(?:-|–|thru|through|to) ?(\d\d?)\b", text)
    between = {str(number) for low, high in runs for number in range(int(low), int(high))}
    return between | set(re.findall(r"\b(?:\d+|[A-Z])\b", text.upper()))
