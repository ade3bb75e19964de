"""The page while its server is stopped, restarted, or hidden behind a proxy's errors."""

import pytest

from benchmarks.served import served
from tests.service.test_page_project import PUMPS
from tests.service.test_projects import text_of

AWAY = "the server does not answer"


def test_work_outlives_a_server_that_is_stopped_and_started_again(open_desk):
    with served("--workers", "1") as first:
        desk = open_desk(first)
        desk.sample("Air compressor")
        desk.solve()
        project = open_desk(first, beside=desk)
        project.drop({"plant.csv": PUMPS})
        project.project_verdict()
        before = project.tags()

    desk.press("Download PDF")
    desk.page.locator("#quote").get_by_text(AWAY).wait_for()
    desk.press("Download job")
    assert AWAY in desk.trouble().lower()
    assert AWAY in desk.solve().lower()
    project.press("Open P-1")
    assert AWAY in project.trouble().lower()
    assert AWAY in project.edit("Weight of P-1", "1400").lower()

    with served("--workers", "1", "--port", first.url.rpartition(":")[2]):
        assert "Air compressor" in text_of(desk.download("Quote alone")[1])  # with no new search
        assert "proven" in desk.solve()
        project.reload()
        assert "3 of 3 tags quoted" in project.project_verdict()
        assert project.field("Weight of P-1").input_value() == "1400 lb"
        assert project.tags()["P-2"] == before["P-2"]
        assert "P-3" in text_of(project.download("Quote alone")[1])


@pytest.mark.parametrize("status", [502, 503, 200])
def test_a_proxy_that_answers_for_the_server_is_told_as_an_outage(desk, status):
    def fail():
        page = {"status": status, "content_type": "text/html", "body": "<h1>Bad Gateway</h1>"}
        desk.page.route("**/page/**", lambda route: route.fulfill(**page))

    fail()
    desk.reload()
    assert AWAY in desk.trouble().lower()
    assert AWAY in desk.solve().lower()
    desk.press("Download job")
    desk.page.get_by_text("The job was not downloaded").wait_for()
    desk.drop({"plant.csv": PUMPS})
    assert AWAY in desk.project_verdict().lower()

    desk.page.unroute("**/page/**")
    desk.drop({"plant.csv": PUMPS})
    desk.page.get_by_text("3 of 3 tags quoted").wait_for()
    desk.press("Open P-1")
    desk.verdict()
    desk.type({"Weight": "1000"})
    fail()
    desk.page.go_back()
    assert "P-1 is not back in the project yet" in desk.trouble()
    desk.page.unroute("**/page/**")
    desk.press("Back to the project")
    assert desk.field("Weight of P-1").input_value() == "1000 lb"
