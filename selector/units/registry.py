"""The units that a job may use, in a small pint registry of our own.

pint's default registry is slow to load, makes 1800 rpm 188.5 Hz, and evaluates arithmetic.
"""

import re
import threading
from functools import cache, lru_cache
from typing import Any, NamedTuple

from selector.errors import quoted, suggest
from selector.units.constants import GRAVITY, INCH, MM, MPA, POUND_FORCE, PSI, YEAR

# Symbol, definition, other spellings. Spellings match in any letter case.
_SI = """
m | [length] | meter meters metre metres
kg | [mass] | kgs kilo kilos kilogram kilograms
s | [time] | sec secs second seconds
mm | m / 1000 | millimeter millimeters millimetre millimetres
cm | m / 100 | centimeter centimeters centimetre centimetres
dm | m / 10 |
um | m / 1e6 | μm micron microns micrometer micrometers micrometre micrometres
km | 1000 * m |
g | kg / 1000 | gram grams
t | 1000 * kg | tonne tonnes metricton metrictons
ms | s / 1000 |
min | 60 * s | mins minute minutes
h | 3600 * s | hr hrs hour hours
day | 24 * h | d days
week | 7 * day | weeks
year | 365.25 * day | y yr yrs years a
month | year / 12 | months
gravity | 9.80665 * m / s**2 |
N | kg * m / s**2 | newton newtons
daN | 10 * N |
kN | 1000 * N | kilonewton kilonewtons
MN | 1e6 * N |
kgf | kg * gravity | kp
tf | t * gravity |
Pa | N / m**2 |
kPa | 1000 * Pa |
MPa | 1e6 * Pa |
GPa | 1e9 * Pa |
bar | 1e5 * Pa |
J | N * m | joule joules nm
kJ | 1000 * J | knm
MJ | 1e6 * J |
Hz | 1 / s | hertz cps
kHz | 1000 / s |
rpm | 1 / min | rpms cpm upm
rev | 1 | r u tr revs revolutions cycle cycles
rad | 0.15915494309189535 |
"""
_US = """
inch | 0.0254 * m | in ins inches
mil | inch / 1000 | mils thou
uin | inch / 1e6 | μin microinch microinches
ft | 12 * inch | foot feet
lb | 0.45359237 * kg | lbs lbm pound pounds
oz | lb / 16 | ounce ounces
short_ton | 2000 * lb | shortton shorttons uston ustons
long_ton | 2240 * lb | longton longtons
lbf | lb * gravity |
kip | 1000 * lbf | kips
slug | lbf * s**2 / ft | slugs
psi | lbf / inch**2 |
ksi | 1000 * psi |
pcf | lb / ft**3 |
ips | inch / s |
fps | ft / s |
fpm | ft / min |
mph | 5280 * ft / h |
"""
# pint imports scipy, which an input error must not wait for. Most jobs, and the shipped catalog, need only
# these units.
_EVERYDAY = {
    symbol: (factor, si_unit)
    for si_unit, factors in {
        "m": {"m": 1, "mm": MM, "inch": INCH, "ft": 12 * INCH},
        "N": {"N": 1, "kN": 1e3, "kg": GRAVITY, "t": 1e3 * GRAVITY, "lb": POUND_FORCE, "lbf": POUND_FORCE},
        "Pa": {"Pa": 1, "MPa": MPA, "psi": PSI},
        "Hz": {"Hz": 1, "rpm": 1 / 60},
        "s": {"s": 1, "year": YEAR},
    }.items()
    for symbol, factor in factors.items()
}
_ROWS = [[cell.strip() for cell in line.split("|")] for line in (_SI + _US).splitlines() if line]
_SYMBOLS = {word.lower(): symbol for symbol, _, others in _ROWS for word in [symbol, *others.split()]}
_US_SYMBOLS = {line.split()[0] for line in _US.splitlines() if line}
_TERM = re.compile(r" ?(?P<join>[/*·⋅.-]?) ?(?P<word>[^\W\d_]+)(?:(?:\^|\*\*)?(?P<power>-?[1-4]))?")
_LOCK = threading.Lock()  # a pint registry fills its caches as it is used


class Unit(NamedTuple):
    """A unit that the user wrote: its size in SI, its plain spelling, and whether it is a US one."""

    factor: float
    symbol: str
    us: bool


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for symbol, definition, _ in _ROWS:
        registry.define(f"{symbol} = {definition}")
    return registry


def _symbol(word: str) -> str:
    if word.lower() in ("ton", "tons"):
        raise ValueError(
            f"{quoted(word)} has two readings; "
            "write t for 1000 kg, or short ton for 2000 lb (long ton: 2240 lb)"
        )
    if word in ("mN", "mJ", "mHz", "mPa", "nm"):  # letter case would turn these into far larger units
        raise ValueError(f"{quoted(word)} is too small a unit here; write N, J, Hz, MPa or mm")
    if word.lower() not in _SYMBOLS:
        raise ValueError(f"{quoted(word)} is not a known unit; {suggest(word, _SYMBOLS)}")
    return _SYMBOLS[word.lower()]


def _parted(pair: re.Match[str]) -> str:
    """In `kgm²` the power is the metre's alone. `lbm` is one unit, and `gm` is not a gram-metre."""
    return pair[0] if pair[0].lower() in ("lbm", "gm") else f"{pair[1]}*{pair[2]}"


def _terms(text: str) -> list[tuple[str, int]]:
    text = text.replace("''", "in").replace('"', "in").replace("'", "ft").replace("#", "lb").rstrip(".")
    text = re.sub(r"(?i)\b(short|long|metric|us)[ _-](?=ton)", r"\1", text)
    text = re.sub(r"(?i)\b(kg|g|oz|lbf?|ft|in)(mm|cm|m|in|ft|lbf|lbs?)(?![a-z])", _parted, text)
    text = re.sub(r"(?i)\b(sq|cu)\.? ?([a-z]+)", lambda by: by[2] + "23"[by[1].lower() == "cu"], text)
    text = re.sub(r"(?i)^tr/mn$", "rpm", text)
    text = re.sub(r"(?i)^r\.p\.m", "rpm", text)
    text = re.sub(r"(?i)(?:^| )per ", "/", text)
    text = re.sub(r"^1 ?(?=/)", "", text)
    terms, position = [], 0
    while position < len(text):
        term = _TERM.match(text, position)
        if term is None:
            raise ValueError(
                f"{quoted(text)} is not a unit; write one number and one unit, with no arithmetic"
            )
        power = int(term["power"] or 1)
        terms.append((_symbol(term["word"]), -power if term["join"] == "/" else power))
        position = term.end()
    return [("rpm", 1)] if terms == [("rev", 1), ("min", -1)] else terms


def _spelling(terms: list[tuple[str, int]]) -> str:
    def side(sign: int) -> list[str]:
        names = [("in" if symbol == "inch" else symbol, power * sign) for symbol, power in terms]
        return [
            name.replace("_", " ") + (f"^{power}" if power > 1 else "") for name, power in names if power > 0
        ]

    return "/".join(["*".join(side(1)) or "1", *side(-1)])


@lru_cache(maxsize=512)
def spelling_of(text: str) -> str | None:
    """A unit's plain spelling, or None if the text is no unit.

    >>> spelling_of("LBS."), spelling_of("r/min"), spelling_of("Weight")
    ('lb', 'rpm', None)
    """
    try:
        terms = _terms(text)
    except ValueError:
        return None
    return _spelling(terms) if terms else None


@lru_cache(maxsize=512)
def find_unit(text: str, si_unit: str) -> Unit | None:
    """The unit called `text`, or None if it measures something other than `si_unit` does.

    A mass stands for its weight where a force is wanted, and `g` is gravity in an acceleration.

    >>> find_unit("N/MM2", "Pa").factor
    1000000.0
    """
    if si_unit == "m/s**2" and text.lower() in ("g", "gs", "g's"):
        return Unit(GRAVITY, "g", us=False)
    terms = _terms(text)
    symbols = {symbol for symbol, _ in terms}
    if len(terms) == 1 and terms[0][1] == 1 and terms[0][0] in _EVERYDAY and si_unit in _EVERYDAY:
        factor, measured_in = _EVERYDAY[terms[0][0]]
        size = factor if measured_in == si_unit else None
    else:
        size = _size_by_pint(terms, si_unit)
    return (
        None if size is None else Unit(float(f"{size:.15g}"), _spelling(terms), bool(symbols & _US_SYMBOLS))
    )


def _size_by_pint(terms: list[tuple[str, int]], si_unit: str) -> float | None:
    with _LOCK:
        registry = _registry()
        quantity = registry.Quantity(1.0)
        for symbol, power in terms:
            quantity = quantity * registry.Unit(symbol) ** power
        readings = [quantity]
        if any(symbol in ("kg", "g", "t", "lb", "oz", "short_ton", "long_ton") for symbol, _ in terms):
            readings.append(quantity * registry.gravity)
        return next(
            (reading.m_as(si_unit) for reading in readings if reading.is_compatible_with(si_unit)), None
        )
