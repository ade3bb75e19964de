"""A schedule's rows as machines: one for each tag, with the rows that share a tag joined."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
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
from selector.schedule.remarks import heed_remarks
from selector.schedule.rows import Row, add_speeds, read_row
from selector.schedule.tags import may_be_range, tags_in, without_count
from selector.schedule.weights import one_of_several, read_weight
from selector.schedule.words import words_of
from selector.units.quantity import Quantity

_NOTHING = re.compile(r"(?i)[-–—]+|n/a|n\.a\.|na")
_TOTAL = re.compile(r"(?i)(?:(?:grand|sub)[ -]?)?(?:totals?|sum)(?: weight| mass| load)?:?")
_DELETED = re.compile(r"(?i)(?:deleted|omitted|cancell?ed)[.)]?")
_SECTIONS = [(word,) for word in ("section", "component", "module", "part")]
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
    for record in table.records:
        record.cells = [
            EMPTY if cell.typed and _is_nothing(cell.text or cell.beside) else cell for cell in record.cells
        ]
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
        if _is_passed_over(record, notes):
            continue
        tags, row = _tags_and_row(record, notes, choices)
        if not tags and above and "machine.weight" not in row.values and "weight" in table.columns:
            for machine in above:  # a second line of the machine above, as for its return fan
                add_row(machine, row)
            continue
        if not tags and not record.cell("tag").trouble:
            record.fault("tag", "is empty; give the machine a tag, like P-101, or remove the row")
            for machine in above if "machine.weight" in row.values else ():
                _doubt_sections(machine, record)
        _share_quantity(row, tags)
        above = []
        for tag in tags or [""]:
            first = seen.get(tag.casefold()) if tag else None
            if first and _is_same_unit(first, row):
                add_row(first, row)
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


def _tags_and_row(record: Record, notes: Notes, choices: Choices) -> tuple[list[str], Row]:
    tags, counted = _tags(record, notes)
    row = read_row(record, choices)
    read_weight(row)
    heed_remarks(row, [counted, *notes.telling(record, tags)], len(tags), choices)
    one_of_several(row, len(tags))
    if tags and may_be_range(tags[0]) and "quantity" not in row.values:
        row.assumed.append("Its tag may stand for a range of machines, and is taken as one.")
    return tags, row


@lru_cache(maxsize=4096)
def _is_nothing(text: str) -> bool:
    return 0 < len(text) < 12 and bool(_NOTHING.fullmatch(text))


def _is_passed_over(record: Record, notes: Notes) -> bool:
    """Whether a row is a total, a caption or deleted, which earns a note, or holds nothing at all."""
    first = record.cell("tag").text or next((cell.text for cell in record.cells if cell.text), "")
    stands = any(record.cell(key).text for key in ("feet", "foot size"))
    is_total = _TOTAL.fullmatch(first) and not (stands and record.cell("speed").text)
    marks = (first.partition("(")[2], *(record.cell(name).text for name in record.table.named("remarks")))
    is_deleted = any(map(_DELETED.fullmatch, marks))
    if (is_total or is_deleted or record.number in notes.caption_rows) and not record.faults:
        note = (
            f"{quoted(first)} is {'marked as deleted' if is_deleted else 'no machine'}, and was passed over"
        )
        record.table.notes.append(record.table.fault(record.number, None, note))
        return True
    return not any(cell.text or cell.trouble for cell in record.cells)


def _doubt_sections(machine: Machine, below: Record) -> None:
    """A weight with no tag may be that of another section of the machine above."""
    table = below.table
    said = f"{table.line(below.number)} has a weight and no tag"
    if any(words_of(column.heading)[-1:] in _SECTIONS for column in table.every):
        message = f"may be one section's, since {said}; give the whole machine's weight, on one row"
        machine.faults.append(table.fault(machine.records[0].number, "weight", message))
    else:
        machine.said.assumed.append("A weight with no tag follows it in the schedule, and is not counted.")


def _tags(record: Record, notes: Notes) -> tuple[list[str], str]:
    """With the words that count the machines, as in `P-1 (TYP 3)`."""
    shown = "-".join(filter(None, (record.cell(name).shown for name in record.table.named("tag"))))
    text, counted = without_count(notes.without_mark(shown))

    def read(_: str) -> list[str]:
        if _TOTAL.fullmatch(shown):
            raise ValueError(f"{quoted(shown)} is no machine; remove the row")
        return tags_in(text)

    return record.read("tag", read) or [each for each in [record.cell("tag").shown] if each], counted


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


def add_row(machine: Machine, row: Row) -> None:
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


def _note_guess(table: Table) -> None:
    for record in table.records if table.guess else ():
        texts = [record.cell(name).text for name in ("tag", *table.columns)]
        if example := next((text for text in texts if not text.isascii()), None):
            table.notes.append(Fault(guess_note(table.guess or "", example), None, table.file, record.number))
            return
