"""The page, in a real browser."""

import io

from PIL import Image
from pypdf import PdfReader

import selector
from selector.reading.documents import parse_document
from tests import jobs
from tests.service.samples import SAMPLES, endless, sample
from tests.service.waiting import until


def cost_of(job):
    return f"{selector.select(job).cost.total:,.2f} USD"


def test_a_sample_is_solved_drawn_and_quoted(desk):
    result = selector.select(sample("air-compressor"))
    desk.sample("Air compressor")
    assert f"{result.cost.total:,.2f} USD" in desk.solve()
    assert desk.page.locator("#plan .pad").count() == sum(each.pad.count for each in result.supports)
    assert [row[0] for row in desk.table("Pads")] == list("ABCD")
    assert desk.page.get_by_role("img", name="Transmissibility against frequency").is_visible()
    assert any("at most 0.4" in row for row in desk.table("Margins"))
    assert desk.table("Alternatives")

    desk.type({"Customer": "Lakeside Mill", "Mark-up": "lots"})
    desk.press("Download PDF")
    assert "Mark-up" in desk.fault_at("Mark-up")
    desk.type({"Mark-up": "100"})
    name, content = desk.download("Download PDF")
    text = PdfReader(io.BytesIO(content)).pages[0].extract_text()
    assert name == "Quote-Air-compressor.pdf"
    assert "Lakeside Mill" in text
    assert f"{2 * result.cost.total:,.2f}" in text


def test_the_letterhead_reaches_the_quote_and_a_bad_logo_is_refused_at_its_button(desk):
    def choose(content):
        with desk.page.expect_file_chooser() as chooser:
            desk.press("Choose a logo…")
        chooser.value.set_files({"name": "logo.png", "mimeType": "image/png", "buffer": content})
        desk.page.get_by_role("button", name="Remove the logo").wait_for()

    logo = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(logo, "PNG")
    desk.sample("Air compressor")
    desk.solve()
    desk.unfold("Letterhead")
    desk.type({"Terms, one a line": "Net 30 days\nEx works", "Tax": "20"})
    choose(b"not an image")
    desk.press("HTML")
    assert "not an image that can be read" in desk.page.locator("#quote .fault").inner_text()
    desk.press("Remove the logo")
    choose(logo.getvalue())
    text = desk.download("HTML")[1].decode()
    assert [
        words for words in ("data:image/png", "Ex works", "20 %") if words not in text.replace("\xa0", " ")
    ] == []


def test_a_blank_form_in_si_by_keyboard_alone(desk):
    keys = desk.page.keyboard

    def tab_to(name):
        for _ in range(150):
            if desk.page.evaluate("({ id, innerText }) => [id, innerText]", focused()).count(name):
                return
            keys.press("Tab")
        raise AssertionError(f"Tab never reaches {name}")

    def focused():
        return desk.page.evaluate_handle("document.activeElement")

    def enter(entries):
        for field, text in entries.items():
            tab_to(field)
            keys.type(text)
        keys.press("Enter")

    desk.field("Weight").wait_for()
    tab_to("New SI job")
    keys.press("Enter")
    tab_to("job-machine.weight")
    keys.type("900")
    enter(
        {"pattern-span_x": "1200", "pattern-span_y": "800", "pattern-length": "150", "pattern-width": "150"}
    )
    desk.page.locator("#plan").get_by_text("x 600 mm, y 400 mm").wait_for()
    enter({"job-vibration[0].frequency": "2900", "job-vibration[0].isolation": "80"})
    duty = [{"frequency": "2900 rpm", "isolation": "80 %"}]
    assert cost_of(jobs.job("900 kg", jobs.corners(1200, 800, 150, "mm"), vibration=duty)) in desk.verdict()


def test_faults_stand_at_their_fields_and_nothing_typed_is_lost(desk):
    typed = {"Name": "Mine", "Weight": "1,200 kg", "x of support 2": "sixty", "Isolation": "150 %"}
    desk.sample("Air compressor")
    desk.type(typed)
    assert "3 things to correct" in desk.solve()
    assert "two readings" in desk.fault_at("Weight")
    assert "'sixty'" in desk.fault_at("x of support 2")
    assert desk.page.evaluate("document.activeElement.value") == "1,200 kg"
    desk.reload()
    assert {label: desk.field(label).input_value() for label in typed} == typed
    desk.press("New US job")
    desk.reload()
    desk.press("Undo")
    assert {label: desk.field(label).input_value() for label in typed} == typed


def test_an_answer_outlives_a_reload_but_not_a_change(desk):
    desk.sample("Air compressor")
    verdict = desk.solve()
    desk.reload()
    assert desk.verdict() == verdict
    desk.type({"Centre of gravity x": "31 in"})
    desk.page.locator("#plan").get_by_text("x 31 in").wait_for()
    assert "The job has changed" in desk.page.locator("#verdict").inner_text()
    assert desk.page.locator("#plan .pad").count() == 0
    assert not desk.page.get_by_role("button", name="Download PDF").is_visible()


def test_a_remedy_takes_one_click(desk):
    remedy = next(each for each in selector.select(sample("slow-compressor")).remedies if each.job)
    desk.sample("Slow reciprocating compressor")
    assert "No pads can do this job" in desk.solve()
    desk.press("Apply")
    assert cost_of(remedy.job) in desk.verdict()
    assert selector.Job.model_validate(desk.job()) == selector.Job.model_validate(remedy.job)


def test_an_opened_file_keeps_the_keys_that_have_no_field(desk):
    text = """
        Machine:
          Parts: [{weight: 900 lb, x: 20 in, y: 15 in, z: 9 in}]
          inertia: {xx: 500 lb ft², yy: 600 lb ft², zz: 700 lb ft²}
        supports:
          - {name: NO, x: {between: [0 in, 4 in]}, y: 0 in, diameter: 6 in}
        search: {cut_step: 1/2 in, refine: false}
        colour: red
    """
    desk.open(text.encode("cp1252"))
    assert "is not a known key" in desk.fault_at("colour")
    assert desk.field("x of support 1").input_value() == "0 in to 4 in"
    desk.press("Remove colour")
    desk.type({"y of support 1": "1-1/4"})
    assert desk.job() == {
        "Machine": {
            "Parts": [{"weight": "900 lb", "x": "20 in", "y": "15 in", "z": "9 in"}],
            "inertia": {"xx": "500 lb ft²", "yy": "600 lb ft²", "zz": "700 lb ft²"},
        },
        "supports": [{"name": "NO", "x": {"between": ["0 in", "4 in"]}, "y": "1-1/4 in", "diameter": "6 in"}],
        "search": {"cut_step": "1/2 in", "refine": "false"},
    }


def test_a_file_that_cannot_be_read_leaves_the_form_alone(desk):
    desk.type({"Weight": "77 lb"})
    desk.open(b"name: Fan\nmachine: {weight: [\n", "broken.yaml")
    assert "is not valid YAML" in desk.trouble()
    assert desk.field("Weight").input_value() == "77 lb"


def test_every_value_of_every_sample_shows_in_the_form(desk):
    def values(data):
        inner = data.values() if isinstance(data, dict) else data
        return {data.lower()} if isinstance(data, str) else set().union(*map(values, inner))

    open_each = """(buttons) => Object.fromEntries(buttons.map((button) => {
        button.click();
        const shown = [...document.querySelectorAll("#job :is(input:not([type=checkbox]), :checked)")];
        const texts = shown.flatMap((each) => [each.value, each.text ?? "", ...each.value.split(" to ")]);
        return [button.textContent, texts.map((text) => text.toLowerCase())];
    }))"""
    desk.field("Weight").wait_for()
    shown = desk.page.locator("#sample-list button").evaluate_all(open_each)
    for path in SAMPLES:
        job = parse_document(path.read_bytes(), None).data
        if "span" in job["supports"]:  # a pattern is laid out as its supports
            job["supports"] = selector.Job(**job).model_dump(mode="json", exclude_unset=True)["supports"]
        assert values(job) - set(shown[job["name"]]) <= {"false", "true"}, path.name


def test_markup_in_a_name_stays_text(desk):
    markup = "<img src=x>&amp;"
    desk.sample("Air compressor")
    desk.type({"Name": f"../Kühler {markup}", "Name of support 1": markup})
    desk.solve()
    assert desk.table("Pads")[0][0] == markup
    assert desk.page.locator("main img").count() == 0
    name, content = desk.download("Download job")
    assert name == "Kühler-img-src-x-amp.yaml"
    assert parse_document(content, None).data["supports"][0]["name"] == markup


def test_stop_ends_a_long_search_on_the_server_too(desk, client):
    desk.open(client.post("/page/job", json={"job": endless()}).content)
    desk.page.locator("#solve").click()
    until(lambda: client.get("/healthz").json()["running"])
    desk.page.locator("#stop").click()
    desk.page.locator("#verdict.idle").wait_for()
    assert until(lambda: client.get("/healthz").json()["running"] == 0)


def test_a_tablet_needs_no_sideways_scrolling(open_desk, server):
    desk = open_desk(server, 768, 1024)
    desk.sample("Screw compressor on small feet")
    assert cost_of(sample("small-footed-compressor")) in desk.solve()
    assert desk.page.evaluate("document.documentElement.scrollWidth") <= 768
    assert 0 < desk.page.locator("#verdict").bounding_box()["y"] < 1024


def test_the_page_asks_for_the_token_once(open_desk, guarded):
    desk = open_desk(guarded)
    desk.type({"Token": "guess"})
    desk.press("Continue")
    desk.page.get_by_text("That token is wrong.").wait_for()
    desk.type({"Token": "open-sesame"})
    desk.press("Continue")
    desk.sample("Overhung drive")
    desk.reload()
    assert "No pads can do this job" in desk.solve()
    assert desk.job()["name"] == "Overhung drive"
