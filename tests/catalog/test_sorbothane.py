"""Sorbothane on its maker's figures, and its stock parts against their rated loads."""

from statistics import median

import pytest
from pytest import approx

from selector import check, load_catalog, select
from selector.supply.catalog import grades_in
from tests.jobs import INCH, LB, PSI, G, failed, layout, pad, warned
from tests.nominal import one_support

GRADES = [name for name in grades_in(load_catalog()) if name.startswith("sorbothane")]
# By part and rated strain, the strain that the maker's own formula gives at that load.
FAR_OFF = {
    ("0533025-70-10", 0.1): 0.058,
    ("0533025-70-10", 0.2): 0.118,
    ("0531525-70-10", 0.2): 0.140,
    ("0510045-30-10", 0.1): 0.134,
    ("0510001-30-10", 0.2): 0.155,
    ("0510050-30-10", 0.2): 0.166,
    ("0510020-30-10", 0.1): 0.115,
}


def test_deflections_at_all_the_rated_loads():
    found, cautioned = {}, set()
    grades = [grade for grade in grades_in(load_catalog()).values() if grade.family == "sorbothane"]
    for part in (part for grade in grades for part in grade.parts):
        for rated, load in ((0.1, part.min_load), (0.2, part.max_load)):
            result = check(one_support(load.text), layout({"part": part.number}))
            assert failed(result) == set(), part.number
            (support,) = result.supports
            found[part.number, rated] = support.deflection_mm / support.pad.thickness_mm
            if any(part.number in warning.message for warning in result.warnings):
                cautioned.add(part.number)
    off = {key: abs(strain / key[1] - 1) for key, strain in found.items()}
    assert len(off) == 264
    assert median(off.values()) < 0.02
    assert {key: found[key] for key in off if off[key] > 0.15} == approx(FAR_OFF, abs=6e-4)
    assert cautioned == {number for number, _ in FAR_OFF}


@pytest.mark.parametrize(
    ("grade", "static", "hertz", "modulus", "loss"),
    [
        ("sorbothane-70", 30, 50, 382, 0.37),
        ("sorbothane-70", 30, 300, 538, 0.40),
        ("sorbothane-wr-30", 5.9, 100, 172, 0.66),
    ],
)
def test_transmissibility_at_a_point_of_the_makers_data(grade, static, hertz, modulus, loss):
    shaping = 1 + 2 * 0.5**2  # 2 × 2 × 1 in
    pounds = static * shaping * 4
    machine = one_support(f"{pounds} lb", vibration={"frequency": f"{hertz} Hz"})
    result = check(machine, layout(pad(grade, 1, 2)))
    tuning = pounds * LB / G * (6.283185307 * hertz) ** 2 / (modulus * PSI * shaping * 4 * INCH * 1e3)
    assert result.supports[0].deflection_mm == approx(0.2 * INCH)
    assert result.vibration[0].transmissibility == approx(
        ((1 + loss**2) / ((1 - tuning) ** 2 + loss**2)) ** 0.5
    )
    assert not failed(result)


@pytest.mark.parametrize("grade", GRADES)
def test_each_grade_is_searched_by_default_and_rests_on_no_estimate(grade, tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(f"item,thickness,length,width,price\n{grade},1/2 in,12 in,12 in,$50\n")
    machine = one_support("8 lb", 4, vibration={"frequency": "200 Hz", "isolation": "80 %"})
    result = select(machine | {"search": {"allow_estimated": False}}, prices=prices)
    assert result.supports[0].pad.grade == grade
    assert "estimated_data" not in warned(result)


@pytest.mark.parametrize(
    ("number", "energy", "broken"),
    [("0534025-70-10", 100, set()), ("0534025-70-10", 1000, {"data_range"}), ("0531050-70-10", 5, set())],
)
def test_only_a_part_too_squat_for_the_formula_is_held_to_its_rating_under_a_blow(number, energy, broken):
    bumper = one_support("100 lb", mounting="bumper", shock={"energy": f"{energy} in*lbf", "repeats": "rare"})
    result = check(bumper, layout({"part": number}))
    assert failed(result) == broken
    assert (result.shock[0].peak_force_n / LB > {"0534025-70-10": 12440, "0531050-70-10": 35}[number]) == (
        energy != 100
    )


def test_the_data_end_at_300_hz():
    machine = one_support("60 lb", vibration={"frequency": "301 Hz"})
    assert failed(check(machine, layout(pad("sorbothane-70", 1, 2)))) == {"data_range"}
