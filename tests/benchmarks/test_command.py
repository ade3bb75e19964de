import json
import time

import pytest

import selector
from benchmarks import product, quotes, release
from benchmarks.command import benchmark, main
from benchmarks.figures import END, START
from benchmarks.plan import Case, Plan, plan_for
from benchmarks.watched import OverMemory, OverTime, Watched
from tests.jobs import compressor

COMPRESSOR = Case("compressor", compressor(basis="nominal"))


def test_a_machines_quote_is_timed_in_each_format_that_it_has():
    assert list(quotes.measure(COMPRESSOR)) == ["pdf", "html", "xlsx"]


def test_a_run_is_written_and_held_to_its_baseline(tmp_path, capsys):
    plan, output, baseline = Plan((COMPRESSOR,)), tmp_path / "new" / "out", tmp_path / "baseline.json"
    assert benchmark(plan, output, baseline, update=True) == 0
    (measured,) = json.loads((output / "results.json").read_text())["machines"]
    assert (measured["status"], measured["check"]) == ("optimal", "passed")
    assert measured["before_refinement"] == measured["lower_bound"] == 120.20
    assert measured["refinement_saved"] == pytest.approx(120.20 - measured["cost"])
    assert sum(measured["phases"].values()) == pytest.approx(measured["seconds"])
    assert "search" in measured["phases"]
    assert measured["peak_mb"] > 20
    assert measured["hand"]["cost"] > measured["cost"]
    assert "<th>compressor</th>" in (output / "report.html").read_text("utf-8")
    assert "| 1 of 1 | yes |" in (output / "targets.md").read_text("utf-8")

    known = json.loads(baseline.read_text())
    known["machines"]["compressor"]["cost"] -= 0.01
    baseline.write_text(json.dumps(known))
    assert benchmark(plan, output, baseline) == 1
    assert "FAILED compressor: cost rose" in capsys.readouterr().out


def test_renewing_replaces_only_the_figures_and_refuses_a_page_without_them(tmp_path):
    page, arguments = tmp_path / "page.md", (Plan((COMPRESSOR,)), tmp_path, tmp_path / "baseline.json", True)
    page.write_text("Mine")
    with pytest.raises(selector.InputError, match="restore it"):
        benchmark(*arguments, page)
    page.write_text(f"Before\n{START}stale\n{END}After")
    assert benchmark(*arguments, page) == 0
    figures = (tmp_path / "targets.md").read_text("utf-8")
    assert page.read_text("utf-8") == f"Before\n{START}{figures}{END}After"


def test_a_part_renews_only_its_own_rows(tmp_path):
    page, rows = (
        tmp_path / "page.md",
        "| Help, and an input error | old | old | NO |\n| Quotes | a | b | yes |\n",
    )
    page.write_text(f"{START}Caption\n\n{rows}{END}")
    assert benchmark(plan_for(1, False, ["startup"]), tmp_path, tmp_path / "baseline.json", True, page) == 0
    _, caption, _, renewed, kept, _ = page.read_text("utf-8").splitlines()
    assert (caption, kept) == ("Caption", "| Quotes | a | b | yes |")
    assert renewed.startswith("| Help, and an input error | no solver loaded | neither")
    with pytest.raises(SystemExit, match="2"):
        main(["--only", "samples", "--renew"])


def test_a_history_without_the_release_is_told_with_the_cure(tmp_path):
    with pytest.raises(release.NoRelease, match="git fetch --unshallow"):
        release.unpack(tmp_path, "0" * 40)


def test_a_crash_names_its_machine_and_spares_the_others_and_the_baseline(tmp_path, capsys):
    plan = Plan((Case("broken", compressor(materials=["cork"])), COMPRESSOR))
    assert benchmark(plan, tmp_path, tmp_path / "baseline.json", update=True) == 1
    assert "FAILED broken: select or check failed" in capsys.readouterr().out
    machines = json.loads((tmp_path / "results.json").read_text())["machines"]
    assert [each["status"] for each in machines] == ["error", "optimal"]
    assert not (tmp_path / "baseline.json").exists()


def test_the_answer_is_really_checked(monkeypatch):
    for_a_lighter_machine = selector.select(compressor(weight="5000 lb", basis="nominal"))
    monkeypatch.setattr(selector, "select", lambda *_, **__: for_a_lighter_machine)
    assert product.measure(COMPRESSOR).check == "failed"


def hoard(megabytes):
    held = b"x" * (megabytes * 10**6)
    time.sleep(600)
    return len(held)


def test_work_is_ended_at_its_limits():
    with Watched() as process, pytest.raises(OverTime):
        process.run(time.sleep, 600, seconds=0.05)
    with Watched() as process, pytest.raises(OverMemory):
        process.run(hoard, 400, seconds=60, megabytes=350)


def test_an_output_that_is_a_file_is_refused_before_the_run(tmp_path, capsys):
    (tmp_path / "out").write_text("mine")
    assert main(["--output", str(tmp_path / "out")]) == 2
    assert "give --output a folder" in capsys.readouterr().err
    assert (tmp_path / "out").read_text() == "mine"


def test_a_fresh_seed_cannot_replace_the_baseline(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["--seed", "5", "--update-baseline"])
    assert "leave out --seed" in capsys.readouterr().err
