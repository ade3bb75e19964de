"""The OpenAPI description. Routes read their own bodies, so FastAPI cannot infer it."""

from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel, ConfigDict
from pydantic.json_schema import models_json_schema

from selector.quote.settings import Settings
from selector.schema.job import Job
from selector.schema.json_schema import ForEditors
from selector.schema.layout import Layout
from selector.schema.project import ProjectResult
from selector.schema.reading import Reading
from selector.schema.result import Result
from selector.service.answers import Faults, Health, Stock

_REFUSALS = {
    413: "The body is over 1 MB, or a project's form over 20 MB",
    422: "Bad input, with every fault by key and line",
    500: "The worker died; the request may be sent again",
    503: "The queue is full; send it again after Retry-After seconds",
}


class CheckBody(BaseModel):
    model_config = ConfigDict(extra="forbid")
    job: Job
    layout: Layout


class QuoteBody(BaseModel):
    model_config = ConfigDict(extra="forbid")
    job: Job
    settings: Settings | None = None
    layout: Layout | None = None
    waive: list[str] = []


def _schema(*models: type[BaseModel]) -> dict[str, Any]:
    choices = [{"$ref": f"#/components/schemas/{model.__name__}"} for model in models]
    return {"schema": choices[0] if len(choices) == 1 else {"anyOf": choices}}


def answer(description: str, model: type[BaseModel]) -> dict[str, Any]:
    return {"description": description, "content": {"application/json": _schema(model)}}


def posted(success: dict[str, Any], *bodies: type[BaseModel], **more: Any) -> dict[str, Any]:
    """The keywords that describe a route which takes one of `bodies` to a worker."""
    content = dict.fromkeys(("application/json", "application/yaml"), _schema(*bodies))
    return _taking(content, success, more)


def uploaded(success: dict[str, Any], **more: Any) -> dict[str, Any]:
    """The same for a route that takes a project's form."""
    file = {"type": "string", "format": "binary"}
    parts = {
        "file": {
            "type": "array",
            "items": file,
            "description": "Schedules (CSV, XLSX, XLS, ODS) and jobs (YAML, JSON)",
        },
        "specification": file | {"description": "A specification's limits, for every machine"},
        "columns": file | {"description": "What the schedules' headings and codes stand for"},
        "project": file
        | {"description": "A saved project: to revise, or alone to write its documents again"},
        "pins": file | {"description": "By tag, a layout of your own and the rules to waive"},
        "settings": file | {"description": "The quote's settings"},
    }
    form = {"type": "object", "properties": parts, "additionalProperties": False}
    return _taking({"multipart/form-data": {"schema": form}}, success, more)


def _taking(content: dict[str, Any], success: dict[str, Any], more: dict[str, Any]) -> dict[str, Any]:
    return {
        "responses": {200: success} | {status: answer(text, Faults) for status, text in _REFUSALS.items()},
        "openapi_extra": {"requestBody": {"required": True, "content": content}, **more},
    }


def describe(app: FastAPI, needs_token: bool) -> dict[str, Any]:
    document = get_openapi(title=app.title, version=app.version, summary=app.summary, routes=app.routes)
    _, models = models_json_schema(
        [
            (model, "validation")
            for model in (CheckBody, QuoteBody, Result, ProjectResult, Reading, Faults, Health, Stock)
        ],
        ref_template="#/components/schemas/{model}",
        schema_generator=ForEditors,
    )
    document["components"] = {
        "schemas": models["$defs"],
        "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
    }
    document["security"] = [{"token": []}] if needs_token else []
    return document
