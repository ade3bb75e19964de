"""A job file that is opened on the page, changed and downloaded."""

import copy
import json
import random
from difflib import ndiff

import jsonschema
import pytest
import yaml

from selector.reading.documents import parse_document
from selector.schema.json_schema import json_schema
from selector.service.drafts import draft_of
from selector.service.job_files import job_file, typed
from tests.service.samples import SAMPLES

SCHEMA = jsonschema.Draft202012Validator(json_schema("job"))
TEXT = """\
# From the maker's drawing.
name: "7"
quantity: 2   # one is a spare
Machine: {Weight: 11,520 lb, centre_of_gravity: {x: 30 in, y: 18 in}}
supports:
  # the motor's end
  - name: A
    x: 0 in   # datum
    y: 0 in
    diameter: 6 in
  - {name: B, x: 60 in, y: 0 in, diameter: 6 in}  # to be confirmed
  - {name: C, x: 30 in, y: 50 in, diameter: 6 in}
vibration: {rpm: 1800, isolation: 0.8}
limits:
  hardness: 40-60 Shore A  # clause 2.3
search: {refine: false}
"""


def draft(text):
    return draft_of(parse_document(text.encode(), None))


def changed_lines(before, after):
    return [line for line in ndiff(before.splitlines(), after.splitlines()) if line[0] in "+-"]


@pytest.mark.parametrize(
    ("change", "before", "after"),
    [
        (lambda job: None, "", ""),
        (lambda job: job.update(quantity="3"), "quantity: 2", "quantity: 3"),
        (lambda job: job["machine"].update(weight="9000 lb"), "11,520 lb", "9000 lb"),
        (lambda job: job["supports"][0].update(x="1 in"), "x: 0 in   #", "x: 1 in   #"),
        (lambda job: job["supports"][0].pop("name"), "name: A\n    ", ""),
        (lambda job: job["supports"][1].update(hole="1 in"), "6 in}  #", "6 in, hole: 1 in}  #"),
        (lambda job: job["supports"].pop(), "  - {name: C, x: 30 in, y: 50 in, diameter: 6 in}\n", ""),
        (lambda job: job["supports"].append({"name": "4"}), "vibration", "  - {name: '4'}\nvibration"),
        (lambda job: job["vibration"][0].update(frequency="30 Hz"), "1800", "30 Hz"),
        (lambda job: job["limits"].pop("max_hardness"), "hardness: 40-60", "min_hardness: 40"),
        (lambda job: job["search"].update(max_pads="2"), "false}", "false, max_pads: 2}"),
        (lambda job: job.update(materials=["neoprene"]), "false}\n", "false}\nmaterials: [neoprene]\n"),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_only_what_was_changed_changes(change, before, after, newline):
    job = draft(TEXT)
    change(job)
    assert job_file(job, TEXT.replace("\n", newline)) == TEXT.replace(before, after, 1).replace("\n", newline)


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield from places(value) if isinstance(value, dict | list) else [(data, key)]


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_any_figure_of_a_sample_changes_alone_and_a_fresh_file_fits_the_schema(path):
    text = path.read_text(encoding="utf-8")
    SCHEMA.validate(yaml.safe_load(job_file(draft(text), None)))
    for seed in range(3):
        job = copy.deepcopy(draft(text))
        holder, key = random.Random(seed).choice(list(places(job)))
        holder[key] = "77 mm"
        written = job_file(job, text)
        assert typed(draft(written)) == typed(job)
        assert written.count("#") == text.count("#")
        is_pattern = isinstance(yaml.safe_load(text).get("supports"), dict)  # its feet are then listed
        assert is_pattern or len(changed_lines(text, written)) == 2


def test_json_stays_json_and_a_shared_figure_changes_in_one_place():
    source = '{\n\t"quantity": 2,\n\t"machine": {"weight": "900 lb"}\n}\n'
    written = job_file(draft(source) | {"quantity": "3", "name": "A"}, source)
    assert json.loads(written) == {"quantity": 3, "machine": {"weight": "900 lb"}, "name": "A"}
    source = "# sizes\nsupports:\n- &foot {name: A, length: 6 in}\n- {<<: *foot, name: B}\n"
    job = draft(source)
    job["supports"][0]["length"] = "7 in"
    written = job_file(job, source)
    assert ([each["length"] for each in draft(written)["supports"]], written[:7]) == (
        ["7 in", "6 in"],
        "# sizes",
    )
