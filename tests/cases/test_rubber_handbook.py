"""The worked examples of Angst+Pfister's APSOvib handbook on vibration isolation."""

import math

import pytest
from pytest import approx

from selector import check, select
from selector.materials.rubber import shear_modulus
from selector.mechanics.vibration import (
    deflection_for,
    frequency_of,
    transmissibility,
    undamped_frequency_for,
)
from tests.jobs import G, corners, disc, feet, foot, layout, pad, point, tightest, write_catalog
from tests.nominal import job, one_support


def test_rubber_plate():
    result = check(one_support("10 kN", 200, "mm"), layout(pad("neoprene-70", 20, 200, 100, "mm")))
    support = result.supports[0]
    assert result.status == "passed"
    assert tightest(result, "data_range").value == approx(1.67, rel=0.02)
    assert shear_modulus(70) == approx(1.87e6, rel=0.02)
    assert support.stress_mpa == approx(0.5)
    assert support.deflection_mm == approx(0.33, rel=0.02)
    assert support.stress_mpa / (support.deflection_mm / 20) == approx(30.4, rel=0.02)


@pytest.mark.parametrize(("life", "creep"), [("1 day", 0.16), ("20 years", 0.32)])
def test_rubber_creep(life, creep):
    # S = 0.5 and G = 0.5002 MPa make the modulus 2.626 MPa, so that 840 N sinks this pad 2 mm.
    machine = one_support("840 N", 100, "mm", environment={"service_life": life})
    support = check(machine, layout(pad("natural-rubber-40", 40, 80, unit="mm"))).supports[0]
    assert support.deflection_mm == approx(2, rel=0.001)
    assert support.creep_mm == approx(creep, rel=0.05)


def compressor_on_a_block(**keys):
    free = {"between": ["100 mm", "2100 mm"]}
    supports = feet([(0, 0), (0, 1100), (2200, 0), (2200, 1100)], 200, "mm")
    supports += [foot(name, 0, y, 200, "mm") | {"x": free} for name, y in (("E", 0), ("F", 1100))]
    machine = {
        "parts": [
            {"name": "Motor", "weight": "20 kg", **point(1600, 550, unit="mm")},
            {"name": "Compressor", "weight": "400 kg", **point(200, 550, unit="mm")},
        ],
        "inertia_block": {
            "length": "2200 mm",
            "width": "1100 mm",
            "height": "300 mm",
            "density": "2.3 kg/dm³",
        },
    }
    return job(None, supports, machine=machine, **keys)


def test_compressor_on_a_block():
    result = select(compressor_on_a_block())
    assert result.machine.weight_n / G == approx(2089.8, rel=0.005)
    assert result.machine.centre_x_mm == approx(932.5, rel=0.005)
    assert [support.x_mm for support in result.supports[4:]] == approx([597.5] * 2, rel=0.005)
    assert [support.share_n / G for support in result.supports] == approx([348.3] * 6, rel=0.005)


def test_the_compressor_isolated_needs_springs():
    result = select(compressor_on_a_block(vibration={"frequency": "900 rpm", "isolation": "90 %"}))
    assert result.status == "infeasible"
    assert "transmissibility" in {cause.rule for cause in result.causes}
    on_springs = select(result.remedies[0].job)
    assert [(support.pad.kind, support.pad.count) for support in on_springs.supports] == [("spring", 1)] * 6
    assert max(support.natural_frequency_hz for support in on_springs.supports) <= 4.5


def test_the_compressor_on_the_handbooks_springs(tmp_path):
    """The handbook reads 4.2 Hz at 348.3 kg off its spring's chart. The other two ratings are made up."""
    rate = 348.3 * (2 * math.pi * 4.2) ** 2
    parts = [
        {
            "number": number,
            "rated_load": f"{500 * times} kg",
            "rate": f"{rate * times} N/m",
            "price": 90 * times,
        }
        for number, times in (("lighter", 0.6), ("chosen", 1), ("heavier", 1.4))
    ]
    catalog = write_catalog(tmp_path, {"s": {"law": "rated", "kind": "spring", "parts": parts}})
    duty = {"frequency": "900 rpm", "isolation": "90 %"}
    result = select(compressor_on_a_block(vibration=duty, isolator="spring"), catalog=catalog)
    assert (result.status, [each.pad.part_number for each in result.supports]) == ("optimal", ["chosen"] * 6)
    assert [each.natural_frequency_hz for each in result.supports] == approx([4.2] * 6, rel=0.005)
    assert result.vibration[0].transmissibility == approx(1 / ((15 / 4.2) ** 2 - 1), rel=0.01)


def test_the_cabinet_on_the_handbooks_buffers(tmp_path):
    """Its buffer sinks 3.58 mm in shear under 150 N. The other figures, and the other parts, are made up."""
    buffer = {"rated_load": "700 N", "rate": "250 N/mm", "diameter": "30 mm", "height": "20 mm"}
    parts = [
        buffer | {"number": "chosen", "shear_rate": f"{150 / 3.58} N/mm", "shear_load": "200 N", "price": 5},
        buffer | {"number": "too-stiff", "shear_rate": "90 N/mm", "shear_load": "350 N", "price": 4},
        buffer | {"number": "too-weak", "shear_rate": "30 N/mm", "shear_load": "120 N", "price": 3},
        buffer | {"number": "not-for-shear", "price": 2},
    ]
    grade = {"law": "rated", "kind": "mount", "dynamic_to_static": 1, "loss_factor": 0.001, "parts": parts}
    supports, duty = corners(400, 600, None, "mm", diameter="30 mm"), {"rpm": 1450, "isolation": "80 %"}
    cabinet = job(
        "600 N", supports, point(200, 300, unit="mm"), mounting="wall", vibration=duty, isolator="mount"
    )
    result = select(cabinet, catalog=write_catalog(tmp_path, {"buffer": grade}))
    assert (result.status, [each.pad.part_number for each in result.supports]) == ("optimal", ["chosen"] * 4)
    assert result.supports[0].deflection_mm == approx(3.58)
    assert result.supports[0].natural_frequency_hz * 60 == approx(501.5, rel=0.005)
    assert 1 - result.vibration[0].transmissibility == approx(0.8641, abs=0.002)


def test_wall_cabinet():
    needed = undamped_frequency_for(1450 / 60, 0.2)
    assert needed * 60 == approx(591.9, rel=0.01)
    assert deflection_for(needed) * 1000 == approx(2.57, rel=0.01)


def test_the_cabinets_buffer():
    supports = corners(400, 600, None, "mm", diameter="30 mm")
    cabinet = job("600 N", supports, point(200, 300, unit="mm"), mounting="wall", limits={"load_margin": 0})
    result = check(cabinet, layout(disc("natural-rubber-57", 20, 30, "mm")))
    assert [support.load_n for support in result.supports] == approx([150] * 4)
    assert [support.deflection_mm for support in result.supports] == approx([4.01] * 4, rel=0.01)


def test_the_buffers_measured_deflection():
    per_minute = frequency_of(0.00358) * 60
    assert per_minute == approx(501.5, rel=0.01)
    assert 100 * (1 - transmissibility((1450 / per_minute) ** 2, 0)) == approx(86.4, rel=0.01)
