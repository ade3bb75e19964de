"""Before a job is called infeasible it is tried on looser terms, and the words say what was covered."""

import pytest

from selector import check, select
from selector.quote.grounds import provenance
from selector.report.coverage import no_pads
from selector.report.view import meaning
from selector.search.tuning import tuned
from tests.jobs import warned


def window(**search):
    """Only discs of 46.5 to 48.5 mm pass, and the standard sizes go from 45 to 50 mm."""
    foot = {"name": "A", "x": "0 mm", "y": "0 mm", "diameter": "60 mm", "load": "500 N"}
    job = {"supports": [foot], "materials": ["natural-rubber-50"], "basis": "nominal", "units": "si"}
    limits = {"load_margin": 0, "min_height": "10 mm", "max_height": "10 mm"}
    disc = {"support": "A", "grade": "natural-rubber-50", "thickness": "10 mm"}
    ends = [
        check(
            job,
            {"pads": [disc | {"diameter": size}]},
        )
        .supports[0]
        .deflection_mm
        for size in ("48.5 mm", "46.5 mm")
    ]
    limits |= {"min_deflection": f"{ends[0]} mm", "max_deflection": f"{ends[1]} mm"}
    return job | {"limits": limits, "search": {"max_pads": 1, **search}}


def said(result):
    """In the terminal, on the page and in the quote."""
    return [meaning(result, "time limit"), no_pads(result), next(provenance(result.provenance, result)).text]


def test_a_size_between_two_standard_ones_is_found_and_is_the_cheapest_of_those_that_pass():
    result = select(window())
    assert (result.status, result.supports[0].pad.diameter_mm) == ("optimal", 47)
    assert result.searched_sizes == "trim-step" and "finer_sizes" in warned(result)
    assert check(window(), result.layout).status == "passed"


def test_the_trim_step_is_the_finest_that_is_tried():
    assert select(window(trim_step="4 mm")).supports[0].pad.diameter_mm == 48
    result = select(window(trim_step="7 mm"))
    assert (result.status, result.searched_sizes) == ("infeasible", "trim-step")
    assert not any("standard" in words for words in said(result))


def test_a_job_that_allows_no_trimming_is_infeasible_in_standard_sizes_only():
    result = select(window(refine=False))
    assert (result.status, result.searched_sizes) == ("infeasible", "standard")
    assert all("standard sizes" in words for words in said(result))


def test_finer_sizes_that_cannot_all_be_listed_leave_the_proof_on_standard_ones():
    job = window(trim_step="7 mm", cut_step="20 mm")
    job["supports"] = [
        {"name": "A", "x": "0 mm", "y": "0 mm", "length": "400 mm", "width": "400 mm", "load": "1 kN"}
    ]
    job["limits"] |= {"max_deflection": job["limits"]["min_deflection"]}
    with tuned(most_sizes=1000):
        result = select(job)
    assert (result.status, result.searched_sizes) == ("infeasible", "standard")
    assert "standard_sizes" in warned(result)


def skids(rpm):
    supports = {"feet": "3 cross skids", "span": "2400 mm", "foot_size": "1500 x 100 mm"}
    duty = {"frequency": f"{rpm} rpm", "isolation": "70 %"}
    return {"machine": {"weight": "2400 kg"}, "supports": supports, "vibration": duty}


@pytest.mark.parametrize(("rpm", "overhang"), [(1750, 300), (1450, 150)])
def test_pads_go_nearer_the_ends_of_skids_only_where_the_usual_overhang_has_no_layout(rpm, overhang):
    result = select(skids(rpm), time_limit=600)
    assert (result.status, result.searched_sizes) == ("optimal", "standard")
    assert min(each.y_mm for each in result.supports) == overhang
    assert check(skids(rpm), result.layout).status == "passed"


def test_a_proof_on_rails_says_that_it_covers_some_places():
    result = select(skids(300), time_limit=600)
    assert result.status == "infeasible"
    assert all("at the places tried" in words for words in said(result))
