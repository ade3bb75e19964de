"""A heading taken apart into its words and its units."""

import re
from functools import cached_property, lru_cache

from selector.reading.headers import is_figure
from selector.reading.headings import Heading, same_unit
from selector.units.numbers import NUMBER, tidy


def vocabulary(words: str) -> frozenset[str]:
    return frozenset(words.split())


# The word that the rules know, and its other spellings, with the commonest in German, French and Spanish.
_SPELLINGS = {
    "weight": "wt wts wgt wght weights mass gewicht masse poids peso",
    "operating": "op oper opr opg operation operational running working wet flooded filled installed"
    " betriebs",
    "shipping": "ship shpg shipped crated transport transportation rigging lifting delivery packed"
    " freight versand",
    "empty": "leer trocken vide vacío vacio tare unladen unfilled",
    "total": "gesamt",
    "speed": "spd drehzahl vitesse velocidad rotation rotational revolutions",
    "deflection": "defl defln deflec deflect def dfl dflctn msd deflections einfederung flèche",
    "quantity": "qty qnty quant quan count pcs pieces stk stück anzahl menge qté qte quantité cantidad",
    "number": "no nos nr num nbr",
    "isolator": "isolators isol iso avm avms antivibration mounts",
    "vibration": "vib vibr av",
    "efficiency": "eff effy effic",
    "frequency": "freq frequenz",
    "min": "minimum",
    "max": "maximum",
    "size": "dimension dimensions dimensional dim dims footprint envelope abmessungen",
    "length": "l len lg long länge",
    "width": "w wide wd breadth b breite",
    "height": "h ht hgt high höhe",
    "depth": "d deep",
    "equipment": "equip eqpt eqp",
    "reference": "ref",
    "designation": "desig",
    "description": "desc descr bezeichnung",
    "required": "req reqd",
    "motor": "mtr motors",
    "electrical": "elec elect electric",
    "volts": "v volt voltage",
    "phase": "ph",
    "remarks": "remark note notes comment comments accessories options",
    "rpm": "rpms",
    "fan": "fans blower blowers",
    "pump": "pumps",
    "unit": "units",
    "compressor": "compressors comp compr",
    "filter": "filters prefilter",
}
_WORD_FOR = {other: word for word, others in _SPELLINGS.items() for other in others.split()}
_PHRASES = {
    r"[(\[]? ?(?:see )?notes? ?#?\d[\d, &]*[)\]]?|(?<=[^\W\d]) ?\(\d\)": " ",
    r"\br\.p\.m\b": "rpm",
    r"\bw/o\b": "without",
    r"\bw/ ?(?![hdl]\b)": "with ",
    r"\b(?:y|yes) ?/ ?no?\b": " ",
    r"(?<=[a-z])(?=gewicht|drehzahl|weight)": " ",
    r"\bfrpm\b": "fan rpm",
    r"req'd": "required",
    r"q'ty|how many": "quantity",
    r"\bi\.d\b": "id",
    r"\b[ie]n service\b|\bservice(?= (?:weight|wt|mass))": "operating",
    r"anti[- ]vibration": "vibration isolator",
    r"\b([lwhdb]) ?[x×] ?([lwhdb])(?: ?[x×] ?([lwhdb]))?\b": r"\1 x \2 x \3 ",
    r"(?<![(\[])#": " number ",
}
_ALONE = r"(?:^|(?<=[(\[])|(?<=, ))(?:{})(?=$|[)\]])"  # a letter that is a unit only where it stands apart
_NO_RATE = r"(?! ?(?:/|per ) ?(?:h|hr|hour|s|sec|min|day|ft|m|in|mm|sq|cu)(?![a-z]))"
UNITS = {
    "weight": rf"(?<![a-z])(?:lbs?|lbf|pounds?|kgs?|kgf|kilograms?|kn|dan|tonnes?|kips?)\b{_NO_RATE}|"
    + _ALONE.format("t|n|#"),
    "length": r"(?<![a-z/])(?:mm|cm|inch|inches|ft|feet|met(?:er|re)s|millimet(?:er|re)s)\b"
    + r'(?! ?/ ?(?:s|min))|"|″|'
    + r"(?<![a-z/])in\b(?! ?/ ?s| (?!x\b)[a-z])|"
    + _ALONE.format("m")
    + "|(?<= )m$",
    "speed": r"rpm\b|(?<![a-z])(?:r\.p\.m|(?:1|r|revs?|u|tr|cycles) ?/ ?mi?n|(?:rev|rad)/s|min-1|cpm|hz)\b",
    "ratio": r"%|\bpercent\b|\bdb\b",
}
_UNITS = {kind: re.compile(pattern, re.IGNORECASE) for kind, pattern in UNITS.items()}
_ANY_UNIT = re.compile("|".join(UNITS.values()), re.IGNORECASE)
_FILLERS = vocabulary("of the in at per and or x data approx approximate est estimated nominal each")


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """
    >>> words_of("OPER. WT. (LBS) (NOTE 5)"), words_of("WxHxD mm")
    (('operating', 'weight'), ('width', 'height', 'depth'))
    """
    text = tidy(text[:200]).lower().replace("_", " ")
    for phrase, meant in _PHRASES.items():
        text = re.sub(phrase, meant, text)
    words = (_WORD_FOR.get(word, word) for word in re.findall(r"[^\W_]+", _ANY_UNIT.sub(" ", text)))
    return tuple(word for word in words if word not in _FILLERS)


def _units_in(text: str, kind: str) -> list[str]:
    return [unit.replace(" ", "") for unit in _UNITS[kind].findall(tidy(text[:200]))]


class Worded:
    """`own` are the words of the column itself, and `near` adds those of the bands that surely cover it.

    `words` adds those of bands that may. A heading that is only a unit takes its own words from above.
    """

    def __init__(self, heading: Heading) -> None:
        self.heading, self.values, path = heading, heading.values, heading.path
        levels = [words_of(text) for text in path]
        self._named = max((depth for depth, words in enumerate(levels) if words), default=0)
        self.ordered = levels[self._named] if levels else ()
        self.own = frozenset(self.ordered)
        self.near = self.own.union(*levels[heading.loose :])
        self.words = self.own.union(*levels)
        self.levels = levels

    @cached_property
    def measures(self) -> frozenset[str]:
        """The kinds of unit that the column itself is headed with, or else that its cells are written in."""
        texts = [*reversed(self.heading.path[self._named :])]
        found = ({kind for kind in UNITS if _units_in(text, kind)} for text in texts)
        return frozenset(next((kinds for kinds in found if kinds), self._written))

    @cached_property
    def _written(self) -> set[str]:
        units = [text[number.end() :] for text in map(tidy, self.values) if (number := NUMBER.match(text))]
        is_all = bool(units) and self.has_figures
        return {
            kind for kind in UNITS if is_all and all(_UNITS[kind].fullmatch(each.strip()) for each in units)
        }

    @cached_property
    def has_figures(self) -> bool:
        """Whether most cells are figures. An empty column is taken to be meant for them."""
        return 2 * sum(map(is_figure, self.values)) >= len(self.values)

    @cached_property
    def numbers(self) -> list[float]:
        """The figure that each cell starts with, roughly."""
        found = (
            re.match(r"\D{0,2}(\d+(?:\.\d+)?)", re.sub(r"(?<=\d)[,.](?=\d{3})", "", text))
            for text in self.values
        )
        return [float(number[1]) for number in found if number]

    def units(self, kind: str) -> list[str]:
        """Those of this kind in the innermost level that has any."""
        return next(filter(None, (_units_in(text, kind) for text in reversed(self.heading.path))), [])

    def clash(self, kind: str) -> tuple[str, str] | None:
        """A unit in the heading, and another under it."""
        levels = [
            units for text in self.heading.path[self.heading.loose :] if (units := _units_in(text, kind))
        ]
        if len(levels) > 1 and not any(same_unit(levels[-1][0], unit) for unit in levels[-2]):
            return levels[-2][0], levels[-1][0]
        return None
