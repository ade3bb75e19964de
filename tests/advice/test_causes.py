"""An infeasible job names the rules that block it, and how far off the nearest pad is."""

import re

import pytest

import selector
from tests.jobs import corners, feet, point
from tests.nominal import compressor, job


def causes(given, **options):
    result = selector.select(given, time_limit=600, **options)
    assert result.status == "infeasible"
    assert not result.supports and result.cost.total is None
    return {cause.rule: cause.message for cause in result.causes}


def asking(percent):
    return compressor(vibration=[{"frequency": "15 Hz", "isolation": f"{percent:.2f} %"}], materials="fabcel")


def test_the_best_isolation_named_can_be_had_and_no_more():
    said = causes(asking(90))["transmissibility"]
    best = re.fullmatch(
        r"No pad gives 90 % isolation at 15 Hz. The best is ([\d.]+) %, with Fabcel \d+ in \d+ layers\.", said
    )
    assert selector.select(asking(float(best[1]))).status == "optimal"
    assert selector.select(asking(float(best[1]) + 0.11)).status == "infeasible"


def test_the_best_isolation_agrees_with_the_lower_target_offered(solved):
    result = solved("low-headroom-pump")
    best = float(re.search(r"is ([\d.]+) %", result.causes[0].message)[1])
    assert result.remedies[0].job["vibration"][0]["isolation"] == f"{int(best)} %"


def test_an_overload_gives_the_stress_and_its_limit():
    # 10,000 lb × 1.05 on the whole 2 × 2 in foot.
    said = causes(job("40000 lb", corners(size=2), materials="fabreeka"))
    assert list(said) == ["stress"]
    assert "2,625 psi" in said["stress"] and "at most 2,000 psi" in said["stress"]


def test_heat_names_the_best_rating():
    said = causes(compressor(environment={"max_temperature": "300 °F"}))
    assert list(said) == ["environment"]
    assert "300 °F" in said["environment"] and "200 °F" in said["environment"]


def test_oil_is_named():
    given = job("400 kg", corners(size=100, unit="mm"), materials="natural-rubber-50")
    assert "does not stand oil" in causes(given | {"environment": {"exposure": "oil"}})["environment"]


def test_pads_that_pass_alone_but_cannot_be_level():
    # One size only, 6 in square, under loads of 3 to 1. Rubber is linear, so the spread is 200 %.
    given = job("2000 lb", corners(), point(15, 18), materials="natural-rubber-50")
    said = causes(given | {"search": {"cut_step": "6 in", "refine": False}})
    assert "200 %" in said["level"] and "at most 10 %" in said["level"]


def test_a_mode_that_no_layout_can_move_is_named():
    box = {"size": {"length": "60 in", "width": "36 in", "height": "40 in"}}
    given = job("8000 lb", corners(), point(30, 18, 20), box, materials="fabcel-100")
    given |= {"limits": {"max_height": "0.4 in"}, "search": {"cut_step": "6 in"}}
    sway = selector.select(given).modes_hz[0]
    said = causes(given | {"vibration": [{"frequency": f"{sway} Hz"}]})
    assert "nearest mode" in said["resonance"]


@pytest.mark.parametrize("centre", [point(70, 18), point(60, 18)])
def test_a_machine_that_tips(centre):
    assert "tips" in causes(compressor(centre=centre))["balance"]


def test_a_price_list_without_the_family(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text("item,thickness,length,width,price,currency\nfabcel-100,5/16 in,18 in,18 in,96,USD\n")
    assert list(causes(compressor(materials="rubber"), prices=prices)) == ["stock"]


def test_estimates_that_are_not_allowed():
    given = job("400 kg", feet([(0, 0)], 200, "mm"), materials="rubber", search={"allow_estimated": False})
    assert "allow_estimated" in causes(given | {"vibration": {"frequency": "50 Hz"}})["data_range"]


def test_advice_that_rests_on_estimates_says_so():
    result = selector.select(asking(90) | {"materials": "rubber", "machine": {"weight": "4000 lb"}})
    grade = re.search(r"with (.+?),", result.causes[0].message)[1]
    assert any(each.code == "estimated_data" and grade in each.message for each in result.warnings)


def test_the_best_isolation_is_sought_among_single_sheets_however_many_stacks_there_are():
    supports = {"feet": 4, "span": "1000 x 600 mm", "foot_size": "145 x 100 mm", "hole": "15 mm"}
    vibration = {"frequency": "1500 rpm", "isolation": "90 %"}
    given = {"machine": {"weight": "1500 kg"}, "supports": supports, "vibration": vibration}
    assert "with Neoprene 40, 40 mm thick" in causes(given | {"materials": "neoprene"})["transmissibility"]


def test_a_speed_that_no_pad_isolates_is_too_slow_and_the_softest_pad_is_named_truly():
    given = {
        "machine": {"weight": "480 lb"},
        "supports": {"feet": 4, "span": "44 x 36 in", "foot_size": "3 x 3 in"},
    }
    slow = given | {"vibration": {"frequency": "500 rpm", "isolation": "95 %"}}
    said = re.fullmatch(  # 8.33 Hz ÷ √21 = 1.82 Hz
        r"500 rpm is too slow for pads\. 95 % isolation needs a natural frequency of 1\.8 Hz, "
        r"and the softest pad that fits has (\d+) Hz\. Use springs\.",
        causes(slow)["transmissibility"],
    )
    for more, status in ((1, "optimal"), (-1, "infeasible")):
        limits = {"max_natural_frequency": f"{int(said[1]) + more} Hz"}
        assert selector.select(given | {"limits": limits}, time_limit=600).status == status
    narrowed = causes(slow | {"materials": "fabreeka"})["transmissibility"]
    assert "too slow for the pads allowed" in narrowed and "springs" not in narrowed
