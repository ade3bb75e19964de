"""What a host passes between processes, stores and traces."""

import json
import pickle
from importlib.resources import files

import pytest

import selector
from selector.reading.documents import read_document
from tests import jobs

SAMPLES = sorted(path for path in files("selector.samples").iterdir() if path.name.endswith(".yaml"))
PRICES = "item,thickness,length,width,price\nfabcel-100,5/16 in,18 in,18 in,96.00 USD\n"
LAYOUT = jobs.layout(jobs.pad("fabcel-100", 3, 6))


def copies(value):
    """The value after a pickle, after JSON text and after JSON data."""
    kind = type(value)
    return [
        pickle.loads(pickle.dumps(value)),
        kind.model_validate_json(value.model_dump_json()),
        kind.model_validate(json.loads(json.dumps(value.model_dump(mode="json"), allow_nan=False))),
    ]


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)
def test_jobs(path):
    job = selector.Job.model_validate(read_document(path).data)
    for again in copies(job):
        assert again == job
        assert again.model_dump_json() == job.model_dump_json()


@pytest.mark.parametrize("name", ["air-compressor", "tall-mixer", "crane-bumper", "pump-on-block"])
def test_results_and_their_layouts(name):
    path = files("selector.samples") / f"{name}.yaml"
    result = selector.select(path)
    assert copies(result) == [result] * 3
    assert copies(result.layout) == [result.layout] * 3
    job = selector.Job.model_validate(read_document(path).data)
    assert selector.select(job.model_dump(mode="json")) == result
    verdict = selector.check(job, result.layout.model_dump(mode="json"))
    assert (verdict.status, verdict.cost.total) == ("passed", result.cost.total)
    assert copies(verdict) == [verdict] * 3


def test_an_infeasible_result_with_its_remedies():
    result = selector.select(jobs.compressor(weight="60000 lb", materials=["fabcel"]))
    assert result.causes
    assert result.remedies
    assert copies(result) == [result] * 3


def test_errors(tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text("name: Fan\nmachine: {weight: 2 ton}\n")
    with pytest.raises(ValueError, match="two readings") as caught:
        selector.select(path)
    error = caught.value
    assert ("machine.weight", str(path), 2) in [(each.key, each.file, each.line) for each in error.faults]
    stored = json.dumps(error.to_dict())
    for again in (pickle.loads(pickle.dumps(error)), selector.InputError.from_dict(json.loads(stored))):
        assert (type(again), again.faults, str(again)) == (selector.InputError, error.faults, str(error))


def provenance(**keywords):
    return selector.check(jobs.compressor(), LAYOUT, **keywords).provenance


def test_a_catalog_pickles_with_its_grades_and_prices(tmp_path):
    (tmp_path / "prices.csv").write_text(PRICES)
    grades = jobs.write_catalog(tmp_path, {"house-pad": {"like": "fabcel-50"}})
    catalog = selector.load_catalog(grades, prices=tmp_path / "prices.csv")
    again = pickle.loads(pickle.dumps(catalog))
    assert selector.select(jobs.compressor(), catalog=again) == selector.select(
        jobs.compressor(), catalog=catalog
    )
    assert provenance(catalog=again) != provenance()


def test_the_digests_follow_the_content_and_not_how_it_was_saved(tmp_path):
    def priced(text, encoding="utf-8"):
        path = tmp_path / f"{encoding}.csv"
        path.write_text(text, encoding=encoding)
        return provenance(prices=path)

    shipped, own = provenance(), priced(PRICES)
    assert shipped.version == selector.__version__
    assert own.catalog_digest == shipped.catalog_digest
    assert priced("Our prices\n\n" + PRICES.upper().replace(",", ";").replace(".", ","), "utf-16") == own
    dearer = priced(PRICES.replace("96.00", "96.01"))
    assert len({shipped.prices_digest, own.prices_digest, dearer.prices_digest}) == 3
    extended = provenance(catalog=jobs.write_catalog(tmp_path, {"house-pad": {"like": "fabcel-50"}}))
    assert extended.catalog_digest != shipped.catalog_digest
