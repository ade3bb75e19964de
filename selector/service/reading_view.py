"""A project's reading in words for the page, with what may be chosen for each column and code."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from selector.schedule.choices import Choices
from selector.schedule.entries import Entry
from selector.schedule.keys import CHOICES
from selector.schedule.reading import column_cells, reading_of, table_title

# For a column whose heading gives no unit.
_UNITS = {"weight": ("lb", "kg"), "speed": ("rpm", "Hz"), "max speed": ("rpm", "Hz"), "isolation": ("%",)}
_UNITS |= dict.fromkeys(("min deflection", "size", "length", "width", "depth", "height"), ("in", "mm"))


def reading_view(entries: Sequence[Entry], choices: Choices) -> dict[str, Any]:
    """`unused` are the remembered choices that these schedules have no use for."""
    reading = reading_of(entries)
    left_over = set(map(str, choices.left_over()))
    return {
        "in_doubt": any(each.stops for each in reading.columns) or not any(entry.job for entry in entries),
        "tables": [
            {
                "title": title,
                "columns": [
                    {
                        "name": each.heading or each.place,
                        "cells": column_cells(each),
                        "units": each.example[:1].isdigit(),
                    }
                    for each in columns
                ],
            }
            for title, columns in groupby(reading.columns, table_title)
        ],
        "codes": [{"name": name, "key": key} for name, key in choices.met.items()],
        "keys": CHOICES,
        "units": _UNITS,
        "notes": [each.message for each in reading.warnings if each.message not in left_over],
        "unused": list(choices.unused_names()),
    }
