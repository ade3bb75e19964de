"""The weight that each support should carry, and machines that tip."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize

from selector import check, select
from tests.jobs import LB, corners, failed, feet, job, layout, pad, point, warned

PADS = layout(pad("fabreeka", 1, 4))


def shares(places, centre, pounds=1000):
    result = check(job(f"{pounds} lb", feet(places), point(*centre)), PADS)
    return [support.share_n / LB for support in result.supports]


@pytest.mark.parametrize(
    ("places", "centre", "expected"),
    [
        ([(7, 3)], (7, 3), [1000]),
        ([(0, 0), (40, 30)], (10, 7.5), [750, 250]),
        ([(0, 0), (0, 20), (0, 40)], (0, 20), [1000 / 3] * 3),
        ([(0, 0), (70, 0), (140, 0)], (100, 0), [1000 / 7, 2000 / 7, 4000 / 7]),
        ([(0, 0), (50, 0), (0, 40)], (10, 12), [500, 200, 300]),
        ([(0, 0), (50, 0), (0, 40), (50, 40)], (10, 12), [560, 140, 240, 60]),
        ([(0, 0), (50, 0), (0, 40), (50, 40)], (0.05, 0.04), [998.001, 0.999, 0.999, 0.001]),
        ([(9000, 9000), (9050, 9000), (9000, 9040)], (9010, 9012), [500, 200, 300]),
    ],
)
def test_shares_are_plain_statics_where_statics_decides(places, centre, expected):
    assert shares(places, centre) == approx(expected, rel=1e-5)


@pytest.mark.parametrize("seed", range(8))
def test_shares_are_the_most_even_by_entropy(seed):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 200, (5 + seed, 2)).round(1)
    centre = random.dirichlet(np.ones(len(places))) @ places
    arms = np.vstack([np.ones(len(places)), (places - centre).T / 100])
    best = minimize(
        lambda parts: parts @ np.log(parts),
        np.full(len(places), 1 / len(places)),
        jac=lambda parts: np.log(parts) + 1,
        bounds=[(1e-9, 1)] * len(places),
        constraints={"type": "eq", "fun": lambda parts: arms @ parts - [1, 0, 0]},
        tol=1e-14,
    )
    assert shares(places, centre) == approx(1000 * best.x, rel=1e-4)


def test_with_no_centre_the_supports_centroid_is_taken():
    result = check(job("900 lb", feet([(0, 0), (90, 0), (0, 30)])), PADS)
    assert [support.share_n / LB for support in result.supports] == approx([300] * 3)
    assert (result.machine.centre_x_mm, result.machine.centre_y_mm) == approx((762, 254))
    assert "assumed_centre" in warned(result)


def test_stated_loads_are_the_shares_and_give_the_weight_and_centre():
    loads = [1000, 2000, 4000, 3000]
    supports = [
        support | {"load": f"{load} N"}
        for support, load in zip(corners(1000, 500, 150, "mm"), loads, strict=True)
    ]
    result = check({"supports": supports}, PADS)
    assert [support.share_n for support in result.supports] == approx(loads)
    assert result.machine.weight_n == approx(10_000)
    assert (result.machine.centre_x_mm, result.machine.centre_y_mm) == approx((500, 350))
    assert "assumed_centre" not in warned(result)


RECTANGLE = [(0, 0), (60, 0), (0, 36), (60, 36)]


@pytest.mark.parametrize(
    ("places", "centre"),
    [
        (RECTANGLE, (61, 18)),
        (RECTANGLE, (30, 36)),
        (RECTANGLE, (0, 0)),
        ([(0, 0), (60, 0), (0, 36)], (30, 18)),
        ([(0, 0), (60, 0), (0, 36)], (40, 30)),
        ([(0, 0), (30, 0), (60, 0), (30, 36)], (30, 0)),
        ([(0, 0), (60, 0)], (30, 1)),
        ([(0, 0), (60, 0)], (60, 0)),
        ([(0, 0), (60, 0)], (70, 0)),
        ([(0, 0)], (1, 0)),
    ],
)
def test_a_centre_on_or_outside_the_supports_tips_the_machine(places, centre):
    machine = job("1000 lb", feet(places), point(*centre))
    result = select(machine)
    assert (result.status, result.supports) == ("infeasible", ())
    assert [cause.rule for cause in result.causes] == ["balance"]
    verdict = check(machine, PADS)
    assert verdict.status == "failed"
    assert "balance" in failed(verdict) | {cause.rule for cause in verdict.causes}
