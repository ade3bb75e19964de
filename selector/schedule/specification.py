"""A specification: what holds for every machine of a schedule, unless its own row or job says otherwise."""

from collections.abc import Container, Iterator
from copy import deepcopy
from typing import Any

from pydantic import Field, create_model

from selector.reading.models import as_data, as_document, validate
from selector.schema.base import Complaint, Input
from selector.schema.duties import Vibration
from selector.schema.job import Job
from selector.schema.limits import Limits

_TARGETS = ("isolation", "transmissibility")
# The keys of a job that say nothing of one machine. The targets are a vibration's.
_SHARED = (
    "format",
    "units",
    "basis",
    "tolerances",
    "materials",
    "environment",
    "floor",
    "search",
    "isolator",
)
# A machine that gives one key of a group takes none of the others from the specification.
_RIVALS = ({"hardness", "stiffness"}, {"natural_frequency", "stiffness"})


class _Clauses(Limits):
    """A specification is mostly limits, so they may also stand at the top."""

    limits: Limits = Field(default_factory=Limits)

    def _complaints(self) -> Iterator[Complaint]:
        yield from super()._complaints()
        yield from self._at_most_one(*_TARGETS)
        for key in sorted(self.model_fields_set & self.limits.model_fields_set):
            yield (key,), "is also given under limits; keep one"


def _fields(model: type[Input], keys: Container[str]) -> dict[str, Any]:
    return {key: (field.annotation, field) for key, field in model.model_fields.items() if key in keys}


Clauses = create_model(
    "Specification", __base__=_Clauses, **_fields(Job, _SHARED), **_fields(Vibration, _TARGETS)
)
Specification = dict[str, Any]


def read_specification(source: object) -> Specification:
    """From a path, a mapping or a Document. Raises InputError if it cannot be used."""
    data = as_data(validate(Clauses, as_document(source)))
    if loose := {key: data.pop(key) for key in Limits.model_fields if key in data}:
        data["limits"] = data.get("limits", {}) | loose
    return data


def misses(specification: Specification, job: Job) -> bool:
    """Whether it sets a target that the job has no speed for. The speed may have been forgotten."""
    return not (job.vibration or job.shock or specification.keys().isdisjoint(_TARGETS))


def applied(
    specification: Specification, job: Job | dict[str, Any], lifted: Container[str] = ()
) -> dict[str, Any]:
    """The job's data with the specification under it. `lifted` keys, like `limits.min_height`, stay out."""
    data = as_data(job) if isinstance(job, Job) else deepcopy(job)
    for key, shared in specification.items():
        if key in _TARGETS:
            for duty in data.get("vibration", ()):
                if key not in lifted and not duty.keys() & {*_TARGETS, "sensitivity_class", "max_kb"}:
                    duty[key] = shared
        elif isinstance(shared, dict):
            own = data.get(key, {})
            ousted = {name for group in _RIVALS if group & own.keys() for name in group}
            kept = {name for name in shared if name not in ousted and f"{key}.{name}" not in lifted}
            data[key] = {name: value for name, value in shared.items() if name in kept} | own
        elif key not in lifted:
            data.setdefault(key, shared)
    return data
