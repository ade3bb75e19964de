import json
import os
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

import selector
from selector.batch.folder import Folder, digest
from tests import jobs
from tests.batch.desk import batch, pump, results, row, save, schedule, summary

pytestmark = pytest.mark.usefixtures("in_this_process")


def test_files_folders_and_schedules_give_a_result_each_and_one_summary(tmp_path):
    single = save(tmp_path / "single.json", pump(2000, quantity=2))
    save(tmp_path / "jobs" / "deep" / "b.YAML", pump(4000))
    for stray in ("notes.md", ".b.yaml", "~$plant.xlsx"):
        (tmp_path / "jobs" / stray).write_text("not a job")
    plant, out = schedule(tmp_path / "plant.csv", row("P-1")), tmp_path / "jobs" / "out"
    save(out / "left-here.json", pump(5000))

    ran = batch(single, tmp_path / "jobs", plant, single, "-", "--output", out, stdin=json.dumps(pump(3500)))

    assert (ran.exit_code, ran.stderr) == (0, "")
    assert ran.stdout == f"4 optimal\nSummary: {out / 'summary.csv'}\n"
    names = ["single", "b", "P-1", "standard-input"]
    assert [line["result"] for line in summary(out)] == [f"{name}.result.json" for name in names]
    assert sorted(results(out)) == sorted(names)
    expected, first = selector.select(single), summary(out)[0]
    assert json.loads(results(out)["single"]) == expected.model_dump(mode="json")
    assert (first["name"], first["quantity"], first["source"]) == ("Pump 2000", "2", str(single))
    assert (float(first["cost"]), first["currency"]) == (expected.cost.total, "USD")
    assert 0 <= (1 - expected.vibration[0].transmissibility) * 100 - float(first["isolation_percent"]) < 0.1
    assert expected.supports[0].pad.title in first["pads"]
    assert "assumed_centre" in first["warnings"].split()


def test_bad_jobs_are_reported_and_cost_the_others_nothing(tmp_path):
    broken = tmp_path / "broken.yaml"
    broken.write_text("machine: {wieght: 3000 lb}\n")
    unknown_grade = save(tmp_path / "grade.json", pump(materials=["fabcell-1000"]))
    rows = row("P-1", weight="heavy"), row("P-2"), row("P-3", materials="cork"), row("P-2", weight="9 lb")
    plant, out = schedule(tmp_path / "plant.csv", *rows), tmp_path / "out"

    ran = batch(broken, tmp_path / "missing.yaml", unknown_grade, plant, "--output", out, "--workers", 1)

    assert ran.exit_code == 2
    assert [line["status"] for line in summary(out)] == ["invalid"] * 4 + ["optimal"] + ["invalid"] * 2
    for place in (
        "broken.yaml:1: machine.wieght",
        "missing.yaml: cannot be read",
        "row 2, column B (weight)",
        "row 4, column J (materials)",
        "row 5, column A (tag): 'P-2' is also in row 3",
    ):
        assert place in ran.stderr
        assert any(place in line["message"] for line in summary(out))
    found = {name: json.loads(content) for name, content in results(out).items()}
    assert found["P-2"]["machine"]["weight_n"] == pytest.approx(3000 * jobs.LB)
    (fault,) = selector.InputError.from_dict(found["grade"]).faults
    assert fault.file == str(unknown_grade)
    assert "fabcell-1000" in unknown_grade.read_text().splitlines()[fault.line - 1]


def test_an_infeasible_job_is_a_result_with_its_cause(tmp_path):
    tips = save(tmp_path / "tips.json", pump(centre=jobs.point(90, 18)))
    ran = batch(tips, "--output", tmp_path / "out")
    (line,) = summary(tmp_path / "out")
    assert (ran.exit_code, line["status"], line["cost"]) == (1, "infeasible", "")
    assert line["message"] == selector.select(tips).causes[0].message


def test_tags_stay_text_in_the_summary_and_in_file_names(tmp_path):
    tags = ["=1+1", "../up", "A/B", "a:b", "NUL", "@x;-2", "é" * 150]
    out = tmp_path / "out"
    batch(schedule(tmp_path / "plant.csv", *(row(tag, weight="") for tag in tags)), "--output", out)
    assert [line["name"] for line in summary(out)] == ["'=1+1", *tags[1:5], "'@x;'-2", tags[6]]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out", "plant.csv"]
    assert len({name.casefold() for name in results(out)}) == len(tags)
    assert [json.loads((out / line["result"]).read_bytes())["name"] for line in summary(out)] == tags


@given(labels=st.lists(st.text(min_size=1) | st.sampled_from(["a", "A", "a.", "con"]), max_size=8))
def test_names_are_safe_distinct_and_free_of_order(tmp_path_factory, labels):
    folder = Folder(tmp_path_factory.getbasetemp() / "never-made")
    claims = [(label, digest(index)) for index, label in enumerate(labels)]
    names = folder.names(claims)
    assert len({name.casefold() for name in names}) == len(labels)
    assert folder.names(claims[::-1]) == names[::-1]
    for name in names:
        assert name[0] not in ".-"
        assert not set(name) & set('/\\:*?"<>| \0')
        assert len(os.fsencode(folder.result(name).name)) < 255


@pytest.mark.parametrize("name", ["summary.csv", "P-1.result.json"])
def test_an_input_is_never_written_over(tmp_path, name):
    plant = schedule(tmp_path / "plant.csv", row("P-1"))
    victim = schedule(tmp_path / name, row("P-2")) if name.endswith("csv") else save(tmp_path / name, pump())
    before = victim.read_bytes()
    ran = batch(plant, victim, "--output", tmp_path)
    assert ran.exit_code == 2
    assert f"{name}: is an input" in ran.stderr
    assert victim.read_bytes() == before


def test_someone_elses_summary_is_not_written_over(tmp_path):
    (tmp_path / "summary.csv").write_text("mine")
    ran = batch(save(tmp_path / "a.json", pump()), "--output", tmp_path)
    assert ran.exit_code == 2
    assert (tmp_path / "summary.csv").read_text() == "mine"


def test_results_beside_their_jobs_are_not_read_as_jobs(tmp_path):
    save(tmp_path / "a.json", pump())
    batch(tmp_path, "--output", tmp_path)
    assert batch(tmp_path, "--output", tmp_path).stdout.startswith("1 optimal (1 kept")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.yaml", "--output", "out"], "missing.yaml: cannot be read"),
        (["empty", "--output", "out"], "empty: holds no job"),
        (["a.json", "--output", "a.json"], "cannot hold the results"),
        (["a.json", "--output", "out", "--prices", "missing.csv"], "missing.csv: cannot be read"),
        (["a.json", "--output", "out", "--workers", "2", "--scheduler", "tcp://127.0.0.1:8786"], "keep one"),
    ],
)
def test_a_batch_that_cannot_start_says_why_and_writes_nothing(tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "distributed", None)
    save(tmp_path / "a.json", pump())
    (tmp_path / "empty").mkdir()
    ran = batch(*arguments)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert words in ran.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.json", "empty"]
