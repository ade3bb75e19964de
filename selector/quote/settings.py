"""Who quotes, to whom, when, and at what mark-up."""

import datetime
import re
from typing import Annotated

from pydantic import PlainSerializer, PlainValidator

from selector.errors import quoted
from selector.schema import fields as f
from selector.schema.base import Input
from selector.units.quantity import read_ratio

# Spelled out, since `calendar` and `strftime` follow the locale of whatever process we run in.
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def date_words(date: datetime.date) -> str:
    """
    >>> date_words(datetime.date(2027, 3, 4))
    '4 March 2027'
    """
    return f"{date.day} {MONTHS[date.month - 1]} {date.year}"


def _readings(text: str) -> list[tuple[int, int, int]]:
    """Each year, month and day that the text may mean."""
    if found := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ]00:00(?::00)?)?", text):
        return [(int(found[1]), int(found[2]), int(found[3]))]
    if found := re.fullmatch(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})", text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        return [(year, second, first)] + ([] if found[2] == "." else [(year, first, second)])
    day, month = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})"
    for order in ((day, month), (month, day)):
        if found := re.fullmatch("[-., ]+".join([*order, r"(?P<year>\d{4})"]), text):
            named = [n for n, name in enumerate(MONTHS, 1) if name.lower().startswith(found["month"])]
            return [(int(found["year"]), number, int(found["day"])) for number in named]
    return []


def _read_date(value: object) -> datetime.date:
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    dates = set()
    for reading in _readings(" ".join(str(value)[:60].lower().split())):
        try:
            dates.add(datetime.date(*reading))
        except ValueError:
            continue
    if len(dates) > 1:
        both = " or ".join(f"{date} for {date_words(date)}" for date in sorted(dates))
        raise ValueError(f"{quoted(value)} has two readings; write {both}")
    if not dates:
        raise ValueError(f"{quoted(value)} is not a date; write year, month and day, like 2027-03-24")
    return dates.pop()


Date = Annotated[
    datetime.date,
    PlainValidator(_read_date, json_schema_input_type=str),
    PlainSerializer(datetime.date.isoformat, return_type=str),
]


class Settings(Input):
    """`mark_up` is added to the seller's cost: 25 % turns 100 into 125. The date is today's unless given."""

    format: f.Format = f.FORMAT
    company: f.Text | None = None
    customer: f.Text | None = None
    reference: f.Text | None = None
    date: Date | None = None
    mark_up: f.Spread = read_ratio("0 %")
