"""Made-up enquiries as they arrive, each of a kind that is easy to get wrong."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import selector
from selector.reading.models import as_data
from selector.schedule.entries import gather, notes_on
from tests import jobs
from tests.batch.desk import row, schedule, summary
from tests.reading.samples import JOB, PRICES, changed, faults, read

ENQUIRIES = Path(__file__).parent / "enquiries"


def entries(name):
    return gather([ENQUIRIES / name], ENQUIRIES / "out")


def data(name):
    return yaml.safe_load((ENQUIRIES / name).read_text(encoding="utf-8"))


def test_a_speed_with_no_target_gets_one_that_is_said_to_be_assumed():
    (duty,) = selector.select(ENQUIRIES / "no-target.yaml").vibration
    assert duty.target_assumed
    assert duty.as_built.isolation.low >= 0.7


def test_a_heavy_machine_gets_no_slivers():
    result = selector.select(ENQUIRIES / "slivers.yaml")
    assert result.status == "optimal"
    for support in result.supports:
        short, long = sorted((support.pad.length_mm, support.pad.width_mm))
        assert short >= 50
        assert long <= 4 * short
        assert support.as_built.stress_mpa.high <= 1000 * jobs.PSI


def test_a_force_above_the_weight_does_not_lift_the_machine_off():
    result = selector.select(data("lift-off.yaml") | {"materials": "natural-rubber-40"})  # for speed
    assert result.status == "infeasible"
    (heavier,) = [remedy.job for remedy in result.remedies if "inertia block" in remedy.message]
    cured = selector.select(heavier)
    assert cured.vibration[0].as_built.floor_force_n.high < 0.95 * cured.machine.weight_n


def test_a_machine_stands_on_its_rails():
    result = selector.select(ENQUIRIES / "two-rails.yaml")
    for rail in ("Left", "Right"):
        places = [support.x_mm for support in result.supports if support.on == rail]
        assert 0 < min(places) < 1350 < max(places) < 3000


def test_the_words_of_a_data_sheet():
    (entry,) = entries("trade-words.yaml")
    assert entry.job.machine.weight == pytest.approx(1250 * jobs.LB)
    assert entry.job.vibration[0].frequency == 30
    typed = data("trade-words.yaml") | {"basis": "nominal"}
    plain = typed | {
        "machine": {"weight": "1250 lb"},
        "vibration": [{"frequency": "1800 rpm", "transmissibility": 10**-0.5}],
        "materials": [f"neoprene-{hardness}" for hardness in (40, 50, 60, 70)],
    }
    result = selector.select(typed)
    assert result.vibration[0].required_transmissibility == pytest.approx(0.316, abs=5e-4)
    assert (result.status, result.parts) == ("optimal", selector.select(plain).parts)


def test_a_specification_is_met_or_its_blocking_limit_is_named():
    blocked = selector.select(ENQUIRIES / "specification.yaml")
    assert blocked.status == "infeasible"
    assert any("strain" in cause.message for cause in blocked.causes)
    met = selector.select(data("specification.yaml") | {"basis": "nominal"})
    assert met.status == "optimal"
    for support in met.supports:
        assert support.pad.grade.startswith("neoprene")
        assert support.pad.thickness_mm >= 0.75 * jobs.INCH
        assert support.stress_mpa <= 50 * jobs.PSI
        assert 0.10 <= support.deflection_mm / support.pad.thickness_mm <= 0.15


def test_point_loads_stand_in_for_the_weight():
    (entry,) = entries("point-loads.csv")
    result = selector.select(entry.job)
    assert result.status == "optimal"
    assert [each.share_n / jobs.LB for each in result.supports] == pytest.approx([3100, 2550, 3400, 2800])
    assert "in the order of the feet" in notes_on([entry])[0]


def test_a_merged_speed_holds_for_both_machines():
    first, second = (as_data(entry.job) for entry in entries("merged-cells.xlsx"))
    assert second["vibration"] == first["vibration"] != []


def test_an_open_quotation_mark_is_refused_at_its_line():
    (entry,) = entries("open-quote.csv")
    assert "a cell on line 2 runs over the rows below" in entry.faults[0].message


def test_a_unit_in_the_format_is_not_read_as_the_heading_s():
    wrong, right = entries("unit-in-format.xlsx")
    assert "shown in 'kg' by its format, but the heading says 'lb'" in wrong.faults[0].message
    assert right.faults == ()


def test_line_breaks_in_a_tag_and_a_heading():
    (entry,) = entries("carriage-return.xlsx")
    assert entry.job.name == "X-1 Roof"


def test_a_central_european_tag():
    (entry,) = entries("windows-1250.csv")
    assert entry.job.name == "Čerpadlo-1"
    assert "was read as windows-1250" in notes_on([entry])[0]


@pytest.mark.parametrize("name", ["Pumpe Süßöl", "Pääövi"])
def test_a_western_name(name):
    assert read(changed(JOB, "Kühlpumpe", name).encode("cp1252")).name == name


def test_an_accented_tag_where_the_locale_is_ascii(tmp_path):
    path = schedule(tmp_path / "plant.csv", row("Kühler-Č"))
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "selector", "batch", path, "--output", tmp_path / "out"]
    done = subprocess.run(command, env=ascii_only, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr
    (line,) = summary(tmp_path / "out")
    assert (line["name"], line["status"]) == ("Kühler-Č", "optimal")


def test_a_price_too_large_to_add_up_is_named(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(changed(PRICES, "bond,,12 in,12 in,7.20", "bond,,1 mm,1 mm,1000000000"))
    with pytest.raises(selector.InputError, match=r"prices\.csv: bond: its price, .* is too large"):
        selector.select(jobs.compressor(quantity=100_000), prices=prices)


def test_a_millipascal_is_no_megapascal():
    (fault,) = faults(f"{JOB}limits: {{max_stress: 2 mPa}}\n")
    assert fault.key == "limits.max_stress"
    assert "MPa" in fault.message


@pytest.mark.parametrize("tagged", ["name: !!str Pump", "name: !!binary UHVtcA==", "!!str name: Pump"])
def test_a_yaml_tag_is_refused(tagged):
    (fault,) = faults(changed(JOB, "name: Kühlpumpe", tagged))
    assert (fault.line, "holds a YAML tag" in fault.message) == (1, True)
