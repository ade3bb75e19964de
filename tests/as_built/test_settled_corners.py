"""`check` beside settling every corner by hand, and tolerances that are added as a column."""

from itertools import product
from pathlib import Path
from random import Random

import numpy as np
import pytest
from pytest import approx

from selector import check, select
from selector.scenarios.tolerances import TOLERANCES, Tolerance
from tests.as_built.builds import BLOCKS, STRAIGHT, ends, four_feet, only
from tests.jobs import feet, job, layout, pad, point
from tests.rules.by_hand import BLOCK, STRAINS, STRESSES, hertz

GRID = [(x, y) for y in (0, 800, 1600) for x in (0, 1000, 2000)]


def on_rubber(places, centre, sides, grades, order=None, move=lambda x, y: (x, y)):
    """A job and its layout. Each support keeps its name and its pad wherever it is listed."""
    supports = feet([move(*place) for place in places], 150, "mm")
    pads = [
        pad(g, 40, *s, unit="mm", support=f["name"]) for f, s, g in zip(supports, sides, grades, strict=True)
    ]
    listed = [supports[index] for index in order or range(len(places))]
    duty = {"frequency": "1750 rpm", "isolation": "70 %"}
    weight = f"{3500 * len(places) / 9} kg"
    return job(weight, listed, point(*move(*centre), unit="mm"), vibration=duty), layout(*pads)


def margins(result):
    return {(each.id, each.support): each.margin for each in result.checks}


@pytest.mark.parametrize("centre", [(1020, 770), (1000, 800)])
@pytest.mark.parametrize(
    "grades", [["neoprene-40"] * 9, ["neoprene-40", "neoprene-50"] * 4 + ["neoprene-40"]]
)
def test_no_margin_hangs_on_the_order_or_the_mirror_image_of_the_supports(centre, grades):
    """On a regular grid some tolerances shift no load at first order. Rounding must not give them a sign."""
    sides = [(120 if name in "ABCF" else 110, 95) for name in "ABCDEFGHI"]
    first, random = margins(check(*on_rubber(GRID, centre, sides, grades))), Random(1)
    for move in (lambda x, y: (x, y), lambda x, y: (-x, y), lambda x, y: (y + 7, x - 333)):
        for order in (range(8, -1, -1), random.sample(range(9), 9)):
            other = margins(check(*on_rubber(GRID, centre, sides, grades, order, move)))
            assert other == approx(first, abs=1e-6)


def every_corner(places, centre, sides, grades, result):
    """Each support's load and stress in every corner of the tolerances, on level feet."""
    held, count = result.tolerances, len(places)
    planes = np.column_stack([np.ones(count), places])
    factors = {each.grade: each.stiffness_factor for each in held.grades}
    moduli = np.array([3 * 0.086 * 1.045 ** int(grade[-2:]) for grade in grades])
    grips = np.array([4 / 3 + 7 / 6 * (short / long) * (2 - short / long) for long, short in sides])
    cuts = np.array(list(product((-1, 1), repeat=2 * count))).reshape(-1, count, 2)
    long, short = (np.array(sides) + cuts * np.minimum(25.4 / 16, 0.02 * np.array(sides))).transpose(2, 0, 1)
    shape, loads = long * short / (2 * (long + short) * 40), []
    for weight, x, y, *batches in product((-1, 1), repeat=3 + len(factors)):
        batch = [factors[grade] ** batches[list(factors).index(grade)] for grade in grades]
        scales = long * short * (1 + np.maximum(shape + shape**2, grips * shape**2)) * moduli * batch
        forces = np.array([1, centre[0] + x * held.centre_x_mm, centre[1] + y * held.centre_y_mm])
        forces, strains = forces * result.machine.weight_n * (1 + weight * held.weight), 0 * scales + 0.1
        for _ in range(6):
            left = forces - scales * np.interp(strains, STRAINS, STRESSES) @ planes
            rates = scales * (np.diff(STRESSES) / np.diff(STRAINS))[STRAINS.searchsorted(strains) - 1]
            strains += np.linalg.solve(planes.T * rates[:, None] @ planes, left[..., None])[..., 0] @ planes.T
        loads.append(scales * np.interp(strains, STRAINS, STRESSES))
    return np.array(loads), np.array(loads) / (long * short)


@pytest.mark.parametrize("seed", range(8))
def test_the_ranges_are_those_of_settling_every_corner_and_no_wider(seed):
    random = Random(seed)
    places = [GRID[index] for index in [(0, 2, 6, 8), (0, 2, 4, 6, 8), (0, 1, 2, 6, 7, 8)][seed % 3]]
    centre = random.uniform(900, 1100), random.uniform(700, 900)
    sides = [(random.randrange(110, 130), random.randrange(85, 100)) for _ in places]
    grades = [random.choice(["neoprene-40", "neoprene-50"][: 1 + seed % 2]) for _ in places]
    result = check(*on_rubber(places, centre, sides, grades))
    loads, stresses = every_corner(places, centre, sides, grades, result)
    for at, support in enumerate(result.supports):
        for promised, found in ((support.as_built.load_n, loads), (support.as_built.stress_mpa, stresses)):
            # Uneven feet move 3 % of the load, and a batch between the ends 0.3 %.
            beyond = 1 - promised.low / found[..., at].min(), promised.high / found[..., at].max() - 1
            if len(set(grades)) == 1:
                assert beyond == approx((0.033, 0.033), abs=1e-6)
            assert all(0.0325 < each < 0.033 + 1e-6 for each in beyond)


def test_the_generator_set_costs_no_more_than_its_settled_corners_need():
    result = select(Path(__file__).parents[2] / "benchmarks" / "machines" / "generator-set.yaml")
    assert (result.status, result.cost.before_refinement) == ("optimal", 226.92)


@pytest.mark.parametrize(("count", "margin"), [(16, 1.0), (18, 1.1)])
def test_only_above_sixteen_supports_does_a_shift_of_load_count_for_a_tenth_more(straight, count, margin):
    places = [(500 * x, y) for x in range(count // 2) for y in (0, 1000)]
    exact = only(centre_of_gravity="20 mm")
    machine = job(f"{4 * count} kN", feet(places, 150, "mm"), tolerances=exact, limits={"load_margin": 0})
    arms = np.array(places) - np.mean(places, axis=0)
    moved = 4000 * count * 20 * (np.abs(arms[0]) / (arms**2).sum(axis=0)).sum()
    assert check(machine, STRAIGHT, catalog=straight).supports[0].as_built.load_n.high == approx(
        4000 + margin * moved
    )


@pytest.fixture
def columns():
    """The list of tolerances, put back as it was afterwards."""
    before = list(TOLERANCES)
    yield TOLERANCES
    TOLERANCES[:] = before


def test_a_one_sided_factor_on_stiffness_is_one_column(columns):
    keys = {"vibration": {"frequency": "50 Hz", "isolation": "70 %"}, "materials": "rubber"}
    machine = four_feet(search={"refine": False}, **keys)
    before = select(machine)
    columns.append(Tolerance("stiffness", ("", "cold"), lambda job, law: (1.0, 1.96)))
    cold, after = check(machine, BLOCKS), select(machine)
    least, most = 4000 * 0.997, 4000 * 1.003  # with the allowance for stiffnesses between the ends
    assert ends(cold.supports[0].as_built.natural_frequency_hz) == approx(
        (hertz(1.4 * BLOCK.tangent(most), most), hertz(1.4 * BLOCK.tangent(least, 1.96), least))
    )
    assert ends(cold.supports[0].as_built.deflection_mm) == approx(
        (BLOCK.sinks(least, 1.96), BLOCK.sinks(most))
    )
    assert next(each.case for each in cold.checks if each.id == "transmissibility.ratio").endswith("cold")
    assert check(machine, before.layout).status == "failed"
    assert after.status == "optimal" and after.vibration[0].as_built.isolation.low >= 0.7


def test_a_one_sided_factor_on_weight_is_one_column(columns):
    columns.append(Tolerance("weight", ("", "tank full"), lambda job, law: (1.0, 1.25)))
    assert ends(check(four_feet(), BLOCKS).supports[0].as_built.load_n) == approx((4000, 5000))
