"""A speed with no target: the isolation that is assumed, and the warning where pads amplify."""

import re
from itertools import chain, count, repeat
from types import SimpleNamespace

import pytest
from pytest import approx

from selector import check, select
from tests.as_built.builds import offered, single
from tests.jobs import failed, layout, pad, warned
from tests.rules.by_hand import viscous

# The only pad that is left is 4 in square and 1 in high: 32.55 Hz under 3,200 lb.
NATURAL = 32.55
ONE_PAD = {
    "size": 101.6,
    "materials": "fabreeka",
    "limits": {"min_height": "0.99 in", "max_height": "1.01 in"},
    "search": {"cut_step": "4 in", "refine": False},
}


def running(*ratios, **duty):
    speeds = [{"frequency": f"{NATURAL * ratio} Hz"} | duty for ratio in ratios]
    return single("3200 lb", vibration=speeds, **ONE_PAD)


def said(result, code):
    return [each.message for each in result.warnings if each.code == code]


# At these ratios the pad isolates 73.7 %, 62.3 % and 44.9 %.
@pytest.mark.parametrize(("ratio", "assumed"), [(2.35, 70), (2.0, 50), (1.73, 30)])
def test_the_first_target_that_a_layout_reaches_is_assumed(ratio, assumed):
    result = select(running(ratio))
    (duty,) = result.vibration
    assert (result.status, duty.target_assumed) == ("optimal", True)
    assert duty.transmissibility == approx(viscous(ratio, 0.143))
    assert duty.required_transmissibility == approx(1 - assumed / 100)
    assert f"so {assumed} % isolation is assumed" in said(result, "assumed_target")[0]
    assert "amplifies" not in warned(result)
    verdict = check(running(ratio), result.layout)
    assert (verdict.status, verdict.vibration) == ("passed", result.vibration)


def test_each_speed_has_its_own_assumed_target():
    result = select(running(1.73, 3))
    assert [duty.required_transmissibility for duty in result.vibration] == approx([0.7, 0.3])


@pytest.mark.parametrize("ratios", [(1.5,), (0.7,), (0.7, 3)])
def test_less_than_30_percent_is_infeasible_unless_the_job_does_without(ratios):
    result = select(running(*ratios))
    assert (result.status, result.causes[0].rule) == ("infeasible", "transmissibility")
    assert "so 30 % isolation is assumed" in said(result, "assumed_target")[0]
    assert any("springs" in each.message for each in result.remedies)
    changed = offered(result, "isolation: none").job
    assert [each.get("isolation") for each in changed["vibration"]] == ["none", None][: len(ratios)]
    assert failed(check(running(*ratios), select(changed).layout)) == {"transmissibility"}


def test_pads_that_amplify_say_so_first_and_by_how_much():
    result = select(running(0.7, isolation="none"))
    first = result.warnings[0]
    assert (result.status, first.code) == ("optimal", "amplifies")
    factor = float(re.search(r"up to ([\d.]+) times", first.message)[1])
    assert 0 <= factor - viscous(0.7, 0.143) < 0.01
    assert result.vibration[0].required_transmissibility is None
    assert "assumed_target" not in warned(result)


def test_resonance_is_kept_clear_of_even_so():
    result = select(running(1.05, isolation="none"))
    assert (result.status, result.causes[0].rule) == ("infeasible", "resonance")


def test_springs_are_sized_for_the_first_target():
    (steel,) = [each.message for each in select(running(1.05)).remedies if "steel springs" in each.message]
    natural = float(re.search(r"([\d.]+) Hz", steel)[1])
    assert natural == approx(1.05 * NATURAL / (1 + 1 / 0.3) ** 0.5, rel=0.005)


def pump(**keys):
    duty = {"frequency": "1750 rpm"} | keys.pop("duty", {})
    return single("400 lb", {}, vibration=duty, **keys)


def test_isolation_none_buys_cheaper_pads_than_an_assumed_target():
    assumed, none = select(pump()), select(pump(duty={"isolation": "none"}))
    assert assumed.vibration[0].as_built.isolation.low >= 0.7
    assert none.cost.total < assumed.cost.total
    assert not none.vibration[0].target_assumed


def test_check_holds_a_layout_to_the_target_that_select_would_assume():
    hard = layout(pad("natural-rubber-70", 10, 100, unit="mm"))
    assert failed(check(pump(), hard)) == {"transmissibility"}
    assert check(pump(duty={"isolation": "none"}), hard).warnings[0].code == "amplifies"
    assert check(pump(basis="nominal"), hard).status == "passed"


def test_class_iv_is_a_target_of_its_own():
    result = select(running(0.7, floor_velocity="1 mm/s", sensitivity_class="IV"))
    assert warned(result) & {"no_target", "assumed_target", "amplifies"} == {"no_target", "amplifies"}


@pytest.mark.parametrize("ratio", [1.7, 2.0])
def test_a_target_is_never_lowered_because_a_try_ran_out_of_time(ratio):
    target = select(running(ratio)).vibration[0].required_transmissibility
    for polls in count(1, 7):
        result = select(
            running(ratio), cancel=SimpleNamespace(is_set=chain([False] * polls, repeat(True)).__next__)
        )
        if result.supports:
            break
        assert result.status == "unknown"
    assert result.vibration[0].required_transmissibility == target
