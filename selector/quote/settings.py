"""Who quotes, to whom, when, and on what terms."""

import calendar
import datetime
import os
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, PlainSerializer, PlainValidator

from selector.errors import quoted
from selector.quote.logo import read_logo
from selector.reading.documents import Document
from selector.reading.models import as_data, as_document, validate
from selector.reading.money import read_currency, read_price
from selector.schema import fields as f
from selector.schema.base import Complaint, Input, plain_key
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


def _lines(most: int, longest: int, blank_line_parts: bool) -> Callable[[object], tuple[str, ...]]:
    """A reader of a list of texts, or of one text with an entry on each line."""

    def read(value: object) -> tuple[str, ...]:
        if isinstance(value, str):
            # Terms pasted from a letter are wrapped, with blank lines between them.
            parted = blank_line_parts and re.search(r"\n\s*\n", value.strip())
            value = re.split(r"\n\s*\n", value) if parted else value.splitlines()
        entries = value if isinstance(value, list | tuple) else [value]
        if not all(type(entry) in (str, int, float) for entry in entries):
            raise ValueError("must be lines of text; put a line that holds a colon in quotes")
        texts = (" ".join(unicodedata.normalize("NFC", str(entry)).split()) for entry in entries)
        lines = tuple(filter(None, texts))
        if f.CONTROL.search("".join(lines)):
            raise ValueError("holds a control character; type it again as plain text")
        if len(lines) > most or any(len(line) > longest for line in lines):
            raise ValueError(f"is too long; give at most {most} lines of {longest:,} characters each")
        return lines

    return read


_PERIOD = re.compile(r"(?i)([0-9]{1,3}) ?(day|week|month)s?")


def _read_validity(value: object) -> str:
    text = " ".join(str(value).split())
    if (period := _PERIOD.fullmatch(text)) and int(period[1]):
        return text
    if isinstance(value, datetime.date) or _readings(text[:60].lower()):
        return _read_date(value).isoformat()
    raise ValueError(f"{quoted(value)} is not a period or a date; write it like 30 days or 2027-04-30")


def is_charge(delivery: str) -> bool:
    """Whether a delivery is a sum, and not words.

    >>> [is_charge(text) for text in ("85.00 EUR", "1.200", "2 weeks", "DAP site")]
    [True, True, False, False]
    """
    if not re.search(r"\d", delivery):
        return False
    try:
        read_price(re.sub(r"[-(]?[.,]?\d(?:[\d.,' ]*\d)?\)?", "1", delivery, count=1).replace("-", ""), None)
    except ValueError:
        return False
    return True


def _read_delivery(value: object) -> str:
    text = f.read_text(value)
    if is_charge(text):
        read_price(text, None)
    elif re.fullmatch(r"(?i)\d[\d.,]* (?!day|week|month|hour|wk)[^\W\d]+", text):
        raise ValueError(f"{quoted(text)} may be a charge; write it like 45.00 USD, or start with a word")
    return text


def _read_amount(value: object) -> str:
    """As it was written, since its currency is judged against the quote's."""
    text = f.read_text(value)
    read_price(text, None)
    return text


def _read_currency(value: object) -> str:
    possible = read_currency(f.read_text(value))
    if len(possible) > 1:
        raise ValueError(f"{quoted(value)} may be several currencies; write one, like {possible[0]}")
    return possible[0]


_LINES = {"json_schema_input_type": str | list[str]}
Address = Annotated[tuple[str, ...], PlainValidator(_lines(8, 100, False), **_LINES)]
Terms = Annotated[tuple[str, ...], PlainValidator(_lines(60, 2000, True), **_LINES)]
Logo = Annotated[str, PlainValidator(read_logo, json_schema_input_type=str)]
Validity = Annotated[str, PlainValidator(_read_validity, json_schema_input_type=str)]
Delivery = Annotated[str, PlainValidator(_read_delivery, json_schema_input_type=str | float)]
Amount = Annotated[str, PlainValidator(_read_amount, json_schema_input_type=str | float)]
Currency = Annotated[str, PlainValidator(_read_currency, json_schema_input_type=str)]
_WIDEST_KERF = 0.013


class ExtraLine(Input):
    """Something else that is sold with the isolators. `price` is each one's, and is not marked up."""

    description: f.Text
    quantity: Annotated[int, f.whole(1, 1_000_000)] = 1
    price: Amount


class Settings(Input):
    """`mark_up` is added to the seller's cost: 25 % turns 100 into 125. The date is today's unless given.

    `logo` is a data URL. `validity` is a period or a date. `delivery` is a charge, or else words.
    `kerf` is the width of a cut. `exchange_rate` is what one of the price list's currency is worth in
    `currency`, which every amount here is in.
    """

    format: f.Format = f.FORMAT
    company: f.Text | None = None
    customer: f.Text | None = None
    reference: f.Text | None = None
    date: Date | None = None
    mark_up: f.Spread = read_ratio("0 %")
    project: f.Text | None = None
    logo: Logo | None = None
    company_address: Address | None = None
    customer_address: Address | None = None
    validity: Validity | None = None
    terms: Terms | None = None
    tax: f.Margin | None = None
    tax_name: f.Text | None = None
    delivery: Delivery | None = None
    lead_time: f.Text | None = None
    kerf: f.Distance | None = None
    discount: f.Margin | None = None
    minimum_order: Amount | None = None
    lines: Annotated[tuple[ExtraLine, ...], Field(max_length=100), f.ONE_OR_MANY] | None = None
    currency: Currency | None = None
    exchange_rate: f.Factor | None = None
    show_set_up: bool = False

    def _complaints(self) -> Iterator[Complaint]:
        if self.kerf and self.kerf > _WIDEST_KERF:
            yield ("kerf",), "is wider than any saw's cut; write at most 1/2 in, like 1/16 in or 2 mm"
        if self.exchange_rate and self.currency is None:
            yield ("currency",), "is missing beside exchange_rate; add it, like currency: EUR"
        if self.tax_name and self.tax is None:
            yield ("tax",), "is missing beside tax_name; add it, like tax: 20 %"


def last_valid_day(validity: str, date: datetime.date) -> datetime.date:
    """
    >>> str(last_valid_day("1 month", datetime.date(2027, 1, 31)))
    '2027-02-28'
    """
    period = _PERIOD.fullmatch(validity)
    if period is None:
        return datetime.date.fromisoformat(validity)
    count, unit = int(period[1]), period[2].lower()
    if unit != "month":
        return date + min(datetime.timedelta(days=count * (7 if unit == "week" else 1)), date.max - date)
    year, month = divmod(min(date.year * 12 + date.month - 1 + count, date.max.year * 12 + 11), 12)
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1]))


def read_settings(document: Document, folder: Path) -> Settings:
    """The settings in a file of the user's own, whose logo may be a file named from `folder`."""
    if not isinstance(document.data, dict):
        raise document.error([((), "holds no settings; write lines like mark_up: 25 %")])
    data = dict(document.data)
    for key, value in data.items():
        if plain_key(key) == "logo" and isinstance(value, str) and not value.startswith("data:"):
            data[key] = folder / os.path.expanduser(value)  # noqa: PTH111
    return validate(Settings, replace(document, data=data))


def settings_from(source: object, stored: Mapping[str, Any] | None = None) -> Settings:
    """From a path, a mapping or None, key by key over those that a project has `stored`."""
    if isinstance(source, str | os.PathLike):
        given = read_settings(as_document(source), Path(source).parent)
    else:  # a mapping may come from a stranger, so no text in it is opened as a file
        given = validate(Settings, as_document({} if source is None else source))
    return over(given, stored)


def over(given: Settings, stored: Mapping[str, Any] | None) -> Settings:
    return (
        validate(Settings, Document({**stored, **as_data(given)}, "the project's settings"))
        if stored
        else given
    )
