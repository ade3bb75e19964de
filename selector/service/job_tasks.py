"""What a worker does for the page's form. The answer travels with the page, so the server keeps nothing."""

import json
from collections import defaultdict
from dataclasses import fields
from functools import cache
from typing import Any, get_type_hints

from pydantic import TypeAdapter, ValidationError

import selector
from selector.errors import Fault, InputError, refuse
from selector.problem.opening import open_problem
from selector.project.pins import broken, deviation
from selector.quote import Audience, Kind
from selector.quote.settings import Settings
from selector.reading.documents import Document, parse_document
from selector.reading.models import as_data, validate
from selector.report.promise import is_calculable, promises
from selector.schema.job import Job
from selector.service import tasks
from selector.service.answer_view import view_of
from selector.service.answers import Download
from selector.study import Study
from selector.units.display import Display


@cache
def _found() -> dict[str, TypeAdapter[Any]]:
    """What a search adds to a study's job and catalog."""
    kinds = get_type_hints(Study)
    return {
        each.name: TypeAdapter(kinds[each.name])
        for each in fields(Study)
        if each.name not in ("job", "catalog")
    }


def _packed(study: Study) -> str:
    found = {name: kind.dump_python(getattr(study, name), mode="json") for name, kind in _found().items()}
    return json.dumps(found | {"job": as_data(study.job)})


def _unpacked(packed: str) -> Study:
    try:
        data = json.loads(packed)
        found = {name: kind.validate_python(data[name]) for name, kind in _found().items()}
        return Study(job=Job.model_validate(data["job"]), catalog=tasks.held().catalog, **found)
    except (ValidationError, ValueError, KeyError, TypeError):
        raise refuse("this answer is from another release; solve again, then download the quote") from None


def _tipping(job: Document) -> list[Fault]:
    """A machine that tips is a job with no answer, but the page marks it like a fault."""
    problem = open_problem(job, tasks.held().catalog, None, None)
    if not problem.tips:
        return []
    machine, message = problem.job.machine, "lies outside the supports, so the machine tips; check both"
    if machine.centre_of_gravity is None or machine.centre_of_gravity.x is None:
        return [
            Fault(
                "do not surround the centre of gravity, so the machine tips; check their places", "supports"
            )
        ]
    points, centre = problem.stance.points, problem.stance.body.centre
    axes = list(enumerate("x" if problem.on_wall else "xy"))
    beyond = [axis for n, axis in axes if not points[:, n].min() < centre[n] < points[:, n].max()]
    return [Fault(message, f"machine.centre_of_gravity.{axis}") for axis in beyond or dict(axes).values()]


def faults_of(body: bytes) -> dict[str, Any]:
    """All that can be seen to be wrong without a search."""
    try:
        return InputError(_tipping(parse_document(body, "job"))).to_dict()
    except InputError as error:
        return error.to_dict()


def solve(body: bytes) -> bytes:
    """The `view` that the page shows, the `faults` to mark, and the `study` to send back for its quote."""
    job = parse_document(body, "job")
    found = tasks.study_of(job)
    faults = InputError([] if found.result.supports else _tipping(job)).to_dict()
    return json.dumps({"view": view_of(found), "study": _packed(found)} | faults, allow_nan=False).encode()


def check(sent: dict[str, Any]) -> dict[str, Any]:
    """Each rule that a layout of the engineer's own has `broken`, and what it promises."""
    result = selector.check(
        Document(sent.get("job")), Document(sent.get("layout")), catalog=tasks.held().catalog
    )
    show, said = Display(result.units), defaultdict(list)
    for each in broken(result):
        said[each.rule].append("A part is not in stock." if each.rule == "stock" else deviation(each, show))
    rules = [{"rule": rule, "words": " ".join(said[rule]), "waivable": rule != "stock"} for rule in said]
    causes = [{"rule": cause.rule, "words": cause.message, "waivable": False} for cause in result.causes]
    return {"broken": causes + rules, "promises": promises(result, show) * is_calculable(result)}


def settings_in(sent: dict[str, Any]) -> Settings:
    return validate(Settings, Document(sent.get("settings", {})))


def quote(sent: dict[str, Any], kind: Kind, audience: Audience) -> Download:
    return tasks.rendered(_unpacked(sent.get("study", "")), settings_in(sent), kind, audience)
