"""Messages on the page name its fields, and never a file's keys."""

import ast
import re
from pathlib import Path

import pytest

import selector
from selector.quote.settings import Settings
from selector.schema.json_schema import ForEditors, json_schema

PACKAGE = Path(selector.__file__).parent
# Where the faults, warnings, causes and remedies of a job, a layout or a quote's settings are worded.
SPEAKERS = [
    *(
        path
        for folder in ("schema", "problem", "report", "advice")
        for path in (PACKAGE / folder).glob("*.py")
    ),
    *(PACKAGE / name for name in ("search/finishing.py", "quote/settings.py", "quote/selling.py")),
]
OF_FILES_ALONE = ("catalog.py", "datasheet.py", "base.py")


def sentences(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    documented = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    texts = (node for node in ast.walk(tree) if isinstance(node, ast.Constant) and id(node) not in documented)
    return [node.value for node in texts if isinstance(node.value, str) and " " in node.value.strip()]


def said(desk, faults):
    words = "async (faults) => faults.map((await import('./static/wording.js')).sentence)"
    return desk.page.evaluate(words, faults)


def test_no_message_of_the_product_reaches_the_page_with_a_key_in_it(desk):
    schemas = [
        json_schema("job"),
        json_schema("layout"),
        Settings.model_json_schema(schema_generator=ForEditors),
    ]
    models = [model for schema in schemas for model in (schema, *schema["$defs"].values())]
    keys = {key for model in models for key in model.get("properties", ())} - {"format"}
    joined, any_key = "|".join(key for key in keys if "_" in key), "|".join(keys)
    a_key = re.compile(rf"\b({joined})\b|\b(write|use|like|needs|or|beside) ({any_key}): |\{{\w+: ")
    texts = [text for path in SPEAKERS if path.name not in OF_FILES_ALONE for text in sentences(path)]
    keyed = [{"message": re.sub(": $", ": 4", text)} for text in texts if a_key.search(text)]
    assert len(keyed) > 30
    assert [text for text in said(desk, keyed) if a_key.search(text)] == []


@pytest.mark.parametrize("units", ["US", "SI"])
def test_a_fault_reads_in_the_labels_and_the_units_of_the_form(desk, units):
    desk.press(f"New {units} job")
    desk.type({"Name of support 1": "max_height", "Length of support 1": "max_height"})
    desk.type({"Speed": "1800", "Up to speed": "900"})
    verdict = desk.solve()
    assert f"x of support 1 is missing; add it, in {'inches' if units == 'US' else 'mm'}" in verdict
    assert "Length of support 1: 'max_height'" in verdict
    assert "put the lowest speed in “Speed” and the highest in “Up to speed”" in verdict
