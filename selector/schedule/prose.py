"""What a remark or a note says of a machine, sentence by sentence. Most say nothing that changes a job."""

import re
from functools import lru_cache
from typing import NamedTuple

from selector.schedule.isolation import Specified, isolator_in_sentence, names_drive
from selector.units.numbers import tidy

_NEXT_SENTENCE = re.compile(r"(?i)(?<=[a-z)]{2})(?<!\bin)(?<!min)(?<!typ)(?<!qty)(?<!defl)(?<!wt)\. |; ")
# Most cells are figures, sizes and tags, and need no closer look.
_WORDY = re.compile(r"(?i)[a-z]{4}|[av][fs]d|ec|rpm|min|typ|qty|req|off|pcs|no|^\W*[x×]|[x×]\W*$")
_ISOLATOR = r"(?:spring|vibration|isolat|hanger|inertia|neoprene|rubber)"
# Isolators that are refused, that come with the machine, or that are for its pipes and ducts.
_NOT_OURS = re.compile(
    r"(?i)\b(?:internal\w*|integral|factory|no|not|without)"
    rf"(?:[ -](?!and\b|less\b)[\w\"/.]+){{0,3}}[ -]{_ISOLATOR}"
    rf"|{_ISOLATOR}\w*(?: \w+){{0,3}} "
    r"(?:not (?!less|pads)|internal|integral to|by (?:the )?(?:manufacturer|factory))"
    r"|^\W*(?:all )?(?:pip(?:es?|ing)|duct(?:s|work))\b"
    r"|(?:hangers?|isolators?) (?:for|on|to) .{0,25}(?:pip|duct)"
)
_FIGURE = r"(?:\d{1,2},\d{3}|\d{2,5})"
_SPEEDS = re.compile(
    rf"(?i)(?<![\w.,/-])({_FIGURE}(?: ?(?:[/&-]|to|and) ?{_FIGURE})*) ?(?:rpm|r(?:ev)?/min)\b"
)
_HEDGED = re.compile(
    r"(?i)\b(?:not?|unless|if|or|exceed\w*|than|max\w*|limit\w*|above|below|critical|rated for|sound"
    r"|(?:energy|heat|enthalpy|recovery) wheel)\b"
)
_TARGET = re.compile(r"(?i)(?<![\d.])(\d\d(?:\.\d)?) ?(?:%|per ?cent)")
_OF_ISOLATION = re.compile(
    r"(?i)(?:isolat\w+|springs|mounts|pads)\b.{0,40}efficien|efficien\w+.{0,20}isolat"
    r"|isolation (?:of|to be|shall be)\b|(?:%|cent) (?:min\w*\.? )?(?:vibration )?isolation"
)
_ALSO_EFFICIENT = re.compile(
    r"(?i)^(?!.*isolation efficien).*(?:motor|filter|valve|damper|thermal|recovery|burner|combustion|evaporat"
    r"|(?:unit|boiler|pump|fan|transformer)s? (?:shall|to) be \S*\d)"
)
_UNISOLATED = re.compile(
    r"(?i)(?:no vibration isolat\w+|no (?:vibration )?isolat\w+ (?:is |are )?(?:required|needed)"
    r"|(?:vibration )?isolat\w+ (?:is |are )?not (?:required|needed))\.?"
)
_WEIGHT = r"\b(?:weights?|wts?|mass)\b"
_WEIGHS = r"\d ?(?:lbs?|kgs?|kn|pounds)\b(?! ?(?:/|per\b))"
# What stands on the isolators with the machine. A curb or the packing does not.
CARRIED = "water fluid glycol oil fuel refrigerant charge motor drive accessories options coil coils"
_OTHER_WEIGHT = re.compile(
    rf"(?i){_WEIGHT}.{{0,30}}\b(?:excl\w*|not incl\w*|without|less)\b"
    rf"(?:(?!includ|\bwith\b).){{0,30}}\b(?:{CARRIED.replace(' ', '|')})\b"
    rf"|{_WEIGHT}.{{0,25}}\b(?:is|are) (?:the |for |given )?"
    r"(?:shipping|dry|empty|per (?:module|cell|section))(?!.{0,10}plus)"
    rf"|^(?:(?!includ).)*\b(?:add|plus)\b.{{0,25}}{_WEIGHS}(?!.{{0,15}}(?:curb|ship|crat|spare|per \d))"
)
_STATED_WEIGHT = re.compile(
    r"(?i)\b(?:operating|wet|flooded|running|total|unit) (?:weight|wt|mass)\b\D{0,12}"
    r"(\d[\d.,]* ?(?:lbs?|kgs?|kn))\b"
)
_COUNT = re.compile(
    r"(?i)\(?(?:provide )?(?:(?:typ(?:ical)?\.?(?: of| for)?|qty\.?|quantity|[x×])"
    r"[ :=]*(?:of )?\(?(\d{1,3})\)?"
    r"|\(?(\d{1,3})\)? ?(?:off|nos?\.?|pcs|units|required|req'?d|thus|typ\.?|[x×]))\)?\.?"
)
_TWO_SPEED = re.compile(r"(?i)\b(?:[23]|two|three|multi|dual)[ -]?speed\b")
_GEARED = re.compile(r"(?i)^(?:v-?)?belt(?:ed)?$|\b(?:belt|gear)[ -]driven?\b|gearbox")
_STANDBY = re.compile(r"(?i)\b(\d\d?) ?(?:no\.? )?(?:duty|working)\W+(?:and )?(\d\d?) ?(?:no\.? )?stand")


class Statement(NamedTuple):
    """One sentence. `speeds` are as a cell of rpm would give them, and `hedged` ones may be only limits.

    It may name isolators that are `not_ours` to supply. A `geared` machine has a belt or gears. `in_all`
    counts the duty and standby units, which may be machines or parts of one. `weight` is one that the
    sentence states, and `reweighs` says that the scheduled weight is not the whole.
    """

    text: str
    drive: bool
    isolator: Specified | None
    inertia_base: bool
    not_ours: bool
    geared: bool
    two_speed: bool
    target: str
    speeds: tuple[str, ...]
    hedged: bool
    quantity: str
    in_all: int
    weight: str
    reweighs: bool


def count_in(text: str) -> str:
    """The number of machines, if that is all that the text says.

    >>> [count_in(text) for text in ("TYP. OF 4", "(x2)", "Qty 4 filters")]
    ['4', '2', '']
    """
    found = _COUNT.fullmatch(text)
    return found[1] or found[2] if found else ""


def _statement(text: str, is_whole: bool) -> Statement:
    speeds, weight, shared = tuple(_SPEEDS.findall(text)), _STATED_WEIGHT.search(text), _STANDBY.search(text)
    target = _OF_ISOLATION.search(text) and not _ALSO_EFFICIENT.search(text) and _TARGET.search(text)
    is_asked, is_hedged = not _NOT_OURS.search(text), bool(_HEDGED.search(text))
    isolator, is_bare = isolator_in_sentence(text), bool(_UNISOLATED.fullmatch(text))
    return Statement(
        text,
        drive=names_drive(text),
        isolator=Specified("none") if is_bare else isolator if is_asked else None,
        not_ours=bool(isolator) and not (is_asked or is_bare),
        two_speed=bool(_TWO_SPEED.search(text)),
        inertia_base=is_asked and not is_hedged and bool(re.search(r"(?i)\binertia (?:base|block)", text)),
        geared=bool(_GEARED.search(text)),
        target=f"{target[1]} %" if target else "",
        speeds=speeds,
        hedged=bool(speeds) and is_hedged,
        quantity=count_in(text) if is_whole else "",
        in_all=int(shared[1]) + int(shared[2]) if shared else 0,
        weight=weight[1] if weight and not is_hedged else "",
        reweighs=bool(_OTHER_WEIGHT.search(text)),
    )


@lru_cache(maxsize=4096)  # a column repeats its words
def statements_in(text: str) -> tuple[Statement, ...]:
    """The sentences that bear on a job.

    >>> [each.speeds for each in statements_in("Fit a bird screen. Two-speed motor, 1760/880 rpm.")]
    [('1760/880',)]
    """
    if not _WORDY.search(text):
        return ()
    sentences = _NEXT_SENTENCE.split(tidy(text))
    found = (_statement(each, len(sentences) == 1) for each in sentences)
    return tuple(each for each in found if any(each[1:]))
