from functools import cache
from importlib.resources import files

import pytest

from selector.quote import render
from selector.quote.settings import Settings
from selector.study import study
from tests import jobs

SETTINGS = {
    "company": "Example Isolation Ltd",
    "customer": "Müller & Söhne",
    "reference": "Q-1042",
    "date": "2027-03-24",
    "mark_up": "37 %",
}
# Unequal loads on bolted feet, in three machines: several parts, hardware and alternatives.
BOLTED = jobs.job(
    "6000 lb",
    jobs.corners(hole="3/4 in"),
    jobs.point(20, 18, 10),
    name="Bolted pump",
    quantity=3,
    materials=["fabcel-100", "natural-rubber-50"],
    vibration=[{"frequency": "3000 rpm", "isolation": "70 %"}],
)


@cache
def studied(name):
    job = BOLTED if name == "bolted" else str(files("selector.samples") / f"{name}.yaml")
    return study(job, time_limit=600)  # so that a busy machine finds the same alternatives


@cache
def quoted(name, kind):
    return render(studied(name), Settings.model_validate(SETTINGS), kind)


@pytest.fixture(params=["pdf", "html", "xlsx"])
def kind(request):
    return request.param
