"""What a result can promise as built, in the words that lead the screen, the page and the quote."""

import math
from collections.abc import Sequence
from itertools import compress

from selector.report.words import kind_in, noun, worst_checks
from selector.schema.result import Check, Notice, Result, ShockResult, SupportResult, VibrationResult
from selector.units.constants import MM
from selector.units.display import UP, Display, figure, hertz, isolation, percent

_NOMINAL = ("only_nominal", "nominal_basis")
_LEADING = (
    "no_longer_passes",
    "no_isolation_needed",
    "room_temperature",
    "amplifies",
    *_NOMINAL,
    "assumed_supports",
    "variable_speed",
)
_UNSOUND = ("data_range", "fit", "environment", "lift_off", "sliding")


def speed_words(low: float, high: float | None) -> str:
    """
    >>> speed_words(30, None), speed_words(10, 24)
    ('30 Hz', '10 to 24 Hz')
    """
    return f"{figure(low)} to {hertz(high)}" if high and high != low else hertz(low)


def duty_name(duty: VibrationResult) -> str:
    """Like `30 Hz`, `30 Hz along x` or `10 to 24 Hz about y`."""
    speed = speed_words(duty.frequency_hz, duty.up_to_hz)
    if duty.direction is None:
        return speed
    return f"{speed} {'along ' * (len(duty.direction) == 1)}{duty.direction.replace('-', ' ')}"


def worst_transmissibility(duty: VibrationResult) -> float:
    """As built, where the result knows it."""
    return duty.as_built.transmissibility.high if duty.as_built else duty.transmissibility


def own_vibrations(result: Result) -> list[bool]:
    """Which vibrations a support's isolation is given for: those with a target, if any.

    Under a force with a place or a direction, only the whole machine has an isolation.
    """
    own = [duty.direction is None for duty in result.vibration]
    targeted = [duty.direction is None and bool(duty.required_transmissibility) for duty in result.vibration]
    return targeted if any(targeted) else own


def worst_at(support: SupportResult, among: Sequence[bool] | None = None) -> float:
    """One support's greatest transmissibility, as built where that is known, `among` the vibrations."""
    built = support.as_built
    ratios = [each.high for each in built.transmissibility] if built else support.transmissibility
    return max(compress(ratios, among) if among else ratios)


def isolation_pair(worst: float, typical: float) -> str:
    """From two transmissibilities. Both are rounded against us.

    >>> isolation_pair(0.1795, 0.12)
    'at least 82 %, typically 88 %'
    >>> isolation_pair(2.601, 0.9)
    'none: up to ×2.61, typically 10 %'
    """
    promise = f"at least {isolation(worst)}" if worst <= 1 else f"none: up to {_times(worst)}"
    return f"{promise}, typically {isolation(typical) if typical <= 1 else _times(typical)}"


def _times(amplification: float) -> str:
    return f"×{figure(amplification, way=UP)}"


def isolation_promise(duty: VibrationResult) -> str:
    """Like `at least 82 %, typically 88 %`."""
    if duty.as_built is None:
        return f"{isolation(duty.transmissibility)} at nominal figures"
    return isolation_pair(worst_transmissibility(duty), duty.transmissibility)


def force_promise(shock: ShockResult, show: Display) -> str:
    """Like `at most 12 kN, typically 10.5 kN`."""
    typical = show.force(shock.peak_force_n)
    if shock.as_built is None:
        return f"{typical} at nominal figures"
    return f"at most {show.up.force(shock.as_built.peak_force_n.high)}, typically {typical}"


def motion_promise(result: Result) -> str:
    """The worst band of a spectrum, as a share of its criterion: `at most 96 %, typically 71 %`."""
    bands = result.spectrum
    typical = percent(max(band.velocity_rms_mm_s / band.limit_rms_mm_s for band in bands), 2)
    built = [band.as_built_rms_mm_s.high / band.limit_rms_mm_s for band in bands if band.as_built_rms_mm_s]
    if not built:
        return f"{typical} at nominal figures"
    return f"at most {math.ceil(max(built) * 100 - 1e-6):,} %, typically {typical}"


def _is_given_limit(check: Check) -> bool:
    """Whether it is a vibration's own limit on the floor's force or the machine's motion."""
    on_force = check.rule == "transmissibility" and check.unit == "N"
    return on_force or (check.rule == "motion" and check.id != "motion.band")


def _limit_promise(check: Check, result: Result, show: Display) -> tuple[str, str]:
    value, limit = (show.measure(each, check.unit) for each in (check.value, check.limit))
    most, ceiling = (show.up.measure(each, check.unit) for each in (check.value, check.limit))
    held = f"{value} at nominal figures" if only_nominal(result) else f"at most {most}"
    if check.passed and most == ceiling and not only_nominal(result):
        limit = ceiling  # or rounding alone would put the figure over its limit
    return check.what[0].upper() + check.what[1:], f"{held}, {limit} allowed"


def limit_promises(result: Result, show: Display) -> list[tuple[str, str]]:
    """For each limit on force or motion, the tightest first."""
    return [_limit_promise(check, result, show) for check in worst_checks(result) if _is_given_limit(check)]


def promises(result: Result, show: Display) -> list[tuple[str, str]]:
    """A label and its promise for each limit on force or motion, each vibration, and each shock."""
    found = limit_promises(result, show)
    if result.spectrum:
        found.append((f"Motion against the {result.criterion} limit", motion_promise(result)))
    found += [(f"Isolation at {duty_name(duty)}", isolation_promise(duty)) for duty in result.vibration]
    for number, shock in enumerate(result.shock, 1):
        which = f" of shock {number}" if len(result.shock) > 1 else ""
        where = " on one support" * shock.on_one_support
        found.append((f"Peak force{which}{where}", force_promise(shock, show)))
    return found


def is_calculable(result: Result) -> bool:
    """The figures of a waived layout do not hold if it is outside its data, or does not stand firm."""
    return not any(check.rule in _UNSOUND and not check.passed for check in result.checks)


def only_nominal(result: Result) -> bool:
    """Whether it has pads of which nothing is promised as built. They are never shown as a plain pass."""
    warned = any(warning.code in _NOMINAL for warning in result.warnings)
    return bool(result.supports) and (result.basis == "nominal" or warned)


def qualification(result: Result) -> str:
    """What goes on from the verdict of a layout that passes, where that is no plain pass."""
    if result.status not in ("optimal", "feasible", "passed"):
        return ""
    codes = {warning.code for warning in result.warnings}
    budget, amplifies = "assumed_supports" in codes, "amplifies" in codes
    return (
        ", as a budget figure" * budget
        + ", at nominal figures only" * only_nominal(result)
        + ", at room temperature only" * ("room_temperature" in codes)
        + f", but the {noun(result)}s amplify" * amplifies
    )


def is_recommended(result: Result) -> bool:
    """Pads that amplify, or that are not needed, are supplied if they are asked for, and never advised."""
    return not any(warning.code in ("amplifies", "no_isolation_needed") for warning in result.warnings)


def leading_warnings(result: Result) -> list[Notice]:
    """Those that are read before any figure."""
    return [warning for code in _LEADING for warning in result.warnings if warning.code == code]


def other_warnings(result: Result) -> list[Notice]:
    return [warning for warning in result.warnings if warning.code not in _LEADING]


def tolerance_lines(result: Result, show: Display) -> list[tuple[str, str]]:
    """What may vary while the promise holds, and by how much."""
    held = result.tolerances
    if held is None or result.basis == "nominal":
        return []
    titles = {support.pad.grade: support.pad.title for support in result.supports}
    lines = [("Weight", f"±{percent(held.weight)}")]
    if held.centre_x_mm or held.centre_y_mm:
        x, y = (show.movement(size * MM) for size in (held.centre_x_mm, held.centre_y_mm))
        lines.append(("Centre of gravity", f"±{x} along x and ±{y} along y"))
    if held.cut_mm and kind_in(result) == "pad":
        cap = f", but at most ±{percent(held.cut_share)}" if held.cut_share else ""
        lines.append(("Cut sides", f"±{show.measure(held.cut_mm, 'mm')}{cap}"))
    for grade in held.grades:
        hardness = f" (±{figure(grade.hardness)} Shore A)" if grade.hardness else ""
        what = f"Stiffness of {titles.get(grade.grade, grade.grade)}"
        cold = f", and up to × {figure(grade.cold_factor)} more in the cold" * (grade.cold_factor > 1)
        lines.append((what, f"× or ÷ {figure(grade.stiffness_factor)}{hardness}{cold}"))
    return lines
