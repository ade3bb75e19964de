"""The trade's words mean the same in a job, in a schedule and on the page."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import selector
from selector.reading.documents import Document
from selector.reading.models import as_data
from selector.schema.synonyms import KEYS, MEANINGS
from selector.service.drafts import draft_of
from selector.units.quantity import FREQUENCY, read_quantity
from selector.units.several import ends_of
from tests import jobs
from tests.reading.samples import JOB, changed, faults, read
from tests.schedule.test_schedules import only_job, with_cells

CLEAN = {"frequency": "1800 rpm", "isolation": "60 %"}


def test_no_word_stands_for_two_keys():
    assert len(MEANINGS) == sum(map(len, KEYS.values()))


@pytest.mark.parametrize("word", ["Operating weight", "wet weight", "running-weight", "MASS", "op wt"])
def test_words_for_the_weight(tmp_path, word):
    job = jobs.compressor() | {"machine": {word: "3000 lb"}}
    path = with_cells(tmp_path)
    path.write_text(path.read_text().replace("weight", word))
    for machine in (as_data(selector.Job.model_validate(job)), draft_of(Document(job)), only_job(path)):
        assert machine["machine"]["weight"] == "3000 lb"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ({"speed": "1,800 r/min", "efficiency": "60 %"}, CLEAN),
        ({"running speed": "1,800 rev/min", "isolation": "0.6"}, CLEAN),
        ({"rpm": "1,800", "isolation efficiency": "60 %"}, CLEAN),
        ({"speed": "1 800 U/min", "isolation": "60 %"}, CLEAN),
        ({"speed": "1800 tr/min", "isolation": "60 %"}, CLEAN),
        ({"speed": "1,800 cpm", "isolation": "60 %"}, CLEAN),
        ({"speed": "600-1440 rpm"}, {"frequency": "600 rpm", "up_to": "1440 rpm"}),
        ({"speed": "600 – 1,440 rpm"}, {"frequency": "600 rpm", "up_to": "1440 rpm"}),
        ({"rpm": "600 to 1440"}, {"frequency": "600 rpm", "up_to": "1440 rpm"}),
        ({"speed": "10 Hz to 1440 min-1"}, {"frequency": "10 Hz", "up_to": "24 Hz"}),
        ({"speed": "7-1/2 Hz"}, {"frequency": "7.5 Hz"}),
        ({"speed": "30 Hz", "isolation": "20 dB"}, {"frequency": "30 Hz", "isolation": "90 %"}),
        ({"speed": "30 Hz", "transmissibility": "-20 dB"}, {"frequency": "30 Hz", "transmissibility": 0.1}),
    ],
)
def test_words_for_a_vibration(tmp_path, typed, meant):
    job, path = jobs.compressor(vibration=typed), tmp_path / "plant.tsv"
    cells = {"tag": "P", "weight": "1 t", "feet": "1", "foot size": "6 in"} | typed
    path.write_text("\t".join(cells) + "\n" + "\t".join(cells.values()), encoding="utf-8")
    right = selector.Job.model_validate(jobs.compressor(vibration=meant)).vibration
    for data in (job, draft_of(Document(job)), only_job(path)):
        assert selector.Job.model_validate(data).vibration == right


@given(st.integers(1, 9999), st.integers(0, 9999), st.sampled_from(["-", " - ", "–", " to ", ".."]))
def test_a_range_gives_its_ends(low, more, gap):
    ends = ends_of(f"{low:,}{gap}{low + more:,} rpm")
    assert [read_quantity(end, FREQUENCY) * 60 for end in ends] == pytest.approx([low, low + more])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("weight: 11520 lb", "weight: 11520 lb\n  wet weight: 12000 lb", "is given twice"),
        ("weight: 11520 lb", "dry weight: 11520 lb", "is not a known key"),
        ("frequency: 1800 rpm", "speed: 1800", "has no unit"),
        ("frequency: 1800 rpm", "speed: 1.450 U/min", "two readings"),
        ("frequency: 1800 rpm", "speed: 1440-600 rpm", "runs backwards"),
        ("frequency: 1800 rpm", "speed: 600-1440 rpm, up_to: 1500 rpm", "is given twice"),
        ("isolation: 60 %", "isolation: -10 dB", "would amplify"),
        ("isolation: 60 %", "transmissibility: 10 dB", "two readings"),
        ("environment:", "limits: {strain: 10 %}\nenvironment:", "is a range"),
    ],
)
def test_what_has_two_readings_is_refused(old, new, words):
    assert words in faults(changed(JOB, old, new))[0].message


@pytest.mark.parametrize(
    ("key", "hint"),
    [
        ("min_hieght", "min_height"),
        ("max_hieght", "max_height"),
        ("min_stress", None),
        ("max_layers", None),
        ("min_natural_frequency", None),
        ("max_weight", None),
        ("height", None),
    ],
)
def test_a_hint_never_offers_a_key_that_means_something_else(key, hint):
    (fault,) = faults(f"{JOB}limits: {{{key}: 1 in}}\n")
    assert fault.message.partition("did you mean ")[2] == (f"'{hint}'?" if hint else "")


def test_a_fault_under_a_synonym_names_its_line():
    assert faults(changed(JOB, "weight: 11520 lb", "size:\n  operating weight: 11520"))[0].line == 4


@pytest.mark.parametrize("material", ["Neoprene", "natural rubber"])
def test_a_compound_covers_its_grades_and_no_others(material):
    result = selector.select(jobs.compressor(weight="3000 lb", materials=material))
    assert result.status == "optimal"
    assert all(support.pad.title.lower().startswith(material.lower()) for support in result.supports)


def test_a_foot_pattern_in_a_job():
    listed = JOB[JOB.index("supports:") : JOB.index("vibration:")]
    assert read(changed(JOB, listed, "supports: {feet: 4, span: 60 x 36 in, foot size: 6 in}\n")) == read(JOB)
    (fault,) = faults(changed(JOB, listed, "supports: {feet: 5, span: 60 x 36 in, foot size: 6 in}\n"))
    assert (fault.key, fault.line) == ("supports.feet", 5)
