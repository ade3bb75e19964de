"""A run as one HTML page that loads nothing from elsewhere."""

from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from benchmarks.plots import plots_of
from benchmarks.records import Run
from benchmarks.tables import HEADINGS, caption_of, rows_of


def page_of(run: Run) -> str:
    pages = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    pages.filters["money"] = lambda amount: "" if amount is None else f"{amount:,.2f}"
    template = pages.from_string(Path(__file__).with_name("page.html").read_text("utf-8"))
    plots = [(title, b64encode(picture.encode()).decode()) for title, picture in plots_of(run)]
    return template.render(
        run=run, caption=caption_of(run), headings=HEADINGS, rows=rows_of(run), plots=plots
    )
