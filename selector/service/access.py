"""Who may use the service: anyone on this machine, or else whoever holds the token."""

import ipaddress
import re
import secrets
from collections.abc import Mapping
from hashlib import sha256

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from selector.errors import quoted, refuse
from selector.service.answers import Refusal

TOKEN_VARIABLE = "PAD_SELECTOR_TOKEN"
_ON_EVERY_ANSWER = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",  # so that an upgrade never meets the last release's scripts
}


def token_for(host: str, environment: Mapping[str, str]) -> str | None:
    """The token to ask of callers, or an InputError if `host` needs one and there is none."""
    token = environment.get(TOKEN_VARIABLE, "").strip()
    if not re.fullmatch("[!-~]*", token):
        raise refuse("cannot be sent in a header; use ASCII letters, digits and signs only", TOKEN_VARIABLE)
    if not token and not _is_loopback(host):
        raise refuse(
            f"{quoted(host)} may be open to other machines; set {TOKEN_VARIABLE} to a long secret, "
            "or leave out --host",
            "--host",
        )
    return token or None


def _is_loopback(host: str) -> bool:
    """Judged by the spelling alone: what a name resolves to can change."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


class Gate:
    """Stands before every route. Only the health check and the page's own files are open to all."""

    def __init__(self, app: ASGIApp, token: str | None) -> None:
        self.app = app
        self.digest = token and sha256(token.encode()).digest()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_ON_EVERY_ANSWER)
            await send(message)

        refusal = self._refusal(scope) if scope["type"] == "http" else None
        await (refusal.response if refusal else self.app)(scope, receive, send_marked)

    def _refusal(self, scope: Scope) -> Refusal | None:
        headers = Headers(scope=scope)
        if scope["path"] in ("/", "/healthz") or scope["path"].startswith("/static/"):
            return None
        if not self.digest:
            message = (
                f"other sites and names are answered only with a token; set {TOKEN_VARIABLE} on the server"
            )
            return Refusal(403, message) if _from_elsewhere(headers) else None
        scheme, _, given = headers.get("authorization", "").partition(" ")
        # Digests have one length, so the comparison tells nothing of the token's.
        right = secrets.compare_digest(sha256(given.strip().encode()).digest(), self.digest)
        if right and scheme.lower() == "bearer":
            return None
        message = "the token is missing or wrong; send the header Authorization: Bearer TOKEN"
        return Refusal(401, message, {"WWW-Authenticate": "Bearer"})


def _from_elsewhere(headers: Headers) -> bool:
    """Whether a browser is acting for another site, which could read the prices by lending us its name."""
    host = headers.get("host", "").lower()
    name = re.sub(r":\d+$", "", host).strip("[]")
    local = "." not in name or name.endswith(".localhost") or re.fullmatch(r"[\d.]+", name)
    origin = headers.get("origin")
    return not local or (origin is not None and origin.lower().partition("://")[2] != host)
