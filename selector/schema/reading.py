"""What `read_project` answers: how schedules were understood, before anything is solved."""

from typing import Any, Literal

from selector.schema.result import Notice, Output


class ColumnReading(Output):
    """One column. It is not read if its `key` is null, and then `note` may say why.

    `place` is like `column D`, or `row 4` in a table that is turned. One that is in doubt `stops` its rows.
    """

    file: str
    sheet: str | None
    place: str
    heading: str
    key: str | None
    unit: str
    example: str
    note: str
    stops: bool


class MachineReading(Output):
    """One tag. Its `job` is null if it has `faults`, or needs no isolator and has no weight.

    `assumptions` are sentences, to be printed beside it.
    """

    tag: str
    source: str
    job: dict[str, Any] | None
    remarks: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()


class Reading(Output):
    """Every column of every table, and every machine. `warnings` tell what was guessed or passed over."""

    format: Literal[1] = 1
    columns: tuple[ColumnReading, ...]
    machines: tuple[MachineReading, ...]
    warnings: tuple[Notice, ...] = ()
