"""`select` beside trying every layout through `check`, on seeded small jobs."""

from collections import Counter

import pytest

from selector import check, select
from tests.jobs import corners
from tests.proof.every_layout import try_every_layout, without_remedies
from tests.proof.small_jobs import small_job


def counts(result):
    return len([line for line in result.parts if line.kind == "pad"]), sum(
        s.pad.count for s in result.supports
    )


def aspects(result):
    sides = [(each.pad.length_mm or 1, each.pad.width_mm or 1) for each in result.supports]
    return [round(max(pair) / min(pair), 9) for pair in sides]


def is_preferred(result, other):
    """The tie rule: fewer distinct parts, then fewer pads, then pads that are nowhere less square."""
    if counts(result) != counts(other):
        return counts(result) < counts(other)
    return aspects(result) != aspects(other) and all(map(float.__le__, aspects(result), aspects(other)))


def compare(case, catalog, verdict):
    """Holds `select` to the verdict, before and after refinement."""
    result = without_remedies(case.job | {"search": case.job["search"] | {"refine": False}}, catalog)
    if not verdict.cheapest:
        assert result.status == "infeasible"
        assert result.causes
        return
    cost = verdict.cents / 100
    assert (result.status, result.cost.total, result.cost.lower_bound) == ("optimal", cost, cost)
    assert result.supports in [each.supports for each in verdict.cheapest]
    assert not any(is_preferred(each, result) for each in verdict.cheapest)

    refined = select(case.job, catalog=catalog)
    assert (refined.status, refined.cost.before_refinement) == ("optimal", cost)
    assert refined.cost.total <= cost
    checked = check(case.job, refined.layout, catalog=catalog)
    assert (checked.status, checked.cost.total) == ("passed", refined.cost.total)


def census(features, seeds, folder, screen=False, **size):
    """Compares each seed's job, and counts the kinds of job that were met."""
    met = Counter()
    for seed in seeds:
        case, catalog = small_job(seed, set(features.split()), folder, **size)
        verdict = try_every_layout(case, catalog, screen)
        try:
            compare(case, catalog, verdict)
        except AssertionError as error:
            error.add_note(f"seed {seed}: {case.job}\n{case.shop.price_list()}")
            raise
        met.update(verdict.decisive | {"feasible" if verdict.cheapest else "infeasible"})
        for best in verdict.cheapest[:1]:
            seen = {
                "several parts": counts(best)[0] > 1,
                "several pads": counts(best)[1] > len(best.supports),
                "several grades": len({each.pad.grade for each in best.supports}) > 1,
                "holes": any(each.pad.hole_mm for each in best.supports),
                "plates": any(each.plate for each in best.supports),
                "stock parts": any(each.pad.part_number for each in best.supports),
                "cut and bought": len({bool(each.pad.part_number) for each in best.supports}) > 1,
                "modules": any(each.pad.shape == "modules" for each in best.supports),
                "stacks": any(each.pad.shims for each in best.supports),
                "ties": len(verdict.cheapest) > 1,
            }
            met.update(kind for kind, there in seen.items() if there)
    return met


# Seeds take the four families in turn. A rule's count is of the jobs where it alone barred a cheaper layout.
@pytest.mark.parametrize(
    ("features", "jobs", "at_least"),
    [
        ("", 40, {"feasible": 20, "infeasible": 3, "several parts": 10, "stress": 5, "level": 3, "ties": 1}),
        ("vibration", 48, {"feasible": 30, "infeasible": 5, "several parts": 10, "transmissibility": 5}),
        ("vibration grades", 16, {"several grades": 2}),
        ("vibration holes", 12, {"holes": 4}),
        ("pads", 16, {"several pads": 2}),
        ("quantity grades", 12, {"several parts": 3}),
        ("plates", 16, {"plates": 4}),
        ("balance", 16, {"balance": 4}),
        ("shock", 16, {"feasible": 6, "infeasible": 1, "shock": 2}),
        ("shock vibration pads", 8, {"feasible": 3, "infeasible": 1}),
        ("shock bumper grades", 12, {"feasible": 6, "level": 2}),
        ("modes grades", 16, {"feasible": 5, "infeasible": 2, "modes": 4}),
        ("wall vibration", 8, {"feasible": 3, "infeasible": 1}),
        ("wall modes", 8, {"feasible": 2, "modes": 2}),
        ("parts", 10, {"stock parts": 3, "cut and bought": 2, "modules": 1}),
    ],
)
def test_no_layout_that_passes_costs_less(features, jobs, at_least, tmp_path):
    met = census(features, range(jobs), tmp_path)
    assert met >= Counter(at_least), met


@pytest.mark.parametrize(
    ("features", "at_least"),
    [("vibration grades", {"several parts": 2}), ("balance pads", {"balance": 1}), ("modes", {"modes": 1})],
)
def test_among_thousands_of_layouts(features, at_least, tmp_path):
    met = census(features, range(4), tmp_path, screen=True, supports=(4, 5), layouts=(2000, 30_000), finest=7)
    assert met >= Counter(at_least), met


@pytest.mark.parametrize(
    ("features", "seeds", "at_least"),
    [
        ("", range(5), {"feasible": 4, "several parts": 1}),
        ("vibration grades", range(5), {"feasible": 3, "several grades": 1}),
        ("vibration holes", range(3), {"holes": 1}),
        ("pads", range(4), {"several pads": 1}),
        ("plates", range(3), {"feasible": 1}),
        ("balance grades", range(3), {"balance": 1, "several grades": 1}),
        ("shock", range(5), {"feasible": 3, "infeasible": 1}),
        ("shock bumper grades", range(4), {"feasible": 2}),
        ("modes grades", range(3), {"feasible": 2}),
        ("wall modes", range(4), {"feasible": 1}),
        ("stacks vibration", range(6), {"stacks": 1}),
        ("parts holes pads", range(12), {"stock parts": 3, "cut and bought": 1, "modules": 1}),
    ],
)
def test_no_layout_that_holds_as_built_costs_less(features, seeds, at_least, tmp_path):
    met = census(f"as-built {features}", seeds, tmp_path)
    assert met >= Counter(at_least), met


def test_on_nine_supports(tmp_path):
    met = census("vibration", range(4), tmp_path, screen=True, supports=(9,), layouts=(10**4, 10**7))
    assert met["several parts"] >= 2


def test_a_grade_too_weak_for_the_heavy_supports_still_serves_the_light_ones():
    supports = [
        support | {"load": f"{pounds} lb"}
        for support, pounds in zip(corners(size=1), (40, 40, 20, 20), strict=True)
    ]
    result = select(
        {"supports": supports, "materials": ["fabcel-25", "fabcel-50"], "search": {"cut_step": "1 in"}}
    )
    assert [support.pad.grade for support in result.supports] == ["fabcel-50"] * 2 + ["fabcel-25"] * 2
