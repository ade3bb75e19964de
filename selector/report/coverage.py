"""What a search's proof covers, in words for the terminal, the page and the quote."""

from selector.schema.result import Result

# The warnings that narrow a proof.
_PROVISOS = {"one_grade": "in one grade", "placed_pads": "at the places tried"}
_SIZES = {"standard": "standard sizes", "trim-step": "any size that can be cut", "parts": "the listed parts"}
_NONE = {"standard": "No pads of standard sizes", "trim-step": "No pads", "parts": "No listed parts"}


def sizes_covered(result: Result) -> str:
    """To follow "no layout of" or "the cheapest of"."""
    sizes = _SIZES[result.searched_sizes]
    return sizes + _provisos(result)


def no_pads(result: Result | None) -> str:
    """The subject of a headline on an infeasible job."""
    pads = _NONE[result.searched_sizes if result else "standard"]
    return pads + (_provisos(result) if result else "")


def _provisos(result: Result) -> str:
    codes = {warning.code for warning in result.warnings}
    said = ", ".join(words for code, words in _PROVISOS.items() if code in codes)
    return said and f" ({said})"
