import itertools
import random
import threading
from importlib.resources import files

import pytest

import selector
from benchmarks.project_quote import write_schedule
from selector.project.parts import Offer
from selector.project.sharing import choose
from tests import jobs
from tests.project.plant import assert_sound, cents, pump

SET_UP = 1500  # cents, in the shipped prices


def set_ups(project):
    return [part for part in project.parts if part.kind == "set-up"]


def test_one_machine_costs_what_select_says():
    project, alone = selector.select_project(pump(900)), selector.select(pump(900))
    assert project.machines[0].result == alone
    assert project.cost.total == project.cost.separate_total == alone.cost.total
    assert project.cost.lower_bound == min(alone.cost.lower_bound, alone.cost.total)


def test_equal_machines_pay_for_their_set_up_once():
    alone = selector.select(pump(900))
    project = selector.select_project([pump(900, "A"), pump(900, "B"), pump(900, "A")])
    assert [machine.tag for machine in project.machines] == ["A", "B", "A (2)"]
    assert [machine.result.name for machine in project.machines] == ["A", "B", "A (2)"]
    assert [(part.quantity, part.tags) for part in set_ups(project)] == [(1, ("A", "B", "A (2)"))]
    assert cents(project.cost.total) == 3 * cents(alone.cost.total) - 2 * SET_UP
    assert_sound(project)


def test_machines_that_differ_share_a_part_where_that_is_cheaper():
    plant = [pump(900), pump(1000)]
    alone = [selector.select(job) for job in plant]
    assert alone[0].supports[0].pad != alone[1].supports[0].pad
    project = selector.select_project(plant)
    assert len(set_ups(project)) == 1
    assert project.cost.total < project.cost.separate_total
    assert [machine.separate_total for machine in project.machines] == [each.cost.total for each in alone]
    assert all(machine.total <= machine.separate_total for machine in project.machines)
    moved = [each.result for each in project.machines if "shared_parts" in jobs.warned(each.result)]
    assert {result.status for result in moved} == {"feasible"}
    assert_sound(project)


def test_they_share_a_part_that_neither_would_take_alone():
    keys = {"materials": ["natural-rubber-40"], "vibration": [{"frequency": "2900 rpm", "isolation": "75 %"}]}
    plant = [pump(weight, units="si", **keys) for weight in (900, 1250)]
    layouts = [selector.select(job).layout for job in plant]
    for job, others in zip(plant, layouts[::-1], strict=True):
        assert selector.check(job, others).status == "failed"
    project = selector.select_project(plant)
    assert [part.tags for part in set_ups(project)] == [("P-900", "P-1250")]
    assert project.cost.total < project.cost.separate_total
    assert_sound(project)


def test_no_part_is_shared_where_its_pads_cost_more_than_the_set_up_saves():
    project = selector.select_project([pump(900, quantity=500), pump(1000, quantity=500)])
    assert len(set_ups(project)) == 2
    assert project.cost.total == project.cost.separate_total


def test_a_machine_never_takes_a_part_that_its_own_job_rules_out():
    project = selector.select_project([pump(900), pump(900, "Other", materials=["fabcel"], vibration=[])])
    assert project.machines[1].result.supports[0].pad.grade.startswith("fabcel")
    assert project.cost.total == project.cost.separate_total


def test_machines_with_no_material_in_common_have_the_sum_of_their_bounds():
    exact = {"search": {"refine": False}}
    project = selector.select_project(
        [pump(900, **exact), pump(950, materials=["fabcel"], vibration=[], **exact)]
    )
    assert project.cost.lower_bound == project.cost.total


def test_the_bound_is_below_every_pair_of_layouts_that_check_passes():
    keys = {"materials": ["fabcel-100"], "basis": "nominal"}
    keys["search"] = {"refine": False, "max_pads": 1, "cut_step": "1 in"}
    plant = [jobs.one_support(f"{weight} lb", size=4, name=str(weight), **keys) for weight in (500, 1100)]
    sizes = list(itertools.combinations_with_replacement((1, 2, 3, 4), 2))
    passing = [
        {
            size: cents(result.cost.total)
            for size in sizes
            if (result := selector.check(job, jobs.layout(jobs.pad("fabcel-100", 1, *size)))).status
            == "passed"
        }
        for job in plant
    ]
    cheapest = min(a + b - SET_UP * (p == q) for p, a in passing[0].items() for q, b in passing[1].items())
    cost = selector.select_project(plant).cost
    assert cents(cost.lower_bound) <= cheapest == cents(cost.total) < cents(cost.separate_total)


@pytest.mark.parametrize("seed", range(2))
def test_a_seeded_schedule_adds_up_and_passes(tmp_path, seed):
    write_schedule(tmp_path / "plant.xlsx", 8, seed)
    project = selector.select_project(tmp_path / "plant.xlsx")
    assert len(project.machines) + len(project.not_quoted) == 8
    assert_sound(project)
    assert selector.ProjectResult.model_validate_json(project.model_dump_json()) == project


def test_rails_plates_bolts_walls_and_open_speeds_share_like_any_other():
    names = ("rail-mounted-motor", "wall-fan", "small-footed-compressor", "crane-bumper")
    plant = [files("selector.samples") / f"{name}.yaml" for name in names]
    rails = [jobs.foot(name, 30, y, size=(60, 4), pads="spaced") for name, y in (("L", 0), ("R", 30))]
    for weight in (900, 1000):
        plant += [pump(weight, f"Skid {weight}") | {"supports": rails}]
        plant += [
            pump(weight, f"Bolted {weight}") | {"supports": jobs.corners(40, 24, size=5, hole="0.5 in")}
        ]
        plant += [pump(weight, f"Open {weight}", vibration=[{"frequency": "1500 rpm"}])]
    project = selector.select_project(plant)
    tags = {part.kind: part.tags for part in project.parts if "Bolted 900" in part.tags}
    assert {"Bolted 900", "Bolted 1000"} <= set(tags["washer"])
    assert {"Skid", "Open"} <= {each.tag[:4] for each in project.machines if each.total < each.separate_total}
    assert_sound(project)


def test_a_stock_part_is_one_line_with_no_set_up_whichever_machines_take_it():
    fast = {"vibration": [{"frequency": "7200 rpm", "isolation": "70 %"}], "materials": ["sorbothane"]}
    project = selector.select_project([pump(900, "A", **fast), pump(905, "B", **fast), pump(900)])
    (stock,) = [part for part in project.parts if part.pad and part.pad.part_number]
    assert (stock.kind, stock.tags) == ("pad", ("A", "B"))
    assert [part.tags for part in set_ups(project)] == [("P-900",)]
    assert project.cost.total == project.cost.separate_total
    assert_sound(project)


def test_machines_under_a_force_off_centre_share_only_pads_that_pass_it():
    def fan(weight):
        duty = {"frequency": "2900 rpm", "isolation": "70 %", "force": "40 lbf", "at": jobs.point(28, 12, 10)}
        size = {"size": {"length": "44 in", "width": "28 in", "height": "20 in"}}
        keys = {"vibration": [duty], "materials": ["natural-rubber-40"], "name": f"Fan {weight}"}
        return jobs.job(f"{weight} lb", jobs.corners(40, 24, size=5), jobs.point(20, 12, 8), size, **keys)

    project = selector.select_project([fan(900), fan(960)])
    assert all(machine.result.vibration[0].pad_forces_n for machine in project.machines)
    assert project.cost.total < project.cost.separate_total
    assert_sound(project)


def test_machines_that_cannot_be_quoted_are_listed_with_their_causes():
    slow = pump(900, "Slow", vibration=[{"frequency": "200 rpm", "isolation": "95 %"}])
    typo, corked = pump(900, "Typo") | {"quantity": -1}, pump(900, "Corked", materials=["cork"])
    project = selector.select_project([slow, pump(900), typo, corked])
    assert [(each.tag, each.status) for each in project.not_quoted] == [
        ("Slow", "infeasible"),
        ("Typo", "invalid"),
        ("Corked", "invalid"),
    ]
    for each, word in zip(project.not_quoted, ("isolation", "quantity", "cork"), strict=True):
        assert word in " ".join(each.causes)
    assert project.cost.total == selector.select(pump(900)).cost.total


def test_a_project_with_nothing_to_quote_has_no_cost():
    project = selector.select_project([pump(900, materials=["cork"])])
    assert (project.machines, project.parts, project.cost.total) == ((), (), 0)


@pytest.mark.parametrize(
    ("arguments", "word"),
    [
        ({"jobs": []}, "holds no job"),
        ({"jobs": "no-such-schedule.xlsx"}, "no-such-schedule"),
        ({"workers": 0}, "workers"),
        ({"time_limit": -1}, "time_limit"),
        ({"resume": 3}, "resume"),
        ({"scheduler": " "}, "is empty"),
    ],
)
def test_bad_arguments_are_refused(arguments, word):
    with pytest.raises(selector.InputError, match=word):
        selector.select_project(**({"jobs": pump(900)} | arguments))


def test_a_stopped_run_goes_on_from_what_it_had_solved(tmp_path):
    plant, stop, told = [pump(weight) for weight in (900, 1000, 1100, 1200)], threading.Event(), []
    stopped = selector.select_project(
        plant, resume=tmp_path, cancel=stop, progress=lambda now: now.done == 2 and stop.set()
    )
    assert [each.status for each in stopped.not_quoted] == ["unknown"] * 2
    assert [notice.code for notice in stopped.warnings] == ["stopped"]
    resumed = selector.select_project(plant, resume=tmp_path, progress=told.append)
    assert [(now.done, now.kept) for now in told if now.phase == "solve"] == [(2, 2), (3, 2), (4, 2)]
    assert resumed == selector.select_project(plant)


def test_an_edited_job_and_a_damaged_file_are_solved_again(tmp_path):
    plant, told = [pump(900), pump(1000)], []
    selector.select_project(plant, resume=tmp_path)
    edited = [pump(900, "Renamed"), pump(1500, "P-1000")]
    fresh = selector.select_project(edited)
    assert selector.select_project(edited, resume=tmp_path, progress=told.append) == fresh
    assert told[0].kept == 1
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-9])
    assert selector.select_project(edited, resume=tmp_path) == fresh


@pytest.mark.parametrize("seed", range(25))
def test_the_choice_of_offers_is_the_cheapest_of_all(seed):
    draw = random.Random(seed)

    def offer():
        keys = tuple(draw.sample("abcdefg", draw.randint(0, 2)))
        return Offer(parts=(), counts=(), cost=draw.randint(0, 2000), set_ups=keys, places={}, assumed=())

    offers, copies = [[offer() for _ in range(3)] for _ in range(5)], [draw.randint(1, 2) for _ in range(5)]

    def total(taken):
        made = {key for each in taken for key in each.set_ups}
        return sum(each.cost * count for each, count in zip(taken, copies, strict=True)) + SET_UP * len(made)

    picked = [own[pick] for own, pick in zip(offers, choose(offers, copies, SET_UP), strict=True)]
    assert total(picked) == min(map(total, itertools.product(*offers)))
