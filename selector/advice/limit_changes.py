"""Changes to what a job asks for: its targets, its duties, the installer's rules and a specification."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from selector.advice.steps import Change, Changes, Data, setting
from selector.mechanics.sensitivity import CRITERIA
from selector.problem.installing import FLOOR_STRESS
from selector.problem.problem import Problem
from selector.rules.limits import MOST_RESIDUAL
from selector.rules.machine import most_tilt
from selector.units.constants import GRAVITY, INCH, MM
from selector.units.display import figure, hertz, percent

# The factors by which a limit is raised. Limits on force and motion are often missed by far more.
GROWTH = np.geomspace(1.03, 30, 64).tolist()
_WIDE_GROWTH = np.geomspace(1.05, 100, 64).tolist()
_BALANCE_GRADES = (1600, 630, 250, 100, 40, 16, 6.3, 2.5, 1, 0.4)  # These are the grades of ISO 21940-11.
_MOST_DUTIES = 3
_MOST_HEIGHT = 250 * MM
_TALL = 2 * INCH  # The first web that is offered is just below that of a pad this high.
_HARDNESS = ("min_hardness", "max_hardness")
_SPECIFIED = ("min_height", "max_stress", "min_strain", "max_strain", *_HARDNESS, "min_layers")


def _limit(key: str, values: Sequence[object], words: str) -> Change:
    return setting(("limits", key), values, words)


def _scaled(now: float, shown: Callable[[float], str], power: int = 1) -> list[str]:
    return [shown(float(f"{now * factor**power:.3g}")) for factor in GROWTH]


def _multiples(now: float, unit: float, last: float) -> list[float]:
    """The whole multiples of `unit` that lie beyond `now` on the way to `last`, nearest first."""
    if last > now:
        return [unit * n for n in range(math.floor(now / unit + 1e-6) + 1, round(last / unit) + 1)]
    return [unit * n for n in range(math.ceil(now / unit - 1e-6) - 1, round(last / unit) - 1, -1)]


def _percents(now: float, last: float) -> list[str]:
    return [percent(each) for each in _multiples(now, 0.01, last)]


def _lengths(problem: Problem, now: float, last: float = 0.0) -> list[str]:
    unit = INCH / 16 if problem.units == "us" else MM
    return [problem.show.length(each) for each in _multiples(now, unit, last) if each]


def lower_targets(problem: Problem) -> Changes:
    tones = problem.tones

    def isolate(indexes: list[int], job: Data, isolation: float) -> str:
        lowered = [i for i in indexes if float(tones[i].target(0) or 1) < 1 - isolation]
        for index in lowered:
            job["vibration"][index].pop("transmissibility", None)
            job["vibration"][index]["isolation"] = percent(isolation)
        speeds = " and ".join(tones[index].label for index in lowered)
        promised = ", which can be promised" * problem.as_built
        return f"Ask for {percent(isolation)} isolation at {speeds}{promised}."

    given = [tone.given for tone in tones]
    stated = [
        i for i, each in enumerate(given) if each.isolation not in (None, 0, "none") or each.transmissibility
    ]
    for indexes in [[index] for index in stated[:_MOST_DUTIES]] + [stated] * (len(stated) > 1):
        asked = max(1 - float(tones[index].target(0) or 1) for index in indexes)
        yield Change([each for each in _multiples(asked, 0.01, 0) if each], partial(isolate, indexes))
    for index, tone in enumerate(tones):
        if now := tone.given.max_kb:
            values, words = (
                [f"{now * more:.2g}" for more in GROWTH],
                f"Accept a KB value of {{}} at {tone.label}.",
            )
            yield setting(("vibration", index, "max_kb"), values, words)
        classes = {"I": ["II", "III"], "II": ["III"]}.get(tone.given.sensitivity_class or "", [])
        words = f"Accept sensitivity class {{}} at {tone.label}."
        yield setting(("vibration", index, "sensitivity_class"), classes, words)


def no_isolation(problem: Problem) -> Changes:
    """For the speeds that have no target, slowest first."""
    tones = problem.tones
    slowest = sorted((i for i, tone in enumerate(tones) if tone.is_open), key=lambda i: tones[i].low)

    def waive(job: Data, count: int) -> str:
        for index in slowest[:count]:
            job["vibration"][index]["isolation"] = "none"
        speeds = " and ".join(tones[index].label for index in slowest[:count])
        return f"Do without isolation at {speeds} (isolation: none). The pads may then amplify it."

    yield Change(range(1, len(slowest) * problem.assumes + 1), waive)


def room_temperature(problem: Problem) -> Changes:
    words = "Accept a promise at room temperature only (environment.promise: {}). In the cold, pads do less."
    yield setting(("environment", "promise"), ["room-temperature"] * bool(problem.coldest), words)


def looser_vibrations(problem: Problem) -> Changes:
    unit, scale = ("in", INCH) if problem.units == "us" else ("mm", MM)

    def movement(per: str, value: float) -> str:
        return f"{figure(value / scale)} {unit}{per}"

    limits: dict[str, tuple[Callable[[float], str], str]] = {
        "max_floor_force": (problem.show.force, "a peak force on the floor"),
        "max_amplitude": (partial(movement, ""), "a peak amplitude"),
        "max_velocity_peak": (partial(movement, "/s"), "a peak velocity"),
        "max_velocity_rms": (partial(movement, "/s"), "an RMS velocity"),
    }
    for index, tone in enumerate(problem.tones[:_MOST_DUTIES]):
        for key, (shown, what) in limits.items():
            if now := getattr(tone.given, key):
                values = [shown(now * more) for more in _WIDE_GROWTH]
                yield setting(("vibration", index, key), values, f"Allow {what} of {{}} at {tone.label}.")
        if (grade := tone.given.balance_grade) and tone.given.has_limit:
            finer = [f"G{each:g}" for each in _BALANCE_GRADES if each < float(grade[1:])]
            words = f"Balance the rotor that runs at {tone.label} to {{}}."
            yield setting(("vibration", index, "balance_grade"), finer, words)
    if problem.job.floor and (criterion := problem.job.floor.criterion):
        looser = [name for name in reversed(CRITERIA) if CRITERIA[name] > CRITERIA[criterion]]
        yield setting(("floor", "criterion"), looser, "Accept the {} criterion, which can be met.")


def looser_shocks(problem: Problem) -> Changes:
    peaks: dict[str, Callable[[float], str]] = {
        "force": problem.show.force,
        "acceleration": lambda value: f"{figure(value / GRAVITY)} g",
        "stress": problem.show.stress,
    }
    for index, blow in enumerate(problem.blows[:_MOST_DUTIES]):
        if strokes := blow.given.strokes_per_minute:
            fewer = [float(f"{strokes / more:.2g}") for more in _WIDE_GROWTH[:32]]
            words = f"Strike at most {{:g}} times a minute{blow.label}."
            yield setting(("shock", index, "strokes_per_minute"), fewer, words)
            if (now := blow.given.max_residual or MOST_RESIDUAL) < 0.5:
                words = f"Allow {{}} of the motion to be left at the next blow{blow.label}."
                yield setting(("shock", index, "max_residual"), _percents(now, 0.5), words)
        for key, shown in peaks.items():
            if now := getattr(blow.given, f"max_{key}"):
                words = f"Allow a peak {key} of {{}}{blow.label}."
                yield setting(("shock", index, f"max_{key}"), _scaled(now, shown), words)


def looser_limits(problem: Problem, blocking: set[str]) -> Changes:
    show, limits = problem.show, problem.limits
    if (now := limits.max_height) and now < _MOST_HEIGHT:
        yield _limit("max_height", _lengths(problem, now, _MOST_HEIGHT), "Allow a height of {}.")
    if now := limits.max_natural_frequency:
        yield _limit("max_natural_frequency", _scaled(now, hertz), "Allow a natural frequency of {}.")
    if now := limits.max_deflection:
        yield _limit("max_deflection", _scaled(now, show.movement), "Allow a deflection of up to {}.")
    if now := limits.min_deflection:
        yield _limit("min_deflection", _scaled(now, show.movement, -1), "Allow a deflection as small as {}.")
    for key, words in (
        ("level", "deflections to differ by {}"),
        ("balance", "loads to settle {} off their shares"),
    ):
        if blocking & {"level", "balance"} and getattr(limits, key) < 1:
            yield _limit(key, _percents(getattr(limits, key), 1), f"Allow {words}.")


def looser_installation(problem: Problem, fails_as_nominal: bool) -> Changes:
    """The nominal basis leaves out the installer's defaults, so if it fails too, they are not what blocks."""
    installing = problem.installing

    def may_block(key: str) -> bool:
        return not fails_as_nominal or getattr(problem.limits, key) is not None

    if installing.side is not None and may_block("min_side"):
        yield _limit("min_side", _lengths(problem, installing.side.max()), "Allow pads as narrow as {}.")
    if installing.aspect is not None and may_block("max_aspect"):
        longer = [ratio for ratio in (2, 3, 4, 5, 6, 8, 10, 15) if ratio > installing.aspect.max()]
        yield _limit("max_aspect", longer, "Allow pads {} times as long as they are wide.")
    if problem.holes.any() and (web := installing.web(_TALL)) and may_block("min_web"):
        yield _limit("min_web", _lengths(problem, web), "Allow a web of {} beside the bolt hole.")
    if (most := installing.stress or 0.0) >= FLOOR_STRESS and not problem.bumper and may_block("max_stress"):
        higher = [problem.show.stress(most * more) for more in (1.25, 1.5, 2, 3, 5, 10)]
        words = "Allow {} on the floor and the foot, if both are steel or are shown to bear it."
        yield _limit("max_stress", higher, words)


def _waiving(keys: Sequence[str], words: str) -> Change:
    def waive(job: Data, _: None) -> str:
        job["limits"] = {key: value for key, value in job["limits"].items() if key not in keys}
        return f"Ask the specifier to waive {words}."

    return Change([None], waive)


def looser_specification(problem: Problem) -> Changes:
    limits, ask = problem.limits, "Ask the specifier to allow"
    if now := limits.min_height:
        yield _limit("min_height", _lengths(problem, now), f"{ask} pads as thin as {{}}.")
    if now := limits.min_strain:
        yield _limit("min_strain", _percents(now, 0), f"{ask} a strain as low as {{}}.")
    if (now := limits.max_strain) and now < 0.5:
        yield _limit("max_strain", _percents(now, 0.5), f"{ask} a strain of up to {{}}.")
    if (now := limits.max_stress) and now < FLOOR_STRESS and not problem.bumper:
        higher = [
            problem.show.stress(float(f"{each:.3g}")) for each in np.geomspace(1.05 * now, FLOOR_STRESS, 32)
        ]
        yield _limit("max_stress", higher, f"{ask} a stress of up to {{}}.")
    if limits._given(*_HARDNESS):
        yield _waiving(_HARDNESS, "the range of hardness")
    if limits.min_layers is not None:
        yield _waiving(["min_layers"], "the least number of layers")


def no_specification(problem: Problem) -> Changes:
    """This serves a job that several of a specification's limits block together."""
    if len(keys := problem.limits._given(*_SPECIFIED)) > 1:
        yield _waiving(keys, f"these limits together: {', '.join(keys)}")


def several_parts(problem: Problem) -> Changes:
    words = "Allow parts that differ from one support to the next."
    yield setting(("limits", "same_pad"), [False] * problem.limits.same_pad, words)
    if most := most_tilt(problem):
        slopes = [f"1 in {run}" for run in (1000, 500, 400, 300, 250, 200, 150, 100) if run * most < 0.999]
        yield _limit("max_tilt", slopes, "Allow the machine to tilt by {}.")
