"""Supports at their own heights, and parts with their own inertia, against a separate calculation."""

import numpy as np
import pytest
from pytest import approx
from scipy.linalg import eigh

from selector import InputError, check
from tests.jobs import G, foot, job, layout, point
from tests.rated.ranges import stocked

SEATS = np.array([[0, -0.25, 0], [0, 0.25, 0], [1.1, -0.3, 0.25], [1.1, 0.3, 0.3]])
# Mass, place and own moments of inertia.
BODIES = [(400, [0.35, 0.02, 0.3], [20, 40, 33]), (150, [0.95, -0.05, 0.1], [3, 5, 6])]
RATE = np.diag([0.6, 0.6, 1]) * 2e5


def skew(x, y, z):
    return np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])


def matrices():
    """About the origin and not the centre of gravity, so that nothing is shared with the product's method."""
    mass, stiffness = np.zeros((2, 6, 6))
    for kilograms, place, own in BODIES:
        reach = np.hstack([np.eye(3), -skew(*place)])
        mass += kilograms * reach.T @ reach + np.diag([0, 0, 0, *own])
    reaches = [np.hstack([np.eye(3), -skew(*seat)]) for seat in SEATS]
    return mass, stiffness + sum(reach.T @ RATE @ reach for reach in reaches), reaches


def engine(tmp_path, **keys):
    mount = {"number": "M", "rated_load": "3 kN", "rate": "200 N/mm", "price": 1}
    figures = {"dynamic_to_static": 1, "horizontal_ratio": 0.6, "loss_factor": 0.1}
    parts = [
        {
            "weight": f"{kilograms} kg",
            "inertia": {k: f"{i} kg m²" for k, i in zip(("xx", "yy", "zz"), own, strict=True)},
        }
        | point(*place, unit="m")
        for kilograms, place, own in BODIES
    ]
    supports = [foot(name, x, y, 0.1, "m", z=f"{z} m") for name, (x, y, z) in zip("ABCD", SEATS, strict=True)]
    given = job(None, supports, machine={"parts": parts}, basis="nominal", **keys)
    return check(given, layout({"part": "M"}), catalog=stocked(tmp_path, mount, kind="mount", **figures))


def test_the_six_modes(tmp_path):
    mass, stiffness, _ = matrices()
    result = engine(tmp_path)
    assert result.modes_hz == approx(
        np.sqrt(eigh(stiffness, mass, eigvals_only=True)) / (2 * np.pi), rel=1e-8
    )
    assert [each.z_mm for each in result.supports] == [0, 0, 250, 300]
    assert "assumed_inertia" not in {each.code for each in result.warnings}


def test_the_response_to_a_force_across(tmp_path):
    (mass, stiffness, reaches), place = matrices(), [0.2, 0.1, 0.5]
    load = np.hstack([np.eye(3), -skew(*place)]).T @ [0, 100, 0]
    motion = np.linalg.solve(stiffness * (1 + 0.1j) - (2 * np.pi * 20) ** 2 * mass, load)
    forces = [(1 + 0.1j) * RATE @ reach @ motion for reach in reaches]
    turns = np.exp(1j * np.linspace(0, np.pi, 2000))[:, None]
    peaks = [np.linalg.norm((force * turns).real, axis=1).max() for force in forces]
    duty = {"frequency": "20 Hz", "force": "100 N", "direction": "y", "at": point(*place, unit="m")}
    assert engine(tmp_path, vibration=duty).vibration[0].pad_forces_n == approx(peaks, rel=1e-5)


def test_only_the_height_above_the_supports_topples_a_machine(tmp_path):
    catalog = stocked(tmp_path, {"number": "S4", "rated_load": "2 kN", "rate": "40 N/mm", "price": 1})

    def leaning(seats):
        supports = [foot(f"{x}{y}", x, y, 0.1, "m", z=f"{seats} m") for x in (0, 1) for y in (0, 1)]
        given = job(
            "400 kg", supports, point(0.5, 0.5, 1, unit="m"), basis="nominal", limits={"load_margin": 0}
        )
        checks = check(given, layout({"part": "S4"}), catalog=catalog).checks
        return [each.value for each in checks if each.id == "stability.toppling"]

    assert leaning(0.25) == approx([400 * G * 0.75 / (4 * 40e3 * 0.5**2)] * 4)
    assert leaning(1.5) == []


def test_a_part_has_a_size_or_an_inertia():
    both = {"size": {"length": "1 m", "width": "1 m", "height": "1 m"}, "weight": "1 t", **point(0, 0)}
    both["inertia"] = dict.fromkeys(("xx", "yy", "zz"), "1 kg m²")
    with pytest.raises(InputError, match=r"inertia: cannot stand beside size"):
        check(job(None, [foot("A", 0, 0)], machine={"parts": [both]}), layout({"part": "GEN-S1-400"}))
