"""What a layout is held to: the job's limits, and the tolerances across which they must hold."""

import re
from collections.abc import Callable, Iterator
from typing import Annotated

from selector.errors import quoted
from selector.schema import fields as f
from selector.schema.base import Complaint, Input
from selector.schema.typed import Typed, with_unit
from selector.units import quantity as q

_SHORE_A = re.compile(r"(?i)(.*?\d)\s*(?:°?\s*sh(?:ore)?\.?\s*a|points?|duro(?:meter)?|a)")
_EITHER_WAY = re.compile(r"^\s*(?:±|\+/?-)\s*")


def _text_of(value: object) -> object:
    return value.text if isinstance(value, q.Quantity) else value


def _shore(least: float, most: float, example: str) -> Callable[[object], q.Quantity]:
    def read(value: object) -> q.Quantity:
        found = _SHORE_A.fullmatch(str(_text_of(value)).strip()[: q.LONGEST])
        if found is None:
            raise ValueError(f"{quoted(value)} is not in Shore A; write it like {example}")
        points = q.read_number(found[1])
        if not least <= points <= most:
            raise ValueError(f"{quoted(value)} is out of range; write from {least:g} to {most:g} Shore A")
        return q.Quantity(points, f"{q.plain(points)} Shore A")

    return read


def is_share(tolerance: float) -> bool:
    """Whether a tolerance was written as a percentage, and not as a length."""
    return isinstance(tolerance, q.Quantity) and tolerance.text.endswith("%")


def _share_or_length(most_share: float, most_length: float, example: str) -> Callable[[object], q.Quantity]:
    """With no `most_length`, only a percentage will do."""

    def read(value: object) -> q.Quantity:
        share = re.search(r"(?i)(%|per ?cent|pct)\s*$", str(value))
        if not share and re.fullmatch(r"[-+\d.,/ ]*[1-9][\d.,/ ]*", str(value)):
            raise ValueError(f"{quoted(value)} has no unit; write it like {example}")
        amount = q.read_ratio(value) if share or not most_length else q.read_quantity(value, q.LENGTH)
        if amount < 0:
            raise ValueError(f"{quoted(value)} is negative; a tolerance counts both ways, so write {example}")
        if amount > (most_share if is_share(amount) else most_length):
            raise ValueError(f"{quoted(value)} is too wide for a tolerance; write it like {example}")
        return amount

    return read


def _typed(read: Callable[[object], q.Quantity], description: str, signed: bool = True) -> Typed:
    def unsigned(value: object) -> q.Quantity:
        value = _text_of(value)
        return read(_EITHER_WAY.sub("", value) if signed and isinstance(value, str) else value)

    return with_unit(unsigned, description)


Hardness = Annotated[float, _typed(_shore(10, 100, "50 Shore A"), "Like 50 Shore A", signed=False)]
HardnessBand = Annotated[float, _typed(_shore(0, 20, "5 Shore A"), "Either way, like 5 Shore A")]
StiffnessBand = Annotated[float, _typed(_share_or_length(1, 0, "15 %"), "Either way, like 15 %")]
LoadBand = Annotated[float, _typed(_share_or_length(0.5, 0, "3 %"), "Of a support's load, like 3 %")]
CentreBand = Annotated[
    float, _typed(_share_or_length(0.4, 5, "2 % or 25 mm"), "Either way, like 2 % or 25 mm")
]
CutBand = Annotated[
    float, _typed(_share_or_length(0.2, 0.013, "1/16 in or 1 %"), "Either way, like 1/16 in or 1 %")
]


def _tilt(value: object) -> q.Quantity:
    text = str(_text_of(value)).strip()[: q.LONGEST]
    if found := re.fullmatch(r"(?i)1\s*(?:in|:|/)\s*([\d.,]+)", text):
        run = q.read_number(found[1])
        slope = q.Quantity(1 / run if run else 0.0, f"1 in {q.plain(run)}")
    elif found := re.fullmatch(r"(?i)([\d.,]+)\s*(mm/m|in/ft)", text):
        rise, unit = q.read_number(found[1]), found[2].lower()
        slope = q.Quantity(rise / (1000 if unit == "mm/m" else 12), f"{q.plain(rise)} {unit}")
    elif re.fullmatch(r"[\d.,]+\s*%|0?\.\d+", text):
        slope = q.read_ratio(text)
    else:  # YAML reads 1:50 as a number of seconds
        raise ValueError(f"{quoted(value)} is no slope; write it like 1 in 500, 2 mm/m or 0.2 %")
    if not 1e-6 <= slope <= 0.1:
        raise ValueError(f"{quoted(value)} is out of range; write a slope of at most 1 in 10, like 1 in 500")
    return slope


Tilt = Annotated[float, with_unit(_tilt, "A slope, like 1 in 500, 2 mm/m or 0.2 %", 0.1)]


class Tolerances(Input):
    """Each is a band either way, and has a default. The weight's is `limits.load_margin`."""

    hardness: HardnessBand | None = None
    stiffness: StiffnessBand | None = None
    centre_of_gravity: CentreBand | None = None
    cut: CutBand | None = None
    unevenness: LoadBand | None = None

    def _complaints(self) -> Iterator[Complaint]:
        yield from self._at_most_one("hardness", "stiffness")


class Limits(Input):
    load_margin: f.Margin = q.read_ratio("5 %")
    level: f.Spread = q.read_ratio("10 %")
    balance: f.Spread = q.read_ratio("10 %")
    same_pad: bool = False
    max_tilt: Tilt | None = None
    stability_ratio: Annotated[float, f.number(0, 100)] = 2.0
    resonance_margin: f.Margin = q.read_ratio("15 %")
    max_height: f.Length | None = None
    min_deflection: f.Distance | None = None
    max_deflection: f.Length | None = None
    max_natural_frequency: f.Frequency | None = None
    max_spacing: f.Length | None = None
    max_overhang: f.Length | None = None
    min_height: f.Distance | None = None
    min_strain: f.Margin | None = None
    max_strain: f.Fraction | None = None
    min_hardness: Hardness | None = None
    max_hardness: Hardness | None = None
    min_layers: Annotated[int, f.whole(1, 100)] | None = None
    # The installer's rules. As built, each has a default: see `problem.installing`.
    max_stress: f.Stress | None = None
    min_side: f.Distance | None = None
    max_aspect: Annotated[float, f.number(1, 1000)] | None = None
    min_web: f.Distance | None = None
    allow_lift_off: bool | None = None

    def _complaints(self) -> Iterator[Complaint]:
        for name in ("deflection", "height", "strain", "hardness"):
            least, most = getattr(self, f"min_{name}"), getattr(self, f"max_{name}")
            if least and most and least > most:
                yield (f"max_{name}",), f"is below min_{name}; swap them"
