"""Files as the first release read and wrote them. They must always open, so they are never edited."""

import json
from pathlib import Path

import pytest

import selector
from selector.quote.settings import Settings
from selector.reading.documents import read_document
from selector.reading.models import validate
from selector.schedule.entries import gather

STORED = Path(__file__).parent / "format_1"
RESULT = json.loads((STORED / "result.json").read_bytes())
OLD_CATALOG = Path(__file__).parents[1] / "release_1" / "catalog"


def nominal():
    """The stored job under the rules that it was written for."""
    return read_document(STORED / "job.yaml").data | {"basis": "nominal"}


def within(old, new):
    """Whether `new` holds all of `old`: a later release may add keys."""
    if isinstance(old, dict):
        return all(key in new and within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(within, old, new))
    return old == new


def test_a_result_opens_with_nothing_lost():
    result = selector.Result.model_validate(RESULT)
    assert within(RESULT, result.model_dump(mode="json"))
    assert result.layout == validate(selector.Layout, read_document(STORED / "layout.yaml"))


def test_a_job_layout_catalog_and_price_list_mean_what_they_meant():
    catalog = selector.load_catalog(OLD_CATALOG, STORED / "catalog.yaml", prices=STORED / "prices.csv")
    verdict = selector.check(nominal(), STORED / "layout.yaml", catalog=catalog)
    assert (verdict.status, verdict.quantity, verdict.cost.total) == ("passed", 2, RESULT["cost"]["total"])
    for key in ("load_n", "deflection_mm", "natural_frequency_hz"):
        then = [support[key] for support in RESULT["supports"]]
        assert [getattr(support, key) for support in verdict.supports] == pytest.approx(then, rel=1e-4)
    again = selector.select(nominal(), catalog=catalog)
    assert again.cost.before_refinement == RESULT["cost"]["before_refinement"]


def test_untouched_they_open_on_todays_catalog_and_are_judged_as_built():
    catalog = selector.load_catalog(STORED / "catalog.yaml", prices=STORED / "prices.csv")
    verdict = selector.check(STORED / "job.yaml", STORED / "layout.yaml", catalog=catalog)
    assert (verdict.basis, verdict.status) == ("as-built", "failed")
    assert verdict.cost.total == RESULT["cost"]["total"]


def test_a_schedule_and_quote_settings_open(tmp_path):
    entries = gather([STORED / "schedule.csv"], tmp_path)
    assert [(entry.name, len(entry.job.supports)) for entry in entries] == [
        ("AHU-1", 6),
        ("P-101", 4),
        ("TR-1", 4),
    ]
    settings = validate(Settings, read_document(STORED / "settings.yaml"))
    assert (settings.reference, str(settings.date), settings.mark_up) == ("Q-1", "2027-03-24", 0.25)


@pytest.mark.parametrize("name", ["job.yaml", "layout.yaml", "catalog.yaml"])
def test_a_later_format_is_refused_by_name(tmp_path, name):
    paths = {each: STORED / each for each in ("job.yaml", "layout.yaml", "catalog.yaml")} | {
        name: tmp_path / name
    }
    paths[name].write_bytes((STORED / name).read_bytes().replace(b"format: 1", b"format: 2\nnew_key: 1"))
    with pytest.raises(selector.InputError, match="upgrade pad-selector") as caught:
        selector.check(paths["job.yaml"], paths["layout.yaml"], catalog=paths["catalog.yaml"])
    assert [(fault.file, fault.key) for fault in caught.value.faults] == [(str(paths[name]), "format")]
