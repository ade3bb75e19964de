"""The headings of an equipment schedule, and the key of the job that each column fills."""

import re
from difflib import get_close_matches

from selector.errors import InputError, quoted
from selector.reading.records import Record, Table
from selector.reading.tables import Form

_CENTRES = ("cg", "cog", "centre of gravity", "center of gravity")
_SPELLINGS = {
    "tag": ("name", "mark", "equipment", "equipment tag", "unit tag", "tag no", "tag number", "machine"),
    "weight": ("mass", "operating weight", "total weight"),
    "speed": ("rpm", "running speed", "operating speed", "min speed", "frequency", "forcing frequency"),
    "max speed": ("top speed", "maximum speed", "up to"),
    "isolation": ("target", "target isolation", "isolation target", "isolation efficiency"),
    "transmissibility": (),
    "feet": ("pattern", "foot pattern", "supports", "number of feet", "no of feet"),
    "span": ("foot span", "foot centres", "foot centers"),
    "span length": ("span x",),
    "span width": ("span y",),
    "foot size": (),
    "foot length": (),
    "foot width": (),
    "foot diameter": (),
    "hole": ("bolt hole", "hole diameter"),
    "cg": _CENTRES,
    "cg x": tuple(f"{centre} x" for centre in _CENTRES),
    "cg y": tuple(f"{centre} y" for centre in _CENTRES),
    "cg z": tuple(f"{centre} {up}" for centre in _CENTRES for up in ("z", "height")),
    "quantity": ("qty",),
    "materials": ("pad material", "pad materials"),
    "max height": ("max pad height",),
    "min temperature": ("min temp",),
    "max temperature": ("max temp",),
    "exposure": (),
}
_HEADINGS = {spelling: key for key, others in _SPELLINGS.items() for spelling in (key, *others)}
_WORDS = ("tag", "feet", "quantity", "materials", "exposure")

# A row may leave these out and still be solved, so passing over a column that was meant as one of them
# would give a confident answer to the wrong question.
_GROUPS = {
    ("speed",): r"speed|rpm|frequency",
    ("isolation", "transmissibility"): r"isolation|target|transmissibility",
    ("cg", "cg x", "cg y", "cg z"): r"\bc ?o? ?g ?[xyz]?\b|gravity",
}

# The start of a job's key, and the columns that may have filled it.
_SOURCES = {
    r"name": ("tag",),
    r"quantity": ("quantity",),
    r"machine\.weight": ("weight",),
    r"machine\.centre_of_gravity\.y": ("cg", "cg y"),
    r"machine\.centre_of_gravity\.z": ("cg", "cg z"),
    r"machine\.centre_of_gravity": ("cg", "cg x"),
    r"supports.*\.hole": ("hole",),
    r"supports.*\.length": ("foot size", "foot length"),
    r"supports.*\.width": ("foot size", "foot width"),
    r"supports.*\.diameter": ("foot size", "foot diameter"),
    r"supports": ("span", "span length", "feet"),
    r"vibration.*\.up_to": ("max speed",),
    r"vibration.*\.isolation": ("isolation",),
    r"vibration.*\.transmissibility": ("transmissibility",),
    r"vibration": ("speed",),
    r"materials": ("materials",),
    r"limits\.max_height": ("max height",),
    r"environment\.min_temperature": ("min temperature",),
    r"environment\.max_temperature": ("max temperature",),
    r"environment\.exposure": ("exposure",),
}


def _is_machine(cells: list[str]) -> bool:
    return sum(cell[:1].isdigit() for cell in cells) >= 4


FORM = Form(_HEADINGS, ("tag", "weight"), tuple(key for key in _SPELLINGS if key not in _WORDS), _is_machine)


def column_of(record: Record, job_key: str | None) -> str | None:
    """The column to blame for a fault at a key of the row's job."""
    keys = next((keys for start, keys in _SOURCES.items() if re.match(start, job_key or "")), (None,))
    return next((key for key in keys if key and record.cell(key).text), keys[-1])


def refuse_near_misses(table: Table) -> None:
    """Refuse a heading that is not known but seems meant for a column that the table lacks."""
    header = Record(table, table.header, [])
    lacking = [spelling for spelling, key in _HEADINGS.items() if key not in table.columns]
    for heading in table.others:
        words = " ".join(re.findall(r"[^\W_]+", re.sub(r"[(\[].*", "", heading[:100].lower())))
        meant = [_HEADINGS[near] for near in get_close_matches(words, lacking, n=1, cutoff=0.88)]
        meant += [
            keys[0]
            for keys, sign in _GROUPS.items()
            if re.search(sign, words) and not table.columns.keys() & keys
        ]
        if meant:
            cure = f"head it '{meant[0]}' if that is what it holds, or else 'note'"
            header.fault(None, f"the heading {quoted(heading)} is not known; {cure}")
        elif _HEADINGS.get(words) == "weight":  # one may be the dry or the shipping weight
            header.fault(
                None, f"{quoted(heading)} is a second weight; head the one that is not wanted 'note'"
            )
    if header.faults:
        raise InputError(header.faults)
