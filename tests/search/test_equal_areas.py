"""As built, two pads of one area differ: the longer one is cut to a closer part of its size."""

from benchmarks.generate import machine
from selector import check, select


def test_a_longer_pad_is_tried_where_a_squarer_one_of_its_area_fails():
    job = machine(230, 6) | {"materials": ["fabreeka", "fabcel"], "search": {"refine": False}}
    job |= {"tolerances": {"unevenness": "0 %"}, "limits": {"min_side": 0}}

    result = select(job)

    assert (result.status, result.cost.total) == ("optimal", 120.96)  # 121.00 with the squarest alone
    assert check(job, result.layout).status == "passed"
