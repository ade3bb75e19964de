"""The current figures in the docs, which a run can renew."""

from pathlib import Path

from benchmarks.records import Run
from benchmarks.tables import as_markdown, rows_of
from selector.errors import refuse
from selector.reading.files import write_atomically

PAGE = Path(__file__).parent.parent / "docs" / "benchmark.md"
START, END = "<!-- figures: written by --renew -->\n", "<!-- end of figures -->\n"


def around_figures(page: Path) -> tuple[str, str]:
    """The text before the figures and after them."""
    before, _, rest = (page.read_text("utf-8") if page.is_file() else "").partition(START)
    _, end, after = rest.partition(END)
    if not end:
        raise refuse(f"has no lines {START.strip()} and {END.strip()}; restore it from git", file=str(page))
    return before + START, END + after


def renew_figures(page: Path, run: Run) -> None:
    """A whole run replaces the table. A part replaces or adds its own rows, each with its date."""
    before, after = around_figures(page)
    figures = as_markdown(run)
    if run.partial:
        kept = page.read_text("utf-8").removeprefix(before).removesuffix(after).splitlines()
        lines = {line.partition(" | ")[0]: line for line in kept}
        for name, target, measured, met in rows_of(run):
            lines[f"| {name}"] = f"| {name} | {target} | {measured} (measured {run.started}) | {met} |"
        figures = "".join(f"{line}\n" for line in lines.values())
    write_atomically(page, before + figures + after)
