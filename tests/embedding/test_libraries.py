"""Every library that the product imports is declared with a lower bound, and is used by its public names."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


def plain(name):
    return re.sub(r"[-_.]+", "-", name).lower()


def imported():
    """The dotted name of everything that the product imports from outside itself."""
    for path in (ROOT / "selector").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                home = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                names = (home + each.name for each in node.names)
                yield from (name for name in names if not name.startswith(("selector", "__future__")))


def test_every_imported_library_is_declared_with_a_lower_bound():
    extras = PROJECT["optional-dependencies"]
    requirements = [*PROJECT["dependencies"], *extras["quote"], *extras["cluster"]]
    declared = {plain(re.match(r"[\w.-]+", each)[0]) for each in requirements if ">=" in each}
    providers = packages_distributions()
    libraries = {name.partition(".")[0] for name in imported()} - sys.stdlib_module_names
    assert {"numpy", "starlette"} <= libraries
    assert [name for name in libraries if not declared & set(map(plain, providers[name]))] == []


def test_no_private_module_or_name_is_imported():
    assert [name for name in imported() if "._" in f".{name}"] == []
