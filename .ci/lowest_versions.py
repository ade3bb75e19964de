"""Installs the lowest version that pyproject.toml allows of each library, and tests the main routes on them.

Run it with the oldest Python that the project supports. Any arguments go to pytest, in place of the routes.
"""

import os
import re
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HOME = ROOT / ".venv-lowest"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
MAIN_ROUTES = (
    "tests/cli",
    "tests/embedding/test_release_1_1.py",
    "tests/embedding/test_round_trips.py",
    "tests/embedding/test_surface.py",
    "tests/service/test_routes.py",
    "tests/service/test_projects.py",
    "tests/quote/test_command.py",
    "tests/quote/test_documents.py",
    "tests/batch/test_cluster.py",
    "tests/reading",
    "tests/schedule",
    "tests/units",
)


def pins() -> list[str]:
    """Each requirement that has a lower bound, held to exactly that version."""
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    project = declared["project"]
    lists = (
        declared["build-system"]["requires"],
        project["dependencies"],
        *project["optional-dependencies"].values(),
    )
    bounds = (re.match(r"([\w.-]+)(?:\[.*\])?>=([\w.]+)", each) for listed in lists for each in listed)
    return sorted({f"{bound[1]}=={bound[2]}" for bound in bounds if bound})


def main(arguments: list[str]) -> int:
    if not PYTHON.exists():
        venv.create(HOME, with_pip=True)
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    steps = (
        [*install, *pins()],
        [*install, "--no-build-isolation", "--editable", ".[test]", *pins()],
        [str(PYTHON), "-m", "pytest", *(arguments or ("--numprocesses=auto", *MAIN_ROUTES))],
    )
    return next(filter(None, (subprocess.call(step, cwd=ROOT) for step in steps)), 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
