"""Prices so high that an order's cents would overflow the solver's whole numbers."""

from collections.abc import Iterator

from selector.errors import Fault
from selector.problem.grades import asked_for
from selector.problem.problem import Problem
from selector.supply.catalog import grades_in
from selector.supply.prices import BY_AREA, EACH, PLATE

# CP-SAT adds up every option's cost in 64 bits. This leaves room for 100,000 options of several layers.
_MOST = 1e11


def price_faults(problem: Problem) -> Iterator[Fault]:
    """One for each item that could alone cost more than the most, if it covered every support once."""
    book, quantity, asked = problem.book, problem.job.quantity, asked_for(problem)
    sheets = {name: book.sheets[name] for name in asked if book.sheets.get(name)}
    largest = max((sheet.length * sheet.width for stock in sheets.values() for sheet in stock), default=1.0)
    plans = [foot.space for foot in problem.feet]
    area = sum(min(length * width, largest * problem.job.search.max_pads) for length, width in plans)
    rates = {name: max(sheet.rate for sheet in stock) for name, stock in sheets.items()}
    rates |= {item: book.charges[item] for item in BY_AREA}
    rates[PLATE] = max((rate for _, rate in book.plates), default=0.0)
    each = {item: book.charges[item] for item in EACH if item != "set-up"}
    grades = grades_in(problem.catalog)
    each |= {p.number: book.parts.get(p.number, 0.0) for name in asked for p in grades[name].parts}
    for prices, amount, basis in ((rates, area, "a square metre"), (each, len(plans), "each")):
        for item, price in prices.items():
            if price * amount * quantity > _MOST:
                yield Fault(
                    f"its price, {price:,.0f} {book.currency} {basis}, is too large to add up for a quantity "
                    f"of {quantity:,}; check the price and its size, or quote fewer machines",
                    item,
                    book.file,
                )
