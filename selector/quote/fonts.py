"""The font that documents bring with them, which is the one that matplotlib ships."""

from functools import cache
from pathlib import Path

import matplotlib
from matplotlib.ft2font import FT2Font

FONT = "DejaVu Sans"


def font_folder() -> Path:
    return Path(matplotlib.get_data_path(), "fonts", "ttf")


@cache
def _letters() -> frozenset[int]:
    return frozenset(FT2Font(str(font_folder() / "DejaVuSans.ttf")).get_charmap())


def in_font(text: str) -> bool:
    # The font has all below U+0250, which ends the Latin letters, and the signs that our own sentences use.
    return all(letter < "\u0250" or letter in "−–≥≤" or ord(letter) in _letters() for letter in set(text))
