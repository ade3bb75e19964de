"""What a layout costs at the shipped prices, worked by hand."""

import pytest
from pytest import approx

from selector import check
from tests.jobs import INCH, corners, disc, job, layout, one_support, pad


@pytest.mark.parametrize(
    ("entry", "price"),
    [
        (pad("fabcel-100", 1, 4), 11.50),  # 16 × 0.3125 + 1.50 + 5
        (pad("fabcel-100", 3, 6), 46.85),  # 36 × (0.9375 + 2 × 0.05) + 4.50 + 5
        (pad("fabcel-50", 4, 10), 161.00),  # 100 × (1.25 + 3 × 0.05 + 0.10) + 6 + 5
        (pad("fabcel-25", 7, 10), 284.25),  # 100 × (2.1875 + 6 × 0.05 + 2 × 0.10) + 10.50 + 5
        (pad("fabcel-200", 4, 10), 226.00),  # 100 × (2 + 3 × 0.05) + 6 + 5, with no shim
        (pad("fabcel-100", 1, 2, 1), 7.13),  # 7.125
        (disc("fabcel-100", 1, 4), 11.50),  # cut from the square around it
        (pad("fabreeka", 1, 10), 186.50),
        (pad("fabreeka", 1.25, 10), 238.00),  # 100 × (2.25 + 0.05) + 3 + 5, from two sheets
        (pad("fabreeka", 2.5, 10), 469.50),  # 100 × (4.50 + 2 × 0.05) + 4.50 + 5
        (pad("natural-rubber-50", 25, 100, unit="mm"), 11.84),  # 15.256 in³ × 0.35 + 6.50
        (pad("neoprene-70", 25, 100, unit="mm"), 13.37),
        (pad("sorbothane-70", 2, 4), 64.10),
    ],
)
def test_the_price_of_a_part(entry, price):
    result = check(one_support("10 lb"), layout(entry))
    assert result.supports[0].pad.unit_price == price
    assert (result.cost.currency, result.cost.total) == ("USD", round(price + 15, 2))


def test_a_bonded_height_names_its_sheets():
    stack = check(one_support("10 lb"), layout(pad("fabreeka", 13 / 16, 10))).supports[0].pad
    assert sorted(16 * sheet / INCH for sheet in stack.sheets_mm) in (approx([1, 12]), approx([3, 10]))


PLAIN = pad("fabcel-100", 1, 4)


@pytest.mark.parametrize(
    ("entries", "total"),
    [
        ([PLAIN], 4 * 11.50 + 15),
        ([PLAIN, pad("fabcel-100", 1, 4, support="B", count=2)], 5 * 11.50 + 15),
        ([PLAIN, pad("fabcel-50", 1, 4, support="B")], 4 * 11.50 + 30),
        ([PLAIN, disc("fabcel-100", 1, 4, support="B")], 4 * 11.50 + 30),
        ([PLAIN, pad("fabcel-100", 1, 8, 2, support="B")], 4 * 11.50 + 30),
        ([PLAIN, pad("fabcel-100", 1, 101.6, unit="mm", support="B")], 4 * 11.50 + 15),
        ([pad("fabcel-100", 1, 8, 2), pad("fabcel-100", 1, 2, 8, support="B")], 4 * 11.50 + 15),
    ],
)
def test_one_set_up_for_each_distinct_part(entries, total):
    result = check(job("400 lb", corners(size=10)), layout(*entries))
    assert result.cost.total == total
    assert sum(round(100 * line.total) for line in result.parts) == round(100 * total)


def test_a_hole_makes_another_part_and_needs_a_washer_and_a_bushing():
    supports = corners()
    supports[0]["hole"] = supports[1]["hole"] = "3/4 in"
    supports[2]["hole"] = "1 in"
    result = check(job("400 lb", supports), layout(PLAIN))
    assert result.cost.total == 4 * 11.50 + 3 * 15 + 3 * (1.20 + 1.80)
    for kind, count in (("pad", 4), ("washer", 3), ("bushing", 3), ("set-up", 3)):
        assert sum(line.quantity for line in result.parts if line.kind == kind) == count


def test_several_machines_pay_each_set_up_once():
    machine = job("400 lb", corners(hole="1 in"), quantity=3)
    assert check(machine, layout(PLAIN)).cost.total == 3 * 4 * (11.50 + 3) + 15
    assert check(machine, layout(PLAIN), quantity=10).cost.total == 10 * 4 * (11.50 + 3) + 15
