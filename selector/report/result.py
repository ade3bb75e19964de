"""Puts a Result together."""

from collections.abc import Sequence
from typing import Any

from selector.errors import refuse
from selector.problem.grades import kinds_for
from selector.problem.problem import Problem
from selector.report.as_built import range_of, tolerances_of
from selector.report.basis_notices import amplifying, basis_notices
from selector.report.budget import budget_notices
from selector.report.checks import checks_of, tidy
from selector.report.duties import modes_of, shock_of, vibration_of
from selector.report.floor import floor_of, spectrum_of
from selector.report.forced import with_machine_ratios
from selector.report.notices import notices_of
from selector.report.places import off_balance
from selector.report.rated import worded
from selector.report.site import shimming_tolerance
from selector.report.site_notices import leading_site_notices, site_notices
from selector.report.supports import lines_of, millimetres, supports_of
from selector.rules.assessment import Assessment
from selector.rules.pricing import items_of, priced_by
from selector.schema.rated import kind_of_grade
from selector.schema.result import Cause, Cost, MachineResult, Notice, Provenance, Remedy, Result, Status
from selector.supply.catalog import digests_of
from selector.units.constants import MM
from selector.version import VERSION


def result_of(
    problem: Problem,
    status: Status,
    assessment: Assessment | None = None,
    *,
    lower_bound: int | None = None,
    before_refinement: int | None = None,
    notices: Sequence[Notice] = (),
    causes: Sequence[Cause] = (),
    remedies: Sequence[Remedy] = (),
) -> Result:
    """Costs come in cents."""
    total, figures = _figures(assessment) if assessment else (None, {})
    costs = {"total": total, "lower_bound": lower_bound, "before_refinement": before_refinement}
    catalog_digest, prices_digest = digests_of(problem.catalog)
    kind = kind_of_grade(assessment.choices[0].build.grade) if assessment else kinds_for(problem)[0]
    warnings = (
        *leading_site_notices(problem, figures.get("supports", ())),
        *amplifying(problem, figures.get("vibration", ())),
        *budget_notices(problem, figures.get("supports", ())),
        *notices,
        *basis_notices(problem, assessment),
        *site_notices(problem, figures.get("supports", ())),
        *notices_of(problem, assessment),
    )
    return Result(
        name=problem.job.name,
        status=status,
        units=problem.units,
        quantity=problem.job.quantity,
        cost=Cost(currency=problem.book.currency, **{k: c / 100 for k, c in costs.items() if c is not None}),
        machine=_machine(problem),
        warnings=tuple(worded(warnings, kind)),
        basis=problem.job.basis,
        criterion=problem.job.floor.criterion if problem.job.floor else None,
        tolerances=tolerances_of(problem, assessment),
        causes=tuple(causes),
        remedies=tuple(remedies),
        provenance=Provenance(version=VERSION, catalog_digest=catalog_digest, prices_digest=prices_digest),
        **figures,
    )


def _machine(problem: Problem) -> MachineResult:
    stance = problem.stance
    x, y, z = (tidy(round(each / MM, 9)) for each in stance.body.centre)
    return MachineResult(
        weight_n=tidy(problem.weight),
        centre_x_mm=x,
        centre_y_mm=y,
        centre_z_mm=z if stance.has_height else None,
        block_height_mm=millimetres(stance.block_height),
        block_weight_n=stance.block_weight and tidy(stance.block_weight),
    )


def _figures(assessment: Assessment) -> tuple[int | None, dict[str, Any]]:
    problem, book = assessment.problem, assessment.problem.book
    if lacking := sorted(priced_by(assessment) & book.unpriced):
        message = f"has no price for {', '.join(lacking)}, which this job needs; add rows in {book.currency}"
        raise refuse(message, file=book.file)
    supports, (modes, names) = supports_of(assessment), modes_of(assessment)
    vibrations = tuple(vibration_of(assessment, tone) for tone in problem.tones)
    # A grade or a part that the price list lacks has figures, but no cost.
    priced = all(
        b.build.stocked if b.build.part else book.sheets.get(b.build.name) for b in assessment.isolators
    )
    items = items_of(assessment) if priced else []
    return sum(item.price * item.quantity for item in items) if priced else None, {
        "supports": with_machine_ratios(assessment, supports, vibrations),
        "parts": lines_of(assessment, items, supports),
        "vibration": vibrations,
        "floor": floor_of(assessment),
        "spectrum": spectrum_of(assessment),
        "shock": tuple(shock_of(assessment, blow) for blow in problem.blows),
        "modes_hz": modes,
        "mode_names": names,
        "modes_as_built_hz": tuple(map(range_of, assessment.mode_band.T))
        if modes and problem.as_built
        else None,
        "shimming_tolerance_mm": millimetres(shimming_tolerance(assessment)),
        "checks": checks_of(assessment),
    }


def tipping(problem: Problem) -> Cause:
    x, y, _ = (problem.show.length(float(each)) for each in problem.stance.body.centre)
    if not problem.tips:
        message = (
            "The centre of gravity is so near the edge of the supports that its tolerance reaches outside."
        )
        return Cause(rule="balance", message=message)
    if problem.job.supports[0].load and problem.stance.spans:
        message = "A stated load, or the inertia block's centre, is not between the pads that carry it."
        return Cause(rule="balance", message=message)
    if problem.job.supports[0].load:
        return Cause(rule="balance", message="The inertia block's centre is outside the supports.")
    where = f"x = {x}" if problem.on_wall else f"x = {x}, y = {y}"
    message = f"The centre of gravity ({where}) is not inside the supports, so the machine tips."
    return Cause(rule="balance", message=off_balance(problem, where) or message)
