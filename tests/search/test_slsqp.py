"""The short way to scipy's SLSQP ends where `scipy.optimize.minimize` does."""

import numpy as np
import pytest

from selector.search.heuristics import slsqp
from tests.embedding.test_guest import SAMPLES, in_new_process


@pytest.mark.parametrize(("size", "rules"), [(1, 1), (3, 0), (3, 2), (3, 40), (9, 5), (33, 300)])
@pytest.mark.parametrize("slack", [1.0, -1.0], ids=["feasible", "at odds"])
def test_it_ends_where_minimize_does(size, rules, slack, monkeypatch):
    draw = np.random.default_rng(size + rules)
    weights, normals = draw.uniform(0.5, 2, size), draw.normal(size=(rules, size))

    def figures(x):
        each = weights * np.exp(np.minimum(x, 50))
        return float(each.sum()), each, slack + normals @ x - 0.1 * x @ x, normals - 0.2 * x

    arguments = figures, np.zeros(size), np.array([(-2, 0)] * (size - 1) + [(-np.inf, np.inf)]), 15, 1e-6
    found = slsqp.least(*arguments)
    monkeypatch.setattr(slsqp, "_routine", lambda: None)
    assert found == pytest.approx(slsqp.least(*arguments), abs=1e-9)
    assert slack < 0 or figures(found)[0] < weights.sum()


def test_the_first_select_loads_no_large_library_and_leaves_scipy_whole():
    code = """
import sys, selector
from selector.search.heuristics.slsqp import _routine
selector.select(sys.argv[1])
large = ["pandas", "pint", "openpyxl", *["scipy.optimize"] * bool(_routine())]
print([name for name in large if name in sys.modules])
from scipy.optimize import minimize
print(minimize(lambda x: (x[0] - 2) ** 2, [0], method="SLSQP").x.round(3))
"""
    assert in_new_process(code, SAMPLES / "air-compressor.yaml") == "[]\n[2.]\n"
