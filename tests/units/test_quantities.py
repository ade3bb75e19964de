"""Quantities as engineers type them. Expected values come from the units' definitions."""

import pickle
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from selector.units import quantity as q
from selector.units.display import Display, figure, isolation
from selector.units.registry import find_unit

G, IN, LB = 9.80665, 0.0254, 0.45359237
LBF = LB * G
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

SPELLINGS = [
    (q.WEIGHT, 11520 * LBF, ["11,520 lbs", "11520 LB", "11520lbf", "11 520 lb", "11520#", "11.52 kips"]),
    (q.WEIGHT, 5200 * G, ["5.2 t", "5,2 t", "5200 kg", "5'200 kg", "5.200,0 kg", "5,200.0 kg", "5200 kgf"]),
    (q.WEIGHT, 51e3, ["51 kN", "51KN", "5100 daN", "5.1e4 N", "51\xa0000 N"]),
    (q.WEIGHT, 4000 * LBF, ["2 short tons", "2 US ton"]),
    (q.WEIGHT, 1.361 * G, ["1.361 kg", "1361 g"]),
    (q.LENGTH, 6 * IN, ['6"', "6″", "6”", "6''", "6 in.", "6 Inches", "0.5 ft", "1/2'", "152.400 mm"]),
    (q.LENGTH, 1.25 * IN, ["1-1/4 in", "1 1/4 in", "1¼ in", '1 ¼"', "1¹⁄₄ in", "5/4 in", "1.250 in"]),
    (q.LENGTH, 5 / 16 * IN, ["5/16in", "5 / 16 in", ".3125 in", "312.5 mil"]),
    (q.LENGTH, 30 * IN, ["2' 6\"", "2'-6\"", "2′6″", "2 ft 6 in", "2 1/2 ft"]),
    (q.LENGTH, -30.5 * IN, ["-2' 6 1/2\"", "−30.5 in", "-30-1/2 in"]),
    (q.LENGTH, 0.0015, ["1,5 mm", "1.5MM", "0,15 cm", "1500 µm"]),
    (q.LENGTH, 0, ["0", 0, 0.0, "0.00", "0 mm"]),
    (q.FREQUENCY, 30, ["1800 RPM", "1,800 rpm", "1800 r.p.m.", "30 cps", "30 Hz", "1800 per minute"]),
    (q.FREQUENCY, 1450 / 60, ["1450 min-1", "1450 min⁻¹", "1450 1/min", "1450/min", "1450 U/min"]),
    (q.FREQUENCY, 1451 / 60, ["1451/min", "1451 1/min", "1451 rev/min"]),
    (q.FREQUENCY, 15.915494309, ["100 rad/s"]),
    (q.STRESS, 5e5, ["0,5 N/mm²", "0.5 N/mm^2", "0.5 MPa", "5 bar", "500 kPa"]),
    (q.STRESS, 100 * LBF / IN**2, ["100 psi", "100 lb/in2", "100 lbs/sq in", "100 lb per sq. in."]),
    (q.ACCELERATION, 50 * G, ["50 g", "50G", "490.3325 m/s²"]),
    (q.VELOCITY, 24 * IN, ["120 ft/min", "120 fpm", "24 in/sec"]),
    (q.ENERGY, 900 * 12 * IN * LBF, ["900 ft lbf", "900 ft-lbs", "900 ft·lb", "900 ftlb", "10,800 in-lb"]),
    (q.ENERGY, 1200, ["1.2 kJ", "1200 Nm", "1200 N·m"]),
    (q.INERTIA, 210, ["210 kg m²", "210 kgm²", "210 kgm2", "210 kg*m^2", "2100000 kgcm²"]),
    (q.INERTIA, 100 * LBF * IN, ["100 lbf in s²", "100 lb-in-sec^2"]),
    (q.UNBALANCE, 0.01, ["0.01 kg m", "0.01 kgm", "10000 gmm", "10 kg·mm"]),
    (q.UNBALANCE, 12 * LB / 16 * IN, ["12 oz in", "12 oz-in", "12 ozin"]),
    (q.STIFFNESS, 1.4e9, ["1400 kN/mm", "1.4e9 N/m"]),
    (q.DENSITY, 144 * LB / (12 * IN) ** 3, ["144 lb/ft³", "144 pcf", "144 lb/cu ft"]),
    (q.DURATION, 20 * 365.25 * 86400, ["20 years", "240 months"]),
]


@pytest.mark.parametrize(
    ("kind", "si", "text"), [(kind, si, text) for kind, si, texts in SPELLINGS for text in texts]
)
def test_spellings(kind, si, text):
    read = q.read_quantity(text, kind)
    assert read == pytest.approx(si, rel=1e-9)
    assert q.read_quantity(read.text, kind) == read


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        (q.WEIGHT, "1,200 kg", "1200 kg or 1.2 kg"),
        (q.WEIGHT, "5.200 kg", "5200 kg or 5.2 kg"),
        (q.WEIGHT, "2 ton", "t for 1000 kg, or short ton"),
        (q.WEIGHT, "2400", "has no unit"),
        (q.WEIGHT, "10³ kg", "no arithmetic"),
        (q.WEIGHT, "2*1200 lb", "no arithmetic"),
        (q.WEIGHT, "1,20,0 lb", "is not a number"),
        (q.WEIGHT, "6 in", "is not a weight"),
        (q.WEIGHT, "1e999 kg", "too large"),
        (q.WEIGHT, "nan kg", "does not start with a number"),
        (q.WEIGHT, float("inf"), "does not start with a number"),
        (q.WEIGHT, True, "needs one value"),
        (q.FREQUENCY, "1.450 1/min", "1450 /min or 1.45 /min"),
        (q.FREQUENCY, "1.485 rpm", "1485 rpm or 1.4850 rpm"),
        (q.FREQUENCY, "1,450 min-1", "two readings"),
        (q.FREQUENCY, "50/60 Hz", "a fraction or two values"),
        (q.FREQUENCY, "1500/1800 rpm", "a fraction or two values"),
        (q.FREQUENCY, "1200-1800 rpm", "one number and one unit"),
        (q.LENGTH, "11/4 in", "1 1/4 in or 2.75 in"),
        (q.LENGTH, "1/0 in", "divide by 0"),
        (q.LENGTH, "6 x 6 in", "not a known unit"),
        (q.LENGTH, "6 inchs", "did you mean 'inch"),
        (q.LENGTH, "1 m 1", "is not a unit"),
        (q.ENERGY, "5 kg", "is not an energy"),
        (q.ENERGY, "5 mJ", "too small a unit"),
    ],
)
def test_what_is_wrong_or_has_two_readings_is_refused(kind, text, words):
    with pytest.raises(ValueError, match=words):
        q.read_quantity(text, kind)


@pytest.mark.parametrize("kind", [q.LENGTH, q.WEIGHT, q.STRESS, q.FREQUENCY, q.DURATION])
def test_everyday_units_are_what_pint_makes_them(kind):
    def size(unit):
        found = find_unit(unit, kind.si_unit)
        return found and pytest.approx(found.factor, rel=1e-14)

    units = [
        "m",
        "mm",
        "in",
        "ft",
        "N",
        "kN",
        "kg",
        "t",
        "lb",
        "lbf",
        "Pa",
        "MPa",
        "psi",
        "Hz",
        "rpm",
        "s",
        "year",
    ]
    through_pint = [find_unit(f"{unit}*s/s", kind.si_unit) for unit in units]
    assert any(through_pint)
    assert [size(unit) for unit in units] == [found and found.factor for found in through_pint]


@pytest.mark.parametrize("text", ["-40 °F", "-40°C", "−40 ℃", "-40 degF", "-40 deg C", "-40 ˚C", "233,15 K"])
def test_temperatures(text):
    assert q.read_temperature(text) == pytest.approx(233.15)


@pytest.mark.parametrize("text", ["0", "70°", "-500 °F", "40 mm"])
def test_a_temperature_needs_its_scale_and_must_be_possible(text):
    with pytest.raises(ValueError, match="temperature"):
        q.read_temperature(text)


@pytest.mark.parametrize("text", ["60%", "60 %", "0.6", "0,6", 0.6, "60 percent", "60,0 %"])
def test_ratios(text):
    assert q.read_ratio(text) == 0.6


def test_a_bare_ratio_above_one_names_both_readings():
    with pytest.raises(ValueError, match="60 % and 6000 %"):
        q.read_ratio(60)


@seeded
@given(st.integers(1, 10**8), st.sampled_from([",.", ".,", " ,", "'."]))
def test_grouped_digits_read_as_the_number(hundredths, marks):
    text = f"{hundredths / 100:,.2f}".translate(str.maketrans(",.", marks))
    assert q.read_quantity(f"{text} N", q.WEIGHT) == pytest.approx(hundredths / 100, rel=1e-12)


@seeded
@given(st.integers(1, 99_999), st.sampled_from(["rpm", "1/min", "Hz"]))
def test_a_quantity_reads_back_from_its_text_and_its_pickle(thousandths, unit):
    read = q.read_quantity(f"{thousandths / 1000:.4f} {unit}", q.FREQUENCY)
    again = pickle.loads(pickle.dumps(read))
    assert (again, again.text) == (read, read.text)
    assert q.read_quantity(read.text, q.FREQUENCY) == read


@seeded
@given(st.text("0123456789 .,/-'\"e^*½²mintkglb", max_size=14), st.sampled_from([q.LENGTH, q.WEIGHT]))
def test_any_text_is_refused_with_a_cure_or_reads_back(text, kind):
    try:
        read = q.read_quantity(text, kind)
    except ValueError as error:
        assert ";" in str(error)
    else:
        assert q.read_quantity(read.text, kind) == read


@seeded
@given(st.integers(-6400, 6400))
def test_sixty_fourths_are_shown_as_fractions_that_read_back(count):
    metres = float(Fraction(count, 64) * Fraction("0.0254"))
    shown = Display("us").length(metres)
    assert "." not in shown
    assert q.read_quantity(shown, q.LENGTH) == pytest.approx(metres, abs=1e-12)


@seeded
@given(st.floats(1e-4, 10), st.sampled_from(["us", "si"]))
def test_an_exact_length_reads_back(metres, units):
    assert q.read_quantity(Display(units).exact_length(metres), q.LENGTH) == pytest.approx(metres, abs=1e-9)


def test_figures_for_people():
    assert [figure(value) for value in (123456.7, 99.96, 0.00012345, -2.5)] == [
        "123,457",
        "100",
        "0.000123",
        "-2.5",
    ]
    assert isolation(0.4004) == "59.9 %"
    assert Display("us").measure(31.75, "mm") == "1 1/4 in"
    assert Display("us").measure(0.689476, "MPa") == "100 psi"
    assert Display("si").measure(12_800, "N") == "12.8 kN"
