"""What a workbook strikes out, hides or raises is never read as a figure, in any format or kind of table."""

import io
import zipfile

import pytest
import xlwt
from odfdo import Cell, Document, Element, Row, Table
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import selector
from selector.supply.catalog import book_in, grades_in, notes_in
from tests.schedule.desk import book, machines, notes, rows_of, saved

PLANT = "Tag | Weight (kg) | RPM\nP-1 | 850 | 1450\nP-2 | 600 | 2900\nP-3 | 700 | 960"
PRICES = """
    item        | thickness (mm) | length (mm) | width (mm) | price (EUR)
    neoprene-50 | 25             | 1000        | 1000       | 690
    neoprene-60 | 20             | 1000        | 1000       | 500"""
REVISED = CellRichText([TextBlock(InlineFont(strike=True), "850"), "920"])
MARKED = CellRichText(["850", TextBlock(InlineFont(vertAlign="superscript"), "1")])
RIGHT = {
    "P-1": {"weight": "920 kg", "speeds": ["1450 rpm"]},
    "P-3": {"weight": "700 kg", "speeds": ["960 rpm"]},
}


def rates(path):
    catalog = selector.load_catalog(prices=path)
    return {name: sheets[0].rate for name, sheets in book_in(catalog).sheets.items()}, " ".join(
        notes_in(catalog)
    )


@pytest.mark.parametrize(("value", "figure"), [(REVISED, 920), (MARKED, 850)])
def test_a_struck_or_raised_part_of_a_cell_is_no_part_of_its_figure(tmp_path, value, figure):
    made, path = book(tmp_path, Plant=PLANT, Prices=PRICES)
    made["Plant"]["B2"] = made["Prices"]["E2"] = value
    made.save(path)
    assert machines(path)["P-1"]["weight"] == f"{figure} kg"
    assert rates(path)[0]["neoprene-50"] == figure


def test_what_is_struck_out_or_on_a_hidden_sheet_is_left_out_and_named(tmp_path):
    made, path = book(tmp_path, Plant=PLANT, Prices=PRICES, Old=PLANT.replace("P-", "Q-"))
    made["Old"].sheet_state = "hidden"
    made["Plant"].row_dimensions[2].hidden = True
    for cell in (*made["Plant"][3], *made["Prices"][3], made["Plant"]["C4"]):
        cell.font = Font(strike=True)
    made.save(path)
    found, said = machines(path), notes(path)
    assert (list(found), "is struck out" in found["P-3"]) == (["P-1", "P-3"], True)
    for words in (
        "row 2: is hidden, and was read",
        "'P-2' is struck out",
        "'Old': is hidden, and was left out",
    ):
        assert words in said
    priced, said = rates(path)
    assert (priced, "'neoprene-60' is struck out" in said) == ({"neoprene-50": 690}, True)


def test_a_formula_that_was_never_calculated_is_refused(tmp_path):
    made, path = book(tmp_path, Plant=PLANT)
    made["Plant"]["C2"] = "=C3/2"
    content = io.BytesIO()
    made.save(content)
    with zipfile.ZipFile(content) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(
                name,
                source.read(name)
                .replace(b"<v />", b"<v>0</v>")
                .replace(b"<v/>", b"<v>0</v>")
                .replace(b"<v></v>", b"<v>0</v>"),
            )
    assert b"<v>0</v>" in zipfile.ZipFile(path).read("xl/worksheets/sheet1.xml")
    assert "is a formula with no stored value" in machines(path)["P-1"]


def test_an_xls_workbook(tmp_path):
    made, struck = xlwt.Workbook(), xlwt.easyxf("font: struck_out on")
    sheet, old = made.add_sheet("Plant", cell_overwrite_ok=True), made.add_sheet("Old")
    for number, cells in enumerate(rows_of(PLANT)):
        for index, text in enumerate(cells):
            sheet.write(number, index, int(text) if text.isdigit() else text, *[struck] * (number == 2))
            old.write(number, index, text)
    sheet.write_rich_text(1, 1, [("850", struck.font), ("920", xlwt.Font())])
    old.visibility = 1
    made.save(tmp_path / "plant.xls")
    assert machines(tmp_path / "plant.xls") == RIGHT


def test_an_ods_workbook(tmp_path):
    made, table = Document("spreadsheet"), Table("Plant")
    for family, line in (("text", 'type="single"'), ("table-cell", 'style="solid"')):
        properties = f"<style:text-properties style:text-line-through-{line}/>"
        style = f'<style:style style:name="{family}" style:family="{family}">{properties}</style:style>'
        made.insert_style(Element.from_tag(style), automatic=True)
    for number, cells in enumerate(rows_of(PLANT)):
        row = Row()
        for text in cells:
            cell = Cell(int(text) if text.isdigit() else text, style="table-cell" if number == 2 else None)
            if text == "850":
                cell = Cell()
                cell.append(
                    Element.from_tag('<text:p><text:span text:style-name="text">850</text:span>920</text:p>')
                )
            row.append(cell)
        table.append(row)
    made.body.clear()
    made.body.append(table)
    made.save(tmp_path / "plant.ods")
    assert machines(tmp_path / "plant.ods") == RIGHT


@pytest.mark.parametrize(
    ("text", "rate"),
    [
        (
            "item|thickness (mm)|length|width|price\n|mm|mm|mm|EUR\nneoprene-50|25|500|500|35",
            140,
        ),
        ("item | thickness | price (EUR/m2)\nneoprene-50 | 25 mm | 140", 140),
        (
            "item | thickness | length | width | price (EUR per m²)\nneoprene-50 | 25 mm | 2 m | 1 m | 140",
            140,
        ),
        (f"{PRICES}\nNotes:\n1. Prices hold until May.", 690),
    ],
)
def test_price_lists_as_they_are_issued(tmp_path, text, rate):
    assert rates(saved(tmp_path, text))[0]["neoprene-50"] == rate


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "item | thickness (mm) | price (EUR/m2)\n| in |\nneoprene-50 | 1 | 140",
            "the row of units says 'in'",
        ),
        (
            "item | thickness | price (EUR/m2)\nneoprene-50 | 25 mm | 140\ncut | | 1.5",
            "but cut is priced each",
        ),
    ],
)
def test_a_price_list_that_has_two_readings(tmp_path, text, words):
    with pytest.raises(selector.InputError, match=words):
        rates(saved(tmp_path, text))


def test_a_curve_s_table_is_read_the_same_way(tmp_path):
    curve = (
        "Stress | Strain\nMPa | %\n0.1 | 4\n0.15 | 99\n0.2 | 9\n0.4 | 20\nNote: measured at room temperature."
    )
    made, path = book(tmp_path, Curve=curve, Log="Day | Sample | Hours\n1 | 2 | 3")
    for cell in made["Curve"][4]:
        cell.font = Font(strike=True)
    made.save(path)
    grade = (
        "{law: datasheet, static_curve: plant.xlsx, thicknesses: [25 mm], price: 1, dynamic_to_static: 1.4"
    )
    (tmp_path / "grades.yaml").write_text(f"grades: {{own: {grade}, loss_factor: 0.1, max_strain: 20 %}}}}")
    catalog = selector.load_catalog(tmp_path / "grades.yaml")
    assert [point.strain for point in grades_in(catalog)["own"].static_curve] == [0.04, 0.09, 0.2]
    assert "'0.15' is struck out" in " ".join(notes_in(catalog))
