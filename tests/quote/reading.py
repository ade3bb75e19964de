"""Quotes read back, by libraries that had no part in laying them out."""

import base64
import io
import re
from decimal import Decimal
from html.parser import HTMLParser

import openpyxl
import pypdf


class Page(HTMLParser):
    """An HTML quote's text, table rows, tags and addresses."""

    def __init__(self, content):
        super().__init__()
        self.parts, self.rows, self.tags, self.addresses = [[]], [], [], []
        self._open = None
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]
        self._open = tag
        if tag == "section":
            self.parts.append([])
        elif tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")

    def handle_endtag(self, tag):
        self._open = None

    def handle_data(self, data):
        if self._open in ("td", "th"):
            self.rows[-1][-1] += data
        if self._open != "style":
            self.parts[-1].append(data)

    @property
    def drawings(self):
        return [base64.b64decode(address.partition(",")[2]).decode() for address in self.addresses]


def workbook(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def shown(cell):
    """A cell as a spreadsheet displays it."""
    if isinstance(cell.value, str):
        return cell.value
    places, unit = re.fullmatch(r"#,##0\.?(0*)(.*)", cell.number_format).groups()
    return f"{cell.value * (100 if unit == ' %' else 1):,.{len(places)}f}" + unit.replace('"', "")


def sheet_rows(sheet):
    return [[shown(cell) for cell in row if cell.value is not None] for row in sheet.iter_rows()]


def pages(content, kind):
    """The text of each page, section or sheet, on one line."""
    if kind == "pdf":
        texts = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]
    elif kind == "html":
        texts = [" ".join(part) for part in Page(content).parts[1:]]
    else:
        texts = [" ".join(" ".join(row) for row in sheet_rows(sheet)) for sheet in workbook(content)]
    return [" ".join(text.split()) for text in texts]


def whole_text(content, kind):
    return " ".join(pages(content, kind))


def amounts(text):
    return [Decimal(found.replace(",", "")) for found in re.findall(r"(?<![\d.,])\d[\d,]*\.\d\d(?!\d)", text)]
