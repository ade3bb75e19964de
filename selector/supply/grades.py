"""Grade files to grades."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from selector.errors import quoted, suggest
from selector.materials import LAWS, law_named
from selector.reading.documents import Document
from selector.reading.models import complaints_of, validate
from selector.schema.base import Complaint, Complaints, plain_key, plain_name
from selector.schema.catalog import Grade, GradeFile, Sourced
from selector.supply.curve_tables import Tables, tables_in
from selector.supply.prices import BY_AREA, EACH, PLATE

Written = dict[str, Any]
_CHARGES = (*BY_AREA, *EACH, PLATE, "setup")
_PLAIN = "of up to 60 plain characters, starting with a letter or a digit"
_CURVES = ("static_curve", "dynamic_modulus", "loss_factor")
_TABLED = ("static_curve", "dynamic_curve", "parts")


def grade_of(written: Written) -> Grade:
    return law_named(written["law"]).model.model_validate(written)


def names_of(grades: Mapping[str, Grade]) -> dict[str, str]:
    """Each grade by its name, and by its title unless another grade has that too."""
    titles = Counter(plain_name(grade.title) for grade in grades.values())
    by_title = {plain_name(grade.title): name for name, grade in grades.items()}
    unique = {title: name for title, name in by_title.items() if titles[title] == 1}
    return unique | {name: name for name in grades}


def read_grades(document: Document, known: Mapping[str, Written]) -> dict[str, tuple[Written, Grade]]:
    """Each grade of a file: all that is written for it, with `common` and `like` filled in, and its model."""
    file = validate(GradeFile, document)
    common = _keyed(file.common)
    grades: dict[str, tuple[Written, Grade]] = {}
    seen, anew = dict(known), {plain_name(key) for key in file.grades}
    owners = _owners({name: written for name, written in known.items() if name not in anew})
    complaints: list[Complaint] = []
    for key, body in file.grades.items():
        name, own, tables = plain_name(key), _keyed(body or {}), None
        try:
            _check_name(name, grades)
            tables = _tables(common | own, document.file, _law_of(name, common | own, seen))
            document.notes += tables.notes if tables else []
            written = _filled_in(key, common | own | (tables.written if tables else {}), seen)
            grade = grade_of(written)
            if repeats := list(_number_complaints(grade, name, owners, seen)):
                raise Complaints(repeats)
            grades[name], seen[name] = (written, grade), written
        except (Complaints, ValidationError) as error:
            for inner, message in error.found if isinstance(error, Complaints) else complaints_of(error):
                if tables and (fault := tables.fault(inner, message)):
                    document.faults.append(fault)
                    continue
                shared = bool(inner) and inner[0] in common and inner[0] not in own
                complaints.append(((*(("common",) if shared else ("grades", key)), *inner), message))
    complaints += _family_complaints(seen)
    if complaints or document.faults:
        raise document.error(complaints)
    return grades


def _law_of(name: str, written: Written, seen: Mapping[str, Written]) -> str:
    parent = seen.get(plain_name(str(written.get("like") or name)), {})
    return str(written.get("law") or parent.get("law")).strip().lower()


def _tables(written: Written, file: str | None, law: str) -> Tables | None:
    """Those that the grade names in place of a list."""
    named = {key: written[key] for key in _TABLED if isinstance(written.get(key), str | Mapping)}
    if not named:
        return None
    return tables_in(named, Path(file or "").parent, rated=law == "rated")


def _check_name(name: str, taken: Container[str]) -> None:
    """A name goes into price lists, where it must not pass for a charge or a formula."""
    if name in _CHARGES:
        raise Complaints([((), "is the name of a charge in price lists; rename it")])
    if name in taken or not _is_plain(name):
        raise Complaints([((), f"needs a name of its own, {_PLAIN}; rename it")])


def _is_plain(name: str) -> bool:
    return len(name) <= 60 and name[:1].isalnum() and name.isprintable()


def _filled_in(key: str, written: Written, seen: Mapping[str, Written]) -> Written:
    name = plain_name(key)
    # A known name with no law of its own amends that grade.
    like = written.pop("like", None) or (name if name in seen and "law" not in written else None)
    if like is not None:
        parent = plain_name(like) if isinstance(like, str) else ""
        if parent not in seen:
            raise Complaints([(("like",), f"names no grade above it; {suggest(parent, seen)}")])
        written = _inherit(written, seen[parent], parent == name)
    law = written.get("law")
    law = law.strip().lower() if isinstance(law, str) else None
    if law not in LAWS:
        raise Complaints([(("law",), f"must be one of {', '.join(LAWS)}; or write like: fabcel-100")])
    family = seen[name]["family"] if name in seen and seen[name]["law"] == law else name
    return {"family": family, "title": key} | written | {"law": law}


def _family_complaints(written: Mapping[str, Written]) -> Iterator[Complaint]:
    """One machine may mix the grades of a family, so they must follow one law."""
    laws: dict[str, str] = {}
    for grade in written.values():
        laws.setdefault(plain_name(str(grade["family"])), grade["law"])
    for name, grade in written.items():
        family = plain_name(str(grade["family"]))
        if grade["law"] != laws[family]:
            message = f"{quoted(family)} has grades of another law; name a family of its own"
            yield ("grades", name, "family"), message


def _owners(written: Mapping[str, Written]) -> dict[str, str]:
    """The grade of each part, by its number as a name."""
    return {
        plain_name(str(part.get("number") or _keyed(part)["number"])): name
        for name, grade in written.items()
        for part in grade.get("parts") or ()
    }


def _number_complaints(
    grade: Grade, name: str, owners: dict[str, str], names: Container[str]
) -> Iterator[Complaint]:
    """Layouts and price lists name a part by its number alone. The grade's parts are added to `owners`."""
    if name in owners:
        yield (), f"is the number of a part of {owners[name]} already; rename the grade"
    for index, part in enumerate(grade.parts):
        place, plain = ("parts", index, "number"), plain_name(part.number)
        if plain in owners or plain in names or plain in (name, *_CHARGES):
            taken = f"is a part of {owners[plain]}" if plain in owners else "names a grade or a charge"
            yield place, f"{quoted(part.number)} {taken} already; give the part its own"
        elif not _is_plain(part.number):
            yield place, f"must be {_PLAIN}; rewrite it"
        owners[plain] = name


def _keyed(data: Mapping[str, Any]) -> Written:
    return {plain_key(key): value for key, value in data.items()}


def _inherit(own: Written, parent: Written, same_name: bool) -> Written:
    written = {key: value for key, value in parent.items() if same_name or key not in ("title", "parts")}
    if "thicknesses" in own:
        written.pop("us_thicknesses", None)
    if own.keys() & _CURVES[:2] and grade_of(parent).borrowed:
        # The curves that the user does not replace are still another grade's.
        written["borrowed"] = False
        for key in written.keys() & _CURVES:
            if isinstance(written[key], list):
                written[key] = [_keyed(point) | {"origin": "estimated"} for point in written[key]]
    written |= own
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


def estimated_figures(grade: Grade) -> frozenset[str]:
    """The keys of the figures that are our own estimates, wholly or in part."""
    return frozenset(
        key
        for key, points in figures_of(grade)
        if any(point.origin == "estimated" for point in points) or (grade.borrowed and key in _CURVES)
    )


def wholly_estimated(grade: Grade) -> bool:
    """Whether no point of the grade's curves has a source. Such a grade is searched only by name."""
    if grade.law in ("datasheet", "rated"):  # only its owner can have added it, and wants it searched
        return grade.borrowed
    points: Iterable[Sourced] = [point for key in _CURVES[:2] for point in getattr(grade, key, ())]
    return grade.borrowed or (bool(points) and all(point.origin == "estimated" for point in points))
