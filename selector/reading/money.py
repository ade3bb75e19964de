"""Prices and currencies, as price lists write them."""

import re
from fractions import Fraction

from selector.errors import quoted
from selector.units.numbers import NUMBER, tidy, value_of

# What each sign may stand for. The first is taken where nothing else in the list says.
SIGNS = {
    "$": ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "TWD", "ARS", "CLP", "COP"),
    "US$": ("USD",),
    "C$": ("CAD",),
    "CA$": ("CAD",),
    "A$": ("AUD",),
    "AU$": ("AUD",),
    "NZ$": ("NZD",),
    "R$": ("BRL",),
    "€": ("EUR",),
    "EURO": ("EUR",),
    "£": ("GBP",),
    "¥": ("JPY", "CNY"),
    "₹": ("INR",),
    "₩": ("KRW",),
    "ZŁ": ("PLN",),
    "KČ": ("CZK",),
    "FR": ("CHF",),
    "KR": ("SEK", "NOK", "DKK"),
}
Currencies = tuple[str, ...]


def read_currency(text: str) -> Currencies:
    """The currencies that a sign or a code may mean.

    >>> read_currency("eur"), read_currency("£")
    (('EUR',), ('GBP',))
    """
    word = tidy(text).upper().rstrip(".")
    if word in SIGNS:
        return SIGNS[word]
    if re.fullmatch("[A-Z]{3}", word):
        return (word,)
    raise ValueError(f"{quoted(text)} is not a currency; write its three letters, like USD or EUR")


def currency_in_format(number_format: str) -> Currencies | None:
    """The currency that a workbook's cell format shows.

    >>> currency_in_format("#,##0.00 [$€-407]"), currency_in_format("[$-409]0.00")
    (('EUR',), None)
    """
    shown = re.sub(r"\[\$([^-\]]*)[^\]]*\]", r"\1", number_format)
    sign = re.search(r"[A-Z]{0,2}\$|[€£¥₹₩]|\b[A-Z]{3}\b", re.sub(r"\[[^\]]*\]", "", shown))
    return read_currency(sign[0]) if sign else None


def read_price(text: str, mark: str | None) -> tuple[Fraction, list[Currencies]]:
    """An exact amount, and the currencies written beside it.

    >>> read_price("1.234,50 €", None)
    (Fraction(2469, 2), [('EUR',)])
    """
    written = re.sub(r"(?<=\d)[.,]-+(?!\d)", "", tidy(text[:60]))  # 96,- is 96
    if re.match(r"[^\d]*[-(]", written):
        raise ValueError(f"{quoted(text)} is negative; write the price that you pay")
    start = re.search(r"(?:(?<![^\W\d])[.,])?\d", written)
    number = NUMBER.match(written, start.start()) if start else None
    if number is None or number["below"]:
        raise ValueError(f"{quoted(text)} is not a price; write it like 96.00")
    try:
        beside = (written[: number.start()], written[number.end() :])
        currencies = [read_currency(side) for side in beside if side.strip()]
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a price; write it like 96.00") from None
    amount = value_of(number, "", mark)
    if amount > 10**9:
        raise ValueError(f"{quoted(text)} is too large for a price; check it")
    return amount, currencies
