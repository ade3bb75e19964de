"""A weight is enough for a budget figure, and a specified isolator is never replaced by a pad."""

import io
import json
import math
import re

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import selector
from selector.cli import app
from selector.reading.models import as_data
from tests import jobs
from tests.batch.desk import batch, summary
from tests.schedule.desk import SAMPLE, saved

BARE = {"machine": {"weight": "900 lb"}, "materials": ["neoprene"]}


def said(result, code):
    return " ".join(warning.message for warning in result.warnings if warning.code == code)


def test_a_weight_alone_gets_four_equal_feet_and_a_least_deflection():
    result = selector.select(BARE)
    assert (result.status, result.vibration) == ("optimal", ())
    assert [each.share_n / jobs.LB for each in result.supports] == pytest.approx([225] * 4)
    assert min(each.deflection_mm for each in result.supports) >= 1.27
    for words in (
        "budget figure",
        "4 equally loaded feet",
        "0.05 in",
        "no isolation is promised",
        "must cover",
    ):
        assert words in said(result, "assumed_supports")
    assert selector.check(BARE, result.layout).status == "passed"


@pytest.mark.parametrize(("length", "places"), [("1.8 m", [0, 1.8]), ("3.7 m", [0, 3.7 / 3, 7.4 / 3, 3.7])])
def test_with_a_size_the_feet_stand_along_its_edges(length, places):
    job = selector.Job.model_validate(
        {"machine": {"weight": "2 t", "size": {"length": length, "width": "1 m"}}}
    )
    assert [(each.x, each.y) for each in job.supports] == [
        pytest.approx((x, y)) for y in (0, 1) for x in places
    ]


@pytest.mark.parametrize("supports", [None, {"feet": "6"}, {"span": "60 x 36 in"}, {"foot_size": "3 in"}])
def test_what_is_assumed_stays_assumed_when_the_job_is_stored(supports):
    job = selector.Job.model_validate(BARE | {"supports": supports})
    assert as_data(job).get("supports") == supports
    for stored in (as_data(job), json.loads(job.model_dump_json())):
        assert selector.Job.model_validate(stored).supports.assumed == job.supports.assumed != frozenset()


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"mounting": "wall"}, "supports: cannot be assumed for a wall"),
        ({"machine": {"weight": "1 t", "cg": {"z": "1 m"}}}, "means nothing until the feet have places"),
        ({"machine": {}}, "need a weight to be assumed from"),
        ({"supports": {"feet": "5"}}, "supports.feet: 5 feet do not say where they stand"),
    ],
)
def test_what_cannot_be_assumed(keys, words):
    with pytest.raises(selector.InputError, match=words):
        selector.select(BARE | keys)


def test_a_job_with_assumed_feet_and_no_answer_gets_its_causes():
    result = selector.select(BARE | {"vibration": {"frequency": "900 rpm", "isolation": "70 %"}})
    assert (result.status, bool(result.causes), bool(result.remedies)) == ("infeasible", True, True)


def test_a_drive_is_told_where_the_pads_amplify_and_what_to_skip():
    result = selector.select(BARE | {"vibration": {"frequency": "3500 rpm", "variable_speed": True}})
    band = result.supports[0].as_built.natural_frequency_hz
    below, low, high = (
        int(rpm.replace(",", "")) for rpm in re.findall(r"\d[\d,]+", said(result, "variable_speed"))
    )
    assert 0 <= below - 60 * math.sqrt(2) * band.high < 10
    assert (0 <= 60 * 0.85 * band.low - low < 10, 0 <= high - 60 * 1.15 * band.high < 10) == (True, True)


def test_a_specified_type_and_deflection_need_no_assumed_target():
    job = {
        "machine": BARE["machine"],
        "isolator": "pad",
        "limits": {"min_deflection": "0.1 in"},
        "vibration": {"frequency": "3500 rpm"},
    }
    result = selector.select(job)
    assert (result.status, result.vibration[0].required_transmissibility) == ("optimal", None)
    assert min(each.deflection_mm for each in result.supports) >= 2.54


def test_a_tag_on_springs_is_given_no_pad_and_one_on_nothing_is_no_fault(tmp_path):
    text = "Tag | Wt (lb) | Isolator | MSD (in)\nP-1 | 900 | Spring | 1\nP-2 | 900 | Pad | 0.1\nT-1 | | None"
    project = selector.select_project(saved(tmp_path, text))
    kinds = {each.tag: each.result.supports[0].pad.kind for each in project.machines}
    assert (kinds, project.not_needed) == ({"P-1": "spring", "P-2": "pad"}, ("T-1",))
    pads = project.machines[1].result.layout
    assert selector.check(BARE | {"isolator": "spring"}, pads).status == "failed"


@pytest.mark.usefixtures("in_this_process")
def test_a_batch_takes_choices_and_lists_a_tag_that_needs_nothing(tmp_path):
    path = saved(tmp_path, "Tag | Last | Isolator\nP-1 | 900 | A\nT-1 | 900 | None")
    (tmp_path / "columns.yaml").write_text("Last: weight (lb)\nA: pad")
    assert batch(path, "--output", tmp_path / "out", "--columns", tmp_path / "columns.yaml").exit_code == 0
    assert [line["status"] for line in summary(tmp_path / "out")] == ["optimal", "not_needed"]


def test_read_shows_the_columns_and_the_machines_of_pasted_cells():
    cells = "Mark\tOper. wt. (lb)\tHz\tVolts\nP-1,2\t900\t60\t460\nP-3\t45O\t60\t460\n"
    shown = CliRunner().invoke(app, ["read", "-"], input=cells)
    assert shown.exit_code == 2
    assert re.search(r"Hz +60 +not read +the frequency of the mains", shown.stdout)
    assert "standard input:3: row 3, column B (Oper. wt. (lb)): '45O' is not a number" in shown.stderr
    data = json.loads(CliRunner().invoke(app, ["read", "-", "--json"], input=cells).stdout)
    assert [column["key"] for column in data["columns"]] == ["tag", "weight", None, None]
    assert data["machines"][1]["job"] == {"name": "P-2", "machine": {"weight": "900 lb"}}


def test_the_sample_s_quote_prints_each_assumption_beside_its_tag():
    project = selector.select_project(SAMPLE)
    assert (len(project.machines), project.not_quoted, project.not_needed) == (9, (), ("AS-1",))
    pages = [
        " ".join(page.extract_text().split())
        for page in PdfReader(io.BytesIO(selector.quote_project(project))).pages
    ]
    assert "CHP-1 (budget)" in pages[0]
    assert "AS-1: No isolators are specified" in pages[0]
    assert (
        "CHP-1, CHP-2, BP-1, B-1, B-2, B-3, T-1, SF-1: It is taken to stand on 4 feet along the edges"
        in pages[0]
    )
    own = next(page for page in pages if page.startswith("CHP-1 Description: Chilled water pump"))
    assert re.search("budget figure.*must cover.*Set the drive to skip", own)
