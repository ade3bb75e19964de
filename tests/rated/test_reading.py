"""Tables of rated parts, as makers print them, and their faults."""

import pytest
from pytest import approx

import selector
from selector.supply.catalog import grades_in
from tests.jobs import LB
from tests.rated.ranges import fan, part, stocked

HEAD = "Model,Rated load (lb),Rated defl. (in),Spring rate (lb/in),Free height (in),Colour,Price\n"
GOOD = "A-1,400,1.0,,5,red,38\nA-2,600,,600,5,blue,44\nA-3,750,1.13,660,5,green,47\n"


def load(folder, table):
    (folder / "parts.csv").write_text(table)
    (folder / "s.yaml").write_text("grades:\n  s: {law: rated, kind: Open spring, parts: parts.csv}\n")
    return selector.load_catalog(folder / "s.yaml")


def test_a_table_gives_a_rate_or_a_deflection_or_both(tmp_path):
    parts = grades_in(load(tmp_path, HEAD + GOOD))["s"].parts
    assert [each.rated_load / LB for each in parts] == approx([400, 600, 750])
    assert [each.deflection / 0.0254 for each in parts] == approx([1, 1, 750 / 660])


def test_a_table_of_buffers_with_units_in_its_headings(tmp_path):
    head = "number,diameter_mm,height_mm,compression_rate_n_mm,compression_load_n,"
    head += "shear_rate_n_mm,shear_load_n,price\n"
    (buffer,) = grades_in(load(tmp_path, head + "B1,30,15,670,1100,90,350,4\n"))["s"].parts
    assert (buffer.rate, buffer.rated_load, buffer.shear_rate, buffer.shear_load) == (670e3, 1100, 90e3, 350)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("A-4,900,,,5,grey,50", r"column D .*is missing; give the rate, like .* or the rated_deflection"),
        ("A-4,900,1,450,5,grey,50", r"column D .*gives 2 in at the rated load of 900 lb.*write 900 lbf?/in"),
        ("a 2,900,1,,5,grey,50", r"column A .*'a 2' is a part of s already; give the part its own"),
        ("GEN-S1-400,900,1,,5,grey,50", r"column A .*is a part of generic-spring-1 already"),
        ("A-4,900,,90,5,grey,50", r"column D .*whole height or more; check the figure"),
        ("A-4,,1,,5,grey,50", r"column B .*is empty"),
    ],
)
def test_a_bad_part_is_refused_at_its_row_with_the_cure(tmp_path, row, said):
    with pytest.raises(selector.InputError, match=rf"parts\.csv:5: row 5, {said}"):
        load(tmp_path, HEAD + GOOD + row)


def test_a_metric_part_keeps_its_millimetres_in_a_us_job(tmp_path):
    head = "Model,Rated load (kg),Rated defl. (mm),Free height (mm),Diameter (mm),Price\n"
    catalog = load(tmp_path, head + "M-1,150,25,120,80,38\n")
    job = {
        "machine": {"weight": "1000 lb"},
        "vibration": [{"frequency": "1760 rpm"}],
        "isolator": "spring",
        "materials": ["s"],
    }
    assert selector.select(job, catalog=catalog).parts[0].description.endswith("Ø80 mm, 120 mm high")


def test_a_column_of_rates_is_never_passed_over(tmp_path):
    with pytest.raises(
        selector.InputError, match=r"'Axial stiffness \(lb/in\)' is not known; head it 'rate'"
    ):
        load(tmp_path, (HEAD + GOOD).replace("Spring rate", "Axial stiffness"))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"curve": [{"load": "300 lb", "deflection": "1 in"}]}, "ends below the rated load"),
        ({"curve": [{"load": "500 lb", "deflection": "2 in"}]}, "but the rated deflection is 1 in"),
        ({"shear_load": "90 lb"}, "shear_rate: is missing"),
        ({"min_load": "500 lb"}, "is not below rated_load"),
        ({"length": "4 in"}, "width: is missing"),
    ],
)
def test_figures_that_disagree_are_refused(tmp_path, keys, said):
    with pytest.raises(selector.InputError, match=said):
        stocked(tmp_path, part(500, **keys))


def test_a_range_is_priced_and_laid_out_by_number(tmp_path):
    (tmp_path / "prices.csv").write_text("item,price (USD)\ngeneric-spring-1,40\n")
    with pytest.raises(selector.InputError, match="is priced by part number"):
        selector.load_catalog(prices=tmp_path / "prices.csv")
    with pytest.raises(selector.InputError, match="is sold as parts, so name one"):
        selector.check(
            fan(), {"pads": {"grade": "generic-spring-1", "thickness": "4 in", "diameter": "3 in"}}
        )
