import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from selector.reading.models import as_data
from selector.schedule.entries import gather, unread_columns
from selector.schema.feet import read_pattern
from tests import jobs
from tests.batch.desk import HEADER, row, schedule

US = jobs.compressor(name="P-1", weight="3000 lb", centre=jobs.point(28, 17), materials=["fabcel"])
SI = jobs.job(
    "1250.5 kg",
    jobs.corners(1500, 900, size=(150, 120), unit="mm"),
    jobs.point(700, 437.5, 400, unit="mm"),
    name="Kühler 2",
    vibration=[{"frequency": "1450 rpm", "isolation": "85 %"}],
)


def read(path):
    return gather([path], path.parent / "out")


def only_job(path):
    (entry,) = read(path)
    assert entry.faults == ()
    return as_data(entry.job)


def with_cells(tmp_path, **cells):
    """The usual row, with some cells changed or added."""
    given = dict(zip(HEADER.split(","), row("P-1").split(","), strict=True))
    given |= {key.replace("_", " "): value for key, value in cells.items()}
    return schedule(tmp_path / "plant.csv", ",".join(given.values()), header=",".join(given))


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER}\n{row('P-1')}\n",
        f"Pump schedule, rev 3\n\n{HEADER.upper()}\r\n,,,\r\n{row('P-1')}\r\n\r\n",
        "Mark,Operating weight (lbs),RPM,Target (%),Pattern,Span X (in),Span Y (in),Foot size (in),CoG (in),"
        'Materials\nP-1,"3,000","1,800",60,2x2,60,36,6,28 x 17,Fabcel\n',
        f"{HEADER}\n,(lb),(rpm),%,-,in,in,in,in,\nP-1,3000,1800,60,4 feet,60 × 36,6 x 6,28,17,fabcel\n",
        "tag\tweight\tspeed\tisolation\tfeet\tspan\tfoot size\tcenter of gravity\tmaterials\n"
        'P-1\t3000#\t1800 RPM\t0.6\t4\t5\' 0" x 3\' 0"\t6" by 6"\t28 in, 17 in\tfabcel\n',
    ],
)
def test_a_row_is_the_job_that_its_author_would_have_written(tmp_path, text):
    path = tmp_path / "plant.csv"
    path.write_text(text, encoding="utf-8")
    assert only_job(path) == US


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_european_schedule(tmp_path, encoding):
    path = tmp_path / "anlage.csv"
    path.write_text(
        "Tag;Weight (kg);Speed (rpm);Isolation;Feet;Span (mm);Foot length (mm);Foot width (mm);CG (mm)\n"
        "Kühler 2;1.250,5;1450;85 %;4;1500 x 900;150;120;700 x 437,5 x 400\n",
        encoding=encoding,
    )
    assert only_job(path) == SI


def test_a_workbook_with_its_own_numbers_and_several_sheets(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes for the site"])
    headings = ["Tag", "Mass (kg)", "Speed (rpm)", "Isolation (%)", "Feet", "Span (mm)", "Foot size (mm)"]
    for title, foot in (("Roof", "150 x 120"), ("Cellar", datetime.date(2025, 6, 6))):
        sheet = book.create_sheet(title)
        sheet.append([*headings, "CG x (mm)", "CG y (mm)", "CG height (mm)"])
        sheet.append(["Kühler 2", 1250.5, 1450, 0.85, 4, "1500 x 900", foot, 700, 437.5, 400])
        sheet["D2"].number_format = "0%"
    book.save(tmp_path / "plant.xlsx")
    roof, cellar = read(tmp_path / "plant.xlsx")
    assert as_data(roof.job) == SI
    assert [fault.key for fault in cellar.faults] == ["sheet 'Cellar', row 2, column G (Foot size (mm))"]
    assert "is a date" in cellar.faults[0].message


@pytest.mark.parametrize(
    ("feet", "span", "places"),
    [
        ("1", "", [(0, 0)]),
        ("2 x 1", "60 in", [(0, 0), (60, 0)]),
        ("Triangle", "60 x 36 in", [(0, 0), (0, 36), (60, 18)]),
        ("6", "60 x 36 in", [(0, 0), (30, 0), (60, 0), (0, 36), (30, 36), (60, 36)]),
        ("2 x 3", "60 x 36 in", [(0, 0), (60, 0), (0, 18), (60, 18), (0, 36), (60, 36)]),
        ("3x3 perimeter", "2 x 4 in", [(0, 0), (1, 0), (2, 0), (0, 2), (2, 2), (0, 4), (1, 4), (2, 4)]),
    ],
)
def test_patterns(tmp_path, feet, span, places):
    (entry,) = read(with_cells(tmp_path, feet=feet, span=span))
    found = [(support.x / 0.0254, support.y / 0.0254) for support in entry.job.supports]
    assert found == [pytest.approx(place) for place in places]


@given(st.integers(1, 16), st.integers(1, 16), st.sampled_from(["", " perimeter"]))
def test_every_grid_has_distinct_feet_and_is_symmetric(along, across, hollow):
    pattern = read_pattern(f"{along} x {across}{hollow}")
    assert len(set(pattern)) == len(pattern)
    far = max(pattern)
    assert {(far[0] - x, far[1] - y) for x, y in pattern} == set(pattern)


def test_the_optional_columns(tmp_path):
    extra = {
        "max_speed": "50 Hz",
        "hole": "3/4 in",
        "qty": "3",
        "max_height": "2 in",
        "exposure": "Oil and water",
    }
    job = only_job(with_cells(tmp_path, foot_size="Ø5 in", min_temp="-20 °F", max_temp="40 C", **extra))
    assert job["supports"][3] == {
        "name": "D",
        "x": "60 in",
        "y": "36 in",
        "diameter": "5 in",
        "hole": "0.75 in",
    }
    assert job["vibration"] == [{"frequency": "1800 rpm", "up_to": "50 Hz", "isolation": "60 %"}]
    assert job["environment"] == {
        "min_temperature": "-20 °F",
        "max_temperature": "40 °C",
        "exposure": ["oil", "water"],
    }
    assert (job["quantity"], job["limits"]) == (3, {"max_height": "2 in"})


@pytest.mark.parametrize(
    ("cells", "column", "words"),
    [
        ({"tag": ""}, "A (tag)", "give the machine a tag"),
        ({"tag": "Total"}, "A (tag)", "is no machine"),
        ({"weight": "n/a"}, "B (weight)", "is empty"),
        ({"weight": "3000"}, "B (weight)", "has no unit"),
        ({"weight": "-3000 lb"}, "B (weight)", "above 0"),
        ({"weight": '"1,200 kg"'}, "B (weight)", "two readings"),
        ({"speed": ""}, "C (speed)", "a target needs a speed"),
        ({"isolation": "60"}, "D (isolation)", "two readings"),
        ({"isolation": "100 %"}, "D (isolation)", "out of range"),
        ({"feet": "3"}, "E (feet)", "do not say where they stand"),
        ({"feet": "20 x 20"}, "E (feet)", "from 1 to 256 feet"),
        ({"span": "60 in"}, "F (span)", "the length and the width"),
        ({"span": "60 x -36 in"}, "F (span)", "above 0"),
        ({"foot_size": "6 x 6 x 1 in"}, "G (foot size)", "not two lengths"),
        ({"foot_size": "0 x 6 in"}, "G (foot size)", "above 0"),
        ({"cg_y": ""}, "I (cg y)", "give both x and y"),
        ({"hole": "7 in"}, "K (hole)", "as wide as the support"),
        ({"max_speed": "900 rpm"}, "K (max speed)", "runs backwards"),
        ({"span_length": "50 in"}, "K (span length)", "keep one"),
    ],
)
def test_a_bad_cell_is_reported_once_with_its_row_and_column(tmp_path, cells, column, words):
    (entry,) = read(with_cells(tmp_path, **cells))
    (fault,) = entry.faults
    assert (fault.key, fault.line, fault.file) == (f"row 2, column {column}", 2, str(tmp_path / "plant.csv"))
    assert words in fault.message


def test_a_fraction_under_a_percent_heading_is_not_taken_for_under_one_percent(tmp_path):
    header = HEADER.replace("isolation", "isolation (%)")
    (entry,) = read(schedule(tmp_path / "plant.csv", row("P-1").replace("60 %", "0.9"), header=header))
    assert "write 0.9 % or 90 %" in entry.faults[0].message


@pytest.mark.parametrize(("right", "other"), [("isolation", "Isolation needed"), ("speed", "Fan RPM")])
def test_a_heading_in_other_words_is_read(tmp_path, right, other):
    assert only_job(schedule(tmp_path / "plant.csv", row("P-1"), header=HEADER.replace(right, other))) == US


def test_a_heading_that_nearly_names_a_missing_column_is_not_passed_over(tmp_path):
    (entry,) = read(schedule(tmp_path / "a.csv", row("P-1"), header=HEADER.replace("isolation", "Isolaton")))
    assert "with 'Isolaton': isolation, or 'Isolaton': ignore" in entry.faults[0].message


def test_other_columns_are_named_as_not_read(tmp_path):
    path = with_cells(tmp_path, Maker="Acme", Motor_kW="3")
    assert only_job(path) == US
    assert unread_columns(read(path)) == [f"{path}: columns not read: 'Maker', 'Motor kW'"]


def test_rows_under_a_second_header_are_read_in_its_units(tmp_path):
    rows = row("P-1", weight="3000"), HEADER.replace("weight", "weight (kg)"), row("P-2", weight="900")
    found = read(schedule(tmp_path / "plant.csv", *rows, header=HEADER.replace("weight", "weight (lb)")))
    assert [entry.job.machine.weight.text for entry in found] == ["3000 lb", "900 kg"]


def test_a_row_of_units_that_contradicts_the_heading_stops_the_rows_below_it(tmp_path):
    rows = row("P-1", weight="3000"), ",kg,rpm,%,,mm,mm,mm,mm,", row("P-2", weight="900")
    above, below = read(schedule(tmp_path / "a.csv", *rows, header=HEADER.replace("weight", "weight (lb)")))
    assert above.job.machine.weight.text == "3000 lb"
    assert "is headed 'lb', but the row of units says 'kg'" in below.faults[0].message


def test_the_operating_weight_is_taken_before_a_plain_one(tmp_path):
    assert only_job(with_cells(tmp_path, Operating_weight="4200 lb"))["machine"]["weight"] == "4200 lb"


def test_a_dash_or_n_a_is_an_empty_cell(tmp_path):
    assert only_job(with_cells(tmp_path, hole="–", max_speed="N/A", cg_z="-")) == US
