"""One document for a whole schedule, from the library and from the command."""

import io
import json
from decimal import Decimal

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import selector
from selector.cli import app
from tests.quote.conftest import SQUARES
from tests.quote.reading import Page, pages, whole_text, workbook

TAGS = ["=1+1", "<b>P/2</b> #x", "CH-1"]
SCHEDULE = f"""tag,weight,speed,isolation,feet,span,foot size,materials,quantity
{TAGS[0]},3000 lb,3600 rpm,60 %,4,60 x 36 in,6 x 6 in,fabcel-100,2
{TAGS[1]},3050 lb,3600 rpm,60 %,4,60 x 36 in,6 x 6 in,fabcel-100,1
{TAGS[2]},9000 lb,3600 rpm,60 %,4,60 x 36 in,8 x 8 in,fabcel-100,1
Slow,3000 lb,600 rpm,95 %,4,60 x 36 in,6 x 6 in,fabcel-100,1
Typo,heavy,3600 rpm,60 %,4,60 x 36 in,6 x 6 in,fabcel-100,1
"""
MARKED_UP = {"mark_up": "37 %", "project": "Plant room"}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    path = tmp_path_factory.mktemp("private") / "schedule.csv"
    path.write_text(SCHEDULE)
    return selector.select_project(path, time_limit=600)


def rendered(project, kind, audience="customer"):
    return selector.quote_project(project, settings=MARKED_UP, kind=kind, audience=audience)


def test_each_tag_has_a_price_and_a_page_and_the_others_a_cause(project, kind):
    content = rendered(project, kind)
    text = whole_text(content, kind)
    assert "Plant room" in text and "Not quoted: Slow and Typo." in text
    assert "Slow: We have nothing that meets all its requirements" in text
    assert "Typo: We need more data on it" in text
    assert not [
        word for word in ("schedule.csv", "heavy", "to blame", "stiff batch", "Margin") if word in text
    ]
    for machine in project.machines:
        least = int((1 - machine.result.vibration[0].as_built.transmissibility.high) * 1000) / 10
        assert f"{machine.tag} Isolation at 60 Hz at least {least:g} %" in text
    assert not [word for word in ("cost", "ffcut", "utting plan", "bound") if word in text]
    if kind == "pdf":
        own = [page for page in pages(content, kind) if page.startswith(tuple(TAGS))]
        assert len(own) == 3 and all(
            "We supply the pads within" in page and "Follow these points" in page for page in own
        )
    if kind == "xlsx":
        assert {cell.data_type for sheet in workbook(content) for row in sheet for cell in row} == {"n", "s"}


def test_the_tags_and_the_parts_list_add_up_to_one_total(project):
    rows = [row for row in Page(rendered(project, "html", "quote")).rows if "." in row[-1][-3:]]
    amounts = [(row[0], Decimal(row[-1].replace(",", ""))) for row in rows]
    (total,) = (amount for first, amount in amounts if not first)
    assert sum(amount for tag, amount in amounts if tag in TAGS) == total
    assert sum(amount for _, amount in amounts) == 3 * total
    assert abs(total - Decimal(1.37 * project.cost.total)) < Decimal("0.1")


@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(st.integers(0, 30_000), st.booleans())
def test_any_mark_up_is_shared_out_to_the_cent(project, hundredths, show_set_up):
    terms = {"mark_up": f"{hundredths / 100} %", "show_set_up": show_set_up}
    data = json.loads(selector.quote_project(project, settings=terms, kind="json"), parse_float=Decimal)
    set_ups = [line["amount"] for line in data["lines"] if line["kind"] == "set-up"]
    assert bool(set_ups) == show_set_up
    assert sum(tag["amount"] for tag in data["tags"]) + sum(set_ups) == data["total"]
    assert sum(line["quantity"] * line["unit_price"] for line in data["lines"]) == data["total"]
    pieces = sum(line["quantity"] for line in data["lines"])
    assert float(data["total"]) == pytest.approx(
        project.cost.total * (1 + hundredths / 10_000), abs=0.005 * pieces
    )


def test_the_shop_cuts_the_whole_order_together_and_packs_it_by_tag(project):
    rows = Page(rendered(project, "html", "shop")).rows
    blanks = sum(part.quantity * part.pad.layers for part in project.parts if part.kind == "pad")
    (stock,) = (row for row in rows if row[0] == "Fabcel 100, 5/16 in")
    assert int(stock[2]) == blanks and int(stock[3]) >= int(stock[4]) >= 1
    assert [TAGS[0], f"4 × {project.machines[0].marks[0]}, for A, B, C, D", "2"] in rows


def test_a_long_pdf_is_the_same_when_set_in_parts(project, monkeypatch):
    whole = pages(rendered(project, "pdf"), "pdf")
    monkeypatch.setattr("selector.quote.pdf._MOST_PAGES_WHOLE", 2)
    monkeypatch.setattr("selector.quote.pdf._PAGES_A_PART", 2)
    content = rendered(project, "pdf")
    assert pages(content, "pdf") == whole
    assert set(TAGS) <= {
        each.title for each in pypdf.PdfReader(io.BytesIO(content)).outline if isinstance(each, dict)
    }


def test_a_project_with_no_excerpt_of_its_catalog_needs_that_catalog(project):
    changed = project.provenance.model_copy(update={"prices_digest": "0"})
    with pytest.raises(selector.InputError, match="catalog: is not what the project was selected from"):
        rendered(project.model_copy(update={"provenance": changed, "catalog": None}), "html")


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "jobs").mkdir()
    for name, weight in (("A", "3400 lb"), ("B", "3300 lb")):
        (tmp_path / "jobs" / f"{name}.json").write_text(json.dumps(SQUARES | {"machine": {"weight": weight}}))
    monkeypatch.setattr(
        "selector.parallel.runner.processes", lambda _: selector.parallel.runner.this_thread()
    )
    return lambda *arguments: CliRunner().invoke(app, ["quote", *arguments])


@pytest.mark.parametrize("inputs", [["jobs"], ["jobs/A.json", "jobs/B.json"]])
def test_a_folder_or_several_jobs_pay_one_set_up(run, tmp_path, inputs):
    for _ in range(2):  # the first run's files are no jobs
        done = run(*inputs, "-o", "jobs/q.xlsx", "--shop", "jobs/s.xlsx")
        assert done.exit_code == 0, done.output
    assert "2 of 2 tags for 157.04 USD" in done.stdout and "would cost you 172.00 USD" in done.stdout
    assert (
        "Nothing is promised as built for A and B"
        in pages((tmp_path / "jobs/q.xlsx").read_bytes(), "xlsx")[0]
    )
    assert sorted(path.name for path in (tmp_path / "jobs").iterdir()) == [
        "A.json",
        "B.json",
        "q.xlsx",
        "s.xlsx",
    ]


def test_a_revision_sets_only_the_pages_that_changed_and_gives_the_same_pdf(run, tmp_path, monkeypatch):
    monkeypatch.setattr("selector.quote.pdf._MOST_PAGES_WHOLE", 1)
    monkeypatch.setattr("selector.quote.pdf._PAGES_A_PART", 1)
    folder = tmp_path / ".p.json.pages"

    def files():
        return {path: path.stat().st_mtime_ns for path in folder.iterdir()}

    def text(*arguments):
        assert run(*arguments, "-o", "q.pdf").exit_code == 0
        return pages((tmp_path / "q.pdf").read_bytes(), "pdf")

    text("jobs", "--save", "p.json")
    before = files()
    (tmp_path / "jobs/A.json").write_text(json.dumps(SQUARES | {"machine": {"weight": "3000 lb"}}))
    revised, after = text("jobs", "--revise", "p.json", "--save", "p.json"), files()
    assert len(after) == len(before) and 0 < len(after.items() & before.items()) < len(after)
    assert revised == text("p.json")  # with no --save, every page is set
    for path in after:
        path.write_bytes(path.read_bytes()[:-99])
    assert revised == text("p.json", "--save", "p.json")


def test_a_point_of_installation_that_differs_names_its_tags():
    jobs = [SQUARES | {"name": "A"}, SQUARES | {"name": "B", "materials": "neoprene-60"}]
    text = whole_text(rendered(selector.select_project(jobs), "html", "submittal"), "html")
    assert "For A: Keep the pads between" in text and "For B: Keep the pads between" in text
    assert text.count("The isolators must do the flexing") == 1


def test_a_specified_deflection_is_not_promised_across_the_tolerances():
    job = {
        "machine": {"weight": "900 lb"},
        "supports": {"feet": 4, "span": "40 x 24 in", "foot_size": "6 in"},
    }
    project = selector.select_project(job | {"limits": {"min_deflection": "0.1 in"}})
    text = whole_text(rendered(project, "html", "submittal"), "html")
    assert "meets every limit: the deflection at nominal figures and the rest across the tolerances" in text


def test_a_machine_left_out_exits_with_1_and_none_to_quote_writes_nothing(run, tmp_path):
    (tmp_path / "jobs/C.yaml").write_text("machine: {weight: heavy}")
    done = run("jobs", "-o", "q.html")
    assert done.exit_code == 1 and "Not quoted: C (invalid)" in done.stderr
    earlier = (tmp_path / "q.html").read_bytes()
    (tmp_path / "s.csv").write_text("".join(SCHEDULE.splitlines(keepends=True)[::5]))
    done = run("s.csv", "-o", "q.html")
    assert done.exit_code == 2 and "'heavy'" in done.stderr and (tmp_path / "q.html").read_bytes() == earlier


def test_a_stopped_run_leaves_the_earlier_file_and_goes_on(run, tmp_path, monkeypatch):
    def stop(_):
        raise KeyboardInterrupt

    (tmp_path / "q.html").write_text("earlier")
    with monkeypatch.context() as stopped:
        stopped.setattr("selector.quote.html.write", stop)
        assert run("jobs", "-o", "q.html").exit_code == 130
    assert (tmp_path / "q.html").read_text() == "earlier"
    done = run("jobs", "-o", "q.html")
    assert done.exit_code == 0 and "2 machines kept from an earlier run" in done.stderr
