"""However a table is shuffled, banded, turned and padded, its jobs stay the same, or its rows are stopped."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.schedule.desk import book, machines, saved

# Each column's band, its wordings and its unit. A band of None stands for none.
WORDINGS = {
    "tag": (None, ["Mark", "Tag", "Unit no.", "Equip. ID", "Designation", "Ref"], ""),
    "weight": ("General", ["Weight", "Oper. wt.", "Operating weight", "Wet mass"], "lb"),
    "speed": ("Motor", ["Speed", "Full load speed"], "rpm"),
    "quantity": (None, ["Qty", "No. off", "Quantity"], ""),
    "isolator": ("Vibration isolation", ["Isolator", "Isolator type"], ""),
    "deflection": ("Vibration isolation", ["Min. defl.", "Static deflection", "MSD"], "in"),
    "length": ("Dimensions", ["Length", "L"], "in"),
    "width": ("Dimensions", ["Width", "W"], "in"),
    "height": ("Dimensions", ["Height", "H"], "in"),
}
DECOYS = [
    ("Electrical", "Frequency", "Hz", "60"),
    ("Electrical", "Volts", "", "460"),
    ("Refrigerant", "Charge", "lb", "45"),
    ("Filter", "Filter qty", "", "12"),
    ("Hydraulic", "Pump efficiency", "%", "62"),
    ("Hydraulic", "Head", "ft", "70"),
    ("Fan", "Tip speed", "fpm", "4100"),
    ("General", "Shipping weight", "lb", "7"),
    ("Heating", "Steam", "lb/hr", "500"),
    (None, "Remarks", "", "1, 2"),
    (None, "Model", "", "XL-200"),
    (None, "Location", "", "Roof"),
]


def drawn(seed):
    """A table's rows, the merges of its bands, and the machines that it holds."""
    draw = random.Random(seed)
    right, cells = {}, {key: [] for key in WORDINGS}
    for number in range(1, draw.randint(1, 4) + 1):
        row = (
            f"AHU-{number}",
            draw.randint(20, 9000),
            draw.randint(400, 3600),
            draw.randint(2, 9),
            draw.choice(["spring", "pad"]),
            0.25 * number,
            *(draw.randint(least, least + 29) for least in (60, 30, 20)),
        )
        for key, value in zip(WORDINGS, row, strict=True):
            cells[key].append(f"{value:g}" if isinstance(value, float) else str(value))
        right[row[0]] = {"weight": f"{row[1]} lb", "speeds": [f"{row[2]} rpm"], "quantity": row[3]}
        right[row[0]] |= {"isolator": row[4], "deflection": f"{row[5]:g} in"}
        right[row[0]] |= {"size": " x ".join(f"{side} in" for side in row[6:])}
    columns = [(band, draw.choice(words), unit, cells[key]) for key, (band, words, unit) in WORDINGS.items()]
    columns += [
        (*decoy[:3], [decoy[3]] * len(right)) for decoy in draw.sample(DECOYS, draw.randint(0, len(DECOYS)))
    ]
    draw.shuffle(columns)
    is_turned, is_banded, has_units = (draw.random() < chance for chance in (0.3, 0.5, 0.4))
    if is_turned:
        columns.sort(key=lambda column: column[3] is not cells["tag"])
    lines = []
    for at, (band, words, unit, values) in enumerate(columns):
        heading = [words, unit] if has_units else [f"{words} ({unit})" if unit else words]
        if is_banded:
            is_first = at == 0 or columns[at - 1][0] != band
            heading = [band * is_first, *heading] if band else [heading[0], "", *heading[1:]]
        lines.append([text.upper() if seed % 2 else text for text in heading] + values)
    rows = lines if is_turned else [list(row) for row in zip(*lines, strict=True)]
    return [["Plant schedule"]] * draw.randint(0, 1) + rows + [["Notes: 1. Grout each base."]] * draw.randint(
        0, 1
    ), right


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("layouts")


def read_both_ways(folder, seed):
    rows, right = drawn(seed)
    made, path = book(folder, Plant=rows)
    made.save(path)
    return machines(path if seed % 3 == 0 else saved(folder, rows)), right


@settings(max_examples=150)
@given(st.integers(0, 10**6))
def test_a_job_is_right_or_its_row_is_stopped(folder, seed):
    found, right = read_both_ways(folder, seed)
    solved = {tag: facts for tag, facts in found.items() if isinstance(facts, dict)}
    assert solved.items() <= right.items()
    assert len(solved) == len(right) or len(solved) < len(found)


def test_nearly_every_layout_is_read_with_no_question(folder):
    tried = [read_both_ways(folder, seed) for seed in range(60)]
    assert sum(found == right for found, right in tried) >= 54
