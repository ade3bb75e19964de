"""What a reader meets first of a machine: its warnings, its promise, and the pads in a sentence."""

import re
from collections.abc import Iterator, Sequence

from selector.quote import blocks, phrases
from selector.quote.goods import Fitted
from selector.report import promise
from selector.report.view import Peak, deflection_promise, highest_natural_frequency, shock_view, tag_promises
from selector.report.words import counted, height_figure, noun
from selector.schema.budget import limits_of
from selector.schema.result import Result
from selector.units.display import Display

_LEADS = {
    "no_longer_passes": "To be reviewed before ordering.",
    "no_isolation_needed": "No isolation is needed.",
    "room_temperature": "Not in the cold.",
    "amplifies": "These isolators amplify.",
    "assumed_supports": "",
    "variable_speed": "Variable speed.",
}
_CAUTIONS = {
    "illustrative_prices": (
        "Illustrative prices.",
        "Some or all of these prices are examples, and not a firm offer.",
    ),
    "illustrative_parts": (
        "Illustrative parts.",
        "Parts so named are from no maker. Real ones are to be confirmed before any order.",
    ),
    "restraint_unchecked": ("Restraints.", "No force of wind or earthquake has been checked."),
    "estimated_data": (
        "Estimated data.",
        "Some material figures are estimates, not the maker's. The submittal says which.",
    ),
    "static_shock_curve": (
        "Real shock peaks are higher.",
        "The figures rest on the material's static stiffness.",
    ),
}


def leading_alerts(result: Result) -> Iterator[blocks.Points]:
    points = tuple(
        (
            _LEADS.get(warning.code, "Nothing is promised as built."),
            phrases.for_customer(warning.message, result),
        )
        for warning in promise.leading_warnings(result)
    )
    if points:
        yield blocks.Points(points, alert=True)


def cautions(results: Sequence[Result], priced: bool = True) -> Iterator[blocks.Points]:
    codes = {warning.code for result in results for warning in result.warnings}
    points = [
        text
        for code, text in _CAUTIONS.items()
        if code in codes and (priced or code != "illustrative_prices")
    ]
    if any(support.precompression_n for result in results for support in result.supports):
        points.append(
            ("Precompression needed.", "Without it some mounts would be in tension. See Installation.")
        )
    if points:
        yield blocks.Points(tuple(points), alert=True)


def _promised(label: str, words: str) -> blocks.Highlight:
    """`at least 82 %` in large type, and `typically 88 %` or `at nominal figures` under it."""
    value, *note = re.split(r", | (?=at nominal)", words, maxsplit=1)
    return blocks.Highlight(label, value, "".join(note))


def promised(result: Result) -> Iterator[blocks.Highlight]:
    """The worst of the vibrations, of the floor's bands, and of the shocks."""
    if not promise.is_calculable(result):
        yield blocks.Highlight("Performance", "not promised")
        return
    if result.vibration:
        duty = max(result.vibration, key=promise.worst_transmissibility)
        yield _promised(f"Isolation at {promise.duty_name(duty)}", promise.isolation_promise(duty))
    if result.spectrum:
        yield _promised(f"Motion against the {result.criterion} limit", promise.motion_promise(result))
    if result.shock:
        blow = max(
            result.shock,
            key=lambda each: each.as_built.peak_force_n.high if each.as_built else each.peak_force_n,
        )
        yield _promised("Peak shock force", promise.force_promise(blow, Display(result.units)))


def of_tag(fitted: Fitted) -> list[blocks.Highlight]:
    """All that a quote promises of one tag, or else the weight that it carries."""
    found = tag_promises(fitted.job, fitted.result, fitted.waived, fitted.show)
    return [_promised(*each) for each in found] or [_at_rest(fitted)]


def _given_limit(fitted: Fitted) -> list[blocks.Highlight]:
    """The tightest of the job's own limits on force or motion, if it has any."""
    return [_promised(*limit) for limit in promise.limit_promises(fitted.result, fitted.show)[:1]]


def highlights(fitted: Fitted) -> Iterator[blocks.Highlight]:
    result, show, limit = fitted.result, fitted.show, _given_limit(fitted)
    yield from (*limit, *promised(result))
    if not limit:
        yield from _second_figure(fitted)
    yield blocks.Highlight(*height_figure(result, show))


def _second_figure(fitted: Fitted) -> Iterator[blocks.Highlight]:
    result = fitted.result
    natural = highest_natural_frequency(result)
    if result.shock and result.vibration:
        return
    if result.shock:
        hardest = max(
            result.shock,
            key=lambda each: (
                each.as_built.peak_acceleration_g.high if each.as_built else each.peak_acceleration_g
            ),
        )
        yield _at_most("Peak acceleration", shock_view(result, hardest, fitted.show).acceleration)
    elif natural.typical and (result.vibration or result.spectrum or fitted.job.limits.max_natural_frequency):
        yield _at_most("Natural frequency", natural)
    else:
        yield _at_rest(fitted)


def _at_rest(fitted: Fitted) -> blocks.Highlight:
    """For a machine with no duty: the deflection, if one is asked for, and else the weight."""
    result = fitted.result
    if held := deflection_promise(fitted.job, result, fitted.waived, fitted.show):
        return _promised(*held[0])
    return blocks.Highlight("Weight carried", fitted.show.force(result.machine.weight_n))


def _at_most(label: str, peak: Peak) -> blocks.Highlight:
    if peak.most:
        return blocks.Highlight(label, f"at most {peak.most}", f"typically {peak.typical}")
    return blocks.Highlight(label, peak.typical, "at nominal figures")


def materials(result: Result) -> str:
    titles = [support.pad.title for support in result.supports]
    return phrases.listed(titles) if len(set(titles)) <= 3 else counted(len(set(titles)), "grade")


def recommendation(fitted: Fitted) -> str:
    job, result, show = fitted.job, fitted.result, fitted.show
    pieces = counted(sum(support.pad.count for support in result.supports), noun(result))
    is_pad = noun(result) == "pad"
    pads = f"{pieces} of {materials(result)}" if is_pad else f"{pieces} ({materials(result)})"
    machine = f"{'each' if result.quantity > 1 else 'the'} machine"
    weight, count = show.force(result.machine.weight_n), counted(len(job.supports), "support")
    use = {
        "floor": f"for {machine}, carrying {weight} on {count}",
        "wall": f"for {machine}, {'bonded and ' * is_pad}working in shear, carrying {weight} on {count}",
        "bumper": f"as a bumper on {count}",
    }
    verb = "recommend" if promise.is_recommended(result) and not fitted.waived else "offer"
    text = f"We {verb} {pads} {use[job.mounting]}."
    if result.machine.block_weight_n:
        block = show.force(result.machine.block_weight_n)
        text += f" That weight includes an inertia block of {block}, which is not in the price."
    for duty in result.vibration if len(result.vibration) <= 2 and promise.is_calculable(result) else ():
        if duty.required_transmissibility is not None and duty.required_transmissibility <= 1:
            speed = promise.duty_name(duty)
            target = f"{phrases.target_words(duty)} is {'assumed' if duty.target_assumed else 'needed'}"
            text += f" At {speed} they isolate {promise.isolation_promise(duty)}, where {target}."
    text += "".join(f" {what}: {words}." for what, words in promise.limit_promises(result, show))
    if result.status == "failed":
        return f"{text} By calculation the layout breaks a limit: see the deviations."
    basis = "at nominal figures only" if promise.only_nominal(result) else "across the tolerances of supply"
    limits = limits_of(job)
    if not promise.only_nominal(result) and (limits.min_deflection or limits.min_strain):
        basis = f"the deflection at nominal figures and the rest {basis}"
        return f"{text} By calculation the layout meets every limit: {basis}."
    return f"{text} By calculation the layout meets every limit, {basis}."
