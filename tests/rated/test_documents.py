"""The terminal, the page, the quote and the shop's list speak of a spring as a spring."""

import io
import json
import re

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import selector
from benchmarks.plan import SAMPLES
from selector.cli import app
from selector.quote import render
from selector.quote.settings import Settings
from selector.service.answer_view import view_of
from selector.study import study as study_of
from tests.jobs import INCH
from tests.rated.ranges import fan, part, stocked

OF_PADS = re.compile(r"(?i)\b(?:pads?(?! selector)|discs?|stress|strain|kerf|cutting|cut|sheets?)\b")
PLANT = """Mark,RPM,Wt (lb),L x W (in),Base,Isolator,Min. Defl. (in)
HP-1,,640,52 x 34,None,Neoprene pad,0.10
P-1,1760,880,50 x 22,Inertia base,Spring,0.75
EF-1,910,365,40 x 32,None,Restrained spring,1.5
TX-1,,2150,46 x 34,None,Neoprene mount,0.25
UH-1,1550,120,30 x 24,None,Spring hanger,0.75
AH-1,,900,60 x 30,None,Any,1
"""


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())


def values_of(data):
    if isinstance(data, dict | list | tuple):
        return " ".join(map(values_of, data.values() if isinstance(data, dict) else data))
    return data if isinstance(data, str) else ""


@pytest.mark.parametrize("name", ["fan-on-springs", "fan-coil-on-hangers", "engine-on-mounts"])
def test_nothing_speaks_of_pads(name):
    path = SAMPLES / f"{name}.yaml"
    study = study_of(path, time_limit=8)
    view = json.loads(json.dumps(view_of(study)))
    screen = CliRunner().invoke(app, ["select", str(path)]).stdout
    quote, shop = (text_of(render(study, Settings(), "pdf", each)) for each in ("customer", "shop"))
    for said in (screen, values_of(view), quote, shop):
        assert [said[max(0, each.start() - 50) : each.end() + 20] for each in OF_PADS.finditer(said)] == []
        assert "Illustrative" in said
    for said in (screen, json.dumps(view), quote, shop):
        assert "Rated load" in said
        assert ("Bolt setting" in said) >= ("mounts" not in name)
        assert ("Working height" in said) >= ("hangers" not in name)


def test_a_part_of_no_stated_size_is_given_none(tmp_path):
    given = {"isolator": "spring", "machine": {"weight": "1600 lb"}}
    for each in (given, fan()):
        study = study_of(each, catalog=stocked(tmp_path, part(500)))
        assert "S1-500, rated 500 lb at 1 in, size not stated" in text_of(render(study, Settings(), "pdf"))
        assert ["Free height", "not stated"] in json.loads(json.dumps(view_of(study)["figures"]))


def test_a_mixed_plant_gets_one_quote_with_each_tag_as_specified(tmp_path):
    (tmp_path / "plant.csv").write_text(PLANT)
    project = selector.select_project(tmp_path / "plant.csv", workers=1)
    kinds = ["pad", "spring", "restrained-spring", "mount", "hanger", "spring"]
    for machine, kind, least in zip(project.machines, kinds, (0.1, 0.75, 1.5, 0.25, 0.75, 1), strict=True):
        assert {each.pad.kind for each in machine.result.supports} == {kind}
        assert min(each.deflection_mm for each in machine.result.supports) >= least * INCH - 1e-6
    (tmp_path / "saved.json").write_text(project.model_dump_json())
    text = text_of(selector.quote_project(selector.open_project(tmp_path / "saved.json")))
    assert "UH-1: It is taken to hang from 4 points" in text
    assert "No force of wind or earthquake" in text
    assert text.count("must cover") == 1


def test_a_spring_with_no_deflection_specified_is_quoted_at_its_own(tmp_path):
    study = study_of(
        {"isolator": "spring", "machine": {"weight": "1600 lb"}}, catalog=stocked(tmp_path, part(500))
    )
    assert "Deflection 0.8 in at nominal figures" in text_of(render(study, Settings(), "pdf"))
