"""Finds the cheapest vibration-isolation pads for a machine, and proves the choice."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from selector.version import VERSION as __version__

if TYPE_CHECKING:
    from selector.api import check, select
    from selector.errors import Fault, InputError
    from selector.project.order import select_project
    from selector.project.saved import open_project, save_project
    from selector.quote.calls import quote_project
    from selector.schedule.reading import read_project
    from selector.schema.job import Job
    from selector.schema.layout import Layout
    from selector.schema.project import ProjectProgress, ProjectResult
    from selector.schema.reading import Reading
    from selector.schema.result import Result
    from selector.search.control import Progress
    from selector.supply.catalog import Catalog, load_catalog

__all__ = [
    "Catalog",
    "Fault",
    "InputError",
    "Job",
    "Layout",
    "Progress",
    "ProjectProgress",
    "ProjectResult",
    "Reading",
    "Result",
    "__version__",
    "check",
    "load_catalog",
    "open_project",
    "quote_project",
    "read_project",
    "save_project",
    "select",
    "select_project",
]

# Each name is imported when first used, so that `pad-selector --help` loads none of them.
_HOMES = {
    "Catalog": "supply.catalog",
    "Fault": "errors",
    "InputError": "errors",
    "Job": "schema.job",
    "Layout": "schema.layout",
    "Progress": "search.control",
    "ProjectProgress": "schema.project",
    "ProjectResult": "schema.project",
    "Reading": "schema.reading",
    "Result": "schema.result",
    "check": "api",
    "load_catalog": "supply.catalog",
    "open_project": "project.saved",
    "quote_project": "quote.calls",
    "read_project": "schedule.reading",
    "save_project": "project.saved",
    "select": "api",
    "select_project": "project.order",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'selector' has no attribute {name!r}")
    return getattr(import_module(f"selector.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
