"""What an installer would accept: each rule's default, how a job changes it, and its remedy."""

import pytest
from pytest import approx

from selector import check, select
from tests.as_built.builds import BLOCKS, named, offered, only, single
from tests.jobs import PSI, failed, layout, pad, warned
from tests.rules.by_hand import viscous

FABREEKA = layout(pad("fabreeka", 1, 4))


def rubber(length, width=None, thickness=10):
    return layout(pad("natural-rubber-50", thickness, length, width, "mm"))


def solved_remedy(given, rule, words):
    result = select(given)
    assert result.status == "infeasible"
    assert rule is None or rule in [cause.rule for cause in result.causes]
    remedy = offered(result, words)
    assert select(remedy.job).status == "optimal"
    return remedy


@pytest.mark.parametrize(("foot", "least"), [((300, 120), 40), (180, 60), (600, 75)])
def test_the_least_side_is_a_third_of_the_foots_up_to_75_mm(foot, least):
    given = single("300 N", size=foot, support={"pads": "point"})
    assert named(check(given, rubber(60)), "least side").limit == approx(least)
    assert [failed(check(given, rubber(80, side))) for side in (least, least - 1)] == [set(), {"size"}]


@pytest.mark.parametrize(("foot", "most"), [(150, 4), ((240, 40), 6)])
def test_a_pad_is_no_more_slender_than_four_or_than_its_foot(foot, most):
    given = single("300 N", size=foot, support={"pads": "point"}, limits={"min_side": 0})
    assert [failed(check(given, rubber(20 * most + more, 20))) for more in (0, 1)] == [set(), {"size"}]


def test_the_floor_bears_1000_psi_though_the_pad_bears_more():
    def under(pounds, **limits):
        return check(single(f"{pounds} lb", limits=limits), FABREEKA)

    assert named(under(16000), "stress on the floor and the foot").limit == approx(1000 * PSI)
    assert [failed(under(pounds)) for pounds in (16000, 16100)] == [set(), {"stress"}]
    assert under(24000, max_stress="1500 psi").status == "passed"


def test_the_web_beside_a_hole_is_as_wide_as_the_pad_is_high():
    given = single("300 N", support={"hole": "14 mm"})
    web = named(check(given, rubber(80, 53, 20)), "web beside the hole")
    assert (web.value, web.limit, web.passed) == (19.5, 20, False)
    assert check(given, rubber(80, 54, 20)).status == "passed"
    assert check(given | {"limits": {"min_web": "15 mm"}}, rubber(80, 53, 20)).status == "passed"


def shaken(force, **keys):
    duty = {"frequency": "100 Hz", "isolation": "none"} | ({"force": f"{force} lbf"} if force else {})
    return check(single("3200 lb", vibration=duty, **keys), FABREEKA)


def test_an_unbolted_pad_must_stay_loaded():
    passed = viscous(100 / 32.55, 0.143)
    assert named(shaken(10000), "dynamic force over static load").value == approx(10000 * passed / 3200)
    assert [failed(shaken(3200 / passed * by)) for by in (0.99, 1.01)] == [set(), {"lift_off"}]


def test_lift_off_is_judged_under_the_lightest_machine_on_the_stiffest_batch():
    # 3,200 lb less a quarter is 150 psi, where the table gives 34.7 Hz.
    result = shaken(10000, tolerances=only("stiffness"), limits={"load_margin": "25 %"})
    passed = viscous(100 / (34.7 * 1.1**0.5), 0.143)
    assert named(result, "dynamic force over static load").value == approx(10000 * passed / 2400)


@pytest.mark.parametrize(
    "keys", [{"support": {"hole": "1/2 in"}}, {"limits": {"allow_lift_off": True}}, {"basis": "nominal"}]
)
def test_a_bolt_or_the_job_lifts_the_rule(keys):
    assert "lift_off" in failed(shaken(30000))
    assert "lift_off" not in {each.rule for each in shaken(30000, **keys).checks}


def test_an_assumed_force_says_nothing_of_lift_off():
    result = shaken(None)
    assert "lift_off" not in {each.rule for each in result.checks}
    assert any(each.message.endswith("for fatigue. Lift-off is unchecked.") for each in result.warnings)
    assert "assumed_force" not in warned(shaken(100))


def test_the_nominal_basis_has_only_the_rules_that_the_job_states():
    sliver = rubber(140, 20)
    assert failed(check(single("300 N"), sliver)) == {"size"}
    assert check(single("300 N", basis="nominal"), sliver).status == "passed"
    assert failed(check(single(basis="nominal", limits={"min_side": "110 mm"}), BLOCKS)) == {"size"}


def test_a_narrower_pad_is_a_remedy():
    # At 100 N, no pad of 50 mm square sinks 1 mm: the softest, 25 mm high, sinks 0.38 mm.
    given = single("100 N", size=200, materials="natural-rubber-50", limits={"min_deflection": "1 mm"})
    given["limits"]["stability_ratio"] = 1
    remedy = solved_remedy(given, "size", "as narrow as")
    assert float(remedy.job["limits"]["min_side"].split()[0]) < 50


def test_a_longer_pad_is_a_remedy():
    # 2,000 lb at 100 psi needs 20 in², which is 10 in long on a foot 2 in wide.
    given = single("1990 lb", size=(305, 51), materials="fabcel-100", support={"pads": "point"})
    given |= {"search": {"max_pads": 1, "cut_step": "1/4 in"}, "limits": {"load_margin": 0, "max_aspect": 3}}
    assert solved_remedy(given, None, "times as long").job["limits"]["max_aspect"] == 5


def test_more_stress_on_the_floor_is_a_remedy():
    given = single("5600 lb", size=50.8, materials="fabreeka", units="us")
    remedy = solved_remedy(given, "stress", "on the floor and the foot")
    assert remedy.job["limits"]["max_stress"] == "1500 psi"  # 1,400 psi on the whole foot


def test_a_thinner_web_is_a_remedy():
    keys = {"support": {"hole": "30 mm"}, "limits": {"min_height": "20 mm"}}
    given = single("300 N", size=60, materials="natural-rubber-50", **keys)
    assert solved_remedy(given, "size", "Allow a web").job["limits"]["min_web"] == "15 mm"


@pytest.mark.parametrize("words", ["Bolt the machine down", "allow lift-off"])
def test_holding_the_machine_down_is_a_remedy(words):
    duty = {"frequency": "60 Hz", "force": "9000 lbf", "isolation": "none"}
    solved_remedy(single("1000 lb", materials="fabreeka", vibration=duty), "lift_off", words)
