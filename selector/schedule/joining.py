"""Tables that speak of the same machines, such as the equipment's and the isolators', joined by tag."""

import re
from collections.abc import Mapping, Sequence

from selector.errors import Fault, quoted
from selector.reading.records import Table
from selector.reading.tables import lacking
from selector.schedule.keys import EXACT
from selector.schedule.machines import Machine, Schedule, add_row, missing_column
from selector.schedule.tags import looks_like_tag, same_tag


def _is_weighed(table: Table) -> bool:
    return not lacking(table, EXACT) or any(
        column.doubt and "weight" in column.doubt for column in table.every
    )


def _specifies(table: Table) -> bool:
    return bool(table.columns.keys() & {"isolator", "min deflection"})


def _is_specified(machine: Machine) -> bool:
    has_partner = any(_specifies(record.table) for record in machine.records[1:])
    return has_partner or bool(machine.said.values.keys() & {"isolator", "limits.min_deflection"})


def _is_for_a_kind(row: Machine, weighed: Mapping[Table, bool]) -> bool:
    """Whether a row of isolators is for `ALL PUMPS` or `P-X`, and asks for more than any pad would give."""
    values, is_tag = row.said.values, re.search(r"\d", row.tag) or looks_like_tag(row.tag.rstrip("Xx"))
    asks = values.get("isolator") not in (None, "none", "pad", "any") or "limits.min_deflection" in values
    return bool(
        row.tag and not weighed[row.table] and _specifies(row.table) and not is_tag and (asks or row.faults)
    )


def _may_be_of(machine: Machine, kinds: Sequence[Machine]) -> Fault:
    listed = " or ".join(quoted(each.tag) for each in kinds[:3]) + ", or another" * (len(kinds) > 3)
    cure = "write the tags in that table, like P-1 THRU 4, or give this row an isolator"
    message = f"may be one of {listed}, for which the table of isolators gives no tags; {cure}"
    return machine.table.fault(machine.records[0].number, "tag", message)


def join(schedules: Sequence[Schedule]) -> None:
    """Give each machine what other tables say of its tag, and take those rows out of their schedules.

    A table adds to others if it has no weights, or if it gives the isolators and they do not.
    """
    owners: dict[tuple[str, ...], list[Machine]] = {}
    machines = [machine for schedule in schedules for machine in schedule.machines]
    weighed = {table: _is_weighed(table) for table in {machine.table for machine in machines}}
    for machine in machines:
        if weighed[machine.table] and machine.tag:
            owners.setdefault(same_tag(machine.tag), []).append(machine)
    joined, partnered = set[int](), set[tuple[Table, Table]]()
    for machine in machines:
        table = machine.table
        for owner in owners.get(same_tag(machine.tag), ()):
            if not weighed[table] or (_specifies(table) and not _specifies(owner.table)):
                _join(owner, machine)
                joined.add(id(machine))
                partnered.add((owner.table, table))
    adding = {table for _, table in partnered}
    kinds = [each for each in machines if id(each) not in joined and _is_for_a_kind(each, weighed)]
    specified = {owner for owner, table in partnered if _specifies(table)}
    for schedule in schedules:
        schedule.machines = [machine for machine in schedule.machines if id(machine) not in joined]
        for machine in schedule.machines:
            table = machine.table
            if not weighed[table] and machine.said.values.get("isolator") != "none":
                message = f"{quoted(machine.tag)} is in no table that has weights; add it, or correct the tag"
                alone = table.fault(machine.records[0].number, "tag", message)
                is_adding = table in adding or (owners and _specifies(table))
                machine.faults.insert(0, alone if is_adding else missing_column(table))
            elif kinds and weighed[table] and not _is_specified(machine):
                machine.faults.append(_may_be_of(machine, kinds))
            elif table in specified and not any(_specifies(record.table) for record in machine.records):
                machine.said.assumed.append(
                    "The table of isolators does not list this tag, so pads are assumed."
                )
            twins = [each for each in owners.get(same_tag(machine.tag), ()) if id(each) not in joined]
            if twins and twins[0].table is not table and weighed[table]:
                note = f"{quoted(machine.tag)} is in another table too, and each is taken as a machine"
                table.notes.append(table.fault(machine.records[0].number, None, note))


def _join(owner: Machine, other: Machine) -> None:
    ours, theirs = owner.said.speeds, other.said.speeds
    if any(speed not in ours for speed in theirs) and any(speed not in theirs for speed in ours):
        listed = [" and ".join(speed["frequency"] for speed in speeds) for speeds in (theirs, ours)]
        message = f"gives {listed[0]} for {owner.tag}, but its own table gives {listed[1]}; correct one"
        owner.faults.append(other.table.fault(other.records[0].number, "speed", message))
    add_row(owner, other.said)
    owner.faults += other.faults
