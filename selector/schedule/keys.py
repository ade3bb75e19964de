"""The headings of an equipment schedule, and the key of the job that each column fills."""

import re
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Literal

from selector.reading.headings import Form
from selector.reading.records import Record
from selector.schema import synonyms
from selector.schema.feet import MOST_FEET
from selector.units import quantity as q

Holds = q.Kind | Literal["text", "list", "number", "ratio", "target", "temperature", "hardness", "band"]


@dataclass(frozen=True)
class Filling:
    """The job's key that a column fills, and what its cells hold."""

    key: str
    holds: Holds


def _under(section: str, **holds: Holds) -> dict[str, Filling]:
    """Columns that are headed as their keys are."""
    return {key.replace("_", " "): Filling(f"{section}.{key}", each) for key, each in holds.items()}


# A word that a schedule may use for something else, such as `level` or `velocity`, heads no column alone.
COLUMNS = {
    "quantity": Filling("quantity", "text"),
    "weight": Filling("machine.weight", q.WEIGHT),
    "cg x": Filling("machine.centre_of_gravity.x", q.LENGTH),
    "cg y": Filling("machine.centre_of_gravity.y", q.LENGTH),
    "cg z": Filling("machine.centre_of_gravity.z", q.LENGTH),
    "feet": Filling("supports.feet", "text"),
    "span length": Filling("supports.span_x", q.LENGTH),
    "span width": Filling("supports.span_y", q.LENGTH),
    "foot length": Filling("supports.length", q.LENGTH),
    "foot width": Filling("supports.width", q.LENGTH),
    "foot diameter": Filling("supports.diameter", q.LENGTH),
    "hole": Filling("supports.hole", q.LENGTH),
    "rail pads": Filling("supports.pads", "text"),
    "pad mounting": Filling("mounting", "text"),
    "speed": Filling("vibration.frequency", q.FREQUENCY),
    "max speed": Filling("vibration.up_to", q.FREQUENCY),
    **_under("vibration", isolation="target", transmissibility="target", force=q.WEIGHT),
    **_under("vibration", unbalance=q.UNBALANCE, balance_grade="text", rotor_mass=q.WEIGHT),
    **_under("vibration", max_floor_force=q.WEIGHT, max_amplitude=q.MOTION),
    **_under("vibration", max_velocity_peak=q.VELOCITY, max_velocity_rms=q.VELOCITY),
    "force direction": Filling("vibration.direction", "text"),
    **{f"force {axis}": Filling(f"vibration.at.{axis}", q.LENGTH) for axis in "xyz"},
    **_under("shock", drop_height=q.LENGTH, ram_mass=q.WEIGHT, restitution="number"),
    **_under("shock", strokes_per_minute="number", max_acceleration=q.ACCELERATION),
    "shock velocity": Filling("shock.velocity", q.VELOCITY),
    "shock energy": Filling("shock.energy", q.ENERGY),
    "shock weight": Filling("shock.weight", q.WEIGHT),
    "shock residual": Filling("shock.max_residual", "ratio"),
    "shock repeats": Filling("shock.repeats", "text"),
    "max shock force": Filling("shock.max_force", q.WEIGHT),
    "max shock stress": Filling("shock.max_stress", q.STRESS),
    "floor stiffness": Filling("floor.stiffness", q.STIFFNESS),
    "floor mass": Filling("floor.mass", q.WEIGHT),
    "floor frequency": Filling("floor.natural_frequency", q.FREQUENCY),
    "floor damping": Filling("floor.damping", "ratio"),
    "floor friction": Filling("floor.friction", "number"),
    "materials": Filling("materials", "list"),
    **_under("environment", min_temperature="temperature", max_temperature="temperature"),
    **_under("environment", exposure="list"),
    "temperature promise": Filling("environment.promise", "text"),
    "basis": Filling("basis", "text"),
    "hardness tolerance": Filling("tolerances.hardness", "hardness"),
    "stiffness tolerance": Filling("tolerances.stiffness", "band"),
    "cg tolerance": Filling("tolerances.centre_of_gravity", "band"),
    "cut tolerance": Filling("tolerances.cut", "band"),
    "unevenness tolerance": Filling("tolerances.unevenness", "band"),
    "min saving": Filling("search.min_saving", "ratio"),
    **_under("limits", same_pad="text", max_tilt="text"),
    "level limit": Filling("limits.level", "ratio"),
    "balance limit": Filling("limits.balance", "ratio"),
    **_under("limits", load_margin="band", resonance_margin="ratio", stability_ratio="number"),
    **_under("limits", min_height=q.LENGTH, max_height=q.LENGTH, min_layers="text"),
    **_under("limits", min_deflection=q.LENGTH, max_deflection=q.LENGTH, max_natural_frequency=q.FREQUENCY),
    **_under("limits", strain="ratio", min_strain="ratio", max_strain="ratio", max_stress=q.STRESS),
    **_under("limits", hardness="hardness", min_hardness="hardness", max_hardness="hardness"),
    **_under("limits", min_side=q.LENGTH, max_aspect="number", min_web=q.LENGTH, allow_lift_off="text"),
    **_under("limits", max_spacing=q.LENGTH, max_overhang=q.LENGTH),
}
# Columns whose cells hold several values, or more than a key's value. `rows` reads each its own way.
_OTHERS = {
    "tag": "name",
    "cg": "machine.centre_of_gravity",
    "force at": "vibration.at",
    "span": "supports.span",
    "foot size": "supports.foot_size",
    "loads": "supports.loads",
}
# Columns of a drawing that fill no one key, or that only `meanings` finds.
_AS_DRAWN = (
    "isolator",
    "base",
    "drive",
    "remarks",
    "size",
    "length",
    "width",
    "depth",
    "height",
    "base weight",
)
LOADS = tuple(f"load {number}" for number in range(1, MOST_FEET + 1))

_CENTRES = ("cg", "centre of gravity", "center of gravity", *synonyms.KEYS["centre_of_gravity"])
# Spellings that only a heading has. The rest are the synonyms of the column's key.
_HEADED = {
    "tag": ("name", "mark", "equipment", "equipment tag", "unit tag", "tag no", "tag number", "machine"),
    "speed": ("frequency",),
    "max speed": ("up to",),
    "feet": ("supports",),
    "span length": ("span x",),
    "span width": ("span y",),
    "cg": _CENTRES,
    "cg x": tuple(f"{centre} x" for centre in _CENTRES),
    "cg y": tuple(f"{centre} y" for centre in _CENTRES),
    "cg z": tuple(f"{centre} {up}" for centre in _CENTRES for up in ("z", "height")),
    "shock energy": ("impact energy",),
    "allow lift off": ("allow liftoff",),
}
_NAMESAKES = ("shock weight", "max shock stress")
KEYS = {column: filling.key for column, filling in COLUMNS.items()} | _OTHERS

_USUAL = ("tag", "weight", "speed", "quantity", "min deflection", "isolation", *_AS_DRAWN)
# Every key that a column may be given, the usual ones first.
CHOICES = tuple(dict.fromkeys((*_USUAL, *KEYS, *LOADS[:8])))


def _headings() -> dict[str, str]:
    headings: dict[str, str] = {}
    for column, key in KEYS.items():
        # `mass` is the machine's weight, not the shock's; `durometer` is the hardness, not its tolerance.
        borrows = not column.endswith("tolerance") and column not in _NAMESAKES
        words = synonyms.KEYS.get(key.rpartition(".")[2], ()) if borrows else ()
        headings |= dict.fromkeys((column, *words, *_HEADED.get(column, ())), column)
    for index, column in enumerate(LOADS):
        for name in (str(index + 1), *ascii_lowercase[index : index + 1]):
            headings |= {f"{word} {name}": column for word in ("load", *synonyms.KEYS["load"])}
    return headings


_HEADINGS = _headings()
_WORDS = ("tag", *(column for column, filling in COLUMNS.items() if filling.holds in ("text", "list")))

# The start of a job's key, and the columns that may have filled it, where that is not one column alone.
_SOURCES = {
    r"machine\.centre_of_gravity\.y": ("cg", "cg y"),
    r"machine\.centre_of_gravity\.z": ("cg", "cg z"),
    r"machine\.centre_of_gravity": ("cg", "cg x"),
    r"vibration\.at\.y": ("force at", "force y"),
    r"vibration\.at": ("force at", "force x"),
    r"machine\.size": ("length", "size"),
    r"machine\.inertia_block": ("base weight", "base"),
    r"supports\.load": ("load 1", "loads"),
    r"supports\.length": ("foot length", "foot size"),
    r"supports\.width": ("foot width", "foot size"),
    r"supports\.diameter": ("foot diameter", "foot size"),
    r"supports\.span_x": ("span length", "span"),
    r"supports\.span_y": ("span width", "span"),
    r"vibration\.up_to": ("max speed", "speed"),
    r"limits\.m.._hardness": ("max hardness", "min hardness", "hardness"),
    r"limits\.m.._strain": ("max strain", "min strain", "strain"),
}
_SECTIONS = {"supports": "feet", "vibration": "speed", "shock": "drop height"}
_SECTIONS |= {"isolator": "isolator", "base": "base"}


def _is_machine(cells: list[str]) -> bool:
    return sum(cell[:1].isdigit() for cell in cells) >= 4


# The headings that spell a key out. `meanings` understands the rest.
EXACT = Form(
    _HEADINGS,
    ("tag", "weight"),
    (*(column for column in (*KEYS, *LOADS) if column not in _WORDS), *_AS_DRAWN[4:]),
    _is_machine,
    instead=dict.fromkeys(("loads", *LOADS), "weight"),
)


def column_of(record: Record, job_key: str | None) -> str | None:
    """The column to blame for a fault at a key of the row's job."""
    key = re.sub(r"\[\d+\]", "", job_key or "")
    own = [column for column, filled in KEYS.items() if filled == key]
    sources = next((list(columns) for start, columns in _SOURCES.items() if re.match(start, key)), [])
    columns = own + sources or [_SECTIONS.get(key.partition(".")[0], "")]
    filled = (column for column in columns if record.cell(column).text)
    present = (column for column in columns if column in record.table.columns)
    return next(filled, None) or next(present, columns[-1]) or None
