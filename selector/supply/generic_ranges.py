"""Ranges of mounts, springs and hangers that no maker sells, so that a job has an answer with no set-up.

Every figure is illustrative. The ratings are about 12 % apart, which lets a part that is loaded to seven
eighths of its rating be found for any load.
"""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from selector.schema.kinds import name_of
from selector.schema.rated import NO_SHEETS, RatedGrade, RatedPart
from selector.units.constants import INCH, POUND_FORCE
from selector.units.quantity import Quantity

_DECADE = (100, 112, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900)
_POUNDS = [
    each for scale in (1, 10, 100, 1000) for step in _DECADE if 20 <= (each := step * scale // 10) <= 10_000
]
_SOURCE = "Illustrative figures, from no maker"


class _Line(NamedTuple):
    """`code` starts each part's number. `price` is that of the lightest part of 1 in."""

    kind: str
    code: str
    inches: tuple[float, ...]
    price: float
    figures: dict[str, object]


_STEEL = {"dynamic_to_static": 1, "loss_factor": 0.01, "overload": 1.4, "stiffness_tolerance": "10 %"}
_STEEL |= {"horizontal_ratio": 0.8, "levelling": "1 in", "oil": "some"}
_RUBBER = {"dynamic_to_static": 1.4, "loss_factor": 0.1, "overload": 1, "stiffness_tolerance": "20 %"}
_RUBBER |= {"horizontal_ratio": 0.5, "oil": "some"}
_EVERY: dict[str, object] = {
    "peak_overload": 1.5,
    "min_temperature": "-30 °C",
    "max_temperature": "80 °C",
    "water": "some",
}
_EVERY |= NO_SHEETS
_LINES = (
    _Line("mount", "M", (0.2, 0.4), 14, _RUBBER),
    _Line("spring", "S", (1, 2, 3, 4), 22, _STEEL),
    _Line("restrained-spring", "R", (1, 2, 3, 4), 55, _STEEL),
    _Line("hanger", "H", (1, 2, 3, 4), 18, _STEEL | {"horizontal_ratio": 0.1}),
)


@cache
def _inches(length: float) -> Quantity:
    return Quantity(length * INCH, f"{length:g} in", us=True)


@cache
def _pounds(load: float) -> Quantity:
    return Quantity(load * POUND_FORCE, f"{load:g} lbf", us=True)


@cache
def _blank() -> RatedPart:
    figures = {"number": "GEN", "rated_load": "1 lb", "rated_deflection": "1 in", "origin": "illustrative"}
    return RatedPart.model_validate(figures | {"price": {"value": 1, "origin": "illustrative"}})


def _part(line: _Line, inches: float, pounds: int) -> RatedPart:
    """Parts come in a few frames, each for a fourfold range of load."""
    frame = max(0, math.ceil(math.log(pounds / 125, 4) - 1e-9))
    sizes: dict[str, Any] = {"height": _inches(2.5 + 1.5 * inches + frame + (line.kind != "spring"))}
    side = 2 + inches + 1.5 * frame
    if line.kind == "mount":
        rate = pounds / inches / 2
        sizes = {"height": _inches(0.5 + 2.5 * inches + frame / 2), "diameter": _inches(2 + 1.25 * frame)}
        sizes["shear_load"] = _pounds(pounds / 2)
        sizes["shear_rate"] = Quantity(rate * POUND_FORCE / INCH, f"{rate:g} lbf/in", us=True)
    else:
        sizes |= {"length": _inches(side + 3 * (line.kind == "restrained-spring")), "width": _inches(side)}
    price = round(line.price * (0.55 + 0.45 * inches) * (0.75 + 0.25 * (pounds / 20) ** 0.6), 1)
    # Copied without validation, which for some 800 parts would slow the start of every job.
    rating = {"rated_load": _pounds(pounds), "rated_deflection": _inches(inches)}
    named = {
        "number": f"GEN-{line.code}{inches:g}-{pounds}",
        "price": _blank().price.model_copy(update={"value": price}),
    }
    return _blank().model_copy(update=named | rating | sizes)


def _written(part: RatedPart) -> dict[str, Any]:
    sizes = {key: value.text for key, value in vars(part).items() if isinstance(value, Quantity)}
    price = {"value": part.price.value, "origin": part.origin}
    return {"number": part.number, "origin": part.origin, **sizes, "price": price}


def _range(line: _Line, inches: float) -> tuple[dict[str, Any], RatedGrade]:
    figures = {
        key: {"value": each, "origin": "illustrative"} for key, each in (_EVERY | line.figures).items()
    }
    title, family = f"Illustrative {name_of(line.kind)}, {inches:g} in", f"generic-{line.kind}"
    grade = {
        "law": "rated",
        "kind": line.kind,
        "family": family,
        "title": title,
        "source": _SOURCE,
        **figures,
    }
    parts = tuple(_part(line, inches, pounds) for pounds in _POUNDS)
    read = RatedGrade.model_validate(grade | {"parts": parts[:1]}).model_copy(update={"parts": parts})
    return grade | {"parts": [*map(_written, parts)]}, read


@cache
def generic_ranges() -> Mapping[str, tuple[dict[str, Any], RatedGrade]]:
    """By its name, each grade as a file would have it, and as that would be read."""
    return {
        f"generic-{line.kind}-{inches:g}": _range(line, inches) for line in _LINES for inches in line.inches
    }
