"""A project worked on in the page's table, in a real browser."""

import json

import pytest

import selector
from tests import jobs
from tests.service.samples import endless
from tests.service.test_projects import SCHEDULE, text_of
from tests.service.waiting import until

PUMPS = "Tag,Weight (lb),RPM,Isolation\nP-1,900,3500,80 %\nP-2,2400,3500,80 %\nP-3,5000,3500,70 %\n"


def library(folder, text, **options):
    (folder / "plant.csv").write_text(text)
    return selector.select_project(folder / "plant.csv", **options)


def priced(project, **settings):
    return json.loads(selector.quote_project(project, kind="json", settings=settings))


def saved(desk):
    return selector.ProjectResult.model_validate_json(desk.download("Save project")[1])


@pytest.fixture
def pumps(desk):
    desk.drop({"plant.csv": PUMPS})
    assert "3 of 3 tags quoted" in desk.project_verdict()
    return desk


def test_a_dropped_schedule_is_priced_as_the_library_does_and_quoted(desk, tmp_path):
    expected = library(tmp_path, SCHEDULE)
    desk.drop({"plant.csv": SCHEDULE})
    verdict = desk.project_verdict()
    assert "2 of 4 tags quoted" in verdict
    assert f"Your cost\n{expected.cost.total:,.2f} USD" in verdict
    assert "There is no mark-up" in verdict
    assert "No pads can do it" in desk.tags()["CT-1"][0]
    assert "row 5, column B" in desk.tags()["F-9"][0]

    desk.page.locator("#project-quote summary", has_text="Discount").click()
    desk.press("Add line")
    desk.press("Add line")
    line = {"description": "<i>Site visit</i>", "quantity": "2", "price": "75"}
    desk.type({f"{key.capitalize()} of line 2": text for key, text in line.items()})
    desk.type({"Mark-up": "100", "Discount": "0.5", "Currency, like EUR": "EUR"})
    assert "Exchange rate is missing" in desk.fault_at("Exchange rate")
    desk.type({"Exchange rate": "0.9"})
    terms = {
        "mark_up": "100 %",
        "discount": "0.5 %",
        "currency": "EUR",
        "exchange_rate": 0.9,
        "lines": [line],
    }
    prices = priced(expected, **terms)
    total = f"{float(prices['total']):,.2f}"
    desk.page.locator("#project-verdict").get_by_text(f"{total} EUR").wait_for()
    assert "mark-up" not in desk.project_verdict()
    assert [desk.tags()[each["tag"]][2] for each in prices["tags"]] == [
        f"{float(each['amount']):,.2f}" for each in prices["tags"]
    ]
    assert ["", line["description"], "", "2", "75.00", "150.00"] in desk.table("Parts of the order")
    assert total in text_of(desk.download("Quote alone")[1])
    assert json.loads(desk.download("JSON")[1])["lines"] == prices["lines"]
    assert desk.download("Submittal")[0] == "Submittal-project.pdf"
    assert desk.download("Shop XLSX")[0] == "Shop-project.xlsx"


def test_edits_leave_other_tags_alone_and_make_one_revision_once_it_was_sent(pumps):
    first = pumps.tags()
    assert "Revision A" in pumps.edit("Weight of P-1", "1100")
    assert pumps.field("Weight of P-1").input_value() == "1100 lb"
    pumps.press("Undo")
    pumps.project_verdict()
    assert pumps.tags() == first

    pumps.download("JSON")
    pumps.edit("Weight of P-2", "9000")
    assert "Revision A" in pumps.edit("Weight of P-2", "2400")
    assert pumps.tags() == first
    pumps.edit("Weight of P-1", "1400")
    pumps.press("Remove P-3")
    pumps.press("Add a tag")
    pumps.project_verdict()
    assert "Weight is missing" in pumps.tags()["Tag 1"][0]
    pumps.type({"Tag of Tag 1": "F-7", "Weight of Tag 1": "700"})
    assert "3 of 3 tags quoted" in pumps.edit("Speed of Tag 1", "2900")
    assert pumps.tags()["P-2"] == first["P-2"]
    project = saved(pumps)
    changes = [(each.tag, each.change, each.what[:1]) for each in project.changes]
    weight = ("weight from 900 lb to 1400 lb",)
    assert (project.revision, changes) == (
        "B",
        [("P-1", "changed", weight), ("F-7", "added", ()), ("P-3", "removed", ())],
    )
    assert project.machines[2].job["machine"] == {"weight": "700 lb"}


def test_only_the_changed_tag_is_searched_again(desk, client):
    desk.drop({"plant.csv": SCHEDULE})
    desk.project_verdict()
    with desk.page.expect_request("**/page/project?*") as sent:
        desk.edit("Weight of P-1", "1100")
    table = sent.value.post_data_json
    previous = json.loads(table["previous"])
    previous["machines"][1]["curve"] = [[1.0, 2.0]]  # a search would put these right
    previous["not_quoted"][0]["causes"] = ["As before."]
    for afresh in (False, True):
        changed = table | {"previous": json.dumps(previous), "afresh": afresh}
        answer = json.loads(client.post("/page/project", json=changed).json()["file"])
        assert (answer["machines"][1]["curve"] == [[1.0, 2.0]]) != afresh
        assert (answer["not_quoted"][0]["causes"] == ["As before."]) != afresh


def test_a_remedy_and_a_mended_row_come_back_into_the_project(desk):
    desk.type({"Weight": "77 lb"})
    desk.drop({"plant.csv": SCHEDULE.replace("300 rpm,95 %", "1800 rpm,99 %")})
    desk.project_verdict()
    desk.press("Open CT-1")
    assert "What would work" in desk.verdict()
    desk.press("Apply")
    desk.page.get_by_role("button", name="Pin this layout").wait_for()
    desk.reload()
    desk.page.go_back()
    desk.page.get_by_text("3 of 4 tags quoted").wait_for()

    desk.press("Open F-9")
    assert "is missing" in desk.fault_at("Weight")
    assert "'heavy'" in desk.page.locator("#tag").inner_text()
    desk.type({"Weight": "2400 lb", "Speed": "2900"})
    desk.press("Back to the project")
    desk.page.get_by_text("4 of 4 tags quoted").wait_for()
    assert desk.field("Speed of F-9").input_value() == "2900 rpm"
    desk.press("One machine")
    assert desk.field("Weight").input_value() == "77 lb"


def test_a_row_stays_stopped_until_the_cell_at_fault_is_mended_and_keeps_its_base(desk):
    heads = "Tag,Weight (lb),RPM,Isolation,Base,Length (in),Width (in)\n"
    desk.drop(
        {"plant.csv": f"{heads}P-1,900,fast,70 %,inertia base,40,20\nP-2,lots,3500,,inertia base,40,20\n"}
    )
    assert "0 of 2" in desk.project_verdict()
    assert desk.field("Speed of P-1").get_attribute("aria-invalid") == "true"
    assert "0 of 2" in desk.edit("Weight of P-1", "950")
    assert "1 of 2" in desk.edit("Speed of P-1", "3500")
    assert "2 of 2" in desk.edit("Weight of P-2", "800")
    first, second = (machine.job for machine in saved(desk).machines)
    assert first["vibration"] == [{"frequency": "3500 rpm", "isolation": "70 %"}]
    assert [float(job["machine"]["inertia_block"]["weight_ratio"]) for job in (first, second)] == [1.5, 1.5]


def test_an_alternative_is_picked_and_a_failing_layout_needs_its_waivers(pumps):
    first = pumps.tags()
    pumps.press("Open P-2")
    pumps.verdict()
    option = pumps.table("Alternatives")[0]
    pumps.page.get_by_role("button", name="Use ").first.click()
    pumps.page.get_by_role("button", name="Unpin P-2").wait_for()
    pumps.project_verdict()
    assert pumps.tags()["P-2"][0].split(": ")[1].startswith(" ".join(option[1].split(":")[0].split()))
    pumps.press("Unpin P-2")
    pumps.project_verdict()
    assert "pinned" not in pumps.tags()["P-2"][0]

    pumps.press("Open P-1")
    pumps.verdict()
    layout = jobs.layout(jobs.pad("fabcel-100", 1, 4))
    pumps.drop({"pads.json": json.dumps(layout)})
    pumps.type({"Length of pad 1": "wide"})
    pumps.press("Pin")
    assert "'wide'" in pumps.fault_at("Length of pad 1")
    pumps.type({"Length of pad 1": "4"})
    pumps.press("Pin")
    pumps.page.get_by_text("It breaks these rules").wait_for()
    for box in pumps.page.locator(".waivers input").all():
        box.check()
    pumps.press("Pin")
    pumps.page.get_by_text("pinned, waiving").wait_for()
    pumps.project_verdict()
    machine = saved(pumps).machines[0]
    broken = {check.rule for check in selector.check(machine.job, layout).checks if not check.passed}
    assert (machine.pinned, set(machine.waived)) == (True, broken)
    assert "transmissibility" in broken
    assert pumps.tags()["P-3"] == first["P-3"]


def test_the_specification_outlives_a_reload_and_travels_in_the_file(desk, open_desk, server, tmp_path):
    limits = {"materials": ["neoprene"], "limits": {"min_height": "1 in"}}
    desk.drop({"limits.json": json.dumps(limits), "plant.csv": SCHEDULE})
    desk.project_verdict()
    desk.type({"Customer": "Lakeside Mill"})
    desk.reload()
    desk.drop({"plant.csv": SCHEDULE})
    desk.page.get_by_text("Read plant.csv").wait_for()
    desk.project_verdict()
    before, content = desk.tags(), desk.download("Save project")[1]
    (tmp_path / "saved.json").write_bytes(content)
    project = selector.open_project(tmp_path / "saved.json")
    assert [each.job for each in project.machines] == [
        each.job for each in library(tmp_path, SCHEDULE, specification=limits).machines
    ]
    assert "Neoprene" in before["P-1"][0]

    other = open_desk(server)
    other.drop({"saved.json": content[:3000].decode(errors="ignore")})
    assert "damaged" in other.trouble()
    other.drop({"saved.json": content.decode()})
    other.project_verdict()
    assert (other.tags(), other.field("Customer").input_value()) == (before, "Lakeside Mill")
    assert "Revision B" in other.edit("Weight of P-1", "2300")
    assert [each.tag for each in saved(other).changes] == ["P-1"]
    other.drop({"limits.yaml": "min_height: 3\n"})
    assert "has no unit" in other.trouble()
    other.press("Remove")
    other.project_verdict()
    assert saved(other).machines[0].job.keys().isdisjoint(limits)


def test_a_project_of_the_library_opens_with_its_pin(desk, tmp_path):
    pin = {"layout": library(tmp_path, PUMPS).machines[2].result.layout}
    desk.drop({"saved.json": library(tmp_path, PUMPS, pins={"P-3": pin}).model_dump_json()})
    desk.project_verdict()
    before = desk.tags()
    desk.edit("Qty of P-1", "3")
    assert ("pinned" in before["P-3"][0], desk.tags()["P-3"]) == (True, before["P-3"])


def test_each_caution_is_a_word_in_its_row_and_a_sentence_once(desk):
    desk.drop({"plant.csv": PUMPS.replace("3500", "3500 VFD")})
    desk.project_verdict()
    assert desk.page.locator(".flags summary").all_inner_texts() == ["budget", "drive"] * 3
    assert desk.page.locator("#project").inner_text().count("as large as its isolator needs") == 1
    desk.page.locator(".flags summary").nth(1).click()
    assert "Set the drive to skip" in desk.tags()["P-1"][0]


def test_progress_shows_until_stop_ends_the_run_on_the_server_too(desk, client):
    desk.drop({"a.json": json.dumps(jobs.compressor(weight="8000 lb")), "b.json": json.dumps(endless())})
    desk.page.get_by_text("Solved 1 of 2 machines").wait_for()
    assert desk.page.get_by_role("progressbar").evaluate("(bar) => bar.position") == 0.5
    desk.press("Stop")
    desk.page.get_by_text("not solved as it stands").wait_for()
    assert until(lambda: client.get("/healthz").json()["running"] == 0)


def test_pasted_cells_are_read_and_a_choice_is_remembered(desk):
    def paste():
        desk.page.evaluate(
            """(text) => {
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", text);
                document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
            }""",
            "Mark\tLast\tIsolator\nP-1\t900\tType 3\n",
        )

    paste()
    assert "0 of 1 tag quoted" in desk.project_verdict()
    assert "--columns" not in desk.page.locator("#project").inner_text()
    desk.field("Read Last as").select_option("weight (lb)")
    desk.page.get_by_role("cell", name="weight (lb)", exact=True).wait_for()
    desk.project_verdict()
    desk.field("Type 3 stands for").select_option("pad")
    desk.page.get_by_text("1 of 1 tag quoted").wait_for()
    desk.press("New project")
    desk.reload()
    paste()
    assert "1 of 1 tag quoted" in desk.project_verdict()
    assert saved(desk).columns == {"Last": "weight (lb)", "Type 3": "pad"}
    desk.press("Open P-1")
    assert "as a budget figure" in desk.verdict()
    assert desk.job() == {"format": "1", "name": "P-1", "machine": {"weight": "900 lb"}, "isolator": "pad"}
