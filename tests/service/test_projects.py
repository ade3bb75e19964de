"""A project over HTTP."""

import io
import json

import pytest
from openpyxl import Workbook
from pypdf import PdfReader

import selector
from tests import jobs

SCHEDULE = """\
tag,operating weight,running speed,efficiency,feet,span,foot size
P-1,2400 lb,2900 r/min,70 %,4,48 x 24 in,6 x 6 in
<b>P-2</b>,2450 lb,2900 r/min,70 %,4,48 x 24 in,6 x 6 in
CT-1,6500 lb,300 rpm,95 %,4,48 x 36 in,6 x 6 in
F-9,heavy,900 rpm,80 %,4,48 x 36 in,6 x 6 in
"""
FILE = ("file", ("plant.csv", SCHEDULE))
TALL = "min thickness: 1.5 in\n"


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project")
    (folder / "plant.csv").write_text(SCHEDULE)
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        return selector.select_project("plant.csv")


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())


def test_a_project_is_answered_as_the_library_does(client, expected):
    assert client.post("/v1/project", files=[FILE]).json() == expected.model_dump(mode="json")
    assert [(each.tag, each.status) for each in expected.not_quoted] == [
        ("CT-1", "infeasible"),
        ("F-9", "invalid"),
    ]


def test_a_workbook_and_jobs_of_one_name_make_one_order_under_a_specification(client):
    book, content = Workbook(), io.BytesIO()
    for line in SCHEDULE.splitlines()[:2]:
        book.active.append(line.split(","))
    book.save(content)
    files = [("file", ("../plant room.XLSX", content.getvalue())), ("specification", ("limits.yaml", TALL))]
    files += [
        ("file", ("job.json", json.dumps(jobs.compressor(name=name, weight="2000 lb", vibration=[]))))
        for name in ("C-1", "C-2")
    ]
    machines = client.post("/v1/project", files=files).json()["machines"]
    assert [(each["tag"], each["source"].split(",")[0]) for each in machines] == [
        ("P-1", "plant-room.xlsx"),
        ("C-1", "job.json"),
        ("C-2", "job-2.json"),
    ]
    assert min(at["pad"]["thickness_mm"] for each in machines for at in each["result"]["supports"]) >= 38.1


def test_the_customer_gets_a_price_and_the_shop_a_cutting_plan(client, expected):
    files = [FILE, ("settings", ("settings.yaml", "mark_up: 100 %\nproject: Lakeside"))]
    customer, shop = (
        client.post(f"/v1/project/quote{query}", files=files) for query in ("", "?audience=shop")
    )
    assert customer.headers["pad-selector-not-quoted"] == "2"
    assert 'filename="Quote-Lakeside.pdf"' in customer.headers["content-disposition"]
    text = text_of(customer.content)
    assert f"{2 * expected.cost.total:,.2f}" in text
    assert [tag for tag in ("P-1", "<b>P-2</b>", "CT-1", "F-9") if tag not in text] == []
    assert ("Cutting plan" in text, "Cutting plan" in text_of(shop.content)) == (False, True)


@pytest.mark.parametrize(
    ("sent", "words"),
    [
        ({"content": SCHEDULE}, "is not a form"),
        ({"content": "x", "headers": {"content-type": "multipart/form-data"}}, "cannot be read"),
        (
            {"content": "x" * 99, "headers": {"content-type": "multipart/form-data; boundary=b"}},
            "cannot be read",
        ),
        ({"files": [("settings", ("s.yaml", "{}"))]}, "is missing"),
        ({"files": [FILE, ("specifcation", ("s.yaml", TALL))]}, "did you mean 'specification'"),
        ({"files": [FILE, *[("specification", ("s.yaml", TALL))] * 2]}, "is sent twice"),
        ({"files": [FILE, ("specification", ("s.yaml", "min_height: 3"))]}, "has no unit"),
        ({"files": [FILE, ("settings", ("s.yaml", "logo: logo.png"))]}, "is not an image"),
        ({"files": [("file", ("plant.xlsx", "not a workbook"))]}, "plant.xlsx"),
        ({"files": [("file", (None, SCHEDULE))]}, "has no file name"),
        ({"files": [FILE], "params": {"audience": "buyer"}}, "customer, shop"),
    ],
)
def test_a_bad_form_is_refused_with_its_cure(client, sent, words):
    response = client.post("/v1/project/quote", **sent)
    assert (response.status_code, words in response.text) == (422, True), response.text
    assert "pad-selector-" not in response.text  # the server's own folder


def test_a_form_over_the_limit_is_refused(client):
    response = client.post("/v1/project", files=[("file", ("plant.csv", b" " * (20 << 20)))])
    assert (response.status_code, "20 MB" in response.text) == (413, True)


def test_the_service_shows_a_reading_and_takes_choices(client):
    table, choices = (
        ("file", ("a.csv", b"Mark,Last,RPM\nP-1,900,3500")),
        ("columns", ("c", b"Last: weight (lb)")),
    )
    assert (
        "has no column for the weight"
        in client.post("/v1/read", files=[table]).json()["machines"][0]["faults"][0]
    )
    assert client.post("/v1/read", files=[table, choices]).json()["columns"][1]["key"] == "weight"
    assert client.post("/v1/project", files=[table, choices]).json()["machines"][0]["tag"] == "P-1"
