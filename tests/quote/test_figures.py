"""The figures, read back out of each format."""

import io
import math
import re
import zipfile
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from selector.quote import render
from selector.quote.settings import Settings
from selector.schema.result import Notice, Remedy
from selector.study import study
from tests import jobs
from tests.quote.conftest import quoted, studied
from tests.quote.reading import Page, amounts, pages, sheet_rows, whole_text, workbook


def sold(cost):
    """A cost with 37 % on it, to the nearest cent."""
    return Decimal(math.floor(round(cost * 100) * Fraction(137, 100) + Fraction(1, 2))) / 100


def price(result):
    return sum(sold(line.unit_price) * line.quantity for line in result.parts)


def test_page_one_has_the_parties_the_pads_and_the_price(kind):
    result, front = studied("bolted").result, pages(quoted("bolted", kind), kind)[0]
    for text in ("Example Isolation Ltd", "Müller & Söhne", "Q-1042", "24 March 2027", "Bolted pump"):
        assert text in front
    assert f"Total {price(result):,.2f}" in front
    assert "Price for 3 machines" in front and "Illustrative prices." in front
    assert f"{math.floor((1 - result.vibration[0].transmissibility) * 1000) / 10:g} %, where 70 %" in front
    assert {line.kind for line in result.parts} == {"pad", "washer", "bushing", "set-up"}
    for line in result.parts:
        if line.kind != "set-up":
            each = sold(line.unit_price)
            row = f"{line.description} {', '.join(line.supports)} "
            row += f"{line.quantity} {each:.2f} {each * line.quantity:,.2f}"
            assert row.replace(" ", "") in front.replace(" ", "")


def test_each_support_has_its_load_and_each_rule_its_margin(kind):
    result, text = studied("bolted").result, whole_text(quoted("bolted", kind), kind)
    for support in result.supports:
        place = f"{support.x_mm / jobs.INCH:g} in {support.y_mm / jobs.INCH:g} in"
        load = re.search(
            rf"{support.name} 1 × P\d {place} ([\d,]+) lb ([\d.]+) psi ([\d.]+) in ([\d.]+) Hz", text
        )
        wanted = support.load_n / jobs.LB, support.stress_mpa / jobs.PSI, support.deflection_mm / jobs.INCH
        read = [float(figure.replace(",", "")) for figure in load.groups()]
        assert read == pytest.approx([*wanted, support.natural_frequency_hz], rel=0.005)
    margins = text[text.index("What is limited") :]
    assert all(check.rule.replace("_", " ").capitalize() in margins for check in result.checks)
    stress = re.search(r"static stress \w [\d.]+ psi at most [\d.]+ psi ([\d.]+) %", margins)
    assert 0 <= jobs.tightest(result, "stress").margin * 100 - float(stress[1]) + 1e-6 < 0.1001
    assert all(f"{mode:.3g} Hz" in text for mode in result.modes_hz)


@pytest.mark.parametrize("kind", ["html", "xlsx"])
@pytest.mark.parametrize("name", ["bolted", "water-chiller"])
def test_the_lines_multiply_and_add_up_as_printed(name, kind):
    content = quoted(name, kind)
    rows = Page(content).rows if kind == "html" else [row for s in workbook(content) for row in sheet_rows(s)]
    start = next(index for index, row in enumerate(rows) if row[:2] == ["Part", "Description"])
    end = next(index for index, row in enumerate(rows) if index > start and "Total" in row)
    lines = [[Decimal(cell.replace(",", "")) for cell in row[-3:]] for row in rows[start + 1 : end]]
    assert len(lines) > 2
    assert all(count * each == amount for count, each, amount in lines)
    assert sum(line[2] for line in lines) == amounts(rows[end][-1])[0] == price(studied(name).result)


def test_a_workbook_holds_money_and_figures_as_numbers():
    result, book = studied("bolted").result, workbook(quoted("bolted", "xlsx"))
    total = next(row for row in book["Quote"].values if "Total" in row)
    assert total[5] == float(price(result))
    first = next(row for row in book["Supports"].values if row[0] == "A")
    assert first[4] == round(result.supports[0].load_n / jobs.LB)
    with zipfile.ZipFile(io.BytesIO(quoted("bolted", "xlsx"))) as archive:
        assert sum(name.endswith(".png") for name in archive.namelist()) >= 4


def test_alternatives_are_marked_up_and_no_cost_shows(kind):
    found = studied("bolted")
    text = whole_text(quoted("bolted", kind), kind)
    assert found.alternatives
    results = [found.result, *(other.result for other in found.alternatives)]
    assert {price(result) for result in results} <= set(amounts(text))
    costs = {
        amount for result in results for line in result.parts for amount in (line.unit_price, line.total)
    }
    costs |= {
        getattr(result.cost, key)
        for result in results
        for key in ("total", "lower_bound", "before_refinement")
    }
    without_measures = re.sub(r"[\d.,]+ (%|in|Hz|psi|lb)|×[\d.]+", "", text)
    assert not {Decimal(f"{cost:.2f}") for cost in costs if cost} & set(amounts(without_measures))
    assert not re.search(r"(?i)mark.?up|\bcost|\bbound\b|\bsaved|(?<![\d.])37 %", text)


def test_a_sum_inside_a_message_is_left_out(kind):
    found = studied("overloaded-feet")
    remedies = [
        Remedy(message=message, job={})
        for message in (
            "Ask for 74 % isolation, at 1,234.56 USD.",
            "Use plates (234.56 USD).",
            "Go taller; 234.56 USD.",
        )
    ]
    warnings = [Notice(code="time_limit", message="None costs less than 234.56.")]
    result = found.result.model_copy(update={"remedies": remedies, "warnings": warnings})
    text = whole_text(render(replace(found, result=result), Settings(), kind), kind)
    assert "234.56" not in text
    assert all(kept in text for kept in ("Ask for 74 % isolation.", "Use plates.", "Go taller."))


def test_the_cutting_plan_counts_every_layer_of_every_machine(kind):
    # 24 psi on 6 in squares: nine to an 18 in sheet, with nothing over.
    job = jobs.job(
        "3400 lb",
        jobs.corners(),
        materials=["fabcel-25"],
        limits={"max_natural_frequency": "15 Hz"},
        search={"cut_step": "6 in", "refine": False},
    )
    found = study(job, quantity=99_999)
    layers = found.result.supports[0].pad.layers
    assert layers > 1
    blanks = 99_999 * 4 * layers
    text = whole_text(render(found, Settings(), kind), kind)
    assert f"Fabcel 25, 5/16 in 18 × 18 in {blanks:,} {blanks // 9:,} 0 in² 0 %" in text


def test_a_price_list_sets_the_currency_and_the_sheet(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "item,thickness,length,width,price,currency\n"
        "fabcel-25,5/16 in,5 in,5 in,1,EUR\nfabcel-25,5/16 in,24 in,12 in,80,EUR\n"
        "bond,,12 in,12 in,7,EUR\nshim,,12 in,12 in,7,EUR\ncut,,,,1,EUR\nhandling,,,,2,EUR\nset-up,,,,9,EUR\n"
    )
    job = jobs.job("3400 lb", jobs.corners(), search={"cut_step": "6 in", "refine": False})
    text = whole_text(render(study(job, prices=prices), Settings(), "html"), "html")
    assert "Total 61.00" in text and "Amount, EUR" in text  # 4 × (80 / 8 + 1 + 2) + 9
    assert "24 × 12 in 4 1 144 in² 50 %" in text
    assert "llustrative" not in text and "prices.csv" not in text
