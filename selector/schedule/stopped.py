"""What is known of a row that a bad cell has stopped, so that it can be mended away from its schedule."""

from dataclasses import replace
from typing import Any

from selector.errors import Fault
from selector.schedule.jobs import BASE_RATIO, job_of
from selector.schedule.keys import KEYS
from selector.schedule.machines import Machine

# The columns whose key `KEYS` does not give as a job has it.
_FILLS = {"tag": "name", "isolator": "isolator", "min deflection": "limits.min_deflection"}


def as_far_as_read(machine: Machine) -> tuple[dict[str, Any], list[str]]:
    """A stopped row's job and assumptions, with all that would count once it is mended."""
    said = replace(machine.said, assumed=[*machine.said.assumed])
    job, values = job_of(replace(machine, said=said, faults=[])), said.values
    duty = {key.partition(".")[2]: value for key, value in values.items() if key.startswith("vibration.")}
    duty = {key: getattr(value, "text", value) for key, value in duty.items() if "." not in key}
    if "vibration" not in job and (duty or said.has_drive) and _lacks_speed(machine):
        job["vibration"] = [duty | {"variable_speed": True} if said.has_drive else duty]
    body = job.setdefault("machine", {})
    if (values.get("base") == "inertia" or "base weight" in values) and "inertia_block" not in body:
        plan = {side: size for side, size in body.get("size", {}).items() if side != "height"}
        body["inertia_block"] = plan | ({} if "base weight" in values else {"weight_ratio": str(BASE_RATIO)})
        said.assumed.append("It stands on an inertia base, which is not supplied.")
    return job, said.assumed


def _lacks_speed(machine: Machine) -> bool:
    return any(key_at(machine, fault) == "vibration.frequency" for fault in machine.faults)


def key_at(machine: Machine, fault: Fault) -> str | None:
    """The job's key that the cell at fault would have filled."""
    for record in machine.records:
        for name, column in record.table.columns.items():
            if record.table.fault(record.number, name, "").key == fault.key:
                return _FILLS.get(column.key or "") or KEYS.get(column.key or "")
    return None
