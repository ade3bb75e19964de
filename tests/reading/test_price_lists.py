"""Price lists, as spreadsheets really save them."""

import csv
import datetime
import io
import random

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import selector
from selector.supply.catalog import book_in, digests_of
from tests.reading.samples import PRICES, changed

IN = 0.0254
ROWS = [line.split(",") for line in PRICES.splitlines()]


@pytest.fixture
def load(tmp_path):
    def loaded(content):
        path = tmp_path / "prices"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return selector.load_catalog(prices=path)

    return loaded


def same_as_clean(load, content):
    return digests_of(load(content)) == digests_of(load(PRICES))


def refusal(load, content):
    with pytest.raises(selector.InputError) as caught:
        load(content)
    return str(caught.value)


def as_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook(*sheets, price_format="General"):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        for cell in sheet["E"]:
            if isinstance(cell.value, float):
                cell.number_format = price_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def numeric(columns=6):
    return [ROWS[0][:columns]] + [[*row[:4], float(row[4]), row[5]][:columns] for row in ROWS[1:]]


def test_the_list_is_the_stock(load):
    book = book_in(load(PRICES))
    assert (book.currency, set(book.sheets)) == ("EUR", {"fabcel-100", "fabreeka", "natural-rubber-50"})
    (sheet,) = book.sheets["natural-rubber-50"]
    assert (sheet.thickness, sheet.length, sheet.width, sheet.rate) == (0.0125, 1, 0.5, 160.5)
    assert book.sheets["fabreeka"][0].rate == pytest.approx(1200 / (48 * IN) ** 2)
    assert (book.charges["bond"], book.charges["cut"]) == (pytest.approx(0.05 / IN**2), 1.5)


def test_a_missing_charge_keeps_its_shipped_price_only_in_the_same_currency(load):
    dollars, euros = book_in(load(PRICES.replace("EUR", "USD"))), book_in(load(PRICES))
    assert dollars.charges["handling"] == 5
    assert "handling" in dollars.shipped - dollars.unpriced
    assert "handling" in euros.unpriced - euros.shipped


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_german_export(load, encoding, delimiter):
    rows = [
        ["Preisliste für 2025, gültig ab Mai"],
        [],
        ["Notiz", "PRICE", "Item", "Thickness (mm)", "Width [mm]", "Length mm"],
        ["weich;\nblau", "96,50 €", "Fabcel 100", "8", "457,2", "457,2"],
        ["", "", "", "", "", ""],
        ["", "1.200 €", " FABREEKA ", "12,7", "1.219,2", '48"'],
        ["", "€ 80,25", "Natural rubber 50", "12,5", "1.000", "500"],
        ["", "7,20", "Bond", "", "304,8", "304,8"],
        ["", "1,5", "Cut"],
    ]
    assert same_as_clean(load, as_text(rows, delimiter).encode(encoding))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1200.00", '"1,200"'),
        ("1200.00", '"EUR 1,200.00"'),
        ("1200.00", "1'200.-"),
        ("item,", "sep=,\nMaterial,"),
        ("price", "Unit price (EUR/sheet)"),
        ("price", "Price (net)"),
        ("price", "Price per sheet"),
        ("fabcel-100", "Ｆａｂｃｅｌ\u2011100"),
        ("EUR\n", "eur,,\n"),
        ("5/16 in", '5/16"'),
        ("bond", "item,thickness,length,width,price,currency\nbond"),
        ("cut,,,,1.50,EUR", "cut,,,,1.50,EUR\nCut,,,,1.5,"),
    ],
)
def test_spellings_give_the_clean_list(load, old, new):
    assert same_as_clean(load, changed(PRICES, old, new))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("5/16 in", "16-May", "row 2, column B (thickness): '16-May' is a date"),
        ("1/2 in", "01.02.2025", "row 3, column B (thickness): '01.02.2025' is a date"),
        ("1/2 in", "45659 in", "row 3, column B (thickness): 45659 in is no thickness"),
        ("1/2 in", "0.5", "row 3, column B (thickness): '0.5' has no unit"),
        ("5/16 in", "1/2 in", "row 2, column B (thickness): is not fabcel-100's layer; write 5/16 in"),
        ("fabreeka", "fabreka", "row 3, column A (item): 'fabreka' is no grade"),
        ("96.50", "", "row 2, column E (price): is empty"),
        ("96.50", "0", "row 2, column E (price): is 0"),
        ("96.50", "(96.50)", "row 2, column E (price): '(96.50)' is negative"),
        ("96.50", "on request", "row 2, column E (price): 'on request' is not a price"),
        ("96.50", "96.50 net", "row 2, column E (price): '96.50 net' is not a price"),
        ("80.25", "$80.25", "row 4, column E (price): is in USD, but row 2 is in EUR"),
        ("7.20,EUR", "7.20,GBP", "row 5, column F (currency): is in GBP"),
        ("bond,", "cut,,,,2.00,EUR\nbond,", "row 7, column E (price): is a second price for cut of row 5"),
        ("1200.00", "1,200.00", "row 3: has more cells than the header"),
        ("fabreeka", '"fabreeka', "close its quotation mark"),
        ("price", "Price (per kg)", "row 1, column E (Price (per kg)): the heading's 'per kg'"),
        ("currency", "Price", "column F (Price): gives the price, and so does 'price'"),
        ("item,", "cut,,,,9,EUR\nitem,", "row 1: holds data but has no header above it"),
        ("item,", "thing,", "'currency' has no column for the item"),
        ("EUR", "", "names no currency"),
    ],
)
def test_what_is_wrong_names_its_row_and_column(load, old, new, words):
    assert words in refusal(load, changed(PRICES, old, new))


@pytest.mark.parametrize(
    ("delimiter", "price"), [(";", "1.200"), ("\t", "1.200"), (",", "1,200"), (";", "1,200")]
)
def test_a_price_with_two_readings_is_refused_where_nothing_settles_it(load, delimiter, price):
    rows = [ROWS[0], ["fabreeka", "1/2 in", "48 in", "48 in", price, "EUR"]]
    assert f"'{price}' has two readings" in refusal(load, as_text(rows, delimiter))


@pytest.mark.parametrize(("last", "cells"), [("Notes", "1,200.00,"), ("Notes", "96,50,"), ("", "96,50")])
def test_an_unquoted_comma_cannot_hide_in_a_spare_column(load, last, cells):
    text = f"item,thickness,length,width,Price (USD),{last}\nfabreeka,1/2 in,48 in,48 in,{cells}\n"
    assert "row 2: has more cells than the header" in refusal(load, text)


@pytest.mark.parametrize(
    ("encoding", "title"), [("cp1251", "Прайс-лист"), ("gbk", "价格表"), ("cp1250", "Ceník, září")]
)
def test_a_title_in_another_code_page(load, encoding, title):
    assert same_as_clean(load, f"{title}\n{PRICES}".encode(encoding))


def test_workbooks(load):
    assert same_as_clean(load, workbook([["Our prices"], [], *numeric()]))
    assert same_as_clean(load, workbook([["Notes"]], numeric()[:3], [ROWS[0], *numeric()[3:]]))


@pytest.mark.parametrize(
    ("price_format", "currency"),
    [
        ("#,##0.00 [$€-407]", "EUR"),
        ('_("$"* #,##0.00_)', "USD"),
        ('#,##0.00\\ "zł";[Red]\\-#,##0.00\\ "zł"', "PLN"),
        ('_-* #,##0.00\\ _€_-"CHF"', "CHF"),
    ],
)
def test_a_workbook_may_show_its_currency_in_the_cell_format(load, price_format, currency):
    assert book_in(load(workbook(numeric(5), price_format=price_format))).currency == currency


@pytest.mark.parametrize(
    ("column", "value", "words"),
    [
        (1, datetime.date(2025, 5, 16), "row 2, column B (thickness): is a date"),
        (4, "=2*48.25", "row 2, column E (price): is a formula with no stored value"),
        (4, "#N/A", "row 2, column E (price): '#N/A' is not a price"),
    ],
)
def test_a_wrong_cell_in_a_workbook(load, column, value, words):
    rows = numeric()
    rows[1][column] = value
    assert f"sheet 'Sheet1', {words}" in refusal(load, workbook(rows))


def test_files_that_are_no_list(load):
    assert "has no header above it" in refusal(load, workbook(numeric()[:3], numeric()[3:]))
    assert "not a workbook that can be read" in refusal(load, workbook(numeric())[:900])
    assert "save it again as XLSX with no password" in refusal(load, b"\xd0\xcf\x11\xe0" + bytes(600))
    assert "has no rows" in refusal(load, PRICES.splitlines()[0])


def test_the_limits(load):
    assert "limit of 20 MB" in refusal(load, PRICES + " " * (20 << 20))
    assert "limit of 100,000 rows" in refusal(load, PRICES + "x\n" * 99_996)


@settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(st.permutations(range(6)), st.integers(0, 99), st.sampled_from(";,\t"), st.booleans())
def test_order_case_and_decimal_mark_do_not_matter(load, order, seed, delimiter, commas):
    body = random.Random(seed).sample(ROWS[1:], len(ROWS) - 1)
    rows = [
        [row[index].upper().replace(".", ",."[not commas]) for index in order] for row in [ROWS[0], *body]
    ]
    assert same_as_clean(load, as_text(rows, delimiter))
