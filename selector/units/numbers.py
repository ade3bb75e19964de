"""Numbers as people type them. pint is not asked: it reads `1 1/4` as 0.25 and `1,5` as 15."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from selector.errors import quoted

_MARKS = str.maketrans(
    {
        "−": "-",
        "–": "-",
        "‑": "-",
        "⁄": "/",
        "“": '"',
        "”": '"',
        "″": '"',
        "‘": "'",
        "’": "'",
        "′": "'",
        "º": "°",
        "˚": "°",
    }
    | {"\u200b": "", "\ufeff": ""}
)
_RAISED = "[⁰¹²³⁴-⁹⁻]"
_FRACTION = r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<above>\d+) ?/ ?(?P<below>\d+)"
_DIGITS = r"(?:\d{1,3}(?:[ ']\d{3}(?!\d))+(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE][-+]?\d{1,3})?"
NUMBER = re.compile(rf"(?P<sign>[-+])? ?(?:{_FRACTION}|(?P<digits>{_DIGITS}))", re.ASCII)
_EITHER_MARK = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def tidy(text: str) -> str:
    """Plain characters for what word processors substitute.

    >>> tidy("1½″"), tidy("1450  min⁻¹")
    ('1 1/2"', '1450 min-1')
    """
    if not text.isascii():
        text = re.sub(f"(?<=[0-9])(?=[¼-¾⅐-⅞]|{_RAISED}+/)", " ", text.translate(_MARKS))
        text = re.sub(f"(?<=[0-9])(?={_RAISED})", "^", text)  # or 10³ would become 103
        text = unicodedata.normalize("NFKC", text).translate(_MARKS)
    return " ".join(text.split())


def decimal_mark(digits: str) -> str | None:
    """The decimal mark that a number proves its writer to use, if it does.

    >>> [decimal_mark(text) for text in ("1,5", "1.200,5", "1,200,000", "0.125", "1,200", "12")]
    [',', ',', '.', '.', None, None]
    """
    last = "." if digits.rfind(".") > digits.rfind(",") else ","
    if last not in digits:
        return None
    if digits.count(last) > 1:
        return "." if last == "," else ","
    return None if _EITHER_MARK.fullmatch(digits) else last


def plain_digits(digits: str, mark: str) -> str:
    """The number without thousands separators and with a decimal point, given its decimal mark."""
    if digits.replace(mark, "", 1).isdecimal():  # it has no thousands
        return digits.replace(",", ".")
    group = "[, ']" if mark == "." else "[. ']"
    whole = rf"(?:\d*|[1-9]\d{{0,2}}(?:{group}\d{{3}})+)"
    if not re.fullmatch(rf"{whole}(?:[{mark}]\d*)?", digits):
        raise ValueError(f"{quoted(digits)} is not a number; write it like 1200.5")
    return re.sub(group, "", digits).replace(",", ".")


def _fraction(number: re.Match[str], unit: str) -> Fraction:
    """Only a fraction that a rule or a drawing shows. `50/60 Hz` is two frequencies, not 0.83 Hz."""
    above, below = int(number["above"]), int(number["below"])
    written = quoted(f"{number[0]} {unit}".strip())
    if not below:
        raise ValueError("a fraction cannot divide by 0; write it like 5/16")
    if below in (2, 4, 8) and above > 10 and above % 2 and above % 10 < below and not number["whole"]:
        readings = [f"{above // 10} {above % 10}/{below}", f"{above / below:g}"]  # a space may have been lost
        raise two_readings(written, readings, unit)
    if below not in (2, 4, 8, 16, 32, 64, 128) and above != 1 and (above, below) != (2, 3):
        raise ValueError(f"{written} could be a fraction or two values; write one number, with decimals")
    return int(number["whole"] or 0) + Fraction(above, below)


def two_readings(written: str, readings: list[str], unit: str) -> ValueError:
    either = " or ".join(f"{reading} {unit}".strip() for reading in readings)
    return ValueError(f"{written} has two readings; write {either}")


def value_of(number: re.Match[str], unit: str, mark: str | None) -> Fraction:
    """The exact value of a match of NUMBER. `mark` settles `1,200`, which is refused without it."""
    sign = number["sign"] or "+"
    if number["below"]:
        return -_fraction(number, unit) if sign == "-" else _fraction(number, unit)
    if number["digits"].isdecimal():
        return Fraction(int(sign + number["digits"]))
    digits, _, exponent = number["digits"].lower().partition("e")
    mark = decimal_mark(digits) or mark
    if mark is None and "," in digits:
        large, small = digits.replace(",", ""), f"{float(digits.replace(',', '.')):g}"
        raise two_readings(quoted(f"{digits} {unit}".strip()), [large, small], unit)
    return Fraction(Decimal(f"{sign}{plain_digits(digits, mark or '.')}e{exponent or 0}"))
