"""Prices and currencies, as price lists write them."""

import locale
import re
from fractions import Fraction

from selector.errors import quoted
from selector.units.numbers import NUMBER, tidy, two_readings, value_of
from selector.units.registry import find_unit, spelling_of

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
    "EUROS": ("EUR",),
    "POUNDS": ("GBP",),
    "£": ("GBP",),
    "¥": ("JPY", "CNY"),
    "RMB": ("CNY",),
    "₹": ("INR",),
    "₩": ("KRW",),
    "ZŁ": ("PLN",),
    "KČ": ("CZK",),
    "FR": ("CHF",),
    "KR": ("SEK", "NOK", "DKK", "ISK"),
    "元": ("CNY",),
    "円": ("JPY",),
    "HK$": ("HKD",),
    "NT$": ("TWD",),
}
SIGNS |= dict.fromkeys(("DOLLAR", "DOLLARS"), SIGNS["$"])
# ISO 4217. Without the list, the "net" of "Price (net)" would pass for a currency.
_CODES = """
AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF
CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD
HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD
MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN
PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY
TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG
"""
CODES = frozenset(_CODES.split())
Currencies = tuple[str, ...]
_PER_AREA = re.compile(r"(?i)(?:/|\bper\b) ?(?:(?:sq\.?|square) ?([a-z]+)|([a-z]+)\^?[2²])")


def read_currency(text: str) -> Currencies:
    """The currencies that a sign or a code may mean.

    >>> read_currency("eur"), read_currency("£")
    (('EUR',), ('GBP',))
    """
    word = tidy(text).upper().rstrip(".")
    if word in SIGNS:
        return SIGNS[word]
    if word in CODES:
        return (word,)
    raise ValueError(f"{quoted(text)} is not a currency; write its three letters, like USD or EUR")


def currency_in_format(number_format: str) -> Currencies | None:
    """The currency that a workbook's cell format shows.

    >>> currency_in_format("#,##0.00 [$€-407]"), currency_in_format("[$-409]0.00")
    (('EUR',), None)
    """
    shown = re.sub(r"\[\$([^-\]]*)[^\]]*\]", r"\1", tidy(number_format))
    shown = re.sub(r"\[[^\]]*\]|[_*].|\\", "", shown).upper()  # colours, padding and escapes show nothing
    signs = re.findall(r"[A-Z]{0,2}\$|[€£¥₹₩]|[^\W\d]+", shown)
    possible = next((read_currency(sign) for sign in signs if sign in SIGNS or sign in CODES), None)
    # A code starts with its country. Lists in any dollar are made with the United States' format.
    country = _country(number_format)
    own = tuple(code for code in possible or () if code[:2] == country != "US")
    return own or possible


def _country(number_format: str) -> str | None:
    """
    >>> _country("[$¥-804]0.00"), _country("[$$-en-CA]0.00")
    ('CN', 'CA')
    """
    tag = re.search(r"\[\$[^-\]]+-([\w-]+)\]", number_format)
    if tag is None:
        return None
    is_number = re.fullmatch("[0-9A-Fa-f]+", tag[1])
    name = locale.windows_locale.get(int(tag[1], 16) & 0xFFFF, "") if is_number else tag[1]
    return re.split("[-_]", name)[-1].upper()


def currency_in_heading(unit: str) -> Currencies | None:
    """The currency that stands beside `Price`. Any other basis than a sheet, a piece or an area is refused.

    >>> currency_in_heading("EUR/sheet, net"), currency_in_heading("each")
    (('EUR',), None)
    """
    plain = r"(?:per |/ ?)?\b(?:sheet|piece|item|unit|pc|each|ea|net)\b|\b(?:ex|excl)\.? (?:vat|tax)"
    rest = re.sub(f"(?i){plain}", "", _PER_AREA.sub("", unit) if area_in_heading(unit) else unit).strip(" ,.")
    try:
        return read_currency(rest) if rest else None
    except ValueError:
        cure = "give the price of one sheet or piece, under a heading like Price (USD)"
        raise ValueError(f"the heading's {quoted(unit)} is not a currency; {cure}") from None


def area_in_heading(unit: str) -> float | None:
    """The square metres that a price is for, if it is by area.

    >>> area_in_heading("EUR/m2"), area_in_heading("USD per sheet")
    (1.0, None)
    """
    basis = _PER_AREA.search(unit)
    side = find_unit(basis[1] or basis[2], "m") if basis and spelling_of(basis[1] or basis[2]) else None
    return side.factor**2 if side else None


def refuse_other_basis(shown: str) -> None:
    """A format like `0.00 "€/m²"` makes a price of something other than a sheet or a piece."""
    basis = re.search(r"(?i)(?:/|\bper\b).*", shown)
    try:
        if area_in_heading(shown):
            raise ValueError
        currency_in_heading(basis[0] if basis else "")
    except ValueError:
        raise ValueError(f"is shown as {quoted(shown)}; give the price of one sheet or piece") from None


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
    if mark is None and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", number[0].strip()):
        raise two_readings(quoted(text), [number["digits"].replace(".", ""), f"{number['digits']}0"], "")
    amount = value_of(number, "", mark)
    if amount > 10**9:
        raise ValueError(f"{quoted(text)} is too large for a price; check it")
    return amount, currencies
