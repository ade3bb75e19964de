"""Why no layout passes: the rules that block it, and how far off the nearest is."""

from selector.advice.nearest import best_isolator, measures_of, nearest_layout, nearest_pads
from selector.problem.grades import asked_for
from selector.problem.problem import Problem
from selector.report.checks import checks_from, checks_of
from selector.report.result import tipping
from selector.report.words import counted, limit_words
from selector.schema.catalog import CellularGrade
from selector.schema.result import Cause, Check
from selector.search.candidates.lister import Lister, TooMany
from selector.search.control import Control, Stopped
from selector.supply.builds import Build
from selector.supply.catalog import is_stocked
from selector.units.display import isolation, percent

_MOST_CAUSES = 4
# What the job asks for comes before what the pads can stand.
_FIRST = (
    "transmissibility",
    "motion",
    "shock",
    "resonance",
    "environment",
    "specification",
    "lift_off",
    "sliding",
    "fit",
    "size",
    "stress",
    "fatigue",
    "deflection",
)


def causes_of(problem: Problem, control: Control, brief: bool = False) -> dict[Cause, str | None]:
    """Each with the grade whose figures it quotes. Empty only if time runs out.

    If `brief`, a job that asks for too much isolation is told just that.
    """
    if not problem.stands:
        return {tipping(problem): None}
    lister = Lister(problem)
    if not lister.stock.grades:
        titles = counted(len(asked_for(problem)), "grade")
        message = (
            f"This job needs estimated figures for the {titles} asked for, and allow_estimated is false."
        )
        return {Cause(rule="data_range", message=message): None}
    if not any(is_stocked(problem.catalog, name) for name in lister.stock.grades):
        message = "The price list stocks none of the grades that this job may use."
        return {Cause(rule="stock", message=message): None}
    try:
        found = _of_layouts(lister, control) or _of_pads(lister, control, brief)
    except (Stopped, TooMany):
        return {}
    return found or {Cause(rule="stock", message="No one family and height suits every support."): None}


def _of_layouts(lister: Lister, control: Control) -> dict[Cause, str | None]:
    layout = nearest_layout(lister, control)
    if layout is None:
        return {}
    failed = sorted(
        (check for check in checks_of(layout) if not check.passed), key=lambda check: -check.margin
    )
    problem, build = lister.problem, layout.choices[0].build
    about, built = (
        {measure.what: measure.about for measure, _ in layout.measures},
        _build_words(problem, build),
    )
    worst = {check.rule: _shortfall(problem, check, about[check.what], built) for check in failed}
    return {
        Cause(rule=rule, message=f"Pads pass alone, but not together. {words}"): build.name
        for rule, words in list(worst.items())[:_MOST_CAUSES]
    }


def _of_pads(lister: Lister, control: Control, brief: bool) -> dict[Cause, str | None]:
    problem, misses = (
        lister.problem,
        (brief and best_isolator(lister, control)) or nearest_pads(lister, control),
    )
    causes: dict[str, tuple[Cause, str]] = {}
    # A single rule is a way out on its own, so each is told. Of several together, only the nearest set is.
    for miss in misses if all(len(m.rules) == 1 for m in misses) else [max(misses, key=lambda m: m.margin)]:
        support, build = problem.names[miss.pad.support[0]], miss.pad.builds[miss.pad.build[0]]
        checks = [
            (check, measure.about)
            for measure in measures_of(problem, miss.pad)
            for check in checks_from(measure, [support], problem.cases if problem.as_built else None)
        ]
        for rule in miss.rules:
            worst = min((each for each in checks if each[0].rule == rule), key=lambda each: each[0].margin)
            message = _shortfall(problem, *worst, _build_words(problem, build))
            causes[rule] = Cause(rule=rule, message=message), build.name
    ranked = sorted(causes, key=lambda rule: (*_FIRST, rule).index(rule))
    return dict(causes[rule] for rule in ranked[:_MOST_CAUSES])


def _build_words(problem: Problem, build: Build) -> str:
    if build.part:
        return f"part {build.part.number} of {build.grade.title}"
    if build.plies > 1:
        sheet = problem.show.sheet(build.thickness / build.plies)
        return f"{build.grade.title} in {build.plies} layers of {sheet}"
    if isinstance(build.grade, CellularGrade):
        return f"{build.grade.title} in {counted(len(build.stacks[0].sheets), 'layer')}"
    return f"{build.grade.title}, {problem.show.sheet(build.height)} thick"


def _shortfall(problem: Problem, check: Check, about: str, built: str) -> str:
    show = problem.show
    if check.id == "transmissibility.ratio" and check.limit < 1:
        best, asked = isolation(check.value), percent(1 - check.limit)
        promised = " that can be promised" * problem.as_built
        return f"The best isolation at {about}{promised} is {best}, with {built}; {asked} asked."
    if check.id == "specification.no_hardness":
        return f"{built}, would serve, but has no Shore A hardness."
    if check.id == "environment.exposure":
        return f"{built}, would serve, but does not stand {about}."
    if check.rule == "environment":
        met, rated = (show.measure(each, check.unit) for each in (check.value, check.limit))
        return f"The job's {check.what} is {met}; the nearest pad, {built}, is rated for {rated}."
    if check.rule == "resonance" and check.value < 0 and problem.as_built:
        what = "a mode" if check.id == "resonance.mode" else "the natural frequency"
        return f"The nearest is {built}: as built, {what} may fall on {about}."
    of_all = check.id in ("fit.height", "fit.least_height") or check.rule in (
        "motion",
        "transmissibility",
        "specification",
    )
    where = f" under {check.support}" if check.support and (check.unit == "Hz" or not of_all) else ""
    value = show.measure(check.value, check.unit)
    said = f"The nearest is {built}: {check.what}{where} is {value}, and must be {limit_words(check, show)}."
    return f"{said} That is its worst case: {check.case}." if check.case else said
