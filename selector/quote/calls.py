"""The library's call for a project's documents."""

from collections.abc import Mapping
from typing import Any

from selector.problem.opening import CatalogSource, open_catalog
from selector.project.saved import project_from
from selector.quote import Audience, Kind, render_project
from selector.quote.settings import settings_from
from selector.schema.project import ProjectResult
from selector.supply.catalog import FilePath


def quote_project(
    project: ProjectResult | FilePath,
    *,
    catalog: CatalogSource = None,
    prices: FilePath | None = None,
    settings: FilePath | Mapping[str, Any] | None = None,
    kind: Kind = "pdf",
    audience: Audience = "customer",
) -> bytes:
    """A document of what `select_project` answered, or of a saved project, as a file's bytes.

    `settings` win over the project's own. `catalog` and `prices` are needed only for a project of release
    1.1.0, and are then those that it was selected from. Needs the `quote` extra. Raises InputError.
    """
    opened = project_from(project, "project")
    terms = settings_from(settings, opened.settings)
    return render_project(opened, open_catalog(catalog, prices), terms, kind, audience)
