"""The routes that programs rely on, and the application that serves them with the page."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial

from fastapi import APIRouter, FastAPI, Request
from fastapi.responses import JSONResponse, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from selector.errors import InputError
from selector.parallel.pool import Pool
from selector.schema.job import Job
from selector.schema.project import ProjectResult
from selector.schema.reading import Reading
from selector.schema.result import Output, Result
from selector.service import desk, project_tasks, tasks
from selector.service.access import Gate
from selector.service.answers import MEDIA_TYPES, Health, Refusal, Stock, stock_of
from selector.service.bodies import read_body
from selector.service.dispatch import AUDIENCES, KINDS, Dispatcher, document_asked, in_worker
from selector.service.openapi import CheckBody, QuoteBody, answer, describe, posted, uploaded
from selector.service.project_runs import read_project, run_project
from selector.service.uploads import read_upload
from selector.supply.catalog import Catalog
from selector.version import VERSION

STATUS_HEADER = "Pad-Selector-Status"
_QUOTE = {
    "description": "The quote, or for an infeasible job its causes and remedies",
    "content": {MEDIA_TYPES[kind]: {} for kind in KINDS},
    "headers": {STATUS_HEADER: {"description": "The result's status", "schema": {"type": "string"}}},
}
LEFT_OUT_HEADER = "Pad-Selector-Not-Quoted"
_PROJECT_QUOTE = {
    "description": "One document for all the machines",
    "content": _QUOTE["content"],
    "headers": {
        LEFT_OUT_HEADER: {"description": "How many tags are not quoted", "schema": {"type": "integer"}}
    },
}
_DOCUMENT = [
    {"name": name, "in": "query", "schema": {"type": "string", "enum": list(choices), "default": choices[0]}}
    for name, choices in (("kind", KINDS), ("audience", AUDIENCES))
]
_AFRESH = {"name": "afresh", "in": "query", "schema": {"type": "boolean", "default": False}}

router = APIRouter(default_response_class=Response, generate_unique_id_function=lambda route: route.name)


def _json(content: bytes | Output) -> Response:
    text = content if isinstance(content, bytes) else content.model_dump_json()
    return Response(text, media_type="application/json")


@router.post("/v1/select", **posted(answer("The result, whatever its status", Result), Job))
async def select(request: Request) -> Response:
    """Find the cheapest layout for a job."""
    return _json(await in_worker(request, tasks.select, await read_body(request)))


@router.post("/v1/check", **posted(answer("The result, passed or failed", Result), CheckBody))
async def check(request: Request) -> Response:
    """Judge a layout by every rule."""
    return _json(await in_worker(request, tasks.check, await read_body(request)))


@router.post("/v1/quote", **posted(_QUOTE, QuoteBody, Job, parameters=_DOCUMENT))
async def quote(request: Request) -> Response:
    """Solve a job and write the customer's quote."""
    body = await read_body(request, "kind", "audience")
    file, status = await in_worker(request, tasks.quote, body, *document_asked(request))
    return file.response({STATUS_HEADER: status})


@router.post("/v1/read", **uploaded(answer("Each column and each machine, as read", Reading)))
async def read(request: Request) -> Response:
    """Show how schedules are understood. Nothing is solved."""
    return _json(await read_project(request, project_tasks.read))


@router.post(
    "/v1/project", **uploaded(answer("Every tag, quoted or not", ProjectResult), parameters=[_AFRESH])
)
async def project(request: Request) -> Response:
    """Solve schedules and jobs as one order."""
    return _json(await run_project(request, await read_upload(request, "afresh"), project_tasks.select))


@router.post("/v1/project/quote", **uploaded(_PROJECT_QUOTE, parameters=[*_DOCUMENT, _AFRESH]))
async def project_quote(request: Request) -> Response:
    """Solve schedules and jobs as one order, and write its quote."""
    upload = await read_upload(request, "kind", "audience", "afresh")
    file, left_out = await run_project(request, upload, project_tasks.quote, *document_asked(request))
    return file.response({LEFT_OUT_HEADER: str(left_out)})


@router.get("/v1/catalog", responses={200: answer("The grades and their stock sheets", Stock)})
async def catalog(request: Request) -> Response:
    """List what this server solves with."""
    return _json(request.app.state.stock)


@router.get("/healthz", responses={200: answer("The server is up", Health)}, openapi_extra={"security": []})
async def health(request: Request) -> Response:
    """Answers without a worker and without a token."""
    running, waiting = request.app.state.dispatcher.pool.load()
    return _json(Health(status="ok", version=VERSION, running=running, waiting=waiting))


async def _explain(request: Request, error: Exception) -> Response:
    """Every failure as JSON of one shape."""
    match error:
        case InputError():
            return JSONResponse(error.to_dict(), 422)
        case Refusal():
            return error.response
        case ClientDisconnect():
            return Response(status_code=400)  # nobody is left to read it
        case HTTPException():
            message = f"{error.detail.lower()}; /openapi.json lists the routes"
            return Refusal(error.status_code, message, dict(error.headers or {})).response
    message = "this is a fault in pad-selector, not in the request; please report it, with the server's log"
    return Refusal(500, message).response


def create_app(
    catalog: Catalog, *, workers: int = 1, queue: int = 16, time_limit: float = 30, token: str | None = None
) -> FastAPI:
    """The service. Its workers live as long as its lifespan."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with Pool(workers, tasks.prepare, (catalog, time_limit), queue) as pool:
            app.state.dispatcher = Dispatcher(pool, time_limit)
            yield

    app = FastAPI(
        title="Pad Selector",
        summary="Finds the cheapest vibration-isolation pads for a machine, and proves the choice.",
        version=VERSION,
        lifespan=lifespan,
        docs_url=None,  # both viewers load their scripts from elsewhere
        redoc_url=None,
    )
    app.state.stock = stock_of(catalog)
    app.state.runs = {}
    app.include_router(router)
    app.include_router(desk.router)
    app.add_middleware(Gate, token=token)
    for kind in (InputError, Refusal, ClientDisconnect, HTTPException, Exception):
        app.add_exception_handler(kind, _explain)
    app.openapi = cache(partial(describe, app, token is not None))  # type: ignore[method-assign]
    return app
