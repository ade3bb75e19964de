"""YAML and JSON files, as people really save them."""

import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import selector
from selector.reading.documents import read_document
from selector.reading.models import as_data, as_yaml
from tests.reading.samples import JOB, changed, faults, read

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "latin-1"]
)
def test_encodings_and_line_ends(encoding, line_end):
    job = read(JOB.replace("\n", line_end).encode(encoding))
    assert job == read(JOB)
    assert job.name == "Kühlpumpe"


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("gbk", "冷却泵"),
        ("cp949", "냉각 펌프"),
        ("shift_jis", "冷却ポンプ"),
        ("cp850", "Kühlpumpe"),
    ],
)
def test_a_code_page_that_its_degree_sign_gives_away(encoding, name):
    text = changed(JOB, "Kühlpumpe", name)
    assert read(text.encode(encoding)) == read(text)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp949", "압축기"),
        ("gbk", "冷却泵"),
        ("shift_jis", "圧縮機"),
        ("cp1251", "Насос"),
        ("cp1250", "Sprężarka"),
    ],
)
def test_a_code_page_is_not_guessed_from_one_name(encoding, name):
    (fault,) = faults(changed(changed(JOB, "Kühlpumpe", name), "°C", "C").encode(encoding))
    assert "save it as UTF-8" in fault.message


def test_a_foreign_byte_in_utf_8_is_refused_rather_than_garbling_the_rest():
    (fault,) = faults(JOB.encode() + "# geprüft".encode("cp1252"))
    assert (fault.line, fault.message) == (13, "mixes UTF-8 with another encoding; type this line again")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("centre_of_gravity", "Center of Gravity"),
        ("supports", "SUPPORTS"),
        ("supports", "ｓｕｐｐｏｒｔｓ"),
        ("max_temperature", "Max-Temperature"),
        ("11520 lb", "11,520 lbs"),
        ("1800 rpm", "1,800 RPM"),
        ("60 %", "0,6"),
        ("x: 60 in", "x: 5' 0\""),
        ("x: 60 in", "x: 1,524.0 mm"),
        ("6 in}", '6"}'),
        ("length: 6 in", "length: 152,4 mm"),
        ("  - {frequency", "  {frequency"),
        ("  weight", "\xa0\xa0weight"),
        ("Kühl", "Ku\u0308hl"),
        ("name: Kühl", "---\nformat: 1\nshock:\nname: Kühl"),
    ],
)
def test_spellings_give_the_clean_job(old, new):
    assert read(changed(JOB, old, new)) == read(JOB)


@pytest.mark.parametrize("weight", ["11,520 lb", "1,011,520 lb", "11,520.5 lb"])
def test_a_comma_in_braces_is_not_a_split(weight):
    job = read(f"machine: {{weight: {weight}}}\nsupports: [{{name: A,x: 0,y: 0,diameter: 6 in}}]")
    assert job.machine.weight == pytest.approx(float(weight[:-3].replace(",", "")) * 4.4482216152605)


def test_a_comma_in_a_range_is_not_a_split():
    job = read(changed(JOB, "name: B, x: 60 in", "name: B, x: {between: [1,5 m, 1,75 m]}"))
    assert job.supports[1].x.between == (1.5, 1.75)


@pytest.mark.parametrize("name", ["NO", "010", "1:30", "1e3", "true", "2024-01-02"])
def test_names_stay_as_typed(name):
    job = read(changed(JOB, "name: A", f"name: {name}"))
    assert job.supports[0].name == name
    assert read(as_yaml(as_data(job))) == job


@pytest.mark.parametrize("options", [{}, {"indent": "\t"}, {"separators": (",", ":"), "ensure_ascii": False}])
def test_json(options):
    text = changed(JOB, "Kühlpumpe", "Pump \U0001f4a7 1/2")
    assert read(json.dumps(yaml.safe_load(text), **options)) == read(text)


def test_anchors_and_merges():
    text = changed(JOB, "- {name: A", "- &foot {name: A")
    text = changed(
        text, "{name: B, x: 60 in, y: 0 in,  length: 6 in, width: 6 in}", "{<<: *foot, name: B, X: 60 in}"
    )
    assert read(text) == read(JOB)


def test_every_fault_comes_at_once_with_file_line_key_and_cure():
    text = changed(changed(JOB, "weight", "wieght"), "B, x: 60 in", "B, x: 60")
    text = changed(text, "60 %", "60") + "Name: Again\n"
    assert [str(fault) for fault in faults(text)] == [
        "job.yaml:3: machine.wieght: is not a known key; did you mean 'weight'?",
        "job.yaml:7: supports[1].x: '60' has no unit; write it like 6 in or 150 mm",
        "job.yaml:11: vibration[0].isolation: '60' has two readings, 60 % and 6000 %; write it with a % sign",
        "job.yaml:13: name: is given twice, first on line 1; keep one",
    ]


LAUGHS = "a0: &a0 [lol, lol]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        pytest.param("", "is empty", id="empty"),
        pytest.param("- a list", "not a mapping", id="list"),
        pytest.param(changed(JOB, "  weight", "\tweight"), "spaces, not tabs", id="tab"),
        pytest.param(f"```yaml\n{JOB}```", "backticks", id="fence"),
        pytest.param(JOB[:-3], "not valid YAML", id="cut short"),
        pytest.param(JOB + "---\n" + JOB, "second document", id="two documents"),
        pytest.param("name: !!python/name:os.getcwd ''", "YAML tag", id="tag"),
        pytest.param("name: *nowhere", "no anchor", id="alias"),
        pytest.param("a: &a [*a]", "no anchor", id="loop"),
        pytest.param("a: " + "[" * 30 + "]" * 30, "nested too deeply", id="deep"),
        pytest.param(LAUGHS, "aliases are expanded", id="aliases"),
        pytest.param(JOB + "#" * (1 << 20), "limit of 1 MB", id="large"),
        pytest.param("name: a\x07b", "control character", id="bell"),
        pytest.param(b"\x89PNG\r\n\x1a\n\0" + bytes(range(256)), "save it as UTF-8", id="binary"),
        pytest.param("format: 2\nnew_key: 1", "reads format 1, not '2'", id="later format"),
    ],
)
def test_a_file_that_cannot_be_used_gets_one_fault(content, words):
    (fault,) = faults(content)
    assert words in fault.message
    assert fault.file == "job.yaml"


def test_a_file_of_exactly_the_limit_is_read():
    assert read((JOB + "#").encode().ljust(1 << 20)) == read(JOB)


@pytest.mark.parametrize("name", ["missing.yaml", ".", "nul\0.yaml"])
def test_a_path_that_cannot_be_read(tmp_path, name):
    with pytest.raises(selector.InputError, match="cannot be read"):
        read_document(f"{tmp_path}/{name}")


@seeded
@given(st.integers(0, len(JOB)), st.integers(0, 6), st.text("{}[],:-&*!|>'\"#?% \n\t0a<", max_size=4))
def test_a_slip_of_the_keys_is_refused_or_gives_a_job_that_reads_back(start, cut, typed):
    try:
        job = read(JOB[:start] + typed + JOB[start + cut :])
    except selector.InputError as error:
        assert error.faults
        assert all(fault.file == "job.yaml" for fault in error.faults)
    else:
        assert read(as_yaml(as_data(job))) == job
