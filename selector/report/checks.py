"""A layout's measures as a result lists them: one for each support, in the worst of its cases."""

import re

import numpy as np

from selector.mechanics.arrays import Ints
from selector.mechanics.measure import Measure
from selector.rules.assessment import Assessment
from selector.scenarios.table import Scenarios
from selector.schema.kinds import said_of
from selector.schema.rated import kind_of_grade
from selector.schema.result import Check
from selector.supply.builds import Build
from selector.units.constants import GRAVITY, MM, MPA, ZERO_CELSIUS

# The names that results give their checks, in the order in which they are listed.
RULES = [
    "stock", "fit", "specification", "size", "stability", "load", "stress", "deflection",
    "transmissibility", "motion", "resonance", "fatigue", "lift_off", "sliding", "shock", "level", "balance",
    "environment", "data_range",
]  # fmt: skip
_CUTS = ", cut (small|large)"
_SCALES = {"mm": MM, "mm/s": MM, "MPa": MPA, "g": GRAVITY}


def rule_number(name: str) -> int:
    """Its place among a result's checks. A name that is new goes to the end of the list."""
    if name not in RULES:
        RULES.append(name)
    return RULES.index(name)


def tidy(value: float) -> float:
    """Twelve digits, which hides the noise of floating point and nothing else."""
    return float(f"{value:.12g}") + 0.0


def in_unit(value: float, unit: str) -> float:
    return tidy(value - ZERO_CELSIUS if unit == "°C" else value / _SCALES.get(unit, 1.0))


def checks_from(
    measure: Measure, supports: list[str] | list[None], scenarios: Scenarios, build: Build
) -> list[Check]:
    """`scenarios` are what the rows of a measure stand for. `build` is that of the isolators judged."""

    def case(row: int, column: int) -> str | None:
        if not scenarios.scatter.as_built:
            return None
        if not measure.cases and not varies[column]:
            return None
        words = measure.cases[column] if measure.cases else scenarios.words(row, cut=not build.part)
        return words if build.is_pad else said_of(kind_of_grade(build.grade), re.sub(_CUTS, "", words))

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
            case=case(row, column),
        )
        for column, (support, row, value, limit, margin, passed) in enumerate(
            zip(supports, worst.tolist(), *columns, strict=True)
        )
        if margin < np.inf
    ]


def checks_of(assessment: Assessment) -> tuple[Check, ...]:
    names, scenarios = assessment.problem.names, assessment.rows.scenarios

    def checks(measure: Measure, at: Ints | None) -> list[Check]:
        if at is None:
            return checks_from(measure, [None], scenarios, assessment.choices[0].build)
        indexes = at.tolist()
        return checks_from(
            measure, [names[index] for index in indexes], scenarios, assessment.choices[at[0]].build
        )

    found = [check for measure, at in assessment.measures for check in checks(measure, at)]
    order = {name: index for index, name in enumerate(names)}
    return tuple(
        sorted(found, key=lambda check: (rule_number(check.rule), order.get(check.support or "", -1)))
    )
