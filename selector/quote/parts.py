"""A result's parts as the customer sees them: numbered, and at selling prices."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from selector.schema.result import Pad, Result, SupportResult

CENT = Decimal("0.01")


@dataclass(frozen=True)
class Part:
    """One distinct pad. `quantity` is for all the machines quoted."""

    number: int
    supports: tuple[SupportResult, ...]
    quantity: int

    @property
    def label(self) -> str:
        return f"P{self.number}"

    @property
    def pad(self) -> Pad:
        return self.supports[0].pad


def parts_of(result: Result) -> tuple[Part, ...]:
    named = {support.name: support for support in result.supports}
    lines = [line for line in result.parts if line.kind == "pad"]
    return tuple(
        Part(number, tuple(named[name] for name in line.supports), line.quantity)
        for number, line in enumerate(lines, 1)
    )


def parts_by_support(result: Result) -> dict[str, Part]:
    return {support.name: part for part in parts_of(result) for support in part.supports}


def blank_mm(pad: Pad) -> tuple[float, float]:
    """The rectangle around a pad, along x and along y."""
    return pad.length_mm or pad.diameter_mm or 0.0, pad.width_mm or pad.diameter_mm or 0.0


def marked_up(cost: float, mark_up: float) -> Decimal:
    """A selling price, to the cent, with halves rounded up.

    >>> marked_up(26.30, 0.25)
    Decimal('32.88')
    """
    return (Decimal(f"{cost:.2f}") * (1 + Decimal(f"{mark_up:.14g}"))).quantize(CENT, ROUND_HALF_UP)


@dataclass(frozen=True)
class SellingLine:
    kind: str
    description: str
    supports: tuple[str, ...]
    quantity: int
    unit_price: Decimal

    @property
    def total(self) -> Decimal:
        return self.unit_price * self.quantity


def selling_lines(result: Result, mark_up: float) -> tuple[SellingLine, ...]:
    """The mark-up goes on each unit price, so that the customer's own sums come out as printed."""
    return tuple(
        SellingLine(
            line.kind, line.description, line.supports, line.quantity, marked_up(line.unit_price, mark_up)
        )
        for line in result.parts
    )


def selling_price(result: Result, mark_up: float) -> Decimal:
    return sum((line.total for line in selling_lines(result, mark_up)), Decimal("0.00"))
