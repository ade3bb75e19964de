"""A figure that the words call the most is never shown as less than it is."""

import re
from functools import cache

import pytest
import yaml

import selector
from selector.report.duty_words import spectrum_rows, vibration_figures
from selector.report.promise import force_promise, limit_promises
from selector.units.constants import INCH, MM, POUND_FORCE
from selector.units.display import Display
from tests.embedding.test_guest import SAMPLES

SIZES = {"N": 1, "kN": 1e3, "lb": POUND_FORCE, "mm": MM, "in": INCH, "µm": 1e-6, "µin": 1e-6 * INCH}
in_both_units = pytest.mark.parametrize("show", [Display("si"), Display("us")], ids=["si", "us"])


@cache
def solved(name):
    return selector.select(SAMPLES / f"{name}.yaml")


def assert_just_above(words, most):
    digits, unit = re.search(r"(\d[\d,.]*) (\w+)", words).groups()
    assert most * (1 - 1e-9) <= float(digits.replace(",", "")) * SIZES[unit] < most * 1.01


@in_both_units
@pytest.mark.parametrize("name", ["crane-bumper", "drop-tested-instrument", "trolley-buffer"])
def test_a_blows_force(name, show):
    shock = solved(name).shock[0]
    assert_just_above(force_promise(shock, show), shock.as_built.peak_force_n.high)


@in_both_units
def test_a_vibrations_force_and_amplitude(show):
    duty = solved("pump-with-force-limit").vibration[0]
    force, amplitude = re.findall(r"\(at most .*?\)", " ".join(vibration_figures(duty, show)))
    assert_just_above(force, duty.as_built.floor_force_n.high)
    assert_just_above(amplitude, duty.as_built.amplitude_mm.high * MM)


@in_both_units
def test_a_spectrums_bands(show):
    result = solved("microscope-on-a-spectrum")
    for row, band in zip(spectrum_rows(result, show), result.spectrum, strict=True):
        assert_just_above(row["At most"], band.as_built_rms_mm_s.high * MM)


@pytest.mark.parametrize(
    ("value", "limit", "words"),
    [
        (1231, 1500, "at most 1.24 kN, 1.5 kN allowed"),
        (1230, 1230, "at most 1.23 kN, 1.23 kN allowed"),
        (1231, 1234, "at most 1.24 kN, 1.24 kN allowed"),
        (1234, 1231, "at most 1.24 kN, 1.23 kN allowed"),
    ],
)
def test_a_force_beside_its_limit_reads_as_over_it_only_if_it_is(value, limit, words):
    result = solved("pump-with-force-limit")
    check = next(each for each in result.checks if (each.rule, each.unit) == ("transmissibility", "N"))
    check = check.model_copy(update={"value": value, "limit": limit, "passed": value <= limit})
    assert limit_promises(result.model_copy(update={"checks": (check,)}), Display("si"))[0][1] == words


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_wall_mounts_precompression(units):
    job = yaml.safe_load((SAMPLES / "wall-cabinet.yaml").read_text("utf-8"))
    result = selector.check(job | {"units": units}, solved("wall-cabinet").layout)
    message = next(each.message for each in result.warnings if each.code == "precompression")
    assert_just_above(message, max(support.precompression_n for support in result.supports))
