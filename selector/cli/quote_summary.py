"""What `quote` tells the seller alone: progress, the cost beside the price, and the warnings in full."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from rich import progress
from rich.console import Console

from selector.cli.common import tell
from selector.errors import quoted
from selector.project.totals import with_keys
from selector.quote import Audience
from selector.quote.fonts import in_font
from selector.quote.goods import items_of
from selector.quote.phrases import where_words
from selector.quote.selling import Prices, amount_of
from selector.quote.settings import Settings
from selector.report.budget import BUDGET
from selector.report.promise import leading_warnings, other_warnings
from selector.report.words import counted
from selector.schema.project import ProjectPart, ProjectProgress, ProjectResult
from selector.schema.result import Result
from selector.units.display import money

_PHASES = {"solve": "Solving", "share": "Sharing parts", "report": "Checking shared parts"}


@contextmanager
def project_progress() -> Iterator[Callable[[ProjectProgress], None]]:
    columns = (progress.TextColumn("{task.description}"), progress.BarColumn(), progress.MofNCompleteColumn())
    kept = 0
    with progress.Progress(
        *columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()
    ) as bar:
        task = bar.add_task("Starting", total=None)

        def report(news: ProjectProgress) -> None:
            nonlocal kept
            kept = news.kept if news.phase == "solve" else kept
            bar.update(task, description=_PHASES[news.phase], completed=news.done, total=news.total)

        yield report
    if kept:
        tell(f"{counted(kept, 'machine')} kept from an earlier run.")


def _price(parts: tuple[ProjectPart, ...], cost: float, currency: str, settings: Settings) -> str:
    prices = Prices(parts, settings, currency)
    net, total = amount_of(prices.goods), prices.total
    whose = f"your cost is {money(cost, currency)}" + ": there is no --mark-up" * (not settings.mark_up)
    return f"{net:,} {prices.currency} ({whose})" + (
        f", and {total:,} {prices.currency} in all" if total != net else ""
    )


def tell_of_machine(result: Result, settings: Settings, outputs: Mapping[Audience, Path]) -> None:
    cost, output = result.cost, next(iter(outputs.values()))
    if cost.total is None:
        print(f"{output}: no layout passes; written with the causes and remedies")
    else:
        print(f"{output}: {_price(items_of(result), cost.total, cost.currency, settings)}")
    _tell_of_files([result], [], settings, outputs)
    for warning in (*leading_warnings(result), *other_warnings(result)):
        tell(f"Warning: {warning.message}")


def tell_of_project(project: ProjectResult, settings: Settings, outputs: Mapping[Audience, Path]) -> None:
    """What matters most comes last, where it does not scroll out of sight."""
    cost, results = project.cost, [machine.result for machine in project.machines]
    _tell_warnings(project)
    if project.not_needed:
        tell(f"No isolators are specified for {', '.join(project.not_needed)}.")
    tell_not_quoted(project)
    output = next(iter(outputs.values()))
    tags = f"{len(results):,} of {counted(len(results) + len(project.not_quoted), 'tag')}"
    if results:
        print(f"{output}: {tags} for {_price(with_keys(project).parts, cost.total, cost.currency, settings)}")
        separate, bound = (money(amount, cost.currency) for amount in (cost.separate_total, cost.lower_bound))
        if project.revision == "A" and len(results) > 1 and not any(each.pinned for each in project.machines):
            print(
                f"One by one they would cost you {separate}. No order of standard sizes costs under {bound}."
            )
    else:
        print(f"{output}: {tags} quoted; written with the causes")
    _tell_of_files(results, [machine.tag for machine in project.not_quoted], settings, outputs)
    for change in project.changes:
        what = f": {'; '.join(change.what)}" * bool(change.what)
        print(f"Revision {project.revision}: {change.tag} {change.change}{what}")


def _tell_warnings(project: ProjectResult) -> None:
    """Each once, beside its tags. A budget figure's assumptions are in the quote."""
    warned = defaultdict(list)
    for machine in project.machines:
        for sentence in machine.assumptions:
            warned[sentence].append(machine.tag)
    for warnings_of in (leading_warnings, other_warnings):
        for machine in project.machines:
            for warning in warnings_of(machine.result):
                message = BUDGET if warning.code == "assumed_supports" else warning.message
                warned[message] += [machine.tag] * (warning.code != "no_longer_passes")
    for message, names in warned.items():
        if names:  # or else the project's own warnings say it
            tell(f"Warning ({where_words(names, 'tag')}): {message}")
    for notice in project.warnings:
        tell(f"Warning: {notice.message}")


def tell_not_quoted(project: ProjectResult) -> None:
    for machine in project.not_quoted:
        tell(f"Not quoted: {machine.tag} ({machine.status}). {' '.join(machine.causes)}")


def _tell_of_files(
    results: Iterable[Result], tags: list[str], settings: Settings, outputs: Mapping[Audience, Path]
) -> None:
    for audience, what in (("submittal", "the submittal"), ("shop", "for the shop")):
        if audience in outputs:
            print(f"{outputs[audience]}: {what}")  # type: ignore[index]
    if not any(path.suffix.lower() == ".pdf" for path in outputs.values()):
        return
    texts = list(tags)
    for value in settings.model_dump(exclude={"logo"}).values():
        texts += [each for each in (value if isinstance(value, tuple) else [value]) if isinstance(each, str)]
    for result in results:
        texts += [result.name, *(name for at in result.supports for name in (at.name, at.pad.title))]
    if rare := next((text for text in texts if not in_font(text)), None):
        tell(f"Warning: {quoted(rare)} needs a font from this computer. If it shows as boxes, install one.")
