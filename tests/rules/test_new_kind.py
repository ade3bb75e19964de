"""A kind of isolator that is no pad, written in this file alone, is checked, selected and reported."""

import math

import numpy as np
import pytest
from pytest import approx

from selector import check, load_catalog, select
from selector.isolators import KINDS
from selector.isolators.base import Isolators, Loaded
from selector.materials.datasheet import Datasheet
from selector.mechanics.curve import Curve
from selector.mechanics.measure import Measure
from selector.mechanics.vibration import frequency_of
from tests.jobs import corners, failed, job, layout, point, write_catalog

RATED_DEFLECTION, OVERLOAD = 0.025, 1.4


class LoadedCoils(Loaded):
    curve = Curve([1.0], [RATED_DEFLECTION])  # force over rated load
    sideways_ratio = 0.9

    def natural_frequency(self):
        return frequency_of(self.deflection)

    def loss(self, forcing):
        return 0.01

    def static_limits(self):
        yield Measure("stress.solid", "load over rated load", self.effective, "max", OVERLOAD, "")


class Coils(Isolators):
    kind = "coil"

    def under(self, load, stiffness=1.0, heavier=1.0, size=0):
        area, rated = self.long * self.short * self.count, self.law.rating.most * self.count
        return LoadedCoils(load, area, rated * stiffness, self.build.height, True, stiffness, heavier)


@pytest.fixture
def catalog(tmp_path, monkeypatch):
    """Parts three times as high as they are wide, and wider than the feet, as no pad may be."""
    monkeypatch.setitem(KINDS, "coil", Coils)
    monkeypatch.setattr(Datasheet, "isolator", "coil")
    sizes = {"shape": "rectangle", "length": "60 mm", "width": "60 mm", "thickness": "180 mm"}
    parts = [{"number": f"C{n}", "max_load": f"{n} kN", "price": 10 * n} | sizes for n in (1, 2, 3, 4)]
    curve = [{"stress": "1 MPa", "strain": "10 %"}, {"stress": "2 MPa", "strain": "20 %"}]
    grade = {"law": "datasheet", "static_curve": curve, "dynamic_to_static": 1, "loss_factor": 0.1}
    return load_catalog(write_catalog(tmp_path, {"coil": grade | {"parts": parts, "max_strain": "20 %"}}))


def fan(isolation="85 %"):
    duty = {"frequency": "12 Hz", "isolation": isolation}
    centre = point(1000, 800, 300, unit="mm")
    return job("9 kN", corners(2000, 1600, 50, "mm"), centre, vibration=duty, materials="coil")


def test_it_is_judged_by_the_shared_rules_and_its_own_limits_and_by_none_on_shape(catalog):
    result = check(fan(), layout({"part": "C3"}), catalog=catalog)
    natural = math.sqrt(9.80665 / (RATED_DEFLECTION * 0.75)) / (2 * math.pi)
    assert result.supports[0].natural_frequency_hz == approx(natural)
    assert np.isclose(result.modes_hz, natural).any()
    assert {"stress.solid", "resonance.mode", "stability.toppling"} <= {each.id for each in result.checks}
    assert not {"stability.side", "size.side", "fit.space"} & {each.id for each in result.checks}
    assert "stress" in failed(check(fan(), layout({"part": "C1"}), catalog=catalog))


def test_the_search_takes_the_cheapest_that_passes_and_assumes_no_pads_rating(catalog):
    """Each carries 2.25 kN, which the kind allows on a part rated for 2 kN."""
    result = select(fan(), catalog=catalog)
    assert result.status == "optimal"
    assert result.cost.total == approx(80)
    assert check(fan(), result.layout, catalog=catalog).status == "passed"
