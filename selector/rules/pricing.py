"""What a layout costs, item by item, in whole cents."""

from dataclasses import dataclass, field
from typing import Literal

from selector.mechanics.arrays import Values
from selector.problem.pads import part_key
from selector.problem.problem import Problem
from selector.rules.assessment import Assessment
from selector.supply.prices import PLATE, cents

Kind = Literal["pad", "plate", "washer", "bushing", "set-up"]
_BOLT_HARDWARE: tuple[Kind, ...] = ("washer", "bushing")


@dataclass
class Item:
    """Equal things, for all the machines quoted. `supports` are those that use them."""

    kind: Kind
    price: int
    quantity: int = 0
    supports: list[int] = field(default_factory=list)


def plate_price(problem: Problem, rate: float, area: Values) -> Values:
    return cents(rate * area + problem.book.charges["handling"])


def hardware_price(problem: Problem, hole: Values) -> Values:
    return (hole > 0) * sum(problem.book.each(kind) for kind in _BOLT_HARDWARE)


def items_of(assessment: Assessment) -> list[Item]:
    problem = assessment.problem
    found: dict[tuple[object, ...], Item] = {}

    def add(kind: Kind, key: object, price: Values, support: int, count: int = 1) -> None:
        item = found.setdefault((kind, key), Item(kind, int(price)))
        item.quantity += count * problem.job.quantity
        item.supports.append(support)

    for support, (foot, choice) in enumerate(zip(problem.feet, assessment.choices, strict=True)):
        add(
            "pad",
            part_key(choice, foot),
            choice.build.price(choice.long, choice.short),
            support,
            choice.count,
        )
    cut = [item for item in found.values() if assessment.choices[item.supports[0]].build.part is None]
    if assessment.plate:
        _, rate = assessment.plate
        for support, lie in enumerate(assessment.fits):
            sides = float(lie.plate_length[0]), float(lie.plate_width[0])
            key = bool(lie.spread[0]), *sorted(round(side, 6) for side in sides)
            add("plate", key, plate_price(problem, rate, sides[0] * sides[1]), support)
    for kind in _BOLT_HARDWARE:
        for support, foot in enumerate(problem.feet):
            if foot.hole and assessment.on_pads:
                add(kind, round(foot.hole, 6), problem.book.each(kind), support)
    return [
        *found.values(),
        *(Item("set-up", problem.book.each("set-up"), 1, part.supports) for part in cut),
    ]


def total_of(assessment: Assessment) -> int:
    return sum(item.price * item.quantity for item in items_of(assessment))


def priced_by(assessment: Assessment) -> set[str]:
    """The names, as a price list has them, of all that the layout's cost draws on."""
    used = set[str]()
    for choice in assessment.choices:
        if choice.build.part:
            used.add(choice.build.part.number)
            continue
        stack = choice.build.stack_for(choice.long, choice.short)
        used |= {"cut", "handling", "set-up"}
        used |= {choice.build.name, *["bond"] * (len(stack.sheets) > 1), *["shim"] * (stack.shims > 0)}
    if assessment.problem.holes.any() and assessment.on_pads:
        used.update(_BOLT_HARDWARE)
    return used | {PLATE, "handling"} if assessment.plate else used
