"""Grade files to grades."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel, ValidationError

from selector.errors import quoted, suggest
from selector.materials import LAWS
from selector.reading.documents import Document
from selector.reading.models import complaints_of, validate
from selector.schema.base import Complaint, plain_key, plain_name
from selector.schema.catalog import Grade, GradeFile, Sourced

Written = dict[str, Any]


def grade_of(written: Written) -> Grade:
    return LAWS[written["law"]].model.model_validate(written)


def names_of(grades: Mapping[str, Grade]) -> dict[str, str]:
    """Each grade by its name, and by its title unless another grade has that too."""
    titles = Counter(plain_name(grade.title) for grade in grades.values())
    by_title = {plain_name(grade.title): name for name, grade in grades.items()}
    return {title: name for title, name in by_title.items() if titles[title] == 1} | {
        name: name for name in grades
    }


def read_grades(document: Document, known: Mapping[str, Written]) -> dict[str, tuple[Written, Grade]]:
    """Each grade of a file: all that is written for it once `common` and `like` are filled in, and its model."""
    file = validate(GradeFile, document)
    common = _keyed(file.common)
    grades: dict[str, tuple[Written, Grade]] = {}
    seen = dict(known)
    complaints: list[Complaint] = []
    for key, body in file.grades.items():
        name, own, place = plain_name(key), _keyed(body or {}), ("grades", key)
        written = common | own
        # A known name with no law of its own amends that grade.
        like = written.pop("like", name if name in seen and "law" not in written else None)
        parent = plain_name(str(like)) if like else None
        if name in grades or not 0 < len(name) <= 60 or not name.isprintable():
            complaints.append((place, "needs a name of its own, of up to 60 plain characters; rename it"))
        elif parent and parent not in seen:
            complaints.append(
                ((*place, "like"), f"{quoted(like)} is not a grade above it; {suggest(parent, seen)}")
            )
        else:
            written = _inherit(written, seen[parent], parent == name) if parent else written
            written = {"family": name, "title": key} | written
            written["law"] = str(written.get("law", "")).strip().lower()
            try:
                grades[name], seen[name] = (written, grade_of(written)), written
            except KeyError:
                complaints.append(
                    ((*place, "law"), f"must be one of {', '.join(LAWS)}; or write like: fabcel-100")
                )
            except ValidationError as error:
                for inner, message in complaints_of(error):
                    shared = bool(inner) and inner[0] in common and inner[0] not in own
                    complaints.append(((*(("common",) if shared else place), *inner), message))
    if complaints:
        raise document.error(complaints)
    return grades


def _keyed(data: Mapping[str, Any]) -> Written:
    return {plain_key(key): value for key, value in data.items()}


def _inherit(own: Written, parent: Written, same_name: bool) -> Written:
    dropped = set() if same_name else {"title"}
    if own.keys() & {"static_curve", "dynamic_modulus"}:
        dropped.add("borrowed")
    written = {key: value for key, value in parent.items() if key not in dropped} | own
    for key in ("compression", "shear"):
        if isinstance(own.get(key), Mapping) and key in parent:
            written[key] = _keyed(parent[key]) | _keyed(own[key])
    return written


def figures_of(model: BaseModel, within: str = "") -> Iterator[tuple[str, list[Sourced]]]:
    """Each figure of a grade by its dotted key. A table is one figure with many sourced points."""
    for key, value in model:
        points = list(value) if isinstance(value, tuple) else [value]
        if points and all(isinstance(point, Sourced) for point in points):
            yield within + key, points
        elif isinstance(value, BaseModel):
            yield from figures_of(value, f"{within}{key}.")


_CURVES = ("static_curve", "dynamic_modulus", "loss_factor")


def estimated_figures(grade: Grade) -> frozenset[str]:
    """The keys of the figures that are our own estimates, wholly or in part."""
    return frozenset(
        key
        for key, points in figures_of(grade)
        if any(point.origin == "estimated" for point in points) or (grade.borrowed and key in _CURVES)
    )


def wholly_estimated(grade: Grade) -> bool:
    """Whether no point of the grade's curves has a source. Such a grade is searched only by name."""
    points: Iterable[Sourced] = [point for key in _CURVES[:2] for point in getattr(grade, key, ())]
    return grade.borrowed or (bool(points) and all(point.origin == "estimated" for point in points))
