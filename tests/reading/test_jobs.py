"""What a job or a layout may not say, and the key that is blamed."""

import pickle
from importlib.resources import files

import pytest

import selector
from selector.reading.models import as_data, as_yaml
from selector.schema.job import unit_system
from tests.reading.samples import JOB, changed, faults, read

SAMPLES = sorted(file.name for file in files("selector.samples").iterdir() if file.name.endswith(".yaml"))
FOOT_A = "name: A, x: 0 in,  y: 0 in,  length: 6 in, width: 6 in"
WEIGHT = "weight: 11520 lb"


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        (WEIGHT, "", "machine.weight", "is missing"),
        (WEIGHT, "weight: -5 lb", "machine.weight", "above 0"),
        (WEIGHT, "weight: 0", "machine.weight", "above 0"),
        (WEIGHT, "weight: [5 lb]", "machine.weight", "needs one value"),
        (", y: 18 in", "", "machine.centre_of_gravity.y", "both x and y"),
        ("y: 18 in", "y: 18 in, z:3 in", "machine.centre_of_gravity.z:3_in", "space after the colon"),
        (
            WEIGHT,
            WEIGHT + "\n  inertia: {xx: 1 kg m2, yy: 1 kg m2, zz: 3 kg m2}",
            "machine.inertia.zz",
            "impossible",
        ),
        (
            WEIGHT,
            WEIGHT + "\n  inertia_block: {length: 2 m, width: 1 m}",
            "machine.inertia_block.height",
            "ratio",
        ),
        (WEIGHT, "parts: [{weight: 1 t, x: 0, y: 0}]", "machine.centre_of_gravity", "follows from parts"),
        ("name: B", "name: A", "supports[1].name", "used twice"),
        (FOOT_A, FOOT_A + ", diameter: 6 in", "supports[0].diameter", "cannot stand beside"),
        (FOOT_A, "name: A, x: 0, y: 0, length: 6 in", "supports[0].width", "is missing"),
        (FOOT_A, FOOT_A + ", hole: 6 in", "supports[0].hole", "as wide as the support"),
        (FOOT_A, FOOT_A + ", room: {length: 5 in, width: 9 in}", "supports[0].room", "smaller"),
        ("A, x: 0 in", "A, x: {between: [9 in, 1 in]}", "supports[0].x.between", "runs backwards"),
        ("A, x: 0 in", "A, x: {between: [9 in]}", "supports[0].x.between", "at least 2"),
        ("1800 rpm", "1800 rpm, up_to: 900 rpm", "vibration[0].up_to", "runs backwards"),
        ("60 %", "100 %", "vibration[0].isolation", "out of range"),
        ("60 %", "60 %, transmissibility: 0.4", "vibration[0].transmissibility", "cannot stand beside"),
        ("isolation: 60 %", "sensitivity_class: 2", "vibration[0].sensitivity_class", "floor's motion"),
        ("40 °C", "40 °C, min_temperature: 120 °F", "environment.max_temperature", "below min_temperature"),
        ("40 °C", "40 °C, exposure: acid", "environment.exposure[0]", "'oil' or 'water'"),
    ],
)
def test_a_wrong_value_names_its_key(old, new, key, words):
    (fault,) = faults(changed(JOB, old, new))
    assert fault.key == key
    assert words in fault.message
    assert fault.line


@pytest.mark.parametrize(
    ("line", "key", "words"),
    [
        ("shock: [{drop_height: 1 in, energy: 5 J}]", "shock[0].energy", "cannot stand beside drop_height"),
        ("shock: [{max_force: 5 kN}]", "shock[0]", "has no energy"),
        ("shock: {energy: 5 J, repeats: often}", "shock[0].repeats", "'rare', 'frequent' or 'continuous'"),
        ("mounting: ceiling", "mounting", "'floor', 'wall' or 'bumper'"),
        ("materials: []", "materials", "at least 1"),
        ("quantity: 1.5", "quantity", "whole number"),
        ("search: {refine: maybe}", "search.refine", "neither true nor false"),
        ("search: {time_limit: 30}", "search.time_limit", "has no unit"),
        ("limits: {min_deflection: 2 mm, max_deflection: 1 mm}", "limits.max_deflection", "swap"),
        ("limits: 5", "limits", "keys and values"),
    ],
)
def test_a_wrong_section_names_its_key_and_line(line, key, words):
    (fault,) = faults(JOB + line)
    assert (fault.key, fault.line) == (key, 13)
    assert words in fault.message


def test_a_bumper_needs_a_shock_and_has_no_vibration():
    assert {fault.key for fault in faults(JOB + "mounting: bumper")} == {"shock", "vibration"}


def test_stated_loads_must_agree_with_a_stated_weight_and_centre():
    loaded = changed(JOB, "width: 6 in", "width: 6 in, load: 2000 lb")
    assert [fault.key for fault in faults(loaded)] == ["machine.weight", "machine.centre_of_gravity.x"]
    assert read(changed(changed(loaded, "11520", "8000"), "x: 24 in", "x: 30 in")).supports[0].load > 0


@pytest.mark.parametrize(
    ("key", "most", "entry"),
    [
        ("supports", 256, "{name: S%d, x: 0, y: 0, diameter: 6 in}"),
        ("vibration", 32, "{frequency: 1%d Hz}"),
        ("shock", 32, "{energy: 1%d J}"),
    ],
)
def test_the_limits_on_lists(key, most, entry):
    def job(count):
        lists = {"supports": "{name: A, x: 0, y: 0, diameter: 6 in}"}
        lists[key] = ", ".join(entry % number for number in range(count))
        return "machine: {weight: 1 t}\n" + "".join(f"{name}: [{text}]\n" for name, text in lists.items())

    assert len(getattr(read(job(most)), key)) == most
    (fault,) = faults(job(most + 1))
    assert (fault.key, fault.message) == (key, f"has too many entries; the limit is {most}")


def test_units_follow_the_weight_unless_stated():
    assert unit_system(read(JOB)) == "us"
    assert unit_system(read(changed(JOB, "11520 lb", "51 kN"))) == "si"
    assert unit_system(read(JOB + "units: SI")) == "si"


@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_survives_yaml_json_and_pickle(name):
    job = read((files("selector.samples") / name).read_bytes())
    assert read(as_yaml(as_data(job))) == job
    assert selector.Job.model_validate_json(job.model_dump_json()) == job
    assert as_data(pickle.loads(pickle.dumps(job))) == as_data(job)


def test_a_layout_as_typed():
    (entry,) = read('Pads: {Grade: Fabcel® 100, thickness: 1-1/4", diameter: 4 in}', selector.Layout).pads
    assert (entry.support, entry.grade, entry.count) == (None, "fabcel-100", 1)
    assert (entry.thickness, entry.diameter) == (0.03175, 0.1016)


def test_a_wrong_layout():
    text = "pads:\n- {grade: fabreeka, diameter: 4 in}\n- {grade: fabcel-25, layers: 0, diameter: 4 in}"
    found = [(fault.line, fault.key) for fault in faults(text, selector.Layout)]
    assert found == [(2, "pads[0].thickness"), (3, "pads[1].layers")]
    assert "write it like pads: [" in faults("", selector.Layout)[0].message
