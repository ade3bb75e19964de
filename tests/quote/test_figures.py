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
from tests import jobs
from tests.quote.conftest import SQUARES, answered, quoted, studied
from tests.quote.reading import Page, amounts, pages, sheet_rows, whole_text, workbook


def sold(line, result):
    """A piece with its share of its set-up and 37 % on both, to the nearest cent."""
    set_ups = (each for each in result.parts if each.kind == "set-up" and each.supports == line.supports)
    share = Fraction(sum(round(each.total * 100) for each in set_ups) * (line.kind == "pad"), line.quantity)
    cents = (round(line.unit_price * 100) + share) * Fraction(137, 100)
    return Decimal(math.floor(cents + Fraction(1, 2))) / 100


def price(result):
    return sum(sold(line, result) * line.quantity for line in result.parts if line.kind != "set-up")


def test_page_one_has_the_parties_the_pads_and_the_price(kind):
    result, front = studied("bolted").result, pages(quoted("bolted", kind), kind)[0]
    for text in ("Example Isolation Ltd", "Müller & Söhne", "Q-1042", "24 March 2027", "Bolted pump"):
        assert text in front
    assert f"Total {price(result):,.2f}" in front
    assert "Price for 3 machines" in front and "Illustrative prices." in front
    duty = result.vibration[0]
    least, usual = (
        math.floor((1 - t) * 1000) / 10 for t in (duty.as_built.transmissibility.high, duty.transmissibility)
    )
    assert 70 <= least < usual and f"at least {least:g} %, typically {usual:g} %, where 70 %" in front
    assert {line.kind for line in result.parts} == {"pad", "washer", "bushing", "set-up"}
    for line in result.parts:
        if line.kind != "set-up":
            each = sold(line, result)
            row = f"{line.description} {', '.join(line.supports)} "
            row += f"{line.quantity} {each:.2f} {each * line.quantity:,.2f}"
            assert row.replace(" ", "") in front.replace(" ", "")


def test_each_support_has_its_load_and_the_customer_sees_no_margins(kind):
    result, text = studied("bolted").result, whole_text(quoted("bolted", kind), kind)
    for support in result.supports:
        place = f"{support.x_mm / jobs.INCH:g} in {support.y_mm / jobs.INCH:g} in"
        load = re.search(
            rf"{support.name} 1 × P\d {place} ([\d,]+) lb ([\d.]+) psi ([\d.]+) in ([\d.]+) in ([\d.]+) Hz",
            text,
        )
        wanted = support.load_n / jobs.LB, support.stress_mpa / jobs.PSI, support.deflection_mm / jobs.INCH
        read = [float(figure.replace(",", "")) for figure in load.groups()]
        assert read == pytest.approx(
            [*wanted, support.loaded_height_mm / jobs.INCH, support.natural_frequency_hz], rel=0.005
        )
    assert not re.search("Margin|stiff batch|light machine", text)
    assert "x and y are measured from the centre of A" in text
    assert all(f"{mode:.3g} Hz" in text for mode in result.modes_hz)


@pytest.mark.parametrize("kind", ["html", "xlsx"])
@pytest.mark.parametrize("name", ["bolted", "water-chiller"])
def test_the_lines_multiply_and_add_up_as_printed(name, kind):
    content = quoted(name, kind)
    rows = Page(content).rows if kind == "html" else [row for s in workbook(content) for row in sheet_rows(s)]
    start = next(index for index, row in enumerate(rows) if row[:2] == ["Part", "Description"])
    end = next(index for index, row in enumerate(rows) if index > start and "Total" in row)
    lines = [[Decimal(cell.replace(",", "")) for cell in row[-3:]] for row in rows[start + 1 : end]]
    assert len(lines) > 1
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
    assert not re.search(
        r"(?i)mark.?up|\bcost|offcut|cutting plan|kerf|\bbound\b|\bsaved|(?<![\d.])37 %", text
    )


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


def test_a_price_list_sets_the_currency_and_the_sheet(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "item,thickness,length,width,price,currency\n"
        "fabcel-25,5/16 in,5 in,5 in,1,EUR\nfabcel-25,5/16 in,24 in,12 in,80,EUR\n"
        "bond,,12 in,12 in,7,EUR\nshim,,12 in,12 in,7,EUR\ncut,,,,1,EUR\nhandling,,,,2,EUR\nset-up,,,,9,EUR\n"
    )
    found = answered({key: value for key, value in SQUARES.items() if key != "materials"}, prices=prices)
    text, shop = (
        whole_text(render(found, Settings(kerf="0 in"), "html", to), "html") for to in ("customer", "shop")
    )
    assert "Total 61.00" in text and "Amount, EUR" in text  # 4 × (80 / 8 + 1 + 2) + 9
    assert "24 × 12 in 4 1 1 144 in² 50 %" in shop
    assert "llustrative" not in text and "prices.csv" not in text


def test_delivery_and_tax_are_added_and_the_terms_are_stated(kind):
    settings = Settings.model_validate(
        {
            "date": "2027-01-31",
            "mark_up": "25 %",
            "delivery": "$ 12.50",
            "tax": "8.875 %",
            "tax_name": "Sales tax",
            "show_set_up": True,
        }
        | {"validity": "1 month", "lead_time": "2 weeks", "terms": ["=Net 30 <b>days</b>", "#panic() $x$"]}
        | {"company_address": "1 Example Road\nExampleton", "customer_address": ["2 Sample Street"]}
    )
    front, *rest = pages(render(answered(SQUARES), settings, kind), kind)
    # 4 × 22.19 + 18.75, and 120.01 × 0.08875 = 10.651
    assert "Subtotal 107.51 Delivery 12.50 Sales tax at 8.875 % 10.65 Total 130.66" in front
    assert all(text in front for text in ("Valid until 28 February 2027", "Exampleton", "2 Sample Street"))
    assert all(term in " ".join(rest) for term in (*settings.terms, "Lead time. 2 weeks"))


def test_delivery_in_words_is_a_term_and_no_charge():
    text = whole_text(render(answered(SQUARES), Settings(delivery="2 weeks, DAP"), "html"), "html")
    assert "Total 86.00" in text and "Delivery. 2 weeks, DAP" in text and "Subtotal" not in text
