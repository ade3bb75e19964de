"""Which grades a job may use, and which estimates its figures would rest on."""

from collections.abc import Iterable, Iterator, Mapping
from typing import cast, get_args

from selector.errors import quoted, suggest
from selector.materials import law_named
from selector.materials.law import MILD
from selector.problem.problem import Problem
from selector.schema.base import Complaint
from selector.schema.catalog import Grade
from selector.schema.kinds import ANY, Kind, RatedKind
from selector.schema.rated import RatedGrade, kind_of_grade
from selector.schema.synonyms import compound_names
from selector.supply.builds import Build
from selector.supply.catalog import builds_in, estimates_in, grades_in, guessed_in, is_stocked


def deciding_needs(problem: Problem) -> set[str]:
    """The kinds of figure that decide whether a layout passes. Others are only reported."""
    wanted = {
        "static": True,
        "dynamic": problem.needs_frequency,
        "modes": problem.tones and problem.stance.has_height,
        "shock": problem.blows,
        "environment": True,
    }
    return {need for need, needed in wanted.items() if needed}


def estimates(problem: Problem, name: str, needs: Iterable[str]) -> list[str]:
    """The keys of the grade's estimated figures that these needs draw on."""
    environment, figures = problem.job.environment, law_named(grades_in(problem.catalog)[name].law).figures
    limits = [key for key in ("min_temperature", "max_temperature") if getattr(environment, key) is not None]
    limits += ["cold_stiffening"] * (problem.coldest is not None and problem.coldest < MILD)
    keys = {
        key.replace("compression.", "shear.") if problem.on_wall else key
        for need in needs
        for key in ([*limits, *environment.exposure] if need == "environment" else figures.get(need, ()))
    }
    return sorted(keys & estimates_in(problem.catalog, name))


def _covers(named: tuple[str, ...] | None, grade: str, family: str) -> bool:
    return named is None or not {family, *compound_names(grade)}.isdisjoint(named)


def _named(problem: Problem, kind: Kind) -> list[str]:
    """The grades of one kind that the job's `materials` cover and that suit its mounting."""
    named, guessed = problem.job.materials, guessed_in(problem.catalog)
    return [
        name
        for name, grade in grades_in(problem.catalog).items()
        if kind_of_grade(grade) == kind
        if name in (named or ()) or (_covers(named, name, grade.family) and name not in guessed)
        if law_named(grade.law).shears or not problem.on_wall
    ]


def of_kind(problem: Problem, kind: Kind) -> list[str]:
    """`materials` that name no grade of a rated kind are about pads, and leave it all its grades.

    An illustrative range stands in only until a real one of its kind is stocked.
    """
    named = _named(problem, kind) if kind == "pad" or problem.job.materials else []
    if named or kind == "pad":
        return named
    catalog = problem.catalog
    grades = {n: g for n, g in grades_in(catalog).items() if isinstance(g, RatedGrade) and g.kind == kind}
    real = [name for name, grade in grades.items() if not grade.is_illustrative and is_stocked(catalog, name)]
    return real or list(grades)


def kinds_for(problem: Problem) -> tuple[Kind, ...]:
    """Those that the job may have. With no `isolator` that is pads, unless `materials` name only others."""
    asked = problem.job.isolator
    if asked is None and problem.job.materials and not _named(problem, "pad"):
        return tuple(kind for kind in get_args(RatedKind) if _named(problem, kind)) or ("pad",)
    return ANY if asked == "any" else ("pad",) if asked in (None, "none") else (cast(Kind, asked),)


def stocks(problem: Problem, kind: Kind) -> bool:
    return any(is_stocked(problem.catalog, name) for name in of_kind(problem, kind))


def asked_for(problem: Problem) -> list[str]:
    return [name for kind in kinds_for(problem) for name in of_kind(problem, kind)]


def searched(problem: Problem) -> list[str]:
    """Those of `asked_for` that `allow_estimated` leaves."""
    needs, allowed = deciding_needs(problem), problem.job.search.allow_estimated
    return [name for name in asked_for(problem) if allowed or not estimates(problem, name, needs)]


def builds_for(problem: Problem, name: str) -> list[Build]:
    """The grade's builds of cut sheet that a job in these units is offered."""
    return [build for build in builds_in(problem.catalog, name) if problem.units == "us" or not build.us_only]


def kindred(problem: Problem, build: Build) -> object:
    """Equal for builds that may be offered under one machine. `check` also takes a mix of compounds."""
    return (build.kind, build.compound) if problem.as_built else build.kind


def _material_words(grades: Mapping[str, Grade]) -> list[str]:
    compounds = [word for name in grades for word in compound_names(name)]
    return list(dict.fromkeys([*(grade.family for grade in grades.values()), *grades, *compounds]))


def material_complaints(problem: Problem) -> Iterator[Complaint]:
    known = _material_words(grades_in(problem.catalog)) if problem.job.materials else []
    unknown = [(index, name) for index, name in enumerate(problem.job.materials or ()) if name not in known]
    for index, name in unknown:
        yield ("materials", index), f"{quoted(name)} is no family or grade; {suggest(name, known)}"
    if unknown or asked_for(problem):
        return
    if problem.job.isolator == "pad" and any(_named(problem, kind) for kind in get_args(RatedKind)):
        yield ("materials",), "names no grade of pad, which the isolator is to be; remove one of them"
    elif problem.on_wall:
        yield ("mounting",), "wall needs solid rubber, which materials leaves out; add rubber to materials"
    else:
        yield (
            ("materials",),
            "holds only grades that rest wholly on estimates; name the grade itself to use it",
        )
