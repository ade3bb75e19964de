from functools import cache
from importlib.resources import files

import pytest

import selector


@pytest.fixture(scope="session")
def sample():
    """The path of a sample machine."""
    return lambda name: str(files("selector.samples") / f"{name}.yaml")


@pytest.fixture(scope="session")
def solved(sample):
    return cache(lambda name: selector.select(sample(name), time_limit=600))
