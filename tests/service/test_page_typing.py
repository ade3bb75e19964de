"""What is typed into the page is what is solved, and none of it is lost."""

import json
import re

import pytest

import selector
from tests import jobs
from tests.service.samples import sample

expect = pytest.importorskip("playwright.sync_api").expect
METRIC = jobs.job(
    "2500 lb", jobs.corners(1200, 800, 150, "mm"), vibration=[{"frequency": "48 Hz", "isolation": 0.8}]
)


def open_job(desk, job):
    desk.open(json.dumps(job).encode(), "job.json")


def test_undo_goes_back_through_every_replacement_and_redo_forward(desk):
    desk.type({"Weight": "77 lb"})
    desk.page.get_by_role("button", name="New US job").dblclick()
    desk.sample("Air compressor")
    desk.type({"Name": "Mine"})
    desk.sample("Overhung drive")
    desk.reload()
    desk.press("Undo")
    assert desk.field("Name").input_value() == "Mine"
    desk.press("Undo")
    desk.press("Undo")
    assert desk.field("Weight").input_value() == "77 lb"
    for _ in range(2):
        desk.press("Redo")
    assert desk.field("Name").input_value() == "Mine"


def test_a_bare_number_takes_the_unit_that_its_field_showed(desk):
    open_job(desk, METRIC)
    assert desk.field("Isolation").input_value() == "80 %"
    desk.field("Weight").fill("")
    desk.page.wait_for_timeout(400)  # long enough for the units to be worked out from the feet
    desk.type({"Weight": "2600", "Speed": "50", "Isolation": "0.5", "x of support 2": "4' 2\""})
    desk.type({"y of support 2": "3", "x of support 2": "51"})
    desk.reload()  # before the last field is left
    typed = {"Weight": "2600 lb", "Speed": "50 Hz", "Isolation": "0.5 %"}
    typed |= {"x of support 2": "51 in", "y of support 2": "3 mm"}
    assert {label: desk.field(label).input_value() for label in typed} == typed


def test_what_a_mounting_has_no_use_for_is_set_aside_and_comes_back(desk):
    feet = [each | {"pads": "spaced"} for each in jobs.corners(1200, 800, 150, "mm")]
    job = jobs.job("200 kg", feet, vibration=[{}, {"frequency": "2900 rpm"}], floor={"friction": 0.5})
    job["machine"]["inertia_block"] = {"length": "1.5 m", "width": "1 m", "height": "0.2 m"}
    open_job(desk, job)
    desk.field("Mounting").select_option("Wall")
    assert (
        "the inertia block, the floor and the pads' places" in desk.page.locator("#job .caution").inner_text()
    )
    assert "Cheapest layout" in desk.solve()
    desk.field("Mounting").select_option("Bumper")
    assert "Shock is missing; a bumper needs a shock" in desk.solve()
    desk.type({"or velocity": "0.3"})
    assert "Cheapest layout" in desk.solve()
    assert selector.select(desk.job()).shock
    desk.field("Mounting").select_option("Floor")
    kept = desk.job()
    assert (kept["machine"], kept["supports"]) == (job["machine"], feet)
    desk.page.get_by_label("Speed", exact=True).nth(1).fill("fast")
    assert "Speed of vibration 2" in desk.solve()  # the blank one before it keeps its place


def test_an_edited_pattern_and_unticked_rails_are_what_is_solved(desk):
    desk.sample("Air compressor")
    desk.solve()
    desk.unfold("Lay out from a pattern")
    desk.type({"Feet": "6"})
    assert "The job has changed" in desk.page.locator("#verdict").inner_text()
    desk.press("Solve")
    assert "is missing" in desk.fault_at("Span along x")
    desk.type({"Span along x": "60", "Span along y": "36", "Foot length": "6", "Foot width": "6"})
    desk.solve()
    assert len(desk.table("Pads")) == 6
    desk.type({"x of support 2": "31"})
    assert desk.page.locator("#pattern-span_x").input_value() == ""

    rails = [jobs.foot(name, 30, y, 4) | {"length": "80 in"} for name, y in (("A", 0), ("B", 36))]
    places = [rail | {"places": [{"x": x, "y": rail["y"]} for x in ("5 in", "55 in")]} for rail in rails]
    open_job(desk, jobs.job("2000 lb", places))
    desk.field("Rails and slabs").click()
    assert desk.job()["supports"] == rails


def test_a_centre_outside_the_feet_is_marked_until_it_is_mended(desk):
    marked = desk.page.locator("#job [aria-invalid]")
    desk.sample("Air compressor")
    desk.type({"Centre of gravity x": "90"})
    desk.solve()
    assert "lies outside the supports" in desk.fault_at("Centre of gravity x")
    desk.press("Add shock")
    with desk.page.expect_response("**/page/faults"):
        desk.type({"Centre of gravity x": "80"})
    desk.reload()
    expect(marked).to_have_count(1)
    desk.type({"x of support 2": "160", "x of support 3": "160", "x of support 4": "160"})
    desk.type({"x of support 3": "0"})
    expect(marked).to_have_count(0, timeout=60_000)


def test_a_downloaded_file_differs_by_the_one_figure(desk):
    text = sample("air-compressor").read_text(encoding="utf-8") + "quantity: 2  # one is a spare\n"
    desk.open(text.encode())
    desk.type({"Machines to price": "3"})
    desk.reload()
    assert desk.download("Download job")[1].decode() == text.replace("quantity: 2", "quantity: 3")


def test_a_letterhead_changed_in_one_tab_is_kept_by_an_older_one(desk, open_desk, server):
    desk.sample("Air compressor")
    desk.solve()
    assert desk.page.locator("#quote").get_by_text("There is no mark-up").is_visible()
    newer = open_desk(server, beside=desk)
    newer.solve()
    newer.type({"Your company": "Quiet Pads", "Mark-up": "30"})
    assert not newer.page.locator("#quote").get_by_text("There is no mark-up").is_visible()
    expect(desk.field("Your company")).to_have_value("Quiet Pads")
    desk.type({"Customer": "Lakeside Mill", "Name": "Mine"})
    newest = open_desk(server, beside=desk)
    newest.solve()
    assert [newest.field(label).input_value() for label in ("Your company", "Mark-up")] == [
        "Quiet Pads",
        "30 %",
    ]


def test_what_release_1_1_kept_in_the_browser_opens_and_starts_a_project(desk):
    settings = {"company": "Quiet Pads", "customer": "Lakeside Mill", "mark_up": "30 %"}
    undo = {"words": "Started a new job.", "job": {"name": "Earlier"}}
    kept = {"format": 1, "job": METRIC, "pattern": {"feet": "4"}, "settings": settings, "undo": undo}
    store = "(text) => (sessionStorage.clear(), localStorage.setItem('pad-selector', text))"
    desk.page.evaluate(store, json.dumps(kept))
    desk.reload()
    desk.solve()
    assert desk.field("Customer").input_value() == "Lakeside Mill"
    desk.type({"Mark-up": "40"})
    desk.press("Add to project")
    desk.project_verdict()
    labels = ("Your company", "Mark-up", "Customer")
    assert [desk.field(label).input_value() for label in labels] == ["Quiet Pads", "40 %", ""]
    desk.press("One machine")
    desk.press("Undo")
    assert desk.field("Name").input_value() == "Earlier"


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("environment: {exposure: oil}", "specification"),
        ("floor: {friction: 0.5}\nunits: si", "specification"),
        ("hardness: 40-50 Shore A", "specification"),
        ("company: Quiet Pads\nlogo: logo.png", "settings"),
        ("pads: [{grade: fabcel-100, layers: 1, diameter: 4 in}]", "layout"),
        ("Last: weight (kg)", "columns"),
        ("tag\tweight\nP-1\t900 lb", "schedule"),
        ("name: Fan\nvibration: {frequency: 900 rpm}\nunits: si", "job"),
        ("environment: {exposure: oil}\nmachine: {weight: 9 lb}", "job"),
    ],
)
def test_a_file_is_taken_for_what_it_is(client, text, kind):
    assert client.post("/page/sort", content=text).json()["kind"] == kind


def test_a_dropped_logo_or_specification_leaves_the_job_alone(desk):
    desk.type({"Weight": "77 lb"})
    desk.drop({"logo.png": "an image"})
    desk.page.get_by_text("Took logo.png for the quote's logo").wait_for()
    desk.drop({"site.yaml": "environment: {exposure: oil}"})
    desk.page.locator("#project-files").get_by_text("Limits from site.yaml").wait_for()
    desk.press("One machine")
    assert desk.field("Weight").input_value() == "77 lb"


def test_a_blow_has_the_figures_of_its_quote_and_one_supports_force_is_named(desk):
    job = jobs.compressor(weight="2000 lb", vibration=[], shock=[{"energy": "5 J", "on_one_support": True}])
    open_job(desk, job)
    assert "Peak force on one support\nat most" in desk.solve()
    cells = desk.table("Shock peaks")[0]
    quote = " ".join(re.sub("<[^>]+>", " ", desk.download("HTML")[1].decode()).split())
    assert " ".join(" ".join(cell.splitlines()[0].split()[2:]) for cell in cells[1:4]) in quote
    assert [cell.split()[:2] for cell in cells[1:4]] == [["at", "most"]] * 3
    assert "The force is the whole machine" not in quote


@pytest.mark.parametrize("width", [390, 1280])
def test_no_word_is_tiny_and_no_column_cut_off(open_desk, server, width):
    smallest = """() => Math.min(...[...document.querySelectorAll("svg text")]
        .filter((text) => text.checkVisibility())
        .map((each) => parseFloat(getComputedStyle(each).fontSize) * each.closest("svg").getScreenCTM().a))"""
    is_whole = """() => [...document.querySelectorAll("html, main, #job, #output, .scrolls")]
        .every((box) => !box.checkVisibility() || box.scrollWidth <= box.clientWidth + 1)"""
    desk = open_desk(server, width, 800)
    rails = [
        jobs.foot(name, 30, y, 4) | {"length": "80 in", "pads": "spaced"} for name, y in (("A", 0), ("B", 36))
    ]
    open_job(desk, jobs.job("2000 lb", rails, vibration=[{"frequency": "2900 rpm"}]))
    desk.solve()
    desk.page.wait_for_function(is_whole)
    desk.page.wait_for_function(f"() => ({smallest})() >= 11.5")
    desk.press("Add to project")
    desk.project_verdict()
    desk.page.wait_for_function(is_whole)
