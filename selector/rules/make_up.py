"""The rules on what an isolator is made of, and how high it is. No size or load changes them."""

from collections.abc import Iterator

from selector.mechanics.measure import Measure
from selector.problem.problem import Problem
from selector.rules.rule import rule
from selector.schema.kinds import name_of
from selector.schema.rated import RatedPart, kind_of_grade
from selector.supply.builds import Build


def _temperatures(problem: Problem) -> list[float]:
    given = problem.job.environment
    return [value for value in (given.min_temperature, given.max_temperature) if value is not None]


@rule(on="build", when=lambda problem: problem.job.isolator, by_grade=True)
def specified_kind(problem: Problem, build: Build) -> Iterator[Measure]:
    if (asked := problem.job.isolator) not in ("any", kind_of_grade(build.grade)):
        yield Measure("specification.kind", f"is a {name_of(str(asked))} (1 is yes)", 0.0, "min", 1.0, "")


@rule(on="build", when=lambda problem: problem.on_wall)
def shear(problem: Problem, build: Build) -> Iterator[Measure]:
    if isinstance(build.part, RatedPart) and not build.part.shear_load:
        yield Measure("data_range.shear", "rated for shear (1 is yes)", 0.0, "min", 1.0, "")


@rule(on="build", when=_temperatures, by_grade=True)
def temperature(problem: Problem, build: Build) -> Iterator[Measure]:
    """Either temperature alone is one that the isolator will meet, so it is held against both ends."""
    met, grade = _temperatures(problem), build.grade
    yield Measure(
        "environment.cold", "lowest temperature", min(met), "min", grade.min_temperature.value, "°C"
    )
    yield Measure(
        "environment.heat", "highest temperature", max(met), "max", grade.max_temperature.value, "°C"
    )


@rule(on="build", when=lambda problem: problem.coldest, by_grade=True)
def known_in_the_cold(problem: Problem, build: Build) -> Iterator[Measure]:
    """A grade may stand a temperature at which it is far too stiff to isolate."""
    what, known = "lowest temperature of the promise", problem.law_of(build).coldest_known
    yield Measure("environment.stiffness", what, problem.coldest, "min", known, "°C")


@rule(on="build", when=lambda problem: problem.job.environment.exposure, by_grade=True)
def exposure(problem: Problem, build: Build) -> Iterator[Measure]:
    for to in dict.fromkeys(problem.job.environment.exposure):
        stands = float(getattr(build.grade, to).value != "fails")
        yield Measure("environment.exposure", f"stands {to} (1 is yes)", stands, "min", 1.0, "", about=to)


@rule(
    on="build", when=lambda problem: problem.limits.min_hardness or problem.limits.max_hardness, by_grade=True
)
def hardness(problem: Problem, build: Build) -> Iterator[Measure]:
    """A grade that states no Shore A meets no range of it."""
    least, most = problem.limits.min_hardness, problem.limits.max_hardness
    shore = problem.law_of(build).shore_a
    if shore is None and build.is_pad:
        yield Measure("specification.no_hardness", "has a Shore A hardness (1 is yes)", 0.0, "min", 1.0, "")
    if least and shore:
        yield Measure("specification.least_hardness", "least Shore A hardness", shore, "min", least, "")
    if most and shore:
        yield Measure("specification.most_hardness", "Shore A hardness", shore, "max", most, "")


@rule(on="build", when=lambda problem: problem.limits.min_layers)
def layers(problem: Problem, build: Build) -> Iterator[Measure]:
    fewest = min(len(stack.sheets) for stack in build.stacks)
    if build.is_pad:
        yield Measure("specification.layers", "layers", fewest, "min", problem.limits.min_layers, "")


def height(problem: Problem, build: Build, plate: float) -> Iterator[Measure]:
    """The plate is the whole layout's, so whoever knows it calls this."""
    least, most = problem.limits.min_height, problem.limits.max_height
    if most:
        what = "height with the plate" if plate else "height"
        yield Measure("fit.height", what, build.height + plate, "max", most, "mm")
    if least:
        yield Measure("fit.least_height", "least height", build.height, "min", least, "mm")
