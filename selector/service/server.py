"""Running the service on uvicorn."""

import errno
import socket

import uvicorn
from fastapi import FastAPI

from selector.errors import quoted, refuse


def listen(host: str, port: int) -> socket.socket:
    """The server's socket, or an InputError that names the option to change."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, TypeError, ValueError) as error:
        number = getattr(error, "errno", None)
        if number in (errno.EADDRINUSE, errno.EACCES):
            reason = "in use" if number == errno.EADDRINUSE else "reserved"
            raise refuse(f"{port} is {reason}; name another port, or 0 for any free one", "--port") from None
        raise refuse(f"{quoted(host)} is not an address of this machine; try 127.0.0.1", "--host") from None
    # asyncio does this only for sockets of its own making. Without it a short answer waits some 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(app: FastAPI, listener: socket.socket) -> None:
    """Serve until Ctrl-C or SIGTERM."""

    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            app.state.dispatcher.wind_up()
            await super().shutdown(sockets)

    config = uvicorn.Config(app, log_level="warning", lifespan="on", ws="none", timeout_graceful_shutdown=30)
    Server(config).run([listener])
