"""The page's files, and the routes that only it calls. They are no promise, so OpenAPI leaves them out."""

import secrets
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from fastapi import APIRouter, FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse, JSONResponse, Response

from selector.reading.documents import Document, parse_document
from selector.reading.models import as_yaml
from selector.schema.synonyms import compound_names
from selector.service import project_tasks, tasks
from selector.service.answers import Download, Refusal
from selector.service.bodies import read_body
from selector.service.dispatch import document_asked, in_worker
from selector.service.draft_plan import sketch_of
from selector.service.drafts import draft_of, is_specification, mapping_in, opened
from selector.service.patterns import supports_of
from selector.service.project_runs import news_of, read_project, run_project
from selector.service.uploads import read_upload

_PAGE = Path(__file__).parent / "page"
# Stated here, since some systems register .js as plain text, which a browser will not run as a module.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_FILES = {file.name: file for file in _PAGE.iterdir() if file.suffix in _TYPES}
_KEPT = {"study": 32, "project": 8}
_PROJECT_PATIENCE = 30  # a project's document may take as long to draw as this many searches

router = APIRouter(include_in_schema=False)


def add_page(app: FastAPI) -> None:
    app.state.answers = {kind: {} for kind in _KEPT}
    app.include_router(router)


@router.api_route("/", methods=["GET", "HEAD"])
async def index() -> Response:
    return FileResponse(_PAGE / "index.html", media_type="text/html")


@router.get("/static/{name}")
async def static(name: str) -> Response:
    if name not in _FILES:
        raise Refusal(404, "the page has no such file; reload it")
    return FileResponse(_FILES[name], media_type=_TYPES[_FILES[name].suffix])


@cache
def _samples() -> list[dict[str, Any]]:
    found = [file for file in files("selector.samples").iterdir() if file.name.endswith(".yaml")]
    drafts = [draft_of(parse_document(file.read_bytes(), file.name)) for file in found]
    return sorted(drafts, key=lambda draft: draft["name"].casefold())


@router.get("/page/start")
def start(request: Request) -> Response:
    stocked = [grade for grade in request.app.state.stock.grades if grade.sheets or grade.parts]
    compounds = [word for grade in stocked for word in compound_names(grade.name)[:1]]
    materials = dict.fromkeys([*(grade.family for grade in stocked), *compounds])
    return JSONResponse({"samples": _samples(), "materials": list(materials)})


async def _read(request: Request, reader: Callable[[Document], Any], file: str = "job") -> Any:
    """Light work is done here and not in a worker, so that the form stays live while all are busy."""
    body = await read_body(request)
    return await run_in_threadpool(lambda: reader(parse_document(body, file)))


@router.post("/page/open")
async def open_file(request: Request) -> Response:
    return JSONResponse(await _read(request, opened))


@router.post("/page/is-specification")
async def sort_file(request: Request) -> Response:
    return JSONResponse(await _read(request, is_specification))


@router.post("/page/sketch")
async def sketch(request: Request) -> Response:
    return JSONResponse(await _read(request, sketch_of))


@router.post("/page/pattern")
async def pattern(request: Request) -> Response:
    return JSONResponse(await _read(request, supports_of, "pattern"))


@router.post("/page/job")
async def job_file(request: Request) -> Response:
    def written(document: Document) -> Download:
        job = mapping_in(document)
        return Download(as_yaml({"format": 1} | job).encode(), str(job.get("name") or ""), "yaml")

    file: Download = await _read(request, written)
    return file.response()


def _keep(request: Request, kind: str, view: bytes, packed: bytes) -> Response:
    """An answer is kept, so that its quote shows what the screen does even if time cut the search short."""
    answers, ticket = request.app.state.answers[kind], secrets.token_hex(16)
    answers[ticket] = packed
    if len(answers) > _KEPT[kind]:
        del answers[next(iter(answers))]
    return Response(view, media_type="application/json", headers={kind: ticket})


async def _quote_kept(request: Request, kind: str, task: Callable[..., Download]) -> Response:
    body = await read_body(request, "kind", "audience", kind)
    packed = request.app.state.answers[kind].get(request.query_params.get(kind))
    if packed is None:
        raise Refusal(410, "the server no longer holds this answer; solve again, then download the quote")
    searches = 1 if kind == "study" else _PROJECT_PATIENCE
    return (
        await in_worker(request, task, packed, body, *document_asked(request), searches=searches)
    ).response()


@router.post("/page/study")
async def study(request: Request) -> Response:
    return _keep(request, "study", *await in_worker(request, tasks.study_for_page, await read_body(request)))


@router.post("/page/quote")
async def quote(request: Request) -> Response:
    return await _quote_kept(request, "study", tasks.quote_for_page)


@router.post("/page/read")
async def read(request: Request) -> Response:
    return JSONResponse(await read_project(request, project_tasks.read_for_page))


@router.post("/page/project")
async def project(request: Request) -> Response:
    upload = await read_upload(request, "run")
    return _keep(request, "project", *await run_project(request, upload, project_tasks.solve_for_page))


@router.get("/page/project/progress")
async def project_progress(request: Request) -> Response:
    return JSONResponse(news_of(request))


@router.post("/page/project/quote")
async def project_quote(request: Request) -> Response:
    return await _quote_kept(request, "project", project_tasks.quote_for_page)
