"""What CSV files and workbooks can hide, in schedules and price lists alike."""

import csv
import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import selector
from selector.reading import grids, workbooks
from selector.reading.models import as_data
from selector.schedule.entries import gather, notes_on, unread_columns
from selector.schedule.keys import COLUMNS
from selector.supply.catalog import book_in
from tests import jobs
from tests.batch.desk import HEADER, row
from tests.reading.samples import JOB, PRICES, changed

PLANT = "\n".join([HEADER, row("P-1"), row("P-2", "2000 lb"), row("P-3", "1000 lb"), ""])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tables")


def saved(folder, content):
    path = folder / "table.csv"  # a workbook is known by its content
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def machines(folder, content):
    return gather([saved(folder, content)], folder / "out")


def prices(folder, content):
    return book_in(selector.load_catalog(prices=saved(folder, content)))


def workbook(text, merges=(), **cells):
    """`cells` give a value, or a value and its format, for a cell like B2."""
    book = openpyxl.Workbook()
    for line in csv.reader(text.splitlines()):
        book.active.append([cell or None for cell in line])
    for place, value in cells.items():
        cell = book.active[place]
        cell.value, cell.number_format = value if isinstance(value, tuple) else (value, "General")
    for merge in merges:
        book.active.merge_cells(merge)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def renumbered(content, old, new):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(rb'(r="[A-Z]?)%d"' % old, rb'\g<1>%d"' % new, source.read(name)))
    return out.getvalue()


def test_a_merged_cell_holds_for_the_rows_that_it_covers_and_no_others(folder):
    found = machines(folder, workbook(PLANT, ["C2:C3"], C2="900 rpm"))
    assert [entry.job.vibration[0].frequency for entry in found] == [15, 15, 30]


def test_a_merged_item_in_a_price_list(folder):
    text = changed(PRICES, "bond", "x,25 mm,1000 mm,500 mm,150.00,EUR\nbond")
    sheets = prices(folder, workbook(text, ["A4:A5"])).sheets["natural-rubber-50"]
    assert [sheet.thickness for sheet in sheets] == [0.0125, 0.025]


def test_a_cell_merged_sideways_does_not_leave_its_neighbour_empty(folder):
    assert "is merged with '1800 rpm'" in machines(folder, workbook(PLANT, ["C2:D2"]))[0].faults[0].message


def test_a_machine_over_two_rows_is_not_solved_from_one(folder):
    found = machines(folder, workbook(PLANT, ["A2:A3"]))
    assert [(entry.name, entry.job is None) for entry in found] == [("P-1", True), ("P-3", False)]
    assert "gives '2000 lb' for P-1, but sheet 'Sheet', row 2 gives '3000 lb'" in found[0].faults[0].message


def test_a_merged_heading_over_its_parts(folder):
    text = "Tag,Feet,Span,Foot size,Load (lb)\n,,,,A,B,C,D\nCH-1,4,60 x 36 in,6 in,310,255,340,280"
    (entry,) = machines(folder, workbook(text, ["A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:H1"]))
    assert [support.load.text for support in entry.job.supports] == ["310 lb", "255 lb", "340 lb", "280 lb"]


def test_a_cell_s_format_gives_its_unit_and_its_tag(folder):
    entry = machines(folder, workbook(PLANT, A2=(7, '"P-"000'), B2=(2400, '#,##0" kg"')))[0]
    assert (entry.job.name, entry.job.machine.weight.text) == ("P-007", "2400 kg")


def test_a_format_that_shows_thousands_is_refused(folder):
    entry = machines(folder, workbook(PLANT, B2=(2400, '0.0," t"')))[0]
    assert "its format may show another figure" in entry.faults[0].message


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"B1": "thickness (in)", "B4": (12.5, '0.0" mm"')}, "shown in 'mm' by its format, but the heading"),
        ({"E2": (96.5, '0.00" €/m²"')}, "give the price of one sheet"),
    ],
)
def test_a_format_against_a_price_list_s_heading(folder, cells, words):
    with pytest.raises(selector.InputError, match=words):
        prices(folder, workbook(PRICES, **cells))


@pytest.mark.parametrize(("sign", "code"), [("[$¥-804]", "CNY"), ("[$¥-411]", "JPY"), ("[$$-1009]", "CAD")])
def test_a_format_s_country_settles_its_sign(folder, sign, code):
    text = "item,thickness,length,width,price\nfabcel-100,5/16 in,18 in,18 in,"
    assert prices(folder, workbook(text, E2=(96.5, f"{sign}0.00"))).currency == code


def test_an_open_quotation_mark_in_a_price_list(folder):
    text = changed(changed(PRICES, "currency", "currency,note"), "96.50,EUR", '96.50,EUR,"new')
    with pytest.raises(selector.InputError, match="a cell on line 2 runs over the rows below"):
        prices(folder, text)


def test_an_inch_mark_further_down_does_not_close_a_quotation(folder):
    text = "\n".join([f"{HEADER},note", f'{row("P-1")},"rush', row("P-2"), f'{row("P-3")},pipe 4"'])
    assert "runs over the rows below" in machines(folder, text)[0].faults[0].message


def test_a_note_of_two_lines_is_one_cell(folder):
    text = "\n".join([f"{HEADER},note", f'{row("P-1")},"rush,\nby Friday"', row("P-2")])
    assert [entry.job.name for entry in machines(folder, text)] == ["P-1", "P-2"]


@pytest.mark.parametrize(
    ("page", "tag"),
    [("cp1253", "Αντλία-1"), ("cp1254", "Soğutucu-1"), ("gb18030", "冷却水泵"), ("cp949", "냉각수 펌프")],
)
def test_a_code_page_is_named_as_a_guess_and_can_be_stated(folder, page, tag):
    content = changed(PLANT, "P-1", tag).encode(page)
    assert "# encoding:" in notes_on(machines(folder, content))[0]
    stated = machines(folder, f"# encoding: {page}\n".encode() + content)
    assert (stated[0].job.name, notes_on(stated)) == (tag, [])


def test_a_guessed_code_page_in_a_job_or_a_catalog_is_a_warning(tmp_path):
    job, catalog = tmp_path / "job.yaml", tmp_path / "grades.yaml"
    job.write_text(changed(JOB, "Kühlpumpe", "Señal") + "materials: mine", encoding="cp1252")
    catalog.write_text("grades: {mine: {like: fabcel-100, title: Cuña, price: 1}}", encoding="cp1252")
    said = " ".join(w.message for w in selector.select(job, catalog=catalog).warnings if w.code == "reading")
    assert "windows-1252, which gives 'Señal'" in said
    assert "windows-1252, which gives 'Cuña'" in said


@pytest.mark.parametrize("last", ["Total,6000 lb", "TOTAL WEIGHT:,6000 lb,,,12", ",,Sum,6000"])
def test_a_total_is_passed_over_with_a_note(folder, last):
    found = machines(folder, PLANT + last)
    assert [entry.job.name for entry in found] == ["P-1", "P-2", "P-3"]
    assert re.search(r"row 5: .* is no machine, and was passed over", notes_on(found)[0])


def test_a_point_before_three_digits_is_not_decimal_beside_decimal_commas(folder):
    cells = {"B2": "1250,5 kg", "H2": "1.100 mm", "I2": "17.5 in"}
    assert "'1.100' has two readings" in machines(folder, workbook(PLANT, **cells))[0].faults[0].message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: renumbered(workbook(PRICES), 6, 2_000_000_000), "a row numbered 2,000,000,000"),
        (lambda: renumbered(workbook(PRICES), 4, 2), "rows out of order"),
        (lambda: "\n" * 20_000_000, "limit of 100,000 rows"),
        (lambda: PRICES + "cut,,,,1.50,EUR\n" * 105_000, "limit of 100,000 rows"),
    ],
)
def test_an_endless_file_is_refused_before_its_rows_are_laid_out(folder, monkeypatch, content, words):
    parsed = []
    monkeypatch.setattr(grids, "_split", lambda *given: parsed.append(given))
    monkeypatch.setattr(workbooks, "filled_rows", lambda *given: parsed.append(given))
    with pytest.raises(selector.InputError, match=words):
        prices(folder, content())
    assert parsed == []


def rewritten(content, change):
    """The workbook with each of its parts' XML changed."""
    archive, made = zipfile.ZipFile(io.BytesIO(content)), io.BytesIO()
    with zipfile.ZipFile(made, "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, change(archive.read(name).decode()))
    return made.getvalue()


MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
ANCHOR = '<controls><xdr:row xmlns:xdr="urn:drawing">1</xdr:row></controls></worksheet>'


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"),  # Strict Open XML
        lambda xml: xml.replace("</worksheet>", ANCHOR),
        lambda xml: re.sub(r'(<c|<row) r="\w+"', r"\1", xml),
    ],
)
def test_other_programs_ways_to_write_a_sheet_give_the_same_jobs(folder, change):
    plain, other = (machines(folder, each) for each in (workbook(PLANT), rewritten(workbook(PLANT), change)))
    assert len(plain) == 3 and all(each.job for each in plain)
    assert [each.job for each in other] == [each.job for each in plain]


SLIPS = st.text("\",;\t\n\r '-x0.é\x00", max_size=4)
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 2), SLIPS), min_size=1, max_size=4)


def edited(text, edits):
    for where, cut, typed in edits:
        start = int(where * len(text))
        text = text[:start] + typed + text[start + cut :]
    return text


@settings(max_examples=200)
@given(EDITS)
def test_no_machine_goes_missing_unreported(folder, edits):
    text = edited(PLANT, edits)
    found = machines(folder, text)
    assert all(bool(entry.job) != bool(entry.faults) for entry in found)
    if not (any(entry.faults for entry in found) or notes_on(found) or unread_columns(found)):
        assert len(found) == 3


@settings(max_examples=200)
@given(EDITS)
def test_no_price_goes_missing_unreported(folder, edits):
    try:
        book = prices(folder, edited(PRICES, edits))
    except selector.InputError:
        return
    assert sum(map(len, book.sheets.values())) == 3
    assert not {"bond", "cut"} & (book.shipped | book.unpriced)


@given(st.lists(st.text('",;\n a1', max_size=8), min_size=3, max_size=3), st.sampled_from(",;\t"))
def test_notes_with_no_quotation_marks_around_them_cost_no_row(folder, notes, delimiter):
    lines = PLANT.replace(",", delimiter).splitlines()
    text = "\n".join(map(delimiter.join, zip(lines, ["note", *notes], strict=True)))
    found = machines(folder, text)
    assert any(entry.faults for entry in found) or [entry.name for entry in found] == ["P-1", "P-2", "P-3"]


WORDS = [
    "1",
    "0",
    "2,5",
    "1.200",
    "3/4",
    "-",
    " to ",
    " x ",
    "in",
    "kg",
    "%",
    "dB",
    "rpm",
    "±",
    "Ø",
    "none",
    " ",
]
CELLS = st.lists(st.sampled_from([*WORDS, "9e999", "rails", "Shore A", ";", "°C"]), max_size=5).map("".join)
HEADINGS = st.sampled_from([*COLUMNS, "cg", "span", "foot size", "loads", "load A", "force at"])


@settings(max_examples=200)
@given(HEADINGS, st.sampled_from(["", " (mm)", " (%)", " (dB)"]), CELLS)
def test_any_cell_gives_a_job_that_reads_back_or_a_fault_at_its_row(folder, heading, unit, cell):
    usual = dict(zip(HEADER.split(","), row("P-1").split(","), strict=True))
    usual.pop(heading, None)
    text = io.StringIO()
    csv.writer(text).writerows([[*usual, heading + unit], [*usual.values(), cell]])
    (entry,) = machines(folder, text.getvalue())
    if entry.job:
        assert selector.Job.model_validate(as_data(entry.job)) == entry.job
    else:
        assert entry.faults
        assert all(fault.file for fault in entry.faults)


@given(st.binary(max_size=60), st.integers(0, 5000), st.booleans())
def test_any_bytes_give_machines_or_faults(folder, noise, start, zipped):
    clean = workbook(PLANT) if zipped else PLANT.encode()
    start %= len(clean)
    found = machines(folder, clean[:start] + noise + clean[start:])
    assert found
    assert all(entry.job or entry.faults for entry in found)


@given(st.integers(1, 99_999_999), st.sampled_from([",.", ".,", " ,", "'."]), st.sampled_from(",;\t"))
def test_a_weight_is_read_as_its_figure_or_refused(folder, hundredths, marks, delimiter):
    typed = f"{hundredths / 100:,.2f}".removesuffix(".00").translate(str.maketrans(",.", marks))
    text = io.StringIO()
    rows = [["tag", "weight (kg)", "feet", "foot size"], ["P", typed, "1", "6 in"]]
    csv.writer(text, delimiter=delimiter).writerows(rows)
    (entry,) = machines(folder, text.getvalue())
    if entry.job:
        assert entry.job.machine.weight == pytest.approx(hundredths / 100 * jobs.G)
    else:
        assert "two readings" in entry.faults[0].message
