"""A schedule's rows as machines: one for each tag, with the rows and tables that share a tag joined."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from pathlib import Path

from selector.errors import Fault, InputError, quoted
from selector.reading.cell_values import EMPTY
from selector.reading.grids import Pasted
from selector.reading.records import Record, Table
from selector.reading.tables import Book, lacking, read_book, what_it_lacks
from selector.reading.text import guess_note
from selector.schedule import cells
from selector.schedule.choices import Choices, line_for
from selector.schedule.columns import HINT, schedule_form
from selector.schedule.keys import EXACT, LOADS, column_of
from selector.schedule.meanings import SERVICES, SIDES
from selector.schedule.notes import Notes
from selector.schedule.rows import Row, add_speeds, read_row
from selector.schedule.tags import same_tag, tags_in
from selector.schedule.words import words_of
from selector.units.quantity import Quantity

_NOTHING = re.compile(r"(?i)[-–—]+|n/a|n\.a\.|na")
_TOTAL = re.compile(r"(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sum)(?: weight| mass| load)?:?")
# A table with no weights and only these columns says nothing of isolation.
_INCIDENTAL = frozenset(("tag", "remarks", "quantity", "size", *SIDES))


@dataclass
class Machine:
    """A tag, and all that its rows say, as one row. `records` are those rows, its own first."""

    tag: str
    said: Row
    records: list[Record]
    faults: list[Fault] = field(default_factory=list)

    @property
    def table(self) -> Table:
        return self.records[0].table


@dataclass
class Schedule:
    """One file. `faults` are of tables that may hold machines, though there is no telling which."""

    book: Book
    machines: list[Machine] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def read_schedule(source: Path | Pasted, choices: Choices) -> Schedule:
    """Raises InputError only if the file as a whole cannot be read."""
    book = read_book(source, schedule_form(choices))
    schedule, unrelated = Schedule(book, faults=book.strays[:1]), []
    for table in book.tables:
        machines = list(_machines_of(table, choices)) if "tag" in table.columns else []
        has_doubt = any(column.doubt for column in table.every)
        is_telling = (
            has_doubt or table.columns.keys() - _INCIDENTAL or any(each.said.has_drive for each in machines)
        )
        if machines and is_telling:
            schedule.machines += machines
        elif "weight" in table.columns and "tag" not in table.columns and table.records:
            schedule.faults.append(missing_column(table))
        elif lacking(table, EXACT):
            unrelated.append(table)
    if schedule.machines or schedule.faults:
        book.notes += [what_it_lacks(table, EXACT, "it was passed over") for table in unrelated]
    elif unrelated:
        schedule.faults += map(missing_column, unrelated)
    elif book.tables:
        schedule.faults.append(Fault("has no machines under its header; add some", file=str(source)))
    else:
        cure = "add a row with at least the headings tag, weight"
        schedule.faults += [Fault(f"has no header; {cure}", file=str(source)), *book.notes]
    return schedule


def is_schedule(source: Path | Pasted) -> bool:
    """For text that may as well be a job: whether it holds a table with a column that schedules have."""
    try:
        tables = read_book(source, schedule_form(Choices())).tables
    except InputError:
        return False
    names = (column.heading for table in tables for column in table.columns.values())
    return any(not re.search(r"[:{#]", heading) for heading in names) and any(
        table.records for table in tables
    )


def missing_column(table: Table) -> Fault:
    """With a line for a columns file, on the column that is likeliest to be the one."""
    key = lacking(table, EXACT)[0]
    unread = [
        column
        for column in table.every
        if column.heading and column.key in (None, "remarks") and not column.why
    ]
    unread = [column for column in unread if not SERVICES.intersection(words_of(column.heading))]
    first = table.records[0] if table.records else None
    likely = [each for each in unread if first and first.cell(each).text[:1].isdigit() == (key == "weight")]
    line = line_for(likely[0].heading if likely else "ITS HEADING", "weight (lb)" if key == "weight" else key)
    return what_it_lacks(table, EXACT, f"add one, or name it in a --columns file with a line like {line}")


def _machines_of(table: Table, choices: Choices) -> Iterator[Machine]:
    notes, seen = Notes(table), dict[str, Machine]()
    above: list[Machine] = []
    _note_guess(table)
    table.notes += [
        table.fault(table.header, each, each.why) for each in table.every if each.why.startswith(HINT)
    ]
    if table.columns.keys() & {"loads", *LOADS}:
        # Makers letter their corners in every order, and a load at the wrong foot shows nowhere else.
        order = "in the order of the feet: along the first side, then along the next from the same end"
        table.notes.append(table.fault(table.header, None, f"point loads are taken {order}"))
    for record in table.records:
        record.cells = [
            EMPTY if cell.typed and _is_nothing(cell.text or cell.beside) else cell for cell in record.cells
        ]
        if _is_passed_over(record):
            continue
        tags = _tags(record, notes)
        row = read_row(record, notes.telling(record, tags), choices)
        if not tags and above and "machine.weight" not in row.values and "weight" in table.columns:
            for machine in above:  # a second line of the machine above, as for its return fan
                _take(machine, row)
            continue
        if not tags and not record.cell("tag").trouble:
            record.fault("tag", "is empty; give the machine a tag, like P-101, or remove the row")
        _share_quantity(row, tags)
        above = []
        for tag in tags or [""]:
            first = seen.get(tag.casefold()) if tag else None
            if first and _is_same_unit(first, row):
                _take(first, row)
                above.append(first)
                continue
            machine = Machine(tag, row.copy() if len(tags) > 1 else row, [record], [*record.faults])
            if first:
                again = f"{quoted(tag)} is also in {table.line(first.records[0].number)}"
                machine.faults.append(
                    table.fault(record.number, "tag", f"{again}; give each machine its own tag")
                )
            above.append(seen.setdefault(tag.casefold(), machine))
            yield machine


@lru_cache(maxsize=4096)
def _is_nothing(text: str) -> bool:
    return 0 < len(text) < 12 and bool(_NOTHING.fullmatch(text))


def _is_passed_over(record: Record) -> bool:
    """Whether a row is a total or a caption, which earns a note, or holds nothing at all."""
    texts = list(islice((cell.text for cell in record.cells if cell.text), 2))
    first = record.cell("tag").text or next(iter(texts), "")
    stands = any(record.cell(key).text for key in ("feet", "foot size"))
    is_total = _TOTAL.fullmatch(first) and not (stands and record.cell("speed").text)
    is_caption = (
        len(texts) == 1
        and len(record.table.every) > 2
        and record.cell("tag").text
        and not re.search(r"\d|-\w$", first)
    )
    if (is_total or is_caption) and not record.faults:
        note = f"{quoted(first)} is no machine, and was passed over"
        record.table.notes.append(record.table.fault(record.number, None, note))
        return True
    return not any(cell.text or cell.trouble for cell in record.cells)


def _tags(record: Record, notes: Notes) -> list[str]:
    def read(_: str) -> list[str]:
        text = "-".join(filter(None, (record.cell(name).shown for name in record.table.named("tag"))))
        if _TOTAL.fullmatch(text):
            raise ValueError(f"{quoted(text)} is no machine; remove the row")
        return tags_in(notes.without_mark(text))

    return record.read("tag", read) or [text for text in [record.cell("tag").shown] if text]


def _share_quantity(row: Row, tags: Sequence[str]) -> None:
    """Beside several tags, a quantity counts them all, or is 1 for each."""
    quantity = row.values.get("quantity", "1")
    if len(tags) > 1 and quantity == str(len(tags)):
        row.values["quantity"] = "1"
    elif len(tags) > 1 and quantity != "1":
        row.record.fault(
            "quantity", f"is {quantity} for {len(tags)} tags, each or in all; give each tag a row of its own"
        )


def _is_same_unit(first: Machine, row: Row) -> bool:
    """Whether a row that repeats a tag is more of that machine, and not another that was given its tag."""
    record, earlier = row.record, first.records[0]
    if record.cell("tag").merged_from == earlier.number:
        return True
    adds = record.cell("tag").text != earlier.cell("tag").text or any(
        speed not in first.said.speeds for speed in row.speeds
    )
    is_weightless = "machine.weight" not in row.values and "supports.loads" not in row.values
    return bool(adds or is_weightless) and not any(_disputes(first.said, row))


def _disputes(first: Row, second: Row) -> Iterator[str]:
    for key in first.values.keys() & second.values.keys():
        one, other = first.values[key], second.values[key]
        are_figures = isinstance(one, Quantity) and isinstance(other, Quantity)
        if not (cells.agree(one, other) if are_figures else one == other):
            yield key


def _take(machine: Machine, row: Row) -> None:
    """Add another row to a machine. Figures that disagree stop it."""
    said, record = machine.said, row.record
    for key in sorted(_disputes(said, row)):
        theirs, ours = (getattr(each.values[key], "text", each.values[key]) for each in (row, said))
        place = machine.table.fault(machine.records[0].number, None, "")
        where = (
            f"{place.key}"
            if place.file == record.table.file
            else f"{Path(place.file or '').name}, {place.key}"
        )
        message = f"gives {quoted(theirs)} for {machine.tag}, but {where} gives {quoted(ours)}; correct one"
        machine.faults.append(record.table.fault(record.number, column_of(record, key), message))
    said.values = row.values | said.values
    add_speeds(said.speeds, row.speeds)
    said.remarks, said.assumed = (
        [*dict.fromkeys(both)] for both in (said.remarks + row.remarks, said.assumed + row.assumed)
    )
    said.lifted, said.has_drive = said.lifted | row.lifted, said.has_drive or row.has_drive
    machine.records.append(record)
    machine.faults += record.faults


def _is_weighed(table: Table) -> bool:
    return not lacking(table, EXACT) or any(
        column.doubt and "weight" in column.doubt for column in table.every
    )


def _specifies(table: Table) -> bool:
    return bool(table.columns.keys() & {"isolator", "min deflection"})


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
    specified = {owner for owner, table in partnered if _specifies(table)}
    for schedule in schedules:
        schedule.machines = [machine for machine in schedule.machines if id(machine) not in joined]
        for machine in schedule.machines:
            table = machine.table
            if not weighed[table] and machine.said.values.get("isolator") != "none":
                message = f"{quoted(machine.tag)} is in no table that has weights; add it, or correct the tag"
                alone = table.fault(machine.records[0].number, "tag", message)
                machine.faults.insert(0, alone if table in adding else missing_column(table))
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
    _take(owner, other.said)
    owner.faults += other.faults


def _note_guess(table: Table) -> None:
    for record in table.records if table.guess else ():
        texts = [record.cell(name).text for name in ("tag", *table.columns)]
        if example := next((text for text in texts if not text.isascii()), None):
            table.notes.append(Fault(guess_note(table.guess or "", example), None, table.file, record.number))
            return
