"""A study or a project as a document, for the customer or the shop: PDF, one HTML file, or XLSX.

`machine_quote`, `project_documents` and `shop_order` compose `blocks`, which `pdf`, `html` and `xlsx` write.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Literal, get_args

from selector.errors import refuse

if TYPE_CHECKING:
    from selector.project.kept import Kept
    from selector.quote.blocks import Quote
    from selector.quote.settings import Settings
    from selector.schema.project import ProjectResult
    from selector.study import Study
    from selector.supply.catalog import Catalog

Kind = Literal["pdf", "html", "xlsx", "json"]
# The customer gets the quote with the submittal behind it. Each of the two may also be had alone.
Audience = Literal["customer", "shop", "quote", "submittal"]

_LIBRARIES = {
    "pdf": ("matplotlib", "typst", "pypdf"),
    "html": ("jinja2", "matplotlib"),
    "xlsx": ("matplotlib", "typst"),
    "json": ("matplotlib",),
}


def require_extra(kind: Kind) -> None:
    """Raise InputError, with the install command, if this kind of quote cannot be made here."""
    missing = [library for library in _LIBRARIES[kind] if find_spec(library) is None]
    if missing:
        # By their own names: pad-selector is not on the package index, so pip cannot fetch its extra there.
        raise refuse(
            f"this quote needs {' and '.join(missing)}, from the `quote` extra; "
            "install with: python -m pip install jinja2 matplotlib typst pypdf"
        )


def render(study: "Study", settings: "Settings", kind: Kind, audience: Audience = "customer") -> bytes:
    """The whole file. Nothing is written, printed or kept, so threads may share a study."""
    _check(kind, audience)
    if kind == "json":
        raise refuse("is for a project; quote the job as a project of one machine", key="kind")
    from selector.quote.goods import goods_of_study
    from selector.quote.machine_quote import machine_quote
    from selector.quote.shop_order import shop_order

    goods = goods_of_study(study)
    if audience == "shop":
        return _written(shop_order(goods, settings), kind)
    return _written(machine_quote(goods, study.alternatives, settings, audience), kind)


def render_project(
    project: "ProjectResult",
    catalog: "Catalog",
    settings: "Settings",
    kind: Kind,
    audience: Audience = "customer",
    kept: "Kept | None" = None,
) -> bytes:
    """The same for a project. `catalog` is needed only for one that holds no excerpt of its own.

    The pages of a long PDF are `kept` for the next revision, and taken from the last.
    """
    _check(kind, audience)
    from selector.project.saved import catalog_for
    from selector.project.totals import with_keys
    from selector.quote.goods import goods_of_project
    from selector.quote.priced_data import priced_data
    from selector.quote.project_documents import project_document
    from selector.quote.selling import Prices
    from selector.quote.shop_order import shop_order

    goods = goods_of_project(with_keys(project), catalog_for(project, catalog))
    if audience == "shop":
        return _written(shop_order(goods, settings), kind)
    prices = Prices(goods.items, settings, goods.currency)
    if kind == "json":
        return priced_data(goods, project, prices)
    return _written(project_document(goods, project, prices, audience), kind, kept)


def _check(kind: Kind, audience: Audience) -> None:
    for key, value, choices in (("kind", kind, get_args(Kind)), ("audience", audience, get_args(Audience))):
        if value not in choices:
            raise refuse(f"must be one of {', '.join(choices)}", key=key)
    if kind == "json" and audience in ("shop", "submittal"):
        raise refuse(f"holds only the prices; write the {audience}'s as pdf, html or xlsx", key="kind")
    require_extra(kind)


def _written(quote: "Quote", kind: Kind, kept: "Kept | None" = None) -> bytes:
    write = import_module(f"selector.quote.{kind}").write
    content: bytes = write(quote, kept) if kind == "pdf" else write(quote)
    return content
