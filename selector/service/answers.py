"""The shapes of the service's own answers: refusals, downloads, its health and its catalog."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal
from urllib.parse import quote

from fastapi.responses import JSONResponse, Response

from selector.errors import Fault, refuse
from selector.schema.rated import kind_of_grade
from selector.schema.result import Output, Provenance
from selector.supply.catalog import Catalog, book_in, digests_of, estimates_in, grades_in
from selector.units.constants import MM
from selector.version import VERSION

MEDIA_TYPES = {
    "pdf": "application/pdf",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
    "yaml": "application/yaml",
}


class Faults(Output):
    """The body of every answer but 200."""

    faults: tuple[Fault, ...]


class Refusal(Exception):
    """A request that is turned away for something other than what its body says."""

    def __init__(self, status: int, message: str, headers: dict[str, str] | None = None) -> None:
        super().__init__(message)
        self.response = JSONResponse(refuse(message).to_dict(), status, headers)


@dataclass(frozen=True)
class Download:
    content: bytes
    name: str
    suffix: str

    def response(self, headers: dict[str, str] | None = None) -> Response:
        name = f"{file_stem(self.name)}.{self.suffix}"
        unaccented = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
        plain = re.sub("[^A-Za-z0-9.-]", "_", unaccented)
        disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
        headers = {"Content-Disposition": disposition, **(headers or {})}
        return Response(self.content, media_type=MEDIA_TYPES[self.suffix], headers=headers)


def file_stem(name: str) -> str:
    """A name that any system saves as one plain file.

    >>> file_stem('../Kühler "B" <2>'), file_stem("///"), file_stem("NUL")
    ('Kühler-B-2', 'job', 'NUL-job')
    """
    kept = "".join(letter if unicodedata.category(letter)[0] in "LMN" else " " for letter in name)
    stem = "-".join(kept.split())[:60].strip("-")
    return f"{stem}-job" if re.fullmatch(r"(?i)con|prn|aux|nul|com\d|lpt\d", stem) else stem or "job"


class Health(Output):
    """`running` and `waiting` count requests."""

    status: Literal["ok"]
    version: str
    running: int
    waiting: int


class StockSheet(Output):
    thickness_mm: float
    length_mm: float
    width_mm: float
    price: float


class StockPart(Output):
    """Of a sheet of modules, the price is each module's."""

    number: str
    shape: str
    price: float
    illustrative_price: bool


class StockedGrade(Output):
    """`estimated` names the figures that are not the maker's. Only its `sheets` and `parts` are offered."""

    name: str
    title: str
    family: str
    source: str
    estimated: tuple[str, ...]
    illustrative_price: bool
    sheets: tuple[StockSheet, ...]
    parts: tuple[StockPart, ...] = ()


class Stock(Output):
    """The grades and prices that this server solves with."""

    format: Literal[1] = 1
    currency: str
    grades: tuple[StockedGrade, ...]
    provenance: Provenance


def stock_of(catalog: Catalog) -> Stock:
    book, (catalog_digest, prices_digest) = book_in(catalog), digests_of(catalog)
    grades = tuple(
        StockedGrade(
            name=name,
            title=grade.title,
            family=grade.family,
            source=grade.source,
            estimated=tuple(sorted(estimates_in(catalog, name))),
            illustrative_price=name in book.shipped,
            sheets=tuple(
                StockSheet(
                    thickness_mm=round(sheet.thickness / MM, 6),
                    length_mm=round(sheet.length / MM, 6),
                    width_mm=round(sheet.width / MM, 6),
                    price=round(sheet.rate * sheet.length * sheet.width, 4),
                )
                for sheet in book.sheets.get(name, ())
            ),
            parts=tuple(
                StockPart(
                    number=part.number,
                    shape=part.shape or kind_of_grade(grade),
                    price=book.parts[part.number],
                    illustrative_price=part.number in book.shipped,
                )
                for part in grade.parts
                if part.number in book.parts
            ),
        )
        for name, grade in grades_in(catalog).items()
    )
    provenance = Provenance(version=VERSION, catalog_digest=catalog_digest, prices_digest=prices_digest)
    return Stock(currency=book.currency, grades=grades, provenance=provenance)
