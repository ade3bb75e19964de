"""Why no layout passes: the rules that block it, and how far off the nearest is."""

from contextlib import suppress

from selector.advice.nearest import Miss, measures_of, nearest_layout, nearest_pads
from selector.mechanics.vibration import undamped_frequency_for
from selector.problem.grades import asked_for, kinds_for
from selector.problem.problem import Problem
from selector.report.checks import checks_from, checks_of
from selector.report.result import tipping
from selector.report.site_notices import cold_gap
from selector.report.words import counted, limit_words
from selector.rules.assessment import Assessment
from selector.rules.book import rules_of
from selector.schema.catalog import CellularGrade
from selector.schema.kinds import name_of, noun_of
from selector.schema.rated import kind_of_grade
from selector.schema.result import Cause, Check
from selector.search.candidates.lister import Lister, TooMany
from selector.search.control import Control, Stopped
from selector.supply.builds import Build
from selector.supply.catalog import is_stocked
from selector.units.display import DOWN, figure, isolation, percent

_MOST_CAUSES = 4
# What the job asks for is told before what the pads can stand.
_FIRST = (
    "transmissibility", "motion", "shock", "resonance", "environment", "specification", "lift_off", "sliding",
    "fit", "size", "load", "stress", "fatigue", "deflection",
)  # fmt: skip
# These rules and limits concern the whole machine, so their messages name no support.
_OF_THE_WHOLE = {"motion", "transmissibility", "specification", "fit.height", "fit.least_height"}


class Causes:
    """`found` has each cause with the grade whose figures it quotes. It is empty only if time runs out.

    `misses` are the nearest pads. If `brief`, a job that asks for too much isolation is told just that.
    """

    def __init__(self, problem: Problem, control: Control, brief: bool) -> None:
        self._problem, self._control = problem, control
        self.misses: list[Miss] = []
        self.found: dict[Cause, str | None] = {}
        with suppress(Stopped, TooMany):
            self.found = self._of_job(brief) if problem.stands else {tipping(problem): None}

    def _of_job(self, brief: bool) -> dict[Cause, str | None]:
        problem, lister = self._problem, Lister(self._problem)
        if not lister.stock.grades:
            titles = counted(len(asked_for(problem)), "grade")
            said = (
                f"This job needs estimated figures for the {titles} asked for, and allow_estimated is false."
            )
            return {Cause(rule="data_range", message=said): None}
        if not any(is_stocked(problem.catalog, name) for name in lister.stock.grades):
            return {_not_stocked(problem): None}
        if (layout := nearest_layout(lister, self._control)) and not layout.passed:
            return self._of_layout(layout)
        self.misses = nearest_pads(lister, self._control, brief)
        said = (
            f"No one {'family and height' if 'pad' in kinds_for(problem) else 'grade'} suits every support."
        )
        return self._of_pads() or {Cause(rule="stock", message=said): None}

    def _of_layout(self, layout: Assessment) -> dict[Cause, str | None]:
        about, build = {each.what: each.about for each, _ in layout.measures}, layout.choices[0].build
        failed = sorted(
            (each for each in checks_of(layout) if not each.passed), key=lambda each: -each.margin
        )
        worst = {each.rule: _shortfall(self._problem, each, about[each.what], build) for each in failed}
        return {
            Cause(
                rule=rule, message=f"{_noun(build).title()}s pass alone, but not together. {words}"
            ): build.name
            for rule, words in list(worst.items())[:_MOST_CAUSES]
        }

    def _of_pads(self) -> dict[Cause, str | None]:
        """Each rule that blocks alone is told. Of sets of rules that block together, only the nearest is."""
        problem, misses, causes = self._problem, self.misses, dict[str, tuple[Cause, str]]()
        for miss in [max(misses, key=lambda m: m.margin)] if misses and misses[0].rules[1:] else misses:
            support, cases = problem.names[miss.pad.support[0]], rules_of(problem).scenarios
            checks = [
                (check, measure.about)
                for measure in measures_of(problem, miss.pad)
                for check in checks_from(measure, [support], cases, miss.build)
            ]
            for rule in miss.rules:
                check, about = min((c for c in checks if c[0].rule == rule), key=lambda each: each[0].margin)
                message = self._too_slow(check, about) or _shortfall(problem, check, about, miss.build)
                causes[rule] = Cause(rule=rule, message=message), miss.build.name
        ranked = sorted(causes, key=lambda rule: (*_FIRST, rule).index(rule))
        return dict(causes[rule] for rule in ranked[:_MOST_CAUSES])

    def _too_slow(self, check: Check, about: str) -> str | None:
        """Where no pad isolates at all, the best of them is the stiffest, and naming it would mislead."""
        if "pad" not in kinds_for(self._problem):
            return None
        if check.id != "transmissibility.ratio" or not check.limit < 1 <= check.value:
            return None
        problem, job = self._problem, self._problem.job
        tone = next(tone for tone in problem.tones if tone.label == about)
        needed = float(undamped_frequency_for(tone.low, check.limit))
        limits = job.limits.model_copy(update={"max_natural_frequency": needed})
        still = Problem(job.model_copy(update={"vibration": (), "limits": limits}), problem.catalog)
        misses = nearest_pads(Lister(still), self._control, brief=True)
        if [miss.rules for miss in misses] != [("transmissibility",)]:
            return None
        narrowed, softest = bool(job.materials or job.limits.max_height), needed * (1 - misses[0].margin)
        pads, cure = ("the pads allowed", "") if narrowed else ("pads", " Use springs.")
        return (
            f"{getattr(tone.low, 'text', about)} is too slow for {pads}. "
            f"{percent(1 - check.limit)} isolation needs a natural frequency of "
            f"{figure(needed, 2, DOWN)} Hz, and the softest pad that fits has {figure(softest, 2)} Hz.{cure}"
        )


def _not_stocked(problem: Problem) -> Cause:
    kind, least = kinds_for(problem)[-1], getattr(problem.job.limits.min_deflection, "text", None)
    if kind == "pad" or not problem.job.isolator:
        return Cause(rule="stock", message="The price list stocks none of the grades that this job may use.")
    needs = f"It needs {name_of(kind)}s" + (f" that deflect at least {least}" if least else "")
    said = f"{needs}, as specified. The price list stocks none, and nothing is offered instead."
    return Cause(rule="isolator", message=said)


def _noun(build: Build) -> str:
    return noun_of(kind_of_grade(build.grade))


def _build_words(problem: Problem, build: Build) -> str:
    if build.part:
        return f"part {build.part.number} of {build.grade.title}"
    if build.plies > 1:
        sheet = problem.show.sheet(build.thickness / build.plies)
        return f"{build.grade.title} in {build.plies} layers of {sheet}"
    if isinstance(build.grade, CellularGrade):
        return f"{build.grade.title} in {counted(len(build.stacks[0].sheets), 'layer')}"
    return f"{build.grade.title}, {problem.show.sheet(build.height)} thick"


def _shortfall(problem: Problem, check: Check, about: str, build: Build) -> str:
    show, built, pad = problem.show, _build_words(problem, build), _noun(build)
    if (
        check.id in ("transmissibility.ratio", "transmissibility.best_case")
        and check.limit < 1
        and not check.unit
    ):
        lead = f"No {pad} gives {percent(1 - check.limit)} isolation at {about}."
        promised = " that can be promised" * problem.as_built
        bound = "at most " * (check.id == "transmissibility.best_case" and check.value < 1)
        return f"{lead} The best{promised} is {bound}{isolation(check.value)}, with {built}."
    if check.id == "specification.no_hardness":
        return f"{built}, would serve, but has no Shore A hardness."
    if check.id == "environment.exposure":
        return f"{built}, would serve, but does not stand {about}."
    value = show.measure(check.value, check.unit)
    if check.id == "environment.stiffness":
        return f"{cold_gap(problem, build.grade)} Nothing can be promised of it there."
    if check.rule == "environment":
        rated = show.measure(check.limit, check.unit)
        return f"The job's {check.what} is {value}, and the nearest {pad}, {built}, is rated for {rated}."
    if check.rule == "resonance" and check.value < 0 and problem.as_built:
        what = "a mode" if check.id == "resonance.mode" else "the natural frequency"
        return f"With the nearest {pad}, {built}, {what} may fall on {about} as built."
    of_all = check.unit != "Hz" and not _OF_THE_WHOLE.isdisjoint((check.id, check.rule))
    where = f" under {check.support}" if check.support and not of_all else ""
    limit = limit_words(check, show)
    said = f"The nearest {pad} is {built}. The {check.what}{where} is {value}, and must be {limit}."
    varied = check.case not in (None, "nominal figures")
    return f"{said} That is in the worst case: {check.case}." if varied else said
