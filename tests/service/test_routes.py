"""The HTTP interface, on a real server."""

import io
import json
from pathlib import Path
from urllib.parse import unquote

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from pypdf import PdfReader

import selector
from benchmarks import service_load
from benchmarks.served import served
from tests import jobs
from tests.service.samples import sample

LAYOUT = jobs.layout(jobs.pad("fabcel-100", 3, 6))
LIMIT = 1 << 20


def places(response):
    assert response.status_code == 422, response.text
    return [(fault["file"], fault["line"], fault["key"]) for fault in response.json()["faults"]]


@pytest.mark.parametrize(
    "name",
    [
        *("air-compressor", "water-chiller", "wall-fan", "crane-bumper", "pump-on-block"),
        *("optical-table", "small-footed-compressor", "overhung-drive", "slow-compressor"),
    ],
)
def test_select_answers_as_the_library_does(client, name):
    response = client.post("/v1/select", content=sample(name).read_bytes())
    assert response.json() == selector.select(sample(name)).model_dump(mode="json")


@pytest.mark.parametrize(("side", "status"), [(6, "passed"), (2, "failed")])
def test_check_answers_as_the_library_does(client, side, status):
    job, layout = jobs.compressor(), jobs.layout(jobs.pad("fabcel-100", 3, side))
    job["machine"]["weight"] = "10000 lb"
    job["vibration"][0]["isolation"] = "40 %"
    answer = client.post("/v1/check", json={"job": job, "layout": layout}).json()
    assert answer == selector.check(job, layout).model_dump(mode="json")
    assert answer["status"] == status


def test_many_clients_get_their_own_answers():
    figures = service_load.measure(requests=24, clients=16)
    assert (figures["lost"], figures["wrong"], figures["health_failures"]) == (0, 0, 0)


def test_faults_come_all_at_once_with_key_and_line(client):
    text = sample("air-compressor").read_text().replace("8000 lb", "8000").replace("isolation", "isolaton")
    response = client.post("/v1/select", content=text.encode("utf-16"))
    assert places(response) == [("job", 4, "machine.weight"), ("job", 12, "vibration[0].isolaton")]
    assert "did you mean 'isolation'" in selector.InputError.from_dict(response.json()).faults[1].message


def test_a_fault_says_which_part_of_the_body_holds_it(client):
    layout = "layout:\n  pads:\n    - {grade: fabcel-100, layers: 3, length: 6, width: 6 in}\n"
    body = f"job: {json.dumps(jobs.compressor())}\n{layout}"
    assert places(client.post("/v1/check", content=body)) == [("layout", 4, "pads[0].length")]
    assert places(client.post("/v1/check", json={"job": jobs.compressor()})) == [(None, 1, "layout")]
    both = {"job": jobs.compressor(weight="1"), "settings": {"mark_up": "25"}}
    assert places(client.post("/v1/quote", json=both)) == [
        ("job", 1, "machine.weight"),
        ("settings", 1, "mark_up"),
    ]


def test_no_text_in_a_request_is_taken_for_a_path(client, tmp_path):
    job, layout = str(sample("air-compressor")), tmp_path / "layout.json"
    layout.write_text(json.dumps(LAYOUT))
    for route, body in [
        ("/v1/select", job),
        ("/v1/quote", job),
        ("/page/study", job),
        ("/page/open", job),
        ("/v1/quote", {"job": job}),
        ("/v1/check", {"job": job, "layout": LAYOUT}),
        ("/v1/check", {"job": jobs.compressor(), "layout": str(layout)}),
    ]:
        assert "is not a mapping" in client.post(route, json=body).json()["faults"][0]["message"], route
    assert places(client.post("/v1/select", json=jobs.compressor(prices=job))) == [("job", 1, "prices")]
    assert places(client.post("/v1/select", params={"catalog": job}, json={})) == [(None, None, "catalog")]


@pytest.mark.parametrize("route", ["/v1/select", "/v1/check", "/v1/quote", "/page/open", "/page/study"])
def test_a_body_over_the_limit_is_refused_whole_or_in_chunks(client, route):
    whole = client.post(route, content=b" " * (LIMIT + 1))
    chunked = client.post(route, content=(b" " * 65536 for _ in range(48)))
    assert chunked.request.headers["transfer-encoding"] == "chunked"
    assert (whole.status_code, chunked.status_code) == (413, 413)
    assert "1 MB" in chunked.json()["faults"][0]["message"]


def test_a_body_at_the_limit_is_read(client):
    body = json.dumps({"job": jobs.compressor(), "layout": LAYOUT}).encode().ljust(LIMIT)
    assert client.post("/v1/check", content=body).json()["name"] == "Air compressor"


_KEYS = st.sampled_from(
    [
        "job",
        "layout",
        "name",
        "machine",
        "supports",
        "x",
        "y",
        "between",
        "weight",
        "parts",
        "load",
        "feet",
        "units",
    ]
)
_VALUES = (
    st.none() | st.booleans() | st.floats() | st.text(max_size=6) | st.sampled_from(["4", "6 in", "9 lb"])
)
_DATA = st.recursive(
    _VALUES, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_KEYS, inner), max_leaves=12
)


@settings(max_examples=40)
@given(
    body=st.binary(max_size=30) | st.dictionaries(_KEYS, _DATA).map(lambda data: json.dumps(data).encode())
)
def test_no_body_breaks_the_server(client, body):
    for route in ("/v1/select", "/v1/check", "/v1/quote", "/page/pattern"):
        assert places(client.post(route, content=body))
    for route in ("/page/open", "/page/sketch", "/page/job"):
        assert client.post(route, content=body).status_code in (200, 422)


def test_a_quote_carries_the_marked_up_price_in_each_kind(client):
    job = jobs.compressor(weight="8000 lb")
    body = {"job": job, "settings": {"customer": "Lakeside Mill", "mark_up": "100 %"}}
    price = 2 * selector.select(job).cost.total
    pdf, page, book = (
        client.post(f"/v1/quote{kind}", json=body) for kind in ("", "?kind=html", "?kind=XLSX")
    )
    assert (pdf.headers["content-type"], pdf.headers["pad-selector-status"]) == ("application/pdf", "optimal")
    for text in (PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text(), page.text):
        assert "Lakeside Mill" in text
        assert f"{price:,.2f}" in text
    assert price in [
        cell for row in load_workbook(io.BytesIO(book.content), data_only=True).active.values for cell in row
    ]
    assert places(client.post("/v1/quote?kind=docx", json=body)) == [(None, None, "kind")]


def test_a_name_stays_text_in_a_header(client):
    job = jobs.compressor(name='../Kühler "泵"; x=1\r\nSet-Cookie: a')
    headers = client.post("/v1/quote?kind=xlsx", json=job).headers
    kind, plain, encoded = headers["content-disposition"].split("; ")
    assert (kind, plain) == ("attachment", 'filename="Quote-Kuhler-_-x-1-Set-Cookie-a.xlsx"')
    assert unquote(encoded) == "filename*=UTF-8''Quote-Kühler-泵-x-1-Set-Cookie-a.xlsx"


def test_the_servers_price_list_is_read_once_and_serves_every_route(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "item,thickness,length,width,price,currency\nfabcel-100,5/16 in,18 in,18 in,96.00,USD\n"
    )
    expected = selector.check(jobs.compressor(), LAYOUT, prices=prices).model_dump(mode="json")
    with served("--workers", "1", "--prices", str(prices)) as server, server.client() as client:
        prices.unlink()
        assert client.post("/v1/check", json={"job": jobs.compressor(), "layout": LAYOUT}).json() == expected
        stock = client.get("/v1/catalog").json()
    sheet = {"thickness_mm": 7.9375, "length_mm": 457.2, "width_mm": 457.2, "price": 96}
    assert {grade["name"]: grade["sheets"] for grade in stock["grades"] if grade["sheets"]} == {
        "fabcel-100": [sheet]
    }
    assert [grade["name"] for grade in stock["grades"] if grade["parts"]] == []  # the list prices none
    assert stock["provenance"] == expected["provenance"]


def test_the_catalog_lists_the_stock_parts(client):
    parts = [part for grade in client.get("/v1/catalog").json()["grades"] for part in grade["parts"]]
    assert len({part["number"] for part in parts}) == 132 + 14 * 55  # Sorbothane's, and the generic ranges
    assert all(part["price"] > 0 and part["illustrative_price"] for part in parts)


def test_openapi_describes_the_promised_routes_and_what_they_really_carry(client):
    document = client.get("/openapi.json").json()
    assert set(document["paths"]) == {
        *(
            "/v1/select",
            "/v1/check",
            "/v1/quote",
            "/v1/catalog",
            "/healthz",
            "/v1/project",
            "/v1/project/quote",
            "/v1/read",
        )
    }
    assert document["components"]["schemas"]["Limits"]["properties"]["level"]["default"] == "10 %"

    def fits(data, described):
        schema = described["content"]["application/json"]["schema"] | {"components": document["components"]}
        return jsonschema.Draft202012Validator(schema).is_valid(data)

    check, body = document["paths"]["/v1/check"]["post"], {"job": jobs.compressor(), "layout": LAYOUT}
    assert fits(body, check["requestBody"])
    assert not fits(jobs.compressor(), check["requestBody"])
    assert fits(client.post("/v1/check", json=body).json(), check["responses"]["200"])
    assert fits(client.post("/v1/check", json={}).json(), check["responses"]["422"])
    for route in ("/v1/catalog", "/healthz"):
        assert fits(client.get(route).json(), document["paths"][route]["get"]["responses"]["200"])


@pytest.mark.parametrize(("route", "status"), [("/docs", 404), ("/static/app.py", 404), ("/v1/select", 405)])
def test_other_errors_have_the_same_shape(client, route, status):
    response = client.get(route)
    assert (response.status_code, list(response.json())) == (status, ["faults"])


def test_the_example_in_the_docs_runs(server, tmp_path, monkeypatch, capsys):
    page = (Path(__file__).parents[2] / "docs" / "service.md").read_text(encoding="utf-8")
    example = page.split("```python")[1].split("```")[0]
    (tmp_path / "job.yaml").write_bytes(sample("air-compressor").read_bytes())
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    exec(example.replace("http://127.0.0.1:8000", server.url), {})
    assert capsys.readouterr().out == f"optimal {selector.select('job.yaml').cost.total}\n"


def test_a_project_travels_as_its_file(client):
    def schedule(weight):
        return "file", ("a.csv", f"tag,weight\nP-1,900 lb\nP-2,{weight} lb".encode())

    saved = client.post("/v1/project", files=[schedule(2000), ("settings", ("s", b"mark_up: 50 %"))]).content
    project = ("project", ("p.json", saved))
    first = client.post("/v1/project/quote?kind=json", files=[project]).json()
    second = client.post("/v1/project/quote?kind=json", files=[project, schedule(5000)]).json()
    assert first["total"] == pytest.approx(1.5 * json.loads(saved)["cost"]["total"], abs=0.1)
    assert (second["revision"], second["tags"][0]) == ("B", first["tags"][0])
    pins = ("pins", ("p", b'{"P-1": {"layout": "pads.yaml"}}'))
    refused = client.post("/v1/project", files=[project, pins])
    assert (refused.status_code, "must hold keys and values" in refused.text) == (422, True)


def test_a_layout_of_the_caller_s_own_is_quoted_only_with_its_waivers(client):
    pad = {"grade": "fabreeka", "thickness": "1/2 in", "length": "3 in", "width": "3 in"}
    body = {"job": {"machine": {"weight": "900 lb"}}, "layout": {"pads": [pad]}}
    refused = client.post("/v1/quote?kind=json", json=body)
    assert (refused.status_code, "waive the rule deflection" in refused.text) == (422, True)
    quoted = client.post("/v1/quote?kind=json", json=body | {"waive": ["deflection"]}).json()
    assert quoted["tags"][0]["waived"] == ["deflection"]
