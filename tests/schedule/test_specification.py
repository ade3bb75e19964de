"""One specification for a whole schedule, and the columns beyond a plain machine's."""

import json

import pytest

import selector
from selector.reading.models import as_data
from selector.schedule.entries import gather, notes_on
from selector.schedule.keys import COLUMNS
from selector.schedule.specification import read_specification
from selector.schema.pattern import FootPattern
from selector.schema.synonyms import RANGES
from tests import jobs
from tests.batch.desk import HEADER, batch, pump, results, row, save, schedule, summary
from tests.schedule.test_schedules import only_job, read, with_cells

LIMITS = {"min_height": "3/4 in", "hardness": "40-60 Shore A"}
HELD = {"min_height": "0.75 in", "min_hardness": "40 Shore A", "max_hardness": "60 Shore A"}
SPECIFICATION = {"materials": "neoprene", "efficiency": "80 %", "limits": LIMITS}


def under(specification, path):
    (entry,) = gather([path], path.parent / "out", specification=read_specification(specification))
    return entry


def test_it_fills_what_a_row_leaves_empty(tmp_path):
    job = as_data(under(SPECIFICATION, with_cells(tmp_path, materials="", isolation="", min_height="")).job)
    assert (job["materials"], job["limits"], job["vibration"][0]["isolation"]) == (["neoprene"], HELD, "80 %")


def test_a_row_overrides_it_key_by_key(tmp_path):
    path = with_cells(tmp_path, isolation="", transmissibility="0.3", max_hardness="50 Shore A")
    job = as_data(under(SPECIFICATION, path).job)
    assert job["limits"] == HELD | {"max_hardness": "50 Shore A"}
    assert job["materials"] == ["fabcel"]
    assert job["vibration"] == [{"frequency": "1800 rpm", "transmissibility": "30 %"}]


def test_none_sets_a_limit_aside(tmp_path):
    job = under(SPECIFICATION, with_cells(tmp_path, hardness="None", materials="any")).job
    assert (as_data(job)["limits"], job.materials) == ({"min_height": "0.75 in"}, None)


def test_a_job_file_overrides_it_too(tmp_path):
    path = save(tmp_path / "p.json", pump(limits={"min_height": "1 in"}, tolerances={"stiffness": "5 %"}))
    job = as_data(under(SPECIFICATION | {"tolerances": {"hardness": "3 Shore A"}}, path).job)
    assert (job["limits"], job["tolerances"]) == (HELD | {"min_height": "1 in"}, {"stiffness": "5 %"})


def test_a_clash_is_laid_at_the_row(tmp_path):
    (fault,) = under(SPECIFICATION, with_cells(tmp_path, max_height="1/2 in")).faults
    assert fault.key == "row 2, column K (max height)"
    assert fault.message.startswith("with the specification, is below min_height; write none")


def test_a_row_with_no_speed_is_said_to_miss_the_target(tmp_path):
    (note,) = notes_on([under(SPECIFICATION, with_cells(tmp_path, speed="", isolation=""))])
    assert "row 2: 'P-1' has no speed" in note


def test_limits_may_stand_at_the_top():
    assert read_specification(LIMITS) == read_specification({"limits": LIMITS}) == {"limits": HELD}


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"machine": {"weight": "1 t"}}, "machine: is not a known key"),
        ({"min_height": "1 in", "limits": LIMITS}, "min_height: is also given under limits"),
        ({"limits": {"max_stress": "50"}}, "limits.max_stress: '50' has no unit"),
        ({"isolation": "80 %", "transmissibility": "0.2"}, "cannot stand beside isolation"),
    ],
)
def test_a_wrong_specification(given, words):
    with pytest.raises(selector.InputError, match=words):
        read_specification(given)


@pytest.mark.usefixtures("in_this_process")
def test_the_pads_follow_it_and_follow_a_change_of_it(tmp_path):
    rows = [f"{row('P-1', materials='')},", f"{row('P-2', materials='')},2 in"]
    plant, out = schedule(tmp_path / "plant.csv", *rows, header=f"{HEADER},min height"), tmp_path / "out"
    for least in (1.0, 1.5):
        file = save(tmp_path / "spec.json", {"materials": "fabcel", "min_height": f"{least} in"})
        assert batch(tmp_path, "--output", out, "--specification", file).exit_code == 0
        heights = [
            json.loads(results(out)[tag])["supports"][0]["pad"]["thickness_mm"] for tag in ("P-1", "P-2")
        ]
        assert least * jobs.INCH <= heights[0] < 2 * jobs.INCH <= heights[1]
    for line in summary(out):
        assert (line["basis"], line["source"].startswith(str(plant))) == ("as-built", True)
        assert 60 <= float(line["promised_isolation_percent"]) < float(line["isolation_percent"])


def test_a_project_takes_it_from_a_file_in_its_own_folder(tmp_path):
    schedule(tmp_path / "plant.csv", row("P-1"))
    project = selector.select_project(tmp_path, specification=save(tmp_path / "s.json", {"min_layers": 4}))
    (machine,) = project.machines
    assert {support.pad.layers for support in machine.result.supports} == {4}


def test_every_column_fills_a_key_that_a_job_has():
    for filling in COLUMNS.values():
        *sections, key = filling.key.split(".")
        model = selector.Job
        for section in sections:
            model = FootPattern if section == "supports" else model.inner(section)
        assert key in model.model_fields or key in RANGES, filling.key


@pytest.mark.parametrize(
    ("cells", "section", "meant"),
    [
        ({"dynamic_force": "200 lbf"}, "vibration", {"force": "200 lbf"}),
        (
            {"balance_grade": "G6.3", "rotor_mass": "120 kg", "max_velocity_rms": "≤ 4.5 mm/s"},
            "vibration",
            {"balance_grade": "G6.3", "rotor_mass": "120 kg", "max_velocity_rms": "4.5 mm/s"},
        ),
        (
            {"cg_z": "20 in", "force_at": "10 x 17 x 24 in", "force_direction": "about x"},
            "vibration",
            {"at": jobs.point(10, 17, 24), "direction": "about-x"},
        ),
        (
            {"drop_height": "2 in", "max_shock_force": "9 kN", "shock_repeats": "Rare"},
            "shock",
            {"drop_height": "2 in", "max_force": "9 kN", "repeats": "rare"},
        ),
        (
            {
                "shock_velocity": "5 m/s",
                "ram_mass": "90 kg",
                "restitution": "0.5",
                "strokes_per_minute": "60",
            },
            "shock",
            {"velocity": "5 m/s", "ram_mass": "90 kg", "restitution": 0.5, "strokes_per_minute": 60},
        ),
        (
            {"floor_mass": "8 t", "floor_frequency": "12 Hz"},
            "floor",
            {"mass": "8 t", "natural_frequency": "12 Hz"},
        ),
        (
            {"hardness_tolerance": "±3 Shore A", "cg_tolerance": "+/- 25 mm", "cut_tolerance": "1 %"},
            "tolerances",
            {"hardness": "3 Shore A", "centre_of_gravity": "25 mm", "cut": "1 %"},
        ),
        (
            {"strain": "10 to 15 %", "min_layers": "≥2", "weight_tolerance": "±10 %"},
            "limits",
            {"min_strain": "10 %", "max_strain": "15 %", "min_layers": 2, "load_margin": "10 %"},
        ),
    ],
)
def test_further_columns(tmp_path, cells, section, meant):
    found = only_job(with_cells(tmp_path, **cells))[section]
    usual = {"frequency": "1800 rpm", "isolation": "60 %"} if section == "vibration" else {}
    assert (found[0] if isinstance(found, list) else found) == usual | meant


@pytest.mark.parametrize(
    ("feet", "span", "size", "supports"),
    [
        ("2 rails", "36 in", "60 x 4 in", jobs.feet([(30, 0), (30, 36)], (60, 4), pads="spaced")),
        ("2 rails", "60 x 36 in", "4 in", jobs.feet([(30, 0), (30, 36)], (60, 4), pads="spaced")),
        ("2 cross skids", "60 in", "36 x 4 in", jobs.feet([(0, 18), (60, 18)], (4, 36), pads="spaced")),
        ("slab", "", "60 x 36 in", jobs.feet([(30, 18)], (60, 36), pads="spaced")),
    ],
)
def test_rails(tmp_path, feet, span, size, supports):
    assert only_job(with_cells(tmp_path, feet=feet, span=span, foot_size=size))["supports"] == supports


def test_loads_in_one_cell(tmp_path):
    job = only_job(with_cells(tmp_path, cg_x="", cg_y="", loads="700; 800; 650; 850 lb"))
    assert [support["load"] for support in job["supports"]] == ["700 lb", "800 lb", "650 lb", "850 lb"]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"loads": "1000; 1000; 1000 lb"}, "(loads): has 3 loads for 4 supports"),
        ({"load_A": "1 t", "load_B": "", "load_C": "1 t", "load_D": "1 t"}, "(load B): is empty"),
        ({"loads": "900; 900; 900; 900 lb"}, "(weight): is 16.7 % off the sum"),
        ({"feet": "2 rails", "foot_size": "80 x 4 in"}, "(span): disagrees with the rails' length"),
        ({"speed": "", "isolation": "", "force": "1 kN"}, "(speed): is empty; a force"),
        ({"max_acceleration": "20 g"}, "has no energy"),
        ({"speed": "60 strokes/min"}, "(speed): is a rate of blows"),
        ({"cg_tolerance": "25"}, "(cg tolerance): '25' has no unit"),
    ],
)
def test_further_columns_that_are_wrong(tmp_path, cells, words):
    (entry,) = read(with_cells(tmp_path, **cells))
    assert words in str(entry.faults[0])


def test_a_heading_that_may_be_a_limit_earns_a_note(tmp_path):
    found = read(with_cells(tmp_path, Thickness="0.25 in", **{"Load (kW)": "20"}))
    assert found[0].faults == ()
    assert "(Thickness): is not read; head it 'min height'" in notes_on(found)[0]
