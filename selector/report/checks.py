"""A layout's measures as a result lists them: one for each support, in the worst of its cases."""

from dataclasses import replace

import numpy as np

from selector.mechanics.arrays import Ints
from selector.mechanics.measure import Measure
from selector.problem.cases import Cases
from selector.rules.alike import BEST_CASE
from selector.rules.assessment import Assessment
from selector.schema.result import Check
from selector.units.constants import GRAVITY, MM, MPA, ZERO_CELSIUS

RULES = (
    "stock", "fit", "specification", "size", "stability", "stress", "deflection", "transmissibility",
    "motion", "resonance", "fatigue", "lift_off", "sliding", "shock", "level", "balance", "environment",
    "data_range",
)  # fmt: skip
_SCALES = {"mm": MM, "mm/s": MM, "MPa": MPA, "g": GRAVITY}


def tidy(value: float) -> float:
    """Twelve digits, which hides the noise of floating point and nothing else."""
    return float(f"{value:.12g}") + 0.0


def in_unit(value: float, unit: str) -> float:
    return tidy(value - ZERO_CELSIUS if unit == "°C" else value / _SCALES.get(unit, 1.0))


def _case(measure: Measure, cases: Cases, row: int, column: int, varies: bool) -> str | None:
    return measure.cases[column] if measure.cases else cases.words(row) if varies else None


def checks_from(measure: Measure, supports: list[str] | list[None], cases: Cases | None) -> list[Check]:
    """`cases` are what the rows of a measure stand for, where they are to be named."""
    margins = measure.margin
    table = np.empty((4, len(margins) if np.ndim(margins) == 2 else 1, len(supports)))
    table[0], table[1], table[2], table[3] = measure.value, measure.limit, margins, measure.passed
    worst, varies = table[2].argmin(axis=0), (table[0] != table[0, 0]).any(axis=0).tolist()
    columns = table[:, worst, np.arange(len(supports))].tolist()
    return [
        Check(
            rule=measure.rule,
            id=measure.id,
            support=support,
            what=measure.what,
            value=in_unit(value, measure.unit),
            bound=measure.bound,
            limit=in_unit(limit, measure.unit),
            unit=measure.unit,
            margin=round(margin, 9) + 0.0,
            passed=bool(passed),
            case=None if cases is None else _case(measure, cases, row, column, varies[column]),
        )
        for column, (support, row, value, limit, margin, passed) in enumerate(
            zip(supports, worst.tolist(), *columns, strict=True)
        )
        if margin < np.inf
    ]


def checks_of(assessment: Assessment) -> tuple[Check, ...]:
    names, cases = assessment.problem.names, assessment.cases if assessment.problem.as_built else None
    uncut = cases and replace(cases, size=0 * cases.size)  # a stock part is true to size

    def checks(measure: Measure, at: Ints | None) -> list[Check]:
        if at is None:
            return checks_from(measure, [None], cases)
        indexes = at.tolist()
        bought = all(assessment.choices[index].build.part for index in indexes)
        return checks_from(measure, [names[index] for index in indexes], uncut if bought else cases)

    found = [
        check
        for measure, at in assessment.measures
        for check in checks(measure, at)
        if not (check.passed and check.id == f"{check.rule}.{BEST_CASE}")  # the machine's own check says more
    ]
    order = {name: index for index, name in enumerate(names)}
    return tuple(
        sorted(found, key=lambda check: (RULES.index(check.rule), order.get(check.support or "", -1)))
    )
