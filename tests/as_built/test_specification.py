"""A specification's limits as a job's keys."""

import re

import pytest
import yaml

from selector import InputError, check, select
from tests.as_built.builds import BLOCKS, offered, only, single
from tests.jobs import INCH, PSI, failed, layout, pad, warned
from tests.reading.test_enquiries import ENQUIRIES


# The block is 25 mm of Shore 50 in one sheet, at 0.4 MPa and 4.67 %, or up to 6.3 % with its batch.
@pytest.mark.parametrize(
    ("key", "met", "missed", "rule"),
    [
        ("min_height", "25 mm", "26 mm", "fit"),
        ("max_stress", "0.4 MPa", "0.39 MPa", "stress"),
        ("min_strain", "4.6 %", "4.7 %", "deflection"),
        ("max_strain", "6.3 %", "6.2 %", "deflection"),
        ("min_hardness", "50 Shore A", "55 Shore A", "specification"),
        ("max_hardness", "50 Shore A", "45 Shore A", "specification"),
        ("min_layers", 1, 2, "specification"),
    ],
)
def test_each_limit_binds(key, met, missed, rule):
    verdicts = [check(single("4 kN", only("stiffness"), limits={key: at}), BLOCKS) for at in (met, missed)]
    assert [failed(each) for each in verdicts] == [set(), {rule}]


def test_a_grade_with_no_shore_a_meets_no_range_of_it():
    given = single(limits={"max_hardness": "95 Shore A"})
    assert failed(check(given, layout(pad("sorbothane-70", 1, 4)))) >= {"specification"}


def test_select_keeps_to_all_of_them():
    limits = {"min_height": "3/4 in", "max_stress": "50 psi", "min_strain": "3 %", "max_strain": "15 %"}
    limits |= {"min_hardness": "45 Shore A", "max_hardness": "55 Shore A", "load_margin": "5 %"}
    (support,) = select(single("2 kN", {}, limits=limits, materials="neoprene")).supports
    height, built = support.pad.thickness_mm, support.as_built
    assert (support.pad.grade, height >= 0.75 * INCH) == ("neoprene-50", True)
    assert built.stress_mpa.high <= 50 * PSI
    assert 0.03 <= support.deflection_mm / height <= 0.15


def test_select_gives_the_least_number_of_layers():
    plain, layered = (select(single(materials="fabcel", limits={"min_layers": n})) for n in (1, 3))
    assert [result.supports[0].pad.layers for result in (plain, layered)] == [1, 3]


def test_a_window_narrower_than_the_scatter_binds_at_nominal_figures():
    # From 10 % to 15 % is × 1.5, and the batch alone spans more.
    given = yaml.safe_load((ENQUIRIES / "specification.yaml").read_bytes())
    result = select(offered(select(given), "allow a stress of up to").job)
    assert result.status == "optimal"
    for support in result.supports:
        rubber = sum(support.pad.sheets_mm)
        assert support.as_built.deflection_mm.low / rubber < 0.1 <= support.deflection_mm / rubber <= 0.15
    assert "nominal_deflection" in warned(result)


def test_a_most_is_nominal_beside_a_least_and_as_built_alone():
    def failures(**limits):
        return failed(check(single("4 kN", only("stiffness"), limits=limits), BLOCKS))

    # The block sinks 1.17 mm, and from 0.86 to 1.57 mm with its batch.
    assert failures(min_deflection="1.16 mm", max_deflection="1.17 mm") == set()
    assert failures(min_deflection="1.1 mm", max_deflection="1.16 mm") == {"deflection"}
    assert failures(max_deflection="1.5 mm") == failures(max_deflection="1.5 mm", min_strain="1 %") != set()
    result = check(single("4 kN", only("stiffness"), limits={"min_deflection": "1 mm"}), BLOCKS)
    assert any("As built it is from 0.862 mm to 1.58 mm" in each.message for each in result.warnings)


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"min_height": "90 mm"}, "allow pads as thin as"),
        ({"max_stress": "0.1 MPa"}, "allow a stress of up to 0.1[89]"),  # 4 kN on 150 mm square is 0.178 MPa
        ({"max_strain": "0.01 %"}, "allow a strain of up to 1 %"),
        ({"min_hardness": "80 Shore A"}, "waive the range of hardness"),
        ({"min_layers": 90}, "waive the least number of layers"),
        ({"min_layers": 90, "min_height": "900 mm"}, "together: min_height, min_layers"),
    ],
)
def test_the_limit_that_blocks_is_a_remedy(limits, words):
    result = select(single(materials="natural-rubber-50", limits=limits))
    (remedy,) = [each for each in result.remedies if re.search(words, each.message)]
    assert select(remedy.job).status == "optimal"


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"min_strain": "15 %", "max_strain": "10 %"}, "max_strain.*below min_strain"),
        ({"min_height": "2 in", "max_height": "1 in"}, "max_height.*below min_height"),
        ({"min_hardness": "500 Shore A"}, "min_hardness.*out of range"),
        ({"max_stress": 50}, "max_stress.*unit"),
        ({"min_layers": 0}, "min_layers"),
        ({"max_aspect": 0.5}, "max_aspect"),
        ({"min_side": "-5 mm"}, "min_side"),
    ],
)
def test_impossible_limits_are_refused(limits, words):
    with pytest.raises(InputError, match=words):
        select(single(limits=limits))
