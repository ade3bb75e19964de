"""Each tolerance alone, and which rules hold across it."""

import math

import pytest
from pytest import approx

from selector import InputError, check, select
from tests.as_built.builds import BLOCKS, DOUBT, RUBBER_BATCH, STRAIGHT, ends, four_feet, named, only, single
from tests.jobs import PSI, failed, foot, job, layout, pad, tightest, warned, write_catalog
from tests.rules.by_hand import BLOCK, RubberPad, viscous

SINKS = BLOCK.sinks(4000)
FABREEKA = layout(pad("fabreeka", 1, 4))  # 22.76 Hz from 1,000 psi, and 32.55 Hz at 200 psi


def on_fabreeka(tolerances, **keys):
    return check(single("3200 lb", tolerances, **keys), FABREEKA)


@pytest.mark.parametrize(
    ("tolerances", "factor"),
    [
        (only("stiffness"), RUBBER_BATCH),
        (only(hardness="±2 Shore A"), 1.045**2 * DOUBT),
        (only(stiffness="8 %"), 1.08),
    ],
)
def test_a_batch_of_rubber_is_stiffer_or_softer(tolerances, factor):
    (support,) = check(single(tolerances=tolerances), BLOCKS).supports
    assert support.deflection_mm == approx(SINKS)
    assert ends(support.as_built.deflection_mm) == approx(
        (BLOCK.sinks(4000, factor), BLOCK.sinks(4000, 1 / factor))
    )


@pytest.mark.parametrize(
    ("entry", "factor", "hardness"),
    [
        (BLOCK.entry(), RUBBER_BATCH, 5),
        (pad("fabcel-100", 2, 4), 1.2, 5),
        (pad("fabreeka", 1, 4), 1.1, None),
        (pad("sorbothane-70", 1, 4), 1.15, None),
    ],
)
def test_each_law_has_its_own_scatter(entry, factor, hardness):
    (grade,) = check(single("1 kN", {}), layout(entry)).tolerances.grades
    assert (grade.stiffness_factor, grade.hardness) == (approx(factor), hardness)


def test_the_isolation_promised_is_that_of_the_stiff_batch():
    result = on_fabreeka(only("stiffness"), vibration={"frequency": "100 Hz", "isolation": "70 %"})
    naturals = 32.55 / math.sqrt(1.1), 32.55 * math.sqrt(1.1)
    assert ends(result.supports[0].as_built.natural_frequency_hz) == approx(naturals)
    ratios = [viscous(100 / natural, 0.143) for natural in naturals]
    assert ends(result.vibration[0].as_built.transmissibility) == approx(ratios)
    assert result.vibration[0].as_built.isolation.low == approx(1 - ratios[1])
    assert result.vibration[0].transmissibility == approx(viscous(100 / 32.55, 0.143))
    assert "stiff batch" in tightest(result, "transmissibility").case


def test_a_target_met_only_at_nominal_figures_fails_and_says_so():
    duty = {"frequency": "100 Hz", "transmissibility": viscous(100 / 33, 0.143)}
    result = on_fabreeka(only("stiffness"), vibration=duty)
    assert (failed(result), "only_nominal" in warned(result)) == ({"transmissibility"}, True)
    nominal = on_fabreeka({}, vibration=duty, basis="nominal")
    assert (nominal.status, nominal.tolerances) == ("passed", None)
    assert "nominal_basis" in warned(nominal)


def test_the_weight_varies_by_the_load_margin():
    (support,) = check(single(limits={"load_margin": "5 %"}), BLOCKS).supports
    assert ends(support.as_built.load_n) == approx((3800, 4200))


@pytest.mark.parametrize(
    ("side", "tolerances", "off"),
    [
        (100, only("cut"), 25.4 / 16),
        (60, only("cut"), 1.2),
        (60, only(cut="3 mm"), 3),
        (100, only(cut="4 %"), 4),
    ],
)
def test_a_side_is_cut_long_or_short(side, tolerances, off):
    large, true, small = (RubberPad(BLOCK.grade, 25, side + by, side + by) for by in (off, 0, -off))
    (support,) = check(single("1 kN", tolerances), layout(true.entry())).supports
    assert ends(support.as_built.stress_mpa) == approx((1000 / large.area, 1000 / small.area))
    assert ends(support.as_built.deflection_mm) == approx((large.sinks(1000), small.sinks(1000)))


@pytest.mark.parametrize(
    ("tolerances", "centre", "shifts"),
    [
        (only("centre_of_gravity"), (500, 300), (20, 12)),
        (only("centre_of_gravity"), None, (50, 30)),
        (only(centre_of_gravity="15 mm"), (500, 300), (15, 15)),
        (only(centre_of_gravity="1 %"), None, (10, 6)),
    ],
)
def test_the_centre_of_gravity_moves_load(straight, tolerances, centre, shifts):
    result = check(four_feet(tolerances, centre), STRAIGHT, catalog=straight)
    assert (result.tolerances.centre_x_mm, result.tolerances.centre_y_mm) == approx(shifts)
    # On four equal springs a corner gains W·d / 2L from each axis.
    moved = 16000 * (shifts[0] / 2000 + shifts[1] / 1200)
    for support in result.supports:
        assert ends(support.as_built.load_n) == approx((4000 - moved, 4000 + moved))


def test_stated_loads_leave_no_doubt_of_the_centre():
    supports = [foot(name, x, 0, 150, "mm", load="4 kN") for name, x in (("A", 0), ("B", 900))]
    result = check(job(None, supports), BLOCKS)
    assert (result.tolerances.centre_x_mm, result.tolerances.centre_y_mm) == (0, 0)
    assert ends(result.supports[0].as_built.load_n) == approx((3800, 4200))


def test_one_batch_moves_no_load_and_two_do(straight):
    given = four_feet(only("stiffness"))
    assert ends(check(given, STRAIGHT, catalog=straight).supports[0].as_built.load_n) == approx((4000, 4000))
    # Neoprene 50 is as stiff at rest. With it on one diagonal, the two batches may be at opposite ends.
    grades = dict(zip("ABCD", ("neoprene-50", BLOCK.grade, BLOCK.grade, "neoprene-50"), strict=True))
    mixed = layout(*(pad(grade, 25, 100, unit="mm", support=name) for name, grade in grades.items()))
    least, most = (8000 / (1 + RUBBER_BATCH**power) for power in (2, -2))  # all four sink alike
    low, high = ends(check(given, mixed).supports[0].as_built.load_n)
    assert 0.85 * least < low <= least < 4000 < most <= high < 1.15 * most


def test_a_makers_limit_holds_at_nominal_stiffness_and_the_jobs_own_in_the_soft_batch():
    result = check(single(tolerances=only("stiffness"), limits={"max_strain": "6 %"}), BLOCKS)
    assert named(result, "static strain").value == approx(SINKS / 25)
    assert named(result, "greatest strain").value == approx(BLOCK.sinks(4000, 1 / RUBBER_BATCH) / 25)
    assert failed(result) == {"deflection"}


def test_a_makers_stress_holds_for_a_heavy_machine_on_a_small_cut():
    result = check(single(tolerances=only("cut"), limits={"load_margin": "5 %"}), BLOCKS)
    assert named(result, "static stress").value == approx(4200 / (100 - 25.4 / 16) ** 2)


def test_level_and_balance_are_judged_at_nominal_figures():
    result = check(four_feet({}, (520, 300)), BLOCKS)
    assert tightest(result, "level").value == approx(BLOCK.sinks(4160) / BLOCK.sinks(3840) - 1)
    assert tightest(result, "balance").value == approx(0, abs=1e-9)


def test_a_speed_inside_the_band_is_resonant_though_both_ends_are_clear():
    duty = {"frequency": "32.55 Hz", "isolation": "none"}
    # The ends are 32.55 Hz ÷ and × 1.41, each far more than 15 % from the speed.
    resonance = tightest(on_fabreeka(only(stiffness="100 %"), vibration=duty), "resonance")
    assert resonance.value == approx(1 / math.sqrt(2) - 1)


def test_a_mode_keeps_its_margin_in_the_stiff_batch():
    box = {"size": {"length": "1000 mm", "width": "600 mm", "height": "600 mm"}}

    def running(hertz, tolerances):
        duty = {"frequency": f"{hertz} Hz", "isolation": "none"}
        return check(four_feet(tolerances, (500, 300, 300), machine=box, vibration=duty), FABREEKA)

    highest = max(running(500, only()).modes_hz)
    result = running(1.25 * highest, only(stiffness="21 %"))
    modes = [each for each in result.checks if "nearest mode" in each.what]
    assert [(each.value, each.passed) for each in modes] == [(approx(1.25 / 1.1 - 1), False)]


def test_a_blow_meets_the_stiff_batch_with_more_force():
    given = single("3200 lb", only(stiffness="30 %"), shock={"energy": "20 J"}, mounting="bumper")
    (shock,) = check(given, FABREEKA).shock
    # Stress goes as energy^0.6 on the maker's law, and so as stiffness^0.4.
    expected = [shock.peak_force_n * 1.3**power for power in (-0.4, 0.4)]
    assert ends(shock.as_built.peak_force_n) == approx(expected, rel=1e-4)


def test_a_wall_mount_sags_by_its_batch():
    mount = RubberPad(BLOCK.grade, 20, 50)
    given = single("200 N", only("stiffness"), mounting="wall")
    sag = 200 / mount.shear_rate
    (support,) = check(given, layout(mount.entry())).supports
    assert ends(support.as_built.deflection_mm) == approx((sag / RUBBER_BATCH, sag * RUBBER_BATCH))


@pytest.mark.parametrize(("hertz", "end"), [([30, 36, 28], "high"), ([30, 24, 32], "low")])
def test_a_frequency_table_that_turns_inside_the_band(tmp_path, hertz, end):
    rows = [{"thickness": "1 in", "hertz": hertz}]
    table = {"stresses": ["150 psi", "205 psi", "300 psi"], "rows": rows}
    catalog = write_catalog(tmp_path, {"fabreeka": {"natural_frequency": table}})
    duty = {"frequency": "100 Hz", "isolation": "50 %"}
    given = single("3200 lb", only("stiffness"), limits={"load_margin": "20 %"}, vibration=duty)
    (support,) = check(given, FABREEKA, catalog=catalog).supports
    assert ends(support.as_built.stress_mpa) == approx((160 * PSI, 240 * PSI))
    expected = hertz[1] * 1.1 ** (0.5 if end == "high" else -0.5)
    assert getattr(support.as_built.natural_frequency_hz, end) == approx(expected)


def test_a_centre_that_may_lie_outside_the_supports_is_infeasible():
    result = select(four_feet({}, (15, 300), materials=BLOCK.grade))
    assert result.status == "infeasible"
    assert result.causes[0].rule == "balance"
    assert "tolerance" in result.causes[0].message


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("hardness", "-5 Shore A", "out of range"),
        ("hardness", "60 Shore A", "out of range"),
        ("hardness", 5, "Shore A"),
        ("hardness", "5 mm", "Shore A"),
        ("stiffness", "-10 %", "negative|must|at least"),
        ("stiffness", "900 %", "too wide"),
        ("stiffness", 15, "no unit"),
        ("stiffness", 0.15, "no unit"),
        ("centre_of_gravity", "-25 mm", "negative"),
        ("centre_of_gravity", "80 %", "too wide"),
        ("centre_of_gravity", 25, "no unit"),
        ("centre_of_gravity", "25 kg", "length"),
        ("cut", "-1 mm", "negative"),
        ("cut", "2 in", "too wide"),
        ("cut", "1/16", "no unit"),
        ("cut", float("nan"), "number|length"),
        ("cut", True, "one value"),
    ],
)
def test_a_tolerance_that_is_negative_absurd_or_unitless_is_refused(key, value, words):
    with pytest.raises(InputError, match=rf"tolerances\.{key}.*({words})"):
        select(single(tolerances={key: value}))


def test_hardness_and_stiffness_are_one_tolerance():
    with pytest.raises(InputError, match=r"hardness|stiffness"):
        select(single(tolerances={"hardness": "3 Shore A", "stiffness": "10 %"}))


def test_an_unknown_basis_is_refused():
    with pytest.raises(InputError, match=r"basis.*nominal"):
        select(single(basis="worst"))
