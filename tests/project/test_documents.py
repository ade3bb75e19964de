"""`quote_project`, the library's way to the documents."""

import pytest
from PIL import Image

import selector
from tests import jobs
from tests.project.plant import pump


@pytest.fixture(scope="module")
def project():
    return selector.select_project([pump(900), pump(1000)])


def test_a_stored_project_is_quoted_on_a_settings_file_with_its_logo_beside_it(project, tmp_path):
    Image.new("RGB", (60, 20), "navy").save(tmp_path / "logo.png")
    (tmp_path / "settings.yaml").write_text("customer: Example Works\nlogo: logo.png\ndate: 2027-03-24\n")
    stored = selector.ProjectResult.model_validate_json(project.model_dump_json())
    page, again = (
        selector.quote_project(each, settings=tmp_path / "settings.yaml", kind="html").decode()
        for each in (project, stored)
    )
    assert all(words in page for words in ("Example Works", "P-900", "P-1000", "data:image/png"))
    assert page == again
    with pytest.raises(selector.InputError, match="logo"):
        selector.quote_project(project, settings={"logo": str(tmp_path / "logo.png")}, kind="html")


@pytest.mark.parametrize(
    "argument", [{"project": {}}, {"kind": "docx"}, {"audience": "bank"}, {"settings": {"tax": "lots"}}]
)
def test_a_bad_argument_is_named(project, argument):
    with pytest.raises(selector.InputError, match=r"^(project|kind|audience|tax): "):
        selector.quote_project(**({"project": project} | argument))


def test_another_catalog_is_refused(project, tmp_path):
    grades = jobs.write_catalog(tmp_path, {"house-pad": {"like": "fabcel-50"}})
    with pytest.raises(selector.InputError, match="same grades and prices"):
        selector.quote_project(project.model_copy(update={"catalog": None}), catalog=grades)
