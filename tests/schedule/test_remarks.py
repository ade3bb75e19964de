"""What remarks and notes say of a machine. The machines are made up; the readings are model-labelled."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import selector
from tests.schedule.desk import facts, machines, notes, saved

PLAIN = {"weight": "900 lb", "speeds": ["1760 rpm"]}
HEADER = ["Tag", "Weight (lb)", "RPM", "Remarks"]
TELLING = [
    ("Low speed 580 RPM", {"speeds": ["1760 rpm", "580 rpm"]}),
    ("Two-speed motor, 1,760/880 rpm", {"speeds": ["1760 rpm", "880 rpm"]}),
    ("95% isolation efficiency required", {"target": "95 %"}),
    ('Provide 2" deflection springs', {"isolator": "spring", "deflection": "2 in"}),
    ('Set on 1" spring isolators', {"isolator": "spring", "deflection": "1 in"}),
    ("Spring AVMs 25 mm", {"isolator": "spring", "deflection": "25 mm"}),
    ('Spring isolators with not less than 1.5" deflection', {"isolator": "spring", "deflection": "1.5 in"}),
    ("Provide factory disconnect and spring isolators", {"isolator": "spring"}),
    ("Provide integral damper, speed controller and spring hangers", {"isolator": "hanger"}),
    ("Provide spring isolators, not pads", {"isolator": "spring"}),
    ("Provide seismic springs", {"isolator": "restrained-spring"}),
    ("Provide with spring vibration curb", {"isolator": "spring"}),
    ("Min. defl. 25 mm", {"deflection": "25 mm"}),
    ("Provide spring isolators and a 93% efficient motor", {"isolator": "spring"}),
]
IDLE = [
    "Provide 1800 rpm motor",
    "Fan shall not exceed 2400 rpm",
    "Weight includes curb",
    "Weight does not include roof curb",
    "Add 150 lbs for curb",
    "Operating weight 900 lbs",
    "Serves Palm Springs",
    'Casing deflection under 1/4"',
    'Internal spring isolators with 2" deflection',
    "Bird screen; qty 2",
    "Isolation valves by others",
    "Weight excludes curb but includes motor",
    "Operating weight is dry weight plus water",
    "Operating weight includes unit plus 150 lbs of water",
    "Add 2 lbs refrigerant per 50 ft",
    "Evaporative pads shall be 90% efficient",
    "Provide spring hangers for first 50 ft of piping",
    "Do not use spring isolators",
    "Spring isolators are not required",
]


def as_remark(folder, words):
    return saved(folder, [HEADER, ["P-1", "900", "1760", words]])


def as_note(folder, words):
    return saved(folder, [HEADER, ["P-1", "900", "1760", "1"], ["NOTES:"], [f"1. {words}"]])


@pytest.mark.parametrize("written", [as_remark, as_note])
@pytest.mark.parametrize(("words", "more"), [*TELLING, ("Typ. of 4", {"quantity": 4})])
def test_words_that_bear_on_the_job_are_read_and_the_tag_says_so(tmp_path, written, words, more):
    (machine,) = selector.read_project(written(tmp_path, words)).machines
    assert facts(machine) == PLAIN | more
    assert any("schedule" in each for each in machine.assumptions)


@pytest.mark.parametrize("written", [as_remark, as_note])
@pytest.mark.parametrize("words", [*IDLE, "Provide neoprene pads, unit shall be 96% efficient"])
def test_other_words_leave_the_job_alone(tmp_path, written, words):
    assert machines(written(tmp_path, words)) == {"P-1": PLAIN}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("remarks")


@given(st.sampled_from(TELLING), st.lists(st.sampled_from(IDLE), max_size=3), st.integers(0, 3))
def test_idle_sentences_around_a_telling_one_change_nothing(folder, telling, idle, at):
    words = "; ".join([*idle[:at], telling[0], *idle[at:]])
    assert machines(as_remark(folder, words)) == {"P-1": PLAIN | telling[1]}


@pytest.mark.parametrize("written", [as_remark, as_note])
@pytest.mark.parametrize(
    "words",
    [
        "Weight excludes 300 lb motor",
        "Add 450 lb for water",
        "Operating weight 1400 lb",
        "Weights are shipping weights.",
        "Weights shown are per module",
    ],
)
def test_words_that_put_the_weight_in_doubt_stop_the_row_until_they_are_set_aside(tmp_path, written, words):
    path, columns = written(tmp_path, words), tmp_path / "columns.yaml"
    said = machines(path)["P-1"]
    assert "900 lb may not be the weight in operation" in said
    columns.write_text(said.partition("--columns file with ")[2])
    assert machines(path, columns=columns) == {"P-1": PLAIN}
    assert "was not used" not in notes(path, columns=columns)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("Fan shall not exceed 2400 rpm", "2400 rpm may be no running speed, and is not used"),
        ("2 duty + 1 standby", "They are taken to be parts of one machine"),
        ("Vibration isolators per specification", "without saying which, so pads are assumed"),
        ("Provide factory spring isolators", "That is not taken to specify its isolators"),
        ("2-speed motor", "It runs at several speeds, and only one is given"),
        ("Provide inertia base", "It stands on an inertia base"),
    ],
)
def test_what_is_made_of_unclear_words_is_printed_beside_the_tag(tmp_path, words, said):
    (machine,) = selector.read_project(as_remark(tmp_path, words)).machines
    assert facts(machine) == PLAIN
    assert said in " ".join(machine.assumptions)


def test_a_speed_is_read_from_any_column_of_words_but_a_count_only_from_remarks(tmp_path):
    path = saved(tmp_path, "Tag | Weight (lb) | Motor | Filters\nP-1 | 900 | 5 HP, 1760 RPM | 4 off")
    assert machines(path) == {"P-1": PLAIN}
    assert machines(path, columns={"Motor": "ignore"}) == {"P-1": {"weight": "900 lb"}}


@pytest.mark.parametrize("tag", ["P-1 (TYP 3)", "P-1 (x3)", "3 x P-1", "P-1 (3 off)", "P-1 (3 req'd)"])
def test_a_count_in_a_tag(tmp_path, tag):
    assert machines(saved(tmp_path, [HEADER, [tag, "900", "1760"]])) == {"P-1": PLAIN | {"quantity": 3}}
    disputed = saved(tmp_path, f"Tag | Weight (lb) | Qty\n{tag} | 900 | 2")
    said, columns = machines(disputed)["P-1"], tmp_path / "columns.yaml"
    assert "gives 3 machines, and not 2" in said
    columns.write_text(said.partition("--columns file with ")[2])
    assert machines(disputed, columns=columns) == {"P-1": {"weight": "900 lb", "quantity": 2}}


def test_a_target_in_a_note_of_the_isolators_table_reaches_the_machines_that_have_a_speed(tmp_path):
    text = """
        Mark | Weight (lb) | RPM
        P-1  | 900         | 1760
        T-1  | 900         |

        Mark | Isolator
        P-1  | Spring
        T-1  | Pad
        Notes: 1. Isolators shall be 95% efficient."""
    pump, tank = selector.read_project(saved(tmp_path, text)).machines
    assert facts(pump) == PLAIN | {"isolator": "spring", "target": "95 %"}
    assert "asks for 95 % isolation, but no speed is given" in " ".join(tank.assumptions)


def test_a_note_adds_a_deflection_to_the_kind_that_it_names(tmp_path):
    text = """
        Mark | Weight (lb) | Isolator          | Defl. (in)
        P-1  | 900         | Restrained spring |
        P-2  | 900         | Spring            | 1
        P-3  | 900         | Pad               |
        Notes: 1. All spring isolators shall have 2" deflection."""
    found = machines(saved(tmp_path, text))
    assert [each.get("deflection") for each in found.values()] == ["2 in", "1 in", None]
    assert [each["isolator"] for each in found.values()] == ["restrained-spring", "spring", "pad"]


def test_a_remark_that_no_isolator_is_needed(tmp_path):
    assert machines(as_remark(tmp_path, "No isolation required")) == {"P-1": PLAIN | {"isolator": "none"}}


@pytest.mark.parametrize(
    "caption", ["Spring mounted, 50 mm deflection", "On 50mm springs", "On 50mm springs | - | n/a"]
)
def test_a_caption_holds_for_the_rows_below_it_up_to_the_next(tmp_path, caption):
    text = f"""
        Tag | Weight (lb) | RPM
        P-1 | 900 | 1760
        {caption}
        P-2 | 900 | 1760
        Basement
        P-3 | 900 | 1760"""
    sprung = PLAIN | {"isolator": "spring", "deflection": "50 mm"}
    assert machines(saved(tmp_path, text)) == {"P-1": PLAIN, "P-2": sprung, "P-3": PLAIN}


@pytest.mark.parametrize("last", ["", "\nTotal | 1800 |"])
@pytest.mark.parametrize(("note", "first"), [("On spring isolators", "spring"), ("P-2 on springs", None)])
def test_a_short_line_under_the_last_machine_is_a_note(tmp_path, note, first, last):
    found = machines(saved(tmp_path, f"Tag | Weight (lb) | RPM\nP-1 | 900 |\nP-2 | 900 |\n{note}{last}"))
    assert {tag: each.get("isolator") for tag, each in found.items()} == {"P-1": first, "P-2": "spring"}


def test_a_remark_in_a_table_on_its_side_is_one_machines(tmp_path):
    text = "| P-1 | P-2\nWeight (lb) | 900 | 900\nRPM | 1760 | 1760\nNotes | | On spring isolators"
    assert machines(saved(tmp_path, text)) == {"P-1": PLAIN, "P-2": PLAIN | {"isolator": "spring"}}


def test_a_row_that_is_marked_as_deleted_is_left_out_and_named(tmp_path):
    rows = [
        ["P-1", "900", "1760", "New"],
        ["P-2", "900", "1760", "DELETED"],
        ["P-3 (omitted)", "900", "1760"],
    ]
    path = saved(tmp_path, [HEADER, *rows])
    assert machines(path) == {"P-1": PLAIN}
    assert notes(path).count("is marked as deleted") == 2
