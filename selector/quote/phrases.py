"""Wording that several sections share, and the line between what the seller and the customer may read."""

import re
from collections.abc import Callable, Iterable, Sequence

from selector.report.words import counted
from selector.schema.result import Result, VibrationResult
from selector.units.display import figure, percent

_LONGEST_LIST = 22


def for_customer(message: str, result: Result) -> str:
    """One of the result's messages as a sentence, less any clause that names a sum: those are costs."""
    amount = rf"\d[\d,]*\.\d\d {re.escape(result.cost.currency)}\b"
    text = re.sub(rf" ?\([^()]*{amount}[^()]*\)|,? (?:at|for|costing) {amount}(?=[,;.]|$)", "", message)
    text = re.sub(r" ?That is in the worst case: [^.]*\.", "", text)  # the names of scenarios are ours
    clauses = [clause for clause in re.split(r"(?<=[,;:.]) ", text) if not re.search(amount, clause)]
    text = " ".join(clauses).rstrip(",;:. ")
    return f"{capital(text)}." if text else ""


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(words: Iterable[str]) -> str:
    """
    >>> listed(["oil", "water", "oil", "heat"])
    'oil, water and heat'
    """
    *most, last = dict.fromkeys(words)
    return f"{', '.join(most)} and {last}" if most else last


def label_words(key: str) -> str:
    """
    >>> label_words("shear.max_strain")
    'Shear max strain'
    """
    return re.sub("[._]", " ", key).capitalize()


def where_words(names: Sequence[str], thing: str = "support") -> str:
    """Supports or tags by name, or by count if that would crowd a table."""
    is_short = len(", ".join(names[:12])) <= (_LONGEST_LIST if len(names) > 1 else 2 * _LONGEST_LIST)
    return ", ".join(names) if is_short else counted(len(names), thing)


def target_words(duty: VibrationResult) -> str:
    asked = duty.required_transmissibility
    if asked is None:
        return ""
    return percent(1 - asked) if asked <= 1 else f"at most ×{figure(asked)}"


def maybe(value: float | None, words: Callable[[float], str], scale: float = 1.0) -> str:
    """A figure, or an empty cell where there is none."""
    return "" if value is None else words(value * scale)


def warned(result: Result, code: str) -> bool:
    return any(warning.code == code for warning in result.warnings)
