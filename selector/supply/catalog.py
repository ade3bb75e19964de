"""The catalog: grades, sizes and prices, loaded once and shared by any number of jobs and threads."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property
from importlib.resources import files
from pathlib import Path
from types import MappingProxyType
from typing import Any, cast

from selector.errors import refuse
from selector.reading.documents import Document, parse_document, read_document
from selector.reading.models import validate
from selector.schema.catalog import Grade, PriceFile, SizeFile
from selector.supply.builds import Build, builds_of, part_builds
from selector.supply.generic_ranges import generic_ranges
from selector.supply.grades import Written, estimated_figures, grade_of, read_grades, wholly_estimated
from selector.supply.price_list import read_price_list
from selector.supply.prices import PriceBook, shipped_book
from selector.supply.racks import Rack

FilePath = str | os.PathLike[str]
_FAMILIES = ("fabcel", "fabreeka", "rubber", "sorbothane")


class Catalog:
    """Grades and prices. Make one with `load_catalog`. It never changes, and it pickles."""

    def __init__(
        self,
        written: Mapping[str, Written],
        book: PriceBook | None,
        grades: Mapping[str, Grade] | None = None,
        notes: tuple[str, ...] = (),
    ) -> None:
        self._written, self._notes = dict(written), notes
        self._grades = MappingProxyType(
            dict(grades or {name: _generic(name, each) or grade_of(each) for name, each in written.items()})
        )
        self._book = book or shipped_book(_shipped_prices(), self._grades)
        self._made: dict[str, tuple[Build, ...]] = {}
        self._racks: dict[str, Rack] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Catalog, (self._written, self._book, None, self._notes)

    def __repr__(self) -> str:
        return f"<Catalog of {len(self._grades)} grades, priced in {self._book.currency}>"

    @cached_property
    def _estimates(self) -> Mapping[str, frozenset[str]]:
        return {name: estimated_figures(grade) for name, grade in self._grades.items()}

    @cached_property
    def _guessed(self) -> frozenset[str]:
        return frozenset(name for name, grade in self._grades.items() if wholly_estimated(grade))

    @cached_property
    def _digests(self) -> tuple[str, str]:
        """The generic ranges follow from the version, and count only once changed or priced."""
        book = self._book
        generic = {name for name, written in self._written.items() if _generic(name, written)}
        numbers = {part.number for name in generic for part in self._grades[name].parts}
        unseen = generic | (numbers & book.shipped if book.file is None else set())
        shipped = book.shipped - generic - numbers
        grades = [(name, _digested(each)) for name, each in self._grades.items() if name not in generic]
        prices = [
            book.currency,
            {name: sheets for name, sheets in book.sheets.items() if name not in unseen},
            book.charges,
            book.plates,
            sorted(shipped),
            sorted(book.unpriced),
            {number: price for number, price in book.parts.items() if number not in unseen},
        ]
        return _digest([grades, standard_sizes().model_dump(mode="json")]), _digest(prices)


# The rest of the program reads a catalog through these, so that the public class promises nothing more.


def grades_in(catalog: Catalog) -> Mapping[str, Grade]:
    return catalog._grades


def written_in(catalog: Catalog) -> Mapping[str, Written]:
    """Each grade as its file has it, with `common`, `like` and its tables filled in."""
    return catalog._written


def book_in(catalog: Catalog) -> PriceBook:
    return catalog._book


def notes_in(catalog: Catalog) -> tuple[str, ...]:
    """What was guessed or passed over in reading its files."""
    return catalog._notes


def estimates_in(catalog: Catalog, name: str) -> frozenset[str]:
    return catalog._estimates[name]


def guessed_in(catalog: Catalog) -> frozenset[str]:
    """The grades that rest wholly on estimates."""
    return catalog._guessed


def digests_of(catalog: Catalog) -> tuple[str, str]:
    """Of the grades and sizes, and of the prices: their content, however the files were saved."""
    return catalog._digests


def builds_in(catalog: Catalog, name: str) -> tuple[Build, ...]:
    if name not in catalog._made:
        catalog._made.setdefault(name, builds_of(name, catalog._grades[name], catalog._book))
    return catalog._made[name]


def racks_in(catalog: Catalog, names: Iterable[str]) -> dict[str, Rack]:
    """The stock parts of each of these grades that has any."""
    racks, grades = catalog._racks, catalog._grades
    return {
        name: racks.get(name) or racks.setdefault(name, Rack(part_builds(name, grades[name], catalog._book)))
        for name in names
        if grades[name].parts
    }


def is_stocked(catalog: Catalog, name: str) -> bool:
    """Whether the prices offer a sheet or a part of the grade."""
    book = catalog._book
    return bool(book.sheets.get(name)) or any(
        part.number in book.parts for part in catalog._grades[name].parts
    )


def build_by_key(catalog: Catalog, name: str, key: str) -> Build:
    parts = [build for rack in racks_in(catalog, [name]).values() for build in rack.builds]
    return next(build for build in (*builds_in(catalog, name), *parts) if build.key == key)


def _generic(name: str, written: Written) -> Grade | None:
    """The generic range of this name, if that is what is written."""
    shipped, grade = generic_ranges().get(name, (None, None))
    return grade if written == shipped else None


def _digested(grade: Grade) -> dict[str, Any]:
    """A shipped curve for cold follows from the version too, so an older project still knows its grades."""
    shipped = [(), *(each.cold_stiffening for each in _shipped()._grades.values())]
    return grade.model_dump(
        mode="json", exclude={"cold_stiffening"} if grade.cold_stiffening in shipped else None
    )


def _digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]


def _stock_document(name: str) -> Document:
    return parse_document((files("selector.stock") / f"{name}.yaml").read_bytes(), f"catalog/{name}.yaml")


@cache
def standard_sizes() -> SizeFile:
    return validate(SizeFile, _stock_document("sizes"))


@cache
def _shipped_prices() -> PriceFile:
    return validate(PriceFile, _stock_document("prices"))


@cache
def _shipped() -> Catalog:
    pads = _extended({}, {}, [_stock_document(family) for family in _FAMILIES])
    written, grades = ({name: each[n] for name, each in generic_ranges().items()} for n in (0, 1))
    return Catalog({**pads._written, **cast(Any, written)}, None, {**pads._grades, **cast(Any, grades)})


def _extended(
    written: Mapping[str, Written], grades: Mapping[str, Grade], documents: list[Document]
) -> Catalog:
    written, grades = dict(written), dict(grades)
    for document in documents:
        for name, (text, grade) in read_grades(document, written).items():
            written[name], grades[name] = text, grade
    return Catalog(written, None, grades, tuple(str(note) for each in documents for note in each.notes))


def _grade_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = sorted(
        file
        for file in path.iterdir()
        if file.suffix.lower() in (".yaml", ".yml", ".json") and not file.name.startswith(".")
    )
    if not found:
        raise refuse("holds no YAML files; name a file of grades, or a folder of them", file=str(path))
    return found


def load_catalog(*paths: FilePath, prices: FilePath | None = None) -> Catalog:
    """The shipped catalog, with the grades in `paths` added or replaced, and a price list if one is given.

    A path is a YAML file or a folder of them. Raises InputError if a file cannot be used.
    """
    catalog = _shipped()
    if paths:
        documents = [read_document(file) for path in paths for file in _grade_files(Path(path))]
        catalog = _extended(catalog._written, catalog._grades, documents)
    return catalog if prices is None else with_prices(catalog, prices)


def with_free_set_up(catalog: Catalog) -> Catalog:
    """For the least that a machine adds to an order whose set-ups are paid already."""
    book = replace(catalog._book, charges={**catalog._book.charges, "set-up": 0.0})
    return Catalog(catalog._written, book, catalog._grades, catalog._notes)


def with_prices(catalog: Catalog, prices: FilePath) -> Catalog:
    book, notes = read_price_list(
        Path(prices), catalog._grades, shipped_book(_shipped_prices(), catalog._grades)
    )
    return Catalog(catalog._written, book, catalog._grades, (*catalog._notes, *map(str, notes)))
