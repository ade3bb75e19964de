"""A result's pads and checks in an engineer's words, the same on the screen, the page and the quote."""

import math

from selector.schema.kinds import Kind, noun_of
from selector.schema.result import Check, Pad, Plate, Result, SupportResult
from selector.units.constants import MM
from selector.units.display import Display

# These rules say whether a pad can be made and whether its figures hold, not how hard it works.
_YES_OR_NO = ("stock", "fit", "environment", "data_range")


def counted(number: int, thing: str) -> str:
    """
    >>> counted(1, "layer"), counted(3, "layer")
    ('1 layer', '3 layers')
    """
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def kind_in(result: Result) -> Kind:
    """That of the result's isolators, or `pad` if it has none."""
    return result.supports[0].pad.kind if result.supports else "pad"


def noun(of: Result | Pad) -> str:
    """`pad`, `mount`, `spring` or `hanger`."""
    return noun_of(of.kind if isinstance(of, Pad) else kind_in(of))


def rating_words(pad: Pad, show: Display) -> str:
    """Like `400 lb at 1 in`."""
    return f"{show.force(pad.rated_load_n or 0)} at {show.movement((pad.rated_deflection_mm or 0) * MM)}"


def height_figure(result: Result, show: Display) -> tuple[str, str]:
    """A label and its figure: the pads' height, or the greatest free height of rated parts."""
    pad = max((support.pad for support in result.supports), key=lambda pad: pad.thickness_mm)
    if pad.kind == "pad":
        return "Pad height", show.sheet(pad.thickness_mm * MM)
    return "Free height", "not stated" if pad.height_estimated else show.length(pad.thickness_mm * MM)


def setting_cells(support: SupportResult, show: Display) -> dict[str, str]:
    """What an installer reads of a rated part, by heading. Each is empty for a pad."""
    pad = support.pad
    lengths = {
        "Working height": support.working_height_mm,
        "Bolt setting": support.bolt_setting_mm,
        "Packing": support.packing_mm or None,
    }
    cells = {
        head: "" if each is None else show.movement(round(each, 1) * MM) for head, each in lengths.items()
    }
    free = "" if pad.kind == "pad" or pad.height_estimated else show.length(pad.thickness_mm * MM)
    return {
        "Rated load": show.force(pad.rated_load_n) if pad.rated_load_n else "",
        "Free height": free,
        **cells,
    }


def stack_words(pad: Pad, show: Display) -> str:
    """Like `3 layers of 1/2 in`, `1 + 1/4 in, bonded` or `20 mm thick`."""
    sheets = [sheet * MM for sheet in pad.sheets_mm]
    if pad.kind != "pad":
        return f"part {pad.part_number}, rated {rating_words(pad, show)}"
    if pad.part_number:
        kind = "piece of modules" if pad.shape == "modules" else pad.shape
        return f"part {pad.part_number}, a {kind} {show.sheet(sheets[0])} thick"
    if len(sheets) == 1:
        return f"{show.sheet(sheets[0])} thick"
    if len(set(sheets)) > 1:
        sold = show.as_sold(*sheets)
        return f"{' + '.join(map(sold.side, sheets))} {sold.length_unit[1]} bonded"
    steel = "steel plate" if pad.shims == len(sheets) - 1 else "shim"
    shims = f" with {counted(pad.shims, steel)}" if pad.shims else ""
    return f"{counted(len(sheets), 'layer')} of {show.sheet(sheets[0])}{shims}"


def size_words(pad: Pad, show: Display) -> str:
    """Like `3 1/2 × 3 in` or `Ø30 mm, hole Ø10 mm`. A rated part's has its height, and may be unknown."""
    if pad.part_number:
        height = None if pad.height_estimated else pad.thickness_mm
        stated = filter(None, (pad.diameter_mm, pad.length_mm, pad.width_mm, pad.hole_mm, height))
        show = show.as_sold(*(size * MM for size in stated))
    if pad.kind != "pad":
        sizes = [_plan_words(pad, show)] if pad.diameter_mm or pad.length_mm else []
        sizes += [] if pad.height_estimated else [f"{show.length(pad.thickness_mm * MM)} high"]
        return ", ".join(sizes) or "size not stated"
    return _plan_words(pad, show)


def _plan_words(pad: Pad, show: Display) -> str:
    if pad.diameter_mm is not None:
        plan = f"Ø{show.length(pad.diameter_mm * MM)}"
    else:
        plan = show.plan((pad.length_mm or 0) * MM, (pad.width_mm or 0) * MM)
    return f"{plan}, hole Ø{show.length(pad.hole_mm * MM)}" if pad.hole_mm else plan


def pad_words(pad: Pad, show: Display) -> str:
    """One part, whole: `Fabcel 300, 3 layers of 1/2 in, 3 1/2 × 3 in`."""
    return f"{pad.title}, {stack_words(pad, show)}, {size_words(pad, show)}"


def plate_words(plate: Plate, show: Display) -> str:
    plan = show.plan(plate.length_mm * MM, plate.width_mm * MM)
    return f"Steel {plate.kind} plate, {show.sheet(plate.thickness_mm * MM)} thick, {plan}"


def limit_words(check: Check, show: Display) -> str:
    """Like `at most 100 psi`."""
    return f"{'at most' if check.bound == 'max' else 'at least'} {show.measure(check.limit, check.unit)}"


def is_duty(check: Check) -> bool:
    """Whether its margin says how hard the pads work."""
    return check.rule not in _YES_OR_NO


def worst_checks(result: Result) -> list[Check]:
    """Each limit once, at the support that comes closest to it, the tightest first."""
    worst: dict[tuple[str, str, str], Check] = {}
    for check in sorted(result.checks, key=lambda check: check.margin):
        worst.setdefault((check.rule, check.what, check.bound), check)
    return list(worst.values())


def margin_words(check: Check) -> str:
    """Rounded down, so that it never promises more room than there is."""
    margin = max(check.margin, 0) if check.passed else check.margin
    return "over 100 %" if margin > 1 else f"{math.floor(margin * 1000 + 1e-6) / 10:g} %"


def tightest(result: Result) -> Check | None:
    """The worst failed check, or else the one on the pads' duty with the least room left."""
    failed = [check for check in result.checks if not check.passed]
    working = [check for check in result.checks if is_duty(check)]
    return min(failed or working, key=lambda check: check.margin, default=None)
