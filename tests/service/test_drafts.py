"""What the page asks the server while a job is being typed."""

import pytest

import selector
from selector.reading.documents import read_document
from selector.reading.models import validate
from selector.units.display import Display
from tests import jobs
from tests.service.samples import SAMPLES, sample


def test_every_sample_is_offered_and_downloads_as_the_same_job(client):
    offered = {job["name"]: job for job in client.get("/page/start").json()["samples"]}
    assert len(offered) == len(SAMPLES)
    for path in SAMPLES:
        job = validate(selector.Job, read_document(path))
        saved = client.post("/page/job", json={"job": offered[job.name]}).content
        again = selector.Job.model_validate(client.post("/page/open", content=saved).json()["job"])
        assert again.model_dump() == job.model_dump()


@pytest.mark.parametrize("name", ["air-compressor", "water-chiller", "slow-compressor"])
def test_the_live_plan_puts_the_centre_where_the_library_does(client, name):
    result = selector.check(sample(name), jobs.layout(jobs.pad("fabcel-100", 1, 4)))
    plan = client.post("/page/sketch", content=sample(name).read_bytes()).json()
    assert plan["units"] == result.units
    assert (plan["centre"]["x"], plan["centre"]["y"]) == pytest.approx(
        (result.machine.centre_x_mm, result.machine.centre_y_mm)
    )


def test_a_half_typed_job_draws_what_can_be_read_and_guesses_nothing(client):
    supports = [
        {"name": "A", "x": "2' 6\"", "y": "0", "length": "6"},
        {"name": "B", "x": "1,200 mm", "y": "0"},
    ]
    plan = client.post("/page/sketch", json={"supports": supports}).json()
    assert [(each["name"], each["x"], each["length"]) for each in plan["supports"]] == [("A", 762, None)]
    assert plan["centre"] is None


def test_a_job_stays_in_si_while_its_weight_is_retyped(client):
    job = jobs.job("900", jobs.corners(1200, 800, 150, "mm"))
    assert client.post("/page/sketch", json=job).json()["units"] == "si"


def test_a_pattern_gives_supports_in_the_units_typed(client):
    pattern = {"feet": "4 x 3 perimeter", "span_x": "1000 mm", "span_y": "2 ft", "diameter": "80 mm"}
    supports = client.post("/page/pattern", json=pattern).json()
    assert len(supports) == 10
    assert supports[7] == {"name": "H", "x": "333.3333 mm", "y": "2 ft", "diameter": "80 mm"}


@pytest.mark.parametrize("text", ["machine: {weight: 1 lb, Weight: 2 lb}", "pads: [{grade: fabreeka}]", ""])
def test_a_file_that_the_form_cannot_hold_is_not_opened(client, text):
    assert client.post("/page/open", content=text).status_code == 422


@pytest.mark.parametrize(
    "route", ["quote", "project", "project/job", "project/prices", "project/quote", "job"]
)
@pytest.mark.parametrize("body", ["{}", "[", '{"study": "{}", "file": 3, "rows": 7}'])
def test_what_another_release_of_the_page_sends_is_refused_in_words(client, route, body):
    assert client.post(f"/page/{route}", content=body).status_code == 422


def test_the_answer_gives_the_positions_and_the_block_that_the_program_chose(client):
    result = selector.select(sample("compressor-on-block"))
    show = Display(result.units)
    view = client.post("/page/study", content=sample("compressor-on-block").read_bytes()).json()["view"]
    places = {row["cells"]["Support"]: row["cells"]["Place at"] for row in view["pads"]}
    moved = [support for support in result.supports if places[support.name]]
    assert 0 < len(moved) < len(places)
    assert [places[each.name] for each in moved] == [f"x {show.length(each.x_mm / 1000)}" for each in moved]
    assert dict(view["figures"])["Block height"] == show.length(result.machine.block_height_mm / 1000)
