"""The same machines on the shipped catalog, and on one with ten times the grades."""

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
from benchmarks.records import CatalogGrowth
from selector.schema.catalog import CellularGrade, Grade, LaminatedGrade, RubberGrade, ViscoelasticGrade
from selector.supply.catalog import grades_in

TIMES = 10
_TIME_LIMIT = 10.0


def _variant(name: str, grade: Grade, draw: Random) -> dict[str, Any]:
    """A grade of the same family that is a little stiffer or softer, at another price. No two are equal."""
    scale = draw.uniform(0.9, 1.1)
    written = grade.model_dump(mode="json", exclude_none=True)
    variant: dict[str, Any] = {"like": name, "price": round(grade.price.value * draw.uniform(0.9, 1.1), 3)}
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


def larger_catalog(seed: int) -> selector.Catalog:
    draw = Random(seed)
    grades = {
        f"{name}-variant-{index}": _variant(name, grade, draw)
        for name, grade in grades_in(selector.load_catalog()).items()
        for index in range(1, TIMES)
    }
    with TemporaryDirectory() as folder:
        path = Path(folder, "grades.json")
        path.write_text(json.dumps({"grades": grades}), "utf-8")
        return selector.load_catalog(path)


def sees_every_grade(case: Case) -> bool:
    """A job that names single grades would not search their variants."""
    families = {grade.family for grade in grades_in(selector.load_catalog()).values()}
    return families.issuperset(case.job.get("materials", ()))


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
        grades=(len(grades_in(catalogs[0])), len(grades_in(catalogs[1]))),
        seconds=(seconds[0], seconds[1]),
        cut_short=cut_short,
    )
