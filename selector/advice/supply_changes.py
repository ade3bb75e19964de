"""Changes to what is bought and what is known: other materials, and closer tolerances."""

from functools import partial

from selector.advice.steps import Change, Changes, Data, setting
from selector.problem.grades import asked_for, kinds_for, searched
from selector.problem.problem import Problem
from selector.schema.catalog import Grade
from selector.schema.rated import RatedGrade, kind_of_grade
from selector.supply.catalog import grades_in
from selector.supply.grades import wholly_estimated
from selector.units.display import percent

_HARDNESSES = (4, 3, 2)  # These are ± Shore A. No maker holds a sheet closer than the last.
_STIFFNESSES = (0.1, 0.05)
# Weighing a machine foot by foot can give these tolerances, on its weight and on its centre of gravity.
_WEIGHINGS = ((0.03, 0.01), (0.02, 0.01), (0.01, 0.005))


def other_materials(problem: Problem) -> Changes:
    """Adds each family or grade that the job leaves out, and then the grades that rest on estimates."""
    grades, asked = grades_in(problem.catalog), asked_for(problem)

    def add(job: Data, name: str) -> str:
        listed = problem.job.materials or dict.fromkeys(
            each.family for each in grades.values() if suits(each)
        )
        job["materials"] = [*listed, name]
        if name in grades and wholly_estimated(grades[name]):
            return (
                f"Allow {grades[name].title}, whose figures are all estimates: confirm them with the maker."
            )
        return f"Allow the {name} family too."

    def suits(grade: Grade) -> bool:
        is_for_sale = not isinstance(grade, RatedGrade) or not grade.is_illustrative
        return is_for_sale and kind_of_grade(grade) in kinds_for(problem)

    left_out = {name: grade for name, grade in grades.items() if name not in asked and suits(grade)}
    families = {
        name if wholly_estimated(each) else each.family: each.family for name, each in left_out.items()
    }
    for added, family in families.items():
        yield Change([added], add, only=(added, *(name for name in asked if grades[name].family == family)))
    if len(searched(problem)) < len(asked):
        words = "Allow grades whose figures for this job are partly estimates."
        yield setting(("search", "allow_estimated"), [True], words)


def _test_batch(job: Data, band: float) -> str:
    job.setdefault("tolerances", {}).pop("hardness", None)
    job["tolerances"]["stiffness"] = percent(band)
    return f"Buy from a batch that is tested to within {percent(band)} of its stated stiffness in motion."


def _narrows_centre(problem: Problem, band: float) -> bool:
    return bool((problem.scatter.centre > band * problem.stance.extent * (1 + 1e-9)).any())


def _weigh(problem: Problem, job: Data, bands: tuple[float, float]) -> str:
    weight = min(bands[0], problem.scatter.weight)
    job.setdefault("limits", {})["load_margin"] = percent(weight)
    known = [f"its weight within {percent(weight)}"] * (weight < problem.scatter.weight)
    if _narrows_centre(problem, bands[1]):
        job.setdefault("tolerances", {})["centre_of_gravity"] = percent(bands[1])
        known.append(f"its centre of gravity within {percent(bands[1])} of the supports' extent")
    how = " foot by foot" * (problem.job.mounting == "floor")
    return f"Weigh the machine{how}, to know {', and '.join(known)}."


def closer_tolerances(problem: Problem) -> Changes:
    """Each step is closer than what the job knows already."""
    asked, weight = problem.job.tolerances, problem.scatter.weight
    if asked.stiffness is None and "pad" in kinds_for(problem):
        closer = [
            f"{each} Shore A" for each in _HARDNESSES if asked.hardness is None or each < asked.hardness
        ]
        yield setting(
            ("tolerances", "hardness"), closer, "Buy the sheet to a closer hardness tolerance, of ±{}."
        )
    yield Change(
        [band for band in _STIFFNESSES if asked.stiffness is None or band < asked.stiffness], _test_batch
    )
    weighings = [bands for bands in _WEIGHINGS if bands[0] < weight or _narrows_centre(problem, bands[1])]
    yield Change(weighings, partial(_weigh, problem))
