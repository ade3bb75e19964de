"""The token, and the addresses that need one."""

import socket

import pytest
from typer.testing import CliRunner

from selector.cli import app
from selector.service.access import token_for

GUARDED = [
    *(("POST", route) for route in ("/v1/select", "/v1/check", "/v1/quote", "/page/study", "/page/open")),
    *(("GET", route) for route in ("/v1/catalog", "/openapi.json", "/page/start")),
]


@pytest.mark.parametrize(
    "header", ["", "Bearer", "Bearer open", "Bearer open-sesame!", "Basic open-sesame", "é"]
)
def test_a_wrong_token_opens_nothing(guarded, header):
    with guarded.client() as client:
        for method, route in GUARDED:
            response = client.request(method, route, headers={"Authorization": header.encode()})
            assert (response.status_code, response.headers["www-authenticate"]) == (401, "Bearer"), route


def test_the_token_opens_the_routes_and_health_and_the_page_need_none(guarded):
    with guarded.client() as client:
        assert client.get("/v1/catalog", headers={"Authorization": "bearer open-sesame"}).status_code == 200
        assert [client.get(route).status_code for route in ("/healthz", "/", "/static/main.js")] == [200] * 3


@pytest.fixture
def serve(monkeypatch):
    """The command, with no way to open a socket or look a name up."""
    for name in ("create_server", "getaddrinfo"):
        monkeypatch.setattr(socket, name, lambda *_, **__: pytest.fail("the server went on to listen"))
    return lambda *options, token: CliRunner().invoke(
        app, ["serve", *options], env={"PAD_SELECTOR_TOKEN": token}
    )


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.1", "desk.invalid", "127.0.0.1.invalid"])
@pytest.mark.parametrize("token", [None, " "])
def test_any_other_address_is_refused_without_a_token(serve, host, token):
    ended = serve("--host", host, token=token)
    assert ended.exit_code == 2
    assert "set PAD_SELECTOR_TOKEN" in ended.stderr


def test_a_token_that_no_header_can_carry_is_refused_and_not_shown(serve):
    ended = serve(token="schlüssel")
    assert (ended.exit_code, "ASCII" in ended.stderr, "schl" in ended.stderr) == (2, True, False)


def test_loopback_needs_no_token_and_a_token_allows_any_address():
    assert [token_for(host, {}) for host in ("127.0.0.1", "::1", "LocalHost")] == [None] * 3
    assert token_for("0.0.0.0", {"PAD_SELECTOR_TOKEN": "secret\n"}) == "secret"


def test_a_port_in_use_gets_a_plain_message(server):
    ended = CliRunner().invoke(app, ["serve", "--port", server.url.rpartition(":")[2]])
    assert ended.exit_code == 2
    assert "is in use; name another port" in ended.stderr


def test_without_a_token_another_sites_page_is_turned_away(server, client):
    def status(**headers):
        return client.get("/v1/catalog", headers=headers).status_code

    assert (status(Origin="http://other.invalid"), status(Host="other.invalid")) == (403, 403)
    assert (status(Origin=server.url), status(Host="localhost:8000"), status(Host="[::1]:8000")) == (200,) * 3
