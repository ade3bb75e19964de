"""The reading of a project, for the engineer to see and correct before anything is solved."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from selector.errors import quoted
from selector.reading.models import as_data
from selector.reading.records import Table
from selector.schedule.entries import Entry, books_of, notes_on
from selector.schedule.sources import FilePath, Sources, gathered, tags_of
from selector.schema.budget import assumptions_of
from selector.schema.reading import ColumnReading, MachineReading, Reading
from selector.schema.result import Notice


def read_project(
    jobs: Sources,
    *,
    specification: FilePath | Mapping[str, Any] | None = None,
    columns: FilePath | Mapping[str, Any] | None = None,
) -> Reading:
    """What each column of the schedules is taken for, and each machine's job. Nothing is solved.

    The arguments are those of `select_project`. A file or a row that cannot be read is a machine with
    faults; InputError is raised only for the other arguments.
    """
    return reading_of(gathered(jobs, (), specification, columns))


def reading_of(entries: Sequence[Entry]) -> Reading:
    machines = (
        MachineReading(
            tag=tag,
            source=entry.source,
            job=as_data(entry.job) if entry.job else None,
            remarks=entry.remarks,
            assumptions=(*(assumptions_of(entry.job) if entry.job else ()), *entry.assumptions),
            faults=tuple(map(str, entry.faults)),
        )
        for tag, entry in zip(tags_of(entries), entries, strict=True)
    )
    return Reading(
        columns=tuple(
            column for book in books_of(entries) for table in book.tables for column in _columns(table)
        ),
        machines=tuple(machines),
        warnings=tuple(Notice(code="reading", message=note) for note in notes_on(entries)),
    )


def _columns(table: Table) -> Iterator[ColumnReading]:
    for column in table.every:
        texts = (record.cell(column).shown for record in table.records[:50])
        yield ColumnReading(
            file=table.file,
            sheet=table.sheet,
            place=table.place(column),
            heading=column.heading,
            key=column.key,
            unit=column.unit,
            example=next(filter(None, texts), "")[:60],
            note=column.why,
            stops=bool(column.doubt),
        )


def machine_cells(machine: MachineReading) -> dict[str, str]:
    """A machine's figures under their headings, as the terminal and the page show them."""
    job = machine.job or {}
    body, speeds = job.get("machine", {}), job.get("vibration", ())
    feet = job.get("supports")
    return {
        "Tag": machine.tag,
        "Qty": str(job.get("quantity", 1)) if job else "",
        "Weight": body.get("weight", "in parts") if job else "stopped" * bool(machine.faults),
        "Speeds": ", ".join(
            " to ".join(each[key] for key in ("frequency", "up_to") if key in each) for each in speeds
        )
        + " (drive)" * any(each.get("variable_speed") for each in speeds),
        "Target": ", ".join(dict.fromkeys(each["isolation"] for each in speeds if "isolation" in each)),
        "Size": " × ".join(body.get("size", {}).values()),
        "Feet": str(len(feet)) if isinstance(feet, list) else "assumed" * bool(job),
        "Isolator": job.get("isolator", "") if job else "none" * (not machine.faults),
        "Deflection": job.get("limits", {}).get("min_deflection", ""),
    }


def table_title(column: ColumnReading) -> str:
    return f"{column.file}, sheet {quoted(column.sheet)}" if column.sheet else column.file


def column_cells(column: ColumnReading) -> dict[str, str]:
    """The same for a column."""
    unit = f" ({column.unit})" if column.unit else ""
    return {
        "At": column.place.removeprefix("column "),
        "Heading": column.heading,
        "First value": column.example,
        "Read as": f"{column.key}{unit}" if column.key else "in doubt" if column.stops else "not read",
        "Why": column.note,
    }
