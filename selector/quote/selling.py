"""Selling prices: the mark-up on each unit price, then the lines below it. Every sum comes out as printed."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property

from selector.errors import quoted, refuse
from selector.project.totals import identity, lines_at
from selector.quote.settings import Settings, is_charge
from selector.reading.money import read_price
from selector.schema.project import ProjectPart
from selector.schema.result import Result
from selector.units.display import percent

_CENT, _NOTHING = Decimal("0.01"), Decimal("0.00")


def _times(amount: Decimal, *ratios: float) -> Decimal:
    """To the cent, with halves rounded up.

    >>> _times(Decimal("26.30"), 1.25)
    Decimal('32.88')
    """
    for ratio in ratios:
        amount *= Decimal(f"{ratio:.14g}")
    return amount.quantize(_CENT, ROUND_HALF_UP)


@dataclass(frozen=True)
class Sold:
    """A line of the customer's list: a part, or one of the seller's own lines."""

    description: str
    quantity: int
    unit_price: Decimal
    part: ProjectPart | None = None

    @property
    def amount(self) -> Decimal:
        return self.quantity * self.unit_price


@dataclass(frozen=True)
class Prices:
    """What the customer pays for `parts`, which are at cost in the price list's currency."""

    parts: tuple[ProjectPart, ...]
    settings: Settings
    cost_currency: str

    @property
    def currency(self) -> str:
        return self.settings.currency or self.cost_currency

    def check(self) -> None:
        """Raises InputError for settings that do not go with the price list's currency."""
        self.sums  # noqa: B018
        self._rate  # noqa: B018

    @cached_property
    def _rate(self) -> float:
        rate = self.settings.exchange_rate
        if self.currency != self.cost_currency and rate is None:
            cure = f"add what one {self.cost_currency} is worth in {self.currency}, like exchange_rate: 0.92"
            raise refuse(
                f"is missing, as the price list is in {self.cost_currency}; {cure}", key="exchange_rate"
            )
        if self.currency == self.cost_currency and rate not in (None, 1):
            raise refuse(
                f"is not needed, as the price list is in {self.currency} too; remove it", key="exchange_rate"
            )
        return rate or 1.0

    @cached_property
    def goods(self) -> list[Sold]:
        """Set-ups are inside the unit prices, unless they are to be shown."""
        shown, sold = self.settings.show_set_up, []
        for part in self.parts:
            cost = Decimal(f"{part.unit_price:.2f}") + Decimal(f"{0 if shown else part.set_up_each:.6f}")
            if shown or part.kind != "set-up":
                sold.append(
                    Sold(
                        part.description,
                        part.quantity,
                        _times(cost, 1 + self.settings.mark_up, self._rate),
                        part,
                    )
                )
        return sold

    @cached_property
    def set_ups(self) -> list[Sold]:
        return [each for each in self.goods if each.part and each.part.kind == "set-up"]

    @cached_property
    def extras(self) -> list[Sold]:
        """The seller's own lines, at the prices that they give."""
        return [
            Sold(line.description, line.quantity, self._amount(line.price, f"lines[{number}].price"))
            for number, line in enumerate(self.settings.lines or ())
        ]

    @cached_property
    def _each(self) -> dict[tuple[str, str], Decimal]:
        return {(each.part.kind, each.part.key): each.unit_price for each in self.goods if each.part}

    def of_machine(self, result: Result) -> Decimal:
        """All its pieces. Set-ups that are shown belong to the order, and to no one machine."""
        pieces = ((line, at) for line, at in lines_at(result) if line.kind != "set-up")
        return sum(
            (line.quantity * self._each[line.kind, identity(line.kind, at)] for line, at in pieces), _NOTHING
        )

    def _amount(self, text: str, key: str) -> Decimal:
        amount, written = read_price(text, None)
        if any(self.currency not in possible for possible in written):
            raise refuse(
                f"{quoted(text)} is not in the quote's currency; write it in {self.currency}", key=key
            )
        return _times(Decimal(amount.numerator) / amount.denominator)

    @cached_property
    def sums(self) -> list[tuple[str, Decimal]]:
        """The lines under the list, down to the total. Tax is on all that stands above it."""
        settings = self.settings
        lines = [("Subtotal", amount_of((*self.goods, *self.extras)))]

        def so_far() -> Decimal:
            return sum((amount for _, amount in lines), _NOTHING)

        if settings.discount:
            lines.append(
                (f"Discount of {percent(settings.discount, 6)}", -_times(so_far(), settings.discount))
            )
        least = self._amount(settings.minimum_order or "0", "minimum_order")
        if self.parts and least > so_far():
            lines.append((f"To make up the minimum order of {least:,}", least - so_far()))
        if settings.delivery and is_charge(settings.delivery):
            lines.append(("Delivery", self._amount(settings.delivery, "delivery")))
        if settings.tax is not None:
            lines.append(
                (
                    f"{settings.tax_name or 'Tax'} at {percent(settings.tax, 6)}",
                    _times(so_far(), settings.tax),
                )
            )
        return [*(lines if len(lines) > 1 else ()), ("Total", so_far())]

    @property
    def total(self) -> Decimal:
        return self.sums[-1][1]


def amount_of(lines: Iterable[Sold]) -> Decimal:
    return sum((line.amount for line in lines), _NOTHING)
