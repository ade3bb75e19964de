"""Supports for a machine whose feet are not known, or only in part. Each figure is our own choice."""

import math
from collections.abc import Mapping
from typing import Any

from selector.schema.base import Complaints
from selector.schema.feet import MOST_FEET, read_feet
from selector.schema.machine import Machine, Support
from selector.schema.pattern import FootPattern
from selector.units.constants import INCH, MM, PSI
from selector.units.quantity import LENGTH, Quantity, read_quantity
from selector.units.several import items_of

SPACING = 1.8  # metres between feet along a side, at most
# A foot that is to be as large as its pad needs is made so large that the softest grades fit on it.
_SOFTEST_STRESS = 5 * PSI
_FOOT_SIDES = (0.1, 0.6)
_FIRMEST_STRESS = 100 * PSI
_STAND_INS = {"feet": "4", "span": "1 x 1 m", "foot_size": "1 m"}


class AssumedSupports(tuple[Support, ...]):
    """Supports that the job does not fully give. `given` is the part of a pattern that it does.

    `assumed` holds some of `feet`, `span` and `foot_size`. Where nothing says how large the machine is,
    the feet are not `placed`: their spans are stand-ins, on which no figure of the answer depends.
    """

    given: dict[str, Any]
    assumed: frozenset[str]
    placed: bool


def assumed_of(supports: tuple[Support, ...]) -> frozenset[str]:
    """What is assumed of a job's supports, with `places` if nothing says where they stand."""
    if not isinstance(supports, AssumedSupports):
        return frozenset()
    return supports.assumed if supports.placed else supports.assumed | {"places"}


def _given(pattern: Mapping[Any, Any]) -> dict[str, Any]:
    return {key: value for key, value in FootPattern.respelled(pattern) if value is not None}


def _lacking(given: Mapping[str, Any]) -> list[str]:
    """What is to be assumed. Nothing is for rails or a slab, or where the feet cannot be read."""
    try:
        feet = read_feet(str(given["feet"]).strip()) if "feet" in given else None
    except ValueError:
        return []
    lacks = {
        "feet": feet is None,
        "span": not given.keys() & {"span", "span_x", "span_y"} and (feet is None or any(feet.apart)),
        "foot_size": not given.keys() & {"foot_size", "length", "width", "diameter"},
    }
    return [] if feet and feet.runs else [key for key in lacks if lacks[key]]


def _counted(given: Mapping[str, Any]) -> dict[str, str]:
    """Point loads say how many feet there are."""
    loads = given.get("loads") if "feet" not in given else None
    listed = items_of(loads) if isinstance(loads, str) else loads
    return {"feet": str(len(listed))} if isinstance(listed, list | tuple) and listed else {}


def complete_pattern(pattern: Mapping[Any, Any]) -> list[dict[str, str]] | None:
    """Its supports as a job would list them, if nothing need be assumed."""
    if _lacking(_given(pattern)):
        return None
    whole = FootPattern.model_validate(pattern)
    whole.listed()  # which raises for a foot that cannot be
    return whole.supports()


def with_assumptions(pattern: Mapping[Any, Any], machine: Machine) -> tuple[Support, ...]:
    """The supports of a pattern, with whatever it leaves out assumed."""
    lacks = _lacking(given := _given(pattern))
    # Stand-ins for what is left out let the keys that are given be judged.
    known = FootPattern._shared({**pattern, **{key: _STAND_INS[key] for key in lacks}} | _counted(given))
    if not lacks:
        return known.listed()
    weights = (
        [machine.weight] if machine.weight else [part.weight for part in machine.parts] or [*known.loads]
    )
    if not weights:
        raise Complaints([((), "need a weight to be assumed from; write machine: {weight: 2400 lb}")])
    us, block = getattr(weights[0], "us", False), machine.inertia_block
    plan = (block or machine.size) if "span" in lacks else None
    if plan and "feet" in lacks and not known.loads:
        along = min(max(2, math.ceil(plan.length / SPACING - 1e-9) + 1), MOST_FEET // 2)
        known = known.model_copy(update={"feet": read_feet(str(2 * along))})
    count, with_block = len(known.feet.places), 1 + ((block and block.weight_ratio) or 0)
    side = _foot_side(max(known.loads, default=sum(weights) / count) * with_block)
    if "span" in lacks:
        span = (plan.length, plan.width) if plan else (_rounded(count * side, us),) * 2
        known = known.model_copy(update={"span": span})
    if "foot_size" in lacks:
        # Feet stop short of each other, and however large they are, each is one point and no slab.
        size = {"side": _rounded(min([side, *known.gaps()]), us)}
        known = known.model_copy(update={"foot_size": size, "pads": known.pads or "point"})
    made = AssumedSupports(known.listed())
    made.given = {key: [*map(_text, known.loads)] if key == "loads" else _text(given[key]) for key in given}
    made.assumed, made.placed = frozenset(lacks), plan is not None or "span" not in lacks
    return made


def _text(value: object) -> str:
    return str(getattr(value, "text", value))


def _foot_side(load: float) -> float:
    least, most = _FOOT_SIDES
    return max(least, min(math.sqrt(load / _SOFTEST_STRESS), most), math.sqrt(load / _FIRMEST_STRESS))


def _rounded(length: float, us: bool) -> Quantity:
    """To the nearest inch, or 25 mm."""
    text = f"{max(1, round(length / INCH))} in" if us else f"{25 * max(1, round(length / (25 * MM)))} mm"
    return read_quantity(text, LENGTH)
