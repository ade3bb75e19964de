"""A project is saved, revised and overridden, and what nobody touched stays as it was."""

import io
import json
from pathlib import Path

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

import selector
from selector.cli import app
from tests.project.plant import cents
from tests.quote.reading import whole_text

WEIGHTS = {"P-1": 900, "P-2": 940, "P-3": 2400, "P-4": 5200}
TERMS = {"mark_up": "30 %", "date": "2027-03-24"}
HARD = {"pads": [{"grade": "natural-rubber-40", "thickness": "25 mm", "length": "2 in", "width": "2 in"}]}


def pump(tag, weight):
    feet = {"feet": 4, "span": "40 x 24 in", "foot_size": "6 in"}
    duty = {"frequency": "2900 rpm", "isolation": "70 %"}
    return {
        "name": tag,
        "machine": {"weight": f"{weight} lb"},
        "supports": feet,
        "vibration": duty,
        "materials": "natural-rubber-40",
    }


def plant(weights):
    return [pump(tag, weight) for tag, weight in weights.items()]


def priced(project, **terms):
    return json.loads(selector.quote_project(project, settings=TERMS | terms, kind="json"))


def by(key, rows):
    return {row[key]: row for row in rows}


def meanings(*projects):
    return {
        (line["mark"], line["description"], line["unit_price"])
        for each in projects
        for line in priced(each)["lines"]
    }


@pytest.fixture(scope="module")
def first():
    return selector.select_project(plant(WEIGHTS), settings=TERMS)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = [f"{tag},{weight} lb,2900 rpm,70 %" for tag, weight in WEIGHTS.items()]
    Path("a.csv").write_text("\n".join(["tag,weight,speed,isolation", *rows]))
    Path("b.csv").write_text(Path("a.csv").read_text().replace("2400", "3100"))
    Path("job.json").write_text(json.dumps(pump("P-4", 5200)))
    Path("pads.json").write_text(json.dumps(HARD))
    return lambda *arguments: CliRunner().invoke(app, ["quote", *arguments, "--workers=1"])


@settings(max_examples=5)
@given(
    st.dictionaries(
        st.sampled_from([*WEIGHTS, "P-5"]), st.sampled_from([None, 920, 3100]), min_size=1, max_size=3
    )
)
def test_a_revision_leaves_untouched_tags_marks_and_prices_alone(first, edits):
    weights = {tag: weight for tag, weight in (WEIGHTS | edits).items() if weight}
    second = selector.select_project(plant(weights), revise=first)
    old, new = (by("tag", priced(each)["tags"]) for each in (first, second))
    assert [new[tag] for tag in WEIGHTS if tag not in edits] == [
        old[tag] for tag in WEIGHTS if tag not in edits
    ]
    third = selector.select_project(plant(WEIGHTS | {"P-9": 7000}), revise=second)
    marks = [mark for mark, *_ in meanings(first, second, third)]
    assert len(marks) == len(set(marks))
    assert (second.revision, third.revision) == ("B", "C")
    right = {
        tag: "added" if tag not in WEIGHTS else "changed" if weight else "removed"
        for tag, weight in edits.items()
        if weight or tag in WEIGHTS
    }
    assert {change.tag: change.change for change in second.changes} == right
    assert sum(cents(each.total) for each in second.machines) == cents(second.cost.total)


def test_an_added_tag_takes_a_part_that_is_in_the_order_already(first):
    second = selector.select_project(plant(WEIGHTS | {"P-5": 2390}), revise=first)
    assert second.machines[-1].marks == first.machines[2].marks


def test_a_tag_that_nothing_suits_is_searched_again_only_if_something_has_changed():
    def searched(jobs, **options):
        told = []
        project = selector.select_project(jobs, progress=told.append, **options)
        return project, max((each.total for each in told if each.phase == "solve"), default=0)

    slow = pump("P-9", 900) | {"vibration": {"frequency": "300 rpm", "isolation": "95 %"}}
    before, _ = searched([pump("P-1", 900), slow])
    after, count = searched([pump("P-1", 950), slow], revise=before)
    assert (count, after.not_quoted) == (1, before.not_quoted)
    assert searched([pump("P-1", 900), slow], revise=before, afresh=True)[1] == 2
    assert searched([pump("P-1", 900), pump("P-9", 900)], revise=before)[0].not_quoted == ()


def test_the_same_weight_in_other_units_is_no_change(first):
    same = [*plant(WEIGHTS)[1:], pump("P-1", 900) | {"machine": {"weight": "0.9 kip"}}]
    assert selector.select_project(same, revise=first).changes == ()


def test_new_prices_leave_a_revision_alone_unless_it_is_made_afresh(first, tmp_path):
    prices = tmp_path / "prices.csv"
    CliRunner().invoke(app, ["catalog", "--save-prices", str(prices)])
    prices.write_text(prices.read_text("utf-8-sig").replace("handling,,,,5", "handling,,,,9"))
    kept, fresh = (selector.select_project(first, prices=prices, afresh=afresh) for afresh in (False, True))
    assert (priced(kept)["lines"], kept.warnings) == (priced(first)["lines"], ())
    assert priced(fresh)["total"] > priced(first)["total"] + 60


def test_a_part_that_has_left_the_stock_is_reported(first, tmp_path):
    (tmp_path / "prices.csv").write_text("item,thickness,length,width,price (USD)\nfabreeka,1 in,1 m,1 m,900")
    second = selector.select_project(first, prices=tmp_path / "prices.csv")
    assert [warning.code for warning in second.warnings] == ["no_longer_passes"] * 4
    assert "To be reviewed before ordering" in whole_text(selector.quote_project(second, kind="html"), "html")


def test_a_layout_that_breaks_rules_is_quoted_only_when_each_is_waived(first):
    refused = selector.select_project(first, pins={"P-4": {"layout": HARD}}).not_quoted[0]
    rules = sorted({cause.rule for cause in refused.result.causes})
    assert len(rules) > 1 and "waive the rule" in refused.causes[0]
    assert selector.select_project(first, pins={"P-4": {"layout": HARD, "waive": rules[1:]}}).not_quoted
    second = selector.select_project(first, pins={"P-4": {"layout": HARD, "waive": rules}})
    assert (second.machines[3].pinned, sorted(second.machines[3].waived)) == (True, rules)
    text = whole_text(selector.quote_project(second, kind="html", audience="submittal"), "html").partition(
        "P-4"
    )[2]
    assert text.count("Deviation. The") >= len(rules) and "We offer 4 pads" in text
    again = selector.select_project(second, afresh=True)
    assert again.machines[3].marks == second.machines[3].marks
    assert not selector.select_project(again, pins={"P-4": None}).machines[3].pinned


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"P-44": {"layout": HARD}}, "'P-44' is no tag of the project"),
        ({"P-4": {"layout": HARD, "waive": "stres"}}, "'stress'"),
    ],
)
def test_a_pin_that_cannot_be(first, pins, words):
    with pytest.raises(selector.InputError, match=words):
        selector.select_project(first, pins=pins)


def test_discount_minimum_order_extra_lines_and_currency(first):
    terms = {
        "currency": "EUR",
        "exchange_rate": 0.5,
        "discount": "10 %",
        "tax": "20 %",
        "delivery": "45 euros",
    }
    terms |= {"lines": [{"description": "=Installation", "quantity": 2, "price": "€50"}]}
    data, plain = priced(first, **terms), priced(first)
    goods = sum(tag["amount"] for tag in data["tags"])
    assert (data["currency"], goods) == ("EUR", pytest.approx(plain["total"] / 2, abs=0.1))
    assert data["total"] == pytest.approx(((goods + 100) * 0.9 + 45) * 1.2, abs=0.02)
    assert priced(first, **terms, minimum_order="1000")["total"] == 1254
    text = whole_text(selector.quote_project(first, settings=terms, kind="html", audience="quote"), "html")
    assert "Excluded. Restraint against wind and earthquake; bases, curbs and plinths." in text


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"currency": "EUR"}, "exchange_rate: is missing"),
        ({"delivery": "45 euros"}, "not in the quote's currency"),
        ({"delivery": "45 bucks"}, "may be a charge"),
    ],
)
def test_terms_that_cannot_be(first, terms, words):
    with pytest.raises(selector.InputError, match=words):
        priced(first, **terms)


def test_item_codes_and_lead_times_reach_the_lines(tmp_path):
    header = "item,thickness,length,width,price (USD),item code,lead time (weeks)"
    (tmp_path / "p.csv").write_text(f"{header}\nnatural-rubber-40,25 mm,1 m,1 m,500,NR-025,3")
    project = selector.select_project(pump("P-1", 900), prices=tmp_path / "p.csv")
    (line,) = priced(project)["lines"]
    assert (line["item_code"], line["lead_time"], line["thickness_mm"]) == ("NR-025", "3 weeks", 25)
    assert "NR-025" in whole_text(selector.quote_project(project, kind="html"), "html")


def test_twenty_tags_are_quoted_on_two_pages_and_the_submittal_has_no_price(first):
    project = selector.select_project([pump(f"P-{n}", list(WEIGHTS.values())[n % 4]) for n in range(20)])
    assert len(pypdf.PdfReader(io.BytesIO(selector.quote_project(project, audience="quote"))).pages) <= 2
    assert "USD" not in whole_text(selector.quote_project(first, kind="html", audience="submittal"), "html")


def test_a_saved_project_gives_the_same_documents_with_no_catalog(run):
    Path("own.yaml").write_text("grades: {house: {like: natural-rubber-40}}")
    Path("spec.yaml").write_text("materials: house")
    options = "--catalog=own.yaml", "--specification=spec.yaml", "--mark-up=25%"
    assert run("a.csv", "-o", "1.html", "--shop", "1s.html", "--save", "p.json", *options).exit_code == 0
    assert run("p.json", "-o", "2.html", "--shop", "2s.html").exit_code == 0
    assert [Path(f"1{end}.html").read_text() for end in ("", "s")] == [
        Path(f"2{end}.html").read_text() for end in ("", "s")
    ]
    done = run("b.csv", "-o", "q.json", "--revise", "p.json", "--save", "p.json", options[0])
    assert "Revision B: P-3 changed: weight from 2400 lb to 3100 lb" in done.stdout
    assert {line["grade"] for line in json.loads(Path("q.json").read_text())["lines"]} == {"house"}
    assert "holds revision B, which A would lose" in run("a.csv", "-o", "q.json", "--save", "p.json").stderr


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda text: text[: len(text) // 2], "is not a saved project, or is damaged"),
        (lambda text: text.replace('"format":1', '"format":2', 1), "is a project of format '2'"),
        (lambda text: text.replace('"total":', '"total":1', 1), "do not add up"),
        (lambda text: text.replace('"USD"', '"EUR"'), "is priced in EUR, but the price list is in USD"),
    ],
)
def test_a_project_that_cannot_be_used_is_never_written_over(run, first, spoil, words):
    Path("p.json").write_text(spoiled := spoil(first.model_dump_json()))
    for options in (["--revise", "p.json", "--save", "p.json"], ["--save", "p.json"]):
        done = run("a.csv", "-o", "q.json", *options)
        assert (done.exit_code, words in done.stderr, Path("p.json").read_text()) == (2, True, spoiled), (
            done.stderr
        )


def test_the_command_quotes_a_layout_of_your_own(run):
    refused = run("job.json", "-o", "q.json", "--layout", "pads.json")
    assert (refused.exit_code, Path("q.json").exists()) == (1, False)
    rules = {part.split(".")[0] for part in refused.stderr.split("waive the rule ")[1:]}
    assert (
        run(
            "job.json", "-o", "q.json", "--layout", "pads.json", *(f"--waive={rule}" for rule in rules)
        ).exit_code
        == 0
    )
    assert set(json.loads(Path("q.json").read_text())["tags"][0]["waived"]) == rules


def test_the_prices_as_data_promise_nothing_of_a_layout_that_does_not_fit(first):
    wide = {"pads": [HARD["pads"][0] | {"length": "8 in", "width": "8 in"}]}
    refused = selector.select_project(first, pins={"P-4": {"layout": wide}}).not_quoted[0]
    pin = {"layout": wide, "waive": [cause.rule for cause in refused.result.causes]}
    tag = by("tag", priced(selector.select_project(first, pins={"P-4": pin}))["tags"])["P-4"]
    assert (tag["promise"], tag["promised_isolation"]) == (["Performance: not promised"], None)


def test_a_stopped_row_keeps_its_base_and_its_target_for_when_it_is_mended(tmp_path):
    rows = "Tag,Weight (lb),RPM,Isolation (%),Base,L x W (in)\nP-1,900,17b0,90,Inertia base,50 x 20\n"
    (tmp_path / "plant.csv").write_text(rows)
    (stopped,) = selector.select_project(tmp_path / "plant.csv").not_quoted
    assert stopped.status == "invalid"
    assert stopped.job["machine"]["inertia_block"]["weight_ratio"] == "1.5"
    assert stopped.job["vibration"] == [{"isolation": "90 %"}]
