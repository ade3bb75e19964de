"""`pad-selector read`: how schedules are understood, with nothing solved."""

import sys
from collections import defaultdict
from itertools import groupby
from typing import TYPE_CHECKING, Annotated

import typer

from selector.cli import common

if TYPE_CHECKING:
    from selector.cli.terminal import Block
    from selector.schema.reading import Reading


def read(
    inputs: common.InputsArgument,
    columns: common.ColumnsOption = None,
    specification: common.SpecificationOption = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the columns and each machine's job.")
    ] = False,
) -> None:
    """Show what each column of a schedule is taken for, and each machine."""
    from selector.cli.terminal import show
    from selector.schedule.reading import reading_of
    from selector.schedule.sources import gathered

    shared, choices = (path and common.read_input(path) for path in (specification, columns))
    others = common.input_files(specification, columns)
    reading = reading_of(gathered(common.read_sources(inputs), others, shared, choices))
    if as_json:
        print(reading.model_dump_json(indent=2))
    else:
        show([*_columns(reading), *_machines(reading)])
    sys.stdout.flush()
    faults = dict.fromkeys(fault for machine in reading.machines for fault in machine.faults)
    for line in [*(f"Note: {each.message}" for each in reading.warnings if not as_json), *faults]:
        common.tell(line)
    raise typer.Exit(common.BAD_INPUT if faults else 0)


def _columns(reading: "Reading") -> list["Block"]:
    from selector.cli.terminal import labelled, table
    from selector.schedule.reading import column_cells, table_title

    blocks: list[Block] = []
    for title, columns in groupby(reading.columns, table_title):
        rows = [column_cells(column) for column in columns]
        blocks.append(
            [*labelled([("Table:", title)]), table(list(rows[0]), ([*row.values()] for row in rows), left=9)]
        )
    return blocks


def _machines(reading: "Reading") -> list["Block"]:
    from selector.cli.terminal import labelled, table
    from selector.schedule.reading import machine_cells

    rows = [machine_cells(machine) for machine in reading.machines]
    tags = defaultdict(list)
    for machine in reading.machines:
        for sentence in machine.assumptions:
            tags[sentence].append(machine.tag)
    assumed = labelled(("Assumed:", f"{', '.join(named)}. {sentence}") for sentence, named in tags.items())
    return [[table(list(rows[0]), ([*row.values()] for row in rows), left=9)], assumed]
