"""Rubber's inch sheets and stacks, the doubt in its estimates, and its stiffness under a blow."""

import math

import pytest
from pytest import approx

from selector import InputError, check, select
from tests import jobs, nominal
from tests.jobs import failed, layout, pad, warned, write_catalog
from tests.rules.by_hand import RubberPad

FIVE_POINTS = 1.045**5
# Of a square with a shape factor of 3, on the first line of the large-strain curve.
GRIPPED = (1 + 2.5 * 3**2) / (1 + 3 + 3**2) * (0.99**-2 - 0.99) / 0.03


def stack(side=100, **keys):
    plan = {"length": f"{side} mm", "width": f"{side} mm"}
    return layout({"grade": "neoprene-50", "layers": 2, "sheet": "20 mm"} | plan | keys)


def test_each_layer_of_a_stack_sinks_as_one_sheet_does():
    machine = nominal.one_support("4 kN", 200, "mm")
    one, two = (check(machine, each) for each in (layout(pad("neoprene-50", 20, 100, unit="mm")), stack()))
    assert two.status == "passed"
    (single,), (double,) = one.supports, two.supports
    assert double.deflection_mm == approx(2 * single.deflection_mm)
    assert double.natural_frequency_hz == approx(single.natural_frequency_hz / math.sqrt(2))
    assert (double.pad.sheets_mm, double.pad.shims, double.pad.thickness_mm) == ((20, 20), 1, 43.175)
    square_inches = (100 / 25.4) ** 2
    assert double.pad.unit_price == approx(
        square_inches * (0.45 * 40 / 25.4 + 0.05 + 0.10) + 2 * 1.5 + 5, abs=0.005
    )
    assert check(machine, two.layout).supports == two.supports


@pytest.mark.parametrize(
    ("pads", "broken"),
    [
        (stack(86), {"stability"}),
        (stack(87), set()),
        (stack(sheet="21 mm"), {"stock"}),
        (stack(200, layers=4), {"stock"}),
    ],
)
def test_a_stack_is_stocked_and_twice_as_wide_as_its_whole_height(pads, broken):
    assert failed(check(nominal.one_support("2 kN", 200, "mm"), pads)) == broken


def test_a_stack_and_a_sheet_of_one_height_stay_apart():
    machine = nominal.one_support("100 lb")
    plied = check(machine, layout(pad("neoprene-50", 1, 2.5, layers=3)))
    assert check(machine, plied.layout).supports[0].pad.sheets_mm == (6.35,) * 3
    assert check(machine, layout(pad("neoprene-50", 1, 2.5))).supports[0].pad.sheets_mm == (25.4,)
    with pytest.raises(InputError, match="disagrees with layers and sheet"):
        check(machine, stack(thickness="40 mm"))


def test_the_search_stacks_where_no_sheet_is_soft_enough():
    limits = {"min_deflection": "9 mm"}
    result = select(nominal.one_support("22 kN", 300, "mm", limits, materials=["rubber"]))
    assert (result.status, result.supports[0].pad.layers > 1) == ("optimal", True)


@pytest.mark.parametrize(
    ("weight", "size", "unit", "status"), [("100 lb", 4, "in", "optimal"), ("450 N", 100, "mm", "infeasible")]
)
def test_inch_sheets_are_for_us_jobs(weight, size, unit, status):
    limits = {"min_height": f"{0.749 * (1 if unit == 'in' else 25.4)} {unit}"}
    limits["max_height"] = f"{0.751 * (1 if unit == 'in' else 25.4)} {unit}"
    assert select(nominal.one_support(weight, size, unit, limits, materials=["neoprene-50"])).status == status


def test_a_price_list_of_inch_sheets_serves_a_metric_job(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text("item,thickness,length,width,price\nneoprene-50,1/2 in,36 in,36 in,$300\n")
    assert select(jobs.one_support("450 N", 100, "mm"), prices=prices).supports[0].pad.sheets_mm == (12.7,)


def test_a_metric_sheet_keeps_its_millimetres_in_a_us_job(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text("item,thickness,length,width,price\nneoprene-50,12.5 mm,1 m,1 m,$300\n")
    line = select(jobs.one_support("100 lb", 4, "in"), prices=prices).parts[0]
    assert "Neoprene 50, 12.5 mm thick" in line.description
    assert line.description.endswith(" in")


@pytest.mark.parametrize(
    ("own", "tolerances", "factor", "hardness"),
    [
        ({}, {}, FIVE_POINTS * 1.15, 5),
        ({"dynamic_to_static": 1.5}, {}, FIVE_POINTS, 5),
        ({"dynamic_to_static": 1.5, "stiffness_tolerance": "8 %"}, {}, 1.08, None),
        ({"stiffness_tolerance": "8 %"}, {"hardness": "3 Shore A"}, 1.045**3 * 1.15, 3),
        ({"stiffness_tolerance": "8 %"}, {"stiffness": "30 %"}, 1.3, None),
    ],
)
def test_the_band_is_the_batchs_widened_by_the_doubt(tmp_path, own, tolerances, factor, hardness):
    catalog = write_catalog(tmp_path, {"own": {"like": "neoprene-60"} | own})
    machine = jobs.one_support("4 kN", 200, "mm", tolerances=tolerances | {"cut": "0 mm"})
    result = check(machine, layout(pad("own", 20, 100, unit="mm")), catalog=catalog)
    (grade,), (support,) = result.tolerances.grades, result.supports
    assert (grade.stiffness_factor, grade.hardness) == (approx(factor), hardness)
    block = RubberPad("neoprene-60", 20, 100, 100)
    stiffer = block.tangent(4000, factor) / block.tangent(4000)
    assert support.as_built.natural_frequency_hz.high == approx(support.natural_frequency_hz * stiffer**0.5)


@pytest.mark.parametrize(
    ("entry", "stiffer"), [(pad("neoprene-50", 1, 12), 1.56 * GRIPPED), (pad("fabcel-300", 2, 6), 2.5)]
)
def test_as_built_a_blow_meets_the_stiffness_in_motion(entry, stiffer):
    """The blow is light, so that both curves are straight: the added force goes as the root of the rate."""
    static, moving = (
        check(each.one_support("100 lb", shock={"drop_height": "0.05 in"}), layout(entry))
        for each in (nominal, jobs)
    )
    assert moving.shock[0].peak_acceleration_g == approx(static.shock[0].peak_acceleration_g * stiffer**0.5)
    assert ["static_shock_curve" in warned(each) for each in (static, moving)] == [True, False]
