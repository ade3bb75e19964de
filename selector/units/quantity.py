"""Quantities as engineers type them, read into SI floats that remember their unit."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from selector.errors import quoted
from selector.units.constants import ZERO_CELSIUS
from selector.units.numbers import NUMBER, tidy, two_readings, value_of
from selector.units.registry import find_unit

LONGEST = 80
_HUGE = 1e200  # beyond any limit

_Rest = ParamSpec("_Rest")
_Read = TypeVar("_Read")


class Quantity(float):
    """An SI value, with a plain spelling in the user's own unit that reads back to the same value."""

    text: str
    us: bool

    def __new__(cls, value: float, text: str, us: bool = False) -> "Quantity":
        quantity = super().__new__(cls, value)
        quantity.text, quantity.us = text, us
        return quantity

    def __reduce__(self) -> tuple[Any, ...]:
        return Quantity, (float(self), self.text, self.us)


@dataclass(frozen=True, eq=False)
class Kind:
    """What a quantity measures. Sizes outside `least` to `most` are taken for typing slips."""

    name: str
    si_unit: str
    example: str
    least: float
    most: float

    @property
    def named(self) -> str:
        return f"{'an' if self.name[0] in 'aeiou' else 'a'} {self.name}"


LENGTH = Kind("length", "m", "6 in or 150 mm", 1e-6, 1e4)
MOTION = Kind("length", "m", "0.001 in or 0.02 mm", 1e-12, 10)
WEIGHT = Kind("weight or force", "N", "2400 lb, 1100 kg or 11 kN", 1e-5, 1e11)
STRESS = Kind("stress", "Pa", "100 psi or 0.7 MPa", 1e-2, 1e12)
FREQUENCY = Kind("frequency", "Hz", "1800 rpm or 30 Hz", 1e-2, 1e6)
VELOCITY = Kind("speed", "m/s", "120 ft/min or 0.6 m/s", 1e-9, 1e4)
ACCELERATION = Kind("acceleration", "m/s**2", "50 g or 0.2 m/s²", 1e-9, 1e8)
ENERGY = Kind("energy", "J", "900 ft lbf or 1.2 kJ", 1e-9, 1e10)
STIFFNESS = Kind("stiffness", "N/m", "8e8 lbf/in or 1400 kN/mm", 1e-2, 1e16)
UNBALANCE = Kind("unbalance", "kg*m", "12 oz in or 0.01 kg m", 1e-12, 1e6)
INERTIA = Kind("moment of inertia", "kg*m**2", "5000 lb ft² or 210 kg m²", 1e-12, 1e14)
DENSITY = Kind("density", "kg/m**3", "144 lb/ft³ or 2300 kg/m³", 100, 25_000)
DURATION = Kind("time", "s", "30 s or 20 years", 1e-6, 1e11)

_FEET_AND_INCHES = re.compile(
    r"(?i)([-+]?)(\d+) ?(?:'|ft\.?|feet|foot)[ -]*(\d.*(?:\"|''|in\.?|inch|inches))"
)
_TEMPERATURE = re.compile(r"(?i)(?:°|deg(?:rees?)?\.?)? ?(c|f|k|celsius|fahrenheit|kelvin)")
_LETTER_FOR_DIGIT = re.compile(r"[OoIl]+(?![^\W\d])")  # as a scan misreads 450 as 45O
_PER_TIME = re.compile(r"(.*\d) ?(?<![\d.,])1 ?(/ ?[a-zA-Z]+)")  # 1450 1/min holds no fraction


def _remembering(
    read: Callable[Concatenate[object, _Rest], _Read],
) -> Callable[Concatenate[object, _Rest], _Read]:
    """A catalog repeats its figures, and a schedule gives the same few sizes for every foot."""
    remembered: Callable[..., _Read] = lru_cache(maxsize=4096)(read)

    @wraps(read)
    def reader(value: object, /, *rest: _Rest.args, **named: _Rest.kwargs) -> _Read:
        is_short_text = isinstance(value, str) and len(value) <= LONGEST
        return (remembered if is_short_text else read)(value, *rest, **named)

    return reader


def _split(value: object, example: str) -> tuple[re.Match[str], str]:
    """The number that a value starts with, and the rest."""
    if isinstance(value, bool) or not isinstance(value, str | int | float | Fraction):
        raise ValueError(f"needs one value; write it like {example}")
    text = tidy(str(value)[: LONGEST + 1])
    if per_time := _PER_TIME.fullmatch(text):
        text = per_time[1] + per_time[2]
    number = NUMBER.match(text)
    if number is None or len(text) > LONGEST:
        raise ValueError(f"{quoted(value)} does not start with a number; write it like {example}")
    if _LETTER_FOR_DIGIT.match(text, number.end()):
        raise ValueError(f"{quoted(value)} is not a number: a letter stands among its digits; type it again")
    return number, text[number.end() :].strip()


def _float(number: Fraction) -> float:
    try:
        return max(-_HUGE, min(_HUGE, float(number)))
    except OverflowError:
        return _HUGE if number > 0 else -_HUGE


def plain(number: float) -> str:
    """The shortest digits that read back as the same float."""
    return repr(float(number) + 0.0).removesuffix(".0")


def _may_be_thousands(digits: str, symbol: str) -> bool:
    """Whether this is more likely a European nameplate's `1.450 1/min` or `5.200 kg` than a decimal."""
    whole = symbol in ("rpm", "1/min") or (symbol == "kg" and digits.endswith("0"))
    return whole and bool(re.fullmatch(r"[1-9]\d?\.\d{3}", digits))


def _unmistakable(amount: float, symbol: str) -> str:
    digits = plain(amount)
    return f"{digits}0" if _may_be_thousands(digits.lstrip("-"), symbol) else digits


@_remembering
def read_quantity(value: object, kind: Kind, mark: str | None = None) -> Quantity:
    """A number and its unit, in SI. `mark` is the decimal mark, where a whole file has shown it.

    >>> read_quantity("1-1/4 in", LENGTH).text, read_quantity("1,800 RPM", FREQUENCY)
    ('1.25 in', 30.0)
    """
    if isinstance(value, Quantity):
        return read_quantity(value.text, kind, mark)
    feet = (
        _FEET_AND_INCHES.fullmatch(tidy(value)) if isinstance(value, str) and len(value) < LONGEST else None
    )
    if feet:
        inches = float(read_quantity(feet[3], kind, mark).text.split()[0])
        value, mark = f"{feet[1]}{plain(12 * int(feet[2]) + inches)} in", "."
    number, unit_text = _split(value, kind.example)
    if not unit_text:
        if value_of(number, "", ".") == 0:
            return Quantity(0.0, "0")
        raise ValueError(f"{quoted(value)} has no unit; write it like {kind.example}")
    unit = find_unit(unit_text, kind.si_unit)
    if unit is None:
        raise ValueError(f"{quoted(value)} is not {kind.named}; write it like {kind.example}")
    if mark is None and _may_be_thousands(number["digits"] or "", unit.symbol):
        readings = [number["digits"].replace(".", ""), _unmistakable(float(number["digits"]), unit.symbol)]
        raise two_readings(quoted(value), readings, unit_text)
    if mark is None and (unit.us or unit.symbol == "rpm"):
        mark = "."
    amount = _float(value_of(number, unit_text, mark))
    si = float(f"{amount * unit.factor:.14g}") + 0.0
    if abs(si) > kind.most:
        raise ValueError(f"{quoted(value)} is too large; check the number and the unit ({kind.example})")
    return Quantity(si, f"{_unmistakable(amount, unit.symbol)} {unit.symbol}", unit.us)


@_remembering
def read_temperature(value: object) -> Quantity:
    """A temperature in kelvin. A bare 0 is refused too: 0 °C is not 0 °F."""
    example = "-20 °F or 40 °C"
    number, unit_text = _split(value.text if isinstance(value, Quantity) else value, example)
    unit = _TEMPERATURE.fullmatch(unit_text)
    if unit is None:
        raise ValueError(f"{quoted(value)} is not a temperature; write it like {example}")
    scale, amount = unit[1][0].upper(), _float(value_of(number, unit_text, None))
    kelvin = {"K": amount, "C": amount + ZERO_CELSIUS, "F": (amount - 32) / 1.8 + ZERO_CELSIUS}[scale]
    if not 0 < kelvin < 3000:
        raise ValueError(f"{quoted(value)} is not a possible temperature; write it like {example}")
    return Quantity(round(kelvin, 10), f"{plain(amount)} {'' if scale == 'K' else '°'}{scale}", scale == "F")


@_remembering
def read_ratio(value: object, mark: str | None = None) -> Quantity:
    """A fraction or a percentage. A bare number above 1 could be either, and is refused.

    >>> read_ratio("60%"), read_ratio(0.4).text
    (0.6, '40 %')
    """
    example = "0.4 or 40 %"
    number, unit_text = _split(value.text if isinstance(value, Quantity) else value, example)
    if unit_text.lower() not in ("", "%", "percent", "per cent", "pct"):
        raise ValueError(f"{quoted(value)} is not a ratio; write it like {example}")
    amount = value_of(number, unit_text, mark)
    if not unit_text and amount > 1:
        bare = _float(amount)
        raise ValueError(
            f"{quoted(value)} has two readings, {bare:g} % and {bare * 100:g} %; write it with a % sign"
        )
    percent = _float(amount if unit_text else amount * 100)
    return Quantity(float(f"{percent / 100:.14g}"), f"{plain(percent)} %")


def is_decibels(value: object) -> bool:
    return "db" in str(value.text if isinstance(value, Quantity) else value)[: LONGEST + 1].lower()


def read_decibels(value: object, mark: str | None = None) -> Quantity:
    """The ratio of two amplitudes that a level stands for.

    >>> read_decibels("20 dB"), read_decibels("-20dB").text
    (10.0, '-20 dB')
    """
    number, unit_text = _split(value.text if isinstance(value, Quantity) else value, "10 dB")
    level = _float(value_of(number, unit_text, mark))
    if unit_text.lower() != "db" or abs(level) > 200:
        raise ValueError(f"{quoted(value)} is not a level of vibration; write it like 10 dB")
    return Quantity(10 ** (level / 20), f"{plain(level)} dB")


@_remembering
def read_number(value: object, mark: str | None = None) -> float:
    """A number that has no unit."""
    number, rest = _split(value, "2.5")
    if rest:
        raise ValueError(f"{quoted(value)} must be a plain number; write it like 2.5")
    return _float(value_of(number, "", mark))
