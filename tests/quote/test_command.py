"""`pad-selector quote`, as a user runs it."""

import json
import sys

import pytest
from typer.testing import CliRunner

from selector.cli import app
from tests import jobs
from tests.quote.conftest import SQUARES as JOB
from tests.quote.reading import pages


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def quote(*arguments, job=JOB):
        (tmp_path / "job.json").write_text(json.dumps(job))
        return CliRunner().invoke(app, ["quote", "job.json", *arguments])

    return quote


def test_the_name_picks_the_format_and_the_seller_is_told_the_cost(run, tmp_path, kind):
    done = run("--output", f"Q.{kind.upper()}", "--mark-up", "25%", "--quantity", "2")
    assert done.exit_code == 0, done.output
    assert "196.24 USD (your cost is 157.00 USD)" in done.stdout  # 8 × 1.25 × (17.75 + 15.00 / 8)
    assert "Total 196.24" in pages((tmp_path / f"Q.{kind.upper()}").read_bytes(), kind)[0]


def test_a_quote_at_cost_says_so_to_the_seller(run):
    assert "86.00 USD (your cost is 86.00 USD: there is no --mark-up)" in run("-o", "q.html").stdout


def test_options_win_over_the_settings_file(run, tmp_path):
    saved = "Format: 1\r\nCompany: Société Côté\r\nCustomer: Old\r\n"
    saved += "Reference: R-7\r\nMarkup: 100 %\r\nDate: 1.2.2027\r\n"
    (tmp_path / "us.yaml").write_bytes(saved.encode("utf-16"))
    assert run("-o", "q.html", "--settings", "us.yaml", "--customer", "New", "--reference", "").exit_code == 0
    front = pages((tmp_path / "q.html").read_bytes(), "html")[0]
    assert all(text in front for text in ("Société Côté", "Customer New", "1 February 2027", "Total 172.00"))
    assert "Old" not in front and "R-7" not in front


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "q.docx"], "q.docx: does not say which format"),
        (["-o", "nowhere/q.pdf"], "folder that does not exist"),
        (["-o", "q.pdf", "--mark-up", "25"], "--mark-up: '25' has two readings"),
        (["-o", "q.pdf", "--date", "1/2/2027"], "--date: '1/2/2027' has two readings"),
        (["-o", "q.pdf", "--settings", "bad.yaml"], "bad.yaml:2: custmer: is not a known key"),
        (["-o", "q.pdf", "--settings", "empty.yaml"], "empty.yaml: holds no settings"),
        (["-o", "q.pdf", "--settings", "none.yaml"], "none.yaml"),
        (["-o", "q.pdf", "--shop", "./q.pdf"], "--shop: names the customer's file too"),
        (["-o", "q.pdf", "--shop", "s.txt"], "s.txt: does not say which format"),
        (["-o", "q.pdf", "--settings", "logo.yaml"], "logo.yaml:1: logo: 'q.pdf' is not an image"),
        (
            ["-o", "q.pdf", "--settings", "euros.yaml"],
            "euros.yaml: delivery: '40 €' is not in the quote's",
        ),
        (["-o", "q.pdf", "--settings", "past.yaml"], "past.yaml: validity: ends before the quote's date"),
        (["-o", "q.pdf", "missing.csv"], "missing.csv"),
        (["-o", "q.pdf", ".", "--quantity", "2"], "--quantity: is for one job"),
        (["-o", "p.xlsx", "--prices", "p.xlsx"], "is also an input"),
    ],
)
def test_bad_input_is_named_and_nothing_is_lost(run, tmp_path, arguments, message):
    files = {"q.pdf": "earlier", "p.xlsx": "prices", "bad.yaml": "company: A\ncustmer: B\n", "empty.yaml": ""}
    files |= {"logo.yaml": "logo: q.pdf", "euros.yaml": "delivery: 40 €", "past.yaml": "validity: 2020-01-01"}
    for name, text in files.items():
        (tmp_path / name).write_text(text, "utf-8")
    done = run(*arguments)
    assert done.exit_code == 2 and message in done.stderr
    assert {
        path.name: path.read_text("utf-8") for path in tmp_path.iterdir() if path.name != "job.json"
    } == files


def test_the_shop_gets_its_own_file_of_the_same_pads(run, tmp_path):
    assert run("-o", "q.html", "--shop", "s.xlsx").exit_code == 0
    assert "P1 Fabcel 25 5/16 in thick 6 × 6 in 4 4" in pages((tmp_path / "s.xlsx").read_bytes(), "xlsx")[0]


def test_a_job_in_a_text_file_is_still_one_job(run, tmp_path):
    (tmp_path / "job.txt").write_text(json.dumps(JOB))
    done = CliRunner().invoke(app, ["quote", "job.txt", "-o", "q.html", "--quantity", "2"])
    assert "157.04 USD" in done.stdout  # 8 × 19.63


def test_a_specification_binds_one_job_too(run, tmp_path):
    (tmp_path / "spec.yaml").write_text("limits: {min_height: 1/2 in}")
    assert run("-o", "q.html", "--specification", "spec.yaml").exit_code == 0
    assert "2 layers of 5/16 in" in pages((tmp_path / "q.html").read_bytes(), "html")[0]


def test_a_failure_while_writing_leaves_the_earlier_file(run, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "q.html").write_text("earlier")
    monkeypatch.setattr("os.fsync", full)
    done = run("-o", "q.html")
    assert done.exit_code == 2 and "No space left" in done.stderr
    assert (tmp_path / "q.html").read_text() == "earlier"


def test_a_search_with_no_answer_leaves_the_earlier_file(run, tmp_path):
    (tmp_path / "q.html").write_text("earlier")
    done = run("-o", "q.html", job=jobs.compressor(search={"time_limit": "0.001 s"}))
    assert done.exit_code == 3 and "search.time_limit" in done.stderr
    assert (tmp_path / "q.html").read_text() == "earlier"


def test_an_infeasible_job_is_written_and_exits_with_1(run, tmp_path):
    assert run("-o", "q.html", job=JOB | {"machine": {"weight": "5000 lb"}}).exit_code == 1
    assert "Ways forward" in pages((tmp_path / "q.html").read_bytes(), "html")[0]


def test_a_missing_extra_gives_the_install_command(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    done = run("-o", "q.pdf")
    assert done.exit_code == 2 and "python -m pip install jinja2 matplotlib typst" in done.stderr
    assert not (tmp_path / "q.pdf").exists()
    assert run("-o", "q.html").exit_code == 0


def test_letters_outside_the_bundled_font_earn_a_warning(run):
    assert "'泵站' needs a font" in run("-o", "q.pdf", "--customer", "泵站").stderr
    assert "font" not in run("-o", "q.pdf", "--customer", "Насос Müller").stderr
