"""A schedule's machine as a job's data, and a job's faults back at the schedule's cells."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from selector.errors import Fault
from selector.reading.records import Record
from selector.schedule.keys import KEYS, column_of
from selector.schedule.machines import Machine
from selector.units.constants import GRAVITY, INCH, MM
from selector.units.quantity import WEIGHT, Quantity, read_quantity
from selector.units.several import sides_of

BASE_RATIO = 1.5  # an inertia base with no figures, over the machine's weight
# A base under a machine of unknown size is taken as a square slab of concrete, this deep.
_BASE_DEPTH, _CONCRETE = 0.2, 2300.0
# The columns whose key `KEYS` does not give as a job has it.
_FILLS = {"tag": "name", "isolator": "isolator", "min deflection": "limits.min_deflection"}


def job_of(machine: Machine) -> dict[str, Any]:
    """What is wrong with it is added to the machine's faults, and what is assumed to its row.

    A stopped row keeps all that would count once it is mended, since the page mends it without its schedule.
    """
    said, data = machine.said, {"name": machine.tag}
    values = dict(said.values)
    base, base_weight = values.pop("base", None), values.pop("base weight", None)
    target = values.pop("remarked target", None)
    if target and not said.speeds:
        said.assumed.append(f"A note or a remark asks for {target} isolation, but no speed is given.")
    elif target and not values.keys() & {"vibration.isolation", "vibration.transmissibility"}:
        said.assumed.append(f"The target of {target} is taken from the schedule's notes or remarks.")
        values["vibration.isolation"] = target
    if not machine.faults and not values.keys() & {"machine.weight", "supports.loads"}:
        machine.faults += placed(
            machine.records, [Fault("is empty; write it like 2400 lb", "machine.weight")]
        )
    if base == "other":
        said.assumed.append("Its base or curb is not supplied, and its weight is not counted.")
    elif base or base_weight:
        values |= _inertia_base(machine, base_weight)
    for key, value in values.items():
        _put(data, key, getattr(value, "text", value))
    return _with_duties(machine, data)


def _put(data: dict[str, Any], key: str, value: object) -> None:
    *sections, name = key.split(".")
    for section in sections:
        data = data.setdefault(section, {})
    data[name] = value


def _with_duties(machine: Machine, data: dict[str, Any]) -> dict[str, Any]:
    """Each speed is a vibration, with the row's target and force."""
    said, duty = machine.said, data.pop("vibration", {})
    drive = {"variable_speed": True} if said.has_drive else {}
    if said.speeds:
        data["vibration"] = [speed | drive | duty for speed in said.speeds]
    elif duty and not machine.faults and [str(value).lower() for value in duty.values()] != ["none"]:
        what = "target" if duty.keys() & {"isolation", "transmissibility"} else "force or its limit"
        fault = Fault(f"is empty; a {what} needs a speed, like 1800 rpm", "vibration.frequency")
        machine.faults += placed(machine.records, [fault])
    is_lacking = any(key_at(machine, fault) == "vibration.frequency" for fault in machine.faults)
    if is_lacking and not said.speeds and (duty or drive):
        data["vibration"] = [duty | drive]
    elif drive and not said.speeds:
        said.assumed.append("It has a drive, but no speed is given, so resonance is unchecked.")
    if list(data.get("shock", ())) == ["strokes_per_minute"] and not machine.faults:
        cure = "add a column 'shock energy' or 'drop height', or ignore this one in a --columns file"
        fault = Fault(f"is a rate of blows of no stated size; {cure}", "shock.strokes_per_minute")
        machine.faults += placed(machine.records, [fault])
    if "shock" in data:
        data["shock"] = [data["shock"]]
    return data


def _inertia_base(machine: Machine, base_weight: Quantity | None) -> dict[str, Any]:
    values = machine.said.values
    loads = [read_quantity(load, WEIGHT) for load in values.get("supports.loads", ())]
    weight = values.get("machine.weight") or sum(loads)
    spans = [values.get(f"supports.span_{axis}") for axis in "xy"]
    sizes = [values.get(f"machine.size.{side}") for side in ("length", "width")]
    plans = (sizes, spans, sides_of(values.get("supports.span", "")))
    plan = next((plan for plan in plans if len(plan) == 2 and all(plan)), None)
    if weight <= 0:  # the job names that fault
        machine.said.assumed.append("It stands on an inertia base, which is not supplied.")
        known = dict(zip(("length", "width"), plan or (), strict=False))
        return _as_block(known if base_weight else known | {"weight_ratio": str(BASE_RATIO)})
    ratio = base_weight / weight if base_weight else BASE_RATIO
    said = "of the weight given" if base_weight else f"assumed at {BASE_RATIO:g} times the machine's weight"
    sentence = f"It stands on an inertia base, {said}, which is not supplied."
    if plan is None:
        side = math.sqrt(ratio * weight / GRAVITY / _CONCRETE / _BASE_DEPTH)
        us = getattr(weight, "us", False)
        plan = [f"{math.ceil(side / INCH)} in" if us else f"{10 * math.ceil(side / MM / 10)} mm"] * 2
        sentence += f" The base is assumed to be {plan[0]} square."
    machine.said.assumed.append(sentence)
    return _as_block({"length": plan[0], "width": plan[1], "weight_ratio": f"{ratio:.4g}"})


def _as_block(figures: dict[str, Any]) -> dict[str, Any]:
    return {f"machine.inertia_block.{key}": value for key, value in figures.items()}


def key_at(machine: Machine, fault: Fault) -> str | None:
    """The job's key that the cell at fault would have filled."""
    for record in machine.records:
        for name, column in record.table.columns.items():
            if record.table.fault(record.number, name, "").key == fault.key:
                return _FILLS.get(column.key or "") or KEYS.get(column.key or "")
    return None


def placed(records: Sequence[Record], faults: Iterable[Fault]) -> list[Fault]:
    """Faults at the keys of a job, moved to the columns of the rows that gave them."""
    moved = []
    for fault in faults:
        named = [(record, column_of(record, fault.key)) for record in records]
        record, name = next(((row, name) for row, name in named if name and row.cell(name).text), named[0])
        moved.append(record.table.fault(record.number, name, fault.message))
    return list(dict.fromkeys(moved))  # every foot repeats the same one
