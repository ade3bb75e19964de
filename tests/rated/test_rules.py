"""The rules on a rated part, against figures that are worked by hand."""

import math

import pytest
from pytest import approx

from selector import check, select
from tests.jobs import INCH, LB, G, corners, job, layout, pad, point, warned
from tests.rated.ranges import broken, fan, numbers, part, stocked


def under_each(*names):
    return layout(*({"support": support, "part": name} for support, name in zip("ABCD", names, strict=True)))


def test_a_springs_figures(tmp_path):
    catalog = stocked(tmp_path, part(500, height="5 in", diameter="2 in"), levelling="1 in")
    result = check(fan(vibration={"rpm": 900}), layout({"part": "s1 500"}), catalog=catalog)
    at, natural = result.supports[0], math.sqrt(G / 0.02032) / (2 * math.pi)
    assert result.status == "passed"
    assert (at.pad.kind, at.pad.rated_load_n, at.pad.rated_deflection_mm) == (
        "spring",
        approx(500 * LB),
        INCH,
    )
    assert (at.deflection_mm, at.working_height_mm) == approx((0.8 * INCH, 4.2 * INCH))
    assert at.natural_frequency_hz == approx(natural)
    assert at.transmissibility[0] == approx(1 / ((15 / natural) ** 2 - 1), rel=1e-3)
    assert not {check.rule for check in result.checks} & {"stress", "size", "stability"}
    assert [line.kind for line in result.parts] == ["pad"]


@pytest.mark.parametrize("basis", ["as-built", "nominal"])
@pytest.mark.parametrize(
    ("kind", "rated", "fails"),
    [
        ("spring", 400, set()),
        ("spring", 399, {"load.rated"}),
        ("spring", 280, {"load.rated", "load.overload"}),
        ("mount", 410, {"load.overload"}),
        ("mount", 470, set()),
    ],
)
def test_the_rating_binds_at_nominal_figures_and_the_overload_always(tmp_path, basis, kind, rated, fails):
    catalog = stocked(tmp_path, part(rated), kind=kind)
    given = fan(isolator=kind, basis=basis)
    assert broken(check(given, layout({"part": f"S1-{rated}"}), catalog=catalog)) == fails
    assert select(given, catalog=catalog).status == ("infeasible" if fails else "optimal")


def test_a_specified_deflection_is_that_under_the_parts_own_load(tmp_path):
    catalog = stocked(tmp_path, part(600, price=1), part(500, price=2), part(700, 2, price=3))
    for least, number in (("0.6 in", "S1-600"), ("0.8 in", "S1-500"), ("1 in", "S2-700")):
        assert numbers(select(fan(limits={"min_deflection": least}), catalog=catalog)) == [number] * 4


def test_a_least_load_binds(tmp_path):
    catalog = stocked(tmp_path, part(900, price=1, min_load="390 lb"), part(500))
    assert numbers(select(fan(), catalog=catalog)) == ["S1-500"] * 4


def test_bolts_take_out_differences_in_working_height_up_to_their_travel(tmp_path):
    """The loads are 600 and 200 lb, so the working heights are 5 - 1 and 4.75 - 0.5 in."""
    parts = part(600, height="5 in"), part(400, height="4.75 in")
    given, mixed = fan(x=15), under_each("S1-600", "S1-400", "S1-600", "S1-400")
    result = check(given, mixed, catalog=stocked(tmp_path, *parts, levelling="0.25 in"))
    assert result.status == "passed"
    assert [each.load_n / LB for each in result.supports] == approx([600, 200] * 2)
    assert [each.bolt_setting_mm / INCH for each in result.supports] == approx([0.25, 0] * 2)
    assert broken(check(given, mixed, catalog=stocked(tmp_path, *parts, levelling="0.24 in"))) == {
        "level.travel"
    }
    unbolted = check(given, mixed, catalog=stocked(tmp_path, *parts))
    assert broken(unbolted) == {"level.spread"}
    assert [each.packing_mm / INCH for each in unbolted.supports] == approx([0, 0.25] * 2)


def test_one_grade_and_one_part_at_each_support():
    assert "stock.one_height" in broken(check(fan(), under_each("GEN-S1-400", *["GEN-S2-400"] * 3)))
    assert "fit.count" in broken(check(fan(), layout({"part": "GEN-S1-250", "count": 2})))


def test_a_layout_of_another_kind_fails_only_where_a_kind_is_specified():
    hangers = layout({"part": "GEN-H1-400"})
    assert broken(check(fan(), hangers)) == {"specification.kind"}
    assert "specification.kind" in broken(check(fan(), layout(pad("fabcel-50", 2, 4))))
    assert check(fan(isolator=None), hangers).status == "passed"


def test_a_curve_gives_the_deflection_and_its_slope_the_frequency(tmp_path):
    points = [
        {"load": f"{load} lb", "deflection": f"{d} in"} for load, d in ((200, 0.2), (400, 0.3), (600, 0.4))
    ]
    curved = {"number": "C", "rated_load": "600 lb", "curve": points, "price": 9}
    catalog = stocked(tmp_path, curved, part(600, 0.1), kind="mount", dynamic_to_static=1.5)
    at = select(fan(isolator="mount"), catalog=catalog).supports[0]
    assert (at.pad.part_number, at.deflection_mm) == ("C", approx(0.3 * INCH))
    assert at.natural_frequency_hz == approx(math.sqrt(1.5 * G / (0.2 * 0.0254)) / (2 * math.pi))


def test_a_blow_must_not_close_a_spring_solid(tmp_path):
    """A drop h adds √(2hδ) to the deflection δ. Each spring sinks 0.8 in, and is solid at 1.5."""
    catalog, springs = stocked(tmp_path, part(500)), layout({"part": "S1-500"})
    gentle, hard = (
        check(fan(shock={"drop_height": h}), springs, catalog=catalog) for h in ("0.1 in", "0.4 in")
    )
    assert gentle.shock[0].peak_deflection_mm == approx(1.2 * INCH)
    assert (broken(gentle), broken(hard)) == (set(), {"load.peak"})


def test_a_tall_machine_topples_on_springs_and_not_on_hangers():
    tall = job("900 lb", corners(20, 20), point(10, 10, 80), limits={"min_deflection": "1.5 in"})
    refused = select(tall | {"isolator": "spring"})
    assert "stability" in {cause.rule for cause in refused.causes}
    wider = next(remedy for remedy in refused.remedies if "wider base" in remedy.message)
    assert select(wider.job).status == select(tall | {"isolator": "hanger"}).status == "optimal"


def test_no_plate_washer_or_pads_specification_reaches_a_spring():
    supports = corners(size=2, hole="5/8 in", room={"length": "9 in", "width": "9 in"})
    limits = {"hardness": "45-55 Shore A", "min_layers": 2, "max_strain": "5 %"}
    result = select(fan(limits=limits) | {"supports": supports})
    assert (result.status, [line.kind for line in result.parts]) == ("optimal", ["pad"])
    assert result.cost.total == result.cost.lower_bound == approx(4 * result.supports[0].pad.unit_price)
    assert {"larger_than_foot", "illustrative_parts"} <= warned(result)


def test_a_height_limit_is_held_against_each_part(tmp_path):
    catalog = stocked(tmp_path, part(450, height="7 in"), part(600, height="5 in"))
    assert numbers(select(fan(limits={"max_height": "6 in"}), catalog=catalog)) == ["S1-600"] * 4


def test_what_a_maker_leaves_out_is_marked_as_an_estimate(tmp_path):
    catalog = stocked(tmp_path, part(500), loss_factor=0.02)
    result = select(fan(vibration={"rpm": 900}), catalog=catalog)
    said = next(each.message for each in result.warnings if each.code == "estimated_data")
    assert ("overload" in said, "free height" in said, "loss factor" in said) == (True, True, False)
    assert (result.supports[0].pad.length_mm, result.supports[0].working_height_mm) == (None, None)
    assert select(fan(search={"allow_estimated": False}), catalog=catalog).status == "infeasible"


def test_nothing_slides_on_hangers():
    across = {"rpm": 1500, "force": "20 lbf", "direction": "x"}
    for kind in ("spring", "hanger"):
        checks = select(fan(z=10, isolator=kind, vibration=across)).checks
        assert ("sliding" in {check.rule for check in checks}) == (kind == "spring")
