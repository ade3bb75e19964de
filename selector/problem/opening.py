"""From what a caller passes to a Problem, with every fault in it reported before any solver loads."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from selector.errors import InputError, quoted, refuse
from selector.problem.ceiling import price_faults
from selector.problem.grades import material_complaints
from selector.problem.problem import Problem
from selector.problem.standing import standing_complaints
from selector.problem.stations import bridging_complaints
from selector.reading.models import as_document, validate
from selector.schema.base import Complaints, Input
from selector.schema.job import Job, Machines
from selector.supply.catalog import Catalog, FilePath, load_catalog, with_prices

JobSource = FilePath | Mapping[str, Any] | Job
CatalogSource = Catalog | FilePath | Sequence[FilePath] | None


class _Order(Input):
    quantity: Machines


def open_catalog(catalog: CatalogSource, prices: FilePath | None) -> Catalog:
    if not isinstance(catalog, Catalog):
        paths = catalog if isinstance(catalog, list | tuple) else [] if catalog is None else [catalog]
        if not all(isinstance(path, str | os.PathLike) for path in paths):
            raise refuse("must be a Catalog, a path or a list of paths; see load_catalog", key="catalog")
        catalog = load_catalog(*paths)
    if prices is not None and not isinstance(prices, str | os.PathLike):
        raise refuse("must be the path of a CSV or XLSX price list", key="prices")
    return catalog if prices is None else with_prices(catalog, prices)


def open_problem(
    source: object,
    catalog: CatalogSource,
    prices: FilePath | None,
    quantity: int | None,
    assumed: Sequence[float | None] | None = None,
) -> Problem:
    document = as_document(source)
    job = validate(Job, document)
    if quantity is not None:
        job = job.model_copy(
            update={"quantity": validate(_Order, as_document({"quantity": quantity})).quantity}
        )
    opened = open_catalog(catalog, prices)
    try:
        problem = Problem(job, opened, assumed)
    except Complaints as error:
        raise document.error(error.found) from None
    complaints = [*material_complaints(problem), *bridging_complaints(job, problem.stance.spans)]
    complaints += standing_complaints(problem)
    if problem.overhang_moment and not problem.tips and problem.wall_push is None:
        overhang = quoted(problem.show.length(float(problem.stance.body.centre[2])))
        message = f"stand in one row, which cannot hold a weight {overhang} out from the wall"
        complaints.append((("supports",), f"{message}; add a higher or lower mount"))
    if complaints:
        raise document.error(complaints)
    if faults := list(price_faults(problem)):
        raise InputError(faults)
    return problem
