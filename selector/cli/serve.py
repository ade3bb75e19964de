"""`pad-selector serve`."""

import os
from typing import Annotated

import typer

from selector.cli.common import CatalogOption, PricesOption, tell


def serve(
    host: Annotated[
        str, typer.Option("--host", metavar="H", help="Off loopback, PAD_SELECTOR_TOKEN must be set.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option("--port", metavar="P", min=0, max=65535, help="0 takes any free one.")
    ] = 8000,
    workers: Annotated[
        int | None,
        typer.Option(
            "--workers", metavar="N", min=1, max=256, help="Searches at once. Default: one a core, up to 4."
        ),
    ] = None,
    queue: Annotated[
        int, typer.Option("--queue", metavar="N", min=0, help="Requests that may wait for a worker.")
    ] = 16,
    time_limit: Annotated[
        int,
        typer.Option(
            "--time-limit", metavar="SECONDS", min=1, max=86_400, help="The most that a job may ask for."
        ),
    ] = 30,
    catalog: CatalogOption = None,
    prices: PricesOption = None,
) -> None:
    """Serve the page and the HTTP interface."""
    from selector.service.access import token_for
    from selector.service.app import create_app
    from selector.service.server import address_of, listen, run
    from selector.supply.catalog import load_catalog

    token = token_for(host, os.environ)
    app = create_app(
        load_catalog(*(catalog or ()), prices=prices),
        workers=workers or min(4, os.cpu_count() or 1),
        queue=queue,
        time_limit=time_limit,
        token=token,
    )
    with listen(host, port) as listener:
        tell(f"Serving on {address_of(listener)} ({'token needed; ' if token else ''}Ctrl-C stops)")
        run(app, listener)
