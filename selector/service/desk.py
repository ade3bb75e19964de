"""The page's files, and the routes that only it calls. They are no promise, so OpenAPI leaves them out."""

from collections.abc import Callable
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, TypeVar

from fastapi import APIRouter, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse, JSONResponse, Response
from pydantic import ValidationError

from selector.errors import refuse
from selector.reading.documents import Document, parse_document
from selector.schema.synonyms import compound_names
from selector.service import job_tasks, table_tasks
from selector.service.answers import Download, Refusal
from selector.service.bodies import PAGE_LIMIT, read_body, read_json
from selector.service.dispatch import document_asked, in_worker
from selector.service.draft_plan import sketch_of
from selector.service.drafts import draft_of, mapping_in, opened
from selector.service.dropped import sort_file
from selector.service.job_files import is_json, job_file
from selector.service.patterns import supports_of
from selector.service.project_runs import news_of, read_project, run_project
from selector.service.uploads import Upload

T = TypeVar("T")
_PAGE = Path(__file__).parent / "page"
# Stated here, since some systems register .js as plain text, which a browser will not run as a module.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_FILES = {file.name: file for file in _PAGE.iterdir() if file.suffix in _TYPES}
_PROJECT_PATIENCE = 30  # a project's document may take as long to draw as this many searches

router = APIRouter(include_in_schema=False)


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
    grades = {grade.name: grade.title for grade in stocked}
    return JSONResponse({"samples": _samples(), "materials": list(materials), "grades": grades})


async def _read(request: Request, reader: Callable[[Document], Any], file: str = "job") -> Any:
    """Light work is done here and not in a worker, so that the form stays live while all are busy."""
    body = await read_body(request)
    return await run_in_threadpool(lambda: reader(parse_document(body, file)))


async def _light(request: Request, task: Callable[[dict[str, Any]], T], *parameters: str) -> T:
    """The same for what the page itself has written."""
    sent = await read_json(request, *parameters)
    try:
        return await run_in_threadpool(task, sent)
    except ValidationError:
        raise refuse("the request is not one of this page's; reload the page") from None


@router.post("/page/open")
async def open_file(request: Request) -> Response:
    return JSONResponse(await run_in_threadpool(opened, await read_body(request)))


@router.post("/page/sort")
async def sort(request: Request) -> Response:
    return JSONResponse(await run_in_threadpool(sort_file, await read_body(request, limit=PAGE_LIMIT)))


@router.post("/page/sketch")
async def sketch(request: Request) -> Response:
    return JSONResponse(await _read(request, sketch_of))


@router.post("/page/pattern")
async def pattern(request: Request) -> Response:
    return JSONResponse(await _read(request, supports_of, "pattern"))


@router.post("/page/job")
async def download_job(request: Request) -> Response:
    def written(sent: dict[str, Any]) -> Download:
        job, source = mapping_in(Document(sent.get("job"))), sent.get("source")
        suffix = "json" if is_json(source) else "yaml"
        return Download(job_file(job, source).encode(), str(job.get("name") or ""), suffix)

    return (await _light(request, written)).response()


@router.post("/page/faults")
async def faults(request: Request) -> Response:
    return JSONResponse(await in_worker(request, job_tasks.faults_of, await read_body(request)))


@router.post("/page/study")
async def study(request: Request) -> Response:
    answer = await in_worker(request, job_tasks.solve, await read_body(request))
    return Response(answer, media_type="application/json")


@router.post("/page/quote")
async def quote(request: Request) -> Response:
    sent = await read_json(request, "kind", "audience")
    return (await in_worker(request, job_tasks.quote, sent, *document_asked(request))).response()


@router.post("/page/check")
async def check(request: Request) -> Response:
    return JSONResponse(await in_worker(request, job_tasks.check, await read_json(request)))


@router.post("/page/read")
async def read(request: Request) -> Response:
    return JSONResponse(await read_project(request, table_tasks.read))


@router.post("/page/project")
async def project(request: Request) -> Response:
    table = await _light(request, table_tasks.Table.model_validate, "run")
    answer = await run_project(request, Upload({}, {}), table_tasks.solve, table, machines=len(table.rows))
    return Response(answer, media_type="application/json")


@router.get("/page/project/progress")
async def project_progress(request: Request) -> Response:
    return JSONResponse(news_of(request))


@router.post("/page/project/open")
async def open_project(request: Request) -> Response:
    content = await read_body(request, limit=PAGE_LIMIT)
    return JSONResponse(await run_in_threadpool(table_tasks.open_saved, content))


@router.post("/page/project/job")
async def job_of_row(request: Request) -> Response:
    return JSONResponse(await _light(request, table_tasks.job_of_row))


@router.post("/page/project/row")
async def row_of_job(request: Request) -> Response:
    return JSONResponse(await _light(request, table_tasks.row_of_job))


@router.post("/page/project/prices")
async def project_prices(request: Request) -> Response:
    return JSONResponse(await _light(request, table_tasks.prices))


@router.post("/page/project/save")
async def save_project(request: Request) -> Response:
    return (await _light(request, table_tasks.saved)).response()


@router.post("/page/project/quote")
async def project_quote(request: Request) -> Response:
    sent, asked = await read_json(request, "kind", "audience"), document_asked(request)
    return (await in_worker(request, table_tasks.quote, sent, *asked, searches=_PROJECT_PATIENCE)).response()
