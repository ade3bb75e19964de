"""A study as a document for the customer: PDF, one self-contained HTML file, or XLSX."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Literal

from selector.errors import refuse

if TYPE_CHECKING:
    from selector.quote.settings import Settings
    from selector.study import Study

Kind = Literal["pdf", "html", "xlsx"]

_LIBRARIES = {"pdf": ("matplotlib", "typst"), "html": ("jinja2", "matplotlib"), "xlsx": ("matplotlib",)}


def require_extra(kind: Kind) -> None:
    """Raise InputError, with the install command, if this kind of quote cannot be made here."""
    missing = [library for library in _LIBRARIES[kind] if find_spec(library) is None]
    if missing:
        # By their own names: pad-selector is not on the package index, so pip cannot fetch its extra there.
        raise refuse(
            f"this quote needs {' and '.join(missing)}, from the `quote` extra; "
            "install with: python -m pip install jinja2 matplotlib typst"
        )


def render(study: "Study", settings: "Settings", kind: Kind) -> bytes:
    """The whole file. Nothing is written, printed or kept, so threads may share a study."""
    require_extra(kind)
    from selector.quote.compose import compose

    content: bytes = import_module(f"selector.quote.{kind}").write(compose(study, settings))
    return content
