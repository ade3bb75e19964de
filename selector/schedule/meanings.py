"""What one column holds, judged by its words, its bands, its unit and its values.

Each rule answers for one family of keys, or passes. A rule that knows the column to be something else,
like the refrigerant's weight, says so. One that cannot tell gives a doubt, which stops the rows.
"""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from selector.errors import misspelt
from selector.reading.headings import named_column, unit_clash
from selector.schedule.isolation import names_isolator, names_kind
from selector.schedule.keys import EXACT, LOADS
from selector.schedule.prose import CARRIED
from selector.schedule.tags import looks_like_tag
from selector.schedule.words import Worded, vocabulary, words_of
from selector.units.numbers import tidy


class Meaning(NamedTuple):
    """Of columns with one key, those of the highest `rank` are read. `maybe` is the key that is in doubt.

    A doubt with a rank below 0 is dropped if another column has that key. It has a `cure` of its own if
    choosing that key would misread the column. `carried` is what is weighed, if the machine carries it.
    """

    key: str | None = None
    units: tuple[str, ...] = ()
    rank: int = 0
    why: str = ""
    maybe: str = ""
    cure: str = ""
    carried: str = ""


class Context(NamedTuple):
    """What the other headings of the table show."""

    words: frozenset[str]
    has_rpm: bool


ELECTRICAL = vocabulary("electrical volts phase amps fla mca mocp mop rla lra mains power disconnect")
SERVICES = ELECTRICAL | vocabulary(
    "gpm cfm flow airflow head pressure esp tsp npsh npshr impeller fluid water steam cooling heating mbh btu"
    " btuh kw hp bhp eer seer cop capacity thermal combustion gas fuel hydraulic duty sound noise octave"
)
_MACHINES = vocabulary("unit equipment machine plant assembly package set fan pump chiller boiler tower ahu")
# Parts of a machine, and things beside it, which have weights, sizes and counts of their own.
_PARTS = vocabulary(
    "motor wheel impeller compressor coil coils filter burner refrigerant oil charge curb base plinth"
    " section sections module modules damper valve duct pipe piping flue vent inlet outlet discharge"
    " suction connection conn opening clearance belt belts sheave heater circuit circuits stages steps"
    " cells nozzle louver grille neck face silencer shaft blade blades rows poles wire breaker fuse panel"
    " cable heaviest piece passes drain pad housekeeping frame fin fins tube tubes media vfd starter remarks"
    " workpiece payload"
)
_TAG_WORDS = {"tag": 4, "mark": 4} | dict.fromkeys(("designation", "id", "reference", "symbol", "label"), 3)
_TAG_WORDS |= dict.fromkeys(
    ("identification", "identifier", "ident", "callout", "code", "pos", "position"), 2
)
_TAG_WORDS |= dict.fromkeys(("name", "equipment", "machine", "unit", "item", "number"), 1)
_OF_TAGS = _TAG_WORDS.keys() | _MACHINES | vocabulary("plan drawing dwg asset schedule system")
_REMARKS = vocabulary(
    "description location service serves served serving system area room level floor remarks type name"
    " application mounting arrangement orientation status"
)
_WEIGHT_RANKS = {
    "operating": 5,
    "total": 4,
    "gross": 3,
    "max": 3,
    "net": 1,
    "dry": 0,
    "empty": 0,
    "shipping": 0,
}
_WITH, _WITHOUT = vocabulary("with incl including inc plus"), vocabulary("without excl excluding less minus")
_OF_WEIGHTS = _WEIGHT_RANKS.keys() | _MACHINES | vocabulary("weight load static design overall full actual")
_FACTOR = re.compile(
    r"(?i)[x×*] ?1[,.]?0{2,}\b|\b1[,.]?0{2,}(?: ?[x×]| ?(?:lb|kg|n\b|rpm|pound))|\b10\^\d|thousands"
    r"|(?<![\d,.])'?000'?s?\b|\bk(?:lbf?s?|rpm)\b"
)
_NOT_TURNING = vocabulary("tip air face wind critical sound noise octave band carrier switching")
_SPEED_ROLES = vocabulary("min max speed rpm design rated operating running full load low high top")
_MEASURED = ("weight", "speed", "max speed", "isolation", "transmissibility", "quantity", "min deflection")
SIDES = ("length", "width", "depth", "height")


def _measured(column: Worded, key: str, kind: str, rank: int = 0) -> Meaning:
    if clash := column.clash(kind):
        return Meaning(why=unit_clash(*clash), maybe=key)
    return Meaning(key, tuple(column.units(kind)), rank)


def _spelt_out(column: Worded, _: Context) -> Meaning | None:
    """A heading in our own words. Those that drawings use for other things too are left to their rules."""
    found = named_column(column.heading, EXACT)
    if found.key in (None, "tag", *_MEASURED) or (column.words - column.own) & (SERVICES | _PARTS):
        return None
    if found.key == "feet" and column.near & SERVICES:
        return None  # of head
    if found.doubt:
        return Meaning(why=found.doubt, maybe=found.key or "")
    return Meaning(found.key, (found.unit,), int(found.heading.lower().startswith(found.key or "")))


@lru_cache(maxsize=4096)  # it is asked of every cell, which may start another table
def tag_rank(words: frozenset[str]) -> int:
    """How surely these are the words of a heading over tags. 0 if they are not."""
    rank = max((_TAG_WORDS.get(word, 0) for word in words), default=0)
    return rank + (rank == 1 and len(words) > 1) if words <= _OF_TAGS else 0


def _tag(column: Worded, _: Context) -> Meaning | None:
    own, path = column.own, " ".join(column.heading.path)
    is_count = re.search(r"(?i)\b(?:of|units)\b", path) and column.has_figures
    if not tag_rank(own) or column.measures or is_count or column.near & (_PARTS | {"weight", "isolator"}):
        return None
    are_tags = 2 * sum(map(looks_like_tag, column.values)) > len(column.values)
    return Meaning("tag", rank=2 * tag_rank(own) + 3 * are_tags - bool(column.near - own - _OF_TAGS))


def _is_about_isolation(column: Worded) -> bool:
    """On a British drawing an isolator may be a switch, and isolation is a valve's job too."""
    words = column.near if column.own - vocabulary("type spec specification number") else column.words
    is_other = column.near & (ELECTRICAL | vocabulary("valve valves damper switch local")) - {"power"}
    return bool(words & vocabulary("isolator isolation vibration mount") and not is_other)


def _deflection(column: Worded, _: Context) -> Meaning | None:
    if "deflection" not in column.own and not ("deflection" in column.near and column.has_figures):
        signs = vocabulary("sag compression travel δ sd spring springs isolator isolation")
        is_bare = column.own & signs and column.own <= signs | vocabulary("static min required vibration")
        is_other = column.near & (_PARTS | SERVICES)
        may_be = is_bare and "length" in column.measures and column.has_figures and not is_other
        return Meaning(maybe="min deflection", rank=-1) if may_be else None
    if column.near & vocabulary("shaft blade blades casing panel air angle"):
        return Meaning(why="the deflection of a part")
    key = "max deflection" if "max" in column.own else "min deflection"
    return _measured(column, key, "length", rank=int(not column.own & {"actual", "rated"}))


def _base(column: Worded, _: Context) -> Meaning | None:
    names = vocabulary("base bases inertia curb plinth")
    words = column.own if column.own & names else column.near
    if "weight" in column.near | column.measures or ("weight" in column.words and column.has_figures):
        if {"inertia", "plinth"}.intersection(_after(column.ordered, _WITH)):
            return Meaning(why="counts the base with the machine", maybe="weight", rank=-1)
        is_block = "inertia" in column.near or ("base" in column.near and _is_about_isolation(column))
        return _measured(column, "base weight", "weight") if is_block else None
    plain = names | vocabulary(
        "type spec specification required isolation isolator vibration block equipment"
    )
    is_base = words & names and column.own <= plain | {"support", "mounting", "roof", "concrete"}
    return Meaning("base") if is_base and not column.measures else None


def _target(column: Worded, table: Context) -> Meaning | None:
    own = column.own
    if "transmissibility" in own:
        return _measured(column, "transmissibility", "ratio", 2)
    is_named = own & {"efficiency", "target"}
    if _is_about_isolation(column) and (is_named or "ratio" in column.measures or "isolation" in own):
        are_codes = (
            column.values
            and all(re.fullmatch(r"[1-9]\w?", text) for text in column.values)
            and max(column.numbers) < 10
        )
        is_type = own & {"type", "spec", "specification"} or (are_codes and "ratio" not in column.measures)
        has_figures = column.has_figures or all(
            text.lower() == "none" or text[0].isdigit() for text in column.values
        )
        is_length = any(re.search(r'(?i)"|in\b|mm', text) for text in column.values)
        if is_named or (has_figures and not is_type and not is_length and own <= _TARGET_WORDS):
            found = _measured(column, "isolation", "ratio", 2)
            is_percent = "efficiency" in own and not found.units and min(column.numbers, default=0) > 1
            return found._replace(units=("%",)) if is_percent else found
        return Meaning(maybe="isolation") if has_figures and not is_type and not is_length else None
    if not is_named:
        signs = vocabulary("attenuation transmission transmitted tr ie i e isoliergrad isolierwirkung")
        is_share = "%" in column.units("ratio") and not column.near & (_PARTS | SERVICES)
        is_bare = own & signs and own <= signs | _TARGET_WORDS | {"max", "force"}
        key = "transmissibility" if any(word.startswith("tr") for word in own) else "isolation"
        return Meaning(maybe=key, rank=-1) if is_share and is_bare else None
    if own <= {"efficiency", "target"} and not (
        table.words & SERVICES or column.near & _PARTS | (column.near - own) & _MACHINES
    ):
        return _measured(column, "isolation", "ratio")
    return Meaning(why="the machine's own efficiency") if "efficiency" in own else None


_TARGET_WORDS = vocabulary("isolation vibration efficiency target required min needed specified design")


def _isolator(column: Worded, _: Context) -> Meaning | None:
    own, values = column.own, column.values
    if _is_about_isolation(column):
        if own & {"quantity", "number"} and own <= vocabulary("quantity number isolator mount points unit"):
            return Meaning("feet", rank=-1)
        is_code = own & {"vibration", "isolation", "isolator"} and own & {"spec", "specification", "type"}
        others = vocabulary("manufacturer mfr make model detail section restraint flexible by")
        if own & others or ("seismic" in own and not is_code):
            return Meaning("remarks")
        if not column.measures and not own & {"weight", "speed", "frequency", "load"}:
            return Meaning("isolator")
    last = "".join(column.heading.path[-1:])
    is_kind = names_kind(last) and (names_isolator(last) or own <= {"spring", "springs"})
    is_makers = own & vocabulary("mason kinetics ashrae") and own <= vocabulary("mason kinetics ashrae type")
    if (is_kind and not column.has_figures) or is_makers:
        return Meaning("isolator", rank=-bool(is_makers))
    is_remark = own & {"remarks", "description"}
    said = sum(
        names_isolator(text) or text.lower() in ("spring", "springs") for text in values if len(text) < 60
    )
    return Meaning("isolator") if 2 * said > len(values) and not is_remark else None


def _weight(column: Worded, _: Context) -> Meaning | None:
    own, near, measures = column.own, column.near, column.measures
    is_banded = "weight" in column.words and own <= _WEIGHT_RANKS.keys() | _MACHINES | _PARTS
    if not ("weight" in near or is_banded or "weight" in measures) or (measures and "weight" not in measures):
        return None
    corner = re.search(r"(?i)(?<![^\W\d_])([a-h]|\d\d?)\W*(?:[(\[].*)?$", " ".join(column.heading.path[-2:]))
    if (
        near & vocabulary("corner corners point points load loads")
        and corner
        and not corner[1].startswith("0")
    ):
        number = int(corner[1]) - 1 if corner[1].isdigit() else ord(corner[1].lower()) - ord("a")
        return _measured(column, LOADS[number], "weight")
    # What follows "with" is counted in, and does not make it that part's weight.
    subject = near - set(_after(column.ordered, _WITH | _WITHOUT))
    is_rate = re.search(r"(?i)/ ?(?:h|hr|s|min|ft|m|sq)|per (?:h|sq)|psf|pph", str(column.heading))
    if is_rate or subject & (_PARTS | vocabulary("flow steam capacity water fluid glycol thrust moisture")):
        is_carried = not is_rate and subject & vocabulary("motor water fluid glycol workpiece payload")
        return Meaning(why="the weight of something else", carried=min(is_carried or [""]))
    if re.search(r"(?i)(?:per|each|/) ?(?:cell|stage|bay)\b", str(column.heading)):
        return Meaning(why="is the weight of one part", maybe="weight", rank=-1)
    if subject & vocabulary("corner point points isolator support foot leg"):
        return Meaning(why="the load on one support")
    if own <= {"weight"} and column.words & _PARTS:  # that band may or may not reach this far
        return Meaning(maybe="weight", rank=-1)
    if "weight" not in column.words and not (own <= _WEIGHT_RANKS.keys() | _MACHINES | {"load", "static"}):
        return Meaning(maybe="weight")
    ranks = [
        _WEIGHT_RANKS[word] for word in (own if own & _WEIGHT_RANKS.keys() else near) if word in _WEIGHT_RANKS
    ]
    rank = min(ranks) if 0 in ranks else max(ranks, default=2)
    if "bare" in own or vocabulary(CARRIED).intersection(_after(column.ordered, _WITHOUT)):
        rank = 0
    found = _measured(column, "weight", "weight", 2 if "load" in own and 0 < rank < 5 else rank)
    tons = re.search(r"(?i)\b(?:short |long |metric )?tons?\b", str(column.heading))
    return found._replace(units=(tons[0],)) if tons and not found.units else found


def weighed_thing(column: Worded) -> frozenset[str]:
    """The words of a weight's heading that may name something other than the machine."""
    return column.own - _OF_WEIGHTS - set(_after(column.ordered, _WITH | _WITHOUT))


def _after(words: tuple[str, ...], signs: frozenset[str]) -> tuple[str, ...]:
    return next((words[at:] for at, word in enumerate(words) if word in signs), ())


def _drive(column: Worded, _: Context) -> Meaning | None:
    own = column.own
    is_named = own & vocabulary("vfd vsd afd asd ecm inverter") or (
        "variable" in own and own & {"speed", "frequency", "control"}
    )
    is_control = "speed" in own and own & {"control", "controller", "controls"}
    return Meaning("drive") if (is_named or is_control) and "speed" not in column.measures else None


def _speed(column: Worded, table: Context) -> Meaning | None:
    own, near = column.own, column.near
    units = column.units("speed") if "speed" in column.measures or "speed" in near else []
    written = " ".join([*units, *column.values[:3]]).lower()
    is_hertz = "hz" in written or ("frequency" in own and not re.search("pm|min", written))
    if own & {"spm", "bpm"} or (own & {"strokes", "blows", "hits"} and own & {"min", "minute"}):
        return Meaning("strokes per minute")
    if not (
        "speed" in column.measures
        or own & {"speed", "frequency"}
        or ("speed" in column.words and own <= _SPEED_ROLES | _MACHINES | {"motor"})
    ):
        return Meaning(maybe="speed") if own & vocabulary("vpm rps revs turns vibrations") else None
    if "natural" in own:
        return _measured(column, "max natural frequency", "speed")
    travels = own & vocabulary("line car belt conveyor travel") and not units
    if travels or near & _NOT_TURNING or re.search(r"(?i)fpm|\bm/|mm/|ft/|mph", str(column.heading)):
        return Meaning(why="no speed of rotation")
    if own & vocabulary("allowable allowed permissible safe limit") or {"class", "max"} <= own:
        return Meaning(why="a limit, and no running speed")
    if "wheel" in near and near & vocabulary("energy heat enthalpy recovery desiccant thermal"):
        return Meaning(why="a heat wheel's, which is too slow to shake")
    if "ratio" in column.measures and not units and max(column.numbers, default=0) < 200:
        return Meaning(why="is a share of a speed", maybe="speed", cure="write it in rpm")
    are_mains = all(number in (50, 60) for number in column.numbers) or any(
        "/" in text for text in column.values
    )
    if is_hertz and column.numbers and are_mains and "speed" in own and near & {"fan", "pump", "motor"}:
        return Meaning(why="may be what a drive feeds the motor", maybe="speed", rank=-1)
    if is_hertz and not own & vocabulary("speed forcing disturbing excitation exciting vibration driving"):
        if near & (ELECTRICAL | {"supply", "vfd"}) or (
            are_mains and (table.words & ELECTRICAL or table.has_rpm or not own)
        ):
            return Meaning(why="the frequency of the mains")
        if are_mains and column.numbers and table.words & {"kw", "hp", "kva"}:
            return Meaning(why="may be the frequency of the mains", maybe="speed")
        # Beside a speed in rpm, hertz may be what a drive feeds the motor.
        if own - {"frequency", *("running", "operating", "min", "max") * (not table.has_rpm)} or not own:
            return Meaning(maybe="speed")
    if not units and "speed" not in column.measures:
        if column.numbers and max(column.numbers) < 10 and not is_hertz:
            return Meaning(why="a count or a setting, and no speed")
        if "speed" in column.words and column.numbers and min(column.numbers) >= 200:
            return Meaning("speed", ("rpm",), why="taken as rpm")
    return _measured(column, "speed", "speed") if units else Meaning("speed")


def speed_subject(column: Worded) -> frozenset[str]:
    """What turns at this speed, like the supply fan."""
    return column.near - _SPEED_ROLES - {"frequency"}


def _quantity(column: Worded, _: Context) -> Meaning | None:
    own, near = column.own, column.near
    plain = vocabulary("quantity number off required total unit equipment machine machines sets set items")
    counts = "number" in own and (
        own & {"off", "required"} or re.search(r"(?i)\bof\b|units", str(column.heading))
    )
    if not (
        "quantity" in own
        or counts
        or own == {"off"}
        or (own == {"unit"} and column.has_figures and not column.measures)
    ):
        is_few = column.numbers and column.has_figures and max(column.numbers) < 100 and not column.measures
        is_bare = own <= vocabulary("amount sets duty standby assist") and own != {"duty"}
        return Meaning(maybe="quantity", rank=-1) if own and is_bare and is_few else None
    if near & (_PARTS | SERVICES | vocabulary("fan speeds speed air zones")):
        return Meaning(why="a count of parts")
    if column.words & (_PARTS | {"fan"}):  # that band may or may not reach this far
        return Meaning(maybe="quantity", rank=-1)
    if own & vocabulary("feet supports points legs mounting"):
        return Meaning("feet", rank=-1)
    return Meaning("quantity", rank=int("quantity" in own)) if own <= plain else Meaning(maybe="quantity")


def _size(column: Worded, _: Context) -> Meaning | None:
    plain = (
        _MACHINES
        | vocabulary("size overall max physical outside external cabinet casing general")
        | set(SIDES)
    )
    if (
        not column.own <= plain
        or column.words & _PARTS
        or column.near & SERVICES
        or column.measures - {"length"}
    ):
        return None
    order = next(
        (sides for level in reversed(column.levels) if (sides := [each for each in level if each in SIDES])),
        [],
    )
    is_several = any(
        re.search(r"(?i)\d.*[x×/].*\d", text) and re.search(r"(?i)[x×]|/.*/", text) for text in column.values
    )
    if len(order) == 1 and order[0] in column.own:
        return _measured(column, order[0], "length", int("size" in column.words))
    if len(order) > 1 or ("size" in column.words and is_several):
        return Meaning("size", tuple(column.units("length")), len(order))
    return None


@lru_cache(maxsize=64)  # every row asks
def order_of_sides(heading: str) -> Sequence[str]:
    """
    >>> order_of_sides("EQUIPMENT > WxHxD mm")
    ['width', 'height', 'depth']
    """
    levels = ([word for word in words_of(text) if word in SIDES] for text in reversed(heading.split(" > ")))
    return next((sides for sides in levels if len(sides) > 1), [])


def _remarks(column: Worded, _: Context) -> Meaning | None:
    is_remark = column.own & _REMARKS and column.own <= _REMARKS | _MACHINES | {
        "general",
        "additional",
        "number",
    }
    is_own = "remarks" in column.own or not column.near & (_PARTS | SERVICES)
    return Meaning("remarks") if is_remark and is_own and not column.measures else None


def _is_nameplate(number: float) -> bool:
    """Whether an induction motor would turn at this many rpm, a little below the mains' own speed."""
    return number % 100 != 0 and any(
        0.95 < number / each < 1 for each in (1000, 1200, 1500, 1800, 3000, 3600)
    )


def _near_miss(column: Worded, _: Context) -> Meaning | None:
    """A row may leave these out and still be solved, so passing over one would answer the wrong question."""
    last = re.sub(r"[(\[].*", "", "".join(column.heading.path[-1:])[:100].lower())
    words = " ".join(re.findall(r"[^\W_]+", last))
    if re.search(r"\bc ?o? ?g ?[xyz]?\b|(?<!specific )gravity", words) and not column.near & SERVICES:
        return Meaning(maybe="cg")
    if (
        not (column.words & SERVICES or column.measures)
        and column.numbers
        and all(map(_is_nameplate, column.numbers))
    ):
        return Meaning(maybe="speed", rank=-1)
    near = misspelt(words, EXACT.headings, cutoff=0.88) if not column.near & (SERVICES | _PARTS) else []
    return Meaning(maybe=EXACT.headings[near[0]], rank=-1) if near else None


# The first rule that answers is heeded.
RULES: tuple[Callable[[Worded, Context], Meaning | None], ...] = (
    _spelt_out,
    _tag,
    _deflection,
    _base,
    _target,
    _isolator,
    _weight,
    _drive,
    _speed,
    _quantity,
    _size,
    _remarks,
    _near_miss,
)


def meaning_of(column: Worded, table: Context) -> Meaning:
    found = next(filter(None, (rule(column, table) for rule in RULES)), Meaning())
    key = found.key or found.maybe
    if key in _MEASURED and _FACTOR.search(tidy(" ".join(column.heading.path[column.heading.loose :]))):
        return Meaning(why="has a factor in its heading", maybe=key, cure=f"write each {key} in full")
    return found
