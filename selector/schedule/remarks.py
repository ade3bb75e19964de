"""A row's remarks and notes, added to what its columns say. A column counts first."""

import re
from collections.abc import Iterator, Sequence

from selector.errors import quoted
from selector.schedule import cells
from selector.schedule.choices import CHOSEN, IGNORE, Choices, line_for
from selector.schedule.isolation import Specified
from selector.schedule.prose import Statement, statements_in
from selector.schedule.rows import Row, take_isolator
from selector.schedule.words import words_of
from selector.units import quantity as q

FOR_ITS_WORDS = "read only as a remark"
_HANGS = re.compile(r"(?i)suspended|\bhung\b|ceiling[ -](?:mount|cassette|conceal)|: ceiling$")
_SLIP = 0.05  # a motor is called by its synchronous speed, and turns up to this much slower


def heed_remarks(row: Row, notes: Sequence[str], tags: int, choices: Choices) -> None:
    """`notes` are the words outside its cells that hold for this row, which has so many `tags`."""
    said = [*_in_cells(row), *(each for note in notes for each in statements_in(note))]
    said = [each for each in dict.fromkeys(said) if not choices.sets_aside(each.text)]
    for each in said:
        row.has_drive |= each.drive
        row.put("base", "inertia" if each.inertia_base and not row.record.cell("base").text else None)
        row.put("remarked target", each.target)
        if each.speeds:
            _speeds(row, each)
        if each.weight or each.reweighs:
            _weight(row, each)
        if each.quantity:
            _quantity(row, each)
        if each.in_all and tags < 2 and "quantity" not in row.values:
            _say(row, each.text, "They are taken to be parts of one machine")
    if any(each.geared for each in said) and _has_only_the_motors_speed(row):
        row.assumed.append(
            "It has a belt or gears, and only the motor's speed is given. A slower shaft is unchecked."
        )
    if any(each.two_speed for each in said) and len(row.speeds) == 1 and "up_to" not in row.speeds[0]:
        row.assumed.append("It runs at several speeds, and only one is given. The others are unchecked.")
    _heed_isolators(row, said)


def _heed_isolators(row: Row, said: Sequence[Statement]) -> None:
    specified, kind = [each.isolator for each in said if each.isolator], row.values.get("isolator")
    if kind:  # a note may add a deflection for that kind, where a spring is any spring
        deflections = [Specified(None, each.deflection) for each in specified if (each.kind or "") in kind]
        if kind != "none" and "limits.min_deflection" not in row.values:
            _isolator(row, [each for each in deflections if each.deflection])
    elif not (row.record.faults and row.record.cell("isolator").text):
        for each in (each for each in said if each.not_ours):
            _say(row, each.text, "That is not taken to specify its isolators")
        _isolator(row, specified)


def _in_cells(row: Row) -> Iterator[Statement]:
    """Any cell may name a drive or an isolator. Its figures count only if its column is nothing else."""
    record = row.record
    for at, cell in enumerate(record.cells):
        if not (cell.typed and not cell.trouble and (found := statements_in(cell.text))):
            continue
        column = next((each for each in record.table.every if each.index == at), None)
        if column is None or column.key == "remarks":
            yield from found
        elif column.key is None and column.why in ("", FOR_ITS_WORDS):
            # Under an unknown heading, "4 off" may count filters.
            if uncounted := [each for each in found if not each.quantity]:
                column.why = FOR_ITS_WORDS
                yield from uncounted
        elif column.key or column.why != CHOSEN:
            yield from (each._replace(speeds=(), quantity="", weight="", reweighs=False) for each in found)


def _has_only_the_motors_speed(row: Row) -> bool:
    record = row.record
    given = [record.table.columns[name] for name in record.table.named("speed") if record.cell(name).text]
    return len(row.speeds) == len(given) == 1 and "motor" in words_of(given[0].heading)


def _say(row: Row, sentence: str, outcome: str) -> None:
    row.assumed.append(f"The schedule says {quoted(sentence.rstrip('.'))}. {outcome}.")


def _stop(row: Row, sentence: str, trouble: str, key: str) -> None:
    cure = f"correct the {key} or the words, or set them aside in a --columns file with"
    row.record.fault(key, f"{quoted(sentence)} {trouble}; {cure} {line_for(sentence, IGNORE)}")


def _quantity(row: Row, said: Statement) -> None:
    count = said.quantity
    if "quantity" not in row.values:
        row.put("quantity", count)
        _say(row, said.text, f"Its row is taken to be {count} machines")
    elif row.values["quantity"] != count:
        _stop(row, said.text, f"gives {count} machines, and not {row.values['quantity']}", "quantity")


def _speeds(row: Row, said: Statement) -> None:
    known = [q.read_quantity(text, q.FREQUENCY) for speed in row.speeds for text in speed.values()]
    new = []
    for piece in (piece for text in said.speeds for piece in re.split("(?i)[/&]|and", text)):
        ends = sorted(map(int, re.findall(r"\d+", piece.replace(",", ""))))
        if not all(any(abs(end / 60 - each) <= _SLIP * each for each in known) for end in ends):
            new.append(dict(zip(("frequency", "up_to"), (f"{end} rpm" for end in ends), strict=False)))
    if new:
        row.speeds += [] if said.hedged else new
        listed = " and ".join(" to ".join(speed.values()) for speed in new)
        used = "may be no running speed, and is not used" if said.hedged else "is taken as a running speed"
        _say(row, said.text, f"{listed} {used}")


def _weight(row: Row, said: Statement) -> None:
    weight = row.values.get("machine.weight")
    try:
        differs = bool(
            weight and said.weight and not cells.agree(weight, q.read_quantity(said.weight, q.WEIGHT))
        )
    except ValueError:
        differs = True
    if weight and (differs or said.reweighs):
        _stop(row, said.text, f"shows that {weight.text} may not be the weight in operation", "weight")


def _isolator(row: Row, found: Sequence[Specified]) -> None:
    """A pad needs no word, since it is the default."""
    kinds, deflections = (
        {getattr(each, name) for each in found} - {None, ""} for name in ("kind", "deflection")
    )
    if len(kinds) > 1 or len(deflections) > 1:
        row.record.fault(
            None, "has notes that ask for different isolators; add a column 'isolator' that says which"
        )
    elif deflections or kinds - {"pad"}:
        what = "isolator" if kinds else "deflection"
        row.assumed.append(f"The {what} is taken from the schedule's notes or remarks.")
        take_isolator(row, Specified(next(iter(kinds), None), next(iter(deflections), "")))
    elif "isolator" not in row.values and any(_HANGS.search(remark) for remark in row.remarks):
        row.assumed.append(
            "It is said to hang, and no isolator is specified. Pads suit it only on a platform."
        )
    elif found and not kinds:
        row.assumed.append("The schedule asks for isolators without saying which, so pads are assumed.")
