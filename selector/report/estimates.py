"""Which of a result's figures rest on estimates, and whether they may be shown."""

from collections.abc import Iterator

from selector.problem.grades import deciding_needs, estimates
from selector.problem.problem import Problem
from selector.schema.rated import RatedGrade
from selector.schema.result import Notice
from selector.supply.catalog import grades_in


def may_show(problem: Problem, name: str, *needs: str) -> bool:
    """Without `allow_estimated`, a figure that decides nothing is left out if it would be an estimate."""
    return problem.job.search.allow_estimated or not estimates(
        problem, name, set(needs) - deciding_needs(problem)
    )


def estimate_notices(problem: Problem, name: str) -> Iterator[Notice]:
    reported = {
        "dynamic": not problem.bumper,
        "modes": problem.frame is not None,
        "creep": problem.job.environment.service_life and not problem.bumper,
    }
    needs = deciding_needs(problem) | {
        need for need, on in reported.items() if on and may_show(problem, name, need)
    }
    grade = grades_in(problem.catalog)[name]
    unstated = ["free_height"] if isinstance(grade, RatedGrade) and not grade.has_heights else []
    if keys := estimates(problem, name, needs) + unstated:
        words = [_WORDS.get(key) or key.replace(".", " ").replace("_", " ") for key in keys]
        message = f"These figures for {grade.title} are estimates, not the maker's: {', '.join(words)}."
        yield Notice(code="estimated_data", message=message)


_WORDS = {
    "dynamic_to_static": "dynamic over static stiffness",
    "horizontal_ratio": "horizontal stiffness",
    "creep_per_decade": "creep",
    "min_temperature": "lowest temperature",
    "max_temperature": "highest temperature",
    "cold_stiffening": "stiffening in the cold",
    "oil": "resistance to oil",
    "water": "resistance to water",
}
