"""What release 1.1.0 read and wrote, and the programs in its manual. `written_by_1_1/` is never edited.

`answers/` holds what it made of each of `jobs/`, and each schedule has the jobs that it gave beside it.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import selector
from selector.quote.settings import Settings
from selector.reading.documents import read_document
from selector.reading.models import validate
from selector.schedule.entries import gather
from tests.batch.desk import batch, summary
from tests.embedding.surface import kept_by, listed, surface
from tests.embedding.test_guest import ROOT
from tests.embedding.test_stored_files import within
from tests.jobs import failed

WRITTEN = Path(__file__).parent / "written_by_1_1"
JOBS = sorted(path.stem for path in (WRITTEN / "jobs").iterdir())
SOLVED = [name for name in JOBS if (WRITTEN / f"answers/{name}.layout.yaml").exists()]


def stored(name):
    return json.loads((WRITTEN / name).read_bytes())


@pytest.fixture(scope="module")
def catalog():
    return selector.load_catalog(WRITTEN / "catalog", WRITTEN / "data-sheet.yaml")


def test_every_name_argument_flag_route_and_key_is_still_there():
    present = {(part, word) for part, words in surface().items() for word in words}
    assert sorted(listed(WRITTEN / "surface.txt") - kept_by(present)) == []


def test_the_programs_in_its_manual_run(tmp_path):
    shutil.copy(WRITTEN / "schedules/plain.csv", tmp_path / "plant.csv")
    shutil.copy(WRITTEN / "program.py.txt", tmp_path / "program.py")
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    printed = subprocess.check_output([sys.executable, "program.py"], cwd=tmp_path, env=environment)
    lines = printed.decode().splitlines()
    assert [line.split()[0] for line in lines[:6]] == ["optimal", "A", "B", "C", "D", "passed"]
    assert "at least" in lines[-1]
    assert (tmp_path / "quote.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("name", JOBS)
def test_a_job_means_what_it_meant_whether_typed_or_dumped(name):
    dumped = stored(f"answers/{name}.job.json")
    for data in (read_document(WRITTEN / f"jobs/{name}.yaml").data, dumped):
        assert within(dumped, selector.Job.model_validate(data).model_dump(mode="json"))


@pytest.mark.parametrize("name", JOBS)
def test_a_result_opens_whole(name):
    data = stored(f"answers/{name}.result.json")
    result = selector.Result.model_validate(data)
    assert within(data, result.model_dump(mode="json"))
    for remedy in result.remedies:
        assert remedy.job is None or within(remedy.job, selector.Job(**remedy.job).model_dump(mode="json"))


# No key undoes these corrections: rubber stiffens under its load, and one compound goes under a machine.
ON_RUBBER = {"chiller-on-a-mezzanine", "chiller-on-skids", "pump-on-block"}
OVERPROMISED, MIXED = ON_RUBBER - {"pump-on-block"}, {"wall-fan"}


def as_then(name):
    """The job with the keys that docs/upgrading.md gives for doing without the new defaults."""
    job = selector.Job(**yaml.safe_load((WRITTEN / f"jobs/{name}.yaml").read_bytes()))
    job = job.model_dump(mode="json", exclude_unset=True)
    checks = stored(f"answers/{name}.result.json")["checks"]
    side = min(each["limit"] for each in checks if each["what"] == "least side")
    undone = {
        "tolerances": {"unevenness": "0 %"},
        "search": {"min_saving": 0},
        "limits": {"min_side": f"{side} mm"},
    }
    return job | {key: job.get(key, {}) | keys for key, keys in undone.items()}


@pytest.mark.parametrize("name", SOLVED)
def test_a_saved_layout_has_the_same_cost_and_figures(name, catalog):
    layout, then = WRITTEN / f"answers/{name}.layout.yaml", stored(f"answers/{name}.result.json")
    assert (
        selector.check(WRITTEN / f"jobs/{name}.yaml", layout, catalog=catalog).cost.total
        == then["cost"]["total"]
    )
    verdict = selector.check(as_then(name), layout, catalog=catalog)
    assert failed(verdict) == ({"transmissibility"} if name in OVERPROMISED else set())
    if name in ON_RUBBER:  # the handbook's law is now that of the nominal basis alone
        verdict = selector.check(as_then(name) | {"basis": "nominal"}, layout, catalog=catalog)
    for key in ("load_n", "deflection_mm", "natural_frequency_hz"):
        figures = [support[key] for support in then["supports"]]
        assert [getattr(support, key) for support in verdict.supports] == pytest.approx(figures, rel=1e-4)


@pytest.mark.parametrize("name", sorted(set(SOLVED) - OVERPROMISED - MIXED))
def test_no_answer_that_was_right_is_dearer(name, catalog):
    then = stored(f"answers/{name}.result.json")["cost"]
    now = selector.select(as_then(name), catalog=catalog, time_limit=600)
    assert now.status == "optimal"
    assert now.cost.before_refinement <= then["before_refinement"]
    assert now.cost.total <= then["total"]


@pytest.mark.parametrize("name", ["plain.csv", "duties.csv", "workbook.xlsx"])
def test_a_schedule_gives_the_jobs_that_it_gave(name, tmp_path):
    entries = gather([WRITTEN / "schedules" / name], tmp_path)
    assert [fault for entry in entries for fault in entry.faults] == []
    then = stored(f"schedules/{Path(name).stem}.jobs.json")
    assert within(then, [entry.job.model_dump(mode="json") for entry in entries])


@pytest.mark.parametrize("name", ["prices.csv", "prices.xlsx"])
def test_a_saved_price_list_gives_the_same_cost(name):
    job, layout = WRITTEN / "jobs/example.yaml", WRITTEN / "answers/example.layout.yaml"
    assert selector.check(job, layout, prices=WRITTEN / name).cost.total == 249.73


def test_settings_and_faults_open_whole():
    settings = validate(Settings, read_document(WRITTEN / "settings.yaml"))
    assert within(stored("settings.json"), settings.model_dump(mode="json", warnings=False))
    faults = stored("faults.json")
    assert within(faults, selector.InputError.from_dict(faults).to_dict())


def test_a_project_opens_whole_and_can_still_be_quoted():
    data = stored("project.json")
    project = selector.ProjectResult.model_validate(data)
    assert within(data, project.model_dump(mode="json"))
    sources = {"catalog": WRITTEN / "catalog", "prices": WRITTEN / "prices.csv"}
    page = selector.quote_project(project, settings=WRITTEN / "settings.yaml", kind="html", **sources)
    assert all(word in page.decode() for word in ("Example Works", "Q-2", "P-1", "P-2", "EF-1"))


def test_a_specification_holds_a_schedule_to_the_same_limits():
    sources = {"catalog": WRITTEN / "catalog", "prices": WRITTEN / "prices.csv", "time_limit": 600}
    schedule, specification = WRITTEN / "schedules/workbook.xlsx", WRITTEN / "specification.yaml"
    now = selector.select_project(schedule, specification=specification, **sources).model_dump(mode="json")
    then = stored("project.json")
    assert within([each["job"] for each in then["machines"]], [each["job"] for each in now["machines"]])
    assert [each["result"]["status"] in ("optimal", "feasible") for each in now["machines"]] == [True] * 3
    assert (then["cost"]["separate_total"], now["cost"]["separate_total"]) == (161.94, 164.7)  # as corrected


def test_a_batch_goes_on_in_its_folder_under_the_same_names(tmp_path):
    output = shutil.copytree(WRITTEN / "batch", tmp_path / "batch")
    before, schedule = summary(output), WRITTEN / "schedules/plain.csv"
    assert (
        batch(schedule, "--output", output, "--workers", 1, "--catalog", WRITTEN / "catalog").exit_code == 0
    )
    assert [row["result"] for row in summary(output)] == [row["result"] for row in before]
    assert list(summary(output)[0])[: len(before[0])] == list(before[0])
