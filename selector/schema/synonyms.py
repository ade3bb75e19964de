"""The trade's words for our keys and materials. Jobs, schedules and the page all read them from here."""

from functools import lru_cache

_RUNNING = ("operating", "oper", "op", "wet", "running", "total")
# A word stands for its key only where that key exists, and the word is not itself a key.
KEYS = {
    "weight": (
        "mass",
        *(f"{state} {word}" for state in _RUNNING for word in ("weight", "wt", "mass")),
    ),
    "centre_of_gravity": ("cg", "cog", "centre of mass", "center of mass"),
    "frequency": ("speed", "running speed", "operating speed", "min speed", "forcing frequency", "rpm"),
    "up_to": ("max speed", "top speed", "maximum speed"),
    "variable_speed": ("vfd", "vsd"),
    "isolator": ("isolator type",),
    "isolation": ("efficiency", "isolation efficiency", "target", "target isolation", "isolation target"),
    "force": ("dynamic force", "unbalance force", "unbalanced force", "disturbing force"),
    "unbalance": ("imbalance",),
    "velocity": ("impact velocity", "impact speed"),
    "quantity": ("qty",),
    "materials": ("pad material", "pad materials"),
    "hole": ("bolt hole", "hole diameter"),
    "load": ("point load", "corner load", "corner weight"),
    "loads": ("point loads", "corner loads", "corner weights"),
    "feet": ("pattern", "foot pattern", "number of feet", "no of feet"),
    "span": ("foot span", "foot centres", "foot centers"),
    "span_x": ("span length",),
    "span_y": ("span width",),
    "foot_size": ("rail size",),
    "length": ("foot length", "rail length"),
    "width": ("foot width", "rail width"),
    "diameter": ("foot diameter",),
    "min_height": ("min pad height", "minimum height", "min thickness", "minimum thickness"),
    "max_height": ("max pad height", "maximum height", "max thickness", "maximum thickness"),
    "min_deflection": ("minimum deflection", "min static deflection", "minimum static deflection"),
    "max_deflection": ("maximum deflection", "max static deflection", "maximum static deflection"),
    "max_stress": ("maximum stress",),
    "hardness": ("durometer",),
    "min_temperature": ("min temp",),
    "max_temperature": ("max temp",),
    "load_margin": ("weight tolerance",),
}
# Words that are units too, so that `rpm: 1800` needs no other.
UNITS = {"rpm": "rpm"}
# Keys that take both ends of a range in one value, and the keys of its ends.
RANGES = {
    "frequency": ("frequency", "up_to"),
    "hardness": ("min_hardness", "max_hardness"),
    "strain": ("min_strain", "max_strain"),
    "temperature": ("min_temperature", "max_temperature"),
}
# Those of them for which one value means exactly that. One strain could be the least or the most.
EXACT = ("hardness",)
# A compound covers the grades that are named after it: `neoprene-50` and the rest.
COMPOUNDS = {
    "neoprene": ("chloroprene", "polychloroprene", "neoprene-rubber", "cr"),
    "natural-rubber": ("nr",),
}

MEANINGS = {word.replace(" ", "_"): key for key, words in KEYS.items() for word in words}


@lru_cache(maxsize=1024)
def compound_names(grade: str) -> tuple[str, ...]:
    """The words in `materials` that cover a grade, besides its name and its family's.

    >>> compound_names("natural-rubber-50"), compound_names("fabcel-100")
    (('natural-rubber', 'nr'), ())
    """
    return tuple(
        word for name, words in COMPOUNDS.items() if grade.startswith(f"{name}-") for word in (name, *words)
    )
