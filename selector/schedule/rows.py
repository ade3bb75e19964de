"""One row of a schedule as what it says of a machine. What is wrong with it is added to the row's faults."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from selector.errors import quoted
from selector.reading.records import Record
from selector.schedule import cells
from selector.schedule.choices import Choices, line_for
from selector.schedule.isolation import Specified, names_kind, read_base, read_isolator, varies_speed
from selector.schedule.keys import COLUMNS, LOADS
from selector.schedule.meanings import SIDES, order_of_sides
from selector.schedule.words import words_of
from selector.schema.duties import STROKES
from selector.schema.synonyms import RANGES
from selector.units import quantity as q
from selector.units.numbers import tidy
from selector.units.several import ROUND, ends_of, items_of, sides_of, with_last_unit

_FREE = re.compile(r"(?i)none|any|no limit")
# Where `none` in a cell sets the specification aside. A row's `isolation: none` is a target of its own.
_LIFTABLE = ("limits", "tolerances", "environment", "materials", "floor")
_NEXT_SPEED = re.compile(
    r"(?i)(?<=\d{3}) ?(?:[/;&+(]|, ?|and|or| ) ?(?=\d{3})"
    r"|(?<=\d{3}) ?(?:[/;&]|and|or) ?(?=\d\d?,\d{3})|(?<=rpm) ?(?:[/;&,]|and) ?"
)
_SETTING = re.compile(
    r"(?i)(?:(?:high|hi|med(?:ium)?|low|lo|max|min|variable|var|varies|constant|fixed|multi|single|two|three|\d"
    r"|direct|none|ecm|vfd|vsd|speeds?|spd)\b[\s/.-]*)+"
)
_TICKED, _UNTICKED = re.compile(r"(?i)y|yes|[x✓✔•●]|req\w*'?d"), re.compile(r"(?i)no?")
_READ_APART = ("weight", "speed", "max speed", "min deflection", "quantity")


@dataclass
class Row:
    """`values` are by the job's keys, like `machine.weight`. A speed is its own keys of a vibration.

    `assumed` are sentences on what was taken for granted, and `lifted` the keys that are to have no value.
    """

    record: Record
    values: dict[str, Any] = field(default_factory=dict)
    speeds: list[dict[str, str]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    lifted: set[str] = field(default_factory=set)
    has_drive: bool = False

    def put(self, key: str, value: object) -> None:
        if value:
            self.values.setdefault(key, value)

    def copy(self) -> "Row":
        """For each of several tags, since other rows may add to one of them alone."""
        lists = [*self.speeds], [*self.remarks], [*self.assumed]
        return Row(self.record, dict(self.values), *lists, self.lifted, self.has_drive)


def read_row(record: Record, choices: Choices) -> Row:
    row, table = Row(record), record.table
    for column in table.every:
        if column.doubt and (record.cell(column).text or record.cell(column).trouble):
            record.fault(column, column.doubt)
    for name in table.columns:
        if name in COLUMNS and name not in _READ_APART:
            _value(row, name)
    _speeds(row)
    _quantity(row)
    _point(row, "cg", "machine.centre_of_gravity")
    _point(row, "force at", "vibration.at")
    row.put("supports.span", " x ".join(cells.lengths(record, "span", 1, 2)))
    row.put("supports.foot_size", _foot_size(record))
    row.put("supports.loads", _loads(record))
    _size(row)
    _remarks(row)
    _isolation(row, choices)
    drives = (record.cell(name).text for name in table.named("drive"))
    row.has_drive |= any(text and varies_speed(text) for text in drives)
    return row


def _is_lifted(row: Row, name: str) -> bool:
    key = COLUMNS[name].key
    if not (key.startswith(_LIFTABLE) and _FREE.fullmatch(row.record.cell(name).text)):
        return False
    section, _, last = key.rpartition(".")
    row.lifted |= {key, *(f"{section}.{end}" for end in RANGES.get(last, ()))}
    return True


def _value(row: Row, name: str) -> None:
    if cells.is_filled(row.record, name) and not _is_lifted(row, name):
        filling, record = COLUMNS[name], cells.bare(row.record, name)
        ends = ends_of(record.read(name, str)) if filling.key.rpartition(".")[2] in RANGES else None
        both = ends and " to ".join(cells.parts(record, name, ends, filling.holds))
        row.put(filling.key, both if ends else cells.single(record, name, filling.holds))


def _speeds(row: Row) -> None:
    record, table = row.record, row.record.table
    found = {name: _speeds_in(row, name) for name in table.named("speed")}
    for name in table.named("max speed"):
        for top in _speeds_in(row, name)[-1:]:
            place = table.columns[name].index
            partner = min(
                found, key=lambda other: abs(table.columns[other].index - place + 0.1), default=None
            )
            if partner and found[partner] and "up_to" not in found[partner][-1]:
                found[partner][-1]["up_to"] = top["frequency"]
            elif partner and found[partner]:
                record.fault(name, "is also given in the speed's own range; keep one")
            else:
                found[name] = [top]
    add_speeds(row.speeds, (speed for speeds in found.values() for speed in speeds))


def add_speeds(speeds: list[dict[str, str]], more: Iterable[dict[str, str]]) -> None:
    """A fan on its motor's shaft is listed twice, and turns at one speed."""
    for speed in more:
        if speed not in speeds:
            speeds.append(speed)


def _speeds_in(row: Row, name: str) -> list[dict[str, str]]:
    record = cells.bare(row.record, name)
    text = record.read(name, tidy)
    if text is None:
        return []
    if STROKES.search(record.read_unit(name)):
        cure = "move it to 'strokes per minute', beside the blow's 'shock energy'"
        record.fault(name, f"is a rate of blows, which is no steady vibration; {cure}")
        return []
    if not text.isdigit() and _SETTING.fullmatch(text):
        row.has_drive |= text.lower().startswith("var")
        row.assumed.append(f"The schedule gives {quoted(text)} for a speed, which is no figure.")
        return []
    text = re.sub(r"(?i)[ ,(]+(?:on |w/ ?)?(?:vfd|vsd|ecm)\)?$", "", text)
    pieces = [piece.rstrip(") ") for piece in _NEXT_SPEED.split(text)]
    speeds = []
    for piece in with_last_unit(pieces) if len(pieces) > 1 else [text]:
        ends = cells.parts(record, name, ends_of(piece) or [piece], q.FREQUENCY)
        speeds += [dict(zip(("frequency", "up_to"), ends, strict=False))] * bool(ends)
    return speeds


def _quantity(row: Row) -> None:
    record = row.record
    counts = [(name, cells.bare(record, name).read(name, tidy)) for name in record.table.named("quantity")]
    counts = [
        (name, re.sub(r"(?i)(?<=\d) ?(?:no\.?|nos\.?|off|nr|pcs|x|\.00?)$", "", text))
        for name, text in counts
        if text
    ]
    for name, text in counts[1:]:
        if text != counts[0][1]:
            cells.disagreement(record, name, counts[0][0], str(text), str(counts[0][1]))
    row.put("quantity", counts and counts[0][1])


def _point(row: Row, name: str, key: str) -> None:
    for axis, length in zip("xyz", cells.lengths(row.record, name, 2, 3), strict=False):
        apart = f"{name.split()[0]} {axis}"
        if row.record.cell(apart).text:
            row.record.fault(apart, f"is also given under {name}; keep one")
        row.put(f"{key}.{axis}", length)


def _foot_size(record: Record) -> str:
    cell = record.cell("foot size")
    if ROUND.search(cell.shown) and not cell.trouble:
        sides = cells.parts(record, "foot size", [ROUND.sub("", cell.text)], q.LENGTH)
        return "".join(f"Ø{side}" for side in sides)
    return " x ".join(cells.lengths(record, "foot size", 1, 2))


def _loads(record: Record) -> list[str]:
    """In the order of the supports' names, from one cell or from a column each."""
    numbered = [
        LOADS.index(name) for name in record.table.columns if name.startswith("load ") and name in LOADS
    ]
    last = max((index for index in numbered if cells.is_filled(record, LOADS[index])), default=-1)
    if listed := record.read("loads", items_of):
        if last >= 0:
            record.fault(LOADS[last], "is also given under loads; keep one")
        return cells.parts(record, "loads", listed, q.WEIGHT)
    cure = "give a load for every support, or for none"
    loads = [record.quantity(name, q.WEIGHT, cure) for name in LOADS[: last + 1]]
    return [load.text for load in loads if load is not None]


def _size(row: Row) -> None:
    """A size only places assumed feet, so one that cannot be read is named, and stops nothing."""
    record = Record(row.record.table, row.record.number, row.record.cells)
    sides = {
        name: cells.figure(cells.bare(record, name), name, q.LENGTH)
        for name in SIDES
        if name in record.table.columns
    }
    if text := record.read("size", tidy):
        sides = _sides_in(row, record, text)
    height = sides.pop("height", None)
    plan = [side for name in SIDES if (side := sides.get(name))]
    if len(plan) == 2 and not record.faults and min(plan) > 0:
        if not sides.get("length"):  # of a width and a depth, the longer lies along the machine
            plan.sort(reverse=True)
        for key, side in zip(("length", "width", "height"), (*plan, height), strict=True):
            row.put(f"machine.size.{key}", side if side and side > 0 else None)
    elif (plan or record.faults) and not any(key.startswith("supports.span") for key in row.values):
        row.assumed.append("The size in the schedule could not be read, and is not used.")


def _sides_in(row: Row, record: Record, text: str) -> dict[str, q.Quantity | None]:
    """From a cell like `68 x 34 x 78`, in the order of its heading, or like `34W x 78H x 68L`."""
    text = re.sub(r" ?[(\[][^)\]]*[x×][^)\]]*[)\]]$", "", text)  # the same again in other units
    pieces = sides_of(text) if re.search(r"(?i)[x×*]|by", text) else text.split("/")
    marked = [
        re.fullmatch(r"(?i)(.*?[\d\"'m]|.* in) ?\(?([lwhd])\)?( ?mm| in)?|([lwhd])[ :=]*(\d.*)", piece)
        for piece in pieces
    ]
    order = order_of_sides(record.table.columns["size"].heading)
    if all(marked):
        order = [words_of(found[2] or found[4])[0] for found in marked if found]
        pieces = with_last_unit([found[5] or found[1] + (found[3] or "") for found in marked if found])
    elif not order:
        order = ["length", "width", "height"]
        row.assumed += ["The size is taken as length × width × height."] * (len(pieces) == 3)
    if len(pieces) == 2 and len(order) == 3 and order[-1] == "height":
        order = order[:2]
    if len(pieces) != len(order):
        record.fault("size", "does not match its heading")
        return {}
    return {
        name: cells.figure(cells.holding(record, "size", piece), "size", q.LENGTH)
        for name, piece in zip(order, pieces, strict=True)
    }


def _remarks(row: Row) -> None:
    for name in row.record.table.named("remarks"):
        cell, heading = row.record.cell(name), row.record.table.columns[name].heading.rpartition(" > ")[2]
        if re.search(r"[^\W\d]", cell.text) and not cell.trouble:  # the numbers of notes say nothing alone
            row.remarks.append(f"{heading.capitalize()}: {cell.shown}" if heading else cell.shown)


def _isolation(row: Row, choices: Choices) -> None:
    record = row.record
    if "min deflection" in record.table.columns and not _is_lifted(row, "min deflection"):
        row.put("limits.min_deflection", cells.agreed(record, "min deflection", q.LENGTH))
    if specified := _in_words(record, "isolator", read_isolator, choices):
        take_isolator(row, specified)
    if (base := _in_words(record, "base", read_base, choices)) in ("inertia", "other"):
        row.put("base", base)
        row.remarks += [f"Base: {record.cell('base').text}"] * bool(record.cell("base").text)


def take_isolator(row: Row, specified: Specified) -> None:
    row.put("isolator", specified.kind)
    row.put("limits.min_layers", specified.layers)
    if specified.material and "materials" not in row.values:
        # The trade calls any elastomeric pad by this name, and solid sheet seldom deflects as specified.
        row.assumed.append(f"A {specified.material} pad is taken to mean any elastomeric pad.")
    for key, text in (("min_deflection", specified.deflection), ("min_height", specified.thickness)):
        _put_length(row, f"limits.{key}", text)


def _put_length(row: Row, key: str, text: str) -> None:
    try:
        length = q.read_quantity(text, q.LENGTH) if text else None
    except ValueError as error:
        row.record.fault("isolator" if "isolator" in row.record.table.columns else None, str(error))
        return
    if length and isinstance(stated := row.values.get(key), q.Quantity) and not cells.agree(stated, length):
        row.record.fault(
            "min deflection",
            f"is {stated.text}, but the row's isolator is to give {length.text}; correct one",
        )
    row.put(key, length)


def _in_words(record: Record, key: str, read: Any, choices: Choices) -> Any:
    """What the columns of a key say. A code needs no meaning if another column has the words."""
    found, unknown = [], []
    for name in record.table.named(key):
        if text := record.read(name, str):
            heading = record.table.columns[name].heading
            # A base's code may be an isolator's too, so a short one goes by its column.
            code, words = f"{heading} > {text}" if len(text) <= 2 else text, choices.meaning(text, heading)
            if words == text and (key == "base" or names_kind(heading)):  # the heading says what is ticked
                if key == "isolator" and _UNTICKED.fullmatch(text):
                    continue
                text = words = heading if _TICKED.fullmatch(text) else text
            try:
                found.append((name, text, read(words)))
                choices.met |= {code: key} if words != text else {}
            except ValueError as error:
                unknown.append((name, code, str(error)))
    for name, code, trouble in unknown:
        if not found or len(record.cell(name).text.split()) > 2:
            choices.met[code] = key
            example = line_for(code, "spring" if key == "isolator" else "inertia base")
            record.fault(name, f"{trouble}; say what it stands for in a --columns file, like {example}")
    for name, text, meant in found[1:]:
        if meant[:1] != found[0][2][:1]:
            cells.disagreement(record, name, found[0][0], quoted(text), quoted(found[0][1]))
    return found[0][2] if found else None
