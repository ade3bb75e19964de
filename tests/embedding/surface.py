"""All that programs may rely on, read off the code.

After adding to it on purpose: python -m tests.embedding.surface > tests/embedding/surface.txt
"""

import inspect
from dataclasses import fields
from typing import get_args

import typer
from pydantic.json_schema import GenerateJsonSchema

import selector
from selector.batch import summary
from selector.cli import app, common
from selector.materials import LAWS, law_named
from selector.quote.settings import Settings
from selector.schedule import folders, specification
from selector.schedule.keys import EXACT
from selector.schema.catalog import GradeFile
from selector.search.control import Phase
from selector.service.access import TOKEN_VARIABLE
from selector.service.answers import Faults, Health, Stock
from selector.service.app import STATUS_HEADER, create_app
from selector.service.openapi import CheckBody, QuoteBody
from selector.supply.price_list import COLUMNS


def _arguments(function):
    """`0:job` goes by position, and `catalog=None` may be left out."""
    for index, each in enumerate(inspect.signature(function).parameters.values()):
        mark = {each.KEYWORD_ONLY: "", each.VAR_POSITIONAL: "*"}.get(each.kind, f"{index}:")
        yield f"{mark}{each.name}" + ("" if each.default is each.empty else f"={each.default!r}")


def _library():
    yield "selector", selector.__all__
    calls = (
        "select",
        "check",
        "load_catalog",
        "select_project",
        "quote_project",
        "read_project",
        "open_project",
        "save_project",
    )
    for name in (*calls, "Fault", "Progress", "ProjectProgress", "InputError"):
        yield f"selector.{name}()", _arguments(getattr(selector, name))
    for name in ("Catalog", "InputError", "Job", "Layout", "Result", "ProjectResult"):
        own = vars(getattr(selector, name))
        yield f"selector.{name}", [key for key in own if not key.startswith(("_", "model_"))]
    yield "selector.Progress.phase", get_args(Phase)
    yield "selector.ProjectProgress.phase", get_args(selector.ProjectProgress.__annotations__["phase"])


def _command():
    root = typer.main.get_command(app)
    for name, command in {"": root, **root.commands}.items():
        words = [
            word + "!" * each.required
            for each in command.params
            for word in (each.opts if each.param_type_name == "option" else [each.metavar or each.name])
        ]
        yield f"pad-selector {name}".strip(), ["--help", *words]
    statuses = common.EXIT_STATUS | {"bad-input": common.BAD_INPUT, "interrupted": common.INTERRUPTED}
    yield "exit statuses", [f"{name}={status}" for name, status in statuses.items()]


def _service():
    for path, methods in create_app(selector.load_catalog()).openapi()["paths"].items():
        for method, route in methods.items():
            parameters = [f"?{each['name']}" for each in route.get("parameters", ())]
            yield f"{method.upper()} {path}", [*route["responses"], *parameters]
    yield "service names", [TOKEN_VARIABLE, STATUS_HEADER]
    yield "check body", CheckBody.model_fields
    yield "quote body", QuoteBody.model_fields


class _KeysOnly(GenerateJsonSchema):
    def encode_default(self, dft):
        return None


def _keys(place, schema, definitions):
    """Each mapping's keys, with ! after those that it must have, and each key's choices."""
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    keys, required = schema.get("properties", {}), schema.get("required", ())
    yield place, [key + "!" * (key in required) for key in keys]
    choices = schema.get("enum", [schema["const"]] if "const" in schema else [])
    yield place, [f"={choice}" for choice in choices]
    for key, inner in keys.items():
        yield from _keys(f"{place}.{key}", inner, definitions)
    for inner in schema.get("anyOf", ()):
        yield from _keys(place, inner, definitions)
    if "items" in schema:
        yield from _keys(f"{place}[]", schema["items"], definitions)


def _files():
    models = {"job": selector.Job, "layout": selector.Layout, "result": selector.Result}
    models |= {"settings": Settings, "faults": Faults, "health": Health, "stock": Stock}
    for name, model in models.items():
        schema = model.model_json_schema(schema_generator=_KeysOnly)
        yield from _keys(name, schema, schema.get("$defs", {}))
    schema = selector.ProjectResult.model_json_schema(schema_generator=_KeysOnly)
    listed_above = {"Result": {}, "Pad": {}, "Plate": {}, "Notice": {}, "Provenance": {}}
    yield from _keys("project", schema, schema["$defs"] | listed_above)
    yield "catalog", GradeFile.model_fields
    for name in LAWS:
        yield f"catalog {name} grade", law_named(name).model.model_fields
    yield "specification", specification.Clauses.model_fields
    yield "price list", COLUMNS
    yield "schedule", [heading.replace(" ", "_") for heading in EXACT.headings]
    yield "batch files", [folders.SUMMARY, folders.RESULT]
    yield "batch summary", [f"{index}:{each.name}" for index, each in enumerate(fields(summary.Row))]


def surface():
    """Each part of the surface, and its words."""
    parts = {}
    for source in (_library, _command, _service, _files):
        for part, words in source():
            parts.setdefault(part, []).extend(words)
    return {part: words for part, words in parts.items() if words}


def kept_by(present):
    """The released words that `present` honours: a key of an input may stop being required."""
    relaxed = {(part, f"{word}!") for part, word in present if part.startswith(("job", "layout", "settings"))}
    return present | relaxed


def listed(path):
    """The parts and words of a file that this module printed."""
    lines = (line.split(" | ") for line in path.read_text("utf-8").splitlines())
    return {(part, word) for part, words in lines for word in words.split()}


if __name__ == "__main__":
    for part, words in surface().items():
        print(f"{part} | {' '.join(words)}")
