"""Where nothing holds as built: what is to blame, and the remedies that the tolerances bring."""

import re

import pytest

from selector import check, select
from tests.as_built.builds import RUBBER_BATCH, four_feet, offered, only, single
from tests.jobs import compressor, warned
from tests.rules.by_hand import BLOCK, viscous

SINKS = BLOCK.sinks(4000)
BLOCKS_ONLY = {"materials": BLOCK.grade, "search": {"cut_step": "100 mm", "refine": False}}
HEIGHT = {"min_height": "25 mm", "max_height": "25 mm"}


def blamed(result):
    assert result.status == "infeasible" and not result.supports
    (cause,) = [each for each in result.causes if each.rule == "tolerances"]
    assert cause is result.causes[-1]
    return cause.message


def sinking_at_most(times, tolerances, **limits):
    limits |= HEIGHT | {"max_deflection": f"{SINKS * times:.4f} mm"}
    return four_feet(tolerances, limits=limits, size=100, **BLOCKS_ONLY)


def test_a_closer_hardness_is_offered_where_the_batch_is_to_blame():
    result = select(sinking_at_most(1.28, only("stiffness")))
    assert blamed(result).startswith("The tolerances are to blame")
    assert "only_nominal" in warned(result)
    (sinking,) = [each.message for each in result.causes if each.rule == "deflection"]
    assert "soft batch" in sinking and f"{BLOCK.sinks(4000, 1 / RUBBER_BATCH):.3g} mm" in sinking
    # With the doubt, three points are × 1.255, and four × 1.312.
    remedy = offered(result, "closer hardness tolerance, of ±3 Shore A")
    assert select(remedy.job).tolerances.grades[0].hardness == 3
    assert offered(result, "tested to within").job["tolerances"]["stiffness"] == "10 %"
    assert not [each for each in result.remedies if "Weigh" in each.message]


def test_weighing_is_offered_where_the_load_is_to_blame():
    # A corner has 1.05 × 1.088 of its share. After weighing it has 1.03 × 1.044 = 1.075, or 1.065.
    # On its curve it then sinks 1.072 or 1.063 times as far.
    result = select(sinking_at_most(1.067, only("centre_of_gravity"), load_margin="5 %"))
    assert blamed(result).startswith("The tolerances are to blame")
    changed = offered(result, "Weigh the machine foot by foot, to know its weight within 2 %").job
    assert (changed["limits"]["load_margin"], changed["tolerances"]["centre_of_gravity"]) == ("2 %", "1 %")
    assert check(changed, select(changed).layout).status == "passed"


def test_the_weights_tolerance_is_to_blame_though_the_nominal_basis_fails_too():
    result = select(sinking_at_most(1.04, only(), load_margin="5 %"))
    assert blamed(result).startswith("The tolerances are to blame")
    assert "only_nominal" not in warned(result)
    assert offered(result, "Weigh").message.endswith("to know its weight within 3 %.")


def test_the_isolation_that_can_be_promised_is_named_and_offered():
    keys = {"materials": "fabreeka", "limits": {"min_height": "0.99 in", "max_height": "1.01 in"}}
    keys |= {
        "search": {"cut_step": "4 in", "refine": False},
        "vibration": {"frequency": "100 Hz", "isolation": "84 %"},
    }
    result = select(single("3200 lb", only("stiffness"), 101.6, **keys))
    promised = 100 * (1 - viscous(100 / (32.55 * 1.1**0.5), 0.143))  # 82.9 %, where 84.4 % is typical
    best = float(re.search(r"that can be promised is ([\d.]+) %", result.causes[0].message)[1])
    assert best == pytest.approx(promised, abs=0.1) and best <= promised
    assert blamed(result).startswith("The tolerances are to blame")
    assert (
        result.remedies[0].message == f"Ask for {int(promised)} % isolation at 100 Hz, which can be promised."
    )


def test_the_installers_rules_are_told_from_the_tolerances():
    result = select(single("5600 lb", {}, 50.8, materials="fabreeka"))
    assert "break the installer's rules" in blamed(result)
    assert "only_nominal" in warned(result)
    assert not [each for each in result.remedies if re.search("Weigh|hardness|tested", each.message)]


def test_a_job_that_fails_at_nominal_figures_too_does_not_blame_the_tolerances():
    result = select(compressor(environment={"max_temperature": "400 °F"}))
    assert blamed(result).startswith("The tolerances are not to blame")
    assert "only_nominal" not in warned(result)


def test_the_nominal_basis_says_nothing_of_blame():
    result = select(compressor(environment={"max_temperature": "400 °F"}, basis="nominal"))
    assert [each.rule for each in result.causes] == ["environment"]
