"""What a catalog's size costs: ten times the grades, and thousands of stock parts."""

import json
import time
from collections.abc import Sequence
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any

import selector
from benchmarks.plan import Case
from benchmarks.product import warm_up
from benchmarks.records import CatalogGrowth, StockParts
from selector.schema.catalog import CellularGrade, Grade, LaminatedGrade, RubberGrade, ViscoelasticGrade
from selector.supply.catalog import grades_in

TIMES, PARTS = 10, 2000
_TIME_LIMIT = 10.0


def _variant(name: str, grade: Grade, draw: Random) -> dict[str, Any]:
    """A grade of the same family that is a little stiffer or softer, at another price. No two are equal."""
    scale = draw.uniform(0.9, 1.1)
    written = grade.model_dump(mode="json", exclude_none=True)
    variant: dict[str, Any] = {"like": name, "price": round(grade.price.value * draw.uniform(0.9, 1.1), 3)}
    if grade.parts:
        variant["parts"] = []
    if isinstance(grade, RubberGrade):
        variant["hardness"] = round(grade.hardness.value * scale, 1)
    if isinstance(grade, CellularGrade | LaminatedGrade):
        variant["natural_frequency"] = table = written["natural_frequency"]
        for row in table["rows"]:
            row["hertz"] = [round(hertz * scale, 2) for hertz in row["hertz"]]
    if isinstance(grade, ViscoelasticGrade):
        variant["borrowed"] = grade.borrowed
        variant["static_curve"] = [
            text | {"stress": f"{point.stress * scale:.0f} Pa"}
            for text, point in zip(written["static_curve"], grade.static_curve, strict=True)
        ]
    return variant


def catalog_of(grades: dict[str, Any]) -> selector.Catalog:
    with TemporaryDirectory() as folder:
        path = Path(folder, "grades.json")
        path.write_text(json.dumps({"grades": grades}), "utf-8")
        return selector.load_catalog(path)


def pad_grades(catalog: selector.Catalog) -> dict[str, Grade]:
    return {name: grade for name, grade in grades_in(catalog).items() if grade.law != "rated"}


def larger_catalog(seed: int) -> selector.Catalog:
    draw = Random(seed)
    grades = {
        f"{name}-variant-{index}": _variant(name, grade, draw)
        for name, grade in pad_grades(selector.load_catalog()).items()
        for index in range(1, TIMES)
    }
    return catalog_of(grades)


def _part(number: int, draw: Random) -> dict[str, Any]:
    """A made-up disc or square, rated for 0.1 to 0.45 MPa, at about the price of a cut pad."""
    thickness = draw.choice((10, 15, 20, 25, 30, 40, 50))
    side, disc = draw.randint(2 * thickness, 200), draw.random() < 0.5
    area = side**2 * (0.785 if disc else 1)
    plan = {"diameter": f"{side} mm"} if disc else {"length": f"{side} mm", "width": f"{side} mm"}
    price = round((2 + area * thickness * 3e-5) * draw.uniform(0.8, 1.3), 2)
    return plan | {
        "number": f"MADE-UP-{number}",
        "shape": "disc" if disc else "rectangle",
        "thickness": f"{thickness} mm",
        "min_load": f"{0.1 * area:.0f} N",
        "max_load": f"{0.45 * area:.0f} N",
        "origin": "illustrative",
        "price": {"value": price, "origin": "illustrative"},
    }


def catalog_with_parts(seed: int, count: int = PARTS) -> selector.Catalog:
    draw, likes = Random(seed), ("natural-rubber-40", "natural-rubber-50", "neoprene-40", "neoprene-50")
    parts = [_part(number, draw) for number in range(count)]
    return catalog_of(
        {f"moulded-{like}": {"like": like, "parts": parts[n::4]} for n, like in enumerate(likes)}
    )


def sees_every_grade(case: Case) -> bool:
    """A job that names single grades would not search their variants."""
    families = {grade.family for grade in grades_in(selector.load_catalog()).values()}
    return "isolator" not in case.job and families.issuperset(case.job.get("materials", ()))


def measure(cases: Sequence[Case], seed: int) -> CatalogGrowth:
    catalogs = selector.load_catalog(), larger_catalog(seed)
    seconds, cut_short = [0.0, 0.0], 0
    for catalog in catalogs:
        warm_up(catalog)
    for case in cases:
        for index, catalog in enumerate(catalogs):
            started = time.perf_counter()
            result = selector.select(case.job, catalog=catalog, time_limit=_TIME_LIMIT)
            seconds[index] += time.perf_counter() - started
            cut_short += result.status not in ("optimal", "infeasible")
    return CatalogGrowth(
        machines=[case.name for case in cases],
        grades=(len(pad_grades(catalogs[0])), len(pad_grades(catalogs[1]))),
        seconds=(seconds[0], seconds[1]),
        cut_short=cut_short,
    )


def _timed(case: Case, catalog: selector.Catalog) -> tuple[float, selector.Result]:
    started = time.process_time()
    result = selector.select(case.job, catalog=catalog, time_limit=_TIME_LIMIT)
    return time.process_time() - started, result


def among_stock_parts(cases: Sequence[Case], seed: int) -> StockParts:
    catalog = catalog_with_parts(seed)
    warm_up(catalog)
    found = [_timed(case, catalog) for case in cases]
    return StockParts(
        parts=PARTS,
        seconds=[seconds for seconds, _ in found],
        bought=sum(any(each.pad.part_number for each in result.supports) for _, result in found),
        proven=all(result.status == "optimal" for _, result in found),
    )
