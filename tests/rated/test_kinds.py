"""Which kind is searched, what is stocked, and what is advised where nothing serves."""

import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import selector
from selector.schema.rated import RatedGrade
from selector.supply.generic_ranges import generic_ranges
from tests.jobs import INCH
from tests.rated.ranges import fan, numbers, part, stocked

PADS = "item,thickness,length,width,price (USD)\nneoprene-50,20 mm,1 m,1 m,300\n"


def asking(deflection, **keys):
    return fan(**({"limits": {"min_deflection": deflection}, "materials": "neoprene"} | keys))


@pytest.mark.parametrize(("least", "kind"), [("0.02 in", "pad"), ("0.3 in", "mount"), ("0.5 in", "spring")])
def test_any_takes_pads_and_then_mounts_and_then_springs(least, kind):
    result = selector.select(asking(least, isolator="any", materials="neoprene-70"))
    assert (result.status, result.supports[0].pad.kind) == ("optimal", kind)


def test_any_takes_springs_before_it_lowers_an_assumed_target():
    result = selector.select(fan(isolator="any", materials="neoprene", vibration={"rpm": 500}))
    assert result.supports[0].pad.kind == "spring"
    assert result.vibration[0].required_transmissibility == pytest.approx(0.3)


@pytest.mark.parametrize(("least", "kind"), [("0.3 in", "mount"), ("1 in", "spring")])
def test_the_first_remedy_for_pads_is_solved_on_a_softer_kind(least, kind):
    result = selector.select(asking(least, isolator=None, materials="neoprene-70"))
    solved = selector.select(result.remedies[0].job)
    assert (result.status, solved.status, solved.supports[0].pad.kind) == ("infeasible", "optimal", kind)
    assert f"{solved.cost.total:,.2f} USD" in result.remedies[0].message


def test_the_price_list_is_the_stock(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(PADS)
    refused = selector.select(asking("1 in"), prices=prices)
    assert refused.causes[0].message.startswith("It needs open springs that deflect at least 1 in")
    assert not any(each.job for each in refused.remedies)
    prices.write_text(PADS + "GEN-S3-800,,,,61.50\n")
    result = selector.select(asking("1 in"), prices=prices)
    assert (numbers(result), result.cost.total) == (["GEN-S3-800"] * 4, 246)


def test_a_real_range_displaces_the_illustrative_ones_of_its_kind(tmp_path):
    catalog = stocked(tmp_path, part(500, price=900))
    own, named = (selector.select(fan(materials=each), catalog=catalog) for each in (None, "generic-spring"))
    assert (numbers(own)[0], own.supports[0].pad.illustrative) == ("S1-500", False)
    assert (numbers(named)[0], named.supports[0].pad.illustrative) == ("GEN-S1-400", True)
    assert numbers(selector.select(fan(isolator=None, materials="s"), catalog=catalog))[0] == "S1-500"


def test_a_speed_too_slow_for_any_spring_gets_no_advice_that_cannot_be_bought():
    duty = {"frequency": "50 rpm", "up_to": "3000 rpm", "isolation": "80 %"}
    result = selector.select(fan(isolator=None, materials="neoprene", vibration=duty))
    assert result.causes[0].message.startswith("Nothing passive isolates 50 rpm")
    assert all(each.job for each in result.remedies)
    rpm = int(re.search(r"lowest speed that can be served is (\d+) rpm", result.remedies[0].message)[1])
    assert selector.select(result.remedies[0].job).status == "optimal"
    assert selector.select(fan(vibration=duty | {"frequency": f"{rpm - 20} rpm"})).status == "infeasible"


def test_a_machine_too_heavy_for_four_springs_is_offered_more():
    result = selector.select({"isolator": "spring", "machine": {"weight": "70000 lb"}})
    assert len(selector.select(result.remedies[0].job).supports) == 8


@settings(max_examples=25, derandomize=True, deadline=None, phases=[Phase.generate])
@given(
    st.integers(80, 40_000),
    st.sampled_from(["spring", "restrained-spring", "hanger"]),
    st.sampled_from([0.75, 1, 1.5, 2.5, 3.5]),
)
def test_the_generic_ranges_meet_the_usual_specifications_at_any_load(pounds, kind, inches):
    limits = {"min_deflection": f"{inches} in"}
    result = selector.select({"isolator": kind, "machine": {"weight": f"{pounds} lb"}, "limits": limits})
    assert {(each.pad.kind, each.deflection_mm >= inches * INCH - 1e-6) for each in result.supports} == {
        (kind, True)
    }


def test_the_generic_ranges_are_what_their_files_would_be():
    for written, grade in generic_ranges().values():
        assert RatedGrade.model_validate(written).model_dump(mode="json") == grade.model_dump(mode="json")
        assert grade.title.startswith("Illustrative")
