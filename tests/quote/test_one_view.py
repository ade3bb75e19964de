"""The terminal, the page and the submittal give a support the same figures."""

import re

import pytest
import yaml

from selector.quote import render
from selector.quote.settings import Settings
from selector.service.answer_view import view_of
from tests.cli.running import run
from tests.embedding.test_guest import SAMPLES
from tests.quote.conftest import answered
from tests.quote.reading import whole_text

# The slower speed has no target, so a support's isolation is that at the faster one.
TWO_SPEEDS = """
machine: {weight: 2000 lb}
supports: {feet: 4, span: 40 x 24 in, foot_size: 6 in}
vibration: [{frequency: 3550 rpm, isolation: 80 %}, {frequency: 2400 rpm, isolation: none}]
materials: natural-rubber-40
"""


@pytest.mark.parametrize("text", [TWO_SPEEDS, (SAMPLES / "air-compressor.yaml").read_text("utf-8")])
def test_a_supports_figures(text, tmp_path):
    (job := tmp_path / "job.yaml").write_text(text, "utf-8")
    study = answered(yaml.safe_load(text))
    cells = view_of(study)["pads"][0]["cells"]
    least = re.match("at least (.*)", cells["Isolation"])[1]
    figures = [cells["Load"], cells["Deflection"], cells["Natural"], least]
    row = re.compile(".{1,30}".join(map(re.escape, figures)))
    assert row.search(" ".join(run("select", str(job)).stdout.split()))
    assert row.search(" ".join(whole_text(render(study, Settings(), "html"), "html").split()))
