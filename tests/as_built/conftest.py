import pytest

from selector import load_catalog
from tests.jobs import write_catalog


@pytest.fixture(scope="session")
def straight(tmp_path_factory):
    """A catalog with a linear grade, on which loads can be worked out as on springs."""
    curve = [{"stress": "0 MPa", "strain": "0 %"}, {"stress": "2 MPa", "strain": "20 %"}]
    grade = {"law": "datasheet", "static_curve": curve, "dynamic_to_static": 1, "loss_factor": 0.1}
    grade |= {"thicknesses": ["25 mm"], "price": 1, "max_strain": "20 %"}
    return load_catalog(write_catalog(tmp_path_factory.mktemp("grades"), {"straight": grade}))
