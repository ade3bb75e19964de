"""Every kind of job makes a document that says what applies to it, and names stay text."""

import io
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import selector
from selector.quote import render
from selector.quote.drawing.draw_plan import block_outline
from selector.quote.settings import Settings
from selector.study import Study
from tests import jobs
from tests.quote.conftest import SETTINGS, answered, quoted, studied
from tests.quote.reading import Page, amounts, pages, whole_text, workbook


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        (
            "bolted",
            [
                "between each nut and its washers",
                "Shimming.",
                "plane of the others",
                "down to 50 °F",
                "flexible length",
                "Firm foundation",
            ],
            ["Precompression", "Plates."],
        ),
        ("wall-cabinet", ["Precompression needed.", "slightly compressed", "Keep oil"], ["sub-base"]),
        (
            "trolley-buffer",
            ["as a bumper", "Real shock peaks are higher", "Firm backing"],
            ["Bolts.", "Connections."],
        ),
        ("drop-tested-instrument", ["±15 %", "Peak acceleration"], ["between each nut"]),
        ("compressor-on-block", ["which is not in the price", "Inertia block."], ["sub-base"]),
        ("printing-press", ["Bonded layers.", "sub-base", "16 supports"], ["Keep oil", "Estimated data."]),
    ],
)
def test_the_advice_is_that_which_applies(name, said, unsaid):
    text = whole_text(quoted(name, "pdf"), "pdf")
    assert [words for words in said if words not in text] == []
    assert [words for words in unsaid if words in text] == []


def test_plates_are_listed_drawn_and_explained():
    job = jobs.job(
        "2000 lb", jobs.corners(size=2, room={"length": "9 in", "width": "9 in"}), materials="fabcel-25"
    )
    content = render(answered(job), Settings(), "html")
    assert "Steel spreader plate" in pages(content, "html")[0]
    assert "Centre each spreader plate" in whole_text(content, "html")
    assert any("Spreader plate" in drawing for drawing in Page(content).drawings)


def test_estimates_are_flagged_on_page_one_and_named_later(kind):
    front, *rest = pages(quoted("wall-cabinet", kind), kind)
    assert "Estimated data." in front
    assert "loss factor" in " ".join(rest).partition("no source")[2]
    assert "Angst+Pfister" in " ".join(rest)
    assert studied("wall-cabinet").result.provenance.catalog_digest in rest[-1]


def test_the_plan_shows_each_load_and_the_curve_each_speed():
    plan, *others = Page(quoted("bolted", "html")).drawings
    for support in studied("bolted").result.supports:
        assert f">{support.name} · P" in plan and f">{support.load_n / jobs.LB:,.0f} lb<" in plan
    assert "Centre of gravity" in plan
    assert any(">50 Hz<" in each and "Rigid-body mode" in each for each in others)


def test_a_block_is_drawn_amid_the_supports_wherever_the_middle_ones_move():
    assert block_outline(studied("compressor-on-block").job) == pytest.approx((1.1, 0.55, 2.2, 1.1))


def test_an_infeasible_job_gets_its_causes_and_remedies_and_no_price(kind):
    result, content = studied("slow-compressor").result, quoted("slow-compressor", kind)
    front = pages(content, kind)[0]
    assert result.status == "infeasible" and result.causes and result.remedies
    assert "to blame" not in front
    for each in (*(cause for cause in result.causes if cause.rule != "tolerances"), *result.remedies):
        said = re.split(r" That is in the worst case|, for [\d.]+ USD", each.message)[0]
        assert said[1:].replace(" ", "") in front.replace(" ", "")
    assert "we quote no price yet" in front and "USD" not in whole_text(content, kind)


def test_a_search_that_ran_out_is_not_called_infeasible():
    found = studied("slow-compressor")
    result = found.result.model_copy(update={"status": "unknown", "causes": (), "remedies": ()})
    text = whole_text(render(replace(found, result=result), Settings(), "html"), "html")
    assert "Pads may still suit" in text and "no layout of" not in text.lower()


def checked(job, layout):
    job = selector.Job.model_validate(job)
    return Study(job, selector.check(job, layout), (), (), selector.load_catalog())


def test_256_supports_in_32_parts_keep_the_price_on_page_one(kind):
    feet = [jobs.foot(f"S{n}", n // 8 * 20, n % 8 * 20) for n in range(256)]
    pads = [jobs.pad("fabcel-100", 4, 5 + n // 8 / 64, 5, support=f"S{n}") for n in range(256)]
    found = checked(jobs.job("500000 lb", feet, basis="nominal"), jobs.layout(*pads))
    front, *rest = pages(render(found, Settings(show_set_up=True), kind), kind)
    assert f"Total {found.result.cost.total:,.2f}" in front and "Isolators 256" in front
    assert "S255 1 × P32" in " ".join(rest)


NAMES = ["=1+1", "$\\frac{$ é", "<b>&amp;</b>", "#panic() *a*"]
TEXTS = {
    "company": '=HYPERLINK("x") @Ærø',
    "customer": "<script>alert(1)</script> {{ 7*7 }}",
    "reference": "#N/A",
    "project": "+SUM(A1) _x_",
    "company_address": "-1+1 <i>Road</i>",
    "customer_address": "@A1 `raw`",
}


def with_names(name, names):
    feet = [foot | {"name": each} for foot, each in zip(jobs.corners(), names, strict=True)]
    return checked(
        jobs.compressor(name=name, supports=feet, weight="10000 lb"),
        jobs.layout(jobs.pad("fabcel-100", 3, 6)),
    )


@pytest.mark.parametrize("audience", ["customer", "shop"])
def test_names_stay_text(kind, audience):
    name = 'Žluťoučký ] #set text(red) $x^2$ // "Насос" \\'
    content = render(with_names(name, NAMES), Settings.model_validate(TEXTS), kind, audience)
    text = whole_text(content, kind)
    assert [each for each in (name, *NAMES, *TEXTS.values()) if each not in text] == []
    if kind == "html":
        assert not {"script", "b"} & set(Page(content).tags)
        assert audience == "shop" or "$\\frac{$ é" in Page(content).drawings[0]
    if kind == "xlsx":
        assert {cell.data_type for sheet in workbook(content) for row in sheet for cell in row} == {"n", "s"}
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            assert not any(
                b"<f>" in archive.read(part) for part in archive.namelist() if part.endswith(".xml")
            )


def test_a_name_that_looks_like_a_figure_stays_text_in_a_workbook():
    book = workbook(render(with_names("Pump", ["007", "1.50", "2 in", "5 %"]), Settings(), "xlsx"))
    assert {"007", "1.50", "2 in", "5 %"} <= {row[0] for row in book["Supports"].values}


def test_the_longest_names_leave_the_price_on_page_one():
    texts = dict.fromkeys(("company", "customer", "reference"), "W" * 200)
    found = with_names("M" * 200, ["泵站", "a--b " * 40, "W" * 200, "D"])
    front, second, *_ = pages(render(found, Settings.model_validate(texts), "pdf"), "pdf")
    assert amounts(front.partition("Total")[2]) == amounts(f"{found.result.cost.total:.2f}")
    assert "numbered in the order given" in front and second.startswith("Terms and exclusions")


def test_the_html_file_loads_nothing():
    content = quoted("bolted", "html")
    addresses = Page(content).addresses
    assert addresses and all(address.startswith("data:image/svg+xml;") for address in addresses)
    assert b"url(" not in content and b"@import" not in content


@pytest.mark.parametrize("kind", ["pdf", "html"])
def test_threads_get_the_same_bytes(kind):
    alone = quoted("bolted", kind)
    with ThreadPoolExecutor(3) as pool:
        made = [
            pool.submit(render, studied("bolted"), Settings.model_validate(SETTINGS), kind) for _ in range(3)
        ]
    assert [each.result() == alone for each in made] == [True] * 3
